"""The polylines that a search may try. Each is kinematically admissible: concave upward, with no sharp corner."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.methods.report import SMALL_M_ALPHA
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.surfaces import Polylines, Rows, best_apart
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.ends import Terrain

# A mass that is bent more than this would have to shear within itself, which slices do not resist.
STEEPEST_FALL, STEEPEST_RISE, SHARPEST_TURN = (math.radians(angle) for angle in (85, 50, 70))
# A trial's steepest head, which leaves it room to move.
STEEP_HEAD = math.radians(84)
# A segment's least run is this fraction of the width over the square of the number of segments. So it falls faster
# than the segments grow in number, and halving them all keeps a line admissible.
_LEAST_RUN = 0.05
# In comparing lines, a difference of depth counts this many times one of an end, as they are so much wider than deep.
_DEPTH_WEIGHT = 3


@dataclass(frozen=True)
class Shapes(Rows):
    """Polylines whose ends are also known by their distance along the ground; with their factors."""

    ends: Floats
    x: Floats
    y: Floats
    k: Floats


def _make_concave(x: Floats, y: Floats) -> None:
    """Put each line's segments in order of their slope. Its ends stay."""
    run = x[:, 1:] - x[:, :-1]
    rise = y[:, 1:] - y[:, :-1]
    order = np.argsort((rise / run).round(9), axis=1, kind="stable")[:, :-1] + run.shape[1] * np.arange(len(x))[:, None]
    x[:, 1:-1] = x[:, :1] + run.take(order).cumsum(axis=1)
    y[:, 1:-1] = y[:, :1] + rise.take(order).cumsum(axis=1)


def _deepen(terrain: Terrain, x: Floats, y: Floats, valid: Bools) -> None:
    """Hang each valid line that is too shallow further below its chord, until it has the least depth."""
    wanted = terrain.bounds.min_depth + 10 * terrain.section.tolerance
    ground = terrain.level(x)
    rows = np.flatnonzero(valid & ((ground - y).max(axis=1) < wanted))
    if not len(rows):
        return
    lines = Polylines(x[rows, 0], x[rows, -1], x[rows], y[rows])
    start = lines.x[:, :1]
    # A line is deepest at one of its vertices or under a crest.
    crest_x, crest_y = terrain.point(terrain.crests)
    under = (crest_x > start) & (crest_x <= lines.x[:, -1:])
    at = np.hstack([lines.x, np.where(under, crest_x, start)])
    level = lines.level(at)
    depth = np.hstack([ground[rows], np.where(under, crest_y, -np.inf)]) - level
    chord = lines.y[:, :1] + (lines.y[:, -1:] - lines.y[:, :1]) * (at - start) / (lines.x[:, -1:] - start)
    sag = np.maximum(chord - level, terrain.section.tolerance)
    more = np.maximum(((wanted - depth) / sag).min(axis=1, keepdims=True), 0)
    y[rows, 1:-1] -= more * sag[:, 1 : x.shape[1] - 1]


def _admit(terrain: Terrain, s: Slices, k: Floats) -> Bools:
    """The surfaces that carry one mass, deep and wide enough, with no nearly singular slice to fake a minimum."""
    section = terrain.section
    interval = section.interval(s.x[:, :-1] + 8 * section.tolerance)
    corner = interval[:, 1:]
    inner_x = s.x[:, 1:-1]
    under_corner = (np.abs(section.breaks.take(corner) - inner_x) <= 8 * section.tolerance) & (inner_x < s.x[:, -1:])
    cover = np.minimum(section.ground_left, section.ground_right).take(corner) - s.y[:, 1:-1]
    pinched = (under_corner & (cover <= 4000 * section.tolerance)).any(axis=1)
    singular = ((s.sin < 0) & (s.cos + s.sin * s.tan_phi / k[:, None] < SMALL_M_ALPHA)).any(axis=1)
    # The depth at a slice's deeper side, unlike that at its middle, is the same for any number of slices.
    depth = s.h + np.abs(section.tops[0].slope.take(interval) * s.b + s.sin * s.l) / 2
    deep = (depth >= terrain.bounds.min_depth).any(axis=1)
    wide = s.x[:, -1] - s.x[:, 0] >= terrain.bounds.min_depth
    return np.asarray(deep & wide & ~pinched & ~singular)


def solve_shapes(
    terrain: Terrain, ends: Floats, x: Floats, y: Floats, method: Method, to_beat: Floats | None = None
) -> Shapes:
    """Put the ends on the ground, make each line concave upward and deep enough, and solve the admissible ones.

    A line that does not get below its factor `to_beat` may have only an estimate.
    """
    section = terrain.section
    segments = x.shape[1] - 1
    ends = terrain.within_limits(ends)
    x, y = x.copy(), y.copy()
    x[:, ::segments], y[:, ::segments] = terrain.point(ends)
    _make_concave(x, y)
    run = x[:, 1:] - x[:, :-1]
    least_run = np.maximum(_LEAST_RUN * (x[:, -1:] - x[:, :1]) / segments**2, 1000 * section.tolerance)
    valid = (run > least_run).all(axis=1) & terrain.allows(*ends.T)
    _deepen(terrain, x, y, valid)
    angle = np.arctan2(y[:, 1:] - y[:, :-1], run)
    valid &= (angle[:, 0] >= -STEEPEST_FALL) & (angle[:, -1] <= STEEPEST_RISE)
    valid &= (angle[:, 1:] - angle[:, :-1] <= SHARPEST_TURN).all(axis=1)
    valid &= (y >= terrain.bounds.base - 10 * section.tolerance).all(axis=1)
    k = np.full(len(x), np.inf)
    lines = Polylines(x[:, 0], x[:, -1], x, y).take(valid)
    k[valid] = engine.factors(
        section, lines, method, partial(_admit, terrain), None if to_beat is None else to_beat[valid]
    )
    return Shapes(ends, x, y, k)


def best_of_runs(shapes: Shapes, run: int) -> Shapes:
    """The best of each `run` rows."""
    k = shapes.k.reshape(-1, run)
    return shapes.take(k.argmin(axis=1) + run * np.arange(len(k)))


def apart(shapes: Shapes, count: int, reach: float) -> Ints:
    """The rows of the best shapes, skipping each whose ends and depth are within `reach` widths of a better one's."""
    marks = np.column_stack([shapes.ends, _DEPTH_WEIGHT * shapes.y.min(axis=1)])
    near = np.abs(marks[:, None] - marks).max(axis=2) <= reach * (shapes.x[:, -1:] - shapes.x[:, :1])
    return best_apart(shapes.k, count, near.__getitem__)


def distinct(shapes: Shapes, count: int, reach: float) -> Shapes:
    return shapes.take(apart(shapes, count, reach))
