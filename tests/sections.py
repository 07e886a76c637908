"""Random layered sections."""

import numpy as np

from tests.helpers import SOIL_HEADER


def random_section(seed):
    """A benched slope that rises toward +x, as a slice function's arguments and as the oracle's."""
    rng = np.random.default_rng(seed)
    ground = [[0.0, 0.0], [30.0, 0.0]]
    for _ in range(rng.integers(1, 4)):
        x, y = ground[-1]
        rise = rng.uniform(3, 7)
        x += rise * rng.uniform(0.8, 3)
        ground += [[x, y + rise], [x + rng.uniform(2, 8), y + rise]]
    width, height = ground[-1][0] + 40, ground[-1][1]
    ground[-1][0] = width

    def soil(weak, top):
        strength = (rng.uniform(0, 12), rng.uniform(8, 25)) if weak else (rng.uniform(18, 38), rng.uniform(4, 40))
        return (rng.uniform(16, 22), *strength, top)

    soils = [soil(False, None)]
    for level in np.sort(rng.uniform(-6, height, rng.integers(1, 4)))[::-1]:
        top = np.column_stack([np.linspace(0, width, 4), level + rng.uniform(-2.5, 2.5, 4)])
        soils.append(soil(seam := rng.random() < 0.5, top.tolist()))
        if seam:
            soils.append(soil(False, (top - (0, rng.uniform(0.3, 1))).tolist()))
    water = [[30, -0.3], [width, 0.2 * height]] if rng.random() < 0.5 else None
    loads = [(start := rng.uniform(32, ground[-2][0] + 3), start + 4, 80)] * int(rng.random() < 0.5)
    kh = rng.choice([0, 0.1])
    model = {
        "ground": ground,
        "soils": [SOIL_HEADER, *([f"soil {n}", *row[:3]] for n, row in enumerate(soils))],
        "boundaries": [[f"soil {n}", *point] for n, row in enumerate(soils) for point in row[3] or ()],
        "water": water,
        "loads": [[x1, x2, q, q] for x1, x2, q in loads] or None,
        "options": {"kh": kh},
    }
    return model, {"ground": ground, "soils": soils, "water": water, "loads": loads, "kh": kh}
