"""The range that describes a section's anchors, nails, geosynthetics and piles."""

import math
from typing import Any

import numpy as np

from xlgeo.functions.catalog.common import echo_rows, non_negative, number, positive
from xlgeo.functions.limits import MAX_SUPPORTS, SMALLEST
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Choice, Column, Label, Range
from xlgeo.functions.reading.rows import cell_place
from xlgeo.functions.reading.tables import Record, read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.ground.model import Model, Support
from xlgeo.solver.outcome import Note, Refusal

# In diameters. Ito and Matsui's force grows without limit as the gap between piles closes.
_CLOSEST_PILES = 1.5
# A support with more than this share of its length in the air is warned of.
_IN_THE_AIR = 0.1

_KIND = Choice(
    "kind",
    Text("kind", "тип"),
    {
        "anchor": ("tieback", "ground anchor", "анкер", "грунтовый анкер"),
        "nail": ("soil nail", "нагель", "грунтовый нагель"),
        "geosynthetic": ("geogrid", "geotextile", "геосинтетика", "георешётка", "геосетка", "геотекстиль"),
        "pile": ("свая",),
    },
    required=True,
)
_APPLIED = Choice(
    "applied",
    Text("applied", "учёт"),
    {
        "passive": ("пассивный", "пассивная", "пассивное", "пассивно"),
        "active": ("активный", "активная", "активное", "активно"),
    },
    default="passive",
)
_T_MAX = non_negative("t_max", "kN", "t_max", "t_max").optional(None)
_DIAMETER = positive("diameter", "m", "diameter", "diameter").optional(None)
_COLUMNS: tuple[Column, ...] = (
    Label("kind"),
    *(number(name, "m", name, name) for name in ("x1", "y1", "x2", "y2")),
    _T_MAX,
    _T_MAX.called("t_head", "t_head", "t_head"),
    non_negative("bond", "kN/m", "bond", "bond").optional(None),
    positive("spacing", "m", "spacing", "spacing").optional(1.0),
    _DIAMETER,
    Label("applied", required=False),
)


def _support(row: Record, place: str) -> Support:
    words: dict[str, Any] = {
        c.name: c.read(row[c.name], cell_place(place, row.row, c.name), []) for c in (_KIND, _APPLIED)
    }
    one = Support(**row.values | words)
    if math.hypot(one.x2 - one.x1, one.y2 - one.y1) < 1000 * SMALLEST:
        raise Refusal("support_has_no_length", place=place, row=row.row)
    if one.t_max is not None:
        return one
    if one.kind != "pile":
        raise Unreadable("blank", place=cell_place(place, row.row, "t_max"), allowed=_T_MAX.allowed())
    if one.diameter is None:
        raise Unreadable("pile_needs_diameter", place=place, row=row.row)
    if one.spacing < (least := _CLOSEST_PILES * one.diameter) * (1 - 1e-9):
        raise Refusal("piles_too_close", place=cell_place(place, row.row, "spacing"), found=one.spacing, limit=least)
    return one


def _read_supports(grid: Grid, place: str, warnings: list[Note]) -> tuple[Support, ...]:
    return tuple(_support(row, place) for row in read_table(grid, place, warnings, _COLUMNS, MAX_SUPPORTS))


def doubt_supports(model: Model) -> list[Note]:
    notes, share, ground = [], np.linspace(0.01, 0.99, 50), np.transpose(model.ground)
    for n, one in enumerate(model.supports, 1):
        x, y = one.x1 + share * (one.x2 - one.x1), one.y1 + share * (one.y2 - one.y1)
        if (y > np.interp(x, *ground) + 1000 * SMALLEST).sum() > _IN_THE_AIR * len(share):
            notes.append(Note("support_in_the_air", row=n))
        if one.t_head is not None and one.bond is None and (one.t_max is None or one.t_head < one.t_max):
            notes.append(Note("head_without_bond", row=n))
    return notes


SUPPORTS = Range(
    "supports",
    Text(
        "a header row, then a support a row: kind (anchor, nail, geosynthetic, pile), head x1, y1, tip x2, y2, t_max, "
        "and optionally t_head, bond, spacing, diameter, applied (passive, active)",
        "строка заголовков и крепления: kind (anchor, nail, geosynthetic, pile), оголовок x1, y1, конец x2, y2, t_max "
        "и, если нужно, t_head, bond, spacing, diameter, applied (passive, active)",
    ),
    _read_supports,
    echo_rows,
    required=False,
)
