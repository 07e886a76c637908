"""Looking, from outside LibreOffice, for what keeps the extension from working."""

import json
import subprocess
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xlgeo.addin.findings import FAILED, NOTED, PASSED, Finding, check
from xlgeo.addin.libreoffice import environment, installation, packaging
from xlgeo.language import LANGUAGES, say
from xlgeo.workbook.files.package import Unusable

_REINSTALL = say("close LibreOffice and run: xlgeo install --host libreoffice")


def _office() -> Iterator[Finding]:
    try:
        folder = installation.unopkg().parent
    except Unusable as fault:
        yield Finding(FAILED, *str(fault).split("; ", 1))
        return
    yield Finding(PASSED, say("LibreOffice is in {folder}", folder=folder))
    python = any((place / "pythonloader.py").exists() for place in (folder, folder.parent / "Resources"))
    yield check(
        python, say("it can run Python extensions"), say("it cannot run Python extensions"), installation.NEEDS_PYTHON
    )


def _child(command: list[str]) -> Finding:
    try:
        run = subprocess.run(command, input=b'["GEO_KA", [0.0]]\n', capture_output=True, timeout=120, check=False)
        last = (
            (run.stderr if run.returncode else run.stdout).decode(errors="replace").splitlines() or [say("no answer")]
        )[-1]
    except (OSError, subprocess.TimeoutExpired) as error:
        last = str(error)
    cure = say("install xlgeo into a Python with pip, not through PYTHONPATH; then ") + _REINSTALL
    return check(
        last == "1.0",
        say("{command} starts and calculates", command=command[0]),
        say("{command} cannot run xlgeo: {last}", command=command[0], last=last),
        cure,
    )


def _extension(found: Path) -> Iterator[Finding]:
    try:
        files = {name: (found / name).read_bytes() for name in packaging.files("en")}
        command = json.loads(files[packaging.SETTINGS])["command"]
    except (OSError, ValueError, KeyError):
        yield Finding(FAILED, say("the extension in {found} is damaged", found=found), _REINSTALL)
        return
    reason = (
        say("is bound to another Python")
        if command[0] != packaging.command("en")[0]
        else say("is of another version of xlgeo")
    )
    current = any(files == packaging.files(lang) for lang in LANGUAGES)
    yield check(
        current,
        say("the extension matches this installation"),
        say("the extension {reason}", reason=reason),
        _REINSTALL,
    )
    yield _child(command)


def _settings(profile: Path) -> list[str]:
    settings = profile / "user/registrymodifications.xcu"
    return settings.read_text("utf-8", "replace").splitlines() if settings.exists() else []


def _macros_allowed(profile: Path) -> Finding:
    return check(
        not any('"DisableMacrosExecution"' in line and "<value>true" in line for line in _settings(profile)),
        say("the profile does not switch Basic off"),
        say("the profile switches all macros off, and the functions with them"),
        say("set DisableMacrosExecution to false under Tools > Options > Advanced > Open Expert Configuration"),
    )


def _starts_with_the_office(profile: Path) -> Finding:
    own = any("ApplicationEvents" in line and "OnStartApp" in line for line in _settings(profile))
    return check(
        not own,
        say("the profile leaves the event Start Application to the extension"),
        say(
            "the profile has its own setting for the event Start Application, which may keep the extension "
            "from starting"
        ),
        say("have the macro for that event call XlgeoStart.Start.Main, under Tools > Customize > Events"),
        NOTED,
    )


def _python_on_the_path() -> Finding:
    foreign = environment.foreign_to_the_office(installation.unopkg().parent)
    return check(
        not foreign,
        say("the office's Python can start from this terminal"),
        say(
            "started from this terminal, the office takes {foreign} for its Python and has no GEO_ functions",
            foreign=foreign,
        ),
        say("start LibreOffice from the desktop, or run deactivate first"),
        NOTED,
    )


def examine(folder: Path | None, *, asked: bool) -> list[Finding]:
    """Unless this host was `asked` for, its absence is no failure: xlgeo calc needs none."""
    profile, findings = installation.profile(folder), list(_office())
    if found := installation.installed(folder):
        findings += [_python_on_the_path()] if findings[0].status == PASSED else []
        return [*findings, *_extension(found), _macros_allowed(profile), _starts_with_the_office(profile)]
    findings.append(Finding(FAILED, say("{profile} has no xlgeo extension", profile=profile), _REINSTALL))
    if not asked:
        findings = [replace(finding, status=NOTED) if finding.status == FAILED else finding for finding in findings]
    return [*findings, _child(packaging.command("en"))]
