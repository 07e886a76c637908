"""A slope's drawing, ready to chart."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog.common import from_columns
from xlgeo.functions.catalog.section_inputs import BOUNDARIES, GROUND, LOADS, SURFACE, WATER, X, Y
from xlgeo.functions.catalog.section_model import section_model
from xlgeo.functions.catalog.slope_problem import METHOD, OPTIONS
from xlgeo.functions.catalog.slopes import POLYLINE, SECTION
from xlgeo.functions.catalog.soil_inputs import SOILS
from xlgeo.functions.catalog.support_inputs import SUPPORTS
from xlgeo.functions.declaration import Example, Function, Mechanics
from xlgeo.functions.limits import MAX_POINTS
from xlgeo.functions.reading.cells import Grid
from xlgeo.functions.reading.fields import Range
from xlgeo.functions.reading.tables import read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.outcome import Note, Point, Refusal
from xlgeo.solver.slope import picture


def _read_outline(grid: Grid, place: str, warnings: list[Note]) -> list[Point]:
    return [(row["x"], row["y"]) for row in read_table(grid, place, warnings, (X, Y), MAX_POINTS, positional=2)]


def _picture(**given: Any) -> dict[str, Any]:
    """A surface that has no factor is left out: the section is then all the more worth seeing."""
    model, found = section_model(given)[0], None
    with suppress(Refusal):
        found = POLYLINE.solve(**given) if given["surface"] else None
    return picture.picture(model, found, given["outline"] or ())


_OUTLINE = Range(
    "outline",
    Text(
        "points x, y of one more line to draw, such as GEO_KST_MECHANISM",
        "точки x, y ещё одной линии для чертежа, например GEO_KST_MECHANISM",
    ),
    _read_outline,
    lambda points: [],
    required=False,
)
DRAWING = Function(
    name="GEO_DRAWING",
    mechanics=Mechanics(view_of="GEO_KST_MIN"),
    summary=Text(
        "A section and its slip surface as the slope template charts them, scaled to a frame of 16 × 9: "
        "each soil's thickness, the lines and the labels. At most 20 soils, 8 loads and 20 supports.",
        "Разрез и поверхность скольжения для чертежа в шаблоне откоса, в масштабе рамки 16 × 9: "
        "мощности грунтов, линии и подписи. Не более 20 грунтов, 8 нагрузок и 20 креплений.",
    ),
    arguments=(GROUND, SOILS, replace(SURFACE, required=False), METHOD, BOUNDARIES, WATER, LOADS),
    options=OPTIONS,
    after_options=(SUPPORTS, _OUTLINE),
    solve=_picture,
    table=lambda columns: from_columns(columns, picture.COLUMNS),
    example=Example(
        SECTION.example.arguments,
        5.333,
        "the toe is 30 m along a section of 90 m",
        at=(2, picture.COLUMNS.index("ground_x")),
    ),
)

FUNCTIONS = (DRAWING,)
