"""The extension's files: those kept in extension/, with the wrappers and the settings of this installation."""

import json
import sys
from pathlib import Path

from xlgeo import __version__
from xlgeo.addin.libreoffice import worker
from xlgeo.functions.declaration import Entry
from xlgeo.functions.reading.fields import Number, Range
from xlgeo.functions.registry import ENTRIES
from xlgeo.functions.wording import Text

WRAPPERS, SETTINGS, _START = "calls.bas", "settings.json", "XlgeoStart/Start.xba"
_NO_PYTHON = Text(
    "Python cannot start. Workbooks with GEO_ formulas open read-only, with their stored values; a new formula shows "
    '#N/A. Run "xlgeo doctor --host libreoffice" in a terminal.',
    "Не удаётся запустить Python. Книги с формулами GEO_ открываются только для чтения, с сохранёнными значениями; "
    'новая формула покажет #Н/Д. Выполните в терминале "xlgeo doctor --host libreoffice".',
)
_NO_OFFICE_PYTHON = Text(
    "LibreOffice cannot start its own Python, so the GEO_ functions are missing. If you started it from a terminal "
    "with another Python environment active, close it, run deactivate, and start it again.",
    "LibreOffice не может запустить свой Python, поэтому функций GEO_ нет. Если он запущен из терминала с другим "
    "активным окружением Python, закройте его, выполните deactivate и запустите снова.",
)


def command(lang: str) -> list[str]:
    """-E ignores PYTHONPATH, and -P keeps the working folder out of imports.

    The path is not resolved: a virtual environment's interpreter is a link to one that lacks its packages.
    """
    return [str(Path(sys.executable).absolute()), "-E", "-P", "-m", worker.__name__, lang]


def _wrapper(entry: Entry) -> str:
    """The parameters are numbered: Calc shows no help for them, and Basic reserves many words.

    A running macro lets the office take in keys, which it then drops because it is calculating. So that is put off.
    """
    names = [f"p{number}" for number in range(len(entry.parameters))]
    return (
        f"Function {entry.name}({', '.join(f'Optional {name}' for name in names)})\n"
        "    EnableReschedule(False)\n"
        f'    {entry.name} = XlgeoCall("{entry.name}", Array({", ".join(f"XlgeoGiven({name})" for name in names)}))\n'
        "End Function\n"
    )


def _zero_matters(entry: Entry) -> list[int]:
    """The optional arguments for which 0 is not the same as none."""
    numbers = {name: number for number, (name, _) in enumerate(entry.parameters)}
    return [
        numbers[field.name]
        for field in entry.function.all_arguments
        if not field.required
        if (isinstance(field, Range) and not field.zero_is_blank)
        or (isinstance(field, Number) and field.low <= 0 and field.default != 0)
    ]


def files(lang: str) -> dict[str, bytes]:
    folder = Path(__file__).with_name("extension")
    kept = [path for path in sorted(folder.rglob("*.*")) if path.suffix != ".pyc"]
    texts = {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in kept}
    texts[WRAPPERS] = "\n".join([texts[WRAPPERS], *map(_wrapper, ENTRIES.values())])
    texts[_START] = texts[_START].replace("NO_OFFICE_PYTHON", _NO_OFFICE_PYTHON.say(lang))
    texts["description.xml"] = texts["description.xml"].replace("VERSION", __version__)
    settings = {
        "command": command(lang),
        "ready": worker.READY,
        "names": list(ENTRIES),
        "no_python": _NO_PYTHON.say(lang),
    }
    zero_matters = {name: found for name, entry in ENTRIES.items() if (found := _zero_matters(entry))}
    texts[SETTINGS] = json.dumps(settings | {"zero_matters": zero_matters})
    return {name: text.encode() for name, text in texts.items()}
