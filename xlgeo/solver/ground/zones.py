"""Polygons of soil, turned into the stack of layers that every solver reads.

Vertical lines through all corners and crossings cut the section into strips, each a pile of trapezoids. Trapezoids of
one soil that touch across strips join into a piece. The pieces, each before all that lie under it, are the layers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlgeo.solver.ground.section import MAX_BREAKS
from xlgeo.solver.outcome import Floats, Ints, Line, Point, Refusal

MAX_LAYERS = 200
# In metres. Zones that tile a section may miss one another by so much, as rounded coordinates do.
SNAP = 0.002
# In metres. Lines this close are one.
_SAME = 1e-7
_NO_ZONE = -1


class Zone(NamedTuple):
    name: str
    soil: int
    polygon: tuple[Point, ...]


class Layer(NamedTuple):
    soil: int
    top: Line


@dataclass
class _Cell:
    """A trapezoid of one soil: the edge at its top, and that edge's levels at the strip's left and right side."""

    soil: int
    edge: int
    left: float
    right: float
    piece: int = -1


class _Edges:
    """The sloping segments of some lines, from left to right, each with the number of its line as its `owner`."""

    def __init__(self, lines: Sequence[Sequence[Point]]) -> None:
        rows = [(*min(a, b), *max(a, b), n) for n, line in enumerate(lines) for a, b in pairwise(line) if a[0] != b[0]]
        self.x1, self.y1, self.x2, self.y2, owner = np.reshape(rows, (-1, 5)).T
        self.owner = owner.astype(int)
        self.slope = (self.y2 - self.y1) / (self.x2 - self.x1)

    def level(self, edges: Ints | int, x: Floats | float) -> Floats:
        return np.asarray(self.y1[edges] + self.slope[edges] * (x - self.x1[edges]))

    def crossings(self) -> Iterator[float]:
        for edge in range(len(self.owner)):
            others = np.flatnonzero((self.x1[:edge] < self.x2[edge]) & (self.x2[:edge] > self.x1[edge]))
            ends = np.array([np.maximum(self.x1[others], self.x1[edge]), np.minimum(self.x2[others], self.x2[edge])])
            left, right = self.level(others, ends) - self.level(edge, ends)
            crossed = (left * right < 0) & (np.minimum(np.abs(left), np.abs(right)) > _SAME)
            start, end = ends[:, crossed]
            yield from start + (end - start) * left[crossed] / (left - right)[crossed]

    def breaks(self, first: float, last: float) -> list[float]:
        inner = np.unique([*self.x1, *self.x2, *self.crossings()])
        inner = inner[(inner > first + _SAME) & (inner < last - _SAME)]
        if len(inner) > MAX_BREAKS:
            raise Refusal("section_too_intricate", limit=MAX_BREAKS)
        return [first, *inner[np.diff(inner, prepend=first) > _SAME].tolist(), last]

    def over(self, left: float, right: float) -> Iterator[tuple[int, float, float]]:
        """The edges that span a strip, from the top down, with their levels at its sides."""
        middle = (left + right) / 2
        edges = np.flatnonzero((self.x1 < middle) & (self.x2 > middle))
        edges = edges[np.argsort(-self.level(edges, middle), kind="stable")]
        return zip(edges.tolist(), self.level(edges, left).tolist(), self.level(edges, right).tolist(), strict=True)


def _closed(zone: Zone) -> tuple[Point, ...]:
    return (*zone.polygon, zone.polygon[0])


def _check(zone: Zone) -> None:
    """Refuse a polygon that encloses nothing, or that crosses itself."""
    points = np.array(_closed(zone), float) - zone.polygon[0]
    start, run = points[:-1], np.diff(points, axis=0)

    def side(ends: Floats) -> Floats:
        """For each edge and each of the points, twice the area of their triangle."""
        offset = ends - start[:, None]
        return np.asarray(run[:, :1] * offset[..., 1] - run[:, 1:] * offset[..., 0])

    before, after = side(start), side(points[1:])
    straddles = (before * after < 0) & (np.minimum(np.abs(before), np.abs(after)) > _SAME)
    for first, second in np.argwhere(straddles & straddles.T)[:1]:
        fraction = before[first, second] / (before[first, second] - after[first, second])
        x, y = (start[second] + fraction * run[second] + zone.polygon[0]).round(3).tolist()
        raise Refusal("zone_crosses_itself", zone=zone.name, x=x, y=y)
    if np.abs(before).max() <= _SAME:
        raise Refusal("zone_without_area", zone=zone.name)


def _spans(edges: _Edges, left: float, right: float) -> Iterator[tuple[_Cell, float, frozenset[int]]]:
    """Each trapezoid of a strip with no soil yet, its greatest thickness, and the lines crossed oddly above it."""
    crossed: frozenset[int] = frozenset()
    for (edge, *top), (_, *bottom) in pairwise([*edges.over(left, right), (-1, -np.inf, -np.inf)]):
        crossed ^= {int(edges.owner[edge])}
        if (thickness := max(top[0] - bottom[0], top[1] - bottom[1])) > _SAME:
            yield _Cell(_NO_ZONE, edge, top[0], top[1]), thickness, crossed


def _pile_up(pile: list[_Cell], cell: _Cell, soil: int) -> None:
    if not pile or pile[-1].soil != soil:
        cell.soil = soil
        pile.append(cell)


def _join(piles: list[list[_Cell]]) -> list[int]:
    """Number each cell's piece, and return the pieces' soils. From below, a cell goes on with the first it touches."""
    soils: list[int] = []
    for before, pile in pairwise([[], *piles]):
        floors = [cell.right for cell in before[1:]] + [-np.inf]
        free = list(zip(before, floors, strict=False))[::-1]
        floor = -np.inf
        for cell in reversed(pile):
            touching = (
                number
                for number, (other, other_floor) in enumerate(free)
                if other.soil == cell.soil and min(cell.left, other.right) - max(floor, other_floor) > _SAME
            )
            if (number := next(touching, None)) is None:
                cell.piece = len(soils)
                soils.append(cell.soil)
            else:
                cell.piece = free.pop(number)[0].piece
            floor = cell.left
    if len(soils) > MAX_LAYERS:
        raise Refusal("zones_too_intricate", found=len(soils), limit=MAX_LAYERS)
    return soils


def _line(cells: Sequence[_Cell], breaks: Sequence[float]) -> Line:
    """Along the tops of one cell in each strip."""
    points: list[Point] = []
    for number, cell in enumerate(cells):
        if number and cell.edge == cells[number - 1].edge:
            points.pop()
        elif not points or abs(points[-1][1] - cell.left) > _SAME:
            points.append((breaks[number], cell.left))
        points.append((breaks[number + 1], cell.right))
    return tuple(points)


def _layers(piles: list[list[_Cell]], breaks: Sequence[float]) -> tuple[Layer, ...]:
    """Where a piece is absent, its top is that of the next piece below, which leaves it no thickness."""
    soils = _join(piles)
    order = TopologicalSorter({piece: [] for piece in range(len(soils))})
    for pile in piles:
        for upper, lower in pairwise(pile):
            order.add(lower.piece, upper.piece)
    layers = []
    passed = [0] * len(piles)
    for piece in order.static_order():
        cells = [pile[count] for pile, count in zip(piles, passed, strict=True)]
        layers.append(Layer(soils[piece], _line(cells, breaks)))
        passed = [count + (cell.piece == piece) for count, cell in zip(passed, cells, strict=True)]
    return tuple(layers)


@lru_cache(maxsize=16)
def overlaid(layers: tuple[Layer, ...], zones: tuple[Zone, ...]) -> tuple[Layer, ...]:
    """The layers, whose first top is the ground, with zones laid over them: each over those before it."""
    for zone in zones:
        _check(zone)
    first, last = layers[0].top[0][0], layers[0].top[-1][0]
    tops = [((min(first, top[0][0]), top[0][1]), *top, (max(last, top[-1][0]), top[-1][1])) for _, top in layers]
    edges = _Edges([*tops, *map(_closed, zones)])
    soils = [one.soil for one in layers] + [one.soil for one in zones]
    breaks = edges.breaks(first, last)
    piles: list[list[_Cell]] = []
    shown: set[int] = set()
    for left, right in pairwise(breaks):
        piles.append([])
        for cell, _, crossed in _spans(edges, left, right):
            if 0 in crossed:
                _pile_up(piles[-1], cell, soils[max(crossed)])
                shown |= crossed
    for number, zone in enumerate(zones, len(layers)):
        if number not in shown:
            raise Refusal("zone_off_section", zone=zone.name)
    return _layers(piles, breaks)


def _snapped(zones: Sequence[Zone]) -> list[Zone]:
    """Each corner takes the x of an earlier zone's corner that it nearly has, and then its y if it nearly has that."""
    earlier = np.zeros((0, 2))
    snapped = []
    for zone in zones:
        polygon: list[Point] = []
        for x, y in zone.polygon:
            away = np.abs(earlier - (x, y))
            if away[:, 0].min(initial=np.inf) <= SNAP:
                x = float(earlier[away[:, 0].argmin(), 0])
                nearest = tuple(earlier[away.max(axis=1).argmin()].tolist())
                if away.max(axis=1).min() <= SNAP and nearest not in (*zone.polygon, *polygon):
                    x, y = nearest
            polygon.append((x, y))
        snapped.append(zone._replace(polygon=tuple(polygon)))
        earlier = np.vstack([earlier, polygon])
    return snapped


@lru_cache(maxsize=16)
def tiled(zones: tuple[Zone, ...], outside: int) -> tuple[Layer, ...]:
    """The layers of zones that fill a section with no gap or overlap. The soil `outside` lies under them."""
    for zone in zones:
        _check(zone)
    edges = _Edges([_closed(zone) for zone in _snapped(zones)])
    breaks = edges.breaks(float(edges.x1.min()), float(edges.x2.max()))
    piles: list[list[_Cell]] = []
    for left, right in pairwise(breaks):
        piles.append([])
        x = round((left + right) / 2, 3)
        for cell, thickness, inside in _spans(edges, left, right):
            y = round((cell.left + cell.right) / 2, 3)
            if thickness == np.inf:
                _pile_up(piles[-1], cell, outside)
            elif len(inside) > 1 and thickness > SNAP:
                first, second, *_ = (zones[number].name for number in sorted(inside))
                raise Refusal("zones_overlap", first=first, second=second, x=x, y=y)
            elif inside:
                _pile_up(piles[-1], cell, zones[max(inside)].soil)
            elif thickness > SNAP:
                raise Refusal("zones_leave_gap", x=x, y=y)
        if not piles[-1]:
            raise Refusal("zones_lie_apart", left=left, right=right)
    return _layers(piles, breaks)
