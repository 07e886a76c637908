"""Audit copies, and what `xlgeo check` finds in a template."""

import shutil
import subprocess

import openpyxl
import pytest

from tests.helpers import ROOT, differences, xlgeo
from xlgeo.errors import CellError
from xlgeo.templates.catalog import template_of
from xlgeo.templates.names import FORMAT
from xlgeo.workbook.files.document import Document, same
from xlgeo.workbook.files.package import Package, tag
from xlgeo.workbook.files.writing import put, to_bytes

BUILT = sorted((ROOT / "templates").glob("*.xlsx"))
SLOPE = ROOT / "templates" / "slope.xlsx"
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice (soffice) is not installed")


def through_libreoffice(paths, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *paths],
        check=True,
        capture_output=True,
        timeout=400,
    )
    return [folder / path.name for path in paths]


@pytest.mark.parametrize("path", BUILT, ids=lambda path: path.name)
def test_a_committed_template_has_todays_working_and_values(path, capsys):
    assert template_of(Document(Package.open(path))).endswith(f" {FORMAT}")
    assert differences(path, capsys) == []


@needs_libreoffice
def test_libreoffice_recalculates_each_audit_copy_to_the_same_values(tmp_path, capsys):
    expected, emptied = [], []
    for path in (path for path in BUILT if ".ru" in path.name):
        assert xlgeo("calc", "--freeze", path, "-o", tmp_path / path.name) == 0
        document = Document(Package.open(tmp_path / path.name))
        expected.append(document.sheets)
        # With no stored value to fall back on, LibreOffice has to compute every one.
        for sheet in document.sheets.values():
            assert not [formula for formula in sheet.formulas.values() if "GEO_" in formula.text.split('"')[0]]
            for position in sheet.formulas:
                put(sheet.elements[position], None)
        emptied.append(tmp_path / path.name)
        emptied[-1].write_bytes(to_bytes(document))
    assert len(emptied) == 7
    for sheets, path in zip(expected, through_libreoffice(emptied, tmp_path / "saved"), strict=True):
        for title, sheet in Document(Package.open(path)).sheets.items():
            assert not [at for at, value in sheet.values.items() if isinstance(value, CellError)], (path.name, title)
            ours = sheets[title]
            assert [
                (at, sheet.values.get(at), ours.values[at])
                for at in ours.formulas
                if not same(sheet.values.get(at), ours.values[at])
            ] == []
    assert differences(tmp_path / "saved" / "bearing.ru.xlsx", capsys) == []


@needs_libreoffice
def test_a_template_saved_without_the_add_in_gets_one_line_and_is_mended_by_calc(tmp_path, capsys):
    for path in through_libreoffice([ROOT / "templates" / "wall.ru.xlsx"], tmp_path):
        (found,) = differences(path, capsys)
        assert found["kind"] == "uncalculated" and "without the xlgeo add-in; recalculate" in found["expected"]
        assert xlgeo("calc", path, "-o", path) == 0 and "checks_ok = TRUE" in capsys.readouterr().out
        assert differences(path, capsys) == []


@pytest.fixture(params=[(), ("--freeze",)], ids=["live", "audit copy"])
def tamper(request, tmp_path, capsys):
    """Change one cell of the slope template in its XML, leaving every other stored value, and check the file."""
    path = tmp_path / "slope.xlsx"
    xlgeo("calc", SLOPE, "-o", path, *request.param)

    def run(reference, *, value=None, formula=None):
        document = Document(Package.open(path))
        sheet, area = document.resolve(reference, "")
        cell = sheet.elements[area.top, area.left]
        if formula:
            cell.find(tag("f")).text = formula(cell.find(tag("f")).text)
        else:
            put(cell, sheet.values[area.top, area.left] if value is None else value, constant=True)
        path.write_bytes(to_bytes(document))
        return {(found["cell"], found["kind"]): found for found in differences(path, capsys)}

    return run


def test_check_catches_a_changed_input(tamper):
    result = Document(Package.open(SLOPE)).resolve("result", "")[1]
    found = tamper("kh", value=0.2)[f"Slope!{result}", "value"]
    assert found["expected"] < 1.3 < found["found"]


def test_check_catches_a_slice_force_overtyped_even_with_its_own_value(tamper):
    """A column of forces is one array formula, which its first cell holds."""
    assert list(tamper("Slices!J7")) == [("Slices!J7", "formula")]


def test_check_catches_one_force_changed_within_its_column(tamper):
    assert list(tamper("Slices!J12", value=1.0)) == [("Slices!J12", "value")]


def test_check_catches_an_edited_formula_even_if_its_value_stands(tamper):
    (found,) = tamper("k_sheet", formula=lambda text: f"MAX({text},1.3)").values()
    assert found["found"].startswith("=MAX(") and found["expected"].startswith("=IF(")


def test_check_catches_a_moved_name_and_a_changed_code_factor(tmp_path, capsys):
    book = openpyxl.load_workbook(ROOT / "templates" / "bearing.xlsx")
    book.defined_names["gamma_n"].attr_text = book.defined_names["gamma_c"].attr_text
    book["SP 22 factors"]["B3"] = 1.6
    book.save(tmp_path / "a.xlsx")
    xlgeo("calc", tmp_path / "a.xlsx", "-o", tmp_path / "a.xlsx")
    assert {found["cell"] for found in differences(tmp_path / "a.xlsx", capsys)} == {"gamma_n", "'SP 22 factors'!B3"}
