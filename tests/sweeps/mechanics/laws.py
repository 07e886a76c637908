"""The laws. Each turns one call into pairs, with a word for what differs between the two.

A law of `UNCHANGED` gives two calls that must agree. One of `NEVER_HARMS` gives a call and then a worse one.
"""

from tests.sweeps.mechanics.accuracy import is_slow
from tests.sweeps.mechanics.sites import pick

# Halvings that bring two inputs within 10⁻⁷ of their first distance.
_HALVINGS = 24
# Next to nothing of any input.
_TRACE = 1e-9
# The depth of a pond at the toe, in m, that is more than a section's rounding and weighs next to nothing.
_PUDDLE = 1e-3
# A change in the sixth digit, for a call that is too slow to halve.
_NUDGE = 1e-6
# A length of 0 means a strip, a level of 0 is like any other, and a footing always has a load.
_NEVER_NONE = ("length", "ratio", "pit_b", "pit_length", "base", "xc", "yc", "f_v")
_OTHER_SIDE = {"b": "length", "e_b": "e_l", "m_b": "m_l", "x": "y", "pit_b": "pit_length", "f_h": "f_h_other"}
_OTHER_SIDE |= {second: first for first, second in _OTHER_SIDE.items()}


def _part(rng):
    """How much of a quantity is left: none, some, or nearly all."""
    return rng.choice([0, rng.uniform(0.3, 1), rng.uniform(0.95, 1)], p=[0.15, 0.45, 0.4])


def _lessened(call, names, rng):
    """For each number of these names, its name and the call with less of it."""
    for path in call.paths(names):
        if call.at(path):
            yield path[-1], call.scaled([path], _part(rng))


def _vertical(call):
    return call.with_(delta=0.0, f_h=0.0, f_h_other=0.0)


def _turned(row):
    return {_OTHER_SIDE.get(name, name): value for name, value in row.items()}


def sides(call, rng):
    """The same footing, with b and its length exchanged. A force that can act along b only is left out."""
    if not call.get("length", call.get("ratio")):
        return
    before = call if call.takes("f_h_other") else _vertical(call)
    after = before.with_(**_turned(before.given))
    after = after.with_(neighbours=[_turned(row) for row in call.get("neighbours", ())])
    if call.takes("ratio"):
        after = after.with_(b=call.get("b") * call.get("ratio"), ratio=1 / call.get("ratio"))
    yield "sides", before, after


def mirror(call, rng):
    """The same problem, seen from behind."""
    if call.site == "section":
        yield "x", call, call.scaled(call.paths("x x1 x2 xc"), -1)
        return
    if call.get("e_l") or call.get("m_l") or call.get("y"):
        yield "along the length", call, call.scaled(call.paths("e_l m_l y f_h_other"), -1)
    # These act one way only.
    before = call.with_(delta=0.0, e_a=0.0, e_p=0.0)
    after = before.scaled(before.paths("e_b m_b x f_h tau_xz"), -1)
    after = after.with_(q_front=call.get("q_back"), q_back=call.get("q_front"), a=call.get("b", 0) - call.get("a", 0))
    yield "along b", before, after


def split(call, rng):
    """The same ground, with one soil given as two layers."""
    if call.takes("h1"):
        uniform = call.with_(**{f"{name}2": call.get(f"{name}1") for name in ("gamma", "phi", "c")})
        yield "h1", uniform.with_(h1=0.0), uniform
    for table in ("layers", "profile"):
        if rows := call.get(table):
            index = rng.integers(len(rows))
            row = rows[index]
            upper = float(min(row["h"], 2 * call.get("b", row["h"])) * rng.uniform(0.05, 0.95))
            halves = [row | {"h": upper}, row | {"h": row["h"] - upper}]
            yield table, call, call.with_(**{table: [*rows[:index], *halves, *rows[index + 1 :]]})
    if call.site == "section":
        yield "soils", *_split_section(call, rng)


def _split_section(call, rng):
    """A soil's second half starts some way down to the next soil. Strength gain is left out: it starts at each top."""
    before = call.scaled(call.paths("c_gain"), 0)
    soils = before.get("soils")
    index = pick(rng, [n for n, soil in enumerate(soils) if soil["name"] != call.get("soil")] or [None])
    if index is None:
        return before, before
    points = call.get("boundaries", [])
    tops = [[point for point in points if point["soil"] == soil["name"]] for soil in soils]
    height = max(point["y"] for point in call.get("ground"))
    ends = [{"x": point["x"], "y": height} for point in (call.get("ground")[0], call.get("ground")[-1])]
    top = tops[index] or [bottom | {"y": max(height, bottom["y"])} for bottom in (tops[1:] or [ends])[0]]
    bottom = tops[index + 1] if index + 1 < len(soils) else [point | {"y": point["y"] - height} for point in top]
    down = float(rng.uniform(0.1, 0.9))
    between = [
        {"soil": "half", "x": upper["x"], "y": upper["y"] + down * (lower["y"] - upper["y"])}
        for upper, lower in zip(top, bottom, strict=True)
    ]
    halved = [*soils[: index + 1], soils[index] | {"name": "half"}, *soils[index + 1 :]]
    return before, before.with_(soils=halved, boundaries=[*points, *between])


def _has_strength(call):
    """Whether each soil has φ or c, and none that is sampled has lost its mean."""
    for path in call.paths("phi phi1 phi2"):
        soil = call.holder(path)
        if not (soil[path[-1]] or soil.get(path[-1].replace("phi", "c"), 1)):
            return False
    return True


def _with_dry_crack(call):
    """Behind a wall, a stronger or less loaded clay truly cracks deeper, and so holds more water."""
    return call.with_(crack_fill=None) if call.site == "wall" else call


def strength(call, rng):
    """A soil with less friction, cohesion or stiffness. A wall's friction is at most the soil's."""
    call = _with_dry_crack(call)
    for name, weaker in _lessened(call, "phi phi1 phi2 c c1 c2 c_gain cu rc modulus", rng):
        if call.site == "wall":
            rough = {path: min(call.at(path), weaker.holder(path)["phi"]) for path in call.paths("delta")}
            yield name, call.put(rough), weaker.put(rough)
        elif _has_strength(weaker):
            yield name, call, weaker


def weight(call, rng):
    """A lighter soil under or beside a footing."""
    for path in call.paths("gamma" if call.takes("p") else "gamma gamma_above"):
        yield path[-1], call, call.scaled([path], max(_part(rng), 0.6))


def water(call, rng):
    """More water in the ground, and none added upon it. It adds no weight to a wall's or a slope's soil."""
    if call.site != "footing":
        call = call.put({path: call.holder(path)["gamma"] for path in call.paths("gamma_sat")})
    for name, drier in _lessened(call, "crack_fill uplift ru", rng):
        yield name, drier, call
    if call.get("gamma_sb"):
        yield "gamma_sb", call.with_(gamma_sb=None, porosity=None), call
    # Over fill that falls away, a higher level is a pond.
    if call.get("water_depth", 0) > 0 and not (call.get("side") == "passive" and call.get("rho") < 0):
        yield "water_depth", call.with_(water_depth=None), call
        yield "water_depth", call, call.scaled([("water_depth",)], _part(rng))
    if call.site == "section":
        rise = float(rng.uniform(0.2, 0.9))
        wet = call.with_(water=[{"x": point["x"], "y": rise * point["y"] - 0.01} for point in call.get("ground")])
        line = [path for path in wet.paths("y") if path[0] == "water"]
        drop = rng.uniform(0, 3)
        yield "water", wet.put({path: wet.at(path) - drop for path in line}), wet


def _resists(call):
    """Whether the result is a resistance that a surcharge adds to."""
    return call.site == "footing" or (call.takes("rho") and higher_is_safer(call))


def higher_is_safer(call):
    return (call.function.mechanics.safer == "higher") != (call.get("side") == "passive")


def support(call, rng):
    """Less beside a footing or in front of a wall; a support that is weaker, shorter or gone."""
    if _resists(call):
        for name, less in _lessened(call, "q q_front q_back d d1 e_p", rng):
            yield name, call, less
    if rows := call.get("supports"):
        index = rng.integers(len(rows))
        row = rows[index]
        yield "one gone", call, call.with_(supports=[*rows[:index], *rows[index + 1 :]])
        yield "weaker", call, call.scaled(call.paths("t_max t_head bond"), _part(rng))
        kept = rng.uniform(0.3, 1)
        tip = {("supports", index, f"{x}2"): row[f"{x}1"] + kept * (row[f"{x}2"] - row[f"{x}1"]) for x in "xy"}
        yield "shorter", call, call.put(tip)


def load(call, rng):
    """A central load that leans further, a vertical one further off centre, more pressure, thrust or shaking."""
    if call.site != "footing":
        call = _with_dry_crack(call)
        for name, less in _lessened(call, "kh" if _resists(call) else "kh q", rng):
            yield name, less, call
        if call.site == "wall" and call.get("loads"):
            yield "loads", call.scaled(call.paths("q1 q2"), _part(rng)), call
        return
    central = call.with_(e_b=0.0, a=call.get("b", 0) / 2)
    for name, less in _lessened(central, "delta f_h f_h_other e_a", rng):
        yield name, less, central
    vertical = _vertical(call)
    for name, less in _lessened(vertical, "e_b e_l m_b m_l", rng):
        yield name, less, vertical
    for name, less in _lessened(call, "p surcharge", rng):
        # The floor of a slot heaves under less than was dug out.
        if call.get("model") != "embedded" or less.get("p") >= call.get("gamma") * call.get("d"):
            yield name, less, call
    if call.takes("a"):
        middle = call.get("b") / 2
        yield "a", call.put({("a",): middle + _part(rng) * (call.get("a") - middle)}), call


def continuity(call, rng):
    """A trace of an input against none, the last bit of all, and the steepest place along one."""
    # The points of a line move only together, and a count has no neighbours.
    paths = [path for path in call.paths() if path[-1] not in ("samples", "x1", "x2", "y1", "y2")]
    paths = [path for path in paths if len(path) == 1 or path[-1] not in ("x", "y")]
    for path in paths:
        if path[-1] not in _NEVER_NONE and _tries_zero(path, rng):
            none = call.put({path: 0})
            if _has_strength(none):
                yield f"{path[-1]} from 0", none, call.put({path: _TRACE})
    if call.site == "section":
        yield "a puddle", call.with_(water=0.0), call.with_(water=_PUDDLE)
    bits = {path: call.at(path) * (1 + pick(rng, [-1, 1]) * 2.0**-52) for path in paths}
    yield "last bit", call, call.put(bits)
    path = pick(rng, [path for path in paths if call.at(path)] or paths)
    if is_slow(call):
        yield path[-1], call, call.scaled([path], 1 - _NUDGE)
    else:
        yield path[-1], *_steepest(call, path)


def _tries_zero(path, rng):
    """Each argument, and a sample of a table's many cells."""
    return len(path) == 1 or rng.random() < 0.25


def _steepest(call, path):
    """Two calls a hair apart, found by halving toward the larger change."""
    far = {"e_b": -1, "e_l": -1, "m_b": -1, "m_l": -1, "water": -1, "r": 0.9, "xc": 0.9, "yc": 1.1}.get(path[-1], 0.4)
    ends = [call.scaled([path], far), call]
    for _ in range(_HALVINGS):
        middle = call.put({path: (ends[0].at(path) + ends[1].at(path)) / 2})
        if middle.result is None or call.result is None:
            return middle, middle
        changes = [0 if end.result is None else max(abs(middle.result - end.result)) for end in ends]
        ends[int(changes[0] > changes[1])] = middle
    return ends


UNCHANGED = {law.__name__: law for law in (sides, mirror, split)}
NEVER_HARMS = {law.__name__: law for law in (strength, weight, water, support, load)}
LAWS = UNCHANGED | NEVER_HARMS | {"continuity": continuity}
