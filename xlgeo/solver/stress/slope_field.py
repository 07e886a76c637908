"""The elastic stress in a cross-section, by six-node triangles in plane strain.

The base is fixed and the sides are on rollers. All soils are equally stiff. It is the soil's skeleton that is elastic:
σ = σ′ + u, so that level ground has σ′x = ξ0·σ′y, and a slope under still water is the same slope with its buoyant
weight. Stresses are effective, positive in compression, and in the section's local coordinates, with y up.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section, sections
from xlgeo.solver.ground.state import ground_of
from xlgeo.solver.limit.problem import MeshedGround, Problem
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.mesher import Region, first_mesh, surroundings
from xlgeo.solver.mesh.refinement import refined
from xlgeo.solver.outcome import Floats, Ints, Refusal

_MOST_CORNERS, _MOST_ON_FACES = 10, 40
# More vertical lines than this would fill the mesh with slivers.
_MOST_UPRIGHTS = 30
# A triangle's size at a corner, over the shorter face that meets there; on a face, over the section's height.
_AT_CORNER, _ON_FACE = 0.008, 0.07
# What a triangle's size gains for each metre from those.
_GRADING = 0.22
_LONGEST_WALK = 40
_INSIDE = -1e-7


def scale_of(section: Section) -> float:
    """The height of the ground or, where it is all but level, the width of its loads."""
    widest = max((load.x2 - load.x1 for load in section.model.loads), default=0.0)
    return max(section.height, min(widest, section.width / 10)) or section.width / 10


def _foci(region: Region, scale: float) -> Floats:
    """Rows of x, y and the size wanted there: at the main corners, at the edges of loads, and along the faces."""
    section = region.section
    ground = section.points(section.tops[0])
    runs = np.diff(ground, axis=0)
    lengths = np.hypot(*runs.T)
    turns = np.diff(np.arctan2(runs[:, 1], runs[:, 0]))
    reach = np.minimum(np.minimum(lengths[:-1], lengths[1:]), scale)
    # Stress is singular only in a hollow.
    sizes = _AT_CORNER * reach * np.where(turns > 0, 1, 4) / np.clip(2 * np.abs(turns), 0.05, 1)
    main = np.argsort(-(np.abs(turns) * reach).round(6), kind="stable")[:_MOST_CORNERS]
    found = [np.column_stack([ground[1:-1], sizes])[main]]
    for load in section.model.loads[:_MOST_CORNERS]:
        x = np.array([section.local_x(load.x1), section.local_x(load.x2)])
        size = 4 * _AT_CORNER * min(load.x2 - load.x1 or scale / 4, scale)
        found.append(np.column_stack([x, section.ground_level(x), [size, size]]))
    # Evenly spaced in height, so that a gentle face has larger triangles than a steep one.
    climbed = np.append(0, np.cumsum(np.abs(runs[:, 1]) + 1e-9 * lengths))
    count = min(math.ceil(climbed[-1] / (_ON_FACE * scale) - 0.01), _MOST_ON_FACES)
    levels = (np.arange(count) + 0.5) / max(count, 1) * climbed[-1]
    size = max(_ON_FACE * scale, climbed[-1] / _MOST_ON_FACES)
    found.append(np.column_stack([*(np.interp(levels, climbed, axis) for axis in ground.T), np.full(count, size)]))
    foci = np.concatenate([*found, [(section.width / 2, 0, section.width)]])
    foci[:, 2] = np.maximum(foci[:, 2], max(1e-3 * scale, 100 * region.tolerance))
    return foci


def _mesh(region: Region, scale: float, halvings: int) -> Mesh:
    foci = _foci(region, scale)
    mesh = first_mesh(region, [], foci * (1, 1, 2))
    # Where the ground lies on the base, its points belong to no triangle.
    used, triangles = np.unique(mesh.triangles, return_inverse=True)
    mesh = Mesh(mesh.points[used], triangles.reshape(-1, 3), mesh.hubs[used])
    while True:
        away = np.hypot(*(mesh.centres[:, None] - foci[:, :2]).T).T
        large = mesh.lengths.reshape(-1, 3).max(axis=1) > 1.7 * (foci[:, 2] + _GRADING * away).min(axis=1)
        if not large.any():
            break
        mesh = refined(mesh, large)
    for _ in range(halvings):
        mesh = refined(mesh, np.ones(len(mesh.triangles), bool))
    return mesh


def _forces(ground: MeshedGround, basis: Any, side_nodes: Ints) -> Floats:
    """At each node, along x and y: weight, pore pressure as ∫u·div v, and what presses on the surface."""
    from skfem import LinearForm

    mesh, section = ground.mesh, ground.section
    places = np.moveaxis(np.asarray(basis.global_coordinates()), 0, 2)
    u = ground.spots(np.arange(len(places)), places).u.reshape(places.shape[:2])
    forces = np.column_stack(
        [
            LinearForm(lambda v, _, axis=axis: ground.gravity[:, axis, None] * v + u * v.grad[axis]).assemble(basis)
            for axis in (0, 1)
        ]
    )
    # Simpson's rule is exact for a linear pressure.
    weights = mesh.lengths[ground.surface, None, None] * np.array([1, 4, 1])[:, None] / 6
    np.add.at(forces, side_nodes[ground.surface], weights * ground.surface_tractions(np.array([0, 0.5, 1])))
    top = np.unique(mesh.sides[ground.surface])
    for x, down, along in section.line_loads:
        place = x, max(section.ground_level(x + np.array([-1, 1]) * section.tolerance))
        forces[top[np.hypot(*(mesh.points[top] - place).T).argmin()]] += along, -down
    return forces


def _corner_stresses(ground: MeshedGround, nu: float) -> Floats:
    """σx, σy and τxy at the corners of each triangle, shaped (triangles, corners, 3). The shear modulus is 1."""
    from scipy.sparse import bmat
    from scipy.sparse.linalg import splu
    from skfem import Basis, BilinearForm, ElementTriP2, MeshTri

    mesh, lame = ground.mesh, 2 * nu / (1 - 2 * nu)
    triangles = MeshTri(mesh.points.T.copy(), mesh.triangles.T.copy(), sort_t=False)
    basis = Basis(triangles, ElementTriP2(), intorder=2)
    side_nodes = np.column_stack([mesh.sides[:, 0], basis.element_dofs[3:].T.ravel(), mesh.sides[:, 1]])
    xx, yy, xy = (
        BilinearForm(lambda u, v, _, i=i, j=j: u.grad[i] * v.grad[j]).assemble(basis)
        for i, j in ((0, 0), (1, 1), (0, 1))
    )
    coupling = xy + lame * xy.T
    stiffness: Any = bmat([[(2 + lame) * xx + yy, coupling], [coupling.T, (2 + lame) * yy + xx]], format="csr")
    free = np.ones((2, basis.N), bool)
    free[:, side_nodes[ground.bottom]] = free[0, side_nodes[np.append(ground.left, ground.right)]] = False
    symmetric: Any = {"SymmetricMode": True}
    factor = splu(stiffness[free.ravel()][:, free.ravel()].tocsc(), "MMD_AT_PLUS_A", 0, options=symmetric)
    moves = np.zeros(free.shape)
    moves[free] = factor.solve(_forces(ground, basis, side_nodes).T[free])
    corners = Basis(triangles, ElementTriP2(), quadrature=(np.array([[0.0, 1, 0], [0, 0, 1]]), np.ones(3) / 6))
    (exx, uy), (vx, eyy) = (corners.interpolate(move).grad for move in moves)
    volume = lame * (exx + eyy)
    return -np.stack([volume + 2 * exx, volume + 2 * eyy, uy + vx], axis=2)


def _smoothed(ground: MeshedGround, stresses: Floats) -> Floats:
    """The mean of the triangles around each point. Where pore pressure jumps, each side keeps its own stress."""
    mesh = ground.mesh
    waters = [(soil.water, soil.ru) for soil in ground.section.model.soils]
    kinds = np.array([waters.index(water) for water in waters])
    groups = (mesh.triangles + len(mesh.points) * kinds[ground.soil, None]).ravel()
    # A sliver's stress is the least sure.
    weights = np.repeat(mesh.areas / mesh.lengths.reshape(-1, 3).max(axis=1) ** 2, 3)
    sums = np.column_stack([np.bincount(groups, weights * part) for part in stresses.reshape(-1, 3).T])
    return np.asarray(sums[groups] / np.bincount(groups, weights)[groups, None]).reshape(-1, 3, 3)


class SlopeField:
    """The stress and the strength at any points of a region. Points are rows of x and y."""

    def __init__(self, region: Region, scale: float, xi0: float, halvings: int) -> None:
        from scipy.spatial import KDTree

        self.region, self.section, self.scale = region, region.section, scale
        self.nu = min(xi0 / (1 + xi0), 0.49)
        self.mesh = _mesh(region, scale, halvings)
        self.ground = MeshedGround(Problem(region, 1.0), self.mesh)
        self._stresses = _smoothed(self.ground, _corner_stresses(self.ground, self.nu))
        self._tree = KDTree(self.mesh.centres)

    def _shares(self, points: Floats, triangles: Ints) -> Floats:
        offsets = points - self.mesh.centres[triangles]
        return np.asarray(1 / 3 + np.einsum("tki,ti->tk", self.mesh.gradients[triangles], offsets))

    def locate(self, points: Floats, near: Ints | None = None) -> Ints:
        """The triangle of each point, found by walking from one that is `near` it."""
        found = np.array(self._tree.query(points)[1] if near is None else near)
        walking, lost = np.arange(len(points)), []
        for _ in range(_LONGEST_WALK):
            shares = self._shares(points[walking], found[walking])
            outside = shares.min(axis=1) < _INSIDE
            if not len(walking := walking[outside]):
                break
            # The side that faces a corner is the next one after it.
            beyond = self.mesh.twins.reshape(-1, 3)[found[walking]][:, [1, 2, 0]]
            shares = np.where(beyond < 0, np.inf, shares[outside])
            stuck = shares.min(axis=1) >= _INSIDE
            lost += walking[stuck].tolist()
            found[walking[~stuck]] = beyond[np.arange(len(walking)), shares.argmin(axis=1)][~stuck] // 3
            walking = walking[~stuck]
        for index in (*lost, *walking):
            found[index] = self._shares(points[index], np.arange(len(self._stresses))).min(axis=1).argmax()
        return found

    def stress(self, points: Floats, triangles: Ints | None = None) -> Floats:
        """σx, σy and τxy, along the first axis."""
        triangles = self.locate(points) if triangles is None else triangles
        return np.asarray(np.einsum("tk,tks->st", self._shares(points, triangles), self._stresses[triangles]))

    def strength(self, points: Floats) -> tuple[Floats, Floats]:
        """tan φ and c."""
        state = ground_of(self.section).state_at(points[:, 0], points[:, 1])
        return state.tan_phi, state.c

    def layer(self, points: Floats) -> Ints:
        return ground_of(self.section).layer_at(self.section.places(points[:, 0], points[:, 1]))

    def in_user_terms(self, points: Floats) -> Floats:
        return np.column_stack([self.section.user_x(points[:, 0]), points[:, 1] + self.section.y0])


@lru_cache(maxsize=8)
def slope_field(model: Model, base: float | None, xi0: float, reach: float, halvings: int) -> SlopeField:
    """With no `base`, the ground runs well past the depth `reach`. `halvings` makes the mesh finer."""
    if base is not None and base > (lowest := min(y for _, y in model.ground)):
        raise Refusal("base_above_ground", found=base, limit=lowest)
    # A section and its mirror image get the same mesh.
    facing = max(sections(model), key=lambda way: (way.ground[:, ::-1].round(6).tolist(), way.breaks.round(6).tolist()))
    scale = scale_of(facing)
    region = surroundings(model, base, max(scale, reach), facing.sign)
    return SlopeField(replace(region, uprights=len(facing.breaks) <= _MOST_UPRIGHTS), scale, xi0, halvings)
