"""Places along the ground where a trial surface may begin and end."""

import heapq
import math

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.search.bounds import Bounds, Window
from xlgeo.solver.slope.search.support_knots import SupportKnots

# A survey has hundreds of points. So many of its corners, loads' edges and outcrops stand for all.
_CORNERS = _MARKS = 24
# The first grid of circles spreads so many entries and exits evenly over the section.
_EVEN = 17
# Ends for each face: behind its crest and beyond its toe, in multiples of its size. They run from toe to deep circles.
_ACROSS_A_FACE = ((0.15, 0), (0.4, 0), (0.8, 0), (0.5, 0.3), (1, 0.7), (2, 1.5), (0.3, -0.3))
# A face's size is its height, or its length over this if it is gentler.
_GENTLE = 3
# Chords near a feature double in length from this multiple of the least depth, which a full arc on it just reaches, or
# from this fraction of the ground. These fractions of each lie behind the feature.
_SHORTEST, _SHORTEST_OF_GROUND, _BEHIND_A_FEATURE = 2.5, 1e-5, (0, 0.25, 0.6, 1)
# A thin soil that crops out fails in a mass that barely has the least depth: chords in multiples of the shortest.
_SMALL_SCALES = np.array([0.85, 1.2, 1.4, 1.7, 2.5, 3.2])
# Water in a crack pushes hardest on the smallest mass that holds the whole crack: chords in depths of the crack.
_CRACK_SCALES = np.geomspace(1.3, 6, 8)
# Rough ground has more faces than corners that were kept, so it is also cut into so many windows.
_WINDOWS = (32, 64, 128, 256)


class Terrain:
    """The ground, measured by distance along it, so that a vertical face has places too."""

    def __init__(self, section: Section, bounds: Bounds) -> None:
        self.section, self.bounds = section, bounds
        self.x, self.y = section.ground.T
        self.along = np.append(0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y))))
        entries, exits = self._window_edges(bounds.entry), self._window_edges(bounds.exit)
        self.has_room = bool(len(entries) and len(exits))
        self.entry, self.exit = ((min(edges, default=0), max(edges, default=0)) for edges in (entries, exits))
        self._by_level = bool(np.isfinite([bounds.entry.y, bounds.exit.y]).any())
        corners = sorted(self._main_corners())
        self.corners = self.along[corners]
        turns = np.diff(np.arctan2(np.diff(self.y), np.diff(self.x)))
        self.crests = self.along[[corner for corner in corners if turns[corner - 1] < 0]]
        # Places where the factor has a kink, so that a minimum often sits on one.
        self.features = np.unique(np.concatenate([self.corners, self._marks(), *[entries, exits] * self._by_level]))
        # The least and the greatest entry and exit, shaped to hold arrays of both.
        self.spans = np.array([self.entry, self.exit]).T[:, :, None, None]
        self.support_knots = SupportKnots(section, self.along) if section.supported else None
        stops = np.union1d(self.features, self.support_knots.outcrops) if self.support_knots else self.features
        # All the knots of the ground. Its middle stands in if it has none.
        self.stops = stops if len(stops) else self.along[-1:] / 2
        self._stops = np.concatenate([[-np.inf], stops, [np.inf]])

    def point(self, distance: Floats) -> tuple[Floats, Floats]:
        return np.interp(distance, self.along, self.x), np.interp(distance, self.along, self.y)

    def level(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, self.x, self.y))

    def within_limits(self, ends: Floats) -> Floats:
        """Rows of an entry and an exit, each moved to the nearest place that the limits allow."""
        low, high = self.spans[:, :, 0, 0]
        return np.asarray(np.minimum(np.maximum(ends, low), high))

    def distance(self, x: float, *, last: bool = False) -> float:
        """The distance to the first, or the last, point of the ground at x."""
        on_step = self.along[np.abs(self.x - x) <= self.section.tolerance]
        return float(on_step[-1 if last else 0] if len(on_step) else np.interp(x, self.x, self.along))

    def _window_edges(self, window: Window) -> Floats:
        """The places at which the ground enters or leaves a window. A rough face may do so several times."""
        places = [self.distance(window.x[0]), self.distance(window.x[1], last=True)]
        for level in filter(math.isfinite, window.y):
            above = np.where(np.abs(self.y - level) > self.section.tolerance, self.y - level, 0)
            piece = np.flatnonzero(above[:-1] * above[1:] < 0)
            places += [*self.along[piece] - np.diff(self.along)[piece] * above[piece] / np.diff(above)[piece]]
            places += [*self.along[above == 0]]
        edges = np.array(places)
        return np.asarray(edges[window.holds(*self.point(edges), 10 * self.section.tolerance)])

    def allows(self, entry: Floats, exit_: Floats) -> Bools | bool:
        """Whether ends that lie between the first and the last allowed places are at allowed levels too."""
        if not self._by_level:
            return True
        near = 100 * self.section.tolerance
        return self.bounds.entry.holds(*self.point(entry), near) & self.bounds.exit.holds(*self.point(exit_), near)

    def _main_corners(self) -> list[int]:
        """The vertices that matter most to the ground's shape, in Douglas and Peucker's order."""
        found: list[int] = []
        heap: list[tuple[float, int, int, int]] = []

        def split(first: int, last: int) -> None:
            if last - first > 1:
                x, y = self.x[first : last + 1] - self.x[first], self.y[first : last + 1] - self.y[first]
                offset = np.abs(x * y[-1] - y * x[-1]) / math.hypot(x[-1], y[-1])
                if offset.max() > 100 * self.section.tolerance:
                    heapq.heappush(heap, (-offset.max(), first, first + int(offset.argmax()), last))

        split(0, len(self.x) - 1)
        while heap and len(found) < _CORNERS:
            _, first, middle, last = heapq.heappop(heap)
            found.append(middle)
            split(first, middle)
            split(middle, last)
        return found

    def _marks(self) -> Floats:
        """The edges of the heaviest loads, and the places where a soil boundary or the water meets the ground."""
        section = self.section
        loads = sorted(section.model.loads, key=lambda load: -max(abs(load.q1), abs(load.q2)))
        edges = [self.distance(section.local_x(x)) for load in loads for x in (load.x1, load.x2)]
        outcrops = []
        for low, high, offset, slope in section.buried:
            for x in (low, high):
                first, last = self.distance(x), self.distance(x, last=True)
                (y_first, y_last), y = self.point(np.array([first, last]))[1], offset + slope * x
                near = 1000 * section.tolerance
                if min(y_first, y_last) - near <= y <= max(y_first, y_last) + near:
                    outcrops.append(min(first + abs(y - y_first), last))
        return np.array(edges[:_MARKS] + outcrops[:_MARKS])

    def snap(self, here: Floats, there: Floats) -> Floats:
        """`there`, or the first feature on the way to it from `here`."""
        marks, near = self._stops, 100 * self.section.tolerance
        ahead, behind = marks[marks.searchsorted(here + near)], marks[marks.searchsorted(here - near) - 1]
        return np.asarray(np.minimum(np.maximum(there, behind), ahead))

    def is_smooth(self, ends: Floats, reach: Floats) -> Bools:
        """For rows of entries and of exits: whether no feature and no limit is within reach."""
        low, high, stops = ends - reach, ends + reach, self._stops
        within = (low >= self.spans[0, ..., 0]) & (high <= self.spans[1, ..., 0])
        return np.asarray(within & (stops.searchsorted(low) == stops.searchsorted(high)))

    def end_pairs(self) -> tuple[Floats, Floats]:
        """Entries and exits to start from: across the section, across each face, and at every scale near a feature."""
        features, total = self.features, self.along[-1]
        spread = [np.union1d(np.linspace(*span, _EVEN), features) for span in (self.entry, self.exit)]
        pairs = [np.stack(np.meshgrid(*spread)).reshape(2, -1)]
        corners = np.concatenate([[0], self.corners, [total]])
        level = self.point(corners)[1]
        crest, toe = np.nonzero(np.triu(level[:, None] > level, 1))
        size = np.maximum(level[crest] - level[toe], (corners[toe] - corners[crest]) / _GENTLE)
        for behind, beyond in _ACROSS_A_FACE:
            pairs.append(np.stack([corners[crest] - behind * size, corners[toe] + beyond * size]))
        smallest = max(_SHORTEST * self.bounds.min_depth, _SHORTEST_OF_GROUND * total)
        scales = smallest * 2.0 ** np.arange(max(math.log2(total / smallest), 1))
        scales = np.append(scales, self.section.model.crack_depth * _CRACK_SCALES)
        for before in _BEHIND_A_FEATURE:
            entry = features[:, None] - before * scales
            pairs.append(np.stack([entry, entry + scales]).reshape(2, -1))
        if self.section.boundaries:
            entry = features[:, None] - smallest * _SMALL_SCALES
            pairs.append(np.stack([entry, entry + smallest * _SMALL_SCALES]).reshape(2, -1))
        for count in _WINDOWS if len(self.corners) == _CORNERS else ():
            places = np.linspace(0, total, count + 1)
            pairs.append(np.stack([places[:-2], places[2:]]))
        if self.support_knots:
            pairs += self.support_knots.end_pairs(
                corners, level, self.point(self.support_knots.outcrops)[1], self.bounds.min_depth
            )
        entry, exit_ = np.concatenate(pairs, axis=1)
        entry, exit_ = np.clip(entry, *self.entry), np.clip(exit_, *self.exit)
        both = np.unique((entry + 1j * exit_)[(entry < exit_) & ~self.at_rest(entry, exit_)])
        return both.real, both.imag

    def at_rest(self, entry: Floats, exit_: Floats) -> Bools:
        """The pairs that lie on one stretch of ground where nothing can slide."""
        section, ((x1, x2), y) = self.section, self.point(np.array([entry, exit_]))
        first, last = section.interval(x1 + section.tolerance), section.interval(x2 - section.tolerance)
        on_ground = (np.abs(y - section.ground_right[first]) <= section.tolerance).all(axis=0)
        return np.asarray((first == last) & section.at_rest()[first] & on_ground)
