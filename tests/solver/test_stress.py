import itertools
import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.helpers import records, steps
from tests.oracles import plane_scan
from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.stress import footing
from xlgeo.solver.stress.embedded import slot_load
from xlgeo.solver.stress.field import strip_load
from xlgeo.solver.stress.footing import ElasticGround, closure

GROUND = (2, 1.5, 18, 20, 15)
EMBEDDED = "model=embedded"
stresses = st.floats(-60, 300)


@settings(max_examples=60)
@given(stresses, stresses, st.floats(-100, 100), st.sampled_from([0, 12, 35]), st.floats(1, 40))
def test_the_closed_forms_agree_with_a_scan_over_planes(sigma_x, sigma_z, tau, phi, c):
    state = sigma_x, sigma_z, tau, phi, c
    assume(math.hypot(sigma_x - sigma_z, tau) > 1)
    angles, strength, shear = plane_scan(*state)
    ratio = np.maximum(strength, 0) / np.maximum(shear, 1e-12)
    assert u.GEO_POINT_K(*state) == pytest.approx(ratio.min(), rel=1e-5, abs=1e-3)
    for criterion, measure in (("ratio", ratio), ("residual", strength - shear)):
        ((first, second),) = u.GEO_SHEAR_ANGLE(*state, {"criterion": criterion})
        assert 0 <= first <= second < 180
        assert np.interp([first, second], angles, measure, period=180) == pytest.approx(
            measure.min(), rel=1e-5, abs=1e-3
        )


def test_a_hydrostatic_state_has_no_shear_and_no_factor():
    assert plane_scan(50, 50, 0, 30, 5)[2].max() == 0
    for function in (u.GEO_POINT_K, u.GEO_SHEAR_ANGLE):
        with pytest.raises(InputError, match="hydrostatic"):
            function(50, 50, 0, 30, 5)


@pytest.mark.parametrize("ground", [GROUND, (1, 0.5, 20, 0, 30), (3, 2, 17, 33, 0), (1.5, 0, 19, 10, 20)])
def test_the_half_planes_identities(ground):
    b, d, gamma, phi, c = ground
    ((m_gamma, m_q, m_c),) = u.GEO_M_FACTORS(phi, "factors=exact")
    first = m_q * gamma * d + m_c * c
    assert u.GEO_P_FIRST(*ground) == pytest.approx(first, rel=0.002)
    assert u.GEO_PLASTIC_DEPTH(0.99 * first, *ground) == 0
    if phi:
        assert u.GEO_PLASTIC_DEPTH(first + m_gamma * b * gamma, *ground) == pytest.approx(b / 4, rel=0.002)


def flamant(x, z, p, b, d, gamma, xi0):
    """The stress at a point by adding up line loads."""
    run = x - ((np.arange(4000) + 0.5) / 4000 - 0.5) * b
    share = 2 * (p - gamma * d) * b / 4000 / math.pi * z / (run**2 + z**2) ** 2
    return (
        (share * run**2).sum() + xi0 * gamma * (d + z),
        (share * z**2).sum() + gamma * (d + z),
        (share * run * z).sum(),
    )


@pytest.mark.parametrize(("p", "xi0"), [(200, 1), (300, 1), (220, 0.75)])
def test_the_outline_is_where_the_factor_is_one(p, xi0):
    points = records(u.GEO_PLASTIC_ZONE(p, *GROUND, xi0))
    assert len({point["zone"] for point in points}) == (2 if p < u.GEO_P_CLOSURE(*GROUND, xi0) else 1)
    assert max(point["z"] for point in points) == pytest.approx(u.GEO_PLASTIC_DEPTH(p, *GROUND, xi0), rel=0.005)
    for point in points:
        if point["z"] > 0.2:
            assert u.GEO_POINT_K(*flamant(point["x"], point["z"], p, *GROUND[:3], xi0), *GROUND[3:]) == pytest.approx(
                1, abs=0.003
            )


def test_the_slip_line_follows_the_planes_of_least_factor():
    line = records(u.GEO_SLIP_LINE(300, *GROUND))
    assert line[0]["x"] == -1 and line[-1]["z"] == 0 and line[-1]["end"] == "surface"
    strength = shear = 0
    for start, end in itertools.pairwise(line):
        x, z, dx, dz = (
            (start["x"] + end["x"]) / 2,
            (start["z"] + end["z"]) / 2,
            end["x"] - start["x"],
            end["z"] - start["z"],
        )
        angles, strengths, shears = plane_scan(*flamant(x, z, 300, *GROUND[:3], 1), *GROUND[3:])
        at = round(math.degrees(math.atan2(-dz, dx)) % 180 / angles[1]) % len(angles)
        assert strengths[at] / shears[at] == pytest.approx((strengths / np.maximum(shears, 1e-9)).min(), rel=0.01)
        strength, shear = strength + strengths[at] * math.hypot(dx, dz), shear + shears[at] * math.hypot(dx, dz)
    assert line[-1]["kst"] == pytest.approx(strength / shear, rel=0.01)
    assert records(u.GEO_SLIP_LINE(300, *GROUND, 0.75))[-1]["end"] == "open"


def test_the_curve_is_the_depth_with_its_derivative_and_an_honest_fit():
    rows = records(u.GEO_PLASTIC_CURVE(*GROUND))
    row = rows[20]
    depths = [u.GEO_PLASTIC_DEPTH(row["p"] + step, *GROUND) for step in (-1, 0, 1)]
    assert (row["z"], row["dz_dp"]) == pytest.approx((depths[1], (depths[2] - depths[0]) / 2), rel=0.002)
    for row in rows:
        fitted = row["fit_a"] * math.atan(row["fit_b"] * row["p"] - row["fit_c"]) + row["fit_d"]
        assert (row["z_fit"], row["fit_error"]) == pytest.approx((fitted, fitted - row["z"]), abs=1e-9)


def gap_to_half_plane(d, xi0):
    """The largest difference in stress, over the pressure, more than a quarter of the width from the corner."""
    x, z = np.meshgrid(np.linspace(0, 3, 31), np.linspace(0.05, 3, 30))
    return np.abs(slot_load(1, d, xi0)(x, z) - strip_load(1)(x, z))[:, np.hypot(x - 0.5, z) > 0.25].max()


def test_the_embedded_field_tends_to_the_half_planes():
    assert gap_to_half_plane(1e-3, 1) < 0.02
    assert all(gap_to_half_plane(0, xi0) < 0.02 for xi0 in (0.4, 0.75, 1))
    # In compressible soil the held side pins the ground's edge, an effect that fades only as 1/ln(b/d).
    gaps = [gap_to_half_plane(d, 0.75) for d in (1e-1, 1e-3, 1e-5)]
    assert gaps == sorted(gaps, reverse=True)


@pytest.mark.parametrize("ground", [(0.3, 1, 20, 18, 6.5, 0.75), (0.1, 1, 20, 26, 9.75, 0.75), (*GROUND, 1)])
def test_a_finer_mesh_or_a_larger_domain_moves_the_pressures_little(ground):
    usual = ElasticGround(*ground, "embedded")
    for other in (ElasticGround(*ground, "embedded", fineness=2), ElasticGround(*ground, "embedded", extent=4000)):
        assert closure(other).value == pytest.approx(closure(usual).value, rel=0.02)
        assert other.first.value == pytest.approx(usual.first.value, rel=0.02)


def test_the_embedded_field_carries_its_load():
    x = np.sinh(np.linspace(-6, 6, 4001))
    assert np.trapezoid(slot_load(1, 3, 0.75)(x, np.full_like(x, 0.6))[1], x) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: u.GEO_P_FIRST(2, 1.5, 18, 10, 5, 0.4), "under its own weight"),
        (lambda: u.GEO_P_CLOSURE(2, 1.5, 18, 20, 0, 0.4, EMBEDDED), "under its own weight"),
        (lambda: u.GEO_PLASTIC_DEPTH(1e5, *GROUND), "unbounded"),
        (lambda: u.GEO_PLASTIC_ZONE(1e5, *GROUND, 1, EMBEDDED), "unbounded"),
    ],
)
def test_no_answer_is_num_with_its_reason(call, words):
    with pytest.raises(InputError, match=words) as refusal:
        call()
    assert refusal.value.code == "#NUM!"


def test_zones_that_do_not_meet_within_the_region(monkeypatch):
    """They always meet within the real region, so it is made shallower than the meeting point."""
    monkeypatch.setattr(footing, "REGION", 0.3)
    with pytest.raises(InputError, match="never meet"):
        u.GEO_P_CLOSURE(2.001, *GROUND[1:])


def test_ground_that_yields_only_far_below_is_warned_of():
    assert (
        "own weight" in steps("GEO_P_CLOSURE", 0.3, 1, 20, 7, 20 * math.tan(math.radians(7)), 0.75, EMBEDDED)["warning"]
    )
