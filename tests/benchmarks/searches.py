"""What looking for polylines costs."""

from functools import partial

from tests.benchmarks.measure import against_pyslope, paired, row, seconds
from tests.benchmarks.sections import layered
from tests.benchmarks.supports import NAILS
from tests.helpers import GROUND, SOIL_HEADER, SOILS, data
from xlgeo import udfs as u

_FILL_ON_SAND = [[*SOIL_HEADER, "top"], ["fill", 20, 19.6, 3, None], ["sand", 20, 35, 5, 23]]
_SEAM = next(case["arguments"] for case in data("faults")["cases"] if case["id"] == "default_circle_on_seam")
_NO_WEAK_LAYER = {
    "Fellenius, fill on sand": lambda options: partial(u.GEO_KST_MIN, GROUND, _FILL_ON_SAND, options=options),
    "Bishop, 5 soils": lambda options: layered(5, "bishop", options),
    "Spencer, 5 soils": lambda options: layered(5, "spencer", options),
    "Bishop, ten nails": lambda options: partial(
        u.GEO_KST_MIN, GROUND, SOILS, "bishop", options=options, supports=NAILS
    ),
}


def searches():
    print("\n| default search, with no weak layer | time | circles alone | ratio | target |\n|---|---|---|---|---|")
    for name, search in _NO_WEAK_LAYER.items():
        default, circles = paired(*(partial(seconds, search(options), 3) for options in (None, "shape=circle")))
        row(name, f"{default:.3f} s", f"{circles:.3f} s", default / circles, most=3)
    nailed = partial(layered, 5, options="shape=any", supports=NAILS)
    against_pyslope(
        ("any shape by Spencer, 5 soils and ten nails", seconds(nailed("spencer"), 3), 1),
        ("the same by Morgenstern and Price", seconds(nailed("morgenstern_price"), 3), 1),
        ("the default search over a seam", seconds(lambda: u.GEO_KST_MIN(*_SEAM), 3), 1),
    )
