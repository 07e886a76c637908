"""The critical surface of a model, and what is doubtful about it. Cells that ask about one model share a search."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Line, Note, Refusal
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.methods.specified_surface import stability
from xlgeo.solver.slope.model import CIRCLE_ONLY, Limits, Method
from xlgeo.solver.slope.search.faces import NOTABLY_LOWER, Found, Shape, terrains, unasked_polyline, weakest

CACHED_SEARCHES = 64
# A surface lies on a limit within this fraction of its length, and on the least depth within this multiple of it.
_ON_LIMIT, _ON_LEAST_DEPTH = 2e-3, 1.05
# A surface that has been through a sheet's cells is the same within this fraction of its size.
_SAME_SURFACE = 1e-6


@lru_cache(maxsize=CACHED_SEARCHES)
def search(model: Model, method: Method, limits: Limits, shape: Shape) -> Found:
    """The critical surface."""
    if shape in ("polyline", "any") and method.name in CIRCLE_ONLY:
        raise Refusal("method_needs_circle", method=method.name)
    if not (found := weakest(terrains(model, limits), method, shape)):
        raise Refusal("no_surface")
    return found


def _on_limits(found: Found, limits: Limits, result: Stability) -> list[Note]:
    terrain = found.terrain
    section = terrain.section
    near = _ON_LIMIT * (found.exit - found.entry)
    x, y = terrain.point(np.array([found.entry, found.exit]))
    places = dict(zip(("entry", "exit", "entry_y", "exit_y"), (*section.user_x(x), *y + section.y0), strict=True))
    names = [
        f"{end}_{side}"
        for end, place in places.items()
        for side in ("min", "max")
        if (limit := getattr(limits, f"{end}_{side}")) is not None and abs(place - limit) <= near
    ]
    if result.columns["y_left"].min() - section.y0 <= terrain.bounds.base + near:
        names.append("base")
    if min(result.depth, abs(result.x_exit - result.x_entry)) <= _ON_LEAST_DEPTH * terrain.bounds.min_depth:
        names.append("min_depth")
    notes = [Note("on_limit", name=name) for name in names]
    if found.entry <= near or found.exit >= terrain.along[-1] - near:
        notes.append(Note("on_section_end"))
    return notes


def critical(
    model: Model, method: Method, limits: Limits, shape: Shape = "circle", k_required: float = 1.0
) -> Stability:
    """The surface of least factor. Its result is that of the surface passed back, so the two cannot differ.

    Where a polyline takes a circle's place unasked, the result keeps that circle too.
    """
    found = search(model, method, limits, shape)
    result = stability(model, found.surface, found.method, limits, k_required)
    notes = _on_limits(found, limits, result)
    if found.is_polyline and shape in ("default", "either"):
        result = replace(result, shape="polyline", polyline_method=found.method.name)
        if circle := weakest(terrains(model, limits), method, "circle"):
            xc, yc, r = np.array(circle.surface).tolist()
            result = replace(result, xc=xc, yc=yc, r=r, k_circle=circle.k)
            notes.insert(0, Note("polyline_governs", method=found.method.name, circle=round(circle.k, 3)))
    return replace(result, warnings=(*notes, *result.warnings))


def method_passed_back(model: Model, method: Method, limits: Limits, points: Line) -> Method:
    """The method for a given polyline. The default search's own is solved as that search solved it.

    So a sheet that passes the critical surface on with a method for circles still works where a polyline governs.
    """
    if method.name not in CIRCLE_ONLY or model.is_uniform:
        return method
    found = weakest(terrains(model, limits), method, "default")
    if not found or np.shape(found.surface) != np.shape(points):
        return method
    gap = np.abs(np.subtract(found.surface, points)).max()
    return found.method if gap <= _SAME_SURFACE * (found.exit - found.entry) else method


@lru_cache(maxsize=CACHED_SEARCHES)
def other_shape(model: Model, method: Method, limits: Limits, shape: Shape) -> tuple[Note, ...]:
    """A warning if a surface of the shape that the user ruled out is notably weaker."""
    if shape not in ("circle", "polyline"):
        return ()
    faces = terrains(model, limits)
    ceiling = NOTABLY_LOWER * search(model, method, limits, shape).k
    if shape == "circle":
        code, found = "polyline_is_weaker", unasked_polyline(faces, method, ceiling)
    else:
        code, found = "circle_is_weaker", weakest(faces, method, "circle", ceiling)
    return (Note(code, found=round(found.k, 3), method=found.method.name),) if found and found.k < ceiling else ()
