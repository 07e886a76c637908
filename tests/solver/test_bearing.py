import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.helpers import records, steps
from xlgeo import InputError
from xlgeo import udfs as u

sides, phis = st.floats(1, 4), st.floats(0, 45)
footings = st.fixed_dictionaries(
    {"b": sides, "length": sides, "d": st.floats(0, 3), "gamma": st.floats(16, 21), "gamma_above": st.floats(16, 21)}
    | {"phi": phis, "c": st.floats(0, 80), "e_b": st.floats(0, 0.08), "e_l": st.floats(0, 0.08)}
)
shares, tables = st.floats(0, 0.999), st.sampled_from(["table", "exact"])


def limit(phi):
    return math.degrees(math.atan(math.sin(math.radians(phi))))


def eurocode(f, **more):
    return u.GEO_NU_EC7(
        f["b"], f["length"], f["d"] * 18, f["gamma"], f["phi"], f["c"], e_b=f["e_b"], e_l=f["e_l"], **more
    )


def at_most(lower, higher):
    return lower <= higher * (1 + 1e-9) + 1e-9


@given(footings, st.floats(-1, 8))
def test_swapping_the_sides_changes_nothing(f, water):
    swapped = f | {"b": f["length"], "length": f["b"], "e_b": f["e_l"], "e_l": f["e_b"]}
    assert u.GEO_NU(**swapped, options={"water_depth": water}) == pytest.approx(
        u.GEO_NU(**f, options={"water_depth": water})
    )
    assert eurocode(swapped) == pytest.approx(eurocode(f))
    rock = [u.GEO_NU_ROCK(g["b"], g["length"], 900, g["e_b"], g["e_l"]) for g in (f, swapped)]
    assert rock[0] == pytest.approx(rock[1])


@given(footings, st.sampled_from(["e_b", "e_l"]), st.floats(0, 0.02), shares)
def test_eccentricity_never_helps(f, key, more, share):
    delta, worse = share * limit(f["phi"]), f | {key: f[key] + more}
    assert at_most(u.GEO_NU(**worse, delta=delta), u.GEO_NU(**f, delta=delta))
    assert at_most(eurocode(worse), eurocode(f))
    assert u.GEO_NU(**f | {key: -f[key]}) == u.GEO_NU(**f)


@given(footings, shares, shares, tables)
def test_inclination_never_helps(f, first, second, factors):
    less, more = (
        u.GEO_NU(**f, delta=share * limit(f["phi"]), options={"factors": factors}) for share in sorted((first, second))
    )
    assert at_most(more, less)


@given(footings, st.floats(-1, 8), st.floats(0, 3), st.sampled_from([None, 21]))
def test_higher_water_never_helps(f, depth, rise, gamma_sat):
    low, high = (u.GEO_NU(**f, options={"water_depth": at, "gamma_sat": gamma_sat}) for at in (depth, depth - rise))
    assert at_most(high, low) and at_most(low, u.GEO_NU(**f))


@given(footings, shares, st.floats(0, 6), st.floats(0, 10), tables)
def test_strength_never_hurts(f, share, more_phi, more_c, factors):
    stronger = f | {"phi": min(f["phi"] + more_phi, 45), "c": f["c"] + more_c}
    both = {"delta": share * limit(f["phi"]), "options": {"factors": factors}}
    assert at_most(u.GEO_NU(**f, **both), u.GEO_NU(**stronger, **both))
    assume(f["phi"] > 0)
    assert at_most(eurocode(f), eurocode(stronger))


def test_the_codes_jump_at_five():
    pressure = [u.GEO_NU(2, length, 1, 18, 18, 20, 10) / length for length in (10, 10.001)]
    assert pressure[0] > 1.1 * pressure[1] == pytest.approx(1.1 * u.GEO_NU(2, 0, 1, 18, 18, 20, 10))


@pytest.mark.parametrize(
    "at",
    [
        lambda phi: u.GEO_NU(2, 3, 1, 18, 18, phi, 30),
        lambda phi: u.GEO_NU(2, 3, 1, 18, 18, phi, 30, options="factors=exact"),
        lambda phi: u.GEO_R(2, 1, 18, 18, phi, 30),
        lambda phi: u.GEO_PCR(1, 18, phi, 30),
        lambda phi: u.GEO_NU_EC7(2, 0, 18, 18, phi, 30),
        lambda phi: u.GEO_KST_DEEP(2, 1, 18, phi, 30, 300, 1),
        lambda phi: u.GEO_TWOLAYER_PU(2, 0, 18, 1, 18, 25, 5, 18, phi, 30),
        lambda phi: u.GEO_NU_TWOSIDED(2, 18, phi, 30, 18, 18),
    ],
)
def test_phi_to_zero_is_continuous(at):
    assert at(1e-7) == pytest.approx(at(0), rel=1e-5)


def test_annex_ds_two_shape_factors_differ_by_under_half_a_percent_at_phi_zero():
    ratio = u.GEO_NU_EC7(2, 2, 0, 18, 1e-7, 30) / u.GEO_NU_EC7(2, 2, 0, 18, 0, 30)
    assert ratio == pytest.approx((1 + 1 / (math.pi + 2)) / 1.2, rel=1e-5)


@pytest.mark.parametrize("factors", ["table", "exact"])
@pytest.mark.parametrize("share", [0, 0.3, 0.7, 0.95, 0.9999])
def test_factors_are_continuous_between_nodes_and_along_the_limit(factors, share):
    rows = np.array(
        [u.GEO_N_FACTORS(phi, share * limit(phi), {"factors": factors})[0] for phi in np.arange(0.02, 45, 0.1)]
    )
    assert (np.abs(np.diff(rows, axis=0)) <= 0.04 * rows[1:] + 0.005).all()


def test_m_factors_are_linear_between_whole_degrees():
    assert u.GEO_M_FACTORS(20.25)[0] == pytest.approx([0.5225, 3.105, 5.705])


@given(st.floats(0.01, 5), shares)
def test_below_five_degrees_the_table_stays_near_the_closed_form(phi, share):
    table, exact = (u.GEO_N_FACTORS(phi, share * limit(phi), {"factors": f})[0][2] for f in ("table", "exact"))
    assert 0.75 * exact <= table <= 1.02 * exact


def test_water_is_taken_by_thickness_above_the_base_and_over_one_width_below():
    found = steps("GEO_NU", 2, 0, 1.5, 18, 17, 30, 0, options="water_depth=0.5; gamma_sat=20; gamma_w=10")
    assert (found["q_eff"], found["gamma_eff"]) == pytest.approx((17 * 0.5 + 10, 10))
    found = steps("GEO_NU", 2, 0, 1.5, 18, 17, 30, 0, options="water_depth=2; gamma_sat=20; gamma_w=10")
    assert (found["q_eff"], found["gamma_eff"]) == pytest.approx((17 * 1.5, 12))


@pytest.mark.parametrize(
    "call",
    [
        lambda: u.GEO_NU(2, 3, 1, 18, 18, 30, 5, 0, 1),
        lambda: u.GEO_NU(2, 3, 1, 18, 18, 30, 5, 0, 0, -1.6),
        lambda: u.GEO_NU_ROCK(2, 3, 900, -1),
        lambda: u.GEO_NU_UNDRAINED(2, 0, 50, 0, 1.2),
        lambda: u.GEO_NU_EC7(2, 3, 18, 18, 30, 5, e_l=1.5),
        lambda: u.GEO_TWOLAYER_PU(2, 0, 18, 1, 18, 25, 5, 18, 10, 30, 0, 1),
        lambda: u.GEO_KST_DEEP(2, 1, 18, 20, 10, 300, 2.5),
    ],
)
def test_a_resultant_outside_the_base_says_so(call):
    with pytest.raises(InputError, match="outside the base") as refusal:
        call()
    assert refusal.value.code == "#NUM!"


def test_design_and_characteristic_values_are_told_apart():
    footing = (2, 3, 18, 18, 30, 5)
    assert steps("GEO_NU_EC7", *footing)["basis"] == "characteristic"
    design = steps("GEO_NU_EC7", *footing, options="gamma_r=1.4")
    assert design["basis"] == "design" and design["result"] == pytest.approx(u.GEO_NU_EC7(*footing) / 1.4)


def test_the_direction_of_h_follows_its_side_when_they_are_swapped():
    along_length = u.GEO_NU_EC7(2, 5, 18, 18, 30, 5, 900, 150, options="h_along=l")
    assert u.GEO_NU_EC7(5, 2, 18, 18, 30, 5, 900, 150) == pytest.approx(along_length)
    assert u.GEO_NU_EC7(2, 5, 18, 18, 30, 5, 900, 150) < along_length


def test_undrained_strip_at_its_sliding_limit():
    assert u.GEO_NU_UNDRAINED(2, 10, 50, 100) == pytest.approx(2 * (10 + (1 + math.pi / 2) * 50))


def test_r_with_a_wide_footing_and_a_deep_basement():
    found = steps("GEO_R", 16, 1, 18, 17, 20, 10, 1.2, 1.1, 1.1, 3)
    assert found["result"] == pytest.approx(1.2 * (0.51 * 0.7 * 16 * 18 + 3.06 * 17 + 2.06 * 2 * 17 + 56.6))
    assert "2 m" in found["warning"]


def test_stress_on_a_weak_layer_is_boussinesqs():
    x, y = np.meshgrid(*((np.arange(400) + 0.5) / 400 * side - side / 2 for side in (2, 3)))
    alpha = (1.5 / math.pi * 1.7**3 / (x**2 + y**2 + 1.7**2) ** 2.5).mean() * 6
    found = steps("GEO_WEAK_LAYER", 2, 3, 1, 250, 1.7, 18, 17, 12, 15)
    assert found["alpha"] == pytest.approx(alpha, rel=1e-5)
    assert found["b_z"] * (found["b_z"] + 1) == pytest.approx(6 / alpha, rel=1e-5)
    assert found["result"] == pytest.approx(u.GEO_WEAK_LAYER(3, 2, 1, 250, 1.7, 18, 17, 12, 15))


def test_the_deep_slices_add_up_to_the_factor():
    arguments = (2, 0.8, 18, 20, 15, 300, 1, 40, 1, 60, 1.2)
    rows, r = records(u.GEO_DEEP_SLICES(*arguments)), math.hypot(2, 0.8)
    assert sum(row["l"] for row in rows) == pytest.approx(r * (math.pi / 2 + math.atan2(2, 0.8)))
    k = r * sum(row["resisting"] for row in rows) / (72 + 300 + 40 + r * sum(row["driving"] for row in rows))
    assert k == pytest.approx(u.GEO_KST_DEEP(*arguments))


def test_a_vertical_load_on_the_two_sided_diagram_takes_the_weaker_side():
    assert u.GEO_NU_TWOSIDED(3, 18, 25, 5, 10, 40, 0, 0.2) == pytest.approx(
        u.GEO_NU_TWOSIDED(3, 18, 25, 5, 40, 10, 0, -0.2)
    )
    with pytest.raises(InputError, match="b/6"):
        u.GEO_NU_TWOSIDED(3, 18, 25, 5, 10, 40, 0, 0.51)


@pytest.mark.parametrize(("length", "xi_c"), [(2, 1.1), (4, 1.05), (10, 1.02), (11, 1)])
def test_an_undrained_pad_has_its_own_shape_factor(length, xi_c):
    assert u.GEO_NU(2, length, 0, 18, 18, 0, 50) == pytest.approx(2 * length * 5.14 * xi_c * 50)


def test_the_drained_shape_factor_holds_from_one_degree_with_a_warning_near_zero():
    found = [steps("GEO_NU", 2, 2, 0, 18, 18, phi, 50) for phi in (0, 1, 5)]
    assert [each["xi_c"] for each in found] == pytest.approx([1.1, 1.3, 1.3])
    assert ["give φ = 0" in each["warning"] for each in found] == [False, True, False]
    assert "D.3" in steps("GEO_NU_EC7", 2, 2, 0, 18, 1, 50)["warning"]


@pytest.mark.parametrize("options", ["", "factors=exact; water_depth=2; gamma_sat=20"])
def test_a_column_of_footings_gives_what_each_gives_alone(options):
    rows = [
        (2.0, length, 1.5, 18.0, 17.0, phi, 30.0, share * phi, e_b, e_l)
        for length, e_b, e_l in ((0.0, 0.1, 0.0), (2.0, 0.0, 0.3), (1.0, -0.2, 0.0), (11.0, 0.0, 0.6))
        for phi, share in ((0.0, 0), (0.4, 0), (3.0, 0.5), (27.0, 0.3))
    ]
    together = u.GEO_NU(*([[cell] for cell in column] for column in zip(*rows, strict=True)), options)
    assert [force for (force,) in together] == pytest.approx([u.GEO_NU(*row, options) for row in rows], rel=1e-12)


@pytest.mark.parametrize(
    ("sides", "d", "offsets", "raised"),
    [
        ((2, 10.2), 1.5, (0, 0.11), True),
        ((10.2, 2), 1.5, (0.11, 0), True),
        ((2, 9.9), 1.5, (0.02, 0), False),
        ((2, 10.2), 1.5, (0, 0.05), False),
        # With only the weight term, the strip's factor is the greater.
        ((2, 9.9), 0, (0.02, 0), True),
        ((2, 10.2), 0, (0, 0.11), False),
    ],
)
def test_an_eccentricity_that_raises_nu_across_five_is_warned_of(sides, d, offsets, raised):
    found = steps("GEO_NU", *sides, d, 18, 18, 30, 0, 0, *offsets)
    assert (found["result"] > u.GEO_NU(*sides, d, 18, 18, 30, 0)) == raised == ("across 5" in found["warning"])
    layered = steps("GEO_TWOLAYER_PU", *sides, 18 * d, 20, 18, 30, 0, 18, 25, 0, 0, *offsets)
    assert ("across 5" in layered["warning"]) == raised


@pytest.mark.parametrize(
    ("sides", "delta", "e_l", "warned"),
    [
        ((6, 2), 8, 0, True),
        ((3, 3), 3, 0.8, True),
        ((6, 2), 0, 0, False),
        ((2, 6), 8, 0, False),
        ((2, 2), 8, 0, False),
        # So steep that failure along the long side governs.
        ((6, 2), 25, 0, False),
    ],
)
def test_an_inclination_that_nu_ignores_is_warned_of(sides, delta, e_l, warned):
    footing = *sides, 1.5, 18, 18, 30, 0
    found = steps("GEO_NU", *footing, delta, 0, e_l)
    assert (delta > 0 and found["result"] == u.GEO_NU(*footing, 0, 0, e_l)) == warned
    assert ("long side" in found["warning"]) == warned
    assert ("длинной стороны" in steps("GEO_NU", *footing, delta, 0, e_l, "lang=ru")["warning"]) == warned


@pytest.mark.parametrize(("a", "edge"), [(0.6, "high"), (1, "low"), (1.4, "low")])
def test_deep_rotation_turns_about_the_worse_edge(a, edge):
    """On weightless clay K = c·r²·(the arc's angle)/(Fv times its longer arm)."""
    found = steps("GEO_KST_DEEP", 2, 0.5, 0, 0, 40, 450, a)
    assert found["result"] == pytest.approx(40 * 4.25 * (math.pi / 2 + math.atan(4)) / (450 * max(a, 2 - a)))
    assert found["edge"] == edge and "not the least" in found["warning"]


def test_neither_a_thrust_nor_an_offset_raises_deep_rotation_above_the_central_load():
    def factor(a, e_a=0, l_a=0):
        return u.GEO_KST_DEEP(2, 0.8, 18, 20, 15, 300, a, 40, 1, e_a, l_a)

    assert all(at_most(factor(a, 60, 0.5), factor(1, 60, 0.5)) for a in np.linspace(0.1, 1.9, 19))
    assert factor(1, 60, -0.5) == pytest.approx(factor(1, 60, 0.5)) and factor(1, 60, 0.5) < factor(1)


@pytest.mark.parametrize("e_b", [-0.33, -0.1, 0, 0.2])
@pytest.mark.parametrize("q_back", [18, 45])
def test_the_two_sided_diagram_is_continuous_as_the_load_starts_to_lean(e_b, q_back):
    upright, leaning = (u.GEO_NU_TWOSIDED(2, 18, 20, 20, 18, q_back, delta, e_b) for delta in (0, 1e-4))
    assert leaning == pytest.approx(upright, rel=1e-4)


@pytest.mark.parametrize("e_b", [0, 0.1, -0.33])
def test_the_two_sided_diagram_on_clay_is_prandtls_load_on_the_effective_width(e_b):
    assert u.GEO_NU_TWOSIDED(2, 18, 0, 50, 0, 0, 0, e_b) == pytest.approx(
        (math.pi + 2) * 50 * (2 - 2 * abs(e_b)), rel=1e-4
    )


def test_each_side_of_the_spiral_lifts_its_own_surcharge():
    """A circle on clay carries 5.52·c·b + q·b under a central load."""
    for surcharges in ((10, 60), (60, 10)):
        bound = steps("GEO_NU_TWOSIDED", 2, 18, 0, 50, *surcharges)["bound"]
        assert bound == pytest.approx(2 * ((math.pi + 2) * 50 + 10), rel=1e-4)


def test_the_sources_two_sided_method_warns_only_where_it_is_unsafe():
    def source(*arguments):
        return steps("GEO_NU_TWOSIDED", *arguments, options="method=source")

    behind, clay = source(2, 18, 20, 20, 18, 18, 0.01, -0.33), source(2, 18, 0, 50, 0, 0, 0, 1 / 3)
    assert behind["result"] == behind["resultant"] and "unsafe" in behind["warning"]
    assert clay["result"] == pytest.approx((math.pi + 2) * 100 * 0.69 / 0.91) and "unsafe" in clay["warning"]
    example = (4, 18, 30, 0, 27, 27, 10, 0.4375)
    assert (source(*example)["result"], source(*example)["warning"]) == (u.GEO_NU_TWOSIDED(*example), "")


def test_deep_rotation_with_no_load_on_level_ground_is_refused_whatever_the_rounding():
    for b in (0.616, 1, 1.7, 2.3):
        with pytest.raises(InputError, match="no overturning moment"):
            u.GEO_KST_DEEP(b, 0, 16.75, 0, 108.1, 0, b / 3)
