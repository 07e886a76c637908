"""A bound as a cone program: the greatest objective with A·v = b, where v begins with points in cones.

With p = (σx + σy)/2 and d = (σx − σy)/2, Mohr–Coulomb's condition is the cone

    √(d² + τ²) ≤ R = c·cos φ + (p − u)·sin φ − μ·w.

The unknowns of a point are R, d and τ, from which p follows. Where sin φ is too small for that, p is one more. Under a
body the objective is its load λ. For a slope it is μ, the strength to spare as a share of w, the strength at rest.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from xlgeo.solver.limit.problem import Problem
from xlgeo.solver.limit.statics import Statics
from xlgeo.solver.outcome import Floats, Ints

if TYPE_CHECKING:
    from scipy.sparse import csr_array

_FRICTIONLESS = 0.02


@dataclass(frozen=True)
class Program:
    """v holds R, d and τ of each cone, then `slacks` that may not be negative, then free unknowns, the objective last.

    Rows have unit length and stresses are in units of the problem's. The stresses are `offset` + `stresses`·v. `live`
    lists the point of each cone, and `rows` the equation of each of the first rows, which was multiplied by `scales`.
    """

    matrix: "csr_array"
    values: Floats
    slacks: int
    live: Ints
    rows: Ints
    scales: Floats
    stresses: "csr_array"
    offset: Floats
    # What the rows that hold only idle points leave out of balance.
    unbalanced: float

    @property
    def cones(self) -> int:
        return len(self.live)


def program(problem: Problem, statics: Statics, factor: float, load: float | None, least_stress: float) -> Program:
    """c and tan φ are divided by `factor`. The objective is λ/`load`, or μ if that is None.

    w takes the effective stress at rest to be at least `least_stress`, as a share of the problem's.
    """
    from scipy import sparse

    spots, live = statics.spots, np.flatnonzero(~statics.idle)
    c, tan = spots.c[live] / problem.stress / factor, spots.tan_phi[live] / factor
    cos = 1 / np.hypot(1, tan)
    sin, at_rest = tan * cos, np.maximum((spots.overburden - spots.u)[live] / problem.stress, least_stress)
    spare = (c + at_rest * tan) * cos * (load is None)

    plain, count = np.flatnonzero(sin < _FRICTIONLESS), len(live)
    limits = statics.limits.matrix(len(spots.u))
    pressed = np.flatnonzero(abs(limits) @ np.repeat(~statics.idle, 3))
    own = 3 * count + len(pressed) + np.arange(len(plain))
    width, radius = 3 * count + len(pressed) + len(plain) + 1, 3 * np.arange(count)
    by_radius = np.where(sin < _FRICTIONLESS, 0, 1 / np.maximum(sin, _FRICTIONLESS))

    def matrix(height: int, *terms: tuple[Ints, Ints | int, Floats | float]) -> "csr_array":
        rows, columns, weights = map(np.concatenate, zip(*(np.broadcast_arrays(*term) for term in terms), strict=True))
        return sparse.csr_array(
            (weights[weights != 0], (rows[weights != 0], columns[weights != 0])), shape=(height, width)
        )

    # The terms of p: their column, weight and points.
    mean: list[tuple[Ints | int, Floats | float, Ints]] = [
        (radius, by_radius, live),
        (width - 1, spare * by_radius, live),
        (own, 1.0, live[plain]),
    ]
    stresses = matrix(
        3 * len(spots.u),
        *((3 * points + part, column, weight) for column, weight, points in mean for part in (0, 1)),
        *(
            (3 * live + part, radius + column, weight)
            for part, column, weight in ((0, 1, 1.0), (1, 1, -1.0), (2, 2, 1.0))
        ),
    )
    mean_offset = spots.u / problem.stress
    mean_offset[live] += np.where(by_radius > 0, -c * cos * by_radius, at_rest)
    offset = np.outer(mean_offset, (1, 1, 0)).ravel()

    equations, each = statics.equations.matrix(len(spots.u)), np.arange(statics.equations.count)
    loaded = matrix(len(each), (each, width - 1, statics.equations.loads * (load or 0.0) / problem.stress))
    slack, each = np.arange(len(pressed)), np.arange(len(plain))
    blocks = [
        equations @ stresses + loaded,
        limits[pressed] @ stresses - matrix(len(slack), (slack, 3 * count + slack, 1.0)),
        matrix(len(each), (each, radius[plain], 1.0), (each, width - 1, spare[plain]), (each, own, -sin[plain])),
    ]
    values = np.concatenate(
        [
            statics.equations.values / problem.stress - equations @ offset,
            (statics.limits.values / problem.stress - limits @ offset)[pressed],
            (c * cos + at_rest * sin)[plain],
        ]
    )
    whole = sparse.csr_array(sparse.vstack(blocks))
    lengths = np.sqrt(whole.power(2).sum(axis=1))
    rows = np.flatnonzero(lengths > 0)
    unbalanced = float(np.abs(values[lengths == 0]).max(initial=0))
    scales = 1 / lengths[rows]
    whole = sparse.csr_array(sparse.diags_array(scales) @ whole[rows])
    return Program(whole, values[rows] * scales, len(pressed), live, rows, scales, stresses, offset, unbalanced)
