"""The ultimate force of a strip from the limit diagram that allows heave on both sides."""

import math
from dataclasses import dataclass

from xlgeo.solver.bearing.factors import weightless_factors
from xlgeo.solver.characteristics.similar import footing_slope
from xlgeo.solver.outcome import Note, Refusal, Result


@dataclass(frozen=True, kw_only=True)
class TwoSided(Result):
    """The diagram runs from `p_front` at the leading edge through `p_peak` at `x_peak` to `p_back`."""

    k1: float
    k2: float
    k3: float
    k4: float
    k5: float
    k6: float
    leading: str
    p_front: float
    x_peak: float
    p_peak: float
    p_back: float
    resultant: float
    e: float
    e1: float
    alpha: float


def _eccentricity_curve(u: float) -> float:
    """The parabola through the three results of Nichiporovich and Khrustalev's tests, at e/b = −1/6, 0 and 1/6."""
    return 0.91 + 0.93 * u - 2.34 * u**2


def two_sided_force(
    b: float,
    gamma: float,
    phi: float,
    c: float,
    q_front: float,
    q_back: float,
    delta: float = 0.0,
    e_b: float = 0.0,
    **given: float | None,
) -> TwoSided:
    """Φ = α·Φ′, where Φ′ is the area under the lesser of two lines and α corrects for eccentricity.

    With x from the edge that the load leans toward, the lines are k1·q_front + k2·c + k3·γ·x and
    k4·q_back + k5·c + k6·γ·(b − x). `given` may replace any of k1 to k6.
    """
    if abs(e_b) > b / 6 * (1 + 1e-12):
        raise Refusal("past_the_tests", found=e_b, limit=b / 6)
    k = {name: value for name, value in given.items() if value is not None}
    if len(k) < 6:
        if delta > phi:
            raise Refusal("slides_on_base", found=delta, limit=phi)
        computed = [
            n for angle in (delta, -delta) for n in (*weightless_factors(phi, angle), footing_slope(phi, angle))
        ]
        k = {f"k{number}": float(n) for number, n in enumerate(computed, 1)} | k
    warnings = (Note("steeply_inclined"),) if math.tan(math.radians(delta)) > math.sin(math.radians(phi)) else ()

    def diagram(leading: str, q_lead: float, q_trail: float, e1: float) -> TwoSided:
        front, back = k["k1"] * q_lead + k["k2"] * c, k["k4"] * q_trail + k["k5"] * c
        rise, fall = k["k3"] * gamma, k["k6"] * gamma
        x = min(max((back + fall * b - front) / (rise + fall), 0.0), b) if rise + fall else b / 2
        p_front, p_peak, p_back = (min(front + rise * at, back + fall * (b - at)) for at in (0, x, b))
        area = (x * (p_front + p_peak) + (b - x) * (p_peak + p_back)) / 2
        moment = x**2 * (p_front + 2 * p_peak) + (b - x) * (p_peak * (2 * x + b) + p_back * (x + 2 * b))
        e = moment / 6 / area - b / 2 if area else 0.0
        alpha = _eccentricity_curve(e1 / b) / _eccentricity_curve(e / b) if e1 < e else 1.0
        return TwoSided(
            value=alpha * area,
            leading=leading,
            p_front=p_front,
            x_peak=x,
            p_peak=p_peak,
            p_back=p_back,
            resultant=area,
            e=e,
            e1=e1,
            alpha=alpha,
            warnings=warnings,
            **k,
        )

    ways = [diagram("front", q_front, q_back, -e_b)]
    if delta == 0:
        ways.append(diagram("back", q_back, q_front, e_b))
    return min(ways, key=lambda way: way.value)
