"""Two soils as the source has them: SP 22 for each soil alone, blended by what the spiral finds.

kl = (Pusl − Pus2)/(Pus1 − Pus2), Pu = Pu2 + kl·(Pu1 − Pu2)
"""

from dataclasses import dataclass, replace

from xlgeo.solver.bearing.pad import Pad
from xlgeo.solver.bearing.spiral import Footing, Layer
from xlgeo.solver.bearing.spiral_search import least_load
from xlgeo.solver.outcome import Note, Refusal, Result
from xlgeo.solver.roots import bisect

# Two searches that end on the same line agree to well within this.
_SAME = 2e-5
_EQUAL_SOILS = 1e-3


@dataclass(frozen=True, kw_only=True)
class TwoLayers(Result):
    """A soil's own capacity is None when it has no part in the answer and SP 22 does not cover it.

    The terms after `depth` are those of the corrected method.
    """

    pus1: float
    pus2: float
    pusl: float
    kl: float
    pu1: float | None
    pu2: float | None
    ratio: float | None
    depth: float
    along: str | None = None
    pu_source: float | None = None
    pu_faded: float | None = None
    p1: float | None = None
    p2: float | None = None
    pl: float | None = None
    fade: float | None = None
    p_rigid: float | None = None
    pu_square: float | None = None
    pu_plastic: float | None = None
    governs: str | None = None


@dataclass(frozen=True, kw_only=True)
class InfluenceDepth(Result):
    pus1: float
    pus2: float
    depth1: float
    along: str | None = None
    depth_source: float | None = None
    governs: str | None = None


def spiral_blend(pad: Pad, strip: Footing, upper: Layer, lower: Layer) -> TwoLayers:
    """The ultimate vertical force on the pad, with kl from the spirals under `strip`."""
    warnings: list[Note] = []
    h1 = upper.h
    first = least_load(strip, [upper])
    line = least_load(strip, [upper, lower])
    pus1 = first.load
    pus2 = least_load(strip, [lower]).load
    pusl = line.load
    only_upper = first.depth <= h1 and pusl >= pus1 * (1 - _SAME)

    def alone(soil: Layer, name: str, needed: bool) -> float | None:
        try:
            capacity = pad.capacity(soil, name)
        except Refusal:
            if needed:
                raise
            return None
        if needed:
            warnings.extend(capacity.warnings)
        return capacity.value

    pu1, pu2 = alone(upper, "phi1", h1 > 0), alone(lower, "phi2", not only_upper)
    ratio = None
    if pu1 is None or pu2 is None or only_upper or h1 == 0:
        kl, value = (1.0, pu1 or 0.0) if only_upper else (0.0, pu2 or 0.0)
        pusl = pus1 if only_upper else pusl
    else:
        equal = abs(pus1 - pus2) <= _EQUAL_SOILS * max(pus1, pus2)
        kl = 1.0 if equal else (pusl - pus2) / (pus1 - pus2)
        value = pu2 + kl * (pu1 - pu2)
        ratios = [pu / pus if pus else 0.0 for pu, pus in ((pu1, pus1), (pu2, pus2))]
        if equal or not 0 <= kl <= 1:
            ratio = min(ratios) if equal else ratios[kl < 0]
            value = pusl * ratio
            if replace(upper, h=lower.h) == lower:
                value = pu1
            else:
                warnings.append(Note("spirals_equal") if equal else Note("kl_outside", kl=kl))
        # kl tells the soils apart by their spirals, which fails where these differ less than their ratios to SP 22 do.
        if not equal and max(pus1, pus2) * min(ratios) < min(pus1, pus2) * max(ratios):
            warnings.append(Note("spirals_close", least=pusl * min(ratios)))
        if pus2 < pus1 and not equal:
            warnings.append(Note("punching"))
    return TwoLayers(
        value=value,
        pus1=pus1,
        pus2=pus2,
        pusl=pusl,
        kl=kl,
        pu1=pu1,
        pu2=pu2,
        ratio=ratio,
        depth=line.depth,
        warnings=(*warnings, *line.warnings),
    )


def spiral_depth(footing: Footing, upper: Layer, lower: Layer) -> InfluenceDepth:
    """The least thickness of the upper soil at which its own slip line fits in it and no deeper line is weaker."""
    if footing.delta > upper.phi and upper.c == 0:
        raise Refusal("slides_on_base", found=footing.delta, limit=upper.phi)
    first = least_load(footing, [upper])

    def matters(h1: float) -> bool:
        return least_load(footing, [replace(upper, h=h1), lower]).load < first.load * (1 - _SAME)

    depth = first.depth
    if replace(upper, h=lower.h) == lower:
        depth = 0.0
    elif weaker := [h1 for h1 in (depth * 1.5**power for power in range(3)) if matters(h1)]:
        depth = weaker[-1]
        while matters(1.5 * depth):
            depth *= 1.5
            if depth > 100 * footing.b:
                raise Refusal("influence_unbounded", limit=100)
        depth = bisect(matters, depth, 1.5 * depth, rounds=13, upper=True)
    pus2 = least_load(footing, [lower]).load
    return InfluenceDepth(value=depth, pus1=first.load, pus2=pus2, depth1=first.depth, warnings=first.warnings)
