"""A pattern search that takes many trial circles downhill at once."""

import numpy as np

from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search import newton
from xlgeo.solver.slope.search.arcs import Chords
from xlgeo.solver.slope.search.circle_trials import Trials, apart, is_kinked, touching_bulges, try_bulges
from xlgeo.solver.slope.search.ends import Terrain

# A search that starts with a step above this one is coarse, and gives every trial two rounds.
HANDOVER = 0.008
# A pattern also goes on by these multiples of its last move, and tries these bulges, in steps. It tries a bulge that
# touches something within so many steps.
_ONWARD, _BULGE_STEPS, _TOUCH_REACH = np.array([1, 2.5]), np.array([-1.2, 0, 1.2]), 5
# Behind a crack it has so many more directions, which turn each round by this fraction of their spacing: the golden
# section, so that none comes twice.
_TURNING, _TURN = 8, 0.38
# No search has needed so many rounds.
_ROUNDS = 45
# A gain below this fraction is rounding. One above this multiple of the step's square pays for the step.
_LEAST_GAIN, _PAYS = 2e-6, 0.3
# The next step over the last: after a gain that pays, after a lesser one, and after none.
_HOLD, _EASE, _RETREAT = 0.95, 0.6, 0.35
# How much of its earlier moves a trial remembers after a gain, and after none.
_MEMORY, _FADING = 0.5, 0.3
# After one of Newton's steps, the next is this multiple of the way that it went, but no less than the second.
_AFTER_NEWTON, _SHRINK = 0.4, 0.18
# A trial may hope to gain this multiple of its step. Two have met within their step, if that is under the second.
_HOPE, _MET = 3, 0.05


def _directions(terrain: Terrain, number: int) -> Floats:
    """Steps of the entry and the exit. Where a crack's kink meets a boundary's, the valley runs at any angle."""
    if not terrain.section.model.crack_depth:
        return newton.PATTERN
    angles = (np.arange(_TURNING) + 0.5 + _TURN * number) * 2 * np.pi / _TURNING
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
    if is_kinked(terrain) or terrain.support_knots:
        touching = touching_bulges(terrain, chords)
        nearest = touching[np.arange(len(middle))[:, None], np.abs(touching - middle).argsort(axis=1)[:, :2]]
        bulges = np.concatenate(
            [bulges, np.where(np.abs(nearest - middle) < _TOUCH_REACH * stride, nearest, np.nan)], axis=1
        )
    k, bulges = try_bulges(terrain, chords, bulges, method)
    return ends, bulges.reshape(count, ends.shape[2], -1), k.reshape(count, ends.shape[2], -1)


def _apart_from_better(now: Floats, step: Floats, settled: Floats) -> Bools:
    """The trials that have not met a better one, among themselves or among those that have settled at a minimum."""
    count = len(step)
    now, step = np.concatenate([now, settled], axis=1), np.concatenate([step, np.zeros(settled.shape[1])])
    kept = np.ones(len(step), bool)
    if len(step) > 1:
        met = apart(Trials(*now[:, None]), Trials(*now[:, :, None])) <= np.minimum(step, _MET)
        np.fill_diagonal(met, False)
        for index in now[3].argsort(kind="stable") if met.any() else ():
            kept &= ~(met[index] & kept[index])
    return kept[:count]


def refine(terrain: Terrain, trials: Trials, method: Method, steps: tuple[float, float], margin: float) -> Trials:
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
        moved = k[best] < now[3] * (1 - _LEAST_GAIN)
        new = np.where(k[best] < now[3], [*ends[:, rows, best[1]], bulges[best], k[best]], now)
        drift = np.where(moved, _MEMORY * drift + new[:3] - now[:3], _FADING * drift)
        plain = step * np.where(moved, np.where(1 - new[3] / now[3] > _PAYS * step**2, _HOLD, _EASE), _RETREAT)
        misled = k[best] > (now[3] + promised) / 2 + 1e-6 * now[3]
        plain, now, least = np.where(misled, fallback, plain), new, min(least, new[3].min())

        reach = step * (centre[1] - centre[0])
        move, bulge, promised = newton.bottom(k[:, :9], bulges[:, :9], terrain.is_smooth(centre[:2], reach))
        leap = ~misled & (promised <= now[3] + 1e-7)
        far = np.maximum(np.abs(move).max(axis=0), np.abs(bulge - centre[2]) / (_BULGE_STEPS[-1] * step))
        there = terrain.snap(centre[:2], centre[:2] + move * reach)
        centre, promised = np.where(leap, [*there, bulge], now[:3]), np.where(leap, promised, np.nan)
        step, fallback = np.where(leap, step * np.minimum(np.maximum(_AFTER_NEWTON * far, _SHRINK), 1), plain), plain

        hopeful = np.fmin(now[3], promised) <= least * (1 + margin + _HOPE * step)
        alone = _apart_from_better(now, np.maximum(step, fallback), settled)
        going = alone & (step > steps[1]) & (hopeful | (number < 2 and steps[0] > HANDOVER))
        finished.append(now[:, alone & ~going])
        settled = np.concatenate([settled, now[:, alone & (step <= steps[1])]], axis=1)
        now, centre, drift = now[:, going], centre[:, going], drift[:, going]
        step, promised, fallback = step[going], promised[going], fallback[going]
        if not len(step):
            break
    return Trials(*np.concatenate([now, *finished], axis=1))
