"""A placed column's cells as numbers in our units, with a note of all that was converted or chosen."""

import re
from typing import Any

from xlgeo.functions.reading import layout
from xlgeo.functions.reading.cells import Unreadable, looks_numeric, quote, to_number
from xlgeo.functions.reading.fields import Number, Remark
from xlgeo.functions.reading.layout import Source
from xlgeo.functions.reading.placing import Placed
from xlgeo.functions.reading.quantities import FAMILIES, quantity
from xlgeo.functions.reading.rows import cell_place, holds_value
from xlgeo.functions.reading.units import size
from xlgeo.functions.reading.values import is_dash, refuse_thousands, split_interval, thicknesses, to_ours
from xlgeo.functions.reading.words import NORMATIVE
from xlgeo.functions.wording import unit_name
from xlgeo.solver.outcome import Note

# In g/cm³: what a density with no unit must lie within.
_LIGHTEST, _DENSEST = 0.5, 3.5
# Values in a unit under this fraction of ours, such as mm or psf, run into thousands.
_SMALL_UNIT = 0.05
_DECIMAL_COMMA = re.compile(r"\s*\d+,\d{1,2}\s*")


def _places(placed: Placed, column: Number) -> list[Note]:
    return [cell_place(placed.table, number, column.name) for number, _ in placed.lines]


def units_of(placed: Placed, column: Number, source: Source) -> list[str]:
    """The units that the table states for a column. With none, a foreign one over a kindred column is refused."""
    if units := layout.stated_units(source, column, placed.vocabulary, placed.remarks, placed.table):
        return units
    family = next((family for family in FAMILIES if source.name in family), ())
    kindred = (other for sources in placed.sources.values() for other in sources if other.name in family)
    for cell in (cell for other in kindred for cell in other.cells if not cell.shared):
        if any(size(unit, column.unit) not in (None, 1) for unit in cell.heading.units[:1]):
            raise Unreadable("unit_unplaced", table=placed.table, column=column.name, found=quote(cell.heading.text))
    return []


def _note_choices(placed: Placed, column: Number, source: Source, units: list[str]) -> None:
    facts = {"table": placed.table, "column": column.name}
    if units and (by := size(units[0], column.unit) or 1) != 1:
        found = quote(source.title if any(c.heading.units for c in source.cells[-2:]) else units[0])
        placed.notes.append(Remark("converted", found=found, by=float(by), unit=unit_name(column.unit), **facts))
    if source.state in ("I", "II") and source.state != placed.state:
        placed.notes.append(Note("other_state", found=source.state, state=placed.state, **facts))
    elif source.state:
        code = "normative_read" if source.state == NORMATIVE else "state_read"
        placed.notes.append(Remark(code, found=quote(source.title), state=placed.state, **facts))


def _may_hold_thousands(placed: Placed, column: Number, scale: float) -> bool:
    """Whether a point in this column's text may mark thousands: its numbers are large, or others have a comma."""
    if scale < _SMALL_UNIT or (quantity(column.name).bare_least and scale <= 1):
        return True
    return any(isinstance(cell, str) and _DECIMAL_COMMA.fullmatch(cell) for _, row in placed.lines for cell in row)


def _from_texts(placed: Placed, column: Number, cells: list[Any], sizes: list[float]) -> list[Any]:
    in_thousands = _may_hold_thousands(placed, column, sizes[0] if sizes else 1)
    ours = []
    for cell, place in zip(cells, _places(placed, column), strict=True):
        if in_thousands:
            refuse_thousands(cell, place)
        ours.append(value := to_ours(cell, column, sizes, place))
        if isinstance(value, float) and (is_dash(cell) or (holds_value(cell) and not looks_numeric(cell))):
            placed.notes.append(Remark("cell_read", place=place, found=quote(cell), value=value))
    return ours


def _converted(placed: Placed, column: Number, source: Source, cells: list[Any]) -> list[Any]:
    units = units_of(placed, column, source)
    if not units and source.name.startswith("density"):
        pairs = zip(cells, _places(placed, column), strict=True)
        if not all(_LIGHTEST <= to_number(cell, at) <= _DENSEST for cell, at in pairs if looks_numeric(cell)):
            raise Unreadable("density_unit", table=placed.table, found=quote(source.title))
        units = ["g/cm³"]
    _note_choices(placed, column, source, units)
    sizes = [size(unit, column.unit) or 1.0 for unit in units]
    is_plain = sizes in ([], [1]) and not any(isinstance(cell, str) for cell in cells)
    ours = cells if is_plain else _from_texts(placed, column, cells, sizes)
    if (look := quantity(column.name).bare) and len(set(sizes)) != 1:
        given = [
            (to_number(v, at), at) for v, at in zip(ours, _places(placed, column), strict=True) if looks_numeric(v)
        ]
        extreme = min if quantity(column.name).bare_least else max
        if given and (note := look(*extreme(given, key=lambda pair: pair[0])[::-1])):
            placed.notes.append(note)
    return ours


def _from_depths(placed: Placed, column: Number, sources: list[Source]) -> list[float | None]:
    ends: dict[str, list[float | None]] = {}
    places = _places(placed, column)
    for source in sources:
        cells = [row[source.place] for _, row in placed.lines]
        forms = {source.name: cells}
        if source.name == "depth" and all(pairs := [split_interval(cell) or () for cell in cells]):
            forms = dict(zip(("depth_top", "depth_bottom"), map(list, zip(*pairs, strict=True)), strict=True))
        for form, given in forms.items():
            ours = zip(_converted(placed, column.optional(None), source, given), places, strict=True)
            ends[form] = [None if cell is None else to_number(cell, place) for cell, place in ours]
    placed.notes.append(Remark("from_depths", table=placed.table, found=", ".join(quote(s.title) for s in sources)))
    if first := ends.get("depth_top", [0.0])[0]:
        placed.notes.append(Note("starts_below", table=placed.table, found=first))
    return thicknesses(ends, places, placed.table)


def numbers(placed: Placed, column: Number) -> list[Any]:
    """A cell for each row. What is no number is left for `Number.read` to refuse."""
    sources = placed.sources.get(column.name)
    if not sources or not placed.lines:
        return [None] * len(placed.lines)
    if column.name == "h" and sources[0].name != "h":
        return _from_depths(placed, column, sources)
    cells = [row[sources[0].place] for _, row in placed.lines]
    # Where the last layer may go on, a log gives the thickness that was proved, as ">10".
    if column.name == "h" and not column.required and isinstance(cells[-1], str):
        cells[-1] = cells[-1].strip().lstrip(">≥")
    return _converted(placed, column, sources[0], cells)
