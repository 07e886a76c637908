"""Solving slices whose strength is curved: each base takes its law's tangent at the normal stress that it carries."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.methods.rigorous import Balance
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.model import RIGOROUS, Method

if TYPE_CHECKING:
    from xlgeo.solver.slope.methods.solution import Solution

_MOST_ROUNDS = 30
# K has settled once a round changes it by less than this fraction. What is left is a small part of that.
_SETTLED = 1e-4
# A tangent is too strong away from its point, so a step toward no stress overshoots. It keeps this fraction at least.
_LEAST_KEPT = 0.2


def _normal_stresses(s: Slices, method: Method, found: "Solution") -> Floats:
    """σn′ on each base. Fellenius and Shakhunyants resolve across it, and the other methods vertically:

    N′ = (W − ΔX − u·b − c·l·sin α/K)/mα,   mα = cos α + sin α·tan φ/K
    """
    k = found.k[:, None]
    down = s.f_v + s.passive.f_v / k if s.passive else s.f_v.copy()
    length = s.l + (s.b == 0)
    if method.name in ("fellenius", "shakhunyants"):
        along = s.f_h + s.passive.f_h / k if s.passive else s.f_h
        return np.asarray((down * s.cos - along * s.sin) / length - s.u)
    for name in RIGOROUS:
        if (rows := found.method == name).any():
            balance = Balance.of(s.take(rows), method if name == method.name else Method(name))
            down[rows] -= np.diff(balance.side_forces(found.k[rows], found.tilt[rows])[1], prepend=0)
    m_alpha = s.cos + s.sin * s.tan_phi / k
    return np.asarray((down - s.u * s.b - s.c * s.l * s.sin / k) / m_alpha / length)


def _at_new_stresses(s: Slices, normal: Floats) -> Slices:
    assert s.curved
    curved = replace(s.curved, normal=np.fmax(normal, _LEAST_KEPT * s.curved.normal))
    c, tan_phi = curved.tangents(s.soil, s.c, s.tan_phi)
    return replace(s, c=c, tan_phi=tan_phi, curved=curved)


def settled(s: Slices, method: Method, solve: Callable[[Slices, Method], "Solution"]) -> tuple[Slices, "Solution"]:
    """The slices with the straight laws that stand for the curved ones at the solution, and that solution.

    This is Newton's method on the stresses. A surface whose factor does not settle has none.
    """
    found = solve(s, method)
    straight = replace(s, c=s.c.copy(), tan_phi=s.tan_phi.copy(), buried=s.buried.copy(), curved=None)
    rows = np.arange(len(found.k))
    moving = np.isfinite(found.k)
    for _ in range(_MOST_ROUNDS):
        rows = rows[moving]
        if not len(rows):
            return straight, found
        s = s.take(moving)
        s = _at_new_stresses(s, _normal_stresses(s, method, found.take(rows)))
        again = solve(s, method)
        moving = np.abs(again.k / found.k[rows] - 1) > _SETTLED
        straight.c[rows] = s.c
        straight.tan_phi[rows] = s.tan_phi
        for name, part in vars(found).items():
            part[rows] = getattr(again, name)
    found.k[rows[moving]] = np.nan
    straight.buried[rows[moving]] = False
    return straight, found
