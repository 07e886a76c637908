"""Limit analysis on surveyed ground and behind layered walls, and the elastic field on that ground.

python -m tests.sweeps.limit_rough sections|walls|stress [first seed] [count]
"""

import statistics
import sys
import time

import numpy as np

from tests.helpers import SOIL_HEADER, steps
from xlgeo import udfs

MOST_REFUSED = 1 / 50
# Bishop's circle is no bound, but it is seldom more than a few per cent below the true factor. It can be far above:
# it misses a slide of no depth in sand, one at a load's edge, and one along a layer.
MOST_OVER_BISHOP = 1.05
MEDIAN_OVER_BISHOP = (0.94, 1.0)


def _soil(rng):
    """γ, φ and c of a silty sand, a loam or a stiff clay."""
    kind = rng.integers(3)
    phi = rng.uniform(*((28, 36), (18, 28), (8, 18))[kind])
    c = rng.uniform(*((1, 6), (5, 25), (20, 50))[kind])
    return [round(float(number), 1) for number in (rng.uniform(17, 21), phi, c)]


def rough_section(seed):
    """A slope surveyed at 5 to 100 points to the centimetre, on level layers that graze its flats or cross its face."""
    rng = np.random.default_rng([seed, 22])
    height = rng.uniform(4, 15)
    toe = rng.uniform(1.5, 3) * height
    crest = toe + rng.uniform(1.5, 3) * height
    end = crest + rng.uniform(2, 4) * height
    count = round(5 * 20 ** rng.random())
    noise = 0.02 * 15 ** rng.random()
    spaced = (np.arange(count - 4) + rng.uniform(0.1, 0.9, count - 4)) / (count - 4) * end
    x = np.unique(np.round([0, toe, crest, end, *spaced], 2))
    foot = round(rng.uniform(0, 150), 1)
    y = np.interp(x, (toe, crest), (foot, foot + height)) + rng.normal(0, noise, len(x))

    grazing = foot + rng.choice([0, rng.normal(0, noise)])
    others = (foot + height + rng.normal(0, noise), foot + rng.uniform(0.2, 0.8) * height, foot - rng.uniform(1, 4))
    levels = [
        level for level, chance in zip((grazing, *others), (0.85, 0.3, 0.4, 0.3), strict=True) if rng.random() < chance
    ]
    tops = sorted((round(float(level), 2) for level in levels or [grazing]), reverse=True)
    soils = [[f"soil {index}", *_soil(rng), top] for index, top in enumerate((None, *tops))]
    given = {
        "ground": np.column_stack([x, y]).round(2).tolist(),
        "soils": [[*SOIL_HEADER, "top"], *soils],
        "options": {},
    }
    if rng.random() < 0.4:
        low = foot - rng.choice([0, rng.uniform(0, 2)])
        high = low + rng.choice([0, rng.uniform(0.2, 0.6) * height])
        given["water"] = np.round([[0, low], [toe, low], [crest, high], [end, high]], 2).tolist()
    if rng.random() < 0.4:
        start = crest + rng.uniform(0.5, 3)
        pressure = round(rng.uniform(10, 40))
        given["loads"] = [[round(start, 1), round(start + rng.uniform(2, 5), 1), pressure, pressure]]
    if rng.random() < 0.4:
        given["options"]["base"] = round(foot - rng.uniform(5, 12), 1)
    # A load may not end on bare soil with no cohesion, and seepage may lift it.
    if rng.random() < 0.3 and not {"water", "loads"} & given.keys():
        soils[0][2:4] = round(rng.uniform(32, 40), 1), 0
    if rng.random() < 0.15 and "water" not in given:
        given["soils"] = [[*given["soils"][0], "ru"], *([*soil, 0.2] for soil in soils)]
    return given


def layered_wall(seed):
    """Two to four layers of sand, loam and clay behind a wall. The fill mostly slopes, and often has a sand cover."""
    rng = np.random.default_rng([seed, 23])
    layers = []
    for _ in range(rng.integers(2, 5)):
        gamma, phi, c = _soil(rng)
        delta = round(phi * rng.choice([0, 0.5, 0.67]), 1)
        layers.append([round(rng.uniform(0.5, 3), 1), gamma, phi, c * (phi < 28), float(delta)])
    if rng.random() < 0.5:
        layers[0][:4] = round(rng.uniform(0.2, 1.5), 1), 18.0, round(rng.uniform(29, 38), 1), 0
    rho = round(rng.uniform(-10, 20)) * (rng.random() < 0.85)
    options = {"water_depth": round(rng.uniform(0, 4), 1)} if rng.random() < 0.3 else {}
    return {
        "layers": [["h", "gamma", "phi", "c", "delta"], *layers],
        "side": ("passive", "active")[seed % 3 == 0],
        "q": int(rng.choice([0, 10, 30])),
        "rho": rho,
        "options": options,
    }


def _bishop(given):
    options = given["options"] | {"shape": "circle"}
    return udfs.GEO_KST_MIN(**given | {"options": options}, method="bishop")


def _solved(name, make, seeds):
    """The seed, arguments and steps of each call that is not refused. It prints the refusals and the times."""
    found = []
    times = []
    for seed in seeds:
        given = make(seed)
        start = time.process_time()
        result = steps(name, **given)
        times.append(time.process_time() - start)
        if "error" in result:
            print(f"{seed}: {result['error']}", flush=True)
        else:
            found.append((seed, given, result))
            yield found[-1]
    print(f"{len(seeds) - len(found)} of {len(seeds)} refused; ", end="")
    print(f"processor time: median {statistics.median(times):.1f} s, longest {max(times):.1f} s")


def _is_an_outline(given):
    """Whether the mechanism is a closed line whose points lie in the ground, to a centimetre."""
    x, y = np.array(udfs.GEO_KST_MECHANISM(**given)[1:]).T
    in_the_ground = y < np.interp(x, *np.transpose(given["ground"])) + 0.01
    return len(x) > 3 and (x[0], y[0]) == (x[-1], y[-1]) and in_the_ground.all()


def sections(seeds):
    ratios = []
    sound = True
    for seed, given, found in _solved("GEO_KST_LIMIT", rough_section, seeds):
        ratios.append(found["lower"] / _bishop(given))
        holds = 0 < found["lower"] <= found["upper"] and ratios[-1] <= MOST_OVER_BISHOP and _is_an_outline(given)
        sound &= bool(holds)
        print(f"{seed}: {found['lower']:.3f} to {found['upper']:.3f}, gap {found['gap']:.3f}, ", end="")
        print(f"{ratios[-1]:.3f} of Bishop's{'' if holds else ', UNSOUND'}", flush=True)
    median = statistics.median(ratios)
    print(f"lower bound over Bishop's: {min(ratios):.3f} to {max(ratios):.3f}, median {median:.3f}")
    usual = MEDIAN_OVER_BISHOP[0] <= median <= MEDIAN_OVER_BISHOP[1]
    return sound and usual and len(seeds) - len(ratios) <= MOST_REFUSED * len(seeds)


def walls(seeds):
    gaps = [found["gap"] for _, _, found in _solved("GEO_THRUST_LIMIT", layered_wall, seeds)]
    print(f"gaps: {min(gaps):.3f} to {max(gaps):.3f}, {sum(gap > 0.03 for gap in gaps)} over 0.03")
    return min(gaps) >= 0 and len(seeds) - len(gaps) <= MOST_REFUSED * len(seeds)


def stress(seeds):
    """`method=source` returns the factor however far it is above that of slices, so only the field can refuse."""

    def unguarded(seed):
        given = rough_section(seed)
        return given | {"options": given["options"] | {"method": "source"}}

    ratios = [
        found["result"] / _bishop(rough_section(seed)) for seed, _, found in _solved("GEO_KST_STRESS", unguarded, seeds)
    ]
    print(f"over Bishop's: {min(ratios):.3f} to {max(ratios):.3f}, median {statistics.median(ratios):.3f}")
    return len(seeds) - len(ratios) <= MOST_REFUSED * len(seeds)


def main(family="sections", first="1000", count="50"):
    run = {"sections": sections, "walls": walls, "stress": stress}[family]
    return not run(range(int(first), int(first) + int(count)))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
