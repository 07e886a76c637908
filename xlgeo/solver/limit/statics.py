"""Equilibrium as linear equations on stress points, the form that both bounds take.

The unknowns are σx, σy and τ at each point in turn. The stress σ presses on a plane with the normal n by σ·n.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from xlgeo.solver.limit.problem import MeshedGround, Spots
from xlgeo.solver.outcome import Bools, Floats, Ints

if TYPE_CHECKING:
    from scipy.sparse import csr_array


def pressing(normals: Floats) -> Floats:
    """The weights of σx, σy and τ in the x and y parts of σ·n, shaped (..., 2, 3)."""
    nx, ny, zero = normals[..., 0], normals[..., 1], np.zeros(normals.shape[:-1])
    return np.stack([np.stack([nx, zero, ny], axis=-1), np.stack([zero, ny, nx], axis=-1)], axis=-2)


class Equations:
    """Rows that are built a block at a time: Σ weight·stress + load·λ = value."""

    def __init__(self) -> None:
        self.count = 0
        self._terms: list[list[Floats | Ints]] = [[np.zeros(0, int), np.zeros(0, int), np.zeros(0)]]
        self._values: list[Floats] = [np.zeros(0)]
        self._loads: list[Floats] = [np.zeros(0)]

    def new(self, values: Floats, loads: Floats | float = 0.0) -> Ints:
        """A row for each of the values; returns their numbers in the same shape."""
        self._values.append(values.ravel())
        self._loads.append(np.broadcast_to(loads, values.shape).ravel())
        self.count += values.size
        return np.arange(self.count - values.size, self.count).reshape(values.shape)

    def add(self, rows: Ints, points: Ints, weights: Floats | tuple[int, int, int]) -> None:
        """Add terms. The last axis of `weights` is σx, σy, τ; the rest broadcasts with `rows` and `points`."""
        terms = np.broadcast_arrays(rows[..., None], 3 * points[..., None] + np.arange(3), weights)
        self._terms.append([term[terms[2] != 0] for term in terms])

    def matrix(self, points: int) -> "csr_array":
        from scipy.sparse import csr_array

        rows, columns, weights = map(np.concatenate, zip(*self._terms, strict=True))
        return csr_array((weights, (rows, columns)), shape=(self.count, 3 * points))

    @property
    def values(self) -> Floats:
        return np.concatenate(self._values)

    @property
    def loads(self) -> Floats:
        return np.concatenate(self._loads)


@dataclass(frozen=True)
class Statics:
    """The rows of `limits` are inequalities, with ≥. The first points are the triangles' control points.

    An `idle` point carries only its pore pressure, and is no unknown.
    """

    equations: Equations
    limits: Equations
    spots: Spots
    idle: Bools


class Builder:
    """The stress points of one bound as they are added, with the rows on them."""

    def __init__(self, ground: MeshedGround) -> None:
        self.ground, self.equations, self.limits = ground, Equations(), Equations()
        self._spots: list[Spots] = []

    @property
    def spots(self) -> Spots:
        return Spots(*(np.concatenate([vars(part)[name] for part in self._spots]) for name in vars(self._spots[0])))

    def points(self, triangles: Ints, places: Floats) -> Ints:
        """New stress points in the soil of these triangles; returns their numbers, shaped (triangles, places)."""
        first = sum(len(part.u) for part in self._spots)
        self._spots.append(self.ground.spots(triangles, places))
        return first + np.arange(len(self._spots[-1].u)).reshape(places.shape[:2])

    def _on_planes(self, sides: Ints) -> tuple[Floats, Floats]:
        """The weights in the normal stress and in the shear on each side."""
        normals = self.ground.mesh.normals[sides, None]
        weights = pressing(normals)
        normal, shear = (np.einsum("spi,spij->spj", way, weights) for way in (normals, normals[..., ::-1] * (-1, 1)))
        return normal, shear

    def smooth(self, sides: Ints, points: Ints) -> None:
        self.equations.add(self.equations.new(np.zeros(points.shape)), points, self._on_planes(sides)[1])

    def body(self, points: Ints, places: Floats) -> None:
        """The body's balance in each of its modes, and its contact: σn′ ≥ 0 and |τ| ≤ σn′·tan δ.

        `points` lie along the face's sides, and each carries an equal part of its side, centred at `places`.
        """
        ground, body = self.ground, self.ground.problem.body
        assert body
        sides, mesh = ground.face, ground.mesh
        forces = -pressing(mesh.normals[sides]) * (mesh.lengths[sides] / points.shape[1])[:, None, None]
        rows = self.equations.new(np.zeros(len(body.modes)), -body.loads)
        self.equations.add(rows[:, None, None], points, np.einsum("mspi,sij->mspj", body.velocities(places), forces))
        (normal, shear), u = self._on_planes(sides), self.spots.u[points]
        friction = np.full(len(sides), np.inf) if body.friction is None else body.friction[ground.soil[sides // 3]]
        self.smooth(sides[friction == 0], points[friction == 0])
        # Limited friction, and a soil with no cohesion, already rule out tension.
        partial = (friction > 0) & np.isfinite(friction)
        sticky = ~partial & (self.spots.c[points] > 0).any(axis=1)
        self.limits.add(self.limits.new(u[sticky]), points[sticky], normal[sticky])
        for way in (1, -1):
            weights = normal[partial] + way * shear[partial] / friction[partial, None, None]
            self.limits.add(self.limits.new(u[partial]), points[partial], weights)
