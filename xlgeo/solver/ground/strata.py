"""The soil at a point of a section and the weight above it, at a cost that hardly grows with the number of soils."""

import numpy as np

from xlgeo.solver.outcome import Floats, Ints


class Strata:
    """Levels that are straight over each interval and never rise from one soil to the next.

    `sides` holds them at both ends of each interval, shaped (soils, 2, intervals). Each soil weighs `gammas` below its
    level. A point is given by its interval, its `share` of the way across that, and its y.
    """

    def __init__(self, sides: Floats, gammas: Floats) -> None:
        self._intervals = sides.shape[2]
        self._gammas, left, rise = gammas, sides[:, 0], sides[:, 1] - sides[:, 0]
        # Padded to a power of two with soils that lie infinitely deep.
        self._halvings = (len(sides) - 1).bit_length()
        spare = np.zeros((2**self._halvings - len(sides)) * self._intervals)
        self._levels = np.append(left, spare - np.inf), np.append(rise, spare)
        # Sums over each soil and those above it, as polynomials in the share: of the weight that a metre gains below
        # each level times that level, and times its square.
        gains = np.diff(gammas, prepend=0)[:, None]
        self._first = [np.cumsum(gains * term, axis=0).ravel() for term in (left, rise)]
        self._second = [np.cumsum(gains * term, axis=0).ravel() for term in (left**2, 2 * left * rise, rise**2)]

    def soil(self, interval: Ints, share: Floats, y: Floats) -> Ints:
        """The last soil whose level is above y, by bisection; the first if there is none."""
        found = np.zeros(y.shape, dtype=np.intp)
        for power in reversed(range(self._halvings)):
            left, rise = (levels[self._intervals << power :] for levels in self._levels)
            at = found * self._intervals + interval if power + 1 < self._halvings else interval
            found += (left.take(at) + rise.take(at) * share > y) << power
        return found

    def weight(self, soil: Ints, interval: Ints, share: Floats, y: Floats, *, moment: bool) -> tuple[Floats, Floats]:
        """The weight of a unit column above y in that soil and, if asked for, its moment about y."""
        at, gamma = soil * self._intervals + interval, self._gammas.take(soil)
        first = self._first[0].take(at) + self._first[1].take(at) * share
        if not moment:
            return first - gamma * y, np.zeros(1)
        second = self._second[0].take(at) + share * (self._second[1].take(at) + share * self._second[2].take(at))
        return first - gamma * y, (second + y * (gamma * y - 2 * first)) / 2
