"""Seeded cross-sections of the kinds that engineers meet, as the keyword arguments of a slice function."""

import math

import numpy as np

from tests.helpers import SOIL_HEADER, SUPPORT_HEADER

SUPPORTED = 10_000
KINDS = ("plain", "steep cut", "buried seam", "outcropping seam", "benches", "fill on soft clay", "layers")
LAYERED_KINDS = ("level seam", "dipping seam", "cover on rock", "others")


def _firm(rng):
    """γ, φ and c of a sand, a loam or a stiff clay."""
    kind = rng.choice(3, p=(0.2, 0.6, 0.2))
    phi = rng.uniform(*((30, 38), (15, 28), (0, 12))[kind])
    c = rng.uniform(*((1, 6), (10, 35), (30, 70))[kind])
    return [rng.uniform(17.5, 21), phi if phi > 5 else 0, c]


def _weak(rng):
    gamma = rng.uniform(16, 19)
    if rng.random() < 0.25:
        return [gamma, 0, rng.uniform(10, 25)]
    return [gamma, rng.uniform(6, 16), rng.choice([0, 2, 5, 8])]


def _ground(rng, kind, height):
    """From the toe at (0, 0) up to the crest."""
    steepness = {"steep cut": (55, 95), "fill on soft clay": (20, 36)}.get(kind, (18, 50))
    faces = rng.integers(2, 4) if kind == "benches" else 1
    points = [[0.0, 0.0]]
    for face in range(faces):
        x, y = points[-1]
        if face:
            points.append([x := x + rng.uniform(2, 6), y])
        angle = math.radians(min(rng.uniform(*steepness) + 10 * (faces > 1), 90))
        points.append([x + height / faces / math.tan(angle), y + height / faces])
    return points


def _soils(rng, kind, height):
    """Rows of γ, φ, c and the level of the top under the toe."""
    if kind == "steep cut":
        first = [19, rng.choice([0, 10, 20, 30]), height * rng.uniform(3, 7)]
        return [[*first, None], *[[*_firm(rng), rng.uniform(-0.3, 0.5) * height]] * (rng.random() < 0.3)]
    if kind == "fill on soft clay":
        crust, soft = int(rng.integers(3)), rng.uniform(2, 8)
        rows = [
            [20, rng.uniform(20, 36), rng.choice([1, 5, 20]), None],
            *[[18, 0, rng.uniform(30, 50), 0]] * (crust > 0),
        ]
        return [*rows, [16, 0, rng.uniform(12, 28), -crust], [20, 35, 0, -crust - soft]]
    rows = [[*_firm(rng), None]]
    if "seam" in kind or (kind == "benches" and rng.random() < 0.5):
        level = height * (rng.uniform(-0.4, -0.03) if kind == "buried seam" else rng.uniform(0.05, 0.7))
        rows += [[*_weak(rng), level], [*_firm(rng), level - rng.uniform(0.2, 1.2)]]
    elif kind == "layers":
        levels = np.sort(rng.uniform(-0.5, 0.8, rng.integers(1, 4)))[::-1] * height
        rows += [[*(_weak(rng) if rng.random() < 0.2 else _firm(rng)), level] for level in levels]
    return rows


def _bare_section(seed):
    rng = np.random.default_rng([seed, 12])
    kind = KINDS[seed % len(KINDS)]
    height = rng.uniform(3, 7) if kind == "fill on soft clay" else rng.uniform(5, 18)
    face = _ground(rng, kind, height)
    crest, reach = face[-1][0], 3 * height + 12
    ground = [[-reach, 0], *face, [crest + reach, height + reach * rng.choice([0, 0, 0.08])]]
    soils = _soils(rng, kind, height)
    dip = 0 if kind == "fill on soft clay" else rng.choice([0, 0, rng.uniform(-0.05, 0.15)])
    tops = [[n, x, row[3] + dip * x] for n, row in enumerate(soils[1:], 1) for x in (-reach, crest + reach)]
    water = loads = None
    if (wet := rng.random()) < 0.3:
        share = rng.uniform(0.2, 0.7)
        water = [[x, share * y - 0.01] for x, y in ground if x <= 0 or x >= crest + 1e-6]
        water[2:2] = [[x, share * y - 0.01] for x, y in face[1:]]
    elif wet < 0.45:
        water = [[x, level] for level in [rng.uniform(-0.3, 0.4) * height] for x in (-reach, crest + reach)]
    if rng.random() < 0.35:
        start, pressure = crest + rng.uniform(0.5, 4), rng.uniform(10, 60)
        loads = [[start, start + rng.uniform(3, 12), pressure, pressure]]
    options = {"base": min(-height, *(y - 2 for *_, y in tops), 0), "min_depth": rng.choice([0.5, 1, 1.5])}
    options["kh"] = rng.uniform(0.05, 0.2) * (rng.random() < 0.25)
    if rng.random() < 0.15:
        options |= {"crack_depth": rng.uniform(0.1, 0.25) * height, "crack_fill": rng.choice([0, 1])}
    if rng.random() < 0.25:
        del options["min_depth"]
    way = rng.choice([1, -1])

    def typed(number):
        return round(float(number), 2) + 0.0

    def line(points):
        return points and [[typed(way * x), typed(y)] for x, y in points]

    return {
        "ground": line(ground),
        "soils": [SOIL_HEADER, *([f"soil {n}", *map(typed, row[:3])] for n, row in enumerate(soils))],
        "boundaries": [[f"soil {n}", typed(way * x), typed(y)] for n, x, y in tops] or None,
        "water": line(water),
        "loads": loads and [[typed(way * x1), typed(way * x2), typed(q), typed(q)] for x1, x2, q, _ in loads],
        "options": {key: typed(value) for key, value in options.items()},
    }


def _supports(rng, ground, kind):
    """Rows for the face between the second point of the ground and the last but one."""
    (x, y), way = np.transpose(ground[1:-1]), np.sign(ground[-1][0])
    height, applied = y[-1], rng.choice(["passive", "active"], p=(0.65, 0.35))
    if kind == "fill on soft clay" and rng.random() < 0.6:
        return [
            [
                "geosynthetic",
                np.interp(0.3, y, x),
                0.3,
                ground[-1][0],
                0.3,
                rng.uniform(50, 200),
                0,
                60,
                1,
                None,
                applied,
            ]
        ]
    if kind != "steep cut" and rng.random() < 0.3:
        at = np.interp(level := height * rng.uniform(0.2, 0.6), y, x)
        shear = rng.choice([None, rng.uniform(20, 60) * height])
        return [["pile", at, level, at, level - height * rng.uniform(0.6, 1.3), shear, None, None, 3, 0.8, applied]]
    name = rng.choice(["nail", "anchor", "geosynthetic"])
    count = rng.integers(*{"nail": (3, 11), "anchor": (1, 4), "geosynthetic": (4, 11)}[name])
    dip = math.radians(rng.uniform(*{"nail": (10, 20), "anchor": (15, 30), "geosynthetic": (0, 0)}[name]))
    length = height * rng.uniform(*((0.9, 1.5) if name == "anchor" else (0.6, 1.1)))
    spacing = 1 if name == "geosynthetic" else 2
    t_max = spacing * height**2 * rng.uniform(1, 4) / count
    head, bond = (None, None) if name == "anchor" or rng.random() < 0.25 else (0.5 * t_max, t_max / rng.uniform(1, 6))
    heads = [(np.interp(level, y, x), level) for level in height * (np.arange(count) + 0.5) / count]
    reach, fall = way * length * math.cos(dip), length * math.sin(dip)
    return [[name, x1, y1, x1 + reach, y1 - fall, t_max, head, bond, spacing, None, applied] for x1, y1 in heads]


def section(seed):
    given = _bare_section(seed)
    if seed < SUPPORTED:
        return given
    rng = np.random.default_rng([seed, 17])
    header, *soils = given["soils"]
    gains = [round(rng.uniform(0.5, 3), 1) * (phi == 0) for _, _, phi, _ in soils]
    rows = _supports(rng, given["ground"], KINDS[seed % len(KINDS)])
    typed = [
        [cell if cell is None else str(cell) if isinstance(cell, str) else round(float(cell), 2) for cell in row]
        for row in rows
    ]
    return given | {
        "soils": [[*header, "c_gain"], *([*soil, gain] for soil, gain in zip(soils, gains, strict=True))],
        "supports": [SUPPORT_HEADER, *typed],
    }


def _seam(rng, kind, height, crest):
    """The soils below the first, and the top of each as points."""
    if kind == "level seam":
        slope, level = 0, height * rng.uniform(-0.4, 0.7)
    else:
        slope, level = rng.uniform(-0.1, 0.6) * min(height / max(crest, 1), 0.7), height * rng.uniform(-0.35, 0.3)
    top = np.array([[x, level + slope * x] for x in (-200, 200)])
    return [_weak(rng), _firm(rng)], [top, top - (0, rng.uniform(0.15, 1.2))]


def _cover_on_rock(rng, ground, height):
    """Rock that follows the ground at a varying depth, sometimes with a weathered band on it."""
    x = np.unique([*np.transpose(ground)[0], *rng.uniform(0, ground[-2][0] + height, rng.integers(4))])
    depth = height * rng.uniform(0.1, 0.45) * rng.uniform(0.6, 1.4, len(x)) ** rng.integers(2)
    rock = np.column_stack([x, np.interp(x, *np.transpose(ground)) - depth])
    if rng.random() < 0.4:
        return [_weak(rng), [23, 40, 200]], [rock, rock - (0, rng.uniform(0.2, 0.6))]
    return [[23, 40, 200]], [rock]


def layered_section(seed):
    """Ground on which a circle is apt to miss the slide. One section in four is a layered one of `section`."""
    kind = LAYERED_KINDS[seed % len(LAYERED_KINDS)]
    if kind == "others":
        return next(given for n in range(99) if (given := _bare_section(10**6 + 99 * seed + n))["boundaries"])
    rng = np.random.default_rng([seed, 22])
    height = rng.uniform(5, 20)
    face = _ground(rng, "benches" if rng.random() < 0.2 else "plain", height)
    if kind == "cover on rock":
        face = [[x * 1.5, y] for x, y in face]
    crest, reach = face[-1][0], 4 * height
    ground = [[-reach, 0], *face, [crest + reach, height]]
    soils, tops = _cover_on_rock(rng, ground, height) if kind == "cover on rock" else _seam(rng, kind, height, crest)
    wetness, start, pressure = rng.uniform(0.2, 0.8), crest + rng.uniform(0.5, 4), rng.uniform(10, 60)
    options = {"kh": rng.uniform(0.05, 0.15) * (rng.random() < 0.15)}
    if rng.random() < 0.5:
        options["min_depth"] = rng.choice([0.5, 1])
    way = rng.choice([1, -1])

    def typed(*numbers):
        return [round(float(number), 2) + 0.0 for number in numbers]

    return {
        "ground": [typed(way * x, y) for x, y in ground],
        "soils": [SOIL_HEADER, *([f"soil {n}", *typed(*row)] for n, row in enumerate([_firm(rng), *soils]))],
        "boundaries": [[f"soil {n}", *typed(way * x, y)] for n, top in enumerate(tops, 1) for x, y in top],
        "water": [typed(way * x, wetness * y - 0.01) for x, y in ground] if rng.random() < 0.35 else None,
        "loads": [typed(way * start, way * (start + 8), pressure, pressure)] if rng.random() < 0.25 else None,
        "options": dict(zip(options, typed(*options.values()), strict=True)),
    }


def zoned_section(seed):
    """Weak and strong lenses, one of them under its own head, in soil of any law. Every third lies on bedrock."""
    rng = np.random.default_rng([seed, 2])
    height = rng.uniform(6, 20)
    run = height * rng.uniform(1.2, 3)
    left, right = -2.5 * height, run + 3 * height
    columns = ["name", "gamma", "phi", "c", "cu", "su_ratio", "power_a", "power_b", "water", "rigid", "top"]
    straight = {"phi": rng.uniform(24, 36), "c": rng.uniform(5, 20)}
    laws = straight, straight, {"power_a": rng.uniform(2, 4), "power_b": 0.75}, {"cu": 5 * height, "su_ratio": 0.4}
    soils = [
        {"name": "host", "gamma": 19} | laws[seed % 4],
        {"name": "clay", "gamma": 18, "cu": height * rng.uniform(1.5, 3)},
        {"name": "silt", "gamma": 19, "phi": rng.uniform(15, 30), "c": rng.uniform(0, 5), "water": "head"},
        {"name": "gravel", "gamma": 21, "phi": 40, "c": 10},
    ]
    if not seed % 3:
        soils.append({"name": "rock", "gamma": 24, "rigid": "yes", "top": -height * rng.uniform(0.3, 0.6)})
    boundaries = [["soil", "x", "y", "zone"]]
    for number, name in enumerate(["gravel", "clay", "silt", rng.choice(["clay", "silt"])]):
        x = run * rng.uniform(0, 1.2)
        centre = x + 1j * (height * (min(x / run, 1) - rng.uniform(0.1, 0.6)))
        angles = np.linspace(0, 2 * np.pi, 6, endpoint=False)
        outline = height * (rng.uniform(0.4, 1.2) * np.cos(angles) + 1j * rng.uniform(0.03, 0.15) * np.sin(angles))
        corners = centre + outline * np.exp(1j * rng.uniform(-0.1, 0.3))
        boundaries += [[str(name), corner.real, corner.imag, f"lens {number}"] for corner in corners.tolist()]
    table = [[left, -0.5, None], [0, -0.5, None], [right, height * rng.uniform(0.1, 0.6), None]]
    head = [[left, -0.5, "head"], [0, 0, "head"], [run, height * rng.uniform(0.3, 0.7), "head"]]
    return {
        "ground": [[left, 0], [0, 0], [run, height], [right, height]],
        "soils": [columns, *([soil.get(column) for column in columns] for soil in soils)],
        "boundaries": boundaries,
        "water": [["x", "y", "line"], *table, *head],
        "options": {"base": -height, "min_depth": 0.05 * height},
    }
