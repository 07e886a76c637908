"""Cutting a batch of surfaces into slices, in arrays of shape (surfaces, slices).

A surface is cut evenly, and again at every kink and crossing, so that each slice is a trapezoid with one soil on its
base. Rows with fewer slices end in ones of no width, which carry nothing.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from xlgeo.solver.ground.material import Materials, with_tangents
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.state import Column, State, ground_of
from xlgeo.solver.ground.strength import Strength, Stresses
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.composite import Composites
from xlgeo.solver.slope.methods.loading import Geometry, add_face_thrust, add_line_loads, add_pond_thrust
from xlgeo.solver.slope.methods.support_forces import Forces, supported
from xlgeo.solver.slope.methods.surfaces import Circles, Rows, Surfaces, window

# With more breaks than this, it pays to pick out those that each surface passes.
MANY_BREAKS = 24


@dataclass(frozen=True)
class CurvedLaws:
    """The curved laws by the number of their soil, and the σn′ at which each base has its tangent."""

    laws: dict[int, Strength]
    normal: Floats

    def take(self, rows: Any) -> "CurvedLaws":
        return CurvedLaws(self.laws, self.normal[rows])

    def tangents(self, soil: Ints, c: Floats, tan_phi: Floats) -> tuple[Floats, Floats]:
        return with_tangents(self.laws, soil, Stresses(self.normal, self.normal, np.zeros(1)), c, tan_phi)


@dataclass(frozen=True)
class Slices(Rows):
    """`x` and `y` are the base's corners, one more than the slices. α is positive where the base falls toward +x.

    `f_v` (down), `f_h` (toward +x) and `moment` (anticlockwise, about the middle of the base) sum up all that acts on
    a slice apart from its neighbours and its base. `point_v` and `point_h` are the parts of them that do
    not shrink with the slice: line loads, supports and thrusts on vertical faces. `radius` is infinite for a polyline.

    `active` is the part of those sums that comes from supports. `passive` is no part of them, as K is yet to
    divide it. On a composite circle, `arm` is the lever arm of the shear on each base, as a share of the radius.
    Where a soil is among the `curved` ones, c and tan φ are its tangent at some σn′, which solving settles.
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
    # For each surface: whether it stays under the ground and out of rigid soil, and whether it starts at a crack.
    buried: Bools
    cracked: Bools
    active: Forces | None = None
    passive: Forces | None = None
    arm: Floats | None = None
    curved: CurvedLaws | None = None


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


def _bases(section: Section, shape: Geometry, materials: Materials) -> tuple[Column, State]:
    """What stands on the middle of each base, and the state of its soil. On a boundary, the weaker side counts."""
    ground = ground_of(section)
    at = section.places(shape.x_mid, shape.y_mid, shape.interval)
    near = 1000 * section.tolerance
    layer = ground.layer_at(at, -near)
    column = ground.column(layer, at, materials, moment=section.model.kh > 0)
    below = ground.state(layer, at, column, materials)
    # A chord that lies on a boundary stands for an arc that dips below it.
    if shape.curved or not ground.is_near_top(layer, at, near):
        return column, below
    upper = ground.layer_at(at, near)
    above = ground.state(upper, at, column, materials)
    weaker = above.c + above.effective * above.tan_phi < below.c + below.effective * below.tan_phi
    chosen: list[Any] = [
        own if own is other else np.where(weaker, own, other) for own, other in zip(above, below, strict=True)
    ]
    return column, State(*chosen)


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


def fill(
    section: Section,
    surfaces: Surfaces,
    shape: Geometry,
    buried: Bools,
    cracked: Bools,
    samples: Materials | None = None,
) -> Slices:
    """The slices of that outline, with their soils and all that acts on them but supports.

    With `samples`, each row has soils of its own.
    """
    model = section.model
    materials = samples or ground_of(section).materials
    b, live = shape.b, shape.b > 0
    length = np.sqrt(b * b + shape.dy * shape.dy)
    divisor = length + ~live
    water = section.water.at(shape.interval, shape.x_mid) if section.water else None
    column, base = _bases(section, shape, materials)
    height = np.maximum(shape.ground - shape.y_mid, 0)
    weight = column.weight * b
    load = column.pond * b
    f_h = model.kh * weight
    moment = -model.kh * column.moment * b
    if section.pressures:
        down, along = (pressure.at(shape.interval, shape.x_mid) * b for pressure in section.pressures)
        load, f_h, moment = load + down, f_h + along, moment - along * height
    still = add_pond_thrust(section, shape, water, f_h, moment)
    sin, cos = -shape.dy / divisor, (b + ~live) / divisor
    point_v = point_h = np.zeros_like(b)
    if section.line_loads or section.water or cracked.any():
        point_v, point_h = np.zeros_like(b), np.zeros_like(b)
        add_line_loads(section, shape, point_v, point_h, moment)
        add_face_thrust(section, shape, still, cracked, point_h, moment)
        load, f_h = load + point_v, f_h + point_h
    curved = CurvedLaws(materials.curved, base.effective * cos**2) if materials.curved else None
    c, tan_phi = curved.tangents(base.soil, base.c, base.tan_phi) if curved else (base.c, base.tan_phi)
    for soil in materials.rigid:
        buried = buried & ~((base.soil == soil) & live).any(axis=1)
    return Slices(
        x=shape.x,
        y=shape.y,
        b=b,
        l=length,
        sin=sin,
        cos=cos,
        h=height * live,
        soil=base.soil,
        tan_phi=tan_phi,
        c=c,
        weight=weight,
        load=load,
        u=base.u,
        f_v=weight * (1 - model.kv) + load,
        f_h=f_h,
        moment=moment,
        point_v=point_v,
        point_h=point_h,
        radius=surfaces.r if isinstance(surfaces, Circles) else np.full(len(b), np.inf),
        buried=buried,
        cracked=cracked,
        arm=surfaces.arms(shape.x_mid) if isinstance(surfaces, Composites) else None,
        curved=curved,
    )
