"""Realistic input by name. A site holds all that is known of a footing, a wall or a section; a function takes its part.

A name can mean two things, as `delta` does under a footing and on a wall, so a function's arguments choose its site.
"""

import math

import numpy as np

from tests.helpers import records
from tests.sweeps.mechanics.call import Call
from tests.sweeps.sections import SUPPORTED, section
from xlgeo import InputError, udfs
from xlgeo.functions.reading.fields import Choice

CIRCLES_ONLY = ("fellenius", "bishop")
# The ranges of φ and c in undrained clay, soft clay, loam and sand. A negative c stands for none.
_SOILS = (((0, 0), (15, 150)), ((0, 10), (5, 50)), ((10, 28), (5, 60)), ((26, 43), (-3, 5)))
_PEAT = {"gamma": 11.0, "gamma_sat": 11.0, "phi": 25.0, "c": 5.0}


def draw(function, seed):
    """A call of the function. Its choices, such as `method`, take each of their words at random, or are left out."""
    rng = np.random.default_rng([seed, *function.name.encode()])
    fields = {field.name: field for field in (*function.all_arguments, *function.options)}
    choices = [field for field in fields.values() if isinstance(field, Choice)]
    chosen = {field.name: pick(rng, [*field.words, *[None] * (not field.required)]) for field in choices}
    if "soils" in fields:
        site = _section
    elif not fields.keys() & {"b", "d"} and fields.keys() & {"h", "rho", "alpha", "z", "k"}:
        site = _wall
    else:
        site = _footing
    known = chosen | site(rng, fields, chosen)
    unknown = [field.name for field in function.all_arguments if field.name not in known]
    assert not unknown, f"{function.name}: add {unknown} to {site.__name__} in {__name__}"
    return Call(function, site.__name__.strip("_"), {name: _typed(known[name]) for name in fields if name in known})


def pick(rng, among):
    return among[rng.integers(len(among))]


def _typed(value):
    """Numbers as a user types them, to four digits."""
    if isinstance(value, list):
        return [{column: _typed(cell) for column, cell in row.items()} for row in value]
    return value if value is None or isinstance(value, str) else float(f"{value:.4g}")


def _maybe(rng, value, otherwise=0.0, chance=0.5):
    return value if rng.random() < chance else otherwise


def _soil(rng, kinds=_SOILS):
    phi, c = pick(rng, kinds)
    return {"gamma": rng.uniform(16, 21), "phi": rng.uniform(*phi), "c": max(rng.uniform(*c), 0.0)}


def _saturated(rng, soil):
    return soil | {"gamma_sat": soil["gamma"] + rng.uniform(0, 2)}


def _footing(rng, fields, chosen):
    """A strip, a square, a rectangle given either way round, or one near SP 22's ratio of 5."""
    b = math.exp(rng.uniform(math.log(0.6), math.log(12)))
    ratio = pick(rng, [0, 1, rng.uniform(1, 3), rng.uniform(0.15, 1), rng.uniform(3.5, 7)])
    ratio *= "length" in fields or "ratio" in fields
    d = max(rng.uniform(-0.5, 3), 0.0)
    known = {"b": b, "ratio": ratio, "length": ratio * b, "area": b * (ratio * b or 1), "d": d, "d1": d}
    known |= _ground_under(rng, b, d)
    known |= _loads_on(rng, known)
    known |= _surroundings(rng, known)
    if "profile" in fields:
        known["d"] = max(d, 0.5)
    if "layers" in fields:
        columns = ["h", "gamma", "phi", "c", *["gamma_sat"] * ("water_depth" in fields)]
        known["layers"] = [{column: row[column] for column in columns} for row in known["profile"]]
        known["water_depth"] = known["water_depth"] and abs(known["water_depth"])
    if "ratio" in fields:
        # The schedule's load is at the footing's top, and most of its footings should pass.
        known |= {name: known[name] / 2 for name in ("f_v", "f_h", "m_b", "m_l")}
    if chosen.get("method") == "terzaghi":
        known["f_h"] = 0.0
    return known


def _ground_under(rng, b, d):
    upper = _saturated(rng, _soil(rng))
    lower = _soil(rng)
    rows = [_saturated(rng, _soil(rng)) for _ in range(rng.integers(1, 5))]
    profile = [row | {"h": b * rng.uniform(0.05, 2), "modulus": 1000 * rng.uniform(3, 40)} for row in rows]
    profile[-1]["h"] = 100.0
    return {
        **upper,
        **{f"{name}1": upper[name] for name in lower},
        **{f"{name}2": lower[name] for name in lower},
        "h1": b * rng.uniform(0.05, 2),
        "profile": profile,
        "gamma_above": rng.uniform(16, 20),
        "cu": rng.uniform(15, 150),
        "rc": rng.uniform(500, 20_000),
        "modulus": profile[0]["modulus"],
        "nu": rng.uniform(0.2, 0.45),
        "xi0": _maybe(rng, rng.uniform(0.6, 1), 1.0),
        "water_depth": _maybe(rng, rng.uniform(-0.5, d + 2 * b), None),
        "q": 17 * d,
        "q_front": 17 * d,
        "q_back": 17 * _maybe(rng, rng.uniform(0, 3), d),
        "sigma_x": rng.uniform(10, 200),
        "sigma_z": rng.uniform(10, 300),
        "tau_xz": rng.uniform(-50, 50),
    }


def _loads_on(rng, known):
    b = known["b"]
    p = rng.uniform(60, 400)
    f_v = p * known["area"]
    delta = _maybe(rng, rng.uniform(0, 0.9 * known["phi"] or 8))
    f_h = f_v * math.tan(math.radians(delta))
    reach = pick(rng, [1 / 6, 0.3])
    e_b = _maybe(rng, b * rng.uniform(-reach, reach))
    e_l = _maybe(rng, known["length"] * rng.uniform(-reach, reach))
    return {
        **{"p": p, "f_v": f_v, "delta": delta, "f_h": f_h, "e_b": e_b, "e_l": e_l},
        **{"m_b": f_v * e_b, "m_l": f_v * e_l, "f_h_other": _maybe(rng, f_h / 2, chance=0.3) * bool(known["length"])},
        **{"a": b / 2 + e_b, "weight": _maybe(rng, 20 * b * known["d"]), "a0": None, "l_a": known["d"]},
        **{name: _maybe(rng, f_v * rng.uniform(0, 0.3)) for name in ("e_a", "e_p", "uplift")},
        "forces": [
            {"f_v": f_v, "f_h": 0.0, "x": b / 2 + e_b, "y": 0.0},
            {"f_v": f_v * rng.uniform(-0.2, 0.2), "f_h": f_v * rng.uniform(0.05, 0.4), "x": b, "y": b / 2},
        ],
        **{"x0": 0.0, "y0": 0.0},
    }


def _surroundings(rng, known):
    b = known["b"]
    length = known["length"]
    margin = _maybe(rng, rng.uniform(0.5, 10), None, 0.3)
    neighbour = {"x": b * rng.uniform(1.1, 3), "y": length * rng.uniform(-2, 2), "b": b, "length": length, "p": 200}
    return {
        **{"x": b * rng.uniform(-2, 2), "y": length * rng.uniform(-2, 2), "z": b * rng.uniform(0.05, 3)},
        **{"gamma_c1": rng.uniform(1.1, 1.4), "gamma_c2": rng.uniform(1, 1.4), "k": pick(rng, [1, 1.1])},
        "db": _maybe(rng, rng.uniform(0, 3)),
        "pit_b": margin and b + margin,
        "pit_length": margin and length and length + margin,
        "surcharge": _maybe(rng, rng.uniform(0, 30), chance=0.3),
        "neighbours": _maybe(rng, [neighbour], None, 0.3),
    }


def _wall(rng, fields, chosen):
    """A wall, a cut or a slope in one soil, or a wall in layers."""
    h = rng.uniform(2, 10)
    soil = _saturated(rng, _soil(rng, _SOILS if "c" in fields else _SOILS[2:]))
    layers = [_saturated(rng, _soil(rng)) for _ in range(rng.integers(1, 4))]
    roughness = _maybe(rng, rng.uniform(0, 2 / 3))
    epsilon = _maybe(rng, rng.uniform(-15, 20), chance=0.4)
    for layer in layers:
        layer |= {"h": h / len(layers) * rng.uniform(0.3, 1.7), "delta": roughness * layer["phi"]}
        layer |= {"nu": rng.uniform(0.2, 0.45), "epsilon": epsilon * ("gap" not in fields)}
    rho = _maybe(rng, rng.uniform(-0.5, 0.7) * max(soil["phi"], 10))
    berm = h * rng.uniform(0.3, 2)
    rise = berm * math.tan(math.radians(rho))
    start = h * rng.uniform(0, 1)
    q = rng.uniform(5, 50)
    kh = _maybe(rng, rng.uniform(0.02, 0.2), chance=0.3) * (chosen.get("side") != "rest")
    return {
        **soil,
        **{"h": h, "layers": layers, "delta": roughness * soil["phi"], "epsilon": epsilon, "rho": rho},
        **{"q": _maybe(rng, q), "kh": kh, "kv": _maybe(rng, kh * rng.uniform(-0.5, 0.5)), "nu": layers[0]["nu"]},
        "water_depth": _maybe(rng, h * rng.uniform(0, 1.2), None),
        "crack_fill": _maybe(rng, rng.uniform(0, 1), None, 0.3) if chosen.get("side", "active") == "active" else None,
        "ground": [{"x": 0.0, "y": 0.0}, {"x": berm, "y": rise}, {"x": 5 * h, "y": rise}],
        "loads": _maybe(rng, [{"x1": start, "x2": start + rng.uniform(1, 5), "q1": q, "q2": q}], None),
        **{"x": rng.uniform(0, 6), "z": h, "alpha": rng.uniform(0, max(soil["phi"], 20)), "k": pick(rng, [1, 1.3])},
        **{"gamma_sb": _maybe(rng, soil["gamma_sat"] - 9.81, None), "porosity": _maybe(rng, 0.4, None)},
    }


def _section(rng, fields, chosen):
    """A section with its toe at (0, 0). Half have supports, a fifth have `ru`, and a tenth end in peat."""
    drawn = section(int(rng.integers(SUPPORTED)) + SUPPORTED * int("supports" in fields and rng.random() < 0.5))
    known = drawn["options"] | {
        "ground": _table("x y", drawn["ground"]),
        "soils": [_saturated(rng, soil) | {"ru": 0.0} for soil in records(drawn["soils"])],
        "boundaries": _table("soil x y", drawn["boundaries"]),
        "water": _table("x y", drawn["water"]),
        "loads": _table("x1 x2 q1 q2", drawn["loads"]),
        "supports": records(drawn["supports"]) if "supports" in drawn else None,
        "interslice": None,
    }
    if known["water"] and len(known["water"]) == 2:
        known["water"] = known["water"][0]["y"]
    weakest = min(known["soils"], key=lambda soil: soil["phi"] + soil["c"])
    weakest["ru"] = _maybe(rng, rng.uniform(0.1, 0.4), chance=0.2)
    if rng.random() < 0.1:
        known["soils"][-1] |= _PEAT
    known["soil"] = known["soils"][0]["name"]
    if "samples" in fields:
        known["samples"] = 500
        for soil in known["soils"]:
            soil |= {"sd_c": 0.3 * soil["c"], "sd_phi": 0.15 * soil["phi"]}
    circle, polyline = _surfaces(rng, known["ground"])
    if "unknown" in fields or ("k_required" in fields and fields["k_required"].required):
        known["k_required"] = _factor(drawn, circle) * rng.uniform(1, 1.1)
    return known | _what_to_solve(rng, fields, chosen, circle, polyline)


def _factor(drawn, circle):
    """A factor that the section can have, as the target of an inverse function."""
    try:
        return udfs.GEO_KST_CIRCLE(**drawn, **circle, method="bishop")
    except InputError:
        return 1.5


def _table(header, rows):
    return rows and records([header.split(), *rows])


def _surfaces(rng, ground):
    """A circle and a polyline, from before the toe to behind the crest."""
    x, y = np.array([[abs(point["x"]), point["y"]] for point in ground[1:]]).T
    way = math.copysign(1, ground[-1]["x"])
    height = y[-2]
    x_exit = -height * rng.uniform(0.02, 0.6)
    x_entry = x[-2] + height * rng.uniform(0.3, 1.2)
    chord = complex(x_entry - x_exit, np.interp(x_entry, x, y))
    # The arc stays below its centre's level, and passes under the toe.
    dip = math.atan2(chord.imag, chord.real)
    half_angle = dip + (math.pi / 2 - dip) * rng.uniform(0.2, 0.8)
    centre = x_exit + chord / 2 + 1j * chord / 2 / math.tan(half_angle)
    circle = {"xc": way * centre.real, "yc": centre.imag, "r": abs(centre - x_exit)}
    turns = np.exp(2j * half_angle * np.linspace(-0.02, 1.02, rng.integers(4, 8)))
    polyline = [{"x": way * point.real, "y": point.imag} for point in centre + (x_exit - centre) * turns]
    return circle, polyline


def _what_to_solve(rng, fields, chosen, circle, polyline):
    """A given surface or else a search, with a method that applies to its shape."""
    if "xc" in fields:
        return circle | {"shape": None}
    required = "surface" in fields and fields["surface"].required
    if "surface" in fields and (required or rng.random() < 0.8):
        circular = chosen["method"] in CIRCLES_ONLY or rng.random() < 0.3
        return {"surface": [circle] if circular else polyline, "shape": None}
    shape = pick(rng, [None, None, "circle", "any"])
    method = "spencer" if shape == "any" and chosen.get("method") in CIRCLES_ONLY else chosen.get("method")
    return {"surface": None, "shape": shape, "method": method}
