"""Cell addresses and areas. Rows and columns count from 1."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_END = re.compile(r"\$?([A-Za-z]{1,3})?\$?(\d{1,7})?")
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*", re.IGNORECASE)

Position = tuple[int, int]
# A cell of a workbook, by its sheet's name.
Key = tuple[str, Position]


@cache
def column_number(letters: str) -> int:
    """Raises ValueError.

    >>> column_number("xfd"), column_letters(28)
    (16384, 'AB')
    """
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))


@cache
def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number else ""


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, text: str) -> "Area":
        """From "B2", "B2:C9", "B:C" or "2:9". Raises ValueError."""
        ends = [_END.fullmatch(end) for end in text.split(":")]
        if len(ends) > 2 or not all(end and end[0] for end in ends):
            raise ValueError(text)
        rows = [int(end[2]) for end in ends if end and end[2]]
        columns = [column_number(end[1]) for end in ends if end and end[1]]
        if len(ends) == 1 and not (rows and columns):
            raise ValueError(text)
        rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
        if min(rows) < 1 or max(rows) > LAST_ROW or max(columns) > LAST_COLUMN:
            raise ValueError(text)
        return cls(min(rows), min(columns), max(rows), max(columns))

    @classmethod
    def at(cls, position: Position, rows: int = 1, columns: int = 1) -> "Area":
        return cls(*position, position[0] + rows - 1, position[1] + columns - 1)

    @classmethod
    def around(cls, areas: Iterable["Area"]) -> "Area":
        tops, lefts, bottoms, rights = zip(*areas, strict=True)
        return cls(min(tops), min(lefts), max(bottoms), max(rights))

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.shape[0] * self.shape[1]

    def holds(self, position: Position) -> bool:
        return self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def __str__(self) -> str:
        first, last = address((self.top, self.left)), address((self.bottom, self.right))
        return first if first == last else f"{first}:{last}"


def address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


def on_sheet(sheet: str, place: object) -> str:
    """An address or area with its sheet, as a formula has it."""
    plain = sheet.isidentifier() and not _LIKE_A_CELL.fullmatch(sheet)
    return f"{sheet}!{place}" if plain else "'{}'!{}".format(sheet.replace("'", "''"), place)


def label(key: Key) -> str:
    return on_sheet(key[0], address(key[1]))


def absolute(area: Area) -> str:
    ends = [f"${column_letters(column)}${row}" for row, column in (area[:2], area[2:])]
    return ":".join(dict.fromkeys(ends))
