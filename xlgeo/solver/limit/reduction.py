"""Bounds on a factor of safety F, by which c and tan φ are divided.

At a trial F, each bound gives the strength to spare, μ. A lower bound with μ ≥ 0 proves that the ground stands, and an
upper bound with μ ≤ 0 that it does not. Newton's method on μ(1/F) says where to try.
"""

import itertools
import math
from dataclasses import dataclass
from functools import partial

from xlgeo.solver.limit.adaptive import Bracket, both, is_last, next_mesh
from xlgeo.solver.limit.lower import lower_statics
from xlgeo.solver.limit.problem import MeshedGround, Problem
from xlgeo.solver.limit.statics import Statics
from xlgeo.solver.limit.trial import Trial, attempt
from xlgeo.solver.limit.upper import upper_statics
from xlgeo.solver.mesh.mesh import Mesh

# An estimate is trusted once Newton's step is within this share, and worth proving for this share of the gap.
_SETTLED, _WORTH_PROVING = 0.05, 0.15
_NEWTON_STEPS = 5
_STALLED = 1e-3
# A proof is tried this far to the safe side of the estimate.
_MARGINS = (4e-4, 2e-3, 1e-2, 5e-2)
LOWER, UPPER = 1, -1


@dataclass
class _Bound:
    """One bound's progress. `side` is `LOWER` or `UPPER`; `proof` is the trial that gave `proven`."""

    side: int
    estimate: float
    proven: float
    proof: Trial | None = None

    def _try(self, ground: MeshedGround, statics: Statics, factor: float) -> Trial:
        trial = attempt(ground, statics, factor=factor)
        if self.side * trial.bound >= 0 and self.side * (factor - self.proven) > 0:
            self.proven, self.proof = factor, trial
        if math.isfinite(trial.bound) and trial.rate > 0:
            self.estimate = factor / min(max(1 - factor * trial.estimate / trial.rate, 0.5), 2)
        return trial

    def settle(self, ground: MeshedGround) -> tuple[Statics, Trial]:
        statics = lower_statics(ground) if self.side == LOWER else upper_statics(ground)
        for _ in range(_NEWTON_STEPS):
            trial = self._try(ground, statics, factor := self.estimate)
            if abs(self.estimate / factor - 1) < _SETTLED:
                break
        return statics, trial

    def prove(self, ground: MeshedGround, statics: Statics, gap: float) -> None:
        for margin in _MARGINS:
            if self.side * (1 - self.proven / self.estimate) < max(_WORTH_PROVING * gap, 1.01 * margin):
                return
            self._try(ground, statics, self.estimate * (1 - self.side * margin))


def stands(problem: Problem, mesh: Mesh, factor: float) -> bool:
    """Whether this mesh alone proves that the ground stands at the factor."""
    ground = MeshedGround(problem, mesh)
    return attempt(ground, lower_statics(ground), factor=factor).bound >= 0


def factor_bracket(problem: Problem, mesh: Mesh, guess: float, gap: float, ceiling: float) -> Bracket:
    """The bounds on F, starting from `guess`. `ceiling` is an upper bound that is known already."""
    lower, upper = _Bound(LOWER, 0.9 * min(guess, ceiling), -math.inf), _Bound(UPPER, 1.05 * guess, ceiling)
    history: list[float] = []
    first = mesh
    for level in itertools.count(1):
        ground = MeshedGround(problem, mesh)
        (statics, below), (kinematics, above) = both(partial(lower.settle, ground), partial(upper.settle, ground))
        history.append(lower.estimate)
        # A lower bound that refinement does not move is held by the field beyond the mesh, as on clay with no base.
        stalled = (
            level > 3 and history[-1] < (1 + _STALLED) * history[-3] and upper.estimate > (1 + 3 * gap) * history[-1]
        )
        last = stalled or is_last(level, mesh, first, gap)
        if last or min(upper.estimate, upper.proven) <= (1 + 0.85 * gap) * lower.estimate:
            both(partial(lower.prove, ground, statics, gap), partial(upper.prove, ground, kinematics, gap))
        found = Bracket(lower.proven, upper.proven, lower.proof, upper.proof or above, len(ground.soil))
        if last or found.gap <= gap:
            break
        mesh = next_mesh(below, above, (min(upper.estimate, upper.proven) / lower.estimate - 1) / (0.8 * gap))
    return found
