"""Bearing capacity on two soils: the lesser of the source's blend by spirals and the same blend by limit analysis."""

import math
from dataclasses import replace

from xlgeo.solver.bearing.blend import Blend
from xlgeo.solver.bearing.pad import Direction, Pad, directions
from xlgeo.solver.bearing.plastic_loads import THICKEST, THINNEST, out_of_reach, pressing_part
from xlgeo.solver.bearing.plastic_share import PlasticShare, cover, lower_matters, plastic_share
from xlgeo.solver.bearing.spiral import Footing, Layer
from xlgeo.solver.bearing.two_layer_source import InfluenceDepth, TwoLayers, spiral_blend, spiral_depth
from xlgeo.solver.outcome import Note, Refusal
from xlgeo.solver.roots import bisect

# The plastic share governs only this far below the source's value, so that a coarse mesh alters no safe one.
ALLOWANCE = 1.02
# What these warn of in the source's method, the plastic share and the fading put right.
_MENDED = ("punching", "spirals_close", "spirals_equal")
# These are about the spirals' value, and so of no concern where it does not govern.
_OF_SPIRALS = ("kl_outside", "spiral_flat")


def _faded(source: TwoLayers, strip: Footing, upper: Layer) -> float:
    """The source's value, without its leap where the two soils' spirals are close."""
    if not (source.pu1 and source.pu2 and source.pus1 and source.pus2):
        return source.value
    blend = Blend(source.pus1, source.pus2, source.pusl, source.pu1, source.pu2, cover(strip, upper))
    return source.value if blend.clarity == 1 or math.isclose(blend.lowered, source.value) else blend.lowered


def _corrected(direction: Direction, upper: Layer, lower: Layer) -> TwoLayers:
    """Pu = min(the source's value, faded; 1.02·the plastic share), in one direction."""
    strip = direction.strip
    source = spiral_blend(direction.pad, strip, upper, lower)
    warnings = [note for note in source.warnings if note.code not in _MENDED]
    source = replace(source, along=direction.along if direction.pad.length else None, pu_source=source.value)
    if source.pu1 is None or upper.h == 0 or source.value == 0 or replace(upper, h=lower.h) == lower:
        return replace(source, pu_plastic=source.value, governs="source", warnings=tuple(warnings))

    spirals = _faded(source, strip, upper)
    if out_of_reach(strip, upper, lower) or not (source.pu2 or lower_matters(strip, upper, lower)):
        share = PlasticShare(source.pu1)
    else:
        # The spiral may have missed the lower soil, so SP 22 has yet to refuse it or warn of it.
        second = direction.pad.capacity(lower, "phi2")
        if not min(source.pu1, second.value) > 0:
            raise Refusal("soil_without_strength")
        share = plastic_share(direction, upper, lower, source.pu1, second.value, spirals / ALLOWANCE)
        share = replace(share, warnings=(*second.warnings, *share.warnings))

    value = min(spirals, ALLOWANCE * share.pu_plastic)
    governs = "plastic" if value < spirals else "source" if spirals == source.value else "faded"
    if governs == "plastic":
        warnings = [note for note in warnings if note.code not in _OF_SPIRALS]
        warnings.append(Note("plastic_governs", source=source.value))
    return replace(
        source,
        value=value,
        pu_faded=None if spirals == source.value else spirals,
        governs=governs,
        **vars(replace(share, warnings=(*warnings, *share.warnings))),
    )


def two_layer_force(
    b: float,
    length: float,
    q: float,
    h1: float,
    gamma1: float,
    phi1: float,
    c1: float,
    gamma2: float,
    phi2: float,
    c2: float,
    delta: float = 0.0,
    e_b: float = 0.0,
    e_l: float = 0.0,
    factors: str = "table",
    method: str = "corrected",
) -> TwoLayers:
    """The ultimate vertical force, in the direction that gives less. The source's method sees only the side b.

    >>> round(two_layer_force(1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24).value)
    617
    """
    pad = Pad(Footing(b, q, delta, e_b), length, e_l, factors)
    upper = Layer(h1, gamma1, phi1, c1)
    lower = Layer(math.inf, gamma2, phi2, c2)
    # This also refuses a load outside the base, before any search.
    tried = directions(pad)
    if method == "source":
        return spiral_blend(pad, pad.footing, upper, lower)
    least = min((_corrected(direction, upper, lower) for direction in tried), key=lambda found: found.value)
    if delta and least.along == "l":
        return replace(least, warnings=(*least.warnings, Note("leans_along_long_side")))
    return least


def _corrected_depth(direction: Direction, upper: Layer, lower: Layer) -> InfluenceDepth:
    """The spirals' depth in one direction, or that of limit analysis if it is greater."""
    strip = direction.strip
    source = spiral_depth(strip, upper, lower)
    source = replace(source, along=direction.along if direction.pad.length else None, depth_source=source.value)

    def matters(h1: float) -> bool:
        return lower_matters(strip, replace(upper, h=h1), lower)

    depth = max(source.value, THINNEST * strip.b)
    if source.value == 0 or not matters(depth):
        return replace(source, governs="source")
    while matters(1.5 * depth):
        depth *= 1.5
        if depth > THICKEST * pressing_part(strip).b:
            raise Refusal("influence_unbounded", limit=THICKEST)
    return replace(source, value=bisect(matters, depth, 1.5 * depth, rounds=4, upper=True), governs="plastic")


def influence_depth(
    b: float,
    q: float,
    gamma1: float,
    phi1: float,
    c1: float,
    gamma2: float,
    phi2: float,
    c2: float,
    delta: float = 0.0,
    e_b: float = 0.0,
    length: float = 0.0,
    e_l: float = 0.0,
    method: str = "corrected",
) -> InfluenceDepth:
    """The least thickness of the upper soil from which on neither the spirals nor limit analysis feel the lower."""
    pad = Pad(Footing(b, q, delta, e_b), length, e_l)
    upper = Layer(math.inf, gamma1, phi1, c1)
    lower = Layer(math.inf, gamma2, phi2, c2)
    tried = directions(pad)
    if method == "source":
        return spiral_depth(pad.footing, upper, lower)
    return max((_corrected_depth(direction, upper, lower) for direction in tried), key=lambda found: found.value)
