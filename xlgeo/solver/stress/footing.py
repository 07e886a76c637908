"""Plastic zones under a strip footing: where Kt ≤ 1 in the elastic field of self-weight and the net pressure p − γd.

x runs from the footing's middle and z down from its base. Each point has one load at which it yields, so every
question here is about the least of that load over some set of points.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from xlgeo.solver.outcome import Floats, Note, Refusal, Result
from xlgeo.solver.stress.embedded import CORNER, slot_load
from xlgeo.solver.stress.field import Field, self_weight, strip_load

# In footing widths: the depth of the computed region, and how near self-weight alone may bring the soil to yield.
REGION, OWN_YIELD = 20.0, 4.0


@dataclass(frozen=True, kw_only=True)
class Critical(Result):
    overburden: float
    net: float
    x: float
    z: float
    region: float
    unit_x: float
    unit_z: float
    unit_xz: float


@dataclass(frozen=True, kw_only=True)
class ZoneDepth(Result):
    p_first: float
    p_closure: float | None
    region: float


def _zoom(load: Callable[[Floats], Floats], grid: Floats, rounds: int) -> tuple[Floats, Floats]:
    """The least of `load` along the last axis of a grid, refined between the neighbours of the best node; and where."""
    for _ in range(rounds + 1):
        values = load(grid)
        best = values.argmin(axis=-1)[..., None]
        at, low, high = (
            np.take_along_axis(grid, np.clip(best + side, 0, grid.shape[-1] - 1), -1) for side in (0, -1, 1)
        )
        share = np.linspace(0, 1, 5)
        grid = np.concatenate([low + (at - low) * share[:-1], at + (high - at) * share], axis=-1)
    return values.min(axis=-1), at[..., 0]


@dataclass(frozen=True)
class ElasticGround:
    """`sign` is −1 to follow the footing's unloading below γd instead of its loading."""

    b: float
    d: float
    gamma: float
    phi: float
    c: float
    xi0: float = 1.0
    model: str = "halfplane"
    sign: int = 1
    fineness: float = 1.0
    extent: float = 400.0

    @property
    def overburden(self) -> float:
        return self.gamma * self.d

    @property
    def top(self) -> float:
        """The highest level of the field."""
        return -self.d if self.model == "embedded" else 0.0

    @property
    def nearest(self) -> float:
        """How near the footing's edge the field is read."""
        return self.b * (CORNER if self.model == "embedded" else 1e-7)

    @cached_property
    def own_yield(self) -> float:
        """The depth below the base at which self-weight alone makes the soil yield."""
        angle = math.radians(self.phi)
        excess = self.gamma * (abs(1 - self.xi0) - (1 + self.xi0) * math.sin(angle)) / 2
        rounding = 1e-12 * self.gamma
        if self.c == 0 and excess >= -rounding and (self.gamma or not self.phi):
            return -self.d
        return self.c * math.cos(angle) / excess - self.d if excess > rounding else math.inf

    @property
    def region(self) -> float:
        return min(REGION * self.b, self.own_yield / 2)

    @property
    def warnings(self) -> tuple[Note, ...]:
        return (Note("yields_at_depth", depth=self.own_yield + self.d),) * math.isfinite(self.own_yield)

    @cached_property
    def field(self) -> Field:
        if self.own_yield < OWN_YIELD * self.b:
            raise Refusal("yields_under_own_weight", depth=self.own_yield + self.d, xi0=self.xi0)
        embedded = self.model == "embedded"
        unit = slot_load(self.b, self.d, self.xi0, self.fineness, self.extent) if embedded else strip_load(self.b)
        return Field(self_weight(self.gamma, self.d, self.xi0), lambda x, z: self.sign * unit(x, z), self.phi, self.c)

    @cached_property
    def across(self) -> Floats:
        """A grid of x ≥ 0 that closes in on the footing's edge."""
        inner, outer = np.geomspace(1e-4, 0.5, 14), np.geomspace(1e-4, REGION, 36)
        return self.b * np.unique(np.concatenate([0.5 - inner, np.linspace(0, 0.5, 7), 0.5 + outer]))

    def _critical(self, net: float, x: float, z: float) -> Critical:
        value, notes = self.overburden + self.sign * net, self.warnings
        stresses = self.field.unit(np.array([x]), np.array([z]))[:, 0].tolist()
        unit = dict(zip(("unit_x", "unit_z", "unit_xz"), stresses, strict=True))
        return Critical(
            value=value, overburden=self.overburden, net=net, x=x, z=z, region=self.region, warnings=notes, **unit
        )

    @cached_property
    def closure(self) -> Critical | None:
        """The least pressure at which a zone reaches the footing's axis, if that happens within the region."""
        field = self.field
        net, z = _zoom(lambda z: field.yield_load(0 * z, z), np.geomspace(1e-3 * self.b, self.region, 100), 6)
        return self._critical(float(net), 0.0, float(z)) if math.isfinite(net) and z < 0.99 * self.region else None

    @cached_property
    def first(self) -> Critical:
        """The least pressure at which any point yields. The search is polar about the footing's edge."""
        field, edge = self.field, self.b / 2
        turns = np.linspace(-math.pi / 2, math.pi if self.top else math.pi / 2, 73)

        def around(radius: Floats) -> tuple[Floats, Floats]:
            def load(turn: Floats) -> Floats:
                x, z = (
                    edge + radius[:, None] * np.sin(turn),
                    np.maximum(radius[:, None] * np.cos(turn), self.top or 1e-3 * self.nearest),
                )
                return field.yield_load(x, np.minimum(z, self.region))

            return _zoom(load, np.tile(turns, (len(radius), 1)), 5)

        net, radius = _zoom(lambda radius: around(radius)[0], np.geomspace(self.nearest, self.region, 90), 4)
        turn = float(around(radius[None])[1][0])
        x, z = (
            abs(edge + float(radius) * math.sin(turn)),
            max(float(radius) * math.cos(turn), self.top or 1e-3 * self.nearest),
        )
        if self.closure and self.closure.net <= net * (1 + 1e-6):
            return self.closure
        if not math.isfinite(net) or z > 0.99 * self.region:
            raise Refusal("yields_first_at_depth", depth=self.region)
        return self._critical(float(net), x, z)

    def least_at(self, z: Floats) -> Floats:
        """The least net load at which any point at each depth yields."""
        return _zoom(lambda x: self.field.yield_load(x, z[:, None]), np.tile(self.across, (len(z), 1)), 4)[0]

    @cached_property
    def _profile(self) -> tuple[Floats, Floats]:
        """Depths, and the least net load that yields any point at or below each."""
        start = max(self.first.z, 1e-6 * self.b)
        z = np.union1d(np.geomspace(1e-6 * self.b, self.region, 160), start)
        return z, np.minimum.accumulate(self.least_at(z)[::-1])[::-1]

    @property
    def unbounded(self) -> float:
        """The net load at which a zone reaches the bottom or the side of the region."""
        z, loads = self._profile
        return float(min(loads[-1], self.field.yield_load(0 * z + self.across[-1], z).min()))

    def depths(self, net: Floats) -> Floats:
        """How far below the base the zones reach under each net load."""
        if net.max() >= self.unbounded:
            limit = self.overburden + self.sign * self.unbounded
            raise Refusal("zone_unbounded", limit=limit, depth=self.region)
        z, loads = self._profile
        index = np.searchsorted(loads, net, side="right")
        low, high = z[np.maximum(index - 1, 0)], z[index]
        for _ in range(18):
            middle = (low + high) / 2
            inside = self.least_at(middle) <= net
            low, high = np.where(inside, middle, low), np.where(inside, high, middle)
        return np.where(index > 0, low, 0.0)


# Equal descriptions share one object, and with it all that has been computed.
@lru_cache(maxsize=64)
def shared(ground: ElasticGround) -> ElasticGround:
    return ground


def under_pressure(ground: ElasticGround, p: float) -> tuple[ElasticGround, float]:
    """The ground for loading or unloading to p, and the size of the net load."""
    return shared(replace(ground, sign=1 if p >= ground.overburden else -1)), abs(p - ground.overburden)


def first_yield(ground: ElasticGround) -> Critical:
    """The pressure at which the soil first yields anywhere.

    >>> round(first_yield(ElasticGround(2, 1.5, 18, 20, 15)).value, 2)
    167.45
    """
    return shared(ground).first


def closure(ground: ElasticGround) -> Critical:
    if (found := shared(ground).closure) is None:
        raise Refusal("zones_never_meet", depth=ground.region)
    return found


def zone_depth(ground: ElasticGround, p: float) -> ZoneDepth:
    ground = shared(ground)
    loaded, net = under_pressure(ground, p)
    return ZoneDepth(
        value=float(loaded.depths(np.array([net]))[0]) if net else 0.0,
        p_first=ground.first.value,
        p_closure=ground.closure.value if ground.closure else None,
        region=ground.region,
        warnings=(*ground.warnings, *[Note("unloaded", limit=ground.overburden)] * (loaded.sign < 0)),
    )
