"""The factor of each surface by any method, and what counts where a rigorous method has no true root."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from xlgeo.solver.outcome import Bools, Floats, Ints, Values
from xlgeo.solver.slope.methods import simplified
from xlgeo.solver.slope.methods.envelope import settled
from xlgeo.solver.slope.methods.interslice import rule_name
from xlgeo.solver.slope.methods.rigorous import Balance
from xlgeo.solver.slope.methods.roots import FALLING, RISING, find_root
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.support_forces import slack, without_slack
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.model import RIGOROUS, Method

_SIMPLIFIED: dict[str, Callable[[Slices], Floats]] = {
    "fellenius": simplified.fellenius,
    "bishop": simplified.bishop,
    "janbu": simplified.janbu,
    "shakhunyants": simplified.shakhunyants,
}
# A root is doubted below this share of the simplified method's factor, as if the shear between slices drove the slide.
_PLAIN_ROOT = 0.98
# A rising root hangs the mass together by tension, so it counts only up to this multiple of that factor.
_RISING_ROOT = 1.05
# Janbu's factor is safe to stand in unless a forward tilt lowers it, by more than this share for each radian.
_JANBU_SAGS = 0.1
# A rigorous factor below this share of both others is outvoted.
_OUTVOTED = 0.92


@dataclass(frozen=True)
class Solution(Rows):
    """For each surface: K or NaN, the tilt of the forces between slices, and the method that gave them.

    The tilt is atan λ for Spencer and Morgenstern–Price, and kβ for the deficit method. A `plain` solution is the
    method's usual one, with no cause for doubt.
    """

    k: Floats
    tilt: Floats
    method: NDArray[np.object_]
    plain: Bools


def _rigorous(s: Slices, method: Method, ceiling: Values = np.inf) -> Solution:
    """The falling root; failing that the rising one; failing that Bishop's factor, or on a polyline Janbu's."""
    circular = np.isfinite(s.radius[0])
    stand_in = "bishop" if circular else "janbu"
    balance, rough = Balance.of(s, method), _SIMPLIFIED[stand_in](s)
    chord = np.arctan2(s.y[:, 0] - s.y[:, -1], s.x[:, -1] - s.x[:, 0])
    k, tilt = find_root(balance, rough, balance.rule.STRIDE * np.clip(1.6 * chord, 0, 2), FALLING)
    found = Solution(k, tilt, np.full(len(k), method.name, dtype=object), k >= _PLAIN_ROOT * rough)
    too_high = np.isnan(k) & (rough >= ceiling)
    found.k[too_high] = rough[too_high]
    if not (rows := np.isnan(found.k) & (rough > 0)).any():
        return found
    s, balance, rough, level = s.take(rows), balance.take(rows), rough[rows], np.zeros(rows.sum())
    janbu = simplified.janbu(s) if circular else rough
    moment = balance.left_over(1 / janbu, level)[1]
    k, tilt = find_root(balance, np.where(moment < 0, janbu, np.nan), level, RISING)
    rising, sag = k <= _RISING_ROOT * rough, -balance.gain_from_shear(janbu)
    # Where the moment calls for more tilt than the slices can bear, only a plane is beyond doubt: tilt changes nothing.
    stands = circular | np.where(moment < 0, sag < _JANBU_SAGS, np.abs(sag) < 1e-5)
    found.k[rows] = np.select([rising, stands], [k, rough], np.nan)
    found.tilt[rows] = np.where(rising, tilt, 0)
    found.method[rows] = np.where(rising, method.name, stand_in)
    return found


def _outvote(s: Slices, method: Method, found: Solution, rows: Ints) -> None:
    """Where one of these rows is far below both other rigorous methods, put the lesser of theirs in its place.

    So too where the deficit method has no root of its own, as its limit of 45° is none of the ground's.
    """
    theirs: list[Solution] = []
    rootless = (method.name == "deficit") & ((found.method != method.name) | np.isnan(found.k))
    for name in RIGOROUS:
        if name != method.name and len(rows):
            other = _rigorous(s if len(rows) == len(found.k) else s.take(rows), Method(name))
            low = rootless[rows] | (found.k[rows] < _OUTVOTED * other.k)
            rows, theirs = rows[low], [solution.take(low) for solution in (*theirs, other)]
    if len(rows):
        lesser = Solution.least(*theirs)
        found.k[rows], found.tilt[rows], found.method[rows] = lesser.k, lesser.tilt, lesser.method


def _solve(s: Slices, method: Method, ceiling: Values = np.inf) -> Solution:
    if method.name in RIGOROUS:
        found = _rigorous(s, method, ceiling)
        # Shear between slices resists only where the base turns. On a polyline, a rule whose tilt varies can balance
        # the moments with shear along the straight stretches alone, and leave K near Janbu's.
        doubtful = ~found.plain | (np.isinf(s.radius) & (rule_name(method) != "constant"))
        _outvote(s, method, found, np.flatnonzero(doubtful & s.buried & ~(found.k >= ceiling)))
        return replace(found, k=np.where(s.buried & (found.k > 0), found.k, np.nan))
    k = _SIMPLIFIED[method.name](s)
    names = np.array([method.name], dtype=object).repeat(len(k))
    return Solution(np.where(s.buried & (k > 0), k, np.nan), np.zeros(len(k)), names, k > 0)


def _solve_taut(s: Slices, method: Method, ceiling: Values = np.inf) -> Solution:
    """Where a support turns out to be slack at the factor found, the surface is solved again without it."""
    found = _solve(s, method, ceiling)
    if (s.active or s.passive) and (rows := slack(s, found.k, found.method) & ~(found.k >= ceiling)).any():
        again = _solve_taut(without_slack(s.take(rows), found.k[rows], found.method[rows]), method)
        for name, part in vars(found).items():
            part[rows] = getattr(again, name)
    return found


def solve(s: Slices, method: Method, ceiling: Values = np.inf) -> Solution:
    """A search has no use for a factor above its `ceiling`, so such a factor is not looked into, and may be too low."""
    return settled(s, method, _solve_taut)[1] if s.curved else _solve_taut(s, method, ceiling)


def as_solved(s: Slices, method: Method) -> Slices:
    """One surface's slices, with the tangents of curved laws and only those forces of supports that count."""
    if s.curved:
        s = settled(s, method, _solve_taut)[0]
    while (s.active or s.passive) and slack(s, (found := _solve(s, method)).k, found.method).any():
        s = without_slack(s, found.k, found.method)
    return s
