"""A stress field that is linear in one load. All that is read off a field needs only what is stated here."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Floats

# From x and z to σx, σz and τxz along a new first axis; NaN where there is no soil, or no meaningful stress.
Stresses = Callable[[Floats, Floats], Floats]


@dataclass(frozen=True)
class Field:
    """The stress is `initial` + load·`unit`, in a soil of the strength φ (degrees) and c."""

    initial: Stresses
    unit: Stresses
    phi: float
    c: float

    def stress(self, x: Floats, z: Floats, load: float) -> Floats:
        return np.asarray(self.initial(x, z) + load * self.unit(x, z))

    def yield_load(self, x: Floats, z: Floats) -> Floats:
        """The least load at which Mohr's circle touches the strength line; infinite where it never does.

        The condition R = σ·sin φ + c·cos φ is a quadratic in the load.
        """
        sin, cos = math.sin(math.radians(self.phi)), math.cos(math.radians(self.phi))
        (x0, z0, t0), (x1, z1, t1) = self.initial(x, z), self.unit(x, z)
        d0, d1, s0, s1 = (z0 - x0) / 2, (z1 - x1) / 2, (x0 + z0) / 2 * sin + self.c * cos, (x1 + z1) / 2 * sin
        a, b, margin = d1**2 + t1**2 - s1**2, d0 * d1 + t0 * t1 - s0 * s1, s0**2 - d0**2 - t0**2
        with np.errstate(all="ignore"):
            root = np.sqrt(np.maximum(b**2 + a * margin, 0))
            load = np.where(b > 0, margin / (b + root), np.where(a > 0, (root - b) / a, np.inf))
        return np.where(np.isnan(a + margin), np.inf, np.maximum(load, 0))


def self_weight(gamma: float, depth: float, xi0: float) -> Stresses:
    """Level ground whose surface is at z = −depth, with σx = ξ0·σz."""

    def stresses(x: Floats, z: Floats) -> Floats:
        sigma_z = gamma * (depth + z) + 0 * x
        return np.stack([xi0 * sigma_z, sigma_z, 0 * sigma_z])

    return stresses


def strip_load(b: float) -> Stresses:
    """A unit pressure on |x| ≤ b/2 of an elastic half-plane z ≥ 0."""

    def stresses(x: Floats, z: Floats) -> Floats:
        far, near = np.arctan2(x + b / 2, z), np.arctan2(x - b / 2, z)
        angle, sine = far - near, np.sin(far - near)
        bias = sine * np.cos(far + near)
        return np.where(z >= 0, np.stack([angle - bias, angle + bias, sine * np.sin(far + near)]) / np.pi, np.nan)

    return stresses
