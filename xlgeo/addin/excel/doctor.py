"""Looking, from outside Excel, for what commonly keeps the add-in from working."""

import html
import os
import re
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from pyopenvba import ExcelFile

from xlgeo.addin.excel import installation, vba
from xlgeo.addin.findings import FAILED, NOTED, Finding, check
from xlgeo.language import LANGUAGES, say
from xlgeo.workbook.files.package import Package, Unusable

_REINSTALL = say("close Excel and run: xlgeo install")
# Defender's rule "Block all Office applications from creating child processes".
_CHILD_RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_RULE_KEYS = (
    r"HKLM\SOFTWARE\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules",
    r"HKLM\SOFTWARE\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules",
)
_SECURITY_KEYS = tuple(rf"HKCU\Software\{policy}Microsoft\Office\16.0\Excel\Security" for policy in ("", "Policies\\"))
_PROBE = "from xlgeo.addin.server import dispatch; assert abs(dispatch('GEO_KA', [30.0])[0][0] - 1 / 3) < 1e-9"


def _fault_of(*command: str) -> str:
    """The last line that a Python which fails has to say; nothing if it succeeds."""
    try:
        # xlwings' DLL itself waits two minutes for the server.
        run = subprocess.run(
            [command[0], "-E", "-P", "-X", "utf8", *command[1:]],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=150,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    return (
        (run.stderr.decode(errors="replace").strip().splitlines() or [say("no message")])[-1] if run.returncode else ""
    )


def _com_fault(dll: str, command: str) -> str:
    """In a process of its own, so that the server ends with it, and a broken DLL cannot end the doctor."""
    return _fault_of(sys.executable, "-m", "xlgeo.addin.excel.com_client", dll, command)


@dataclass(frozen=True)
class Machine:
    """`registry` gives a value by its key and name, or None. `com_fault` tries a DLL and a server's command.

    `base_prefix` is the folder of the Python that the environment was made from, and `platform` its build.
    """

    windows: bool
    binding: vba.Binding
    environment: Mapping[str, str]
    registry: Callable[[str, str], object]
    com_fault: Callable[[str, str], str] = _com_fault
    base_prefix: str = ""
    platform: str = "win-amd64"


def _registry(key: str, name: str) -> object:
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        try:
            with winreg.OpenKey(
                winreg.HKEY_LOCAL_MACHINE if hive == "HKLM" else winreg.HKEY_CURRENT_USER, path
            ) as opened:
                return winreg.QueryValueEx(opened, name)[0]
        except OSError:
            pass
    return None


def this_machine() -> Machine:
    return Machine(
        sys.platform == "win32",
        installation.this_binding(),
        os.environ,
        _registry,
        base_prefix=sys.base_prefix,
        platform=sysconfig.get_platform(),
    )


def _python(machine: Machine) -> Finding:
    interpreter = machine.binding.interpreter
    fault = _fault_of(interpreter, "-c", _PROBE)
    cure = say("install xlgeo into this Python with uv or pip, not through PYTHONPATH; then ") + _REINSTALL
    return check(
        not fault,
        say("{interpreter} starts and calculates", interpreter=interpreter),
        say("{interpreter} cannot run xlgeo: {fault}", interpreter=interpreter, fault=fault),
        cure,
    )


def _com(machine: Machine, modules: Mapping[str, str]) -> Finding:
    """One real call, with the DLL and the command that the installed add-in names."""
    command, folder = (vba.text_of(modules.get(vba.SETTINGS, ""), name) for name in ("XlgeoCommand", "XlgeoDllFolder"))
    dll = re.search(rf'"(xlwings{64 if sys.maxsize > 2**32 else 32}-[^"]+)"', modules.get("XlgeoServer", ""))
    if not (command and dll):
        return Finding(FAILED, say("the add-in names no command or DLL to try COM with"), _REINSTALL)
    fault = machine.com_fault(str(Path(folder, dll[1])), command)
    return check(
        not fault,
        say("GEO_KA(30) came back through {dll} and COM, with the add-in's own command", dll=dll[1]),
        say("a call through {dll} and COM failed: {fault}", dll=dll[1], fault=fault),
        say(
            "mend any other fault listed here, then {reinstall}; if it stays, see whether an antivirus blocks"
            " {command}",
            reinstall=_REINSTALL,
            command=command,
        ),
    )


def _add_in(machine: Machine, path: Path) -> list[Finding]:
    untried = [Finding(NOTED, say("COM was not tried, as that takes a sound add-in"))] if machine.windows else []
    if not path.exists():
        return [Finding(FAILED, say("there is no add-in at {path}", path=path), _REINSTALL), *untried]
    try:
        with ExcelFile(path) as file:
            found = {name: source.replace("\r\n", "\n") for name, source in file.vba_modules().items()}
    except Exception:  # A damaged file can fail in the zip, the compound file or the project, each in its own way.
        return [Finding(FAILED, say("{path} is damaged", path=path), _REINSTALL), *untried]
    wanted = [vba.modules(machine.binding, lang) for lang in LANGUAGES]
    stale = [name for name in wanted[0] if not any(found.get(name, "").endswith(each[name]) for each in wanted)]
    reasons = {
        vba.SETTINGS: say("is bound to another Python"),
        "XlgeoServer": say("was built for another version of xlwings"),
    }
    reason = next(
        (text for name, text in reasons.items() if name in stale), say("has the wrappers of another version of xlgeo")
    )
    matches = check(not stale, say("{path} matches this installation", path=path), f"{path} {reason}", _REINSTALL)
    return [matches, _com(machine, found)] if machine.windows else [matches]


def _windows(machine: Machine) -> Iterator[Finding]:
    binding = machine.binding
    folder, version = Path(binding.dll_folder), binding.xlwings_version
    others = ", ".join(sorted(dll.name for dll in folder.glob("xlwings*.dll"))) or "none"
    yield check(
        all((folder / f"xlwings{bits}-{version}.dll").exists() for bits in (32, 64)),
        say("the DLLs of xlwings {version} are in {folder}", version=version, folder=folder),
        say(
            "a DLL of xlwings {version} is missing from {folder} (found: {others})",
            version=version,
            folder=folder,
            others=others,
        ),
        say(
            "close Excel, and in xlgeo's checkout run: py -m uv tool install --reinstall . (with pip: python "
            "-m pip install --force-reinstall --no-deps xlwings=={version}), then xlgeo install",
            version=version,
        ),
    )
    packages = Path(machine.environment.get("LOCALAPPDATA", ""), "Packages")
    yield check(
        not any(packages.glob("Microsoft.Office.Desktop_*")),
        say("Office is not the Microsoft Store's"),
        say('Office is from the Microsoft Store, which gives "Could not activate Python COM server"'),
        say("remove it, and install Office from office.com"),
    )
    yield check(
        machine.platform == "win-amd64",
        say("Python is 64-bit (x64)"),
        say("Python is for {platform}, for which limit analysis has no solver", platform=machine.platform),
        say("install 64-bit (x64) Python from python.org, then xlgeo in it; it serves a 32-bit Excel too"),
    )
    yield check(
        "windowsapps" not in (binding.interpreter + machine.base_prefix).lower(),
        say("Python is not the Microsoft Store's"),
        say("Python is from the Microsoft Store, whose sandbox Excel may not reach"),
        say("install Python from python.org, then xlgeo in it"),
    )
    yield check(
        not any(str(machine.registry(key, _CHILD_RULE)) in ("1", "6") for key in _RULE_KEYS),
        say("no Defender rule against Office's child processes is in the registry"),
        say("Microsoft Defender blocks Office from starting other programs"),
        say(
            "ask your administrator to exclude {interpreter} from the rule {child_rule}",
            interpreter=binding.interpreter,
            child_rule=_CHILD_RULE,
        ),
    )
    yield check(
        not any(
            machine.registry(key, name) == 1
            for key in _SECURITY_KEYS
            for name in ("DisableAllAddins", "RequireAddinSig")
        ),
        say("Excel's settings allow unsigned add-ins"),
        say("Excel is set to disable add-ins, or to require signed ones"),
        say("change it under File > Options > Trust Center > Add-ins, or ask your administrator"),
    )
    yield check(
        installation.fits_code_page(binding.interpreter),
        say("Python's path fits the system's code page"),
        say("Python's path has letters outside the system's code page, and no short name"),
        say("install Python and xlgeo in a folder with Latin letters only"),
    )


def _spelling(path: str) -> str:
    return "/" + path.replace("\\", "/").lstrip("/").lower()


def links(workbook: Path, add_in: Path | None) -> Finding:
    try:
        parts = Package.open(workbook).parts
    except Unusable as fault:
        return Finding(FAILED, f"{workbook}: {fault}")
    relations = b"".join(part for name, part in parts.items() if "externalLinks/_rels" in name).decode(errors="replace")
    targets = [
        unquote(html.unescape(target)).removeprefix("file:///")
        for target in re.findall(r'(?i)Target="([^"]*xlgeo\.xlam)"', relations)
    ]
    # Excel writes either separator, and may leave out the drive or the whole folder.
    own = _spelling(str(add_in.absolute())) if add_in else ""
    foreign = [target for target in targets if not own.endswith(_spelling(target))]
    cure = say("open it with the add-in loaded, choose Don't Update, and save; the add-in rebinds the formulas")
    return check(
        not foreign,
        say("{workbook} links to no other add-in", workbook=workbook),
        say("{workbook} links to {foreign}", workbook=workbook, foreign=", ".join(foreign)),
        cure,
        NOTED,
    )


def examine(machine: Machine, folder: Path | None, workbooks: Sequence[Path] = ()) -> list[Finding]:
    findings = [_python(machine)]
    add_in = installation.start_folder(folder) / installation.FILE_NAME if folder or machine.windows else None
    if add_in:
        findings += _add_in(machine, add_in)
    if machine.windows:
        findings += _windows(machine)
    else:
        findings.append(
            Finding(NOTED, say("this is not Windows, where alone Excel can load the add-in"), say("use xlgeo calc"))
        )
    synced = [path for path in (machine.binding.interpreter, str(add_in)) if "onedrive" in path.lower()]
    cure = say("move it to a local folder, then ") + _REINSTALL
    findings.append(
        check(
            not synced,
            say("neither Python nor the add-in is in OneDrive"),
            say("{synced} is in OneDrive, which may keep files online only", synced=", ".join(synced)),
            cure,
        )
    )
    return findings + [links(workbook, add_in) for workbook in workbooks]
