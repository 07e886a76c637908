"""Reading the text of a formula: its calls, its GEO_ functions and their arguments."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

_STRING = r'"(?:[^"]|"")*"'
_QUOTED = r"'(?:[^']|'')*'"
# How Excel and LibreOffice mark a function that lives in an add-in.
_ADD_IN = re.compile(
    rf"({_STRING})|(?:(?:{_QUOTED}|\[[^\]]*\][\w.]*|[\w.:\\/]+\.xla[m]?)!|_xludf\.|_xll\.|@)+(?=GEO_\w+\s*\()|({_QUOTED})",
    re.IGNORECASE,
)
_TOKEN = re.compile(
    rf"{_STRING}|[\w.]+\(|(?:{_QUOTED}|\[(?:[^\[\]]|\[[^\]]*\])*\]|[\w.$:!\\])+?(?=$|[^\w.$:!\\\['])(?!\()#?|.",
    re.DOTALL,
)
_EXTERNAL = re.compile(r"'?[^'!]*\[[^\]]+\][^!\[]*!|'?\[\d+\]")
_NUMBER = re.compile(r"(?<![\w$.])(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?(?![\w:])")
_PREFIX = re.compile(r"^(_XLFN\.|_XLWS\.)+")


def without_add_in(text: str) -> str:
    """A formula with its GEO_ functions bare.

    >>> without_add_in("[1]!GEO_KA(30)+'C:/a b/xlgeo.xlam'!geo_kp(30)")
    'GEO_KA(30)+geo_kp(30)'
    """
    return _ADD_IN.sub(lambda match: match[1] or match[2] or "", text)


def tokens(text: str) -> list[str]:
    """A call's name comes with its opening bracket, and a reference with its sheet."""
    return _TOKEN.findall(without_add_in(text))


def called(token: str) -> str:
    """The function that a token calls, or ""."""
    return _PREFIX.sub("", token[:-1].upper()) if token.endswith("(") and token[0] != '"' else ""


def is_external(token: str) -> bool:
    return token[0] != '"' and bool(_EXTERNAL.match(token))


def canonical(text: str) -> str:
    """A formula in a form that is the same whichever program saved it."""
    pieces = re.split(f"({_STRING})", without_add_in(text))
    for index in range(0, len(pieces), 2):
        piece = (
            re.sub(r"[\s']|_XLFN\.", "", pieces[index].upper()).replace("TRUE()", "TRUE").replace("FALSE()", "FALSE")
        )
        pieces[index] = _NUMBER.sub(lambda match: repr(float(match[0])), piece)
    return "".join(pieces)


@dataclass
class _Open:
    name: str
    opening: str
    arguments: list[str] = field(default_factory=lambda: [""])


def rewrite(parts: list[str], change: Callable[[str, list[str]], str | None]) -> str:
    """The formula with each call replaced by what `change` makes of its name and arguments, unless that is None.

    Raises ValueError if the brackets do not match.
    """
    stack = [_Open("", "")]
    for token in parts:
        if token == "{" or (token.endswith("(") and token[0] != '"'):
            stack.append(_Open(called(token), token))
        elif token in (")", "}"):
            if len(stack) == 1:
                raise ValueError("unmatched bracket")
            call = stack.pop()
            changed = change(call.name, call.arguments) if call.name else None
            stack[-1].arguments[-1] += changed or call.opening + ",".join(call.arguments) + token
        elif token == ",":
            stack[-1].arguments.append("")
        else:
            stack[-1].arguments[-1] += token
    if len(stack) > 1:
        raise ValueError("unmatched bracket")
    return ",".join(stack[0].arguments)
