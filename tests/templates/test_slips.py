"""Slips that any checker would catch leave a template with no verdict, and with the reason."""

import openpyxl
import pytest

from tests.helpers import differences, named, values, xlgeo
from tests.templates.filling import Evaluated, template
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.templates.names import TEMPLATES

HIGH_GROUND = {
    "ground": [[0, 130], [18, 130], [41, 120], [55, 120]],
    "soils": [["fill", 19, 28, 8, 20], ["clay", 20, 22, 45, None, None, 117]],
    "boundaries": [],
    "water": [[0, 124], [55, 119]],
    "surface_mode": "given circle",
    "yc": 144,
}


def withheld(sheet, *words):
    assert (sheet["verdict"], sheet["checks_ok"]) == ("no verdict", False)
    assert [word for word in words if word not in sheet["problem"]] == []
    assert "OK" not in sheet.values.values()


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_retyped_unit_is_refused(name):
    lines, tables = set(), set()

    def retype(document):
        """The unit after each number on a line, and that over the first column of numbers of each table."""
        for sheet, area in filter(None, (document.resolve(key, "") for _, key in document.names)):
            style, first = (sheet.elements.get(at) for at in (area[2:], area[:2]))
            if style is None or style.get("s") not in document.unlocked_styles:
                continue
            if area.size == 1 and area.left == 10:
                lines.add((sheet.name, area.top))
                sheet.formulas.pop((area.top, 12), None)
                sheet.values[area.top, 12] = "tf"
            elif first.get("s") not in document.unlocked_styles:
                tables.add((sheet.name, area))
                sheet.values[area.top + 1, area.left + 1] = "ft"

    sheet = Evaluated(name, retype)
    withheld(sheet)
    assert sheet["problem"].count("the unit has been retyped") == len(lines) > 5
    assert sheet["problem"].count("a header or a unit has been retyped") == len(tables)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("bearing", {"b": 2400, "water_depth": 146.2, "gamma": 1.9}, ["Width, along", "no level", "3 to 35"]),
        ("two-layer", {"b": 2400, "h_1": 1500, "p": 0.22}, ["Width, along", "to the lower layer", "pressure"]),
        ("plastic-zones", {"b": 2400, "phi": 0.35}, ["Width of the strip: usually", "friction: usually"]),
        ("wall", {"b": 4400, "water_depth": 146.2, "k_sliding": 0.13}, ["of the base", "no level", "sliding"]),
        ("wall", {"layers": [["sand", 5.6, 18, None, 30, "–"]]}, [", F33: text stands"]),
        (
            "settlement",
            {"b": 2400, "water_depth": 146.2, "neighbours": [[4500, 0, 2, 3, 260]]},
            ["Width", "no level", "Neigh"],
        ),
        ("footings", {"water_depth": 146.2}, ["no level"]),
        ("footings", {"schedule": [["F-1", 2400, 2400, None, 1.8, 1500]]}, ["F-1: unusual b"]),
        (
            "slope",
            HIGH_GROUND | {"soils": [["fill", 19, 28, 8], ["clay", 20, 22, 45, None, None, 3]]},
            ["A soil's top"],
        ),
        (
            "slope",
            HIGH_GROUND | {"water": [[0, 6], [55, 1]], "loads": [[60, 70, 9, 9]]},
            ["water line lies far below", "outside"],
        ),
        ("slope", {"water": [[0, 146.2], [55, 146.2]], "surface_mode": "given circle"}, ["water line lies far above"]),
    ],
)
def test_an_unusual_size_withholds_the_verdict(name, inputs, words):
    withheld(Evaluated(name, **inputs), *words)


def test_unusual_input_can_be_meant_and_true_levels_need_no_word():
    raft = Evaluated("plastic-zones", b=70, unusual_input="is meant")
    assert raft.sound and "unusual input to be meant" in raft["warnings"]
    assert Evaluated("slope", **HIGH_GROUND).sound


def test_a_lens_whose_ends_just_miss_is_refused():
    def lens(gap):
        return [["lens", 10, 3], ["lens", 30, 3], ["clay", 10, 3 - gap], ["clay", 20, 1], ["clay", 30, 3]]

    soils = [["fill", 19, 28, 8], ["lens", 18, 8, 2], ["clay", 20, 22, 45]]
    withheld(
        Evaluated("slope", soils=soils, boundaries=lens(0.001)), 'the lens "lens" is left open by 0.001 m at x = 10'
    )
    given = [[0, 10], [18, 10], [41, 0], [55, 0]], [["name", "gamma", "phi", "c"], *soils], 35, 24, 27, "bishop"
    with pytest.raises(InputError, match="left open"):
        u.GEO_KST_CIRCLE(*given, lens(0.01))
    assert u.GEO_KST_CIRCLE(*given, lens(0)) >= u.GEO_KST_CIRCLE(*given, lens(0.3))


def test_an_audit_copy_says_so_and_notices_changed_input(tmp_path, capsys):
    copy = tmp_path / "audit.xlsx"
    assert xlgeo("calc", "--freeze", template("wall"), "-o", copy) == 0
    assert values(copy).worksheets[0]["A5"].value.startswith("Audit copy") and differences(copy, capsys) == []
    assert not values(template("wall")).worksheets[0]["A5"].value
    book = openpyxl.load_workbook(copy)
    for name, value, verdict in (("checker", "A. B.", "OK"), ("k_sliding", 1.2, "no verdict")):
        named(book, name).value = value
        book.save(edited := tmp_path / "edited.xlsx")
        xlgeo("calc", edited, "-o", edited)
        assert named(values(edited), "verdict").value == verdict
    assert "frozen values do not follow" in named(values(edited), "problem").value
