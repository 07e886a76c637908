"""The footings template. One full schedule proves all that it can, as each takes seconds."""

import pytest
from pytest import approx

from tests.helpers import named, records
from tests.templates.filling import Evaluated, Filled
from xlgeo import udfs as u
from xlgeo.templates.footings.schedule import CHECKS

# Its mark, b, l, l/b, d, Fv, Mb, Ml and Fh, and what must be said of it.
BAD = (
    (["text", 2, 2, None, 1.8, "900"], "text stands in place of a number"),
    (["no load", 2, 2, None, 1.8], "enter d and Fv"),
    (["no length", 2, None, None, 1.8, 900], "enter b and l, or l/b"),
    (["only length", None, 3, 1.5, 1.8, 900], "l needs b"),
    (["no width", 0, 2, None, 1.8, 900], "must be above 0"),
    (["above ground", 2, 2, None, -1, 900], "cannot be negative"),
    (["twisted strip", 2, 0, None, 1.8, 200, 0, 30], "a strip takes no Ml"),
    (["on fill", 2, 2, None, 0.5, 900], "layer 1 lies below the base and has no phi"),
    (["too deep", 2, 2, None, 30, 900], "where the profile ends"),
)
SPECIAL = (
    [],
    ["unsized", None, None, 1.5, 1.8, 700, 90],
    ["too heavy", None, None, 1, 1.8, 9000],
    ["toppling", 1, 1, None, 1.8, 50, 200],
    ["worked", 2.4, 3, None, 3.9, 600, -330, 260, 45],
)
PLAIN = [
    [f"F{n}", 1.5, 1.5 * (n % 2), None, 1.2 + n % 3 * 0.4, 20 + n / 2] for n in range(200 - len(BAD) - len(SPECIAL))
]
ROWS = [*PLAIN[:20], *(row for row, _ in BAD), *SPECIAL, *PLAIN[20:]]
MARKS = [row[0] if row else None for row in ROWS]
OPTIONS = {"water_depth": 3.5, "gamma_c1": 1.2}


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    inputs = {"schedule": ROWS, "b_max": 4, "step": 0.3, "worked_row": MARKS.index("worked") + 1}
    return Filled(tmp_path_factory.mktemp("footings") / "filled.xlsx", "footings", inputs)


def shown(sheet, mark, *keys):
    return [named(sheet.book, f"each_{key}")[MARKS.index(mark)][0].value for key in keys]


def profile(sheet):
    return [[cell.value for cell in row] for row in named(sheet.book, "profile")]


def test_every_sound_row_is_checked_beside_the_bad_ones(sheet):
    assert [shown(sheet, row[0], "verdict") for row in PLAIN] == [["OK"]] * len(PLAIN)
    mark, b, length, _, d, force = PLAIN[-1]
    (alone,) = records(u.GEO_FOOTING_CHECKS(b, force, length / b, d, profile(sheet), options=OPTIONS))
    assert shown(sheet, mark, *(f"u_{key}" for key in CHECKS)) == approx([alone[f"u_{key}"] for key in CHECKS])
    assert shown(sheet, mark, "p", "s") == approx([force / b / (length or 1) + 20 * d, 1000 * alone["settlement"]])
    assert shown(sheet, None, "width", "verdict", "governs") == [None] * 3
    assert shown(sheet, "toppling", "u_nu", "verdict", "governs") == [999, "FAILS", "edge pressure"]


def test_a_bad_row_gives_its_reason_and_withholds_the_verdict(sheet):
    for row, words in BAD:
        verdict, reason, share = shown(sheet, row[0], "verdict", "governs", "u_pressure")
        assert verdict == "no verdict" and words in reason and share is None
    assert (sheet["verdict"], sheet["checks_ok"]) == ("no verdict", False)
    assert sheet["problem"].startswith("№ 21 text: text stands") and "not checked: 9" in sheet["tally"]


def test_a_row_with_no_width_is_checked_at_its_least(sheet):
    least = u.GEO_WIDTH(700, 1.5, 1.8, profile(sheet), 90, options=OPTIONS | {"step": 0.3})
    assert shown(sheet, "unsized", "width", "p", "verdict") == [approx(least), approx(700 / 1.5 / least**2 + 36), "OK"]
    width, verdict, governs = shown(sheet, "too heavy", "width", "verdict", "governs")
    assert (width, verdict) == ("none", "FAILS") and governs.startswith("at bmax: ")


def test_the_plain_formulas_of_the_worked_row_agree_with_its_results(sheet):
    """Its base is under water, and a corner lifts off."""
    keys = [f"u_{key}" for key in CHECKS]
    assert [sheet[key] for key in keys] == approx(shown(sheet, "worked", *keys), rel=1e-6)
    assert sheet["uplift"] == approx(9.81 * 0.4 * 7.2) and 6 * (sheet["offset_b"] + sheet["offset_l"]) > 1


def test_the_warnings_are_for_the_size_that_was_given():
    """No width up to b_max passes, so the search has no warnings to give."""
    layers = [["sand", None, 40, 25, 0, 18, 28, 0, None, 30]]
    schedule = [["long", 1, 5.2, None, 1, 3000, 0, 600]]
    sheet = Evaluated(
        "footings", profile=layers, schedule=schedule, b_max=0.5, water_depth=1.5, unusual_input="is meant"
    )
    for words in (
        "unusual input to be meant",
        "over five times as long",
        "carries η across 5",
        "gamma_sat is not",
    ):
        assert words in sheet["warnings"]


def test_the_worked_row_warns_of_an_inclination_that_nu_ignores():
    worked = Evaluated("footings", schedule=[["long", 4, 1.5, None, 4.5, 900, 0, 0, 20]], worked_row=1)
    assert worked.sound and "long side" in worked["warnings"]
