"""Water in a crack pushes off the mass between it and a steep face. A search passes over one that is a sliver."""

import numpy as np
import pytest

from tests.helpers import SOIL_HEADER, steps
from xlgeo import udfs as u

GAMMA, GAMMA_W = 19, 9.81
SEARCHES = [("circle", "janbu"), ("circle", "spencer"), ("polyline", "janbu"), ("polyline", "spencer")]


def block_by_hand(width, depth, c):
    """The least factor of the clay between a full crack and a vertical face, on a plane from the crack's foot."""
    fall = np.radians(np.linspace(0, 60, 601))
    weight = GAMMA * width * (depth + width * np.tan(fall) / 2)
    push = weight * np.sin(fall) + GAMMA_W * depth**2 / 2 * np.cos(fall)
    return (c * width / np.cos(fall) / push).min()


@pytest.mark.parametrize(("shape", "method"), SEARCHES)
@pytest.mark.parametrize(
    ("height", "depth", "c", "width", "side", "east"),
    [(5.4, 1.5, 60, 0.2, 1, 0), (7.4, 1.9, 130, 0.3, -1, 0), (10.4, 2.9, 150, 0.5, 1, 512_345.678)],
)
def test_the_narrowest_mass_is_as_wide_as_the_least_depth(height, depth, c, width, side, east, shape, method):
    ground = [[east + side * x, y] for x, y in ((-50, 0), (0, 0), (0, height), (50, height))]
    options = {"crack_depth": depth, "crack_fill": 1, "min_depth": width, "shape": shape}
    found = steps("GEO_KST_MIN", ground, [SOIL_HEADER, ["clay", GAMMA, 0, c]], method, options=options)
    assert found["result"] == pytest.approx(block_by_hand(width, depth, c), rel=0.01)
    assert abs(found["x_entry"] - found["x_exit"]) == pytest.approx(width, rel=0.01) and "min_depth" in found["warning"]


@pytest.mark.parametrize(("shape", "method"), SEARCHES)
def test_where_that_mass_stands_the_whole_face_governs(shape, method):
    """The ceiling is the best plane through the toe, by hand."""
    height, depth, c, tan_phi = 5.4, 0.63, 60, np.tan(np.radians(20))
    fall = np.radians(np.linspace(30, 80, 501))
    width = (height - depth) / np.tan(fall)
    weight, water = GAMMA * width * (height + depth) / 2, GAMMA_W * depth**2 / 2
    resisting = c * width / np.cos(fall) + (weight * np.cos(fall) - water * np.sin(fall)) * tan_phi
    plane = (resisting / (weight * np.sin(fall) + water * np.cos(fall))).min()
    options = {"crack_depth": depth, "crack_fill": 1, "min_depth": 0.5, "shape": shape}
    soils = [SOIL_HEADER, ["loam", GAMMA, 20, c]]
    found = u.GEO_KST_MIN([[-20, 0], [0, 0], [0, height], [20, height]], soils, method, options=options)
    assert 0.95 * plane < found < 1.001 * plane
