"""How much of a difference between two calls their method explains. Each is a fraction of the result."""

from xlgeo.functions.limits import ROUNDING

CLOSED_FORM = 1e-9
# Inputs 10⁻⁷ apart leave room for a result that grows as their square root.
JUMP = 1e-3
# The last step of the search for a spiral's pole.
SPIRAL = 2e-5
# The characteristics refuse an answer whose meshes differ by more.
CHARACTERISTICS = 1e-3
# The iteration for a factor on a given surface, and for the worst plane behind a wall.
ROOT = 1e-6
# What one more cut does to 50 slices or to a settlement's sublayers.
SUBDIVISION = 2e-3
# A coarse mesh, as in the two-layer blend and the elastic fields.
MESH = 0.015
# By `shape`. With none, a circle stands until a polyline is 5% lower.
SEARCH = {"circle": 0.01, "polyline": 0.015, "any": 0.015, None: 0.06}
# A result below this size is compared with the size instead, by its unit: 1 kN, 1 kPa, 1 mm.
_SMALL = {"m": 1e-3, "": 1e-3}
# An inverse value is as accurate as the factor behind it. This is its change for a change of the factor by 100%.
_PER_FACTOR = {"GEO_KH_CRITICAL": 1.0, "GEO_PF": 4.0, "GEO_BACK_ANALYSIS": 100.0}
# A utilisation is compared with the 1 that it must not exceed.
_UTILISATION = {"GEO_FOOTING_CHECKS": 1.0}
_NETS = ("GEO_CREST_PU", "GEO_EQUAL_SLOPE")
_SLOW = (*_NETS, "GEO_TWOLAYER_DEPTH")


def searches(call):
    return call.site == "section" and not (call.takes("xc") or call.get("surface") or call.takes("gap"))


def _is_meshed(call):
    two_layers = call.takes("phi2") and call.get("method") != "source"
    return two_layers or call.get("model") == "embedded" or (call.site == "section" and call.takes("xi0"))


def is_slow(call):
    """Whether it may take a second."""
    return searches(call) or call.takes("gap") or _is_meshed(call) or call.function.name in _SLOW


def scale(call):
    """The least size against which a difference is measured."""
    return (_PER_FACTOR | _UTILISATION).get(call.function.name) or _SMALL.get(call.function.unit, 1.0)


def _of_method(call):
    name = call.function.name
    if call.takes("gap"):
        return max(call.steps["gap"], call.steps["gap_asked"])
    if searches(call):
        return SEARCH[call.get("shape")]
    if _is_meshed(call):
        return MESH
    if call.site == "section":
        return ROOT if call.function.repeatability == ROUNDING else call.function.repeatability
    if name in ("GEO_SPIRAL_PU", "GEO_NU_TWOSIDED", "GEO_TWOLAYER_PU"):
        return SPIRAL
    passive = name in ("GEO_KP", "GEO_EP") or call.get("side") == "passive"
    if call.get("method", "exact" if passive else None) == "exact" or name in _NETS:
        return CHARACTERISTICS
    if call.site == "wall" and call.takes("kh_height"):
        return ROOT
    return CLOSED_FORM if call.function.repeatability == ROUNDING else call.function.repeatability


def allowed(law, what, before, after):
    """The difference that is no fault."""
    if what == "last bit":
        return before.function.repeatability if is_slow(before) or before.site == "section" else ROUNDING
    accuracy = max(_of_method(before), _of_method(after))
    subdivided = before.site == "section" or before.takes("profile")
    if subdivided and (law in ("split", "water", "continuity") or what == "shorter"):
        accuracy = max(accuracy, SUBDIVISION)
    return max(accuracy, JUMP) if law == "continuity" else accuracy
