"""The lines and points in the ground at which a polyline's factor has a kink or a jump.

The least factor nearly always lies on such a knot, and a knot has no volume for a trial to fall into. So trials are
laid on knots, and a line that moves stops on them. Whatever adds a kink to the factor should add its knots here.
"""

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.state import ground_of
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.search.ends import Terrain

# A survey gives a boundary hundreds of corners. The sharpest stand for all.
_MOST_CORNERS = 12
# A point nearer than this fraction to the vertex that its piece turns about would need a lever too long to move it.
_SHORTEST_LEVER = 0.05
# A weak layer has under this fraction of the strength above it, at one of these fractions of a piece of its top.
_MUCH_WEAKER, _ALONG_A_TOP = 0.75, np.array([[0.1], [0.5], [0.9]])


def _floor(section: Section, layer: int) -> tuple[Floats, Floats]:
    """The offset and slope of a layer's bottom over each interval. Beyond the ends of a zone it continues level."""
    bottom = section.tops[layer + 1]
    present = np.flatnonzero((section.tops[layer].sides - bottom.sides).max(axis=0) > section.tolerance)
    offset = bottom.offset.copy()
    slope = bottom.slope.copy()
    if section.model.stack and len(present):
        first, last = present[[0, -1]]
        offset[:first] = bottom.sides[0, first]
        offset[last + 1 :] = bottom.sides[1, last]
        slope[:first] = slope[last + 1 :] = 0
    return offset, slope


class Knots:
    """`floors` are the lines that a surface may run along: each soil's top, the base, and the crack's depth.

    `points` has rows of x and y. A line does well to pass on a point's `side`: +1 is above it, and −1 below.
    Where the factor changes `gently` across a point, the least may also lie beyond it. A line along a top must clear
    its ridges, which are among the points. `hollows` are the x at which the floors `hollow_floors` sag.
    """

    def __init__(self, terrain: Terrain) -> None:
        self._section = section = terrain.section
        lines = [_floor(section, layer) for layer in range(len(section.tops) - 1)]
        zeros = np.zeros(len(section.breaks) - 1)
        if np.isfinite(terrain.bounds.base):
            lines.append((zeros + terrain.bounds.base, zeros))
        if depth := section.model.crack_depth:
            lines.append((section.tops[0].offset - depth - 10 * section.tolerance, section.tops[0].slope))
        self._offsets, self._slopes = np.reshape(lines, (-1, 2, len(zeros))).swapaxes(0, 1)
        self.floor_count = len(self._slopes)

        self.hollows, _, self.hollow_floors = self._corners(-1)
        x, y, ridge_floors = self._corners(+1)
        rows = [np.column_stack([x, y, np.ones((len(x), 2))]), self._crack_feet(terrain)]
        if supports := terrain.support_knots:
            rows.append(np.column_stack([supports.points, supports.side, supports.gently]))
        table = np.concatenate(rows)
        self.points = table[:, :2]
        self.side = table[:, 2]
        self.gently = table[:, 3] > 0
        # For each point, the floor that it is a ridge of, or a number that is no floor's.
        self._floor_of = np.append(ridge_floors, np.full(len(table) - len(ridge_floors), np.nan))

    def _corners(self, bulge: int) -> tuple[Floats, Floats, Ints]:
        """The x, y and floor of the sharpest ridges of the soils' tops, or with a `bulge` of −1 of their hollows."""
        found = [np.zeros((0, 4))]
        for number, segments in enumerate(self._section.boundaries):
            low, high, offset, slope = segments.T
            turn = np.where(high[:-1] == low[1:], -bulge * np.diff(np.arctan(slope)), 0)
            found.append(np.column_stack([high[:-1], (offset + slope * high)[:-1], turn, np.full_like(turn, number)]))
        corners = np.concatenate(found)
        sharpest = corners[np.argsort(-corners[:, 2].round(9), kind="stable")[:_MOST_CORNERS]]
        x, y, _, floors = sharpest[sharpest[:, 2] > 0].T
        return x, y, floors.astype(int)

    def _crack_feet(self, terrain: Terrain) -> Floats:
        """The points as deep as the crack under each crest, and under the back of the narrowest mass there.

        A line that passes below one opens the crack.
        """
        depth = self._section.model.crack_depth
        x, y = terrain.point(terrain.crests if depth else np.zeros(0))
        behind = x - terrain.bounds.min_depth
        x = np.append(x, behind)
        y = np.append(y, terrain.level(behind))
        return np.column_stack([x, y - depth - 10 * self._section.tolerance, -np.ones_like(x), np.ones_like(x)])

    def has_weak_layer(self) -> bool:
        """Whether any soil is somewhere much weaker than the soil that lies on it, under the stress that is there."""
        section = self._section
        low, high, offset, slope = np.concatenate([np.zeros((0, 4)), *section.boundaries]).T
        x = low + (high - low) * _ALONG_A_TOP

        def strength(side: int) -> Floats:
            return ground_of(section).state_at(x, offset + slope * x + side * 1000 * section.tolerance).strength

        return bool((strength(-1) < _MUCH_WEAKER * strength(+1)).any())

    def floors(self, x: Floats) -> Floats:
        """The level of every floor at x, along a new first axis."""
        interval = self._section.interval(x)
        return np.asarray(self._offsets[:, interval] + self._slopes[:, interval] * x)

    def floor(self, number: Ints, x: Floats) -> Floats:
        """The level of one floor at each x."""
        interval = self._section.interval(x)
        return np.asarray(self._offsets[number, interval] + self._slopes[number, interval] * x)

    def kept_clear(self, old: Floats, new: Floats) -> Floats:
        """The levels of polylines that have moved, each held back on the points that it had got round.

        `old` and `new` hold x and y, each shaped (lines, vertices), with an equal run of new lines for each old one.
        A line that only moves up or down may pass a point where the factor changes gently.
        """
        x, y = new
        moves = new.shape[1] // old.shape[1]
        gap_before = self._gaps(*old)[0].repeat(moves, axis=0)
        free = self.gently & (x == old[0].repeat(moves, axis=0)).all(axis=1)[:, None]
        return self._cleared(x, y, (gap_before > -1e-9 * x[:, -1:]) & ~free, held=[0, -1])

    def over_ridges(self, floor: Ints, x: Floats, y: Floats) -> Floats:
        """The levels of polylines, each lifted over the ridges of its floor.

        The middle vertex stays, so that a line can lie in a hollow of the floor and graze the ridges on both sides.
        """
        return self._cleared(x, y, floor[:, None] == self._floor_of, held=[0, x.shape[1] // 2, -1])

    def _cleared(self, x: Floats, y: Floats, wanted: Bools, held: list[int]) -> Floats:
        """The levels of polylines, moved to the clear side of the points that are `wanted`, by line and point.

        A piece moves as a whole, or else turns about a vertex that is `held`.
        """
        if not wanted.any():
            return y
        gap, piece, fraction = self._gaps(x, y)
        rows, point = np.nonzero(wanted & (gap < 0))
        gap = gap[rows, point]
        piece = piece[rows, point]
        fraction = fraction[rows, point]
        moves = np.ones(x.shape[1])
        moves[held] = 0
        lever = moves[piece] * (1 - fraction) + moves[piece + 1] * fraction
        shift = -gap * self.side[point] / np.maximum(lever, _SHORTEST_LEVER)
        up, down = np.zeros((2, *y.shape))
        for end in (piece, piece + 1):
            np.maximum.at(up, (rows, end), shift)
            np.minimum.at(down, (rows, end), shift)
        return np.asarray(y + (up + down) * moves)

    def _gaps(self, x: Floats, y: Floats) -> tuple[Floats, Ints, Floats]:
        """How far each line is on the clear side of each point, or NaN; the piece that passes it, and where on that."""
        at, level = self.points.T
        piece = (np.ascontiguousarray(x.T[1:-1]) < at[:, None, None]).sum(axis=1, dtype=np.int8).T
        first = piece + x.shape[1] * np.arange(len(x))[:, None]
        fraction = (at - x.take(first)) / (x.take(first + 1) - x.take(first))
        gap = (y.take(first) * (1 - fraction) + y.take(first + 1) * fraction - level) * self.side
        return np.where((fraction > 0) & (fraction <= 1), gap, np.nan), piece, fraction
