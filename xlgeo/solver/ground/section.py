"""A model prepared for slicing.

The engine knows one direction of sliding, toward +x; the other is the same model mirrored. Coordinates are local,
from a corner of the ground, so that survey coordinates cost no digits.
"""

import math
from functools import cached_property, lru_cache

import numpy as np

from xlgeo.solver.ground.gain import Gain
from xlgeo.solver.ground.model import Line, Model
from xlgeo.solver.ground.strata import Strata
from xlgeo.solver.outcome import Bools, Floats, Ints, Refusal

MAX_BREAKS = 10_000
_STRAIGHT = 1e-7


def _sides(line: Floats, breaks: Floats) -> Floats:
    """A line's level at the left and right end of each interval, shape (2, intervals)."""
    x, y = np.concatenate([line[:1], line, line[-1:]]).T
    x[0], x[-1] = min(x[0], breaks[0]) - 1, max(x[-1], breaks[-1]) + 1
    index = np.searchsorted(x, (breaks[:-1] + breaks[1:]) / 2) - 1
    slope = (y[index + 1] - y[index]) / (x[index + 1] - x[index])
    return np.asarray(y[index] + slope * (np.array([breaks[:-1], breaks[1:]]) - x[index]))


def _crossings(gap: Floats, breaks: Floats) -> Floats:
    """Where differences of lines, shaped (..., 2, intervals), change sign."""
    left, right = gap[..., 0, :], gap[..., 1, :]
    crossed = np.nonzero(left * right < 0)
    return np.asarray(breaks[crossed[-1]] + np.diff(breaks)[crossed[-1]] * left[crossed] / (left - right)[crossed])


class Levels:
    """Lines that are straight between the breaks of a section, and may jump at them."""

    def __init__(self, sides: Floats, breaks: Floats) -> None:
        self.sides = sides
        self.slope = (sides[..., 1, :] - sides[..., 0, :]) / np.diff(breaks)
        self.offset = sides[..., 0, :] - self.slope * breaks[:-1]

    def at(self, interval: Ints, x: Floats) -> Floats:
        return np.asarray(self.offset.take(interval) + self.slope.take(interval) * x)

    def bends(self, tolerance: float) -> Bools:
        """For each inner break, whether a line kinks or jumps there."""
        jump = np.abs(self.sides[..., 0, 1:] - self.sides[..., 1, :-1]) > tolerance
        kink = np.abs(np.diff(self.slope)) > _STRAIGHT
        return np.asarray((jump | kink).reshape(-1, self.slope.shape[-1] - 1 or 1).any(axis=0))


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
        self._water = None if model.water is None else self.local(model.water)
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

        self.tops = [profile(sides) for sides in self._soil_tops(fine)]
        self.water = None if self._water is None else profile(_sides(self._water, fine))
        self.pressures = [profile(sides) for sides in self._pressures(fine)]
        soils = model.soils
        self.tan_phi = np.tan(np.radians([soil.phi for soil in soils]))
        self.c, self.ru = np.array([soil.c for soil in soils]), np.array([soil.ru for soil in soils])
        self.gaining, self.supported = any(soil.c_gain for soil in soils), bool(model.holding)
        levels = np.stack([top.sides for top in self.tops])
        self.strata = Strata(levels, np.array([soil.gamma for soil in soils]))
        # What the soils gain in weight under water, as strata of its own.
        gains = np.array([(soil.gamma_sat or soil.gamma) - soil.gamma for soil in soils])
        self.soaked = Strata(np.minimum(levels, self.water.sides), gains) if self.water and gains.any() else None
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

    def _soil_tops(self, breaks: Floats) -> Floats:
        """The top of each soil as it really lies: under the ground, and never below a later soil's top."""
        tops = np.stack([_sides(line, breaks) for line in (self.ground, *self._tops)])
        return np.asarray(np.minimum(np.maximum.accumulate(tops[::-1])[::-1], tops[0]))

    def _pressures(self, breaks: Floats) -> list[Floats]:
        """The vertical and horizontal pressure of all strip loads; nothing if there are none."""
        strips = [load for load in self.model.loads if load.x1 != load.x2]
        total, middle = np.zeros((2, 2, len(breaks) - 1)), (breaks[:-1] + breaks[1:]) / 2
        for load in strips:
            line = np.array(sorted([(self.local_x(load.x1), load.q1), (self.local_x(load.x2), load.q2)]))
            pressure = _sides(line, breaks) * ((line[0, 0] < middle) & (middle < line[1, 0]))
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
        water = [] if self._water is None else [self._water]
        edges = np.array([self.local_x(x) for load in self.model.loads for x in (load.x1, load.x2)])
        breaks = self._merge(edges, *(line[:, 0] for line in (self.ground, *self._tops, *water)))
        levels = np.stack([_sides(line, breaks) for line in (self.ground, *self._tops)])
        breaks = self._merge(breaks, _crossings(levels - levels[0], breaks))
        # From the lowest soil up, each top against the highest of those after it.
        highest = np.zeros((2, 0))
        for index in reversed(range(len(self._tops) - 1)):
            if highest.shape[1] != len(breaks) - 1:
                highest = np.max([_sides(line, breaks) for line in self._tops[index + 1 :]], axis=0)
            own = _sides(self._tops[index], breaks)
            breaks, highest = self._merge(breaks, _crossings(highest - own, breaks)), np.maximum(highest, own)
        for line in water:
            breaks = self._merge(breaks, _crossings(self._soil_tops(breaks) - _sides(line, breaks), breaks))
        tops = self._soil_tops(breaks)
        lines = [*tops, *self._pressures(breaks)]
        for line in water:
            lines += [_sides(line, breaks), *np.minimum(tops, _sides(line, breaks))]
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

    def _share(self, interval: Ints, x: Floats) -> Floats:
        return np.asarray((x - self.breaks[interval]) / (self.breaks[interval + 1] - self.breaks[interval]))

    def soil_at(self, x: Floats, y: Floats) -> Ints:
        return self.strata.soil(interval := self.interval(x), self._share(interval, x), y)

    @cached_property
    def gain(self) -> Gain:
        offsets, slopes = np.stack([(top.offset, top.slope) for top in self.tops], axis=1)
        return Gain(self.model.soils, offsets, slopes, self.y0)

    def cohesion(self, soil: Ints, interval: Ints, x: Floats, y: Floats) -> Floats:
        """c at points in these soils, with what it has gained by their depth."""
        if not self.gaining:
            return np.asarray(self.c.take(soil))
        return np.asarray(self.c.take(soil) + self.gain.rates.take(soil) * self.gain.depth(soil, interval, x, y))

    def column(self, soil: Ints, interval: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats, Floats]:
        """At points in these soils: the weight of the soil above, that of a pond above it, and the pore pressure."""
        place = soil, interval, self._share(interval, x), y
        weight, pond, u = self.strata.weight(*place, moment=False)[0], np.zeros_like(y), np.zeros_like(y)
        if self.water:
            level, gamma_w = self.water.at(interval, x), self.model.gamma_w
            pond, u = (gamma_w * np.maximum(level - below, 0) for below in (self.tops[0].at(interval, x), y))
            if self.soaked:
                weight = weight + self.soaked.weight(*place, moment=False)[0] * (level > y)
        return weight, pond, np.where(self.ru[soil] > 0, self.ru[soil] * (weight + pond), u)

    def at_rest(self) -> Bools:
        """The intervals within which nothing drives a mass: all is level there, and bears one vertical pressure."""
        if self.model.kh or self.model.crack_depth or self.line_loads:
            return np.zeros(len(self.breaks) - 1, bool)
        lines = *self.tops, *self.pressures, *([self.water] if self.water else [])
        drives = [line.slope for line in lines] + [along.offset for along in self.pressures[1:]]
        return np.asarray(~np.any(drives, axis=0))

    def _buried(self, profile: Levels, cover: Levels) -> Floats:
        return self.segments(profile, (cover.sides - profile.sides).max(axis=0) > self.tolerance)

    @cached_property
    def ground_segments(self) -> Floats:
        return self.segments(self.tops[0])

    @cached_property
    def boundaries(self) -> list[Floats]:
        """For each soil after the first, the segments where its top lies under the soil before."""
        return [self._buried(top, above) for above, top in zip(self.tops, self.tops[1:], strict=False)]

    @cached_property
    def buried(self) -> Floats:
        """All segments under the ground at which a slice must be cut: soil boundaries and the water line."""
        water = [self._buried(self.water, self.tops[0])] if self.water else []
        return np.concatenate([np.zeros((0, 4)), *self.boundaries, *water])


@lru_cache(maxsize=16)
def sections(model: Model) -> tuple[Section, Section]:
    """The model for sliding toward +x, and toward −x."""
    return Section(model, +1), Section(model, -1)
