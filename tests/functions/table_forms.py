"""Tables of every kind, each changed in the ways that people type them.

A form is its name, the argument that it stands for, its rows, and what is expected: "same" as the clean table,
"refused", or "same or refused".
"""

from tests.helpers import data
from xlgeo import udfs as u

SAME, REFUSED, EITHER = "same", "refused", "same or refused"
CLEAN = data("typed_tables")["clean"] | {
    "surface": [["x", "y"], [28, 25], [36, 23], [48, 27], [56, 35]],
    "neighbours": [["x", "y", "b", "length", "p"], [4, 0, 2, 3, 250], [0, 5, 2, 2, 200]],
}
CLEAN["ground"] = [["x", "y"], *CLEAN["ground"]]
CLEAN["loads"] = [*CLEAN["loads"], [53, 56, 10, 30]]
CLEAN["supports"] = [*CLEAN["supports"], ["anchor", 44, 32, 64, 26, 200, 2.5]]
TABLES = [name for name in CLEAN if name != "level"]
LINES, SOILS = ("ground", "water", "boundaries", "surface"), ("layers", "layers_w", "soils", "profile")
LENGTHS = ("h", "x", "y", "x1", "y1", "x2", "y2", "top", "spacing", "b", "length")
PRESSURES = ("c", "q1", "q2", "p", "modulus")
SUMMED = ("h", "q1", "q2", "f_v", "f_h", "t_max", "p")
FOOT, TONNE = 0.3048, 9.80665


def result(argument, rows):
    if argument in ("layers", "layers_w"):
        return u.GEO_THRUST(rows, "active", options="water_depth=1" * (argument == "layers_w"))
    if argument == "forces":
        return u.GEO_KST_OVERTURNING(rows, 0, 0)
    if argument in ("profile", "neighbours"):
        return u.GEO_SETTLEMENT(2, 3, 1.5, 250, **{"profile": CLEAN["profile"], argument: rows})
    given = {"ground": CLEAN["ground"], "soils": CLEAN["soils"], "water" if argument == "level" else argument: rows}
    if argument == "boundaries":
        given["soils"] = [row[:-1] for row in CLEAN["soils"]]
    if argument == "surface":
        return u.GEO_KST_POLYLINE(**given, method="janbu")
    return u.GEO_KST_CIRCLE(**given, xc=34, yc=50, r=27, method="bishop", options="base=15")


def scaled(rows, names, size):
    head, *body = rows
    return [head, *([c / size if c and key in names else c for key, c in zip(head, row, strict=True)] for row in body)]


def titled(rows, text):
    return [[text], *rows]


def noted(rows, text):
    return [*rows, [text]]


def beside(rows, header, *cells, at=None):
    """With one more column, whose cells repeat down the table."""
    column = [header, *(cells[n % len(cells)] for n in range(len(rows) - 1))]
    at = len(rows[0]) if at is None else at
    return [[*row[:at], cell, *row[at:]] for row, cell in zip(rows, column, strict=True)]


def headed(rows, **titles):
    return [[titles.get(key, key) for key in rows[0]], *rows[1:]]


def without(rows, name):
    at = rows[0].index(name)
    return [[*row[:at], *row[at + 1 :]] for row in rows]


def _units(name, rows):
    """A unit that is not ours, wherever it may be stated."""
    for words, size in (
        ("All dimensions in millimetres", 0.001),
        ("Все размеры в сантиметрах", 0.01),
        ("Lengths are in feet throughout", FOOT),
        ("Размеры даны в мм по чертежу", 0.001),
        ("US customary units", FOOT),
    ):
        yield f"title: {words}", titled(scaled(rows, LENGTHS, size), words), EITHER
        yield f"note: {words}", noted(scaled(rows, LENGTHS, size), f"Note: {words}"), EITHER
    in_cm = scaled(rows, LENGTHS, 0.01)
    yield "a title with a number and a unit", [["Table", 2, "dimensions in cm"], *in_cm], EITHER
    yield "a title in two cells", [["Site 4", "dimensions in cm"], *in_cm], EITHER
    yield "a unit in the column of notes", beside(in_cm, "Notes", "dimensions in cm", None), EITHER
    first = next(key for key in rows[0] if key in LENGTHS)
    at = rows[0].index(first) + 1
    yield "a unit in the next cell", beside(scaled(rows, [first], 0.01), None, "cm", at=at), EITHER
    yield "our unit in the next cell", beside(rows, None, "m", at=at), SAME
    if pressures := [key for key in rows[0] if key in PRESSURES]:
        for words in ("Pressures in tonnes per square metre", "Значения в тс/м2 по отчёту", "All values in tonnes"):
            yield f"title: {words}", titled(scaled(rows, PRESSURES, TONNE), words), EITHER
        yield "a column of units", beside(scaled(rows, pressures, 1000), "Ед. изм.", "МПа"), EITHER
    if name in LINES:
        yield "a unit over x alone", headed(scaled(rows, LENGTHS, FOOT), x="x, ft"), EITHER


def _harmless(name, rows):
    """What changes nothing, and was always read."""
    for words in ("Site 4, km 12+300", "Wall 20 ft high (см. отчёт)", "Depth of cut 10 m", "All dimensions in metres"):
        yield f"title: {words}", titled(rows, words), SAME
    yield "a note", noted(rows, "Note: checked against the drawing of 2024"), SAME
    yield "a column of notes", beside(rows, "Notes", "see the report", "at the foot of the slope"), SAME
    yield "row numbers", beside(rows, "№", *range(1, len(rows)), at=0), SAME
    yield "row numbers with no header", beside(rows, None, *range(1, len(rows)), at=0), SAME
    of_soils = (
        ("SPT N", 18, 22),
        ("W, %", 17, 24),
        ("Sr", 0.85, 0.95),
        ("IL", 0.2, 0.4),
        ("R0, кПа", 250, 200),
        ("Кф, м/сут", 5, 0.001),
        ("Lab no", 1041, 1042),
        ("γd, kN/m3", 16, 15.5),
        ("Категория по сейсмическим свойствам", "II", "III"),
        ("State", "dense", "stiff"),
        ("Borehole", "BH1") if name == "layers_w" else ("Borehole", "BH1", "BH2"),
    )
    of_supports = (("Length, m", 20.9), ("Inclination", 16.7), ("α", 15, 17), ("Bar dia, mm", 32), ("Row", 1, 2))
    for header, *cells in of_soils if name in SOILS else of_supports if name == "supports" else ():
        yield f"a column {header}", beside(rows, header, *cells), SAME


def _stacked(name, rows):
    """Rows that are alternatives to others, or their total."""
    head, *body = rows
    twice, blank = [head, *body, *body], [None] * (len(body) - 1)
    for header, one, other in (("Скважина", 1, 2), ("Case", "A", "B"), (None, "BH-1", "BH-2"), ("Set", "ULS", "SLS")):
        yield f"{one} over {other}", beside(twice, header, one, *blank, other, *blank, at=0), REFUSED
    spare = beside(twice, None, None, at=0)
    yield "a caption between", [*spare[: len(rows)], ["Скважина 2"], *spare[len(rows) :]], REFUSED
    sums = [sum(cells) if key in SUMMED else cells[0] for key, *cells in zip(*rows, strict=True)]
    yield "a total, named on the right", beside([*rows, sums], "Notes", *[None] * len(body), "Total"), EITHER
    if name not in SOILS:
        yield "a total by other words", beside([*rows, sums], "Item", "a", "b", "Суммарная нагрузка", at=0), EITHER


def _depths(rows):
    level = next(key for key in rows[0] if key in ("y", "y1", "top"))
    for words in ("Depths below ground level", "Глубина от поверхности, м", "y is measured down from the crest"):
        yield f"title: {words}", titled(rows, words), REFUSED
    yield "a note on depths", noted(rows, "Note: all values are depths"), REFUSED
    yield "a depth over the symbol", [["Depth" if key == level else key for key in rows[0]], *rows], REFUSED


def _one_kind():
    supports, loads = without(CLEAN["supports"], "spacing"), CLEAN["loads"]
    layers, wet = CLEAN["layers"], without(CLEAN["layers_w"], "gamma_sat")
    for header in ("Sh, m", "a", "Centres", "Spacing of anchors", "Шаг в ряду, м", "Pitch (m)", "e, м", None):
        yield f"spacing as {header}", "supports", beside(supports, header, 2, 2.5), EITHER
    yield "spacing in mm", "supports", beside(supports, "c/c, mm", 2000, 2500), SAME
    yield "spacing in the notes", "supports", beside(supports, "Notes", "at 2 m centres", "at 2.5 m centres"), REFUSED
    yield "spacing in the title", "supports", titled(supports, "Анкеры с шагом 2 м"), REFUSED
    yield "pull-out by another name", "supports", beside(CLEAN["supports"], "qs, kN/m", 12), REFUSED
    yield "active by another name", "supports", beside(CLEAN["supports"], "Force type", "active"), REFUSED
    for header in ("Inclination", "δ, град", "Load factor"):
        yield f"loads with {header}", "loads", beside(loads, header, 10), REFUSED
    yield "a force in a cell", "loads", [loads[0], [51, 58, "140 kN", "140 kN"]], REFUSED
    for header in ("γ below water", "γв, кН/м3", "Wet weight"):
        yield f"γsat as {header}", "layers_w", beside(wet, header, 20.5, 21), EITHER
    for header in ("γ'", "γsb", "Submerged unit weight"):
        yield f"γsat as {header}", "layers_w", beside(wet, header, 10.69, 11.19), EITHER
        yield f"{header} with no water", "layers", beside(layers, header, 10.69, 11.19), SAME
    yield "buoyant by a note", "layers_w", noted([wet[0], [6, 10, 30, 0]], "Note: weights are submerged"), REFUSED
    for header, cell in (("Pore pressure coeff.", 0.3), ("Increase, kPa/m", 2), (None, 0.3)):
        yield f"soils with {header}", "soils", beside(CLEAN["soils"], header, cell), REFUSED
    yield "wall friction by another name", "layers", beside(layers, "Interface friction", 15), REFUSED
    yield "a note on wall friction", "layers", noted(layers, "Note: δ = 15°"), REFUSED
    yield "a dry weight over γ", "layers", [[None, None, "Dry unit weight", "φ", "c"], *layers], REFUSED
    for typed in ("3o", "1O", "l0", "2О"):
        yield f"the letter in {typed}", "layers", [*layers[:2], ["глина", 3, 19, typed, 10]], REFUSED
    yield "the letter o for degrees", "layers", [*layers[:2], ["глина", 3, 19, "20o", 10]], SAME
    in_mm = [["h, mm", "γ", "φ", "c"], ["3.000", 18.5, 25.5, 2], ["3.000", 19, 20, 10]]
    yield "thousands of mm", "layers", in_mm, EITHER
    yield "depths as tops", "soils", [*CLEAN["soils"][:2], ["ил", 17, 10, 5, 2], ["глина", 19, 20, 10, 6]], REFUSED
    surveyed = [["x", "y", "z"], *([x, 7 + x / 9, y] for x, y in CLEAN["ground"][1:])]
    yield "a survey's x, y and z", "ground", surveyed, REFUSED
    yield "a drawing's x, y and z", "ground", beside(CLEAN["ground"], "z", 0), SAME
    for x, y in (("Chainage (m)", "RL (m)"), ("Dist.", "Ground level"), ("Расстояние", "Абс. отметка"), ("X", "Z")):
        yield f"{x} and {y}", "ground", headed(CLEAN["ground"], x=x, y=y), SAME
    both = beside(headed(CLEAN["water"], y="GWL"), "Level", 25, 25, 35, 35, at=1)
    yield "the water beside the ground", "water", both, SAME
    for title in ("Depth to water", "Water, m bgl", "Глубина до воды"):
        yield f"one level under {title}", "level", [[title], [8]], REFUSED
    yield "one level under a title", "level", [["Water level, m"], [27]], SAME
    yield "a lever arm is missing", "forces", [CLEAN["forces"][0], [300, None, None, 1], [None, 90, None, 2]], REFUSED


def forms():
    for name in TABLES:
        rows = CLEAN[name]
        found = [*_units(name, rows), *_harmless(name, rows)]
        found += _stacked(name, rows) if name not in LINES else []
        found += _depths(rows) if name in (*LINES, "soils", "supports") else []
        yield from ((form, name, changed, expect) for form, changed, expect in found)
    yield from _one_kind()
