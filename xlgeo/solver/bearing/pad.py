"""A rectangular footing, and the strips that stand for it in a plane analysis of layered ground."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from xlgeo.solver.bearing.base import EffectiveBase, effective_base
from xlgeo.solver.bearing.factors import check_inclination
from xlgeo.solver.bearing.frictionless import undrained_factor
from xlgeo.solver.bearing.shape import shape_factors
from xlgeo.solver.bearing.spiral import Footing, Layer
from xlgeo.solver.bearing.ultimate import ultimate_force
from xlgeo.solver.outcome import Note, Refusal, Result
from xlgeo.solver.roots import bisect


@dataclass(frozen=True)
class Pad:
    """`footing` is its section along b. A length of 0 makes it a strip."""

    footing: Footing
    length: float
    e_l: float
    factors: str = "table"

    @cached_property
    def base(self) -> EffectiveBase:
        return effective_base(self.footing.b, self.length, self.footing.e_b, self.e_l)

    @property
    def squareness(self) -> float:
        """The shorter effective side over the longer: 1 for a square, and 0 for a strip."""
        sides = self.base.b_eff, self.base.l_eff or math.inf
        return min(sides) / max(sides)

    def capacity(self, soil: Layer, name: str) -> Result:
        """SP 22's ultimate force with one soil all the way down. A refusal calls its φ by `name`."""
        footing = self.footing
        undrained = soil.phi == 0 and footing.delta > 0 and soil.c > 0
        delta = 0.0 if undrained else footing.delta
        check_inclination(soil.phi, delta, name)
        # A depth of 1 under a soil that weighs q gives the surcharge q.
        ground = 1.0, soil.gamma, footing.q, soil.phi, soil.c
        found = ultimate_force(footing.b, self.length, *ground, delta, footing.e_b, self.e_l, factors=self.factors)
        if not undrained:
            return found
        inclined = self.base.area * self._undrained_pressure(soil.c, name)
        if found.value < inclined and self.base.b_is_longer:
            return Result(value=found.value, warnings=(*found.warnings, Note("leans_along_long_side")))
        return Result(value=min(found.value, inclined), warnings=found.warnings)

    def _undrained_pressure(self, cu: float, name: str) -> float:
        """p = ξq·q + ξc·(1 + π − a + cos a)·cu along b. The horizontal force grows with it: cu·sin a = p·tan δ."""
        eta = max((self.base.l_eff or math.inf) / self.base.b_eff, 1)
        _, xi_q, xi_c = map(float, shape_factors(eta, 0.0))

        def pressure(a: float) -> float:
            return xi_q * self.footing.q + xi_c * undrained_factor(a) * cu

        lean = math.tan(math.radians(self.footing.delta))
        if pressure(math.pi / 2) * lean > cu:
            limit = math.degrees(math.atan(cu / pressure(math.pi / 2)))
            raise Refusal("too_inclined", found=self.footing.delta, limit=limit, name=name, phi=0.0)
        return pressure(bisect(lambda a: cu * math.sin(a) < pressure(a) * lean, 0, math.pi / 2))


@dataclass(frozen=True)
class Direction:
    """Failure along the side `along`: the pad under the load that counts there, and the strip that stands for it."""

    along: str
    pad: Pad
    strip: Footing


def narrowed(strip: Footing, ratio: float) -> Footing:
    """A strip of `ratio` times the width, with its load at the same fraction of it."""
    return replace(strip, b=ratio * strip.b, e_b=ratio * strip.e_b)


def directions(pad: Pad) -> list[Direction]:
    """Those that can govern: along b with the load's inclination, and along l with none, as in SP 22 clause 5.7.11.

    Each strip is as wide as the shorter effective side, which sets how deep the ground fails. One as wide as the longer
    would find no crust under a long footing, and squeeze a thin layer too hard.

    >>> [(found.along, found.strip.b) for found in directions(Pad(Footing(6, 18, delta=5), 1.5, 0))]
    [('b', 1.5), ('l', 1.5)]
    """
    footing = pad.footing
    base = pad.base
    if base.l_eff is None:
        return [Direction("b", pad, footing)]
    upright = replace(pad, footing=replace(footing, delta=0.0))
    along_l = Direction("l", upright, Footing(pad.length, footing.q, 0.0, pad.e_l))
    if footing.delta and base.b_is_longer:
        return [Direction("b", pad, narrowed(footing, base.l_eff / base.b_eff)), along_l]
    # Between equal effective sides, the greater eccentricity decides, whichever side is called b.
    tied = not footing.delta and math.isclose(base.b_eff, base.l_eff) and abs(pad.e_l) > abs(footing.e_b)
    return [along_l if base.b_is_longer or tied else Direction("b", pad, footing)]
