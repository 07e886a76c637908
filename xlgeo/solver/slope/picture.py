"""A section with its slip surface as columns for charts whose axes are fixed, as no formula can set an axis.

All is scaled to a frame of WIDTH × HEIGHT. Every column has ROWS cells, and each thing keeps its place in them, so a
chart's series never change. A line repeats its last point, and what is absent lies outside the frame.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.ground.levels import Levels
from xlgeo.solver.ground.model import Load, Model
from xlgeo.solver.ground.section import Section, sections
from xlgeo.solver.outcome import Floats, Point, Refusal
from xlgeo.solver.slope.methods.report import Stability

WIDTH, HEIGHT, ROWS, OUTSIDE = 16, 9, 129, -1.0
SOILS, LOADS, SUPPORTS = 20, 8, 20
# The points of a load's three arrows, and the one at the top of the middle arrow.
LOAD_POINTS, LOAD_TOP = 16, 5
COLUMNS = (
    "pond",
    *(f"soil_{n + 1}" for n in range(SOILS)),
    *(f"{line}_{axis}" for line in ("ground", "water", "outline", "load", "surface") for axis in "xy"),
    *("side", "mark_x", "mark_y", "mark"),
)
# The rows of the columns `mark_x`, `mark_y` and `mark` that each kind takes, in this order.
MARKS = {"support": 2 * SUPPORTS, "radii": 3, "factor": 1, "soil": SOILS, "load": LOADS, "x": 9, "y": 6}
# In the frame's units.
_ARROW, _BARB, _HEADROOM, _FOOTROOM = 0.6, 0.14, 0.5, 0.6
# A circle's centre is kept in the frame unless that shrinks the section more than this many times.
_FOR_THE_CENTRE = 1.5
_LONGEST_NAME = 14

Mark = tuple[float, float, Any]


@dataclass(frozen=True)
class Frame:
    """`corner` is the x and y of its lower left corner, and `unit` the metres in one of its units."""

    corner: Floats
    unit: float

    def __call__(self, points: Any) -> Floats:
        return np.asarray((np.reshape(points, (-1, 2)) - self.corner) / self.unit)


def _fitted(points: Floats) -> Frame:
    low, high = points.min(axis=0), points.max(axis=0)
    unit = max((high[0] - low[0]) / WIDTH, (high[1] - low[1]) / (HEIGHT - _HEADROOM - _FOOTROOM))
    spare = np.array([WIDTH, HEIGHT - _HEADROOM - _FOOTROOM]) * unit - (high - low)
    return Frame(low - spare / 2 - (0, _FOOTROOM * unit), float(unit))


def _frame(section: Section, lines: Sequence[Floats], centre: Point | None) -> Frame:
    """It holds the lines with room for loads above, and the soils and water unless they lie far below."""
    points = np.concatenate(lines)
    (x, low), high = points.min(axis=0), points[:, 1].max()
    levels = [section.y0 + profile.sides for profile in (section.tops[-1], section.water) if profile]
    deepest = max(min(level.min() for level in levels), low - 0.15 * section.width)
    highest = max(high + 0.06 * section.width * bool(section.model.loads), *(level.max() for level in levels))
    points = np.vstack([points, (x, deepest), (x, highest)])
    frame = _fitted(points)
    if centre and (wider := _fitted(np.vstack([points, centre]))).unit <= _FOR_THE_CENTRE * frame.unit:
        return wider
    return frame


def _filled(points: Floats) -> Floats:
    """A line in ROWS rows. Of a longer one, the points that add the least area are left out."""
    while len(points) > ROWS:
        (x1, y1), (x2, y2) = (points[:-2, :2] - points[1:-1, :2]).T, (points[2:, :2] - points[1:-1, :2]).T
        points = np.delete(points, 1 + np.abs(x1 * y2 - x2 * y1).round(6).argmin(), axis=0)
    return np.pad(points, ((0, ROWS - len(points)), (0, 0)), "edge") if len(points) else np.full((ROWS, 2), OUTSIDE)


def _levels(section: Section, frame: Frame) -> Floats:
    """At ROWS even steps across the frame: the level of a pond or else of the ground, each soil's top, and 0.

    Beyond the section's ends they run on level.
    """
    x = frame.corner[0] - section.x0 + np.linspace(0, WIDTH, ROWS) * frame.unit
    x = np.clip(x, 0, section.width)
    interval = section.interval(x + 10 * section.tolerance)
    levels = np.array([profile.at(interval, x) for profile in (section.water or section.tops[0], *section.tops)])
    levels[0] = levels[:2].max(axis=0)
    return np.vstack([np.maximum(levels + section.y0 - frame.corner[1], 0) / frame.unit, 0 * x])


def _soil_names(model: Model, levels: Floats) -> list[Mark]:
    """Each stands where its soil is thick, toward the left. Many names are staggered."""
    x, marks = np.linspace(0, WIDTH, ROWS), []
    for index, (soil, top, bottom) in enumerate(zip(model.soils, levels[1:], levels[2:], strict=False)):
        wanted = WIDTH * (0.06 + 0.11 * (index % 4) * (len(model.soils) > 5))
        room = np.minimum(top - bottom, 0.5) * (np.abs(x - WIDTH / 2) <= 0.451 * WIDTH)
        best = np.round(room - 0.0101 * np.abs(x - wanted) - (room < 1e-6), 6).argmax()
        name = soil.name if len(soil.name) <= _LONGEST_NAME else soil.name[: _LONGEST_NAME - 1] + "…"
        marks += [(x[best], (top + bottom)[best] / 2, name)] * bool(room[best] >= 1e-6)
    return marks


def _arrows(load: Load, heaviest: float, ground: Floats, frame: Frame) -> Floats:
    """Three arrows joined at their tails, in one stroke. Those of a line load fall together."""
    x, q = np.linspace((load.x1, load.q1), (load.x2, load.q2), 3).T
    feet = frame(np.column_stack([x, np.interp(x, *ground.T)]))
    sin, cos = math.sin(math.radians(load.angle)), math.cos(math.radians(load.angle))
    back, across = np.array([-sin, cos]), np.array([cos, sin]) * _BARB / 3
    lengths = _ARROW * (np.full(3, 1.4) if load.x1 == load.x2 else np.abs(q) / heaviest)
    points = []
    for foot, length, size in zip(feet, lengths, q, strict=True):
        top = foot + length * back
        tip, base = (foot, foot + _BARB * back) if size >= 0 else (top, top - _BARB * back)
        points += [top, tip, *((base + across, base - across) if size else (tip, tip)), foot if size < 0 else tip, top]
    return np.array(points[1:-1])


def _load_size(load: Load) -> str:
    if load.x1 == load.x2:
        return f"Q = {load.q1:g}"
    return f"q = {load.q1:g}" + f"…{load.q2:g}" * (load.q2 != load.q1)


def _ticks(frame: Frame, axis: int) -> list[Mark]:
    """Round coordinates along the bottom or the left edge."""
    least = frame.unit * WIDTH / (MARKS["x"] - 0.5)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(decade * n for n in (1, 2, 5, 10) if decade * n >= least)
    low, size = frame.corner[axis], (WIDTH, HEIGHT)[axis]
    numbers = range(math.ceil(low / step - 1e-6), math.floor((low + size * frame.unit) / step + 1e-6) + 1)
    places = ((min(max((n * step - low) / frame.unit, 0), size), f"{n * step:.10g}") for n in numbers)
    return [(0, place, text) if axis else (place, 0, text) for place, text in places]


def _slip_surface(found: Stability) -> Floats:
    """Rows of x, y and the height of the slices' side there. Each end rises to the ground, as a crack does."""
    own = found.columns
    x, y = (np.append(own[f"{axis}_left"], own[f"{axis}_right"][-1]) for axis in "xy")
    top = np.concatenate([y[:1], np.minimum(own["top_left"][1:], own["top_right"][:-1]), y[-1:]])
    return np.vstack(
        [(x[0], own["top_left"][0], 0), np.column_stack([x, y, top - y]), (x[-1], own["top_right"][-1], 0)]
    )


def _factor_marks(found: Stability, surface: Floats, frame: Frame) -> dict[str, list[Mark]]:
    """The factor stands at the centre, or as near to it as the frame allows; or else above the middle of the mass."""
    radii: list[Mark] = []
    x, y = frame([(surface[0, 0] + surface[-1, 0]) / 2, surface[:, 1].max()])[0] + (0, 1.5)
    if found.r:
        ends = frame([(found.x_entry, found.y_entry), (found.xc, found.yc), (found.x_exit, found.y_exit)])
        radii, (x, y) = [(x, y, "") for x, y in ends], ends[1]
    return {"radii": radii, "factor": [(min(max(x, 0), WIDTH), min(y, HEIGHT - _HEADROOM), found.value)]}


def picture(model: Model, found: Stability | None, outline: Sequence[Point]) -> dict[str, Any]:
    """The columns by name. `soil_1` to `soil_20` and `pond` are thicknesses, to stack from the last soil up."""
    for name, most in (("soils", SOILS), ("loads", LOADS), ("supports", SUPPORTS)):
        if (count := len(getattr(model, name))) > most:
            raise Refusal("too_many", place=name, found=count, limit=most)
    if model.stack or len(model.water_lines) > bool(model.water):
        raise Refusal("drawing_of_layers")
    section, nothing = sections(model)[0], np.zeros((0, 3))

    def line(profile: Levels | None) -> Floats:
        return np.add(section.points(profile), (section.x0, section.y0)) if profile else nothing[:, :2]

    ground, surface = np.array(model.ground), _slip_surface(found) if found else nothing
    supports = np.reshape([(one.x1, one.y1, one.x2, one.y2) for one in model.supports], (-1, 2))
    centre = (found.xc or 0.0, found.yc or 0.0) if found and found.r else None
    frame = _frame(section, [ground, surface[:, :2], supports, np.reshape(outline, (-1, 2))], centre)

    levels = _levels(section, frame)
    bands = np.pad(-np.diff(levels, axis=0), ((0, SOILS - len(model.soils)), (0, 0)))
    columns: dict[str, Any] = dict(zip(COLUMNS, bands, strict=False))
    for name, points in (("ground", ground), ("water", line(section.water)), ("outline", outline)):
        columns[f"{name}_x"], columns[f"{name}_y"] = _filled(frame(points)).T
    slip = _filled(np.column_stack([frame(surface[:, :2]), surface[:, 2] / frame.unit])).T
    columns |= {"surface_x": slip[0], "surface_y": slip[1], "side": slip[2] if found else np.zeros(ROWS)}

    heaviest = max([max(abs(one.q1), abs(one.q2)) for one in model.loads if one.x1 != one.x2], default=0) or 1
    arrows = [_arrows(load, heaviest, ground, frame) for load in model.loads]
    spare = np.full((ROWS - LOAD_POINTS * len(arrows), 2), OUTSIDE)
    columns["load_x"], columns["load_y"] = np.concatenate([*arrows, spare]).T

    marks = _factor_marks(found, surface, frame) if found else {}
    marks["support"] = [(x, y, str(n // 2 + 1)) for n, (x, y) in enumerate(frame(supports))]
    marks["load"] = [
        (own[LOAD_TOP, 0], own[LOAD_TOP, 1], _load_size(load)) for load, own in zip(model.loads, arrows, strict=True)
    ]
    marks |= {"soil": _soil_names(model, levels), "x": _ticks(frame, 0), "y": _ticks(frame, 1)}
    absent: list[Mark] = [(OUTSIDE, OUTSIDE, " ")] * ROWS
    rows = [mark for kind, size in MARKS.items() for mark in (marks.get(kind, []) + absent)[:size]]
    columns["mark_x"], columns["mark_y"], columns["mark"] = zip(*(rows + absent)[:ROWS], strict=True)
    return columns
