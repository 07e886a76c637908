"""The ranges that describe a cross-section: ground, boundaries, water, loads and a slip surface."""

from typing import NamedTuple

from xlgeo.functions.catalog.common import echo_rows, number, positive
from xlgeo.functions.limits import MAX_LOADS, MAX_POINTS, MAX_ZONES, SMALLEST
from xlgeo.functions.reading.cells import Grid, Unreadable, fold, looks_numeric, quote
from xlgeo.functions.reading.fields import Label, Range
from xlgeo.functions.reading.rows import cell_place, filled_lines
from xlgeo.functions.reading.tables import Record, read_table, under_titles
from xlgeo.functions.reading.units import is_force
from xlgeo.functions.wording import Text, show
from xlgeo.solver.ground.model import Load
from xlgeo.solver.outcome import Line, Note, Point, Refusal
from xlgeo.solver.slope.model import Circle

X, Y = number("x", "m", "x", "x"), number("y", "m", "y", "y")
XC = number("xc", "m", "x of the circle's centre", "координата x центра окружности")
YC = number("yc", "m", "y of the circle's centre", "координата y центра окружности")
RADIUS = positive("r", "m", "radius of the circle", "радиус окружности")


class Boundaries(NamedTuple):
    """The tops by the name of their soil, and the polygons by those of their soil and their zone."""

    tops: dict[str, Line]
    zones: dict[tuple[str, str], tuple[Point, ...]]


class Waters(NamedTuple):
    """The water table, and the piezometric lines by name."""

    table: Line | None
    lines: dict[str, Line]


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


def _grouped(rows: list[Record], *labels: str) -> list[list[Record]]:
    """The rows that share these labels."""
    groups: dict[tuple[str, ...], list[Record]] = {}
    for row in rows:
        groups.setdefault(tuple(fold(row[label] or "") for label in labels), []).append(row)
    return list(groups.values())


def _read_water(grid: Grid, place: str, warnings: list[Note]) -> Waters | None:
    numbers = _numbers(grid, place)
    if len(grid[0]) == 1 and len(numbers) <= 1:
        texts = [row[0] for _, row in filled_lines(grid, place, MAX_POINTS) if not looks_numeric(row[0])]
        cells = [under_titles(numbers[0][0], texts, Y, place, warnings)] if numbers else texts
        return Waters(((0.0, Y.read(cells[0], place, warnings) or 0.0),), {}) if cells else None
    rows = read_table(grid, place, warnings, (X, Y, Label("line", required=False)), MAX_POINTS, positional=2)
    lines = {own[0]["line"]: _line(own, place) for own in _grouped(rows, "line")}
    if len(lines) > 1 and None in lines and (lone := [name for name in lines if name and len(lines[name]) == 1]):
        raise Unreadable("line_of_one_point", found=quote(lone[0]))
    return Waters(lines.pop(None, None), lines) if lines else None


def _read_surface(grid: Grid, place: str, warnings: list[Note]) -> Circle | Line:
    numbers = _numbers(grid, place)
    if len(numbers) == 1 and len(numbers[0]) > 2:
        (row,) = read_table(grid, place, warnings, (XC, YC, RADIUS), 1, positional=3)
        return row["xc"], row["yc"], row["r"]
    return _read_line(grid, place, warnings)


def _read_boundaries(grid: Grid, place: str, warnings: list[Note]) -> Boundaries | None:
    columns = Label("soil", merged=True), X, Y, Label("zone", required=False)
    rows = read_table(grid, place, warnings, columns, MAX_POINTS, positional=3)
    found = Boundaries({}, {})
    for own in _grouped(rows, "soil", "zone"):
        if zone := own[0]["zone"]:
            found.zones[own[0]["soil"], zone] = tuple((row["x"], row["y"]) for row in own)
        else:
            found.tops[own[0]["soil"]] = _line(own, place)
    if len(found.zones) > MAX_ZONES:
        raise Refusal("too_many", place="zone", found=len(found.zones), limit=MAX_ZONES)
    return found if rows else None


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


def _echo_boundaries(found: Boundaries) -> list[str]:
    zones = {f"{soil}, {zone}": points for (soil, zone), points in found.zones.items()}
    return [f"{name}: {_points(points)}" for name, points in (found.tops | zones).items()]


def _echo_water(found: Waters) -> list[str]:
    def echo(line: Line) -> str:
        return _points(line) if len(line) > 1 else f"y={show(line[0][1])}"

    table = [echo(found.table)] if found.table else []
    return table + [f"{name}: {echo(line)}" for name, line in found.lines.items()]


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
        "points x, y of the ground, y up, in either order of x; blank if zones tile the section",
        "точки x, y поверхности, y вверх, по возрастанию или убыванию x; пусто, если разрез составлен из зон",
    ),
    _read_line,
    lambda line: [_points(line)],
    may_be_blank=True,
)
BOUNDARIES = Range(
    "boundaries",
    Text(
        "rows of soil, x, y: the top of each soil that has no top level; with a column zone, polygons too",
        "строки soil, x, y: кровля каждого грунта без отметки top; со столбцом zone также многоугольники",
    ),
    _read_boundaries,
    _echo_boundaries,
    required=False,
)
WATER = Range(
    "water",
    Text(
        "one level, or points x, y; above the ground it is a pond. A column line names piezometric lines",
        "одна отметка или точки x, y; выше поверхности это водоём. Столбец line задаёт имена пьезометрических линий",
    ),
    _read_water,
    _echo_water,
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
