"""Ranges that hold tables, as people type them and as survey reports print them.

A table is read in three steps: `placing` finds its columns, `unread` accounts for every other cell, and `converting`
turns the columns into numbers in our units.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from xlgeo.functions.reading import converting, layout, unread
from xlgeo.functions.reading.cells import Grid, Unreadable, is_blank
from xlgeo.functions.reading.fields import Column, Label, Number, Remark
from xlgeo.functions.reading.headers import heading
from xlgeo.functions.reading.layout import Cell, Source
from xlgeo.functions.reading.placing import Placed
from xlgeo.functions.reading.rows import MAX_WIDTH, Line, cell_place, filled_lines
from xlgeo.functions.reading.values import own_unit
from xlgeo.solver.outcome import Note, Refusal


@dataclass(frozen=True)
class Record:
    """One row of a table, read. `names` holds all that the row is called, such as a number and a description.

    `units` has the unit in which each value was typed, for a column that takes units of several kinds.
    """

    row: int
    values: dict[str, Any]
    names: tuple[str, ...] = ()
    units: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]


def under_titles(cell: object, titles: Sequence[str], column: Number, table: str, warnings: list[Note]) -> Any:
    """One value, under titles that may state its unit."""
    placed = Placed(table, [column], [(len(titles) + 1, [cell])], warnings, "I")
    placed.stacks = [[Cell(heading(title), False, True) for title in titles]]
    placed.sources[column.name] = [Source(0, column.name, placed.stacks[0])]
    placed.used = {0}
    unread.account_for(placed)
    return converting.numbers(placed, column)[0]


def _turned(lines: list[Line]) -> list[Line]:
    """The columns as rows."""
    columns = enumerate(zip(*(row for _, row in lines), strict=True), 1) if len(lines) <= MAX_WIDTH else iter(())
    return [(number, cells) for number, cells in columns if not all(map(is_blank, cells))]


def _place(placed: Placed, positional: int) -> None:
    columns, vocabulary = placed.columns, placed.vocabulary
    if (start := layout.find_header(placed.lines, columns, vocabulary)) is not None:
        placed.by_header(start, turned=False)
    elif (start := layout.find_header(turned := _turned(placed.lines), columns, vocabulary, turned=True)) is not None:
        placed.lines = turned
        placed.notes.append(Remark("turned", table=placed.table))
        placed.by_header(start, turned=True)
    elif positional:
        placed.by_order(positional)
    else:
        raise Unreadable("header_missing", table=placed.table, columns=placed.wanted)


def _texts(placed: Placed, column: Label) -> list[Any]:
    choices = [[row[at] for _, row in placed.lines] for at in placed.labels.get(column.name, ())]
    distinct = (c for c in choices if not any(map(is_blank, c)) and len(set(map(str, c))) == len(c))
    texts = choices[0] if choices else [None] * len(placed.lines)
    for index in range(1, len(texts)) if column.merged else ():
        texts[index] = texts[index - 1] if is_blank(texts[index]) else texts[index]
    return next(distinct, texts) if column.unique else texts


def _cells(placed: Placed, column: Column) -> list[Any]:
    if isinstance(column, Label):
        return _texts(placed, column)
    if column.name not in placed.spare:
        return converting.numbers(placed, column)
    try:
        return [column.read(cell, placed.table, []) for cell in converting.numbers(placed, column)]
    except Refusal:
        return [None] * len(placed.lines)


def _units(placed: Placed, row: Sequence[Any]) -> dict[str, str]:
    found = {}
    for column in placed.columns:
        if isinstance(column, Number) and "," in column.unit and (sources := placed.sources.get(column.name)):
            stated = converting.units_of(placed, column, sources[0])
            found[column.name] = own_unit(row[sources[0].place]) or "".join(stated[:1])
    return found


def read_table(
    grid: Grid,
    table: str,
    warnings: list[Note],
    columns: Sequence[Column],
    limit: int,
    *,
    positional: int = 0,
    limit_state: int = 1,
    spare: Sequence[str] = (),
    with_gaps: bool = False,
) -> list[Record]:
    """A table's rows, in our units. Without a header, the first `positional` columns are taken in their declared order.

    Where it has values for both limit states, those of `limit_state` are read. The columns named in `spare` are of
    use if they can be read, and are left blank if not. `with_gaps` leaves the caller to judge a blank cell.
    """
    if not (lines := filled_lines(grid, table, limit)):
        return []
    placed = Placed(table, columns, lines, warnings, "I" * limit_state, spare)
    _place(placed, positional)
    others = unread.account_for(placed)
    if len(placed.lines) > limit:
        raise Refusal("too_many_rows", place=table, limit=limit)
    cells = {column.name: _cells(placed, column) for column in columns}
    if "gamma" in placed.sources:
        unread.doubt_buoyant(placed, others, cells["gamma"])

    def value(column: Column, index: int) -> Any:
        cell, place = cells[column.name][index], cell_place(table, placed.lines[index][0], column.name)
        return None if with_gaps and is_blank(cell) else column.read(cell, place, warnings)

    labels = [at for places in placed.labels.values() for at in places]
    records = []
    for index, (number, row) in enumerate(placed.lines):
        values = {column.name: value(column, index) for column in columns}
        names = (Label("name", required=False).read(row[at], table, []) for at in labels if len(labels) > 1)
        records.append(Record(number, values, tuple(filter(None, names)), _units(placed, row)))
    return records
