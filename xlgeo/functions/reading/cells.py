"""Single cells and bare ranges."""

import datetime
import decimal
import math
import numbers
import re
import unicodedata
from typing import Any

import numpy as np

from xlgeo.errors import ERROR_NUMBERS, NUM, VALUE
from xlgeo.functions.limits import MAX_CELLS
from xlgeo.functions.wording import shorten
from xlgeo.solver.outcome import Note, Refusal

Grid = list[list[Any]]
# An argument's name, or a note that points into a table.
Place = str | Note

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_SIGNS = dict.fromkeys(map(ord, "−–‒‑"), "-") | dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ")
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", re.ASCII)
_LONGEST_NUMBER = 64


class Unreadable(Refusal):
    """Input that cannot be understood."""

    error = VALUE


class ErrorInInput(Unreadable):
    """An error cell, which passes through unchanged."""

    def __init__(self, place: Place, error: str) -> None:
        super().__init__("error_cell", place=place, error=str(error))
        self.error = str(error)


def excel_error(refusal: Refusal) -> str:
    return refusal.error if isinstance(refusal, Unreadable) else NUM


def tidy(text: str) -> str:
    """Text with invisible characters dropped and runs of white space made one space."""
    return " ".join(text.translate(_INVISIBLE).split())


def fold(text: str) -> str:
    """Text as it is compared: letter case, compatibility forms and ё make no difference."""
    return unicodedata.normalize("NFKC", tidy(text)).casefold().replace("ё", "е")


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


def is_range(raw: object) -> bool:
    return isinstance(raw, list | tuple) or (isinstance(raw, np.ndarray) and raw.ndim > 0)


def is_skipped(raw: object) -> bool:
    """Whether this is how some host passes an optional word or range that was left out."""
    return is_blank(raw) or (isinstance(raw, int | float) and not isinstance(raw, bool) and raw == 0)


def quote(cell: object) -> str:
    if isinstance(cell, bool | np.bool_):
        return str(cell).upper()
    return f'"{shorten(tidy(cell), 40)}"' if isinstance(cell, str) else shorten(str(cell), 40)


def pass_error(cell: object, place: Place) -> None:
    if isinstance(cell, str) and cell in ERROR_NUMBERS:
        raise ErrorInInput(place, cell)


def to_grid(raw: Any, place: Place) -> Grid:
    """Any argument as a list of equally long rows. A flat list is one row."""
    if not is_range(raw):
        return [[raw]]
    rows = raw.tolist() if isinstance(raw, np.ndarray) else raw
    if not set(map(type, rows)) <= {list, tuple}:
        nested = sum(map(is_range, rows))
        if 0 < nested < len(rows):
            raise Unreadable("not_a_range", place=place)
        rows = [list(row) for row in rows] if nested else [rows]
    widths = set(map(len, rows))
    width = max(widths, default=0)
    if width * len(rows) > MAX_CELLS:
        raise Refusal("too_many", place=place, found=width * len(rows), limit=MAX_CELLS)
    if width == 0:
        return [[None]]
    return list(rows) if len(widths) == 1 else [[*row, *[None] * (width - len(row))] for row in rows]


def single(raw: object, place: Place) -> Any:
    """The one value of an argument that takes no range."""
    grid = to_grid(raw, place)
    if len(grid) > 1 or len(grid[0]) > 1:
        raise Unreadable("single_value", place=place, rows=len(grid), columns=len(grid[0]))
    return grid[0][0]


def _digits(text: str) -> str:
    return re.sub(r"^([+-]) ", r"\1", tidy(text.translate(_SIGNS)))


def looks_numeric(cell: object) -> bool:
    """Whether a cell is meant as a number, readable or not."""
    if not isinstance(cell, str):
        return cell is not None
    text = _digits(cell)
    return len(text) <= _LONGEST_NUMBER and bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def _parse(cell: str, place: Place) -> float:
    if not looks_numeric(cell):
        raise Unreadable("not_a_number", place=place, found=quote(cell))
    text = _digits(cell)
    if _AMBIGUOUS.fullmatch(text):
        whole, decimal_point = text.replace(",", ""), text.replace(",", ".")
        raise Unreadable("ambiguous_number", place=place, found=quote(cell), whole=whole, decimal=decimal_point)
    if not _PLAIN.fullmatch(text) and (grouped := _GROUPED.fullmatch(text)):
        text = text.replace(grouped[1], "")
    return float(text.replace(",", "."))


def to_number(cell: object, place: Place) -> float:
    """A cell that is not blank as a finite number.

    >>> to_number("−1 200,5", "x")
    -1200.5
    """
    pass_error(cell, place)
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise Unreadable("date_for_number", place=place, found=quote(cell))
    if isinstance(cell, str):
        number = _parse(cell, place)
    elif isinstance(cell, numbers.Real | decimal.Decimal) and not isinstance(cell, bool):
        try:
            number = float(cell)
        except OverflowError:
            raise Unreadable("not_a_number", place=place, found="∞") from None
    else:
        number = math.nan
    if not math.isfinite(number):
        raise Unreadable("not_a_number", place=place, found=quote(cell))
    return number
