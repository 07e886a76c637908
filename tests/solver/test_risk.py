"""The inverse functions and the probability of failure."""

import math
from statistics import NormalDist

import numpy as np
import pytest

from tests.helpers import GROUND, METHODS, SOIL_HEADER, SOILS, SUPPORT_HEADER, steps
from tests.sweeps.risk import excesses, read_problem, round_trips
from xlgeo import udfs as u
from xlgeo.solver.slope.methods.specified_surface import sliding_masses, stability
from xlgeo.solver.slope.risk.factors import sample_factors
from xlgeo.solver.slope.risk.sampling import RANGES, Variable, latin_hypercube, one_sample

# A wedge of 1,000 kN/m on a plane at 45°: with φ = 0, K = c/50.
CUT, PLANE = [[-5, 0], [0, 0], [0, 10], [20, 10]], [[0, 0], [10, 10]]
SLOPE, CIRCLE = [[-30, 0], [0, 0], [12, 8], [45, 8]], [[6, 12, 17]]
ANCHOR = [SUPPORT_HEADER, ["anchor", 0, 5, 15, 5, 100, None, None, 1, None, "active"]]
PHI = NormalDist().cdf


def clay(c, phi=0, **more):
    return [[*SOIL_HEADER, *more], ["clay", 20, phi, c, *more.values()]]


@pytest.mark.parametrize("method", METHODS[2:])
def test_the_inverses_of_a_plane_wedge_are_the_closed_forms(method):
    """c·l + W·(cos α − kh·sin α)·tan φ = K·W·(sin α + kh·cos α)"""
    tan = math.tan(math.radians(20))
    assert u.GEO_KH_CRITICAL(CUT, clay(40, 20), PLANE, method) == pytest.approx((0.8 + tan - 1) / (1 + tan))
    c = u.GEO_BACK_ANALYSIS(CUT, clay(40, 20), "clay", "c", PLANE, method, options="k_required=1.3")
    assert c == pytest.approx(50 * (1.3 - tan))
    phi = u.GEO_BACK_ANALYSIS(CUT, clay(40, 20), "Clay", "φ", PLANE, method)
    assert phi == pytest.approx(math.degrees(math.atan(0.2)))


def test_a_searched_back_analysis_gives_taylors_number():
    c = u.GEO_BACK_ANALYSIS(CUT, clay(10), "clay", "c", method="bishop")
    assert c == pytest.approx(200 / 3.83, rel=3e-3)


def test_the_searched_kh_of_sand_is_that_of_the_infinite_slope():
    found = steps("GEO_KH_CRITICAL", GROUND, clay(0, 35), method="bishop")
    assert found["result"] == pytest.approx(math.tan(math.radians(35) - math.atan(0.5)), abs=2e-3)
    assert found["searches"] <= 4


def test_level_ground_has_a_critical_kh_though_nothing_drives_it_at_rest():
    level, options = [[0, 0], [60, 0]], {"base": -8}
    kh = u.GEO_KH_CRITICAL(level, clay(25), method="bishop", options=options)
    assert u.GEO_KST_MIN(level, clay(25), "bishop", options=options | {"kh": kh}) == pytest.approx(1, rel=2e-3)


@pytest.mark.parametrize("seed", [0, 20])
def test_the_inverses_give_their_factor_back(seed):
    offs = [off for _, _, off in round_trips(seed) if off is not None]
    assert len(offs) >= 4 and max(map(abs, offs)) <= 2e-3


def test_all_three_take_supports():
    """An anchor takes 100 of the 1,000 kN/m that push the wedge out."""
    given = {"surface": PLANE, "method": "janbu", "supports": ANCHOR}
    assert u.GEO_KH_CRITICAL(CUT, clay(60), **given) == pytest.approx(0.3)
    assert u.GEO_BACK_ANALYSIS(CUT, clay(60), "clay", "c", **given) == pytest.approx(45)
    assert u.GEO_PF(CUT, clay(60, sd_c=10), **given, options="samples=1000") == pytest.approx(PHI(-1.5), abs=1e-3)


TWO = [[*SOIL_HEADER, "top"], ["clay", 20, 0, 40, None], [2, 20, 30, 5, -3]]


@pytest.mark.parametrize(
    ("name", "arguments", "options", "told"),
    [
        ("GEO_KH_CRITICAL", (CUT, clay(40), PLANE), "", "(K = 0.8): the value sought lies below 0"),
        ("GEO_KH_CRITICAL", (CUT, clay(150), PLANE), "", "(K = 1.5): the value sought lies above 1"),
        ("GEO_KH_CRITICAL", (GROUND, SOILS), "", "lies below 0"),
        ("GEO_BACK_ANALYSIS", (CUT, clay(5, 50), "clay", "c", PLANE), "", "stays above 1 (K = 1.19175)"),
        ("GEO_BACK_ANALYSIS", (CUT, clay(5, 20), "clay", "phi", PLANE), "k_required=2", "lies above 60"),
        ("GEO_BACK_ANALYSIS", (CUT, TWO, 2, "c", PLANE), "", "at any c the factor is 0.8, below 1"),
        ("GEO_BACK_ANALYSIS", (CUT, TWO, 2, "c"), "", "stays below 1"),
        ("GEO_BACK_ANALYSIS", (CUT, TWO, "sand", "c"), "", "allowed: clay, 2"),
        ("GEO_PF", (CUT, clay(60), PLANE), "", "no property has a spread"),
        ("GEO_PF", (CUT, clay(60, sd_phi=2), PLANE), "", "has sd_phi, but phi is 0"),
        ("GEO_PF", (CUT, clay(60, sd_c=-2), PLANE), "", "sd_c"),
        ("GEO_PF", (CUT, clay(60, sd_c=2), PLANE), "samples=10", "samples"),
    ],
)
def test_an_error_says_what_is_wrong(name, arguments, options, told):
    assert told in steps(name, *arguments, options=options)["error"]


@pytest.mark.parametrize("distribution", ["normal", "lognormal"])
def test_one_c_on_a_circle_gives_the_closed_form(distribution):
    k, cov = u.GEO_KST_POLYLINE(SLOPE, clay(35), CIRCLE, "bishop"), 0.2
    zeta = math.sqrt(math.log(1 + cov**2))
    key, beta = ("beta", (1 - 1 / k) / cov) if distribution == "normal" else ("beta_ln", math.log(k) / zeta - zeta / 2)
    found = steps("GEO_PF", SLOPE, clay(35, sd_c=7), CIRCLE, "bishop", options={"distribution": distribution})
    assert found["pf_low"] < PHI(-beta) < found["pf_high"] < found["pf_low"] + 0.015
    assert found["result"] == pytest.approx(PHI(-beta), abs=1e-4)
    assert (found["mean"], found["sd"], found[key]) == pytest.approx((k, cov * k, beta), rel=1e-3)


def test_a_spread_is_read_in_its_own_unit():
    def found(header):
        soils = [["name", "gamma", "phi", "c, MPa", header], ["clay", 20, 0, 0.06, 0.01]]
        return steps("GEO_PF", CUT, soils, PLANE, "janbu", options="samples=1000")

    assert found("СКО сцепления, МПа")["result"] == pytest.approx(PHI(-1), abs=1e-3)
    assert "in another unit?" in found("sd_c")["warning"]


def test_variables_are_independent():
    """The wedge fails where c < 2.5·γ, and that margin is normal."""
    found = steps("GEO_PF", CUT, clay(60, sd_c=6, sd_gamma=2), PLANE, "janbu", options="slices=3")
    assert found["pf_low"] < PHI(-10 / math.hypot(6, 5)) < found["pf_high"]


def test_a_seed_means_the_same_samples_everywhere():
    """The order is that of PCG64's first five outputs for the seed [7, 0, 0]."""
    scores = latin_hypercube([Variable(0, "c", 1, 1)], 5, 7)[:, 0]
    assert [round(PHI(z), 9) for z in scores] == [0.7, 0.9, 0.1, 0.5, 0.3]
    pf = [u.GEO_PF(CUT, clay(60, sd_c=6, sd_gamma=2), PLANE, "janbu", options=f"samples=300; seed={n}") for n in (0, 1)]
    assert pf[0] != pf[1]


@pytest.mark.parametrize(("sd", "failures", "told"), [(1, 0, "none of 1000"), (3.2, 1, "only 1 of 1000")])
def test_too_few_failures_give_the_limit_that_the_samples_show(sd, failures, told):
    found = steps("GEO_PF", CUT, clay(60, sd_c=sd), PLANE, "janbu", options="samples=1000")
    assert (1 - found["result"]) ** 1000 == pytest.approx(0.05)
    assert found["failures"] == failures and told in found["warning"]


@pytest.mark.parametrize("method", ["janbu", "spencer", "shakhunyants"])
def test_samples_with_no_strength_fail(method):
    found = steps("GEO_PF", CUT, clay(60, sd_c=60), PLANE, method, options="samples=500")
    assert found["result"] == pytest.approx(PHI(-1 / 6), abs=2e-3) and found["k_min"] == 0
    assert "outside its range in 79 samples" in found["warning"] and "79 of them fail" in found["warning"]


def test_samples_that_a_support_holds_alone_stand():
    anchor = [SUPPORT_HEADER, [*ANCHOR[1][:5], 900, *ANCHOR[1][6:]]]
    found = steps("GEO_PF", CUT, clay(10, sd_gamma=2), PLANE, "janbu", options="samples=1000", supports=anchor)
    assert found["result"] == pytest.approx(PHI(-1), abs=1e-3) and "slide in 159 samples" in found["warning"]


EVERYTHING = {
    "ground": SLOPE,
    "soils": [
        [*SOIL_HEADER, "gamma_sat", "ru", "top", "c_gain"],
        ["fill", 19, 22, 12, None, 0.15, None, 0.3],
        ["clay", 17, 8, 24, 18.5, None, -3, 1.5],
    ],
    "water": [[-30, 1], [3, 1], [45, 5]],
    "loads": [[13, 20, 20, 20], [15, 15, 40, 40]],
    "options": {"kh": 0.05, "kv": 0.02, "crack_depth": 1.5, "crack_fill": 0.5, "base": -4, "composite": "yes"},
    "supports": [
        SUPPORT_HEADER,
        ["pile", 6, 4, 6, -9, None, None, None, 3, 0.6, "passive"],
        ["anchor", 9, 6, 30, 0, 80, None, None, 1, None, "active"],
    ],
}


@pytest.mark.parametrize("method", METHODS)
def test_a_batch_gives_each_sample_the_factor_of_its_own_model(method):
    """The polyline runs along the boundary, so each sample takes its own weaker side."""
    p = read_problem(EVERYTHING | {"method": method})
    surface = (6, 12, 17) if method in METHODS[:2] else ((-9, 0), (-2, -3), (11, -3), (24, 8))
    variables = [
        Variable(index, name, mean, mean * (0.05 if name == "gamma" else 0.25))
        for index, soil in enumerate(p.model.soils)
        for name in RANGES
        if (mean := soil.value(name))
    ]
    scores = latin_hypercube(variables, 6, 0)
    with np.errstate(all="ignore"):
        (mass,) = sliding_masses(p.model, surface, p.method, p.limits)
        batch = sample_factors(mass, p.method, variables, scores).k
    alone = [stability(one_sample(p.model, variables, row), surface, p.method, p.limits).value for row in scores]
    assert batch == pytest.approx(alone, rel=5e-4) and np.ptp(batch) > 0.1


def test_a_mechanism_that_is_not_critical_at_the_means_is_found():
    """The fill fails alone, at Taylor's 3.83, only when it is weak; the sure soil below it has the least factor."""
    ground = [[-40, 0], [0, 0], [30, 15], [50, 15], [50, 18], [70, 18]]
    soils = [[*SOIL_HEADER, "top", "sd_c"], ["fill", 20, 0, 40, None, 12], ["loam", 19, 28, 8, 15, None]]
    given = {"method": "bishop", "options": "samples=1000"}
    assert u.GEO_CRITICAL_SURFACE(ground, soils, **given | {"options": ""})[0][0] < 30
    assert u.GEO_PF(ground, soils, **given) == pytest.approx(PHI((60 / 3.83 - 40) / 12), abs=2e-3)


def test_both_faces_of_an_embankment_count():
    """Two vertical cuts in soils of their own fail independently."""
    ground = [[-10, 0], [0, 0], [0, 5], [40, 5], [40, 0], [50, 0]]
    soils = [[*SOIL_HEADER, "sd_c"], ["left", 20, 0, 32, 5], ["right", 20, 0, 34, 5]]
    boundary = [["right", 20, -50], ["right", 20, 5]]
    found = steps("GEO_PF", ground, soils, None, "bishop", boundary, options="samples=2000; base=0")
    left, right = (PHI((100 / 3.83 - c) / 5) for c in (32, 34))
    assert found["result"] == pytest.approx(1 - (1 - left) * (1 - right), abs=0.01)


def test_samples_have_the_factor_of_a_full_search():
    assert excesses(20, count=4, samples=300)[1].max() < 0.01
