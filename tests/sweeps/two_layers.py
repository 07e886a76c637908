"""GEO_TWOLAYER_PU against its referee: python -m tests.sweeps.two_layers [pairs] [curves] [file]

On the computed cases and on seeded pairs of soils, it may not lie over 7% above the plastic share that GEO_PU_LIMIT's
bounds converge to. Along the first few pairs' curves against h1, it must go from Pu2 to Pu1 with no jump over 3%. The
bounds take most of the time, so they are kept in the JSON file if one is named.
"""

import itertools
import json
import math
import sys
import time
from pathlib import Path

import numpy as np

from tests.helpers import data, steps
from xlgeo import InputError
from xlgeo import udfs as u

MOST_EXCESS, MOST_JUMP = 0.07, 0.03
# A first look with the wider gap clears most pairs. Those that come out this far above it get the closer one.
_WIDE, _CLOSE, _SUSPECT = 0.06, 0.02, 0.035
KINDS = (((0, 0), (15, 150)), ((3, 12), (8, 50)), ((12, 26), (5, 50)), ((26, 33), (-3, 5)), ((33, 40), (-3, 5)))


def pairs(count):
    """Arguments that SP 22 covers. Each footing meets every pair of five soils, which thus share their own bounds."""
    found = []
    for seed in itertools.count():
        rng = np.random.default_rng(seed)
        b, q = rng.uniform(0.8, 4), rng.uniform(5, 35) * (seed % 5 != 4)
        length = b * rng.uniform(1, 3) * (seed % 4 == 2)
        load = rng.uniform(2, 8) * (seed % 3 == 1), b * rng.uniform(-0.15, 0.15) * (seed % 6 in (1, 3))
        soils = [(rng.uniform(16, 21), rng.uniform(*phi), max(rng.uniform(*c), 0)) for phi, c in KINDS]
        for pair in itertools.combinations(soils, 2):
            upper, lower = pair[:: rng.choice([-1, 1])]
            h1 = b * math.exp(rng.uniform(math.log(0.06), math.log(2.5)))
            arguments = tuple(round(float(x), 2) for x in (b, length, q, h1, *upper, *lower, *load))
            if not math.isnan(force(arguments, "method=source")):
                found.append(arguments)
            if len(found) == count:
                return found


def blended(p1, p2, pl, pu1, pu2):
    """The thesis's formulas."""
    kl = (pl - p2) / (p1 - p2)
    return pl * pu2 / p2 if kl < 0 else pl * pu1 / p1 if kl > 1 else pu2 + kl * (pu1 - pu2)


class Referee:
    def __init__(self, file=None):
        self.file = file and Path(file)
        self.known = json.loads(self.file.read_text()) if self.file and self.file.exists() else {}

    def middle(self, gap, *arguments):
        lower, upper = self.known.get(key := repr(arguments), (0, math.inf))
        if upper > lower * (1 + gap) and f"{key} {gap}" not in self.known:
            found = steps("GEO_PU_LIMIT", *arguments, options=f"gap={gap}")
            lower, upper = found.get("lower", lower), found.get("upper", upper)
            self.known[key] = self.known[f"{key} {gap}"] = lower, upper
            if self.file:
                self.file.write_text(json.dumps(self.known))
        return (lower + upper) / 2 if lower else math.nan

    def loads(self, arguments, gap):
        """P1, P2 and Pl."""
        b, _, q, h1, *soils, delta, e_b = arguments
        grounds = [[1, *soils[:3]]], [[1, *soils[3:]]], [[h1, *soils[:3]], [1, *soils[3:]]]
        return [self.middle(gap, b, q, layers, delta, e_b) for layers in grounds]

    def share(self, arguments, gap=_WIDE):
        """The thesis's formulas on the middles of the bounds; NaN where SP 22 or the referee has no answer."""
        source = steps("GEO_TWOLAYER_PU", *arguments, options="method=source")
        if "pu1" not in source or "pu2" not in source:
            return math.nan
        return blended(*self.loads(arguments, gap), source["pu1"], source["pu2"])

    def verdict(self, arguments, value):
        share = self.share(arguments)
        return self.share(arguments, _CLOSE) if value > share * (1 + _SUSPECT) else share


def force(arguments, options=None):
    try:
        return u.GEO_TWOLAYER_PU(*arguments, options=options)
    except InputError:
        return math.nan


def largest_jump(arguments, points=9, halvings=8):
    """What is left of the steepest step along h1 after halving it again and again, or a miss at either end."""
    b, length, q, _, *rest = arguments

    def at(h1):
        return math.log(u.GEO_TWOLAYER_PU(b, length, q, h1, *rest))

    depth = u.GEO_TWOLAYER_DEPTH(b, q, *rest, length=length)
    depths = np.geomspace(0.02 * b, 1.001 * depth, points)
    low, high = max(itertools.pairwise(depths), key=lambda ends: abs(at(ends[1]) - at(ends[0])))
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (low, middle) if abs(at(middle) - at(low)) > abs(at(high) - at(middle)) else (middle, high)
    return max(abs(at(high) - at(low)), abs(at(1e-7 * b) - at(0)), abs(at(depths[-1]) - at(1e4 * b)))


def _excesses(title, cases, share_of):
    rows, times = [], []
    for arguments in cases:
        start = time.perf_counter()
        value = force(arguments)
        times.append(time.perf_counter() - start)
        share = share_of(arguments, value)
        rows.append((value / share - 1, force(arguments, "method=source") / share - 1, arguments))
    judged = [row for row in rows if not math.isnan(row[0])]
    refused = sum(math.isnan(row[0]) and not math.isnan(row[1]) for row in rows)
    lowered = [(1 + own) / (1 + source) - 1 for own, source, _ in judged if source <= 0 and own != source]
    worst = max(judged)
    print(f"{title}: {len(judged)} of {len(rows)} judged, {refused} refused; median {np.median(times):.2f} s")
    print(f"    at most {worst[0]:+.1%} at {worst[2]}; the source at most {max(row[1] for row in judged):+.1%}")
    print(f"    safe values changed: {len(lowered)}, by up to {max(map(abs, lowered), default=0):.1%}")
    return worst[0] > MOST_EXCESS


def main(count=100, curves=10, file=None):
    referee, seeded = Referee(file), pairs(int(count))
    computed = {tuple(case["arguments"]): case["plastic_share"] for case in data("two_layers")["cases"]}
    failed = _excesses("Computed cases", computed, lambda arguments, _: computed[arguments])
    failed |= _excesses("Seeded pairs", seeded, referee.verdict)
    # Every eleventh pair has another footing and other kinds of soil.
    for arguments in seeded[7::11][: int(curves)]:
        if not math.isnan(referee.share(arguments)):
            jump = largest_jump(arguments)
            print(f"Along h1: a jump of at most {jump:.2%} at {arguments}")
            failed |= jump > MOST_JUMP
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
