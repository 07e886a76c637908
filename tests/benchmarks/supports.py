"""What ten supports add to a search."""

from functools import partial

from tests.benchmarks.measure import paired, row, seconds
from tests.helpers import GROUND, SOIL_HEADER, SOILS
from xlgeo import udfs as u

_HEADER = ["kind", "x1", "y1", "x2", "y2", "t_max", "t_head", "bond", "spacing"]
NAILS = [_HEADER, *(["nail", 31 + 2 * n, 25.5 + n, 41 + 2 * n, 23 + n, 100, 50, 15, 2] for n in range(10))]
_WALL = [[-30, 0], [0, 0], [1.5, 12], [45, 12]]
_LAYERS = [[*SOIL_HEADER, "top"], ["loam", 19, 26, 12, None], ["clay", 19.5, 18, 28, 7], ["sand", 20, 34, 3, -1]]
_WALL_NAILS = [_HEADER, *(["nail", y / 8, y, y / 8 + 10, y - 2.5, 200, 120, 35, 1.5] for y in range(1, 11))]
_SEARCHES = (
    ("ACADS 1(a), Bishop", GROUND, SOILS, "bishop", "base=20; shape=circle", NAILS),
    ("ACADS 1(a), Spencer", GROUND, SOILS, "spencer", "base=20; shape=circle", NAILS),
    ("ACADS 1(a), Spencer's polyline", GROUND, SOILS, "spencer", "base=20; shape=polyline", NAILS),
    ("a cut in three soils, Bishop", _WALL, _LAYERS, "bishop", "base=-10; shape=circle", _WALL_NAILS),
    ("a cut in three soils, Spencer", _WALL, _LAYERS, "spencer", "base=-10; shape=circle", _WALL_NAILS),
    ("a cut in three soils, Spencer's polyline", _WALL, _LAYERS, "spencer", "base=-10; shape=polyline", _WALL_NAILS),
)


def supports():
    print("\n| search with ten nails | time | with none | ratio | target |\n|---|---|---|---|---|")
    for name, ground, soils, method, options, nails in _SEARCHES:
        search = partial(u.GEO_KST_MIN, ground, soils, method, options=options)
        repeats = 1 if "polyline" in options and ground is _WALL else 3
        nailed, bare = paired(*(partial(seconds, partial(search, supports=given), repeats) for given in (nails, None)))
        row(name, f"{nailed:.3f} s", f"{bare:.3f} s", nailed / bare, most=2)
