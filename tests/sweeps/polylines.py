"""The searches against the referee of polylines: python -m tests.sweeps.polylines [count] [first seed] [kind] [method]

The kind is `layered` (seams, and cover on rock), `zoned` (lenses) or `general`, which from seed 10,000 on has supports.
"""

import sys

import numpy as np

from tests.helpers import steps
from tests.sweeps.circles import stated
from tests.sweeps.referee import least_polyline
from tests.sweeps.sections import layered_section, section, zoned_section
from xlgeo import udfs as u

SECTIONS = {"layered": layered_section, "general": section, "zoned": zoned_section}
# The most by which each search may lie above the referee. The default keeps a circle that is up to 5% too high.
ALLOWED = {"any": 0.015, "default": 0.06}


def misses(given, method="spencer"):
    """The fraction by which `shape=any` and the default search each lie above the referee."""
    p = stated(given, method)
    height = np.ptp(np.array(given["ground"])[:, 1])
    min_depth = p.limits.min_depth or height / 100
    with np.errstate(all="ignore"):
        least, line = least_polyline(p.model, p.method, p.limits, min_depth)
        found = {
            "any": u.GEO_KST_MIN(**given | {"options": given["options"] | {"shape": "any"}}, method=method) / least
        }
        if len(p.model.soils) > 1 or p.model.holding:
            real_slide = min(0.5, height / 10)
            if steps("GEO_KST_POLYLINE", **given, surface=line, method=method).get("depth", 0) < real_slide > min_depth:
                least, _ = least_polyline(p.model, p.method, p.limits, real_slide)
            found["default"] = u.GEO_KST_MIN(**given, method=method) / least
    return {name: ratio - 1 for name, ratio in found.items()}


def main(count=150, first=0, kind="layered", method="spencer"):
    found = {}
    for seed in range(int(first), int(first) + int(count)):
        found[seed] = misses(SECTIONS[kind](seed), method)
        print(seed, *(f"{name} {miss:+.2%}" for name, miss in found[seed].items()), sep="  ", flush=True)
    failed = False
    for name, allowed in ALLOWED.items():
        own = sorted((row[name], seed) for seed, row in found.items() if name in row)
        worst = ", ".join(f"{miss:+.2%} (seed {seed})" for miss, seed in own[:-4:-1])
        print(f"{name}: {len(own)} sections, median {np.median([miss for miss, _ in own]):+.2%}, worst {worst}")
        failed |= own[-1][0] > allowed
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
