"""Slopes simple enough for a formula. A factor k divides c and tan φ."""

import math
from dataclasses import dataclass

from xlgeo.solver.ground.strength import reduced
from xlgeo.solver.outcome import Note, Refusal, Result


@dataclass(frozen=True, kw_only=True)
class Reduced(Result):
    phi_d: float
    c_d: float | None = None
    seepage: float | None = None


def sand_angle(
    phi: float, gamma_sb: float | None = None, porosity: float | None = None, k: float = 1.0, gamma_w: float = 9.81
) -> Reduced:
    """α = φ when dry; tan α = γsb·tan φ/(γsb + n·γw) with water seeping along the face.

    >>> round(sand_angle(30, 9.81).value, 1)
    16.1
    """
    phi_d, _ = reduced(phi, 0, k)
    if gamma_sb is None:
        if porosity is not None:
            raise Refusal("porosity_alone")
        return Reduced(value=phi_d, phi_d=phi_d)
    seepage = (porosity or 1.0) * gamma_w
    angle = math.degrees(math.atan(gamma_sb * math.tan(math.radians(phi_d)) / (gamma_sb + seepage)))
    warnings = (Note("porosity_unsafe"),) if seepage < gamma_w else ()
    return Reduced(value=angle, phi_d=phi_d, seepage=seepage, warnings=warnings)


def cut_height(gamma: float, phi: float, c: float, q: float = 0.0, k: float = 1.0) -> Reduced:
    """h = 2c·cos φ/[γ·(1 − sin φ)] − q/γ, not below 0.

    >>> cut_height(20, 0, 30).value
    3.0
    """
    phi_d, c_d = reduced(phi, c, k)
    angle = math.radians(phi_d)
    height = (2 * c_d * math.cos(angle) / (1 - math.sin(angle)) - q) / gamma
    return Reduced(value=max(height, 0.0), phi_d=phi_d, c_d=c_d, warnings=(Note("cut_cannot_stand"),) * (height <= 0))
