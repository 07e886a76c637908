import math
import subprocess
import sys

import numpy as np
import pytest

from tests.helpers import GROUND, SOIL_HEADER, SOILS, data, material, steps
from tests.limit_cases import bounds_of
from tests.sweeps import limit as sweep
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.limit import certify, conic
from xlgeo.solver.limit.footing import Strip, extent, setting
from xlgeo.solver.limit.lower import lower_statics
from xlgeo.solver.limit.problem import MeshedGround
from xlgeo.solver.limit.program import program
from xlgeo.solver.limit.upper import upper_statics
from xlgeo.solver.mesh import lines
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.refinement import refined
from xlgeo.solver.mesh.triangulation import triangulate

CLAY = [[1, 18, 0, 50]]
WALL = ["h", "gamma", "phi", "c", "delta", "epsilon"]


def holds(found, exact):
    return found["lower"] <= exact <= found["upper"]


@pytest.mark.parametrize("case", data("bounds")["cases"], ids=lambda case: case["id"])
def test_the_bounds_overlap_a_second_opinion_and_hold_the_exact_value(case):
    lower, upper, _ = bounds_of(case, gap=0.06)
    assert lower <= case.get("exact", case["upper"]) and case.get("exact", case["lower"]) <= upper <= 1.06 * lower


@pytest.mark.parametrize(
    ("make", "seed"),
    [(sweep.footing, 5), (sweep.footing, 19), (sweep.wall, 2), (sweep.wall, 5)]
    + [(sweep.slope, seed) for seed in (3, 10, 16, 22)],
)
def test_seeded_ground_reaches_the_default_gap(make, seed):
    name, given = make(seed)
    found = steps(name, **given)
    assert 0 <= found["gap"] == pytest.approx(found["upper"] / found["lower"] - 1) and found["gap"] <= 0.03


def test_the_bound_asked_for_is_returned_from_one_solution(monkeypatch):
    found = steps("GEO_PU_LIMIT", 2, 0, CLAY)
    monkeypatch.delattr(conic, "by_stresses")
    assert [u.GEO_PU_LIMIT(2, 0, CLAY, options={"bound": b}) for b in ("safe", "lower", "upper")] == [
        found["lower"],
        found["lower"],
        found["upper"],
    ]
    assert found["gap_asked"] == 0.03 and u.GEO_PU_MECHANISM(2, 0, CLAY)


def test_water_at_the_base_makes_the_soil_buoyant():
    wet = steps(
        "GEO_PU_LIMIT",
        2,
        10,
        [["h", "gamma", "phi", "c", "gamma_sat"], [1, 17, 25, 0, 20]],
        options="water_depth=0; gap=0.06",
    )
    buoyant = steps("GEO_PU_LIMIT", 2, 10, [[1, 10.19, 25, 0]], options="gap=0.06")
    assert wet["lower"] < buoyant["upper"] and buoyant["lower"] < wet["upper"]


def test_a_footing_at_the_crest_of_weightless_clay_is_prandtls_wedge():
    found = steps("GEO_PU_LIMIT", 1, 0, [[1, 0, 0, 10]], options="slope_height=3; slope_angle=45; footing=smooth")
    assert holds(found, 10 * (2 + math.pi / 2))


@pytest.mark.parametrize(("side", "k"), [("active", 1 / 3), ("passive", 3)])
def test_a_wall_under_water_and_a_surcharge_is_rankines_and_the_safe_bound_is_returned(side, k):
    found = steps("GEO_THRUST_LIMIT", [[2, 18, 30, 0], [4, 20, 30, 0]], side, 10, options="water_depth=2; gamma_w=10")
    assert holds(found, k * (60 + 36 + 144 + 80) + 80) and found["result"] == found["upper" if k < 1 else "lower"]


def test_sloping_fill_is_rankines_where_the_walls_friction_equals_the_slope():
    cos, root = math.cos(math.radians(15)), math.sqrt(math.cos(math.radians(15)) ** 2 - 0.75)
    found = steps("GEO_THRUST_LIMIT", [WALL, [5, 20, 30, 0, 15, 0]], "active", 0, 15)
    assert holds(found, 250 * cos**2 * (cos - root) / (cos + root))


def test_a_slope_has_the_same_bounds_facing_either_way_under_an_earthquake():
    ground, options = [[0, 0], [10, 0], [28, 6], [34, 6], [43, 0], [55, 0]], "base=-3; kh=0.1; gap=0.05"
    soils = [SOIL_HEADER, ["fill", 20, 25, 8]]
    found, mirrored = (
        steps("GEO_KST_LIMIT", [[way * x, y] for x, y in ground], soils, options=options) for way in (1, -1)
    )
    assert (found["lower"], found["upper"]) == pytest.approx((mirrored["lower"], mirrored["upper"]), rel=0.005)
    assert found["lower"] == pytest.approx(u.GEO_KST_MIN(ground, soils, "spencer", options="base=-3; kh=0.1"), rel=0.06)
    assert min(x for x, _ in u.GEO_KST_MECHANISM(ground, soils, options=options)[1:]) > 28


def test_seeping_sand_is_the_endless_slope():
    found = steps("GEO_KST_LIMIT", GROUND, [[*SOIL_HEADER, "ru"], ["sand", 20, 38, 0, 0.2]], options="base=20")
    assert holds(found, math.tan(math.radians(38)) * (0.8 - 0.2) / 0.4)


def test_the_mechanisms_are_prandtls_and_follow_a_seam():
    x, y = np.array(u.GEO_PU_MECHANISM(2, 0, CLAY, options="gap=0.01")[1:]).T
    assert (x.min(), x.max(), y.min(), y.max()) == pytest.approx((-3, 3, -math.sqrt(2), 0), abs=0.3) and x[0] == x[-1]
    soils = [[*SOIL_HEADER, "top"], ["clay", 19, 20, 28], ["seam", 19, 10, 0, 24], ["below", 19, 20, 28, 23.5]]
    assert min(y for _, y in u.GEO_KST_MECHANISM(GROUND, soils, options="base=15")[1:]) == pytest.approx(23.5, abs=0.2)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: u.GEO_PU_LIMIT(2, 0, CLAY, 0, 1), "e_b: found 1"),
        (lambda: u.GEO_PU_LIMIT(2, 0, CLAY, 5, options="footing=smooth"), "smooth footing slides"),
        (lambda: u.GEO_PU_LIMIT(2, 0, [[1, 18, 30, 0]], 31), "delta"),
        (lambda: u.GEO_PU_LIMIT(2, 0, [[1, 0, 30, 0]]), "no strength"),
        (lambda: u.GEO_PU_LIMIT(2, 0, CLAY, options="slope_height=3"), "needs both"),
        (lambda: u.GEO_PU_LIMIT(2, 0, [[1, 9, 30, 0]], options="water_depth=1"), "gamma"),
        (lambda: u.GEO_PU_LIMIT(2, 0, [[1, 18, 0, 9]], options="slope_height=9; slope_angle=60"), "own weight"),
        (lambda: u.GEO_PU_LIMIT(2, 0, [[1e6, 18, 0, 9], *CLAY]), "too small beside the whole"),
        (lambda: u.GEO_KST_LIMIT(GROUND, SOILS, loads=[[55, 55, 10]]), "give it its width"),
        (lambda: u.GEO_KST_LIMIT(GROUND, SOILS, options="kh=0.1"), "base: is blank"),
        (lambda: u.GEO_KST_LIMIT(GROUND, SOILS, options="base=30"), "lowest level"),
        (lambda: u.GEO_KST_LIMIT(GROUND, [SOIL_HEADER, ["sand", 19, 35, 0]], loads=[[55, 60, 9, 9]]), "small c"),
        (lambda: u.GEO_KST_LIMIT([[0, 0], [9, 0], [9, 2], [20, 2]], [SOIL_HEADER, ["s", 19, 35, 0]]), "cannot stand"),
        (lambda: u.GEO_THRUST_LIMIT([WALL, [5, 20, 30, 0, 0, 10]], "active"), "vertical back"),
        (lambda: u.GEO_THRUST_LIMIT([[5, 20, 30, 0]], "active", 0, 31), "no steeper"),
        (lambda: u.GEO_THRUST_LIMIT([[5, 20, 30, 0]], "rest"), "active, passive"),
    ],
)
def test_what_cannot_be_bounded_is_refused_with_its_reason(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_spoiled_solution_is_not_certified():
    strip = Strip(1, 0, (material("", 0, 20, 1),))
    problem, mesh, guess = setting(strip, extent(strip))
    ground = MeshedGround(problem, mesh)
    below, above = (program(problem, statics(ground), 1, guess, 0) for statics in (lower_statics, upper_statics))
    stresses, multipliers = conic.by_stresses(below)
    assert certify.lower_bound(below, stresses, multipliers) == pytest.approx(stresses[-1], rel=1e-4)
    assert math.isnan(certify.lower_bound(below, stresses * 1.01, multipliers))
    stresses, velocities = conic.by_velocities(above)
    sound = certify.upper_bound(above, stresses, velocities)
    shaken = velocities * np.random.default_rng(0).normal(1, 1e-3, len(velocities))
    assert sound == pytest.approx(stresses[-1], rel=1e-3) and not certify.upper_bound(above, stresses, shaken) <= sound


@pytest.mark.parametrize("seed", range(10))
def test_a_triangulation_keeps_crossing_lines_and_refines_with_no_gap(seed):
    rng = np.random.default_rng(seed)
    square = lines.chain(np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0.0]]))
    points, pairs = lines.node(np.concatenate([square, rng.random((8, 2, 2))]), 1e-9)
    points = np.concatenate([points, rng.random((60, 2))])
    mesh = Mesh(points, triangulate(points, pairs), np.arange(len(points)) == 5)
    assert set(map(tuple, pairs.tolist())) <= set(map(tuple, np.sort(mesh.sides).tolist()))
    for _ in range(3):
        mesh = refined(mesh, rng.random(len(mesh.triangles)) < 0.2)
        assert mesh.areas.min() > 0 and (mesh.areas.sum(), mesh.lengths[mesh.twins < 0].sum()) == pytest.approx((1, 4))


def test_importing_the_functions_loads_no_solver_library():
    probe = "import sys, xlgeo.udfs; print({'clarabel', 'scipy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_a_break_on_a_steep_face_is_one_point_of_the_mesh():
    name, given = sweep.slope(87)
    found = steps(name, **given | {"options": given["options"] | {"gap": 0.2}})
    assert found["lower"] < u.GEO_KST_MIN(**given, method="bishop") < 1.05 * found["upper"]
