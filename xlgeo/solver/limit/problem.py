"""What is to be bounded: a region of ground, what holds it, and the rigid body that loads it, if any."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from xlgeo.solver.ground.state import ground_of
from xlgeo.solver.mesh import lines
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.mesher import Region
from xlgeo.solver.outcome import Floats, Ints, Point


@dataclass(frozen=True)
class Body:
    """A footing or a wall, which touches the soil along `face` and cannot pull on it.

    Each row of `modes` is a way in which it can move: the velocity (vx, vy) at the origin, and the spin. In that
    motion, the load does the work λ times the same row of `loads`. `friction` is tan δ against each soil, with no
    adhesion; if it is None, the face is as strong as the soil.
    """

    face: tuple[Point, Point]
    modes: Floats
    loads: Floats
    friction: Floats | None

    @property
    def is_level(self) -> bool:
        return self.face[0][1] == self.face[1][1]

    def velocities(self, places: Floats) -> Floats:
        """Of each mode at each place, shaped (modes, *places)."""
        turned = places[..., ::-1] * (-1, 1)
        return np.array([(vx, vy) + spin * turned for vx, vy, spin in self.modes]).reshape(-1, *places.shape)


@dataclass(frozen=True)
class Problem:
    """The ground runs on level past the right side, and past the left if that is `open`; downward too, with no base.

    A `fixed` side is rough and rigid, and a `mirror` is a plane of symmetry. `stress` is a typical stress at collapse.
    """

    region: Region
    stress: float
    body: Body | None = None
    left: Literal["open", "fixed", "mirror"] = "open"
    rigid_base: bool = False


@dataclass(frozen=True)
class Spots:
    """Places where a stress is held within yield.

    They have their c, tan φ and pore pressure, the weight of the soil above, and the total vertical stress at rest.
    """

    c: Floats
    tan_phi: Floats
    u: Floats
    weight: Floats
    overburden: Floats


class MeshedGround:
    """A problem's soil, water and loads on a mesh, and the sides of the mesh's outline by what lies beyond them."""

    def __init__(self, problem: Problem, mesh: Mesh) -> None:
        self.problem, self.mesh, self.section = problem, mesh, problem.region.section
        self._ground = ground_of(self.section)
        self._centres = self.section.places(*mesh.centres.T)
        self._layer = self._ground.layer_at(self._centres)
        self.soil = self._ground.soil_of(self._layer)
        outline, near = np.flatnonzero(mesh.twins < 0), 10 * problem.region.tolerance
        middles = mesh.along(outline, np.array([0.5]))[:, 0]
        tests = [
            lines.distance(middles, np.array([problem.body.face] if problem.body else np.zeros((0, 2, 2)))) < near,
            middles[:, 1] < problem.region.bottom + near,
            middles[:, 0] < near,
            middles[:, 0] > self.section.width - near,
        ]
        kinds = np.select(tests, range(4), 4)
        self.face, self.bottom, self.left, self.right, self.surface = (outline[kinds == kind] for kind in range(5))

    @cached_property
    def gravity(self) -> Floats:
        """The body force in each triangle, with the earthquake's toward +x."""
        model = self.section.model
        return np.outer(self._ground.unit_weight(self._layer, self._centres), (model.kh, model.kv - 1))

    def _intervals(self, places: Floats, toward: Floats) -> Ints:
        """The section's interval at each place, on the side of `toward`: its lines may jump at a break."""
        return self.section.interval(places[..., 0] + 1e-3 * (toward[:, None, 0] - places[..., 0]))

    def spots(self, triangles: Ints, places: Floats) -> Spots:
        """At places in these triangles, shaped (triangles, places, 2)."""
        section, ground = self.section, self._ground
        layer = np.broadcast_to(self._layer[triangles, None], places.shape[:2])
        at = section.places(places[..., 0], places[..., 1], self._intervals(places, self.mesh.centres[triangles]))
        column = ground.column(layer, at)
        state = ground.state(layer, at, column)
        load = section.pressures[0].at(at.interval, at.x) if section.pressures else 0.0
        overburden = column.weight * (1 - section.model.kv) + column.pond + load
        # At the top of a soil that starts from no cohesion, rounding must not leave it any.
        c = np.where(state.c > 1e-9 * self.problem.stress, state.c, ground.materials.constants(state.soil)[0])
        return Spots(*(part.ravel() for part in (c, state.tan_phi, state.u, column.weight, overburden)))

    def surface_tractions(self, shares: Floats) -> Floats:
        """What loads and ponds apply at these shares of each side on the surface, shaped (sides, shares, 2)."""
        section, places = self.section, self.mesh.along(self.surface, shares)
        normals, middles = self.mesh.normals[self.surface, None], places.mean(axis=1)
        # At a vertical step, the water that presses is that before it.
        before = middles + 1e4 * self.problem.region.tolerance * normals[:, 0] * (np.abs(normals[:, 0, 1:]) < 1e-9)
        interval = self._intervals(places, before)
        tractions = np.zeros_like(places)
        if section.water:
            depth = np.maximum(section.water.at(interval, places[..., 0]) - places[..., 1], 0)
            tractions -= section.model.gamma_w * depth[..., None] * normals
        if section.pressures:
            down, along = (pressure.at(interval, places[..., 0]) for pressure in section.pressures)
            tractions += np.stack([along, -down], axis=2) * normals[..., 1:]
        return tractions
