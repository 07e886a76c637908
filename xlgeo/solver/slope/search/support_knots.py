"""The places by which a surface gets round a support. The factor jumps there, and is apt to be least on the edge."""

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Floats, Ints
from xlgeo.solver.slope.supports.capacity import Supports, supports_of

# A support that ends within this share of its length from the ground is taken to come out there.
_NEARLY_OUT = 0.1
# For an exit at a support, the entries to try: behind a crest, in heights to it; and behind the exit, in least depths.
_BEHIND_CREST, _BEHIND_EXIT = np.array([0.15, 0.5, 1.0]), np.array([4.0, 10.0])
# An arc can graze a support without passing an end, if the support's unit vector runs at least so far ahead and rises
# at most so much.
_LEAST_RUN, _MOST_RISE = 0.3, 0.1


def _meetings(supports: Supports, line: Floats) -> tuple[Floats, Ints, Floats]:
    """Where each support, run on without end, meets a line: the fractional index of a point, the support, the place."""
    run, rise = supports.unit.T
    x, y = (line[:, None] - supports.origin).transpose(2, 0, 1)
    height, place = y * run - x * rise, x * run + y * rise
    piece, support = np.nonzero(np.diff(height > 0, axis=0))
    share = height[piece, support] / (height[piece, support] - height[piece + 1, support])
    return piece + share, support, place[piece, support] * (1 - share) + place[piece + 1, support] * share


class SupportKnots:
    """`outcrops` are the distances along the ground at which supports come out of it.

    `points` has rows of x and y. A surface misses a support if it passes on a point's `side`: −1 under the end that is
    behind or below, and +1 over a buried end in front or over the place where the support is as deep as the crack.
    The factor falls `gently` toward the points of a support that pulls out.
    """

    def __init__(self, section: Section, along: Floats) -> None:
        supports, ground = supports_of(section), section.ground
        index, support, place = _meetings(supports, ground)
        out = np.abs(place / supports.length[support] - 0.5) <= 0.5 + _NEARLY_OUT
        self.outcrops = np.unique(np.interp(index[out], np.arange(len(along)), along))
        ends, bonded = np.concatenate([supports.origin, supports.far_end]), np.isfinite(supports.bond)
        side, gently = np.repeat([-1.0, 1.0], len(bonded)), np.tile(bonded, 2)
        if depth := section.model.crack_depth:
            _, support, place = _meetings(supports, ground - (0, depth))
            on = (place > 0) & (place < supports.length[support])
            ends = np.concatenate([ends, supports.point(support[on], place[on]).T])
            side, gently = np.append(side, np.ones(on.sum())), np.append(gently, np.zeros(on.sum(), bool))
        x, y = ends.T
        buried = y < np.minimum(*(section.ground_level(x + way * supports.near) for way in (-1, 1))) - supports.near
        self.points, self.side, self.gently = ends[buried], side[buried], gently[buried]
        flat = (supports.unit[:, 0] > _LEAST_RUN) & (supports.unit[:, 1] < _MOST_RISE)
        (low, y), high, (run, rise) = supports.origin[flat].T, supports.far_end[flat, 0], supports.unit[flat].T
        self.segments = np.column_stack([low, high, y - low * rise / run, rise / run])

    def end_pairs(self, corners: Floats, corner_levels: Floats, levels: Floats, min_depth: float) -> list[Floats]:
        """Entries and exits of surfaces that leave just above a support, or enter just before one.

        `levels` are those of the outcrops.
        """
        out = self.outcrops
        crest, which = np.nonzero((corners[:, None] < out) & (corner_levels[:, None] > levels) & (corners[:, None] > 0))
        behind = corners[crest, None] - _BEHIND_CREST * (corner_levels[crest] - levels[which])[:, None]
        small = out[:, None] - min_depth * _BEHIND_EXIT
        toe, first = np.nonzero((corners[:-1, None] > out) & (corner_levels[:-1, None] < levels))
        return [
            np.array([behind.ravel(), out[which].repeat(len(_BEHIND_CREST))]),
            np.array([small.ravel(), out.repeat(len(_BEHIND_EXIT))]),
            np.array([out[:-1], out[1:]]),
            np.array([out[first], corners[toe]]),
        ]

    def thinned(self, touching: Floats, bulges: Floats) -> Floats:
        """Of the bulges that touch things, with those of the supports last, the ones that a grid of `bulges` needs.

        Refining finds the way to a point where the factor falls gently, so of those only the deepest is kept.
        """
        others, own = np.split(touching, [touching.shape[1] - len(self.points) - len(self.segments)], axis=1)
        own = np.where((own >= bulges[0]) & (own <= bulges[-1]), own, np.nan)
        gently = np.append(self.gently, np.zeros(len(self.segments), bool))
        return np.column_stack([others, own[:, ~gently], np.fmax.reduce(own[:, gently], axis=1, initial=np.nan)])
