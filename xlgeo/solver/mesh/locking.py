"""Points and lines that a mesh needs so that its lower bound does not lock.

A mesh locks where its triangles cannot express the stress in sound ground, even at rest. The bound is then far too
low, or there is none. Halving the triangles is no cure, because the halves keep their shape. Nothing here moves a line
of the section.
"""

import math

import numpy as np

from xlgeo.solver.mesh import lines
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.outcome import Floats, Ints

# The widest angle that may face a line. Clay bears up to about 160°, but a thin cover of sand locks from about 130°.
_FLAT = math.radians(120)
# Three triangles at a bend are the fewest that leave its stress free, so each may take about a third of half a turn.
_SECTOR = math.pi / 3
_WIDEST_SECTOR = math.radians(75)
# A turn of the ground, in radians, that is only rounding.
_STRAIGHT = 1e-6
# A spoke's length over the distance to the nearest line. It is under a half, so that two bends' spokes never meet.
_SPOKE = 0.45


def aligned(points: Floats, pairs: Ints, shortest: float) -> tuple[Floats, Ints]:
    """Cut each line opposite any point that lies close beside it, leaving no piece under `shortest`.

    If the points on the two sides of a thin layer are staggered, its triangles are flat, and they carry their weight as
    arches, by a stress that grows without limit as the layer thins. With the points face to face they have right
    angles, and the weight goes straight down.
    """
    while True:
        ends = points[pairs]
        angles, viewers = lines.widest_view(points, ends)
        runs = ends[:, 1] - ends[:, 0]
        lengths = np.hypot(*runs.T)
        along = ((points[viewers] - ends[:, 0]) * runs).sum(axis=1) / lengths
        cut = (angles > _FLAT) & (np.minimum(along, lengths - along) > shortest)
        if not cut.any():
            return points, pairs
        feet = ends[:, 0] + (along / lengths)[:, None] * runs
        points, pairs = lines.split(points, pairs, cut, feet[cut])


def locked_bends(mesh: Mesh, ground: Floats) -> set[int]:
    """The points of the mesh at which the ground bends and one triangle takes too wide an angle.

    Two triangles at a bend have six stresses there, and six conditions on them: two on each face and two between them.
    That leaves σx = 0 under a surcharge, which sand cannot bear.
    """
    runs = np.diff(ground, axis=0)
    turns = np.diff(np.arctan2(runs[:, 1], runs[:, 0]))
    bends = {int(np.hypot(*(mesh.points - bend).T).argmin()) for bend in ground[1:-1][np.abs(turns) > _STRAIGHT]}
    wide = mesh.triangles[mesh.angles.round(9) > _WIDEST_SECTOR]
    return bends.intersection(wide.tolist())


def spoke_tips(points: Floats, pairs: Ints, bend: int, shortest: float) -> Floats:
    """The far ends of short lines all round a point, between those that meet there; none if there is no room."""
    own = (pairs == bend).any(axis=1)
    rays = points[pairs[own].sum(axis=1) - bend] - points[bend]
    room = min(np.hypot(*rays.T).min(), lines.distance(points[[bend]], points[pairs[~own]])[0])
    if _SPOKE * room < shortest:
        return np.zeros((0, 2))
    angles = np.setdiff1d(lines.sectors(rays, _SECTOR), np.arctan2(rays[:, 1], rays[:, 0]))
    return np.asarray(points[bend] + _SPOKE * room * np.column_stack([np.cos(angles), np.sin(angles)]))
