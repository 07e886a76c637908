"""A section's supports as arrays, and the force that each can give at any place along it."""

from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.model import Support
from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Floats, Ints
from xlgeo.solver.slope.supports.piles import pressures, socket_limit

LIMITS = ("t_max", "t_head", "bond", "socket")
# The soil's pressure on a pile is summed over this many pieces.
_PILE_PIECES = 1000
# A pile may turn about so many places on either side of the surface. More would lower its force by 0.3% at most.
PIVOTS = 32
# That costs more, so it is worked out at fewer places.
_SOCKET_PIECES = 250


def _limit(value: float | None) -> float:
    return np.inf if value is None else value


def _soil_changes(section: Section, foot: Floats, top: Floats) -> Floats:
    """The fractions of a pile's length, from its foot, at which it passes from one soil into another."""
    low, high, offset, slope = np.concatenate([np.zeros((0, 4)), *section.boundaries]).T
    run, rise = top - foot
    with np.errstate(all="ignore"):
        fraction = (offset + slope * foot[0] - foot[1]) / (rise - slope * run)
        x = foot[0] + fraction * run
    return np.asarray(fraction[(fraction > 0) & (fraction < 1) & (x >= low) & (x <= high)])


def _pile_limits(section: Section, pile: Support, foot: Floats, top: Floats) -> Floats:
    """Rows of: fractions of a pile's length from its foot; t_max, or else Ito and Matsui's force; the socket's limit.

    No piece of the table spans two soils, as a slide often runs on rock, a sliver of which would add much force.
    """
    changes = _soil_changes(section, foot, top)
    crossing = np.union1d(np.linspace(0, 1, _PILE_PIECES + 1), changes)
    x, y = foot[:, None] + np.outer(top - foot, (crossing[:-1] + crossing[1:]) / 2)
    length = top[1] - foot[1]
    push, resistance = (np.append(0, np.cumsum(p * np.diff(crossing))) * length for p in pressures(section, pile, x, y))
    own = push[-1] - push if pile.t_max is None else np.full_like(push, pile.t_max)

    at = np.union1d(np.linspace(0, 1, _SOCKET_PIECES + 1), changes)
    pieces = np.linspace(0, 1, PIVOTS + 1)
    above = np.diff(np.interp(at[:, None] + np.outer(1 - at, pieces), crossing, push))
    below = -np.diff(np.interp(np.outer(at, 1 - pieces), crossing, resistance))
    socket = np.interp(crossing, at, socket_limit(pile, above, below, length * (1 - at), length * at))
    return np.array([crossing, own / pile.spacing, socket / pile.spacing])


class Supports:
    """In local coordinates, each runs from `origin` along `unit` for `length`: toward +x, or upward if it is vertical.

    A place on a support is its distance from the origin. A surface that passes within `near` of an end misses it.
    """

    def __init__(self, section: Section, supports: tuple[Support, ...]) -> None:
        self.section, self.near = section, 1000 * section.tolerance
        ends = np.array([[(one.x1, one.y1), (one.x2, one.y2)] for one in supports])
        head, tip = ((ends - (section.x0, section.y0)) * (section.sign, 1)).swapaxes(0, 1)
        run, rise = (tip - head).T
        self.head_first = np.where(run == 0, rise > 0, run > 0)
        self.origin, self.far_end = np.where(self.head_first[:, None], (head, tip), (tip, head))
        self.length = np.hypot(run, rise)
        self.unit = (self.far_end - self.origin) / self.length[:, None]
        self.pile = np.array([one.kind == "pile" for one in supports])
        self.active = np.array([one.applied == "active" for one in supports])
        self.t_max, self.t_head, self.bond = (
            np.array([_limit(getattr(one, name)) / one.spacing for one in supports]) for name in LIMITS[:3]
        )
        self._piles = {n: self._pile_table(n, one) for n, one in enumerate(supports) if one.kind == "pile"}

    def point(self, support: Ints, place: Floats) -> Floats:
        """Rows of x and of y."""
        return np.asarray(self.origin.T.take(support, axis=1) + place * self.unit.T.take(support, axis=1))

    def foot_and_top(self, index: int) -> tuple[Floats, Floats]:
        ends = self.origin[index], self.far_end[index]
        return ends if self.unit[index, 1] > 0 else (ends[1], ends[0])

    def _pile_table(self, index: int, pile: Support) -> Floats:
        """`_pile_limits`, by rising places along the pile."""
        table = _pile_limits(self.section, pile, *self.foot_and_top(index))
        if self.unit[index, 1] <= 0:
            table = table[:, ::-1]
            table[0] = 1 - table[0]
        table[0] *= self.length[index]
        return table

    def from_head(self, support: Ints, place: Floats) -> Floats:
        return np.where(self.head_first[support], place, self.length[support] - place)

    def limits(self, support: Ints, place: Floats) -> Floats:
        """Rows of t_max, t_head + bond·s, bond·r and what a pile's socket holds, each over the spacing.

        The place lies s from the head and r from the tip.
        """
        s = self.from_head(support, place)
        bond = self.bond[support]
        by_head = self.t_head[support] + bond * s
        by_bond = bond * (self.length[support] - s)
        limits = np.array([self.t_max[support], by_head, by_bond, np.full_like(s, np.inf)])
        for index, (places, own, socket) in self._piles.items():
            rows = np.flatnonzero(support == index)
            limits[0, rows] = np.interp(place[rows], places, own)
            limits[3, rows] = np.interp(place[rows], places, socket)
        return limits


@lru_cache(maxsize=32)
def supports_of(section: Section) -> Supports:
    """Those that have any strength."""
    return Supports(section, section.model.holding)
