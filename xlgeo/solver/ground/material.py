"""A soil or a rock, and many of them as tables that arrays of points can look up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, Self

import numpy as np

from xlgeo.solver.ground.strength import MohrCoulomb, Rigid, Strength, Stresses
from xlgeo.solver.outcome import Floats, Ints, Line, Refusal, Values


@dataclass(frozen=True)
class Material:
    """`water` says where the pore pressure comes from: the water table, a piezometric line, `ru` alone, or nothing.

    The strength gains with depth below `c_level`, or below the soil's own top if that is None. A soil that `is_new` was
    just placed, so the ground under it has not yet consolidated under its weight.
    """

    name: str
    gamma: float
    strength: Strength
    gamma_sat: float | None = None
    ru: float = 0.0
    water: Line | Literal["table", "ru", "none"] = "table"
    c_level: float | None = None
    is_new: bool = False

    @property
    def straight(self) -> MohrCoulomb:
        """Its law, for a solver that knows only Mohr and Coulomb's."""
        if not (law := self.strength.straight):
            raise Refusal("law_not_straight", soil=self.name)
        return law

    def value(self, name: str) -> float | None:
        """A property of the soil or of its law; None if it has no such property."""
        found: float | None = vars(self).get(name, vars(self.strength).get(name))
        return found

    def changed(self, name: str, value: Any) -> Self:
        """The soil with another value of a property. Its weight under water moves by as much as its weight above."""
        if name == "gamma":
            return replace(self, gamma=value, gamma_sat=self.gamma_sat and self.gamma_sat + (value - self.gamma))
        if name in vars(self):
            return replace(self, **{name: value})
        law: Any = self.strength
        return replace(self, strength=replace(law, **{name: value}))


class _Table:
    """One number for each material or, if some are columns of samples, a row of them for each sample."""

    def __init__(self, values: Iterable[Values]) -> None:
        self._values = np.stack(np.broadcast_arrays(*values), axis=-1, dtype=float)
        samples, materials = len(self._values), self._values.shape[-1]
        self._row_starts = None if self._values.ndim == 1 else materials * np.arange(samples)[:, None]

    def of(self, soil: Ints) -> Floats:
        return np.asarray(self._values.take(soil if self._row_starts is None else soil + self._row_starts))


class Materials:
    """The properties of a section's materials, for points that know theirs by its number.

    A property may be a column of samples, shaped (samples, 1). The points then have a row for each sample.
    """

    def __init__(self, materials: Sequence[Material]) -> None:
        laws = [material.strength for material in materials]
        lines = [law.straight or MohrCoulomb(0.0, 0.0) for law in laws]
        self._c = _Table(line.c for line in lines)
        self._tan_phi = _Table(line.tan_phi for line in lines)
        # The laws that give more than one c and tan φ.
        self.varying = {soil: law for soil, law in enumerate(laws) if not law.straight or np.any(law.gain)}
        self.curved = {soil: law for soil, law in enumerate(laws) if law.is_curved}
        self.rigid = [soil for soil, law in enumerate(laws) if isinstance(law, Rigid)]
        self.ru = _Table(one.ru for one in materials) if any(np.any(one.ru) for one in materials) else None
        self.sampled_weights = {soil: one.gamma for soil, one in enumerate(materials) if np.ndim(one.gamma)}

    def constants(self, soil: Ints) -> tuple[Floats, Floats]:
        """c and tan φ, which are right for all but the `varying` laws."""
        return self._c.of(soil), self._tan_phi.of(soil)


def with_tangents(
    laws: dict[int, Strength], soil: Ints, at: Stresses, c: Floats, tan_phi: Floats
) -> tuple[Floats, Floats]:
    """c and tan φ, replaced by the tangents of these laws wherever the soil is theirs."""
    for number, law in laws.items():
        if (here := soil == number).any():
            own_c, own_tan_phi = law.tangent(at)
            c = np.where(here, own_c, c)
            tan_phi = np.where(here, own_tan_phi, tan_phi)
    return c, tan_phi
