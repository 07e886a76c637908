"""The bearing factors of SP 22.13330.2016. Arguments are numbers or arrays, in degrees."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlgeo.solver.bearing.table_5_12 import TABLE_5_12
from xlgeo.solver.outcome import Bools, Floats, Refusal, Values

MAX_PHI = 45.0
# Below this φ a soil may well be an undrained clay, for which the codes have other formulas.
SMALL_PHI = 5.0
_STEP = 5.0
_ROWS = [np.array(rows, dtype=float) for rows in TABLE_5_12.values()]
_PHI = np.array(list(TABLE_5_12), dtype=float)
_LIMIT = np.array([rows[-1] for rows in _ROWS])
# As φ → 0 along the limit curve, the closed form for Nc tends to 1 + π/2, not to the 5.14 of a vertical load.
_LIMIT[0, 3] = 1 + math.pi / 2
# All rows end to end, each shifted along δ, so that one interpolation serves any mix of rows.
_SHIFT = 100.0
_NODES = np.concatenate([rows[:, 0] + _SHIFT * index for index, rows in enumerate(_ROWS)])
_FACTORS = np.concatenate(_ROWS)[:, 1:].T.copy()


@dataclass(frozen=True)
class Factors:
    """The factors of the weight, surcharge and cohesion terms."""

    gamma: float
    q: float
    c: float


def limit_inclination(phi: Values) -> Floats:
    """The δ at which tan δ = sin φ and the footing slides."""
    return np.asarray(np.degrees(np.arctan(np.sin(np.radians(phi)))))


def inclination_allowed(phi: Values, delta: Values) -> Bools:
    """Clause 5.7.11's condition. The table's own limits pass too, though two are rounded up past it."""
    return np.asarray(np.less(delta, limit_inclination(phi)) | np.less_equal(delta, np.interp(phi, _PHI, _LIMIT[:, 0])))


def check_inclination(phi: float, delta: float, name: str = "phi") -> None:
    if phi > MAX_PHI:
        raise Refusal("past_the_table", name=name, found=phi, limit=MAX_PHI)
    if not inclination_allowed(phi, delta):
        raise Refusal("too_inclined", found=delta, limit=float(limit_inclination(phi)), name=name, phi=phi)


def _interpolate(phi: Floats, delta: Floats, *, logarithmic: bool = False) -> Floats:
    """Nγ, Nq and Nc by table 5.12, along the first axis.

    They are linear in δ, then in φ; from the limit curve where δ is past the lower row's limit.
    """

    def blend(low: Floats, high: Floats, weight: Floats) -> Floats:
        linear = low + (high - low) * weight
        return np.where(low > 0, low ** (1 - weight) * high**weight, linear) if logarithmic else linear

    def in_row(row: Floats, angle: Floats) -> Floats:
        place = np.interp(angle + _SHIFT * row, _NODES, np.arange(len(_NODES)))
        node = np.minimum(place.astype(int), len(_NODES) - 2)
        return blend(_FACTORS.take(node, axis=1), _FACTORS.take(node + 1, axis=1), place - node)

    lower = np.minimum(np.floor(phi / _STEP), len(_ROWS) - 2)
    index = lower.astype(int)
    weight = phi / _STEP - lower
    below = _LIMIT.T.take(index, axis=1)
    above = _LIMIT.T.take(index + 1, axis=1)
    limit = below[0] + (above[0] - below[0]) * weight
    delta = np.minimum(delta, limit)
    # How far toward the upper row the limit curve reaches δ.
    start = np.maximum((delta - below[0]) / (above[0] - below[0]), 0)
    low = np.where(start > 0, blend(below[1:], above[1:], start), in_row(lower, delta))
    found = blend(low, in_row(lower + 1, delta), np.clip((weight - start) / np.maximum(1 - start, 1e-12), 0, 1))
    if index.all():
        return found
    # The row φ = 0 is one point that has a different value from each direction, so below 5° we follow rays of
    # equal δ/limit. The rule above would put Nc up to twice the closed form there.
    share = delta / np.maximum(limit, 1e-300)
    vertical = _FACTORS.take(np.zeros_like(index), axis=1)
    at_zero = vertical + (below[1:] - vertical) * share
    on_ray = blend(at_zero, in_row(np.ones_like(lower), share * _LIMIT[1, 0]), weight)
    return np.where(index == 0, on_ray, found)


def weightless_factors(phi: Values, delta: Values) -> tuple[Floats, Floats]:
    """Nq and Nc in closed form, for δ of either sign with |δ| ≤ φ.

    Nq = cos δ·(cos δ + √(sin²φ − sin²δ))/(1 − sin φ)·exp((π − δ − Δ)·tan φ), Δ = asin(sin δ/sin φ);
    Nc = (Nq − 1)·cot φ.

    >>> [round(float(n), 2) for n in weightless_factors(30, 0)]
    [18.4, 30.14]
    """
    f, d = np.maximum(np.radians(phi), 1e-12), np.radians(delta)
    turn = np.arcsin(np.clip(np.sin(d) / np.sin(f), -1, 1))
    # In logarithms, so that Nq − 1 keeps its digits as φ → 0.
    rise = np.cos(d) * np.sin(f) * np.cos(turn) - np.sin(d) ** 2
    log_q = np.log1p(rise) - np.log1p(-np.sin(f)) + (np.pi - d - turn) * np.tan(f)
    return np.exp(log_q), np.expm1(log_q) / np.tan(f)


def n_arrays(phi: Values, delta: Values, factors: str) -> tuple[Floats, Floats, Floats]:
    """Nγ, Nq and Nc, with no check of the range."""
    phi, delta = np.broadcast_arrays(np.asarray(phi, dtype=float), np.asarray(delta, dtype=float))
    if factors == "exact":
        return _interpolate(phi, delta, logarithmic=True)[0], *weightless_factors(phi, delta)
    n_gamma, n_q, n_c = _interpolate(phi, delta)
    return n_gamma, n_q, n_c


@lru_cache(maxsize=1024)
def n_numbers(phi: float, delta: float, factors: str) -> tuple[float, float, float]:
    """`n_arrays` for one soil. A search for a width asks for the same factors again and again."""
    n_gamma, n_q, n_c = map(float, n_arrays(phi, delta, factors))
    return n_gamma, n_q, n_c


def n_factors(phi: float, delta: float = 0.0, factors: str = "table") -> Factors:
    """The factors of the ultimate force, clause 5.7.11.

    >>> n_factors(30, 10)
    Factors(gamma=6.72, q=12.94, c=20.68)
    """
    check_inclination(phi, delta)
    return Factors(*n_numbers(phi, delta, factors))


def _exact_m(phi: float) -> tuple[float, float, float]:
    f = math.radians(phi)
    m_c = math.pi / (1 + (f - math.pi / 2) * math.tan(f))
    return m_c * math.tan(f) / 4, 1 + m_c * math.tan(f), m_c


def m_factors(phi: float, factors: str = "table") -> Factors:
    """The factors of the design resistance: with s = π/(cot φ + φ − π/2), Mγ = s/4, Mq = 1 + s, Mc = s·cot φ.

    Table 5.5 is these values at whole degrees, rounded to two decimals.

    >>> m_factors(20)
    Factors(gamma=0.51, q=3.06, c=5.66)
    """
    if factors == "exact":
        return Factors(*_exact_m(phi))
    if phi > MAX_PHI:
        raise Refusal("past_the_table", name="phi", found=phi, limit=MAX_PHI)
    whole, part = divmod(phi, 1)
    pairs = zip(_exact_m(whole), _exact_m(whole + 1), strict=True)
    return Factors(*(round(low, 2) * (1 - part) + round(high, 2) * part for low, high in pairs))
