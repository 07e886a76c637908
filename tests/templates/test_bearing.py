"""The bearing template, filled in and recalculated."""

import math

import pytest

from tests.templates.filling import Evaluated
from xlgeo import udfs as u

PLAIN = {"water_depth": None, "gamma_sat": None, "f_h": 0, "m_b": 0}


def test_published_cases_of_both_limit_states(fill):
    """Eurocode 7's example is in the values of state I, and R's in those of state II."""
    service = {"gamma_ii": 18.5, "gamma_above_ii": 17.5, "phi_ii": 16, "cohesion_ii": 18}
    sheet = fill("bearing", **PLAIN, **service, b=2, d=1.8)
    assert sheet.sound and sheet["resistance"] == pytest.approx(215.62, rel=0.002) and sheet["verdict"] == "FAILS"
    assert sheet["result"] == pytest.approx(u.GEO_NU(2, 3, 1.8, 19, 17.5, 24, 22))
    soil = {"gamma": 18, "gamma_above": 18, "phi": 35, "cohesion": 0, "partial_phi": 1}
    sheet = fill("bearing", **PLAIN, **soil, **service, b=1.5, length=2.5, d=0.5)
    assert sheet.sound and sheet["ec_pressure"] == pytest.approx(903.5, rel=0.002)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        # A strip that lifts off: a triangle 3·(1.2 − 0.5) long. Its edge alone fails.
        (
            {"length": 0, "f_v": 500, "f_h": 60, "m_b": -40, "f_service": 450, "m_b_service": -225},
            {"p_corner": 900 / 2.1, "lifted": 0.125, "utilisation": 900 / 2.1 / (1.2 * 346.8302)},
        ),
        # b is the longer side, so R is for a width of 1.5 m. The water is above the base.
        (
            {"b": 4, "length": 1.5, "m_l": 150, "water_depth": 0.6, "length_to_height": 2.5},
            {
                "resistance": 1.2 * 1.06 * (0.72 * 1.5 * 10.19 + 3.87 * (0.6 * 17.5 + 1.2 * 10.19) + 6.45 * 22),
                "p_corner": 325 * (1 + 6 * 320 / 2300 / 4 + 6 * 150 / 2300 / 1.5),
            },
        ),
        ({"phi": 0, "cohesion": 120, "f_h": 0, "water_depth": -1, "gamma_sat": None}, {}),
        # A pyramid on half the base, with the resultant at a quarter of each side.
        ({"m_b": 1100, "m_b_service": 0.6 * 1950, "m_l_service": 0.75 * 1950}, {"p_corner": 1625, "lifted": 0.5}),
        ({"m_b": -700}, {"p_edge_b": 1950 / 7.2 * (1 + 6 * 700 / 2300 / 2.4)}),
        ({"phi": 0.5, "cohesion": 120, "f_h": 0, "m_b": 800, "f_service": 0, "unusual_input": "is meant"}, {}),
    ],
)
def test_nu_equals_the_solver_and_the_pressures_their_closed_forms(fill, inputs, expected):
    sheet = fill("bearing", **inputs)
    footing = [sheet[name] for name in ("b", "length", "d", "gamma", "gamma_above", "phi", "cohesion")]
    f_v = sheet["f_v"]
    load = math.degrees(math.atan(sheet["f_h"] / f_v)), sheet["m_b"] / f_v, sheet["m_l"] / f_v
    water = {key: sheet[key] for key in ("water_depth", "gamma_sat")}
    assert sheet.sound and sheet["nu_sheet"] == pytest.approx(u.GEO_NU(*footing, *load, water))
    assert {name: sheet[name] for name in expected} == pytest.approx(expected)
    assert ("lifts off" in sheet["warnings"]) == (sheet["lifted"] > 0)


def test_a_basement_lowers_the_surcharge_and_counts_in_r_down_to_two_metres(fill):
    basement = {"d": 3.2, "basement_depth": 2.5, "floor_thickness": 0.2}
    sheet = fill("bearing", **PLAIN | {"water_depth": 3, "gamma_sat": 20}, **basement, f_v=2300)
    inside, mean = 0.2 * 22 + 0.3 * 17.5 + 0.2 * 10.19, (3 * 17.5 + 0.2 * 10.19) / 3.2
    resistance = 1.2 * (0.72 * 2.4 * 10.19 + 3.87 * inside + 2.87 * 2 * mean + 6.45 * 22)
    assert sheet.sound and sheet["resistance"] == pytest.approx(resistance)
    assert sheet["result"] == pytest.approx(u.GEO_NU(2.4, 3, 1, 10.19, inside, 24, 22))
    assert sheet["k_deep"] == pytest.approx(u.GEO_KST_DEEP(2.4, 0.7, 10.19, 24, 22, 2300 / 3, 1.2, options="slices=30"))
    assert 1.15 / 0.9 < sheet["k_deep"] < 1.15 / 0.9 / 0.8 and "one circle" in sheet["warnings"]


def test_the_uplift_leaves_the_load_more_inclined():
    soil = {"phi": 22, "cohesion": 10, "water_depth": 0.7, "phi_ii": 28, "cohesion_ii": 15}
    sheet = Evaluated("bearing", b=1.8, length=0, d=2.3, f_v=182, f_h=52, m_b=62, f_service=158, **soil)
    force = 182 - 9.81 * 1.6 * 1.8
    load = math.degrees(math.atan(52 / force)), 62 / force, 0
    limit = 0.9 / 1.15 * u.GEO_NU(1.8, 0, 2.3, 19, 17.5, 22, 10, *load, "water_depth=0.7; gamma_sat=20")
    assert sheet.sound and 0.9 / 1.15 * sheet["result"] > 182
    assert (sheet["utilisation"], sheet["verdict"]) == (pytest.approx(force / limit), "FAILS")


def test_a_pad_overturns_about_its_worse_edge():
    sheet = Evaluated("bearing", phi=38, m_l=-2500, m_l_service=300)
    assert sheet.sound and sheet["utilisation"] == pytest.approx(1.5 * 2500 / (2300 * 1.5))


def test_a_deep_narrow_strip_needs_no_check_of_deep_rotation():
    sheet = Evaluated("bearing", **PLAIN, b=0.6, length=0, d=2.2, f_v=120, f_service=100)
    assert sheet.sound and (sheet["k_deep"], sheet["verdict"]) == ("", "OK")


def test_an_inclination_that_nu_ignores_is_warned_of():
    sheet = Evaluated("bearing", b=6, length=2, f_h=60)
    assert sheet.sound and "long side" in sheet["warnings"]
