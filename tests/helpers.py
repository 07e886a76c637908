"""What several test modules share."""

import json
import sys
from functools import cache
from pathlib import Path

import openpyxl

from xlgeo import udfs
from xlgeo.cli import main
from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.strength import MohrCoulomb

ROOT = Path(__file__).parents[1]
SOIL_HEADER = ["name", "gamma", "phi", "c"]
SUPPORT_HEADER = ["kind", "x1", "y1", "x2", "y2", "t_max", "t_head", "bond", "spacing", "diameter", "applied"]
GROUND = [[0, 25], [30, 25], [50, 35], [90, 35]]
SOILS = [SOIL_HEADER, ["fill", 20, 19.6, 3]]
METHODS = ("fellenius", "bishop", "janbu", "spencer", "morgenstern_price", "shakhunyants", "deficit")


@cache
def data(name):
    return json.loads((ROOT / "tests" / "data" / f"{name}.json").read_text("utf-8"))


def steps(name, *arguments, **named):
    """A twin's table by key, with all its warnings in one text."""
    rows = getattr(udfs, f"{name}_STEPS")(*arguments, **named)[1:]
    return {row[0]: row[1] for row in rows} | {"warning": " ".join(row[1] for row in rows if row[0] == "warning")}


def records(table):
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]


def slope_case(case):
    """A published slope case as the keyword arguments of a slice function."""
    crack = case["crack"] or {"depth": 0, "water_fill": 0}
    columns = [*SOIL_HEADER, "ru", "c_gain", "c_level"]
    supports = [
        [one["kind"], *one["head"], *one["tip"], one["t_max"], one["t_head"], one["bond"], 1, None, one["applied"]]
        for one in case.get("reinforcement", ())
    ]
    for one in case.get("piles", ()):
        ends = one["x"], one["top"], one["x"], one["bottom"]
        supports.append(["pile", *ends, one["shear"], None, None, one["spacing"], one["diameter"], one["applied"]])
    options = {"base": case["base"], "gamma_w": case["gamma_w"], "kh": case["kh"], **case.get("limits", {})}
    options |= {
        "crack_depth": crack["depth"],
        "crack_fill": crack["water_fill"],
        "shape": case["surface"].get("search"),
    }
    return {
        "ground": case["ground"],
        "soils": [columns, *([layer.get(name) for name in columns] for layer in case["layers"])],
        "boundaries": [[layer["name"], *point] for layer in case["layers"][1:] for point in layer["top"]] or None,
        "water": case["water"],
        "loads": case["loads"] or None,
        "options": options,
    } | ({"supports": [SUPPORT_HEADER, *supports]} if supports else {})


def sampled_case(case):
    """A published probability on a circle as the keyword arguments of GEO_PF."""
    given, columns = slope_case(case), ["sd_c", "sd_phi", "sd_gamma", "sd_c_gain"]
    spreads = [columns, *([layer.get(name) for name in columns] for layer in case["layers"])]
    soils = [row + more for row, more in zip(given["soils"], spreads, strict=True)]
    return given | {"soils": soils, "surface": [case["surface"]["circle"]], "method": next(iter(case["expected"]))}


def empty_caches():
    caching = ("xlgeo.solver", "xlgeo.functions.reading.fields")
    for name, module in list(sys.modules.items()):
        for member in vars(module).values() if name.startswith(caching) else ():
            getattr(member, "cache_clear", lambda: None)()


def xlgeo(*arguments):
    return main([str(argument) for argument in arguments])


def workbook(path, cells, title="Sheet"):
    book = openpyxl.Workbook()
    book.active.title = title
    for address, value in cells.items():
        book.active[address] = value
    book.save(path)
    return path


def values(path):
    return openpyxl.load_workbook(path, data_only=True)


def differences(path, capsys, part="differences"):
    """What `xlgeo check` finds."""
    capsys.readouterr()
    status = xlgeo("check", "--json", path)
    (report,) = json.loads(capsys.readouterr().out)
    assert status == bool(report["differences"])
    return report[part]


def named(book, name):
    ((sheet, cells),) = book.defined_names[name].destinations
    return book[sheet][cells.replace("$", "")]


def material(name, gamma, phi, c, gamma_sat=None, **more):
    return Material(name, gamma, MohrCoulomb(phi, c), gamma_sat, **more)
