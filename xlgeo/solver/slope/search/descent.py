"""Moving the vertices of polylines downhill, singly and in groups.

A vertex that meets a soil boundary stops on it and then slides along it, which is how a thin seam is followed.
"""

from functools import cache

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.shapes import Shapes, apart, guide_level, guides, solve_shapes

_FINEST = 20
# Every line gets these rounds; after them, this many times its last gain is hoped for.
_FIRST_ROUNDS, _HOPE = 3, 10


@cache
def _moves(segments: int) -> Floats:
    """Patterns of movement, shaped (moves, 2, vertices): along x or the ground, and in y. Each comes in both signs."""
    place, moves = np.arange(segments + 1), []
    for width in (1, 2, 3, 6, 12, 24):
        if width > segments:
            break
        for peak in range(0, segments + 1, width):
            hat = np.maximum(1 - np.abs(place - peak) / width, 0)
            moves.append([hat, 0 * hat])
            if 0 < peak < segments:
                moves.append([0 * hat, 0.5 * hat])
    # The head or the foot moves as a whole.
    for split in range(segments // 6, segments, segments // 6):
        moves += [[1.0 * (place <= split), 0 * place], [1.0 * (place >= split), 0 * place]]
    return np.concatenate([np.array(moves), -np.array(moves)])


def _moved(terrain: Terrain, shapes: Shapes, shift: Floats, method: Method) -> Shapes:
    """Each shape after each of its shifts, which are shaped (shapes, moves, 2, vertices)."""
    old = shapes.take(np.repeat(np.arange(len(shapes.k)), shift.shape[1]))
    along, up = shift.reshape(-1, *shift.shape[2:]).swapaxes(0, 1)
    x, y = old.x + along, old.y + up
    near = 100 * terrain.section.tolerance
    for guide in guides(terrain):
        gap, level = old.y - guide_level(terrain, guide, old.x), guide_level(terrain, guide, x)
        slides = (np.abs(gap) <= near) & (up == 0)
        y = np.where(slides | ((np.abs(gap) > near) & (gap * (y - level) < 0)), level, y)
    ends = terrain.snap(old.ends, old.ends + along[:, [0, -1]])
    if terrain.bypass:
        x[:, [0, -1]], y[:, [0, -1]] = terrain.point(ends)
        y = terrain.bypass.kept_clear(np.array([shapes.x, shapes.y]), np.array([x, y]))
    return solve_shapes(terrain, ends, x, np.maximum(y, terrain.bounds.base), method)


def _swelling(shapes: Shapes) -> Floats:
    """The shift that doubles each line about the point of its chord over its deepest vertex.

    With little cohesion a small failure shrinks to the least depth, which single moves follow only slowly.
    """
    x, y = shapes.x, shapes.y
    chord = y[:, :1] + (y[:, -1:] - y[:, :1]) * (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
    deepest = np.round((chord - y) / (x[:, -1:] - x[:, :1]), 7).argmax(axis=1)[:, None]
    return np.stack(
        [x - np.take_along_axis(x, deepest, axis=1), y - np.take_along_axis(chord, deepest, axis=1)], axis=1
    )


def _scarp(shapes: Shapes) -> Floats:
    """The shift that draws each line's entry back over its next vertex, so that its head stands upright.

    In clay a steep head can lower a rigorous method's factor, though one that is only a little steeper raises it.
    """
    shift = np.zeros((len(shapes.k), 2, shapes.x.shape[1]))
    shift[:, 0, 0] = shapes.x[:, 1] - shapes.x[:, 0]
    return shift


def _best_of(tried: Shapes, count: int) -> Shapes:
    """The best of each of `count` equal runs of rows."""
    k = tried.k.reshape(count, -1)
    return tried.take(k.argmin(axis=1) + np.arange(count) * k.shape[1])


def _parabolas(k: Floats, polled: Floats) -> Floats:
    """For each move, the multiple of it at the bottom of the parabola through its two signs; 0 across a jump."""
    ahead, back = np.split(polled - k[:, None], 2, axis=1)
    bottom = np.clip((back - ahead) / (2 * np.maximum(ahead + back, 1e-300)), -2, 2)
    smooth = np.isfinite(ahead + back) & ((np.minimum(ahead, back) < 0) | (np.abs(bottom) < 0.4))
    return np.where(smooth, bottom, 0)


def improve(terrain: Terrain, shapes: Shapes, share: float, rounds: int, method: Method) -> Shapes:
    """Try every move, and then several sums of the moves that helped; keep the best.

    The first step is `share` of a line's width. A line is left alone once its step is too small to pay.
    """
    moves = _moves(shapes.x.shape[1] - 1)
    step, drift = np.full(len(shapes.k), share), np.zeros((len(shapes.k), *moves.shape[1:]))
    finished, least = [], np.inf
    for number in range(rounds):
        count, length = len(step), (step * np.ptp(shapes.x, axis=1))[:, None, None]
        polled = _moved(terrain, shapes, length[:, None] * moves, method)
        k = polled.k.reshape(count, -1)
        gain = np.nan_to_num(np.maximum(shapes.k[:, None] - k, 0), posinf=1)
        downhill = length * np.einsum("sm,mcv->scv", gain / np.maximum(gain.max(axis=1, keepdims=True), 1e-300), moves)
        newton = length * np.einsum("sm,mcv->scv", _parabolas(shapes.k, k), moves[: len(moves) // 2])
        sums = [size * downhill for size in (0.15, 0.3, 0.6, 1.2)] + [size * newton for size in (0.2, 0.4, 0.8)]
        sums += [size * (0.4 * ahead + drift) for size in (0.5, 1, 2) for ahead in (downhill, newton)]
        sums += [size * step[:, None, None] * _swelling(shapes) for size in (-8, -2, 2)]
        sums += [size * _scarp(shapes) for size in (0.6, 0.85)]
        summed = _moved(terrain, shapes, np.stack(sums, axis=1), method)
        better = Shapes.least(shapes, _best_of(polled, count), _best_of(summed, count))
        drift = 0.6 * drift + np.stack([better.x - shapes.x, better.y - shapes.y], axis=1)
        least = min(least, better.k.min())
        paid = np.nan_to_num(1 - better.k / shapes.k)
        step = step * np.where(gain.max(axis=1) > 0, np.where(paid > 0.05 * step, 1, 0.7), 0.4)
        # A line goes on while it may yet catch up with the best, and has not met a better one.
        reach = better.k * (1 - _HOPE * paid - 2 * step)
        going = (step > share / _FINEST) & ((number < _FIRST_ROUNDS) | (reach < 1.01 * least))
        going &= np.isin(np.arange(count), apart(better, count, 0.01))
        finished.append(better.take(~going))
        shapes, step, drift = better.take(going), step[going], drift[going]
        if not going.any():
            break
    return Shapes.join(shapes, *finished)
