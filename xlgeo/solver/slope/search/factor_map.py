"""The map of factors over the centres of circles."""

from dataclasses import replace

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.surfaces import Circles
from xlgeo.solver.slope.model import Limits, Method
from xlgeo.solver.slope.search.critical import critical, search
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.faces import user_circle

MAP_SIDE = 11
# The centres' spacing is the critical circle's length over this, so that the map spans two thirds of it.
_SPACINGS = 15
# About each centre, so many exits are tried over the whole ground and as many near the critical one. Each of so many
# rounds then tries these steps about the best, and shrinks the step to the spacing of those.
_EXITS, _ROUNDS, _STEPS = 25, 6, np.linspace(-1, 1, 9)


def _about(terrain: Terrain, xc: Floats, yc: Floats, exits: Floats, method: Method) -> tuple[Floats, Floats]:
    """The factors and radii of the circles about each centre through each of its exits."""
    section, bounds = terrain.section, terrain.bounds
    end, level = terrain.point(exits.ravel())
    xc, yc = np.repeat(xc, exits.shape[1]), np.repeat(yc, exits.shape[1])
    circles = Circles(end, end, xc, yc, np.hypot(end - xc, level - yc))
    start = np.full(len(end), -np.inf)
    for segments in np.array_split(section.ground_segments, len(section.ground_segments) // 50 + 1):
        cuts = circles.cuts(segments)
        start = np.maximum(start, np.where(cuts < end[:, None] - 1e4 * section.tolerance, cuts, -np.inf).max(axis=1))
    rows = bounds.entry.holds(start, circles.level(start[:, None])[:, 0], 1e4 * section.tolerance) & (level < yc)
    rows &= bounds.exit.holds(end, level, 1e4 * section.tolerance)

    def admit(s: Slices, _k: Floats) -> Bools:
        size = np.minimum(s.h.max(axis=1), s.x[:, -1] - s.x[:, 0])
        return np.asarray((size >= bounds.min_depth) & (s.y.min(axis=1) >= bounds.base - section.tolerance))

    k = np.full(len(end), np.inf)
    k[rows] = engine.factors(section, replace(circles, start=start).take(rows), method, admit)
    return k.reshape(exits.shape), circles.r.reshape(exits.shape)


def factor_map(model: Model, method: Method, limits: Limits) -> list[tuple[float, float, float, float]]:
    """Rows of xc, yc, r and the least factor there, on a square grid about the critical centre."""
    best = critical(model, method, limits)
    found = search(model, method, limits, "circle")
    terrain, section = found.terrain, found.terrain.section
    centre_x, centre_y, radius = np.array(found.surface)
    centre = section.local_x(centre_x), centre_y - section.y0
    offsets = (np.arange(MAP_SIDE) - MAP_SIDE // 2) * (found.exit - found.entry) / _SPACINGS
    xc, yc = (grid.ravel() for grid in np.meshgrid(centre[0] + section.sign * offsets, centre[1] + offsets))
    near = found.exit + (np.arange(_EXITS) - _EXITS // 2) * (offsets[1] - offsets[0])
    first = np.unique(
        np.clip(np.concatenate([np.linspace(*terrain.exit, _EXITS), terrain.features, near]), *terrain.exit)
    )
    exits, step, each = np.tile(first, (len(xc), 1)), np.diff(first).max(initial=0), np.arange(len(xc))
    with np.errstate(all="ignore"):
        for _ in range(_ROUNDS):
            k, r = _about(terrain, xc, yc, exits, method)
            chosen = k.argmin(axis=1)
            exits = np.clip(exits[each, chosen, None] + step * _STEPS, *terrain.exit)
            step *= _STEPS[1] - _STEPS[0]
    k, r = k[each, chosen], r[each, chosen]
    k[len(k) // 2], r[len(k) // 2] = best.value, radius
    circles = Circles(xc, xc, xc, yc, r)
    return [(*user_circle(section, circles, row), float(k[row])) for row in np.flatnonzero(np.isfinite(k)).tolist()]
