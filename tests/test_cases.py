import math

import pytest

from tests.cases import CASES
from tests.oracles import plane_wedges


@pytest.mark.parametrize("case", [c for c in CASES if not c.outside], ids=lambda c: f"{c.group}: {c.name}")
def test_case(case):
    allowed = case.tolerance if case.absolute else case.tolerance * abs(case.expected)
    assert abs(case.compute() - case.expected) <= allowed


def test_the_one_printed_entry_that_is_missed_is_impossible():
    (case,) = (case for case in CASES if case.outside)
    lower_bound = plane_wedges(10, 0, 10, 0) * math.cos(math.radians(10)) ** 2
    assert case.expected + 0.005 < lower_bound <= case.compute() < lower_bound * 1.01
