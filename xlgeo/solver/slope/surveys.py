"""Questions about many circles at once: the map of factors over centres, and the setback behind a crest."""

from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Note, Refusal, Result
from xlgeo.solver.slope import engine
from xlgeo.solver.slope.circle_search import search_circles
from xlgeo.solver.slope.model import Limits, Method, Model
from xlgeo.solver.slope.search import circle_minima, critical, user_circle
from xlgeo.solver.slope.slicing import Slices
from xlgeo.solver.slope.surfaces import Circles
from xlgeo.solver.slope.terrain import Terrain

MAP_SIDE = 11


@dataclass(frozen=True, kw_only=True)
class Setback(Result):
    k_min: float
    x_crest: float
    distance: float
    xc: float
    yc: float
    r: float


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
    rows = (start >= bounds.entry[0]) & (start <= bounds.entry[1]) & (level < yc)

    def admit(s: Slices, _k: Floats, _tilt: Floats) -> Bools:
        return np.asarray((s.h.max(axis=1) >= bounds.min_depth) & (s.y.min(axis=1) >= bounds.base - section.tolerance))

    k = np.full(len(end), np.inf)
    k[rows] = engine.factors(section, replace(circles, start=start).take(rows), method, admit)
    return k.reshape(exits.shape), circles.r.reshape(exits.shape)


def factor_map(model: Model, method: Method, limits: Limits) -> list[tuple[float, float, float, float]]:
    """Rows of xc, yc, r and the least factor there, on a square grid about the critical centre."""
    best = critical(model, method, limits)
    terrain, trials = circle_minima(model, method, limits)[0]
    section, middle = terrain.section, trials.circles(terrain)
    offsets = (np.arange(MAP_SIDE) - MAP_SIDE // 2) * (trials.exit[0] - trials.entry[0]) / 15
    xc, yc = (grid.ravel() for grid in np.meshgrid(middle.xc[0] + section.sign * offsets, middle.yc[0] + offsets))
    near = trials.exit[0] + np.linspace(-12, 12, 25) * (offsets[1] - offsets[0])
    first = np.unique(np.clip(np.concatenate([np.linspace(*terrain.exit, 25), terrain.features, near]), *terrain.exit))
    exits, step, each = np.tile(first, (len(xc), 1)), np.diff(first).max(initial=0), np.arange(len(xc))
    with np.errstate(all="ignore"):
        for _ in range(6):
            k, r = _about(terrain, xc, yc, exits, method)
            chosen = k.argmin(axis=1)
            exits, step = np.clip(exits[each, chosen, None] + step * np.linspace(-1, 1, 9), *terrain.exit), step / 4
    k, r = k[each, chosen], r[each, chosen]
    k[len(k) // 2], r[len(k) // 2] = best.value, middle.r[0]
    circles = Circles(xc, xc, xc, yc, r)
    return [(*user_circle(section, circles, row), float(k[row])) for row in np.flatnonzero(np.isfinite(k)).tolist()]


def setback(model: Model, method: Method, limits: Limits, k_required: float) -> Setback:
    """The farthest entry of any circle whose factor is below `k_required`, on the face with the least factor."""
    best = critical(model, method, limits)
    if best.value >= k_required:
        raise Refusal("no_setback", found=best.value, limit=k_required)
    (terrain, trials), *others = circle_minima(model, method, limits)
    section, bounds = terrain.section, terrain.bounds
    circles = trials.circles(terrain)
    weak, safe = float(circles.start[0]), bounds.entry[0]
    precision, probe = 5e-4 * float(circles.end[0] - weak), safe
    while weak - safe > precision:
        behind = Terrain(section, replace(bounds, entry=(bounds.entry[0], probe)))
        found = search_circles(behind, method)
        if len(found.k) and found.k[0] < k_required:
            circles = found.circles(behind)
            weak = float(circles.start[0])
        else:
            safe = probe
        probe = (weak + safe) / 2
    if weak <= bounds.entry[0] + precision:
        raise Refusal("setback_past_section", x=float(section.user_x(weak)))
    x, y = section.ground.T
    behind_exit = x < trials.circles(terrain).end[0]
    # The crest is the corner that stands highest over the line from the farthest entry to the critical exit.
    run, fall = trials.circles(terrain).end[0] - weak, np.interp(weak, x, y) - terrain.point(trials.exit[:1])[1][0]
    crest = float(x[np.where(behind_exit & (x >= weak), y * run + x * fall, -np.inf).argmax()])
    xc, yc, r = user_circle(section, circles)
    return Setback(
        value=float(section.user_x(weak)),
        k_min=best.value,
        x_crest=float(section.user_x(max(crest, weak))),
        distance=max(crest - weak, 0.0),
        xc=xc,
        yc=yc,
        r=r,
        warnings=tuple(Note("other_face", found=float(other.k[0])) for _, other in others if other.k[0] < k_required),
    )
