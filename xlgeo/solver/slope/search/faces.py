"""A search over the faces of a section, which are its directions of sliding, and over the shapes of a surface."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section, sections
from xlgeo.solver.outcome import Floats, Line, Point
from xlgeo.solver.slope.methods.surfaces import Circles
from xlgeo.solver.slope.model import CIRCLE_ONLY, Circle, Limits, Method
from xlgeo.solver.slope.search.bounds import local_bounds, scale_of
from xlgeo.solver.slope.search.circles import HOPELESS, rough_least, screening, search_circles
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.polylines import search_polylines

# The user's three words, then two of the solver's. `default` is the circle, unless a polyline is notably weaker.
# `either` takes that polyline however little weaker it is, so that the factor has no jump for a root to fall into.
Shape = Literal["circle", "polyline", "any", "default", "either"]

# One shape is notably weaker below this fraction of the other's factor. Methods of slices differ by about as much.
NOTABLY_LOWER = 0.95
# A polyline that no one asked for is at least so deep, in metres or else as a fraction of the section's height.
# The edge of a load on sand always has a shallower one.
_REAL_SLIDE, _REAL_SLIDE_FRACTION = 0.5, 0.1


@dataclass(frozen=True)
class Found:
    """A search's surface in the user's coordinates, with its entry and exit as distances along the terrain."""

    terrain: Terrain
    entry: float
    exit: float
    surface: Circle | Line
    method: Method
    k: float

    @property
    def is_polyline(self) -> bool:
        return isinstance(self.surface[0], tuple)


def _may_slide(section: Section) -> bool:
    model = section.model
    flows = any(len({y for _, y in line}) > 1 for line in model.water_lines)
    driven = model.loads or model.kh or model.crack_fill or flows
    return bool(driven or (np.diff(section.ground[:, 1]) < 0).any())


@lru_cache(maxsize=16)
def terrains(model: Model, limits: Limits) -> tuple[Terrain, ...]:
    """The ground for each direction in which something may slide within the limits."""
    faces = (Terrain(section, local_bounds(section, limits)) for section in filter(_may_slide, sections(model)))
    return tuple(face for face in faces if face.has_room)


def polyline_method(method: Method) -> Method:
    """The method itself, or Spencer's in place of one that needs a circle."""
    return Method("spencer", method.slices) if method.name in CIRCLE_ONLY else method


def user_circle(section: Section, circles: Circles, row: int = 0) -> Circle:
    return float(section.user_x(circles.xc[row])), float(circles.yc[row] + section.y0), float(circles.r[row])


def _user_points(section: Section, x: Floats, y: Floats) -> tuple[Point, ...]:
    return tuple(zip(section.user_x(x).tolist(), (y + section.y0).tolist(), strict=True))[:: section.sign]


def _circle(terrain: Terrain, method: Method, ceiling: float) -> Found | None:
    if rough_least(terrain, method) > HOPELESS * ceiling or not len((trials := search_circles(terrain, method)).k):
        return None
    circle = user_circle(terrain.section, trials.circles(terrain))
    return Found(terrain, float(trials.entry[0]), float(trials.exit[0]), circle, method, float(trials.k[0]))


@lru_cache(maxsize=64)
def _polyline(terrain: Terrain, method: Method, ceiling: float, min_depth: float) -> Found | None:
    hopeful = rough_least(terrain, method) < HOPELESS * ceiling
    circles = search_circles(terrain, screening(method)) if hopeful else None
    if min_depth > terrain.bounds.min_depth:
        terrain = Terrain(terrain.section, replace(terrain.bounds, min_depth=min_depth))
    method = polyline_method(method)
    if not len((shapes := search_polylines(terrain, method, ceiling, circles)).k):
        return None
    entry, exit_ = shapes.ends[0].tolist()
    points = _user_points(terrain.section, shapes.x[0], shapes.y[0])
    return Found(terrain, entry, exit_, points, method, float(shapes.k[0]))


def _lesser(best: Found | None, other: Found | None) -> Found | None:
    return other if other and (not best or other.k < best.k) else best


def _below(ceiling: float, best: Found | None) -> float:
    return min(ceiling, best.k) if best else ceiling


def unasked_polyline(faces: Sequence[Terrain], method: Method, ceiling: float) -> Found | None:
    """The weakest polyline that is a real slide, if it is below `ceiling`. On uniform ground a circle will do."""
    if not faces or faces[0].section.model.is_uniform:
        return None
    min_depth = min(_REAL_SLIDE, _REAL_SLIDE_FRACTION * scale_of(faces[0].section))
    found = weakest(faces, method, "polyline", ceiling, min_depth)
    return found if found and found.k < ceiling else None


def weakest(
    faces: Sequence[Terrain], method: Method, shape: Shape, ceiling: float = math.inf, min_depth: float = 0.0
) -> Found | None:
    """The surface of least factor on any of the faces. Little is spent on those that lie far above `ceiling`.

    `min_depth` raises the faces' own least depth for a polyline.
    """
    if shape in ("default", "either"):
        circle = weakest(faces, method, "circle", ceiling)
        rival = (NOTABLY_LOWER if shape == "default" else 1) * circle.k if circle else math.inf
        return unasked_polyline(faces, method, min(ceiling, rival)) or circle
    best = None
    with np.errstate(all="ignore"):
        for terrain in sorted(faces, key=lambda terrain: rough_least(terrain, method)):
            if shape != "circle":
                best = _lesser(best, _polyline(terrain, method, _below(ceiling, best), min_depth))
            if shape != "polyline":
                best = _lesser(best, _circle(terrain, method, _below(ceiling, best)))
    return best
