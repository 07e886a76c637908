"""The bounds on a cross-section's factor of safety."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.strength import MohrCoulomb
from xlgeo.solver.limit.adaptive import Bracket
from xlgeo.solver.limit.problem import MeshedGround, Problem
from xlgeo.solver.limit.reduction import factor_bracket, stands
from xlgeo.solver.limit.slope_mesh import slope_mesh, slope_region
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.outcome import Refusal
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.model import Limits, Method
from xlgeo.solver.slope.search.critical import critical

# The closed forms are limits that no finite mechanism quite reaches.
_LIMITING = 1e-4
# Bishop's circle only says where to begin, so a few slices will do.
_SCOUT = Method("bishop", 12)


def _check(model: Model, base: float | None) -> None:
    if model.holding:
        raise Refusal("limit_takes_no_supports")
    if any(load.x1 == load.x2 and load.q1 for load in model.loads):
        raise Refusal("line_load_unbounded")
    if base is None and model.kh:
        raise Refusal("earthquake_needs_base")
    if base is not None and base > (lowest := min(y for _, y in model.ground)):
        raise Refusal("base_above_ground", found=base, limit=lowest)
    if any(soil.straight == MohrCoulomb(0, 0) or soil.ru == 1 for soil in model.soils):
        raise Refusal("soil_without_strength")
    for soil in model.soils:
        is_wet = isinstance(soil.water, tuple) or (model.water and soil.water == "table")
        if is_wet and (soil.gamma_sat or soil.gamma) * (1 - model.kv) < model.gamma_w:
            raise Refusal("no_buoyant_weight", found=soil.gamma_sat or soil.gamma, gamma_w=model.gamma_w)


def _skin(ground: MeshedGround) -> float:
    """F of a slide of no depth in bare soil with no cohesion: (tan φ·fn + ∂c/∂n)/ft.

    f is the weight less the seepage force. No mesh holds this mechanism, which is the limit of ever smaller ones.
    """
    mesh, section, sides = ground.mesh, ground.section, ground.surface
    triangles = sides // 3
    corners, normals = ground.spots(triangles, mesh.corners[triangles]), mesh.normals[sides]
    c, u = corners.c.reshape(-1, 3), corners.u.reshape(-1, 3)
    on_side = (sides[:, None] + (0, 1)) % 3
    loose, ends = np.take_along_axis(c, on_side, axis=1).max(axis=1) == 0, np.take_along_axis(u, on_side, axis=1)
    pressed = np.abs(ground.surface_tractions(np.array([0.0, 1.0])) + ends[..., None] * normals[:, None]).max(axis=2)
    bare = (pressed < 1e-7 * ground.problem.stress) & loose[:, None]
    edge = np.intersect1d(mesh.sides[sides][bare], mesh.sides[sides][~bare & loose[:, None]])
    if len(edge):
        raise Refusal("load_on_bare_sand", x=float(section.user_x(mesh.points[edge[0], 0])))
    force = ground.gravity[triangles] - np.einsum("tk,tki->ti", u, mesh.gradients[triangles])
    inward, along = -(force * normals).sum(axis=1), np.abs((force * normals[:, ::-1] * (-1, 1)).sum(axis=1))
    strength = corners.tan_phi[::3] * inward
    strength -= np.einsum("tk,tki,ti->t", c, mesh.gradients[triangles], normals)
    factors = np.where(bare.all(axis=1), strength / np.maximum(along, 1e-9), np.inf)
    if factors.min(initial=np.inf) < 1e-3:
        raise Refusal("sand_cannot_stand", x=float(section.user_x(mesh.centres[triangles[factors.argmin()], 0])))
    return float(factors.min(initial=np.inf))


def _endless(ground: MeshedGround) -> float:
    """F of the level ground beyond the ends sliding as a whole in an earthquake: (c + σ′·tan φ)/(kh·W)."""
    section, sides = ground.section, np.append(ground.left, ground.right)
    places = ground.mesh.along(sides, np.array([0.0, 1.0]))
    at = ground.spots(sides // 3, places)
    push = section.model.kh * at.weight
    strength = at.c + (at.overburden - at.u) * at.tan_phi
    pushed = push > 1e-6 * ground.problem.stress
    return float((strength[pushed] / push[pushed]).min(initial=np.inf))


def _setting(model: Model, base: float | None, scout: Stability) -> tuple[Problem, Mesh]:
    region = slope_region(model, base, scout)
    loads = max((max(abs(load.q1), abs(load.q2)) for load in model.loads), default=0.0)
    stress = model.soils[0].gamma * max(region.section.height, scout.depth) + loads
    return Problem(region, stress, rigid_base=base is not None), slope_mesh(region, scout)


def _bracket(problem: Problem, mesh: Mesh, guess: float, gap: float) -> Bracket:
    ground = MeshedGround(problem, mesh)
    ceiling = min(_skin(ground), _endless(ground)) * (1 + _LIMITING)
    return factor_bracket(problem, mesh, min(guess, ceiling), gap, ceiling)


@lru_cache(maxsize=32)
def section_bracket(model: Model, base: float | None, gap: float) -> Bracket:
    """The bounds on F. An earthquake may push either way, and the worse counts."""
    _check(model, base)
    scout = critical(model, _SCOUT, Limits(base=base))
    found = _bracket(*_setting(model, base, scout), scout.value, gap)
    if model.kh and math.isfinite(found.lower):
        problem, mesh = _setting(model, base, replace(scout, direction=-scout.direction))
        if not stands(problem, mesh, found.lower):
            other = _bracket(problem, mesh, found.upper, gap)
            worse = min(found, other, key=lambda bracket: round(bracket.upper, 6))
            found = replace(worse, lower=min(found.lower, other.lower))
    return found
