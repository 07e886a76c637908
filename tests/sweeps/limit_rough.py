"""Limit analysis on surveyed ground and behind layered walls.

python -m tests.sweeps.limit_rough sections|walls|stress [first seed] [count]
"""

import numpy as np

from tests.helpers import SOIL_HEADER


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
    """Two to four layers of sand, loam and clay behind a wall, under fill that mostly slopes."""
    rng = np.random.default_rng([seed, 23])
    layers = []
    for _ in range(rng.integers(2, 5)):
        gamma, phi, c = _soil(rng)
        delta = round(phi * rng.choice([0, 0.5, 0.67]), 1)
        layers.append([round(rng.uniform(0.5, 3), 1), gamma, phi, c * (phi < 28), float(delta)])
    rho = round(rng.uniform(-10, 20)) * (rng.random() < 0.85)
    options = {"water_depth": round(rng.uniform(0, 4), 1)} if rng.random() < 0.3 else {}
    return {
        "layers": [["h", "gamma", "phi", "c", "delta"], *layers],
        "side": ("passive", "active")[seed % 3 == 0],
        "q": int(rng.choice([0, 10, 30])),
        "rho": rho,
        "options": options,
    }
