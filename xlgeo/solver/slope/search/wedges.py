"""Wedges: lines that go down to a floor, run along it and come up again. A few numbers describe each."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.knots import Knots
from xlgeo.solver.slope.search.shapes import STEEP_HEAD, STEEPEST_RISE

# The number of a floor that is tied to no knot.
FREE = -1
# The fractions that make up a wedge's form.
FORM = ("depth", "tilt", "head", "toe", "middle", "rounding")
# The deepest that a free floor lies under the chord, over the wedge's length. Taylor's deep circles have about this.
_DEEPEST = 0.35
# The steepest that a free floor falls, over the chord's angle. A plane is 1.
_MOST_TILT = 1.2
# How far the head turns from the chord toward upright, at three values of its fraction. Few heads are very steep.
_HEAD_FRACTIONS, _HEAD_TURNS = (0, 0.75, 1), (0.1, 0.75, 1)
# Where the head and the toe look for the floor, as fractions of the width. The ends leave each of them some width.
_PROBES = np.linspace(0.03, 0.97, 9)[:, None]
# The middle vertex keeps this fraction of the floor's width from the bends.
_OFF_THE_BENDS = 0.1
# A third of the wedges keep sharp bends, as along a seam. The rest are rounded by up to this fraction of a full cut.
_SHARP, _MOST_ROUNDING = 1 / 3, 0.7


@dataclass(frozen=True)
class Wedges(Rows):
    """`ends` are distances along the ground, and `form` has a column from 0 to 1 for each name of `FORM`.

    `knot` chooses the floor. It counts the floors of `Knots`, and then its points, through which a floor may pass.
    """

    ends: Floats
    knot: Ints
    form: Floats

    @property
    def has_scarp(self) -> Bools:
        """A very steep head is a valley of its own: a support goes slack across it, and a rigorous root changes."""
        return np.asarray(self.form[:, FORM.index("head")] > _HEAD_FRACTIONS[1])


def _first_crossing(gap: Floats) -> Floats:
    """For gaps at the probes, the fraction of the width at which each column first reaches 0; else the middle."""
    reached = gap >= 0
    after = np.where(reached.any(axis=0), reached.argmax(axis=0), len(gap) // 2)
    each = np.arange(gap.shape[1])
    here = gap[after, each]
    before = gap[np.maximum(after - 1, 0), each]
    back = np.where((after > 0) & (here >= 0), here / (here - before), 0)
    return np.asarray(_PROBES[after, 0] - back * (_PROBES[1] - _PROBES[0]))


def _rounded(x: Floats, y: Floats, rounding: Floats) -> tuple[Floats, Floats]:
    """From rows of the entry, a bend, the middle, a bend and the exit: lines of six segments, with the bends cut."""
    half_x = (x[[0, 4]] + x[[1, 3]]) / 2
    half_y = (y[[0, 4]] + y[[1, 3]]) / 2
    full_cut = half_y + (y[2] - half_y) * (x[[1, 3]] - half_x) / (x[2] - half_x)
    y[[1, 3]] += np.interp(rounding, (_SHARP, 1), (0, _MOST_ROUNDING)) * (full_cut - y[[1, 3]])
    return (
        np.column_stack([x[0], half_x[0], *x[1:4], half_x[1], x[4]]),
        np.column_stack([y[0], half_y[0], *y[1:4], half_y[1], y[4]]),
    )


def vertices(terrain: Terrain, knots: Knots, wedges: Wedges) -> tuple[Floats, Floats]:
    """The x and y of each wedge."""
    depth, tilt, head, toe, middle, rounding = wedges.form.T
    x_ends, y_ends = terrain.point(wedges.ends.T)
    width = x_ends[1] - x_ends[0]
    chord = np.arctan2(y_ends[0] - y_ends[1], width)

    # A floor that follows no soil is a straight line through a pivot.
    on_point = wedges.knot >= knots.floor_count
    on_soil = (wedges.knot != FREE) & ~on_point
    x_pivot = x_ends.mean(axis=0)
    y_pivot = y_ends.mean(axis=0) - _DEEPEST * depth**2 * np.diff(wedges.ends)[:, 0]
    x_pivot[on_point], y_pivot[on_point] = knots.points[wedges.knot[on_point] - knots.floor_count].T
    slope = -np.tan(_MOST_TILT * tilt * chord)

    def floor(x: Floats) -> Floats:
        level = y_pivot + slope * (x - x_pivot)
        level[:, on_soil] = knots.floor(wedges.knot[on_soil], x[:, on_soil])
        return np.asarray(level)

    fall = np.tan(chord + (STEEP_HEAD - chord) * np.interp(head, _HEAD_FRACTIONS, _HEAD_TURNS))
    rise = np.tan(STEEPEST_RISE * toe)
    levels = floor(x_ends[0] + width * _PROBES)
    head_width = _first_crossing(levels - (y_ends[0] - fall * width * _PROBES))
    toe_width = _first_crossing(levels[::-1] - (y_ends[1] - rise * width * _PROBES))
    room = np.minimum(np.ptp(_PROBES) / (head_width + toe_width), 1) * width
    first = x_ends[0] + head_width * room
    last = x_ends[1] - toe_width * room

    # The middle vertex stands on the pivot, or near the place that the form gives it: on a kink, if there is one.
    between = first + (last - first) * middle
    breaks = terrain.section.breaks
    kink = breaks[((breaks[:-1] + breaks[1:]) / 2).searchsorted(between)]
    between = np.where(on_point, x_pivot, np.where(on_soil & (kink > first) & (kink < last), kink, between))
    between = np.clip(between, first + _OFF_THE_BENDS * (last - first), last - _OFF_THE_BENDS * (last - first))
    x = np.array([x_ends[0], first, between, last, x_ends[1]])
    y = np.array([y_ends[0], *floor(x[1:4]), y_ends[1]])
    return _rounded(x, knots.over_ridges(wedges.knot, x.T, y.T).T, rounding)
