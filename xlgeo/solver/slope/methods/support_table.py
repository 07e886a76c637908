"""What each support does on one solved surface, in the user's coordinates."""

import math
from typing import NamedTuple

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Note
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.support_forces import pulls
from xlgeo.solver.slope.methods.surfaces import Surfaces
from xlgeo.solver.slope.supports.capacity import LIMITS, supports_of


class SupportForce(NamedTuple):
    """`force` is what a support can give, per metre of slope, and `mobilised` what it gives at the factor K.

    It is crossed at x, y in the slice numbered `slice`, `s` from its head and `r` from its tip: NaN if it is not.
    """

    n: int
    kind: str
    applied: str
    x: float = math.nan
    y: float = math.nan
    s: float = math.nan
    r: float = math.nan
    force: float = 0.0
    limit: str = "not_crossed"
    mobilised: float = 0.0
    slice: float = math.nan


def support_forces(section: Section, surface: Surfaces, s: Slices, k: float) -> tuple[SupportForce, ...]:
    """A row for each of the model's supports. `surface` and `s` are batches of one."""
    given = section.model.supports
    rows = [SupportForce(n, one.kind, one.applied) for n, one in enumerate(given, 1)]
    rows = [row if one.holds else row._replace(limit="no_strength") for row, one in zip(rows, given, strict=True)]
    if not section.model.holding:
        return tuple(rows)
    supports, found = supports_of(section), pulls(section, surface, s)
    numbers = np.flatnonzero([one.holds for one in given])[found.support]
    from_head, limits = supports.from_head(found.support, found.place), supports.limits(found.support, found.place)
    for at, n in enumerate(numbers.tolist()):
        limit, force, column = LIMITS[limits[:, at].argmin()], float(found.force[at]), int(found.column[at])
        acting = s.active if given[n].applied == "active" else s.passive
        shares = (column, 1 - found.share[at]), (found.beside[at], found.share[at])
        lost = sum(share for index, share in shares if not (acting and (acting.f_v[0, index] or acting.f_h[0, index])))
        force *= float(1 - lost)
        if not found.stretched[at] or (found.force[at] and lost):
            limit = "not_in_tension"
        elif limit == "t_max" and given[n].t_max is None:
            limit = "ito_matsui"
        rows[n] = rows[n]._replace(
            x=float(section.user_x(found.x[at])),
            y=float(found.y[at] + section.y0),
            s=float(from_head[at]),
            r=float(supports.length[found.support[at]] - from_head[at]),
            force=force,
            limit=limit,
            mobilised=force if given[n].applied == "active" else force / k,
            slice=column + 1 if section.sign > 0 else s.b.shape[1] - column,
        )
    return tuple(rows)


def support_doubts(rows: tuple[SupportForce, ...]) -> list[Note]:
    notes = [Note("pile_strength_unchecked", row=row.n, force=row.force) for row in rows if row.limit == "ito_matsui"]
    if rows and not any(row.force for row in rows):
        notes.append(Note("no_support_acts"))
    return notes
