"""The effective base of an eccentrically loaded footing. A length of 0 is a strip."""

import math
from dataclasses import dataclass

from xlgeo.solver.outcome import Note, Refusal


@dataclass(frozen=True)
class EffectiveBase:
    """b′ = b − 2|e_b| and l′ = l − 2|e_l|; a strip has no l′ and its area is per metre."""

    b_eff: float
    l_eff: float | None
    warnings: tuple[Note, ...]

    @property
    def area(self) -> float:
        return self.b_eff * (self.l_eff or 1.0)

    @property
    def b_is_longer(self) -> bool:
        """b′ > l′, by more than rounding."""
        return self.l_eff is not None and self.b_eff > self.l_eff and not math.isclose(self.b_eff, self.l_eff)


def effective_base(b: float, length: float, e_b: float, e_l: float) -> EffectiveBase:
    warnings = [Note("strip_ignores_e_l")] if e_l and not length else []
    for name, side, offset in (("e_b", b, e_b), ("e_l", length, e_l)):
        if side and 2 * abs(offset) >= side:
            raise Refusal("outside_base", name=name, found=offset, limit=side / 2)
        if side and 3 * abs(offset) > side:
            warnings.append(Note("large_eccentricity", name=name))
    return EffectiveBase(b - 2 * abs(e_b), length - 2 * abs(e_l) if length else None, tuple(warnings))
