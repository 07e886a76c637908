"""A Runge–Kutta integrator with error control for three unknowns, in plain floats.

One shot across a wedge takes a few dozen steps, and SciPy's `solve_ivp` spends most of each on its own overhead.
"""

from collections.abc import Callable

State = tuple[float, float, float]
Rates = Callable[[float, float, float], State]

_MAX_STEPS = 4000
# Cash and Karp's pair of orders 5 and 4.
_STAGES = (
    (1 / 5,),
    (3 / 40, 9 / 40),
    (3 / 10, -9 / 10, 6 / 5),
    (-11 / 54, 5 / 2, -70 / 27, 35 / 27),
    (1631 / 55296, 175 / 512, 575 / 13824, 44275 / 110592, 253 / 4096),
)
_FIFTH = (37 / 378, 0, 250 / 621, 125 / 594, 0, 512 / 1771)
_ERROR = (-277 / 64512, 0, 6925 / 370944, -6925 / 202752, -277 / 14336, 277 / 7084)


def _advance(state: State, weights: tuple[float, ...], slopes: list[State], h: float) -> State:
    a, b, c = state
    for weight, (da, db, dc) in zip(weights, slopes, strict=True):
        weight *= h
        a, b, c = a + weight * da, b + weight * db, c + weight * dc
    return a, b, c


def integrate(rates: Rates, state: State, margin: Callable[[State], float], tolerance: float) -> State:
    """Follow `rates` until `margin` falls to 0 or the state comes to rest. Raises ArithmeticError otherwise."""
    h, first, before = 0.05, rates(*state), max(margin(state), 0.0)
    for _ in range(_MAX_STEPS):
        try:
            slopes = [first]
            for weights in _STAGES:
                slopes.append(rates(*_advance(state, weights, slopes, h)))
        except (OverflowError, ValueError):
            h /= 5
            continue
        error = max(map(abs, _advance((0.0, 0.0, 0.0), _ERROR, slopes, h))) / tolerance
        ahead = _advance(state, _FIFTH, slopes, h)
        if not error <= 1:
            h *= max(0.8 * error**-0.25, 0.1) if error > 1 else 0.1
        elif (after := margin(ahead)) < -tolerance:
            h *= max(before / (before - after), 0.1)
        else:
            state, first, leaving = ahead, rates(*ahead), after > before
            if (after <= tolerance and not leaving) or max(map(abs, first)) < 10 * tolerance:
                return state
            h, before = h * min(0.8 * (error + 1e-9) ** -0.2, 4), after
    raise ArithmeticError("the integration did not come to an end")
