import itertools
import math
import re

import numpy as np
import pytest

from tests.helpers import GROUND, METHODS, SOIL_HEADER, SOILS, data, empty_caches, records, slope_case, steps
from tests.oracles import bishop_circles
from tests.sections import random_section
from tests.sweeps.polylines import ALLOWED
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.slope.methods import engine

CASES = {case["id"]: slope_case(case) for case in data("slope_cases")["cases"]}


def through(ground, ends, bulge):
    """Circles through pairs of x on the ground, by a share of the bulge at which the arc stands vertical."""
    (x1, x2), (y1, y2) = ends, (np.interp(x, *np.array(ground).T) for x in ends)
    omega = bulge * np.arctan2(x2 - x1, np.abs(y2 - y1))
    return (
        (x1 + x2) / 2 - (y2 - y1) / 2 / np.tan(omega),
        (y1 + y2) / 2 + (x2 - x1) / 2 / np.tan(omega),
        np.hypot(x2 - x1, y2 - y1) / 2 / np.sin(omega),
    )


@pytest.mark.parametrize("seed", range(12))
def test_a_dense_scan_never_beats_the_search(seed):
    """An independent Bishop scans the section and closes in on its best; xlgeo then prices what it found."""
    model, oracle = random_section(seed)
    rng, (width, height) = np.random.default_rng(seed), model["ground"][-1]
    trials = np.column_stack([rng.uniform(10, width - 35, 4000), np.geomspace(2, 70, 4000), rng.uniform(0.05, 1, 4000)])
    for spread in (0.1, 0.03, 0.01, 0):
        trials[:, 2] = np.clip(trials[:, 2], 0.02, 0.99)
        circles = through(model["ground"], (trials[:, 0], trials[:, 0] + trials[:, 1]), trials[:, 2])
        k, _, depth = bishop_circles(**oracle, xc=circles[0], yc=circles[1], r=circles[2], slices=80)
        best = np.argsort(np.where(depth > 0.02 * height, k, np.inf))[:25]
        trials = np.repeat(trials[best], 40, axis=0)
        trials += (
            spread * rng.normal(size=trials.shape) * np.column_stack([trials[:, 1], trials[:, 1], np.ones(len(trials))])
        )
    priced = u.GEO_KST_CIRCLE(
        **model,
        xc=[circles[0][best].tolist()],
        yc=[circles[1][best].tolist()],
        r=[circles[2][best].tolist()],
        method="bishop",
    )
    model["options"]["shape"] = "circle"
    assert u.GEO_KST_MIN(**model, method="bishop") <= 1.003 * min(k for k in priced[0] if isinstance(k, float))


@pytest.mark.parametrize(
    ("case", "method"),
    [("acads_1c", method) for method in METHODS]
    + [("acads_1b", "bishop"), ("low_1989", "bishop"), ("acads_3a", "spencer"), ("acads_3a", "janbu")],
)
def test_the_critical_surface_passed_back_gives_the_same_factor(case, method):
    given = CASES[case] | {"method": method}
    surface = [[float(f"{number:.15g}") for number in row] for row in u.GEO_CRITICAL_SURFACE(**given)]
    assert u.GEO_KST_POLYLINE(**given, surface=surface) == pytest.approx(u.GEO_KST_MIN(**given), rel=1e-6)


@pytest.mark.parametrize("case", ["acads_1c", "acads_3a"])
def test_the_same_slope_told_differently_has_the_same_minimum(case):
    given = CASES[case] | {"method": "spencer", "water": None}

    def minimum(sign, dx, order=1):
        lines = {
            key: [[*row[:-2], sign * row[-2] + dx, row[-1]] for row in given[key]][::order]
            for key in ("ground", "boundaries")
        }
        return u.GEO_KST_MIN(**given | lines)

    k = minimum(1, 0)
    assert minimum(-1, 0) == pytest.approx(k, rel=1e-9) and minimum(1, 0, -1) == k
    assert minimum(1, 5_000_000.3) == pytest.approx(k, rel=3e-4)
    assert u.GEO_KST_MIN(**given | {"options": given["options"] | {"slices": 500}}) == pytest.approx(k, rel=0.005)


def test_splitting_a_layer_and_submerging_leave_the_minimum():
    k = u.GEO_KST_MIN(GROUND, SOILS, "bishop")
    split = [[*SOIL_HEADER, "top"], ["a", 20, 19.6, 3], ["b", 20, 19.6, 3, 29]]
    assert u.GEO_KST_MIN(GROUND, split, "bishop") == pytest.approx(k, rel=1e-4)
    assert u.GEO_KST_MIN(GROUND, [SOIL_HEADER, ["a", 29.81, 19.6, 3]], "bishop", None, 50) == pytest.approx(k, rel=1e-5)


@pytest.mark.parametrize("method", ["fellenius", "bishop", "spencer", "morgenstern_price"])
@pytest.mark.parametrize(("angle", "number"), [(90, 3.83), (75, 4.57), (60, 5.24)])
def test_taylors_stability_numbers_for_clay(angle, number, method):
    """Taylor 1937, toe circles."""
    ground = [[-20, 0], [0, 0], [round(10 / math.tan(math.radians(angle)), 6), 10], [40, 10]]
    assert u.GEO_KST_MIN(ground, [SOIL_HEADER, ["clay", 20, 0, 100]], method) == pytest.approx(number / 2, rel=0.003)


def test_sand_fails_on_its_steepest_face_and_says_that_it_is_on_a_limit():
    ground = [[0, 0], [10, 0], [40, 10], [50, 10], [53, 12], [58, 12], [82, 20], [120, 20]]
    found = steps("GEO_KST_MIN", ground, [SOIL_HEADER, ["sand", 19, 36, 0]], "bishop", options="min_depth=0.01")
    assert found["result"] == pytest.approx(math.tan(math.radians(36)) * 1.5, rel=0.001)
    assert 49.9 <= found["x_exit"] < found["x_entry"] <= 53.5 and "min_depth" in found["warning"]


def test_a_local_failure_under_a_load_is_found_far_from_the_slope():
    found = steps(
        "GEO_KST_MIN",
        [[0, 0], [20, 0], [40, 3], [400, 3]],
        [SOIL_HEADER, ["clay", 18, 0, 30]],
        "bishop",
        loads=[[300, 302, 150, 150]],
    )
    assert found["result"] == pytest.approx(5.52 * 30 / 150, rel=0.003)


@pytest.mark.parametrize(
    "driven", [{"loads": [[0, 40, 0, 100]]}, {"loads": [[0, 40, 20, 20, 30]]}, {"options": {"kh": 0.2}}], ids=str
)
def test_level_ground_is_searched_wherever_something_drives_it(driven):
    given = {"ground": [[0, 0], [40, 0]], "soils": [SOIL_HEADER, ["clay", 18, 0, 20]], "method": "bishop"} | driven
    assert u.GEO_KST_MIN(**given) <= u.GEO_KST_CIRCLE(**given, xc=20, yc=8, r=17)


def test_both_faces_of_an_embankment_are_searched():
    ground = [[0, 0], [20, 0], [50, 10], [60, 10], [78, 0], [100, 0]]
    found = steps("GEO_KST_MIN", ground, SOILS, "bishop")
    assert found["direction"] == 1
    assert found["result"] == pytest.approx(u.GEO_KST_MIN(ground[2:], SOILS, "bishop"), rel=1e-4)
    limited = steps("GEO_KST_MIN", ground, SOILS, "bishop", options="exit_max=40")
    assert limited["direction"] == -1 and limited["result"] > found["result"]


@pytest.mark.parametrize("shape", ["circle", "polyline"])
@pytest.mark.parametrize(
    ("option", "value", "key"),
    [
        ("entry_min", 56, "x_entry"),
        ("entry_max", 47, "x_entry"),
        ("exit_min", 34, "x_exit"),
        ("exit_max", 26, "x_exit"),
        ("entry_y_max", 33, "y_entry"),
        ("exit_y_min", 27, "y_exit"),
    ],
)
def test_limits_are_honoured_and_warned_of(shape, option, value, key):
    found = steps("GEO_KST_MIN", GROUND, SOILS, "spencer", options={option: value, "shape": shape})
    assert found[key] == pytest.approx(value, rel=0.003) and option in found["warning"]


@pytest.mark.parametrize("shape", ["circle", "polyline"])
def test_the_least_depth_is_honoured_and_warned_of(shape):
    given = {"ground": GROUND, "soils": SOILS, "method": "spencer", "options": {"min_depth": 7, "shape": shape}}
    slices = records(u.GEO_SLICES(**given, surface=u.GEO_CRITICAL_SURFACE(**given)))
    assert max(row["top_left"] - row["y_left"] for row in slices) == pytest.approx(7, rel=0.003)
    assert "min_depth" in steps("GEO_KST_MIN", **given)["warning"]


@pytest.mark.parametrize(("shape", "method", "number"), [("circle", "bishop", 3.83), ("polyline", "janbu", None)])
@pytest.mark.parametrize("options", ["exit_y_min=4", "exit_y_min=4; exit_y_max=4"])
def test_a_limit_by_level_picks_a_place_on_a_vertical_face(shape, method, number, options):
    """Above that level stands a cut of 6 m, for whose circle Taylor (1937) gives γ·h/c = 3.83."""
    soils = [SOIL_HEADER, ["clay", 20, 0, 60]]
    given = {"soils": soils, "method": method}
    found = steps("GEO_KST_MIN", [[-20, 0], [0, 0], [0, 10], [40, 10]], **given, options=f"{options}; shape={shape}")
    upper = u.GEO_KST_MIN([[-20, 4], [0, 4], [0, 10], [40, 10]], **given, options=f"exit_min=0; shape={shape}")
    assert found["y_exit"] == pytest.approx(4) and found["result"] == pytest.approx(upper, rel=0.003)
    assert not number or found["result"] == pytest.approx(number / 2, rel=0.003)


def test_a_limit_by_level_holds_on_both_faces_of_an_embankment():
    ground = [[0, 0], [20, 0], [50, 10], [60, 10], [78, 0], [100, 0]]
    found = steps("GEO_KST_MIN", ground, SOILS, "bishop", options="exit_y_min=3; exit_y_max=5; entry_y_min=10")
    assert (found["direction"], found["y_exit"], found["y_entry"]) == (1, pytest.approx(3), pytest.approx(10))


def test_the_base_is_honoured_and_warned_of():
    given = {"ground": GROUND, "soils": [SOIL_HEADER, ["clay", 20, 0, 40]], "options": "base=22"}
    ((_, yc, r),) = u.GEO_CRITICAL_SURFACE(**given)
    assert yc - r == pytest.approx(22) and "base" in steps("GEO_KST_MIN", **given)["warning"]


def test_a_polyline_follows_a_thin_seam_and_stays_admissible():
    soils = [[*SOIL_HEADER, "top"], ["clay", 19, 25, 25], ["seam", 19, 8, 0, 23.1], ["below", 19, 25, 25, 23]]
    points = u.GEO_CRITICAL_SURFACE(GROUND, soils, "spencer", options="shape=polyline")
    angles = [math.degrees(math.atan2(y2 - y1, x2 - x1)) for (x1, y1), (x2, y2) in itertools.pairwise(points)]
    assert all(-1e-6 <= turn <= 70 for turn in np.diff(angles)) and angles[0] >= -50
    assert sum(row["b"] for row in records(u.GEO_SLICES(GROUND, soils, points)) if row["soil"] == "seam") > 12
    by_hand = u.GEO_KST_POLYLINE(GROUND, soils, [[26, 25], [30, 23.01], [46, 23.09], [56, 35]])
    assert (
        u.GEO_KST_MIN(GROUND, soils, "spencer", options="shape=polyline")
        < by_hand
        < u.GEO_KST_MIN(GROUND, soils, "spencer", options="shape=circle")
    )


def test_cells_share_one_search_and_it_is_deterministic(monkeypatch):
    empty_caches()
    k = u.GEO_KST_MIN(GROUND, SOILS, "bishop")
    with monkeypatch.context() as patched:
        patched.delattr(engine, "factors")
        assert steps("GEO_KST_MIN", GROUND, SOILS, "Bishop", options="lang=ru; rows=200")["result"] == k
        assert u.GEO_CRITICAL_SURFACE(GROUND, SOILS, "Bishop")
    empty_caches()
    assert u.GEO_KST_MIN(GROUND, SOILS, "bishop") == k


def test_the_map_holds_the_least_factor_about_each_centre():
    rows = records(u.GEO_KST_MAP(GROUND, SOILS, "bishop"))
    assert min(row["kst"] for row in rows) == pytest.approx(u.GEO_KST_MIN(GROUND, SOILS, "bishop"), rel=1e-4)
    for row in rows[::13]:
        assert u.GEO_KST_CIRCLE(GROUND, SOILS, row["xc"], row["yc"], row["r"], "bishop") == pytest.approx(row["kst"])
        radii = np.linspace(15, 45, 300)
        k, _, depth = bishop_circles(GROUND, [(20, 19.6, 3, None)], row["xc"] + 0 * radii, row["yc"] + 0 * radii, radii)
        assert row["kst"] <= 1.003 * k[depth > 0.1].min()


def test_the_setback_is_where_the_limited_minimum_meets_the_requirement():
    found = steps("GEO_SETBACK", GROUND, SOILS, 1.2, "bishop")
    assert u.GEO_KST_MIN(GROUND, SOILS, "bishop", options={"entry_min": found["result"]}) == pytest.approx(
        1.2, rel=1e-3
    )
    assert found["distance"] == pytest.approx(found["result"] - 50)
    assert u.GEO_SETBACK([[-x, y] for x, y in GROUND], SOILS, 1.2, "bishop") == pytest.approx(-found["result"])


SEAM = {
    "ground": [[-24, 0], [0, 0], [12, 8], [50, 8]],
    "soils": [[*SOIL_HEADER, "top"], ["top", 19, 30, 10], ["seam", 18, 8, 2, -2], ["low", 20, 32, 15, -2.5]],
}


@pytest.mark.parametrize(("soils", "columns"), [(SEAM["soils"], 2), ([SOIL_HEADER, ["clay", 19, 20, 60]], 3)])
def test_any_shape_is_the_weaker_of_the_two_and_passes_back_with_no_method(soils, columns):
    given = {"ground": SEAM["ground"] if columns == 2 else [[-40, 0], [0, 0], [0, 14], [40, 14]], "soils": soils}
    each = [u.GEO_KST_MIN(**given, method="spencer", options={"shape": shape}) for shape in ("circle", "polyline")]
    found, surface = (
        steps("GEO_KST_MIN", **given, options="shape=any"),
        u.GEO_CRITICAL_SURFACE(**given, options="shape=any"),
    )
    assert found["result"] == min(each) and len(surface[0]) == columns and "shape=any" not in found["warning"]
    assert u.GEO_KST_POLYLINE(**given, surface=surface, options="shape=any") == found["result"]


@pytest.mark.parametrize("method", ["bishop", "spencer"])
def test_a_circle_search_warns_of_a_wedge_along_a_buried_seam(method):
    warning = steps("GEO_KST_MIN", **SEAM, method=method, options="shape=circle")["warning"]
    wedge = u.GEO_KST_POLYLINE(**SEAM, surface=[[-5, 0], [0.5, -2.45], [9.5, -2.45], [17.5, 8]], method="spencer")
    stated = float(re.search(r"a polyline has the factor ([\d.]+) by spencer", warning)[1])
    assert stated < wedge < 0.95 * u.GEO_KST_MIN(**SEAM, method=method, options="shape=circle")
    assert stated == pytest.approx(u.GEO_KST_MIN(**SEAM, options="shape=polyline"), rel=0.01)


def test_layers_with_no_weak_one_bring_no_such_warning():
    soils = [[*SOIL_HEADER, "top"], ["fill", 20, 19.6, 3], ["sand", 20, 35, 5, 23]]
    assert "polyline" not in steps("GEO_KST_MIN", GROUND, soils, "bishop")["warning"]


def test_a_setback_over_a_seam_takes_polylines():
    given = SEAM | {"method": "janbu"}
    circles, found = (steps("GEO_SETBACK", **given, k_required=1.5, options={"shape": s}) for s in ("circle", "any"))
    assert found["result"] > circles["result"] + 2 and "xc" not in found and "shape=any" in circles["warning"]
    limited = u.GEO_KST_MIN(**given, options={"shape": "polyline", "entry_min": found["result"]})
    assert limited == pytest.approx(1.5, rel=0.005)


def test_a_setback_warns_of_the_other_face():
    ground = [[0, 0], [20, 0], [45, 10], [90, 10], [108, 0], [130, 0]]
    found = steps("GEO_SETBACK", ground, SOILS, 1.3, "bishop")
    assert found["x_crest"] == 90 and "other direction" in found["warning"]


@pytest.mark.parametrize("method", METHODS)
def test_water_in_the_crack_finds_the_smallest_block_on_an_outcrop(method):
    """The circle was picked by hand to just reach the crack's depth and leave at the foot of the seam."""
    soils = [[*SOIL_HEADER, "top"], ["loam", 19, 17, 30], ["seam", 18, 9, 5, 9.6], ["clay", 21, 27, 33, 8.6]]
    given = {"ground": [[-60, 0], [0, 0], [18, 18], [80, 18]], "soils": soils, "method": method}
    given["options"] = "crack_depth=2.6; crack_fill=1; min_depth=1.5"
    by_hand = steps("GEO_KST_CIRCLE", **given, xc=8.6, yc=15, r=6.4)
    assert "no crack" not in by_hand["warning"] and u.GEO_KST_MIN(**given) <= by_hand["result"] < 1.5


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: u.GEO_SETBACK(GROUND, SOILS, 0.9, "bishop"), "no setback is needed"),
        (lambda: u.GEO_SETBACK(GROUND, SOILS, 5, "bishop"), "end of the ground line"),
        (lambda: u.GEO_KST_MIN([[0, 0], [50, 0]], SOILS), "no surface"),
        (lambda: u.GEO_KST_MIN([[0, 0], [50, 0]], SOILS, "shakhunyants", loads=[[-5, 55, 20, 20]]), "no surface"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, options="base=40"), "no surface"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, "bishop", options="shape=polyline"), "cannot apply"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, "bishop", options="shape=any"), "cannot apply"),
        (lambda: u.GEO_KST_MIN([[0, 0], [50, 0]], SOILS, options="shape=any"), "no surface"),
        (lambda: u.GEO_KST_MAP(GROUND, SOILS, options="shape=any"), "found any; allowed here: circle"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, options="exit_y_min=30; exit_y_max=28"), "exit_y_max"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, options="entry_y_min=36"), "no surface"),
        (lambda: u.GEO_KST_MIN(GROUND, SOILS, options="entry_min=60; entry_max=50"), "entry_max"),
    ],
)
def test_a_search_with_no_answer_says_why(call, words):
    with pytest.raises(InputError, match=words):
        call()


@pytest.mark.parametrize("case", [c for c in data("slope_sections")["cases"] if c["surface"]], ids=lambda c: c["id"])
def test_the_search_is_as_low_as_a_surface_that_is_easy_to_miss(case):
    given = case["section"] | {"method": case["method"]}
    found = u.GEO_KST_MIN(**given | {"options": given["options"] | {"shape": case["shape"]}})
    allowed = 0.002 if case["shape"] == "circle" else ALLOWED["any"]
    assert found < (1 + allowed) * u.GEO_KST_POLYLINE(**given, surface=case["surface"])
