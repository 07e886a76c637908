"""The add-in's VBA: the hand-written modules, and those generated from the declarations and the installation."""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from xlgeo.functions.declaration import Entry
from xlgeo.functions.help import parameter_help
from xlgeo.functions.registry import ENTRIES
from xlgeo.functions.wording import Text, shorten

FUNCTIONS, HELP, SETTINGS, WORKBOOK = "XlgeoFunctions", "XlgeoHelp", "XlgeoSettings", "ThisWorkbook"
_HAND_WRITTEN = ("XlgeoBridge", "XlgeoServer", "XlgeoRebind", "XlgeoWizard")
# Characters of text to a line, which may hold 1,023 once each is coded in five.
_PIECE = 150
_GENERATED = "' Generated from the function declarations. Do not edit."

_NO_PYTHON = Text(
    'xlgeo cannot reach Python, so GEO_ cells show #N/A. Run "xlgeo doctor" in a terminal and follow its advice. '
    "Then restart Excel, or press Alt+F8 and run XlgeoRetry.",
    'xlgeo не может обратиться к Python, поэтому ячейки GEO_ показывают #Н/Д. Выполните в терминале "xlgeo doctor" и '
    "последуйте его совету. Затем перезапустите Excel или нажмите Alt+F8 и выполните XlgeoRetry.",
)
_NOT_REBOUND = Text(
    "Some GEO_ formulas in this workbook could not be bound to your add-in. If a sheet is protected, unprotect it, "
    "save, and open the workbook again. Otherwise enter each cell that shows #NAME? again.",
    "Некоторые формулы GEO_ в этой книге не удалось связать с вашей надстройкой. Если лист защищён, снимите защиту, "
    "сохраните и откройте книгу снова. Иначе введите заново каждую ячейку с #ИМЯ?.",
)


@dataclass(frozen=True)
class Binding:
    """What ties an add-in to one installation."""

    interpreter: str
    dll_folder: str
    xlwings_version: str

    @property
    def command(self) -> str:
        """No shell, and a full path. -E ignores PYTHONPATH, and -P keeps the working folder out of imports."""
        return f'"{self.interpreter}" -E -P -m xlgeo.addin.server $(CLSID)'


def literal(text: str) -> str:
    """A VBA expression in ASCII for any text.

    >>> print(literal("γ = 18"))
    XlgeoText("~03B3 = 18")
    """

    def coded(piece: str) -> str:
        units = memoryview(piece.encode("utf-16-le")).cast("H")
        return "".join(chr(unit) if 32 <= unit < 126 else f"~{unit:04X}" for unit in units).replace('"', '""')

    pieces = [f'"{coded(text[start : start + _PIECE])}"' for start in range(0, len(text) or 1, _PIECE)]
    joined = " & _\n        ".join(pieces)
    return f"XlgeoText({joined})" if "~" in joined else joined


def text_of(source: str, name: str) -> str:
    """What a function that `_text_function` wrote returns; nothing if the module's source has no such function.

    >>> text_of(_text_function("Path", '"C:/Щи~1"'), "Path")
    '"C:/Щи~1"'
    """
    body = re.search(rf"(?ms)^    {name} = (.*?)^End Function", source)
    coded = "".join(re.findall(r'"((?:[^"]|"")*)"', body[1] if body else "")).replace('""', '"')
    units = re.sub(r"~([0-9A-F]{4})", lambda code: chr(int(code[1], 16)), coded)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def _module(name: str, comment: str, blocks: list[str], *, private: bool = True) -> str:
    options = "Option Explicit" + "\nOption Private Module" * private
    return "\n\n".join([f'Attribute VB_Name = "{name}"\n{comment}\n{options}', *blocks]) + "\n"


def _text_function(name: str, text: str) -> str:
    return f"Public Function {name}() As String\n    {name} = {literal(text)}\nEnd Function"


def _wrapper(entry: Entry) -> str:
    """Every parameter is optional, so that a missing one is explained by the function, not refused by Excel."""
    names = [name for name, _ in entry.parameters]
    declared = " _\n        ".join(textwrap.wrap(", ".join(f"Optional~{name}" for name in names), 90)).replace("~", " ")
    return (
        f"Public Function {entry.name}({declared})\n"
        f'    {entry.name} = XlgeoCall("{entry.name}", Array({", ".join(names)}))\n'
        "End Function"
    )


def functions_module() -> str:
    retry = "Public Sub XlgeoRetry()\n    XlgeoForgetFailure\n    Application.CalculateFull\nEnd Sub"
    return _module(FUNCTIONS, _GENERATED, [*map(_wrapper, ENTRIES.values()), retry], private=False)


def _registration(entry: Entry, lang: str) -> str:
    """One procedure a function, as VBA limits a procedure's size."""
    helps = parameter_help(entry, lang)
    lines = [f"Private Sub Register_{entry.name}()", f"    Dim texts(0 To {len(helps) - 1}) As String"]
    lines += [f"    texts({index}) = {literal(text)}" for index, text in enumerate(helps)]
    lines.append(
        f'    Application.MacroOptions Macro:="{entry.name}", Category:="xlgeo", ArgumentDescriptions:=texts, _'
    )
    return "\n".join([*lines, f"        Description:={literal(shorten(entry.summary.say(lang)))}", "End Sub"])


def help_module(lang: str) -> str:
    # One refusal must not cost the later functions their help.
    lines = ["On Error Resume Next", *(f"Register_{name}" for name in ENTRIES)]
    register_all = "\n".join(["Public Sub XlgeoRegisterAll()", *(f"    {line}" for line in lines), "End Sub"])
    texts = {"Names": f" {' '.join(ENTRIES)} ", "NoPython": _NO_PYTHON.say(lang), "NotRebound": _NOT_REBOUND.say(lang)}
    blocks = [_text_function(f"Xlgeo{name}", text) for name, text in (texts | {"Language": lang}).items()]
    return _module(
        HELP, _GENERATED, [*blocks, register_all, *(_registration(entry, lang) for entry in ENTRIES.values())]
    )


def _hand_written(file: str) -> str:
    """From the package, or from the top of a checkout."""
    folder = Path(__file__).with_name("vba_modules")
    return ((folder if folder.is_dir() else Path(__file__).parents[3] / "vba") / file).read_text("ascii")


def modules(binding: Binding, lang: str) -> dict[str, str]:
    """The source of each module of the add-in."""
    found = {
        name: _hand_written(f"{name}.bas").replace("-VERSION.dll", f"-{binding.xlwings_version}.dll")
        for name in _HAND_WRITTEN
    }
    settings = [_text_function("XlgeoCommand", binding.command), _text_function("XlgeoDllFolder", binding.dll_folder)]
    found[SETTINGS] = _module(SETTINGS, "' Written by xlgeo install.", settings)
    return found | {FUNCTIONS: functions_module(), HELP: help_module(lang), WORKBOOK: _hand_written(f"{WORKBOOK}.cls")}
