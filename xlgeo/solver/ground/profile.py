"""Level layers and a water table. Depths run from the ground down."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from xlgeo.solver.outcome import Note, Refusal

# Depths this close are one: a base on a boundary stands on the lower layer, however the thicknesses round.
SAME_DEPTH = 1e-9


@dataclass(frozen=True)
class Stratum:
    """A layer of a profile. The last may have no thickness, and then has no bottom."""

    h: float | None
    gamma: float
    modulus: float | None = None
    name: str | None = None
    gamma_sat: float | None = None
    modulus_reload: float | None = None
    phi: float | None = None
    c: float | None = None


class Profile:
    """The last layer is taken to go on; `bottom` is where the profile says that it ends."""

    def __init__(self, strata: Sequence[Stratum], water_depth: float | None, gamma_w: float) -> None:
        self.strata, self.gamma_w = strata, gamma_w
        self.water = math.inf if water_depth is None else max(water_depth, 0.0)
        *self.tops, self.bottom = accumulate((math.inf if s.h is None else s.h for s in strata), initial=0.0)
        self.bottoms = [*self.tops[1:], math.inf]
        # The depths at which the effective unit weight changes, with that weight and the stress there.
        self.breaks = sorted({*self.tops, self.water} - {math.inf})
        self._weights = [self._weight(depth) for depth in self.breaks]
        spans = zip(self._weights, self.breaks, self.breaks[1:], strict=False)
        self._stresses = list(accumulate((weight * (low - top) for weight, top, low in spans), initial=0.0))

    def _weight(self, depth: float) -> float:
        stratum = self.strata[bisect_right(self.tops, depth) - 1]
        if depth < self.water:
            return stratum.gamma
        if (total := stratum.gamma_sat or stratum.gamma) <= self.gamma_w:
            raise Refusal("no_buoyant_weight", found=total, gamma_w=self.gamma_w)
        return min(total - self.gamma_w, stratum.gamma)

    def index(self, depth: float) -> int:
        """Of the layer just under this depth."""
        return bisect_right(self.tops, depth + SAME_DEPTH) - 1

    def below(self, depth: float) -> list[int]:
        """The layers that have some thickness under this depth."""
        first = self.index(depth)
        return [first, *(i for i in range(first + 1, len(self.strata)) if self.strata[i].h != 0)]

    def value(self, index: int, name: str) -> float:
        """A property that a calculation cannot do without. Layers out of its reach may leave it blank."""
        found: float | None = getattr(self.strata[index], name)
        if found is None:
            raise Refusal("no_modulus" if name == "modulus" else "layer_lacks_strength", layer=index + 1, name=name)
        return found

    def stress(self, depth: float) -> float:
        """σzg, the effective stress from the soil's own weight."""
        at = bisect_right(self.breaks, depth) - 1
        return self._stresses[at] + self._weights[at] * (depth - self.breaks[at])

    def mean_weight(self, top: float, bottom: float) -> float:
        """The mean effective unit weight between two depths."""
        if bottom - top < SAME_DEPTH:
            return self._weight(top)
        return (self.stress(bottom) - self.stress(top)) / (bottom - top)

    def mean(self, name: str, top: float, bottom: float) -> float:
        """A property weighted by thickness."""
        parts = ((i, min(self.bottoms[i], bottom) - max(self.tops[i], top)) for i in self.below(top))
        return sum(self.value(i, name) * h for i, h in parts if h > 0) / (bottom - top)

    def warnings(self, depth: float) -> tuple[Note, ...]:
        """What had to be assumed down to this depth."""
        layers = zip(self.strata, self.tops, self.bottoms, strict=True)
        assumed = any(not s.gamma_sat and max(top, self.water) < min(low, depth) for s, top, low in layers)
        return (Note("gamma_sat_assumed"),) * assumed
