import pytest

from tests.helpers import data
from tests.sweeps.polylines import ALLOWED, misses
from tests.sweeps.sections import KINDS, LAYERED_KINDS, layered_section, section
from tests.sweeps.slopes import RIGOROUS, SHAPES, findings

QUICK = {"circle": SHAPES["circle"], "polyline": ("janbu", *RIGOROUS)}
RUGGED = {case["id"]: case for case in data("slope_sections")["cases"]}


@pytest.mark.parametrize("seed", range(len(LAYERED_KINDS)), ids=LAYERED_KINDS)
def test_the_searches_are_as_low_as_the_referee(seed):
    found = misses(layered_section(seed))
    assert found.keys() == ALLOWED.keys() and all(found[name] <= ALLOWED[name] for name in found)


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_the_searches_agree_on_a_section_of_each_kind(seed):
    found = list(findings(KINDS[seed], section(seed), QUICK))
    assert len(found) > 15 and [finding for finding in found if finding.fault] == []


@pytest.mark.parametrize(
    "name",
    [
        "no root on any polygon of a steep cut",
        "an outcrop too steep for the deficit rule",
        "a root that hangs by tension",
        "a small failure at the edge of a load",
        "a steep head in clay",
        "just opening a dry crack and just clearing a dipping seam's floor",
    ],
)
def test_the_searches_agree_on_a_rugged_section(name):
    shape = "circle" if RUGGED[name]["shape"] == "circle" else "polyline"
    found = list(findings(name, RUGGED[name]["section"], {shape: QUICK[shape]}))
    assert found and [finding for finding in found if finding.fault] == []
