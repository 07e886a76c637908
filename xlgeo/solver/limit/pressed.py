"""MeshedGround that knows roughly how hard a strip presses on it.

An upper bound lets two soils slip in the one that is weaker at its stress. At rest that may be a sand which, under the
footing, is far stronger than the clay on it. Either choice gives a bound, but the wrong one gives a slow one.
"""

from dataclasses import replace

import numpy as np

from xlgeo.solver.limit.problem import MeshedGround, Problem, Spots
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.outcome import Floats, Ints


class GroundUnderFooting(MeshedGround):
    """The overburden includes the elastic mean stress p·α/π under a level base, which is seen at the angle α."""

    def __init__(self, problem: Problem, mesh: Mesh, force: float) -> None:
        super().__init__(problem, mesh)
        assert problem.body
        (left, self._level), (right, _) = problem.body.face
        self._edges = -right if problem.left == "mirror" else left, right
        self._pressure = force / (right - self._edges[0])

    def spots(self, triangles: Ints, places: Floats) -> Spots:
        at_rest, (x, y) = super().spots(triangles, places), places.reshape(-1, 2).T
        left, right = (np.arctan2(x - edge, np.abs(self._level - y)) for edge in self._edges)
        return replace(at_rest, overburden=at_rest.overburden + self._pressure * (left - right) / np.pi)
