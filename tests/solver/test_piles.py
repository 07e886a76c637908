"""A pile gives no more than its socket can hold."""

import math

import numpy as np
import pytest

from tests.helpers import SOIL_HEADER, SUPPORT_HEADER, records, steps
from xlgeo import udfs as u

CUT, PLANE = [[-5, 0], [0, 0], [0, 10], [30, 10]], [[0, 0], [10, 10]]
# The pile stands at x = 6, where the plane lies 4 m deep. The soils change at that level.
ABOVE, LEVEL, DIAMETER, SPACING = 4, 6, 0.6, 3


def soils(c_above, c_below, phi=0, gamma=1e-3):
    return [[*SOIL_HEADER, "top"], ["upper", gamma, phi, c_above], ["lower", gamma, phi, c_below, LEVEL]]


def pile(socket, t_max=None, diameter=DIAMETER, upward=False):
    ends = (6, 10, 6, LEVEL - socket) if not upward else (6, LEVEL - socket, 6, 10)
    return [SUPPORT_HEADER, ["pile", *ends, t_max, None, None, SPACING, diameter, None]]


def force(soil_table, supports):
    (row,) = records(u.GEO_SUPPORT_FORCES(CUT, soil_table, PLANE, "janbu", supports=supports))
    return row


def viggiani(p1, p2, socket):
    """Modes A, B and C of a rigid pile in two uniform soils (Viggiani 1981)."""
    ratio, chi = socket / ABOVE, p1 / p2
    lean = (1 + ratio) / (1 + chi)
    turning = math.sqrt(lean**2 + (ratio**2 + chi) / (chi * (1 + chi))) - lean
    return p1 * ABOVE * min(ratio / chi, turning, 1)


@pytest.mark.parametrize("upward", [False, True])
@pytest.mark.parametrize("socket", [0.05, 0.2, 1, 2.5, 5, 12])
@pytest.mark.parametrize("c_below", [40, 400])
def test_in_weightless_clays_the_force_is_viggianis(socket, c_below, upward):
    """Above, Ito and Matsui's pressure for φ = 0; below, Broms' 9·c·d."""
    gap = SPACING - DIAMETER
    p1 = 40 * (SPACING * (3 * math.log(SPACING / gap) + DIAMETER / gap * math.tan(math.pi / 8)) - 2 * DIAMETER)
    expected = viggiani(p1, 9 * c_below * DIAMETER, socket)
    row = force(soils(40, c_below), pile(socket, upward=upward))
    assert row["force"] == pytest.approx(expected / SPACING, rel=0.005)
    assert row["limit"] == ("ito_matsui" if expected == p1 * ABOVE else "socket")


@pytest.mark.parametrize(("diameter", "width"), [(DIAMETER, DIAMETER), (None, SPACING / 3), (2, SPACING / 3)])
def test_a_stub_in_sand_holds_broms_force_whatever_its_own_strength(diameter, width):
    """Kp is 3, and the stress halfway down the socket is γ·4.1."""
    row = force(soils(0, 0, phi=30, gamma=20), pile(0.2, 900, diameter))
    assert (row["limit"], row["force"]) == ("socket", pytest.approx(3 * 3 * 20 * 4.1 * width * 0.2 / SPACING, rel=2e-3))


@pytest.mark.parametrize("t_max", [None, 600])
def test_the_force_grows_from_nothing_with_the_socket_and_has_no_jump(t_max):
    sockets = np.linspace(0.002, 10, 60)
    forces = np.array([force(soils(15, 60, phi=20, gamma=19), pile(socket, t_max))["force"] for socket in sockets])
    # More socket adds no more than Broms' pressure at the deepest tip, and takes away no more than the table's error.
    most = (9 * 60 + 3 * math.tan(math.radians(55)) ** 2 * 19 * 14) * DIAMETER / SPACING * (sockets[1] - sockets[0])
    assert forces[0] < 0.01 * forces[-1] and forces[-2] == pytest.approx(forces[-1], rel=1e-3)
    assert -1e-3 * forces[-1] < np.diff(forces).min() and np.diff(forces).max() < most
    assert not t_max or forces[-1] == t_max / SPACING


def test_a_samples_socket_is_as_weak_as_its_soil():
    """Only the socket reaches the lower soil, so all the factor's spread comes from it."""
    table = [[*SOIL_HEADER, "top", "sd_c"], ["upper", 20, 0, 30], ["lower", 20, 0, 100, 3.9, 20]]
    surface, supports = [[0, 4], [6, 10]], [SUPPORT_HEADER[:6], ["pile", 0.001, 10, 0.001, 3.7, 5000]]
    found = steps("GEO_PF", CUT, table, surface, "janbu", options="samples=1000", supports=supports)
    # The passive force 9·c·d on 0.2 m of socket, with d a third of the spacing, acts at 45° to the plane.
    by_c = 9 / 3 * 0.2 * math.sqrt(0.5) / (20 * 18 * math.sqrt(0.5))
    assert found["sd"] == pytest.approx(20 * by_c, rel=0.05)
