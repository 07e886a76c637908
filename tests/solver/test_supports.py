import math

import numpy as np
import pytest

from tests.helpers import METHODS, SOIL_HEADER, SUPPORT_HEADER, data, records, steps
from tests.sweeps.circles import missed, stated
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.slope.search.faces import terrains, weakest
from xlgeo.solver.slope.supports.piles import ito_matsui

CUT = [[-20, 0], [0, 0], [0, 10], [40, 10]]
SLOPE = [[-20, 0], [0, 0], [12, 10], [50, 10]]
SOILS = [SOIL_HEADER, ["loam", 20, 25, 12]]
PLANE, CIRCLE = [[0, 0], [10, 10]], [[1, 16, 16.5]]
SECTIONS = data("slope_sections")["supported"]
BROKEN = [[0, 0], [8, 2], [14, 6], [17, 10]]


def support(kind="anchor", head=(6, 5), tip=(26, 0), **given):
    row = {"kind": kind, "x1": head[0], "y1": head[1], "x2": tip[0], "y2": tip[1], "t_max": 150} | given
    return [row.get(name) for name in SUPPORT_HEADER]


MIXED = (
    support(applied="active", t_max=200, spacing=2),
    support("nail", (9, 7.5), (19, 5), t_head=40, bond=25, spacing=1.5),
    support("geosynthetic", (2.4, 2), (20, 2), t_max=60),
    support("pile", (3.6, 3), (3.6, -6), t_max=None, diameter=0.6, spacing=3),
)
NAILED = {
    "ground": [[-37.41, 0], [0, 0], [21.7, 12.47], [71.58, 12.47]],
    "soils": [SOIL_HEADER, ["sand", 19, 25.55, 2]],
}
NAILS = [
    support("nail", (x, y), (x + 11.082, y - 2.969), t_max=268.44, bond=39.31, spacing=1.5)
    for y in np.arange(0.6, 12, 1.5)
    for x in [round(y * 21.7 / 12.47, 3)]
]


def call(function, surface, method, *rows, ground=SLOPE, soils=SOILS, options=None):
    return function(ground, soils, surface, method, None, None, None, options, rows and [SUPPORT_HEADER, *rows])


def factor(*arguments, **named):
    return call(u.GEO_KST_POLYLINE, *arguments, **named)


def forces(*arguments, **named):
    return records(call(u.GEO_SUPPORT_FORCES, *arguments, **named))


@pytest.mark.parametrize("method", METHODS[2:])
@pytest.mark.parametrize("applied", ["active", "passive"])
@pytest.mark.parametrize("dip", [0, 20, 55])
def test_one_anchor_on_one_plane_gives_the_hand_value(method, applied, dip):
    """K·(W·sin α − T·cos θ) = c·L + (W·cos α + T·sin θ)·tan φ, with θ = α + dip, and T/K in place of a passive T."""
    theta, tan, pull = math.radians(45 + dip), math.tan(math.radians(25)), 300
    driving = 1000 * math.sqrt(0.5)
    resisting, along, friction = (
        12 * math.sqrt(200) + driving * tan,
        pull * math.cos(theta),
        pull * math.sin(theta) * tan,
    )
    expected = (resisting + friction) / (driving - along)
    if applied == "passive":
        expected = np.roots([driving, -resisting - along, -friction]).max()
    tip = 20 * math.cos(math.radians(dip)), 6 - 20 * math.sin(math.radians(dip))
    anchor = support(head=(0, 6), tip=tip, t_max=600, spacing=2, applied=applied)
    assert factor(PLANE, method, anchor, ground=CUT) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("method", ["fellenius", "bishop", "spencer"])
def test_in_clay_a_support_adds_its_moment_about_the_centre(method):
    clay, lever = [SOIL_HEADER, ["clay", 20, 0, 30]], (16 - 5) / 16.5
    bare = steps("GEO_KST_POLYLINE", SLOPE, clay, CIRCLE, "bishop")
    active, passive = (factor(CIRCLE, method, support(tip=(30, 5), applied=a), soils=clay) for a in ("active", None))
    assert active == pytest.approx(bare["resisting"] / (bare["driving"] - 150 * lever), rel=1e-4)
    assert passive == pytest.approx((bare["resisting"] + 150 * lever) / bare["driving"], rel=1e-4)


def test_a_geosynthetic_between_fill_and_clay_gains_no_friction_from_the_fill():
    """So K grows by its moment over the driving moment, whichever way the crossing is rounded."""
    soils = [[*SOIL_HEADER, "top"], ["fill", 20, 34, 0, None], ["clay", 16, 0, 30, 0]]
    basal = support("geosynthetic", (0, 0), (50, 0), t_max=200)
    for xc in np.linspace(4, 6, 12):
        bare = steps("GEO_KST_CIRCLE", SLOPE, soils, xc, 14, 19, "fellenius")
        expected = bare["result"] + 200 * 14 / (19 * bare["driving"])
        assert factor([[xc, 14, 19]], "fellenius", basal, soils=soils) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_a_passive_force_is_the_active_one_over_the_factor(method):
    k = factor(CIRCLE, method, support())
    assert k > 1.05 * factor(CIRCLE, method)
    assert factor(CIRCLE, method, support(t_max=150 / k, applied="active")) == pytest.approx(k, rel=1e-5)


@pytest.mark.parametrize("method", METHODS)
def test_a_support_that_does_not_act_changes_nothing(method):
    idle = {
        "not_crossed": [support(tip=(9, 4)), support(head=(30, 10), tip=(40, 2)), support("pile", (6, -3), (6, -9))],
        "no_strength": [support(t_max=0), support(bond=0)],
        "not_in_tension": [support(head=(3, 2), tip=(-3, -1), applied="active")],
    }
    for limit, rows in idle.items():
        assert factor(CIRCLE, method, *rows) == factor(CIRCLE, method)
        assert {(row["limit"], row["force"]) for row in forces(CIRCLE, method, *rows)} == {(limit, 0)}


def test_a_support_of_no_strength_leaves_a_search_alone():
    weak = [SUPPORT_HEADER, support(t_max=0)]
    assert u.GEO_CRITICAL_SURFACE(SLOPE, SOILS, supports=weak) == u.GEO_CRITICAL_SURFACE(SLOPE, SOILS)


@pytest.mark.parametrize("method", METHODS)
def test_a_mirrored_section_gives_the_same_factor(method):
    ground = [[1000 - x, y] for x, y in SLOPE]
    rows = [[kind, 1000 - x1, y1, 1000 - x2, *rest] for kind, x1, y1, x2, *rest in MIXED]
    assert factor([[999, 16, 16.5]], method, *rows, ground=ground) == pytest.approx(factor(CIRCLE, method, *MIXED))
    if method == "bishop":
        least = u.GEO_KST_MIN(SLOPE, SOILS, method, supports=[SUPPORT_HEADER, *MIXED])
        assert u.GEO_KST_MIN(ground, SOILS, method, supports=[SUPPORT_HEADER, *rows]) == pytest.approx(least, rel=1e-4)


@pytest.mark.parametrize(
    ("surface", "method"), [(CIRCLE, "bishop"), (CIRCLE, "spencer"), (BROKEN, "morgenstern_price")]
)
def test_each_slice_balances_with_its_supports(surface, method):
    rows, pulls = records(call(u.GEO_SLICES, surface, method, *MIXED)), forces(surface, method, *MIXED)
    s = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    sin, cos = np.sin(np.radians(s["alpha"])), np.cos(np.radians(s["alpha"]))
    # The mass slides toward −x, so a slice is pushed from its right.
    assert s["f_v"] == pytest.approx(s["weight"] + s["support_v"]) and s["f_h"] == pytest.approx(s["support_h"])
    assert s["f_v"] + s["t_right"] - s["t_left"] == pytest.approx(s["normal"] * cos + s["shear"] * sin)
    assert s["f_h"] + s["e_right"] - s["e_left"] == pytest.approx(s["shear"] * cos - s["normal"] * sin)
    assert method == "bishop" or abs(s["e_left"][0]) < 1e-3
    assert s["resisting"].sum() / s["driving"].sum() == pytest.approx(factor(surface, method, *MIXED))
    dips = np.array([math.atan(5 / 20), math.atan(2.5 / 10), 0, 0])
    mobilised, x, y = (np.array([pull[name] for pull in pulls]) for name in ("mobilised", "x", "y"))
    back, down = mobilised * np.cos(dips), mobilised * np.sin(dips)
    assert mobilised.all() and (s["support_h"].sum(), s["support_v"].sum()) == pytest.approx((-back.sum(), down.sum()))
    x_mid, y_mid = (s["x_left"] + s["x_right"]) / 2, (s["y_left"] + s["y_right"]) / 2
    about_origin = s["support_moment"] + s["support_v"] * x_mid - s["support_h"] * y_mid
    assert about_origin.sum() == pytest.approx(down @ x + back @ y)
    assert all(rows[pull["slice"] - 1]["x_left"] <= pull["x"] <= rows[pull["slice"] - 1]["x_right"] for pull in pulls)


def test_without_supports_the_slice_table_keeps_its_width():
    assert call(u.GEO_SLICES, CIRCLE, "bishop")[0] == call(u.GEO_SLICES, CIRCLE, "bishop", *MIXED)[0][:-3]


def test_the_least_of_strength_head_and_pull_out_limits_a_nail_whichever_end_is_in_the_mass():
    nails = [support("nail", (0, y), (9, y), t_max=100, t_head=30, bond=20, spacing=2) for y in (1, 3.8, 8)]
    nails.append(support("nail", (9, 8), (0, 8), t_max=100, t_head=30, bond=20, spacing=2))
    found = [(row["s"], row["force"], row["limit"]) for row in forces(PLANE, "janbu", *nails, ground=CUT)]
    expected = [(1, 25, "t_head"), (3.8, 50, "t_max"), (8, 10, "bond"), (1, 25, "t_head")]
    assert found == [(pytest.approx(s), pytest.approx(force), limit) for s, force, limit in expected]


def test_a_support_that_is_crossed_twice_holds_where_it_is_stretched():
    (row,) = forces(CIRCLE, "bishop", support("geosynthetic", (-15, -0.25), (30, -0.25)))
    assert (row["x"], row["force"]) == (pytest.approx(1 + math.sqrt(16.5**2 - 16.25**2)), 150)


@pytest.mark.parametrize("applied", ["active", "passive"])
def test_a_support_that_would_drive_the_slide_is_slack(applied):
    """At 100° to the plane it helps while tan φ/K is above tan 10°."""
    steep = support(
        head=(0, 6), tip=(20 * math.cos(math.radians(55)), 6 - 20 * math.sin(math.radians(55))), applied=applied
    )
    strong = [SOIL_HEADER, ["loam", 20, 25, 150]]
    assert factor(PLANE, "janbu", steep, ground=CUT, soils=strong) == pytest.approx(3 + math.tan(math.radians(25)))
    (row,) = forces(PLANE, "janbu", steep, ground=CUT, soils=strong)
    assert (row["force"], row["limit"]) == (0, "not_in_tension")


@pytest.mark.parametrize("method", ["janbu", "spencer"])
@pytest.mark.parametrize("c", [12, 60])
def test_a_very_strong_anchor_that_helps_only_by_friction_gives_the_hand_value(method, c):
    """At 110° to the plane it is slack above K = tan φ/tan 20°, so it cannot raise K further."""
    theta, tan, pull, driving = math.radians(110), math.tan(math.radians(25)), 30_000, 1000 * math.sqrt(0.5)
    resisting = c * math.sqrt(200) + driving * tan
    taut = np.roots([driving, -resisting - pull * math.cos(theta), -pull * math.sin(theta) * tan]).max()
    steep = support(head=(0, 6), tip=(20 * math.sin(math.radians(25)), 6 - 20 * math.cos(math.radians(25))), t_max=pull)
    found = factor(PLANE, method, steep, ground=CUT, soils=[SOIL_HEADER, ["loam", 20, 25, c]])
    assert found == pytest.approx(max(taut, resisting / driving))


@pytest.mark.parametrize("entry", np.linspace(10.06, 10.34, 8))
def test_an_anchor_that_is_about_to_go_slack_gives_the_factor_of_fine_slices(entry):
    """Its force exceeds the mass's weight, and the slices that share it lie either side of its turning slack."""
    given, level = SECTIONS["anchor about to go slack"], entry * 13.69 / 20.15
    circle = [[entry - (level - 3.401), level + 0.005, level + 0.005 - 3.401]]
    coarse, fine = (
        u.GEO_KST_POLYLINE(**given | {"options": {"slices": slices}}, surface=circle, method="bishop")
        for slices in (50, 500)
    )
    assert coarse == pytest.approx(fine, rel=0.005)


@pytest.mark.parametrize("method", ["fellenius", "bishop"])
def test_a_nail_through_the_steep_end_of_a_small_mass_does_not_lower_its_factor(method):
    circle = [[0.8166, 0.6102, 0.2367]]
    assert factor(circle, method, *NAILS, **NAILED) >= 0.999 * factor(circle, method, **NAILED)


def test_such_a_mass_does_not_draw_a_search_away_from_a_deep_slide():
    """1.292 is Bishop's factor of the circle 5.11, 24.5, 27.9, by a separate program with 3,000 slices."""
    water = [[-37.41, -0.5], [0, -0.5], [34.17, 4.488], [71.58, 4.488]]
    given = {"method": "bishop", "water": water, "options": "base=-12.47", "supports": [SUPPORT_HEADER, *NAILS]}
    assert u.GEO_KST_MIN(**NAILED, **given) == pytest.approx(1.292, rel=2e-3)


@pytest.mark.parametrize("method", METHODS)
def test_active_supports_that_outweigh_the_slide_are_refused_with_the_reason(method):
    with pytest.raises(InputError, match="no finite value"):
        factor(CIRCLE, method, support(t_max=5000, applied="active"))
    assert factor(CIRCLE, method, support(t_max=5000)) > 3


def test_a_pile_in_clay_takes_ito_and_matsuis_force():
    by_c = 3 * (3 * math.log(3 / 2.4) + 0.6 / 2.4 * math.tan(math.pi / 8)) - 2 * 0.6
    (row,) = forces(PLANE, "janbu", support("pile", (4, 12), (4, -5), t_max=None, diameter=0.6, spacing=3),
                    ground=CUT, soils=[SOIL_HEADER, ["clay", 20, 0, 40]])  # fmt: skip
    assert (row["limit"], row["force"]) == ("ito_matsui", pytest.approx((40 * by_c * 6 + 0.6 * 20 * 18) / 3, rel=2e-3))


def test_a_pile_in_sand_takes_ito_and_matsuis_force():
    """At φ = 30°, N and the power of D1/D2 are both 3."""
    expected = (3 * 1.5**3 * math.exp(0.5 * math.sqrt(3) * math.tan(math.radians(30))) - 2) / 3
    assert ito_matsui(0.0, math.tan(math.radians(30)), 1.0, 1, 3) == pytest.approx(expected)


def test_the_landslide_thrust_divides_a_passive_force_by_the_required_factor():
    def thrust(*rows):
        table = call(u.GEO_KST_POLYLINE_STEPS, BROKEN, "shakhunyants", *rows, options="k_required=2")
        return next(row[1] for row in table if row[0] == "thrust")

    assert thrust(support()) == pytest.approx(thrust(support(t_max=75, applied="active")))


@pytest.mark.parametrize(("method", "shape"), [("bishop", "circle"), ("janbu", "polyline")])
def test_a_search_passes_just_behind_the_tips_of_strong_nails(method, shape):
    nails = [SUPPORT_HEADER, *(support("nail", (0, y), (6, y - 1), t_max=5000) for y in np.arange(1.5, 10))]
    given = {"method": method, "options": f"shape={shape}; base=0; exit_max=0", "supports": nails}
    surface = u.GEO_CRITICAL_SURFACE(CUT, SOILS, **given)
    assert {row["limit"] for row in records(u.GEO_SUPPORT_FORCES(CUT, SOILS, surface, **given))} == {"not_crossed"}
    longer = [nails[0], *([*row[:3], 6.06, row[4] - 0.01, *row[5:]] for row in nails[1:])]
    assert any(
        row["force"] for row in records(u.GEO_SUPPORT_FORCES(CUT, SOILS, surface, **given | {"supports": longer}))
    )


def test_a_polyline_search_goes_on_when_its_best_line_loses_its_root():
    """The ceiling is the hand value of a plane at 55° that leaves just above the lower anchor."""
    ground = [[-35.32, 7.85], [-3.92, 7.85], [0, 0], [23.55, 0]]
    ends = [((-0.784, 1.57), (-11.896, -3.576)), ((-3.136, 6.28), (-14.248, 1.134))]
    anchors = [support("anchor", *end, t_max=531.04, spacing=2.5, applied="active") for end in ends]
    given = {"options": "base=-7.85; min_depth=0.5; shape=polyline", "supports": [SUPPORT_HEADER, *anchors]}
    alpha, rise, pull = math.radians(55), 6.28, 531.04 / 2.5
    weight, theta = 19 * (rise / math.tan(alpha) - 3.136) * rise / 2, alpha + math.atan2(5.146, 11.112)
    friction = (weight * math.cos(alpha) + pull * math.sin(theta)) * math.tan(math.radians(31.95))
    plane = (18.59 * rise / math.sin(alpha) + friction) / (weight * math.sin(alpha) - pull * math.cos(theta))
    p = stated(given | {"ground": ground, "soils": [SOIL_HEADER, ["loam", 19, 31.95, 18.59]]}, "spencer")
    assert weakest(terrains(p.model, p.limits), p.method, "polyline").k < plane


def test_a_search_leaves_just_above_a_strong_anchor():
    anchors = [SUPPORT_HEADER, *(support(head=(0, y), tip=(39, y), t_max=5000) for y in (0.5, 2, 4))]
    upper = [[-20, 4], [0, 4], *CUT[2:]]
    least = u.GEO_KST_MIN(CUT, SOILS, "bishop", options="base=0", supports=anchors)
    assert least == pytest.approx(u.GEO_KST_MIN(upper, SOILS, "bishop", options="base=4"), rel=1e-3)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_search_is_as_low_as_a_dense_scan(name):
    assert missed(SECTIONS[name], count=20_000) < 0.003


def test_the_section_draws_each_support():
    drawn = records(u.GEO_SECTION(SLOPE, SOILS, supports=[SUPPORT_HEADER, support()]))
    assert [list(row.values()) for row in drawn[-2:]] == [["support", "anchor 1", 6, 5], ["support", "anchor 1", 26, 0]]


def test_a_russian_table_with_units_reads_the_same():
    header = ["Тип", "x1", "y1", "x2", "y2", "Несущая способность, тс", "Шаг, см", "Учёт"]
    table = [header, ["Анкер", 6, 5, 26, 0, 300 / 9.80665, 200, "активный"]]
    expected = factor(CIRCLE, "bishop", support(applied="active"))
    assert u.GEO_KST_POLYLINE(SLOPE, SOILS, CIRCLE, "bishop", supports=table) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        (support("strut"), "anchor, nail, geosynthetic, pile"),
        (support(applied="both"), "passive, active"),
        (support(t_max=None), "t_max"),
        (support(t_max=-1), "t_max"),
        (support(tip=(6, 5)), "one point"),
        (support("pile", t_max=None), "diameter"),
        (support("pile", t_max=None, diameter=0.8), "1.5 diameters"),
    ],
)
def test_a_bad_support_is_refused_with_the_reason(row, reason):
    with pytest.raises(InputError, match=reason):
        factor(CIRCLE, "bishop", row)


def test_doubtful_supports_are_warned_of():
    rows = [SUPPORT_HEADER, support(tip=(-20, 3), t_head=10), MIXED[3]]
    warning = steps("GEO_KST_POLYLINE", SLOPE, SOILS, CIRCLE, supports=rows)["warning"]
    assert all(words in warning for words in ("above the ground", "t_head limits nothing", "strong enough"))
