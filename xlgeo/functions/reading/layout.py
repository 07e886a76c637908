"""A header of one or more rows: which column holds what, for which limit state, and in which unit."""

import difflib
import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple, Self

from xlgeo.functions.reading.cells import Unreadable, fold, is_blank, looks_numeric, quote
from xlgeo.functions.reading.fields import Column, Label, Number
from xlgeo.functions.reading.headers import Heading, heading, is_other, label_rank, named, spellings
from xlgeo.functions.reading.quantities import MODULUS_LETTERS, QUANTITIES, quantity
from xlgeo.functions.reading.remarks import units_said
from xlgeo.functions.reading.rows import MAX_HEADING_ROWS, Line, holds_value
from xlgeo.functions.reading.units import DASHES, size
from xlgeo.functions.reading.words import DESIGN, NORMATIVE
from xlgeo.functions.wording import unit_name

_CONFIDENCES = (0.85, 0.9, 0.95, 0.98)


class Cell(NamedTuple):
    """A cell over a column. It is `shared` if it is a title or was merged from the left, `above` if over the names."""

    heading: Heading
    shared: bool
    above: bool


class Source(NamedTuple):
    """A column of the range that holds the quantity `name`. `doubt` is a cell over it that is not understood."""

    place: int
    name: str
    cells: Sequence[Cell]
    state: str = ""
    qualified: bool = False
    doubt: str = ""

    @property
    def title(self) -> str:
        return " ".join(c.heading.text for c in self.cells if not (c.shared and c.above and c.heading.key))

    def under(self, units: Sequence[str]) -> Self:
        """The same column, as if its header had these units too."""
        return self._replace(cells=[*self.cells, *(Cell(heading(unit), False, False) for unit in units)])


def vocabulary(table: str, columns: Sequence[Column]) -> tuple[str, ...]:
    """The quantities that a table's header may name."""
    names = [column.name for column in columns if isinstance(column, Number)]
    # Thicknesses and depths are known in every table of soils, lest the depth of a top pass for its level.
    names += ["h"] * any(quantity(name).graded for name in names)
    names += [f"{table} {name}" for name in names if f"{table} {name}" in QUANTITIES]
    return tuple(dict.fromkeys((*names, *(form for name in names for form in quantity(name).forms))))


def _count_named(row: Sequence[Any], names: tuple[str, ...], labels: Sequence[str]) -> int:
    found = set()
    for cell in row:
        if isinstance(cell, str) and not holds_value(cell):
            parts = heading(cell)
            if match := named(parts.key, names) or named(parts.first, names):
                found.add(match[0])
            else:
                found |= {label for label in labels if label_rank(cell, label) is not None}
    return len(found)


def _is_title(row: Sequence[Any]) -> bool:
    """Whether each number of a row follows its own words, as in: Borehole, 12, ground level, 145.2."""
    cells = [cell for cell in row if not is_blank(cell)]
    return not any(looks_numeric(a) and looks_numeric(b) for a, b in pairwise([0, *cells]))


def find_header(
    lines: list[Line], columns: Sequence[Column], names: tuple[str, ...], *, turned: bool = False
) -> int | None:
    """The index of the line that names most columns, among those above the first numbers."""
    labels = [column.name for column in columns if isinstance(column, Label)]
    scores: list[int] = []
    for _, row in lines[:MAX_HEADING_ROWS]:
        count = _count_named(row, names, () if turned else labels)
        is_data = sum(map(looks_numeric, row)) > 1 and not _is_title(row)
        if is_data and (max(scores, default=0) >= count > 1 or (count < 2 and not turned)):
            break
        scores.append(count)
    return scores.index(max(scores)) if max(scores, default=0) >= 2 else None


def _text(cell: object) -> str:
    return cell if isinstance(cell, str) else str(cell) if cell in _CONFIDENCES else ""


def continues_header(row: Sequence[Any], names: tuple[str, ...]) -> bool:
    """Whether a row under the names holds units, symbols or limit states."""
    graded = any(quantity(name).graded for name in names)
    if any(holds_value(cell) and not (graded and heading(_text(cell)).state) for cell in row):
        return False
    parts = [heading(_text(cell)) for cell in row if not is_blank(cell)]
    joined = (named(prefix + part.key, names) for part in parts if part.key for prefix in ("", "depth"))
    return (
        any(part.units or ((part.state or part.qualified) and not part.key) for part in parts)
        or all(part.text in DASHES for part in parts)
        or any(joined)
    )


def has_numbers(row: Sequence[Any]) -> bool:
    """Whether a row over the names is a title with numbers, and heads no column."""
    return any(looks_numeric(cell) and not heading(_text(cell)).state for cell in row)


def stack(rows: Sequence[Sequence[Any]], names_row: int) -> list[list[Cell]]:
    """The cells over each column, from the top down. A merged cell has its text at the left, and blanks after it."""
    width = len(rows[0])
    stacks: list[list[Cell]] = [[] for _ in range(width)]
    walls: set[int] = set()
    for level, row in enumerate(rows):
        above = level < names_row
        if above and has_numbers(row):
            continue
        filled = [index for index, cell in enumerate(row) if not is_blank(cell)]
        title = above and len(filled) == 1
        spreading = None
        for index, cell in enumerate(row):
            has_lower = any(not is_blank(lower[index]) for lower in rows[level + 1 :])
            if not is_blank(cell):
                parts = heading(_text(cell) or str(cell))
                stacks[index].append(Cell(parts, title, above))
                spreading = parts if has_lower or title else None
            elif spreading and index not in walls and (has_lower or title):
                stacks[index].append(Cell(spreading, True, above))
            else:
                spreading = None
        if not title:
            walls.update(filled)
    return stacks


def _is_void_ratio(cells: Sequence[Cell], names: tuple[str, ...]) -> bool:
    """Headers ignore case, so the letter e is a modulus only with a unit of pressure or with the word."""
    lettered = [cell for cell in cells if cell.heading.first in MODULUS_LETTERS]
    worded = any(cell not in lettered and named(cell.heading.key, names) == ("modulus", "") for cell in cells)
    units = (unit for cell in cells if not cell.shared or cell in lettered for unit in cell.heading.units)
    return bool(lettered) and not worded and not any(size(unit, "kPa") for unit in units)


def identify(place: int, cells: Sequence[Cell], names: tuple[str, ...]) -> Source | None:
    """What a column holds: what its lowest words name, together with as many above them as make a name."""
    if "modulus" in names and _is_void_ratio(cells, names):
        return None
    worded = [cell for cell in cells if cell.heading.key]
    if worded and worded[-1].shared:
        # Words from a title or from the left name a column only together with a limit state or a condition.
        lower = [cell.heading for cell in cells[cells.index(worded[-1]) + 1 :] if not cell.shared]
        if not any(part.state or (part.qualified and label_rank(part.text, "name") is None) for part in lower):
            return None
    keys = [cell.heading.key for cell in worded]
    for start in range(len(keys)):
        if match := named("".join(keys[start:]), names):
            break
    else:
        if keys and is_other(keys[-1]) and not named(worded[-1].heading.first, names):
            return None
        for cell in reversed(worded):
            if not (cell.shared and cell.above) and (match := named(cell.heading.first, names)):
                return Source(place, match[0], cells, doubt=worded[-1].heading.text)
        return None
    name, state = match
    for cell in worded[:start]:
        other = named(cell.heading.key, names)
        if other and not cell.shared and name != other[0] and {name, other[0]} - {"gamma", "density", "gamma_sat"}:
            return Source(place, other[0], cells, doubt=worded[-1].heading.text)
    for cell in worded[:start] if (never := quantity(name).never) else ():
        if not cell.shared and re.search(never, fold(cell.heading.text)):
            return Source(place, name, cells, doubt=cell.heading.text)
    own = [cell.heading for cell in cells if not (cell.shared and cell.heading.key) or cell in worded[start:]]
    if name in ("gamma", "density") and any(part.wet for part in own):
        name += "_sat"
    if quantity(name).graded and not state:
        stated = [cell.heading.state for cell in reversed(cells) if cell.heading.state]
        state = next((found for found in stated if found != DESIGN), DESIGN if stated else "")
    return Source(place, name, cells, state, any(part.qualified for part in own))


def foreign_unit(table: str, column: Number, text: str) -> Unreadable:
    unit = unit_name(column.unit or "-")
    return Unreadable("foreign_unit", table=table, column=column.name, found=quote(text), unit=unit)


def choose(sources: Sequence[Source], column: Number, state: str, table: str) -> Source | None:
    """The one of a quantity's columns to read: that of the limit state, or else the only one."""
    clear = [source for source in sources if not source.doubt]
    if sources and not clear:
        raise foreign_unit(table, column, sources[0].doubt)
    for wanted in (state, DESIGN, ""):
        if found := [source for source in clear if source.state == wanted]:
            break
    else:
        found = clear
        if len({source.state for source in found}) > 1:
            other = next(source.state for source in found if source.state != NORMATIVE)
            raise Unreadable("state_missing", table=table, column=column.name, state=state, other=len(other))
    # Plain words are surer than qualified ones, unless those tell of saturated soil, which may be the weaker.
    if not any(cell.heading.wet for source in found for cell in source.cells) or any(
        len(source.cells) == 1 and not source.qualified for source in found
    ):
        found = [source for source in found if not source.qualified] or found
    if len(found) > 1:
        raise Unreadable("column_twice", table=table, column=column.name)
    if found and found[0].state and not any(cell.heading.units for cell in found[0].cells):
        # A unit given once serves all of a quantity's limit states.
        units = [unit for s in clear for c in s.cells if not c.shared for unit in c.heading.units[:1]]
        return found[0].under(units)
    return found[0] if found else None


def stated_units(
    source: Source, column: Number, names: tuple[str, ...], remarks: Sequence[str], table: str
) -> list[str]:
    """A column's unit, and a second one if its header gives that in brackets. Its own cells go before titles."""
    stated: list[list[str]] = []
    texts = []
    for parts, shared, above in source.cells:
        match = named(parts.key, names)
        mine = match is not None and source.name.removesuffix("_sat") in (match[0], match[0].removesuffix("_sat"))
        if shared and not mine:
            texts += [parts.text] * (not match or match[0] == "depth")
        elif above and not mine and parts.key != parts.first and named(parts.first, names) and not parts.units:
            raise foreign_unit(table, column, parts.text)
        elif fitting := [unit for unit in parts.units if size(unit, column.unit)]:
            stated.append(fitting)
        elif parts.units and (mine or not above):
            raise foreign_unit(table, column, parts.text)
    for text in () if stated else (*texts, *remarks):
        certain, doubtful = units_said(text, source.name, column, names)
        stated += [[unit] for unit in certain]
        if doubtful and not certain:
            raise Unreadable("unit_unplaced", table=table, column=column.name, found=quote(text))
    sizes = [size(units[0], column.unit) or 1 for units in stated]
    if any(not math.isclose(found, sizes[0], rel_tol=1e-3) for found in sizes):
        raise Unreadable("units_differ", table=table, column=column.name, found=", ".join(u[0] for u in stated))
    return max(stated, key=len, default=[])


def misspelt(cells: Sequence[Cell], absent: Sequence[Column]) -> Column | None:
    """The absent column whose name an unknown header nearly is."""
    for key in (cell.heading.first for cell in cells if not cell.shared and not is_other(cell.heading.key)):
        for column in (column for column in absent if not quantity(column.name).exact):
            known = [
                word for word in spellings(column.name) if word[0] == key[:1] or not quantity(column.name).prefixed
            ]
            if isinstance(column, Number) and difflib.get_close_matches(key, known, cutoff=0.8):
                return column
    return None
