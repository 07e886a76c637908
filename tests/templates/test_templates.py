"""Each template, with its inputs changed through openpyxl and recalculated."""

import re

import openpyxl
import pytest

from tests.helpers import named, values
from tests.templates.filling import Evaluated, template
from xlgeo import __version__
from xlgeo.templates.names import TEMPLATES
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package

EXCEL_2016 = (
    "ABS ADDRESS AND ASIN ATAN ATAN2 CHOOSE COS COUNT COUNTA COUNTIF DEGREES EXP FIXED IF IFERROR INDEX INT ISBLANK "
    "ISERROR ISNUMBER ISTEXT LEFT LEN LOG10 LOOKUP MATCH MAX MIN MOD N NA NOT OR PI RADIANS ROUND ROW ROWS SIN SQRT "
    "SUM SUMIF SUMPRODUCT TAN TRIM VLOOKUP"
)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("bearing", {"b": -2}, "Width"),
        ("bearing", {"f_h": 1500}, "check sliding"),
        ("bearing", {"m_b": 4000}, "outside the base"),
        ("bearing", {"f_v": "heavy"}, "Design vertical force"),
        ("bearing", {"basement_depth": 1.7, "floor_thickness": 0.2}, "floor reaches below the base"),
        ("two-layer", {"c_2": None}, "cohesion"),
        ("two-layer", {"e_b": 0.9}, "outside the base"),
        ("wall", {"toe": 4.2}, "wider than the base"),
        ("wall", {"layers": [["sand", 5, 18, None, None, 0]]}, "column phi: is blank"),
        ("wall", {"passive_share": 0.5, "d": 9}, "higher than the fill. Passive resistance needs the angle"),
        ("plastic-zones", {"xi_0": 0.1, "cohesion": 0}, "own weight"),
    ],
)
def test_bad_input_shows_its_reason_and_no_verdict(fill, name, inputs, words):
    sheet = fill(name, **inputs)
    assert words in sheet["problem"] and sheet["checks_ok"] is False and sheet["verdict"] == "no verdict"
    assert not [
        cell.coordinate for page in sheet.book for row in page.iter_rows() for cell in row if cell.value == "OK"
    ]


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        (
            "bearing",
            {"f_service": 0, "gamma_ii": 190, "phi_ii": 20, "unusual_input": "is meant"},
            ["are not checked", "unusual input to be meant", "swapped"],
        ),
        (
            "wall",
            {"layers": [["clay", 0.9, 40, 41, 20, 30, 0.5]] * 6, "gamma_base": 19, "unusual_input": "is meant"},
            ["not all fit", "unusual input to be meant", "is not buoyant"],
        ),
    ],
)
def test_doubtful_input_is_named_beside_the_verdict(name, inputs, words):
    sheet = Evaluated(name, **inputs)
    assert sheet.sound and [word for word in words if word not in sheet["warnings"]] == []


@pytest.mark.parametrize("name", TEMPLATES)
def test_both_languages_hold_the_same_numbers(name):
    def numbers(lang):
        sheets = Document(Package.open(template(name, lang))).sheets.values()
        return [{at: value for at, value in sheet.values.items() if not isinstance(value, str)} for sheet in sheets]

    assert numbers("en") == numbers("ru")
    book = values(template(name))
    assert (named(book, "checks_ok").value, named(book, "verdict").value) == (True, "OK")


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("name", TEMPLATES)
def test_what_excel_2016_and_a_printer_need(name, lang):
    document = Document(Package.open(template(name, lang)))
    for sheet in document.sheets.values():
        for formula in sheet.formulas.values():
            parts = formulas.tokens(formula.text)
            assert {
                called for called in map(formulas.called, parts) if called and not called.startswith("GEO_")
            } <= set(EXCEL_2016.split())
            # VBA, and so the add-in's rebinding, can enter no longer an array formula; Excel takes no longer a text.
            assert len(formula.text) <= (255 if formula.area else 8192), formula.text
            assert all(len(part) <= 257 for part in parts)
    assert not [key for _, key in document.names if re.fullmatch(r"[a-z]{1,3}\d+|r\d*c?\d*|c\d*", key)]
    book = openpyxl.load_workbook(template(name, lang))
    assert book.worksheets[0]["K1"].value == f"xlgeo {__version__}" and any(sheet._charts for sheet in book)
    for sheet in (sheet for sheet in book if sheet.sheet_state == "visible"):
        assert sheet.page_setup.paperSize == 9 and sheet.sheet_properties.pageSetUpPr.fitToPage
        # A sheet with no print area prints as far as it is filled.
        assert sheet.print_area or (name, book.index(sheet)) == ("slope", 1)


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_input_has_a_name_and_every_number_validation(name):
    book = openpyxl.load_workbook(template(name))
    covered = set()
    for key, defined in book.defined_names.items():
        if defined.type == "RANGE":
            cells = named(book, key)
            covered |= {
                (c.parent.title, c.coordinate)
                for row in (cells if isinstance(cells, tuple) else [[cells]])
                for c in row
            }
    for sheet in book:
        rules = sheet.data_validations.dataValidation
        for cell in (c for row in sheet.iter_rows() for c in row if not c.protection.locked and c.value is not None):
            assert (sheet.title, cell.coordinate) in covered
            assert isinstance(cell.value, str) or any(cell.coordinate in rule.sqref for rule in rules)


@pytest.mark.parametrize("name", ["bearing", "two-layer"])
def test_the_printed_steps_echo_no_keys(name):
    sheet = values(template(name, "ru"))["Ход расчёта"]
    for key, cell, *_ in sheet.iter_rows():
        if key.value not in (None, "key"):
            assert bool(sheet.row_dimensions[cell.row].hidden) == bool(re.match(r"\w+=", str(cell.value)))
