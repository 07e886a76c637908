"""From installing to uninstalling, in a real LibreOffice."""

import os
import signal
import subprocess
import time
from dataclasses import replace
from pathlib import Path

import pytest

from tests.helpers import ROOT, values, xlgeo
from tests.libreoffice.office import Office
from xlgeo.addin.libreoffice import installation, packaging
from xlgeo.functions.registry import ENTRIES

WALL = ROOT / "templates" / "wall.xlsx"


def soon(holds):
    return any(holds() or time.sleep(0.1) for _ in range(200))


def test_with_no_python_the_user_is_told_and_the_stored_values_stand(user):
    hidden = user.python.rename(user.python.with_name("hidden"))
    try:
        with Office(user) as office:
            office.open(user.copy(WALL))
            assert soon(office.warned) and office.read_only()
            office.save(shown := user.home / "shown.xlsx")
    finally:
        hidden.rename(user.python)
    for stored, seen in zip(values(WALL), values(shown), strict=True):
        for cell in (cell for row in stored for cell in row if cell.value):
            assert seen[cell.coordinate].value in (cell.value, pytest.approx(cell.value)), cell


def test_the_office_starts_from_any_active_environment_and_calculates_in_xlgeos(user):
    subprocess.run([user.python, "-m", "venv", "--without-pip", user.home / "other"], check=True)
    for folder, expected in (("env", pytest.approx(1 / 3)), ("other", ["#NAME?"])):
        with Office(user, PATH=f"{user.home / folder / 'bin'}:/usr/bin:/bin") as office:
            office.open()
            office.enter("A1", "=GEO_KA(30)")
            assert office.value("A1") == expected


def test_after_a_crash_the_child_ends_and_uninstalling_leaves_nothing(user):
    said, status = user.xlgeo("doctor", "--host", "libreoffice")
    assert status == 0 and "matches this installation" in said
    with Office(user) as office:
        office.open(user.copy(WALL))
        assert user.children() and soon(lambda: not office.modified())
        assert user.xlgeo("uninstall")[1] == 2
        office.store_basic()
        parent = Path(f"/proc/{user.children()[0]}/stat").read_text().rpartition(")")[2].split()[1]
        os.kill(int(parent), signal.SIGKILL)
        assert soon(lambda: not user.children())
    assert (user.profile / "user/basic/Standard/xlgeo.xba").exists()
    (user.profile / ".lock").unlink()

    assert user.xlgeo("uninstall")[1] == 0 and "nothing to remove" in user.xlgeo("uninstall")[0]
    with Office(user) as office:
        office.open()
        office.enter("A1", "=GEO_KA(30)")
        office.enter("A2", "=UNKNOWN_FUNCTION(30)")
        assert office.read("A1:A2") == [[["#NAME?"]]] * 2
    left = [path for path in user.profile.rglob("*") if path.is_file() and "backup" not in path.parts]
    assert [path for path in left if b"xlgeo" in bytes(path) + path.read_bytes()] == []
    said, status = user.xlgeo("doctor", "--host", "libreoffice")
    assert status == 1 and "xlgeo install --host libreoffice" in said
    assert user.xlgeo("install")[1] == 0


def test_a_new_declaration_reaches_the_extension_and_the_doctor_asks_for_it(tmp_path, monkeypatch, capsys):
    folder = tmp_path / "user/uno_packages/cache/uno_packages/a.tmp_" / installation.FILE_NAME
    for name, data in packaging.files("ru").items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    kept = ENTRIES["GEO_KA"]
    monkeypatch.setitem(ENTRIES, "GEO_NEW", replace(kept, function=replace(kept.function, name="GEO_NEW")))
    assert b"Function GEO_NEW(" in packaging.files("en")[packaging.WRAPPERS]
    assert xlgeo("doctor", "--host", "libreoffice", "--dir", tmp_path) == 1
    assert "another version of xlgeo" in capsys.readouterr().out


def test_the_basic_library_has_both_of_its_lists():
    """An office with windows shows an error at every start if one is missing. A headless one says nothing."""
    assert {"XlgeoStart/script.xlb", "XlgeoStart/dialog.xlb"} <= packaging.files("en").keys()
