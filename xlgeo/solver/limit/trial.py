"""One bound on one mesh: solved, certified, and taken apart for what refinement and strength reduction need."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.limit import certify, conic
from xlgeo.solver.limit.bernstein import STRESS
from xlgeo.solver.limit.problem import MeshedGround
from xlgeo.solver.limit.program import Program, program
from xlgeo.solver.limit.statics import Statics
from xlgeo.solver.limit.upper import Kinematics
from xlgeo.solver.outcome import Floats

# The lower bound is solved with this much less strength, which covers rounding in the yield condition.
_SHRINK = 1e-6
# Shares of the problem's stress. With no floor, an upper bound could take any μ from the surface of sand.
_LEAST_STRESS, _LEAST_STRESS_ABOVE = 1e-6, 0.01
# Residuals that cost a lower bound more than this, in units of its objective, are worth a second solution.
_COSTLY = 2e-3


@dataclass(frozen=True)
class Trial:
    """`bound` is the certified λ or μ, or NaN; `estimate` is the solver's own, and `rate` is dμ/d(1/F).

    For each control point of each triangle: `stress` holds σx, σy and τ; `cone` holds R, d and τ, and `flow` their
    multipliers, which are the plastic strain rates. `velocity` is for an upper bound only.
    """

    ground: MeshedGround
    bound: float
    estimate: float
    rate: float
    stress: Floats
    cone: Floats
    flow: Floats
    velocity: Floats | None

    def work_against(self, other: "Trial") -> Floats:
        """In each triangle, this flow's dissipation less the work of the other's stress on it. It is never negative."""
        return np.asarray(np.abs(np.einsum("tai,ab,tbi->t", self.flow, STRESS.overlap, other.cone, optimize=True)))

    @property
    def dissipation(self) -> Floats:
        return np.asarray(np.abs(self.flow[..., 0] * self.cone[..., 0]).sum(axis=1))


def _stress_field(built: Program) -> tuple[Floats, Floats, float]:
    """The unknowns, the multipliers and the certified lower bound, solved again more precisely if that may raise it."""
    unknowns, multipliers = conic.by_stresses(built)
    bound = certify.lower_bound(built, unknowns, multipliers)
    if not unknowns[-1] - bound < _COSTLY:
        again = conic.by_stresses(built, precise=True)
        better = certify.lower_bound(built, *again)
        if better > np.nan_to_num(bound, nan=-np.inf):
            return *again, better
    return unknowns, multipliers, bound


def attempt(ground: MeshedGround, statics: Statics, *, factor: float = 1.0, load: float | None = None) -> Trial:
    """The body's load, with `load` as a guess at its size; or without that, the strength to spare at `factor`."""
    problem, spots = ground.problem, statics.spots
    if isinstance(statics, Kinematics):
        built = program(problem, statics, factor, load, _LEAST_STRESS_ABOVE)
        unknowns, multipliers = conic.by_velocities(built)
        bound = certify.upper_bound(built, unknowns, multipliers)
        velocity = -(multipliers * built.scales)[np.searchsorted(built.rows, statics.velocity_rows)]
    else:
        built = program(problem, statics, factor * (1 + _SHRINK), load, _LEAST_STRESS)
        unknowns, multipliers, bound = _stress_field(built)
        velocity = None
    stress = (built.offset + built.stresses @ unknowns).reshape(-1, 3) * problem.stress
    cone, flow = np.zeros((2, len(stress), 3))
    cone[built.live] = unknowns[: 3 * built.cones].reshape(-1, 3)
    flow[built.live] = (built.matrix.T @ multipliers)[: 3 * built.cones].reshape(-1, 3)
    # With t = 1/F, R = t·(c + p′·tan φ)/√(1 + t²·tan²φ), and each cone's multiplier is dμ/dR.
    tan = spots.tan_phi
    strength = spots.c + (stress[:, :2].mean(axis=1) - spots.u) * tan
    rate = flow[:, 0] @ (strength / np.hypot(1, tan / factor) ** 3) / problem.stress
    fields = (field[: len(ground.soil) * STRESS.count].reshape(-1, STRESS.count, 3) for field in (stress, cone, flow))
    stress, cone, flow = np.nan_to_num(list(fields))
    return Trial(ground, bound * (load or 1.0), unknowns[-1] * (load or 1.0), float(rate), stress, cone, flow, velocity)
