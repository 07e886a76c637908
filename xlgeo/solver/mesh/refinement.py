"""Refining a mesh where the two bounds disagree."""

import numpy as np

from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.outcome import Bools, Floats, Ints


def worst(shares: Floats, part: float) -> Bools:
    """The fewest triangles that hold this part of the sum. Those that only rounding tells apart go together."""
    ranked = np.sort(shares)[::-1]
    return np.asarray(shares >= 0.999 * ranked[np.searchsorted(ranked.cumsum(), part * ranked.sum())])


def refined(mesh: Mesh, marked: Bools) -> Mesh:
    """Halve all three sides of the marked triangles.

    A triangle is always cut across its longest side first, which keeps slivers away; in a fan across its far side,
    which narrows the sectors. That side is then halved for its neighbour too, and so on.
    """
    count, twins = len(mesh.triangles), mesh.twins
    far = np.roll(mesh.hubs[mesh.triangles], 1, axis=1)
    # Equal sides are told apart by their place, not by rounding.
    first = (mesh.lengths.reshape(-1, 3) * (1, 1 + 1e-6, 1 + 2e-6) * np.where(far, 1e9, 1)).argmax(axis=1)
    leading, halved = 3 * np.arange(count) + first, np.repeat(marked, 3)
    while True:
        before = halved.sum()
        halved[twins[halved & (twins >= 0)]] = True
        halved[leading[halved.reshape(-1, 3).any(axis=1)]] = True
        if halved.sum() == before:
            break
    own = np.flatnonzero(halved & (twins < np.arange(len(twins))))
    middles = np.full(len(twins) + 1, -1)
    middles[twins[own]] = middles[own] = len(mesh.points) + np.arange(len(own))

    def cut(triangles: Ints, middle: Ints) -> tuple[Ints, Ints, Ints]:
        """Across side 0 where it has a middle: the whole triangles, and the halves with the old sides 2 and 1 first."""
        (a, b, c), m = triangles[middle >= 0].T, middle[middle >= 0]
        return triangles[middle < 0], np.column_stack([c, a, m]), np.column_stack([b, c, m])

    turned = np.arange(count)[:, None], (first[:, None] + np.arange(3)) % 3
    middle = middles[:-1].reshape(-1, 3)[turned]
    whole, left, right = cut(mesh.triangles[turned], middle[:, 0])
    middle = middle[middle[:, 0] >= 0]
    triangles = np.concatenate([whole, *cut(left, middle[:, 2]), *cut(right, middle[:, 1])])
    points = np.concatenate([mesh.points, mesh.points[mesh.sides[own]].mean(axis=1)])
    return Mesh(points, triangles, np.append(mesh.hubs, np.zeros(len(own), bool)))
