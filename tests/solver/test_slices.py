import math

import numpy as np
import pytest

from tests.helpers import GROUND, METHODS, SOIL_HEADER, SOILS, records, steps
from tests.oracles import bishop_circles
from tests.sections import random_section
from xlgeo import InputError
from xlgeo import udfs as u

BUSY = {
    "ground": [[0, 0], [12, 0], [12, 1.5], [24, 7], [28, 7], [34, 11], [60, 11]],
    "soils": [[*SOIL_HEADER, "gamma_sat"], ["sand", 18, 32, 4, 20], ["clay", 19, 17, 22, 19.5]],
    "boundaries": [["clay", 0, -1], ["clay", 30, 4], ["clay", 60, 3]],
    "water": [[0, 2.5], [16, 2.8], [60, 8]],
    "loads": [[35, 45, 20, 35, -10], [26, 26, 40, None, 15]],
    "options": {"kh": 0.08, "kv": 0.03, "crack_depth": 1.5, "crack_fill": 0.6},
}
CIRCLE = [[18, 24, 27]]
POLYLINE = [[8, 0], [14, -2], [26, 0], [36, 5], [42, 11]]
SURFACES = [(method, CIRCLE) for method in METHODS] + [(method, POLYLINE) for method in METHODS[2:]]


def factor(model, surface, method, **options):
    return u.GEO_KST_POLYLINE(**model | {"options": model.get("options", {}) | options}, surface=surface, method=method)


def moved(model, surface, sign=1, dx=0.0, dy=0.0):
    def points(rows):
        return [[*row[:-2], sign * row[-2] + dx, row[-1] + dy] for row in rows]

    loads = [[sign * x1 + dx, sign * x2 + dx, q1, q2, sign * angle] for x1, x2, q1, q2, angle in model["loads"]]
    changed = {key: points(model[key]) for key in ("ground", "boundaries", "water")} | {"loads": loads}
    return model | changed, [[*points([surface[0][:2]])[0], surface[0][2]]] if len(surface) == 1 else points(surface)


@pytest.mark.parametrize(("method", "surface"), SURFACES)
def test_the_same_slope_told_differently_has_the_same_factor(method, surface):
    k = factor(BUSY, surface, method)
    assert factor(*moved(BUSY, surface, sign=-1), method) == pytest.approx(k, rel=1e-8)
    assert factor(*moved(BUSY, surface, dx=5_000_000.37, dy=812.5), method) == pytest.approx(k, rel=1e-6)
    backward = BUSY | {key: BUSY[key][::-1] for key in ("ground", "boundaries", "water")}
    assert factor(backward, surface[::-1], method) == k
    split = {
        "soils": [*BUSY["soils"], ["same", 19, 17, 22, 19.5]],
        "boundaries": [*BUSY["boundaries"], ["same", 0, -1.6]],
    }
    assert factor(BUSY | split, surface, method) == pytest.approx(k, rel=2e-4)
    assert factor(BUSY, surface, method, slices=500) == pytest.approx(k, rel=0.005)


@pytest.mark.parametrize(("method", "surface"), SURFACES)
@pytest.mark.parametrize("level", [11.5, 400])
def test_a_submerged_slope_equals_its_buoyant_twin(method, surface, level):
    dry = {"ground": BUSY["ground"], "options": {"crack_depth": 1}}
    submerged = dry | {"soils": [SOIL_HEADER, ["soil", 20, 25, 6]], "water": level}
    buoyant = dry | {"soils": [SOIL_HEADER, ["soil", 20 - 9.81, 25, 6]]}
    assert factor(submerged, surface, method) == pytest.approx(factor(buoyant, surface, method), rel=1e-7)


@pytest.mark.parametrize("surface", [CIRCLE, POLYLINE])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("method", "rule"),
    [("spencer", None)]
    + [("morgenstern_price", rule) for rule in ("half_sine", "constant", "clipped_sine", "trapezoid")]
    + [("deficit", rule) for rule in ("deficit_sum", "alpha", "alpha_phi", "alpha_phi_c", "constant")],
)
def test_the_table_alone_shows_equilibrium(method, rule, sign, surface):
    model, surface = moved(BUSY, surface, sign)
    given = model | {"surface": surface, "method": method, "options": model["options"] | {"interslice": rule}}
    found, rows = steps("GEO_KST_POLYLINE", **given), records(u.GEO_SLICES(**given))
    way, weight = found["direction"], sum(row["weight"] for row in rows)
    total = np.zeros(3)
    for row in rows:
        sin, cos = math.sin(math.radians(row["alpha"])), math.cos(math.radians(row["alpha"]))
        strength = row["c"] * row["l"] + (row["normal"] - row["u"] * row["l"]) * math.tan(math.radians(row["phi"]))
        assert row["shear"] == pytest.approx(strength / found["result"])
        along, up = (
            row["f_h"] + row["normal"] * sin - row["shear"] * cos,
            row["normal"] * cos + row["shear"] * sin - row["f_v"],
        )
        x, y = way * (row["x_left"] + row["x_right"]) / 2, (row["y_left"] + row["y_right"]) / 2
        total += along, up, x * up - y * along + row["moment"]
        # Each slice balances too, with its neighbours' forces on the line of thrust.
        assert along + way * (row["e_left"] - row["e_right"]) == pytest.approx(0, abs=1e-6 * weight)
        assert up - way * (row["t_left"] - row["t_right"]) == pytest.approx(0, abs=1e-6 * weight)
        turning = way * (row["e_right"] * (row["y_thrust_right"] - y) - row["e_left"] * (row["y_thrust_left"] - y))
        assert turning + row["b"] / 2 * (row["t_left"] + row["t_right"]) + row["moment"] == pytest.approx(
            0, abs=1e-6 * weight
        )
    assert (np.abs(total) < 1e-6 * weight).all()


def test_the_tables_forces_are_the_models():
    rows = records(
        u.GEO_SLICES(
            [[0, 0], [10, 0], [10, 6], [40, 6]],
            SOILS,
            [[10, 0], [18, 6]],
            "janbu",
            None,
            [[0, 4], [40, 9]],
            [[12, 16, 10, 30]],
        )
    )
    assert sum(row["weight"] for row in rows) == pytest.approx(20 * 24)
    pond = 9.81 * 0.25 * 2 / 2
    assert sum(row["load"] for row in rows) == pytest.approx(80 + pond)
    assert sum(row["f_h"] for row in rows) == pytest.approx(-9.81 * 5.25**2 / 2, rel=1e-3)


@pytest.mark.parametrize("seed", range(30))
def test_layered_circles_agree_with_an_independent_bishop(seed):
    model, oracle = random_section(seed)
    rng = np.random.default_rng(seed)
    toe, height = model["ground"][1][0], model["ground"][-1][1]
    xc, yc = toe + rng.uniform(0.2, 0.8) * height, rng.uniform(1.2, 1.8) * height
    r = math.hypot(xc - toe, yc) + rng.uniform(0.5, 3)
    expected = bishop_circles(**oracle, xc=xc, yc=yc, r=r, slices=20000)[0][0]
    assert factor(model, [[xc, yc, r]], "bishop", slices=400) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("method", METHODS[2:])
def test_a_plane_with_a_water_filled_crack_is_hoek_and_brays(method):
    """Except that the water here pushes in the crack only."""
    ground, alpha = [[-5, 0], [0, 0], [3, 10], [40, 10]], math.radians(40)
    x_crack = 7 / math.tan(alpha)
    weight, push, kh = 20 * (10 * x_crack - 15 - 3.5 * x_crack), 9.81 * 1.5**2 / 2, 0.1
    normal = weight * math.cos(alpha) - (push + kh * weight) * math.sin(alpha)
    expected = (25 * 7 / math.sin(alpha) + normal * math.tan(math.radians(30))) / (
        weight * math.sin(alpha) + (push + kh * weight) * math.cos(alpha)
    )
    model = {"ground": ground, "soils": [SOIL_HEADER, ["rock", 20, 30, 25]], "options": {"kh": kh, "crack_fill": 0.5}}
    assert factor(model, [[0, 0], [10 / math.tan(alpha), 10]], method, crack_depth=3) == pytest.approx(expected)
    assert factor(model, [[0, 0], [x_crack, 7], [x_crack, 10]], method) == pytest.approx(expected)


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("pond", [0, 2])
def test_a_water_line_that_steps_at_a_face_presses_on_it_with_the_ponds_level(way, pond):
    model = {"ground": [[-9 * way, 0], [0, 0], [0, 10], [30 * way, 10]], "soils": [SOIL_HEADER, ["clay", 20, 25, 40]]}
    model["water"] = [[-9 * way, pond], [0, pond], [0, 5], [30 * way, 5]]
    weight, push, uplift, lean = 1000, 9.81 * pond**2 / 2, 9.81 * 12.5 * math.sqrt(2), math.sqrt(0.5)
    strength = 400 * math.sqrt(2) + ((weight + push) * lean - uplift) * math.tan(math.radians(25))
    assert factor(model, [[0, 0], [10 * way, 10]], "janbu") == pytest.approx(strength / (weight - push) / lean)
    circle = u.GEO_CRITICAL_SURFACE(**model, method="bishop")
    inside = model | {"water": [[-9 * way, pond], [0, pond], [1e-3 * way, 5], [30 * way, 5]]}
    assert factor(model, circle, "bishop") == pytest.approx(factor(inside, circle, "bishop"), rel=2e-3)


def test_shakhunyants_and_the_landslide_thrust_by_hand():
    """Two blocks: a wedge on 45° that drives, and one on a base that rises by 1 in 10 toward the exit."""
    given = (
        [[-5, 0], [0, 0], [10, 5], [30, 5]],
        [SOIL_HEADER, ["soil", 20, 20, 10]],
        [[0, 0], [10, -1], [16, 5]],
        "shakhunyants",
    )
    phi, back = math.radians(20), -math.atan(0.1)
    blocks = [(360, math.pi / 4, math.sqrt(72)), (600, back, math.sqrt(101))]
    weights = [math.cos(phi) / math.cos(alpha - phi) for _, alpha, _ in blocks]
    strength = [w * math.cos(alpha) * math.tan(phi) + 10 * length for w, alpha, length in blocks]
    driving = 360 * math.sin(math.pi / 4) * weights[0]
    resisting = strength[0] * weights[0] + (strength[1] - 600 * math.sin(back)) * weights[1]
    found = steps("GEO_KST_POLYLINE", *given, options="k_required=3")
    assert (found["result"], found["thrust"]) == pytest.approx((resisting / driving, 3 * driving - resisting))
    assert records(u.GEO_SLICES(*given, options="k_required=3"))[0]["thrust"] == pytest.approx(found["thrust"])


def test_a_base_on_a_boundary_takes_the_weaker_soil():
    soils = [[*SOIL_HEADER, "top"], ["clay", 20, 10, 5], ["rock", 22, 45, 500, 24]]
    rows = records(u.GEO_SLICES(GROUND, soils, [[28, 25], [30, 24], [45, 24], [56, 35]]))
    assert {row["soil"] for row in rows} == {"clay"}


def test_a_toe_circle_ends_at_the_toe_though_it_dips_beyond():
    found = steps(
        "GEO_KST_CIRCLE",
        [[-8, 0], [0, 0], [0, 10], [30, 10]],
        [SOIL_HEADER, ["clay", 20, 0, 100]],
        -14,
        22,
        math.hypot(14, 22),
    )
    assert (found["x_exit"], found["result"]) == pytest.approx((0, 3.83 * 100 / 200), abs=0.002)


@pytest.mark.parametrize(
    ("surface", "method", "words"),
    [
        ([[40, 80, 10]], None, "misses the ground"),
        ([[40, 60, 55]], None, "extend the ground line"),
        ([[55, 30, 4]], None, "level of its centre"),
        ([[70, 40, 8]], None, "nothing drives"),
        ([[30, 25], [45, 28]], None, "ends underground"),
        ([[28, 25], [40, 22], [40, 24], [55, 35]], None, "vertical step"),
        ([[30, 25], [55, 35]], "bishop", "cannot apply to a polyline"),
        ([[29.7, 25], [30, 18], [50, 18], [50.2, 35]], "spencer", "does not converge"),
    ],
)
def test_an_impossible_surface_is_refused_with_its_reason(surface, method, words):
    with pytest.raises(InputError, match=words) as refusal:
        u.GEO_KST_POLYLINE(GROUND, SOILS, surface, method)
    assert refusal.value.code == "#NUM!"


def test_doubtful_solutions_are_warned_of():
    found = steps("GEO_KST_CIRCLE", GROUND, [SOIL_HEADER, ["clay", 20, 10, 40]], 38, 44, 21, "spencer")
    assert "tension between slices" in found["warning"] and "negative" in found["warning"]
    soils = [[*SOIL_HEADER, "top"], ["sand", 20, 45, 0], ["mud", 16, 0, 8, 22]]
    assert "mα" in steps("GEO_KST_CIRCLE", GROUND, soils, 40, 36, 22, "bishop")["warning"]


def test_closed_forms():
    assert u.GEO_SLOPE_ANGLE(35, k=1.2) == pytest.approx(math.degrees(math.atan(math.tan(math.radians(35)) / 1.2)))
    porous = steps("GEO_SLOPE_ANGLE", 45, 10, 0.4, options="gamma_w=10")
    assert porous["result"] == pytest.approx(math.degrees(math.atan(10 / 14))) and "porosity" in porous["warning"]
    assert (u.GEO_HCR(20, 0, 30, 10, 1.5), u.GEO_HCR(20, 0, 30, 100)) == pytest.approx((1.5, 0))


@pytest.mark.parametrize("above", [0, 0.001, 0.005, 0.02, 0.1])
@pytest.mark.parametrize("way", [1, -1])
def test_an_arc_that_meets_the_ground_nearly_upright_ends_there(above, way):
    """A base in the air beyond it would be next to no width, but Janbu's method divides its cohesion by cos α."""
    ground = [[way * x, y] for x, y in ([-60, 0], [0, 0], [10, 10], [70, 10])]
    circle = [[0, 10 + above, 14]]
    rows = records(u.GEO_SLICES(ground, [SOIL_HEADER, ["clay", 18, 0, 40]], circle, "janbu"))
    assert max(max(row["y_left"], row["y_right"]) for row in rows) == pytest.approx(10, abs=1e-5)


@pytest.mark.parametrize("method", ["janbu", "spencer"])
@pytest.mark.parametrize("water", [None, 32])
@pytest.mark.parametrize("side", [1, -1])
def test_a_circle_that_rises_past_its_centre_ends_in_a_vertical_crack(side, water, method):
    """It equals the same arc as a polyline with a vertical piece at its top."""
    ground = [[side * x, y] for x, y in GROUND]
    angles = np.linspace(-1, math.pi / 2, 400)
    points = [[side * (42 + 9 * math.sin(angle)), 33.5 - 9 * math.cos(angle)] for angle in angles]
    given = {"method": method, "water": water and [[side * 30, 25], [side * 50, water + 2.5]]}
    found = steps("GEO_KST_CIRCLE", ground, SOILS, side * 42, 33.5, 9, **given)
    assert (found["x_entry"], found["y_entry"]) == pytest.approx((side * 51, 33.5))
    line = u.GEO_KST_POLYLINE(ground, SOILS, [*points, [side * 51, 35]], **given)
    assert found["result"] == pytest.approx(line, rel=0.005)
