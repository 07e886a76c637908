"""Water in a crack pushes off the sliver between it and a steep face."""

import numpy as np
import pytest

from tests.helpers import SOIL_HEADER
from xlgeo import udfs as u

GAMMA, GAMMA_W = 19, 9.81


def by_hand(run, height, depth, c):
    """The least factor of a triangle of clay on a plane from the foot of a full crack at the crest to the face."""
    fall = np.radians(np.linspace(0, 60, 601))
    width = depth / (height / run - np.tan(fall))
    push = GAMMA * depth * width / 2 * np.sin(fall) + GAMMA_W * depth**2 / 2 * np.cos(fall)
    return (c * width / np.cos(fall) / push).min()


@pytest.mark.parametrize(("shape", "method"), [("circle", "janbu"), ("circle", "spencer"), ("polyline", "spencer")])
@pytest.mark.parametrize(
    ("run", "height", "depth", "c", "side", "east"),
    [(0.66, 15.26, 1.82, 180, 1, 0), (0.5, 7.4, 1.9, 130, -1, 0), (0.9, 10.4, 2.9, 150, 1, 512_345.678)],
)
def test_the_search_finds_the_sliver(run, height, depth, c, side, east, shape, method):
    ground = [[east + side * x, y] for x, y in ((-50, 0), (0, 0), (run, height), (50, height + 4))]
    options = {"crack_depth": depth, "crack_fill": 1, "gamma_w": GAMMA_W, "min_depth": 0.5, "shape": shape}
    found = u.GEO_KST_MIN(ground, [SOIL_HEADER, ["clay", GAMMA, 0, c]], method, options=options)
    assert found == pytest.approx(by_hand(run, height, depth, c), rel=0.005)


def test_a_polyline_bends_to_reach_the_sliver_under_a_bevelled_crest():
    ground = [[-40, 0], [0, 0], [0.9, 10.4], [1.9, 11], [40, 11]]
    options = {"crack_depth": 2.9, "crack_fill": 1, "gamma_w": GAMMA_W, "shape": "polyline"}
    found = u.GEO_KST_MIN(ground, [SOIL_HEADER, ["clay", GAMMA, 0, 150]], "spencer", options=options)
    assert found == pytest.approx(by_hand(0.9, 10.4, 2.9, 150), rel=0.005)
