"""Closing the gap between the bounds, by refining the mesh where they disagree. The work is limited by count alone."""

import itertools
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from xlgeo.solver.limit.lower import lower_statics
from xlgeo.solver.limit.own_weight import ground_ceiling
from xlgeo.solver.limit.pressed import GroundUnderFooting
from xlgeo.solver.limit.problem import MeshedGround, Problem
from xlgeo.solver.limit.statics import Statics
from xlgeo.solver.limit.trial import Trial, attempt
from xlgeo.solver.limit.upper import upper_statics
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.refinement import refined, worst

# The limit of triangles past which a mesh is not refined again; twice as many for a gap below `_FINE_GAP`.
MAX_ELEMENTS = 2200
MAX_LEVELS = 10
# Past this gap the safe bound says too little to pass for an answer.
USELESS_GAP = 0.5
_FINE_GAP, _HOPELESS = 0.02, 3
# The least and the most of the gap to refine at once, and the mirror gap's part as a share of that.
_LEAST_PART, _MOST_PART, _MIRROR_PART = 0.25, 0.6, 0.4
T = TypeVar("T")


@dataclass(frozen=True)
class Bracket:
    """The bounds, each infinite if none was certified, with the trials that gave them.

    A thrust can be 0, so the gap is never taken over less than `least`. Where a body's load has no useful bounds,
    `ground_ceiling` is an upper bound on the factor of safety of the ground alone.
    """

    lower: float = -math.inf
    upper: float = math.inf
    below: Trial | None = None
    above: Trial | None = None
    elements: int = 0
    least: float = 0.0
    ground_ceiling: float = math.inf

    @property
    def gap(self) -> float:
        """Over the bound that is nearer to 0."""
        nearer = max(min(abs(self.lower), abs(self.upper)), self.least)
        return (self.upper - self.lower) / nearer if 0 < nearer < math.inf else math.inf

    def narrowed(self, lower: float, below: Trial, upper: float, above: Trial) -> "Bracket":
        low = (lower, below) if lower > self.lower else (self.lower, self.below)
        high = (upper, above) if upper < self.upper else (self.upper, self.above)
        return Bracket(low[0], high[0], low[1], high[1], len(above.ground.soil), self.least)


def both(first: Callable[[], T], second: Callable[[], T]) -> tuple[T, T]:
    """Two calculations at once, or in turn where no thread can start, as in Pyodide.

    Clarabel lets go of Python's lock, so with a thread each has a core.
    """

    def quietly(work: Callable[[], T]) -> T:
        with np.errstate(all="ignore"):
            return work()

    with ThreadPoolExecutor(1) as pool:
        other: Callable[[], T]
        try:
            other = pool.submit(quietly, first).result
        except RuntimeError:
            other = partial(quietly, first)
        own = quietly(second)
        return other(), own


def next_mesh(below: Trial, above: Trial, excess: float) -> Mesh:
    """Refine the triangles that hold most of the gap, which is `excess` times its aim, and of its mirror image.

    The mirror gap, the lower bound's multipliers against the upper bound's stresses, finds where the lower one locks.
    Halving a triangle about halves its gap, so no more is refined than the aim needs.
    """
    if math.isnan(below.bound):
        return refined(
            above.ground.mesh, worst(above.dissipation, 0.7) | worst(np.abs(below.flow[..., 0]).sum(axis=1), 0.5)
        )
    part = min(max(1.3 * (1 - 1 / max(excess, 1)), _LEAST_PART), _MOST_PART)
    return refined(
        above.ground.mesh,
        worst(above.work_against(below), part) | worst(below.work_against(above), _MIRROR_PART * part),
    )


def is_last(level: int, mesh: Mesh, first: Mesh, gap: float) -> bool:
    """Whether refinement ends. Rough ground can fill the `first` mesh, which may then still gain half the limit."""
    most = MAX_ELEMENTS * (2 if gap < _FINE_GAP else 1)
    return level >= MAX_LEVELS or len(mesh.triangles) > max(most, len(first.triangles) + most // 2)


def _attempt(ground: MeshedGround, statics: Callable[[MeshedGround], Statics], guess: float) -> Trial:
    return attempt(ground, statics(ground), load=guess)


def load_bracket(problem: Problem, mesh: Mesh, guess: float, gap: float, least: float = 0.0) -> Bracket:
    """The bounds on a body's load λ, of about the size `guess`."""
    found = Bracket(least=least)
    first = mesh
    for level in itertools.count(1):
        ground = MeshedGround(problem, mesh)
        loaded = GroundUnderFooting(problem, mesh, guess) if problem.body and problem.body.is_level else ground
        below, above = both(
            partial(_attempt, ground, lower_statics, guess), partial(_attempt, loaded, upper_statics, guess)
        )
        found = found.narrowed(below.bound, below, above.bound, above)
        # MeshedGround that falls by itself has no bounds on any mesh.
        if (
            found.gap <= gap
            or is_last(level, mesh, first, gap)
            or (level >= _HOPELESS and math.isinf(found.upper - found.lower))
        ):
            break
        if math.isfinite(found.upper):
            guess = max(abs(found.upper), 0.1 * guess)
        mesh = next_mesh(below, above, found.gap / gap)
    if found.gap <= USELESS_GAP:
        return found
    return replace(found, ground_ceiling=ground_ceiling(problem, first))
