"""The critical surface of a model, and what is doubtful about it. Cells that ask about one model share a search."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import cast

import numpy as np

from xlgeo.solver.outcome import Note, Refusal
from xlgeo.solver.slope.methods.given import stability
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.model import CIRCLE_ONLY, RIGOROUS, Limits, Line, Method, Model
from xlgeo.solver.slope.search.faces import Found, terrains, weakest

CACHED_SEARCHES = 64
# A surface of the other shape is warned of below this share of the factor.
_NOTABLY_LOWER = 0.95
_ON_LEAST_DEPTH, _NEAR_LEAST_DEPTH = 1.05, 1.5
# Janbu's factor as a share of a fuller method's, above which roots are apt to be lost nearby.
_LITTLE_SHEAR = 0.97
_SIMPLE_PEERS = {
    "circle": ("bishop", "janbu", "fellenius", "shakhunyants"),
    "polyline": ("janbu", "spencer", "shakhunyants"),
}


def _factor(model: Model, found: Found, method: Method, limits: Limits) -> float:
    """The factor on a search's surface when it is passed back."""
    try:
        return stability(model, found.surface, method, limits).value
    except Refusal:
        return math.inf


def _is_shallowest(found: Found) -> bool:
    """Whether a polyline is hardly deeper than it must be."""
    section, (x, y) = found.terrain.section, found.terrain.section.local(cast(Line, found.surface)).T
    places = np.linspace(x[0], x[-1], 200)
    depth = section.tops[0].at(section.interval(places), places) - np.interp(places, x, y)
    return bool(depth.max() <= _NEAR_LEAST_DEPTH * found.terrain.bounds.min_depth)


def _crosses_support(model: Model, found: Found, method: Method, limits: Limits) -> bool:
    with suppress(Refusal):
        return any(math.isfinite(row.x) for row in stability(model, found.surface, method, limits).support_forces)
    return False


def _is_rugged(model: Model, found: Found, method: Method, limits: Limits) -> bool:
    """Whether the factor is apt to jump from one surface to the next, so that one search may stop at a cliff.

    Circles try the crack's depth and the least depth exactly, but may stop where the crack's cliff meets that of a
    boundary or a support. A rigorous method also loses its root: on steep faces, where shear between slices adds little
    to Janbu's factor.
    """
    polyline = isinstance(found.surface[0], tuple)
    if (model.crack_depth and (polyline or model.tops or model.holding)) or (polyline and _is_shallowest(found)):
        return True
    if method.name not in RIGOROUS:
        return False
    janbu = Method("janbu", method.slices)
    circle = weakest([found.terrain], Method("bishop", method.slices), "circle")
    return any(_factor(model, tried, janbu, limits) > _LITTLE_SHEAR * tried.k for tried in (found, circle) if tried)


def _peers(model: Model, found: Found, method: Method, limits: Limits, shape: str) -> list[Method]:
    """The methods whose critical surfaces are worth trying too."""
    names: tuple[str, ...] = ()
    if shape == "polyline" and model.tops and model.holding and _crosses_support(model, found, method, limits):
        # Among layers a line is apt to stop where the support goes slack, and each method's stops at another place.
        names = _SIMPLE_PEERS[shape] + RIGOROUS
    elif _is_rugged(model, found, method, limits):
        names = _SIMPLE_PEERS[shape] + (RIGOROUS if method.name in RIGOROUS else ())
    elif shape == "polyline" and method.name in RIGOROUS:
        # Each rule after Spencer's varies its tilt more, and has more valleys.
        names = RIGOROUS[: RIGOROUS.index(method.name)]
    return [peer for name in dict.fromkeys(names) if (peer := Method(name, method.slices)) != method]


@lru_cache(maxsize=CACHED_SEARCHES)
def search(model: Model, method: Method, limits: Limits, shape: str) -> Found:
    """The method's critical surface. Where one search is not enough, those of other methods are tried too."""
    if shape != "circle" and method.name in CIRCLE_ONLY:
        raise Refusal("method_needs_circle", method=method.name)
    if shape == "any":
        return _either(model, method, limits)
    if not (own := weakest(terrains(model, limits), method, shape)):
        raise Refusal("no_surface")
    if not (peers := _peers(model, own, method, limits, shape)):
        return own
    found = [own, *filter(None, (weakest([own.terrain], peer, shape) for peer in peers))]
    return min((replace(one, k=_factor(model, one, method, limits)) for one in found), key=lambda one: round(one.k, 7))


def _either(model: Model, method: Method, limits: Limits) -> Found:
    found = []
    for shape in ("circle", "polyline"):
        with suppress(Refusal):
            found.append(search(model, method, limits, shape))
    if not found:
        raise Refusal("no_surface")
    return min(found, key=lambda one: one.k)


def _on_limits(found: Found, limits: Limits, result: Stability) -> list[Note]:
    terrain, ends = found.terrain, np.array([found.entry, found.exit])
    section, bounds = terrain.section, terrain.bounds
    near = 2e-3 * (found.exit - found.entry)
    user_ends = section.user_x(terrain.point(ends)[0])
    names = [
        f"{end}_{side}"
        for end, x in zip(("entry", "exit"), user_ends, strict=True)
        for side in ("min", "max")
        if (limit := getattr(limits, f"{end}_{side}")) is not None and abs(x - limit) <= near
    ]
    if result.columns["y_left"].min() - section.y0 <= bounds.base + near:
        names.append("base")
    if result.depth <= _ON_LEAST_DEPTH * bounds.min_depth:
        names.append("min_depth")
    notes = [Note("on_limit", name=name) for name in names]
    if ends[0] <= near or ends[1] >= terrain.along[-1] - near:
        notes.append(Note("on_section_end"))
    return notes


def critical(model: Model, method: Method, limits: Limits, shape: str = "circle", k_required: float = 1.0) -> Stability:
    """The surface of least factor. Its result is that of the surface passed back, so the two cannot differ."""
    found = search(model, method, limits, shape)
    result = stability(model, found.surface, method, limits, k_required)
    return replace(result, warnings=(*_on_limits(found, limits, result), *result.warnings))


@lru_cache(maxsize=CACHED_SEARCHES)
def other_shape(model: Model, method: Method, limits: Limits, shape: str) -> tuple[Note, ...]:
    """A warning if a surface of the shape that was not searched for is notably weaker."""
    if shape == "any" or (shape == "circle" and len(model.soils) == 1 and not model.holding):
        return ()
    ceiling = _NOTABLY_LOWER * search(model, method, limits, shape).k
    other = "polyline" if shape == "circle" else "circle"
    judge = Method("spencer", method.slices) if method.name in CIRCLE_ONLY else method
    found = weakest(terrains(model, limits), judge, other, ceiling)
    if not found or found.k >= ceiling:
        return ()
    code = "polyline_is_weaker" if shape == "circle" else "circle_is_weaker"
    return (Note(code, found=round(found.k, 3), method=judge.name),)
