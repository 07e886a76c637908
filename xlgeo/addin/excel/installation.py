"""Building xlgeo.xlam for this interpreter, and putting it in place."""

import ctypes
import os
import sys
import tempfile
from importlib import metadata
from pathlib import Path

from pyopenvba import ExcelFile

from xlgeo.addin.excel.vba import WORKBOOK, Binding, modules
from xlgeo.language import say
from xlgeo.workbook.files.package import Package, Unusable, pack, write_whole

FILE_NAME = "xlgeo.xlam"
_PROPERTIES = "docProps/core.xml"


def fits_code_page(path: str) -> bool:
    """xlwings' DLL passes the command line in the system's code page."""
    return sys.platform != "win32" or path.encode("mbcs", "replace").decode("mbcs") == path


def _short_path(path: str) -> str:
    """A Windows path by its 8.3 name, which is ASCII, if the drive keeps such names."""
    if sys.platform == "win32":
        buffer = ctypes.create_unicode_buffer(32768)
        if ctypes.windll.kernel32.GetShortPathNameW(path, buffer, len(buffer)):
            return str(buffer.value)
    return path


def this_binding() -> Binding:
    # Not resolved: a virtual environment's interpreter is a link to one that lacks its packages.
    interpreter = Path(sys.executable).absolute()
    if (windowless := interpreter.with_name("pythonw.exe")).exists():
        interpreter = windowless
    path = str(interpreter) if fits_code_page(str(interpreter)) else _short_path(str(interpreter))
    xlwings = metadata.distribution("xlwings")
    dlls = [
        Path(str(file.locate())).resolve()
        for file in xlwings.files or ()
        if file.name.endswith(f"-{xlwings.version}.dll")
    ]
    return Binding(path, str(dlls[0].parent) if dlls else sys.prefix, xlwings.version)


def start_folder(folder: Path | None) -> Path:
    if folder:
        return folder
    if sys.platform != "win32" or "APPDATA" not in os.environ:
        raise Unusable(
            say("the add-in runs only in Excel for Windows; here use xlgeo calc, or name a folder with --dir")
        )
    return Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART")


def build(binding: Binding, lang: str = "en") -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, FILE_NAME)
        with ExcelFile.create_new(path) as file:
            project = file.vba_project()
            project.delete_module("Module1")
            for name, source in modules(binding, lang).items():
                if name == WORKBOOK:
                    file.set_module(name, file.get_module(name) + source.replace("\n", "\r\n"))
                else:
                    project.add_module(name, source.replace("\n", "\r\n"))
            file.save()
        package = Package.open(path)
    # The blank file names the person who made it.
    properties = package.xml(_PROPERTIES)
    for author in properties.iter("{*}creator", "{*}lastModifiedBy"):
        author.text = "xlgeo"
    package.store(_PROPERTIES, properties)
    return pack(package.parts)


def install(folder: Path | None, lang: str) -> str:
    target, binding = start_folder(folder) / FILE_NAME, this_binding()
    if "$(" in binding.interpreter:
        raise Unusable(say('xlwings reads "$(" in a path as a macro; install Python in a folder without it'))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise Unusable(
            say(
                "cannot make the folder {parent} ({strerror}); choose another with --dir",
                parent=target.parent,
                strerror=error.strerror,
            )
        ) from None
    write_whole(target, build(binding, lang))
    step = say("In Excel, add it under File > Options > Add-ins > Go > Browse") if folder else say("Restart Excel")
    return say(
        "Wrote {target}, bound to {interpreter}.\n{step}, then prove it with: xlgeo new self-test",
        target=target,
        interpreter=binding.interpreter,
        step=step,
    )


def uninstall(folder: Path | None) -> str:
    target = start_folder(folder) / FILE_NAME
    try:
        target.unlink()
    except FileNotFoundError:
        return say("There is no {target}: nothing to remove.", target=target)
    except OSError as error:
        raise Unusable(
            say(
                "cannot remove {target} ({strerror}); close Excel and try again", target=target, strerror=error.strerror
            )
        ) from None
    return say("Removed {target}.", target=target)
