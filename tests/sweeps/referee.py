"""A slow search for the polyline of least factor, which shares no code with the solver's searches.

It scatters random lines over the section, and then moves the best of every size and place by Greco's (1996) random
walk, doubling their vertices twice. Only the factor of a given line comes from the solver, and other tests hold that.
"""

import numpy as np

from xlgeo.solver.ground.section import sections
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.methods.surfaces import Polylines
from xlgeo.solver.slope.model import Method

SCATTERED = 24_000
# For each stage: the lines that walk, their steps, the trials at each step, the longest stride in widths, the slices.
STAGES = ((30, 40, 12, 0.3, 8), (8, 70, 24, 0.1, 12), (3, 90, 48, 0.04, 20))


class Face:
    """One direction of sliding. A line's ends are distances along the ground, so that a vertical face has places."""

    def __init__(self, section, method, limits, min_depth):
        self.section = section
        self.method = method
        self.min_depth = min_depth
        self.base = -np.inf if limits.base is None else limits.base - section.y0
        self.x, self.y = section.ground.T
        self.along = np.append(0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y))))

    def on_ground(self, ends):
        return np.interp(ends, self.along, self.x), np.interp(ends, self.along, self.y)

    def floors(self, x):
        """The level of every soil's top, and of the base, at x."""
        interval = self.section.interval(x)
        return np.array([*(top.at(interval, x) for top in self.section.tops[1:]), np.full(x.shape, self.base)])

    def _admit(self, s, k):
        """The manual's rules: deep and wide enough, one mass, and mα of 0.2 where the base rises."""
        gap = 1e-7 * self.section.width
        ground = [self.section.ground_level(s.x + side * gap) for side in (-1, 1)]
        within = (s.x > s.x[:, :1] + gap) & (s.x < s.x[:, -1:] - gap)
        pinched = (within & (np.minimum(*ground) - s.y < 40 * gap)).any(axis=1)
        sides = np.maximum(ground[1][:, :-1] - s.y[:, :-1], ground[0][:, 1:] - s.y[:, 1:])
        depth = np.where(s.b > 0, sides, 0).max(axis=1)
        m_alpha = np.where(s.sin < 0, s.cos + s.sin * s.tan_phi / k[:, None], 1).min(axis=1)
        return ~pinched & (np.minimum(depth, s.x[:, -1] - s.x[:, 0]) >= self.min_depth) & (m_alpha >= 0.2)

    def solve(self, ends, x, y, slices):
        """Lines as (ends, x, y, factor), with their ends put on the ground and every upward kink ironed out."""
        ends = np.clip(ends, 0, self.along[-1])
        x[:, [0, -1]], y[:, [0, -1]] = self.on_ground(ends)
        x[:, 1:-1] = np.sort(x[:, 1:-1])
        y[:, 1:-1] = np.maximum(y[:, 1:-1], self.base)
        steps = np.diff(x) + 1j * np.diff(y)
        steps = np.take_along_axis(steps, np.angle(steps).argsort(axis=1), axis=1)
        points = (x[:, :1] + 1j * y[:, :1]) + steps.cumsum(axis=1)[:, :-1]
        x[:, 1:-1], y[:, 1:-1] = points.real, points.imag
        angle = np.angle(steps, deg=True)
        valid = (angle[:, 0] >= -85) & (angle[:, -1] <= 50) & (np.diff(angle).max(axis=1) <= 70)
        valid &= (steps.real.min(axis=1) > 2e-4 * np.ptp(x, axis=1)) & (y.min(axis=1) >= self.base - 1e-9)
        k = np.full(len(x), np.inf)
        lines = Polylines(x[valid, 0], x[valid, -1], x[valid], y[valid])
        k[valid] = engine.factors(self.section, lines, Method(self.method.name, slices), self._admit)
        return ends, x, y, k


def _scattered(face, rng):
    """Lines of four segments, of every size, half of which lie along a soil's top."""
    total = face.along[-1]
    size = np.exp(rng.uniform(np.log(face.min_depth), np.log(total), SCATTERED))
    size[::2] = rng.uniform(0.3, 6, len(size[::2])) * face.section.height
    kinks = np.append(face.along, np.interp(face.section.breaks, face.x, face.along))
    inside = np.where(rng.random(SCATTERED) < 0.7, rng.choice(kinks, SCATTERED), rng.uniform(0, total, SCATTERED))
    ahead = np.where(rng.random(SCATTERED) < 0.3, 0, rng.random(SCATTERED))
    ends = np.clip(np.column_stack([inside - (1 - ahead) * size, inside + ahead * size]), 0, total)
    end_x, end_y = face.on_ground(ends)
    place = np.sort(np.hstack([rng.beta(0.8, 0.8, (SCATTERED, 3)), np.tile([0, 1], (SCATTERED, 1))]))
    x = end_x[:, :1] + np.diff(end_x) * place
    sag = rng.uniform(0, 0.6, (SCATTERED, 1)) ** 1.5 * np.diff(ends) * (4 * place * (1 - place)) ** 0.7
    y = end_y[:, :1] + np.diff(end_y) * place - sag
    floors = face.floors(x)
    floor = floors[rng.integers(len(floors), size=SCATTERED), np.arange(SCATTERED)]
    y = np.where((rng.random((SCATTERED, 1)) < 0.5) & np.isfinite(floor), np.maximum(floor, y - sag), y)
    return face.solve(ends, x, y, 6)


def _unlike(lines, count, cell):
    """The best lines, no two of one size, place and depth."""
    ends, _, y, k = lines
    order = np.argsort(k)[: np.isfinite(k).sum()]
    octave = np.round(np.log(np.diff(ends[order])[:, 0]) / cell)
    unit = cell * np.exp(cell * octave)
    cells = np.column_stack([octave, np.round(ends[order, 1] / unit), np.round(4 * y[order].min(axis=1) / unit)])
    firsts = np.sort(np.unique(cells, axis=0, return_index=True)[1])
    # A small slide starts far above its least, so each size sends one whatever its factor.
    sizes = np.unique(octave, return_index=True)[1] if cell > 0.5 else []
    return [part[order[np.union1d(firsts[:count], sizes).astype(int)]] for part in lines]


def _step(face, lines, trials, longest, slices, rng):
    """Each line tries random moves: of one vertex, of a run of them, or of all, by strides of any length."""
    ends, x, y, _ = (np.repeat(part, trials, axis=0) for part in lines)
    count, vertices = x.shape
    index = np.arange(vertices)
    stride = np.ptp(x, axis=1, keepdims=True) * longest * np.exp(-5 * rng.random((count, 1)))
    shift = np.zeros((2, count, vertices))
    for chance in (1, 0.5):
        reach = np.exp(rng.uniform(0, np.log(2 * vertices), (count, 1))) ** rng.integers(2, size=(count, 1))
        peak = np.clip(rng.integers(-1, vertices + 1, (count, 1)), 0, vertices - 1)
        weight = np.maximum(1 - np.abs(index - peak) / reach, 0) * (rng.random((count, 1)) < chance)
        shift += stride * weight * rng.normal(size=(2, count, 1)) * (rng.random((2, count, 1)) < 0.7)
    before, after = face.floors(x), face.floors(x + shift[0])
    moved = y + shift[1] / 2
    # Most vertices that lie on a soil's top, or pass through one, stay on it.
    caught = (np.abs(y - before) < 1e-6) | ((y - before) * (moved - after) < 0)
    for level, on in zip(after, caught & (rng.random((count, 1)) < 0.7), strict=True):
        moved = np.where(on, level, moved)
    wanted = ends + shift[0][:, [0, -1]]
    for corner in face.along:
        passed = ((ends - corner) * (wanted - corner) <= 0) & (rng.random((count, 1)) < 0.5)
        wanted = np.where(passed, corner, wanted)
    tried = face.solve(wanted, x + shift[0], moved, slices)
    best = tried[3].reshape(-1, trials).argmin(axis=1) + trials * np.arange(len(lines[3]))
    better = tried[3][best] < lines[3]
    for part, new in zip(lines, tried, strict=True):
        part[better] = new[best[better]]


def _doubled(values):
    twice = np.repeat(values, 2, axis=1)
    return (twice[:, :-1] + twice[:, 1:]) / 2


def least_polyline(model, method, limits, min_depth, seed=0):
    """The least factor, and its line in the user's coordinates."""
    rng = np.random.default_rng(seed)
    least = np.inf, None
    for section in sections(model):
        if not (np.diff(section.ground[:, 1]) < 0).any() and not model.loads:
            continue
        face = Face(section, method, limits, min_depth)
        lines = _scattered(face, rng)
        for number, (count, steps, trials, longest, slices) in enumerate(STAGES):
            ends, x, y, k = _unlike(lines, count, 0.15 if number else 0.7)
            if not len(k) or k.min() > (1.3 if number else 3) * least[0]:
                break
            lines = face.solve(ends, *(_doubled(values) if number else values for values in (x, y)), slices)
            for _ in range(steps):
                _step(face, lines, trials, longest, slices, rng)
            _, x, y, k = face.solve(*(part.copy() for part in lines[:3]), method.slices)
            if k.min() < least[0]:
                points = np.column_stack([section.user_x(x[k.argmin()]), y[k.argmin()] + section.y0])
                least = k.min(), points[:: section.sign].tolist()
    return least
