"""A slope's factor, slip line and zones from its elastic stress. The prototype's four values are in tests/cases.py."""

import math

import numpy as np
import pytest

from tests.helpers import SOIL_HEADER, material, steps
from tests.sweeps.slope_stress import static, with_options
from xlgeo import udfs as u
from xlgeo.solver.ground.model import Load, Model
from xlgeo.solver.mesh.lines import cross
from xlgeo.solver.slope.model import Limits
from xlgeo.solver.stress.slope_factor import on_surface, traced
from xlgeo.solver.stress.slope_field import slope_field

GROUND, CIRCLE = ((-30, 0), (0, 0), (15, 10), (50, 10)), (3, 16, 16.5)
LOAM = [SOIL_HEADER, ["loam", 19, 20, 25]]
MODEL = Model(GROUND, (material("loam", 19, 20, 25),))
LEVEL = ((-20, 0), (20, 0))


def stress_at(model, base, xi0, points):
    field = slope_field(model, base, xi0, 0.0, 0)
    local = (np.array(points, float) - (field.section.x0, field.section.y0)) * (field.section.sign, 1)
    return field.stress(local) * [[1], [1], [field.section.sign]]


@pytest.mark.parametrize(
    ("ru", "water", "effective"),
    [(0, None, 18 * 2 + 20 * 5), (0, -3, 18 * 2 + 20 + 12 * 4), (0, 4, 8 * 2 + 12 * 5), (0.25, None, 0.75 * 136)],
    ids=["dry", "water table", "pond", "ru"],
)
def test_level_ground_is_at_rest_in_effective_stress(ru, water, effective):
    soils = material("upper", 18, 20, 10), material("lower", 20, 20, 10, gamma_sat=22, ru=ru)
    model = Model(LEVEL, soils, (((0, -2),),), water and ((0, water),), gamma_w=10)
    assert stress_at(model, -10, 0.6, [(1, -7)])[:, 0] == pytest.approx([0.6 * effective, effective, 0], abs=1e-6)


def test_loads_give_the_stress_of_a_half_plane():
    """Flamant's solution at 45° from a tilted line load, and its integral under the middle of a strip."""
    weightless = (material("soil", 1e-9, 0, 10),)
    strip = stress_at(Model(LEVEL, weightless, loads=(Load(-1, 1, 100, 100),)), -200, 1, [(0, -1)])[:, 0]
    assert strip == pytest.approx([50 - 100 / math.pi, 50 + 100 / math.pi, 0], abs=1.5)
    line = stress_at(Model(LEVEL, weightless, loads=(Load(0, 0, 100, 100, 30),)), -200, 0.5, [(1, -1)])[:, 0]
    half = 100 * math.cos(math.radians(15)) / (math.pi * math.sqrt(2))
    assert line == pytest.approx([half, half, -half], abs=1.5)


def test_a_mesh_twice_as_fine_moves_the_factor_by_under_one_percent():
    coarse, fine = (on_surface(MODEL, CIRCLE, -15, 0.75, halvings=halvings) for halvings in (0, 1))
    assert fine.elements == 4 * coarse.elements and fine.value == pytest.approx(coarse.value, rel=0.01)
    coarse, fine = (traced(MODEL, Limits(-15), 0.75, halvings) for halvings in (0, 1))
    assert fine.value == pytest.approx(coarse.value, rel=0.01)


def test_the_slip_line_follows_the_weakest_planes_and_can_be_passed_back():
    x, y, kt, kst = np.array(u.GEO_SLOPE_SLIP_LINE(GROUND, LOAM, options="base=-15")[1:]).T
    assert (y[0], y[-1]) == pytest.approx((10, 0), abs=0.1) and x[0] > 15 and abs(x[-1]) < 1
    assert kst[-1] == u.GEO_KST_STRESS(GROUND, LOAM, options="base=-15")
    assert u.GEO_KST_STRESS(GROUND, LOAM, np.column_stack([x, y]), options="base=-15") == pytest.approx(kst[-1], 1e-3)
    assert 1 < kst[-1] / u.GEO_KST_MIN(GROUND, LOAM, "bishop") < 1.05
    for at in (15, 25, 35):
        sigma_x, sigma_y, tau = stress_at(MODEL, -15, 0.75, [(x[at], y[at])])[:, 0]
        # The functions of a point measure z down.
        point = sigma_x, sigma_y, -tau, 20, 25
        dip = math.degrees(math.atan2(y[at + 1] - y[at - 1], x[at + 1] - x[at - 1]))
        assert min(abs((angle - dip + 90) % 180 - 90) for angle in u.GEO_SHEAR_ANGLE(*point)[0]) < 2
        assert kt[at] == pytest.approx(u.GEO_POINT_K(*point), rel=0.01)


def test_a_mirrored_section_gives_the_same_factor():
    def factor(way):
        soils = [[*SOIL_HEADER, "ru"], ["loam", 19, 20, 25, 0], ["clay", 20, 15, 30, 0.2]]
        ground, water = ([[way * x, y] for x, y in line] for line in (GROUND, ((0, 2), (25, 6))))
        boundaries, loads = [["clay", 0, 1], ["clay", way * 40, 4]], [[way * 17, way * 22, 20, 40, -way * 10]]
        return u.GEO_KST_STRESS(ground, soils, [[way * 3, 16, 17]], boundaries, water, loads, "base=-10")

    assert factor(-1) == pytest.approx(factor(1), rel=1e-6)


def test_a_drowned_slope_is_the_buoyant_slope():
    buoyant = u.GEO_KST_STRESS(GROUND, [SOIL_HEADER, ["loam", 19 - 9.81, 20, 25]], [CIRCLE])
    assert u.GEO_KST_STRESS(GROUND, LOAM, [CIRCLE], water=40) == pytest.approx(buoyant, rel=1e-6)


def test_cohesion_grows_with_depth():
    """With φ = 0 and shear of one sense, both integrals are moments about the centre, as in Bishop's method."""
    ground, circle = [[-30, 0], [0, 0], [12, 8], [45, 8]], (6, 12, 17)
    soils = [[*SOIL_HEADER, "c_gain", "c_level"], ["clay", 18, 0, 20, 3, 4]]
    expected = u.GEO_KST_CIRCLE(ground, soils, *circle, "bishop")
    assert u.GEO_KST_STRESS(ground, soils, [circle], options="base=-12") == pytest.approx(expected, rel=0.005)
    # Level clay yields where γ·z·(1 − ξ0)/2 > c + c_gain·z.
    soils = [[*SOIL_HEADER, "c_gain"], ["clay", 20, 0, 12, 2]]
    assert u.GEO_SLOPE_ZONE(LEVEL, soils, options="base=-10; xi0=0.5")[1][1] == pytest.approx(-4, abs=0.01)


def test_a_thin_layer_has_a_zone_of_its_own():
    soils = [[*SOIL_HEADER, "top"], ["a", 20, 0, 90, None], ["seam", 20, 0, 5, -3], ["b", 20, 0, 90, -3.1]]
    ring = np.array(u.GEO_SLOPE_ZONE(LEVEL, soils, options="base=-10; xi0=0.5")[1:])
    assert set(ring[:, 2]) == {1} and (ring[0] == ring[-1]).all()
    assert abs(cross(ring[:-1, :2], ring[1:, :2]).sum()) / 2 == pytest.approx(40 * 0.1, rel=0.01)
    assert u.GEO_SLOPE_ZONE(LEVEL, LOAM) == [["x", "y", "zone"]]


def test_a_factor_well_above_that_by_slices_is_refused_unless_asked_for():
    """Over this seam, limit analysis puts the factor between 1.03 and 1.06, and no circle shows that."""
    seam = static(16)
    assert "is unsafe: a search by spencer" in steps("GEO_KST_STRESS", **seam)["error"]
    source = steps("GEO_KST_STRESS", **with_options(seam, method="source"))
    assert "is unsafe" in source["warning"] and source["result"] > 1.15 * 1.06 and 1.03 < source["k_slices"] < 1.06
    cut = static(15)
    bishop = steps("GEO_KST_MIN", **cut, method="bishop")
    assert (
        "on this surface" in steps("GEO_KST_STRESS", **cut, surface=[[bishop[k] for k in ("xc", "yc", "r")]])["error"]
    )


def test_a_bank_on_rock_slides_on_its_steeper_side():
    found = steps("GEO_KST_STRESS", [[-30, 0], [0, 0], [6, 6], [14, 6], [32, 0], [35, 0]], LOAM, options="base=0")
    assert found["x_exit"] < 2 and 6 < found["x_entry"] < 14


@pytest.mark.parametrize(
    ("ground", "surface", "options", "reason"),
    [
        (LEVEL, None, "", "runs from ground to ground"),
        (GROUND, [[3, 16, 19]], "base=-1", "no lower than base"),
        (GROUND, None, "base=2", "at most the lowest level"),
        (GROUND, [[3, 60, 5]], "", "misses the ground"),
    ],
)
def test_what_has_no_factor_says_why(ground, surface, options, reason):
    assert reason in steps("GEO_KST_STRESS", ground, LOAM, surface, options=options)["error"]
