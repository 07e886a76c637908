"""Where a batch of surfaces crosses a section's supports."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Floats, Ints
from xlgeo.solver.slope.methods.composite import Composites
from xlgeo.solver.slope.methods.surfaces import Circles, Rows, Surfaces
from xlgeo.solver.slope.supports.capacity import Supports


@dataclass(frozen=True)
class Crossings(Rows):
    """A row for each crossing: the surface, the support, and the place along that.

    `outward` is +1 where the support leaves the sliding mass as the place grows, and −1 where it enters.
    """

    row: Ints
    support: Ints
    place: Floats
    outward: Floats


def _with_circles(supports: Supports, circles: Circles) -> Crossings:
    (x, y), (run, rise), r = supports.origin.T[:, :, None], supports.unit.T[:, :, None], circles.r
    dx, dy = circles.xc - x, circles.yc - y
    nearest, aside = dx * run + dy * rise, np.abs(dx * rise - dy * run)
    half = np.sqrt(np.maximum((r - aside) * (r + aside), 0))
    places = np.array([nearest - half, nearest + half])
    on_arc = (aside < r - supports.near) & (places * rise < dy)
    found = np.flatnonzero(on_arc & (places > 0) & (places < supports.length[:, None]))
    side, support, row = np.unravel_index(found, places.shape)
    return Crossings(row, support, places.take(found), 2.0 * side - 1)


def _with_lines(supports: Supports, x: Floats, y: Floats) -> Crossings:
    """A piece that lies on a support passes above it."""
    (x0, y0), (run, rise) = supports.origin.T, supports.unit.T
    # All the vertices stand in one long row for each support, where the last of a line begins no piece.
    vertices, x, y = x.shape[1], x.ravel(), y.ravel()
    height = np.column_stack([run, -rise, x0 * rise - y0 * run]) @ np.array([y, x, np.ones_like(x)])
    above = height > -1e-3 * supports.near
    crossed = above[:, 1:] != above[:, :-1]
    crossed[:, vertices - 1 :: vertices] = False
    support, first = np.divmod(np.flatnonzero(crossed), len(x) - 1)
    row, before, after = first // vertices, height[support, first], height[support, first + 1]
    share = np.clip(before / (before - after), 0, 1)
    x, y = (at[first] + share * (at[first + 1] - at[first]) for at in (x, y))
    place = (x - x0[support]) * run[support] + (y - y0[support]) * rise[support]
    return Crossings(row, support, place, np.sign(after - before))


def crossings(supports: Supports, surfaces: Surfaces, start: Floats, end: Floats) -> Crossings:
    """Those between `start` and `end`. A support that only meets a crack or an end of the surface is not crossed."""
    if not isinstance(surfaces, Circles):
        found = _with_lines(supports, surfaces.x, surfaces.y)
    else:
        found = _with_circles(supports, surfaces)
    if isinstance(surfaces, Composites):
        on_arc = supports.point(found.support, found.place)[1] > surfaces.floor[found.row]
        floor = _with_lines(supports, surfaces.kinks(), surfaces.floor[:, None].repeat(2, axis=1))
        found = Crossings.join(found.take(on_arc), floor)
    x, near = supports.origin[found.support, 0] + found.place * supports.unit[found.support, 0], supports.near
    on_support = (found.place > near) & (found.place < supports.length[found.support] - near)
    inside = on_support & (x > start[found.row] + near) & (x < end[found.row] - near)
    return found if inside.all() else found.take(inside.nonzero()[0])
