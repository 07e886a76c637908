"""Lines through a slope's stress field: the forces along any of them, and those that follow the planes of least Kt."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xlgeo.solver.mesh import lines
from xlgeo.solver.outcome import Floats, Ints
from xlgeo.solver.stress.point import weakest_planes
from xlgeo.solver.stress.slope_field import SlopeField

# A step's length over the size of its triangle, and the share of that where it would enter another soil.
_STRIDE, _AT_BOUNDARY = 0.5, 0.2
_MOST_STEPS = 600
_MOST_STARTS = 300
# The least distance between the ends of a line along x, over all the way that it goes along x.
_ONWARD = 0.7
_LEAN = 0.05
# Strength is read at this many places in a step, so that a thin layer counts for its own length.
_SAMPLES = 8
_VALLEYS, _ZOOMS, _ZOOM_STARTS = 4, 2, 12


def mohr(stress: Floats) -> tuple[Floats, Floats, Floats]:
    """The centre and radius of Mohr's circle, and the direction of σ1 in radians from +x."""
    sigma_x, sigma_y, tau = stress
    half = (sigma_x - sigma_y) / 2
    return (sigma_x + sigma_y) / 2, np.maximum(np.hypot(half, tau), 1e-12), np.arctan2(tau, half) / 2


def forces(field: SlopeField, starts: Floats, ends: Floats, stress: Floats) -> tuple[Floats, Floats]:
    """(σn·tan φ + c)·ds and |τn|·ds of straight pieces with this stress at their middles; σn is not below 0."""
    runs = ends - starts
    centre, radius, principal = mohr(stress)
    length, angle = np.hypot(*runs.T), 2 * (np.arctan2(runs[:, 1], runs[:, 0]) - principal)
    places = starts[:, None] + runs[:, None] * (np.arange(_SAMPLES)[:, None] + 0.5) / _SAMPLES
    tan_phi, c = (part.reshape(-1, _SAMPLES).mean(axis=1) for part in field.strength(places.reshape(-1, 2)))
    normal = np.maximum(centre - radius * np.cos(angle), 0)
    return (normal * tan_phi + c) * length, radius * np.abs(np.sin(angle)) * length


@dataclass(frozen=True)
class _Traced:
    """Lines that set off from the places `start` along the ground. `k` is infinite unless a line counts.

    `family` is +1 for the planes on which a mass slides toward +x, and −1 for the others.
    """

    start: Floats
    family: Floats
    k: Floats
    points: list[Floats]


class _Tracer:
    def __init__(self, field: SlopeField, min_depth: float) -> None:
        self._field, self._min_depth = field, min_depth
        self._ground = field.section.points(field.section.tops[0])
        self._faces = lines.chain(self._ground)
        self._along = np.append(0, np.cumsum(np.hypot(*np.diff(self._ground, axis=0).T)))
        self._strides = _STRIDE * np.sqrt(2 * field.mesh.areas)

    def first_starts(self) -> Floats:
        """Places on the mesh's sides along the ground, which are closest where the stress changes fastest."""
        places = self._field.mesh.along(self._field.ground.surface, np.array([1, 3, 5]) / 6).reshape(-1, 2)
        starts = np.sort(self.on_ground(places))
        return starts[:: len(starts) // _MOST_STARTS + 1]

    def _heading(self, points: Floats, near: Ints, family: Floats, before: Floats) -> tuple[Floats, Floats, Ints]:
        """The way on along the plane of least Kt, the stress, and the triangle."""
        triangles = self._field.locate(points, near)
        centre, radius, principal = mohr(stress := self._field.stress(points, triangles))
        turn = weakest_planes(centre, radius, *self._field.strength(points))[1]
        angle = principal + family * (np.pi / 2 - turn)
        way = np.column_stack([np.cos(angle), np.sin(angle)])
        return np.where((way * before).sum(axis=1, keepdims=True) < 0, -way, way), stress, triangles

    def _way_out(self, inside: Floats, outside: Floats) -> Floats:
        """Where each step leaves the region, by bisection."""
        for _ in range(24):
            within = self._field.region.holds(middle := (inside + outside) / 2)[:, None]
            inside, outside = np.where(within, middle, inside), np.where(within, outside, middle)
        return inside

    def on_ground(self, points: Floats) -> Floats:
        """The distance along the ground to the place that is nearest to each point."""
        gaps, shares = lines.nearest(points, self._faces)
        face = gaps.argmin(axis=1)
        return np.asarray(self._along[face] + shares[np.arange(len(face)), face] * np.diff(self._along)[face])

    def place(self, along: Floats) -> Floats:
        return np.column_stack([np.interp(along, self._along, axis) for axis in self._ground.T])

    def trace(self, start: Floats, family: Floats) -> _Traced:
        """All the lines at once, by the midpoint rule, until each leaves the region."""
        field, region, count = self._field, self._field.region, len(start)
        runs = np.diff(self._ground, axis=0)[np.searchsorted(self._along, start) - 1]
        way = runs[:, ::-1] * (1, -1) / np.hypot(*runs.T)[:, None]
        here = self.place(start) + 2 * region.tolerance * way
        line, near, steps = np.arange(count), field.locate(here), []
        for _ in range(_MOST_STEPS):
            way, _, near = self._heading(here, near, family[line], way)
            stride = self._strides[near, None]
            if len(field.section.tops) > 1:
                crossing = field.layer(here) != field.layer(here + stride * way)
                stride[crossing] *= _AT_BOUNDARY
            middle = here + stride / 2 * way
            middle = np.where(region.holds(middle)[:, None], middle, here)
            way, stress, near = self._heading(middle, near, family[line], way)
            going = region.holds(ahead := here + stride * way)
            steps.append((line, here, ahead, stress.T, ~going))
            line, here, way, near = line[going], ahead[going], way[going], near[going]
            if not len(line):
                break
        line, tails, heads, stress, last = (np.concatenate(part) for part in zip(*steps, strict=True))
        heads[last] = self._way_out(tails[last], heads[last])
        closed = np.zeros(count, bool)
        closed[line[last]] = lines.distance(heads[last], self._faces) < 10 * region.tolerance
        kept = np.flatnonzero(closed[line])
        kept = kept[np.argsort(line[kept], kind="stable")]
        line, tails, heads, stress = line[kept], tails[kept], heads[kept], stress[kept]
        strength, shear = (np.bincount(line, part, count) for part in forces(field, tails, heads, stress.T))
        depth = np.zeros(count)
        np.maximum.at(depth, line, lines.distance(tails, self._faces))
        # Where soil is torn, all planes are alike, and a line may double back. It then bounds no mass.
        run = heads[:, 0] - tails[:, 0]
        onward = np.abs(np.bincount(line, run, count)) > _ONWARD * np.bincount(line, np.abs(run), count)
        k = np.where((depth >= self._min_depth) & onward, strength / np.maximum(shear, 1e-300), np.inf)
        bounds = np.searchsorted(line, np.arange(count + 1))
        points = [np.concatenate([tails[a:b][:1], heads[a:b]]) for a, b in pairwise(bounds)]
        # Rounding must not choose between lines.
        return _Traced(start, family, k.astype(np.float32), points)


def _closer(found: _Traced) -> tuple[Floats, Floats]:
    """More starts, and their families, on both sides of the lines that are weaker than their neighbours."""
    order = np.lexsort((found.start, found.family))
    start, family, k = (np.pad(part[order], 1, mode="edge") for part in (found.start, found.family, found.k))
    valleys = 1 + np.flatnonzero(np.isfinite(k[1:-1]) & (k[1:-1] <= k[:-2]) & (k[1:-1] <= k[2:]))
    best = valleys[np.argsort(k[valleys], kind="stable")[:_VALLEYS]]
    pairs = [(index, index + side) for index in best for side in (-1, 1) if family[index + side] == family[index]]
    own, other = np.array(pairs).T
    starts = np.linspace(start[own], start[other], _ZOOM_STARTS + 1, endpoint=False, axis=1)[:, 1:]
    return starts.ravel(), np.repeat(family[own], _ZOOM_STARTS)


def _unhooked(field: SlopeField, points: Floats, way: float) -> Floats:
    """Just under the crest the planes often lean backward. The line rises all but vertically through that overhang."""
    if not (rearmost := int((way * points[:, 0]).argmin())):
        return points
    x = points[rearmost, :1] - way * _LEAN * abs(points[0, 1] - points[rearmost, 1])
    return np.concatenate([np.column_stack([x, field.section.ground_level(x)]), points[rearmost:]])


def weakest_line(field: SlopeField, min_depth: float) -> Floats | None:
    """Of the lines along the planes of least Kt that run from ground to ground, the one of least factor.

    Its points are in the order of sliding. A line that stays within `min_depth` of the ground does not count.
    """
    tracer = _Tracer(field, min_depth)
    starts = tracer.first_starts()
    found = tracer.trace(np.tile(starts, 2), np.repeat([1.0, -1.0], len(starts)))
    if not np.isfinite(found.k).any():
        return None
    for _ in range(_ZOOMS):
        more = tracer.trace(*_closer(found))
        start, family, k = (np.append(getattr(found, name), getattr(more, name)) for name in ("start", "family", "k"))
        found = _Traced(start, family, k, found.points + more.points)
    points = found.points[best := int(found.k.argmin())]
    points[[0, -1]] = tracer.place(tracer.on_ground(points[[0, -1]]))
    way = float(found.family[best])
    return _unhooked(field, points if (points[-1, 0] - points[0, 0]) * way > 0 else points[::-1], way)
