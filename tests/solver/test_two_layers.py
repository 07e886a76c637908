import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from tests.helpers import data, records, steps
from tests.oracles import spiral_load, undrained_inclined
from tests.sweeps import two_layers
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.bearing import plastic_loads
from xlgeo.solver.bearing.blend import Blend
from xlgeo.solver.bearing.spiral import Footing, Layer, turn_blocks

SOURCE = "method=source"


def random_soil(rng):
    return rng.uniform(16, 22), rng.choice([0, rng.uniform(8, 40), rng.uniform(8, 40)]), rng.uniform(3, 40)


@pytest.mark.parametrize(
    "layers",
    [[(1.7, 20, 30, 12), (9, 18, 15, 24)], [(0.4, 17, 0, 30), (0.5, 21, 28, 2), (9, 15, 12, 9)], [(9, 19, 35, 0)]],
)
def test_the_moments_agree_with_quadrature(layers):
    found = steps("GEO_SPIRAL_PU", 1, 10, [list(layer) for layer in layers])
    assert spiral_load(1, 10, layers, math.radians(found["theta1"]), found["r1"] * 0.999) == pytest.approx(
        found["result"], rel=5e-4
    )


@pytest.mark.parametrize("seed", range(25))
def test_a_dense_scan_never_beats_the_search(seed):
    rng = np.random.default_rng(seed)
    layers = [Layer(rng.uniform(0.1, 2.5), *random_soil(rng)) for _ in range(2)]
    footing = Footing(
        1, rng.choice([0, 20]), rng.choice([0, rng.uniform(0, 10)]), rng.choice([0, rng.uniform(-0.2, 0.2)])
    )
    grid = np.meshgrid(np.radians(np.linspace(-110, layers[0].phi, 350)), np.geomspace(0.2, 40, 450))
    scan = turn_blocks(footing, layers, *grid).load.min()
    rows = [[layer.h, layer.gamma, layer.phi, layer.c] for layer in layers]
    assert 0.97 * scan <= steps("GEO_SPIRAL_PU", 1, footing.q, rows, footing.delta, footing.e_b)["load"] <= 1.001 * scan


@pytest.mark.parametrize("seed", range(6))
def test_the_sources_result_has_no_jump_as_the_upper_layer_grows(seed):
    """The largest change over a coarse grid, halved again and again, must fade away."""
    rng = np.random.default_rng(100 + seed)
    soils = (*random_soil(rng), *random_soil(rng))
    depths = np.linspace(0, 1.1 * u.GEO_TWOLAYER_DEPTH(1, 15, *soils, options=SOURCE), 13)

    def force(h1):
        return u.GEO_TWOLAYER_PU(1, 0, 15, h1, *soils, options=SOURCE)

    index = np.abs(np.diff(np.log([force(h1) for h1 in depths]))).argmax()
    low, high = depths[index : index + 2]
    for _ in range(14):
        middle = (low + high) / 2
        low, high = (
            (low, middle) if abs(force(middle) - force(low)) > abs(force(high) - force(middle)) else (middle, high)
        )
    assert force(high) == pytest.approx(force(low), rel=0.002)


@pytest.mark.parametrize(("seed", "options"), [*((seed, SOURCE) for seed in range(5)), (0, None)])
def test_the_ends_are_the_single_soils(seed, options):
    rng = np.random.default_rng(seed)
    upper, lower = random_soil(rng), random_soil(rng)

    def alone(soil):
        return pytest.approx(u.GEO_NU(2, 3, 1.5, soil[0], 12, *soil[1:], 0, 0.1, 0.2))

    def layered(h1, below):
        return u.GEO_TWOLAYER_PU(2, 3, 18, h1, *upper, *below, 0, 0.1, 0.2, options)

    depth = u.GEO_TWOLAYER_DEPTH(2, 18, *upper, *lower, 0, 0.1, options, 3, 0.2)
    assert layered(0.7, upper) == alone(upper)
    assert layered(0, lower) == alone(lower)
    assert layered(1.001 * depth, lower) == alone(upper) != layered(0.8 * depth, lower)


def test_an_inclined_load_on_clay_takes_the_undrained_formula():
    found = steps("GEO_TWOLAYER_PU", 2, 0, 10, 1, 18, 30, 2, 18, 0, 40, 6, options=SOURCE)
    assert found["pu2"] == pytest.approx(undrained_inclined(2, 10, 40, 6))
    assert "punching" in found["warning"]
    with pytest.raises(InputError, match=r"phi2.*sliding"):
        u.GEO_TWOLAYER_PU(2, 0, 10, 0.2, 18, 35, 2, 18, 0, 40, 25)


def test_outside_zero_to_one_the_spiral_is_scaled_with_a_warning():
    found = steps("GEO_TWOLAYER_PU", 1, 0, 0, 0.3, 18, 0, 60, 18, 30, 0, options=SOURCE)
    assert not 0 <= found["kl"] <= 1 and "outside" in found["warning"]
    soil = 2 if found["kl"] < 0 else 1
    assert found["result"] == pytest.approx(found["pusl"] * found[f"pu{soil}"] / found[f"pus{soil}"])


def test_splitting_a_layer_changes_nothing_and_the_line_closes():
    whole, split = (
        [[1.2, 19, 30, 5], [5, 18, 12, 15]],
        [[0.5, 19, 30, 5], [0.7, 19, 30, 5], [0, 1, 1, 1], [None, 18, 12, 15]],
    )
    assert u.GEO_SPIRAL_PU(1, 10, split, 5, 0.1) == pytest.approx(u.GEO_SPIRAL_PU(1, 10, whole, 5, 0.1), rel=1e-5)
    line = records(u.GEO_SPIRAL_LINE(1, 10, split))
    assert (line[0]["x"], line[0]["z"], line[-1]["z"]) == (-0.5, 0, 0) and line[-1]["x"] > 0.5
    assert {point["layer"] for point in line} == {1, 2, 4}


def test_a_pad_on_clay_keeps_the_undrained_shape_factor_as_the_load_leans():
    for delta in (0, 1e-6):
        found = u.GEO_TWOLAYER_PU(2, 2, 0, 9, 18, 0, 50, 18, 0, 80, delta)
        assert found == pytest.approx(4 * 5.14 * 1.1 * 50)


def test_soils_whose_spirals_are_close_are_warned_of():
    assert "ill defined" in steps("GEO_TWOLAYER_PU", 2, 0, 0, 0.5, 18, 0, 60, 18, 26, 0, options=SOURCE)["warning"]
    assert (
        "ill defined" not in steps("GEO_TWOLAYER_PU", 1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24, options=SOURCE)["warning"]
    )


@pytest.mark.parametrize("c", [0, 1e-6])
def test_a_soil_with_no_strength_floats_the_footing(c):
    assert u.GEO_SPIRAL_PU(2, 10, [[1, 18, 0, c]]) == pytest.approx(2 * 10, rel=1e-5)


@pytest.mark.parametrize("case", data("two_layers")["cases"], ids=lambda case: str(case["arguments"]))
def test_the_source_is_as_released(case):
    assert u.GEO_TWOLAYER_PU(*case["arguments"], options=SOURCE) == pytest.approx(case["released"], abs=0.06)


@pytest.mark.parametrize("number", [0, 3, 4], ids=["squeezed loam", "sand on a hard base", "a clay crust"])
def test_an_unsafe_value_is_held_to_the_plastic_share(number):
    case = data("two_layers")["cases"][number]
    found = steps("GEO_TWOLAYER_PU", *case["arguments"])
    assert case["plastic_share"] <= found["result"] <= (1 + two_layers.MOST_EXCESS) * case["plastic_share"]
    assert found["result"] == pytest.approx(1.02 * found["pu_plastic"]) and found["pl"] >= case["lower"]
    assert found["governs"] == "plastic" and found["pu_source"] == pytest.approx(case["released"], abs=0.06)


def test_a_safe_value_stays_exactly_as_it_was():
    arguments = 1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24
    found = steps("GEO_TWOLAYER_PU", *arguments)
    assert found["result"] == u.GEO_TWOLAYER_PU(*arguments, options=SOURCE) < found["pu_plastic"]
    assert found["governs"] == "source"


def test_an_inclined_and_eccentric_load_against_the_referee():
    arguments = 2, 0, 10, 0.25, 18, 0, 30, 18, 0, 120, 3, -0.1
    share = two_layers.Referee().share(arguments, gap=0.1)
    assert abs(two_layers.force(arguments) / share - 1) < two_layers.MOST_EXCESS
    assert two_layers.force(arguments, SOURCE) > 1.1 * share


def test_the_depth_is_where_a_crust_stops_feeling_the_soft_clay():
    soils = 19, 0, 100, 17, 0, 25
    found = steps("GEO_TWOLAYER_DEPTH", 2, 18, *soils)
    assert found["governs"] == "plastic" and found["result"] > found["depth_source"]
    alone = pytest.approx(2 * (5.14 * 100 + 18))
    assert u.GEO_TWOLAYER_PU(2, 0, 18, found["result"], *soils) == alone
    assert u.GEO_TWOLAYER_PU(2, 0, 18, found["depth_source"], *soils) != alone


def test_a_thin_clay_on_sand_is_squeezed_out():
    """Meyerhof and Chaplin's Nc between rough plates is 4 + b/(2·h). At rest, this sand is weaker than the clay."""
    found = steps("GEO_TWOLAYER_PU", 2, 0, 10, 0.1, 18, 0, 20, 18, 35, 0)
    assert found["pl"] == pytest.approx(2 * (14 * 20 + 10), rel=0.03)


def test_rock_of_any_strength_is_a_rigid_base():
    hard, hardest = (u.GEO_TWOLAYER_PU(2, 0, 0, 0.5, 18, 0, 10, 25, 0, c2) for c2 in (2e4, 1e9))
    assert hardest == pytest.approx(hard, rel=0.005) and hard > 5.14 * 2 * 10


def test_a_film_fades_out_with_a_warning():
    soils = 18, 0, 10, 18, 0, 500
    assert u.GEO_TWOLAYER_PU(1, 0, 0, 1e-9, *soils) == pytest.approx(5.14 * 500, rel=1e-4)
    assert "film" in steps("GEO_TWOLAYER_PU", 1, 0, 0, 0.002, *soils)["warning"]


@pytest.fixture
def nothing_is_certified(monkeypatch):
    attempt = plastic_loads.attempt
    monkeypatch.setattr(plastic_loads, "refined", lambda mesh, _: mesh)
    monkeypatch.setattr(plastic_loads, "attempt", lambda *a, **k: replace(attempt(*a, **k), bound=math.nan, estimate=0))
    monkeypatch.setattr(plastic_loads, "_stage", plastic_loads._stage.__wrapped__)


@pytest.mark.usefixtures("nothing_is_certified")
def test_with_no_certified_bound_only_a_layer_out_of_reach_is_answered():
    with pytest.raises(InputError, match="certify"):
        u.GEO_TWOLAYER_PU(2, 0, 0, 0.6, 18, 0, 15, 20, 0, 60)
    for h1, c2 in ((1.5, 60), (4, 10), (1e6, 1)):
        assert u.GEO_TWOLAYER_PU(2, 0, 0, h1, 18, 0, 15, 20, 0, c2) == pytest.approx(2 * 5.14 * 15)


def test_a_soil_with_no_strength_within_reach_is_refused():
    with pytest.raises(InputError, match="no strength"):
        u.GEO_TWOLAYER_PU(2, 0, 10, 0.5, 18, 0, 0, 18, 30, 5)


@pytest.mark.parametrize(("pl", "cover", "ratio"), [*itertools.product((80, 99, 100, 104), (0.05, 0.4, 1), (0.7, 1.4))])
def test_the_faded_blend_has_no_jump_where_the_loads_are_equal(pl, cover, ratio):
    below, equal, above = (Blend(100, p2, pl, 100, ratio * p2, cover) for p2 in (100 - 1e-6, 100, 100 + 1e-6))
    assert [below.faded, above.faded, below.lowered, above.lowered] == pytest.approx([equal.faded] * 4, rel=1e-5)


@pytest.mark.parametrize(("p2", "ratio"), [*itertools.product((90, 100, 101), (0.7, 1.4))])
def test_the_faded_blend_keeps_both_ends(p2, ratio):
    for pl, cover, expected in ((p2, 0, ratio * p2), (100, 1, 100)):
        blend = Blend(100, p2, pl, 100, ratio * p2, cover)
        assert (blend.faded, blend.lowered) == pytest.approx((expected, expected))
