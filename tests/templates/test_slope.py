"""The slope template, and the drawing that it charts."""

import math

import numpy as np
import pytest

from tests.helpers import GROUND, METHODS, SOIL_HEADER, SOILS, data, named, slope_case
from tests.templates.filling import template
from xlgeo import udfs as u
from xlgeo.templates.slope import inputs as typed
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.recalculation.evaluation import evaluate

CASES = {case["id"]: case for case in data("slope_cases")["cases"]}
SUPPORT_HEADER = ["kind", "x1", "y1", "x2", "y2", "t_max", "t_head", "bond", "spacing", "diameter", "applied"]
FULL_HEADER = [*SOIL_HEADER, "gamma_sat", "ru", "top", "c_gain", "c_level"]


def padded(header, rows):
    return [header, *([*row, *[None] * (len(header) - len(row))] for row in rows)]


class Solved:
    """The template with other inputs, calculated with no file written: far quicker than `fill`."""

    def __init__(self, lang="en", **inputs):
        self.document = Document(Package.open(template("slope", lang)))
        for name, value in inputs.items():
            sheet, area = self.document.resolve(name, "")
            area, rows = (area, [[value]]) if area.size == 1 else (area._replace(top=area.top + 2), value or ())
            for position in area.positions():
                sheet.values.pop(position, None)
            for row, cells in enumerate(rows, area.top):
                given = ((column, cell) for column, cell in enumerate(cells, area.left) if cell is not None)
                sheet.values |= {(row, at): cell if isinstance(cell, str) else float(cell) for at, cell in given}
        self.values = evaluate(self.document).values

    def __getitem__(self, name):
        sheet, area = self.document.resolve(name, "")
        cells = [self.values[sheet.name, position] for position in area.positions()]
        return cells if area.size > 1 else cells[0]

    @property
    def sound(self):
        assert (self["problem"], self["checks_ok"]) == ("", True)
        assert not [cell for cell, value in self.values.items() if str(value).startswith("#")]
        return True


def published(case, mirror):
    given = slope_case(case)

    def points(rows):
        return rows and [[*row[:-2], mirror * row[-2], row[-1]] for row in rows]

    inputs = {key: points(given[key]) for key in ("ground", "boundaries", "water")}
    inputs |= {"soils": [[*row[:4], None, row[4]] for row in given["soils"][1:]], "loads": None}
    inputs |= {key: value for key, value in given["options"].items() if key != "shape"}
    ((kind, surface),) = case["surface"].items()
    if kind == "circle":
        xc, yc, radius = surface
        return inputs | {"surface_mode": "given circle", "xc": mirror * xc, "yc": yc, "radius": radius}
    if kind == "search":
        return inputs | {"surface_mode": f"search for a {surface}"}
    return inputs | {"surface_mode": "given polyline", "surface": points(surface)}


@pytest.mark.parametrize(
    ("case", "method", "mirror"),
    [
        ("fredlund_krahn_water", "fellenius", 1),
        ("acads_1c", "bishop", -1),
        ("acads_1b", "spencer", 1),
        ("acads_3b", "morgenstern_price", -1),
        ("usace_e10_pond", "bishop", 1),
        ("baker_2001_plane", "janbu", 1),
    ],
)
def test_published_cases(case, method, mirror):
    sheet, case = Solved(method=method, **published(CASES[case], mirror)), CASES[case]
    assert sheet.sound and sheet["k_sheet"] == pytest.approx(case["expected"][method], rel=case["tolerance"])


def test_any_shape_finds_the_weak_seam():
    case = CASES["acads_3a"]
    sheet = Solved(method="Spencer", **published(case, 1) | {"surface_mode": "search for any shape"})
    assert sheet.sound and sheet["circular"] is False
    assert sheet["k_sheet"] == pytest.approx(case["expected"]["spencer"], rel=case["tolerance"])


SEAM = {
    "ground": [[-58, 0], [0, 0], [28.8, 14.4], [101, 14.4]],
    "soils": [["loam", 18.6, 24, 16], ["seam", 18, 8, 3], ["clay", 20, 24, 41]],
    "boundaries": [["seam", -58, -14.37], ["seam", 101, 16.53], ["clay", -58, -15.27], ["clay", 101, 15.63]],
    "water": None,
    "loads": None,
    "k_required": 1,
}


def test_a_seam_typed_into_the_template_as_it_opens_fails_the_slope(fill):
    """An independent Spencer polyline gives 0.944, and limit analysis 0.970 to 0.987."""
    sheet = fill("slope", **SEAM)
    assert sheet.sound and 0.92 < sheet["result"] < 0.99 and sheet["verdict"] == "FAILS"
    assert (sheet["method"], sheet["min_depth"]) == ("Spencer", 0.5)


@pytest.mark.parametrize(("lang", "method", "fails"), [("en", "Bishop", "FAILS"), ("ru", "Бишоп", "НЕ ВЫПОЛНЕНО")])
def test_with_a_method_for_circles_any_shape_still_finds_the_seam(lang, method, fails):
    sheet = Solved(lang, **SEAM, method=method)
    assert sheet.sound and sheet["verdict"] == fails and sheet["k_bishop"] == "–"
    assert sheet["k_sheet"] == pytest.approx(sheet["k_spencer"], rel=1e-4) and 0.92 < sheet["result"] < 0.99


def test_a_search_for_circles_does_not_pass_a_slope_whose_polyline_fails():
    sheet = Solved(**SEAM, method="Bishop", surface_mode="search for a circle")
    assert sheet.sound and sheet["result"] > 1.1 and "a polyline has the factor 0.94" in sheet["warnings"]
    assert sheet["verdict"] == "FAILS" and sheet["utilisation"] == pytest.approx(1 / 0.94, rel=0.01)


def test_the_sheet_takes_limits_by_level_and_shows_a_short_piles_force():
    pile = ["pile", 31, 5, 31, 0.5, 900]
    limited = Solved(exit_y_min=5, surface_mode="search for a circle")
    assert limited.sound and 18 < limited["used_exit"] <= 31
    sheet = Solved(supports=[pile], surface_mode="given circle", xc=35, yc=24, radius=23)
    assert sheet.sound and "socket" in sheet["support_table"] and "given surface alone" in sheet["warnings"]


@pytest.mark.parametrize("method", METHODS)
def test_each_method_balances_with_supports_and_all_else(method):
    """The Russian sheet, with its own words, against a call in English. One row of supports is left blank."""
    soils = [
        [f"soil {n}", 18 + n / 4, 20 + n, 10 + n, 21, None, 36 - 2 * n, n / 2, 30 if n % 2 else None] for n in range(8)
    ]
    supports = [
        ["anchor", 44, 32, 70, 24, 300, None, None, 3, None, "active"],
        ["nail", 40, 30, 61, 26, 200, 20, 9, 1.5],
        [],
        ["pile", 36, 28, 36, 15, None, None, None, 3, 0.8],
        ["nail", 48, 34, 52, 33, 100],
        ["geosynthetic", 36, 28, 66, 28, 60, 5, 1, None, None, "passive"],
        ["nail", 46, 33, 76, 29, 400, 5, 4, 2],
    ]
    model = {"ground": GROUND, "water": [[0, 27], [35, 27], [90, 32]], "loads": [[52, 60, 20, 30, -10], [51, 51, 25]]}
    options = {"kh": 0.1, "kv": 0.05, "crack_depth": 1.2, "crack_fill": 0.5}
    circle = {"surface_mode": "заданная окружность", "xc": 36, "yc": 48, "radius": 27}
    words = {"anchor": "анкер", "nail": "нагель", "pile": "свая", "geosynthetic": "геосинтетика"}
    words |= {"active": "активно", "passive": "пассивно"}
    russian = [[words.get(cell, cell) for cell in row] for row in supports]
    sheet = Solved(
        "ru",
        **model,
        **options,
        **circle,
        soils=soils,
        boundaries=None,
        supports=russian,
        method=typed.METHODS[method].ru,
    )
    model |= {"soils": padded(FULL_HEADER, soils), "supports": padded(SUPPORT_HEADER, supports)}
    model["loads"] = padded(["x1", "x2", "q1", "q2", "angle"], model["loads"])
    expected = {name: u.GEO_KST_CIRCLE(**model, xc=36, yc=48, r=27, method=name, options=options) for name in METHODS}
    assert sheet.sound and sheet["k_sheet"] == pytest.approx(expected[method])
    assert {name: sheet[f"k_{name}"] for name in METHODS} == expected
    assert {"t_max", "t_head", "bond", "ito_matsui", "not_crossed"} <= set(sheet["support_table"])
    assert sheet["verdict"] == ("выполнено" if expected[method] >= 1.3 else "НЕ ВЫПОЛНЕНО")


def surveyed():
    """100 points of ground, 20 soils with dipping tops, a water line and 10 supports."""
    x = np.linspace(0, 110, 100)
    y = 112 - 12 * np.tanh((x - 55) / 17) + 0.25 * np.sin(x / 2.3)
    soils = [[f"layer {n + 1}", 18 + n % 4 / 2, 19 + 7 * n % 11, 9 + 5 * n % 13 + n, 20.5] for n in range(20)]
    tops = [
        [f"layer {n + 1}", at, round(125 - 1.7 * n - 0.03 * at + 0.3 * math.sin(n + at), 2)]
        for n in range(1, 20)
        for at in (0, 25, 50, 80, 110)
    ]
    heads = [(float(at), round(float(np.interp(at, x, y)), 2)) for at in range(44, 71, 3)]
    supports = [["nail", at, level, at - 22, level - 6, 250, 120, 14, 1.5] for at, level in heads[:6]]
    supports += [
        ["anchor", at, level, at - 30, level - 11, 400, None, None, 3, None, "active"] for at, level in heads[6:]
    ]
    supports += [["pile", 74, 102, 74, 90, 300, None, None, 2.5, 0.8]]
    return {
        "ground": np.column_stack([x, y]).round(2).tolist(),
        "soils": soils,
        "boundaries": tops,
        "water": [[0, 114], [30, 112], [55, 106], [75, 101.2], [110, 101.2]],
        "loads": [[12, 28, 25, 40, 0], [32, 38, 15, 15, 10]],
        "supports": supports,
    }


def test_a_surveyed_section_works_and_is_printed_whole(fill):
    model = surveyed()
    # A search finds nearly this circle, but takes too long on such a section to be repeated here.
    sheet = fill("slope", **model, method="Bishop", surface_mode="given circle", xc=62.6, yc=142.8, radius=48.7)
    model |= {"soils": padded(FULL_HEADER, model["soils"]), "supports": padded(SUPPORT_HEADER, model["supports"])}
    assert sheet.sound and sheet["k_sheet"] == pytest.approx(
        u.GEO_KST_CIRCLE(**model, xc=62.6, yc=142.8, r=48.7, method="bishop")
    )
    assert sheet["sum_mobilised"] > 100
    for page in ("Slices", "Slice data"):
        last = [cell for cell in sheet.book[page]["A"] if isinstance(cell.value, int | float)][-1]
        assert last.value > 130 and sheet.book[page].print_area.endswith(f"${last.row}")
    assert {f"layer {n}" for n in range(1, 21)} <= {row[-1].value for row in named(sheet.book, "drawing")}


def test_the_bounds_wait_for_their_switch_and_overrule_a_surface_that_is_not_the_worst():
    """A vertical cut in clay has γ·h/c = 3.776, and a plane at 45° gives 4."""
    cut = {"ground": [[-10, 0], [0, 0], [0, 10], [25, 10]], "soils": [["clay", 20, 0, 50]], "base": -10}
    cut |= {"boundaries": None, "water": None, "loads": None, "k_required": 0.99, "method": "Janbu"}
    cut |= {"unusual_input": "is meant"}
    cut |= {"surface_mode": "given polyline", "surface": [[0, 0], [10, 10]]}
    off, on = Solved(**cut, with_bounds=None), Solved(**cut, with_bounds="on")
    assert off.sound and (off["k_upper"], off["verdict"], set(off["mechanism"])) == ("–", "OK", {""})
    assert on.sound and on["k_lower"] < 3.776 / 4 < on["k_upper"] < on["k_slices"] == pytest.approx(1)
    assert on["verdict"] == "FAILS" and on["drawing"] != off["drawing"]
    nailed = Solved(**cut, with_bounds="on", supports=[["nail", 0, 5, 12, 5, 100]])
    assert nailed.sound and nailed["verdict"] == "OK" and "WITHOUT its supports" in nailed["bounds_note"]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"soils": [["fill", 19, 95, 8]], "boundaries": None, "unusual_input": "is meant"}, "column phi: found 95"),
        ({"surface_mode": "given circle", "yc": 90}, "misses the ground"),
        ({"surface_mode": "given polyline", "method": "Bishop"}, "cannot apply to a polyline"),
        ({"k_required": None, "surface_mode": "given circle"}, "Required factor"),
        ({"surface_mode": "search for a polyline", "method": "Bishop"}, "cannot apply to a polyline"),
        ({"surface_mode": "guess"}, "choose from the list"),
        ({"with_bounds": "yes", "surface_mode": "given circle"}, "Rigorous bounds: choose from the list"),
        ({"supports": [["nail", 20, 9, 8, 6, "100"]], "surface_mode": "given circle"}, "text stands in place"),
        ({"water": [[x / 3, -1] for x in range(121)], "surface_mode": "given circle"}, "room for 120 rows"),
        (
            {"water": [[x / 2, x % 2 - 9] for x in range(120)], "surface_mode": "given circle", "slices": 200},
            "more than 250 slices",
        ),
    ],
)
def test_bad_input_shows_its_reason_and_no_verdict(inputs, words):
    sheet = Solved(**inputs)
    assert words in sheet["problem"] and sheet["verdict"] == "no verdict" and "OK" not in sheet.values.values()


def drawn(*arguments, **more):
    header, *rows = u.GEO_DRAWING(*arguments, **more)
    return {name: np.array(column) for name, column in zip(header, zip(*rows, strict=True), strict=True)}


def test_the_drawing_is_to_scale_and_its_soils_stack_up_to_the_ground():
    soils = [[*SOIL_HEADER, "top"], ["sand", 18, 30, 5, None], ["clay", 19, 20, 20, 29]]
    found = drawn(GROUND, soils, [[36, 48, 27]], "bishop", water=27, loads=[[52, 60, 20, 30]])
    unit, across = 90 / 16, np.linspace(0, 16, 129)
    bottom = 25 - found["ground_y"][0] * unit

    def metres(line):
        return np.column_stack([found[f"{line}_x"] * unit, found[f"{line}_y"] * unit + bottom])

    assert metres("ground")[:4] == pytest.approx(np.array(GROUND))
    assert np.hypot(*(metres("surface") - (36, 48)).T) == pytest.approx(27)
    level = np.interp(across * unit, *np.transpose(GROUND))
    for band, expected in (("soil_1", level - 29), ("pond", 27 - level), ("soil_2", level.clip(max=29) - bottom)):
        assert found[band] * unit == pytest.approx(expected.clip(min=0))
    marks = dict(zip(found["mark"], metres("mark"), strict=True))
    assert marks["q = 20…30"][0] == pytest.approx(56) and marks["80"][0] == pytest.approx(80)
    assert marks["sand"][1] > 29 > marks["clay"][1]


def test_a_section_is_drawn_without_a_surface_that_misses_it():
    found = drawn(GROUND, SOILS, [[36, 90, 5]])
    assert set(found["surface_x"]) == {-1} and found["ground_x"].max() == pytest.approx(16)
