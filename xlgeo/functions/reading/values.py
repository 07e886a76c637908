"""A column's cells as numbers in our units, and thicknesses from depths or levels."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from xlgeo.functions.reading.cells import Place, Unreadable, is_blank, looks_numeric, quote, tidy, to_number
from xlgeo.functions.reading.fields import Number
from xlgeo.functions.reading.quantities import quantity
from xlgeo.functions.reading.units import DASHES, size

_N = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(rf"([-−]?)({_N}) ?[°º˚⁰] ?(?:({_N}) ?['′’´`]? ?(?:({_N}) ?(?:[\"″”]|''|′′))?)?")
_BRACKETED = re.compile(rf"({_N}) ?\(({_N})\)")
_TWO = re.compile(rf"({_N}) ?(?:[-–—−/÷…]|\.\.\.?|to|до) ?({_N})")
_WITH_UNIT = re.compile(rf"([-−]?{_N}) ?(\D.*)")
# In "25o" the letter stands for the sign of degrees, but in "2O" for a zero.
_LETTER_FOR_ZERO = re.compile(r"\d[oO]")
_POINT_OF_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
# Depths and levels are given to the centimetre.
_SAME_DEPTH = 0.011


def is_dash(cell: object) -> bool:
    return isinstance(cell, str) and not is_blank(cell) and set(tidy(cell)) <= DASHES


def _stated(text: str, column: Number, sizes: Sequence[float], place: Place) -> float | None:
    """A value that brings its own unit: 25°30', 12 kPa, or 12 (0.12) under a header with two units."""
    if column.unit == "deg" and (angle := _ANGLE.fullmatch(text)):
        degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[1:])
        if minutes < 60 and seconds < 60:
            return (degrees + minutes / 60 + seconds / 3600) * (-1 if angle[1] else 1)
    if len(sizes) > 1 and (pair := _BRACKETED.fullmatch(text)):
        first, second = (float(part.replace(",", ".")) * by for part, by in zip(pair.groups(), sizes, strict=False))
        if abs(first - second) <= 0.06 * first:
            return first
    if _TWO.fullmatch(text) or _BRACKETED.fullmatch(text):
        raise Unreadable("two_values", place=place, found=quote(text))
    if (found := _WITH_UNIT.fullmatch(text)) and (scale := size(found[2], column.unit)):
        return None if _LETTER_FOR_ZERO.fullmatch(text) else to_number(found[1], place) * scale
    return None


def own_unit(cell: object) -> str | None:
    """What follows the number in a cell such as "12 kPa"."""
    return found[2] if isinstance(cell, str) and (found := _WITH_UNIT.fullmatch(tidy(cell))) else None


def refuse_thousands(cell: object, place: Place) -> None:
    """For a column whose numbers may run into thousands, where a point may mark those."""
    if isinstance(cell, str) and _POINT_OF_THOUSANDS.fullmatch(text := tidy(cell)):
        raise Unreadable("ambiguous_point", place=place, found=quote(cell), whole=text.replace(".", ""))


def to_ours(cell: Any, column: Number, sizes: Sequence[float], place: Place) -> Any:
    """A cell in our unit; `sizes` are those of its header's units. What is no number is left for `Number.read`."""
    if is_blank(cell):
        return None
    if isinstance(cell, str) and not looks_numeric(cell):
        if is_dash(cell):
            dash = quantity(column.name).dash
            return cell if dash is None and column.required else dash
        # Asterisks point to a footnote.
        cell = tidy(cell).rstrip("* ") or cell
        if not looks_numeric(cell):
            value = _stated(cell[:60], column, sizes, place)
            return cell if value is None else value
    if not sizes or sizes[0] == 1:
        return cell
    if max(sizes) > 1.001 * min(sizes) and to_number(cell, place):
        raise Unreadable("which_unit", place=place, found=quote(cell))
    # A density such as "1,850" g/cm³ cannot be in thousands.
    if column.unit == "kN/m³" and sizes[0] > 9 and isinstance(cell, str) and re.fullmatch(r"[12],\d{3}", tidy(cell)):
        cell = cell.replace(",", ".")
    return float(f"{to_number(cell, place) * sizes[0]:.14g}")


def split_interval(cell: object) -> tuple[str, str] | None:
    """The two ends of a cell such as "0,0–3,5"."""
    found = _TWO.fullmatch(tidy(cell).removeprefix("от ")) if isinstance(cell, str) and "/" not in cell else None
    return (found[1], found[2]) if found else None


def thicknesses(ends: Mapping[str, list[float | None]], places: Sequence[Place], table: str) -> list[float | None]:
    """Each layer's thickness from the depths or levels of its top and bottom. `ends` holds the forms of `h`."""
    blank: list[float | None] = [None] * len(places)
    if "depth_top" in ends or "depth_bottom" in ends:
        tops, bottoms, down = ends.get("depth_top", [0.0, *blank[1:]]), ends.get("depth_bottom", blank), 1
    else:
        tops = ends.get("level_top") or ends.get("top") or []
        bottoms = ends.get("level_bottom") or ends.get("bottom") or blank
        known = [end for pair in zip(tops, bottoms, strict=False) for end in pair if end is not None]
        if len(known) < 2 or tops[0] is None:
            raise Unreadable("depths_unclear", table=table)
        # A bare top and bottom may be depths or levels, and give the same thicknesses.
        down = 1 if known[-1] > known[0] and not {"level_top", "level_bottom"} & set(ends) else -1
    found: list[float | None] = []
    above = None
    for top, bottom, below, place in zip(tops, bottoms, [*tops[1:], None], places, strict=True):
        if top is not None and above is not None and abs(top - above) > _SAME_DEPTH:
            raise Unreadable("layers_part", place=place, found=top, above=above)
        start, end = above if top is None else top, below if bottom is None else bottom
        if start is not None and end is not None and down * (end - start) < 0:
            raise Unreadable("layer_upturned", place=place, top=start, bottom=end)
        found.append(None if start is None or end is None else round(down * (end - start), 9))
        above = end
    return found
