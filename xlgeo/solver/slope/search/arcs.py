"""Arcs between two points of the ground, and the bulges at which they touch things.

The arcs through two points are ordered by ω, half the angle they subtend: a larger ω lies wholly deeper.
"""

import copy
import itertools
from collections.abc import Iterator

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.surfaces import Circles, groups, window
from xlgeo.solver.slope.search.ends import Terrain

FLATTEST = 2e-3
# Chords times segments at a time; and above how many segments each chord looks only at those that it spans.
_CHUNK, _MANY = 12_000, 12
_COLUMNS = ("x1", "y1", "x2", "y2", "xm", "ym", "half", "nx", "ny")


class Chords:
    """Pairs of ends, with the range of ω that keeps an arc underground and within the bounds.

    A table has a row for each thing that is touched and a column for each chord, as numpy is quick along long rows.
    """

    def __init__(self, terrain: Terrain, entry: Floats, exit_: Floats) -> None:
        section, bounds = terrain.section, terrain.bounds
        self._near = 2000 * section.tolerance
        (self.x1, self.y1), (self.x2, self.y2) = terrain.point(entry), terrain.point(exit_)
        self.xm, self.ym = (self.x1 + self.x2) / 2, (self.y1 + self.y2) / 2
        self.half = np.hypot(self.x2 - self.x1, self.y2 - self.y1) / 2
        # The chord's upward normal.
        self.nx, self.ny = (self.y1 - self.y2) / (2 * self.half), (self.x2 - self.x1) / (2 * self.half)
        # Here the arc stands vertical at its higher end.
        self.fullest = np.arcsin(np.minimum(np.maximum(self.ny, 0), 1)) * (1 - 1e-3)
        self.most = self.fullest
        if np.isfinite(bounds.base):
            self.most = np.minimum(self.most, self._tangent(bounds.base, 0.0)[0])
        ground = section.ground_segments
        deep_enough = self.touch(ground - (0, 0, bounds.min_depth, 0))
        self.least = np.maximum(np.maximum(deep_enough, self._clear(section.ground)), FLATTEST)
        above_base = np.minimum(self.y1, self.y2) >= bounds.base - self._near
        wide_enough = self.x2 - self.x1 >= max(bounds.min_depth, self._near)
        self.valid: Bools = (self.least <= self.most) & above_base & wide_enough & terrain.allows(entry, exit_)

    def through(self, x: Floats, y: Floats) -> Floats:
        """The ω of the arc through a point; 0 for a point above the chord."""
        dx, dy = x - self.xm, y - self.ym
        below = -(self.nx * dx + self.ny * dy)
        return np.where(below > 1e-4 * self._near, np.arctan2(2 * below * self.half, self.half**2 - dx**2 - dy**2), 0.0)

    def _tangent(self, offset: Floats | float, slope: Floats | float) -> tuple[Floats, Floats]:
        """The ω of the arc that touches a line from above, and the x where it does."""
        norm = np.sqrt(1 + slope**2)
        gap = np.array([y - offset - slope * x for x, y in ((self.x1, self.y1), (self.x2, self.y2))]) / norm
        first, second = np.where(gap > -self._near, gap * (gap > self._near), np.nan)
        middle = (first + second) / 2
        run = middle * (self.ny - slope * self.nx) / norm + np.sqrt(first * second)
        omega = np.arctan2(self.half * run, self.half**2 - middle**2)
        return omega, self.xm + self.half * (self.nx * np.cos(omega) + slope / norm) / np.sin(omega)

    def _nearby(self, things: Floats, low: Floats, high: Floats) -> Iterator[tuple["Chords", Ints | slice, Floats]]:
        """Some chords at a time, their numbers, and the things from `low` to `high` that they may span."""
        if len(things) <= _MANY:
            yield self, slice(None), things.T[:, :, None]
            return
        first = np.minimum(high.searchsorted(self.x1), len(things) - 1)
        last = np.maximum(low.searchsorted(self.x2) - 1, first)
        for rows in groups(last - first + 1, _CHUNK):
            some = copy.copy(self)
            vars(some).update({name: getattr(self, name)[rows] for name in _COLUMNS})
            yield some, rows, things.T[:, window(first[rows], last[rows]).T]

    def _reaching(self, low: Floats, high: Floats, offset: Floats, slope: Floats) -> Floats:
        """The least ω at which each arc reaches each segment."""
        low, high = np.maximum(low, self.x1), np.minimum(high, self.x2)
        omega, at = self._tangent(offset, slope)
        omega = np.where((at >= low - self._near) & (at <= high + self._near), omega, np.inf)
        # Or at an end of the segment, unless that is an end of the arc, through which every arc passes.
        x = np.array([low, high])
        y = offset + slope * x
        apart = np.minimum(np.abs(x - self.x1) + np.abs(y - self.y1), np.abs(x - self.x2) + np.abs(y - self.y2))
        omega = np.minimum(omega, np.where(apart > self._near, self.through(x, y), np.inf).min(axis=0))
        return np.where(high - low > self._near, omega, np.inf)

    def touch(self, segments: Floats) -> Floats:
        """The least ω at which each arc reaches a line, given as segments in order; infinite if it never does."""
        least = np.empty(len(self.half))
        for some, rows, near in self._nearby(segments, segments[:, 0], segments[:, 1]):
            least[rows] = some._reaching(*near).min(axis=0, initial=np.inf)
        return least

    def touch_each(self, lines: list[Floats]) -> Floats:
        """The same for several lines, a row for each."""
        counts = [len(line) for line in lines]
        if sum(counts) * len(self.half) > _CHUNK or not all(counts):
            return np.array([self.touch(line) for line in lines])
        starts = list(itertools.accumulate([0, *counts[:-1]]))
        return np.asarray(np.minimum.reduceat(self._reaching(*np.concatenate(lines).T[:, :, None]), starts))

    def passing(self, points: Floats, segments: Floats) -> Floats:
        """By row, the ω of the arc through each point, then of that which grazes each segment, or 0."""
        low, high, offset, slope = segments.T[:, :, None]
        omega, at = self._tangent(offset, slope)
        grazes = (at > np.maximum(low, self.x1)) & (at < np.minimum(high, self.x2))
        return np.concatenate([self.through(*points.T[:, :, None]), np.where(grazes, omega, 0)])

    def _clear(self, vertices: Floats) -> Floats:
        """The least ω at which each arc passes under all the vertices between its ends."""
        most = np.empty(len(self.half))
        for some, rows, (x, y) in self._nearby(vertices, vertices[:, 0], vertices[:, 0]):
            between = (x > some.x1 + self._near) & (x < some.x2 - self._near)
            most[rows] = np.where(between, some.through(x, y - 2 * self._near), 0).max(axis=0, initial=0)
        return most

    def circles(self, rows: Ints, omega: Floats) -> Circles:
        r = self.half[rows] / np.sin(omega)
        rise = r * np.cos(omega)
        xc, yc = self.xm[rows] + rise * self.nx[rows], self.ym[rows] + rise * self.ny[rows]
        return Circles(self.x1[rows], self.x2[rows], xc, yc, r)


def upright_exits(terrain: Terrain, entry: Floats, line: Floats) -> Floats:
    """The exit of the arc that stands upright at each entry and just clears a line of segments, or NaN."""
    x, y = terrain.point(entry)
    low, high, offset, slope = line.T[:, :, None]
    norm = np.sqrt(1 + slope**2)
    radii = (y - offset - slope * x) / (norm + slope)
    at = x + radii * (1 + slope / norm)
    r = np.where((radii > 0) & (at >= low) & (at <= high), radii, np.inf).min(axis=0, initial=np.inf)
    # The ground leaves the circle on its way to the first vertex ahead that lies outside.
    dx, dy = terrain.x[:, None] - (x + r), terrain.y[:, None] - y
    outside = (dx**2 + dy**2 > r**2) & (terrain.along[:, None] > entry)
    vertex, each = outside.argmax(axis=0), np.arange(len(entry))
    dx, dy = dx[vertex, each], dy[vertex, each]
    run, rise, length = (values[vertex] - values[vertex - 1] for values in (terrain.x, terrain.y, terrain.along))
    past_centre = (dx * run + dy * rise) / length
    back = past_centre - np.sqrt(past_centre**2 - dx**2 - dy**2 + r**2)
    return np.where(outside.any(axis=0), terrain.along[vertex] - back, np.nan)
