"""The ranges that describe a cross-section: ground, soils, boundaries, water, loads and a slip surface."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from xlgeo.functions.catalog.common import C_GAIN, GAMMA, GAMMA_SAT, PHI, C, echo_rows, non_negative, number, positive
from xlgeo.functions.limits import MAX_LOADS, MAX_POINTS, MAX_SOILS, SMALLEST
from xlgeo.functions.reading.cells import Grid, Unreadable, fold, looks_numeric, quote
from xlgeo.functions.reading.fields import Column, Label, Range
from xlgeo.functions.reading.rows import cell_place, filled_lines
from xlgeo.functions.reading.tables import Record, read_table, under_titles
from xlgeo.functions.reading.units import is_force
from xlgeo.functions.wording import Text, show
from xlgeo.solver.ground.model import Line, Load, Soil
from xlgeo.solver.outcome import Note, Point, Refusal
from xlgeo.solver.slope.model import Circle

X, Y = number("x", "m", "x", "x"), number("y", "m", "y", "y")
XC = number("xc", "m", "x of the circle's centre", "координата x центра окружности")
YC = number("yc", "m", "y of the circle's centre", "координата y центра окружности")
RADIUS = positive("r", "m", "radius of the circle", "радиус окружности")
# In metres. A soil no thicker than the first is a slip of the pen, if elsewhere it is thicker than the second.
_HAIR, _LENS = 0.02, 0.1


@dataclass(frozen=True)
class SoilRow(Soil):
    top: float | None = None
    # Standard deviations.
    sd_c: float | None = None
    sd_phi: float | None = None
    sd_gamma: float | None = None
    sd_ru: float | None = None
    sd_c_gain: float | None = None
    # What a report adds: levels that serve where neither `top` nor a boundary is given, and the soil's other names.
    level_top: float | None = field(default=None, repr=False)
    level_bottom: float | None = field(default=None, repr=False)
    bottom: float | None = field(default=None, repr=False)
    aliases: tuple[str, ...] = field(default=(), repr=False)


def _line(rows: list[Record], place: str) -> Line:
    """Points given in either order of x, in ascending order and without repeats."""
    if rows and rows[-1]["x"] < rows[0]["x"]:
        rows = rows[::-1]
    points: list[Point] = []
    for row in rows:
        point = row["x"], row["y"]
        if points and point[0] < points[-1][0]:
            raise Refusal("x_turns_back", place=place, row=row.row, found=point[0])
        # Of three points on one vertical, the middle one bounds no soil.
        if len(points) > 1 and points[-2][0] == point[0]:
            points.pop()
        if not points or point != points[-1]:
            points.append(point)
    return tuple(points)


def _read_line(grid: Grid, place: str, warnings: list[Note]) -> Line:
    line = _line(read_table(grid, place, warnings, (X, Y), MAX_POINTS, positional=2), place)
    if line and line[-1][0] - line[0][0] < 1000 * SMALLEST:
        raise Refusal("needs_two_points", place=place)
    return line


def _numbers(grid: Grid, place: str) -> list[list[object]]:
    """The cells that are meant as numbers, row by row."""
    rows = ([cell for cell in row if looks_numeric(cell)] for _, row in filled_lines(grid, place, MAX_POINTS))
    return [row for row in rows if row]


def _read_water(grid: Grid, place: str, warnings: list[Note]) -> Line:
    numbers = _numbers(grid, place)
    if len(grid[0]) == 1 and len(numbers) <= 1:
        texts = [row[0] for _, row in filled_lines(grid, place, MAX_POINTS) if not looks_numeric(row[0])]
        cells = [under_titles(numbers[0][0], texts, Y, place, warnings)] if numbers else texts
        return tuple((0.0, Y.read(cell, place, warnings) or 0.0) for cell in cells[:1])
    return _line(read_table(grid, place, warnings, (X, Y), MAX_POINTS, positional=2), place)


def _read_surface(grid: Grid, place: str, warnings: list[Note]) -> Circle | Line:
    numbers = _numbers(grid, place)
    if len(numbers) == 1 and len(numbers[0]) > 2:
        (row,) = read_table(grid, place, warnings, (XC, YC, RADIUS), 1, positional=3)
        return row["xc"], row["yc"], row["r"]
    return _read_line(grid, place, warnings)


def _read_soils(grid: Grid, place: str, warnings: list[Note], limit_state: int) -> list[SoilRow]:
    ru = number("ru", "", "ru", "ru").within(0, 1).optional()
    top = number("top", "m", "top", "top").optional(None)
    spare = ("level_top", "level_bottom", "bottom")
    levels = (top.called(name, name, name) for name in spare)
    columns: tuple[Column, ...] = (
        Label("name", unique=True),
        GAMMA.within(SMALLEST),
        PHI,
        C,
        GAMMA_SAT,
        ru,
        top,
        C_GAIN,
        top.called("c_level", "c_level", "c_level"),
        *(
            non_negative(f"sd_{mean.name}", mean.unit, "sd", "sd").within(0, mean.high).optional(None)
            for mean in (C, PHI, GAMMA, ru, C_GAIN)
        ),
        *levels,
    )
    soils: dict[str, SoilRow] = {}
    for row in read_table(grid, place, warnings, columns, MAX_SOILS, limit_state=limit_state, spare=spare):
        if fold(row["name"]) in soils:
            raise Unreadable("soil_twice", place=cell_place(place, row.row, "name"), found=quote(row["name"]))
        if None not in (row["top"], row["bottom"]) and row["bottom"] > row["top"]:
            at = cell_place(place, row.row, "top")
            raise Unreadable("bottom_over_top", place=at, top=row["top"], bottom=row["bottom"])
        if row["gamma_sat"] and row["gamma_sat"] < row["gamma"]:
            warnings.append(
                Note("doubt_buoyant", place=cell_place(place, row.row, "gamma_sat"), found=row["gamma_sat"])
            )
        soils[fold(row["name"])] = SoilRow(**row.values, aliases=row.names)
    return list(soils.values())


def _read_boundaries(grid: Grid, place: str, warnings: list[Note]) -> dict[str, Line]:
    groups: dict[str, list[Record]] = {}
    for row in read_table(grid, place, warnings, (Label("soil", merged=True), X, Y), MAX_POINTS, positional=3):
        groups.setdefault(fold(row["soil"]), []).append(row)
    return {rows[0]["soil"]: _line(rows, place) for rows in groups.values()}


def _read_loads(grid: Grid, place: str, warnings: list[Note]) -> tuple[Load, ...]:
    x1, x2, q1, q2 = (
        number(name, "m" if name[0] == "x" else "kPa, kN/m", name, name) for name in ("x1", "x2", "q1", "q2")
    )
    angle = number("angle", "deg", "angle", "angle").within(-90, 90).optional()
    loads = []
    for row in read_table(grid, place, warnings, (x1, x2, q1, q2.optional(None), angle), MAX_LOADS, positional=5):
        if row["q2"] is None and row["x1"] != row["x2"]:
            raise Unreadable("blank", place=cell_place(place, row.row, "q2"), allowed=q2.allowed())
        for name, unit in row.units.items():
            if row["x1"] != row["x2"] and is_force(unit):
                raise Unreadable("force_on_a_strip", place=cell_place(place, row.row, name), found=quote(unit))
        ends = [(row["x1"], row["q1"]), (row["x2"], row["q1"] if row["x1"] == row["x2"] else row["q2"])]
        (left, first), (right, second) = sorted(ends)
        loads.append(Load(left, right, first, second, row["angle"]))
    return tuple(loads)


def _points(line: Line) -> str:
    return " ".join(f"({show(x)}; {show(y)})" for x, y in line[:40])


def _echo_surface(surface: tuple[float, ...] | Line) -> list[str]:
    line = tuple(point for point in surface if isinstance(point, tuple))
    return [
        _points(line)
        if line
        else "; ".join(f"{key}={show(value)}" for key, value in zip(("xc", "yc", "r"), surface, strict=True))
    ]


GROUND = Range(
    "ground",
    Text(
        "points x, y of the ground, y up, in either order of x",
        "точки x, y поверхности, y вверх, по возрастанию или убыванию x",
    ),
    _read_line,
    lambda line: [_points(line)],
)
SOILS = Range(
    "soils",
    Text(
        "a header row, then a soil a row from the top down: name, gamma, phi, c, "
        "and optionally gamma_sat, ru, top, c_gain, c_level",
        "строка заголовков и грунты сверху вниз: name, gamma, phi, c "
        "и, если нужно, gamma_sat, ru, top, c_gain, c_level",
    ),
    _read_soils,
    echo_rows,
    limit_state=1,
)
BOUNDARIES = Range(
    "boundaries",
    Text(
        "rows of soil, x, y: the top of each soil that has no top level",
        "строки soil, x, y: кровля каждого грунта без отметки top",
    ),
    _read_boundaries,
    lambda tops: [f"{name}: {_points(line)}" for name, line in tops.items()],
    required=False,
)
WATER = Range(
    "water",
    Text(
        "one level, or points x, y; above the ground it is a pond",
        "одна отметка или точки x, y; выше поверхности это водоём",
    ),
    _read_water,
    lambda line: [_points(line) if len(line) > 1 else f"y={show(line[0][1])}"],
    required=False,
    zero_is_blank=False,
)
LOADS = Range(
    "loads",
    Text(
        "rows of x1, x2, q1, q2 and optionally angle (from the vertical toward +x); with x1 = x2, q1 is a line load",
        "строки x1, x2, q1, q2 и, если нужно, angle (от вертикали к +x); при x1 = x2 q1 — линейная нагрузка",
    ),
    _read_loads,
    echo_rows,
    required=False,
)
SURFACE = Range(
    "surface",
    Text("one row xc, yc, r, or points x, y", "одна строка xc, yc, r или точки x, y"),
    _read_surface,
    _echo_surface,
)


def soil_named(soils: list[SoilRow], name: str) -> SoilRow | None:
    """The one soil that has this name, or else this among its other names."""
    meant = [soil for soil in soils if fold(soil.name) == fold(name)]
    meant = meant or [soil for soil in soils if fold(name) in map(fold, soil.aliases)]
    return meant[0] if len(meant) == 1 else None


def refuse_depths_as_tops(soils: list[SoilRow], ground: Line) -> None:
    """Tops that all rise down the table are depths: as levels, each soil would hide those above it.

    The first soil's top is not read, so it counts as evidence only where all lie below the ground.
    """
    tops = [soil.top for soil in soils[1:] if soil.top is not None]
    if tops and soils[0].top is not None and max(tops) < min(y for _, y in ground):
        tops.insert(0, soils[0].top)
    if len(tops) > 1 and all(upper < lower for upper, lower in pairwise(tops)):
        raise Unreadable("tops_rise", upper=tops[0], lower=tops[1])


def soil_tops(soils: list[SoilRow], boundaries: dict[str, Line] | None) -> tuple[Line, ...]:
    """The top of each soil after the first, which starts at the ground."""
    lines: dict[str, Line] = {}
    for name, line in (boundaries or {}).items():
        if not (meant := soil_named(soils, name)):
            raise Unreadable("soil_unknown", found=quote(name), names=", ".join(soil.name for soil in soils))
        if meant.name in lines:
            raise Unreadable("soil_twice", place="boundaries", found=quote(name))
        lines[meant.name] = line
    for above, soil in pairwise(soils):
        if soil.name in lines:
            if soil.top is not None:
                raise Unreadable("top_twice", found=quote(soil.name))
            continue
        level = next((y for y in (soil.top, soil.level_top, above.level_bottom) if y is not None), None)
        if level is None:
            raise Unreadable("top_missing", found=quote(soil.name))
        lines[soil.name] = ((0.0, level),)
    return tuple(lines[soil.name] for soil in soils[1:])


def refuse_open_lenses(soils: list[SoilRow], tops: tuple[Line, ...], ground: Line) -> None:
    """A lens is drawn as two tops that meet. If their ends only just miss, it goes on as a seam without end."""

    def thickness(index: int, x: float) -> float:
        levels = [float(np.interp(x, *np.transpose(top))) for top in tops[index:]]
        return levels[0] - max(levels[1:])

    for index, top in enumerate(tops[:-1]):
        for (end, _), edge in ((top[0], ground[0][0]), (top[-1], ground[-1][0])):
            if len(top) == 1 or not ground[0][0] < end < ground[-1][0]:
                continue
            gap = thickness(index, edge)
            if SMALLEST < gap <= _HAIR and thickness(index, end) <= _HAIR:
                within = (x for line in tops[index:] for x, _ in line if top[0][0] <= x <= top[-1][0])
                if any(thickness(index, x) > _LENS for x in within):
                    raise Refusal("lens_left_open", found=quote(soils[index + 1].name), x=end, gap=round(gap, 6))
