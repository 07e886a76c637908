"""Two layers under a footing that has a length, and a thin layer that is squeezed out."""

import math

import pytest

from tests.helpers import data, steps
from tests.sweeps import pads
from tests.sweeps.circular_footing import collapse_pressure
from tests.sweeps.two_layers import MOST_EXCESS, MOST_JUMP
from xlgeo import InputError
from xlgeo import udfs as u

# q, h1 and the two soils.
THIN_CLAY = 9, 0.25, 17, 0, 25, 20, 36, 0
CRUST = 18, 1.2, 19, 34, 2, 17, 0, 30
either_ground = pytest.mark.parametrize("ground", [THIN_CLAY, CRUST], ids=["thin clay", "crust"])


@pytest.mark.parametrize("case", data("two_layer_faults")["cases"], ids=lambda case: case["id"])
def test_the_call_is_in_its_range(case):
    assert case["low"] <= u.GEO_TWOLAYER_PU(*case["arguments"]) <= case["high"]


@either_ground
@pytest.mark.parametrize(("b", "length", "e_b", "e_l"), [(2, 3, 0, 0), (2.2, 3.4, 0.1, -0.2), (2, 2.5, 0, 0.25)])
def test_either_side_may_be_called_b(ground, b, length, e_b, e_l):
    turned = u.GEO_TWOLAYER_PU(length, b, *ground, 0, e_l, e_b)
    assert turned == pytest.approx(u.GEO_TWOLAYER_PU(b, length, *ground, 0, e_b, e_l), rel=1e-9)


@either_ground
def test_a_very_long_pad_is_a_strip(ground):
    assert u.GEO_TWOLAYER_PU(1e5, 2, *ground) / 1e5 == pytest.approx(u.GEO_TWOLAYER_PU(2, 0, *ground), rel=1e-4)


@either_ground
def test_an_inclined_load_makes_no_jump_as_b_becomes_the_long_side(ground):
    shorter, longer = (u.GEO_TWOLAYER_PU(2, length, *ground, 4) for length in (2 - 1e-6, 2 + 1e-6))
    assert shorter == pytest.approx(longer, rel=MOST_JUMP)


def test_leaning_along_the_long_side_gains_nothing_from_a_crust():
    """An inclined load's slip line is shallower, and so feels the soft clay less."""
    leaning = steps("GEO_TWOLAYER_PU", 8, 2, *CRUST, 2)
    assert leaning["result"] <= u.GEO_TWOLAYER_PU(8, 2, *CRUST) and "long side" in leaning["warning"]


def test_a_square_squeezes_a_layer_less_than_a_rectangle_and_that_less_than_a_strip():
    gains = [u.GEO_TWOLAYER_PU(2, length, *THIN_CLAY) / u.GEO_NU(2, length, 1, 17, 9, 0, 25) for length in (2, 4, 0)]
    assert 1 < gains[0] < gains[1] < gains[2]


def test_a_squeezed_clay_takes_nothing_from_the_sands_high_factors():
    """Meyerhof and Chaplin's Nc between rough plates is 4 + b/(2·h). The blend alone gives a fifth more."""
    assert u.GEO_TWOLAYER_PU(2, 0, 0, 0.1, 18, 0, 20, 18, 38, 0) == pytest.approx(2 * 14 * 20, rel=MOST_EXCESS)


def test_the_referee_finds_a_rough_circles_exact_load():
    """Eason and Shield (1960): Nc = 6.05."""
    assert collapse_pressure(1, 0, 0.5, (18, 0, 1), (18, 0, 1), triangles=400) == pytest.approx(6.05, rel=0.02)


def test_a_square_on_thin_loam_against_the_referee():
    share = pads.square_share(2.7, 18, 0.57, (18, 10, 21), (19, 35, 4), triangles=400)
    assert u.GEO_TWOLAYER_PU(2.7, 2.7, 18, 0.57, 18, 10, 21, 19, 35, 4) == pytest.approx(share, rel=MOST_EXCESS)


def test_the_source_still_sees_only_the_side_b():
    case = data("two_layer_faults")["cases"][1]
    found = steps("GEO_TWOLAYER_PU", *case["arguments"], options="method=source")
    strip = steps("GEO_TWOLAYER_PU", 3, 0, *case["arguments"][2:-1], options="method=source")
    assert found["kl"] == strip["kl"] and "along" not in found


def test_the_depth_is_that_of_the_shorter_side():
    soils = 18, 14, 15, 20, 36, 0
    depth = u.GEO_TWOLAYER_DEPTH(6, 18, *soils, length=1.9, e_l=0.2)
    assert depth == u.GEO_TWOLAYER_DEPTH(1.9, 18, *soils, 0, 0.2) < u.GEO_TWOLAYER_DEPTH(6, 18, *soils) / 2
    alone = pytest.approx(u.GEO_NU(6, 1.9, 1, 18, 18, 14, 15, 0, 0, 0.2))
    assert u.GEO_TWOLAYER_PU(6, 1.9, 18, 1.001 * depth, *soils, 0, 0, 0.2) == alone


def test_the_depth_under_a_load_that_leans_along_the_long_side_is_the_vertical_loads():
    soils = 19, 30, 5, 19, 34, 5
    upright = u.GEO_TWOLAYER_DEPTH(2, 18, *soils)
    assert u.GEO_TWOLAYER_DEPTH(2.2, 18, *soils, 20) < upright
    assert math.isclose(u.GEO_TWOLAYER_DEPTH(2.2, 18, *soils, 20, length=2), upright)


def test_the_depth_refuses_a_load_outside_the_length():
    with pytest.raises(InputError, match=r"e_l.*outside the base"):
        u.GEO_TWOLAYER_DEPTH(2, 18, 19, 30, 5, 19, 34, 5, length=3, e_l=1.5)


def test_a_clay_with_a_trace_of_friction_is_certified_on_the_rigid_base():
    found = steps("GEO_TWOLAYER_PU", 5.08, 11.79, 0, 0.935, 16.3, 1.3, 19.1, 20.4, 38, 0)
    assert found["pu1"] < found["result"] < found["pu1"] * found["pl"] / found["p1"]
