"""GEO_NU against Annex D where it ignores a lean along the long side: python -m tests.sweeps.long_side"""

import math
import sys

import numpy as np
from scipy.optimize import brentq

from tests.helpers import steps
from xlgeo import udfs as u


def annex_d(b, length, q, gamma, phi, c, delta):
    """The vertical force at which a load of this inclination fails."""
    lean = math.tan(math.radians(delta))
    upright = u.GEO_NU_EC7(b, length, q, gamma, phi, c)
    return brentq(lambda f_v: u.GEO_NU_EC7(b, length, q, gamma, phi, c, f_v, lean * f_v) - f_v, 1e-3 * upright, upright)


def main(count=2000):
    rng = np.random.default_rng(0)
    rows = []
    for _ in range(int(count)):
        length = rng.uniform(1, 3)
        b = length * rng.uniform(1, 5)
        d = rng.uniform(0.5, 2.5)
        phi = rng.uniform(15, 40)
        c = rng.choice([0, rng.uniform(0, 30)])
        delta = rng.uniform(0.01, 0.7) * phi
        found = steps("GEO_NU", b, length, d, 18, 18, phi, c, delta)
        if "long side" in found["warning"]:
            inclined = annex_d(b, length, 18 * d, 18, phi, c, delta)
            upright = u.GEO_NU_EC7(b, length, 18 * d, 18, phi, c)
            case = tuple(round(float(x), 2) for x in (b, length, d, phi, c, delta))
            rows.append((inclined / found["result"] - 1, inclined / upright - 1, case))
    print(f"{len(rows)} of {count} footings are warned of")
    for column, title in enumerate(("against GEO_NU", "against its own value for a vertical load")):
        worst = min(rows, key=lambda row: row[column])
        median = np.median([row[column] for row in rows])
        print(f"Annex D {title}: median {median:+.0%}, least {worst[column]:+.0%} at {worst[2]}")


if __name__ == "__main__":
    main(*sys.argv[1:])
