"""Culmann's active thrust: the greatest over plane wedges, under any ground line and loads.

The wall's top is at (0, 0) and the soil at x > 0. A wedge is bounded by the back, the ground, a dry vertical crack
of any depth, and a plane from the heel to the crack's foot. For a plane at θ with the length L,

    E = [V·sin(θ − φ) + H·cos(θ − φ) − c·L·cos φ]/cos(θ − φ − ε − δ),

where V is the weight with the vertical loads, and H the loads toward the wall.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Floats, Note, Refusal, Result
from xlgeo.solver.slope.model import Line, Load
from xlgeo.solver.walls.coefficients import coefficient

_PEAKS = 4
_LEVELS = 24


@dataclass(frozen=True, kw_only=True)
class WedgeThrust(Result):
    theta: float
    x_end: float
    crack: float
    l: float
    weight: float
    load: float
    e_h: float
    e_v: float
    height: float
    moment: float


@dataclass(frozen=True)
class _Wall:
    """Angles are in radians. `along` is the distance of each of the ground's vertices along it."""

    x: Floats
    y: Floats
    along: Floats
    gamma: float
    phi: float
    c: float
    delta: float
    epsilon: float
    loads: Sequence[Load]

    def _loads(self, x: Floats) -> tuple[Floats, Floats]:
        """The downward force of the loads between the wall and x, and their force toward the wall."""
        down, toward = np.zeros_like(x), np.zeros_like(x)
        for load in self.loads:
            if load.x1 == load.x2:
                force = load.q1 * ((x >= load.x1 * (1 - 1e-12)) & (load.x1 >= 0))
            else:
                start, end = (np.clip(at, load.x1, load.x2) for at in (0.0, x))
                force = (end - start) * np.interp((start + end) / 2, (load.x1, load.x2), (load.q1, load.q2))
            down, toward = (
                down + force * math.cos(math.radians(load.angle)),
                toward - force * math.sin(math.radians(load.angle)),
            )
        return down, toward

    def wedges(self, h: float, distance: Floats) -> dict[str, Floats]:
        """The wedge of greatest thrust among those that end at each distance along the ground."""
        heel = h * math.tan(self.epsilon)
        corner_x, corner_y = self.x - heel, self.y + h
        x, y = np.interp(distance, self.along, corner_x)[:, None], np.interp(distance, self.along, corner_y)[:, None]
        last = np.searchsorted(self.along, distance, side="right")[:, None] - 1
        swept = np.append(0, np.cumsum(corner_y[:-1] * corner_x[1:] - corner_x[:-1] * corner_y[1:])) / 2
        area = swept[last] + (corner_y[last] * x - corner_x[last] * y) / 2
        # The plane may not come out of the ground on its way.
        steepest = np.minimum.accumulate(np.arctan2(corner_y, corner_x))[last]
        down, toward = self._loads(x + heel)
        low, high = np.zeros_like(x), np.where(x > 0, np.maximum(y, 0), 0) * (self.c > 0)
        for _ in range(7 if self.c else 1):
            crack = low + (high - low) * np.linspace(0, 1, 13 if self.c else 1)
            theta, length = np.arctan2(y - crack, x), np.hypot(x, y - crack)
            weight, slip = self.gamma * (area + x * crack / 2), theta - self.phi
            lean = np.cos(slip - self.epsilon - self.delta)
            push = (weight + down) * np.sin(slip) + toward * np.cos(slip) - self.c * length * math.cos(self.phi)
            thrust = np.where((theta <= steepest + 1e-12) & (lean > 1e-9), push / lean, -np.inf)
            best = thrust.argmax(axis=1)[:, None]
            middle, step = np.take_along_axis(crack, best, axis=1), (high - low) / 12
            low, high = np.maximum(middle - step, low), np.minimum(middle + step, high)
        terms = {"value": thrust, "theta": np.degrees(theta), "crack": crack, "l": length, "weight": weight}
        found = {name: np.take_along_axis(term, best, axis=1)[:, 0] for name, term in terms.items()}
        return found | {"x_end": x[:, 0] + heel, "load": down[:, 0]}

    def critical(self, h: float, rounds: int) -> dict[str, float]:
        edges = np.interp([x for load in self.loads for x in (load.x1, load.x2)], self.x, self.along)
        grid = [np.linspace(0, 4 * h, 81), np.geomspace(4 * h, self.along[-1], 80), self.along, edges]
        distance = np.unique(np.concatenate(grid))
        thrust = np.pad(self.wedges(h, distance)["value"], 1, constant_values=-np.inf)
        peaks = np.flatnonzero((thrust[1:-1] >= thrust[:-2]) & (thrust[1:-1] >= thrust[2:]))
        peaks = peaks[np.argsort(-thrust[peaks + 1], kind="stable")[:_PEAKS]]
        at = distance[peaks]
        reach = np.maximum(
            at - distance[np.maximum(peaks - 1, 0)], distance[np.minimum(peaks + 1, len(distance) - 1)] - at
        )
        for _ in range(rounds):
            near = np.clip(at[:, None] + reach[:, None] * np.linspace(-1, 1, 17), 0, self.along[-1])
            thrust = self.wedges(h, near.ravel())["value"].reshape(near.shape)
            at, reach = near[np.arange(len(at)), thrust.argmax(axis=1)], reach / 8
        found = self.wedges(h, at)
        return {name: float(term[found["value"].argmax()]) for name, term in found.items()}


def _behind_wall(ground: Line, h: float, reach: float) -> Floats:
    """The ground from the wall's top on, continued level past its last point."""
    x, y = np.array(ground).T
    if x[0] <= 0 and abs(level := float(np.interp(0, x, y))) > 1e-3 * h and (0.0, 0.0) not in ground:
        raise Refusal("ground_misses_wall", found=level)
    start = ground.index((0.0, 0.0)) + 1 if (0.0, 0.0) in ground else int((x <= 0).sum())
    points = [(0.0, 0.0), *ground[start:]]
    return np.array([*points, (max(points[-1][0], reach) + 200 * (h + np.abs(y).max()), points[-1][1])])


def wedge_thrust(
    h: float,
    ground: Line,
    gamma: float,
    phi: float,
    c: float,
    delta: float = 0.0,
    epsilon: float = 0.0,
    loads: Sequence[Load] | None = None,
) -> WedgeThrust:
    """The soil's resultant. Its height comes from the thrust on each upper part of the wall.

    >>> round(wedge_thrust(6, ((0, 0), (20, 0)), 18, 30, 0).value, 3)
    108.0
    """
    warnings = list(coefficient("active", phi, delta, epsilon).warnings)
    x, y = _behind_wall(ground, h, max((load.x2 for load in loads or ()), default=0)).T
    if (np.arctan2(y + h, x - h * math.tan(math.radians(epsilon))) > math.radians(90 + epsilon) + 1e-9)[y < 0].any():
        raise Refusal("no_wedge")
    along = np.append(0, np.cumsum(np.hypot(np.diff(x), np.diff(y))))
    f, d, e = map(math.radians, (phi, delta, epsilon))
    wall = _Wall(x, y, along, gamma, f, c, d, e, loads or ())
    found = wall.critical(h, 6)
    slopes = np.degrees(np.arctan2(np.diff(y), np.diff(x)))
    if len(slopes) > 1 and slopes[-2] > phi + 1e-9 and found["x_end"] >= x[-2] * (1 - 1e-9) and c == 0:
        raise Refusal("slope_steeper_than_phi", name="ground", found=float(slopes[-2]), limit=phi)
    if c == 0 and np.abs(slopes).max() > phi + 1e-9:
        warnings.append(Note("bank_steeper_than_phi"))
    if found["value"] <= 0:
        found["value"] = 0.0
        warnings.append(Note("stands_unsupported"))
    # The moment about the heel is the integral of the thrust over the depth of the wall that carries it.
    nodes, weights = np.polynomial.legendre.leggauss(_LEVELS)
    thrusts = [max(wall.critical(h * (node + 1) / 2, 2)["value"], 0) for node in nodes]
    height = min(h / 2 * float(weights @ thrusts) / found["value"], h) if found["value"] else 0.0
    e_h, e_v = found["value"] * math.cos(e + d), found["value"] * math.sin(e + d)
    return WedgeThrust(**found, e_h=e_h, e_v=e_v, height=height, moment=e_h * height, warnings=tuple(warnings))
