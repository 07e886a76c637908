"""Batches of slip surfaces in a section's local coordinates. Each runs from its entry `start` to its exit `end`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints


@dataclass(frozen=True)
class Rows:
    """A dataclass of arrays that have one row for each surface. A part may be None."""

    def take(self, rows: Any) -> Self:
        parts = vars(self).values()
        return type(self)(*(part[rows] if isinstance(part, np.ndarray) else part and part.take(rows) for part in parts))

    @classmethod
    def join(cls, *parts: Self) -> Self:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    @classmethod
    def least(cls, *options: Self) -> Self:
        """For rows that have a factor `k`: each row from the option in which it is least, the first on a tie."""
        k = np.fmin([vars(option)["k"] for option in options], np.inf)
        return cls.join(*options).take(k.argmin(axis=0) * k.shape[1] + np.arange(k.shape[1]))


def groups(widths: Ints, cells: int) -> Iterator[Ints]:
    """Rows that need arrays of about equal width, in groups that fill so many cells, or hold at least 16 rows."""
    order, first = np.argsort(widths, kind="stable"), 0
    while first < len(order):
        most = order[first : first + cells // max(widths[order[first]], 1) + 16]
        count = max(int((widths[most] * np.arange(1, len(most) + 1) <= cells).sum()), 16)
        yield order[first : first + count]
        first += count


def window(first: Ints, last: Ints) -> Ints:
    """For each row the indices from `first` to `last`; a shorter row repeats its last."""
    return np.asarray(np.minimum(first[:, None] + np.arange(max((last - first).max(), 0) + 1), last[:, None]))


def best_apart(k: Floats, count: int, near: Callable[[int], Bools]) -> Ints:
    """The rows of the least finite factors, skipping those that are `near` a better one that was taken."""
    k = k.copy()
    chosen: list[int] = []
    while len(chosen) < count and np.isfinite(k.min(initial=np.inf)):
        chosen.append(int(k.argmin()))
        k[near(chosen[-1])] = np.inf
    return np.array(chosen, dtype=int)


@dataclass(frozen=True)
class Circles(Rows):
    """Arcs in the lower half of circles."""

    start: Floats
    end: Floats
    xc: Floats
    yc: Floats
    r: Floats

    def level(self, x: Floats) -> Floats:
        offset, r = x - self.xc[:, None], self.r[:, None]
        return np.asarray(self.yc[:, None] - np.sqrt(np.maximum((r - offset) * (r + offset), 0)))

    def even_edges(self, count: int) -> Floats:
        """Edges at equal angles: unlike equal widths, they keep their accuracy where the arc is steep."""
        sines = (np.array([self.start, self.end]) - self.xc) / self.r
        first, last = np.arcsin(np.minimum(np.maximum(sines, -1), 1))
        angles = first + (last - first) * (np.arange(1, count)[:, None] / count)
        return np.asarray(self.xc + self.r * np.sin(angles)).T

    def crossings(self, segments: Floats) -> Floats:
        """The x of each crossing with the segments, among NaNs."""
        if not len(segments):
            return np.empty((len(self.r), 0))
        low, high, offset, slope = segments.T[:, :, None]
        rise, norm = offset + slope * self.xc - self.yc, 1 + slope**2
        with np.errstate(invalid="ignore"):
            half = np.sqrt(self.r**2 * norm - rise**2)
        run = (np.array([-half, half]) - slope * rise) / norm
        x = self.xc + run
        inside = (x >= low) & (x <= high) & (rise + slope * run <= 0)
        return np.where(inside, x, np.nan).reshape(2 * len(segments), -1).T

    def cuts(self, segments: Floats) -> Floats:
        return self.crossings(segments)


@dataclass(frozen=True)
class Polylines(Rows):
    """`x` rises strictly along each row."""

    start: Floats
    end: Floats
    x: Floats
    y: Floats

    def level(self, x: Floats) -> Floats:
        """At places between each line's ends. Each gets its own stretch of one axis, so one interpolation serves."""
        offset = 2 * self.x[:, -1].max() * np.arange(len(x))[:, None]
        return np.asarray(np.interp(x + offset, (self.x + offset).ravel(), self.y.ravel()))

    def even_edges(self, count: int) -> Floats:
        return np.asarray(self.start[:, None] + (self.end - self.start)[:, None] * (np.arange(1, count) / count))

    def crossings(self, segments: Floats) -> Floats:
        """The x of each crossing with the segments, among NaNs."""
        low, high, offset, slope = segments.T
        x, y = np.ascontiguousarray(self.x.T), np.ascontiguousarray(self.y.T)
        gap = y - offset[:, None, None] - slope[:, None, None] * x
        # A piece that lies on a segment does not cross it, whichever way it is rounded.
        gap *= np.abs(gap) > 1e-10 * (x[-1] - x[0])
        segment, piece, row = np.nonzero(gap[:, :-1] * gap[:, 1:] < 0)
        left, right = gap[segment, piece, row], gap[segment, piece + 1, row]
        at = x[piece, row] + (x[piece + 1, row] - x[piece, row]) * left / (left - right)
        on = np.flatnonzero((at >= low[segment]) & (at <= high[segment]))
        on = on[row[on].argsort(kind="stable")]
        row = row[on]
        column = np.arange(len(row)) - row.searchsorted(row)
        found = np.full((len(self.x), column.max(initial=-1) + 1), np.nan)
        found[row, column] = at[on]
        return found

    def cuts(self, segments: Floats) -> Floats:
        """Those, and the vertices."""
        return np.concatenate([self.x, self.crossings(segments)], axis=1)


Surfaces = Circles | Polylines
