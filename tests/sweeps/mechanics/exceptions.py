"""The known exceptions to the laws. The table in docs/mechanics.md is `table()`.

An exception explains a broken law only if its cause is seen in the two calls, and only up to its size.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

from tests.helpers import METHODS, records
from tests.sweeps.mechanics.accuracy import MESH, SPIRAL, searches
from xlgeo import udfs
from xlgeo.functions.catalog.width import FOOTING_CHECKS
from xlgeo.solver.foundation.checks import HOPELESS, Profiles
from xlgeo.solver.foundation.width import check_footing
from xlgeo.solver.ground.profile import SAME_DEPTH, Stratum
from xlgeo.solver.walls.model import Conditions, Fill
from xlgeo.solver.walls.weak_below import carried

# In kN/m³. Under water, Fellenius' N′ in such a soil is negative on all but the flattest base.
_PEAT_WEIGHT = 13


@dataclass(frozen=True)
class KnownException:
    """`functions` are names without GEO_. `size` is a fraction of the lesser result. `seen` takes the two calls."""

    name: str
    functions: str
    laws: str
    size: float
    cause: str
    seen: Callable

    def explains(self, comparison):
        return (
            comparison.before.function.name.removeprefix("GEO_") in self.functions.split()
            and comparison.law in self.laws.split()
            and comparison.size <= self.size
            and bool(self.seen(*comparison.calls))
        )


def _across(limit, measure):
    """Whether a measure of the two calls lies on either side of a limit."""
    return lambda *calls: min(map(measure, calls)) <= limit <= max(map(measure, calls)) != min(map(measure, calls))


def _either(test):
    return lambda *calls: any(map(test, calls))


def _both(test):
    return lambda *calls: all(map(test, calls))


def _differ(measure):
    return lambda before, after: measure(before) != measure(after)


def _at_a_number(names, limit):
    """Whether a number of these names reaches or passes a limit."""

    def seen(before, after):
        return any(_across(limit, lambda call, path=path: call.at(path))(before, after) for path in before.paths(names))

    return seen


def _checks(before, after):
    """The terms of a schedule's checks, for both calls at one width. No function shows them for a width that fails."""
    b = before.get("b") or min(before.result[0], after.result[0])
    verdicts = []
    for call in before, after:
        strata = [Stratum(**row) for row in call.get("profile")]
        options = {option.name: call.get(option.name, option.default) for option in FOOTING_CHECKS.options}
        loads = {name: call.get(name) for name in ("f_v", "ratio", "d", "m_b", "m_l", "f_h")}
        verdicts.append(check_footing(b, profile=Profiles(strata, strata), **loads, **options))
    return verdicts


def _in_checks(seen):
    return lambda *calls: seen(*_checks(*calls))


def _side_ratio(b, length, e_b, e_l):
    shorter, longer = sorted((b - 2 * abs(e_b), length - 2 * abs(e_l)))
    return longer / shorter if length else 0


def _ratio_passes_five(before, after):
    if before.takes("ratio"):
        ratio = _across(5, lambda v: _side_ratio(v.value, v.length, v.nu_e_b or 0, v.nu_e_l or 0))
        return ratio(*_checks(before, after))
    return _across(5, lambda call: _side_ratio(*map(call.get, ("b", "length", "e_b", "e_l"))))(before, after)


def _depth_ratio(call):
    return call.get("d") / min(call.get("b"), call.get("length") or call.get("b"))


def _toward_higher_surcharge(before, after):
    higher_ahead = before.get("q_front") - before.get("q_back")
    leans = after.get("delta") > before.get("delta")
    return higher_ahead * (leans or after.get("e_b") - before.get("e_b")) > 0


def _skin_of_sand(before, after):
    if before.takes("h1"):
        return before.get("delta") and not before.get("h1") and before.get("phi1") > before.get("phi2")
    return before.get("delta") and _at_a_number("h", 0)(before, after)


def _parts_fall(before, after):
    """Whether no load that the two-layer blend is made of has risen."""
    accuracy = dict.fromkeys(("pu1", "pu2", "pus1", "pus2", "pusl"), SPIRAL) | dict.fromkeys(("p1", "p2", "pl"), MESH)
    shared = accuracy.keys() & before.steps.keys() & after.steps.keys()
    return all(after.steps[key] <= before.steps[key] * (1 + accuracy[key]) for key in shared)


def _by_source(call):
    return call.get("method") == "source"


def _depth_jumps(*calls):
    """Whether the compressible depth has moved by more than a millimetre."""
    first, second = (v.depth for v in _checks(*calls)) if calls[0].takes("ratio") else (c.steps["depth"] for c in calls)
    return abs(first - second) > 1e-3


def _passes_on_weak_layer(*verdicts):
    return any(v.governs == "weak_layer" for v in verdicts) and all(v.utilisation <= 1 for v in verdicts)


def _layer_under_base(call):
    bottoms = accumulate(row["h"] for row in call.get("profile"))
    return sum(bottom <= call.get("d") + SAME_DEPTH for bottom in bottoms)


def _film_harms(before, after):
    return _at_a_number("h", 0)(before, after) and after.result > before.result


def _friction_is_cut(before, after):
    layers = [Fill(**row) for row in before.get("layers")]
    given = Conditions(**{name: before.get(name) for name in ("side", "q", "method", "water_depth")})
    return carried(layers, given) != layers


def _solved(call):
    """The call with the value that an inverse function found put in its place."""
    if call.takes("unknown"):
        names = [soil["name"] for soil in call.get("soils")]
        return call.put({("soils", names.index(call.get("soil")), call.get("unknown")): call.result[0]})
    return call.put({("kh",): call.result[0]}) if call.function.name == "GEO_KH_CRITICAL" else call


def _table(name, call):
    """A table of the slices or the supports on the call's surface, which may be one that it found."""
    call = _solved(call)
    cells = {key: call.cells[key] for key in ("ground", "soils", "method", "boundaries", "water", "loads", "supports")}
    options = {key: value for key, value in call.cells["options"].items() if key in _OF_SLICES}
    if searches(call):
        surface = udfs.GEO_CRITICAL_SURFACE(**cells, options=options)
    else:
        surface = call.cells.get("surface") or [[call.get(key) for key in ("xc", "yc", "r")]]
    return records(getattr(udfs, name)(**cells, surface=surface, options=options))


_OF_SLICES = ("kh", "crack_depth", "crack_fill", "base", "min_depth", "composite", "shape")


def _has_tension(call):
    return any(row["normal"] < row["u"] * row["l"] for row in _table("GEO_SLICES", call))


def _mass_jumps(before, after):
    """Whether the width of the sliding mass has changed by more than a centimetre."""
    first, second = (sum(row["b"] for row in _table("GEO_SLICES", call)) for call in (before, after))
    return abs(first - second) > 0.01


def _acting(call):
    return call.get("supports") and [bool(row["force"]) for row in _table("GEO_SUPPORT_FORCES", call)]


def _friction(call):
    return [soil["phi"] for soil in call.get("soils")]


def _stands_in(call):
    """The methods that the steps name in a warning."""
    return [name for name in METHODS if name.split("_")[0] in call.steps["warning"].lower()]


def _by_hand(call):
    return call.get("method") in ("fellenius", "shakhunyants", None)


def _pond_appears(before, after):
    return isinstance(before.get("water"), float) and _at_a_number("water", 0)(before, after)


def _on_peat(before, after):
    light = any(soil["gamma"] < _PEAT_WEIGHT for soil in before.get("soils"))
    return _by_hand(before) and light and after.get("water") is not None


_SLICES = "KST_CIRCLE KST_POLYLINE KST_MIN SETBACK KH_CRITICAL BACK_ANALYSIS PF"
_SCHEDULE = "WIDTH FOOTING_CHECKS"

EXCEPTIONS = (
    KnownException(
        "A side ratio of 5",
        f"NU TWOLAYER_PU {_SCHEDULE}",
        "load continuity",
        0.3,
        "SP 22's shape factors jump to 1 where the effective sides pass this ratio.",
        _ratio_passes_five,
    ),
    KnownException(
        "Drained to undrained",
        "NU_EC7 NU_CLASSIC",
        "strength continuity",
        0.5,
        "Annex D and Hansen have separate formulas for φ = 0, whose inclination factors differ most near sliding.",
        lambda *calls: (
            _at_a_number("phi", 0)(*calls) and (calls[0].takes("gamma_r") or calls[0].get("method") == "hansen")
        ),
    ),
    KnownException(
        "A depth of one width",
        "NU_CLASSIC",
        "support continuity",
        0.07,
        "Hansen's and Vesić's depth factors change from d/b to arctan(d/b).",
        _across(1, _depth_ratio),
    ),
    KnownException(
        "Meyerhof at 10°",
        "NU_CLASSIC",
        "continuity",
        0.85,
        "His shape and depth factors for the surcharge and the weight begin at φ = 10°. The size is for d = 5·b.",
        lambda *calls: calls[0].get("method") == "meyerhof" and _at_a_number("phi", 10)(*calls),
    ),
    KnownException(
        "Unequal surcharges",
        "NU_TWOSIDED",
        "load",
        0.3,
        "A load that moves or leans toward the higher surcharge turns away from the side that heaves.",
        _toward_higher_surcharge,
    ),
    KnownException(
        "The source's two-sided diagram",
        "NU_TWOSIDED",
        "load continuity",
        0.33,
        "With `method=source`, a load behind the diagram's centroid loses nothing once it leans. The steps warn.",
        lambda before, after: _by_source(before) and after.get("delta") and after.steps["warning"],
    ),
    KnownException(
        "A skin of sand",
        "SPIRAL_PU TWOLAYER_PU",
        "continuity",
        0.6,
        "Under an inclined load, no spiral rises through a layer at less than its φ, however thin the layer is.",
        _skin_of_sand,
    ),
    KnownException(
        "The source's blend",
        "TWOLAYER_PU",
        "strength support load continuity",
        0.2,
        "With `method=source`, kl shifts toward the stronger soil while every load in it falls, or leaps between soils "
        "whose spirals are close.",
        lambda *calls: (
            _by_source(calls[0])
            and ("spiral load" in calls[0].steps["warning"] + calls[1].steps["warning"] or _parts_fall(*calls))
        ),
    ),
    KnownException(
        "The source's strip",
        "TWOLAYER_PU",
        "sides",
        9,
        "**`method=source` is unsafe.** It takes every footing as a strip of width b, even if b is the long side.",
        _both(_by_source),
    ),
    KnownException(
        "The corrected blend",
        "TWOLAYER_PU",
        "strength support load",
        0.06,
        "The weight shifts toward the soil that SP 22 favours, while every load in the blend falls.",
        _parts_fall,
    ),
    KnownException(
        "A soft layer",
        "SETTLEMENT FOOTING_CHECKS",
        "continuity",
        1.5,
        "The compressible depth takes in a layer as soon as its E is 7 MPa or its top is within reach.",
        _depth_jumps,
    ),
    KnownException(
        "A weak film",
        "FOOTING_CHECKS",
        "continuity",
        HOPELESS - 1,
        "A layer is checked on its top, however thin it is, and may fail the footing. This errs on the safe side.",
        _film_harms,
    ),
    KnownException(
        "A base on a boundary",
        "FOOTING_CHECKS",
        "continuity",
        HOPELESS - 1,
        "The base stands on a layer until it has passed through all of it.",
        _differ(_layer_under_base),
    ),
    KnownException(
        "R of 150 kPa",
        _SCHEDULE,
        "continuity",
        1.5,
        "Below it, SP 22 allows an eccentricity of 0.1 of the side in place of 0.25.",
        _in_checks(_differ(lambda verdict: verdict.e_limit)),
    ),
    KnownException(
        "A weaker layer's factor",
        _SCHEDULE,
        "strength continuity",
        0.8,
        "A layer with a lesser φ or c than the base's has γc1·γc2 of at most 1.1, unless `gamma_c_weak` is given.",
        _in_checks(_differ(lambda verdict: verdict.weak_factor)),
    ),
    KnownException(
        "A deep layer that passes",
        "FOOTING_CHECKS",
        "split water",
        0.5,
        "σz and Rz both hold the overburden, so their ratio tends to 1 in deep clay under any load. Both calls pass.",
        _in_checks(_passes_on_weak_layer),
    ),
    KnownException(
        "Past table 5.12",
        _SCHEDULE,
        "strength load continuity",
        1.5,
        "Past the table's inclination, Nu is that of an undrained strip. It has no shape factors, but on clay it can "
        "exceed the table's last value.",
        _in_checks(_differ(lambda verdict: verdict.nu_formula)),
    ),
    KnownException(
        "No resistance",
        "FOOTING_CHECKS",
        "continuity",
        HOPELESS - 1,
        "A footing that already fails has a utilisation of 999 once it slides.",
        lambda before, after: 1 < min(before.result, after.result) < max(before.result, after.result) == HOPELESS,
    ),
    KnownException(
        "Sand with no cover",
        "P_FIRST",
        "continuity",
        1.5,
        "`model=embedded` reads no stress right at the edge, and so gives about 1 kPa for 0 under a 12 m footing.",
        lambda *calls: calls[0].get("model") == "embedded" and not calls[0].get("c") and not calls[0].get("d"),
    ),
    KnownException(
        "A rough wall over a weaker soil",
        "THRUST",
        "strength water support",
        0.05,
        "A passive layer's δ is cut by a lower soil's strength over its own, and so is cut less as that layer weakens.",
        _friction_is_cut,
    ),
    KnownException(
        "Layers under sloping fill",
        "THRUST",
        "water",
        0.01,
        "The layers' active thrusts add up to a little more than one plane's. This safe excess varies with the water.",
        lambda before, after: before.get("side") == "active" and before.get("rho") and len(before.get("layers")) > 1,
    ),
    KnownException(
        "Shaking under water",
        "THRUST",
        "water",
        0.05,
        "Soil above the water shakes harder with that below it. On clay, this safe excess varies with the level.",
        lambda *calls: calls[0].get("kh") and _both(lambda call: call.get("water_depth") is not None)(*calls),
    ),
    KnownException(
        "A wet crack over a water table",
        "THRUST",
        "water",
        0.3,
        "A water table makes the soil buoyant, and the crack's water does not. The drier call errs on the safe side.",
        lambda before, after: before.get("crack_fill") and before.get("water_depth") != after.get("water_depth"),
    ),
    KnownException(
        "Tension on a base",
        _SLICES,
        "strength",
        0.1,
        "N′ is not cut off at 0, so friction counts against a steep base in cohesive soil. This errs on the safe side.",
        _either(_has_tension),
    ),
    KnownException(
        "Tension on a base, back-analysed",
        "BACK_ANALYSIS",
        "strength",
        0.5,
        "The same, magnified where the soil that is sought holds little of the surface.",
        _either(_has_tension),
    ),
    KnownException(
        "Shakhunyants' weights",
        _SLICES,
        "strength",
        0.03,
        "He multiplies each slice's driving force too by cos φ/cos(α − φ).",
        lambda *calls: calls[0].get("method") == "shakhunyants" and _differ(_friction)(*calls),
    ),
    KnownException(
        "Another method's root",
        _SLICES,
        "strength water support load continuity",
        0.1,
        "Where a rigorous method's root is lost or far below the others', another's factor counts. The steps warn.",
        _differ(_stands_in),
    ),
    KnownException(
        "A circle through a corner",
        _SLICES,
        "continuity",
        0.5,
        "A circle that passes above the toe, or leaves the crack, carries another mass.",
        _mass_jumps,
    ),
    KnownException(
        "A support stops acting",
        _SLICES,
        "continuity",
        0.5,
        "A support with no `bond` has its whole force up to its tip, and any support up to where it goes slack.",
        _differ(_acting),
    ),
    KnownException(
        "A pond appears",
        _SLICES,
        "continuity",
        0.3,
        "**A fault.** Fellenius and Shakhunyants take buoyant weights for the whole mass as soon as there is a pond.",
        lambda *calls: _by_hand(calls[0]) and _pond_appears(*calls),
    ),
    KnownException(
        "A pond between the slices",
        _SLICES,
        "continuity",
        0.03,
        "Once there is a pond, a rigorous method's tilt applies to the effective forces between slices, not the total.",
        lambda *calls: calls[0].get("method") not in ("bishop", "janbu") and _pond_appears(*calls),
    ),
    KnownException(
        "Peat under water",
        _SLICES,
        "strength water continuity",
        2999,
        "**A fault.** Fellenius' and Shakhunyants' N′ is negative there, and K can be near 0.",
        _on_peat,
    ),
)


def table():
    rows = ["| exception | functions | laws | at most | cause |", "|---|---|---|---|---|"]
    for one in EXCEPTIONS:
        functions = ", ".join(f"`GEO_{name}`" for name in one.functions.replace(_SLICES, "").split())
        functions = ", ".join(filter(None, ("those by slices" * (_SLICES in one.functions), functions)))
        size = f"{one.size:.0%}" if one.size <= 1 else f"× {1 + one.size:g}"
        rows.append(f"| {one.name} | {functions} | {', '.join(one.laws.split())} | {size} | {one.cause} |")
    return "\n".join(rows)


if __name__ == "__main__":
    print(table())
