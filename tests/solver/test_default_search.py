"""With no shape given, a polyline that is over 5% weaker than the best circle is the result, in every function."""

import pytest

from tests.helpers import GROUND, METHODS, SOIL_HEADER, SOILS, SUPPORT_HEADER, records, steps
from xlgeo import InputError
from xlgeo import udfs as u

GROUND_OVER_SEAM = [[-24, 0], [0, 0], [12, 8], [70, 8]]
WEDGE = [[-5, 0], [0.5, -2.45], [9.5, -2.45], [17.5, 8]]


def seam(phi=8, c=2, **spread):
    header = [*SOIL_HEADER, "top", *spread]
    blank = [None] * len(spread)
    rows = ["top", 19, 30, 10, None, *blank], ["seam", 18, phi, c, -2, *spread.values()]
    return {"ground": GROUND_OVER_SEAM, "soils": [header, *rows, ["low", 20, 32, 15, -2.5, *blank]]}


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_seam_gives_a_polyline_and_the_steps_keep_the_circle(method):
    found = steps("GEO_KST_MIN", **seam(), method=method)
    circle = steps("GEO_KST_MIN", **seam(), method=method, options="shape=circle")
    used = "spencer" if method == "bishop" else method
    assert found["result"] < u.GEO_KST_POLYLINE(**seam(), surface=WEDGE, method=used) < 0.95 * circle["result"]
    assert (found["shape"], found["method"], found["polyline_method"]) == ("polyline", method, used)
    assert [found[key] for key in ("xc", "yc", "r")] == [circle[key] for key in ("xc", "yc", "r")]
    assert found["k_circle"] == pytest.approx(circle["result"]) and "that of a polyline" in found["warning"]
    assert found["resisting"] / found["driving"] == pytest.approx(found["result"], rel=1e-4)


@pytest.mark.parametrize("method", [None, "bishop", "janbu"])
def test_the_polyline_passes_back_with_the_method_that_was_asked_for(method):
    given = seam(phi=2, c=0) | {"method": method}
    surface = [[float(f"{number:.15g}") for number in row] for row in u.GEO_CRITICAL_SURFACE(**given)]
    assert len(surface[0]) == 2
    assert u.GEO_KST_POLYLINE(**given, surface=surface) == pytest.approx(u.GEO_KST_MIN(**given), rel=1e-6)
    assert "seam" in {row["soil"] for row in records(u.GEO_SLICES(**given, surface=surface))}


def test_any_other_polyline_is_still_refused_a_method_for_circles():
    with pytest.raises(InputError, match="cannot apply to a polyline"):
        u.GEO_KST_POLYLINE(**seam(), surface=WEDGE, method="bishop")


@pytest.mark.parametrize("method", ["fellenius", "bishop", "spencer"])
def test_with_no_weak_layer_the_circle_stays(method):
    soils = [[*SOIL_HEADER, "top"], ["fill", 20, 19.6, 3], ["sand", 20, 35, 5, 23]]
    found = steps("GEO_KST_MIN", GROUND, soils, method)
    assert found["result"] == u.GEO_KST_MIN(GROUND, soils, method, options="shape=circle")
    assert found["shape"] == "circle" and "k_circle" not in found


def test_one_soil_keeps_its_circle_however_many_layers_it_is_typed_as():
    """Janbu's polyline is over 5% lower here, and counts as soon as the ground has a support."""
    split = [[*SOIL_HEADER, "top"], ["a", 20, 0, 40], ["b", 20, 0, 40, 29]]
    given = {"ground": GROUND, "method": "janbu", "loads": [[60, 62, 300, 300]]}
    circle = u.GEO_KST_MIN(**given, soils=split[:2], options="shape=circle")
    assert u.GEO_KST_MIN(**given, soils=split[:2]) == circle == pytest.approx(u.GEO_KST_MIN(**given, soils=split), 1e-3)
    far_nail = [SUPPORT_HEADER[:6], ["nail", 32, 26, 36, 25, 50]]
    assert u.GEO_KST_MIN(**given, soils=split[:2], supports=far_nail) < 0.95 * circle


def test_the_map_stays_one_of_circles():
    least = min(row["kst"] for row in records(u.GEO_KST_MAP(**seam(), method="bishop")))
    assert least == pytest.approx(u.GEO_KST_MIN(**seam(), method="bishop", options="shape=circle"), rel=0.002)


@pytest.mark.parametrize("method", ["bishop", "spencer"])
def test_the_critical_earthquake_is_that_of_the_polyline(method):
    found = steps("GEO_KH_CRITICAL", **seam(), method=method)
    assert found["result"] < u.GEO_KH_CRITICAL(**seam(), surface=WEDGE) and found["polyline_method"] == "spencer"
    shaken = u.GEO_KST_MIN(**seam(), method=method, options={"kh": found["result"]})
    assert shaken == pytest.approx(1, rel=0.002)


def test_a_back_analysis_finds_a_seam_that_is_harmless_as_typed():
    asked = {"soil": "seam", "unknown": "c", "method": "bishop", "options": "k_required=1.45"}
    c = u.GEO_BACK_ANALYSIS(**seam(c=200), **asked)
    assert c > u.GEO_BACK_ANALYSIS(**seam(), **asked | {"method": "spencer"}, surface=WEDGE)
    assert u.GEO_KST_MIN(**seam(c=c), method="spencer", options="shape=polyline") == pytest.approx(1.45, rel=0.003)


@pytest.mark.parametrize(("phi", "k_required"), [(8, 1.5), (17, 2.2)], ids=["everywhere", "far back alone"])
def test_a_setback_reaches_as_far_as_the_polylines_do(phi, k_required):
    given = seam(phi) | {"method": "spencer", "k_required": k_required}
    found = steps("GEO_SETBACK", **given)
    assert (steps("GEO_KST_MIN", **seam(phi), method="spencer")["shape"] == "polyline") == (phi == 8)
    assert found["result"] == pytest.approx(u.GEO_SETBACK(**given, options="shape=polyline"), abs=0.2)
    assert found["shape"] == "polyline" and found["result"] > 18


def test_the_probability_counts_a_seam_that_governs_only_when_it_is_weak():
    """The samples that fail on one fixed wedge are a lower limit."""
    given = seam(phi=0, c=60, sd_c=20) | {"options": "samples=1000; kh=0.2"}
    assert steps("GEO_KST_MIN", **given | {"options": "kh=0.2"}, method="bishop")["shape"] == "circle"
    found = steps("GEO_PF", **given, method="bishop")
    assert found["result"] >= u.GEO_PF(**given, surface=WEDGE) > 0.01 and found["polyline_method"] == "spencer"


def test_on_one_soil_the_probability_is_that_of_circles():
    soils = [[*SOILS[0], "sd_c"], [*SOILS[1], 1]]
    default, circles = (u.GEO_PF(GROUND, soils, options=f"samples=300{more}") for more in ("", "; shape=circle"))
    assert default == circles
