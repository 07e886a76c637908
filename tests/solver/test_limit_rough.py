"""Limit analysis where a mesh can lock: rough ground, thin layers and sloping fill. And its reasons for refusing."""

import math
import threading

import numpy as np
import pytest

from tests.helpers import GROUND, SOIL_HEADER, SOILS, data, empty_caches, steps
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.limit import certify
from xlgeo.solver.limit.adaptive import both
from xlgeo.solver.mesh import lines, locking

SECTIONS = data("limit_rough")["sections"]
WALL = ["h", "gamma", "phi", "c", "delta"]


def bishop(given):
    return u.GEO_KST_MIN(**given | {"options": given["options"] | {"shape": "circle"}}, method="bishop")


@pytest.mark.parametrize("name", ["grazing layer", "surveyed", "water", "clay under water"])
def test_ground_that_grazes_a_layer_has_close_bounds_beside_bishops_circle(name):
    found = steps("GEO_KST_LIMIT", **SECTIONS[name])
    assert 0 <= found["gap"] <= 0.03
    assert 0.95 < found["lower"] / bishop(SECTIONS[name]) < 1.01


def test_the_grazing_layer_is_in_its_range_and_its_mechanism_is_the_slide_of_the_face():
    given = SECTIONS["grazing layer"]
    assert 1.4 <= u.GEO_KST_LIMIT(**given) <= 1.5
    x, y = np.array(u.GEO_KST_MECHANISM(**given)[1:]).T
    assert (x.min(), y.min()) == pytest.approx((30, 25), abs=1)
    assert 50 < x.max() < 56


def test_the_elastic_factor_does_not_feel_a_thin_lens_before_the_toe():
    given = SECTIONS["grazing layer"]
    smooth = given | {"ground": [[0, 25.1], *given["ground"][2:]]}
    assert u.GEO_KST_STRESS(**given) == pytest.approx(u.GEO_KST_STRESS(**smooth), rel=0.01)


def test_rough_sand_slides_at_the_skin_of_its_steepest_piece():
    given = SECTIONS["sand"]
    x, y = np.transpose(given["ground"])
    in_sand = np.maximum(y[:-1], y[1:]) > given["soils"][2][4]
    steepest = np.abs(np.diff(y) / np.diff(x))[in_sand].max()
    exact = math.tan(math.radians(given["soils"][1][2])) / steepest
    found = steps("GEO_KST_LIMIT", **given)
    assert 0.97 * exact < found["lower"] <= exact <= found["upper"]


@pytest.mark.parametrize("above", [1e-3, 2e-4, 1e-6, -2e-4])
def test_a_toe_that_all_but_touches_a_layer_has_the_bounds_of_one_that_does(above):
    soils = SECTIONS["grazing layer"]["soils"]
    near, touching = (
        steps("GEO_KST_LIMIT", [[0, 25.1], [15, 24.9], [30, toe], [50, 35], [90, 35]], soils, options="gap=0.08")
        for toe in (25 + above, 25)
    )
    assert near["lower"] < touching["upper"] and touching["lower"] < near["upper"] <= 1.08 * near["lower"]


def test_the_edge_of_a_load_on_soil_with_little_cohesion_yields_as_prandtls():
    """At F = 1.25, φ is 30°, whose Nc is 30.14, and c is 1."""
    soils = [SOIL_HEADER, ["silty sand", 18, math.degrees(math.atan(1.25 / math.sqrt(3))), 1.25]]
    ground = [[0, 0], [10, 0], [25, 5], [45, 5]]
    found = steps("GEO_KST_LIMIT", ground, soils, loads=[[29, 32, 30.14, 30.14]], options="gap=0.08")
    assert found["lower"] <= 1.25 <= found["upper"] <= 1.08 * found["lower"]


def test_an_active_wall_under_loaded_sand_in_thin_layers_is_rankines():
    """With δ = ρ the field of the endless slope fits the wall."""
    cos = math.cos(math.radians(10))
    root = math.sqrt(cos**2 - math.cos(math.radians(31)) ** 2)
    exact = (18 * 4**2 / 2 + 30 * 4) * cos**2 * (cos - root) / (cos + root)
    found = steps("GEO_THRUST_LIMIT", [WALL, [0.8, 18, 31, 0, 10], [3.2, 18, 31, 0, 10]], "active", 30, 10)
    assert found["lower"] <= exact <= found["upper"] <= 1.03 * found["lower"]


def test_a_passive_wall_in_sands_on_loam_gains_from_rising_fill():
    layers = [WALL, [0.8, 17.6, 31, 0, 15.5], [1.2, 20.4, 36, 0, 0], [1.9, 18.2, 10, 28, 5]]
    level, rising = (steps("GEO_THRUST_LIMIT", layers, "passive", 30, rho) for rho in (0, 10))
    assert level["upper"] < rising["lower"] <= rising["upper"] <= 1.03 * rising["lower"]


def test_a_thin_cover_of_sand_on_falling_fill_presses_at_least_as_coulombs_wedge():
    """That wedge, in the sand alone, is a mechanism, and the loam below cannot pull on the wall."""
    phi = math.radians(29.3)
    rho = math.radians(-7)
    k = (math.cos(phi) / (1 + math.sqrt(math.sin(phi) * math.sin(phi - rho) / math.cos(rho)))) ** 2
    layers = [WALL, [0.6, 18, 29.3, 0, 0], [2.2, 17.2, 20.5, 18.9, 0], [1.8, 17.9, 12.2, 39.7, 6.1]]
    found = steps("GEO_THRUST_LIMIT", layers, "active", 0, -7)
    assert found["gap"] <= 0.03 and found["upper"] >= k * 18 * 0.6**2 / 2


def test_the_sides_of_a_thin_layer_get_their_points_face_to_face():
    points = np.array([[0, 0], [4, 0], [10, 0], [0, 0.1], [7, 0.1], [10, 0.1]])
    points, pairs = locking.aligned(points, np.array([[0, 1], [1, 2], [3, 4], [4, 5]]), 1e-6)
    for level in (0, 0.1):
        assert sorted(points[points[:, 1] == level, 0]) == pytest.approx([0, 4, 7, 10])
    assert np.linalg.norm(np.diff(points[pairs], axis=1), axis=2).sum() == pytest.approx(20)
    assert lines.widest_view(points, points[pairs])[0].max() < math.pi / 2


@pytest.mark.parametrize(
    ("c", "words"), [(20, "the ground fails under its own weight"), (31, "factor of safety is at most 1.1")]
)
def test_fill_that_cannot_stand_is_blamed(c, words):
    """It rises 10.6 m on bottomless clay, for which Taylor's γ·H/c of 5.52 asks for c = 36. The wall's side helps."""
    with pytest.raises(InputError, match=words):
        u.GEO_THRUST_LIMIT([[4, 19, 0, c]], "active", 0, 10)


@pytest.mark.parametrize(
    "call",
    [
        lambda: steps("GEO_KST_LIMIT", GROUND, SOILS, options="gap=0.5"),
        lambda: steps("GEO_THRUST_LIMIT", [[4, 19, 30, 0]], "passive", 0, 10),
    ],
    ids=["slope", "wall"],
)
@pytest.mark.parametrize(("bound", "words"), [("lower_bound", "no stress field"), ("upper_bound", "no collapse")])
def test_a_bound_that_is_not_certified_does_not_blame_the_ground(call, bound, words, monkeypatch, request):
    empty_caches()
    request.addfinalizer(empty_caches)
    monkeypatch.setattr(certify, bound, lambda *_: math.nan)
    monkeypatch.setattr("xlgeo.solver.limit.adaptive.MAX_LEVELS", 1)
    reason = call()["error"]
    assert words in reason and "own weight" not in reason


def test_with_no_threads_the_results_are_the_same(monkeypatch):
    def results():
        empty_caches()
        return (
            steps("GEO_KST_LIMIT", GROUND, SOILS, options="gap=0.1"),
            steps("GEO_THRUST_LIMIT", [[4, 19, 30, 0]], "passive", 10, 10),
            u.GEO_TWOLAYER_PU(*data("two_layers")["cases"][0]["arguments"]),
        )

    def refuse(_):
        raise RuntimeError("can't start new thread")

    assert len(set(both(threading.get_ident, threading.get_ident))) == 2
    expected = results()
    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert len(set(both(threading.get_ident, threading.get_ident))) == 1
    assert results() == expected


def test_a_jobs_own_error_is_not_taken_for_a_lack_of_threads():
    runs = []

    def failing():
        runs.append(1)
        raise RuntimeError("the job's own")

    with pytest.raises(RuntimeError, match="the job's own"):
        both(failing, list)
    assert runs == [1]
