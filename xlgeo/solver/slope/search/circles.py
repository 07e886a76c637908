"""The search for the circles of least factor, for one direction of sliding.

A circle is its entry and exit along the ground and its bulge. A grid over all scales finds each kind of failure,
and a pattern search refines the best of each. The factor has kinks where an end meets a feature of the ground and
where the arc touches a soil boundary, so both stages try those circles exactly.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.surfaces import Circles, Rows, best_apart
from xlgeo.solver.slope.model import RIGOROUS, Method
from xlgeo.solver.slope.search import newton
from xlgeo.solver.slope.search.arcs import Chords, upright_exits
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.scatter import scattered_ends

_BULGES = np.array([0, 0.2, 0.42, 0.68, 1.0])
_STARTS, _MOST_STARTS = 6, 60
_STARTS_PER_FEATURE = 1.5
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
# The search uses few slices until its step is this small. A trial goes on within a margin of the best, which with few
# slices also covers their error.
_FEW_SLICES, _HANDOVER = 10, 0.008
_MARGIN, _COARSE_MARGIN = 0.004, 0.02
# If all the slices raise the least factor by this much, few have misled the search, and it is made again with all.
_FALSE_MINIMUM = 1.05
_ONWARD, _BULGE_STEPS = np.array([1, 2.5]), np.array([-1.2, 0, 1.2])
_ROUNDS = 45
# The most that a step shrinks after one of Newton's.
_SHRINK = 0.18
# A scan along an edge has so many entries and exits, and keeps its reach while it lowers the factor by this fraction.
_EDGE_SCAN, _WORTH_A_SCAN = 17, 2e-4
# The valleys along such edges are too narrow for the grid, so these many chords are scattered over it.
_SCATTERED_CHORDS = 2500
# A circle of the grid that is this many times the least leads to no minimum that counts.
HOPELESS = 2.5


@dataclass(frozen=True)
class Trials(Rows):
    """Circles by their ends and their bulge, a share of the fullest; with their factors."""

    entry: Floats
    exit: Floats
    bulge: Floats
    k: Floats

    def circles(self, terrain: Terrain) -> Circles:
        chords = Chords(terrain, self.entry, self.exit)
        return chords.circles(np.arange(len(self.k)), self.bulge * chords.fullest)


def _factors(terrain: Terrain, circles: Circles, method: Method) -> Floats:
    """A chord is known to be wide enough, but a crack may leave only a sliver of its mass."""

    def wide_enough(s: Slices, _k: Floats) -> Bools:
        return np.asarray(s.x[:, -1] - s.x[:, 0] >= terrain.bounds.min_depth)

    return engine.factors(terrain.section, circles, method, wide_enough if terrain.section.model.crack_depth else None)


def _try(terrain: Terrain, chords: Chords, bulges: Floats, method: Method) -> tuple[Floats, Floats]:
    """The factors for a table of bulges, a row for each chord, and those bulges held within the chord's range."""
    fullest = chords.fullest[:, None]
    omega = np.minimum(np.maximum(bulges * fullest, chords.least[:, None]), chords.most[:, None])
    omega.sort(axis=1)
    fresh = chords.valid[:, None] & (omega > 0)
    fresh[:, 1:] &= omega[:, 1:] - omega[:, :-1] > 1e-9
    rows, columns = fresh.nonzero()
    k = np.full(omega.shape, np.inf)
    k[rows, columns] = _factors(terrain, chords.circles(rows, omega[rows, columns]), method)
    return k, omega / fullest


def _touching(terrain: Terrain, chords: Chords) -> Floats:
    """The bulges at which each arc just clears each boundary or support; or else NaN.

    So too where it just opens the crack, and where the mass before the crack is just wide enough.
    """
    section = terrain.section
    omega = [*chords.touch_each(section.boundaries) * (1 - 1e-7)] if section.boundaries else []
    if depth := section.model.crack_depth:
        omega.append(chords.touch(section.ground_segments - (0, 0, depth, 0)) * (1 + 1e-6))
        narrowest = chords.x2 - terrain.bounds.min_depth
        omega.append(chords.through(narrowest, section.ground_level(narrowest) - depth) * (1 + 1e-6))
    if terrain.support_knots:
        omega += [*chords.passing(terrain.support_knots.points, terrain.support_knots.segments)]
    bulges = np.reshape(omega, (len(omega), len(chords.fullest))).T / chords.fullest[:, None]
    return np.where((bulges > 0) & (bulges <= 1), bulges, np.nan)


def _kinked(terrain: Terrain) -> bool:
    return bool(terrain.section.boundaries or terrain.section.model.crack_depth)


def _has_edges(terrain: Terrain) -> bool:
    """Whether the jump at which the crack opens can meet that of a boundary or a support."""
    return bool(terrain.section.model.crack_depth and (terrain.section.boundaries or terrain.support_knots))


def _grid(terrain: Terrain, method: Method, entry: Floats, exit_: Floats, bulges: Floats) -> Trials:
    chords = Chords(terrain, entry, exit_)
    touching = _touching(terrain, chords)
    if terrain.support_knots:
        touching = terrain.support_knots.thinned(touching, bulges)
    bulges = np.hstack([np.tile(bulges, (len(entry), 1)), touching])
    k, bulges = _try(terrain, chords, bulges, method)
    rows, columns = np.nonzero(np.isfinite(k))
    return Trials(entry[rows], exit_[rows], bulges[rows, columns], k[rows, columns])


def _apart(trials: Trials, other: Trials) -> Floats:
    """How unlike trials are, in shares of their length and of the fullest bulge."""
    length = np.minimum(trials.exit - trials.entry, other.exit - other.entry)
    ends = np.maximum(np.abs(trials.entry - other.entry), np.abs(trials.exit - other.exit))
    return np.asarray(np.maximum(ends / length, np.abs(trials.bulge - other.bulge)))


def _distinct(trials: Trials, count: int, reach: float) -> Ints:
    """The best trials, skipping each that is within `reach` of a better one that was taken."""
    return best_apart(trials.k, count, lambda index: _apart(trials, trials.take(index)) < reach)


def _starts(terrain: Terrain, grid: Trials) -> Trials:
    """The best few of one valley would crowd out the others: so take some that are near and some far apart."""
    features = len(terrain.features) + 2 * len(terrain.section.boundaries) - 2
    count = min(_STARTS + int(_STARTS_PER_FEATURE * features), _MOST_STARTS)
    chosen = np.union1d(_distinct(grid, max(count // 2, 2), 0.17), _distinct(grid, count, 0.45))
    return grid.take(chosen[grid.k[chosen] <= HOPELESS * grid.k.min(initial=np.inf)])


def _directions(terrain: Terrain, number: int) -> Floats:
    """Steps of the entry and the exit. Where a crack's kink meets a boundary's, the valley runs at any angle."""
    if not terrain.section.model.crack_depth:
        return newton.PATTERN
    angles = (np.arange(8) + 0.5 + 0.38 * number) * np.pi / 4
    return np.vstack([newton.PATTERN, np.column_stack([np.cos(angles), np.sin(angles)])])


def _poll(
    terrain: Terrain, method: Method, centre: Floats, step: Floats, drift: Floats, around: Floats
) -> tuple[Floats, Floats, Floats]:
    """The ends, bulges and factors of the circles about each centre, by centre, chord and bulge."""
    count, here, (low, high) = len(step), centre[:2, :, None], terrain.spans
    near = terrain.snap(here, here + (step * (centre[1] - centre[0]))[:, None] * around.T[:, None])
    # Two more chords go on the way the search has been moving, which follows a narrow valley.
    ahead = centre[:, :, None] + drift[:, :, None] * _ONWARD
    ends = np.minimum(np.maximum(np.concatenate([near, ahead[:2]], axis=2), low), high)
    chords = Chords(terrain, *ends.reshape(2, -1))
    middle = np.concatenate([centre[2, :, None].repeat(len(around), axis=1), ahead[2]], axis=1).reshape(-1, 1)
    stride = step.repeat(ends.shape[2])[:, None]
    bulges = middle + stride * _BULGE_STEPS
    if _kinked(terrain) or terrain.support_knots:
        touching = _touching(terrain, chords)
        nearest = touching[np.arange(len(middle))[:, None], np.abs(touching - middle).argsort(axis=1)[:, :2]]
        bulges = np.concatenate([bulges, np.where(np.abs(nearest - middle) < 5 * stride, nearest, np.nan)], axis=1)
    k, bulges = _try(terrain, chords, bulges, method)
    return ends, bulges.reshape(count, ends.shape[2], -1), k.reshape(count, ends.shape[2], -1)


def _apart_from_better(now: Floats, step: Floats, settled: Floats) -> Bools:
    """The trials that have not met a better one, among themselves or among those that have settled at a minimum."""
    count = len(step)
    now, step = np.concatenate([now, settled], axis=1), np.concatenate([step, np.zeros(settled.shape[1])])
    kept = np.ones(len(step), bool)
    if len(step) > 1:
        met = _apart(Trials(*now[:, None]), Trials(*now[:, :, None])) <= np.minimum(step, 0.05)
        np.fill_diagonal(met, False)
        for index in now[3].argsort(kind="stable") if met.any() else ():
            kept &= ~(met[index] & kept[index])
    return kept[:count]


def _refine(terrain: Terrain, trials: Trials, method: Method, steps: tuple[float, float], margin: float) -> Trials:
    """A pattern search from all trials at once, from the first of the `steps` to the last.

    Where the factor is smooth, the next pattern is laid where Newton's method expects the least. A trial is dropped
    when it cannot come within the `margin` of the best, or meets a better one.
    """
    if not (count := len(trials.k)):
        return trials
    # The best so far, by row: entry, exit, bulge and factor.
    now = np.array([trials.entry, trials.exit, trials.bulge, trials.k])
    centre, drift, finished, settled, least = now[:3], np.zeros((3, count)), [], now[:, :0], np.inf
    # The step; the factor that Newton's method promised; and the step to go back to if it was wrong.
    step, promised, fallback = np.full(count, steps[0]), np.full(count, np.nan), np.zeros(count)
    for number in range(_ROUNDS):
        ends, bulges, k = _poll(terrain, method, centre, step, drift, _directions(terrain, number))
        rows = np.arange(len(step))
        best = rows, *np.divmod(k.reshape(len(step), -1).argmin(axis=1), k.shape[2])
        moved = k[best] < now[3] * (1 - 2e-6)
        new = np.where(k[best] < now[3], [*ends[:, rows, best[1]], bulges[best], k[best]], now)
        drift = np.where(moved, 0.5 * drift + new[:3] - now[:3], 0.3 * drift)
        # The step holds while it pays well for its size.
        plain = step * np.where(moved, np.where(1 - new[3] / now[3] > 0.3 * step**2, 0.95, 0.6), 0.35)
        misled = k[best] > (now[3] + promised) / 2 + 1e-6 * now[3]
        plain, now, least = np.where(misled, fallback, plain), new, min(least, new[3].min())

        reach = step * (centre[1] - centre[0])
        move, bulge, promised = newton.bottom(k[:, :9], bulges[:, :9], terrain.is_smooth(centre[:2], reach))
        leap = ~misled & (promised <= now[3] + 1e-7)
        far = np.maximum(np.abs(move).max(axis=0), np.abs(bulge - centre[2]) / (_BULGE_STEPS[-1] * step))
        there = terrain.snap(centre[:2], centre[:2] + move * reach)
        centre, promised = np.where(leap, [*there, bulge], now[:3]), np.where(leap, promised, np.nan)
        step, fallback = np.where(leap, step * np.minimum(np.maximum(0.4 * far, _SHRINK), 1), plain), plain

        hopeful = np.fmin(now[3], promised) <= least * (1 + margin + 3 * step)
        apart = _apart_from_better(now, np.maximum(step, fallback), settled)
        going = apart & (step > steps[1]) & (hopeful | (number < 2 and steps[0] > _HANDOVER))
        finished.append(now[:, apart & ~going])
        settled = np.concatenate([settled, now[:, apart & (step <= steps[1])]], axis=1)
        now, centre, drift = now[:, going], centre[:, going], drift[:, going]
        step, promised, fallback = step[going], promised[going], fallback[going]
        if not len(step):
            break
    return Trials(*np.concatenate([now, *finished], axis=1))


def _around(terrain: Terrain, best: Trials, method: Method, reach: float, count: int, bulges: Floats) -> Trials:
    """Among layers one valley can hold several small ones: the best of a scan around one circle."""
    offsets = np.linspace(-reach, reach, count) * (best.exit - best.entry)
    entry, exit_ = np.meshgrid(
        np.clip(best.entry + offsets, *terrain.entry), np.clip(best.exit + offsets, *terrain.exit)
    )
    grid = _grid(terrain, method, entry.ravel(), exit_.ravel(), best.bulge + reach * bulges)
    return grid.take(_distinct(grid, 3, reach / 3))


def _rivals(trials: Trials) -> list[Trials]:
    """The best trial of each valley that may yet prove the lowest."""
    rows = _distinct(trials, _RIVALS, _SECOND_LOOKS[0])
    return [trials.take([row]) for row in rows if trials.k[row] <= _RIVAL * trials.k.min()]


def _along_edges(terrain: Terrain, trials: Trials, method: Method) -> Trials:
    """The trials, with what ever closer scans find around the best.

    A circle that just opens the crack and just clears a boundary meets two constraints at once, and the factor jumps
    across either. A pattern of few directions cannot follow such an edge, but a scan can.
    """
    reach = _UPRIGHT_SCANS[0]
    for _ in range(_ROUNDS):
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
    found = _refine(terrain, starts, coarse, (first_step, _HANDOVER), margin)
    if _kinked(terrain):
        nearby = Trials.join(
            *(_around(terrain, rival, coarse, wide, _WIDE_SCAN, _SCAN_BULGES) for rival in _rivals(found))
        )
        found = Trials.join(found, _refine(terrain, nearby, coarse, (wide / 4, _HANDOVER), margin))
    rough = found.k.min()
    best = found.take(found.k <= rough * (1 + margin))
    best = best.take(_distinct(best, _STARTS, 3 * _HANDOVER))
    best = replace(best, k=best.k if coarse == method else np.full(len(best.k), np.inf))
    last = _LAST_STEP_LAYERED if _kinked(terrain) else _LAST_STEP
    best = _refine(terrain, best, method, (_HANDOVER / 2, last), _MARGIN)
    if _kinked(terrain) and np.isfinite(best.k).any():
        nearby = _around(terrain, best.take([best.k.argmin()]), method, close, _CLOSE_SCAN, _SCAN_BULGES)
        nearby = nearby.take(nearby.k < best.k.min())
        best = Trials.join(best, _refine(terrain, nearby, method, (close / 4, last), _MARGIN))
    if coarse != method and best.k.min(initial=np.inf) > _FALSE_MINIMUM * rough:
        starts = replace(starts, k=_factors(terrain, starts.circles(terrain), method))
        return _local_minima(terrain, starts, method, method, first_step)
    # The other minima keep their place behind the best, by as much as few slices put them.
    others = found.take(found.k > rough * (1 + margin))
    found = Trials.join(best, replace(others, k=others.k * best.k.min() / rough))
    if _has_edges(terrain):
        found = Trials.join(found, *(_along_edges(terrain, rival, method) for rival in _rivals(found)))
    return found.take(_distinct(found, _STARTS, 0.1))


def _spaced(entry: Floats, exit_: Floats) -> Bools:
    """In rows of rising entries, the chords that differ from the one before in size or in place."""
    size = np.round(np.log(exit_ - entry) / _UPRIGHT_SPACING)
    place = np.round(entry / (_UPRIGHT_SPACING * np.exp(_UPRIGHT_SPACING * size)))
    return np.asarray((np.diff(size, prepend=np.nan) != 0) | (np.diff(place, prepend=np.nan) != 0))


def _upright(terrain: Terrain, method: Method, entries: Floats, ceiling: float) -> Trials:
    """The best circles below `ceiling` that are as full as can be: one to a boundary, and one to the least depth.

    Such circles lie along an edge between two cliffs, which a pattern search neither finds nor follows well.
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
        own, bulges = _try(terrain, Chords(terrain, entry[tried], exit_[tried]), np.ones((tried.sum(), 1)), method)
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
def _survey(terrain: Terrain, method: Method) -> Trials:
    (entry, exit_), coarse = terrain.end_pairs(), _coarse(method)
    grid = _grid(terrain, coarse, entry, exit_, _BULGES)
    if _has_edges(terrain):
        ends, _ = scattered_ends(terrain, _SCATTERED_CHORDS)
        grid = Trials.join(grid, _grid(terrain, coarse, ends[:, 0], ends[:, 1], _BULGES[[0, -1]]))
    if terrain.section.boundaries and len(entry):
        return Trials.join(grid, _upright(terrain, coarse, np.unique(entry), HOPELESS * grid.k.min(initial=np.inf)))
    return grid


def screening(method: Method) -> Method:
    """Bishop's factor is close to a rigorous one and far cheaper, so it picks the circles worth solving in full."""
    return Method("bishop", method.slices) if method.name in RIGOROUS else method


def rough_least(terrain: Terrain, method: Method) -> float:
    """The least factor on the first grid."""
    return float(_survey(terrain, screening(method)).k.min(initial=np.inf))


@lru_cache(maxsize=64)
def search_circles(terrain: Terrain, method: Method) -> Trials:
    """Local minima, each unlike the others, from the least factor up."""
    grid = _survey(terrain, screening(method))
    if method.name not in RIGOROUS:
        return _local_minima(terrain, _starts(terrain, grid), method, _coarse(method), _FIRST_STEP)
    refined = search_circles(terrain, screening(method))
    picked = Trials.join(refined, _starts(terrain, grid), grid.take(np.argsort(grid.k, kind="stable")[:_SCREENED]))
    picked = replace(picked, k=_factors(terrain, picked.circles(terrain), method))
    starts = picked.take(np.union1d(np.arange(len(refined.k)), _distinct(picked, _SCREENED_STARTS, 0.17)))
    starts = starts.take(starts.k < _WORTH_REFINING * starts.k.min(initial=np.inf))
    return _local_minima(terrain, starts, method, method, _FIRST_STEP / 2)
