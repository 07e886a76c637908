"""Searches on rough and on layered ground. Run as a script, it times whichever xlgeo is on the path."""

import json
import sys
import time

import numpy as np

from xlgeo import udfs as u

_GROUND, _HEADER = [[0, 25], [30, 25], [50, 35], [90, 35]], ["name", "gamma", "phi", "c"]
_CACHING = ("xlgeo.solver", "xlgeo.functions.reading.fields")


def rough(points):
    x = np.linspace(0, 90, points)
    ground = np.column_stack([x, np.interp(x, *np.array(_GROUND).T) + 0.1 * np.sin(x)]).tolist()
    return lambda: u.GEO_KST_MIN(ground, [_HEADER, ["fill", 20, 19.6, 3]], "bishop")


def layered(count, method="bishop", options="shape=circle", **more):
    soils = [[*_HEADER, "top"], *([f"soil {n}", 19, 20 + n % 3, 5 + n % 4, 35 - 15 * n / count] for n in range(count))]
    return lambda: u.GEO_KST_MIN(_GROUND, soils, method, options=options, **more)


def _timed(search):
    for module in [module for name, module in sys.modules.items() if name.startswith(_CACHING)]:
        for member in vars(module).values():
            getattr(member, "cache_clear", lambda: None)()
    start = time.perf_counter()
    k = search()
    return time.perf_counter() - start, k


SEARCHES = {"200 points of rough ground": rough(200), "5 soils": layered(5)}
ANY_SHAPE = {"any shape by Spencer in 5 soils": layered(5, "spencer", "shape=any")}

if __name__ == "__main__":
    print(json.dumps(min(_timed((SEARCHES | ANY_SHAPE)[sys.argv[1]]) for _ in range(5))))
