"""Handing a program to Clarabel, which is most exact in its own unknowns: stresses below, velocities above."""

from typing import Any

import numpy as np

from xlgeo.solver.limit.program import Program
from xlgeo.solver.outcome import Floats

_SETTINGS = {
    "verbose": False,
    "direct_solve_method": "qdldl",
    "max_threads": 1,
    "max_iter": 70,
    # The rows are scaled already, and the result is checked afterwards.
    "equilibrate_enable": False,
    "presolve_enable": False,
    "iterative_refinement_enable": False,
    "tol_feas": 1e-7,
    "tol_gap_abs": 1e-4,
    "tol_gap_rel": 1e-4,
}
# Slower, for a mesh whose slivers break the factorisation.
_CAREFUL = {"iterative_refinement_enable": True, "static_regularization_constant": 1e-7}
# Slower, for a thin cover of sand, whose stresses are so small that the usual residuals would outweigh them.
_PRECISE = {"iterative_refinement_enable": True, "static_regularization_constant": 1e-10, "tol_feas": 1e-9}
_EARLY = 10


def _clarabel(cost: Floats, matrix: Any, values: Floats, program: Program, equal: int, *, precise: bool = False) -> Any:
    """The least cost·x with values − matrix·x: zero in its first `equal` rows, then in the cones, then not negative."""
    import clarabel
    from scipy import sparse

    cones = [clarabel.ZeroConeT(equal), *[clarabel.SecondOrderConeT(3)] * program.cones]
    cones += [clarabel.NonnegativeConeT(program.slacks)] * (program.slacks > 0)
    flat = sparse.csc_matrix((len(cost), len(cost)))
    for chosen in (_SETTINGS | _PRECISE if precise else _SETTINGS, _SETTINGS | _CAREFUL):
        settings = clarabel.DefaultSettings()
        for name, value in chosen.items():
            setattr(settings, name, value)
        found = clarabel.DefaultSolver(flat, cost, sparse.csc_matrix(matrix), values, cones, settings).solve()
        if found.status != clarabel.SolverStatus.NumericalError or found.iterations > _EARLY:
            break
    return found


def by_stresses(program: Program, *, precise: bool = False) -> tuple[Floats, Floats]:
    """The unknowns v and the rows' multipliers y."""
    from scipy import sparse

    (rows, width), bounded = program.matrix.shape, 3 * program.cones + program.slacks
    weight = program.cones**0.25
    matrix = sparse.vstack([program.matrix, -sparse.eye_array(bounded, width)])
    cost = -weight * np.eye(1, width, width - 1)[0]
    found = _clarabel(cost, matrix, np.append(program.values, np.zeros(bounded)), program, rows, precise=precise)
    return np.append(found.s[rows:], found.x[bounded:]), np.array(found.z[:rows]) / weight


def by_velocities(program: Program) -> tuple[Floats, Floats]:
    """The same from the dual: the least b·y for which Aᵀ·y lies in the cones, and is 0 or 1 on the free unknowns."""
    from scipy import sparse

    width, bounded = program.matrix.shape[1], 3 * program.cones + program.slacks
    weight, free = program.cones**0.5, width - bounded
    matrix = sparse.hstack([program.matrix[:, bounded:], -program.matrix[:, :bounded]]).T
    found = _clarabel(program.values, matrix, weight * np.eye(1, width, free - 1)[0], program, free)
    multipliers = np.array(found.z)
    return np.append(multipliers[free:], -multipliers[:free]), np.array(found.x) / weight
