"""The lower bound: a stress field that is in equilibrium and within yield everywhere, out to infinity.

The stress is quadratic in each triangle, and may jump between triangles so long as σ·n does not:

    ∂σx/∂x + ∂τ/∂y = fx,   ∂τ/∂x + ∂σy/∂y = fy,   σ·n = −t on the surface.
"""

import numpy as np

from xlgeo.solver.limit.bernstein import STRESS
from xlgeo.solver.limit.problem import MeshedGround
from xlgeo.solver.limit.statics import Builder, Statics, pressing
from xlgeo.solver.outcome import Bools, Floats, Ints

_X, _Y, _SHEAR = (1, 0, 0), (0, 1, 0), (0, 0, 1)


def _tie(build: Builder, first: Ints, second: Ints, weights: Floats) -> None:
    """Make a combination of stresses equal at two sets of points."""
    rows = build.equations.new(np.zeros(np.broadcast_shapes(first.shape, second.shape, weights.shape[:-1])))
    build.equations.add(rows, first, weights)
    build.equations.add(rows, second, -weights)


def _fix(build: Builder, points: Ints, weights: tuple[int, int, int], values: Floats | float) -> None:
    build.equations.add(build.equations.new(np.broadcast_to(values, points.shape)), points, weights)


def _at_rest(build: Builder, sides: Ints, places: Floats) -> Ints:
    """Points for level ground that runs on for ever: σy is the overburden, and τ is what the earthquake asks."""
    ground = build.ground
    section, points = ground.section, build.points(sides // 3, places)
    _fix(build, points, _Y, build.spots.overburden[points])
    _fix(build, points, _SHEAR, -section.model.kh * build.spots.weight[points])
    return points


def _beyond(build: Builder) -> Ints:
    """Continue the field past the mesh. Returns the pairs of points that face each other across the open sides.

    Sideways, σx carries on. Downward, τ is 0 and σy carries on, while all columns and the corners share one σx.
    Further down both grow by the soil's weight, which brings none of them nearer to yield.
    """
    ground, mesh, problem = build.ground, build.ground.mesh, build.ground.problem
    ends = [ground.right, *[ground.left] * (problem.left == "open")]
    sides = np.concatenate(ends)
    inside, outside = STRESS.of_sides(sides), _at_rest(build, sides, mesh.along(sides, STRESS.side_nodes))
    _tie(build, inside[..., None], outside[..., None], np.array([_X, _SHEAR]))
    if not problem.rigid_base:
        above = STRESS.of_sides(ground.bottom)
        below = build.points(ground.bottom // 3, mesh.along(ground.bottom, STRESS.side_nodes))
        _tie(build, above, below, np.array(_Y))
        _fix(build, np.stack([above, below]), _SHEAR, 0.0)
        lowest = np.array([end[mesh.along(end, np.array([0.5]))[:, 0, 1].argmin()] for end in ends])
        feet = mesh.along(lowest, np.array([0.5])) * (1, 0) + (0, problem.region.bottom)
        sharing = np.append(below, _at_rest(build, lowest, feet))
        _tie(build, sharing[:-1], sharing[1:], np.array(_X))
    return np.stack([inside.ravel(), outside.ravel()])


def _idle(build: Builder, tractions: Floats, facing: Ints) -> Bools:
    """The points that carry no effective stress: without cohesion, one plane that is free of it frees them all."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    ground, spots = build.ground, build.spots
    loose, near = spots.c == 0, 1e-7 * ground.problem.stress
    surface = STRESS.of_sides(ground.surface)
    effective = tractions + spots.u[surface, None] * ground.mesh.normals[ground.surface, None]
    free = surface[loose[surface] & (np.abs(effective).max(axis=2) < near)]
    first, second = facing[:, loose[facing].all(axis=0) & (np.ptp(spots.u[facing], axis=0) < near)]
    links = coo_array((np.ones(len(first)), (first, second)), shape=(len(loose), len(loose)))
    group = connected_components(links, directed=False)[1]
    return np.isin(group, group[free])


def lower_statics(ground: MeshedGround) -> Statics:
    mesh, build = ground.mesh, Builder(ground)
    equations = build.equations
    points = build.points(np.arange(len(mesh.triangles)), STRESS.nodes @ mesh.corners)

    rows = equations.new(np.broadcast_to(ground.gravity[:, None], (len(points), len(STRESS.raised), 2)))
    equations.add(rows[:, :, None], points[:, STRESS.raised, None], STRESS.degree * pressing(mesh.gradients)[:, None])

    own, theirs = STRESS.of_sides(mesh.inner), STRESS.of_sides(mesh.twins[mesh.inner])[:, ::-1]
    _tie(build, own[..., None], theirs[..., None], pressing(mesh.normals[mesh.inner, None]))

    tractions = ground.surface_tractions(STRESS.side_nodes)
    surface = STRESS.of_sides(ground.surface)[..., None]
    equations.add(equations.new(-tractions), surface, pressing(mesh.normals[ground.surface, None]))

    if ground.problem.body:
        build.body(STRESS.of_sides(ground.face), mesh.along(ground.face, STRESS.side_centroids))
    if ground.problem.left == "mirror":
        build.smooth(ground.left, STRESS.of_sides(ground.left))
    facing = np.hstack([np.stack([own.ravel(), theirs.ravel()]), _beyond(build)])
    return Statics(equations, build.limits, build.spots, _idle(build, tractions, facing))
