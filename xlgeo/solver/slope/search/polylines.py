"""The search for the polyline of least factor, for one direction of sliding.

A race of wedges finds the valleys of the factor, and the best circles join its winners. These lines then go downhill
in stages, each with fewer lines and twice the vertices. A quick race comes first, and tells how much effort the
section needs.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlgeo.solver.slope.methods.surfaces import Circles
from xlgeo.solver.slope.model import RIGOROUS, Method
from xlgeo.solver.slope.search.circle_trials import Trials
from xlgeo.solver.slope.search.descent import Stage, descend, doubled
from xlgeo.solver.slope.search.ends import Terrain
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
        Stage(lines=3, margin=1.1, later_gain=0.04, step=0.02, rounds=8, enough=0.012, slices=6),
        Stage(lines=1, margin=1.03, later_gain=0.015, step=0.012, rounds=10, enough=0.005, slices=8),
        Stage(lines=1, margin=1.02, later_gain=0.0, step=0.005, rounds=8, enough=0.004, slices=None),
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
        Stage(lines=8, margin=1.8, later_gain=0.12, step=0.04, rounds=20, enough=0.002, slices=8),
        Stage(lines=4, margin=1.1, later_gain=0.04, step=0.015, rounds=20, enough=0.001, slices=12),
        Stage(lines=2, margin=1.04, later_gain=0.0, step=0.006, rounds=16, enough=0.001, slices=None),
    ),
)
# Lines are one line if their ends and depths agree within this fraction of their width.
_ALIKE = 0.03
# The best wedge of a quick race lies about this multiple above the floor of its valley.
_ROUGH_WEDGE = 1.04
# A wedge has six segments, and so has a circle's polygon.
_SEGMENTS = 6
# Polygons near a circle, by their sag and length over the circle's. A longer one regains the depth that cutting corners
# loses; a flatter one may have a root where the circle has none.
_POLYGONS = np.array([(1.07, 1), (1, 1), (1, 1.15), (0.7, 1), (0.3, 1), (0.7, 1.6)])


def _polygons(terrain: Terrain, trials: Trials, circles: Circles, method: Method) -> Shapes:
    """For each circle, the best of the polygons near it."""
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


def _starts(
    terrain: Terrain, knots: Knots, method: Method, ceiling: float, circles: Trials | None
) -> tuple[Shapes, Effort]:
    """The lines to start from. The effort is thorough if there is a weak layer, or if a wedge beats the circles."""
    # Spencer's is the quickest rigorous method, and the others have its valleys.
    judge = Method("spencer" if method.name in RIGOROUS else method.name, 1)
    wedges = race(terrain, knots, judge, _QUICK.scatterings, _QUICK.heats)
    polygons = _polygons(terrain, circles, circles.circles(terrain), judge) if circles else wedges.take(slice(0))
    to_beat = min(polygons.k.min(initial=np.inf), _ROUGH_WEDGE * ceiling)
    if wedges.k.min(initial=np.inf) >= to_beat and not (circles and knots.has_weak_layer()):
        return Shapes.join(wedges, polygons), _QUICK
    more = race(terrain, knots, judge, _THOROUGH.scatterings, _THOROUGH.heats)
    return Shapes.join(wedges, polygons, more), _THOROUGH


def search_polylines(terrain: Terrain, method: Method, ceiling: float, circles: Trials | None) -> Shapes:
    """The best polyline, or none if no line comes near `ceiling`. `circles` are the best ones, unless hopeless."""
    knots = Knots(terrain)
    shapes, effort = _starts(terrain, knots, method, ceiling, circles)
    for number, stage in enumerate(effort.stages):
        sliced = replace(method, slices=min(stage.slices or method.slices, method.slices))
        if number:
            shapes = doubled(terrain, knots, shapes, sliced)
        else:
            shapes = solve_shapes(terrain, shapes.ends, shapes.x, shapes.y, sliced)
        shapes = distinct(shapes, stage.lines, _ALIKE)
        shapes = shapes.take(shapes.k <= stage.margin * min(shapes.k.min(initial=np.inf), ceiling))
        if len(shapes.k):
            shapes = descend(terrain, knots, shapes, sliced, stage, ceiling)
        shapes = shapes.take(shapes.k <= (1 + stage.later_gain) * ceiling)
        if not len(shapes.k):
            break
    return distinct(shapes, 1, 0)
