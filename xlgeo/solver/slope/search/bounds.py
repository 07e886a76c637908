"""A search's limits in a section's local coordinates."""

import math
from dataclasses import dataclass

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.model import Limits

# The least depth that is left out, as a fraction of the section's height.
_DEFAULT_DEPTH = 0.01


@dataclass(frozen=True)
class Window:
    """The least and greatest x, and the least and greatest level, at which an end of a surface may lie."""

    x: tuple[float, float]
    y: tuple[float, float]

    def holds(self, x: Floats, y: Floats, tolerance: float) -> Bools:
        across = (x >= self.x[0] - tolerance) & (x <= self.x[1] + tolerance)
        return np.asarray(across & (y >= self.y[0] - tolerance) & (y <= self.y[1] + tolerance))


@dataclass(frozen=True)
class Bounds:
    """A mass must be at least `min_depth` deep, and as wide: a narrower one is a sliver, and no slope failure."""

    entry: Window
    exit: Window
    base: float
    min_depth: float


def scale_of(section: Section) -> float:
    """The section's height. Level ground has none, so a tenth of its width stands in."""
    return section.height or section.width / 10


def local_bounds(section: Section, limits: Limits) -> Bounds:
    def closed(low: float | None, high: float | None) -> tuple[float, float]:
        return -math.inf if low is None else low, math.inf if high is None else high

    def window(x: tuple[float, float], y: tuple[float, float]) -> Window:
        first, last = [section.local_x(end) for end in x][:: section.sign]
        return Window((max(first, 0.0), min(last, section.width)), (y[0] - section.y0, y[1] - section.y0))

    return Bounds(
        entry=window(closed(limits.entry_min, limits.entry_max), closed(limits.entry_y_min, limits.entry_y_max)),
        exit=window(closed(limits.exit_min, limits.exit_max), closed(limits.exit_y_min, limits.exit_y_max)),
        base=-math.inf if limits.base is None else limits.base - section.y0,
        min_depth=limits.min_depth or _DEFAULT_DEPTH * scale_of(section),
    )
