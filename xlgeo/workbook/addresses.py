"""Cell addresses and areas. Rows and columns count from 1."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from openpyxl.utils import column_index_from_string, get_column_letter

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_END = re.compile(r"\$?([A-Za-z]{1,3})?\$?(\d{1,7})?")

Position = tuple[int, int]


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area":
        """From "B2", "B2:C9", "B:C" or "2:9". Raises ValueError."""
        ends = [_END.fullmatch(end) for end in text.split(":")]
        if len(ends) > 2 or not all(end and end[0] for end in ends):
            raise ValueError(text)
        rows = [int(end[2]) for end in ends if end and end[2]]
        columns = [column_index_from_string(end[1]) for end in ends if end and end[1]]
        if len(ends) == 1 and not (rows and columns):
            raise ValueError(text)
        rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
        if min(rows) < 1 or max(rows) > LAST_ROW or max(columns) > LAST_COLUMN:
            raise ValueError(text)
        return cls(min(rows), min(columns), max(rows), max(columns))

    @classmethod
    def at(cls, position: Position, rows: int = 1, columns: int = 1) -> "Area":
        return cls(*position, position[0] + rows - 1, position[1] + columns - 1)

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
    return f"{get_column_letter(position[1])}{position[0]}"


def on_sheet(sheet: str, place: object) -> str:
    """An address or area with its sheet, as a formula has it."""
    return f"{sheet}!{place}" if sheet.isidentifier() else "'{}'!{}".format(sheet.replace("'", "''"), place)
