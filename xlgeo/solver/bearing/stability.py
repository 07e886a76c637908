"""A foundation's factors against sliding, overturning and deep rotation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.outcome import Note, Refusal, Result


@dataclass(frozen=True)
class Force:
    """`f_v` acts down and `f_h` toward the toe; x grows from toe to heel."""

    f_v: float
    f_h: float
    x: float
    y: float


@dataclass(frozen=True, kw_only=True)
class Balance(Result):
    resisting: float
    driving: float


@dataclass(frozen=True, kw_only=True)
class Rotation(Balance):
    """`columns` is the slice table, with x from the centre toward the footing's far edge."""

    r: float
    p: float
    a0: float
    edge: str
    m_loads: float
    m_soil: float
    columns: dict[str, Any]


def sliding(
    f_v: float, f_h: float, area: float, phi: float, c: float, e_a: float = 0.0, e_p: float = 0.0, uplift: float = 0.0
) -> Balance:
    """K = [(Fv − uplift)·tan φ + A·c + Ep]/(Fh + Ea)"""
    if uplift > f_v:
        raise Refusal("floats", found=uplift, limit=f_v)
    if f_h + e_a <= 0:
        raise Refusal("nothing_slides", found=f_h + e_a)
    resisting = (f_v - uplift) * math.tan(math.radians(phi)) + area * c + e_p
    return Balance(value=resisting / (f_h + e_a), resisting=resisting, driving=f_h + e_a)


def overturning(forces: Sequence[Force], x0: float, y0: float) -> Balance:
    """Resisting over overturning moment about (x0, y0). Each component counts on the side its sign puts it."""
    moments = [moment for f in forces for moment in (f.f_v * (f.x - x0), -f.f_h * (f.y - y0))]
    resisting, driving = sum(m for m in moments if m > 0), -sum(m for m in moments if m < 0)
    if not driving:
        raise Refusal("nothing_overturns")
    return Balance(value=resisting / driving, resisting=resisting, driving=driving)


def deep_rotation(
    b: float,
    d: float,
    gamma: float,
    phi: float,
    c: float,
    f_v: float,
    a: float,
    weight: float = 0.0,
    a0: float | None = None,
    e_a: float = 0.0,
    l_a: float = 0.0,
    slices: int = 50,
) -> Rotation:
    """Rotation about the floor over the worse edge of the footing, on the circle through the far corner of its base.

    K = r·Σ[b·(p + γh)·cos α·tan φ + c·l]/(M + r·Σ b·γ·h·sin α)

    About the low edge M = Ea·la + Fv·a + G·a0, with the vertical resultant no nearer than b/2: moving it toward that
    edge narrows the base that bears, which this one circle would count as a gain. About the high edge, on the same
    circle mirrored, M = Fv·(b − a) + G·(b − a0) − Ea·la.

    >>> round(deep_rotation(2, 0.8, 18, 20, 15, 300, 1, 40, 1, 60, 1.2).value, 3)
    1.265
    """
    a0 = b / 2 if a0 is None else a0
    vertical = f_v + weight
    if not 0 <= (arm := (f_v * a + weight * a0) / (vertical or 1.0)) <= b:
        raise Refusal("arm_outside_base", found=arm, limit=b)
    r, p, corner = math.hypot(b, d), vertical / b, math.atan2(b, d)
    under = min(max(round(slices * corner / (corner + math.pi / 2)), slices // 4), slices - 1)
    angles = np.concatenate([np.linspace(-math.pi / 2, 0, slices - under + 1), np.linspace(0, corner, under + 1)[1:]])
    x, alpha, length = r * np.sin(angles), (angles[:-1] + angles[1:]) / 2, r * np.diff(angles)
    width, loaded = np.diff(x), alpha > 0
    h = np.maximum(r * np.cos(alpha) - d * loaded, 0)
    resisting = width * (p * loaded + gamma * h) * np.cos(alpha) * math.tan(math.radians(phi)) + c * length
    driving = width * gamma * h * np.sin(alpha)
    m_soil, m_resisting = float(r * driving.sum()), float(r * resisting.sum())
    about_low, about_high = vertical * max(arm, b / 2) + e_a * l_a, vertical * (b - arm) - e_a * l_a
    # Rounding must not choose the edge for a central load.
    edge, m_loads = ("high", about_high) if about_high > about_low * (1 + 1e-12) else ("low", about_low)
    # On level ground with no load, the slices' moments cancel but for rounding.
    if m_loads + m_soil <= 1e-9 * r * np.abs(driving).sum():
        raise Refusal("nothing_overturns")
    columns = {"n": range(1, slices + 1), "x_left": x[:-1], "x_right": x[1:], "b": width, "h": h}
    columns |= {"alpha": np.degrees(alpha), "l": length, "p": p * loaded, "weight": gamma * width * h}
    return Rotation(
        value=m_resisting / (m_loads + m_soil),
        resisting=m_resisting,
        driving=m_loads + m_soil,
        r=r,
        p=p,
        a0=a0,
        edge=edge,
        m_loads=m_loads,
        m_soil=m_soil,
        columns=columns | {"resisting": resisting, "driving": driving},
        warnings=(Note("one_circle"),),
    )
