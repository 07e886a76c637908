"""Settlement by layer summation and tilt, SP 22.13330.2016 clauses 5.6.31 to 5.6.44. z runs down from the base."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.bearing.elastic import pit_sides, stress_ratio
from xlgeo.solver.ground.profile import SAME_DEPTH, Profile, Stratum
from xlgeo.solver.outcome import Note, Refusal, Result

BETA = 0.8
SOFT_MODULUS = 7000.0
RELOAD_RATIO = 5.0
# A modulus below this, in kPa, is taken for one in MPa.
LEAST_MODULUS = 500.0
# The bottoms of sublayers in widths. Below the last, the rest of the depth is cut into at most _DEEP_SUBLAYERS.
_CUTS = (*(0.2 * n for n in range(1, 11)), *(0.4 * n for n in range(6, 56)))
_DEEP_SUBLAYERS = 20
# Table 5.9: ke by l/b, for a moment along the long side and along the short one.
_RATIOS = (1, 1.2, 1.5, 2, 3, 5, 10)
_KE_LONG = (0.50, 0.57, 0.68, 0.82, 1.17, 1.42, 2.00)
_KE_SHORT = (0.50, 0.43, 0.36, 0.28, 0.20, 0.12, 0.07)


@dataclass(frozen=True)
class Neighbour:
    """A loaded area at the level of the base, with its centre at x along b and y along the length."""

    x: float
    y: float
    b: float
    length: float
    p: float


class Sublayer(NamedTuple):
    """From `alpha` to `sigma_zgamma`, the values are means over the thickness."""

    n: int
    name: str
    z_top: float
    z_bottom: float
    h: float
    gamma_eff: float
    sigma_zg_top: float
    sigma_zg_bottom: float
    sigma_zp_top: float
    sigma_zp_bottom: float
    alpha: float
    alpha_pit: float
    sigma_added: float
    sigma_zp: float
    sigma_zgamma: float
    modulus: float
    modulus_reload: float
    s: float


@dataclass(frozen=True, kw_only=True)
class Settlement(Result):
    pit_b: float
    pit_length: float
    sigma_zg0: float
    depth_half: float
    depth_least: float
    depth: float
    depth_rule: str
    s_primary: float
    s_reload: float
    rows: list[Sublayer]

    @property
    def sublayers(self) -> int:
        return len(self.rows)


@dataclass(frozen=True, kw_only=True)
class Tilt(Result):
    k_e: float | None
    moment: float


def least_depth(width: float) -> float:
    """b/2 up to 10 m, 4 + 0.1·b up to 60 m, and 10 m beyond."""
    return min(width / 2, 4 + 0.1 * width, 10.0)


def _root(excess: Callable[[float], float], low: float, high: float) -> float:
    """Where `excess`, positive at `low`, falls to 0, by the Illinois method: SciPy would cost a second to import."""
    above, below, side = excess(low), excess(high), 0
    for _ in range(100):
        z = (low * below - high * above) / (below - above)
        found = excess(z)
        if not found or high - low < 1e-11 * high:
            break
        if found > 0:
            low, above, below, side = z, found, below / (1 + (side > 0)), 1
        else:
            high, below, above, side = z, found, above / (1 + (side < 0)), -1
    return z


@dataclass(frozen=True)
class _Loading:
    """All that presses on the ground under the centre of the footing."""

    b: float
    length: float
    p: float
    surcharge: float
    neighbours: Sequence[Neighbour]

    def added(self, z: float) -> float:
        if not self.neighbours:
            return self.surcharge
        return self.surcharge + sum(n.p * stress_ratio(n.b, n.length, z, n.x, n.y) for n in self.neighbours)

    def depth_where(self, share: float, ground: Profile, d: float) -> float:
        """The greatest z at which σzp = share·σzg, or 0."""

        def own(z: float) -> float:
            return self.p * stress_ratio(self.b, self.length, z) - share * ground.stress(d + z)

        def excess(z: float) -> float:
            return own(z) + self.added(z)

        def at_most(z: float) -> float:
            """With each neighbour moved under the footing. This only falls with depth."""
            return own(z) + self.surcharge + sum(n.p * stress_ratio(n.b, n.length, z) for n in self.neighbours)

        high = self.b
        while at_most(high) > 0:
            high *= 2
        # A neighbour's stress first grows with depth, so there may be several roots.
        count = 128 if self.neighbours else 1
        for n in reversed(range(count)):
            if excess(high * n / count) > 0:
                return _root(excess, high * n / count, high * (n + 1) / count)
        return 0.0


def _soft_depth(loading: _Loading, ground: Profile, d: float, depth: float) -> float:
    """The depth with each soft layer that begins above σzp = 0.2·σzg, down to its bottom or to that level."""
    soft = [i for i in ground.below(d + depth) if (ground.strata[i].modulus or math.inf) <= SOFT_MODULUS]
    fifth = loading.depth_where(0.2, ground, d) if soft else 0.0
    return max([depth, *(min(ground.bottoms[i] - d, fifth) for i in soft if ground.tops[i] - d < fifth)])


def _cuts(width: float, depth: float, boundaries: Sequence[float]) -> list[float]:
    cuts = [width * cut for cut in _CUTS if width * cut < depth]
    if len(cuts) == len(_CUTS):
        count = min(math.ceil((depth - cuts[-1]) / (0.4 * width)), _DEEP_SUBLAYERS)
        cuts += [cuts[-1] + (depth - cuts[-1]) * n / count for n in range(1, count)]
    kept = [0.0]
    for z in sorted((*cuts, *boundaries)):
        if kept[-1] + SAME_DEPTH < z < depth - SAME_DEPTH:
            kept.append(z)
    return [*kept, depth]


def _simpson(function: Callable[[float], float], cuts: Sequence[float]) -> tuple[list[float], list[float]]:
    """The values at the cuts, and the means between them: (top + 4·middle + bottom)/6."""
    ends = [function(z) for z in cuts]
    spans = zip(cuts, cuts[1:], ends, ends[1:], strict=False)
    return ends, [(top + 4 * function((z1 + z2) / 2) + bottom) / 6 for z1, z2, top, bottom in spans]


def _check_apart(b: float, length: float, neighbours: Sequence[Neighbour]) -> None:
    for number, other in enumerate(neighbours, 1):
        along = (length + other.length) / 2 - abs(other.y) if length and other.length else math.inf
        if min((b + other.b) / 2 - abs(other.x), along) > 1e-6:
            raise Refusal("neighbour_overlaps", number=number)


def settlement(
    b: float,
    length: float,
    d: float,
    p: float,
    profile: Sequence[Stratum],
    neighbours: Sequence[Neighbour] | None = None,
    water_depth: float | None = None,
    pit_b: float | None = None,
    pit_length: float | None = None,
    surcharge: float = 0.0,
    gamma_w: float = 9.81,
) -> Settlement:
    """s = β·Σ(σzp − σzγ)·h/E + β·Σσzγ·h/Ee under the centre, with σzγ counted only up to σzp.

    >>> round(settlement(2, 3, 1.5, 250, [Stratum(3, 18, 12e3), Stratum(10, 19, 20e3)]).value, 4)
    0.0256
    """
    _check_apart(b, length, neighbours or ())
    ground, pit = Profile(profile, water_depth, gamma_w), pit_sides(b, length, pit_b, pit_length)
    loading, width = _Loading(b, length, p, surcharge, neighbours or ()), min(b, length or b)
    depths = {"half": loading.depth_where(0.5, ground, d), "least": least_depth(width)}
    depths["soft"] = _soft_depth(loading, ground, d, max(depths.values()))
    rule = max(depths, key=depths.__getitem__)
    if (reach := d + depths[rule]) > ground.bottom + SAME_DEPTH:
        raise Refusal("profile_too_short", found=ground.bottom, needed=round(reach, 2))

    cuts, sigma_zg0 = _cuts(width, depths[rule], [depth - d for depth in ground.breaks]), ground.stress(d)
    alpha_ends, alphas = _simpson(lambda z: stress_ratio(b, length, z), cuts)
    pit_alphas = alphas if pit == (b, length) else _simpson(lambda z: stress_ratio(*pit, z), cuts)[1]
    added_ends, added = _simpson(loading.added, cuts)
    zp = [alpha * p + more for alpha, more in zip(alpha_ends, added_ends, strict=True)]
    zg = [ground.stress(d + z) for z in cuts]
    rows, s_reload = [], 0.0
    for n, (top, bottom) in enumerate(pairwise(cuts)):
        index, h = ground.index(d + (top + bottom) / 2), bottom - top
        modulus = ground.value(index, "modulus")
        reload = profile[index].modulus_reload or RELOAD_RATIO * modulus
        sigma_zp, sigma_zgamma = alphas[n] * p + added[n], pit_alphas[n] * sigma_zg0
        reloaded = min(sigma_zp, sigma_zgamma)
        s_reload += BETA * h * reloaded / reload
        s = BETA * h * ((sigma_zp - reloaded) / modulus + reloaded / reload)
        place = n + 1, profile[index].name or str(index + 1), top, bottom, h, (zg[n + 1] - zg[n]) / h
        means = alphas[n], pit_alphas[n], added[n], sigma_zp, sigma_zgamma
        rows.append(Sublayer(*place, zg[n], zg[n + 1], zp[n], zp[n + 1], *means, modulus, reload, s))
    total = sum(row.s for row in rows)
    return Settlement(
        value=total,
        pit_b=pit[0],
        pit_length=pit[1],
        sigma_zg0=sigma_zg0,
        depth_half=depths["half"],
        depth_least=depths["least"],
        depth=depths[rule],
        depth_rule=rule,
        s_primary=max(total - s_reload, 0.0),
        s_reload=s_reload,
        rows=rows,
        warnings=ground.warnings(reach),
    )


def tilt(b: float, length: float, f_v: float, e_b: float, modulus: float, nu: float) -> Tilt:
    """i = (1 − ν²)/E·ke·N·e/(b/2)³. A rigid strip has 2·b/π in place of ke, with N per metre.

    >>> round(tilt(2, 2, 1000, 0.1, 10e3, 0.3).value, 5)
    0.00455
    """
    effective_base(b, length, e_b, 0.0)
    if modulus < LEAST_MODULUS:
        raise Refusal("modulus_in_megapascals", place="modulus", found=modulus, limit=LEAST_MODULUS)
    last = _RATIOS[-1]
    if not length:
        k_e = 2 * b / math.pi
    elif b > last * length * (1 + 1e-12):
        raise Refusal("tilt_past_the_table", found=b / length, limit=last)
    elif length > last * b:
        # From the table's end toward the strip.
        k_e = (2 / math.pi + (last * _KE_SHORT[-1] - 2 / math.pi) * last * b / length) * b / length
    else:
        k_e = float(np.interp(max(b / length, length / b), _RATIOS, _KE_LONG if b > length else _KE_SHORT))
    return Tilt(
        value=(1 - nu**2) / modulus * k_e * f_v * e_b / (b / 2) ** 3,
        k_e=k_e if length else None,
        moment=f_v * e_b,
        warnings=(Note("tilt_lifts_off"),) * (6 * abs(e_b) > b),
    )
