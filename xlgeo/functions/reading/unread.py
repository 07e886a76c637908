"""The cells of a table that give no value. None is dropped unseen: if one could change the result, it is refused."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from xlgeo.functions.reading import words
from xlgeo.functions.reading.cells import Unreadable, fold, is_blank, looks_numeric, quote, to_number
from xlgeo.functions.reading.fields import Column, Label, Number, Proviso
from xlgeo.functions.reading.headers import is_other
from xlgeo.functions.reading.layout import Cell, Source, misspelt
from xlgeo.functions.reading.placing import Placed
from xlgeo.functions.reading.quantities import WATER, quantity
from xlgeo.functions.reading.remarks import saying_depths
from xlgeo.functions.reading.rows import Line, holds_value, is_words, refuse_totals, soil_rows, sums_up
from xlgeo.functions.reading.units import G, is_unit, size
from xlgeo.solver.outcome import Note, Refusal

# In kN/m³. No soil is heavier than the first under water. γw is 9.81 or 10, and weights are given to a tenth.
_HEAVIEST_BUOYANT, _SAME_WEIGHT = 13, 0.3


class Unread(NamedTuple):
    """A column of the range from which no number is taken: its place, its header and its cells."""

    place: int
    header: Sequence[Cell]
    cells: Sequence[Any]

    @property
    def title(self) -> str:
        return Source(self.place, "", self.header).title

    @property
    def called(self) -> str | int:
        return quote(self.title) if self.title else self.place + 1

    @property
    def filled(self) -> list[Any]:
        return [cell for cell in self.cells if not is_blank(cell)]

    @property
    def texts(self) -> list[str]:
        return list(dict.fromkeys(cell for cell in self.filled if isinstance(cell, str) and not looks_numeric(cell)))

    @property
    def numbers(self) -> list[float]:
        """Those that can be read."""
        found = []
        for cell in filter(looks_numeric, self.filled):
            try:
                found.append(to_number(cell, ""))
            except Refusal:
                continue
        return found

    @property
    def holds_units(self) -> bool:
        return bool(self.filled) and all(isinstance(cell, str) and is_unit(cell) for cell in self.filled)

    @property
    def numbers_the_rows(self) -> bool:
        return self.numbers == list(range(1, len(self.cells) + 1)) and (len(self.cells) > 2 or not self.place)


def _speaks_of(text: str, column: Column) -> bool:
    hints = quantity(column.name).hints
    return bool(hints and re.search(hints, fold(text)))


def _may_be(unread: Unread, column: Number, *, among_soils: bool) -> bool:
    """Whether an unread column of numbers may hold an optional quantity. Its name, unit or values can rule that out."""
    if not unread.title:
        return unread.place > 0
    if _speaks_of(unread.title, column):
        return True
    own = [cell.heading for cell in unread.header if not (cell.shared and cell.above)]
    title = fold(unread.title)
    is_property = any(is_other(part.first) or is_other(part.key) for part in own)
    known = words.BOOKKEEPING.search(title) or (is_property if among_soils else words.GEOMETRY.search(title))
    scales = [size(unit, column.unit) for part in own for unit in part.units] or [1.0]
    if known or not (usual := quantity(column.name).usual) or not (scale := next(filter(None, scales), None)):
        return False
    return all(usual[0] <= scale * value <= usual[1] for value in unread.numbers)


def _refuse_absent(unread: Sequence[Unread], absent: Sequence[Column], placed: Placed) -> None:
    """Refuse a column of numbers, or a note with a number, that may give one of the optional columns `absent`."""

    def doubt(column: Column, note: Note) -> None:
        if not (matters_with := quantity(column.name).matters_with):
            raise Unreadable(note.code, **note.facts)
        placed.notes.append(Proviso(note, matters_with))

    with_values = [one for one in unread if any(map(holds_value, one.cells)) and not one.numbers_the_rows]
    texts = [*placed.titles, *(text for one in unread for text in one.texts)]
    # The column that a header speaks of is the one to name.
    for column in sorted(absent, key=lambda column: not any(_speaks_of(one.title, column) for one in unread)):
        facts = {"table": placed.table, "column": column.name}
        for one in with_values:
            if isinstance(column, Number) and _may_be(one, column, among_soils=placed.holds_soils):
                doubt(column, Note("column_unread", found=one.called, **facts))
        for text in texts:
            if _speaks_of(text, column) and (isinstance(column, Label) or re.search(r"\d", text)):
                doubt(column, Note("note_unread", found=quote(text), **facts))


def _state(cell: object) -> str:
    """The limit state that a cell names in so many words, or as a confidence."""
    text = fold(str(cell))
    return next((state for state, pattern in words.STATES.items() if pattern.search(text)), "")


def _groups(one: Unread, names: Sequence[Any]) -> list[str]:
    """What sorts the rows into alternatives, if this column does. `names` are the rows' own."""
    labels = [fold(str(cell)).removesuffix(".0") for cell in one.filled]
    title = fold(one.title)
    if words.ALTERNATIVE.match(title) or all(map(words.ALTERNATIVE.match, labels)):
        # A borehole for each soil only says where it was sampled.
        return [] if names and len(set(labels)) == len(one.cells) else labels
    states = list(map(_state, labels))
    repeated = any(is_blank(lower) or lower == upper for upper, lower in pairwise(names))
    if words.STATE_HEADER.search(title) or (repeated and not one.numbers):
        states = [state or words.STATE_SUFFIXES.get(label, "") for state, label in zip(states, labels, strict=True)]
    elif one.numbers:
        return []
    return states if all(states) else []


def _refuse_stacked(columns: Sequence[Unread], names: Sequence[Any], lines: Sequence[Line], table: str) -> None:
    """Refuse a table whose rows are those of several boreholes, cases or limit states."""
    for one in columns:
        if (groups := _groups(one, names)) and len(set(groups)) > 1:
            second = one.filled[next(index for index, group in enumerate(groups) if group != groups[0])]
            raise Unreadable("stacked", table=table, row=lines[list(one.cells).index(second)][0], found=quote(second))


def _refuse_caption(line: Line, table: str) -> None:
    """Refuse a row of words between the values, if it begins another borehole, case or limit state."""
    for cell in line[1]:
        if isinstance(cell, str) and (words.ALTERNATIVE.match(fold(cell)) or _state(cell)):
            raise Unreadable("stacked", table=table, row=line[0], found=quote(cell))


def _keep_values(placed: Placed) -> None:
    """Leave only the rows that give values. The words of the others become remarks."""
    numbers = placed.number_places
    read = numbers + [places[0] for places in placed.labels.values()]
    kept = [line for line in placed.lines if not all(is_blank(line[1][at]) for at in read)]
    for line in (line for line in placed.lines if all(is_blank(line[1][at]) for at in read)):
        placed.remarks += [cell for cell in line[1] if isinstance(cell, str) and not is_blank(cell)]
        if kept and kept[0][0] < line[0] < kept[-1][0] and not placed.is_a_line:
            _refuse_caption(line, placed.table)
    placed.lines = kept
    if placed.holds_soils and numbers:
        placed.lines = soil_rows(kept, min(numbers), placed.naming, placed.table, placed.notes)
        if sums_up([[row[at] for at in numbers] for _, row in placed.lines]):
            *above, (number, last) = placed.lines
            if any(is_blank(last[at]) and not is_blank(above[-1][1][at]) for at in placed.naming):
                raise Unreadable("doubt_summary", table=placed.table, row=number)
            placed.notes.append(Note("doubt_summary", table=placed.table, row=number))
    elif not placed.is_a_line:
        refuse_totals(kept, numbers, placed.table)


def _take_units(one: Unread, placed: Placed) -> None:
    """A column of units is that of the numbers on its left. If they do not fit those, they are remarks."""
    left = [at for at in range(one.place) if any(holds_value(row[at]) for _, row in placed.lines)][-1:]
    owners = [
        (name, source) for name, sources in placed.sources.items() for source in sources if [source.place] == left
    ]
    units = {column.name: column.unit for column in placed.columns}
    if owners and all(size(text, units[owners[0][0]]) for text in one.texts):
        for name, source in owners:
            placed.sources[name][placed.sources[name].index(source)] = source.under(one.texts)
    elif owners or not left:
        placed.remarks += [f"{one.title or '?'} {text}" for text in one.texts]


def _stray_titles(placed: Placed) -> Iterator[str]:
    """Words over the names that are not about the column under them: the cells of a title."""
    units = {source.place: column.unit for column in placed.columns for source in placed.sources.get(column.name, ())}
    labels = {at for places in placed.labels.values() for at in places}
    for at, cells in enumerate(placed.stacks):
        for part in (cell.heading for cell in cells if cell.above):
            is_its_own = at in units and any(size(unit, units[at]) for unit in part.units)
            is_general = part.qualified and not part.key
            if is_general or ((at in units or at in labels) and not is_its_own and part.key):
                yield part.text


def _check_numbers(one: Unread, absent: Sequence[Column], placed: Placed) -> None:
    """An unread column of numbers is warned of, unless it is plainly meant to be read."""
    table, read = placed.table, [source for sources in placed.sources.values() for source in sources]
    if one.place not in placed.understood and (near := misspelt(one.header, absent)):
        raise Unreadable("misspelt_column", table=table, found=one.called, column=near.name)
    if one.title.upper() in ("I", "II", "Н") and any(source.state for source in read):
        raise Unreadable("state_unplaced", table=table, column=one.place + 1, found=one.called)
    if placed.is_a_line and one.header and one.header[-1].heading.key == "z" and len(set(one.numbers)) > 1:
        raise Unreadable("y_or_z", table=table)
    placed.notes.append(Note("column_ignored", table=table, found=one.called))


def _refuse_depths(placed: Placed) -> None:
    """Refuse levels that a title or a note calls depths, unless they are called levels or depths have a column."""
    lowest = (cells[-1] for cells in placed.stacks if cells)
    has_depths = any(words.DEPTH.search(fold(cell.heading.text)) for cell in lowest if not cell.above)
    for name, (source, *_) in placed.sources.items():
        own = " ".join(fold(cell.heading.text) for cell in source.cells if not cell.above)
        in_doubt = quantity(source.name).is_level and name != "h" and not has_depths and not words.LEVEL.search(own)
        if in_doubt and (text := saying_depths(placed.titles)):
            raise Unreadable("depth_for_level", table=placed.table, column=name, found=quote(text))


def doubt_buoyant(placed: Placed, unread: Sequence[Unread], weights: Sequence[Any]) -> None:
    """The functions take γw off a unit weight themselves, so with water a buoyant one must not pass for γ.

    Nor may one beside γ be dropped if it tells of a γsat that the table lacks. `weights` are the γ as read.
    """
    gammas = [weight for weight in weights if type(weight) in (int, float)]
    said = [text for text in (placed.sources["gamma"][0].title, *placed.titles) if words.BUOYANT.search(fold(text))]
    if "gamma_sat" in placed.sources or not gammas:
        return
    if said and min(gammas) < _HEAVIEST_BUOYANT:
        placed.notes.append(Proviso(Note("buoyant_weight", table=placed.table, found=quote(said[0])), WATER))
    for one in (one for one in unread if words.BUOYANT.search(fold(one.title))):
        pairs = ((cell, weight) for cell, weight in zip(one.cells, weights, strict=True) if weight in gammas)
        for cell, gamma in pairs:
            # A density is about a tenth of its unit weight.
            values = [value * (G if value < 1.5 else 1) for value in one._replace(cells=[cell]).numbers]
            if any(value < _HEAVIEST_BUOYANT and abs(gamma - G - value) > _SAME_WEIGHT for value in values):
                placed.notes.append(Proviso(Note("buoyant_weight", table=placed.table, found=one.called), WATER))


def account_for(placed: Placed) -> list[Unread]:
    """Go through every row and column that gives no value, and return those columns."""
    _keep_values(placed)
    placed.remarks += dict.fromkeys(_stray_titles(placed))
    if not placed.lines:
        placed.require()
        return []
    columns = [Unread(at, cells, [row[at] for _, row in placed.lines]) for at, cells in enumerate(placed.stacks)]
    others = [one for one in columns if one.filled and one.place not in placed.used]
    labels = [one for one in columns if one.filled and any(one.place in places for places in placed.labels.values())]
    unread = [one for one in others if one not in labels]
    absent = placed.absent
    for one in unread:
        if not is_words(one.cells):
            _check_numbers(one, absent, placed)
    placed.require()
    _refuse_depths(placed)
    # With no thickness or top, the order of soils says nothing, and a line that is given twice turns back.
    if not placed.is_a_line and (not placed.holds_soils or {"h", "top", "level_top"} & placed.sources.keys()):
        names = [one.cells for one in labels if one.place in placed.naming and placed.holds_soils]
        _refuse_stacked(others, names[-1] if names else (), placed.lines, placed.table)
    _refuse_absent(unread, absent, placed)
    for one in unread:
        if one.holds_units:
            _take_units(one, placed)
        else:
            placed.remarks += [text for text in one.texts if not holds_value(text)]
    return unread
