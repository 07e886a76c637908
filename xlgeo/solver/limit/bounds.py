"""A bracket as an answer: the bound that was asked for, or the reason that there is none."""

import math
from dataclasses import dataclass

from xlgeo.solver.limit.adaptive import USELESS_GAP, Bracket
from xlgeo.solver.limit.trial import Trial
from xlgeo.solver.outcome import Note, Refusal, Result


@dataclass(frozen=True, kw_only=True)
class Bounds(Result):
    lower: float
    upper: float
    gap: float
    elements: int
    mechanism: Trial


def bounds(found: Bracket, bound: str, gap: float, *, active: bool = False) -> Bounds:
    """An `active` thrust is the negative of the load, so its safe bound is the upper."""
    if found.ground_ceiling <= 1:
        raise Refusal("fails_under_own_weight")
    if math.isfinite(found.ground_ceiling):
        raise Refusal("ground_has_no_margin", limit=found.ground_ceiling)
    if not math.isfinite(found.lower):
        raise Refusal("no_stress_field")
    if found.above is None or not math.isfinite(found.upper):
        raise Refusal("no_mechanism")
    lower, upper = (max(-found.upper, 0.0), max(-found.lower, 0.0)) if active else (found.lower, found.upper)
    if lower < 0 or not 0 <= found.gap <= USELESS_GAP:
        raise Refusal("bounds_far_apart", lower=lower, upper=upper)
    return Bounds(
        value=upper if bound == "upper" or (bound == "safe" and active) else lower,
        lower=lower,
        upper=upper,
        gap=found.gap,
        elements=found.elements,
        mechanism=found.above,
        warnings=(Note("gap_not_reached", found=round(found.gap, 3), limit=gap),) * bool(found.gap > gap),
    )
