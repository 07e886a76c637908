"""The kinds of input a declaration can ask for. Each knows its help and how to read itself."""

import difflib
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Self

from xlgeo.functions.limits import LARGEST, SMALLEST
from xlgeo.functions.reading.cells import (
    Grid,
    Place,
    Unreadable,
    fold,
    is_blank,
    is_skipped,
    pass_error,
    quote,
    to_grid,
    to_number,
)
from xlgeo.functions.wording import Text, shorten, show, unit_name
from xlgeo.solver.outcome import Note, Refusal


class Remark(Note):
    """How input was understood. It stands in the steps, and is no warning."""


class Proviso(Remark):
    """A doubt that matters only if the call is given one of the inputs `unless`, such as water. Then it is refused."""

    def __init__(self, note: Note, unless: Sequence[str]) -> None:
        super().__init__(note.code, **note.facts)
        self.unless = unless


def settle_provisos(notes: list[Note], given: Mapping[str, object]) -> None:
    """Refuse the first that matters with these inputs, or else drop them all from the notes."""
    for note in notes:
        if isinstance(note, Proviso) and any(given.get(name) is not None for name in note.unless):
            raise Unreadable(note.code, **note.facts)
    notes[:] = [note for note in notes if not isinstance(note, Proviso)]


def nearest(word: str, known: Iterable[str]) -> str:
    return difflib.get_close_matches(word[:60], list(known), n=1, cutoff=0)[0]


@dataclass(frozen=True)
class Number:
    """A number from `low` to `high`. An optional one that is left out takes `default`, which may be None."""

    name: str
    unit: str
    help: Text
    low: float = -LARGEST
    high: float = LARGEST
    required: bool = True
    default: float | None = None
    whole: bool = False
    # Gives a warning for a valid value that looks like a slip.
    doubt: Callable[[Place, float], Note | None] | None = None

    def optional(self, default: float | None = 0.0) -> Self:
        return replace(self, required=False, default=default)

    def within(self, low: float, high: float = LARGEST) -> Self:
        return replace(self, low=low, high=high)

    def measured_in(self, unit: str) -> Self:
        return replace(self, unit=unit)

    def called(self, name: str, en: str, ru: str) -> Self:
        return replace(self, name=name, help=Text(en, ru))

    def allowed(self, found: float = 1.0) -> Note:
        """The valid range in words. The limits of magnitude are named only when `found` is past one."""
        unit = Text(*(f" {name}" if name else "" for name in unit_name(self.unit)))
        if self.high < LARGEST or abs(found) > LARGEST or 0 < found < SMALLEST:
            return Note("from_to", low=float(self.low), high=float(self.high), unit=unit)
        if self.low == SMALLEST:
            return Note("above_zero", unit=unit)
        return Note("at_least", low=float(self.low), unit=unit) if self.low > -LARGEST else Note("any_number")

    def read(self, cell: object, place: Place, warnings: list[Note], *, zero_is_blank: bool = True) -> float | None:
        if is_blank(cell):
            if self.required:
                raise Unreadable("blank", place=place, allowed=self.allowed())
            return self.default
        number = to_number(cell, place)
        if number == 0 and zero_is_blank and not self.required and self.low > 0:
            return self.default
        if not self.low <= number <= self.high:
            raise Refusal("out_of_range", place=place, found=number, allowed=self.allowed(number))
        if self.whole and not number.is_integer():
            raise Refusal("not_whole", place=place, found=number)
        if self.doubt and (note := self.doubt(place, number)):
            warnings.append(note)
        return int(number) if self.whole else number


@lru_cache(maxsize=1024)
def _word(text: str) -> str:
    return "".join(letter for letter in fold(text) if letter.isalnum())


@dataclass(frozen=True)
class Choice:
    """One of a few words. `words` gives each with its other spellings."""

    name: str
    help: Text
    words: Mapping[str, tuple[str, ...]]
    required: bool = False
    default: str | None = None
    unit: str = field(default="", init=False)

    def allowed(self) -> Note:
        return Note("one_of", words=", ".join(self.words))

    def read(self, cell: object, place: Place, warnings: list[Note], *, zero_is_blank: bool = True) -> str | None:
        pass_error(cell, place)
        if is_blank(cell) or (zero_is_blank and is_skipped(cell)):
            if self.required:
                raise Unreadable("blank", place=place, allowed=self.allowed())
            return self.default
        typed = _word(cell) if isinstance(cell, str) else show(cell)
        for word, spellings in self.words.items():
            if typed in {_word(spelling) for spelling in (word, *spellings)}:
                return word
        raise Unreadable("out_of_range", place=place, found=quote(cell), allowed=self.allowed())


@dataclass(frozen=True)
class Label:
    """Free text in a table, such as a soil's name. Of several columns of names, a `unique` one tells rows apart.

    In a `merged` one, a text holds for the blank cells under it too.
    """

    name: str
    required: bool = True
    unique: bool = False
    merged: bool = False
    unit: str = field(default="", init=False)

    def read(self, cell: object, place: Place, warnings: list[Note]) -> str | None:
        pass_error(cell, place)
        if is_blank(cell):
            if self.required:
                raise Unreadable("blank", place=place, allowed=Note("any_name"))
            return None
        return shorten(cell.strip() if isinstance(cell, str) else show(cell))


# A larger range is not worth keeping.
_MOST_KEPT_CELLS = 3000
_PLAIN_CELLS = frozenset({type(None), str, int, float})


@lru_cache(maxsize=64)
def _parsed_once(parse: Callable[..., Any], rows: tuple[Any, ...], place: str, state: tuple[int, ...]) -> Any:
    notes: list[Note] = []
    return parse([list(row) for row in rows], place, notes, *state), notes


def _parsed(parse: Callable[..., Any], grid: Grid, place: str, warnings: list[Note], state: tuple[int, ...]) -> Any:
    """The cells of a sheet share their ranges, so each is read once. Truth values and errors equal other cells."""
    if len(grid) * len(grid[0]) > _MOST_KEPT_CELLS or not {type(c) for row in grid for c in row} <= _PLAIN_CELLS:
        return parse(grid, place, warnings, *state)
    found, notes = _parsed_once(parse, tuple(map(tuple, grid)), place, state)
    warnings += notes
    return copy(found)


@dataclass(frozen=True)
class Range:
    """A whole range. `parse` reads it; `echo` says, a line at a time, how it was understood.

    A table of soils has the `limit_state` that it is read for by default, and its `parse` takes one as well.
    A required range that `may_be_blank` leaves it to the function to judge that.
    """

    name: str
    help: Text
    parse: Callable[..., Any]
    echo: Callable[[Any], list[str]]
    required: bool = True
    zero_is_blank: bool = True
    limit_state: int | None = None
    may_be_blank: bool = False
    unit: str = field(default="", init=False)

    def read(self, raw: object, place: str, warnings: list[Note], limit_state: int | None = None) -> Any:
        """What `parse` makes of the range, or None when it is left out or holds no data."""
        grid = to_grid(raw, place)
        skipped = self.zero_is_blank and len(grid) == len(grid[0]) == 1 and is_skipped(grid[0][0])
        state = (limit_state or self.limit_state,) if self.limit_state else ()
        parsed = None if skipped else _parsed(self.parse, grid, place, warnings, state) or None
        if parsed is None and self.required and not self.may_be_blank:
            raise Unreadable("blank", place=place, allowed=self.help)
        return parsed


Argument = Number | Choice | Range
Option = Number | Choice
Column = Number | Label
