"""Moving the vertices of polylines downhill, singly and in groups.

A vertex that meets a floor stops on it and then slides along it, which is how a thin seam is followed.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.knots import Knots
from xlgeo.solver.slope.search.shapes import STEEP_HEAD, Shapes, apart, best_of_runs, solve_shapes


class Stage(NamedTuple):
    """So many lines, each within `margin` times the least factor, go downhill for at most so many rounds.

    They start so far `apart`, and with this `step`, as fractions of their width. A line stops when it can hope to
    lower the least factor by less than the fraction `enough`. Later stages may take the fraction `later_gain` more
    off it. A polyline is cut at every kink anyway, so few `slices` do until the last stage, which has them all.
    """

    lines: int
    apart: float
    margin: float
    later_gain: float
    step: float
    rounds: int
    enough: float
    slices: int | None


# A move lifts or pushes a run of vertices, most in its middle. These are its reaches, in segments.
_REACHES = (1, 2, 3, 6, 12, 24)
# A line is about twice as wide as deep, so it moves half as far up as along.
_UPWARD = 0.5
# The head or the foot moves as a whole from so many places along the line.
_SPLITS = 6
# After trying each move, a line tries these multiples of sums of moves: of those that helped; of Newton's step for
# each, which overshoots as the moves overlap; and of either on top of the way that the line has been going.
_DOWNHILL, _NEWTON, _ONWARD = (0.15, 0.3, 0.6, 1.2), (0.2, 0.4, 0.8), (0.5, 1, 2)
# That way is the last round's move, plus this fraction of the way before.
_MEMORY = 0.6
# Newton's step is held within so many steps. Where neither sign of a move helped, one beyond the second is a jump's.
_LONGEST_NEWTON, _SMOOTH_NEWTON = 2, 0.4
# The line also tries to shrink and to grow by these multiples of its step.
_SWELLINGS = (-8, -2, 2)
# By a round's gain over its step: below the first the step shrinks, and above the second it grows.
_GAINS, _NEXT_STEPS = (0.05, 0.25), np.array([0.7, 1, 1.3])
# If no move helps, it shrinks to this fraction. A line stops at this fraction of its first step.
_RETREAT, _FINEST = 0.4, 0.05
# A line may hope for this many rounds at its pace, which is its last gain or this fraction of its pace before.
_HOPE, _PACE_KEPT = 10, 0.4
# Before its first round, a line's pace is taken as this fraction of its step.
_FIRST_PACE = 0.35
# Multiples of a line's fourth differences that round it. A sixteenth turns a regular polygon into the next.
_ROUNDINGS = (0, 1 / 32, 1 / 16, 1 / 12)
# A line lies on the least depth within this multiple of it.
_AT_LEAST_DEPTH = 1.02
# Two lines have met within this fraction of their width.
_MET = 0.01


@cache
def _moves(segments: int) -> Floats:
    """Patterns of movement, shaped (moves, 2, vertices): along x or the ground, and in y. Each comes in both signs."""
    place = np.arange(segments + 1)
    moves = []
    for reach in (reach for reach in _REACHES if reach <= segments):
        for peak in range(0, segments + 1, reach):
            hat = np.maximum(1 - np.abs(place - peak) / reach, 0)
            moves.append([hat, 0 * hat])
            if 0 < peak < segments:
                moves.append([0 * hat, _UPWARD * hat])
    for split in range(segments // _SPLITS, segments, segments // _SPLITS):
        moves += [[1.0 * (place <= split), 0 * place], [1.0 * (place >= split), 0 * place]]
    return np.concatenate([np.array(moves), -np.array(moves)])


def _moved(terrain: Terrain, knots: Knots, shapes: Shapes, shift: Floats, method: Method) -> Shapes:
    """Each shape after each of its shifts, which are shaped (shapes, moves, 2, vertices)."""
    count = shift.shape[1]
    old = shapes.take(np.arange(len(shapes.k)).repeat(count))
    along, up = shift.reshape(-1, *shift.shape[2:]).swapaxes(0, 1)
    x = old.x + along
    y = old.y + up
    heights = (shapes.y - knots.floors(shapes.x)).repeat(count, axis=1)
    on_floor = np.abs(heights) <= 100 * terrain.section.tolerance
    for height, on, level in zip(heights, on_floor, knots.floors(x), strict=True):
        y = np.where(np.where(on, up == 0, height * (y - level) < 0), level, y)
    # The one vertex that gives a shallow line its least depth slides along that depth too.
    least_depth = terrain.bounds.min_depth
    depth = terrain.level(shapes.x) - shapes.y
    if (holding := (depth >= least_depth) & (depth.max(axis=1, keepdims=True) < _AT_LEAST_DEPTH * least_depth)).any():
        slides = holding.repeat(count, axis=0) & (up == 0)
        y = np.where(slides, terrain.level(x) - depth.repeat(count, axis=0), y)
    ends = terrain.snap(old.ends, old.ends + along[:, [0, -1]])
    if len(knots.points):
        x[:, [0, -1]], y[:, [0, -1]] = terrain.point(ends)
        y = knots.kept_clear(np.array([shapes.x, shapes.y]), np.array([x, y]))
    return solve_shapes(terrain, ends, x, np.maximum(y, terrain.bounds.base), method, old.k)


def _swelling(shapes: Shapes) -> Floats:
    """The shift that doubles each line about the point of its chord over its deepest vertex.

    With little cohesion a small failure shrinks to the least depth, which single moves follow only slowly.
    """
    x, y = shapes.x, shapes.y
    width = x[:, -1:] - x[:, :1]
    chord = y[:, :1] + (y[:, -1:] - y[:, :1]) * (x - x[:, :1]) / width
    deepest = np.arange(len(x)), np.round((chord - y) / width, 7).argmax(axis=1)
    return np.stack([x - x[deepest][:, None], y - chord[deepest][:, None]], axis=1)


def _scarps(shapes: Shapes) -> list[Floats]:
    """The shifts that stand each line's head nearly upright, over each vertex of its first third.

    In clay a steep head can lower a rigorous method's factor, though one that is only a little steeper raises it.
    """
    shifts: list[Floats] = []
    for foot in range(1, shapes.x.shape[1] // 3 + 1):
        shift = np.zeros((len(shapes.k), 2, shapes.x.shape[1]))
        upright = shapes.x[:, foot, None] - (shapes.y[:, :foot] - shapes.y[:, foot, None]) / math.tan(STEEP_HEAD)
        shift[:, 0, :foot] = upright - shapes.x[:, :foot]
        shifts.append(shift)
    return shifts


def _parabolas(k: Floats, polled: Floats) -> Floats:
    """For each move, the multiple of it at the bottom of the parabola through its two signs; 0 across a jump."""
    ahead, back = np.split(polled - k[:, None], 2, axis=1)
    bottom = np.clip((back - ahead) / (2 * np.maximum(ahead + back, 1e-300)), -_LONGEST_NEWTON, _LONGEST_NEWTON)
    smooth = np.isfinite(ahead + back) & ((np.minimum(ahead, back) < 0) | (np.abs(bottom) < _SMOOTH_NEWTON))
    return np.where(smooth, bottom, 0)


def _sums(shapes: Shapes, moves: Floats, polled: Floats, step: Floats, drift: Floats) -> Floats:
    """Longer shifts to try, from the factors that were `polled` after each single move."""
    length = (step * (shapes.x[:, -1] - shapes.x[:, 0]))[:, None, None]
    gain = np.maximum(shapes.k[:, None] - polled, 0)
    downhill = length * np.einsum("sm,mcv->scv", gain / np.maximum(gain.max(axis=1, keepdims=True), 1e-300), moves)
    newton = length * np.einsum("sm,mcv->scv", _parabolas(shapes.k, polled), moves[: len(moves) // 2])
    swelling = step[:, None, None] * _swelling(shapes)
    sums = [size * downhill for size in _DOWNHILL]
    sums += [size * newton for size in _NEWTON]
    sums += [size * (_NEWTON[1] * ahead + drift) for size in _ONWARD for ahead in (downhill, newton)]
    sums += [size * swelling for size in _SWELLINGS]
    return np.stack(sums + _scarps(shapes), axis=1)


def descend(terrain: Terrain, knots: Knots, shapes: Shapes, method: Method, stage: Stage, ceiling: float) -> Shapes:
    """The lines after a stage. In each round a line tries every move, then sums of them, and keeps the best."""
    moves = _moves(shapes.x.shape[1] - 1)
    step = np.full(len(shapes.k), stage.step)
    pace = _FIRST_PACE * step
    drift = np.zeros((len(shapes.k), *moves.shape[1:]))
    least = ceiling * (1 + stage.later_gain)
    finished = []
    for _ in range(stage.rounds):
        length = step * (shapes.x[:, -1] - shapes.x[:, 0])
        polled = _moved(terrain, knots, shapes, length[:, None, None, None] * moves, method)
        sums = _sums(shapes, moves, polled.k.reshape(len(step), -1), step, drift)
        summed = _moved(terrain, knots, shapes, sums, method)
        single = best_of_runs(polled, len(moves))
        better = Shapes.least(shapes, single, best_of_runs(summed, sums.shape[1]))

        gain = 1 - better.k / shapes.k
        pace = np.maximum(gain, _PACE_KEPT * pace)
        drift = _MEMORY * drift + np.stack([better.x - shapes.x, better.y - shapes.y], axis=1)
        step = step * np.where(single.k < shapes.k, _NEXT_STEPS[np.searchsorted(_GAINS, gain / step)], _RETREAT)
        least = min(least, better.k.min())

        going = np.zeros(len(step), bool)
        going[apart(better, len(step), _MET)] = True
        going &= (step > _FINEST * stage.step) & (better.k * (1 - _HOPE * pace) < (1 - stage.enough) * least)
        finished.append(better.take(~going))
        shapes = better.take(going)
        step, pace, drift = (part[going] for part in (step, pace, drift))
        if not going.any():
            break
    return Shapes.join(shapes, *finished)


def doubled(terrain: Terrain, knots: Knots, shapes: Shapes, method: Method) -> Shapes:
    """The lines with a vertex added to each segment, and their corners rounded as far as that lowers the factor.

    Each old vertex moves inward and each new one outward, in step with the line's bend there. None leaves a floor.
    """
    twice = np.stack([shapes.x, shapes.y], axis=1).repeat(2, axis=2)
    points = (twice[..., :-1] + twice[..., 1:]) / 2
    bend = np.pad(np.diff(points, 2), ((0, 0), (0, 0), (1, 1)))
    x, y = points.swapaxes(0, 1)
    off_floors = (np.abs(y - knots.floors(x)) > 100 * terrain.section.tolerance).all(axis=0)
    shift = -np.pad(np.diff(bend, 2), ((0, 0), (0, 0), (1, 1))) * off_floors[:, None]
    unsolved = Shapes(shapes.ends, x, y, np.full(len(x), np.inf))
    tried = _moved(terrain, knots, unsolved, np.stack([size * shift for size in _ROUNDINGS], axis=1), method)
    return best_of_runs(tried, len(_ROUNDINGS))
