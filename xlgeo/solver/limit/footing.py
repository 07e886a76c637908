"""A rigid strip on level layers, with water and a slope beside it."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.model import Load, Model
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.strength import MohrCoulomb
from xlgeo.solver.limit.adaptive import Bracket, load_bracket
from xlgeo.solver.limit.problem import Body, Problem
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.mesher import Fan, Region, first_mesh
from xlgeo.solver.outcome import Refusal

_FAN_RADIUS, _FAN_RINGS = 0.3, 3


@dataclass(frozen=True)
class Strip:
    """The base is at y = 0, with its middle at x = 0. The load leans toward +x, where the slope is, if any.

    `depths` holds the depth of each soil's top after the first. The surcharge q lies on all the ground but the base.
    """

    b: float
    q: float
    soils: tuple[Material, ...]
    depths: tuple[float, ...] = ()
    delta: float = 0.0
    e_b: float = 0.0
    rough: bool = True
    water_depth: float | None = None
    gamma_w: float = 9.81
    slope_height: float = 0.0
    slope_angle: float = 90.0
    setback: float = 0.0

    @property
    def symmetric(self) -> bool:
        return not (self.delta or self.e_b or self.slope_height)


def _pressure(strip: Strip, soil: Material) -> float:
    """A rough capacity of one soil alone, for scale only."""
    law = soil.straight
    tan = max(math.tan(math.radians(law.phi)), 1e-4)
    n_q = math.exp(math.pi * tan) * (tan + math.hypot(1, tan)) ** 2
    return strip.q * n_q + (n_q - 1) * ((law.c + 0.1 * law.c_gain * strip.b) / tan + 0.7 * soil.gamma * strip.b * tan)


def extent(strip: Strip) -> tuple[float, float]:
    """The half-width and depth to mesh. Too little silently stalls the lower bound, and the far field is cheap."""
    phi = math.radians(max(soil.straight.phi for soil in strip.soils))
    heave = strip.b * math.tan(math.pi / 4 + phi / 2) * math.exp(math.pi / 2 * math.tan(phi))
    last = max((*strip.depths, strip.slope_height))
    return 3 * (2 * strip.b + 2 * heave + 3 * last), 3 * (2 * strip.b + heave + 1.5 * last)


def setting(strip: Strip, size: tuple[float, float]) -> tuple[Problem, Mesh, float]:
    """The problem, its first mesh and a guess at λ, the vertical force. A symmetric strip is modelled by its half."""
    (reach, depth), half = size, strip.b / 2
    start = 0.0 if strip.symmetric else -reach
    crest = half + strip.setback
    toe = crest + (strip.slope_height / math.tan(math.radians(strip.slope_angle)) if strip.slope_angle < 90 else 0.0)
    corners = ((crest, 0.0), (toe, -strip.slope_height)) if strip.slope_height else ()
    end = toe + reach if corners else reach
    spans = ((half, end),) if strip.symmetric else ((start, -half), (half, end))
    model = Model(
        ground=((start, 0.0), *corners, (end, -strip.slope_height)),
        soils=strip.soils,
        tops=tuple(((0.0, -top),) for top in strip.depths),
        water=None if strip.water_depth is None else ((0.0, -strip.water_depth),),
        loads=tuple(Load(x1, x2, strip.q, strip.q) for x1, x2 in spans),
        gamma_w=strip.gamma_w,
    )
    section = Section(model, 1)
    middle, level = -start, strip.slope_height
    left, right = (max(middle - half, 0.0), level), (middle + half, level)
    if strip.symmetric:
        modes, loads = [(0, -1, 0)], [0.5]
    else:
        # Down, along, and a turn about the point where the load meets the base.
        modes = [(0, -1, 0), (1, 0, 0), (level / strip.b, -(middle + strip.e_b) / strip.b, 1 / strip.b)]  # type: ignore[list-item]
        loads = [1, math.tan(math.radians(strip.delta)), 0]
    body = Body((left, right), np.array(modes), np.array(loads), None if strip.rough else np.zeros(len(strip.soils)))
    pressures = [_pressure(strip, soil) for soil in strip.soils]
    spread = [1 + 2 * top / strip.b for top in (0, *strip.depths)]
    stress = min(pressure * wider**2 for pressure, wider in zip(pressures, spread, strict=True))
    problem = Problem(Region(section, level - depth), stress, body, "mirror" if strip.symmetric else "open")

    rings = _FAN_RINGS if strip.soils[0].straight.phi else 1
    fans = [Fan(edge, _FAN_RADIUS * strip.b, rings) for edge in ((right,) if strip.symmetric else (left, right))]
    bends = [(x + middle, y + level) for x, y in corners]
    fans += [Fan(bend, 0.3 * min(strip.b, level)) for bend in bends if math.dist(bend, right) > 0.01 * strip.b]
    return problem, first_mesh(problem.region, fans, np.zeros((0, 3))), stress * (strip.b - 2 * abs(strip.e_b))


def check(strip: Strip) -> None:
    top = strip.soils[0].straight
    if abs(strip.e_b) >= strip.b / 2:
        raise Refusal("load_off_base", found=strip.e_b, limit=strip.b / 2)
    if strip.delta and not strip.rough:
        raise Refusal("smooth_and_inclined")
    if top.c == 0 and strip.delta and strip.delta >= top.phi and (top.phi or top.c_gain):
        raise Refusal("slides_on_base", found=strip.delta, limit=top.phi)
    if any(soil.straight == MohrCoulomb(0, 0) or not _pressure(strip, soil) for soil in strip.soils):
        raise Refusal("soil_without_strength")


@lru_cache(maxsize=32)
def strip_bracket(strip: Strip, gap: float) -> Bracket:
    """The bounds on the vertical force, per metre."""
    check(strip)
    return load_bracket(*setting(strip, extent(strip)), gap)
