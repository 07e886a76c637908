"""The ultimate force by Terzaghi (1943), Meyerhof (1963), Hansen (1970) and Vesić (1975), as Bowles (1996) gives them.

q_ult = c·Nc·sc·dc·ic + q·Nq·sq·dq·iq + ½·γ·B′·Nγ·sγ·dγ·iγ
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.bearing.factors import weightless_factors
from xlgeo.solver.ground.profile import Profile, Stratum
from xlgeo.solver.outcome import Note, Refusal, Result

MAX_PHI = 50.0
# Terzaghi's passive coefficient Kpγ at every 5° from 0, from Bowles's table 4-2.
_KP_GAMMA = (10.8, 12.2, 14.7, 18.6, 25.0, 35.0, 52.0, 82.0, 141.0, 298.0, 800.0)
# Past this d/B a footing is not shallow.
_SHALLOW = 2.5


@dataclass(frozen=True, kw_only=True)
class Classic(Result):
    b_eff: float
    l_eff: float | None
    width: float
    area: float
    q_eff: float
    gamma_eff: float
    q_ult: float
    n_c: float
    n_q: float
    n_gamma: float
    s_c: float = 1.0
    s_q: float = 1.0
    s_gamma: float = 1.0
    d_c: float = 1.0
    d_q: float = 1.0
    d_gamma: float = 1.0
    i_c: float = 1.0
    i_q: float = 1.0
    i_gamma: float = 1.0


class _Case(NamedTuple):
    """φ is in radians, `ratio` is B′/L′, `embedment` d/B and `adhesion` A′·c; `across` tells that H acts along B′."""

    phi: float
    ratio: float
    embedment: float
    f_v: float
    f_h: float
    adhesion: float
    across: bool

    @property
    def prandtl(self) -> tuple[float, float]:
        """Nq and Nc."""
        n_q, n_c = weightless_factors(math.degrees(self.phi), 0)
        return float(n_q), float(n_c)

    @property
    def lean(self) -> float:
        """H/(V + A′·c·cot φ)"""
        tan = math.tan(self.phi)
        return self.f_h * tan / (self.f_v * tan + self.adhesion) if self.f_h else 0.0

    @property
    def hansens_depth(self) -> dict[str, float]:
        k = self.embedment if self.embedment <= 1 else math.atan(self.embedment)
        return {"d_c": 1 + 0.4 * k, "d_q": 1 + 2 * math.tan(self.phi) * (1 - math.sin(self.phi)) ** 2 * k}


def _terzaghi(case: _Case) -> dict[str, float]:
    if case.f_h:
        raise Refusal("terzaghi_is_vertical", found=case.f_h)
    phi, tan = max(case.phi, 1e-12), math.tan(case.phi)
    log_q = (1.5 * math.pi - phi) * math.tan(phi) - math.log1p(-math.sin(phi))
    k_p = math.exp(np.interp(math.degrees(phi) / 5, range(len(_KP_GAMMA)), np.log(_KP_GAMMA)))
    factors = {"n_q": math.exp(log_q), "n_c": math.expm1(log_q) / math.tan(phi)}
    factors["n_gamma"] = tan / 2 * (k_p / math.cos(phi) ** 2 - 1)
    return factors | {"s_c": 1 + 0.3 * case.ratio, "s_gamma": 1 - 0.2 * case.ratio}


def _meyerhof(case: _Case) -> dict[str, float]:
    (n_q, n_c), root = case.prandtl, math.tan(math.pi / 4 + case.phi / 2)
    shape, depth, theta = root**2 * case.ratio, root * case.embedment, math.atan2(case.f_h, case.f_v)
    frictional = 0.1 * (case.phi > math.radians(10))
    factors = {"n_q": n_q, "n_c": n_c, "n_gamma": (n_q - 1) * math.tan(1.4 * case.phi)}
    factors |= {"s_c": 1 + 0.2 * shape, "d_c": 1 + 0.2 * depth}
    factors |= dict.fromkeys(("s_q", "s_gamma"), 1 + frictional * shape)
    factors |= dict.fromkeys(("d_q", "d_gamma"), 1 + frictional * depth)
    factors |= dict.fromkeys(("i_c", "i_q"), (1 - 2 * theta / math.pi) ** 2)
    return factors | {"i_gamma": (1 - theta / case.phi) ** 2 if theta < case.phi else float(not theta)}


def _inclination(case: _Case, lean: float, power: float) -> dict[str, float]:
    """iq = (1 − lean)^power and ic = iq − (1 − iq)/(Nq − 1), formed so that they keep their digits as φ → 0."""
    loss = -math.expm1(power * math.log1p(-lean))
    return {"i_q": 1 - loss, "i_c": 1 - loss - loss / (case.prandtl[1] * math.tan(case.phi))}


def _hansen(case: _Case) -> dict[str, float]:
    n_q, n_c = case.prandtl
    factors = {"n_q": n_q, "n_c": n_c, "n_gamma": 1.5 * (n_q - 1) * math.tan(case.phi)} | case.hansens_depth
    if not case.phi:
        i_c = 0.5 + 0.5 * math.sqrt(1 - case.f_h / case.adhesion) if case.f_h else 1.0
        return factors | {"s_c": 1 + 0.2 * case.ratio * i_c, "i_c": i_c}
    factors |= _inclination(case, 0.5 * case.lean, 5) | {"i_gamma": (1 - 0.7 * case.lean) ** 5}
    factors["s_c"] = 1 + n_q / n_c * case.ratio * max(factors["i_c"], 0)
    return factors | {"s_q": 1 + math.sin(case.phi) * case.ratio * factors["i_q"], "s_gamma": 1 - 0.4 * case.ratio}


def _vesic(case: _Case) -> dict[str, float]:
    (n_q, n_c), ratio, tan = case.prandtl, case.ratio, math.tan(case.phi)
    m = (2 + ratio if case.across else 1 + 2 * ratio) / (1 + ratio)
    factors = {"n_q": n_q, "n_c": n_c, "n_gamma": 2 * (n_q + 1) * tan} | case.hansens_depth
    factors |= {"s_c": 1 + n_q / n_c * ratio, "s_q": 1 + tan * ratio, "s_gamma": 1 - 0.4 * ratio}
    if not case.phi:
        return factors | {"i_c": 1 - m * case.f_h / (case.adhesion * n_c) if case.f_h else 1.0}
    return factors | _inclination(case, case.lean, m) | {"i_gamma": (1 - case.lean) ** (m + 1)}


_AUTHORS = {"vesic": _vesic, "hansen": _hansen, "meyerhof": _meyerhof, "terzaghi": _terzaghi}


def classic_force(
    b: float,
    length: float,
    d: float,
    gamma: float,
    phi: float,
    c: float,
    f_v: float = 0.0,
    f_h: float = 0.0,
    e_b: float = 0.0,
    e_l: float = 0.0,
    method: str = "vesic",
    water_depth: float | None = None,
    gamma_sat: float | None = None,
    gamma_w: float = 9.81,
) -> Classic:
    """Nu = q_ult·A′. Shape factors take the effective sides, and depth factors the true width."""
    base, shear, tan = effective_base(b, length, e_b, e_l), abs(f_h), math.tan(math.radians(phi))
    if shear and not f_v and (phi or method == "meyerhof"):
        raise Refusal("needs_vertical_force")
    if shear and shear >= (grip := f_v * tan + base.area * c):
        raise Refusal("horizontal_too_large", found=f_h, limit=grip)
    width, long_side = sorted((base.b_eff, base.l_eff or math.inf))
    embedment = d / min(b, length or b)
    case = _Case(math.radians(phi), width / long_side, embedment, f_v, shear, base.area * c, width == base.b_eff)
    if case.lean >= 1:
        raise Refusal("horizontal_too_large", found=f_h, limit=shear / case.lean)
    ground = Profile([Stratum(None, gamma, gamma_sat=gamma_sat)], water_depth, gamma_w)
    q_eff, gamma_eff, factors = ground.stress(d), ground.mean_weight(d, d + width), _AUTHORS[method](case)

    def product(term: str) -> float:
        return math.prod(factors.get(f"{kind}_{term}", 1.0) for kind in "nsdi")

    cohesion = product("c")
    if method == "hansen" and not phi:
        cohesion = factors["n_c"] * (factors["s_c"] + factors["d_c"] + factors["i_c"] - 2)
    q_ult = c * cohesion + q_eff * product("q") + gamma_eff * width / 2 * product("gamma")
    if q_ult < 0:
        raise Refusal("no_capacity_left", found=f_h)
    deep = (Note("not_shallow", found=embedment),) * (embedment > _SHALLOW)
    return Classic(
        value=q_ult * base.area,
        b_eff=base.b_eff,
        l_eff=base.l_eff,
        width=width,
        area=base.area,
        q_eff=q_eff,
        gamma_eff=gamma_eff,
        q_ult=q_ult,
        warnings=base.warnings + ground.warnings(d + width) + deep,
        **factors,
    )
