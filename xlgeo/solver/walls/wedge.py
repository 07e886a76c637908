"""Culmann's active thrust: the greatest over plane wedges, under any ground line and loads.

The wall's top is at (0, 0) and the soil at x > 0. A wedge is bounded by the back, the ground, a vertical crack
of any depth, and a plane from the heel to the crack's foot. For a plane at θ with the length L,

    E = [V·sin(θ − φ) + H·cos(θ − φ) − c·L·cos φ]/cos(θ − φ − ε − δ),

where V is (1 − kv) times the weight with the vertical loads, and H is kh times that, plus the loads toward the wall.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.ground.model import Load
from xlgeo.solver.outcome import Floats, Line, Note, Refusal, Result
from xlgeo.solver.walls import earthquake
from xlgeo.solver.walls.coefficients import check_back, flat_back, gravity_tilt
from xlgeo.solver.walls.peak import climb
from xlgeo.solver.walls.plane import nearest_crack
from xlgeo.solver.walls.water import Water, crack_stress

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
    e_seismic: float | None
    kh_height: float | None
    height: float
    moment: float
    crack_depth: float | None = None
    e_crack: float | None = None
    total: float | None = None
    total_moment: float | None = None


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
    kh: float
    kv: float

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

    def least_surcharge(self, reach: float) -> float:
        """The least vertical load per plan area between the wall and x = `reach`."""
        edges = np.unique(np.clip([0, reach, *(x for load in self.loads for x in (load.x1, load.x2))], 0, reach))
        return float((np.diff(self._loads(edges)[0]) / np.diff(edges)).min())

    def _best_slope(self, x: Floats, heaviest: Floats, toward: Floats) -> Floats:
        """tan θ of the greatest thrust with a crack x beyond the heel, where θ = 0 gives the weight `heaviest`.

        In t = tan θ the thrust is (n0 + n1·t + n2·t²)/(d0 + d1·t), so its peak is a root of a quadratic.
        """
        sin, cos, lean = math.sin(self.phi), math.cos(self.phi), self.phi + self.epsilon + self.delta
        a0, a1 = self.kh * cos - (1 - self.kv) * sin, (1 - self.kv) * cos + self.kh * sin
        d0, d1, loss, cohesion = math.cos(lean), math.sin(lean), self.gamma * x**2 / 2, self.c * x * cos
        n0, n1, n2 = (
            heaviest * a0 + toward * cos - cohesion,
            heaviest * a1 - loss * a0 + toward * sin,
            -loss * a1 - cohesion,
        )
        ratio = (n0 * d1 - n1 * d0) / n2
        root = np.sqrt(np.maximum(d0**2 + d1 * ratio, 0))
        slope: Floats = ratio / (root + d0) if d0 > 0 else (root - d0) / d1
        return np.nan_to_num(slope)

    def wedges(self, h: float, distance: Floats) -> dict[str, Floats]:
        """The wedge of greatest thrust among those that end at each distance along the ground."""
        heel = h * math.tan(self.epsilon)
        corner_x, corner_y = self.x - heel, self.y + h
        x, y = np.interp(distance, self.along, corner_x), np.interp(distance, self.along, corner_y)
        last = np.maximum(np.searchsorted(self.along, distance, side="right") - 1, 0)
        swept = np.append(0, np.cumsum(corner_y[:-1] * corner_x[1:] - corner_x[:-1] * corner_y[1:])) / 2
        area = swept[last] + (corner_y[last] * x - corner_x[last] * y) / 2
        # The plane may not come out of the ground on its way.
        steepest = np.minimum.accumulate(np.arctan2(corner_y, corner_x))[last]
        down, toward = self._loads(x + heel)
        crack = np.zeros_like(x)
        if self.c:
            slope = self._best_slope(x, self.gamma * (area + x * y / 2) + down, toward)
            foot = x * np.minimum(np.maximum(slope, 0), np.tan(np.minimum(steepest, math.pi / 2)))
            may_crack = (x > 0) & (x >= h * nearest_crack(self.epsilon) * (1 - 1e-12))
            crack = np.clip(y - foot, 0, np.maximum(y, 0)) * may_crack
        theta, length = np.arctan2(y - crack, x), np.hypot(x, y - crack)
        weight, slip = self.gamma * (area + x * crack / 2), theta - self.phi
        vertical, horizontal = (1 - self.kv) * (weight + down), self.kh * (weight + down) + toward
        push = vertical * np.sin(slip) + horizontal * np.cos(slip) - self.c * length * math.cos(self.phi)
        lean = np.cos(slip - self.epsilon - self.delta)
        thrust = np.where((theta <= steepest + 1e-12) & (lean > 1e-9), push / np.maximum(lean, 1e-9), -np.inf)
        return {
            "value": thrust,
            "theta": np.degrees(theta),
            "x_end": x + heel,
            "crack": crack,
            "l": length,
            "weight": weight,
            "load": down,
        }

    def critical(self, h: float, rounds: int) -> dict[str, float]:
        nearest = h * (math.tan(self.epsilon) + nearest_crack(self.epsilon))
        edges = np.interp([nearest, *(x for load in self.loads for x in (load.x1, load.x2))], self.x, self.along)
        grid = [np.linspace(0, 4 * h, 81), np.geomspace(4 * h, self.along[-1], 80)[1:], self.along, edges]
        distance = np.unique(np.concatenate(grid))
        thrust = np.pad(self.wedges(h, distance)["value"], 1, constant_values=-np.inf)
        peaks = np.flatnonzero((thrust[1:-1] >= thrust[:-2]) & (thrust[1:-1] >= thrust[2:]))
        peaks = peaks[np.argsort(-thrust[peaks + 1], kind="stable")[:_PEAKS]]
        # Two steps either way, as two points of the grid may all but coincide.
        at, before, after = (distance[np.clip(peaks + step, 0, len(distance) - 1), None] for step in (0, -2, 2))
        at = climb(lambda near: self.wedges(h, near)["value"], at, np.maximum(at - before, after - at), rounds)
        found = self.wedges(h, at[:, 0])
        return {name: float(term[found["value"].argmax()]) for name, term in found.items()}

    def moment(self, h: float, thrust: float) -> float:
        """The thrust times its height: the integral of the thrust over the depth of the wall that carries it."""
        nodes, weights = np.polynomial.legendre.leggauss(_LEVELS)
        thrusts = [max(self.critical(h * (node + 1) / 2, 2)["value"], 0) for node in nodes]
        return min(h / 2 * float(weights @ thrusts), h * thrust)


def _behind_wall(ground: Line, h: float, reach: float) -> Floats:
    """The ground from the wall's top on, continued level past its last point."""
    x, y = np.array(ground).T
    if x[0] <= 0 and abs(level := float(np.interp(0, x, y))) > 1e-3 * h and (0.0, 0.0) not in ground:
        raise Refusal("ground_misses_wall", found=level)
    start = ground.index((0.0, 0.0)) + 1 if (0.0, 0.0) in ground else int((x <= 0).sum())
    points = [(0.0, 0.0), *ground[start:]]
    return np.array([*points, (max(points[-1][0], reach) + 200 * (h + np.abs(y).max()), points[-1][1])])


def _with_crack_water(soil: WedgeThrust, water: Water) -> WedgeThrust:
    thrust, moment = water.from_crack
    return replace(
        soil,
        value=soil.value + thrust,
        crack_depth=water.crack,
        e_crack=thrust,
        total=soil.e_h + thrust,
        total_moment=soil.moment + moment,
        warnings=soil.warnings + (Note("no_crack_to_fill"),) * (not water.crack),
    )


def wedge_thrust(
    h: float,
    ground: Line,
    gamma: float,
    phi: float,
    c: float,
    delta: float = 0.0,
    epsilon: float = 0.0,
    loads: Sequence[Load] | None = None,
    kh: float = 0.0,
    kv: float = 0.0,
    kh_height: float | None = None,
    crack_fill: float | None = None,
    gamma_w: float = 9.81,
) -> WedgeThrust:
    """The soil's resultant, plus the thrust of any water in the crack.

    >>> round(wedge_thrust(6, ((0, 0), (20, 0)), 18, 30, 0).value, 3)
    108.0
    """
    check_back(phi, delta, epsilon, 0, gravity_tilt(kh, kv), 1)
    warnings = flat_back(phi, epsilon)
    x, y = _behind_wall(ground, h, max((load.x2 for load in loads or ()), default=0)).T
    if (np.arctan2(y + h, x - h * math.tan(math.radians(epsilon))) > math.radians(90 + epsilon) + 1e-9)[y < 0].any():
        raise Refusal("no_wedge")
    along = np.append(0, np.cumsum(np.hypot(np.diff(x), np.diff(y))))
    f, d, e = map(math.radians, (phi, delta, epsilon))
    # Under the level ground far away, a wedge grows without end if its flat base cannot hold the earthquake.
    if gamma * max(y[-1] + h, 0) * (kh - (1 - kv) * math.tan(f) - 1e-11) > c:
        raise Refusal("level_ground_slides", found=kh, limit=(1 - kv) * math.tan(f) + c / (gamma * (y[-1] + h)))
    wall = _Wall(x, y, along, gamma, f, c, d, e, loads or (), kh, kv)
    found = wall.critical(h, 6)
    slopes = np.degrees(np.arctan2(np.diff(y), np.diff(x)))
    if len(slopes) > 1 and slopes[-2] > phi + 1e-9 and found["x_end"] >= x[-2] * (1 - 1e-9) and c == 0:
        raise Refusal("slope_steeper_than_phi", name="ground", found=float(slopes[-2]), limit=phi)
    if c == 0 and np.abs(slopes).max() > phi + 1e-9:
        warnings.append(Note("bank_steeper_than_phi"))
    if found["value"] <= 1e-12 * c * h:
        # No wedge is critical: what is left is the back itself.
        found = dict.fromkeys(found, 0.0) | {"theta": 90 + epsilon}
        warnings.append(Note("stands_unsupported"))
    thrust, share = found["value"], None
    moment = wall.moment(h, thrust)
    if kh or kv:
        calm = replace(wall, kh=0.0, kv=0.0)
        static = max(calm.critical(h, 6)["value"], 0)
        share = earthquake.share(1, h, (static, calm.moment(h, static)), (thrust, moment), kh_height)
        moment = share.moment if share else moment
    soil = WedgeThrust(
        **found,
        e_h=thrust * math.cos(e + d),
        e_v=thrust * math.sin(e + d),
        e_seismic=share.force * math.cos(e + d) if share else None,
        kh_height=share.height if share else None,
        height=moment / thrust if thrust else 0.0,
        moment=moment * math.cos(e + d),
        warnings=tuple(warnings),
    )
    if not crack_fill:
        return soil
    tension = max(crack_stress(f, c) - wall.least_surcharge(h), 0)
    crack = h if tension > gamma * h else tension / gamma if tension else 0.0
    return _with_crack_water(soil, Water(h, gamma_w, crack=crack, fill=crack_fill))
