"""Files as Excel and LibreOffice save them, and files that cannot be used."""

import json
import subprocess
import sys
import zipfile
from unittest.mock import DEFAULT, Mock

import formulon
import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from pyopenvba import ExcelFile

from tests.helpers import GROUND, SOIL_HEADER, values, workbook, xlgeo
from xlgeo import udfs as u
from xlgeo.workbook.files.package import MAIN, RELATION, Package, pack

SHEET = "xl/worksheets/sheet1.xml"


def with_cells(path, rows, **more):
    """A workbook whose first sheet is this XML."""
    parts = Package.open(path if path.exists() else workbook(path, {"A1": "shared text"}, "Лист 1")).parts
    path.write_bytes(
        pack(parts | {SHEET: f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'.encode()} | more)
    )
    return path


def recalculated(path):
    assert xlgeo("calc", path, "-o", path) == 0 == xlgeo("check", path)
    return values(path).active


def within_a_gigabyte(path):
    import resource

    return subprocess.run(
        [sys.executable, "-m", "xlgeo", "calc", path],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)),
    )


def test_shared_formulas_and_strings(tmp_path):
    rows = (
        '<row r="1"><c r="A1"><v>20</v></c><c r="B1"><f t="shared" ref="B1:B2" '
        'si="0">GEO_KA(A1)+$A$1</f><v>9</v></c></row>'
    )
    rows += (
        '<row><c><v>30</v></c><c><f t="shared" si="0"/><v>9</v></c><c t="inlineStr"><is><r><t>a</t>'
        '</r><r><t>b</t></r></is></c><c><f>C2&amp;"!"</f></c></row>'
    )
    sheet = recalculated(with_cells(tmp_path / "Расчёт откоса.xlsx", rows))
    assert (sheet["B2"].value, sheet["D2"].value) == (u.GEO_KA(30) + 20, "ab!")


@pytest.mark.parametrize(
    "call",
    [
        "[1]!GEO_KA",
        "geo_ka",
        "_xludf.Geo_Ka",
        r"'C:\Users\Иван Петров\XLSTART\xlgeo.xlam'!GEO_KA",
        "xlgeo.xlam!GEO_KA",
        "'file:///C:/a%20b/xlgeo.xlam'!geo_ka",
    ],
)
def test_an_add_ins_prefix_and_any_letter_case(tmp_path, call):
    path = workbook(tmp_path / "a.xlsx", {"A1": f'={call}(30)+LEN("[1]!GEO_KA(")'})
    assert recalculated(path)["A1"].value == u.GEO_KA(30) + 11
    assert call in openpyxl.load_workbook(path).active["A1"].value


@pytest.mark.parametrize("saved", ["A1:B1", "A1:D2"])
def test_a_spilled_array_takes_its_new_size(tmp_path, saved):
    old = '<c r="B1"><v>9</v></c>' + '<c r="D1"><v>9</v></c>' * (saved == "A1:D2")
    rows = f'<row r="1"><c r="A1" cm="1"><f t="array" ref="{saved}">[1]!GEO_N_FACTORS(30)</f><v>9</v></c>{old}</row>'
    path = with_cells(tmp_path / "a.xlsx", rows + '<row r="4"><c r="A4"><f>SUM(_xlfn.ANCHORARRAY(A1))</f></c></row>')
    sheet = recalculated(path)
    assert [cell.value for cell in sheet[1]][:3] == [12.39, 18.4, 30.14] and sheet["D1"].value is None
    assert sheet["A4"].value == pytest.approx(60.93) and b'cm="1"' in Package.open(path).parts[SHEET]


def test_macros_are_kept_and_an_audit_copy_has_none_and_no_link(tmp_path):
    path = tmp_path / "macros.xlsm"
    with ExcelFile.create_new(path) as file:
        file.set_module("Module1", 'Sub Auto_Open()\r\nRange("A1") = 1\r\nEnd Sub\r\n')
        file.save()
    parts = Package.open(path).parts
    link = (
        f'<Relationship Id="rIdLink" Type="{RELATION}/externalLink" '
        'Target="externalLinks/externalLink1.xml"/></Relationships>'
    )
    changed = {
        "xl/externalLinks/externalLink1.xml": f'<externalLink xmlns="{MAIN}"/>'.encode(),
        "xl/_rels/workbook.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace(b"</Relationships>", link.encode()),
        "xl/workbook.xml": parts["xl/workbook.xml"].replace(
            b"</sheets>", b'</sheets><externalReferences><externalReference r:id="rIdLink"/></externalReferences>'
        ),
    }
    with_cells(path, '<row r="1"><c r="A1"><f>[1]!GEO_KA(30)</f></c><c r="B1"><f>A1*3</f></c></row>', **changed)
    assert xlgeo("calc", path) == 0 and xlgeo("calc", path, "-o", tmp_path / "wrong.xlsx") == 2
    assert Package.open(tmp_path / "macros-calculated.xlsm").parts["xl/vbaProject.bin"] == parts["xl/vbaProject.bin"]
    assert xlgeo("calc", "--freeze", path) == 0
    frozen = Package.open(tmp_path / "macros-audit.xlsx").parts
    everything = " ".join(frozen).encode() + b" ".join(frozen.values())
    assert not [
        word for word in (b"vbaProject", b"macroEnabled", b"externalLink", b"externalRef", b"[1]") if word in everything
    ]
    book = openpyxl.load_workbook(tmp_path / "macros-audit.xlsx")
    assert [cell.value for cell in book.worksheets[0][1]] == [u.GEO_KA(30), "=A1*3"]
    assert [(cell.value, cell.data_type) for cell in book["GEO formulas"][2]][1:] == [("A1", "s"), ("=GEO_KA(30)", "s")]


@pytest.mark.parametrize("name", ["=1+1", "<b>&", '+cmd|"x"', " a_x0041_b\x01"])
def test_a_soils_name_stays_text(tmp_path, name):
    path = workbook(tmp_path / "a.xlsx", {"A6": ArrayFormula("A6:H8", "=GEO_SLICES(A1:B4,D1:G2,{30,52,27})")})
    book = openpyxl.load_workbook(path)
    for row, cells in enumerate(
        ([*GROUND[0], None, *SOIL_HEADER], [*GROUND[1], None, "NAME", 20, 20, 5], *GROUND[2:]), 1
    ):
        for column, value in enumerate(cells, 1):
            book.active.cell(row, column, value)
    book.save(path)
    stored = name.replace("&", "&amp;").replace("<", "&lt;").replace("_x", "_x005F_x").replace("\x01", "_x0001_")
    path.write_bytes(
        pack({key: part.replace(b">NAME<", f">{stored}<".encode()) for key, part in Package.open(path).parts.items()})
    )
    for flags in ((), ("--freeze",)):
        assert xlgeo("calc", path, "-o", tmp_path / "out.xlsx", *flags) == 0 == xlgeo("check", tmp_path / "out.xlsx")
        cell = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]["H7"]
        assert cell.data_type == "s" and cell.value.replace("_x005F", "").replace("_x0001_", "\x01") == name.strip()


def unusable_files(folder):
    good = workbook(folder / "good.xlsx", {"A1": "=1+1"})
    parts, compound = Package.open(good).parts, bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600)
    entities = b'<!DOCTYPE a [<!ENTITY b "c"><!ENTITY d "&b;&b;">]>' + parts[SHEET].split(b"?>")[-1]
    contents = {
        "old.xls": (compound, "save it as .xlsx"),
        "secret.xlsx": (compound + "EncryptedPackage".encode("utf-16-le"), "password"),
        "open.ods": (pack({"mimetype": b"application/vnd.oasis.opendocument.spreadsheet"}), "save it as .xlsx"),
        "cut.xlsx": (good.read_bytes()[:900], "damaged"),
        "empty.xlsx": (b"", "damaged"),
        "other.xlsx": (pack({"a.txt": b"a"}), "damaged"),
        "markup.xlsx": (pack(parts | {SHEET: b"<worksheet"}), "damaged"),
        "number.xlsx": (pack(parts | {SHEET: parts[SHEET].replace(b'r="A1"', b'r="1A"')}), "damaged"),
        "entities.xlsx": (pack(parts | {SHEET: entities}), "XML entities"),
        "wide entities.xlsx": (pack(parts | {SHEET: entities.decode().encode("utf-16")}), "XML entities"),
        "array.xlsx": (
            pack(parts | {SHEET: parts[SHEET].replace(b"<f>", b'<f t="array" ref="A1:XFD1048576">')}),
            "limit",
        ),
    }
    for name, (data, words) in contents.items():
        (folder / name).write_bytes(data)
        yield folder / name, words
    yield from ((folder / "missing.xlsx", "no such file"), (folder, "folder"))


def test_an_unusable_file_gets_one_line_and_nothing_is_overwritten(tmp_path, capsys):
    target = tmp_path / "kept.xlsx"
    target.write_bytes(b"earlier work")
    for path, words in unusable_files(tmp_path):
        assert xlgeo("calc", path, "-o", target) == 2, path.name
        (line,) = capsys.readouterr().err.splitlines()
        assert words in line and target.read_bytes() == b"earlier work"


@pytest.mark.parametrize("owner", ["~$a.xlsx", ".~lock.a.xlsx#"])
def test_a_file_that_is_open_elsewhere_is_not_replaced(tmp_path, capsys, owner):
    path = workbook(tmp_path / "a.xlsx", {"A1": "=1+1"})
    before = path.read_bytes()
    (tmp_path / owner).touch()
    assert (
        xlgeo("calc", path, "-o", path) == 2 and "close it" in capsys.readouterr().err and path.read_bytes() == before
    )


def test_one_bad_file_does_not_stop_a_check(tmp_path, capsys):
    stale = with_cells(tmp_path / "stale.xlsx", '<row r="1"><c r="A1"><f>GEO_KA(30)</f><v>0.3</v></c></row>')
    clean = with_cells(tmp_path / "clean.xlsx", '<row r="1"><c r="A1"><f>1+1</f><v>2</v></c></row>')
    assert (xlgeo("check", clean), xlgeo("check", clean, stale)) == (0, 1)
    assert "'Лист 1'!A1: value: found 0.3, expected 0.3333333333" in capsys.readouterr().out
    assert xlgeo("check", "--json", tmp_path / "missing.xlsx", stale, clean) == 2
    reports = json.loads(capsys.readouterr().out)
    assert [report["status"] for report in reports] == ["unusable", "differences", "clean"]
    assert reports[1]["differences"] == [
        {"cell": "'Лист 1'!A1", "kind": "value", "found": 0.3, "expected": u.GEO_KA(30)}
    ]


def test_many_files_are_checked_at_once_and_reported_in_order(tmp_path, capsys):
    rows = '<row r="1"><c r="A1"><f>1+1</f><v>{}</v></c></row>'
    paths = [with_cells(tmp_path / f"{number}.xlsx", rows.format(number)) for number in range(5)]
    assert xlgeo("check", "--json", *paths) == 1
    assert [report["status"] == "clean" for report in json.loads(capsys.readouterr().out)] == [n == 2 for n in range(5)]


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
def test_a_small_workbook_is_calculated_within_a_gigabyte(tmp_path):
    run = within_a_gigabyte(workbook(tmp_path / "a.xlsx", {"A1": "=GEO_KA(30)*3"}))
    assert run.returncode == 0 and "A1 = 1" in run.stdout, run.stderr


def test_running_out_of_memory_on_one_file_does_not_stop_a_check(tmp_path, capsys, monkeypatch):
    clean = with_cells(tmp_path / "clean.xlsx", '<row r="1"><c r="A1"><f>1+1</f><v>2</v></c></row>')
    trap = formulon.FormulonError(8, _status_name_override="kInternalError")
    monkeypatch.setattr(formulon.Workbook, "load", Mock(wraps=formulon.Workbook.load, side_effect=[trap, DEFAULT]))
    assert xlgeo("check", "--json", clean, clean) == 2
    first, second = json.loads(capsys.readouterr().out)
    assert "out of memory" in first["reason"] and second["status"] == "clean"


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
@pytest.mark.parametrize(
    ("filler", "megabytes", "lie"),
    [(b" ", 1100, False), (b" ", 1100, True), (b"<row/>", 150, False), (b"<row><c><v>1</v></c></row>", 14, False)],
)
def test_a_small_file_that_unpacks_huge_is_refused_within_a_gigabyte(tmp_path, filler, megabytes, lie):
    path = workbook(tmp_path / "bomb.xlsx", {"A1": 1})
    parts = Package.open(path).parts
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in parts.keys() - {SHEET}:
            archive.writestr(name, parts[name])
        with archive.open(SHEET, "w") as sheet:
            sheet.write(f'<worksheet xmlns="{MAIN}"><sheetData>'.encode())
            for _ in range(megabytes):
                sheet.write(filler * (2**20 // len(filler)))
            sheet.write(b"</sheetData></worksheet>")
        if lie:
            archive.getinfo(SHEET).file_size = 1000
    run = within_a_gigabyte(path)
    assert run.returncode == 2 and ("damaged" if lie else "limit") in run.stderr and "Traceback" not in run.stderr
