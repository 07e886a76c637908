"""A mesh of triangles, and how they join.

Side k of a triangle runs from its corner k to the next. A side is numbered 3·triangle + k.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgeo.solver.mesh.lines import cross
from xlgeo.solver.outcome import Bools, Floats, Ints


@dataclass(frozen=True)
class Mesh:
    """The triangles are anticlockwise. `hubs` marks the points at which a fan of them meets."""

    points: Floats
    triangles: Ints
    hubs: Bools

    @cached_property
    def corners(self) -> Floats:
        return self.points[self.triangles]

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.corners.mean(axis=1))

    @cached_property
    def sides(self) -> Ints:
        """The two points of each side."""
        return np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=2).reshape(-1, 2)

    @cached_property
    def _runs(self) -> Floats:
        return np.asarray(self.points[self.sides[:, 1]] - self.points[self.sides[:, 0]])

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.hypot(*self._runs.T))

    @cached_property
    def normals(self) -> Floats:
        """Of each side, outward."""
        return np.asarray(self._runs[:, ::-1] * (1, -1) / self.lengths[:, None])

    @cached_property
    def areas(self) -> Floats:
        return cross(self._runs[::3], self._runs[1::3]) / 2

    @cached_property
    def angles(self) -> Floats:
        """At each corner, in radians, shaped (triangles, 3)."""
        leaving = self._runs.reshape(-1, 3, 2)
        back = -np.roll(leaving, 1, axis=1)
        return np.asarray(np.arctan2(cross(leaving, back), (leaving * back).sum(axis=2)))

    @cached_property
    def gradients(self) -> Floats:
        """Of each corner's barycentric coordinate, shaped (triangles, 3, 2)."""
        facing = np.roll((self.normals * self.lengths[:, None]).reshape(-1, 3, 2), -1, axis=1)
        return np.asarray(-facing / (2 * self.areas[:, None, None]))

    @cached_property
    def twins(self) -> Ints:
        """For each side, the neighbour's side that it touches; −1 on the outline."""
        own, reverse = self.sides @ (len(self.points), 1), self.sides @ (1, len(self.points))
        order = np.argsort(own)
        found = order[np.minimum(np.searchsorted(own, reverse, sorter=order), len(own) - 1)]
        return np.where(own[found] == reverse, found, -1)

    @cached_property
    def inner(self) -> Ints:
        """One of each pair of sides that touch."""
        return np.flatnonzero(self.twins > np.arange(len(self.twins)))

    def along(self, sides: Ints, shares: Floats) -> Floats:
        """The places at these shares of each side, shaped (sides, shares, 2)."""
        return np.asarray(self.points[self.sides[sides, :1]] + shares[:, None] * self._runs[sides, None])
