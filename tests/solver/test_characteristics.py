import math

import numpy as np
import pytest

from xlgeo import InputError
from xlgeo import udfs as u
from xlgeo.solver.characteristics import slopes
from xlgeo.solver.characteristics.similar import TOLERANCE, Wedge

EXACT = "method=exact"


@pytest.mark.parametrize("phi", [5, 20, 35, 50])
@pytest.mark.parametrize("share", [0, 0.4, 0.9, -0.6])
def test_rankine_on_level_and_sloping_fill(phi, share):
    rho = share * phi
    cos, root = (
        math.cos(math.radians(rho)),
        math.sqrt(math.cos(math.radians(rho)) ** 2 - math.cos(math.radians(phi)) ** 2),
    )
    # A hair off Rankine's wall friction, so that the field is integrated and not merely looked up.
    for nudge in (0, 0.004, -0.004):
        assert u.GEO_KA(phi, rho + nudge, 0, rho, EXACT) == pytest.approx(cos * (cos - root) / (cos + root), rel=1e-3)
        assert u.GEO_KP(phi, -rho + nudge, 0, rho, EXACT) == pytest.approx(cos * (cos + root) / (cos - root), rel=1e-3)


@pytest.mark.parametrize(("phi", "alpha"), [(20, 0), (30, 30), (15, 50), (40, 90)])
def test_prandtl_at_the_crest(phi, alpha):
    f = math.radians(phi)
    n_c = (
        (1 + math.sin(f)) / (1 - math.sin(f)) * math.exp((math.pi - 2 * math.radians(alpha)) * math.tan(f)) - 1
    ) / math.tan(f)
    assert u.GEO_CREST_PU(0, alpha, 18, phi, 12) == pytest.approx(12 * n_c, rel=1e-3)
    assert u.GEO_CREST_PU(7, alpha, 0, phi, 12) == pytest.approx(12 * n_c, rel=1e-3)


def test_no_friction():
    assert u.GEO_CREST_PU([[0, 5, 50]], 0, 18, 0, 10) == [pytest.approx([10 * (math.pi + 2)] * 3, rel=1e-3)]
    assert u.GEO_CREST_PU(0, 30, 18, 0, 10) == pytest.approx(10 * (2 + 2 * math.pi / 3), rel=1e-3)
    for z in (0.2, 1, 2.5):
        assert u.GEO_EQUAL_SLOPE(z, 20, 0, 20) == pytest.approx(-2 * math.log(math.cos(z / 2)), rel=1e-3)
    assert u.GEO_KA(0, options=EXACT) == u.GEO_KP(0) == 1
    assert u.GEO_KP(0.001, 0, 20) == pytest.approx(1 / math.cos(math.radians(20)), rel=1e-3)


@pytest.mark.parametrize(("phi", "alpha"), [(10, 0), (30, 20), (20, 45)])
def test_halving_the_crests_mesh(phi, alpha):
    curve, finer = (
        slopes.crest_curve(math.radians(phi), math.radians(alpha), lines) for lines in (slopes.LINES, 2 * slopes.LINES)
    )
    x = np.geomspace(1e-3, curve.reach, 60)
    assert curve.at(x) == pytest.approx(finer.at(x), rel=1e-3)


def test_halving_the_contours_mesh():
    far, lines = slopes.CONTOUR_MESHES[0]
    curve, finer = (slopes.contour_curve(math.radians(25), far, count) for count in (lines, 2 * lines))
    z = np.geomspace(0.02, curve.reach, 60)
    assert curve.at(z) == pytest.approx(finer.at(z), rel=1e-3)


@pytest.mark.parametrize(
    "angles", [(30, 20, 0, 10), (-35, -35, -10, 0), (30, 0, 25, 0), (-30, 0, 30, 5), (-40, -40, -90, 0)]
)
def test_tightening_the_self_similar_integration(angles):
    wedge = Wedge(*map(math.radians, angles))
    assert wedge.weight_stress() == pytest.approx(wedge.weight_stress(TOLERANCE / 1000), rel=1e-3)


@pytest.mark.parametrize(("phi", "alpha"), [(10, 0), (30, 20), (40, 10)])
def test_far_from_the_crest_the_net_meets_the_self_similar_field(phi, alpha):
    curve = slopes.crest_curve(math.radians(phi), math.radians(alpha))
    gradient = (curve.at(curve.reach) - curve.at(curve.reach / 2)) / (curve.reach / 2)
    assert gradient == pytest.approx(u.GEO_CREST_PU(1, alpha, 1, phi, 0), rel=1e-3)


def test_a_column_of_x_takes_one_solution():
    slopes.crest_curve.cache_clear()
    column = u.GEO_CREST_PU([[x / 10] for x in range(100)], 17, 18, 23, 11)
    assert slopes.crest_curve.cache_info().misses == 1 and column == sorted(column)


def test_the_factor_divides_the_strength():
    phi = math.degrees(math.atan(math.tan(math.radians(30)) / 1.25))
    assert u.GEO_CREST_PU(2, 20, 18, 30, 15, 1.25) == u.GEO_CREST_PU(2, 20, 18, phi, 12)
    assert u.GEO_EQUAL_SLOPE(5, 18, 30, 15, 1.25) == u.GEO_EQUAL_SLOPE(5, 18, phi, 12)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: u.GEO_CREST_PU(1, 35, 18, 30, 0), "no steeper than φ"),
        (lambda: u.GEO_CREST_PU(20, 60, 18, 20, 10), "does not exist"),
        (lambda: u.GEO_EQUAL_SLOPE(4, 20, 0, 20), "does not exist"),
        (lambda: u.GEO_KA(30, 30, 45, 0, EXACT), "moves with the wall"),
    ],
)
def test_where_there_is_no_field(call, words):
    with pytest.raises(InputError, match=words):
        call()
