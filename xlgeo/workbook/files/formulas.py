"""Reading the text of a formula: its tokens, its references and its calls."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from xlgeo.workbook.files.addresses import LAST_COLUMN, LAST_ROW, column_letters, column_number

_STRING = r'"(?:[^"]|"")*"'
_QUOTED = r"'(?:[^']|'')*'"
# How Excel and LibreOffice mark a function that lives in an add-in.
_ADD_IN = re.compile(
    rf"({_STRING})|(?:(?:{_QUOTED}|\[[^\]]*\][\w.]*|[\w.:\\/]+\.xla[m]?)!|_xludf\.|_xll\.|@)+(?=GEO_\w+\s*\()|({_QUOTED})",
    re.IGNORECASE,
)
_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?\d{1,7}"
_CELLS = rf"(?:{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[!])"
_SHEET = rf"(?:{_QUOTED}|(?:\[[^\]]+\])?[\w.]+(?::[\w.]+)?|\[\d+\])!"
_BRACKETS = r"\[(?:'.|[^\[\]]|\[(?:'.|[^\]])*\])*\]"
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?"
_TOKEN = re.compile(
    rf"[,()*+\-/=<>&^]|{_STRING}|{_CELLS}#?|(?:{_SHEET})?(?:{_CELLS}#?|(?:[^\W\d]|\\)[\w.\\?]*(?:\(|{_BRACKETS})?|#REF!)"
    rf"|{_NUMBER}|#[A-Z0/_]+[!?]?|{_BRACKETS}|.",
    re.DOTALL,
)
REFERENCE = re.compile(rf"(?P<sheet>{_SHEET})?(?P<cells>{_CELLS})(?P<spill>#?)")
_END = re.compile(r"(\$?)([A-Za-z]+|\d+)")
_EXTERNAL = re.compile(r"'?[^'!]*\[[^\]]+\][^!\[]*!|'?\[\d+\]")
_BARE_NUMBER = re.compile(rf"(?<![\w$.]){_NUMBER}(?![\w:])")
_PREFIX = re.compile(r"^(_XLFN\.|_XLWS\.)+")


def without_add_in(text: str) -> str:
    """A formula with its GEO_ functions bare.

    >>> without_add_in("[1]!GEO_KA(30)+'C:/a b/xlgeo.xlam'!geo_kp(30)")
    'GEO_KA(30)+geo_kp(30)'
    """
    return _ADD_IN.sub(lambda match: match[1] or match[2] or "", text) if "GEO_" in text.upper() else text


def tokens(text: str) -> list[str]:
    """A call's name comes with its opening bracket, and a reference with its sheet.

    >>> tokens("SUM('a b'!A1:INDEX(Soils[[#All],[c]],1E+2))")
    ['SUM(', "'a b'!A1", ':', 'INDEX(', 'Soils[[#All],[c]]', ',', '1E+2', ')', ')']
    """
    return _TOKEN.findall(without_add_in(text))


def called(token: str) -> str:
    """The function that a token calls, or ""."""
    return _PREFIX.sub("", token[:-1].upper()) if token.endswith("(") and token[0] != '"' else ""


def is_geo(function: str) -> bool:
    return function.startswith("GEO_")


def is_external(token: str) -> bool:
    return token[0] != '"' and bool(_EXTERNAL.match(token))


def moved(parts: list[str], rows: int, columns: int) -> str:
    """The formula as it is when copied so far down and to the right. As in a defined name, a sheet's edges join.

    >>> moved(tokens('A1+$B$2+Data!C:$D&"A1"'), 2, 1)
    'B3+$B$2+Data!D:$D&"A1"'
    """

    def end(match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        if match[2].isdigit():
            return str((int(match[2]) + rows - 1) % LAST_ROW + 1)
        return column_letters((column_number(match[2]) + columns - 1) % LAST_COLUMN + 1)

    found = ((part, len(part) > 1 and REFERENCE.fullmatch(part)) for part in parts)
    return "".join((at["sheet"] or "") + _END.sub(end, at["cells"]) + at["spill"] if at else part for part, at in found)


def canonical(text: str) -> str:
    """A formula in a form that is the same whichever program saved it."""
    pieces = re.split(f"({_STRING})", without_add_in(text))
    for index in range(0, len(pieces), 2):
        piece = (
            re.sub(r"[\s']|_XLFN\.", "", pieces[index].upper()).replace("TRUE()", "TRUE").replace("FALSE()", "FALSE")
        )
        pieces[index] = _BARE_NUMBER.sub(lambda match: repr(float(match[0])), piece)
    return "".join(pieces)


@dataclass
class Call:
    """A function's call, or plain brackets or braces, whose `name` is ""."""

    name: str
    opening: str
    arguments: list["Expression"] = field(default_factory=lambda: [[]])

    def __str__(self) -> str:
        return self.opening + ",".join(map(spelled, self.arguments)) + ("}" if self.opening == "{" else ")")


Expression = list[str | Call]


def spelled(expression: Expression) -> str:
    return "".join(map(str, expression))


def parsed(parts: list[str]) -> Expression:
    """Tokens nested by their brackets. Raises ValueError if these do not match."""
    stack = [Call("", "")]
    for token in parts:
        if token == "{" or (token.endswith("(") and token[0] != '"'):
            stack[-1].arguments[-1].append(call := Call(called(token), token))
            stack.append(call)
        elif token in (")", "}") and len(stack) > 1:
            stack.pop()
        elif token == ",":
            stack[-1].arguments.append([])
        else:
            stack[-1].arguments[-1].append(token)
    if len(stack) > 1 or len(stack[0].arguments) > 1 or ")" in stack[0].arguments[0]:
        raise ValueError("unmatched bracket")
    return stack[0].arguments[0]


def calls(expression: Expression) -> Iterator[Call]:
    """Every call, however deep."""
    for part in expression:
        if isinstance(part, Call):
            yield part
            for argument in part.arguments:
                yield from calls(argument)
