"""Every check of SP 22.13330.2016 on one footing of a given width, each through the solver of its own function."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from xlgeo.solver.bearing.factors import inclination_allowed, n_factors
from xlgeo.solver.bearing.frictionless import undrained_strip
from xlgeo.solver.bearing.resistance import design_resistance, weak_layer
from xlgeo.solver.bearing.stability import sliding
from xlgeo.solver.bearing.ultimate import ultimate_force
from xlgeo.solver.foundation.contact import contact_pressure
from xlgeo.solver.foundation.settlement import least_depth, settlement
from xlgeo.solver.ground.profile import Profile, Stratum
from xlgeo.solver.outcome import Note, Refusal

# The utilisation of a check that has no resistance at all, as when the resultant is outside the base.
HOPELESS = 999.0
# Clause 5.6.27: the greatest e/side. At 0.1, pmin/pmax is 0.25.
_ECCENTRICITY = {"none": 1 / 4, "light": 1 / 6, "heavy": 0.1}
_LOW_RESISTANCE = 150.0
# γc1·γc2 of the weakest soils in table 5.4, loose sand apart.
_WEAK_SOIL_FACTOR = 1.1
# The share of cohesion that acts on the sides of a punched block (Brown & Meyerhof 1969).
_ADHESION = 0.75


class Profiles(NamedTuple):
    """One profile with the values of limit state I, and with those of II."""

    ultimate: Sequence[Stratum]
    service: Sequence[Stratum]


@dataclass(frozen=True)
class Check:
    """`terms` are what it takes to repeat the check."""

    demand: float
    limit: float
    terms: Mapping[str, float | str] = field(default_factory=dict)
    warnings: tuple[Note, ...] = ()

    @property
    def utilisation(self) -> float:
        if self.limit > 0:
            return min(self.demand / self.limit, HOPELESS)
        return HOPELESS if self.demand else 0.0

    @property
    def passes(self) -> bool:
        """Rounding must not fail a footing that is exactly at its limit."""
        return self.utilisation <= 1 + 1e-12


def _worst(checks: Sequence[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation, default=Check(0.0, 1.0))


@dataclass(frozen=True, kw_only=True)
class Brief:
    """All that is known of a footing but its width. The loads are service loads at its top."""

    f_v: float
    ratio: float
    d: float
    profile: Profiles
    m_b: float
    m_l: float
    f_h: float
    s_max: float
    gamma_mean: float
    load_factor: float
    water_depth: float | None
    arm: float | None
    cranes: str
    gamma_c1: float
    gamma_c2: float
    k: float
    gamma_c_weak: float | None
    gamma_c: float
    gamma_n: float
    factors: str
    gamma_w: float

    @cached_property
    def service(self) -> Profile:
        ground = Profile(self.profile.service, self.water_depth, self.gamma_w)
        if self.d >= ground.bottom:
            raise Refusal("base_below_profile", found=self.d, limit=ground.bottom)
        return ground

    @cached_property
    def ultimate(self) -> Profile:
        return Profile(self.profile.ultimate, self.water_depth, self.gamma_w)


def _strength(ground: Profile, index: int) -> tuple[float, float]:
    return ground.value(index, "phi"), ground.value(index, "c")


def _may_be_weaker(ground: Profile, index: int, than: int) -> bool:
    return any(own < other for own, other in zip(_strength(ground, index), _strength(ground, than), strict=True))


class Footing:
    """The loads at the base, and a method for each check. Moments and the horizontal force never offset each other."""

    def __init__(self, brief: Brief, b: float) -> None:
        self.brief, self.b, self.length = brief, b, brief.ratio * b
        self.width, self.area = min(b, self.length or b), b * (self.length or 1.0)
        self.weight = brief.gamma_mean * brief.d * self.area
        self.force = brief.f_v + self.weight
        self.uplift = brief.gamma_w * max(brief.d - brief.service.water, 0.0) * self.area
        self.p = self.force / self.area
        self.m_b = abs(brief.m_b) + abs(brief.f_h) * (brief.d if brief.arm is None else brief.arm)
        self.m_l = abs(brief.m_l) if self.length else 0.0

    def offsets(self, force: float) -> tuple[float, float]:
        return self.m_b / force, self.m_l / force

    def _bears(self, force: float) -> bool:
        """Whether the resultant presses down inside the base."""
        return force > 0 and 2 * self.m_b < force * self.b and 2 * self.m_l < force * (self.length or 1.0)

    @cached_property
    def _resistance(self) -> Check:
        """R on the mean soil down to b/2 (clause 5.6.10), and no more than on the soil that the base stands on."""
        brief, ground = self.brief, self.brief.service
        span = brief.d, brief.d + least_depth(self.width)
        gamma, above = ground.mean_weight(*span), ground.mean_weight(0, brief.d)
        soils = [_strength(ground, own := ground.index(brief.d))]
        if ground.bottoms[own] < span[1]:
            soils.append((ground.mean("phi", *span), ground.mean("c", *span)))
        checks = []
        for phi, c in soils:
            factors = brief.gamma_c1, brief.gamma_c2, brief.k, 0.0, brief.factors
            r = design_resistance(self.width, brief.d, gamma, above, phi, c, *factors).value
            terms = {"r_gamma": gamma, "r_gamma_above": above, "r_phi": phi, "r_c": c, "r": r}
            checks.append(Check(self.p, r, terms))
        return min(checks, key=lambda check: check.limit)

    def pressure(self) -> Check:
        return self._resistance

    def _peak(self, name: str, times: float, *offsets: tuple[float, float]) -> Check:
        if not self._bears(self.force):
            return Check(self.p, 0.0)
        peak = max(contact_pressure(self.b, self.length, self.force, *pair).value for pair in offsets)
        return Check(peak, times * self._resistance.limit, {name: peak})

    def edge(self) -> Check:
        e_b, e_l = self.offsets(self.force)
        return self._peak("p_edge", 1.2, (e_b, 0.0), (0.0, e_l))

    def corner(self) -> Check:
        return self._peak("p_corner", 1.5, self.offsets(self.force))

    def lift_off(self) -> Check:
        """e_b/b + e_l/l, with the water's uplift."""
        if self.force <= self.uplift:
            return Check(self.uplift, 0.0)
        e_b, e_l = self.offsets(self.force - self.uplift)
        found = e_b / self.b + e_l / (self.length or 1.0)
        limit = _ECCENTRICITY["heavy" if self._resistance.limit < _LOW_RESISTANCE else self.brief.cranes]
        return Check(found, limit, {"e_relative": found, "e_limit": limit})

    def weak_layer(self) -> Check:
        """On the top of every layer under the one that the base stands on."""
        brief, ground, checks = self.brief, self.brief.service, []
        own, *lower = ground.below(brief.d)
        for index in lower:
            top, (phi, c), factor = ground.tops[index], _strength(ground, index), brief.gamma_c1 * brief.gamma_c2
            if _may_be_weaker(ground, index, own):
                factor = brief.gamma_c_weak or min(factor, _WEAK_SOIL_FACTOR)
            z, above = top - brief.d, ground.mean_weight(0, top)
            gamma = ground.mean_weight(top, top + least_depth(self.width + z))
            if not design_resistance(self.width, top, gamma, above, phi, c, factors=brief.factors).value:
                return Check(self.p, 0.0, {"weak_layer": index + 1})
            # σzγ is taken there from the mean weight down to the layer, which may be more than was dug out.
            p = self.p + max(above * brief.d - ground.stress(brief.d), 0.0)
            given = self.b, self.length, brief.d, p, z, above, gamma, phi, c
            found = weak_layer(*given, factor, 1.0, brief.k, brief.factors)
            terms = {"weak_layer": index + 1, "weak_z": z, "weak_gamma_above": above, "weak_gamma": gamma}
            terms |= {"weak_p": p, "weak_phi": phi, "weak_c": c, "weak_factor": factor}
            checks.append(Check(found.sigma_z, found.r_z, terms))
        return _worst(checks)

    def sliding(self) -> Check:
        """On the effective base. The vertical force helps, so it takes no load factor."""
        brief, force = self.brief, self.force - self.uplift
        if not (push := brief.load_factor * abs(brief.f_h)) or not self._bears(force):
            return Check(push, 0.0)
        e_b, e_l = self.offsets(force)
        area = (self.b - 2 * e_b) * (self.length - 2 * e_l if self.length else 1.0)
        phi, c = _strength(brief.ultimate, brief.ultimate.index(brief.d))
        found = sliding(self.force, push, area, phi, c, uplift=self.uplift)
        terms = {"sliding_area": area, "sliding_phi": phi, "sliding_c": c, "k_sliding": found.value}
        return Check(push, brief.gamma_c * found.resisting / brief.gamma_n, terms)

    def settlement(self) -> Check:
        brief = self.brief
        given = self.b, self.length, brief.d, self.p, brief.profile.service
        found = settlement(*given, water_depth=brief.water_depth, gamma_w=brief.gamma_w)
        return Check(found.value, brief.s_max, {"settlement": found.value, "depth": found.depth}, found.warnings)

    def nu(self) -> Check:
        return _worst(list(self._nu_cases()))

    def nu_until_failure(self) -> Check:
        """All that a search needs to know, for less."""
        return next((check for check in self._nu_cases() if not check.passes), Check(0.0, 1.0))

    def _nu_cases(self) -> Iterator[Check]:
        """On the soil under the base and on each weaker one below, with the water's uplift and without it."""
        ground = self.brief.ultimate
        own, *lower = ground.below(self.brief.d)
        layers = [own, *(index for index in lower if _may_be_weaker(ground, index, own))]
        layers.sort(key=lambda index: _strength(ground, index))
        forces = dict.fromkeys((self.force, self.force - self.uplift))
        return (self._nu_on(index, force) for index in layers for force in forces)

    def _side_shear(self, top: float) -> float:
        """∫(0.75·c + σzg·tan φ)·dz from the base down to `top`, for each metre of a punched block's perimeter."""
        ground, d, total = self.brief.ultimate, self.brief.d, 0.0
        for upper, lower in pairwise([d, *(depth for depth in ground.breaks if d < depth <= top)]):
            phi, c = _strength(ground, ground.index(upper))
            total += (lower - upper) * (
                _ADHESION * c + ground.stress((upper + lower) / 2) * math.tan(math.radians(phi))
            )
        return total

    def _nu_on(self, index: int, force: float) -> Check:
        """Nu as if this layer lay under the base, plus what the soil between adds, after Meyerhof & Hanna (1978).

        That is the shear T on the block's sides times (1 − δ/90°)², and A′·(Nq − 1)·Δσzg. The block passes the
        horizontal force down less T/2. Past the inclination that table 5.12 allows, friction is left out.

        A strong crust on very soft soil bends before it shears. As a plastic slab of thickness z on the layer's net
        resistance qn it carries about √(T·perimeter′·z·qn), and T counts only up to that.
        """
        brief, ground, d = self.brief, self.brief.ultimate, self.brief.d
        if not self._bears(force):
            return Check(self.force, 0.0)
        (e_b, e_l), (phi, c), top = self.offsets(force), _strength(ground, index), max(ground.tops[index], d)
        b_eff, l_eff = self.b - 2 * e_b, self.length - 2 * e_l if self.length else 1.0
        load, push = brief.load_factor * force, brief.load_factor * abs(brief.f_h)
        perimeter = 2 * (l_eff + b_eff * bool(self.length))
        shear, leaning = self._side_shear(top) * perimeter, (1 - 2 * math.atan2(push, load) / math.pi) ** 2
        gain = 0.0
        push = max(push - shear / 2, 0.0)
        delta = math.degrees(math.atan2(push, load))
        gamma, above = ground.mean_weight(top, top + self.width), ground.mean_weight(0, d)
        if not delta or inclination_allowed(phi, delta):
            given = self.b, self.length, d, gamma, above, phi, c, delta, e_b, e_l
            found = ultimate_force(*given, factors=brief.factors)
            formula, alone, warnings = "GEO_NU", found.value, found.warnings
            if top > d:
                n_q = n_factors(phi, delta, brief.factors).q
                gain = b_eff * l_eff * (n_q - 1) * (ground.stress(top) - ground.stress(d))
        elif push / l_eff < b_eff * c:
            strip = undrained_strip(self.b, ground.stress(d), c, push / l_eff, e_b)
            formula, alone, warnings = "GEO_NU_UNDRAINED", strip.value * l_eff, strip.warnings
        else:
            return Check(load, 0.0, {"nu_layer": index + 1, "nu_delta": delta})
        net = max((alone + gain) / (b_eff * l_eff) - ground.stress(d), 0.0)
        gain += min(shear, math.sqrt(shear * perimeter * (top - d) * net)) * leaning
        terms: dict[str, float | str] = {"nu_layer": index + 1, "nu_load": load, "nu_formula": formula}
        terms |= {"nu_gamma": gamma, "nu_gamma_above": above, "nu_phi": phi, "nu_c": c, "nu_delta": delta}
        terms |= {"nu_e_b": e_b, "nu_e_l": e_l, "nu_alone": alone, "nu_gain": gain, "nu": alone + gain}
        return Check(load, brief.gamma_c * (alone + gain) / brief.gamma_n, terms, warnings)


# In the order of their cost.
CHECKS = {
    "pressure": Footing.pressure,
    "lift_off": Footing.lift_off,
    "edge": Footing.edge,
    "corner": Footing.corner,
    "sliding": Footing.sliding,
    "weak_layer": Footing.weak_layer,
    "settlement": Footing.settlement,
    "nu": Footing.nu,
}
