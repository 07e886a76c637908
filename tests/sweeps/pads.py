"""GEO_TWOLAYER_PU for pads: python -m tests.sweeps.pads [pads] [loaded] [file]

A square is compared with a circle of its area, by limit analysis in axial symmetry. A rectangle is compared with the
two halves of that square and a strip between them, by GEO_PU_LIMIT. Both referees' loads are put on SP 22's scale, as
in two_layers.py. Then pads under inclined and eccentric loads are turned, and nudged across each change of rule.
"""

import itertools
import math
import sys
from collections import defaultdict
from functools import cache

import numpy as np

from tests.sweeps.circular_footing import collapse_pressure
from tests.sweeps.two_layers import KINDS, MOST_EXCESS, MOST_JUMP, Referee, blended, force
from xlgeo import udfs as u

_HAIR = 1e-6
_circle = cache(collapse_pressure)


def pads(count):
    """b, length, q, h1 and the two soils. Each footing meets every pair of five soils, mostly the weaker on top."""
    found = []
    for seed in itertools.count():
        rng = np.random.default_rng(seed)
        b = rng.uniform(1, 4)
        q = rng.uniform(5, 35)
        soils = [(rng.uniform(16, 21), rng.uniform(*phi), max(rng.uniform(*c), 0)) for phi, c in KINDS]
        for pair in itertools.combinations(soils, 2):
            upper, lower = pair[:: rng.choice([1, 1, -1])]
            length = b * rng.choice([1, rng.uniform(1.2, 4)])
            h1 = b * math.exp(rng.uniform(math.log(0.05), math.log(1.2)))
            found.append(tuple(round(float(x), 2) for x in (b, length, q, h1, *upper, *lower)))
            if len(found) == count:
                return found


def square_share(b, q, h1, upper, lower, triangles=900):
    diameter = 2 * b / math.sqrt(math.pi)
    alone = [_circle(diameter, q, diameter / 2, soil, soil, triangles) for soil in (upper, lower)]
    ends = [u.GEO_NU(b, b, 1, gamma, q, phi, c) for gamma, phi, c in (upper, lower)]
    return blended(*alone, _circle(diameter, q, h1, upper, lower, triangles), *ends)


def pad_share(arguments, referee):
    b, length, q, h1, *soils = arguments
    middle = (length - b) * referee.share((b, 0, q, h1, *soils, 0, 0)) if length > b else 0
    return square_share(b, q, h1, tuple(soils[:3]), tuple(soils[3:])) + middle


def changes(arguments, rng):
    """Each rule's name, and by how much the pad breaks it."""
    b, length, *ground = arguments
    e_b = b * rng.uniform(-0.15, 0.15)
    e_l = length * rng.uniform(-0.15, 0.15)
    delta = rng.uniform(2, 8)

    def at(b, length, *load):
        return force((b, length, *ground, *load))

    upright = at(b, length, 0, e_b, e_l)
    yield "turned", abs(at(length, b, 0, e_l, e_b) / upright - 1)
    yield "the least lean", abs(at(length, b, _HAIR, e_l, e_b) / upright - 1)
    yield "gain from leaning along the long side", at(length, b, delta, abs(e_l), e_b) / upright - 1
    yield "gain from eccentricity", upright / at(b, length) - 1
    equal = b - 2 * abs(e_b) + 2 * abs(e_l)
    for lean in (0, delta):
        shorter, longer = (at(b, equal * (1 + nudge), lean, e_b, e_l) for nudge in (-_HAIR, _HAIR))
        yield "across b′ = l′", abs(shorter / longer - 1)
    yield "to a strip", abs(at(1e5, b, 0, 0, e_b) / 1e5 / at(b, 0, 0, e_b) - 1)


def main(count=40, loaded=10, file=None):
    referee = Referee(file)
    excesses = defaultdict(list)
    for arguments in pads(int(count)):
        share = pad_share(arguments, referee)
        row = force(arguments) / share - 1, force(arguments, "method=source") / share - 1, arguments
        excesses["Squares" if arguments[0] == arguments[1] else "Rectangles"].append(row)
    failed = False
    for title, rows in excesses.items():
        judged = sorted(row for row in rows if not math.isnan(row[0]))
        print(f"{title}: {len(judged)} of {len(rows)} judged; the source at most {max(row[1] for row in judged):+.1%}")
        for name, row in (("least", judged[0]), ("median", judged[len(judged) // 2]), ("most", judged[-1])):
            print(f"    {name} {row[0]:+.1%} at {row[2]}", flush=True)
        failed |= judged[-1][0] > MOST_EXCESS
    sizes = defaultdict(list)
    for seed, arguments in enumerate(pads(3 * int(loaded))[::3] if int(loaded) else ()):
        for rule, size in changes(arguments, np.random.default_rng(seed)):
            sizes[rule] += [(size, arguments)] * (not math.isnan(size))
    for rule, found in sizes.items():
        size, arguments = max(found)
        print(f"{rule}: at most {size:+.2%} of {len(found)}, at {arguments}")
        failed |= size > MOST_JUMP
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
