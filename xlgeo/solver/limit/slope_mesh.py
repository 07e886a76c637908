"""How much of a cross-section to mesh, and where finely. Bishop's critical circle, the scout, guides both.

The bounds hold on any mesh, so these estimates decide only how soon the gap closes.
"""

import math

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.state import ground_of
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.mesher import INNER_RING, Fan, Region, surroundings, unlocked_mesh
from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.methods.report import Stability

# Each fan costs some tens of triangles, so only the sharpest corners get one.
_MOST_FANS = 10
_SHARP = math.radians(8)
# Multiples of the usual depth to try. The far field is graded, so each doubling adds few triangles.
_DEEPER = (1, 2, 4)
# Levels at which a thrust is summed: enough to find it within about 1%.
_LEVELS = 200
# Within this many times c/γ of a load's edge, the soil's weight adds only a few per cent to what it carries.
_WEIGHTLESS = 0.1


def _rankine_thrusts(region: Region, end: float, factor: float) -> tuple[float, float]:
    """The least and the greatest horizontal force on the side at x = `end`, with the strength divided by `factor`.

    σx = u + σ′y·K ∓ 2c·√K, with K = tan²(45° ∓ φ/2) (Rankine 1857; Bell 1915).
    """
    section = region.section
    x = np.full(_LEVELS, end)
    step = (section.ground_level(x) - region.bottom) / _LEVELS
    y = region.bottom + step * (np.arange(_LEVELS) + 0.5)
    ground, at = ground_of(section), section.places(x, y)
    layer = ground.layer_at(at)
    column = ground.column(layer, at)
    state = ground.state(layer, at, column)
    u = state.u
    pond = np.max(column.pond)
    effective = state.effective - section.model.kv * column.weight
    c = state.c / factor
    tan_phi = state.tan_phi / factor
    root = tan_phi + np.hypot(1, tan_phi)
    of_pond = pond**2 / (2 * section.model.gamma_w) if pond else 0.0
    active = step @ (u + effective / root**2 - 2 * c / root)
    passive = step @ (u + effective * root**2 + 2 * c * root)
    return float(active + of_pond), float(passive + of_pond)


def slope_region(model: Model, base: float | None, scout: Stability) -> Region:
    """The ground to mesh. With no base, it is deep enough for one side to hold the other's thrust at the scout's F.

    The stress field has no shear below the mesh, so the lower bound cannot pass the factor at which the sides balance.
    Depth helps only if the last soil has friction.
    """
    for deeper in _DEEPER:
        region = surroundings(model, base, scout.depth, scout.direction, deeper)
        if base is not None or not model.layers[-1].straight.phi:
            break
        active, passive = zip(
            *(_rankine_thrusts(region, end, scout.value) for end in (0.0, region.section.width)), strict=True
        )
        if max(active) <= min(passive):
            break
    return region


def _rings(section: Section, centre: Floats, radius: float, factor: float) -> int:
    """The rings that a fan needs to hold the small slide at a load's edge, if that comes before the scout's.

    Weightless soil yields there at a step in pressure of c·Nc, with Nc = (Nq − 1)·cot φ and
    Nq = exp(π·tan φ)·tan²(45° + φ/2) (Prandtl 1920).
    """
    x = centre[0] + section.tolerance * np.array([-10, 10])
    y = section.ground_level(x) - 10 * section.tolerance
    soil = section.model.soils[ground_of(section).state_at(x, y).soil[0]]
    law = soil.straight
    if not (section.pressures and law.c and law.phi):
        return 1
    step = np.ptp(section.pressures[0].at(section.interval(x), x))
    tan_phi = float(law.tan_phi) / factor
    n_c = np.expm1(math.pi * tan_phi + 2 * math.asinh(tan_phi)) / tan_phi
    if step < law.c / factor * n_c or soil.gamma * radius < _WEIGHTLESS * law.c:
        return 1
    return 1 + math.ceil(math.log(_WEIGHTLESS * law.c / (soil.gamma * radius), INNER_RING))


def slope_mesh(region: Region, scout: Stability) -> Mesh:
    """Fans at the sharpest corners of the ground and at the edges of loads; small triangles along Bishop's circle."""
    section = region.section
    size = max(section.height, scout.depth)
    turns = np.abs(np.diff(np.arctan2(*np.diff(section.ground, axis=0).T[::-1])))
    sharp = [index for index in np.argsort(-turns.round(9), kind="stable")[:_MOST_FANS] if turns[index] > _SHARP]
    x = np.array([section.local_x(x) for load in section.model.loads[: _MOST_FANS // 2] for x in (load.x1, load.x2)])
    centres: list[Floats] = []
    for centre in (*section.ground[1:-1][sharp], *np.column_stack([x, section.ground_level(x)])):
        if centre[1] > region.bottom + 0.01 * size and all(math.dist(centre, other) > 0.02 * size for other in centres):
            centres.append(centre)
    radius = 0.25 * size
    fans = [Fan((centre[0], centre[1]), radius, _rings(section, centre, radius, scout.value)) for centre in centres]
    circle = section.local(tuple(zip(scout.columns["x_left"], scout.columns["y_left"], strict=True)))[::2]
    width = max(abs(scout.x_entry - scout.x_exit), 0.5 * size)
    return unlocked_mesh(region, fans, np.column_stack([circle, np.full(len(circle), 0.22 * width)]))
