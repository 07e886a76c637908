"""Trial ends of every size and place, many of them on the ground's knots. They are alike on every machine."""

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.search.ends import Terrain

# Lengths run from this multiple of the least depth, by way of the section's height, to this fraction of the ground.
_SHORTEST, _LONGEST = 1.5, 0.8
# The fractions of the trials that are shorter than the section is high, that lie across a knot of the ground, and
# that leave right at their knot.
_SMALL, _ACROSS_A_KNOT, _LEAVING_THERE = 0.4, 0.8, 1 / 3
# An end moves to a knot within this fraction of the trial's length: so many entries do, and so many exits.
_REACH, SNAPPED = 0.3, (0.3, 0.5)
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61)


def scattered(dimensions: int, count: int) -> Floats:
    """Rows of fractions that fill their cube evenly: Kronecker's sequence, n·√p mod 1 for the primes p."""
    strides = np.outer(np.sqrt(_PRIMES[:dimensions]), np.arange(1, count + 1))
    return np.asarray(strides - np.floor(strides))


def scattered_ends(terrain: Terrain, count: int, more: int = 0) -> tuple[Floats, Floats]:
    """Up to `count` rows of an entry and an exit between which a mass could slide, each with `more` fractions."""
    fractions = scattered(4 + more, count)
    size, anchor, ahead, snaps = fractions[:4]
    first, last = terrain.entry[0], terrain.exit[1]
    shortest = _SHORTEST * terrain.bounds.min_depth
    lengths = np.sort([shortest, max(terrain.section.height, shortest), max(_LONGEST * (last - first), shortest)])
    length = np.exp(np.interp(size, (0, _SMALL, 1), np.log(lengths)))

    stops = terrain.stops
    at_knot = stops[(anchor / _ACROSS_A_KNOT * len(stops)).astype(int) % len(stops)]
    place = np.where(anchor < _ACROSS_A_KNOT, at_knot, np.interp(anchor, (_ACROSS_A_KNOT, 1), (first, last)))
    exit_ = place + length * np.interp(ahead, (_LEAVING_THERE, 1), (0, 1))
    ends = np.column_stack([exit_ - length, exit_])

    nearest = stops[((stops[:-1] + stops[1:]) / 2).searchsorted(ends)]
    snapped = (np.abs(nearest - ends) < _REACH * length[:, None]) & (snaps[:, None] < SNAPPED)
    ends = terrain.within_limits(np.where(snapped, nearest, ends))
    kept = (ends[:, 1] - ends[:, 0] >= terrain.bounds.min_depth) & ~terrain.at_rest(*ends.T)
    return ends[kept], fractions[4:, kept].T
