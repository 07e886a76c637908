"""A race of wedges, which finds the valleys of the factor for a polyline search to go down.

1. Scatter wedges of every size over the section, many of them on knots.
2. Keep the best of each niche: one size, one place to leave the ground, one floor, and a scarp or none.
3. In each heat, vary the survivors and keep fewer niches.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlgeo.solver.outcome import Floats, Ints
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.knots import Knots
from xlgeo.solver.slope.search.scatter import SNAPPED, scattered, scattered_ends
from xlgeo.solver.slope.search.shapes import Shapes, solve_shapes
from xlgeo.solver.slope.search.wedges import FORM, Wedges, vertices


class Heat(NamedTuple):
    """So many niches, each within `margin` times the least factor, try so many wedges.

    Their ends move by up to about `spread` times their length.
    """

    niches: int
    margin: float
    trials: int
    spread: float


# The wedges of one scattering: some for any section, more for each knot, and no more than a survey can afford.
_WEDGES, _WEDGES_PER_KNOT, _MOST_WEDGES = 700, 100, 4000
# A floor or a point is within reach down to this fraction of the wedge's length. All points count as two floors.
_DEEPEST_KNOT, _POINT_WEIGHT = 0.5, 2
# A trial changes this fraction of its numbers. With fewer changed at once, it more often stays in a narrow valley.
_CHANGED = 0.6
# The least stride of a trial, over its heat's spread.
_LEAST_STRIDE = 0.3
# Each better niche of its size counts against a niche by this multiple of the spread. A small slide starts far above
# its least, and the many large ones would crowd it out.
_CROWDING = 0.5
# A wedge needs no slices but those between its kinks. The first wedges are rough, so Janbu's quick factor ranks them.
_ROUGH = Method("janbu", 1)


def _knots_in_reach(terrain: Terrain, knots: Knots, ends: Floats, choice: Floats) -> Ints:
    """For each pair of ends, the free floor or one of the knots that lie under the chord and within reach."""
    x, y = terrain.point(ends.T)
    at, level = knots.points.T[:, :, None]
    chord = y[0] + (y[1] - y[0]) * (at - x[0]) / (x[1] - x[0])
    to_points = np.where((at > x[0]) & (at < x[1]), chord - level, 0)
    to_floors = y.mean(axis=0) - knots.floors(x.mean(axis=0))
    depth = np.concatenate([to_floors, to_points])
    weight = 1.0 * ((depth > terrain.section.tolerance) & (depth < _DEEPEST_KNOT * (ends[:, 1] - ends[:, 0])))
    points = weight[knots.floor_count :]
    points /= np.maximum(points.sum(axis=0) / _POINT_WEIGHT, 1)
    total = np.concatenate([np.ones((1, len(ends))), weight]).cumsum(axis=0)
    return np.asarray((total < choice * total[-1]).sum(axis=0) - 1)


def _scattered_wedges(terrain: Terrain, knots: Knots, scatterings: int) -> Wedges:
    knot_count = len(terrain.stops) + knots.floor_count + len(knots.points) // 2
    count = scatterings * min(_WEDGES + _WEDGES_PER_KNOT * knot_count, _MOST_WEDGES)
    ends, fractions = scattered_ends(terrain, count, 1 + len(FORM))
    return Wedges(ends, _knots_in_reach(terrain, knots, ends, fractions[:, 0]), fractions[:, 1:])


def _varied(terrain: Terrain, wedges: Wedges, heat: Heat) -> Wedges:
    """Each wedge as it is, and then with changes. Many an end stays on its knot, or stops at the next."""
    old = wedges.take(np.arange(len(wedges.knot)).repeat(heat.trials))
    numbers = 2 + len(FORM)
    fractions = scattered(2 + 2 * numbers, len(old.knot)).T
    stride, snaps, amounts, chosen = np.hsplit(fractions, [1, 2, 2 + numbers])
    change = (2 * amounts - 1) * heat.spread * (_LEAST_STRIDE + stride) * (chosen < _CHANGED)
    change[:: heat.trials] = 0
    ends = old.ends + change[:, :2] * np.diff(old.ends)
    held = np.where(np.isin(old.ends, terrain.stops), old.ends, terrain.snap(old.ends, ends))
    ends = terrain.within_limits(np.where(snaps < SNAPPED, held, ends))
    return Wedges(ends, old.knot, np.clip(old.form + 2 * change[:, 2:], 0, 1))


def _best_of_niches(terrain: Terrain, wedges: Wedges, k: Floats, heat: Heat) -> Ints:
    """The rows of the wedges that go into a heat."""
    order = np.argsort(k, kind="stable")[: (k < heat.margin * k.min(initial=np.inf)).sum()]
    entry, exit_ = wedges.ends[order].T
    size = np.round(np.log2(exit_ - entry)).astype(int)
    size -= size.min(initial=0)
    # Each knot of the ground is a place, and so is each stretch between two.
    place = terrain.stops.searchsorted(exit_) + terrain.stops.searchsorted(exit_, "right")
    parts = np.array([size, place, wedges.knot[order] + 1, wedges.has_scarp[order]])
    niche = np.ravel_multi_index(tuple(parts), parts.max(axis=1, initial=0) + 1)
    best = np.sort(np.unique(niche, return_index=True)[1])
    better_of_its_size = np.tril(size[best, None] == size[best], -1).sum(axis=1)
    rank = k[order[best]] * (1 + _CROWDING * heat.spread * better_of_its_size)
    return np.asarray(order[best[np.argsort(rank, kind="stable")[: heat.niches]]])


def race(terrain: Terrain, knots: Knots, method: Method, scatterings: int, heats: Sequence[Heat]) -> Shapes:
    """The best wedge of each niche that is left after the heats."""
    wedges = _scattered_wedges(terrain, knots, scatterings)
    shapes = solve_shapes(terrain, wedges.ends, *vertices(terrain, knots, wedges), _ROUGH)
    for number, heat in enumerate(heats):
        wedges = _varied(terrain, wedges.take(_best_of_niches(terrain, wedges, shapes.k, heat)), heat)
        shapes = solve_shapes(terrain, wedges.ends, *vertices(terrain, knots, wedges), method if number else _ROUGH)
    return shapes.take(_best_of_niches(terrain, wedges, shapes.k, heats[-1]))
