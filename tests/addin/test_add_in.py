"""The built add-in, its installation, the rebinding of formulas, and the doctor."""

import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from pyopenvba import check_file
from pyvbaanalysis import analyze_office_file

from tests.addin.excel import Excel, read_back
from tests.helpers import workbook, xlgeo
from xlgeo.addin.excel import doctor, installation, vba
from xlgeo.addin.findings import FAILED, PASSED
from xlgeo.functions.declaration import Entry
from xlgeo.functions.help import parameter_help
from xlgeo.functions.registry import ENTRIES
from xlgeo.workbook.files.package import Package, pack

BINDING = vba.Binding(r"C:\Мои программы\Python 3\pythonw.exe", r"C:\Мои программы\Python 3", "0.37.8")


@pytest.fixture(scope="module", params=["en", "ru"])
def built(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("add-in") / "xlgeo.xlam"
    path.write_bytes(installation.build(BINDING, request.param))
    return path, request.param


def installed_command(modules):
    return Excel({name: modules[name] for name in (vba.SETTINGS, "XlgeoBridge")}).run("XlgeoCommand")


@pytest.mark.parametrize("built", ["ru"], indirect=True)
def test_the_analyser_finds_nothing(built):
    """The languages differ only in their texts, of which the Russian are the harder to write in VBA."""
    assert not check_file(built[0]).issues and not any(analyze_office_file(built[0]).values())


def test_the_analyser_would_find_a_fault(tmp_path, monkeypatch):
    monkeypatch.setattr(vba, "ENTRIES", {"GEO_NU": ENTRIES["GEO_NU"]})
    sound = vba.functions_module()
    monkeypatch.setattr(vba, "functions_module", lambda: sound.replace("Array(b, length,", "Array(b, lenght,", 1))
    (tmp_path / "broken.xlam").write_bytes(installation.build(BINDING))
    assert "lenght" in str(analyze_office_file(tmp_path / "broken.xlam")[vba.FUNCTIONS])


def test_the_source_is_within_vbas_limits_and_nothing_is_volatile(built):
    for source in read_back(built[0]).values():
        assert source.isascii() and max(map(len, source.splitlines())) <= 1023 and "Volatile" not in source
        assert not re.search(r"( _\r\n.*){25}", source)


def test_help_reaches_excel_in_its_language(built):
    path, lang = built
    modules = read_back(path)
    # The interpreter has no MacroOptions, so its calls go to a procedure that keeps what it is told.
    modules[vba.HELP] = modules[vba.HELP].replace("Application.MacroOptions", "Remember")
    modules["XlgeoSpy"] = (
        "Sub Remember(Macro, Category, ArgumentDescriptions, Description)\n"
        'Debug.Print Macro & "|" & Category & "|" & Description & "|" & Join(ArgumentDescriptions, "|")\nEnd Sub'
    )
    excel = Excel(modules)
    excel.run("XlgeoRegisterAll")
    told = [[name, "xlgeo", entry.summary.say(lang), *parameter_help(entry, lang)] for name, entry in ENTRIES.items()]
    assert excel.app.interpreter.console == ["|".join(parts) for parts in told]


def test_a_new_declaration_reaches_the_add_in(monkeypatch):
    monkeypatch.setitem(ENTRIES, "GEO_NEW", Entry(replace(ENTRIES["GEO_KA"].function, name="GEO_NEW")))
    modules = vba.modules(BINDING, "en")
    assert "Function GEO_NEW(Optional phi, " in modules[vba.FUNCTIONS] and 'Macro:="GEO_NEW"' in modules[vba.HELP]


def test_the_command_is_fixed_and_nothing_reads_a_workbook_for_it(built):
    modules = read_back(built[0])
    assert installed_command(modules) == f'"{BINDING.interpreter}" -E -P -m xlgeo.addin.server $(CLSID)'
    assert 'Lib "xlwings64-0.37.8.dll"' in modules["XlgeoServer"] and "VERSION" not in modules["XlgeoServer"]
    assert not re.search(
        r"GetConfig|ActiveWorkbook|Environ|CurDir|\.Path|FullName|cmd\.exe|Shell", "".join(modules.values())
    )


def test_files_beside_a_workbook_are_not_imported(tmp_path):
    for name in ("xlgeo", "xlwings", "numpy", "sitecustomize"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the folder was imported')")
    flags = BINDING.command.split('" ')[1].split()[:2]
    run = subprocess.run(
        [sys.executable, *flags, "-c", "import xlgeo.addin.server"], cwd=tmp_path, env={"PYTHONPATH": str(tmp_path)}
    )
    assert run.returncode == 0


def test_the_add_in_names_no_person(built):
    properties = Package.open(built[0]).xml("docProps/core.xml")
    assert [author.text for author in properties.iter("{*}creator", "{*}lastModifiedBy")] == ["xlgeo"] * 2


def test_no_condition_is_tested_while_errors_are_ignored():
    """There VBA takes a condition that fails for true, and the interpreter does not."""
    ignoring = re.findall(r"(?s)On Error Resume Next(.*?)\nEnd ", "".join(vba.modules(BINDING, "en").values()))
    assert ignoring and not re.search(r"\b(If|While|Until|For|Select)\b", "".join(ignoring))


def test_install_and_uninstall_touch_one_file(tmp_path, capsys):
    folder = tmp_path / "Мои надстройки" / "XL START"
    assert xlgeo("install", "--dir", folder) == 0
    (folder / "other.xlam").write_text("someone else's")
    assert sys.executable in installed_command(read_back(folder / "xlgeo.xlam"))
    assert xlgeo("doctor", "--dir", folder) == 0
    assert xlgeo("uninstall", "--dir", folder) == xlgeo("uninstall", "--dir", folder) == 0
    assert [path.name for path in folder.iterdir()] == ["other.xlam"]
    assert (
        xlgeo("doctor", "--dir", folder) == 1 and "Cure: close Excel and run: xlgeo install" in capsys.readouterr().out
    )


def test_the_doctor_tries_com_with_what_the_add_in_holds(built):
    tried = []
    other = vba.Binding("no-python", "elsewhere", "0.99")
    machine = doctor.Machine(True, other, {}, lambda key, name: None, lambda *call: tried.append(call) or "refused")
    (finding,) = [finding for finding in doctor.examine(machine, built[0].parent) if "COM" in finding.text]
    assert finding.status == FAILED and finding.text.endswith("refused")
    assert tried == [(str(Path(BINDING.dll_folder, "xlwings64-0.37.8.dll")), BINDING.command)]


@pytest.mark.parametrize(
    ("target", "own"),
    [
        (r"file:///C:\A%20&amp;%20B\XLSTART\xlgeo.xlam", True),
        ("file:///c:/A%20&amp;%20B/XLSTART/xlgeo.xlam", True),
        ("/A%20&amp;%20B/XLSTART/xlgeo.xlam", True),
        ("xlgeo.xlam", True),
        ("START/xlgeo.xlam", False),
        ("file:///C:/Other/XLSTART/xlgeo.xlam", False),
    ],
)
def test_the_doctor_knows_its_own_add_in_however_a_link_spells_it(tmp_path, target, own):
    linked = tmp_path / "linked.xlsx"
    linked.write_bytes(pack({"xl/externalLinks/_rels/externalLink1.xml.rels": f'<a Target="{target}"/>'.encode()}))
    assert (doctor.links(linked, Path(r"C:\A & B\XLSTART\xlgeo.xlam")).status == PASSED) == own


def test_the_doctor_finds_each_common_failure(tmp_path, monkeypatch):
    monkeypatch.setattr(doctor, "_fault_of", cache(doctor._fault_of))
    binding = replace(installation.this_binding(), dll_folder=str(tmp_path))
    for bits in (32, 64):
        (tmp_path / f"xlwings{bits}-{binding.xlwings_version}.dll").touch()
    (tmp_path / "xlgeo.xlam").write_bytes(installation.build(binding, "ru"))
    environment = {"LOCALAPPDATA": str(tmp_path / "local")}
    healthy = doctor.Machine(True, binding, environment, lambda key, name: None, lambda dll, command: "")

    def faults(machine, *workbooks):
        found = [finding for finding in doctor.examine(machine, tmp_path, workbooks) if finding.status != PASSED]
        assert all(finding.cure for finding in found)
        return " ".join(finding.text for finding in found)

    assert faults(healthy) == ""
    upgraded = faults(replace(healthy, binding=replace(binding, xlwings_version="0.99")))
    assert "another version of xlwings" in upgraded and "DLL of xlwings 0.99 is missing" in upgraded
    moved = faults(replace(healthy, binding=replace(binding, interpreter=r"C:\OneDrive\WindowsApps\python.exe")))
    assert all(
        words in moved
        for words in ("cannot run xlgeo", "another Python", "in OneDrive", "Python is from the Microsoft Store")
    )
    (tmp_path / "local" / "Packages" / "Microsoft.Office.Desktop_8wekyb3d8bbwe").mkdir(parents=True)
    linked = workbook(tmp_path / "linked.xlsx", {})
    relation = {"xl/externalLinks/_rels/externalLink1.xml.rels": rb'<a Target="file:///C:\Users\other\xlgeo.xlam"/>'}
    linked.write_bytes(pack(Package.open(linked).parts | relation))
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(ENTRIES, "GEO_NEW", ENTRIES["GEO_KA"])
        locked = faults(replace(healthy, registry=lambda key, name: 1), linked)
    assert all(
        words in locked
        for words in ("Office is from", "Defender blocks", "require signed", "another version of xlgeo", r"Users\other")
    )
