"""Water on the wall: that of the water table, and that which stands in the tension crack."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from xlgeo.solver.walls.model import Conditions
from xlgeo.solver.walls.stretches import Stretch


def integrals(depths: Sequence[float], values: Sequence[float], foot: float) -> tuple[float, float]:
    """The area of a diagram that is straight between its depths, and its moment about the depth `foot`."""
    area = moment = 0.0
    for (top, upper), (bottom, lower) in itertools.pairwise(zip(depths, values, strict=True)):
        step = bottom - top
        area += step * (upper + lower) / 2
        moment += step * ((upper + lower) / 2 * (foot - bottom) + step * (2 * upper + lower) / 6)
    return area, moment


def crack_stress(phi: float, c: float) -> float:
    """The vertical stress 2c/√Ka, down to which level ground is in tension; φ is in radians."""
    return 2 * c * math.tan(math.pi / 4 + phi / 2)


@dataclass(frozen=True)
class Water:
    """Depths of the wall's foot, the water table and the crack, and the share of the crack that holds water."""

    h: float
    gamma_w: float
    table: float = math.inf
    crack: float = 0.0
    fill: float = 0.0

    @property
    def crack_level(self) -> float:
        return self.crack * (1 - self.fill)

    def pressure(self, z: float, *, in_crack: bool = False) -> float:
        return self.gamma_w * max(z - (min(self.table, self.crack_level) if in_crack else self.table), 0)

    @property
    def from_crack(self) -> tuple[float, float]:
        """The thrust that the crack's water adds to the water table's, and its moment about the foot."""
        depths = (self.crack_level, min(max(self.table, self.crack_level), self.crack), self.crack)
        return integrals(depths, [self.pressure(z, in_crack=True) - self.pressure(z) for z in depths], self.h)

    @property
    def resultant(self) -> tuple[float, float]:
        """The thrust of all the water, and its moment about the foot."""
        depths = (min(max(self.table, 0), self.h), self.h)
        (thrust, moment), crack = integrals(depths, [self.pressure(z) for z in depths], self.h), self.from_crack
        return thrust + crack[0], moment + crack[1]


def water_behind(stretches: Sequence[Stretch], given: Conditions) -> Water:
    """The crack is as deep as all the soil in tension is thick. No earthquake closes it.

    Water reaches a crack through a cover that has none, such as sand on clay. Such a crack is measured from the ground
    too, which keeps its thrust and errs on the safe side for the moment.
    """
    crack = 0.0
    for part in stretches if given.crack_fill and given.side == "active" else ():
        tension_ends = part.depth_of(crack_stress(part.backfill.phi, part.backfill.c) - given.q)
        cover = part.top - crack
        crack = tension_ends - cover
    table = math.inf if given.water_depth is None else given.water_depth
    return Water(stretches[-1].bottom, given.gamma_w, table, crack, given.crack_fill or 0.0)
