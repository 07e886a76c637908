"""Cohesion that grows with depth: c + c_gain·(level − y) below a soil's level, and c above it."""

from collections.abc import Sequence

import numpy as np

from xlgeo.solver.ground.model import Soil
from xlgeo.solver.outcome import Floats, Ints


class Gain:
    """Each soil's level is its `c_level`, or else its own top as it really lies, under the ground.

    `offsets` and `slopes` give those tops over each interval, shaped (soils, intervals); `y0` is the local origin.
    """

    def __init__(self, soils: Sequence[Soil], offsets: Floats, slopes: Floats, y0: float) -> None:
        self.rates = np.array([soil.c_gain for soil in soils])
        levels = np.array([[np.nan if soil.c_level is None else soil.c_level - y0] for soil in soils])
        self._offsets = np.where(np.isnan(levels), offsets, levels)
        self._slopes = np.where(np.isnan(levels), slopes, 0.0)

    def depth(self, soil: Ints, interval: Ints, x: Floats, y: Floats) -> Floats:
        """How far points in these soils lie below the level; 0 above it."""
        at = soil * self._offsets.shape[1] + interval
        return np.asarray(np.maximum(self._offsets.take(at) + self._slopes.take(at) * x - y, 0))
