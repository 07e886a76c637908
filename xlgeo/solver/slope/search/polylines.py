"""The search for the polyline of least factor, for one direction of sliding.

A race of wedges finds the valleys of the factor, and the best circles join its winners. These lines then go downhill
in stages, each with fewer lines and twice the vertices. A quick race and stage come first, and tell how much effort
the section needs.
"""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlgeo.solver.slope.model import RIGOROUS, Method
from xlgeo.solver.slope.search.circle_trials import Trials
from xlgeo.solver.slope.search.descent import Stage, descend, doubled
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.hollows import lines_in_hollows
from xlgeo.solver.slope.search.knots import Knots
from xlgeo.solver.slope.search.race import Heat, race
from xlgeo.solver.slope.search.shapes import Shapes, best_of_runs, distinct, solve_shapes


class Effort(NamedTuple):
    scatterings: int
    heats: tuple[Heat, ...]
    stages: tuple[Stage, ...]


# Where a circle is nearly the worst shape, a glance at the wedges and one line's descent will do.
_QUICK = Effort(
    scatterings=1,
    heats=(Heat(niches=30, margin=5, trials=16, spread=0.3), Heat(niches=14, margin=1.6, trials=24, spread=0.12)),
    stages=(
        Stage(lines=4, apart=0.2, margin=1.3, later_gain=0.04, step=0.02, rounds=4, enough=0.012, slices=6),
        Stage(lines=1, apart=0, margin=1.03, later_gain=0.015, step=0.012, rounds=10, enough=0.005, slices=8),
        Stage(lines=1, apart=0, margin=1.02, later_gain=0.0, step=0.005, rounds=8, enough=0.004, slices=None),
    ),
)
# Elsewhere there are many narrow valleys. Both efforts were sized against the referee of tests/sweeps/polylines.py.
_THOROUGH = Effort(
    scatterings=4,
    heats=(
        Heat(niches=60, margin=5, trials=24, spread=0.3),
        Heat(niches=30, margin=3, trials=30, spread=0.18),
        Heat(niches=16, margin=2.5, trials=40, spread=0.1),
        Heat(niches=12, margin=2, trials=40, spread=0.05),
    ),
    stages=(
        Stage(lines=8, apart=0.03, margin=1.8, later_gain=0.12, step=0.04, rounds=20, enough=0.002, slices=8),
        Stage(lines=4, apart=0.03, margin=1.1, later_gain=0.04, step=0.015, rounds=20, enough=0.001, slices=12),
        Stage(lines=2, apart=0.03, margin=1.04, later_gain=0.0, step=0.006, rounds=16, enough=0.001, slices=None),
    ),
)
# The shape matters if the quick stage gets below this fraction of the best circle's polygon. In uniform soil it gains
# about 1%. It cannot matter if that still leaves the line above this multiple of the ceiling.
_SHAPE_MATTERS, _OUT_OF_REACH = 0.98, 1.1
# A wedge has six segments, and so has a circle's polygon.
_SEGMENTS = 6
# Polygons near a circle, by their sag and length over the circle's. A longer one regains the depth that cutting corners
# loses; a flatter one may have a root where the circle has none.
_POLYGONS = np.array([(1.07, 1), (1, 1), (1, 1.15), (0.7, 1), (0.3, 1), (0.7, 1.6)])


def _polygons(terrain: Terrain, trials: Trials, method: Method) -> Shapes:
    """For each circle, the best of the polygons near it."""
    circles = trials.circles(terrain)
    x = np.column_stack([circles.start, circles.even_edges(_SEGMENTS), circles.end])
    y = circles.level(x)
    along = (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
    hang = y - (y[:, :1] + (y[:, -1:] - y[:, :1]) * along)
    rows = np.arange(len(x)).repeat(len(_POLYGONS))
    sag, stretch = np.tile(_POLYGONS, (len(x), 1)).T
    exit_ = trials.exit[rows]
    ends = terrain.within_limits(np.column_stack([exit_ - stretch * (exit_ - trials.entry[rows]), exit_]))
    chord_x, chord_y = (at[:, :1] + np.diff(at) * along[rows] for at in terrain.point(ends))
    tried = solve_shapes(terrain, ends, chord_x, chord_y + (sag * stretch)[:, None] * hang[rows], method)
    return best_of_runs(tried, len(_POLYGONS))


def _sliced(method: Method, stage: Stage) -> Method:
    return replace(method, slices=min(stage.slices or method.slices, method.slices))


def _downhill(terrain: Terrain, knots: Knots, shapes: Shapes, method: Method, stage: Stage, ceiling: float) -> Shapes:
    """The best of these lines, after a stage."""
    shapes = distinct(shapes, stage.lines, stage.apart)
    shapes = shapes.take(shapes.k <= stage.margin * min(shapes.k.min(initial=np.inf), ceiling))
    return descend(terrain, knots, shapes, _sliced(method, stage), stage, ceiling) if len(shapes.k) else shapes


def search_polylines(terrain: Terrain, method: Method, ceiling: float, circles: Trials | None) -> Shapes:
    """The best polyline, or none if no line comes near `ceiling`. `circles` are the best ones, unless hopeless."""
    knots = Knots(terrain)
    # Spencer's is the quickest rigorous method, and the others have its valleys.
    judge = Method("spencer" if method.name in RIGOROUS else method.name, 1)

    def first_stage(effort: Effort, *known: Shapes) -> Shapes:
        starts = Shapes.join(race(terrain, knots, judge, effort.scatterings, effort.heats), *known)
        starts = solve_shapes(terrain, starts.ends, starts.x, starts.y, _sliced(method, effort.stages[0]))
        return _downhill(terrain, knots, starts, method, effort.stages[0], ceiling)

    effort = _QUICK
    polygons = [_polygons(terrain, circles, _sliced(method, effort.stages[0]))] if circles else []
    shapes = first_stage(effort, *polygons)
    to_beat = min([_OUT_OF_REACH * ceiling, *(_SHAPE_MATTERS * one.k.min(initial=np.inf) for one in polygons)])
    if shapes.k.min(initial=np.inf) < to_beat or (circles and knots.has_weak_layer()):
        effort = _THOROUGH
        in_hollows = solve_shapes(terrain, *lines_in_hollows(terrain, knots, _SEGMENTS), judge)
        shapes = first_stage(effort, shapes, in_hollows, *polygons)

    # A root that a few slices have may be lost with more. So lines go on, and count, by their factor with them all.
    winners = []
    for before, stage in pairwise(effort.stages):
        shapes = shapes.take(shapes.k <= (1 + before.later_gain) * ceiling)
        if len(shapes.k):
            shapes = solve_shapes(terrain, shapes.ends, shapes.x, shapes.y, method)
            shapes = shapes.take(np.isfinite(shapes.k))
        if not len(shapes.k):
            break
        winners.append(distinct(shapes, 1, 0))
        shapes = doubled(terrain, knots, shapes, _sliced(method, stage))
        shapes = _downhill(terrain, knots, shapes, method, stage, ceiling)
    return min([distinct(shapes, 1, 0), *winners], key=lambda best: best.k.min(initial=np.inf))
