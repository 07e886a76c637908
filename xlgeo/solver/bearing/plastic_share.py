"""The plastic share: two soils' capacities by SP 22, blended by the collapse loads that limit analysis finds.

One rigid spiral can neither squeeze a thin weak layer out nor punch through a crust. These mechanisms can.
"""

import math
from dataclasses import dataclass, replace

from xlgeo.solver.bearing.blend import Blend
from xlgeo.solver.bearing.pad import Direction, narrowed
from xlgeo.solver.bearing.plastic_loads import THINNEST, PlasticLoads, out_of_reach, pressing_part
from xlgeo.solver.bearing.spiral import Footing, Layer
from xlgeo.solver.bearing.spiral_search import least_load
from xlgeo.solver.outcome import Note

# How much more than P1 and P2 the layered bound Pl may fall after the first refinement.
_COARSE_ERROR = 0.08
# Two refinements do, unless the second still takes this much from the share.
_UNSETTLED = 0.025
# Where Pl is within this of P1, the lower soil has no effect that the meshes can show.
_NO_EFFECT = 0.005
# Fading a film out is warned of once it has raised Pl by this factor.
_NOTABLE_FILM = 1.03
# A square squeezes a layer no less than a strip of this part of its width, which has as much edge for its area.
_SQUARE_AS_STRIP = 0.5


@dataclass(frozen=True)
class PlasticShare:
    """The share, and its terms where limit analysis was needed. `fade` is the faded blend over the plain one."""

    pu_plastic: float
    p1: float | None = None
    p2: float | None = None
    pl: float | None = None
    fade: float | None = None
    p_rigid: float | None = None
    pu_square: float | None = None
    warnings: tuple[Note, ...] = ()


def cover(strip: Footing, upper: Layer) -> float:
    """h1 over the depth of the slip line in the upper soil alone."""
    return upper.h / max(least_load(strip, [upper]).depth, 1e-9 * strip.b)


def lower_matters(strip: Footing, upper: Layer, lower: Layer) -> bool:
    """Whether the lower soil takes anything from the upper soil's collapse load."""
    if out_of_reach(strip, upper, lower):
        return False
    loads = PlasticLoads(strip, upper, lower)
    return all(pl < p1 * (1 - _NO_EFFECT) for p1, pl in map(loads.without_lower, (1, 2)))


def _strip_share(strip: Footing, upper: Layer, lower: Layer, pu1: float, pu2: float, rival: float) -> PlasticShare:
    """min(the blend, Pu1·Pr/P1), where Pr is the collapse load of the upper layer on a rigid base.

    The blend lends a squeezed layer part of the lower soil's ratio Pu2/P2, although that soil does not yield. The
    second term takes this back. The meshes are refined only until it is clear that the share stays above `rival`.
    """
    if out_of_reach(strip, upper, lower):
        return PlasticShare(pu1)
    loads = PlasticLoads(strip, upper, lower)
    covered = cover(strip, upper)
    thinnest = THINNEST * pressing_part(strip).b
    film = min(upper.h / thinnest, 1.0)
    before = math.inf
    for level in (1, 2, 3):
        p1, p2, meshed = loads.all_three(level)
        # A film too thin to mesh goes to P2 as a squeezed layer does, with 1/Pl linear in h1.
        pl = meshed if film == 1 else 1 / (film / meshed + (1 - film) / p2)
        blend = Blend(p1, p2, pl, pu1, pu2, covered)
        # Pr governs below this load. It is at least P1 and Pl, so it is seldom needed.
        governing = p1 * blend.faded / pu1
        floor = max(p1, pl)
        p_rigid = None
        if governing > floor * (1 + _NO_EFFECT):
            p_rigid = max(loads.on_rigid_base(level, film * governing) / film, floor)
        squeezed = pu1 * (p_rigid or math.inf) / p1
        share = min(blend.faded, squeezed)
        # P1 and Pl share their mesh, so their errors cancel more and more as they come together.
        error = min(_COARSE_ERROR, abs(math.log(pl / p1))) if covered > 0.5 else _COARSE_ERROR
        at_least = min(replace(blend, pl=pl * (1 - error)).faded, squeezed * (1 - error))
        if at_least >= rival or share > before * (1 - _UNSETTLED):
            break
        before = share
    warnings: tuple[Note, ...] = ()
    if pl > _NOTABLE_FILM * meshed:
        least = min(replace(blend, pl=meshed).faded, squeezed * film)
        warnings = (Note("weak_film", thickness=thinnest, least=least),)
    fade = blend.faded / blend.plain if blend.clarity < 1 else None
    return PlasticShare(share, p1, p2, pl, fade, p_rigid, warnings=warnings)


def plastic_share(
    direction: Direction, upper: Layer, lower: Layer, pu1: float, pu2: float, rival: float
) -> PlasticShare:
    """Pu = Pu,strip − (b′/l′)·max(Pu,strip − Pu,square, 0), with b′ the shorter effective side.

    A rectangle is the two halves of a square with a strip between them. The square lets a thin weak layer out on four
    sides, and so gains less from it. It also punches through a crust less easily, but that is not counted on: the
    narrower strip would overstate it. Pu1 and Pu2 are the pad's, in both terms.

    A share that stays above `rival` is only rough.
    """
    strip = _strip_share(direction.strip, upper, lower, pu1, pu2, rival)
    squareness = direction.pad.squareness
    if not squareness or strip.pl is None:
        return strip
    as_square = narrowed(direction.strip, _SQUARE_AS_STRIP)
    lowest = min(rival, strip.pu_plastic)
    square = _strip_share(as_square, upper, lower, pu1, pu2, lowest).pu_plastic
    if square < lowest:
        # The strip now counts, however far above the rival it lies.
        strip = _strip_share(direction.strip, upper, lower, pu1, pu2, math.inf)
    loss = squareness * max(strip.pu_plastic - square, 0.0)
    return replace(strip, pu_plastic=strip.pu_plastic - loss, pu_square=square)
