"""Laws of strength, each soil's water, and zones."""

import math
from statistics import NormalDist

import numpy as np
import pytest

from tests.helpers import data, records, steps
from xlgeo import InputError
from xlgeo import udfs as u

CASES = data("strength_cases")["cases"]
SLOPE = [[-30, 0], [0, 0], [20, 10], [60, 10]]
CIRCLE = {"xc": 6, "yc": 18, "r": 22}
# A wedge behind a vertical cut 10 m high, on a plane at 45°.
CUT, PLANE = [[-10, 0], [0, 0], [0, 10], [30, 10]], [[0, 0], [10, 10]]
LENGTH = 10 * math.sqrt(2)


def table(*rows):
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key) for key in header] for row in rows)]


def soil(name, gamma=20, **more):
    return {"name": name, "gamma": gamma, **more}


def zones(*polygons):
    rows = ([name, x, y, f"z{n}"] for n, (name, polygon) in enumerate(polygons, 1) for x, y in polygon)
    return [["soil", "x", "y", "zone"], *rows]


def box(left, right, bottom, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def lines(**named):
    return [["x", "y", "line"], *([x, y, name.strip("_") or None] for name, line in named.items() for x, y in line)]


def wedge(*soils, **more):
    return u.GEO_KST_POLYLINE(CUT, table(*soils), PLANE, "janbu", **more)


@pytest.mark.parametrize(
    ("case", "method"),
    [pytest.param(case, method, id=f"{case['id']}-{method}") for case in CASES for method in case["factors"]],
)
def test_published_sections(case, method):
    given = {"ground": None, "soils": table(*case["soils"]), "boundaries": zones(*case["zones"]), "method": method}
    given |= {"water": case["water"], "options": case["options"] | {"shape": "circle"}}
    found = u.GEO_KST_POLYLINE(**given, surface=case["surface"]) if case["surface"] else u.GEO_KST_MIN(**given)
    expected = case["factors"][method]
    assert found == pytest.approx(expected["published"], rel=expected["tolerance"])
    assert found == pytest.approx(expected["xslope"], rel=0.005)


def test_drainage_chooses_the_law():
    """On the plane, K = tan φ + c·l/(W·sin 45°), with W = 1000."""
    clay = soil("clay", phi=25, c=5, cu=60)
    assert wedge(clay) == pytest.approx(math.tan(math.radians(25)) + 0.1)
    assert wedge(clay, options="drainage=undrained") == pytest.approx(1.2) == wedge(soil("clay", su=60))
    assert wedge(soil("clay", phi=0, c=0, cu=60, cu_gain=2)) == pytest.approx(1.4)
    assert wedge(soil("sand", phi=45, c=0, cu=0), options="drainage=undrained") == pytest.approx(1)


def test_strength_in_proportion_to_the_effective_overburden():
    """Its mean on the plane is ratio·OCR^0.8·γ′·h/2. A load adds nothing to it, nor does new fill."""
    clay = soil("clay", su_ratio=0.3, ocr=3)
    dry = 2 * 0.3 * 3**0.8
    assert wedge(clay) == pytest.approx(dry) == wedge(clay, water=20)
    assert wedge(clay, loads=[[0, 30, 100, 100]]) == pytest.approx(dry / 2)
    for water, weight in ((None, 20), (20, 20 - 9.81)):
        fill = soil("fill", cu=1e-6, new="yes")
        found = wedge(fill, clay | {"top": 6}, water=water)
        assert found == pytest.approx(0.3 * 3**0.8 * weight * 3 * 0.6 * LENGTH / (50 * weight / math.sqrt(2)), rel=1e-5)


@pytest.mark.parametrize("method", ["fellenius", "bishop", "janbu", "spencer", "morgenstern_price", "shakhunyants"])
def test_each_base_ends_on_its_curved_envelope(method):
    given = {"ground": SLOPE, "soils": table(soil("rockfill", power_a=3, power_b=0.7, power_shift=2)), "water": 2}
    rows = records(u.GEO_SLICES(**given, surface=[list(CIRCLE.values())], method=method))
    on_tangent = on_curve = 0
    for row in rows:
        normal = row["normal"] / row["l"] - row["u"]
        on_tangent += row["l"] * (row["c"] + normal * math.tan(math.radians(row["phi"])))
        on_curve += row["l"] * 3 * max(normal + 2, 0) ** 0.7
    assert on_tangent == pytest.approx(on_curve, rel=1e-3)


def test_a_straight_power_law_is_mohr_and_coulombs():
    straight = table(soil("a", phi=math.degrees(math.atan(0.5)), c=10))
    power = table(soil("a", power_a=0.5, power_b=1, power_shift=20))
    assert u.GEO_KST_MIN(SLOPE, power, "spencer") == pytest.approx(u.GEO_KST_MIN(SLOPE, straight, "spencer"), rel=1e-4)


def test_a_named_line_is_no_pond_and_acts_only_in_its_soil():
    """The lower 4 m of the plane are under a head at the level 12: U = γw·10·(0.4·l)."""
    upper, lower = soil("clay", phi=30, c=40), soil("sand", phi=30, c=40, top=4, water="artesian")
    uplift = 9.81 * 10 * 0.4 * LENGTH
    lost = uplift * math.tan(math.radians(30)) / (1000 / math.sqrt(2))
    assert wedge(upper, lower, water=lines(artesian=[[0, 12], [30, 12]])) == pytest.approx(wedge(upper) - lost)


@pytest.mark.parametrize(
    ("columns", "options", "expected"),
    [
        ({}, "", lambda head, total: head),
        ({}, "phreatic=yes", lambda head, total: head * 400 / (400 + 49)),
        ({"ru": 0.3}, "", lambda head, total: max(head, 0.3 * total)),
        ({"ru": 0.3, "water": "ru"}, "", lambda head, total: 0.3 * total),
        ({"water": "none"}, "", lambda head, total: 0),
        ({"water": 23.5}, "", lambda head, total: head),
    ],
    ids=["table", "phreatic", "the greater", "ru alone", "none", "a water content"],
)
def test_a_soils_pore_pressure(columns, options, expected):
    soils, water = table(soil("a", phi=30, c=10, **columns)), [[-40, -14], [60, 21]]
    ground = [[-30, 0], [0, 0], [20, 10], [28, 10]]
    rows = records(u.GEO_SLICES(ground, soils, [list(CIRCLE.values())], "bishop", water=water, options=options))
    for row in rows:
        x, y = (row["x_left"] + row["x_right"]) / 2, (row["y_left"] + row["y_right"]) / 2
        assert row["u"] == pytest.approx(expected(9.81 * max(0.35 * x - y, 0), 20 * row["h"]), abs=1e-9)


def test_ru_under_a_pond_gives_at_least_its_pressure():
    soils = table(soil("a", phi=30, c=10, ru=0.01, water="ru"))
    rows = records(u.GEO_SLICES(SLOPE, soils, [list(CIRCLE.values())], "bishop", water=15))
    assert [row["u"] for row in rows] == pytest.approx(
        [9.81 * (15 - (r["top_left"] + r["top_right"]) / 2) for r in rows]
    )


def test_a_lone_line_with_a_name_is_the_water_table():
    clay = soil("clay", phi=30, c=40)
    assert wedge(clay, water=lines(GWT=[[0, 4], [30, 4]])) == wedge(clay, water=4) != wedge(clay)


FILL, SEAM, TILL = soil("fill", 19, phi=30, c=8), soil("seam", 17, phi=12, c=4), soil("till", 21, phi=34, c=25)


@pytest.mark.parametrize("method", ["bishop", "spencer"])
def test_tops_zones_and_tiles_state_one_section(method):
    top, bottom = [[-30, -3], [60, 1.5]], [[-30, -4], [60, 0.5]]
    by_tops = [["soil", "x", "y"], *(["seam", *p] for p in top), *(["till", *p] for p in bottom)]
    under = ("seam", top + bottom[::-1]), ("till", [*bottom, [60, -30], [-30, -30]])
    tiles = zones(("fill", SLOPE + top[::-1]), *under)
    found = [
        u.GEO_KST_MIN(ground, table(FILL, SEAM, TILL), method, boundaries, 0)
        for ground, boundaries in ((SLOPE, by_tops), (SLOPE, zones(*under)), (None, tiles))
    ]
    assert found == pytest.approx([found[0]] * 3, rel=2e-3)


def inside(polygon, x, y):
    """By the angle that the polygon winds about each point."""
    rays = np.array([complex(*corner) for corner in polygon])[:, None] - (x + 1j * y)
    return np.abs(np.angle(np.roll(rays, -1, axis=0) / rays).sum(axis=0)) > 1


@pytest.mark.parametrize("seed", range(12))
def test_overlapping_zones_against_counting_points(seed):
    rng = np.random.default_rng(seed)
    soils, polygons = [FILL, SEAM, TILL | {"top": -2}], []
    for _ in range(5):
        angles = (np.arange(8) + rng.uniform(0, 0.9, 8)) * math.pi / 4
        corners = complex(rng.uniform(-5, 25), rng.uniform(-4, 0)) + rng.uniform(1, 7, 8) * np.exp(1j * angles)
        polygons.append((len(polygons) % 3, [[corner.real, corner.imag] for corner in corners]))
    boundaries = zones(*((soils[number]["name"], polygon) for number, polygon in polygons))
    for row in records(u.GEO_SLICES(SLOPE, table(*soils), [list(CIRCLE.values())], "bishop", boundaries)):
        base = (row["y_left"] + row["y_right"]) / 2
        y = np.append(base - 1e-4, base + row["h"] * (np.arange(2000) + 0.5) / 2000)
        numbers = 2 * (y < -2)
        for number, polygon in polygons:
            numbers[inside(polygon, (row["x_left"] + row["x_right"]) / 2, y)] = number
        assert row["soil"] == soils[numbers[0]]["name"]
        assert row["gamma"] == pytest.approx(np.array([19, 17, 21])[numbers[1:]].mean(), rel=1e-3)


def test_no_surface_enters_bedrock():
    clay, rock = soil("clay", cu=30), soil("rock", 24, rigid="yes", top=-2)
    on_base = u.GEO_KST_MIN(SLOPE, table(clay), "bishop", options="base=-2")
    assert u.GEO_KST_MIN(SLOPE, table(clay, rock), "bishop", options="shape=circle") == pytest.approx(on_base, rel=1e-3)
    with pytest.raises(InputError, match="enters a rigid soil"):
        u.GEO_KST_CIRCLE(SLOPE, table(clay, rock), **CIRCLE)


def test_undrained_strength_is_back_analysed_and_sampled():
    """K = cu/50 on the plane."""
    soils = table(soil("clay", cu=60, sd_cu=10))
    assert u.GEO_BACK_ANALYSIS(CUT, soils, "clay", "cu", PLANE, "janbu") == pytest.approx(50, rel=1e-4)
    assert u.GEO_PF(CUT, soils, PLANE, "janbu") == pytest.approx(NormalDist().cdf(-1), abs=1e-3)


def test_the_zones_of_one_soil_share_its_samples():
    soils = table(soil("host", cu=1), soil("clay", cu=60, sd_cu=10))
    boundaries = zones(("clay", box(-1, 5, -1, 11)), ("clay", box(5, 11, -1, 11)), ("host", box(0, 9, 9.5, 9.6)))
    assert u.GEO_PF(CUT, soils, PLANE, "janbu", boundaries) == pytest.approx(NormalDist().cdf(-1), abs=1e-3)


def test_the_bounds_take_zones_named_lines_and_cu():
    soils = table(soil("clay", 19, cu=45), soil("sand", phi=30, c=2, water="head"))
    given = {"ground": SLOPE, "soils": soils, "water": lines(head=[[-30, 1], [60, 4]])}
    given |= {"boundaries": zones(("sand", [[-12, -1.5], [5, -1], [25, -2], [5, -3.5]])), "options": {"base": -5}}
    bounds = steps("GEO_KST_LIMIT", **given)
    by_slices = u.GEO_KST_MIN(**given | {"options": "base=-5; shape=any"}, method="spencer")
    assert 0.9 * bounds["lower"] < by_slices < 1.05 * bounds["upper"]


def test_corners_that_miss_by_a_rounding_still_tile():
    def factor(miss):
        upper = [[-30, 0], [0, 0], [20, 10], [60, 10], [60, -1], [-30, -1]]
        lower = [[-30 + miss, -1 - miss], [7, -1 + miss], [60 - miss, -1], [60, -20], [-30, -20]]
        return u.GEO_KST_CIRCLE(None, table(FILL, TILL), **CIRCLE, boundaries=zones(("fill", upper), ("till", lower)))

    assert factor(0.001) == pytest.approx(factor(0), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"boundaries": zones(("seam", [[0, 0], [4, -4], [4, 0], [0, -4]]))}, "crosses itself at x = 2, y = -2"),
        ({"boundaries": zones(("seam", [[0, 0], [4, -4]]))}, "encloses nothing"),
        ({"boundaries": zones(("seam", box(0, 4, 20, 30)))}, "wholly above the ground"),
        ({"boundaries": zones(("peat", box(0, 4, -2, 0)))}, "peat"),
        ({"ground": None, "boundaries": None}, "ground"),
        ({"ground": None, "boundaries": zones(("fill", box(0, 8, 0, 5)), ("seam", box(0, 8, -3, 1)))}, "overlap"),
        ({"ground": None, "boundaries": zones(("fill", box(0, 8, 0, 5)), ("seam", box(0, 8, -3, -1)))}, "x = 4, y = 0"),
        ({"ground": None, "boundaries": zones(("fill", box(0, 8, 0, 5)), ("seam", box(9, 12, 0, 5)))}, "x = 8 to 9"),
        ({"soils": table(FILL, SEAM | {"c_gain": 1})}, "c_level"),
        ({"soils": table(FILL, SEAM | {"power_a": 2, "power_b": 0.8})}, "two laws"),
        ({"soils": table(FILL, soil("seam", power_a=2))}, "column power_b"),
        ({"soils": table(FILL, soil("seam", phi=20, cu=40))}, "column c"),
        ({"soils": table(FILL, soil("seam"))}, "column phi"),
        ({"soils": table(FILL, SEAM | {"rigid": "maybe"})}, "yes, no"),
        ({"soils": table(FILL, SEAM | {"water": "deep"})}, 'water line "deep"'),
        ({"soils": table(FILL, SEAM | {"water": "none", "ru": 0.2})}, "has an ru"),
        ({"water": lines(_=SLOPE, deep=SLOPE)}, 'no soil names the line "deep"'),
        ({"soils": table(FILL, SEAM | {"cu": "n/a"}), "options": "drainage=undrained"}, "column cu"),
    ],
)
def test_bad_input_gets_its_place_and_cause(changes, words):
    given = {"ground": SLOPE, "soils": table(FILL, SEAM), "boundaries": zones(("seam", box(0, 9, -2, -1)))}
    with pytest.raises(InputError, match=words):
        u.GEO_KST_CIRCLE(**given | changes, **CIRCLE)


@pytest.mark.parametrize("more", [{"cu": "n/a"}, {"cu": 3, "OCR": 0}, {"GSI": 40}, {"Gs": 2.7}, {"water": "wet"}])
def test_a_reports_other_columns_change_nothing(more):
    assert wedge(FILL | more, water=3) == wedge(FILL, water=3)


@pytest.mark.parametrize("function", [u.GEO_KST_LIMIT, u.GEO_KST_STRESS, u.GEO_SLOPE_ZONE])
@pytest.mark.parametrize("law", [{"power_a": 3, "power_b": 0.7}, {"su_ratio": 0.3, "cu": 30}])
def test_a_solver_for_straight_laws_refuses_another(function, law):
    with pytest.raises(InputError, match="only the methods of slices"):
        function(SLOPE, table(soil("a", **law)))


def test_a_spread_is_never_dropped_unseen():
    with pytest.raises(InputError, match="does not depend on c"):
        u.GEO_PF(CUT, table(soil("clay", cu=60, sd_c=10, sd_gamma=1)), PLANE, "janbu")
