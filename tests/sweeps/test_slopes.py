import pytest

from tests.sweeps.sections import KINDS
from tests.sweeps.slopes import RIGOROUS, SHAPES, findings

QUICK = {"circle": SHAPES["circle"], "polyline": ("janbu", *RIGOROUS)}


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_the_searches_agree_on_a_section_of_each_kind(seed):
    found = list(findings(seed, QUICK))
    assert len(found) > 15 and [finding for finding in found if finding.fault] == []


@pytest.mark.parametrize(
    ("seed", "shape"),
    [
        pytest.param(92, "polyline", id="no root on any polygon of a steep cut"),
        pytest.param(109, "polyline", id="an outcrop too steep for the deficit rule"),
        pytest.param(52, "polyline", id="a root that hangs by tension"),
        pytest.param(1139, "polyline", id="a small failure at the edge of a load"),
        pytest.param(1456, "polyline", id="a steep head in clay"),
        pytest.param(73, "circle", id="the crack's cliff meets the seam's"),
    ],
)
def test_the_searches_agree_on_a_rugged_section(seed, shape):
    found = list(findings(seed, {shape: QUICK[shape]}))
    assert found and [finding for finding in found if finding.fault] == []


def test_a_line_that_is_caught_under_the_toe_of_a_wet_cut_gives_way_to_one_that_ends_there():
    found = list(findings(1429, {"polyline": ("janbu", "shakhunyants")}))
    assert found and [finding for finding in found if finding.fault] == []


@pytest.mark.parametrize(("seed", "methods"), [(10_076, ("janbu", "deficit")), (10_251, ("janbu", "shakhunyants"))])
def test_a_polyline_does_not_stop_where_an_anchor_goes_slack_in_a_seam(seed, methods):
    found = list(findings(seed, {"polyline": methods}))
    assert found and [finding for finding in found if finding.fault] == []
