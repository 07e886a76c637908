"""The two-layer template, filled in and recalculated."""

import pytest

from tests.helpers import named, values
from tests.templates.filling import Evaluated, template
from xlgeo import udfs as u

NAMES = ("b", "length", "q", "h_1", "gamma_1", "phi_1", "c_1", "gamma_2", "phi_2", "c_2", "delta", "e_b")
# From q to c_2.
LOAM_ON_SAND = 21, 0.4, 19, 12, 20, 18, 33, 2
SAND_ON_LOAM = 21, 1.5, 19, 32, 3, 18, 14, 20


def curve(book):
    """The depths and the capacities that the chart is given."""
    columns = {title: cells for title, *cells in book["Plot data"].iter_cols(values_only=True)}
    return [point for point in zip(columns["Pu x"], columns["Pu y"], strict=True) if point[0] is not None]


@pytest.mark.parametrize(
    "arguments",
    [
        (1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24, 0, 0),
        (2, 3, 18, 0.5, 21, 15, 18, 17, 32, 1, 5, -0.1),
        (2, 0, 10, 1, 18, 30, 2, 18, 0, 40, 6, 0),
        (2, 3, 10, 0.6, 18, 0, 60, 18, 0, 30, 0, 0.1),
        (1, 0, 10, 0, 20, 30, 12, 18, 15, 24, 0, 0),
        (1, 0, 10, 9, 20, 30, 12, 18, 15, 24, 0, 0),
        (1, 0, 0, 0.3, 18, 0, 60, 18, 30, 0, 0, 0),
    ],
)
def test_two_layers_equal_the_solver(fill, arguments):
    """The curve is left out: it takes a limit analysis at each of its depths."""
    sheet = fill("two-layer", **dict(zip(NAMES, arguments, strict=True)), curve="left out")
    assert sheet.sound and sheet["pu_sheet"] == pytest.approx(u.GEO_TWOLAYER_PU(*arguments))
    assert set(curve(sheet.book)) == {(arguments[3], sheet["result"])}


def test_the_worked_curve_rises_from_the_lower_soils_capacity_to_the_uppers():
    book = values(template("two-layer"))
    depths, capacities = map(list, zip(*curve(book), strict=True))
    assert depths == sorted(set(depths)) and capacities == sorted(capacities)
    assert [capacities[0], capacities[-1]] == pytest.approx([named(book, name).value for name in ("pu_2", "pu_1")])


def test_the_lower_layer_is_unloaded_by_no_more_than_was_dug_out():
    sheet = Evaluated("two-layer", d=3, q=10, curve="left out")
    assert sheet.sound and sheet["sigma_z"] == pytest.approx(sheet["spread"] * (220 - 10) + 10 + 19 * 1.5)


@pytest.mark.parametrize(
    ("b", "length", "delta", "e_b", "e_l", "soils", "along"),
    [
        (2, 3, 0, 0.1, -0.2, LOAM_ON_SAND, "b"),
        (3, 2, 0, -0.2, 0.1, LOAM_ON_SAND, "l"),
        (2.4, 2.4, 0, 0, 0.4, LOAM_ON_SAND, "l"),
        (3, 2.4, 8, -0.1, 0.1, SAND_ON_LOAM, "b"),
        (6, 1.5, 5, 0.2, 0.1, SAND_ON_LOAM, "l"),
    ],
)
def test_a_pads_working_closes_in_either_direction(b, length, delta, e_b, e_l, soils, along):
    ground = dict(zip(NAMES[2:10], soils, strict=True))
    sheet = Evaluated("two-layer", b=b, length=length, delta=delta, e_b=e_b, e_l=e_l, **ground, curve="left out")
    assert sheet.sound and sheet["pu_sheet"] == pytest.approx(u.GEO_TWOLAYER_PU(b, length, *soils, delta, e_b, e_l))
    assert sheet["along"] == along


def test_a_load_above_the_upper_bound_fails_whatever_the_code_allows():
    """With no surcharge, SP 22's Nγ puts a strip on sand far above its collapse load."""
    sands = {"phi_1": 30, "c_1": 0, "phi_2": 29, "c_2": 0, "d": 0, "q": 0, "h_1": 0.8, "e_b": 0}
    sheet = Evaluated("two-layer", **sands, f_v=400, p=5, curve="left out")
    assert sheet.sound and sheet["p_l"] < 400 < sheet["gamma_c"] * sheet["pu_sheet"] / sheet["gamma_n"]
    assert sheet["verdict"] == "FAILS"


def test_a_weak_film_has_no_verdict():
    sheet = Evaluated("two-layer", h_1=0.002, phi_1=0, c_1=5, curve="left out")
    assert sheet["verdict"] == "no verdict" and "too thin" in sheet["problem"]


def test_an_ignored_inclination_is_warned_of():
    sheet = Evaluated("two-layer", b=6, length=1.5, delta=3, h_1=20, curve="left out")
    assert sheet.sound and "long side" in sheet["warnings"]
