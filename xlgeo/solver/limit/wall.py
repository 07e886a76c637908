"""A vertical rigid wall that moves horizontally. Below its foot, the ground is held by a fixed rough boundary."""

import itertools
import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.model import Load, Model
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.strength import MohrCoulomb
from xlgeo.solver.limit.adaptive import Bracket, load_bracket
from xlgeo.solver.limit.problem import Body, Problem
from xlgeo.solver.mesh.mesher import Fan, Region, unlocked_mesh
from xlgeo.solver.outcome import Refusal
from xlgeo.solver.walls.model import Fill

# In heights of the wall: how far sloping fill runs before it levels off, and the depth that is meshed below the foot.
SLOPE_RUN, _BELOW = 15, 5
# A thrust below this share of the fill's weight, γ·h²/2, has its gap taken over this.
_SMALL = 0.05
# A triangle's size where the fill levels off: in thicknesses of the top layer, and at least in heights of the wall.
_AT_BEND = 3
_LEAST_AT_BEND = 0.02


def _check(layers: Sequence[Fill], rho: float) -> None:
    if not layers:
        raise Refusal("no_height")
    for fill in layers:
        if fill.epsilon or fill.delta < 0:
            raise Refusal("limit_wall_is_plain")
        if fill.delta > fill.phi + 1e-9:
            raise Refusal("wall_friction_too_large", found=fill.delta, limit=fill.phi)
        if fill.c == fill.phi == fill.c_gain == 0:
            raise Refusal("soil_without_strength")
    if layers[0].c == layers[0].c_gain == 0 and abs(rho) >= layers[0].phi:
        raise Refusal("slope_steeper_than_phi", name="rho", found=rho, limit=layers[0].phi)


@lru_cache(maxsize=32)
def wall_bracket(
    layers: tuple[Fill, ...], active: bool, q: float, rho: float, water_depth: float | None, gamma_w: float, gap: float
) -> Bracket:
    """The bounds on λ: the horizontal force of soil and water for a passive wall, and its negative for an active one.

    The layers follow the slope of the fill, the last has no bottom, and the water is level.
    """
    layers = tuple(fill for fill in layers if fill.h > 0)
    _check(layers, rho)
    *depths, h = itertools.accumulate(fill.h for fill in layers)
    run = SLOPE_RUN * h
    rise = run * math.tan(math.radians(rho))
    end = 2 * run + 3 * abs(rise)
    ground, *tops = (((0.0, -top), (run, rise - top), (end, rise - top)) for top in (0.0, *depths))
    soils = tuple(
        Material(fill.name or "", fill.gamma, MohrCoulomb(fill.phi, fill.c, fill.c_gain), fill.gamma_sat)
        for fill in layers
    )
    water = None if water_depth is None else ((0.0, -water_depth),)
    section = Section(Model(ground, soils, tuple(tops), water, (Load(0.0, end, q, q),), gamma_w), 1)
    top, foot = (0.0, -section.y0), (0.0, -section.y0 - h)

    weight = q + sum(fill.gamma * fill.h for fill in layers) / 2
    root = max(math.tan(math.radians(45 + (fill.phi + fill.delta / 2) / 2)) for fill in layers)
    if not (stress := weight if active else weight * root**2 + 2 * root * min(fill.c for fill in layers)):
        raise Refusal("soil_without_strength")
    friction = np.tan(np.radians([fill.delta for fill in layers]))
    body = Body((top, foot), np.array([[1.0, 0, 0]]), np.array([-1.0 if active else 1.0]), friction)
    problem = Problem(Region(section, min(foot[1], -h) - _BELOW * h - abs(rise)), stress, body, "fixed")
    foci = [(h, top[1], 0.7 * h)]
    if rho and depths:
        # Where the fill levels off, the stress in its top layer turns within a few times that layer's thickness.
        foci.append((run, top[1] + rise, max(_AT_BEND * depths[0], _LEAST_AT_BEND * h)))
    mesh = unlocked_mesh(problem.region, [Fan(top, 0.3 * h), Fan(foot, 0.3 * h)], np.array(foci))
    return load_bracket(problem, mesh, stress * h / (3 if active else 1), gap, _SMALL * weight * h)
