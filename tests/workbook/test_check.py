"""What `xlgeo check` makes of stored GEO_ values: another machine's, another release's, and edited ones."""

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from tests.helpers import ROOT, differences, workbook, xlgeo
from xlgeo.templates import records
from xlgeo.templates.catalog import build
from xlgeo.workbook.audit.checking import stale_values
from xlgeo.workbook.files.addresses import Area, label
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.files.writing import put, to_bytes
from xlgeo.workbook.recalculation.evaluation import evaluate
from xlgeo.workbook.recalculation.storing import write_values

GROUND = "2,1.5,18,20,15"
# Repeats to 1e-5, and its steps to 1e-3.
DEPTH = f"GEO_PLASTIC_DEPTH(205,{GROUND})"
# Warns that the ground yields at depth. Its rows are key, b, d, gamma, phi, c, xi0, model, region, x, z, and so on.
STEPS = 'GEO_P_CLOSURE_STEPS(0.3,1,20,7,2.5,0.75,"rows={}")'


@pytest.fixture(params=[(), ("--freeze",)], ids=["live", "audit copy"])
def edited(request, tmp_path, capsys):
    """Calculate some cells, change what is stored, and check. Gives the cells that differ, and the notes."""

    def run(cells, change):
        path = workbook(tmp_path / "a.xlsx", cells)
        xlgeo("calc", path, "-o", path, *request.param)
        document = Document(Package.open(path))
        sheet = document.sheets["Sheet"]
        before = dict(sheet.values)
        change(sheet.values)
        for position in before.keys() | sheet.values.keys():
            put(sheet.elements[position], sheet.values.get(position))
        path.write_bytes(to_bytes(document))
        found = [difference["cell"].removeprefix("Sheet!") for difference in differences(path, capsys)]
        return sorted(found), [(note["found"], note["expected"]) for note in differences(path, capsys, "notes")]

    return run


def times(cell, factor):
    position = Area.parse(cell)[:2]
    return lambda values: values.update({position: values[position] * factor})


def test_noise_in_a_geo_value_is_allowed_and_does_not_spread(edited):
    cells = {"A1": "=" + DEPTH, "A2": "=A1*1000", "A3": "=GEO_HCR(20,0,A1)"}

    def elsewhere(values):
        for cell in cells:
            times(cell, 1 + 5e-6)(values)

    assert edited(cells, elsewhere) == ([], [])
    # What reads a GEO_ value must agree with the stored one, and gets none of its room.
    assert edited(cells, times("A1", 1 + 5e-6)) == (["A2", "A3"], [])
    assert edited(cells, times("A1", 1 + 2e-5)) == (["A1", "A2", "A3"], [])


@pytest.mark.parametrize(
    ("formula", "noise", "edit"),
    [
        (f"2*{DEPTH}+GEO_KA(30)", 5e-6, 1e-4),
        (f"{DEPTH}-1.05", 5e-5, 0.01),
        (f'VLOOKUP("z",{STEPS.format(0)},2,FALSE)', 5e-4, 0.01),
        (f'VLOOKUP("result",{STEPS.format(0)},2,FALSE)', 5e-7, 1e-5),
        ("2*GEO_KA(30)", 5e-8, 1e-6),
    ],
)
def test_a_call_inside_a_larger_formula_keeps_its_repeatability(edited, formula, noise, edit):
    assert edited({"A1": "=" + formula}, times("A1", 1 + noise)) == ([], [])
    assert edited({"A1": "=" + formula}, times("A1", 1 + edit)) == (["A1"], [])


def test_a_number_joined_into_text_has_the_same_room(edited):
    def retyped(factor):
        return lambda values: values.update({(1, 1): f"z = {float(values[1, 1][4:]) * factor}"})

    assert edited({"A1": f'="z = "&{DEPTH}'}, retyped(1 + 5e-6)) == ([], [])
    assert edited({"A1": f'="z = "&{DEPTH}'}, retyped(1.01)) == (["A1"], [])


@pytest.mark.parametrize("name", ["plastic-zones", "slope", "bearing"])
def test_every_geo_value_that_is_one_percent_off_is_caught(name):
    """All but what rounding has left of a zero."""
    document = Document(Package(build(name)))
    done, changed = evaluate(document), set()
    for key in done.geo:
        values = document.sheets[key[0]].values
        for position in done.areas[key].positions():
            if isinstance(values.get(position), float) and abs(values[position]) > 1e-7:
                changed.add((key, position))
    # One formula's cells feed another's, which might then give just what was typed: so each goes its own way.
    ways = {key: 1.01 + number / 1e5 for number, key in enumerate(sorted(done.geo))}
    for key, position in changed:
        document.sheets[key[0]].values[position] *= ways[key]
    caught = {difference.cell for difference in stale_values(document, {})}
    assert len(changed) > 300 and {label((key[0], position)) for key, position in changed} <= caught


def rewritten(change, rows=24):
    """Apply a change to the rows of the steps table at A1."""

    def apply(values):
        table = [[values.get((row, column), "") for column in range(1, 5)] for row in range(1, rows + 1)]
        table = [*change(table), *[[""] * 4] * rows][:rows]
        values.update({(r, c): cell for r, row in enumerate(table, 1) for c, cell in enumerate(row, 1)})

    return apply


def without(key):
    return lambda table: [row for row in table if row[0] != key]


def with_cell(key, column, value):
    return lambda table: [[*row[:column], value, *row[column + 1 :]] if row[0] == key else row for row in table]


TABLE = {"A1": ArrayFormula("A1:D24", "=" + STEPS.format(24))}


def test_an_earlier_releases_steps_may_lack_a_later_row_and_have_other_words(edited, monkeypatch):
    release, keys = records.steps(1)
    keys["GEO_P_CLOSURE"].remove("region")
    monkeypatch.setattr(records, "steps", lambda number: (release, keys))
    assert edited(TABLE, rewritten(without("region"))) == ([], [])
    assert edited(TABLE, rewritten(with_cell("net", 3, "other words"))) == ([], [])
    # Emptied where it stood, it was not a later row.
    assert edited(TABLE, rewritten(lambda table: [*table[:8], [""] * 4, *table[9:]])) == (["A9"], [])


@pytest.mark.parametrize(
    ("change", "cell"),
    [
        (with_cell("z", 1, 0.5), "B11"),
        (with_cell("z", 1, ""), "B11"),
        (with_cell("z", 2, "mm"), "C11"),
        (with_cell("model", 1, "embedded"), "B8"),
        (without("z"), "A1"),
        (without("result"), "A1"),
        (lambda table: [*table[:20], ["margin", 2.0, "", ""]], "A21"),
        (lambda table: [*table[:20], ["result", 99.0, "kPa", ""]], "A21"),
    ],
)
def test_a_changed_removed_or_invented_step_is_caught(edited, change, cell):
    assert edited(TABLE, rewritten(change)) == ([cell], [])


def test_a_warning_that_is_not_todays_is_a_note(edited):
    found, ((old, new),) = edited(TABLE, rewritten(with_cell("warning", 1, "other words")))
    assert (found, old) == ([], "other words") and "own weight" in new
    assert edited(TABLE, rewritten(without("warning"))) == ([], [(None, new)])


@pytest.mark.parametrize("area", ["A1:D6", "A1:B30", "A1:F30", "A1"])
def test_steps_that_are_cut_or_do_not_fill_their_cells_check_clean(edited, area):
    assert edited({"A1": ArrayFormula(area, "=" + STEPS.format(0))}, lambda values: None) == ([], [])


def test_a_table_of_input_may_have_gained_a_column_but_not_changed_a_number(edited):
    cells = {"A1": ArrayFormula("A1:D60", '=GEO_THRUST_STEPS({3,18,30,5},"active",0,0,"rows=60")')}
    assert edited(cells, lambda values: values.update({(2, 2): values[2, 2].rpartition("; ")[0]})) == ([], [])
    assert edited(cells, lambda values: values.update({(2, 2): values[2, 2].replace("=30", "=35")})) == (["B2"], [])


@pytest.mark.parametrize(("formula", "missed"), [(STEPS.format(0), []), (f"GEO_SLIP_LINE(205,{GROUND})", ["value"])])
def test_a_spilled_table_that_has_grown(formula, missed, tmp_path):
    """A steps table may gain a warning; any other must keep its rows."""
    document = Document(Package.open(workbook(tmp_path / "a.xlsx", {"A1": "=" + formula})))
    write_values(document, evaluate(document))
    document = Document(Package(to_bytes(document)))
    spill = document.sheets["Sheet"].formulas[1, 1]
    spill.dynamic, spill.area = True, spill.area._replace(bottom=spill.area.bottom - 1)
    found = stale_values(document, {"GEO_P_CLOSURE": {"net"}})
    assert [difference.kind for difference in found] == (missed or ["note"])


def test_a_template_of_this_release_is_held_to_its_words(tmp_path, capsys):
    for kind, data in (
        ("differences", build("two-layer")),
        ("notes", (ROOT / "tests" / "data" / "format_1" / "two-layer.xlsx").read_bytes()),
    ):
        document = Document(Package(data))
        sheet = document.sheets["Steps"]
        row = sheet.covered(min(sheet.formulas)).bottom
        put(sheet.elements[row, 1], "warning")
        put(sheet.elements[row, 2], "invented")
        (tmp_path / "a.xlsx").write_bytes(to_bytes(document))
        assert "invented" in [found["found"] for found in differences(tmp_path / "a.xlsx", capsys, kind)]
