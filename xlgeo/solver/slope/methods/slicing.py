"""Cutting a batch of surfaces into slices, in arrays of shape (surfaces, slices).

A surface is cut evenly, and again at every kink and crossing, so that each slice is a trapezoid with one soil on its
base. Rows with fewer slices end in ones of no width, which carry nothing.
"""

from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.composite import Composites
from xlgeo.solver.slope.methods.loading import Geometry, add_face_thrust, add_line_loads, add_pond_thrust
from xlgeo.solver.slope.methods.support_forces import Forces, supported
from xlgeo.solver.slope.methods.surfaces import Circles, Rows, Surfaces, window

# With more breaks than this, it pays to pick out those that each surface passes.
MANY_BREAKS = 24


@dataclass(frozen=True)
class Slices(Rows):
    """`x` and `y` are the base's corners, one more than the slices. α is positive where the base falls toward +x.

    `f_v` (down), `f_h` (toward +x) and `moment` (anticlockwise, about the middle of the base) sum up all that acts on
    a slice apart from its neighbours and its base. `point_v` and `point_h` are the parts of them that do
    not shrink with the slice: line loads, supports and thrusts on vertical faces. `radius` is infinite for a polyline.

    `active` is the part of those sums that comes from supports. `passive` is no part of them, as K is yet to
    divide it. On a composite circle, `arm` is the lever arm of the shear on each base, as a share of the radius.
    """

    x: Floats
    y: Floats
    b: Floats
    l: Floats
    sin: Floats
    cos: Floats
    h: Floats
    soil: Ints
    tan_phi: Floats
    c: Floats
    weight: Floats
    load: Floats
    u: Floats
    f_v: Floats
    f_h: Floats
    moment: Floats
    point_v: Floats
    point_h: Floats
    radius: Floats
    # For each surface: whether it stays under the ground, and whether it starts at a crack.
    buried: Bools
    cracked: Bools
    active: Forces | None = None
    passive: Forces | None = None
    arm: Floats | None = None


def _edges(section: Section, surfaces: Surfaces, count: int) -> Floats:
    start, end, tolerance = surfaces.start[:, None], surfaces.end[:, None], 4 * section.tolerance
    if len(section.breaks) > MANY_BREAKS:
        breaks = section.breaks[window(section.interval(surfaces.start) + 1, section.interval(surfaces.end) + 1)]
    else:
        breaks = section.breaks[None, 1:-1].repeat(len(start), axis=0)
    inner = np.concatenate([surfaces.even_edges(count), breaks, surfaces.cuts(section.buried)], axis=1)
    inner = np.where((inner > start + tolerance) & (inner < end - tolerance), inner, end)
    inner.sort(axis=1)
    if (repeated := (inner[:, 1:] - inner[:, :-1] <= tolerance) & (inner[:, 1:] < end)).any():
        inner[:, 1:] = np.where(repeated, end, inner[:, 1:])
        inner.sort(axis=1)
    return np.concatenate([start, inner[:, : (inner < end).sum(axis=1).max()], end], axis=1)


def _geometry(section: Section, surfaces: Surfaces, count: int) -> Geometry:
    x = _edges(section, surfaces, count)
    y = surfaces.level(x)
    b, x_mid, y_mid = x[:, 1:] - x[:, :-1], (x[:, :-1] + x[:, 1:]) / 2, (y[:, :-1] + y[:, 1:]) / 2
    interval = section.interval(x_mid)
    ground, rise = section.tops[0].at(interval, x_mid), section.tops[0].slope.take(interval) * b
    return Geometry(x, y, b, y[:, 1:] - y[:, :-1], x_mid, y_mid, interval, ground, rise, type(surfaces) is Circles)


def _depths(shape: Geometry) -> tuple[Floats, Floats]:
    """The depth of the base at the left and right side of each slice."""
    return shape.ground - shape.rise / 2 - shape.y[:, :-1], shape.ground + shape.rise / 2 - shape.y[:, 1:]


def _crack_start(section: Section, surfaces: Surfaces, shape: Geometry) -> tuple[Floats, Bools]:
    """Where each surface first lies as deep as the crack, and whether it does."""
    depth = section.model.crack_depth
    # It gets there at a step of the ground, or where it crosses the ground lowered by that depth.
    at_step = np.where((_depths(shape)[0] >= depth) & (shape.b > 0), shape.x[:, :-1], np.inf)
    crossings = surfaces.crossings(section.ground_segments - (0, 0, depth, 0))
    x = np.hstack([at_step, np.where(crossings >= surfaces.start[:, None], crossings, np.inf)]).min(axis=1)
    cracked = x < surfaces.end - 100 * section.tolerance
    return np.where(cracked, x, surfaces.start), cracked


def _columns(section: Section, shape: Geometry, water: Floats | None) -> tuple[Ints, Ints, Floats, Floats]:
    """The soil just below and just above each base, the weight over a unit of it, and that weight's moment about it."""
    strata, y, near = section.strata, shape.y_mid, 1000 * section.tolerance
    left = section.breaks.take(shape.interval)
    place = shape.interval, (shape.x_mid - left) / (section.breaks.take(shape.interval + 1) - left)
    below = strata.soil(*place, y - near)
    # A chord that lies on a boundary stands for an arc that dips below it.
    above = below if shape.curved else strata.soil(*place, y + near)
    stress, moment = strata.weight(below, *place, y, moment=section.model.kh > 0)
    if section.soaked and water is not None:
        gain, gain_moment = section.soaked.weight(below, *place, y, moment=section.model.kh > 0)
        stress, moment = stress + gain * (water > y), moment + gain_moment * (water > y)
    return below, above, np.maximum(stress, 0), moment


def _weaker(section: Section, shape: Geometry, first: Ints, second: Ints, stress: Floats) -> Ints:
    """A base that lies on a boundary takes the weaker side."""
    if first is second:
        return first
    place = shape.interval, shape.x_mid, shape.y_mid
    strength = [section.cohesion(soil, *place) + stress * section.tan_phi.take(soil) for soil in (first, second)]
    return np.asarray(np.where(strength[1] < strength[0], second, first))


def cut(section: Section, surfaces: Surfaces, count: int) -> Slices:
    """Slice surfaces into at least `count` slices each."""
    return supported(section, surfaces, fill(section, surfaces, *outline(section, surfaces, count, False)))


def outline(section: Section, surfaces: Surfaces, count: int, open_crack: bool) -> tuple[Geometry, Bools, Bools]:
    """What the soils' properties do not change: the slices' shapes, and which surfaces are buried and cracked.

    With `open_crack`, they already start at a crack's foot.
    """
    model = section.model
    shape = _geometry(section, surfaces, count)
    # Near a vertical tangent, rounding in x shows much larger in y.
    slack = 1e-4 * np.abs(shape.dy) + 1000 * section.tolerance
    buried = ((np.minimum(*_depths(shape)) > -slack) | (shape.b == 0)).all(axis=1)
    cracked = np.full(len(buried), open_crack)
    if model.crack_depth:
        start, reached = _crack_start(section, surfaces, shape)
        shape, cracked = _geometry(section, replace(surfaces, start=start), count), cracked | reached
    return shape, buried, cracked


def fill(section: Section, surfaces: Surfaces, shape: Geometry, buried: Bools, cracked: Bools) -> Slices:
    """The slices of that outline, with their soils and all that acts on them but supports."""
    model = section.model
    b, live = shape.b, shape.b > 0
    length = np.sqrt(b * b + shape.dy * shape.dy)
    divisor = length + ~live
    water = section.water.at(shape.interval, shape.x_mid) if section.water else None
    below, above, stress, stress_moment = _columns(section, shape, water)
    height = np.maximum(shape.ground - shape.y_mid, 0)
    weight, load, u = stress * b, np.zeros_like(b), np.zeros_like(b)
    f_h, moment = model.kh * weight, -model.kh * stress_moment * b
    if section.pressures:
        down, along = (pressure.at(shape.interval, shape.x_mid) * b for pressure in section.pressures)
        load, f_h, moment = load + down, f_h + along, moment - along * height
    if water is not None:
        pond = model.gamma_w * np.maximum(water - shape.ground, 0)
        load, stress, u = load + pond * b, stress + pond, model.gamma_w * np.maximum(water - shape.y_mid, 0)
    still = add_pond_thrust(section, shape, water, f_h, moment)
    sin, cos = -shape.dy / divisor, (b + ~live) / divisor
    point_v = point_h = np.zeros_like(b)
    if section.line_loads or section.water or cracked.any():
        point_v, point_h = np.zeros_like(b), np.zeros_like(b)
        add_line_loads(section, shape, point_v, point_h, moment)
        add_face_thrust(section, shape, still, cracked, point_h, moment)
        load, f_h = load + point_v, f_h + point_h
    soil = _weaker(section, shape, below, above, stress - u)
    if section.ru.any():
        u = np.where(section.ru.take(soil) > 0, section.ru.take(soil) * stress, u)
    return Slices(
        x=shape.x,
        y=shape.y,
        b=b,
        l=length,
        sin=sin,
        cos=cos,
        h=height * live,
        soil=soil,
        tan_phi=section.tan_phi.take(soil),
        c=section.cohesion(soil, shape.interval, shape.x_mid, shape.y_mid),
        weight=weight,
        load=load,
        u=u,
        f_v=weight * (1 - model.kv) + load,
        f_h=f_h,
        moment=moment,
        point_v=point_v,
        point_h=point_h,
        radius=surfaces.r if isinstance(surfaces, Circles) else np.full(len(b), np.inf),
        buried=buried,
        cracked=cracked,
        arm=surfaces.arms(shape.x_mid) if isinstance(surfaces, Composites) else None,
    )
