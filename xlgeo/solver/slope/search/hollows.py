"""Lines that lie in a hollow of an uneven floor.

A thin weak band on uneven rock can hold a whole slide that touches several of the rock's ridges at once, which
scattered wedges seldom do. From a hollow, the lowest line that is concave upward follows the floor while that
steepens, and goes straight on over each ridge.
"""

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.knots import Knots


def _outward(terrain: Terrain, x: Floats, floor: Floats) -> list[tuple[float, float]]:
    """The line's points from a hollow, the first x, to where it meets the ground; none if it never does."""
    ground = terrain.level(x)
    points = [(x[0], floor[0])]
    rise = -np.inf
    for n in range(1, len(x)):
        run = abs(x[n] - x[n - 1])
        last = points[-1][1]
        rise = max(rise, (floor[n] - last) / run)
        cover_before = ground[n - 1] - last
        cover = ground[n] - (last + rise * run)
        if cover <= terrain.section.tolerance < cover_before:
            fraction = cover_before / (cover_before - cover)
            return [*points, (x[n - 1] + fraction * (x[n] - x[n - 1]), last + fraction * rise * run)]
        points.append((x[n], last + rise * run))
    return []


def _with_vertices(points: Floats, count: int) -> Floats:
    """A line with its least corners cut off, or its longest segments halved, until it has so many vertices."""
    while len(points) > count:
        (run_in, rise_in), (run_out, rise_out) = (points[1:-1] - points[:-2]).T, (points[2:] - points[1:-1]).T
        points = np.delete(points, 1 + np.abs(run_in * rise_out - rise_in * run_out).round(9).argmin(), axis=0)
    while len(points) < count:
        longest = np.diff(points[:, 0]).round(9).argmax()
        points = np.insert(points, longest + 1, points[longest : longest + 2].mean(axis=0), axis=0)
    return points


def lines_in_hollows(terrain: Terrain, knots: Knots, segments: int) -> tuple[Floats, Floats, Floats]:
    """The ends, x and y of each line from a hollow that comes out of the ground on both sides."""
    breaks = terrain.section.breaks
    floors = knots.floors(breaks)
    lines = []
    for number, at in zip(
        knots.hollow_floors, breaks.searchsorted(knots.hollows - terrain.section.tolerance), strict=True
    ):
        behind = _outward(terrain, breaks[at::-1], floors[number, at::-1])
        ahead = _outward(terrain, breaks[at:], floors[number, at:])
        if behind and ahead:
            lines.append(_with_vertices(np.array(behind[::-1] + ahead[1:]), segments + 1))
    x, y = np.reshape(lines, (-1, segments + 1, 2)).transpose(2, 0, 1)
    return np.interp(x[:, ::segments], terrain.x, terrain.along), x, y
