"""The global search for the slip line that needs the least load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.bearing.base import effective_base
from xlgeo.solver.bearing.spiral import Blocks, Footing, Layer, relative_depth, turn_blocks
from xlgeo.solver.outcome import Floats, Ints, Note, Refusal, Result

_STARTS = 6
_ROUNDS = 20
_LAST_STEP = 2e-5
_LINE_POINTS = 60
# How far θ1 may fall short of φ, in radians: at the least the line is all but flat.
_FLATTEST = 2e-3
# The most, in degrees. Over a very weak layer the best pole lies under the ground, where φ − θ1 passes 90° + φ.
_STEEPEST = 170
_SHALLOWEST, _DEEPEST = 1e-4, 300.0  # in footing widths
# The grid of φ − θ1 and of the depth in widths, as logarithms.
_TURNS = np.log(np.append(np.geomspace(_FLATTEST, 0.2, 12)[:-1], np.linspace(0.2, math.radians(_STEEPEST), 48)))
_DEPTHS = np.log(
    np.concatenate(
        [np.geomspace(_SHALLOWEST, 0.1, 14)[:-1], np.geomspace(0.1, 8, 44), np.geomspace(8, _DEEPEST, 12)[1:]]
    )
)
# Each round tries the points of a sunflower, in units of the step. It covers directions evenly, so that some point
# follows the edge of the admissible lines. The step shrinks little while the best point lies near the rim.
_GOLDEN_ANGLE = 2.399963
_REACH = 1.5 * np.linspace(0, 1, 80) ** 0.7
_BEARINGS = _GOLDEN_ANGLE * np.arange(len(_REACH)) + np.arange(_ROUNDS)[:, None]
_SUNFLOWERS = _REACH * np.cos(_BEARINGS), _REACH * np.sin(_BEARINGS)
_SHRINK = np.where(_REACH > 1, 0.9, 0.3)


@dataclass(frozen=True, kw_only=True)
class SlipLine(Result):
    """`value` is the vertical part of the inclined force `load`."""

    load: float
    heave: str
    r1: float
    theta1: float
    m_gamma: float
    m_c: float
    m_q: float
    arm: float
    depth: float
    heave_length: float
    # Rows of x from the footing's middle, along the horizontal force; z; and the layer, from 1.
    points: tuple[tuple[float, float, int], ...]


def _blocks(footing: Footing, layers: Sequence[Layer], log_turn: Floats, log_depth: Floats) -> tuple[Blocks, Floats]:
    """Blocks by the search's coordinates, and their θ1.

    The coordinates are the logarithms of φ − θ1 and of the depth that the top layer's spiral would reach. In them
    the lines that touch the second layer, where a minimum often lies, are a line of the grid.
    """
    phi, turn = math.radians(layers[0].phi), np.exp(log_turn)
    slope = math.tan(phi)
    r1 = np.exp(log_depth - turn * slope) / (math.cos(phi) * (1 - relative_depth(-turn, slope)))
    return turn_blocks(footing, layers, phi - turn, r1), phi - turn


def _local_minima(loads: Floats) -> tuple[Ints, Ints]:
    """Rows and columns of the lowest local minima of a grid."""
    padded = np.full(np.add(loads.shape, 2), np.inf)
    padded[1:-1, 1:-1] = loads
    around = np.minimum(np.minimum(padded[:-2], padded[1:-1]), padded[2:])
    around = np.minimum(np.minimum(around[:, :-2], around[:, 1:-1]), around[:, 2:])
    rows, columns = np.nonzero((loads <= around) & np.isfinite(loads))
    order = np.argsort(loads[rows, columns], kind="stable")[:_STARTS]
    return rows[order], columns[order]


def _least(
    footing: Footing, layers: Sequence[Layer], turns: Floats, depths: Floats, touching: float
) -> tuple[float, float] | None:
    """Zoom in on each local minimum of a grid, and return the coordinates of the best."""
    rows, columns = _local_minima(_blocks(footing, layers, turns[:, None], depths)[0].load)
    if not len(rows):
        return None
    turn, depth = turns[rows], depths[columns]
    step_turn, step_depth = np.gradient(turns)[rows], np.maximum(np.gradient(depths)[columns], 0.1)
    for along_turn, along_depth in zip(*_SUNFLOWERS, strict=True):
        near_turn = np.minimum(np.maximum(turn[:, None] + step_turn[:, None] * along_turn, turns[0]), turns[-1])
        near_depth = np.minimum(np.maximum(depth[:, None] + step_depth[:, None] * along_depth, depths[0]), depths[-1])
        if len(layers) > 1:
            # Every other point stops at the lines that touch the second layer.
            near_depth[:, 1::2] = np.minimum(
                near_depth[:, 1::2], np.where(depth <= touching, touching, np.inf)[:, None]
            )
        blocks = _blocks(footing, layers, near_turn, near_depth)[0]
        loads = blocks.load
        # A minimum may be the line that just clears the footing: lines that exit under it are enlarged to that.
        if (short := (blocks.exit_x < footing.b) & (blocks.exit_x > footing.b / 2)).any():
            near_depth[short] += np.log(footing.b / blocks.exit_x[short]) + 1e-9
            loads[short] = _blocks(footing, layers, near_turn[short], near_depth[short])[0].load
        # A start is dropped once it is further behind than its remaining steps could make up.
        least = loads.min(axis=1)
        kept = np.flatnonzero(least <= least.min() * (1 + 4 * (step_turn + step_depth)))
        best = loads[kept].argmin(axis=1)
        turn, depth = near_turn[kept, best], near_depth[kept, best]
        shrink = _SHRINK[best]
        step_turn, step_depth = step_turn[kept] * shrink, step_depth[kept] * shrink
        if step_depth.max() < _LAST_STEP:
            break
    winner = least[kept].argmin()
    return float(turn[winner]), float(depth[winner])


@lru_cache(maxsize=256)
def _search(footing: Footing, layers: tuple[Layer, ...]) -> SlipLine:
    turns = _TURNS
    depths = _DEPTHS + math.log(footing.b)
    touching = math.log(layers[0].h) if len(layers) > 1 else math.inf
    if len(layers) > 1:
        depths = np.unique(np.concatenate([depths, touching + np.array([-0.02, 0, 0.004, 0.02, 0.05])]))
    else:
        # One soil has one smooth valley for each direction of heave, which half the grid finds as well.
        turns, depths = np.append(turns[:-1:2], turns[-1]), np.append(depths[:-1:2], depths[-1])
    found = _least(footing, layers, turns, depths, touching)
    if found is None:
        raise Refusal("no_spiral")
    block, theta1 = _blocks(footing, layers, np.array(found[:1]), np.array(found[1:]))
    warnings = []
    if found[0] < turns[1] or found[1] < depths[1]:
        warnings.append(Note("spiral_flat"))
    if found[1] > depths[-2]:
        raise Refusal("no_spiral")
    # Without the allowance for rounding, which only steers the search.
    load = max(float((block.m_gamma + block.m_c + block.m_q)[0] / block.arm[0]), 0.0)
    return SlipLine(
        value=load * math.cos(math.radians(footing.delta)),
        load=load,
        heave="forward" if block.forward[0] else "backward",
        r1=float(block.arcs[0].radius[0]),
        theta1=math.degrees(theta1[0]),
        m_gamma=float(block.m_gamma[0]),
        m_c=float(block.m_c[0]),
        m_q=float(block.m_q[0]),
        arm=float(block.arm[0]),
        depth=float(block.depth[0]),
        heave_length=float(block.exit_x[0]) - footing.b,
        points=_points(footing, layers, block),
        warnings=tuple(warnings),
    )


def _points(footing: Footing, layers: Sequence[Layer], block: Blocks) -> tuple[tuple[float, float, int], ...]:
    side = 1 if block.forward[0] else -1
    whole = block.arcs[-1].end[0] - block.arcs[0].start[0]
    points = [(-side * footing.b / 2, 0.0, 1)]
    for arc in block.arcs:
        # A circle's two arcs are equal, and rounding must not give either one more point.
        count = math.ceil(round(_LINE_POINTS * (arc.end[0] - arc.start[0]) / whole, 9))
        angle = np.linspace(arc.start[0], arc.end[0], count + 1)[1:]
        radius = arc.radius[0] * np.exp((angle - arc.start[0]) * math.tan(math.radians(layers[arc.layer].phi)))
        x = side * (block.pole_x[0] + radius * np.sin(angle) - footing.b / 2)
        z = np.maximum(radius * np.cos(angle) - block.pole_height[0], 0).round(9)
        points += [(*point, arc.layer + 1) for point in zip(x.tolist(), z.tolist(), strict=True)]
    return tuple(points)


def least_load(footing: Footing, layers: Sequence[Layer]) -> SlipLine:
    """The upper bound on a strip's load, over all poles and both directions of heave.

    >>> round(least_load(Footing(1, 0), [Layer(1, 18, 0, 1)]).value, 2)
    5.52
    """
    effective_base(footing.b, 0, footing.e_b, 0)
    kept = [(number, layer) for number, layer in enumerate(layers, 1) if layer.h > 0 or number == len(layers)]
    stack = [layer for _, layer in kept]
    line = _search(footing, (*stack[:-1], replace(stack[-1], h=math.inf)))
    if len(stack) == len(layers):
        return line
    return replace(line, points=tuple((x, z, kept[layer - 1][0]) for x, z, layer in line.points))


def spiral_bound(b: float, q: float, layers: Sequence[Layer], delta: float = 0.0, e_b: float = 0.0) -> SlipLine:
    """`least_load`, with what a user must know of it."""
    line = least_load(Footing(b, q, delta, e_b), layers)
    warnings = [Note("spiral_upper_bound"), *line.warnings]
    top = next(layer for layer in layers if layer.h > 0 or layer is layers[-1])
    if delta > top.phi and top.c == 0:
        raise Refusal("slides_on_base", found=delta, limit=top.phi)
    # A line that only touches the last level is not below it.
    if line.depth > (known := sum(layer.h for layer in layers)) * (1 + 1e-6) and len(layers) > 1:
        warnings.append(Note("below_last_layer", depth=line.depth, known=known))
    return replace(line, warnings=tuple(warnings))
