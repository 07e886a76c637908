"""The setback: how far behind a crest the surfaces below a required factor reach."""

from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Note, Refusal, Result
from xlgeo.solver.slope.model import Limits, Method
from xlgeo.solver.slope.search.critical import critical, search
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.faces import NOTABLY_LOWER, Found, Shape, terrains, unasked_polyline, weakest

# As fractions of the critical surface's width. A polyline's factor is too rough to be worth more.
_CIRCLE_PRECISION, _POLYLINE_PRECISION = 5e-4, 4e-3


@dataclass(frozen=True, kw_only=True)
class Setback(Result):
    k_min: float
    x_crest: float
    distance: float
    xc: float | None = None
    yc: float | None = None
    r: float | None = None
    shape: str = "circle"
    polyline_method: str | None = None


def _x(found: Found, distance: float) -> float:
    return float(found.terrain.point(np.array(distance))[0])


def _precision(least: Found, shape: Shape) -> float:
    width = _x(least, least.exit) - _x(least, least.entry)
    return width * (_CIRCLE_PRECISION if shape == "circle" else _POLYLINE_PRECISION)


def _behind(terrain: Terrain, x: float) -> list[Terrain]:
    """The face with no entry ahead of x; none if that leaves no room."""
    entry = replace(terrain.bounds.entry, x=(terrain.bounds.entry.x[0], x))
    face = Terrain(terrain.section, replace(terrain.bounds, entry=entry))
    return [face] * face.has_room


def _farthest(face: Terrain, least: Found, method: Method, shape: Shape, k_required: float) -> Found:
    """The surface below `k_required` that enters farthest back.

    The least factor of the surfaces that enter behind a point only grows as the point moves back. Its crossing is
    found by false position, with the Illinois rule so that both ends close in.
    """
    rearmost = _x(least, face.entry[0])
    weak, safe = least, rearmost
    precision = _precision(least, shape)
    probe, below, above, was_weak = safe, k_required - least.k, np.inf, None
    while (span := _x(weak, weak.entry) - safe) > precision:
        found = weakest(_behind(face, probe), method, shape, k_required)
        if found and found.k < k_required:
            weak, below, above, was_weak = found, k_required - found.k, above / (1 + (was_weak is True)), True
        else:
            above = found.k - k_required if found else np.inf
            safe, below, was_weak = probe, below / (1 + (was_weak is False)), False
        span = _x(weak, weak.entry) - safe
        back = span * below / (below + above) if np.isfinite(above) else span / 2
        probe = safe + span - float(np.clip(back, 0.9 * precision, span - min(0.9 * precision, span / 2)))
    if _x(weak, weak.entry) <= rearmost + precision:
        raise Refusal("setback_past_section", x=float(face.section.user_x(_x(weak, weak.entry))))
    return weak


def _farthest_by_default(face: Terrain, least: Found, method: Method, k_required: float) -> Found:
    """The farthest circle, unless a polyline governs the slope, or is notably weaker than required behind that."""
    if not least.is_polyline:
        circle = _farthest(face, least, method, "circle", k_required)
        polyline = unasked_polyline(_behind(face, _x(circle, circle.entry)), method, NOTABLY_LOWER * k_required)
        if not polyline:
            return circle
        least = polyline
    return _farthest(face, least, method, "either", k_required)


def setback(model: Model, method: Method, limits: Limits, shape: Shape, k_required: float) -> Setback:
    """The farthest entry of any surface whose factor is below `k_required`, on the face with the least factor."""
    k_min = critical(model, method, limits, shape).value
    if k_min >= k_required:
        raise Refusal("no_setback", found=k_min, limit=k_required)
    least = search(model, method, limits, shape)
    section = least.terrain.section
    faces = {face.section.sign: face for face in terrains(model, limits)}
    face = faces.pop(section.sign)
    if shape == "default":
        farthest = _farthest_by_default(face, least, method, k_required)
    else:
        farthest = _farthest(face, least, method, shape, k_required)
    entry, (x, y) = _x(farthest, farthest.entry), section.ground.T
    # The crest is the corner that stands highest over the line from the farthest entry to the critical exit.
    x_exit, y_exit = least.terrain.point(np.array(least.exit))
    height = y * (x_exit - entry) + x * (np.interp(entry, x, y) - y_exit)
    crest = max(float(x[np.where((x < x_exit) & (x >= entry), height, -np.inf).argmax()]), entry)
    other = weakest(list(faces.values()), method, shape, k_required)
    xc, yc, r = (None, None, None) if isinstance(farthest.surface[0], tuple) else farthest.surface
    unasked = shape == "default" and farthest.is_polyline
    return Setback(
        value=float(section.user_x(entry)),
        k_min=k_min,
        x_crest=float(section.user_x(crest)),
        distance=crest - entry,
        xc=xc,
        yc=yc,
        r=r,
        shape="polyline" if unasked else "circle",
        polyline_method=farthest.method.name if unasked else None,
        warnings=(Note("other_face", found=other.k),) if other and other.k < k_required else (),
    )
