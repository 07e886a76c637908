"""The layer at a point of a section and the weight above it, at a cost that hardly grows with their number."""

import numpy as np

from xlgeo.solver.ground.levels import Places
from xlgeo.solver.outcome import Floats, Ints


class Strata:
    """Levels that are straight over each interval and never rise from one layer to the next.

    `sides` holds them at both ends of each interval, shaped (layers, 2, intervals). Each layer weighs `gammas`
    below its level.
    """

    def __init__(self, sides: Floats, gammas: Floats) -> None:
        self._intervals = sides.shape[2]
        self._gammas, left, rise = gammas, sides[:, 0], sides[:, 1] - sides[:, 0]
        # Padded to a power of two with layers that lie infinitely deep.
        self._halvings = (len(sides) - 1).bit_length()
        spare = np.zeros((2**self._halvings - len(sides)) * self._intervals)
        self._levels = np.append(left, spare - np.inf), np.append(rise, spare)
        # Sums over each layer and those above it, as polynomials in the fraction: of the weight that a metre gains
        # below each level times that level, and times its square.
        gains = np.diff(gammas, prepend=0)[:, None]
        self._first = [np.cumsum(gains * term, axis=0).ravel() for term in (left, rise)]
        self._second = [np.cumsum(gains * term, axis=0).ravel() for term in (left**2, 2 * left * rise, rise**2)]

    def layer(self, interval: Ints, fraction: Floats, y: Floats) -> Ints:
        """The last layer whose level is above y, by bisection; the first if there is none."""
        found = np.zeros(y.shape, dtype=np.intp)
        for power in reversed(range(self._halvings)):
            left, rise = (levels[self._intervals << power :] for levels in self._levels)
            at = found * self._intervals + interval if power + 1 < self._halvings else interval
            found += (left.take(at) + rise.take(at) * fraction > y) << power
        return found

    def weight(self, layer: Ints, places: Places, *, moment: bool) -> tuple[Floats, Floats]:
        """The weight of a unit column above y in that layer and, if asked for, its moment about y."""
        interval, fraction, _, y = places
        at = layer * self._intervals + interval
        gamma = self._gammas.take(layer)
        first = self._first[0].take(at) + self._first[1].take(at) * fraction
        if not moment:
            return first - gamma * y, np.zeros(1)
        second = self._second[0].take(at) + fraction * (self._second[1].take(at) + fraction * self._second[2].take(at))
        return first - gamma * y, (second + y * (gamma * y - 2 * first)) / 2
