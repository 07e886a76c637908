"""Stress at a point, and plastic zones under a footing."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog.common import CLOSED_FORM, GAMMA, PHI, PROTOTYPE, B, C, D, non_negative, number
from xlgeo.functions.declaration import Example, Function, Mechanics, Step
from xlgeo.functions.reading.cells import Grid
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.stress import footing, pictures, point

CURVE_COLUMNS = ("p", "z", "dz_dp", "d2z_dp2", "z_fit", "fit_error", "fit_a", "fit_b", "fit_c", "fit_d")

_P = non_negative("p", "kPa", "pressure under the base", "давление под подошвой")
_XI0 = number(
    "xi0",
    "",
    "ratio of horizontal to vertical stress from self-weight",
    "коэффициент бокового давления от собственного веса",
)
_GROUND = (B, D, GAMMA, PHI, C, _XI0.within(0.01, 10).optional(1.0))
_MODEL = Choice(
    "model",
    Text(
        "a load on a half-plane, or finite elements with the footing's slot",
        "нагрузка на полуплоскость или конечные элементы с вырезом под фундамент",
    ),
    {"halfplane": ("полуплоскость",), "embedded": ("заглублённый", "заглубленная")},
    default="halfplane",
)
_REGION = Step("region", "m", "depth of the computed region below the base", "глубина расчётной области от подошвы")
_WORKED = (2, 1.5, 18, 20, 15)
# A critical point is a node of a refined grid, and rounding may choose its neighbour. Differences of the depth, and Kt
# where a slip line comes up into ground with almost no shear, repeat no better.
_GRID_STEP = 1e-3


def _on_ground(solve: Callable[..., Any]) -> Callable[..., Any]:
    return lambda p=None, **ground: solve(footing.ElasticGround(**ground), *([] if p is None else [p]))


def _slip_table(line: tuple[list[tuple[float, float, float, float]], bool]) -> Grid:
    rows, surfaces = line
    table: Grid = [["x", "z", "kt", "kst", "end"], *([*row, ""] for row in rows)]
    table[-1][-1] = "surface" if surfaces else "open"
    return table


def _curve_table(g: pictures.Growth) -> Grid:
    rows = zip(g.p, g.z, g.slope, g.bend, g.fitted, g.fitted - g.z, strict=True)
    return [list(CURVE_COLUMNS), *([*row, *g.fit] for row in rows)]


POINT = Function(
    name="GEO_POINT_K",
    mechanics=Mechanics("higher", "mirror strength continuity"),
    summary=Text(
        "Least factor of safety over all planes through a point. Compression is positive.",
        "Наименьший коэффициент устойчивости по всем площадкам в точке. Сжатие положительно.",
    ),
    arguments=(
        number("sigma_x", "kPa", "horizontal normal stress", "горизонтальное нормальное напряжение"),
        number("sigma_z", "kPa", "vertical normal stress", "вертикальное нормальное напряжение"),
        number("tau_xz", "kPa", "shear stress", "касательное напряжение"),
        PHI,
        C,
    ),
    solve=point.point_state,
    steps=(
        Step("centre", "kPa", "(σx + σz)/2", "(σx + σz)/2"),
        Step("radius", "kPa", "R = √[(σz − σx)²/4 + τxz²]", "R = √[(σz − σx)²/4 + τxz²]"),
        Step("sigma_1", "kPa", "centre + R", "centre + R"),
        Step("sigma_3", "kPa", "centre − R", "centre − R"),
        Step("alpha_1", "deg", "the first plane of least Kt", "первая площадка с наименьшим Kt"),
        Step("alpha_2", "deg", "the second", "вторая площадка"),
    ),
    formula=Text(
        "Kt = tan φ·√(S² − R²)/R, S = centre + c·cot φ; c/R if φ = 0",
        "Kt = tg φ·√(S² − R²)/R, S = centre + c·ctg φ; c/R при φ = 0",
    ),
    example=Example((1.3, 5.6, -2, 28.6, 0.7633), 0.7167, PROTOTYPE),
)
ANGLES = replace(
    POINT,
    name="GEO_SHEAR_ANGLE",
    mechanics=Mechanics(view_of="GEO_POINT_K"),
    summary=Text(
        "A row of the angles of the two most likely planes of shear, ascending in [0°, 180°).",
        "Строка углов двух наиболее вероятных площадок сдвига, по возрастанию в [0°, 180°).",
    ),
    options=(
        Choice(
            "criterion",
            Text(
                "least ratio of strength to shear, or least difference",
                "наименьшее отношение прочности к сдвигу или наименьшая разность",
            ),
            {"ratio": ("отношение",), "residual": ("разность", "остаточное")},
            default="ratio",
        ),
    ),
    table=lambda state: [list(state.angles)],
    example=Example(
        POINT.example.arguments, 42, "the plastic-zone paper's example, printed to a whole degree", tolerance=0.012
    ),
)
FIRST = Function(
    name="GEO_P_FIRST",
    mechanics=Mechanics("higher", "strength continuity"),
    summary=Text(
        "Pressure under a strip footing at which the soil first yields anywhere. Unfactored.",
        "Давление под ленточным фундаментом, при котором зарождаются пластические области. Без коэффициентов.",
    ),
    arguments=_GROUND,
    options=(_MODEL,),
    solve=_on_ground(footing.first_yield),
    unit="kPa",
    steps=(
        _REGION,
        Step("x", "m", "where it happens: from the footing's middle", "где это происходит: от середины подошвы"),
        Step("z", "m", "and down from the base", "и вниз от подошвы"),
        Step("unit_x", "", "σx there from a unit net pressure", "σx в этой точке от единичного давления"),
        Step("unit_z", "", "σz there from a unit net pressure", "σz в этой точке от единичного давления"),
        Step("unit_xz", "", "τxz there from a unit net pressure", "τxz в этой точке от единичного давления"),
        Step("overburden", "kPa", "γ·d", "γ·d"),
        Step(
            "net",
            "kPa",
            "the net pressure that brings Kt there to 1",
            "дополнительное давление, при котором там Kt = 1",
        ),
    ),
    formula=Text("γ·d + the net pressure", "γ·d + дополнительное давление"),
    example=Example(_WORKED, 167.45, CLOSED_FORM),
    repeatability=1e-6,
    working_repeatability=_GRID_STEP,
)
CLOSURE = replace(
    FIRST,
    name="GEO_P_CLOSURE",
    mechanics=Mechanics("higher", "strength continuity"),
    summary=Text(
        "Pressure at which the plastic zones meet under a strip footing. Unfactored.",
        "Давление, при котором пластические области смыкаются под ленточным фундаментом. Без коэффициентов.",
    ),
    solve=_on_ground(footing.closure),
    example=Example(_WORKED, 216.6, PROTOTYPE),
)
DEPTH = Function(
    name="GEO_PLASTIC_DEPTH",
    mechanics=Mechanics("lower", "strength load"),
    summary=Text(
        "Depth of the plastic zones below the base of a strip footing.",
        "Глубина развития пластических областей от подошвы ленточного фундамента.",
    ),
    arguments=(_P, *_GROUND),
    options=(_MODEL,),
    solve=_on_ground(footing.zone_depth),
    unit="m",
    steps=(
        _REGION,
        Step("p_first", "kPa", "pressure at first yield", "давление зарождения областей"),
        Step("p_closure", "kPa", "pressure at which the zones meet", "давление смыкания областей"),
    ),
    formula=Text("the greatest depth at which Kt ≤ 1", "наибольшая глубина, на которой Kt ≤ 1"),
    example=Example((185.98, *_WORKED), 0.5, "closed form: b/4 at the pressure R"),
    repeatability=1e-5,
)
ZONE = replace(
    DEPTH,
    name="GEO_PLASTIC_ZONE",
    mechanics=Mechanics(view_of="GEO_PLASTIC_DEPTH"),
    summary=Text(
        "The closed outline of each plastic zone: x from the footing's middle, z down from the base.",
        "Замкнутый контур каждой пластической области: x от середины подошвы, z вниз от подошвы.",
    ),
    solve=_on_ground(pictures.zone_outline),
    table=lambda rings: [
        ["x", "z", "zone"],
        *([x, z, number] for number, ring in enumerate(rings, 1) for x, z in ring),
    ],
    example=replace(DEPTH.example, tolerance=0.01, at=(1, 1)),
    working_repeatability=_GRID_STEP,
)
SLIP_LINE = replace(
    DEPTH,
    name="GEO_SLIP_LINE",
    mechanics=Mechanics(),
    summary=Text(
        "The most probable slip line from the footing's edge, with Kt at each point and the factor of the line so far.",
        "Наиболее вероятная линия скольжения от края подошвы, с Kt в каждой точке и коэффициентом пройденной части.",
    ),
    solve=_on_ground(pictures.footing_slip_line),
    table=_slip_table,
    example=Example(DEPTH.example.arguments, -1, "the footing's edge", at=(1, 0)),
    working_repeatability=_GRID_STEP,
)
CURVE = replace(
    FIRST,
    name="GEO_PLASTIC_CURVE",
    mechanics=Mechanics(view_of="GEO_PLASTIC_DEPTH"),
    summary=Text(
        "Depth of the plastic zones against pressure, with two derivatives and the fit z = a·atan(b·p − c) + d.",
        "Зависимость глубины пластических областей от давления, две производные "
        "и приближение z = a·arctg(b·p − c) + d.",
    ),
    solve=_on_ground(pictures.growth),
    table=_curve_table,
    example=replace(FIRST.example, at=(1, 0)),
)

FUNCTIONS = (POINT, ANGLES, FIRST, CLOSURE, DEPTH, ZONE, SLIP_LINE, CURVE)
