"""The search for the polyline of least factor, for one direction of sliding.

It starts from the best circles, from wedges that slide along each soil boundary, from lines that get round the supports
and from slivers before a crack, and improves the best of them, doubling their vertices as it goes.
"""

import math
from dataclasses import replace

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.circles import HOPELESS, Trials, rough_least, search_circles
from xlgeo.solver.slope.search.descent import improve
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.shapes import NO_SHAPES, Shapes, distinct, guide_level, guides, solve_shapes

_FIRST_SEGMENTS = 6
# For each number of segments: how many trials go on and within what multiple of the least, their first step as a share
# of their width, the rounds, and the most slices. Few slices will do, as a polyline is cut at every kink anyway.
_STAGES = ((8, 1.6, 0.05, 16, 10), (3, 1.08, 0.015, 16, 14), (1, 1.03, 0.005, 12, math.inf))
# A polygon's sag and width as multiples of its circle's. A circle at the least depth can be flattened only by widening.
_POLYGONS = (((1.1, 1), (1, 1), (0.7, 1), (1.15, 1.4), (1.15, 2)), ((0.4, 1), (0.15, 1), (0, 1)))
_WEDGE_ANGLES = ((55, 30), (42, 15), (65, 42))
_WEDGES_SOLVED = 25
# A search that ends at this multiple of a factor that it had on the way has lost that minimum.
_LOST = 1.02


def _from_circles(terrain: Terrain, trials: Trials, method: Method) -> Shapes:
    """For each circle, the best of the polygons near it, and the best of the flatter ones down to its chord."""
    circles = trials.circles(terrain)
    x = np.column_stack([circles.start, circles.even_edges(_FIRST_SEGMENTS), circles.end])
    y, along = circles.level(x), (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
    hang = y - (y[:, :1] + (y[:, -1:] - y[:, :1]) * along)

    def polygons(sag: float, stretch: float) -> tuple[Floats, Floats, Floats]:
        more = (stretch - 1) / 2 * (trials.exit - trials.entry)
        ends = np.column_stack(
            [np.clip(trials.entry - more, *terrain.entry), np.clip(trials.exit + more, *terrain.exit)]
        )
        chord_x, chord_y = (at[:, :1] + np.diff(at) * along for at in terrain.point(ends))
        return ends, chord_x, chord_y + sag * hang

    def best(forms: tuple[tuple[float, float], ...]) -> Shapes:
        ends, x, y = map(np.concatenate, zip(*(polygons(*form) for form in forms), strict=True))
        tried, count = solve_shapes(terrain, ends, x, y, method), len(trials.k)
        return tried.take(tried.k.reshape(len(forms), count).argmin(axis=0) * count + np.arange(count))

    return Shapes.join(*map(best, _POLYGONS))


def _wedges(terrain: Terrain, method: Method) -> list[Shapes]:
    """For each boundary, the best lines that go down to it, along it and up again."""
    ends = np.column_stack(terrain.end_pairs())
    (x1, y1), (x2, y2) = terrain.point(ends[:, :1]), terrain.point(ends[:, 1:])
    samples, found = x1 + (x2 - x1) * np.linspace(0.02, 0.98, 49), []
    for guide in guides(terrain):
        level, tried = guide_level(terrain, guide, samples), []
        for fall, rise in np.tan(np.radians(_WEDGE_ANGLES)):
            on = level >= np.maximum(y1 - fall * (samples - x1), y2 - rise * (x2 - samples))
            rows = on.sum(axis=1) > 1
            first = np.where(on, samples, np.inf).min(axis=1, keepdims=True)[rows]
            last = np.where(on, samples, -np.inf).max(axis=1, keepdims=True)[rows]
            along = np.hstack([first, (first + last) / 2, last])
            low = guide_level(terrain, guide, along)
            x = np.hstack([x1[rows], (x1[rows] + first) / 2, along, (last + x2[rows]) / 2, x2[rows]])
            y = np.hstack([y1[rows], (y1[rows] + low[:, :1]) / 2, low, (low[:, 2:] + y2[rows]) / 2, y2[rows]])
            tried.append(solve_shapes(terrain, ends[rows], x, y, Method("janbu", min(method.slices, 6))))
        best = distinct(Shapes.join(*tried), _WEDGES_SOLVED, 0.02)
        found.append(distinct(solve_shapes(terrain, best.ends, best.x, best.y, method), 2, 0.2))
    return found


def _bent(terrain: Terrain, ends: Floats, bends: Floats) -> Floats:
    """The x and y of lines that run straight from each entry to a bend, and on to the exit."""
    first, last = (np.array(terrain.point(end))[:, :, None] for end in ends.T)
    share, middle = np.linspace(-1, 1, _FIRST_SEGMENTS + 1), bends[:, :, None]
    return np.asarray(middle + np.abs(share) * (np.where(share < 0, first, last) - middle))


def _round_supports(terrain: Terrain, method: Method) -> list[Shapes]:
    """The best planes, and the best lines that bend at the end of a support."""
    if not terrain.bypass:
        return []
    ends = np.column_stack(terrain.end_pairs())
    first, last = (np.array(terrain.point(end)) for end in ends.T)
    bends = terrain.bypass.points.T
    (run, rise), (dx, dy) = (last - first)[:, :, None], bends[:, None] - first[:, :, None]
    rows, point = np.nonzero((dx > 0) & (dx < run) & (dy * run < dx * rise))
    rows = np.append(rows, np.arange(len(ends)))
    x, y = _bent(terrain, ends[rows], np.hstack([bends[:, point], (first + last) / 2]))
    tried = solve_shapes(terrain, ends[rows], x, y, Method("janbu", min(method.slices, 6)))
    best = distinct(tried, _WEDGES_SOLVED, 0.02)
    return [distinct(solve_shapes(terrain, best.ends, best.x, best.y, method), 2, 0.2)]


def _slivers(terrain: Terrain, method: Method) -> list[Shapes]:
    """The best lines through the foot of a crack behind a steep face: planes, and lines that bend there."""
    rows = [(entry, one.exit, *one.foot) for one in terrain.slivers for entry in (one.entry, one.steep_entry)]
    if not (rows := [row for row in rows if math.isfinite(row[0])]):
        return []
    ends, foot = np.hsplit(np.array(rows), 2)
    x, y = _bent(terrain, ends, foot.T)
    return [distinct(solve_shapes(terrain, ends, x, y, method), 2, 0.2)]


def _doubled(shapes: Shapes) -> Shapes:
    """The same lines with a vertex added in the middle of each segment."""
    x, y = (np.repeat(values, 2, axis=1) for values in (shapes.x, shapes.y))
    return Shapes(shapes.ends, (x[:, :-1] + x[:, 1:]) / 2, (y[:, :-1] + y[:, 1:]) / 2, shapes.k)


def _retraced(terrain: Terrain, earlier: Shapes, last: Shapes, method: Method) -> Shapes:
    """With more slices a line may lose its root, and its factor with it. Then one that it outdid may be the best."""
    _, _, share, rounds, _ = _STAGES[-1]
    best = distinct(solve_shapes(terrain, earlier.ends, earlier.x, earlier.y, method), 1, 0)
    if best.k.min(initial=np.inf) >= last.k.min(initial=np.inf):
        return last
    return improve(terrain, best, share, rounds, method)


def search_polylines(terrain: Terrain, method: Method, ceiling: float) -> Shapes:
    """The best polyline, or none if no start comes anywhere near `ceiling`."""
    starts = _wedges(terrain, method) + _round_supports(terrain, method) + _slivers(terrain, method)
    if rough_least(terrain, bishop := Method("bishop", method.slices)) < HOPELESS * ceiling:
        starts.append(_from_circles(terrain, search_circles(terrain, bishop), method))
    shapes = Shapes.join(*starts) if starts else NO_SHAPES
    earlier = shapes
    for number, (count, margin, share, rounds, slices) in enumerate(_STAGES):
        earlier = _doubled(Shapes.join(earlier, shapes)) if number else earlier
        shapes = distinct(shapes, count, 0.03)
        shapes = shapes.take(shapes.k <= margin * min(shapes.k.min(initial=np.inf), ceiling))
        if not len(shapes.k):
            break
        sliced = replace(method, slices=int(min(slices, method.slices)))
        shapes = _doubled(shapes) if number else shapes
        shapes = improve(terrain, solve_shapes(terrain, shapes.ends, shapes.x, shapes.y, sliced), share, rounds, sliced)
    if len(earlier.k) and earlier.k.min() < shapes.k.min(initial=ceiling) / _LOST:
        shapes = _retraced(terrain, earlier, shapes, method)
    return distinct(shapes, 1, 0)
