"""Whether the ground itself is why a footing or a wall has no bounds."""

from dataclasses import replace

import numpy as np

from xlgeo.solver.limit.problem import MeshedGround, Problem
from xlgeo.solver.limit.trial import attempt
from xlgeo.solver.limit.upper import upper_statics
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.refinement import refined, worst

# MeshedGround with a factor of safety below this is so near collapse that the bounds on a load close very slowly.
LITTLE_MARGIN = 1.1
# Enough to bring an upper bound on a slope within a few per cent.
_REFINEMENTS = 4


def ground_ceiling(problem: Problem, mesh: Mesh) -> float:
    """An upper bound on the ground's factor of safety with the body held still: 1, `LITTLE_MARGIN` or infinity.

    A mechanism that leaves the body at rest takes no work from its load, so it is a collapse under any load.
    """
    assert problem.body
    held = replace(problem, body=replace(problem.body, modes=np.zeros((0, 3)), loads=np.zeros(0)))
    for _ in range(_REFINEMENTS + 1):
        ground = MeshedGround(held, mesh)
        kinematics = upper_statics(ground)
        trial = attempt(ground, kinematics)
        if trial.bound <= 0:
            return 1.0
        mesh = refined(mesh, worst(trial.dissipation, 0.5))
    return LITTLE_MARGIN if attempt(ground, kinematics, factor=LITTLE_MARGIN).bound <= 0 else np.inf
