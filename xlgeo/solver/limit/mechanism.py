"""The outline of the mass that moves in an upper bound."""

import numpy as np

from xlgeo.solver.limit.bernstein import VELOCITY
from xlgeo.solver.limit.trial import Trial
from xlgeo.solver.mesh import lines
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.outcome import Floats, Ints

MOST_POINTS = 80
# Soil counts as moving above this share of the mass's mean speed.
_MOVING = 0.25
Place = tuple[int, int]


def _net(trial: Trial) -> tuple[Mesh, Floats]:
    """A finer mesh on each triangle's own nodes, and the speed at them over the mean speed of the moving mass.

    Triangles of no area join the nodes across each side, so that an outline can follow a jump of the velocity.
    """
    mesh = trial.ground.mesh
    assert trial.velocity is not None
    speed = np.linalg.norm(VELOCITY.at_nodes @ trial.velocity, axis=2)
    mean = mesh.areas @ (speed**2).mean(axis=1) / (mesh.areas @ speed.mean(axis=1))
    pieces = VELOCITY.pieces + VELOCITY.count * np.arange(len(speed))[:, None, None]
    own, theirs = VELOCITY.of_sides(mesh.inner), VELOCITY.of_sides(mesh.twins[mesh.inner])[:, ::-1]
    joints = [(own[:, 1:], own[:, :-1], theirs[:, :-1]), (theirs[:, :-1], theirs[:, 1:], own[:, 1:])]
    triangles = np.concatenate([part.reshape(-1, 3) for part in (pieces, *(np.stack(j, axis=2) for j in joints))])
    points = (VELOCITY.nodes @ mesh.corners).reshape(-1, 2)
    return Mesh(points, triangles, np.zeros(len(points), bool)), speed.ravel() / mean


def _loops(mesh: Mesh, excess: Floats) -> list[Floats]:
    """The outlines of where `excess` is positive, anticlockwise. A place is a side's two points, or one point twice."""
    inside, following = excess > 0, {}

    def place(a: int, b: int) -> Place:
        return (a, b) if inside[a] else (b, a)

    for corners in mesh.triangles[np.ptp(inside[mesh.triangles].astype(int), axis=1) > 0].tolist():
        sides = {
            inside[a]: place(a, b)
            for a, b in zip(corners, [*corners[1:], corners[0]], strict=True)
            if inside[a] != inside[b]
        }
        following[sides[np.True_]] = sides[np.False_]
    for a, b in mesh.sides[mesh.twins < 0].tolist():
        if inside[a] or inside[b]:
            following[(a, a) if inside[a] else place(a, b)] = (b, b) if inside[b] else place(a, b)
    loops = []
    while following:
        path = [min(following)]
        while path[-1] in following:
            path.append(following.pop(path[-1]))
        ends: Ints = np.array(path)
        first, second = excess[ends].T
        share = np.divide(first, first - second, out=np.zeros_like(first), where=first != second)[:, None]
        loops.append(mesh.points[ends[:, 0]] * (1 - share) + mesh.points[ends[:, 1]] * share)
    return loops


def _thinned(loop: Floats) -> Floats:
    """At most `MOST_POINTS` points of a closed loop: those that add the least area go first, and all that add none."""
    points = loop[1:][np.abs(np.diff(loop, axis=0)).max(axis=1) > 1e-7]
    least = 1e-4 * np.ptp(loop, axis=0).max() ** 2
    while len(points) > 3:
        areas = np.abs(lines.cross(np.roll(points, 1, axis=0) - points, np.roll(points, -1, axis=0) - points))
        if len(points) < MOST_POINTS and areas.min() > least:
            break
        points = np.delete(points, np.round(areas / least, 3).argmin(), axis=0)
    points = np.roll(points, -int(np.round(points @ (1, 1e-3), 6).argmin()), axis=0)
    return np.concatenate([points, points[:1]])


def outline(trial: Trial) -> list[tuple[float, float]]:
    """The largest moving mass, as a closed anticlockwise line in the user's coordinates."""
    (mesh, speed), section = _net(trial), trial.ground.section
    excess = speed - _MOVING
    if trial.ground.problem.left == "mirror":
        count = len(mesh.points)
        image = np.arange(count) + count * (mesh.points[:, 0] > trial.ground.problem.region.tolerance)
        triangles = np.concatenate([mesh.triangles, image[mesh.triangles[:, ::-1]]])
        mesh = Mesh(np.concatenate([mesh.points, mesh.points * (-1, 1)]), triangles, np.tile(mesh.hubs, 2))
        excess = np.tile(excess, 2)
    x, y = max(_loops(mesh, excess), key=lambda loop: float(lines.cross(loop[:-1], loop[1:]).sum()))[:: section.sign].T
    return [(x, y) for x, y in _thinned(np.column_stack([section.user_x(x), y + section.y0])).round(4).tolist()]
