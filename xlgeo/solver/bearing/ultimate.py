"""The ultimate vertical force on one soil, SP 22.13330.2016 clause 5.7.11.

Nu = b′·l′·(Nγ·ξγ·b′·γ + Nq·ξq·γ′·d + Nc·ξc·c)
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.bearing.factors import MAX_PHI, SMALL_PHI, check_inclination, inclination_allowed, n_arrays, n_numbers
from xlgeo.solver.bearing.shape import LONG, is_long, shape_factors
from xlgeo.solver.outcome import Floats, Note, Refusal, Result, Values


@dataclass(frozen=True, kw_only=True)
class Capacity(Result):
    """The terms are those of the direction of failure that governs."""

    b_eff: float
    l_eff: float | None
    nu_b: float
    nu_l: float | None
    along: str
    width: float
    eta: float | None
    xi_gamma: float
    xi_q: float
    xi_c: float
    n_gamma: float
    n_q: float
    n_c: float
    gamma_eff: float
    q_eff: float
    term_gamma: float
    term_q: float
    term_c: float
    p_ult: float


class _Failure(NamedTuple):
    """The terms of failure along one side, `width`, named as in `Capacity`."""

    width: Values
    eta: Values
    xi_gamma: Values
    xi_q: Values
    xi_c: Values
    n_gamma: Values
    n_q: Values
    n_c: Values
    gamma_eff: Values
    q_eff: Values
    term_gamma: Values
    term_q: Values
    term_c: Values
    p_ult: Values


@dataclass(frozen=True)
class _Ground:
    """The soil and the water around a base at depth d."""

    d: Values
    gamma: Values
    gamma_above: Values
    phi: Values
    c: Values
    water_depth: float | None
    gamma_sat: float | None
    factors: str
    gamma_w: float

    @cached_property
    def _water_below_base(self) -> Values:
        return (math.inf if self.water_depth is None else max(self.water_depth, 0.0)) - self.d

    def _buoyant(self, gamma: Values) -> Floats:
        return np.asarray(np.minimum((self.gamma_sat or gamma) - self.gamma_w, gamma))

    @cached_property
    def _q_eff(self) -> Values:
        drowned = np.maximum(-self._water_below_base, 0)
        return self.gamma_above * (self.d - drowned) + self._buoyant(self.gamma_above) * drowned

    def lightest_under_water(self, reach: Values) -> Floats:
        """The least total unit weight under water, down to `reach` below the base; infinite where all is dry."""
        below = np.where(self._water_below_base < reach, self.gamma_sat or self.gamma, np.inf)
        above = np.where(self._water_below_base < 0, self.gamma_sat or self.gamma_above, np.inf)
        return np.asarray(np.minimum(below, above))

    def failure(self, width: Values, other_side: Values, delta: Values) -> _Failure:
        """p = Nγ·ξγ·width·γ + Nq·ξq·γ′·d + Nc·ξc·c, with γ averaged over one width below the base."""
        eta = np.maximum(other_side / width, 1)
        xi_gamma, xi_q, xi_c = shape_factors(eta, self.phi)
        n_gamma, n_q, n_c = (
            n_arrays(self.phi, delta, self.factors)
            if isinstance(self.phi, np.ndarray) or isinstance(delta, np.ndarray)
            else n_numbers(self.phi, delta, self.factors)
        )
        dry_share = np.clip(self._water_below_base / width, 0, 1)
        gamma_eff = self.gamma * dry_share + self._buoyant(self.gamma) * (1 - dry_share)
        terms = n_gamma * xi_gamma * width * gamma_eff, n_q * xi_q * self._q_eff, n_c * xi_c * self.c
        return _Failure(width, eta, xi_gamma, xi_q, xi_c, n_gamma, n_q, n_c, gamma_eff, self._q_eff, *terms, sum(terms))


def _gains_by_crossing_five(ground: _Ground, b: float, length: float, b_eff: float, l_eff: float, delta: float) -> bool:
    """Whether either eccentricity has carried η across 5, to the side of the jump that gives more."""

    def counts_as_strip(*sides: float) -> bool:
        return bool(is_long(max(sides) / min(sides)))

    as_strip = counts_as_strip(b_eff, l_eff)
    if counts_as_strip(b, l_eff) == as_strip == counts_as_strip(b_eff, length):
        return False
    width, lean = (b_eff, delta) if b_eff < l_eff else (l_eff, 0.0)
    p_pad, p_strip = (float(ground.failure(width, eta * width, lean).p_ult) for eta in (LONG, math.inf))
    return p_strip > p_pad if as_strip else p_pad > p_strip


def ultimate_force(
    b: float,
    length: float,
    d: float,
    gamma: float,
    gamma_above: float,
    phi: float,
    c: float,
    delta: float = 0.0,
    e_b: float = 0.0,
    e_l: float = 0.0,
    water_depth: float | None = None,
    gamma_sat: float | None = None,
    factors: str = "table",
    gamma_w: float = 9.81,
) -> Capacity:
    """The lesser of failure along b, with the load's inclination, and along l, with none.

    >>> round(ultimate_force(2, 3, 1.5, 18, 17, 30, 5).value, 1)
    8945.6
    """
    base = effective_base(b, length, e_b, e_l)
    check_inclination(phi, delta)
    ground = _Ground(d, gamma, gamma_above, phi, c, water_depth, gamma_sat, factors, gamma_w)
    lightest = float(ground.lightest_under_water(max(base.b_eff, base.l_eff or 0.0)))
    if lightest <= gamma_w:
        raise Refusal("no_buoyant_weight", found=lightest, gamma_w=gamma_w)
    failures = {"b": ground.failure(base.b_eff, base.l_eff or math.inf, delta)}
    if base.l_eff:
        failures["l"] = ground.failure(base.l_eff, base.b_eff, 0.0)
    forces = {side: base.area * float(failure.p_ult) for side, failure in failures.items()}
    along = min(forces, key=forces.__getitem__)
    terms = {name: float(term) for name, term in failures[along]._asdict().items()}
    eta = terms.pop("eta")

    warnings = list(base.warnings)
    if water_depth is not None and gamma_sat is None and math.isfinite(lightest):
        warnings.append(Note("gamma_sat_assumed"))
    if base.l_eff and _gains_by_crossing_five(ground, b, length, base.b_eff, base.l_eff, delta):
        warnings.append(Note("eta_crosses_five"))
    if delta and along == "l" and base.b_is_longer:
        warnings.append(Note("leans_along_long_side"))
    if 0 < phi < SMALL_PHI and c > 0 and not is_long(eta):
        warnings.append(Note("nearly_undrained"))
    return Capacity(
        value=forces[along],
        b_eff=base.b_eff,
        l_eff=base.l_eff,
        nu_b=forces["b"],
        nu_l=forces.get("l"),
        along=along,
        eta=eta if length else None,
        warnings=tuple(warnings),
        **terms,
    )


def ultimate_forces(b: Values, length: Values, delta: Values, e_b: Values, e_l: Values, **soil: Any) -> Floats:
    """`ultimate_force` on arrays, with NaN wherever it refuses. Every argument is given by name."""
    ground, strip = _Ground(**soil), np.equal(length, 0)
    b_eff = b - 2 * np.abs(e_b)
    l_eff = np.where(strip, np.inf, length - 2 * np.abs(e_l))
    p_along_b = ground.failure(b_eff, l_eff, delta).p_ult
    p_along_l = ground.failure(l_eff, b_eff, 0.0).p_ult
    force = b_eff * np.where(strip, p_along_b, l_eff * np.minimum(p_along_b, p_along_l))
    lightest = ground.lightest_under_water(np.where(strip, b_eff, np.maximum(b_eff, l_eff)))
    valid = (b_eff > 0) & (l_eff > 0) & (lightest > ground.gamma_w)
    valid = valid & np.less_equal(ground.phi, MAX_PHI) & inclination_allowed(ground.phi, delta)
    return np.where(valid, force, np.nan)
