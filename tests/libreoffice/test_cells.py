"""Formulas and templates in a real LibreOffice."""

import os
import signal
import zipfile

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from tests.helpers import ROOT, SOIL_HEADER, differences, named, values, workbook, xlgeo
from tests.libreoffice.office import Office
from xlgeo import udfs as u
from xlgeo.templates.names import TEMPLATES, file_name

KA = pytest.approx(1 / 3)
# For each template: an input, its new value, and the result by the solver from the sheet's other inputs.
EDITS = {
    "slope": (
        "kh",
        0.1,
        lambda read: u.GEO_KST_MIN(
            *map(read, ("ground", "soils", "method", "boundaries", "water", "loads")),
            options={"kh": 0.1, "shape": "any", "min_depth": read("min_depth")[0][0]},
        ),
    ),
    "bearing": (
        "phi",
        28,
        lambda read: u.GEO_NU(
            *map(read, ("b", "length", "d", "gamma", "gamma_above", "phi", "cohesion", "delta", "e_b")),
            options=read("ultimate_options"),
        ),
    ),
    "two-layer": (
        "h_1",
        1.1,
        lambda read: u.GEO_TWOLAYER_PU(
            *map(
                read, ("b", "length", "q", "h_1", "gamma_1", "phi_1", "c_1", "gamma_2", "phi_2", "c_2", "delta", "e_b")
            )
        ),
    ),
    "wall": (
        "q",
        25,
        lambda read: u.GEO_THRUST(read("layers"), "active", 25, 0, {"water_depth": read("water_depth")[0][0]}),
    ),
    "plastic-zones": ("phi", 24, lambda read: u.GEO_P_CLOSURE(*map(read, ("b", "d", "gamma", "phi", "cohesion")))),
    "settlement": (
        "p",
        300,
        lambda read: (
            1000
            * u.GEO_SETTLEMENT(*map(read, ("b", "length", "d", "p", "profile", "settlement_options", "neighbours")))
        ),
    ),
    "footings": (
        "s_max",
        30,
        lambda read: u.GEO_FOOTING_CHECKS(
            3.3, 3000, 1, 2.4, read("profile"), options={"s_max": 0.03, "water_depth": 3.5, "gamma_c1": 1.2}
        )[1][0],
    ),
}


@pytest.fixture(scope="module")
def office(user):
    with Office(user) as office:
        yield office


@pytest.fixture
def entered(office):
    """Enter a formula beside a number, a blank, a number out of range, an error, a truth value and a date."""
    office.open()
    office.write("H1:H3", [[30], [""], [95]])
    office.enter("I1", "=1/0")
    office.enter("I2", "=TRUE()")
    office.type("I3", "2020-01-05")

    def enter(formula, place="A1"):
        office.enter(place, formula)
        return office.read(place) if ":" in place else office.value(place)

    return enter


def test_the_self_test_passes(user, office):
    assert user.xlgeo("new", "self-test", "--lang", "ru")[1] == 0
    office.open(user.home / "self-test.xlsx")
    assert [row[0] for row in office.read("A5:E400") if row[4] == "FAIL"] == []
    assert office.value("result") == "PASS"


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_follows_an_edit_and_is_saved_for_every_host(name, user, office, tmp_path, capsys):
    key, value, solver = EDITS[name]
    office.open(user.copy(ROOT / "templates" / file_name(name, "en" if TEMPLATES.index(name) % 2 else "ru")))
    before = office.value("result")
    office.write(key, [[value]])
    result = office.value("result")
    assert result != pytest.approx(before, rel=0.01) and result == pytest.approx(solver(office.read), rel=1e-6)
    assert office.value("checks_ok") == 1

    office.save(saved := user.home / f"{name}.xlsx")
    with zipfile.ZipFile(saved) as file:
        text = b"".join(file.read(part) for part in file.namelist() if "worksheets/" in part)
    assert b"GEO_" in text and b"!GEO_" not in text and b".GEO_" not in text
    assert differences(saved, capsys) == []
    assert xlgeo("calc", saved, "-o", tmp_path / "again.xlsx") == 0
    again = values(tmp_path / "again.xlsx")
    assert named(again, "result").value == pytest.approx(result, rel=1e-6) and named(again, "checks_ok").value


def test_only_a_number_is_a_number(entered):
    assert entered("=GEO_KA(H1)") == entered("=GEO_KA(30;;;)") == entered('=GEO_KA("30,0")') == KA
    assert [entered(f"=GEO_KA({cell})") for cell in ("H2", "I2", "I3", '"sand"', "")] == [["#VALUE!"]] * 5
    assert "date" in entered("=INDEX(GEO_KA_STEPS(I3);2;2)")
    assert entered("=GEO_E0(6;18;;10)") == ["#VALUE!"]


def test_errors_are_real_and_pass_through(entered):
    assert entered("=GEO_KA(H3)") == ["#NUM!"] and entered("=IFERROR(GEO_KA(H3);7)") == 7
    assert entered("=GEO_KA(I1)") == entered("=GEO_KA(1/0)") == ["#DIV/0!"]
    assert "#DIV/0!" in entered("=INDEX(GEO_KA_STEPS(I1);2;2)")


def test_arrays_keep_their_shape_and_each_position_its_error(entered):
    column = [[KA], [["#VALUE!"]], [["#NUM!"]]]
    assert entered("=GEO_KA(H1:H3)", "A1:A3") == entered("=GEO_KA(H:H)", "B1:B3") == column
    assert entered("=GEO_KA(900/H1:H2)", "C1:C2") == [[KA], [["#DIV/0!"]]]
    assert entered("=GEO_KA({30;0})", "A5:B5") == [[KA, 1]]


def test_a_russian_table_in_whole_columns(entered, office):
    ground, soils = [[0, 0], [10, 0], [20, 5], [40, 5]], [["грунт", "γ", "φ", "с"], ["Суглинок", 19, 20, 10]]
    office.write("K1:L4", ground)
    office.write("N1:Q2", soils)
    expected = u.GEO_SLICES(ground, soils, [[12, 14, 15]], "bishop")
    for row in (0, 1):
        assert entered('=GEO_SLICES(K:L;N:Q;{12;14;15};"Бишоп")', "A5:H6")[row] == pytest.approx(expected[row][:8])


def test_a_cell_may_depend_on_another_that_is_not_yet_calculated(user, office, tmp_path):
    chain = {f"A{row}": f"=GEO_KA(90*A{row + 1})" for row in range(1, 40)} | {"A40": "=GEO_KA(30)"}
    office.open(user.copy(workbook(tmp_path / "chain.xlsx", chain)))
    assert office.read("A1:A40") == [[pytest.approx(1 / 3)]] * 40


def test_formulas_that_excel_tied_to_its_add_in_are_freed(user, office, tmp_path):
    cells = {
        "A1": "=[1]!GEO_KA(B1,0)",
        "A2": r"='C:\Users\A B\xlgeo.xlam'!GEO_KA(30)",
        "A3": "=_xludf.GEO_KA(30)",
        "A4": ArrayFormula("A4:A5", "=[1]!GEO_KA(B1:B2)"),
        "A6": '="[1]!GEO_KA("',
    }
    office.open(user.copy(workbook(tmp_path / "excel.xlsx", cells | {"B1": 30, "B2": 0})))
    assert office.read("A1:A6") == [[KA]] * 4 + [[1], ["[1]!GEO_KA("]]


def test_killing_the_child_costs_no_cell_its_value(entered, user, office):
    assert entered("=GEO_KA(H1)") == KA
    (child,) = user.children()
    os.kill(child, signal.SIGKILL)
    office.recalculate()
    assert office.value("A1") == KA and len(user.children()) == 1 and user.children() != [child]


def test_the_child_has_no_socket_and_nothing_beside_a_workbook_is_run(user, office, tmp_path):
    for name in ("xlgeo", "numpy", "sitecustomize"):
        (user.home / f"{name}.py").write_text("raise SystemExit")
    try:
        for child in user.children():
            os.kill(child, signal.SIGKILL)
        office.open(user.copy(workbook(tmp_path / "a.xlsx", {"A1": "=GEO_KA(30)"})))
        assert office.value("A1") == KA
    finally:
        for name in ("xlgeo", "numpy", "sitecustomize"):
            (user.home / f"{name}.py").unlink()
    listing = user.start("ls", "-l", f"/proc/{user.children()[0]}/fd", stdout=-1).communicate()[0]
    assert b"pipe:" in listing and b"socket:" not in listing


def test_a_renamed_sheet_and_an_inserted_row_are_a_line_each(user, office, tmp_path, capsys):
    office.open(user.copy(ROOT / "tests" / "data" / "format_1" / "wall.xlsx"))
    result = office.value("result")
    office.rename(0, "Wall at km 3")
    office.insert(0, "Rows", 23, 2)
    office.insert(1, "Rows", 12, 1)
    office.insert(1, "Columns", 1, 1)
    office.save(saved := user.home / "moved.xlsx")
    assert [(found["kind"], found["expected"]) for found in differences(saved, capsys)] == [
        ("layout", "the sheet Wall has been renamed"),
        ("layout", "2 rows have been inserted before the template's row 23"),
        ("layout", "a row has been inserted before the template's row 12"),
        ("layout", "a column has been inserted before the template's column A"),
    ]
    assert xlgeo("upgrade", saved, "-o", tmp_path / "new.xlsx") == 0
    assert named(values(tmp_path / "new.xlsx"), "result").value == pytest.approx(result)

    office.enter("sum_push", "=1")
    office.save(saved)
    assert [found["kind"] for found in differences(saved, capsys)].count("formula") == 1


def test_skipped_water_is_not_the_level_zero(entered, office):
    ground, soils = [[0, -3], [10, -3], [20, 2], [40, 2]], [SOIL_HEADER, ["loam", 19, 20, 10]]
    office.write("K1:L4", ground)
    office.write("N1:Q2", soils)
    dry, wet = (u.GEO_KST_CIRCLE(ground, soils, 12, 11, 15, water=level) for level in (None, 0))
    call = '=GEO_KST_CIRCLE(K1:L4;N1:Q2;12;11;15;;;{};;"kh=0")'
    assert entered(call.format("")) == dry != wet == entered(call.format("0")) == entered(call.format("H1-30"))
    assert entered(call.format(""), "A2") == ["#VALUE!"]
