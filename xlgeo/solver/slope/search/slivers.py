"""The sliver between a steep face and a crack at its crest. It has the least base that water in the crack can push."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.ground.section import Section

_FALLS = np.tan(np.radians(np.arange(0, 67, 6)))
# In depths of the crack. A wider mass is no narrow minimum, and a search finds it unaided.
_WIDEST = 1.0


@dataclass(frozen=True)
class Sliver:
    """A plane through the `foot` of the crack. Its ends are distances along the ground; an entry is NaN if it has none.

    A line that comes down from `steep_entry` to the foot opens the crack there, whatever the ground behind the crest.
    """

    entry: float
    exit: float
    steep_entry: float
    foot: tuple[float, float]


def slivers(section: Section, along: Floats, crests: list[int]) -> list[Sliver]:
    """For each of the ground's vertices in `crests`, the planes that cut off a narrow mass."""
    (x, y), depth, found = section.ground.T, section.model.crack_depth, []
    for crest in crests if depth else ():
        # Deep enough to open the crack in spite of rounding, but too little to tilt the first slice.
        foot = x[crest], y[crest] - depth - section.tolerance / 100
        ends = [_outcrops(y - foot[1] + fall * (x - foot[0]), along, crest) for fall in _FALLS]
        narrow = [pair for pair in ends if np.interp(pair[1], along, x) - foot[0] < _WIDEST * depth]
        found += [Sliver(entry, exit_, ends[-1][0], foot) for entry, exit_ in narrow]
    return found


def _outcrops(cover: Floats, along: Floats, crest: int) -> tuple[float, float]:
    """The nearest places behind and ahead of a vertex at which the cover over a line runs out, or NaN."""
    at = np.flatnonzero(np.diff(cover > 0))
    places = along[at] + (along[at + 1] - along[at]) * cover[at] / (cover[at] - cover[at + 1])
    return max(places[at < crest], default=np.nan), min(places[at >= crest], default=np.nan)
