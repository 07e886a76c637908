"""The first mesh of a cross-section: graded points, with every boundary kept and a fan at each singular point.

Within a triangle there is one soil and one unit weight, and the cohesion and the pore pressure are linear.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section
from xlgeo.solver.mesh import lines, locking
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.triangulation import triangulate
from xlgeo.solver.outcome import Bools, Floats, Ints, Point, Refusal

MAX_FIRST_LINES = 3000
_SECTOR = math.pi / 6
INNER_RING = 0.35
# A triangle's size over its distance from the nearest focus.
_GRADING = 0.65
# In tolerances of the region: the spokes of a smaller ring would be taken for one another.
_LEAST_RING = 10
# Likewise: the triangulation may not tell the ends of a shorter line apart.
_SHORTEST = 3


@dataclass(frozen=True)
class Fan:
    """Triangles that meet at one point, so that stress and velocity can take many values there."""

    centre: Point
    radius: float
    rings: int = 1


@dataclass(frozen=True)
class Region:
    """A section's ground down to the level `bottom`, in its local coordinates.

    Without `uprights` the mesh has no vertical line at each bend of the pore pressure, which is then not quite linear.
    """

    section: Section
    bottom: float
    uprights: bool = True

    @property
    def tolerance(self) -> float:
        return 2e-7 * (self.section.width + self.section.height - self.bottom)

    def holds(self, points: Floats, margin: float = 0.0) -> Bools:
        x, y = points.T
        ground = np.maximum(self.section.ground_level(x - margin), self.section.ground_level(x + margin))
        return np.asarray(
            (x > -margin) & (x < self.section.width + margin) & (y > self.bottom - margin) & (y < ground + margin)
        )

    def _lines(self) -> Floats:
        section = self.section
        outline = np.concatenate([section.ground, [(section.width, self.bottom), (0, self.bottom)], section.ground[:1]])
        found = [lines.chain(outline), *(lines.chain(section.points(top)) for top in section.tops[1:])]
        # Loads begin and end at breaks, and the pore pressure bends under them or under the water line's kinks.
        has_ru = any(soil.ru for soil in section.model.soils)
        bends = section.breaks if has_ru else np.zeros(0)
        for water in map(section.points, section.water_lines):
            found.append(lines.chain(water))
            bends = np.union1d(bends, water[:, 0])
        # Either side of a step, and so near it that on a slope both levels are one point of the mesh.
        sides = (bends - 1e-3 * self.tolerance, bends + 1e-3 * self.tolerance)
        top = np.maximum(*(section.ground_level(side) for side in sides))
        if section.water_lines and not has_ru:
            wet = [line.at(section.interval(side), bends) for line in section.water_lines for side in sides]
            top = np.minimum(top, np.max(wet, axis=0))
        if self.uprights:
            found.append(np.column_stack([bends, 0 * bends + self.bottom, bends, top]).reshape(-1, 2, 2))
        found.append(lines.chain(section.ground_at_breaks()))
        return np.concatenate([*found, self._gain_lines()])

    def _gain_lines(self) -> Floats:
        """Where a growing cohesion bends: along the level that it grows from, or under the kinks of its soil's top."""
        section, found = self.section, []
        for soil, top in zip(section.model.layers, section.tops, strict=True):
            if soil.straight.c_gain and soil.c_level is not None:
                found.append((0.0, soil.c_level - section.y0, section.width, soil.c_level - section.y0))
            elif soil.straight.c_gain:
                found += [(x, self.bottom, x, y) for x, y in section.points(top)[1:-1] if y > self.bottom]
        return np.reshape(found, (-1, 2, 2))

    def pieces(self, more: Floats) -> tuple[Floats, Ints]:
        """The region's own lines and these others, cut at one another and at its outline."""
        if len(segments := np.concatenate([self._lines(), more])) > 2 * MAX_FIRST_LINES:
            raise Refusal("too_intricate_to_mesh", limit=MAX_FIRST_LINES)
        points, pairs = lines.node(segments, self.tolerance)
        pairs = pairs[self.holds(points[pairs].mean(axis=1), 3 * self.tolerance)]
        if len(pairs) > MAX_FIRST_LINES:
            raise Refusal("too_intricate_to_mesh", limit=MAX_FIRST_LINES)
        used, pairs = np.unique(pairs, return_inverse=True)
        return points[used], pairs.reshape(-1, 2)


def surroundings(model: Model, base: float | None, depth: float, sign: int, deeper: int = 1) -> Region:
    """The section with its ground run on level, far enough for a slide this deep and past every load and boundary.

    With no base, `deeper` multiplies the depth that is taken below the section's lowest line.
    """
    (first, left), (last, right) = model.ground[0], model.ground[-1]
    levels = [y for _, y in model.ground]
    size = max(max(levels) - min(levels), depth)
    if base is None:
        lines = (*model.tops, *(line for line in model.water_lines if len(line) > 1))
        levels_of_gain = (soil.c_level for soil in model.soils if soil.straight.c_gain and soil.c_level is not None)
        lowest = min(*levels, *levels_of_gain, *(y for line in lines for _, y in line or ()))
        base = lowest - deeper * size * (2 if model.layers[-1].straight.phi > 10 else 6)
    room, edges = 2 * (max(levels) - base), [x for load in model.loads for x in (load.x1, load.x2)]
    edges += [x for line in (*model.tops, *model.water_lines) if len(line) > 1 for x, _ in line]
    ground = ((min(first, *edges, math.inf) - room, left), *model.ground, (max(last, *edges, -math.inf) + room, right))
    section = Section(replace(model, ground=ground), sign)
    return Region(section, base - section.y0)


def _rays(fan: Fan, segments: Floats, tolerance: float) -> tuple[Floats, float]:
    """The lines that meet at the fan's centre, as vectors from it, and the distance to the nearest other line."""
    centre = np.array(fan.centre)
    gap = lines.nearest(centre[None], segments)[0][0]
    own = (segments[gap <= 3 * tolerance] - centre).reshape(-1, 2)
    return own[np.hypot(*own.T) > 3 * tolerance], gap[gap > 3 * tolerance].min()


def _fitted(fan: Fan, segments: Floats, others: Sequence[Fan], tolerance: float) -> Fan:
    """The fan shrunk to keep clear of other lines and fans, without the rings that are then too small to mesh."""
    rays, room = _rays(fan, segments, tolerance)
    apart = [math.dist(fan.centre, other.centre) for other in others if other is not fan]
    radius = min(fan.radius, 0.7 * room, 0.7 * np.hypot(*rays.T).min(), 0.4 * min(apart, default=math.inf))
    radii = radius * INNER_RING ** np.arange(fan.rings)
    return Fan(fan.centre, radius, int((radii >= _LEAST_RING * tolerance).sum()))


def _spokes(fan: Fan, segments: Floats, tolerance: float) -> Floats:
    angles = lines.sectors(_rays(fan, segments, tolerance)[0], _SECTOR)
    radii = np.append(fan.radius * INNER_RING ** np.arange(fan.rings), 0)
    spokes = [fan.centre + radii[:, None] * (math.cos(angle), math.sin(angle)) for angle in angles]
    return np.concatenate([lines.chain(spoke) for spoke in spokes])


class _Sizes:
    """The size wanted of a triangle: that of the nearest focus, or a share of the distance to it."""

    def __init__(self, foci: Floats, fans: Sequence[Fan]) -> None:
        self._fans = np.array([(*fan.centre, fan.radius) for fan in fans]).reshape(-1, 3)
        self._foci = np.concatenate([foci, self._fans * (1, 1, _GRADING)])

    def at(self, points: Floats) -> Floats:
        away = np.linalg.norm(points[:, None] - self._foci[:, :2], axis=2)
        return np.asarray(np.maximum(self._foci[:, 2], _GRADING * away).min(axis=1))

    def in_fan(self, points: Floats, reach: float = 1.0) -> Bools:
        return np.asarray(
            (np.linalg.norm(points[:, None] - self._fans[:, :2], axis=2) < reach * self._fans[:, 2]).any(axis=1)
        )


def _divided(points: Floats, pairs: Ints, sizes: _Sizes) -> tuple[Floats, Ints]:
    """Halve the lines until none is much longer than the size wanted."""
    while True:
        ends = points[pairs]
        middle = ends.mean(axis=1)
        long = (np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) > 1.37 * sizes.at(middle)) & ~sizes.in_fan(middle)
        if not long.any():
            return points, pairs
        points, pairs = lines.split(points, pairs, long, middle[long])


def _filling(region: Region, segments: Floats, sizes: _Sizes) -> Floats:
    """The centres of a quadtree's cells, shaken so that no four lie on a circle and leave the choice to rounding."""
    side = max(region.section.width, region.section.height - region.bottom)
    cells, found = np.array([[side / 2, region.bottom + side / 2]]), []
    while len(cells):
        large = side > 1.37 * sizes.at(cells)
        found.append(cells[~large] + 0.06 * side * np.sin(cells[~large] / side @ np.array([[2.1, 5.3], [3.7, 1.3]])))
        side /= 2
        cells = (cells[large, None] + side / 2 * np.array([[-1, -1], [1, -1], [-1, 1], [1, 1]])).reshape(-1, 2)
    points = np.concatenate(found)
    points = points[region.holds(points) & ~sizes.in_fan(points, 1.35)]
    return points[lines.distance(points, segments) > 0.4 * sizes.at(points)]


def _skeleton(region: Region, fans: Sequence[Fan], foci: Floats, *, every_ring: bool) -> tuple[Floats, Ints, list[Fan]]:
    """The region's lines with the fans' spokes, divided to the sizes wanted, and the fans as they were fitted.

    A ring that other lines leave no room for is left out, or refused if `every_ring` is needed.
    """
    if min([*(fan.radius for fan in fans), *foci[:, 2]]) < 50 * region.tolerance:
        raise Refusal("mesh_failed")
    points, pairs = region.pieces(np.zeros((0, 2, 2)))
    segments = points[pairs]
    fitted = [_fitted(fan, segments, fans, region.tolerance) for fan in fans]
    if every_ring and [fan.rings for fan in fitted] != [fan.rings for fan in fans]:
        raise Refusal("mesh_failed")
    if fitted := [fan for fan in fitted if fan.rings]:
        points, pairs = region.pieces(np.concatenate([_spokes(fan, segments, region.tolerance) for fan in fitted]))
    return *_divided(points, pairs, _Sizes(foci, fitted)), fitted


def _triangulated(region: Region, points: Floats, pairs: Ints, fans: Sequence[Fan]) -> Mesh:
    triangles = triangulate(points, pairs)
    hubs = np.zeros(len(points), bool)
    hubs[[np.hypot(*(points - fan.centre).T).argmin() for fan in fans]] = True
    return Mesh(points, triangles[region.holds(points[triangles].mean(axis=1))], hubs)


def first_mesh(region: Region, fans: Sequence[Fan], foci: Floats) -> Mesh:
    """`foci` has rows of x, y and the size wanted there; each fan is a focus too."""
    points, pairs, fans = _skeleton(region, fans, foci, every_ring=True)
    points = np.concatenate([points, _filling(region, points[pairs], _Sizes(foci, fans))])
    return _triangulated(region, points, pairs, fans)


def unlocked_mesh(region: Region, fans: Sequence[Fan], foci: Floats) -> Mesh:
    """The first mesh, with what a lower bound needs in thin layers and where the ground bends without a fan."""
    shortest = _SHORTEST * region.tolerance
    points, pairs, fans = _skeleton(region, fans, foci, every_ring=False)
    points, pairs = locking.aligned(points, pairs, shortest)
    points = np.concatenate([points, _filling(region, points[pairs], _Sizes(foci, fans))])
    mesh = _triangulated(region, points, pairs, fans)
    spoked = set(np.flatnonzero(mesh.hubs).tolist())
    # One bend's spokes can take a triangle from the next.
    while bends := locking.locked_bends(mesh, region.section.ground) - spoked:
        for bend in sorted(bends):
            tips = locking.spoke_tips(points, pairs, bend, shortest)
            points, pairs = lines.joined(points, pairs, bend, tips[region.holds(tips)])
        spoked |= bends
        mesh = _triangulated(region, points, pairs, fans)
    return mesh
