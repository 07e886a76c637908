"""Ranges that hold tables: with or without a header, a title, a units row, blank lines and notes."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xlgeo.functions.reading.cells import Grid, Unreadable, is_blank, looks_numeric, pass_error, quote
from xlgeo.functions.reading.fields import Column, Label
from xlgeo.functions.reading.headers import are_units, bare_name, match_header, spellings, unit_fits
from xlgeo.functions.wording import unit_name
from xlgeo.solver.outcome import Note, Refusal

# A row's number in its range, from 1, and its cells.
Line = tuple[int, Sequence[Any]]
_MAX_HEADING_ROWS = 10
_MAX_WIDTH = 200


@dataclass(frozen=True)
class Record:
    """One row of a table, read."""

    row: int
    values: dict[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]


def cell_place(table: str, row: int, column: str | int) -> Note:
    return Note("table_cell", table=table, row=row, column=column)


def filled_lines(grid: Grid, table: str, limit: int) -> list[Line]:
    """The rows that hold anything. An error cell among them is passed on."""
    lines: list[Line] = []
    for number, row in enumerate(grid, 1):
        if all(cell is None for cell in row) or all(map(is_blank, row)):
            continue
        if len(lines) == limit + _MAX_HEADING_ROWS:
            raise Refusal("too_many_rows", place=table, limit=limit)
        if not all(map(is_blank, row[_MAX_WIDTH:])):
            raise Refusal("too_many_columns", place=table, limit=_MAX_WIDTH)
        for index, cell in enumerate(row[:_MAX_WIDTH], 1):
            if isinstance(cell, str):
                pass_error(cell, cell_place(table, number, index))
        lines.append((number, row[:_MAX_WIDTH]))
    return lines


def _is_words(row: Sequence[Any]) -> bool:
    return not any(map(looks_numeric, row))


def _check_unit(unit: str, text: str, column: Column, table: str) -> None:
    """`text` is the cell that holds the unit."""
    if not isinstance(column, Label) and not unit_fits(unit, column):
        wanted = unit_name(column.unit or "-")
        raise Unreadable("foreign_unit", table=table, column=column.name, found=quote(text), unit=wanted)


def _names(columns: Sequence[Column]) -> str:
    return ", ".join(column.name if column.required else f"[{column.name}]" for column in columns)


def _find_header(lines: list[Line], columns: Sequence[Column]) -> int | None:
    """The index of the line that names most columns, among those above the first number."""
    scores = []
    for _, row in lines[:_MAX_HEADING_ROWS]:
        named = sum(isinstance(cell, str) and match_header(cell, columns) is not None for cell in row)
        if named < 2 and sum(map(looks_numeric, row)) > 1:
            break
        scores.append(named)
    return scores.index(max(scores)) if max(scores, default=0) >= 2 else None


def _by_header(lines: list[Line], columns: Sequence[Column], table: str, warnings: list[Note]) -> dict[str, int]:
    """Where each column stands. `lines` starts at the header, and loses it and its units row."""
    _, header = lines.pop(0)
    found: dict[str, int] = {}
    for index, cell in enumerate(header):
        if isinstance(cell, str) and (match := match_header(cell, columns)):
            column, units = match
            if column.name in found:
                raise Unreadable("column_twice", table=table, column=column.name)
            for unit in units:
                _check_unit(unit, cell, column, table)
            found[column.name] = index
    if lines and _is_words(units_row := lines[0][1]) and are_units([cell for cell in units_row if cell]):
        del lines[0]
        for column in columns:
            if column.name in found:
                unit = units_row[found[column.name]] or ""
                _check_unit(unit, unit, column, table)
    absent = [column for column in columns if column.name not in found]
    for index, cell in enumerate(header):
        if index in found.values() or all(_is_words([row[index]]) for _, row in lines):
            continue
        for column in absent:
            if difflib.get_close_matches(bare_name(str(cell)), spellings(column), cutoff=0.8):
                raise Unreadable("misspelt_column", table=table, found=quote(cell), column=column.name)
        warnings.append(Note("column_ignored", table=table, found=index + 1 if is_blank(cell) else quote(cell)))
    for column in absent:
        if column.required:
            raise Unreadable("column_missing", table=table, column=column.name, columns=_names(columns))
    return found


def _by_position(lines: list[Line], columns: Sequence[Column], table: str) -> dict[str, int]:
    """Where each column of a table with no header stands. `lines` loses a title."""
    if len(lines) > 1 and _is_words(lines[0][1]) and sum(not is_blank(cell) for cell in lines[0][1]) == 1:
        del lines[0]
    used = [index for index in range(len(lines[0][1])) if not all(is_blank(row[index]) for _, row in lines)]
    required = sum(column.required for column in columns)
    while len(used) > required and all(_is_words([row[used[-1]]]) for _, row in lines):
        used.pop()
    if not required <= len(used) <= len(columns):
        raise Unreadable("column_count", table=table, found=len(used), columns=_names(columns))
    # A blank column inside the table may be an optional one left empty: closing it up would shift the rest.
    span = range(used[0], used[-1] + 1)
    if len(span) <= len(columns) and set(span[:required]) <= set(used):
        used = list(span)
    return {column.name: index for column, index in zip(columns, used, strict=False)}


def read_table(
    grid: Grid,
    table: str,
    warnings: list[Note],
    columns: Sequence[Column],
    limit: int,
    *,
    positional: int = 0,
) -> list[Record]:
    """A table's rows. Without a header, the first `positional` columns are taken in their declared order."""
    lines = filled_lines(grid, table, limit)
    if not lines:
        return []
    if (start := _find_header(lines, columns)) is not None:
        del lines[:start]
        where = _by_header(lines, columns, table, warnings)
    elif positional:
        where = _by_position(lines, columns[:positional], table)
    else:
        raise Unreadable("header_missing", table=table, columns=_names(columns))
    lines = [(number, row) for number, row in lines if not all(is_blank(row[index]) for index in where.values())]
    if len(lines) > limit:
        raise Refusal("too_many_rows", place=table, limit=limit)
    records = []
    for number, row in lines:
        cells = {name: row[index] for name, index in where.items()}
        values = {c.name: c.read(cells.get(c.name), cell_place(table, number, c.name), warnings) for c in columns}
        records.append(Record(number, values))
    return records
