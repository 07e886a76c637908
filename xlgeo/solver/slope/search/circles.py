"""The search for the circles of least factor, for one direction of sliding.

A circle is its entry and exit along the ground and its bulge. A grid over all scales finds each kind of failure,
and a pattern search refines the best of each. The factor has kinks where an end meets a feature of the ground and
where the arc touches a soil boundary, so both stages try those circles exactly.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.model import RIGOROUS, Method
from xlgeo.solver.slope.search.arcs import Chords, upright_exits
from xlgeo.solver.slope.search.circle_trials import Trials, distinct, factors, grid_of, is_kinked, try_bulges
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.pattern import HANDOVER, refine
from xlgeo.solver.slope.search.scatter import scattered_ends

# The grid's bulges, from the flattest arc that is allowed to the fullest.
_BULGES = np.array([0, 0.2, 0.42, 0.68, 1.0])
# Each feature and boundary makes valleys: so many trials start on a plain slope, more for each, and so many at most.
_STARTS, _STARTS_PER_FEATURE, _MOST_STARTS = 6, 1.5, 60
# Trials that differ by less than these lie on one side of a valley, in one valley, or at one minimum.
_SAME_SIDE, _SAME_VALLEY, _SAME_MINIMUM = 0.17, 0.45, 0.1
# For a rigorous method: the grid's circles that it solves, those it starts from, and within what multiple of the least.
_SCREENED, _SCREENED_STARTS, _WORTH_REFINING = 150, 4, 1.3
# Steps, as shares of a circle's length. Between soil boundaries a valley can be far narrower than in one soil.
_FIRST_STEP, _LAST_STEP, _LAST_STEP_LAYERED = 0.1, 8e-4, 1e-4
# The reach of two scans. The wide one goes round so many minima, if they are within this multiple of the least.
_SECOND_LOOKS, _RIVALS, _RIVAL = (0.08, 0.004), 3, 1.05
# They have so many entries and exits, and these bulges in multiples of their reach.
_WIDE_SCAN, _CLOSE_SCAN, _SCAN_BULGES = 9, 5, np.linspace(-2, 2, 5)
# A scan of a boundary's upright circles closes in by these shares of their length, from a first spacing of this share.
_UPRIGHT_SCANS, _UPRIGHT_SPACING = (0.3, 0.04), 0.1
# The fullest arc falls a little short of upright, so it aims at this multiple of the least depth.
_DEEP_ENOUGH = 1.005
# The search uses few slices until its step is down to `HANDOVER`. A trial goes on within a margin of the best, which
# with few slices also covers their error.
_FEW_SLICES = 10
_MARGIN, _COARSE_MARGIN = 0.004, 0.02
# If all the slices raise the least factor by this much, few have misled the search, and it is made again with all.
_FALSE_MINIMUM = 1.05
# A scan along an edge has so many entries and exits, and keeps its reach while it lowers the factor by this fraction.
_EDGE_SCAN, _WORTH_A_SCAN = 17, 2e-4
# An edge that is still falling after so many scans is left.
_MOST_SCANS = 45
# The valleys along such edges are too narrow for the grid, so these many chords are scattered over it.
_SCATTERED_CHORDS = 2500
# A circle of the grid that is this many times the least leads to no minimum that counts.
HOPELESS = 2.5


def _has_edges(terrain: Terrain) -> bool:
    """Whether the jump at which the crack opens can meet that of a boundary or a support."""
    return bool(terrain.section.model.crack_depth and (terrain.section.boundaries or terrain.support_knots))


def _starts(terrain: Terrain, grid: Trials) -> Trials:
    """The best few of one valley would crowd out the others: so take some that are near and some far apart."""
    features = len(terrain.features) + 2 * len(terrain.section.boundaries) - 2
    count = min(_STARTS + int(_STARTS_PER_FEATURE * features), _MOST_STARTS)
    chosen = np.union1d(distinct(grid, max(count // 2, 2), _SAME_SIDE), distinct(grid, count, _SAME_VALLEY))
    return grid.take(chosen[grid.k[chosen] <= HOPELESS * grid.k.min(initial=np.inf)])


def _around(terrain: Terrain, best: Trials, method: Method, reach: float, count: int, bulges: Floats) -> Trials:
    """Among layers one valley can hold several small ones: the best of a scan around one circle."""
    offsets = np.linspace(-reach, reach, count) * (best.exit - best.entry)
    entry, exit_ = np.meshgrid(
        np.clip(best.entry + offsets, *terrain.entry), np.clip(best.exit + offsets, *terrain.exit)
    )
    grid = grid_of(terrain, method, entry.ravel(), exit_.ravel(), best.bulge + reach * bulges)
    return grid.take(distinct(grid, 3, reach / 3))


def _rivals(trials: Trials) -> list[Trials]:
    """The best trial of each valley that may yet prove the lowest."""
    rows = distinct(trials, _RIVALS, _SECOND_LOOKS[0])
    return [trials.take([row]) for row in rows if trials.k[row] <= _RIVAL * trials.k.min()]


def _along_edges(terrain: Terrain, trials: Trials, method: Method) -> Trials:
    """The trials, with what ever closer scans find around the best.

    A circle that just opens the crack and just clears a boundary meets two constraints at once, and the factor jumps
    across either. A pattern of few directions cannot follow such an edge, but a scan can.
    """
    reach = _UPRIGHT_SCANS[0]
    for _ in range(_MOST_SCANS):
        nearby = _around(terrain, trials.take([trials.k.argmin()]), method, reach, _EDGE_SCAN, np.zeros(1))
        if nearby.k.min(initial=np.inf) > (1 - _WORTH_A_SCAN) * trials.k.min():
            reach /= 3
        trials = Trials.join(trials, nearby.take(nearby.k < trials.k.min()))
        if reach < _LAST_STEP:
            break
    return trials


def _coarse(method: Method) -> Method:
    """A few slices find the valleys of a simplified method. A rigorous method's root may hang on their number."""
    return replace(method, slices=min(method.slices, _FEW_SLICES))


def _local_minima(terrain: Terrain, starts: Trials, method: Method, coarse: Method, first_step: float) -> Trials:
    if not len(starts.k):
        return starts
    wide, close = _SECOND_LOOKS
    margin = _MARGIN if coarse == method else _COARSE_MARGIN
    found = refine(terrain, starts, coarse, (first_step, HANDOVER), margin)
    if is_kinked(terrain):
        nearby = Trials.join(
            *(_around(terrain, rival, coarse, wide, _WIDE_SCAN, _SCAN_BULGES) for rival in _rivals(found))
        )
        found = Trials.join(found, refine(terrain, nearby, coarse, (wide / 4, HANDOVER), margin))
    rough = found.k.min()
    best = found.take(found.k <= rough * (1 + margin))
    best = best.take(distinct(best, _STARTS, 3 * HANDOVER))
    best = replace(best, k=best.k if coarse == method else np.full(len(best.k), np.inf))
    last = _LAST_STEP_LAYERED if is_kinked(terrain) else _LAST_STEP
    best = refine(terrain, best, method, (HANDOVER / 2, last), _MARGIN)
    if is_kinked(terrain) and np.isfinite(best.k).any():
        nearby = _around(terrain, best.take([best.k.argmin()]), method, close, _CLOSE_SCAN, _SCAN_BULGES)
        nearby = nearby.take(nearby.k < best.k.min())
        best = Trials.join(best, refine(terrain, nearby, method, (close / 4, last), _MARGIN))
    if coarse != method and best.k.min(initial=np.inf) > _FALSE_MINIMUM * rough:
        starts = replace(starts, k=factors(terrain, starts.circles(terrain), method))
        return _local_minima(terrain, starts, method, method, first_step)
    # The other minima keep their place behind the best, by as much as few slices put them.
    others = found.take(found.k > rough * (1 + margin))
    found = Trials.join(best, replace(others, k=others.k * best.k.min() / rough))
    if _has_edges(terrain):
        found = Trials.join(found, *(_along_edges(terrain, rival, method) for rival in _rivals(found)))
    return found.take(distinct(found, _STARTS, _SAME_MINIMUM))


def _spaced(entry: Floats, exit_: Floats) -> Bools:
    """In rows of rising entries, the chords that differ from the one before in size or in place."""
    size = np.round(np.log(exit_ - entry) / _UPRIGHT_SPACING)
    place = np.round(entry / (_UPRIGHT_SPACING * np.exp(_UPRIGHT_SPACING * size)))
    return np.asarray((np.diff(size, prepend=np.nan) != 0) | (np.diff(place, prepend=np.nan) != 0))


def _upright(terrain: Terrain, method: Method, entries: Floats, ceiling: float) -> Trials:
    """The best circles below `ceiling` that are as full as can be: one to a boundary, and one to the least depth.

    These circles meet two constraints at once, and the factor jumps across either. A pattern search misses them.
    """
    shallowest = terrain.section.ground_segments - (0, 0, _DEEP_ENOUGH * terrain.bounds.min_depth, 0)
    lines = [*terrain.section.boundaries, shallowest]
    entry = np.tile(entries, (len(lines), 1))
    for number, reach in enumerate((*_UPRIGHT_SCANS, 0)):
        exit_ = np.array([upright_exits(terrain, row, line) for row, line in zip(entry, lines, strict=True)])
        tried = (exit_ >= terrain.exit[0]) & (exit_ <= terrain.exit[1])
        if not number:
            # A chord that is too shallow must not stand in for a neighbour that is deep enough.
            tried[tried] = Chords(terrain, entry[tried], exit_[tried]).valid
            tried &= _spaced(entry, np.where(tried, exit_, np.nan))
        chords = Chords(terrain, entry[tried], exit_[tried])
        own, bulges = try_bulges(terrain, chords, np.ones((tried.sum(), 1)), method)
        k = np.full(entry.shape, np.inf)
        k[tried] = np.where(bulges > 1 - 1e-9, own, np.inf)[:, 0]
        at = np.arange(len(lines)), k.argmin(axis=1)
        kept = [line for line in k[at].argsort(kind="stable")[:_STARTS] if k[line].min() < ceiling]
        best = Trials(entry[at], exit_[at], np.ones(len(lines)), k[at]).take(kept)
        if not (lines := [lines[line] for line in kept]):
            break
        offsets = np.outer(best.exit - best.entry, np.linspace(-reach, reach, 17))
        entry = np.clip(best.entry[:, None] + offsets, *terrain.entry)
    return best


@lru_cache(maxsize=8)
def _coarse_grid(terrain: Terrain, method: Method) -> Trials:
    (entry, exit_), coarse = terrain.end_pairs(), _coarse(method)
    grid = grid_of(terrain, coarse, entry, exit_, _BULGES)
    if _has_edges(terrain):
        ends, _ = scattered_ends(terrain, _SCATTERED_CHORDS)
        grid = Trials.join(grid, grid_of(terrain, coarse, ends[:, 0], ends[:, 1], _BULGES[[0, -1]]))
    if terrain.section.boundaries and len(entry):
        return Trials.join(grid, _upright(terrain, coarse, np.unique(entry), HOPELESS * grid.k.min(initial=np.inf)))
    return grid


def screening(method: Method) -> Method:
    """Bishop's factor is close to a rigorous one and far cheaper, so it picks the circles worth solving in full."""
    return Method("bishop", method.slices) if method.name in RIGOROUS else method


def rough_least(terrain: Terrain, method: Method) -> float:
    """The least factor on the first grid."""
    return float(_coarse_grid(terrain, screening(method)).k.min(initial=np.inf))


@lru_cache(maxsize=64)
def search_circles(terrain: Terrain, method: Method) -> Trials:
    """Local minima, each unlike the others, from the least factor up."""
    grid = _coarse_grid(terrain, screening(method))
    if method.name not in RIGOROUS:
        return _local_minima(terrain, _starts(terrain, grid), method, _coarse(method), _FIRST_STEP)
    refined = search_circles(terrain, screening(method))
    picked = Trials.join(refined, _starts(terrain, grid), grid.take(np.argsort(grid.k, kind="stable")[:_SCREENED]))
    picked = replace(picked, k=factors(terrain, picked.circles(terrain), method))
    starts = picked.take(np.union1d(np.arange(len(refined.k)), distinct(picked, _SCREENED_STARTS, _SAME_SIDE)))
    starts = starts.take(starts.k < _WORTH_REFINING * starts.k.min(initial=np.inf))
    return _local_minima(terrain, starts, method, method, _FIRST_STEP / 2)
