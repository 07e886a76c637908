"""The upper bound: a mechanism that obeys the flow rule everywhere.

The velocity v is cubic in each triangle. It may jump at the sides that leave a fan's centre, between soils, and on
the outline below the ground. There is one equation of virtual work for each control velocity,

    ∫σ:∇v dA − ∫(σ·n)·[v] ds + ∫f·v dA + ∫t·v ds = 0,

with a stress point at each control point of the strain rate and of the jump [v]. The multipliers of these equations are
the velocities. Being dual to yield, the flow rule holds at every control point, and so everywhere.
"""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.limit.bernstein import STRESS, VELOCITY
from xlgeo.solver.limit.problem import MeshedGround
from xlgeo.solver.limit.statics import Builder, Statics, pressing
from xlgeo.solver.outcome import Ints


@dataclass(frozen=True)
class Kinematics(Statics):
    """`velocity_rows` holds the equations of vx and vy at each control point of each triangle."""

    velocity_rows: Ints


def _slip_sides(ground: MeshedGround) -> Ints:
    """The inner sides that may slip, each on the side of the weaker soil, in which it does."""
    mesh = ground.mesh
    own, theirs = mesh.inner, mesh.twins[mesh.inner]
    slips = mesh.hubs[mesh.sides[own]].any(axis=1) | (ground.soil[own // 3] != ground.soil[theirs // 3])
    own, theirs = own[slips], theirs[slips]
    spots = [ground.spots(sides // 3, mesh.along(sides, np.array([0.5]))) for sides in (own, theirs)]
    first, second = (at.c + (at.overburden - at.u) * at.tan_phi for at in spots)
    return np.asarray(np.where(second < first * (1 - 1e-9), theirs, own))


def _shared(ground: MeshedGround, slipping: Ints) -> Ints:
    """A number for each control velocity of each triangle; one number for those that touch with no slip."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    mesh = ground.mesh
    joined = np.setdiff1d(mesh.inner, np.append(slipping, mesh.twins[slipping]))
    own, theirs = VELOCITY.of_sides(joined).ravel(), VELOCITY.of_sides(mesh.twins[joined])[:, ::-1].ravel()
    count = len(mesh.triangles) * VELOCITY.count
    links = coo_array((np.ones(len(own)), (own, theirs)), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1])


def upper_statics(ground: MeshedGround) -> Kinematics:
    mesh, build, slipping = ground.mesh, Builder(ground), _slip_sides(ground)
    equations, number = build.equations, _shared(ground, slipping)
    on_side = mesh.lengths / (VELOCITY.degree + 1)

    forces = np.zeros((number.max() + 1, 2))
    np.add.at(
        forces, number.reshape(-1, VELOCITY.count), (ground.gravity * mesh.areas[:, None] / VELOCITY.count)[:, None]
    )
    tractions = ground.surface_tractions(VELOCITY.side_centroids) * on_side[ground.surface, None, None]
    np.add.at(forces, number[VELOCITY.of_sides(ground.surface)], tractions)
    rows = equations.new(-forces)[number]

    points = build.points(np.arange(len(mesh.triangles)), STRESS.centroids @ mesh.corners)
    weights = pressing(mesh.gradients) * (VELOCITY.degree * mesh.areas / STRESS.count)[:, None, None, None]
    equations.add(rows.reshape(len(points), -1, 2)[:, VELOCITY.raised], points[..., None, None], weights[:, None])

    def slip(sides: Ints, *, inner: bool = False) -> Ints:
        """Stress points that press on these sides, and on their neighbours' if they have any."""
        points = build.points(sides // 3, mesh.along(sides, VELOCITY.side_centroids))
        weights = pressing(mesh.normals[sides, None]) * on_side[sides, None, None, None]
        equations.add(rows[VELOCITY.of_sides(sides)], points[..., None], -weights)
        if inner:
            equations.add(rows[VELOCITY.of_sides(mesh.twins[sides])[:, ::-1]], points[..., None], weights)
        return points

    slip(slipping, inner=True)
    slip(np.append(ground.bottom, ground.right))
    left = slip(ground.left)
    if ground.problem.left == "mirror":
        build.smooth(ground.left, left)
    if ground.problem.body:
        build.body(slip(ground.face), mesh.along(ground.face, VELOCITY.side_centroids))
    spots = build.spots
    return Kinematics(equations, build.limits, spots, np.zeros(len(spots.u), bool), rows.reshape(len(points), -1, 2))
