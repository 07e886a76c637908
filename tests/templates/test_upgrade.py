"""Workbooks of format 1, filled in and then upgraded."""

import datetime
from itertools import cycle

import openpyxl
import pytest
from openpyxl.chart import LineChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.table import Table, TableColumn, TableFormula

from tests.helpers import ROOT, differences, named, values, xlgeo
from tests.templates.filling import fill_in
from xlgeo.templates.names import FORMAT, file_name
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.files.writing import put, to_bytes

FORMAT_1 = ROOT / "tests" / "data" / "format_1"
TITLE = {"project": "Пирс № 2", "author": "A. B.", "date": datetime.datetime(2026, 3, 5)}
OTHER_INPUTS = {
    "slope": {
        "ground": [[0, 0], [12, 0], [26, 7], [45, 7]],
        "soils": [["песок", 18, 31, 4, 20, 0.1]],
        "boundaries": None,
        "water": None,
        "loads": [[28, 34, 15, 25]],
        "method": "spencer",
        "kh": 0.05,
    },
    "bearing": {"b": 2.8, "length": 3.4, "phi": 27, "cohesion": 11, "water_depth": None, "f_h": 90, "m_b": 150},
    "two-layer": {"b": 1.4, "h_1": 2.4, "phi_1": 24, "c_1": 12, "phi_2": 18, "c_2": 15, "e_b": 0, "f_v": 300},
    "wall": {"layers": [["fill", 2, 18, None, 30, 0, 15], ["loam", 3, 19, 20, 22, 6, 10]], "q": 15, "b": 4.8},
    "plastic-zones": {"b": 1.5, "phi": 24, "cohesion": 10, "p": 180},
}


def old_book(name, lang="en", **inputs):
    return fill_in(openpyxl.load_workbook(FORMAT_1 / file_name(name, lang)), inputs)


@pytest.fixture
def upgraded(tmp_path, capsys):
    """Save and calculate a workbook, and upgrade it: the exit status, what was printed, and the new file."""

    def run(book):
        book.save(old := tmp_path / "old.xlsx")
        xlgeo("calc", old, "-o", old)
        before = old.read_bytes()
        capsys.readouterr()
        status = xlgeo("upgrade", old)
        assert old.read_bytes() == before
        return status, capsys.readouterr().out, tmp_path / "old-upgraded.xlsx"

    return run


@pytest.mark.parametrize(("name", "lang"), list(zip(OTHER_INPUTS, cycle(["ru", "en"]), strict=False)))
def test_a_filled_workbook_stands_as_it_is_and_upgrades_to_the_same_result(name, lang, upgraded, tmp_path, capsys):
    status, printed, path = upgraded(old_book(name, lang, **OTHER_INPUTS[name], **TITLE))
    assert status == 0, printed
    assert differences(tmp_path / "old.xlsx", capsys) == differences(path, capsys) == []
    old, new = values(tmp_path / "old.xlsx"), values(path)
    # These inputs meet the corrections of deep rotation and of cohesive fill, which format 1's own working lacks.
    assert (named(old, "checks_ok").value, named(new, "checks_ok").value) == (name not in ("bearing", "wall"), True)
    assert named(new, "result").value == pytest.approx(named(old, "result").value, rel=1e-9)
    assert {key: named(new, key).value for key in TITLE} == TITLE
    assert new.defined_names["xlgeo_template"].attr_text == f'"{name} {lang} {FORMAT}"'


def test_the_users_own_sheets_come_along_and_follow_the_cells(upgraded):
    book = old_book("plastic-zones", phi="=Steps_1!B1+2", b="=d+0.5")
    result, working = named(book, "result"), book["Steps"]["B5"]
    own = book.create_sheet("Steps_1")
    own["B1"], own["B1"].font = 22, Font(italic=True, color="FF123456")
    own["B2"], own["B3"] = f"='{result.parent.title}'!{result.coordinate}/2", "=result+mine"
    own["B4"] = f"=Steps!{working.coordinate}"
    chart = LineChart()
    chart.add_data(Reference(own, 2, 1, 2, 3))
    own.add_chart(chart, "D2")
    book.defined_names["mine"] = DefinedName("mine", attr_text="Steps_1!$B$1")
    status, printed, path = upgraded(book)
    new, found = openpyxl.load_workbook(path), values(path)
    closure, sheet = named(found, "result").value, found["Steps_1"]
    assert (named(found, "phi").value, named(found, "b").value, named(new, "b").value) == (24, 2, "=d+0.5")
    assert (sheet["B2"].value, sheet["B3"].value) == (closure / 2, closure + 22)
    assert sheet["B1"].font.color.rgb == "FF123456" and len(new["Steps_1"]._charts) == 1
    assert status == 1 and "Steps_1!B4: =Steps!B5 reads working that has changed" in printed
    assert new["Steps_1"]["B4"].data_type != "f" and sheet["B4"].value is not None


def test_the_users_cells_that_change_are_listed_and_links_follow(upgraded):
    book = old_book("plastic-zones")
    at = named(book, "phi")
    place, own = f"'{at.parent.title}'!{at.coordinate}", book.create_sheet("Mine")
    own.append(["twice", f'=INDIRECT("{place}")', f'=HYPERLINK("#{place}","go")', "=phi", "go"])
    own["A2"] = formula = f"={place}*2"
    own["E1"].hyperlink = Hyperlink("E1", location=place)
    own.add_table(table := Table(displayName="Doubled", ref="A1:A2"))
    table.tableColumns = [TableColumn(1, name="twice", calculatedColumnFormula=TableFormula(attr_text=formula[1:]))]
    status, printed, path = upgraded(book)
    assert status == 1 and "  Mine!B1 was 20 and is " in printed and printed.count("Mine!") == 1
    new = openpyxl.load_workbook(path)
    target, mine = new.defined_names["phi"].attr_text, new["Mine"]
    assert target.replace("$", "") != place and target in mine["C1"].value and target == mine["E1"].hyperlink.location
    assert mine.tables["Doubled"].tableColumns[0].calculatedColumnFormula.attr_text == f"{target}*2"


def test_a_retyped_unit_is_not_lost(upgraded):
    book = old_book("plastic-zones", b=2)
    named(book, "b").offset(0, 2).value = "ft"
    status, printed, path = upgraded(book)
    assert status == 1 and "the unit ft is not the template's" in printed
    assert named(values(path), "verdict").value == "no verdict"


def test_what_cannot_be_carried_over_is_listed(upgraded):
    book = old_book("wall")
    front, edited = book.worksheets[0], named(book, "sum_push")
    edited.value = f"=1.1*({edited.value[1:]})"
    front["P3"], front["P4"], front["P5"] = "agreed on site", 17, "=q*2"
    named(book, "q").comment = Comment("traffic", "")
    status, printed, _ = upgraded(book)
    assert status == 1
    for words in (f'{edited.coordinate}: "=1.1*(', 'Wall!P3: "agreed on site"', "Wall!P4: 17", "P5: =q*2", "comments"):
        assert words in printed


def test_a_corrected_result_is_pointed_to_and_explained(tmp_path, capsys):
    """The first release gave the source's 3063 for a thin weak soil on a strong one."""
    inputs = {"b": 2, "q": 0, "h_1": 0.6, "gamma_1": 18, "phi_1": 15, "c_1": 15, "gamma_2": 20, "phi_2": 35, "c_2": 30}
    old_book("two-layer", **inputs, e_b=0).save(path := tmp_path / "thin.xlsx")
    xlgeo("calc", path, "-o", path)
    assert "xlgeo upgrade" in capsys.readouterr().out
    document = Document(Package.open(path))
    sheet, area = document.resolve("result", "")
    put(sheet.elements[area[:2]], 3063.0)
    path.write_bytes(to_bytes(document))
    assert xlgeo("upgrade", path) == 0
    printed = capsys.readouterr().out
    assert "result was 3063 and is " in printed and "GEO_TWOLAYER_PU: the capacity is now limited" in printed
    assert named(values(tmp_path / "thin-upgraded.xlsx"), "result").value < 700


def test_nothing_is_overwritten_and_only_an_old_template_is_taken(tmp_path, capsys):
    old = FORMAT_1 / "plastic-zones.xlsx"
    (mine := tmp_path / "mine.xlsx").write_bytes(old.read_bytes())
    assert xlgeo("upgrade", old, "-o", mine) == xlgeo("upgrade", mine, "-o", mine, "--force") == 2
    assert mine.read_bytes() == old.read_bytes()
    for path, words in ((ROOT / "templates" / "wall.xlsx", "already"), (FORMAT_1 / "self-test.xlsx", "no input")):
        assert xlgeo("upgrade", path, "-o", tmp_path / "out.xlsx") == 2 and words in capsys.readouterr().err
