"""The force that a row of piles can give: what the slide can press on them, and what their sockets can hold."""

from typing import NamedTuple

import numpy as np

from xlgeo.solver.ground.material import Materials
from xlgeo.solver.ground.model import Support
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.state import ground_of
from xlgeo.solver.outcome import Floats

# At this spacing, in diameters, Broms' resistance of a row is that of a solid wall. Closer piles can have no more.
_AS_A_WALL = 3
# The formula divides by tan φ, and has reached its limit for clay long before this.
_LEAST_TAN = 1e-7
# That of 60°. A curved law is steeper at small stresses, where the formulas would grow without bound.
_MOST_TAN = 3**0.5


def ito_matsui(c: Floats, tan_phi: Floats, stress: Floats, diameter: float, spacing: float) -> Floats:
    """The force on a metre of one pile, where the effective vertical stress is σ (Ito and Matsui 1975).

    With D1 the spacing, D2 the gap between piles and N = tan²(45° + φ/2):

        p = c·A·[(E − 2√N·tan φ − 1)/(N·tan φ) + F] − c·(D1·F − 2·D2/√N) + σ·(A·E − D2)/N,
        G = √N·tan φ + N − 1,   A = D1·(D1/D2)^G,   F = (2·tan φ + 2√N + 1/√N)/G,
        E = exp[(D1 − D2)/D2·N·tan φ·tan(π/8 + φ/4)].
    """
    tan, gap = np.maximum(tan_phi, _LEAST_TAN), spacing - diameter
    root = tan + np.hypot(1, tan)
    n = root**2
    # N − 1 = 2√N·tan φ
    g = 3 * root * tan
    widening = np.expm1(g * np.log(spacing / gap))
    squeeze = np.expm1(diameter / gap * n * tan * np.tan(np.pi / 8 + np.arctan(tan) / 4))
    a, f = spacing * (1 + widening), (2 * tan + 2 * root + 1 / root) / g
    by_cohesion = a * (squeeze - 2 * root * tan) / (n * tan) + spacing * widening * f + 2 * gap / root
    return np.asarray(c * by_cohesion + stress * (a * (1 + squeeze) - gap) / n)


def broms(c: Floats, tan_phi: Floats, stress: Floats, diameter: float) -> Floats:
    """The soil's resistance to a metre of one pile that moves sideways, where the effective vertical stress is σ.

        p = (9·c + 3·Kp·σ)·d,   Kp = tan²(45° + φ/2)

    The two terms are Broms' (1964) limits for clay and for sand.

    >>> round(float(broms(0, 3**-0.5, 100, 0.5)))
    450
    """
    passive = (tan_phi + np.hypot(1, tan_phi)) ** 2
    return np.asarray((9 * c + 3 * passive * stress) * diameter)


class Pressures(NamedTuple):
    """On a metre of one pile: the most that a slide can push with, and the most that stable soil can resist with."""

    push: Floats
    resistance: Floats


def pressures(section: Section, pile: Support, x: Floats, y: Floats, samples: Materials | None = None) -> Pressures:
    """At these points of a pile; 0 above the ground. The push is Ito and Matsui's if the pile has no `t_max`."""
    x = np.clip(x, 0, section.width)
    at = ground_of(section).state_at(x, y, samples)
    state = at.c, np.minimum(at.tan_phi, _MOST_TAN), np.maximum(at.effective, 0)
    buried = y < section.ground_level(x)
    resistance = buried * broms(*state, min(pile.diameter or np.inf, pile.spacing / _AS_A_WALL))
    if pile.t_max is not None or not pile.diameter:
        return Pressures(resistance, resistance)
    return Pressures(buried * ito_matsui(*state, pile.diameter, pile.spacing), resistance)


def socket_limit(pile: Support, above: Floats, below: Floats, height: Floats, socket: Floats) -> Floats:
    """The most that one rigid pile can hold at a slip surface before its socket gives way (Viggiani 1981).

    The pile has `height` above the surface and `socket` below it. `above` and `below` hold the soil's limit forces on
    equal pieces of these, from the surface outward, shaped (cases, pieces). The socket either ploughs on with the
    slide, or turns. Then the pile stands still at z2 below the surface and keeps up with the slide at z1 above it:

        T = the lesser of ∫p2 dz and, over all z1 and z2, (∫p1·|z − z1| dz + ∫p2·|z − z2| dz)/(z1 + z2)

    A pile with a `t_max` is taken to get at least that from the slide.

    >>> pile, forces = Support("pile", 0, 1, 0, -1), np.full((1, 16), 1 / 16)
    >>> round(float(socket_limit(pile, forces, forces, np.ones(1), np.ones(1))[0]), 2)  # √2 − 1
    0.41
    """
    if pile.t_max is not None:
        above = above * np.maximum(pile.t_max / (above.sum(axis=1, keepdims=True) + 1e-9), 1)
    pivots = np.linspace(0, 1, above.shape[1] + 1)
    arms = np.abs((pivots[:-1, None] + pivots[1:, None]) / 2 - pivots)
    work = (above @ arms * height[:, None])[:, :, None] + (below @ arms * socket[:, None])[:, None]
    apart = np.outer(height, pivots)[:, :, None] + np.outer(socket, pivots)[:, None]
    turning = np.divide(work, apart, out=np.full(work.shape, np.inf), where=apart > 0).min(axis=(1, 2))
    return np.asarray(np.minimum(below.sum(axis=1), turning))
