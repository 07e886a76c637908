"""The rows of a range, and those that are not data: column numbers, captions, notes, totals and means."""

import itertools
import math
import re
from collections.abc import Sequence
from typing import Any

from xlgeo.functions.reading.cells import Grid, Unreadable, fold, is_blank, looks_numeric, pass_error, quote
from xlgeo.functions.reading.words import CAPTION, NOTE, SOIL, SUMMARY, TOTAL
from xlgeo.solver.outcome import Note, Refusal

# A row's number in its range, from 1, and its cells.
Line = tuple[int, Sequence[Any]]

MAX_WIDTH, MAX_HEADING_ROWS = 200, 10
_NUMBER_FIRST = re.compile(r"\s*[-−+]?\d")


def cell_place(table: str, row: int, column: str | int) -> Note:
    return Note("table_cell", table=table, row=row, column=column)


def filled_lines(grid: Grid, table: str, limit: int) -> list[Line]:
    """The rows that hold anything. An error cell among them is passed on."""
    lines: list[Line] = []
    for number, row in enumerate(grid, 1):
        if all(cell is None for cell in row) or all(map(is_blank, row)):
            continue
        if len(lines) == limit + MAX_HEADING_ROWS:
            raise Refusal("too_many_rows", place=table, limit=limit)
        if not all(map(is_blank, row[MAX_WIDTH:])):
            raise Refusal("too_many_columns", place=table, limit=MAX_WIDTH)
        for index, cell in enumerate(row[:MAX_WIDTH], 1):
            if isinstance(cell, str):
                pass_error(cell, cell_place(table, number, index))
        lines.append((number, row[:MAX_WIDTH]))
    return lines


def is_words(row: Sequence[Any]) -> bool:
    return not any(map(looks_numeric, row))


def holds_value(cell: object) -> bool:
    """Whether a cell holds a number, perhaps with something after it."""
    return looks_numeric(cell) or (isinstance(cell, str) and bool(_NUMBER_FIRST.match(cell)))


def is_numbering(row: Sequence[Any]) -> bool:
    """Whether a row numbers the columns: 1, 2, 3 and on, where a few may have been cut out."""
    cells = [str(cell).strip("() ").removesuffix(".0") for cell in row if not is_blank(cell)]
    cells = list(itertools.dropwhile(lambda cell: len(cell) == 1 and cell in "ABАБВ", cells))
    if len(cells) < 3 or not all(cell.isascii() and cell.isdigit() and len(cell) < 4 for cell in cells):
        return False
    numbers = list(map(int, cells))
    rising = all(a < b for a, b in itertools.pairwise(numbers))
    return rising and 1 <= numbers[0] <= 3 and numbers[-1] <= 2 * len(numbers)


def take_notes(lines: list[Line], table: str, warnings: list[Note]) -> list[str]:
    """The notes under a table, which `lines` loses. A soil's name with no values is no note."""
    start = len(lines)
    while start > 1 and is_words(lines[start - 1][1]):
        start -= 1
    for index in range(start, len(lines)):
        texts = [[cell for cell in row if not is_blank(cell)] for _, row in lines[index:]]
        first = fold(texts[0][0])
        sentence = all(len(row) == 1 and len(row[0].split()) > 2 and not SOIL.search(fold(row[0])) for row in texts)
        if NOTE.match(first) or sentence:
            if not NOTE.match(first):
                warnings.append(Note("row_ignored", table=table, row=lines[index][0], found=quote(texts[0][0])))
            del lines[index:]
            return [" ".join(row) for row in texts]
    return []


def sums_up(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether each number of the last row is the sum or the mean of those above it, and not by their being equal."""
    if len(rows) < 3 or not all(type(cell) in (int, float) and abs(cell) < 1e9 for row in rows for cell in row):
        return False
    varied = 0
    for *above, last in zip(*rows, strict=True):
        if not any(math.isclose(last, sum(above) / count, rel_tol=0.005) for count in (1, len(above))):
            return False
        varied += len(set(above)) > 1
    return varied > 1


def letters(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d]+", fold(text)))


def soil_rows(lines: list[Line], first_value: int, labels: Sequence[int], table: str, notes: list[Note]) -> list[Line]:
    """The rows that are soils. A mean says so in a column of names or left of the values, and a total anywhere."""
    kept: list[Line] = []
    summaries: list[Note] = []
    for number, row in lines:
        if is_numbering(row) and len(lines) > 1:
            continue
        texts = [c for c in row if isinstance(c, str) and TOTAL.fullmatch(letters(c))]
        texts += [
            c for i, c in enumerate(row) if isinstance(c, str) and (i <= first_value or i in labels) and c.strip()
        ]
        words = letters(texts[0]) if texts else ""
        note = Note("row_ignored", table=table, row=number, found=quote(texts[0])) if texts else None
        if note and kept and SUMMARY.fullmatch(words):
            summaries.append(note)
        elif note and CAPTION.search(words) and sum(not is_blank(cell) for cell in row) == 1:
            notes.append(note)
        elif summaries:
            raise Unreadable("summary_inside", **summaries[0].facts)
        else:
            kept.append((number, row))
    notes += summaries
    return kept


def refuse_totals(lines: list[Line], numbers: Sequence[int], table: str) -> None:
    """Rows that add up, such as loads, must not hold their own total. "Total traffic" is one only if it is a sum."""

    def is_sum(index: int, at: int) -> bool:
        cells = [row[at] for _, row in lines[: index + 1]]
        *above, last = [cell if type(cell) in (int, float) and abs(cell) < 1e9 else 0 for cell in cells]
        return index > 1 and last != 0 and math.isclose(last, sum(above), rel_tol=0.005)

    for index, (number, row) in enumerate(lines if len(lines) > 1 else ()):
        for cell in (cell for cell in row if isinstance(cell, str) and TOTAL.match(letters(cell))):
            if TOTAL.fullmatch(letters(cell)) or any(is_sum(index, at) for at in numbers):
                raise Unreadable("total_among_rows", table=table, row=number, found=quote(cell))
