"""The ultimate vertical force on one soil, SP 22.13330.2016 clause 5.7.11.

Nu = b′·l′·(Nγ·ξγ·b′·γ + Nq·ξq·γ′·d + Nc·ξc·c)
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.bearing.factors import MAX_PHI, check_inclination, inclination_allowed, n_arrays
from xlgeo.solver.outcome import Floats, Note, Refusal, Result, Values

_LONG = 5.0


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


def _terms(
    b: Values,
    length: Values,
    d: Values,
    gamma: Values,
    gamma_above: Values,
    phi: Values,
    c: Values,
    delta: Values,
    e_b: Values,
    e_l: Values,
    water_depth: float | None,
    gamma_sat: float | None,
    factors: str,
    gamma_w: float,
) -> tuple[dict[str, Any], dict[str, Any], Any]:
    """The terms of failure along b and along l, and the least total unit weight that stands under water."""
    b_eff, l_eff = b - 2 * np.abs(e_b), np.where(np.equal(length, 0), np.inf, length - 2 * np.abs(e_l))
    area = b_eff * np.where(np.isinf(l_eff), 1.0, l_eff)
    level = np.inf if water_depth is None else max(water_depth, 0.0)
    wet_below, wet_above = gamma_sat or gamma, gamma_sat or gamma_above
    drowned = np.maximum(d - level, 0)
    q_eff = gamma_above * (d - drowned) + np.minimum(wet_above - gamma_w, gamma_above) * drowned

    def failure(width: Any, other: Any, angle: Values) -> dict[str, Any]:
        eta = np.maximum(other / width, 1)
        # Rounding must not carry a footing with l′ = 5·b′ across the jump.
        shape = np.where(eta > _LONG * (1 + 1e-12), 0, 1 / eta)
        dry = np.clip((level - d) / width, 0, 1)
        gamma_eff = gamma * dry + np.minimum(wet_below - gamma_w, gamma) * (1 - dry)
        terms = dict(zip(("n_gamma", "n_q", "n_c"), n_arrays(phi, angle, factors), strict=True))
        terms |= {"xi_gamma": 1 - 0.25 * shape, "xi_q": 1 + 1.5 * shape, "xi_c": 1 + 0.3 * shape}
        terms["term_gamma"] = terms["n_gamma"] * terms["xi_gamma"] * width * gamma_eff
        terms["term_q"] = terms["n_q"] * terms["xi_q"] * q_eff
        terms["term_c"] = terms["n_c"] * terms["xi_c"] * c
        p_ult = terms["term_gamma"] + terms["term_q"] + terms["term_c"]
        shown = {"width": width, "eta": eta, "gamma_eff": gamma_eff, "q_eff": q_eff, "p_ult": p_ult}
        return terms | shown | {"value": area * p_ult}

    # A strip cannot fail along its length: repeating the width there leaves the lesser value as it is.
    strip = np.isinf(l_eff)
    along_l = failure(np.where(strip, b_eff, l_eff), np.where(strip, np.inf, b_eff), np.where(strip, delta, 0.0))
    reach = np.maximum(b_eff, along_l["width"])
    lightest = np.minimum(np.where(level < d + reach, wet_below, np.inf), np.where(drowned > 0, wet_above, np.inf))
    return failure(b_eff, l_eff, delta), along_l, lightest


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
    along_b, along_l, lightest = _terms(
        b, length, d, gamma, gamma_above, phi, c, delta, e_b, e_l, water_depth, gamma_sat, factors, gamma_w
    )
    if lightest <= gamma_w:
        raise Refusal("no_buoyant_weight", found=float(lightest), gamma_w=gamma_w)
    along = "l" if along_l["value"] < along_b["value"] else "b"
    terms: dict[str, Any] = {key: float(term) for key, term in (along_l if along == "l" else along_b).items()}
    if not length:
        terms["eta"] = None
    warnings = base.warnings
    if water_depth is not None and gamma_sat is None and np.isfinite(lightest):
        warnings += (Note("gamma_sat_assumed"),)
    return Capacity(
        **terms,
        b_eff=base.b_eff,
        l_eff=base.l_eff,
        nu_b=float(along_b["value"]),
        nu_l=float(along_l["value"]) if length else None,
        along=along,
        warnings=warnings,
    )


def ultimate_forces(**given: Any) -> Floats:
    """`ultimate_force` on arrays, with NaN wherever it refuses. Every argument is given by name."""
    along_b, along_l, lightest = _terms(**given)
    valid = (along_b["width"] > 0) & (along_l["width"] > 0) & (lightest > given["gamma_w"])
    valid = valid & np.less_equal(given["phi"], MAX_PHI) & inclination_allowed(given["phi"], given["delta"])
    return np.where(valid, np.minimum(along_b["value"], along_l["value"]), np.nan)
