"""The last argument of every function: a two-column range, or text such as "kh=0.15; slices=50"."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from xlgeo.functions.reading.cells import Unreadable, fold, is_blank, is_skipped, quote, to_grid
from xlgeo.functions.reading.fields import Option, nearest
from xlgeo.functions.reading.tables import filled_lines
from xlgeo.solver.outcome import Note

_MAX_OPTIONS = 100
_HEADER_VALUES = {"value", "значение"}
# A comma separates options only where a key follows it: elsewhere it is a decimal comma.
_SEPARATOR = re.compile(r"[;\n]|,(?=\s*[^\W\d]\w*\s*=)")


def _from_text(text: str) -> Iterator[tuple[str, Any]]:
    for part in _SEPARATOR.split(text):
        key, equals, value = part.partition("=")
        if equals:
            yield fold(key), value
        elif not is_blank(part):
            raise Unreadable("option_form", found=quote(part))


def option_pairs(raw: object) -> Iterator[tuple[str, Any]]:
    """The keys and unread values that were given."""
    grid = to_grid(list(raw.items()) if isinstance(raw, Mapping) else raw, "options")
    if len(grid) == len(grid[0]) == 1 and is_skipped(grid[0][0]):
        return
    lines = filled_lines(grid, "options", _MAX_OPTIONS)
    used = sorted({index for _, row in lines for index, cell in enumerate(row) if not is_blank(cell)})
    for _, row in lines:
        key, value = [*(row[index] for index in used), None][:2]
        if not isinstance(key, str):
            raise Unreadable("option_form", found=quote(value if key is None else key))
        if "=" in key:
            for cell in row:
                if not is_blank(cell):
                    yield from _from_text(str(cell))
        elif len(grid[0]) == 1:
            raise Unreadable("option_form", found=quote(key))
        elif not (isinstance(value, str) and fold(value) in _HEADER_VALUES):
            yield fold(key), value


def read_options(raw: object, declared: Sequence[Option], warnings: list[Note]) -> dict[str, Any]:
    """Every declared option, with its default where it was not given."""
    known = {option.name: option for option in declared}
    given: dict[str, Any] = {}
    for key, value in option_pairs(raw):
        if key not in known:
            raise Unreadable("option_unknown", found=quote(key), nearest=nearest(key, known), keys=", ".join(known))
        if key in given:
            raise Unreadable("option_twice", key=key)
        given[key] = value
    return {name: option.read(given.get(name), name, warnings, zero_is_blank=False) for name, option in known.items()}
