"""What a title or a note says of a table's columns: their units, and whether their levels are depths."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from xlgeo.functions.reading import words
from xlgeo.functions.reading.cells import fold
from xlgeo.functions.reading.fields import Number
from xlgeo.functions.reading.headers import heading, in_symbols, is_other, named
from xlgeo.functions.reading.units import is_force, is_unit, size

_LONGEST = 600
_VERBS = re.compile(r"\b(is|given|дано|даны|дана|приведен\w*|указан\w*)\b")
# The units of ours that a bare force, as in "all values in tonnes", may speak of.
_WITH_A_FORCE = ("kPa", "kN/m³", "kN/m", "kPa/m")


@lru_cache(maxsize=1024)
def _clauses(text: str) -> tuple[str, ...]:
    """With each unit as its symbol."""
    text = in_symbols(re.sub(r"\bсм\. ?(?=\w)", "", fold(text[:_LONGEST])))
    return tuple(clause.strip() for clause in re.split(r"[;:()]|,(?!\d)|\.(?: |$)", text))


def _units_within(clause: str) -> Iterator[str]:
    """The units anywhere in a clause. After a number, as in "wall 20 ft high", a unit tells of no column."""
    pieces = clause.split()
    for before, piece in zip(["", *pieces], pieces, strict=False):
        if is_unit(piece) and piece not in words.ALSO_WORDS and not before[-1:].isdigit():
            yield piece


def units_said(text: str, name: str, column: Number, names: tuple[str, ...]) -> tuple[list[str], bool]:
    """The units that a text gives the column of the quantity `name`, and whether it may mean another than ours."""
    certain: list[str] = []
    doubtful = False
    subject = ""
    for clause in _clauses(text):
        parts = heading(clause)
        subject = parts.key or subject
        match = named(heading(_VERBS.sub("", clause)).key or subject, names)
        meant = match[0] if match else None
        if meant == "depth" and name.startswith("depth"):
            meant = name
        of_lengths = column.unit == "m" and words.DEPTH.search(subject)
        units = [*parts.units, *_units_within(clause)]
        if fitting := [unit for unit in parts.units if size(unit, column.unit) and (not subject or meant == name)]:
            certain += fitting
        elif meant == name or of_lengths or not (meant or is_other(subject)):
            doubtful |= any(_is_foreign(unit, column) for unit in units) or bool(words.OTHER_UNITS.search(clause))
    return certain, doubtful and column.unit != ""


def _is_foreign(unit: str, column: Number) -> bool:
    may_be_meant = is_force(unit) and unit not in words.ALSO_WORDS and column.unit in _WITH_A_FORCE
    return size(unit, "kN" if may_be_meant else column.unit) not in (None, 1)


def saying_depths(texts: Sequence[str]) -> str | None:
    """The first text that calls a table's values depths. One with a number, as "depth of cut 6 m", does not."""
    for text in texts:
        for clause in _clauses(text):
            if words.DEPTHS_MEANT.search(clause) and not re.search(r"\d", clause) and not words.LEVEL.search(clause):
                return text
    return None
