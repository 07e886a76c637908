import datetime
import os
import zipfile

import openpyxl
import pytest
from openpyxl.chart import LineChart, Reference
from openpyxl.styles import Font
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from tests.helpers import GROUND, SOILS, named, values, workbook, xlgeo
from xlgeo import udfs as u
from xlgeo.functions.reference import example_cells
from xlgeo.functions.registry import ENTRIES


@pytest.fixture
def calc(tmp_path, capsys):
    """Recalculate some cells: the exit status, the first sheet's values, and what was printed."""

    def run(cells):
        source = workbook(tmp_path / "in.xlsx", cells) if isinstance(cells, dict) else cells
        status = xlgeo("calc", source, "-o", tmp_path / "out.xlsx")
        return status, values(tmp_path / "out.xlsx").worksheets[0], capsys.readouterr().out

    return run


@pytest.fixture
def headline(tmp_path):
    book = openpyxl.Workbook()
    sheet, site = book.active, book.create_sheet("Разрез 1")
    for row in (*GROUND, [], *SOILS):
        site.append(row)
    book.defined_names["ground"] = DefinedName("ground", attr_text="'Разрез 1'!$A$1:$B$4")
    sheet["A1"], sheet["B1"] = "=GEO_NU(B1,3,1.5,18,17,30,5)", 2
    sheet["A2"] = '=GEO_KST_CIRCLE(ground,\'Разрез 1\'!A6:D7,30,52,27,"bishop",,,,"kh=0.1")'
    sheet["A3"] = "=GEO_EA(6,18,20,15,10)"
    sheet["A4"] = "=GEO_TWOLAYER_PU(1,,10,1.7,20,30,12,18,15,24)"
    sheet["A5"] = "=ROUND(A1/1.15,0)"
    sheet["A1"].font = Font(bold=True)
    chart = LineChart()
    chart.add_data(Reference(sheet, 1, 1, 1, 4))
    sheet.add_chart(chart, "D2")
    sheet.add_data_validation(DataValidation(type="decimal", formula1="0", formula2="9", sqref="B1"))
    book.save(tmp_path / "headline.xlsx")
    return tmp_path / "headline.xlsx"


def test_the_four_headline_functions_give_pythons_numbers(calc, headline):
    status, sheet, printed = calc(headline)
    nu = u.GEO_NU(2, 3, 1.5, 18, 17, 30, 5)
    slope = u.GEO_KST_CIRCLE(GROUND, SOILS, 30, 52, 27, "bishop", options="kh=0.1")
    layered = u.GEO_TWOLAYER_PU(1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24)
    assert [cell.value for cell in sheet["A"]] == [nu, slope, u.GEO_EA(6, 18, 20, 15, 10), layered, round(nu / 1.15)]
    assert status == 0 and "Sheet!A1 = 8945.6" in printed


def test_every_function_gives_pythons_number_through_a_workbook(tmp_path):
    xlgeo("new", "self-test", "-o", tmp_path / "test.xlsx")
    assert named(values(tmp_path / "test.xlsx"), "result").value is None
    assert xlgeo("calc", tmp_path / "test.xlsx", "-o", tmp_path / "test.xlsx") == 0
    book = values(tmp_path / "test.xlsx")
    computed = {row[0].value: row[1].value for row in book.active.iter_rows(min_row=5)}
    for name, entry in ENTRIES.items():
        function = entry.function
        direct = getattr(u, function.name)(*example_cells(function))
        assert computed[name] == (direct[function.example.at[0]][function.example.at[1]] if function.table else direct)
    assert named(book, "result").value == "PASS"


def test_all_else_survives_and_the_input_is_untouched(calc, headline, tmp_path):
    before = headline.read_bytes()
    calc(headline)
    assert headline.read_bytes() == before
    old, new = zipfile.ZipFile(headline), zipfile.ZipFile(tmp_path / "out.xlsx")
    assert old.namelist() == new.namelist()
    assert all(
        old.read(name) == new.read(name)
        for name in old.namelist()
        if "worksheets/sheet" not in name and name != "xl/workbook.xml"
    )
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    sheet = book.active
    assert sheet["A1"].value == "=GEO_NU(B1,3,1.5,18,17,30,5)" and sheet["A1"].font.bold
    assert len(sheet._charts) == len(sheet.data_validations.dataValidation) == 1 and "ground" in book.defined_names


def test_its_own_output_comes_out_the_same(tmp_path):
    cells = {"A1": "=GEO_NU_STEPS(2,3,1.5,18,17,30,5)", "F1": '=VLOOKUP("result",A1:B60,2,FALSE)', "F2": "=GEO_KA(95)"}
    source = workbook(tmp_path / "a.xlsx", cells)
    assert xlgeo("calc", source) == xlgeo("calc", tmp_path / "a-calculated.xlsx", "-o", tmp_path / "b.xlsx") == 1
    assert (tmp_path / "a-calculated.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    assert values(tmp_path / "b.xlsx").active["F1"].value == u.GEO_NU(2, 3, 1.5, 18, 17, 30, 5)


def test_errors_are_real_and_each_is_reported_with_its_reason(calc):
    cells = {
        "A1": "=GEO_NU(-2,3,1.5,18,17,30,5)",
        "A2": "=GEO_NU(2,3,1.5,18,17,B9,5)",
        "A3": "=GEO_KA(1/0)",
        "A4": "=A1*2",
    }
    cells |= {
        "A5": '=IFERROR(A1,"caught")',
        "A6": "=GEO_KA(B6)",
        "B6": datetime.date(2026, 1, 5),
        "A7": "=GEO_NUU(1)",
        "A8": "=GEO_KA(1,2,3,4,5,6)",
    }
    status, sheet, printed = calc(cells)
    assert status == 1 and sheet["A1"].data_type == "e"
    assert [cell.value for cell in sheet["A"]] == [
        "#NUM!",
        "#VALUE!",
        "#DIV/0!",
        "#NUM!",
        "caught",
        "#VALUE!",
        "#NAME?",
        "#VALUE!",
    ]
    for line in (
        "A1 #NUM! b: found -2",
        "A2 #VALUE! phi: is blank",
        "and so 1 more cell: Sheet!A4",
        "found the date",
        "did you mean GEO_NU?",
    ):
        assert line in printed


def test_a_skipped_argument_is_blank_and_not_zero(calc):
    _, sheet, _ = calc(
        {
            "A1": "=GEO_NU(2,3,1.5,18,17,,5)",
            "A2": '=GEO_KST_MIN({0,-5;10,-5;20,0;40,0},{"name","gamma","phi","c";"a",20,20,9},,,,)',
        }
    )
    assert sheet["A1"].value == "#VALUE!"
    assert sheet["A2"].value == u.GEO_KST_MIN([[0, -5], [10, -5], [20, 0], [40, 0]], [SOILS[0], ["a", 20, 20, 9]])


def test_brackets_around_an_argument_change_nothing(calc):
    _, sheet, _ = calc({"A1": 30, "B1": "=GEO_KA(((A1)),(A2))", "B2": "=SUM(GEO_KA(({30;0})))", "B3": "=GEO_KA((A2))"})
    assert [sheet[at].value for at in ("B1", "B2", "B3")] == [pytest.approx(1 / 3), pytest.approx(4 / 3), "#VALUE!"]


def test_functions_of_one_value_work_over_ranges(calc):
    cells = {
        "A1": 30,
        "A2": 90,
        "A3": "x",
        "B1": "=SUMPRODUCT(A1:A2*SIN(RADIANS(A1:A2)))",
        "B2": "=SUMPRODUCT(--ISNUMBER(A1:A4))",
    }
    status, sheet, _ = calc(cells)
    assert (status, sheet["B1"].value, sheet["B2"].value) == (0, pytest.approx(105), 2)


def test_an_array_formula_keeps_its_declared_size(calc):
    cells = {
        "A1": ArrayFormula("A1:B1", "=GEO_N_FACTORS(30)"),
        "C1": "mine",
        "A3": ArrayFormula("A3:A6", "=GEO_KA(B3:B5)"),
    }
    status, sheet, printed = calc(cells | {"B3": 30, "B4": 95, "B5": 0})
    assert [cell.value for cell in sheet[1]] == [12.39, 18.4, "mine"] and "only A1:B1 is shown" in printed
    assert [sheet.cell(row, 1).value for row in range(3, 7)] == [u.GEO_KA(30), "#NUM!", 1, "#N/A"]
    assert status == 1 and "A4 #NUM! phi: found 95" in printed and "larger than its result" in printed


def test_a_table_never_spills_over_other_cells(calc):
    status, sheet, printed = calc({"A1": "=GEO_N_FACTORS(30)", "C1": "mine"})
    assert status == 1 and "#SPILL!" in printed and [cell.value for cell in sheet[1]] == ["#VALUE!", None, "mine"]


def test_whole_columns_and_excel_tables(calc, tmp_path):
    book = openpyxl.Workbook()
    for row in (["x", "y", None, *SOILS[0]], [*GROUND[0], None, *SOILS[1]], *GROUND[1:]):
        book.active.append(row)
    book.active.add_table(Table(displayName="Soils", ref="D1:G2"))
    book.active["I1"], book.active["I2"] = (
        "=GEO_KST_CIRCLE(A:B,D:G,30,52,27)",
        "=GEO_KST_CIRCLE($A:$B,Soils[#All],30,52,27)",
    )
    book.active["J1"], book.active["J2"] = "=SUM(Soils[[gamma]:[phi]])+SUM(soils)", "=GEO_KA(Soils[[#This Row],[phi]])"
    book.save(tmp_path / "columns.xlsx")
    _, sheet, _ = calc(tmp_path / "columns.xlsx")
    assert sheet["I1"].value == sheet["I2"].value == u.GEO_KST_CIRCLE(GROUND, SOILS, 30, 52, 27)
    assert (sheet["J1"].value, sheet["J2"].value) == (pytest.approx(82.2), u.GEO_KA(19.6))


@pytest.mark.parametrize("fault", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_an_interrupted_write_leaves_the_old_file_whole(headline, monkeypatch, fault):
    def fail(_):
        raise fault

    before = headline.read_bytes()
    monkeypatch.setattr(os, "fsync", fail)
    assert xlgeo("calc", headline, "-o", headline) in (2, 130)
    assert headline.read_bytes() == before and list(headline.parent.iterdir()) == [headline]


def test_new_does_not_overwrite_work(tmp_path):
    path = tmp_path / "wall.xlsx"
    assert xlgeo("new", "wall", "-o", path) == xlgeo("new", "wall", "-o", path) == 0
    workbook(path, {"A1": "my work"})
    assert xlgeo("new", "wall", "-o", path) == 2 and values(path).active["A1"].value == "my work"
    assert xlgeo("new", "wall", "-o", path, "--force") == 0
