"""Lines over the vertical strips of a section. Strips meet at `breaks`, and an `interval` is a strip's number."""

from typing import NamedTuple

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints

# A smaller change of slope is rounding.
_STRAIGHT = 1e-7


class Places(NamedTuple):
    """Points, each with its interval and its `fraction` of the way across that."""

    interval: Ints
    fraction: Floats
    x: Floats
    y: Floats


def sides_of(line: Floats, breaks: Floats) -> Floats:
    """A line's level at the left and right end of each interval, shaped (2, intervals)."""
    x, y = np.concatenate([line[:1], line, line[-1:]]).T
    x[0] = min(x[0], breaks[0]) - 1
    x[-1] = max(x[-1], breaks[-1]) + 1
    index = np.searchsorted(x, (breaks[:-1] + breaks[1:]) / 2) - 1
    slope = (y[index + 1] - y[index]) / (x[index + 1] - x[index])
    return np.asarray(y[index] + slope * (np.array([breaks[:-1], breaks[1:]]) - x[index]))


def crossings(gap: Floats, breaks: Floats, tolerance: float) -> Floats:
    """Where differences of lines, shaped (..., 2, intervals), change sign by more than rounding."""
    left = gap[..., 0, :]
    right = gap[..., 1, :]
    crossed = np.nonzero((left * right < 0) & (np.abs(left - right) > tolerance))
    return np.asarray(breaks[crossed[-1]] + np.diff(breaks)[crossed[-1]] * left[crossed] / (left - right)[crossed])


class Levels:
    """Lines that are straight between the breaks of a section, and may jump at them."""

    def __init__(self, sides: Floats, breaks: Floats) -> None:
        self.sides = sides
        self.slope = (sides[..., 1, :] - sides[..., 0, :]) / np.diff(breaks)
        self.offset = sides[..., 0, :] - self.slope * breaks[:-1]

    def at(self, interval: Ints, x: Floats) -> Floats:
        return np.asarray(self.offset.take(interval) + self.slope.take(interval) * x)

    def of(self, line: Ints, at: Places) -> Floats:
        """Of several lines, the level of one at each place."""
        return self.at(line * self.slope.shape[-1] + at.interval, at.x)

    def bends(self, tolerance: float) -> Bools:
        """For each inner break, whether a line kinks or jumps there."""
        jump = np.abs(self.sides[..., 0, 1:] - self.sides[..., 1, :-1]) > tolerance
        kink = np.abs(np.diff(self.slope)) > _STRAIGHT
        return np.asarray((jump | kink).reshape(-1, self.slope.shape[-1] - 1 or 1).any(axis=0))
