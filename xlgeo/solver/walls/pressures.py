"""The pressure diagram on a wall with layered fill and water, and its exact resultants.

The soil presses with K·σv′ + Kq·q ∓ 2c√K for each metre of depth, never below 0. That is straight between the
diagram's rows, so the integrals are sums of trapezoids.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgeo.solver.outcome import Note, Refusal, Result
from xlgeo.solver.walls.coefficients import coefficient


@dataclass(frozen=True)
class Fill:
    """One layer, with the part of the wall's back that it touches."""

    h: float
    gamma: float
    phi: float
    c: float
    name: str | None = None
    gamma_sat: float | None = None
    delta: float = 0.0
    epsilon: float = 0.0
    nu: float | None = None


@dataclass(frozen=True)
class Ordinate:
    """A row of the diagram. `p` acts at `tilt` below the horizontal, toward the wall; `p_h` is its horizontal part."""

    z: float
    layer: str
    sigma_v: float
    k: float
    k_q: float
    c: float
    tilt: float
    p: float
    p_h: float
    u: float

    @property
    def total(self) -> float:
        return self.p_h + self.u


@dataclass(frozen=True, kw_only=True)
class Thrust(Result):
    """Heights are above the wall's foot, and moments are those of horizontal forces about it."""

    method: str | None
    k: float | None
    k_q: float | None
    e_soil: float
    e_h: float
    e_v: float
    e_gamma: float
    e_q: float
    e_c: float
    tension_depth: float
    height: float
    moment: float
    e_water: float
    water_height: float
    total: float
    total_height: float
    total_moment: float
    rows: tuple[Ordinate, ...]


@dataclass(frozen=True)
class _Case:
    """What is the same for all layers."""

    side: str
    q: float
    rho: float
    method: str | None
    kh: float
    kv: float
    k0: float | None
    water_depth: float
    gamma_w: float


def _at_rest(fill: Fill, case: _Case) -> float:
    if case.rho or fill.epsilon or case.kh:
        raise Refusal("rest_is_plain")
    if case.k0 is not None:
        return case.k0
    if fill.nu is None:
        raise Refusal("rest_needs_nu")
    return fill.nu / (1 - fill.nu)


def _stretch(
    fill: Fill, name: str, case: _Case, top: float, bottom: float, sigma_v: float, warnings: list[Note]
) -> list[Ordinate]:
    """The rows of a part of a layer that is wholly above or wholly under water."""
    gamma, kh = fill.gamma, case.kh
    if top >= case.water_depth:
        total = fill.gamma_sat or fill.gamma
        if total <= case.gamma_w:
            raise Refusal("no_buoyant_weight", found=total, gamma_w=case.gamma_w)
        # The pore water moves with the soil, so the whole mass shakes while only the buoyant weight holds it.
        gamma, kh = total - case.gamma_w, kh * total / (total - case.gamma_w)
        warnings += [Note("gamma_sat_assumed")] * (fill.gamma_sat is None) + [Note("seismic_water")] * (kh > 0)
    if case.side == "rest":
        k = k_q = _at_rest(fill, case)
        sign, tilt = 0, 0.0
    else:
        found = coefficient(case.side, fill.phi, fill.delta, fill.epsilon, case.rho, case.method, kh, case.kv)
        k, k_q, sign = found.value, found.k_q, 1 if case.side == "active" else -1
        tilt = fill.epsilon + sign * fill.delta
        warnings += found.warnings
        if fill.c and (fill.delta or fill.epsilon or case.rho or kh):
            warnings.append(Note("cohesion_approximate"))

    def row(z: float) -> Ordinate:
        stress = sigma_v + gamma * (z - top)
        p = (1 - case.kv) * (k * stress + k_q * case.q) - sign * 2 * fill.c * math.sqrt(k)
        return Ordinate(z, name, stress, k, k_q, fill.c, tilt, p, 0, case.gamma_w * max(z - case.water_depth, 0))

    rows = [row(top), row(bottom)]
    if rows[0].p < 0 < rows[1].p:
        rows.insert(1, replace(row(top + (bottom - top) * rows[0].p / (rows[0].p - rows[1].p)), p=0.0))
    return [replace(r, p=max(r.p, 0.0), p_h=max(r.p, 0.0) * math.cos(math.radians(tilt))) for r in rows]


def _integrals(rows: Sequence[Ordinate], values: Sequence[float]) -> tuple[float, float]:
    """The area under values at the rows, and its moment about the last row."""
    area = moment = 0.0
    for (upper, first), (lower, second) in itertools.pairwise(zip(rows, values, strict=True)):
        step = lower.z - upper.z
        area += step * (first + second) / 2
        moment += step * ((first + second) / 2 * (rows[-1].z - lower.z) + step * (2 * first + second) / 6)
    return area, moment


def thrust(
    layers: Sequence[Fill],
    side: str,
    q: float = 0.0,
    rho: float = 0.0,
    method: str | None = None,
    kh: float = 0.0,
    kv: float = 0.0,
    water_depth: float | None = None,
    k0: float | None = None,
    gamma_w: float = 9.81,
) -> Thrust:
    """The horizontal thrust of soil and water together, on the side "active", "passive" or "rest"."""
    level = math.inf if water_depth is None else water_depth
    case = _Case(side, q, rho, method, kh, kv, k0, level, gamma_w)
    rows: list[Ordinate] = []
    warnings: list[Note] = []
    for number, fill in enumerate(layers, 1):
        top = rows[-1].z if rows else 0.0
        depths = sorted({top, min(max(level, top), top + fill.h), top + fill.h})
        for upper, lower in itertools.pairwise(depths):
            try:
                part = _stretch(
                    fill, fill.name or str(number), case, upper, lower, rows[-1].sigma_v if rows else 0.0, warnings
                )
            except Refusal as refusal:
                raise (
                    Refusal("in_layer", number=number, reason=refusal.note) if len(layers) > 1 else refusal
                ) from None
            rows += part[1:] if rows and part[0] == rows[-1] else part
    if not rows:
        raise Refusal("no_height")
    if level < 0:
        warnings.append(Note("water_above_fill"))
    e_soil = _integrals(rows, [row.p for row in rows])[0]
    (e_h, moment), (e_water, m_water) = (
        _integrals(rows, values) for values in ([r.p_h for r in rows], [r.u for r in rows])
    )
    e_gamma = (1 - kv) * _integrals(rows, [row.k * row.sigma_v for row in rows])[0]
    e_q = (1 - kv) * _integrals(rows, [row.k_q * q for row in rows])[0]
    uniform = len({(row.k, row.k_q) for row in rows}) == 1
    if not e_soil:
        warnings.append(Note("stands_unsupported"))
    return Thrust(
        value=e_h + e_water,
        method=None if side == "rest" else method or ("coulomb" if side == "active" else "exact"),
        k=rows[0].k if uniform else None,
        k_q=rows[0].k_q if uniform else None,
        e_soil=e_soil,
        e_h=e_h,
        e_v=_integrals(rows, [row.p * math.sin(math.radians(row.tilt)) for row in rows])[0],
        e_gamma=e_gamma,
        e_q=e_q,
        e_c=e_soil - e_gamma - e_q if side != "rest" and any(fill.c for fill in layers) else 0.0,
        tension_depth=max([0.0, *(row.z for row in itertools.takewhile(lambda row: row.p == 0, rows))]),
        height=moment / e_h if e_h else 0.0,
        moment=moment,
        e_water=e_water,
        water_height=m_water / e_water if e_water else 0.0,
        total=e_h + e_water,
        total_height=(moment + m_water) / (e_h + e_water) if e_h + e_water else 0.0,
        total_moment=moment + m_water,
        rows=tuple(rows),
        warnings=tuple(warnings),
    )


def soil_thrust(side: str, fill: Fill, **conditions: float | str | None) -> Thrust:
    """`thrust` for one soil, with the soil's resultant alone as its value."""
    result = thrust([fill], side, **conditions)  # type: ignore[arg-type]
    return replace(result, value=result.e_soil)
