"""The methods that satisfy part of equilibrium. Each gives a factor for every surface, or NaN.

The formulas leave out the passive forces of supports, which join the loads once they are divided by K.
"""

from collections.abc import Callable

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.support_forces import Forces

_NEWTON_STEPS = 40


def base_forces(s: Slices) -> tuple[Floats, Floats]:
    """Each slice's driving force along its base, and its strength there, with no help from its neighbours."""
    normal = s.f_v * s.cos - s.f_h * s.sin - s.u * s.l
    return s.f_v * s.sin + s.f_h * s.cos, s.c * s.l + normal * s.tan_phi


def levered(s: Slices, along: Floats) -> Floats:
    """The moments about a circle's centre of forces along the bases, over the radius."""
    return along if s.arm is None else along * s.arm


def turning_forces(s: Slices, forces: Forces | None = None) -> Floats:
    """Each slice's driving moment about a circle's centre, over the radius; or that of these forces on it.

    On the floor of a composite circle the normal force balances `f_v`, and so does its moment.
    """
    f = forces or s
    return np.asarray(levered(s, f.f_v * s.sin + f.f_h * s.cos) + f.moment / s.radius[:, None])


def pushing_forces(s: Slices, forces: Forces | None = None) -> Floats:
    """Each slice's share of the horizontal driving force; or that of these forces on it."""
    f = forces or s
    return np.asarray(f.f_v * s.sin / s.cos + f.f_h)


def net(s: Slices, driving: Floats) -> Floats:
    """The sum of driving forces, or NaN where it drives nothing beyond rounding."""
    total = driving.sum(axis=1)
    return np.where(total > 1e-9 * np.abs(s.f_v).sum(axis=1), total, np.nan)


def _with_passive(driving: Floats, resisting: Floats, friction: Floats) -> Floats:
    """The K at which K·driving = resisting + friction/K: the friction that a passive force adds is divided twice."""
    return np.asarray((resisting + np.sqrt(resisting**2 + 4 * driving * friction)) / (2 * driving))


def fellenius(s: Slices) -> Floats:
    """K = Σ[(W·cos α − u·l)·tan φ + c·l]/Σ W·sin α"""
    driving, resisting = net(s, turning_forces(s)), levered(s, base_forces(s)[1]).sum(axis=1)
    if not s.passive:
        return np.asarray(resisting / driving)
    resisting -= turning_forces(s, s.passive).sum(axis=1)
    return _with_passive(driving, resisting, levered(s, s.passive.friction(s)).sum(axis=1))


def _shakhunyants_weights(s: Slices) -> Floats:
    divisor = s.cos + s.sin * s.tan_phi
    return np.where(divisor > 0, 1 / divisor, np.nan)


def shakhunyants_forces(s: Slices) -> tuple[Floats, Floats]:
    """Driving and resisting forces weighted by cos φ/cos(α − φ). A slice that pushes backward resists.

    A support lessens the driving force, even where it outweighs the thin slice that it happens to cross.
    """
    (driving, resisting), weight = base_forces(s), _shakhunyants_weights(s)
    backward = np.minimum(driving - s.active.along(s) if s.active else driving, 0)
    return weight * (driving - backward), weight * (resisting - backward)


def shakhunyants(s: Slices) -> Floats:
    driving, resisting = shakhunyants_forces(s)
    if not s.passive:
        return np.asarray(resisting.sum(axis=1) / net(s, driving))
    weight = _shakhunyants_weights(s)
    resisting = resisting - weight * s.passive.along(s)
    return _with_passive(net(s, driving), resisting.sum(axis=1), (weight * s.passive.friction(s)).sum(axis=1))


def _balance(s: Slices, weight: Floats, drive: Callable[[Slices, Forces | None], Floats]) -> Floats:
    """The K at which Σ share/(K + tan α·tan φ) equals the driving force, with every denominator positive.

    A slice's share is its `weight` times c·b + (W − u·b)·tan φ.
    Newton's method runs on the reciprocal of the sum, which is nearly straight in K.
    """
    share, driving = weight * (s.c * s.b + (s.f_v - s.u * s.b) * s.tan_phi), net(s, drive(s, None))
    shift = s.sin / s.cos * s.tan_phi
    floor = np.maximum(-shift.min(axis=1), 0)
    resisting = (share / (1 + np.maximum(shift, 0))).sum(axis=1)
    low, high, bracketed = floor, np.full(len(floor), np.inf), np.zeros(len(floor), bool)
    if s.passive:
        holding, friction = -drive(s, s.passive).sum(axis=1), weight * s.passive.f_v * s.tan_phi
        resisting += np.abs(holding)
        # A support that helps only by friction bends the sum, even below 0, so Newton's steps are kept in a bracket.
        bracketed = holding < 0
    step = k = np.maximum(resisting / driving, 1.5 * floor + 1e-9)
    for _ in range(_NEWTON_STEPS):
        inverse = 1 / (k[:, None] + shift)
        term = share * inverse
        total, slope = term.sum(axis=1), np.einsum("ij,ij->i", term, inverse)
        if s.passive:
            term = friction * inverse
            held = (term.sum(axis=1) + holding) / k
            total, slope = total + held, slope + (np.einsum("ij,ij->i", term, inverse) + held) / k
        step = total * (total / driving - 1) / slope
        if bracketed.any():
            low, high = np.where(total > driving, (k, high), (low, k))
            strays = bracketed & (high < np.inf) & ~((slope > 0) & (total > 0) & (k + step >= low) & (k + step <= high))
            step = np.where(strays, (low + high) / 2 - k, step)
        k = np.maximum(k + step, floor + (k - floor) / 8)
        # The error after a step is about the square of the step. A factor on its way to 0 has no root.
        if not ((np.abs(step) > 1e-6 * (k - floor)) & (k > 1e-6)).any():
            break
    return np.where(np.abs(step) <= 1e-6 * (k - floor), k, np.nan)


def bishop(s: Slices) -> Floats:
    """K = Σ{[c·b + (W − u·b)·tan φ]/mα}/Σ W·sin α, with mα = cos α + sin α·tan φ/K"""
    return _balance(s, levered(s, 1 / s.cos), turning_forces)


def janbu(s: Slices) -> Floats:
    """K = Σ{[c·b + (W − u·b)·tan φ]/(mα·cos α)}/Σ W·tan α, with no correction"""
    return _balance(s, 1 / s.cos**2, pushing_forces)
