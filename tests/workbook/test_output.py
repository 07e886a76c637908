"""What `xlgeo calc` does with its output, and says of it."""

import os
import subprocess
import sys

import pytest

from tests.helpers import values, workbook, xlgeo
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package


@pytest.fixture
def book(tmp_path):
    return workbook(tmp_path / "a.xlsx", {"A1": "=GEO_N_FACTORS(30)"})


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_standard_output_is_one_line():
    with open("/dev/full", "w") as full:
        run = subprocess.run(
            [sys.executable, "-m", "xlgeo", "functions"], stdout=full, stderr=subprocess.PIPE, text=True
        )
    assert run.returncode == 2 and run.stderr.count("\n") == 1 and "No space left" in run.stderr


@pytest.mark.parametrize("command", ["calc", "new"])
def test_an_overlong_name_is_one_line(command, book, capsys):
    assert xlgeo(command, book if command == "calc" else "wall", "-o", book.with_name("n" * 300 + ".xlsx")) == 2
    assert capsys.readouterr().err.count("\n") == 1


def test_the_draft_of_a_killed_run_is_removed_but_not_that_of_a_living_one(book):
    killed, living = (book.with_name(f".xlgeo-{pid}.tmp") for pid in (4_000_000, os.getppid()))
    for draft in (killed, living):
        draft.write_bytes(b"PK")
    os.utime(killed, (0, 0))
    assert xlgeo("calc", book) == 0 and (killed.exists(), living.exists()) == (False, True)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"  0\r\nSECTION\r\n  2\r\nHEADER", "DXF"),
        (b"999\nmade by hand\n0\nSECTION\n", "DXF"),
        (b"x;y\n0;25\n", "text file"),
    ],
)
def test_another_kind_of_file_is_named(data, words, tmp_path, capsys):
    (path := tmp_path / "section.dxf").write_bytes(data)
    assert xlgeo("calc", path) == 2 and words in capsys.readouterr().err


def test_replacing_another_workbook_is_said(book, tmp_path, capsys):
    assert xlgeo("calc", book, "-o", book) == 0 and "replaced" not in capsys.readouterr().out
    assert xlgeo("calc", book, "-o", workbook(tmp_path / "b.xlsx", {})) == 0 and "replaced" in capsys.readouterr().out


def test_a_refused_cell_has_its_address(calc):
    cells = {"C4": 3, "D4": 18, "E4": "–", "F4": 0, "C5": 3, "D5": 18, "E5": "–", "F5": 0}
    printed = calc(cells | {"A1": '=GEO_THRUST(C4:F5,"active")', "A2": "=GEO_KA(E5)"})[1]
    assert "(S!E4)" in printed and "(S!E5)" in printed


def test_a_new_table_is_stored_as_one_that_can_grow(book):
    assert xlgeo("calc", book, "-o", book) == 0
    document = Document(Package.open(book))
    assert document.sheets["Sheet"].formulas[1, 1].dynamic and b"XLDAPR" in document.package.parts["xl/metadata.xml"]


def test_any_audit_copy_says_so_in_its_header(book, tmp_path):
    assert xlgeo("calc", "--freeze", book) == 0
    assert values(tmp_path / "a-audit.xlsx").active.oddHeader.center.text.startswith("Audit copy")
