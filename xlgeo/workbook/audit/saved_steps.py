"""A steps table that an earlier release stored, against today's.

Releases add rows and reword text, so rows are matched by key. Every stored number must still be today's, and none that
the earlier release gave may be missing.
"""

import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from xlgeo.errors import NA
from xlgeo.functions.repeatability import Tolerance
from xlgeo.language import say
from xlgeo.workbook.files.document import Scalar, Table

_KEY, _VALUE, _UNIT = range(3)
_MESSAGES = ("warning", "note", "error")
# How a row of an input table is repeated. A release that adds a column adds a term to it.
_TERMS = re.compile(r"\w+=.*")


class Fault(NamedTuple):
    """`place` is a row and a column of the stored table, from 0. `wording` marks a message that is not today's."""

    place: tuple[int, int]
    found: Scalar
    expected: Scalar
    wording: bool = False


def _text(cell: Scalar) -> Scalar:
    """Spare cells hold empty text, no value, or #N/A where the table was not padded."""
    return "" if cell is None or cell == NA else cell


def _holds(found: Scalar, expected: Scalar, tolerance: Tolerance) -> bool:
    if isinstance(found, str) and isinstance(expected, str) and _TERMS.fullmatch(found):
        todays = expected.split("; ")
        return all(any(tolerance.admits(term, today) for today in todays) for term in found.split("; "))
    return tolerance.admits(found, expected)


def faults(
    stored: Table, todays: Table, room: list[list[Tolerance]], keys_then: set[str], *, whole: bool
) -> Iterator[Fault]:
    """`room` has today's tolerances. Unless the stored table is known to be `whole`, a full one may have been cut."""
    stored = [[_text(cell) for cell in row] for row in stored]
    unmatched = [(row, own[_VALUE]) for row, own in zip(todays, room, strict=True) if row[_KEY]]
    last = max(number for number, row in enumerate(stored) if any(cell != "" for cell in row))
    result_row = next((number for number, row in enumerate(stored) if row[_KEY] in ("result", "error")), 0)
    odd_warnings = []
    for number, row in enumerate(stored[: last + 1]):
        key, value = row[_KEY], row[_VALUE]
        same_key = [(today, tolerance) for today, tolerance in unmatched if today[_KEY] == key]
        if key == "warning" and isinstance(value, str):
            same_key = [(today, tolerance) for today, tolerance in same_key if tolerance.admits(value, today[_VALUE])]
            if not same_key:
                odd_warnings.append(((number, _VALUE), value))
                continue
        if not same_key:
            if any(cell != "" for cell in row) or number < result_row:
                yield Fault((number, _KEY), key or None, say("a row of today's table"))
            continue
        today, tolerance = same_key[0]
        unmatched.remove(same_key[0])
        if not _holds(value, today[_VALUE], tolerance):
            yield Fault((number, _VALUE), value, today[_VALUE], key in _MESSAGES and isinstance(value, str))
        if row[_UNIT : _UNIT + 1] not in ([], [today[_UNIT]]):
            yield Fault((number, _UNIT), row[_UNIT], today[_UNIT])

    cut = not whole and last == len(stored) - 1 and not result_row
    missing = [] if cut else [today for today, _ in unmatched]
    for key, value, *_ in missing:
        # The later lines of an input table are numbered.
        if keys_then.union(("result", "error")) & {key, re.sub(r"_\d+$", "", str(key))}:
            yield Fault((0, _KEY), None, say("a row {key}: {value}", key=key, value=value))
    new_warnings = [today[_VALUE] for today in missing if today[_KEY] == "warning"]
    for old, new in zip_longest(odd_warnings, new_warnings):
        place, found = old or ((0, _KEY), None)
        yield Fault(place, found, new, wording=True)
