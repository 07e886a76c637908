"""A Delaunay triangulation that keeps given edges, by flipping those that cross them (Sloan 1993)."""

from collections import deque

import numpy as np

from xlgeo.solver.mesh.lines import cross
from xlgeo.solver.outcome import Floats, Ints, Refusal

Edge = tuple[int, int]
_MOST_FLIPS = 20_000


class _Triangles:
    """`apex` takes each side of an anticlockwise triangle, as a pair of points, to the third point."""

    def __init__(self, points: Floats, triangles: Ints) -> None:
        self.points, self._xy = points, points.tolist()
        self.apex: dict[Edge, int] = {}
        for a, b, c in triangles.tolist():
            self._add(*((a, b, c) if self._turn(a, b, c) > 0 else (a, c, b)))

    def _add(self, a: int, b: int, c: int) -> None:
        self.apex |= {(a, b): c, (b, c): a, (c, a): b}

    def _turn(self, a: int, b: int, c: int) -> float:
        """The sine of the angle at a, from b to c."""
        first, second = (complex(*self._xy[end]) - complex(*self._xy[a]) for end in (b, c))
        return (second / first).imag * abs(first) / abs(second)

    def _crosses(self, edge: Edge, other: Edge) -> bool:
        if set(edge) & set(other):
            return False
        sides = [[self._turn(*line, end) for end in ends] for line, ends in ((edge, other), (other, edge))]
        return all(min(turns) < -1e-11 and max(turns) > 1e-11 for turns in sides)

    def _flip(self, a: int, b: int) -> Edge:
        c, d = self.apex.pop((a, b)), self.apex.pop((b, a))
        self._add(c, a, d)
        self._add(d, b, c)
        return c, d

    def _is_delaunay(self, a: int, b: int) -> bool:
        """Whether the angles that face an edge add up to no more than half a turn."""
        a_, b_, c_, d_ = (complex(*self._xy[point]) for point in (a, b, self.apex[a, b], self.apex[b, a]))
        both = (b_ - c_) / (a_ - c_) * (a_ - d_) / (b_ - d_)
        return both.imag >= -1e-9 * abs(both)

    def insert(self, wanted: Edge, kept: set[Edge]) -> None:
        edges = np.array([edge for edge in self.apex if edge[0] < edge[1]])
        start, end = self.points[list(wanted)]
        sides = cross(end - start, self.points[edges] - start)
        near = ((a, b) for a, b in edges[sides[:, 0] * sides[:, 1] < 0].tolist())
        crossing = deque(edge for edge in near if self._crosses(edge, wanted))
        fresh: list[Edge] = []
        for _ in range(_MOST_FLIPS):
            if not crossing:
                break
            a, b = crossing.popleft()
            if self._crosses((a, b), (self.apex[a, b], self.apex[b, a])):
                edge = self._flip(a, b)
                (crossing if self._crosses(edge, wanted) else fresh).append(edge)
            else:
                crossing.append((a, b))
        if wanted not in self.apex:
            raise Refusal("mesh_failed")
        for _ in range(len(fresh)):
            for index, (a, b) in enumerate(fresh):
                if (min(a, b), max(a, b)) not in kept and not self._is_delaunay(a, b):
                    fresh[index] = self._flip(a, b)


def triangulate(points: Floats, edges: Ints) -> Ints:
    """Anticlockwise triangles that have all the edges among their sides, and fill at least what these enclose."""
    from scipy.spatial import Delaunay

    # Far corners keep the points off the hull, where those in line would make triangles of no area.
    frame = points.mean(axis=0) + np.ptp(points, axis=0).max() * np.array([[-3, -2], [2, -3], [3, 2], [-2, 3]])
    framed = np.concatenate([points, frame])
    delaunay = Delaunay(framed)
    if len(delaunay.coplanar):
        raise Refusal("mesh_failed")
    found = _Triangles(framed, delaunay.simplices)
    kept = {(min(a, b), max(a, b)) for a, b in edges.tolist()}
    for edge in sorted(kept):
        if edge not in found.apex:
            found.insert(edge, kept)
    return np.array(sorted((a, b, c) for (a, b), c in found.apex.items() if a < min(b, c) and max(b, c) < len(points)))
