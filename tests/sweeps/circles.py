"""The circle search against a dense scan: python -m tests.sweeps.circles [count] [first seed]"""

import sys

import numpy as np

from tests.sweeps.sections import KINDS, SUPPORTED, section
from xlgeo.functions.catalog.slope_problem import problem
from xlgeo.functions.catalog.slopes import MINIMUM
from xlgeo.functions.reading.options import read_options
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.arcs import Chords
from xlgeo.solver.slope.search.critical import critical
from xlgeo.solver.slope.search.faces import terrains

ALLOWED = 0.01


def stated(given, method):
    values = {a.name: a.read(given.get(a.name), a.name, []) for a in MINIMUM.all_arguments} | {"method": method}
    return problem(values | read_options(given["options"], MINIMUM.all_options, []), circular=True)


def _factors(terrain, method, points):
    """For rows of entry, exit, and a share of the range of bulges."""
    chords, k = Chords(terrain, *np.sort(points[:, :2]).T), np.full(len(points), np.inf)
    rows = np.flatnonzero(chords.valid)
    omega = (chords.least + (chords.most - chords.least) * points[:, 2])[rows]
    k[rows] = engine.factors(terrain.section, chords.circles(rows, omega), method)
    return k


def scanned(p, count=60_000):
    """The least of random circles, and of ever smaller clouds about the best. It knows no support and no layer."""
    rng, least = np.random.default_rng(0), np.inf
    for terrain in terrains(p.model, p.limits):
        total, corners = terrain.along[-1], terrain.corners
        low, high = np.zeros(3), np.array([total, total, 1])
        points = rng.uniform(low, high, (count, 3))
        points[::2, :2] = rng.uniform(corners[0] - terrain.section.height, corners[-1], (len(points[::2]), 2))
        points[::3, 1] = rng.choice(corners, len(points[::3]))
        # Half are short, down to the least depth, and a fifth are as full as can be.
        short = rng.random(count) < 0.5
        lengths = np.geomspace(terrain.bounds.min_depth, 3 * terrain.section.height, 500)
        points[short, 0] = points[short, 1] - rng.choice(lengths, short.sum())
        points[::5, 2] = 1
        points = np.clip(points, low, high)
        k = _factors(terrain, Method(p.method.name, 12), points)
        # Each size of circle sends its own best, or the large ones would crowd out the small.
        if not len(order := np.argsort(k)[: np.isfinite(k).sum()]):
            continue
        sizes = np.round(2 * np.log2(np.abs(points[order, 1] - points[order, 0])))
        best = points[np.union1d(order[:300:15], order[np.unique(sizes, return_index=True)[1]])]
        for size in np.geomspace(0.1, 3e-4, 12):
            scale = np.abs(best[:, :1] - best[:, 1:2]) * (1, 1, 0) + (0, 0, 2)
            steps = rng.normal(size=(count // 1000, *best.shape)) * (rng.random((count // 1000, *best.shape)) < 0.7)
            cloud = np.clip(np.concatenate([best[None], best + size * scale * steps]), low, high)
            k = _factors(terrain, p.method, cloud.reshape(-1, 3)).reshape(len(cloud), -1)
            best = cloud[k.argmin(axis=0), np.arange(len(best))]
        least = min(least, k.min())
    return least


def missed(given, method="bishop", count=60_000):
    """The share by which the search lies above the scan."""
    p = stated(given, method)
    with np.errstate(all="ignore"):
        return critical(p.model, p.method, p.limits).value / scanned(p, count) - 1


def main(count=100, first=SUPPORTED):
    found = sorted((missed(section(seed)), seed) for seed in range(first, first + count))
    for size, seed in found[:-9:-1]:
        print(f"{size:+.2%}  seed {seed} ({KINDS[seed % len(KINDS)]})")
    return int(found[-1][0] > ALLOWED)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
