"""Cohesive fill, water in its crack, and the height of a seismic thrust."""

import math
import random

import numpy as np
import pytest

from tests.helpers import records, steps
from tests.sweeps.trial_wedges import culmann, layered_wedge, level_water_wedge, spiral_passive
from xlgeo import InputError
from xlgeo import udfs as u

HEADER = ["h", "gamma", "phi", "c", "delta", "epsilon"]
LEVEL = [[0, 0], [50, 0]]


def resultant(table, h):
    """The area of a diagram, and its moment about the foot."""
    z, p = (np.array([row[key] for row in records(table) if row["z"] != ""]) for key in ("z", "total"))
    arm = h - z
    return np.trapezoid(p, z), np.diff(z) @ (p[:-1] * (2 * arm[:-1] + arm[1:]) + p[1:] * (arm[:-1] + 2 * arm[1:])) / 6


@pytest.mark.parametrize(
    ("wall", "kh"),
    [
        ((6, 19, 25, 15, 0, 15, 15, 0), 0),
        ((6, 19, 25, 15, 20, 15, -15, 10), 0),
        ((6, 19, 0, 30, 0, 0, 0, 0), 0.1),
        ((6, 19, 0, 40, 10, 0, 0, 12), 0),
        ((5, 18, 18, 20, 0, 12, 5, 15), 0.2),
    ],
)
def test_the_thrust_is_the_worst_plane_wedge(wall, kh):
    for sign, function in ((1, u.GEO_EA), (-1, u.GEO_EP)):
        expected = layered_wedge([wall[:4]], sign, *wall[4:], kh)
        assert function(*wall, {"kh": kh, "method": "coulomb"}) == pytest.approx(expected, rel=1e-5)
    assert 0.9 <= u.GEO_EP(*wall, {"kh": kh}) / spiral_passive(*wall, kh) <= 1.005


def test_passive_pressure_of_weightless_clay_is_prandtls_fan():
    turn = math.radians(20)
    assert u.GEO_EP(1, 0, 0, 10, 0, 0, 0, 20) == pytest.approx(20 * (1 + turn))


def test_the_pressure_is_the_growth_of_the_thrust():
    row = records(u.GEO_PRESSURES([HEADER, [6, 19, 22, 12, 15, 0]], "active", 0, 12))[5]
    above, below = (u.GEO_EA(row["z"] + step, 19, 22, 12, 0, 15, 0, 12) for step in (-0.01, 0.01))
    assert row["p"] == pytest.approx((below - above) / 0.02, rel=2e-3)


def test_more_cohesion_never_pushes_harder_on_a_leaning_back():
    thrusts = [u.GEO_EA_WEDGE(6, LEVEL, 19, 25, c, 15, 15) for c in (15, 20, 30, 100)]
    assert thrusts == sorted(thrusts, reverse=True) and thrusts[-1] == 0
    assert u.GEO_EA(6, 19, 0, 30, 0, 0, 1e-6) == pytest.approx(u.GEO_EA(6, 19, 0, 30))


def test_stiff_clay_on_a_leaning_back_rides_on_the_sand_below():
    soils = [(3.7, 19, 0, 60), (2.2, 20, 36, 0)]
    found = steps("GEO_THRUST", [HEADER, *([*soil, 0, 11] for soil in soils)], "active")
    assert found["e_plane"] > 0 and found["e_soil"] == pytest.approx(layered_wedge(soils, epsilon=11), rel=1e-3)


def test_an_endless_fill_is_refused_just_where_it_slides():
    """Level clay slides on a level plane at kh·γ·h = c."""
    assert u.GEO_EA(5, 20, 0, 20, options="kh=0.199") > 0 < u.GEO_EA_WEDGE(5, LEVEL, 20, 0, 20, options="kh=0.199")
    with pytest.raises(InputError, match=r"kh: an endless fill.*GEO_EA_WEDGE"):
        u.GEO_EA(5, 20, 0, 20, options="kh=0.201")
    with pytest.raises(InputError, match=r"at most 0.2, past which the level ground"):
        u.GEO_EA_WEDGE(5, LEVEL, 20, 0, 20, options="kh=0.201")
    with pytest.raises(InputError, match=r"rho: an endless fill.*GEO_EA_WEDGE"):
        u.GEO_EA(6, 19, 20, 10, 0, 0, 0, 30)


def test_a_bank_that_ends_has_a_thrust_in_an_earthquake():
    ground, options = [[0, 0], [6, 3]], {"kh": 0.25, "kv": 0.1}
    assert u.GEO_EA_WEDGE(5, ground, 19, 32, 0, 20, options=options) == pytest.approx(
        culmann(5, ground, 19, 32, 0, 20, **options), rel=1e-6
    )


@pytest.mark.parametrize(("c", "q", "fill"), [(40, 0, 1), (40, 20, 0.5), (80, 0, 1), (0, 0, 1)])
def test_water_in_the_crack(c, q, fill):
    crack, options = min(max(2 * c - q, 0) / 19, 6), {"crack_fill": fill}
    water, dry = 9.81 * (fill * crack) ** 2 / 2, steps("GEO_EA", 6, 19, 0, c, q)
    expected = dry["result"] + water, dry["moment"] + water * (6 - crack + fill * crack / 3)
    for found in (
        steps("GEO_EA", 6, 19, 0, c, q, options=options),
        steps("GEO_THRUST", [[6, 19, 0, c]], "active", q, options=options),
        steps("GEO_EA_WEDGE", 6, LEVEL, 19, 0, c, loads=[[0, 9999, q, q]], options=options),
    ):
        assert (found["result"], found["total_moment"]) == pytest.approx(expected, rel=1e-3)
    assert resultant(u.GEO_PRESSURES([[6, 19, 0, c]], "active", q, options=options), 6) == pytest.approx(expected)


@pytest.mark.parametrize("cover", [0.001, 0.2, 2])
def test_a_cover_of_sand_does_not_keep_water_out_of_the_crack(cover):
    """The clay is in tension from its top down to 2c/γ, and water stands in all of that."""
    layers = [[cover, 19, 30, 0], [6 - cover, 19, 0, 40]]
    foot = 2 * 40 / 19
    water = 9.81 * (foot - cover) ** 2 / 2
    soil = 19 * cover**2 / 6 + 19 * (6 - foot) ** 2 / 2
    found = steps("GEO_THRUST", layers, "active", options="crack_fill=1")
    assert found["result"] == pytest.approx(soil + water)
    assert found["total_moment"] >= found["moment"] + water * (6 - foot + (foot - cover) / 3)
    drawn = resultant(u.GEO_PRESSURES(layers, "active", options="crack_fill=1"), 6)
    assert drawn == pytest.approx((found["result"], found["total_moment"]))


def test_the_water_table_is_not_counted_twice_in_the_crack():
    found = steps("GEO_EA", 3, 19, 0, 80, options="crack_fill=1; water_depth=1")
    assert (found["e_water"], found["e_crack"]) == pytest.approx((9.81 * 4.5, 9.81 * 2.5))


@pytest.mark.parametrize("height", [None, 0.1, 1 / 3, 0.5, 0.8, 1])
def test_the_earthquakes_share_acts_at_kh_height(height):
    options, layers = {"kh": 0.2, "kh_height": height}, [HEADER, [4, 15.5, 30, 0, 15, 0]]
    static, found = steps("GEO_THRUST", layers, "active"), steps("GEO_THRUST", layers, "active", options=options)
    moment = static["result"] * 4 / 3 + (found["result"] - static["result"]) * 4 * (height or 0.6)
    wedge = steps("GEO_EA_WEDGE", 4, LEVEL, 15.5, 30, 0, 15, options=options)
    assert (found["moment"], wedge["moment"]) == pytest.approx((moment, moment))
    diagram = u.GEO_PRESSURES(layers, "active", options=options)
    assert resultant(diagram, 4) == pytest.approx((found["result"], moment), rel=1e-6)


def test_an_earthquake_never_moves_a_thrust_to_the_unsafe_side():
    found = steps("GEO_THRUST", [[2, 18, 30, 0], [4, 19, 0, 90]], "active", options="kh=0.2")
    assert found["height"] == pytest.approx(4 + 2 / 3)
    found = steps("GEO_EP", 3, 18, 30, 0, options="kh=0.2")
    assert found["moment"] == pytest.approx(243 - (243 - found["result"]) * 1.8)
    foot = records(u.GEO_PRESSURES([[3, 18, 30, 0]], "passive", options="kh=0.2"))[-1]
    assert foot["p"] == pytest.approx(found["k"] * 54)


@pytest.mark.parametrize("seed", range(6))
def test_six_curved_layers_fit_the_arrays_of_a_saved_workbook(seed):
    """Format 1 has 21 rows for the diagram, and format 2 has 28. Each of these layers starts in tension."""
    rng = random.Random(seed)
    layers = [HEADER, *([1, 19, 20, (n + rng.uniform(0.2, 0.4)) * 6.65, rng.uniform(1, 20), 0] for n in range(6))]
    options = {"water_depth": rng.uniform(5.5, 5.9)}
    found = steps("GEO_THRUST", layers, "active", 0, 15, options)
    coarse, fine = (resultant(u.GEO_PRESSURES(layers, "active", 0, 15, options | {"rows": n}), 6) for n in (21, 28))
    assert coarse[0] == pytest.approx(found["result"]) and fine == pytest.approx(
        (found["result"], found["total_moment"])
    )


@pytest.mark.parametrize(
    "rows",
    [
        [[4, 19, 38, 0, 25, 0], [1, 17, 0, 15, 0, 0]],
        [[2.6, 20, 38, 0, 27, 0], [2.4, 17, 0, 44, 0, 0]],
        [[2, 19, 36, 2, 24, 0], [3, 18, 14, 8, 9, 0]],
    ],
)
def test_a_passive_thrust_above_a_weaker_soil_keeps_near_its_bounds(rows):
    layers = [HEADER, *rows]
    bounds = steps("GEO_THRUST_LIMIT", layers, "passive", options={"gap": 0.06})
    found = u.GEO_THRUST(layers, "passive")
    assert 0.85 * bounds["lower"] < found < 1.05 * bounds["upper"]
    assert resultant(u.GEO_PRESSURES(layers, "passive"), 5)[0] == pytest.approx(found)
    assert "delta of layer 1 is taken as" in str(u.GEO_THRUST_STEPS(layers, "passive"))


def test_a_stronger_soil_below_leaves_wall_friction_whole():
    loose, dense = [2, 18, 28, 0, 18, 0], [3, 18, 38, 0, 0, 0]
    below = math.tan(math.radians(45 + 38 / 2)) ** 2 * 18 * (5**2 - 2**2) / 2
    alone = u.GEO_THRUST([HEADER, loose], "passive")
    assert u.GEO_THRUST([HEADER, loose, dense], "passive") == pytest.approx(alone + below, rel=1e-4)


@pytest.mark.parametrize(
    ("phi", "c", "q", "delta", "epsilon", "rho", "water_depth"),
    [
        (30, 0, 0, 0, 0, 28, 0),
        (30, 0, 0, 10, 0, 30, 1),
        (34, 0, 15, 20, 10, 22, 2),
        (30, 0, 0, 15, 0, 20, -1),
        (22, 6, 0, 10, 0, 20, 0.5),
        (25, 4, 10, 15, 12, 15, 3),
    ],
)
def test_fill_that_rises_out_of_level_water_has_its_dry_weight(phi, c, q, delta, epsilon, rho, water_depth):
    found = steps(
        "GEO_THRUST", [HEADER, [6, 19, phi, c, delta, epsilon]], "active", q, rho, {"water_depth": water_depth}
    )
    wedge = level_water_wedge(6, 19, phi, c, q, delta, epsilon, rho, water_depth)
    assert found["e_plane"] > 0 and found["e_soil"] == pytest.approx(wedge, rel=2e-3)


def test_fill_that_stands_only_where_it_is_buoyant_is_refused():
    with pytest.raises(InputError):
        u.GEO_THRUST([HEADER, [6, 19, 15, 15, 0, 0]], "active", 0, 25, "water_depth=0")
