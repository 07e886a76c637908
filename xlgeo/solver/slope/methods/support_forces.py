"""The forces of supports on a batch of slices.

A support pulls along itself, toward its part that is outside the sliding mass. A pile pushes horizontally, against the
slide. An active force is one more load on its slice. A passive one is divided by K, so each method takes it apart.
"""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.crossing import crossings
from xlgeo.solver.slope.methods.surfaces import Rows, Surfaces
from xlgeo.solver.slope.supports.capacity import supports_of

if TYPE_CHECKING:
    from xlgeo.solver.slope.methods.slicing import Slices

Names = NDArray[np.object_]


@dataclass(frozen=True)
class Forces(Rows):
    """On each slice, with the signs of `Slices`."""

    f_v: Floats
    f_h: Floats
    moment: Floats

    def times(self, factor: Floats | Bools | float) -> "Forces":
        return Forces(self.f_v * factor, self.f_h * factor, self.moment * factor)

    def along(self, s: "Slices") -> Floats:
        """The part that drives each slice along its base."""
        return np.asarray(self.f_v * s.sin + self.f_h * s.cos)

    def friction(self, s: "Slices") -> Floats:
        """What the part across each base adds to its strength."""
        return np.asarray((self.f_v * s.cos - self.f_h * s.sin) * s.tan_phi)


@dataclass(frozen=True)
class Pulls(Rows):
    """A row for each support that a surface crosses, with the force per metre of slope and its parts toward +x and up.

    The slice `column` takes it, but for the `share` that goes to the slice `beside`.
    """

    row: Ints
    support: Ints
    place: Floats
    x: Floats
    y: Floats
    stretched: Bools
    force: Floats
    forward: Floats
    up: Floats
    column: Ints
    beside: Ints
    share: Floats


def _slices_at(s: "Slices", row: Ints, x: Floats, y: Floats, near: float) -> tuple[Ints, Ints, Floats]:
    """The slice under each point, its nearer neighbour, and the share of a force there that the neighbour takes.

    Along an arc in one soil the two share it, so that it meets the base at the arc's own angle, not at a chord's.
    A point within `near` of a soil boundary, as on a geosynthetic under a fill, takes the side with less friction.
    """
    # Each surface gets its own stretch of one axis, so that one bisection serves all.
    stride, count = 2 * s.x[:, -1].max(), s.b.shape[1]
    lefts, place = (s.x[:, :-1] + stride * np.arange(len(s.x))[:, None]).ravel(), x + stride * row
    at = lefts.searchsorted(place - near) - 1
    if len(close := np.flatnonzero(lefts.take(at + 1, mode="clip") < place + near)):
        after = lefts.searchsorted(place[close] + near) - 1
        at[close] = np.where(s.tan_phi.take(after) < s.tan_phi.take(at[close]), after, at[close])
    column = at - count * row
    if np.isinf(s.radius[0]):
        return column, column, np.zeros(len(row))
    length = s.l.take(at)
    ahead = (x - s.x.take(at + row)) * s.cos.take(at) - (y - s.y.take(at + row)) * s.sin.take(at) - length / 2
    beside = np.minimum(np.maximum(column + 2 * (ahead > 0) - 1, 0), count - 1)
    other = beside + count * row
    alike = (s.soil.take(other) == s.soil.take(at)) & (s.b.take(other) > 0)
    if s.arm is not None:
        alike &= (s.arm.take(at) == 1) & (s.arm.take(other) == 1)
    return column, beside, alike * 2 * np.abs(ahead) / (length + s.l.take(other))


def _crossed(section: Section, surfaces: Surfaces, s: "Slices", force_ratios: Floats | None) -> tuple[Pulls, Bools]:
    """T = min(t_max, t_head + bond·s, bond·r)/spacing, if the slide stretches the support.

    Soil that shears moves at φ to its base, so a support is stretched only where its pull helps to hold the slice.
    One that is crossed more than once counts where it helps most, and has no force elsewhere; the flags say where.
    `force_ratios`, shaped (surfaces, supports), scales the forces where each row has soils of its own.
    """
    supports = supports_of(section)
    found = crossings(supports, surfaces, s.x[:, 0], s.x[:, -1])
    row, support = found.row, found.support
    x, y = supports.point(support, found.place)
    column, beside, share = _slices_at(s, row, x, y, supports.near / 2)
    at, other = (index + s.b.shape[1] * row for index in (column, beside))
    sin, cos = (part.take(at) * (1 - share) + part.take(other) * share for part in (s.sin, s.cos))
    pile = supports.pile[support]
    forward, up = np.where(pile, [[-1.0], [0.0]], supports.unit.T.take(support, axis=1) * found.outward)
    stretch = up * sin - forward * cos - (forward * sin + up * cos) * s.tan_phi.take(at)
    stretched = pile | (stretch > 0)
    force = supports.limits(support, found.place).min(axis=0) * stretched
    if force_ratios is not None:
        force *= force_ratios[row, support]
    pair = row * len(supports.length) + support
    counts = np.bincount(pair)[pair] == 1
    if len(again := np.flatnonzero(~counts)):
        again = again[np.lexsort((-force[again] * stretch[again], pair[again]))]
        counts[again] = np.concatenate([[True], pair[again[1:]] > pair[again[:-1]]])
        force *= counts
    every = Pulls(row, support, found.place, x, y, stretched, force, force * forward, force * up, column, beside, share)
    return every, counts


def pulls(section: Section, surfaces: Surfaces, s: "Slices") -> Pulls:
    """Each support that a surface crosses, once."""
    every, counts = _crossed(section, surfaces, s, None)
    return every.take(counts)


def _on_slices(s: "Slices", some: Pulls) -> Forces | None:
    if not some.force.any():
        return None
    at = np.array([some.column, some.beside]) + s.b.shape[1] * some.row
    share = np.array([1 - some.share, some.share])
    x_mid, y_mid = ((corners[:, :-1] + corners[:, 1:]).take(at) / 2 for corners in (s.x, s.y))
    moment = some.up * (some.x - x_mid) - some.forward * (some.y - y_mid)
    sums = (np.bincount(at.ravel(), (part * share).ravel(), s.b.size) for part in (-some.up, some.forward, moment))
    return Forces(*(np.asarray(total, float).reshape(s.b.shape) for total in sums))


def _loaded(s: "Slices", more: Forces, passive: Forces | None) -> "Slices":
    """The slices with more active forces on them."""
    had = s.active
    return replace(
        s,
        f_v=s.f_v + more.f_v,
        f_h=s.f_h + more.f_h,
        moment=s.moment + more.moment,
        point_v=s.point_v + more.f_v,
        point_h=s.point_h + more.f_h,
        active=Forces(had.f_v + more.f_v, had.f_h + more.f_h, had.moment + more.moment) if had else more,
        passive=passive,
    )


def supported(section: Section, surfaces: Surfaces, s: "Slices", force_ratios: Floats | None = None) -> "Slices":
    """The slices of these surfaces, with the forces of the supports that they cross."""
    if not section.supported:
        return s
    every, active = _crossed(section, surfaces, s, force_ratios)[0], supports_of(section).active
    if not active.any():
        return replace(s, passive=_on_slices(s, every))
    if active.all():
        return _loaded(s, loads, None) if (loads := _on_slices(s, every)) else s
    is_active = active[every.support]
    loads, passive = (_on_slices(s, every.take(rows)) for rows in (is_active, ~is_active))
    return _loaded(s, loads, passive) if loads else replace(s, passive=passive)


def mobilised(s: "Slices", k: float) -> "Slices":
    """The slices with the passive forces, divided by `k`, counted among the active ones."""
    return _loaded(s, s.passive.times(1 / k), None) if s.passive else s


def _harm(s: "Slices", forces: Forces, k: Floats, methods: Names) -> Floats:
    """By how much these forces on each slice drive more than they resist, at each row's K by the method of that name.

    Fellenius' and Bishop's methods take a force's moment where it acts, but its friction at a chord's angle. Where it
    points nearly at the centre, that mismatch can outweigh all that drives a small mass, so they go by their own sums.
    """
    k, along = k[:, None], forces.along(s)
    fellenius, bishop = methods[0] == "fellenius", methods == "bishop"
    if not fellenius and not bishop.any():
        return np.asarray(along * k - forces.friction(s))
    turning = along + forces.moment / (s.radius[:, None] if s.arm is None else s.radius[:, None] * s.arm)
    if fellenius:
        return np.asarray(turning * k - forces.friction(s))
    harm = k * (turning - forces.f_v * s.tan_phi / (k * s.cos + s.sin * s.tan_phi))
    return np.asarray(harm if bishop.all() else np.where(bishop[:, None], harm, along * k - forces.friction(s)))


def _harmful(s: "Slices", forces: Forces | None, k: Floats, methods: Names) -> Bools:
    """The slices on which these forces lower K. On an arc, neighbours share a force, so they are judged together."""
    if not forces:
        return np.zeros((len(k), 1), bool)
    own = _harm(s, forces, k, methods)
    shared = own.copy()
    if np.isfinite(s.radius[0]):
        shared[:, 1:] += own[:, :-1]
        shared[:, :-1] += own[:, 1:]
    return np.asarray((shared > 0) & (own != 0))


def slack(s: "Slices", k: Floats, methods: Names) -> Bools:
    """The surfaces on which a support would drive the slide: at the friction tan φ/K, it is not stretched after all."""
    return np.asarray((_harmful(s, s.active, k, methods) | _harmful(s, s.passive, k, methods)).any(axis=1))


def without_slack(s: "Slices", k: Floats, methods: Names) -> "Slices":
    """The slices without the forces of such supports."""
    passive = s.passive and s.passive.times(~_harmful(s, s.passive, k, methods))
    return (
        _loaded(s, s.active.times(-1.0 * _harmful(s, s.active, k, methods)), passive)
        if s.active
        else replace(s, passive=passive)
    )
