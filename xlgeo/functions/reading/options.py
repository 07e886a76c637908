"""The last argument of every function: a two-column range, or text such as "kh=0.15; slices=50"."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from xlgeo.functions.reading.cells import Unreadable, fold, is_blank, is_skipped, quote, to_grid
from xlgeo.functions.reading.fields import Option, nearest
from xlgeo.functions.reading.rows import filled_lines
from xlgeo.functions.reading.units import SIZES, size
from xlgeo.functions.wording import unit_name
from xlgeo.solver.outcome import Note

_MAX_OPTIONS = 100
_HEADER_VALUES = {"value", "значение"}
# A comma separates options only where a key follows it: elsewhere it is a decimal comma.
_SEPARATOR = re.compile(r"[;\n]|,(?=\s*[^\W\d]\w*\s*=)")


class Given(NamedTuple):
    """An option as it was typed. `beside` is the cell after its value, which may hold a unit."""

    key: str
    value: Any
    beside: Any = None


def _from_text(text: str) -> Iterator[Given]:
    for part in _SEPARATOR.split(text):
        key, equals, value = part.partition("=")
        if equals:
            yield Given(fold(key), value)
        elif not is_blank(part):
            raise Unreadable("option_form", found=quote(part))


def option_pairs(raw: object) -> Iterator[Given]:
    """The keys and unread values that were given."""
    grid = to_grid(list(raw.items()) if isinstance(raw, Mapping) else raw, "options")
    if len(grid) == len(grid[0]) == 1 and is_skipped(grid[0][0]):
        return
    lines = filled_lines(grid, "options", _MAX_OPTIONS)
    used = sorted({index for _, row in lines for index, cell in enumerate(row) if not is_blank(cell)})
    for _, row in lines:
        key, value, beside = [*(row[index] for index in used), None, None][:3]
        if not isinstance(key, str):
            raise Unreadable("option_form", found=quote(value if key is None else key))
        if "=" in key:
            for cell in row:
                if not is_blank(cell):
                    yield from _from_text(str(cell))
        elif len(grid[0]) == 1:
            raise Unreadable("option_form", found=quote(key))
        elif not (isinstance(value, str) and fold(value) in _HEADER_VALUES):
            yield Given(fold(key), value, beside)


def read_options(raw: object, declared: Sequence[Option], warnings: list[Note]) -> dict[str, Any]:
    """Every declared option, with its default where it was not given."""
    known = {option.name: option for option in declared}
    given: dict[str, Any] = {}
    for key, value, beside in option_pairs(raw):
        if key not in known:
            raise Unreadable("option_unknown", found=quote(key), nearest=nearest(key, known), keys=", ".join(known))
        if key in given:
            raise Unreadable("option_twice", key=key)
        unit = known[key].unit
        if isinstance(beside, str) and unit in SIZES and size(beside, unit) not in (None, 1) and not is_blank(value):
            raise Unreadable("option_unit", key=key, found=quote(beside), unit=unit_name(unit or "-"))
        given[key] = value
    return {name: option.read(given.get(name), name, warnings, zero_is_blank=False) for name, option in known.items()}
