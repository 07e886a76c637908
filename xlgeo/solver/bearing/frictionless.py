"""Ultimate forces in which friction has no part: on rock, and on undrained clay."""

import math
from dataclasses import dataclass

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.outcome import Refusal, Result


@dataclass(frozen=True, kw_only=True)
class OnRock(Result):
    b_eff: float
    l_eff: float | None


@dataclass(frozen=True, kw_only=True)
class Undrained(Result):
    b_eff: float
    angle: float
    n_c: float


def on_rock(b: float, length: float, rc: float, e_b: float = 0.0, e_l: float = 0.0) -> OnRock:
    """Nu = Rc·b′·l′"""
    base = effective_base(b, length, e_b, e_l)
    return OnRock(value=rc * base.area, b_eff=base.b_eff, l_eff=base.l_eff, warnings=base.warnings)


def undrained_factor(angle: float) -> float:
    """Nc for a base that carries the shear stress cu·sin(angle)."""
    return 1 + math.pi - angle + math.cos(angle)


def undrained_strip(b: float, q: float, cu: float, f_h: float = 0.0, e_b: float = 0.0) -> Undrained:
    """Nu = b′·[q + (1 + π − a + cos a)·cu], with sin a = Fh/(b′·cu).

    >>> round(undrained_strip(2, 0, 60).value)
    617
    """
    base = effective_base(b, 0, e_b, 0)
    if abs(f_h) > base.b_eff * cu:
        raise Refusal("horizontal_too_large", found=f_h, limit=base.b_eff * cu)
    angle = math.asin(abs(f_h) / (base.b_eff * cu))
    n_c = undrained_factor(angle)
    value = base.b_eff * (q + n_c * cu)
    return Undrained(value=value, b_eff=base.b_eff, angle=math.degrees(angle), n_c=n_c, warnings=base.warnings)
