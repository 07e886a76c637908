"""Where a table's columns stand in its range: by their header, or with none by their order."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from xlgeo.functions.reading import layout
from xlgeo.functions.reading.cells import Unreadable, is_blank
from xlgeo.functions.reading.fields import Column, Label, Number
from xlgeo.functions.reading.headers import heading, label_rank
from xlgeo.functions.reading.layout import Cell, Source
from xlgeo.functions.reading.quantities import quantity
from xlgeo.functions.reading.rows import Line, holds_value, is_words, take_notes
from xlgeo.functions.reading.words import DESIGN
from xlgeo.solver.outcome import Note

# A header may go on for so many rows under its names.
_ROWS_UNDER_THE_NAMES = 4
# A message has room for so many columns. The rare ones come last.
_MOST_LISTED = 14


def listed(columns: Sequence[Column]) -> str:
    return ", ".join(column.name if column.required else f"[{column.name}]" for column in columns)


def _by_position(lines: list[Line], columns: Sequence[Column], table: str) -> dict[str, int]:
    """Where each column of a table with no header stands."""
    used = [index for index in range(len(lines[0][1])) if not all(is_blank(row[index]) for _, row in lines)]
    required = sum(column.required for column in columns)
    while len(used) > required and all(is_words([row[used[-1]]]) for _, row in lines):
        used.pop()
    if not required <= len(used) <= len(columns):
        raise Unreadable("column_count", table=table, found=len(used), columns=listed(columns))
    # A blank column inside the table may be an optional one left empty: closing it up would shift the rest.
    span = range(used[0], used[-1] + 1)
    if len(span) <= len(columns) and set(span[:required]) <= set(used):
        used = list(span)
    # So may the first, as is the thickness of a single layer with no bottom.
    if not columns[0].required and len(lines[0][1]) == len(columns) and used == list(range(1, len(columns))):
        used.insert(0, 0)
    return {column.name: index for column, index in zip(columns, used, strict=False)}


def _texts(row: Sequence[Any]) -> list[str]:
    return [cell for cell in row if isinstance(cell, str) and not is_blank(cell)]


@dataclass
class Placed:
    """A table whose columns have been found. The columns named in `spare` are of use only if they can be read."""

    table: str
    columns: Sequence[Column]
    lines: list[Line]
    notes: list[Note]
    state: str
    spare: Sequence[str] = ()
    # The cells of the header over each column of the range.
    stacks: list[list[Cell]] = field(default_factory=list)
    # Texts that are no part of the header, such as notes under the table.
    remarks: list[str] = field(default_factory=list)
    # For each column of numbers, the range's column that holds it, or those that hold its forms.
    sources: dict[str, list[Source]] = field(default_factory=dict)
    # For each column of text, the range's columns that may hold it, the surest first.
    labels: dict[str, list[int]] = field(default_factory=dict)
    # Those of them that hold names, not descriptions.
    naming: list[int] = field(default_factory=list)
    # The range's columns whose header is understood, and those of them that are read or are for another limit state.
    understood: set[int] = field(default_factory=set)
    used: set[int] = field(default_factory=set)

    @cached_property
    def vocabulary(self) -> tuple[str, ...]:
        return layout.vocabulary(self.table, self.columns)

    @property
    def holds_soils(self) -> bool:
        return any(quantity(column.name).graded for column in self.columns)

    @property
    def is_a_line(self) -> bool:
        return {column.name for column in self.columns if isinstance(column, Number)} <= {"x", "y"}

    @property
    def number_places(self) -> list[int]:
        return [source.place for sources in self.sources.values() for source in sources]

    @property
    def titles(self) -> list[str]:
        """The remarks, and all that stands over the names."""
        above = (cell.heading.text for cells in self.stacks for cell in cells if cell.above)
        return list(dict.fromkeys([*self.remarks, *above]))

    @property
    def absent(self) -> list[Column]:
        return [c for c in self.columns if c.name not in self.sources | self.labels and c.name not in self.spare]

    @property
    def wanted(self) -> str:
        return listed([column for column in self.columns if column.name not in self.spare][:_MOST_LISTED])

    def require(self) -> None:
        for column in self.absent:
            if column.required:
                raise Unreadable("column_missing", table=self.table, column=column.name, columns=self.wanted)

    def by_order(self, count: int) -> None:
        """The first `count` columns, in their declared order. There may still be a title, and a row of units."""
        if len(self.lines) > 1 and is_words(row := self.lines[0][1]) and sum(not is_blank(c) for c in row) == 1:
            self.remarks += _texts(self.lines.pop(0)[1])
        units: Sequence[Any] = [None] * len(self.lines[0][1])
        if len(self.lines) > 1 and is_words(row := self.lines[0][1]) and layout.continues_header(row, ()):
            units = self.lines.pop(0)[1]
        self.stacks = [[Cell(heading(unit), False, False)] if unit else [] for unit in units]
        self.remarks += take_notes(self.lines, self.table, self.notes)
        for name, index in _by_position(self.lines, self.columns[:count], self.table).items():
            if any(isinstance(column, Label) and column.name == name for column in self.columns):
                self.labels[name] = [index]
            elif any(cell.heading.key for cell in self.stacks[index]):
                raise Unreadable("header_missing", table=self.table, columns=listed(self.columns))
            else:
                self.sources[name] = [Source(index, name, self.stacks[index])]
        self.used = set(self.number_places)

    def by_header(self, start: int, *, turned: bool) -> None:
        """`start` is the index of the line of names."""
        end, last = start + 1, min(len(self.lines), start + 1 + _ROWS_UNDER_THE_NAMES)
        while end < last and layout.continues_header(self.lines[end][1], self.vocabulary):
            end += 1
        head = [row for _, row in self.lines[:end]]
        self.stacks = layout.stack(head, start)
        self.remarks += [text for row in head[:start] if layout.has_numbers(row) for text in _texts(row)]
        self.lines = [line for line in self.lines[end:] if line[1] not in head]
        self.remarks += take_notes(self.lines, self.table, self.notes)
        identified = (layout.identify(at, cells, self.vocabulary) for at, cells in enumerate(self.stacks))
        found = [source for source in identified if source and not (source.doubt and source.name in self.spare)]
        self.understood = {source.place for source in found if not source.doubt}
        for column in self.columns:
            if isinstance(column, Label):
                self._place_label(column, turned=turned)
            else:
                self._place_number(column, found)
        read = {source.name for sources in self.sources.values() for source in sources}
        self.used = {*self.number_places, *(source.place for source in found if source.state and source.name in read)}

    def _place_label(self, column: Label, *, turned: bool) -> None:
        taken = self.understood
        ranked = sorted(
            (rank, at)
            for at, cells in enumerate(self.stacks)
            for cell in cells
            if at not in taken and not cell.shared and (rank := label_rank(cell.heading.text, column.name)) is not None
        )
        # A bare "No." serves only where a name is needed.
        places = list(dict.fromkeys(at for rank, at in ranked if column.required or rank < 3))
        self.naming += [at for rank, at in ranked if rank < 2]
        if turned and not places and column.name in ("name", "soil", "kind"):
            # With soils in columns, their names head the table whatever its corner says.
            full = (at for at in range(min(taken, default=0)) if all(row[at] is not None for _, row in self.lines))
            places = list(full)[:1]
        if column.required and not column.unique and len({at for rank, at in ranked if rank == ranked[0][0]}) > 1:
            raise Unreadable("column_twice", table=self.table, column=column.name)
        if places:
            self.labels[column.name] = places

    def _place_number(self, column: Number, found: list[Source]) -> None:
        def best(name: str) -> Source | None:
            sources = [s for s in found if s.name == name and (name == column.name or self._is_clear(s))]
            return layout.choose(sources, column, self.state, self.table)

        forms = quantity(column.name).forms
        # A density for this limit state goes before a unit weight for another.
        better = any(s.name in forms and s.state == self.state for s in found) and not any(
            s.name == column.name and s.state in (self.state, DESIGN, "") and not s.doubt for s in found
        )
        own = best(f"{self.table} {column.name}") or (None if better else best(column.name))
        if sources := [own] if own else [source for form in forms if (source := best(form))]:
            self.sources[column.name] = sources
        elif column.required and (doubted := [s for s in found if s.name in forms and s.doubt]):
            raise layout.foreign_unit(self.table, column, doubted[0].doubt)

    def _is_clear(self, source: Source) -> bool:
        """Whether a column can stand in for another. One of words, as under "Load", cannot."""
        return not source.doubt and (not self.lines or any(holds_value(row[source.place]) for _, row in self.lines))
