"""A rigid block turning on a slip line of log spirals through any number of level layers.

x runs from the footing's edge away from the heave, toward the heave; z runs down. In each layer the line is
r = rᵢ·exp((θ − θᵢ)·tan φ) about one pole, with θ from the downward vertical. Friction has no moment about the pole,
so the load follows from the moments of weight, cohesion and surcharge alone.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlgeo.solver.outcome import Bools, Floats

_TOUCH = 1 + 1e-9
# Keeps 0/0 out of a quotient, and changes no other.
_TINY = 1e-300
# Mγ is a difference of terms near γ·r³, and carries about this share of them as rounding error.
_ROUNDING = 2e-15


@dataclass(frozen=True)
class Layer:
    """The last layer of a stack has no bottom, whatever its thickness."""

    h: float
    gamma: float
    phi: float
    c: float

    @property
    def slope(self) -> float:
        """tan φ."""
        return math.tan(math.radians(self.phi))


@dataclass(frozen=True)
class Footing:
    """`heave` is +1 to try only heave along the horizontal force, −1 only against it, and 0 both."""

    b: float
    q: float
    delta: float = 0.0
    e_b: float = 0.0
    heave: int = 0


class Arc(NamedTuple):
    """The part of each line within one layer, going down or up. A line that misses it has `end` equal to `start`."""

    layer: int
    radius: Floats
    start: Floats
    end: Floats


class Blocks(NamedTuple):
    """A batch of trial blocks. `load` is the inclined force, and infinite where the line is not admissible."""

    load: Floats
    forward: Bools
    arm: Floats
    m_gamma: Floats
    m_c: Floats
    m_q: Floats
    pole_x: Floats
    pole_height: Floats
    exit_x: Floats
    depth: Floats
    arcs: tuple[Arc, ...]


def relative_depth(turn: Floats, slope: float) -> Floats:
    """Depth below the pole at the angle `turn` from a spiral's lowest point, over the depth of that point."""
    return np.asarray(np.exp(turn * slope) * (np.cos(turn) - slope * np.sin(turn)))


@lru_cache(maxsize=256)
def _inverse_table(slope: float) -> tuple[Floats, Floats]:
    turn = np.linspace(-math.pi, math.pi, 801)
    return np.sign(turn) * np.sqrt(np.maximum(1 - relative_depth(turn, slope), 0)), turn


def _turn_to(ratio: Floats, slope: float, side: int) -> Floats:
    """The inverse of `relative_depth`, before (side −1) or after (+1) the lowest point."""
    if slope == 0:
        return side * np.arccos(np.minimum(ratio, 1))
    turn: Floats = np.interp(side * np.sqrt(np.maximum(1 - ratio, 0)), *_inverse_table(slope))
    # Newton's steps have no gradient to follow at the lowest point itself.
    gain = (np.abs(turn) > 1e-6) / (1 + slope**2)
    for _ in range(2):
        sine = np.sin(turn)
        miss = np.cos(turn) - slope * sine - ratio * np.exp(-slope * turn)
        turn += gain * miss / (sine + _TINY)
    # A spiral that winds on without reaching the level has no answer.
    turn[~((np.abs(turn) < math.pi) & (np.abs(miss) < 1e-5))] = np.nan
    return turn


class _Place(NamedTuple):
    """A point of each line: its radius and angle, and its x and z from the pole."""

    radius: Floats
    angle: Floats
    x: Floats
    z: Floats

    def turned_to(self, angle: Floats, slope: float) -> "_Place":
        return _place(self.radius * np.exp((angle - self.angle) * slope), angle)

    def lowest(self, layer: Layer) -> Floats:
        """The radius to the lowest point of this layer's spiral, where θ = φ."""
        return np.asarray(self.radius * np.exp((math.radians(layer.phi) - self.angle) * layer.slope))

    def weight_moment(self, slope: float) -> Floats:
        """The antiderivative of −x²/2·dz along a spiral.

        By Green's theorem its changes around a layer's part of the block add up to that part's first moment of area;
        the level sides add nothing.
        """
        radius, _, x, z = self
        return np.asarray(radius * radius * (3 * slope * x - z) / (3 + 27 * slope**2) - x * x * z / 6)


def _place(radius: Floats, angle: Floats) -> _Place:
    return _Place(radius, angle, radius * np.sin(angle), radius * np.cos(angle))


class _Lines:
    """A batch of slip lines, followed down through the layers and up again, with the moments of what they pass."""

    def __init__(self, layers: Sequence[Layer], start: _Place) -> None:
        self._layers = layers
        self._levels = [0.0, *itertools.accumulate(layer.h for layer in layers[:-1]), math.inf]
        self._pole_height = start.z
        self.end = start
        self.m_gamma = self.m_c = self.depth = np.zeros(start.z.shape)
        self.valid = np.ones(start.z.shape, dtype=bool)
        self.arcs: list[Arc] = []
        self._cross(0, self.valid.copy())

    def _advance(self, layer: Layer, angle: Floats) -> None:
        """Move on to this angle, and add Mγ and Mc = c·∫r²dθ."""
        slope = layer.slope
        start = self.end
        self.end = start.turned_to(angle, slope)
        turn = angle - start.angle
        swept = np.expm1(2 * slope * turn) / (2 * slope) if slope else turn
        self.m_gamma = self.m_gamma + layer.gamma * (self.end.weight_moment(slope) - start.weight_moment(slope))
        self.m_c = self.m_c + layer.c * start.radius * start.radius * swept

    def _cross(self, index: int, inside: Bools) -> None:
        """Take the lines that are `inside` a layer from its top, through all below it, and back to its top."""
        layer = self._layers[index]
        phi = math.radians(layer.phi)
        top, bottom = self._levels[index : index + 2]
        entry = self.end
        self.valid &= ~inside | (entry.angle < phi)
        radius = entry.lowest(layer)
        lowest = radius * math.cos(phi)
        self.depth = np.where(inside, lowest - self._pole_height, self.depth)
        # A line that only touches the next layer turns at its lowest point and stays out of it.
        deeper = inside & (self.depth > bottom * _TOUCH)
        angle = np.where(inside, phi, entry.angle)
        if passes := deeper.any():
            angle[deeper] += _turn_to((self._pole_height[deeper] + bottom) / lowest[deeper], layer.slope, -1)
        self.arcs.append(Arc(index, entry.radius, entry.angle, angle))
        if passes:
            self._advance(layer, angle)
            self._cross(index + 1, deeper)
            radius = self.end.radius
            angle = self.end.angle
            self.valid &= ~deeper | (angle > phi)
            lowest = self.end.lowest(layer) * math.cos(phi)
        leaving = angle.copy()
        leaving[inside] = phi + _turn_to(((self._pole_height + top) / lowest)[inside], layer.slope, +1)
        self.arcs.append(Arc(index, radius, angle, leaving))
        self._advance(layer, leaving)


def turn_blocks(footing: Footing, layers: Sequence[Layer], theta1: Floats, r1: Floats) -> Blocks:
    """The lines that start at (r1, θ1) from the pole, and the load that turns each. θ1 is in radians."""
    b = footing.b
    delta = math.radians(footing.delta)
    with np.errstate(all="ignore"):
        start = _place(r1, theta1)
        lines = _Lines(layers, start)
        pole_x = -start.x
        exit_x = pole_x + lines.end.x
        m_q = footing.q / 2 * (lines.end.x**2 - (b - pole_x) ** 2)
        # The heave may lie on either side of the footing: the longer arm gives the lesser load.
        lean = start.z * math.sin(delta) - footing.e_b * math.cos(delta)
        forward = np.full(lean.shape, footing.heave > 0) if footing.heave else lean >= 0
        arm = (pole_x - b / 2) * math.cos(delta) + (footing.heave * lean if footing.heave else np.abs(lean))
        # The error counts as resistance, or in a soil with no strength the search would hunt for it on vast radii.
        rounding = _ROUNDING * max(layer.gamma for layer in layers) * r1 * r1 * r1
        load = (np.maximum(lines.m_gamma + lines.m_c + m_q, 0) + rounding) / arm
        load[~(lines.valid & (arm > 0) & (exit_x >= b) & np.isfinite(load))] = np.inf
    moments = lines.m_gamma, lines.m_c, m_q
    return Blocks(load, forward, arm, *moments, pole_x, start.z, exit_x, lines.depth, tuple(lines.arcs))
