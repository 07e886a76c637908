"""The lower bound's stress field, checked at random points by mechanics that the solver does not share.

Only the triangles, their control values and the origin of their coordinates come from the solver. The ground, the
soils, the water and the loads are stated again here, in the user's coordinates. Compression is positive.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
import pytest

from tests.helpers import material
from xlgeo.solver.ground.model import Load, Model
from xlgeo.solver.limit import footing, slope, wall
from xlgeo.solver.limit.bernstein import STRESS
from xlgeo.solver.walls.model import Fill

GAP, FAR, NEAR = 0.2, 1e4, 1e-6
# Every fault is a stress, as a share of the site's typical one.
ALLOWED = 1e-4
SAMPLES = 12


def level(line, x):
    return np.interp(x, *np.transpose(line))


@dataclass(frozen=True)
class Site:
    """A body presses on `face`. `resultant` is its force in x and y and its moment about (0, 0); NaN is any."""

    model: Model
    typical: float
    factor: float = 1.0
    base: float | None = None
    face: tuple | None = None
    resultant: tuple = ()
    friction: tuple | None = None

    def soil(self, x, y):
        """γ where it lies, c, tan φ and ru, with the strength reduced."""
        model, index = self.model, np.zeros(np.shape(y), int)
        for number, top in enumerate(model.tops, 1):
            index[y < level(top, x)] = number
        rows = [
            (s.gamma, s.gamma_sat or s.gamma, s.strength.c, math.tan(math.radians(s.strength.phi)), s.ru)
            for s in model.soils
        ]
        dry, wet, c, tan, ru = np.moveaxis(np.array(rows)[index], -1, 0)
        return np.where(self.head(x, y) > 0, wet, dry), c / self.factor, tan / self.factor, ru

    def head(self, x, y):
        return self.model.gamma_w * np.maximum(level(self.model.water or [(0, -FAR)], x) - y, 0)

    def weight(self, x, y):
        """Of the soil above, cut at every line."""
        top, lines = level(self.model.ground, x), (*self.model.tops, self.model.water or [(0, -FAR)])
        cuts = np.sort([y, top, *(np.clip(level(line, x), y, top) for line in lines)], axis=0)
        return (self.soil(x, (cuts[1:] + cuts[:-1]) / 2)[0] * np.diff(cuts, axis=0)).sum(axis=0)

    def pond(self, x):
        return self.head(x, level(self.model.ground, x))

    def pore(self, x, y):
        ru = self.soil(x, y)[3]
        return np.maximum(ru * (self.weight(x, y) + self.pond(x)), self.head(x, y))

    def load(self, x):
        """Its force in x and y on a horizontal metre."""
        total = np.zeros((*x.shape, 2))
        for load in self.model.loads:
            q = np.interp(x, (load.x1, load.x2), (load.q1, load.q2), left=0, right=0)
            total += q[..., None] * (math.sin(math.radians(load.angle)), -math.cos(math.radians(load.angle)))
        return total

    def overburden(self, x, y):
        return (1 - self.model.kv) * self.weight(x, y) + self.pond(x) - self.load(x)[..., 1]

    def past_yield(self, x, y, sx, sy, shear):
        _, c, tan, _ = self.soil(x, y)
        return np.hypot((sx - sy) / 2, shear) - (c + ((sx + sy) / 2 - self.pore(x, y)) * tan) / np.hypot(1, tan)


@dataclass(frozen=True)
class Field:
    """`way` is the direction of the earthquake."""

    points: np.ndarray
    triangles: np.ndarray
    controls: np.ndarray
    way: int

    @classmethod
    def of(cls, found):
        mesh, frame = found.below.ground.mesh, found.below.ground.section
        points = mesh.points * (frame.sign, 1) + (frame.x0, frame.y0)
        return cls(points, mesh.triangles, found.below.stress * (1, 1, frame.sign), frame.sign)

    def at(self, triangles, places):
        """σx, σy and τ by each triangle's polynomial, at places shaped (triangles, places, 2)."""
        corners = self.points[self.triangles[triangles]]
        shares = (places - corners[:, :1]) @ np.linalg.inv(corners[:, 1:] - corners[:, :1])
        shares = np.concatenate([1 - shares.sum(axis=2, keepdims=True), shares], axis=2)
        counts = [2 / math.prod(map(math.factorial, power)) for power in STRESS.powers]
        return np.moveaxis(
            (counts * (shares[:, :, None] ** STRESS.powers).prod(axis=3)) @ self.controls[triangles], 2, 0
        )

    def edges(self):
        """Rows of two points and their triangles: two for an inner edge, and one for an edge of the outline."""
        owners = {}
        for number, (a, b, c) in enumerate(self.triangles.tolist()):
            for pair in ((a, b), (b, c), (c, a)):
                owners.setdefault(tuple(sorted(pair)), []).append(number)
        rows = [(*pair, *own) for pair, own in owners.items()]
        assert max(map(len, rows)) == 4
        return (np.array([row for row in rows if len(row) == size]) for size in (4, 3))

    def along(self, edges, shares):
        """Places on the edges, the normal out of their first triangle, and their lengths."""
        start, run = self.points[edges[:, 0]], self.points[edges[:, 1]] - self.points[edges[:, 0]]
        lengths = np.hypot(*run.T)
        normals = run[:, ::-1] * (1, -1) / lengths[:, None]
        outward = np.sign((normals * (start - self.points[self.triangles[edges[:, 2]]].mean(axis=1))).sum(axis=1))
        return start[:, None] + shares[..., None] * run[:, None], (outward[:, None] * normals)[:, None], lengths

    def traction(self, triangles, places, normals):
        """What acts on the triangles from outside."""
        (sx, sy, shear), (nx, ny) = self.at(triangles, places), np.moveaxis(normals, 2, 0)
        return -np.stack([sx * nx + shear * ny, shear * nx + sy * ny], axis=2)


def inside(site, field, rng):
    """Central differences are exact for a quadratic. A force out of balance counts over the triangle's thickness."""
    corners, each = field.points[field.triangles], np.arange(len(field.triangles))
    places = (1e-3 + 0.997 * rng.dirichlet([0.5] * 3, (len(each), SAMPLES))) @ corners
    x, y = np.moveaxis(places, 2, 0)
    areas = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / 2
    step = (2 * areas / np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1))[:, None, None] / 2
    by_x, by_y = (field.at(each, places + step * way) - field.at(each, places - step * way) for way in np.eye(2))
    weight = 2 * step[..., 0] * site.soil(x, y)[0]
    unbalanced = (
        by_x[0] + by_y[2] - field.way * site.model.kh * weight,
        by_x[2] + by_y[1] + (1 - site.model.kv) * weight,
    )
    yield "equilibrium", np.abs(unbalanced)
    yield "yield", site.past_yield(x, y, *field.at(each, places))

    (left, bottom), right = field.points.min(axis=0), field.points[:, 0].max()
    bends = np.unique(np.clip([left, right, *(x for x, _ in site.model.ground)], left, right))
    assert areas.sum() == pytest.approx(np.trapezoid(level(site.model.ground, bends) - bottom, bends))


def on_body(site, field, edges, rng):
    """Two of Gauss's points integrate the moment of a quadratic exactly."""
    places, normals, lengths = field.along(edges, 0.5 + np.array([[-1, 1]]) / math.sqrt(12))
    forces = field.traction(edges[:, 2], places, normals) * lengths[:, None, None] / 2
    moment = (places[..., 0] * forces[..., 1] - places[..., 1] * forces[..., 0]).sum()
    size = math.dist(*site.face)
    assert lengths.sum() == pytest.approx(size)
    errors = np.subtract((*forces.sum(axis=(0, 1)), moment), site.resultant) / (size, size, size**2)
    yield "resultant", np.abs(errors[np.isfinite(site.resultant)])

    places, normals, _ = field.along(edges, rng.random((len(edges), SAMPLES)))
    traction, (x, y) = field.traction(edges[:, 2], places, normals), np.moveaxis(places - NEAR * normals, 2, 0)
    pressure = -(traction * normals).sum(axis=2) - site.pore(x, y)
    yield "contact", -pressure
    if site.friction:
        layer = sum(y < level(top, x) for top in site.model.tops)
        yield "contact", np.abs(traction[..., 1]) - pressure * np.tan(np.radians(site.friction))[layer]


def beyond(site, field, sides, floor, rng):
    """The field must run on for ever: sideways as level ground, and down as columns that share one σx."""
    places, _, _ = field.along(sides, rng.random((len(sides), SAMPLES)))
    (sx, _, shear), (x, y) = field.at(sides[:, 2], places), np.moveaxis(places, 2, 0)
    yield "beyond", np.abs(shear + field.way * site.model.kh * site.weight(x, y))
    yield "beyond", site.past_yield(x, y, sx, site.overburden(x, y), shear)
    if site.base is not None:
        assert field.points[:, 1].min() == pytest.approx(site.base)
        return
    ends = np.unique(x.round(6))
    places, _, _ = field.along(floor, rng.random((len(floor), SAMPLES)))
    _, sy, shear = field.at(floor[:, 2], places)
    yield "beyond", np.abs(shear)
    x = np.append(places[..., 0], ends)
    y = np.full_like(x, places[0, 0, 1])
    assert all((y < level(top, x)).all() for top in site.model.tops)
    vertical = np.append(sy, site.overburden(ends, y[: len(ends)])) - (u := site.pore(x, y))
    _, c, tan, _ = site.soil(x, y)
    root = tan + np.hypot(1, tan)
    active, passive = u + vertical / root**2 - 2 * c / root, u + vertical * root**2 + 2 * c * root
    yield "beyond", active.max() - passive.min()


def on_edges(site, field, rng):
    inner, outline = field.edges()
    places, normals, _ = field.along(inner, rng.random((len(inner), SAMPLES)))
    yield "jump", np.abs(field.traction(inner[:, 2], places, normals) - field.traction(inner[:, 3], places, normals))

    x, y = field.points[outline[:, :2]].mean(axis=1).T
    (left, bottom), right = field.points.min(axis=0), field.points[:, 0].max()
    face = np.zeros(len(outline), bool)
    if site.face:
        low, high = np.sort(site.face, axis=0)
        face = (x > low[0] - NEAR) & (x < high[0] + NEAR) & (y > low[1] - NEAR) & (y < high[1] + NEAR)
        yield from on_body(site, field, outline[face], rng)
    surface, floor = ~face & (np.abs(y - level(site.model.ground, x)) < NEAR), y < bottom + NEAR
    held = (x < left + NEAR) & (site.friction is not None)
    sides = ~held & ((x < left + NEAR) | (x > right - NEAR))
    assert (face | surface | floor | held | sides).all()
    yield from beyond(site, field, outline[sides], outline[floor], rng)

    places, normals, _ = field.along(outline[surface], rng.random((surface.sum(), SAMPLES)))
    applied = site.load(places[..., 0]) * normals[..., 1:] - site.pond(places[..., 0])[..., None] * normals
    yield "surface", np.abs(field.traction(outline[surface, 2], places, normals) - applied)


def faults(site, field):
    """The worst of each kind that is over the allowance."""
    rng, worst = np.random.default_rng(5), {}
    for kind, errors in (*inside(site, field, rng), *on_edges(site, field, rng)):
        assert np.isfinite(errors).all()
        worst[kind] = max(worst.get(kind, 0), np.max(errors) / site.typical)
    return {kind: error for kind, error in worst.items() if error > ALLOWED}


def carried(found):
    """The field's own load, of which the bound claims no more."""
    load = found.below.estimate
    assert load - 0.005 * abs(load) < found.lower <= load
    return load


def strip():
    """Inclined and eccentric, on loam over sand over clay, with water in the sand."""
    b, q, delta, e_b = 2.0, 15.0, 9.0, 0.2
    soils = material("loam", 18, 22, 12), material("sand", 17, 32, 0, 20), material("clay", 19, 0, 45)
    found = footing.strip_bracket(footing.Strip(b, q, soils, (0.6, 1.9), delta, e_b, water_depth=1.1), GAP)
    loads = Load(-FAR, -b / 2, q, q), Load(b / 2, FAR, q, q)
    model, force = Model(((0, 0),), soils, (((0, -0.6),), ((0, -1.9),)), ((0, -1.1),), loads), carried(found)
    resultant = force * math.tan(math.radians(delta)), -force, -force * e_b
    return Site(model, force / b, face=((-b / 2, 0), (b / 2, 0)), resultant=resultant), Field.of(found)


def section(model, base):
    found = slope.section_bracket(model, base, GAP)
    return Site(model, model.soils[0].gamma * np.ptp([y for _, y in model.ground]), found.lower, base), Field.of(found)


def shaken():
    """It faces −x, with a dipping seam, a water line that falls into a pond, a leaning load and an earthquake."""
    soils = material("loam", 19, 24, 18, 20.5), material("seam", 17, 12, 6), material("till", 21, 30, 25, 22)
    tops = ((90, 48), (140, 51)), ((90, 47.2), (140, 50.4))
    water, loads = ((104, 52), (118, 55), (135, 56)), (Load(119, 126, 30, 15, -10),)
    ground = (85, 50), (100, 50), (116, 58), (140, 58)
    return section(Model(ground, soils, tops, water, loads, kh=0.1, kv=0.04), 42)


def bottomless():
    """It faces +x, with ru that differs between its soils, and bare sand beyond its toe."""
    soils = material("fill", 19, 26, 14, ru=0.3), material("sand", 20, 33, 0, ru=0.1)
    return section(Model(((-15, 7), (0, 7), (10, 0), (25, 0)), soils, (((0, 0),),)), None)


def grazing():
    """Its ground crosses the top of the lower soil before the toe, and bends under a load."""
    soils = material("loam", 19, 26, 6), material("clay", 19, 24, 16)
    ground = (0, 25.1), (15, 24.9), (30, 25.1), (50, 35), (56, 35.2), (90, 35)
    return section(Model(ground, soils, (((0, 25),),), loads=(Load(53, 60, 30, 30),)), None)


def rough_wall(active):
    """Under two layers that rise with the ground, with a surcharge and level water."""
    q, rho, run = 12.0, 8.0, wall.SLOPE_RUN * 6
    layers = Fill(2.5, 18, 24, 6, delta=14), Fill(3.5, 18.5, 32, 0, gamma_sat=20.5, delta=21)
    found = wall.wall_bracket(layers, active, q, rho, 4.0, 9.81, GAP)
    ground, top = (((0, y), (run, y + run * math.tan(math.radians(rho)))) for y in (0, -2.5))
    soils = material("loam", 18, 24, 6), material("sand", 18.5, 32, 0, 20.5)
    model, thrust = Model(ground, soils, (top,), ((0, -4),), (Load(0, FAR, q, q),)), abs(carried(found))
    site = Site(model, thrust / 6, face=((0, 0), (0, -6)), resultant=(thrust, np.nan, np.nan), friction=(14, 21))
    return site, Field.of(found)


CASES = {
    "strip": strip,
    "shaken": shaken,
    "bottomless": bottomless,
    "grazing": grazing,
    "active": lambda: rough_wall(True),
    "passive": lambda: rough_wall(False),
}


@pytest.mark.parametrize("name", CASES)
def test_the_field_is_in_equilibrium_and_within_yield_and_a_spoiled_one_is_not(name):
    site, field = CASES[name]()
    assert faults(site, field) == {}

    def spoiled(change):
        return set(faults(site, replace(field, controls=field.controls + change * site.typical)))

    one_value, one_triangle = np.zeros((2, *field.controls.shape))
    one_value[len(one_value) // 2, 1, 2] = one_triangle[len(one_value) // 2] = 0.01
    assert "equilibrium" in spoiled(one_value)
    assert {"jump", "equilibrium"} & spoiled(one_triangle) == {"jump"}
    assert {"surface", "jump", "equilibrium"} & spoiled(np.array([0, 0.01, 0])) == {"surface"}
    assert "beyond" in spoiled(np.array([0, 0, 0.01]))
    assert "yield" in faults(replace(site, factor=1.02 * site.factor), field)
    if site.face:
        assert set(faults(replace(site, resultant=1.01 * np.array(site.resultant)), field)) == {"resultant"}
    if site.friction:
        assert set(faults(replace(site, friction=(13, 20)), field)) == {"contact"}
