"""The inverse functions and GEO_PF on seeded sections: python -m tests.sweeps.risk inverse|probability [FIRST LAST]

`inverse` passes each value back to the function that gives the factor. `probability` compares the factors of samples
with a full search for each.
"""

import sys

import numpy as np

from tests.helpers import METHODS, steps
from tests.sweeps.sections import section
from xlgeo import udfs as u
from xlgeo.functions.catalog.slope_problem import problem
from xlgeo.functions.catalog.slope_risk import PF
from xlgeo.functions.reading.options import read_options
from xlgeo.solver.outcome import Refusal
from xlgeo.solver.slope.risk.mechanisms import Mechanisms
from xlgeo.solver.slope.risk.sampling import Variable, latin_hypercube, one_sample
from xlgeo.solver.slope.search.critical import critical


def _searched(seed):
    """A section with a method and a shape. The methods change slower than the kinds of section, and meet them all."""
    given = section(seed) | {"method": METHODS[(seed + seed // 7) % 7]}
    if seed % 5 == 4 and given["method"] not in ("fellenius", "bishop"):
        given["options"]["shape"] = "polyline"
    return given


def read_problem(given):
    values = {one.name: one.read(given.get(one.name), one.name, []) for one in PF.all_arguments}
    return problem(values | read_options(given["options"], PF.all_options, []), circular=True)


def _factor(given, surface):
    if surface is None:
        return u.GEO_KST_MIN(**given)
    return u.GEO_KST_POLYLINE(**given, surface=surface)


def round_trips(seed):
    """For each inverse: its name, its steps, and the share by which the factor comes back off, or None if refused."""
    given = _searched(seed)
    found = u.GEO_CRITICAL_SURFACE(**given)
    row, target = 1 + seed // 2 % (len(given["soils"]) - 1), (1, 1.3)[seed % 2]
    for surface in (found, None):
        where = "given" if surface else "searched"
        table = steps("GEO_KH_CRITICAL", **given, surface=surface)
        shaken = given | {"options": given["options"] | {"kh": table.get("result")}}
        yield f"kh {where}", table, None if "error" in table else _factor(shaken, surface) - 1
        for unknown in ("c", "phi"):
            asked = given | {"options": given["options"] | {"k_required": target}}
            table = steps("GEO_BACK_ANALYSIS", **asked, soil=given["soils"][row][0], unknown=unknown, surface=surface)
            soils = [list(cells) for cells in given["soils"]]
            soils[row][soils[0].index(unknown)] = table.get("result")
            off = None if "error" in table else _factor(given | {"soils": soils}, surface) / target - 1
            yield f"{unknown} {where}", table, off


def excesses(seed, count=6, samples=2000):
    """The shares by which samples' factors lie above a full search's: half that only just stand, half as they come."""
    given = _searched(seed)
    p, shape = read_problem(given), given["options"].get("shape", "circle")
    variables = [
        Variable(index, name, mean, share * mean)
        for index, soil in enumerate(p.model.soils)
        for name, share in (("c", 0.3), ("phi", 0.12), ("gamma", 0.04))
        if (mean := soil.value(name))
    ]
    scores, off = latin_hypercube(variables, samples, seed), []
    with np.errstate(all="ignore"):
        found = Mechanisms(p.model, p.method, p.limits, shape, variables, scores)
    k = found.factors.k
    for row in [*np.argsort(np.abs(k - 1))[: count // 2], *range(samples - count // 2, samples)]:
        try:
            full = critical(one_sample(p.model, variables, scores[row]), p.method, p.limits, shape).value
        except Refusal:
            continue
        off.append(k[row] / full - 1)
    return found, np.array(off)


def _inverse(seed):
    worst = 0
    for name, table, off in round_trips(seed):
        told = table["error"] if off is None else f"{table['result']:.4g}, off by {off:.3%}"
        print(seed, _searched(seed)["method"], name, table.get("searches", "-"), told, sep=" | ", flush=True)
        worst = max(worst, abs(off or 0))
    return worst <= 0.002


def _probability(seed):
    found, off = excesses(seed)
    counts = f"{found.searches} searches, {len(found.kept)} surfaces, {found.factors.stood_in.sum()} unsolved"
    spread = f"pf {(found.factors.k < 1).mean():.3f}, off {off.min():.2%} to {off.max():.2%}, mean {off.mean():.2%}"
    print(seed, _searched(seed)["method"], counts, spread, sep=" | ", flush=True)
    return off.max() <= 0.02


if __name__ == "__main__":
    sweep = {"inverse": _inverse, "probability": _probability}[sys.argv[1]]
    failed = [seed for seed in range(*map(int, sys.argv[2:] or (0, 49))) if not sweep(seed)]
    sys.exit(f"Failed: {failed}" if failed else 0)
