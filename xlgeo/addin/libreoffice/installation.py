"""Putting the extension into one user's profile, and taking it out, with the office's own unopkg."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from lxml import etree

from xlgeo.addin.libreoffice import environment, packaging
from xlgeo.language import say
from xlgeo.workbook.files.package import Unusable, pack, write_whole

IDENTIFIER, FILE_NAME = "xlgeo", "xlgeo.oxt"
NEEDS_PYTHON = say(
    "install LibreOffice's Python support (python3-uno on Debian and Ubuntu, libreoffice-pyuno on Fedora)"
)


def unopkg() -> Path:
    """Beside the soffice on the PATH, or where LibreOffice installs itself."""
    folders = [Path(found).resolve().parent for found in map(shutil.which, ("soffice", "libreoffice")) if found]
    folders += [
        Path(os.environ[key], "LibreOffice", "program")
        for key in ("PROGRAMFILES", "PROGRAMFILES(X86)")
        if key in os.environ
    ]
    folders += [root / "Applications/LibreOffice.app/Contents/MacOS" for root in (Path("/"), Path.home())]
    folders += sorted(Path("/opt").glob("libreoffice*/program"), reverse=True)
    for folder in folders:
        if (program := folder / ("unopkg.com" if sys.platform == "win32" else "unopkg")).is_file():
            return program
    raise Unusable(
        say(
            "LibreOffice was not found; install it from libreoffice.org or your system's packages (not as a "
            "snap or flatpak), or put the folder of soffice on the PATH"
        )
    )


def profile(folder: Path | None) -> Path:
    """The folder that holds the profile's `user`."""
    if folder:
        folder = folder.absolute()
        return folder.parent if (folder / "registrymodifications.xcu").exists() else folder
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA", Path.home() / "AppData/Roaming"), "LibreOffice", "4")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/LibreOffice/4"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice", "4")


def installed(folder: Path | None) -> Path | None:
    """Where the office has unpacked the extension."""
    return next(profile(folder).glob(f"user/uno_packages/cache/uno_packages/*/{FILE_NAME}"), None)


def _run(folder: Path | None, *words: str) -> None:
    if sys.platform != "win32" and os.geteuid() == 0:
        raise Unusable(
            say("LibreOffice takes no extension for root; run this as the user who works in Calc, without sudo")
        )
    if (lock := profile(folder) / ".lock").exists():
        raise Unusable(
            say("LibreOffice is running; close it and try again. If it has crashed, delete {lock}", lock=lock)
        )
    command = [str(unopkg()), *words, f"-env:UserInstallation={profile(folder).as_uri()}"]
    try:
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=300, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Unusable(say("cannot run {command} ({error})", command=command[0], error=error)) from None
    if run.returncode:
        answer = " ".join((run.stdout + run.stderr).decode(errors="replace").split())[:300]
        raise Unusable(
            say(
                "LibreOffice's unopkg failed ({answer}); check that {profile} can be written, or {needs_python}",
                answer=answer,
                profile=profile(folder),
                needs_python=NEEDS_PYTHON,
            )
        )


def _remove_wrappers(folder: Path | None) -> None:
    """The extension takes its module out as the office closes, but a crash leaves it in the user's Basic."""
    standard = profile(folder) / "user/basic/Standard"
    if (module := standard / f"{IDENTIFIER}.xba").exists():
        index = etree.parse(standard / "script.xlb", etree.XMLParser(resolve_entities=False))
        for element in list(index.getroot()):
            if IDENTIFIER in element.values():
                index.getroot().remove(element)
        write_whole(standard / "script.xlb", etree.tostring(index, xml_declaration=True, encoding="UTF-8"))
        module.unlink()


def _remove_copies(folder: Path | None) -> None:
    """unopkg leaves what it has unpacked, each copy in a folder NAME_ beside an empty file NAME."""
    for place in ("uno_packages/cache/uno_packages", "extensions/tmp/extensions"):
        for copy in list(profile(folder).glob(f"user/{place}/*_/{FILE_NAME}")):
            shutil.rmtree(copy.parent, ignore_errors=True)
            copy.parent.with_name(copy.parent.name.removesuffix("_")).unlink(missing_ok=True)


def install(folder: Path | None, lang: str) -> str:
    uninstall(folder)
    with tempfile.TemporaryDirectory() as scratch:
        (extension := Path(scratch, FILE_NAME)).write_bytes(pack(packaging.files(lang)))
        _run(folder, "add", "--force", str(extension))
    environment.admit(unopkg().parent)
    return say(
        "Installed the extension in {profile}, bound to {command}.\nStart LibreOffice, then prove it with:"
        " xlgeo new self-test",
        profile=profile(folder),
        command=packaging.command(lang)[0],
    )


def uninstall(folder: Path | None) -> str:
    if found := installed(folder):
        _run(folder, "remove", IDENTIFIER)
        environment.restore()
    _remove_copies(folder)
    _remove_wrappers(folder)
    return (
        say("Removed the extension from {profile}.", profile=profile(folder))
        if found
        else say("{profile} has no xlgeo: nothing to remove.", profile=profile(folder))
    )
