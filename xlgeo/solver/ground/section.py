"""A model cut into vertical strips, within which every line is straight.

The solvers know one direction of sliding, toward +x; the other is the same model mirrored. Coordinates are local,
from a corner of the ground, so that survey coordinates cost no digits.
"""

import math
from functools import cached_property, lru_cache

import numpy as np

from xlgeo.solver.ground.levels import Levels, Places, crossings, sides_of
from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Bools, Floats, Ints, Line, Refusal

MAX_BREAKS = 10_000


class Section:
    """`sign` is +1 for sliding toward the user's +x, and −1 for the mirror image."""

    def __init__(self, model: Model, sign: int) -> None:
        self.model, self.sign = model, sign
        self.x0 = model.ground[0 if sign > 0 else -1][0]
        self.y0 = min(y for _, y in model.ground)
        self.ground = self.local(model.ground)
        self.width, self.height = float(self.ground[-1, 0]), float(self.ground[:, 1].max())
        # Lengths below this are rounding.
        self.tolerance = 1e-9 * (self.width + self.height) + 8 * math.ulp(abs(self.x0) + abs(self.y0))
        self._tops = [self.local(top) for top in model.tops]
        self._water_lines = [self.local(line) for line in model.water_lines]
        # Rows of x, vertical force and horizontal force.
        self.line_loads = [
            (self.local_x(load.x1), *(load.q1 * part for part in self._direction(load.angle)))
            for load in model.loads
            if load.x1 == load.x2
        ]
        fine, kept = self._find_breaks()
        self.breaks = fine[kept]

        def profile(sides: Floats) -> Levels:
            """Levels come from the fine intervals: a kept one may span a kink of a line that is hidden there."""
            return Levels(np.stack([sides[0, kept[:-1]], sides[1, kept[1:] - 1]]), self.breaks)

        self.tops = [profile(sides) for sides in self._layer_tops(fine)]
        self.water_lines = [profile(sides_of(line, fine)) for line in self._water_lines]
        # The water table, and the depth of its ponds.
        self.water = self.water_lines[0] if model.water else None
        depths = np.maximum(self.water.sides - self.tops[0].sides, 0) if self.water else np.zeros(1)
        self.pond = Levels(depths, self.breaks) if depths.any() else None
        self.pressures = [profile(sides) for sides in self._pressures(fine)]
        self.supported = bool(model.holding)
        # The ground's level just left and just right of each break.
        self.ground_left = np.append(self.ground[0, 1], self.tops[0].sides[1])
        self.ground_right = np.append(self.tops[0].sides[0], self.ground[-1, 1])

    def local_x(self, x: float) -> float:
        return self.sign * (x - self.x0)

    def local(self, line: Line) -> Floats:
        return np.asarray((np.array(line[:: self.sign]) - (self.x0, self.y0)) * (self.sign, 1))

    def user_x(self, x: Floats | float) -> Floats:
        return np.asarray(self.x0 + self.sign * x)

    def interval(self, x: Floats) -> Ints:
        return np.asarray(self.breaks[1:-1].searchsorted(x))

    def _direction(self, angle: float) -> tuple[float, float]:
        return math.cos(math.radians(angle)), self.sign * math.sin(math.radians(angle))

    def _layer_tops(self, breaks: Floats) -> Floats:
        """The top of each layer as it really lies: under the ground, and never below a later layer's top."""
        tops = np.stack([sides_of(line, breaks) for line in (self.ground, *self._tops)])
        return np.asarray(np.minimum(np.maximum.accumulate(tops[::-1])[::-1], tops[0]))

    def _pressures(self, breaks: Floats) -> list[Floats]:
        """The vertical and horizontal pressure of all strip loads; nothing if there are none."""
        strips = [load for load in self.model.loads if load.x1 != load.x2]
        total, middle = np.zeros((2, 2, len(breaks) - 1)), (breaks[:-1] + breaks[1:]) / 2
        for load in strips:
            line = np.array(sorted([(self.local_x(load.x1), load.q1), (self.local_x(load.x2), load.q2)]))
            pressure = sides_of(line, breaks) * ((line[0, 0] < middle) & (middle < line[1, 0]))
            total += np.multiply.outer(self._direction(load.angle), pressure)
        return list(total) if strips else []

    def _merge(self, *groups: Floats) -> Floats:
        inner = np.unique(np.concatenate(groups))
        inner = inner[(inner > self.tolerance) & (inner < self.width - self.tolerance)]
        if len(inner) > MAX_BREAKS:
            raise Refusal("section_too_intricate", limit=MAX_BREAKS)
        return np.concatenate([[0], inner[np.diff(inner, prepend=0) > self.tolerance], [self.width]])

    def _find_breaks(self) -> tuple[Floats, Ints]:
        """Every x where a line has a point or two lines cross, and which of them are kinks that show."""
        water = self._water_lines
        edges = np.array([self.local_x(x) for load in self.model.loads for x in (load.x1, load.x2)])
        breaks = self._merge(edges, *(line[:, 0] for line in (self.ground, *self._tops, *water)))
        levels = np.stack([sides_of(line, breaks) for line in (self.ground, *self._tops)])
        breaks = self._merge(breaks, crossings(levels - levels[0], breaks, self.tolerance))
        # From the lowest soil up, each top against the highest of those after it.
        highest = np.zeros((2, 0))
        for index in reversed(range(len(self._tops) - 1)):
            if highest.shape[1] != len(breaks) - 1:
                highest = np.max([sides_of(line, breaks) for line in self._tops[index + 1 :]], axis=0)
            own = sides_of(self._tops[index], breaks)
            breaks, highest = (
                self._merge(breaks, crossings(highest - own, breaks, self.tolerance)),
                np.maximum(highest, own),
            )
        for line in water:
            breaks = self._merge(
                breaks, crossings(self._layer_tops(breaks) - sides_of(line, breaks), breaks, self.tolerance)
            )
        tops = self._layer_tops(breaks)
        lines = [*tops, *self._pressures(breaks)]
        for line in water:
            lines += [sides_of(line, breaks), *np.minimum(tops, sides_of(line, breaks))]
        bends = Levels(np.stack(lines), breaks).bends(self.tolerance) if len(breaks) > 2 else np.zeros(0, bool)
        loaded = np.abs(breaks[1:-1, None] - edges).min(axis=1, initial=np.inf) <= 2 * self.tolerance
        return breaks, np.flatnonzero(np.concatenate([[True], bends | loaded, [True]]))

    def segments(self, profile: Levels, keep: Bools | None = None) -> Floats:
        """A line's straight pieces as rows of (x from, x to, offset, slope), over the intervals in `keep`."""
        kept = np.ones(len(self.breaks) - 1, bool) if keep is None else keep
        fresh = np.ones_like(kept)
        if len(kept) > 1:
            fresh[1:] = profile.bends(self.tolerance) | (kept[1:] != kept[:-1])
        first = np.flatnonzero(fresh)
        ends = self.breaks[np.append(first[1:], -1)]
        return np.column_stack([self.breaks[first], ends, profile.offset[first], profile.slope[first]])[kept[first]]

    def points(self, profile: Levels) -> Floats:
        """A line as rows of x and y, with two at each jump."""
        low, high, offset, slope = self.segments(profile).T
        points = np.column_stack([low, offset + slope * low, high, offset + slope * high]).reshape(-1, 2)
        moved = np.abs(np.diff(points, axis=0)).max(axis=1) > 100 * self.tolerance
        return np.asarray(points[np.append(True, moved)])

    def ground_at_breaks(self) -> Floats:
        """The ground with a point at every break, and two at a step."""
        return np.column_stack([self.breaks, self.ground_left, self.breaks, self.ground_right]).reshape(-1, 2)

    def ground_level(self, x: Floats) -> Floats:
        return self.tops[0].at(self.interval(x), x)

    def places(self, x: Floats, y: Floats, interval: Ints | None = None) -> Places:
        """`interval` says on which side of a break a point counts."""
        interval = self.interval(x) if interval is None else interval
        left = self.breaks.take(interval)
        return Places(interval, (x - left) / (self.breaks.take(interval + 1) - left), x, y)

    def line_number(self, water: Line | str) -> int:
        """The place among `water_lines` of a soil's own line, or else of the water table; −1 if there is neither."""
        line = water if isinstance(water, tuple) else self.model.water
        return self.model.water_lines.index(line) if line else -1

    def at_rest(self) -> Bools:
        """The intervals within which nothing drives a mass: all is level there, and bears one vertical pressure."""
        if self.model.kh or self.model.crack_depth or self.line_loads:
            return np.zeros(len(self.breaks) - 1, bool)
        lines = *self.tops, *self.pressures, *self.water_lines
        drives = [line.slope for line in lines] + [along.offset for along in self.pressures[1:]]
        return np.asarray(~np.any(drives, axis=0))

    def _buried(self, profile: Levels, cover: Levels) -> Floats:
        return self.segments(profile, (cover.sides - profile.sides).max(axis=0) > self.tolerance)

    @cached_property
    def ground_segments(self) -> Floats:
        return self.segments(self.tops[0])

    @cached_property
    def boundaries(self) -> list[Floats]:
        """For each layer but the last, the segments of its bottom, where it has any thickness."""
        return [self._buried(top, above) for above, top in zip(self.tops, self.tops[1:], strict=False)]

    @cached_property
    def buried(self) -> Floats:
        """All segments under the ground at which a slice must be cut: soil boundaries and water lines."""
        water = [self._buried(line, self.tops[0]) for line in self.water_lines]
        return np.concatenate([np.zeros((0, 4)), *self.boundaries, *water])


@lru_cache(maxsize=16)
def sections(model: Model) -> tuple[Section, Section]:
    """The model for sliding toward +x, and toward −x."""
    return Section(model, +1), Section(model, -1)
