"""Slope stability by slices."""

from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog.common import from_columns
from xlgeo.functions.catalog.section_inputs import BOUNDARIES, GROUND, LOADS, RADIUS, SURFACE, WATER, XC, YC
from xlgeo.functions.catalog.slope_problem import K_REQUIRED, METHOD, OPTIONS, problem, search_problem, surface_problem
from xlgeo.functions.catalog.soil_inputs import SOILS
from xlgeo.functions.catalog.support_inputs import SUPPORTS
from xlgeo.functions.declaration import Example, Function, Mechanics, Step
from xlgeo.functions.reading.cells import Grid
from xlgeo.functions.wording import Text
from xlgeo.solver.outcome import Note, Refusal
from xlgeo.solver.slope import drawing
from xlgeo.solver.slope.methods import specified_surface
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.methods.support_table import SupportForce
from xlgeo.solver.slope.search.critical import critical, other_shape
from xlgeo.solver.slope.search.factor_map import factor_map
from xlgeo.solver.slope.search.setback import Setback, setback

SLICE_COLUMNS = (
    *("n", "x_left", "x_right", "b", "h", "alpha", "l", "soil", "phi", "c", "weight", "load", "u"),
    *("y_left", "y_right", "top_left", "top_right", "gamma", "f_v", "f_h", "moment"),
    *("normal", "shear", "m_alpha", "driving", "resisting"),
    *("e_left", "e_right", "t_left", "t_right", "y_thrust_left", "y_thrust_right", "thrust"),
)
# Only a call with supports has these, so that an array of the size that a table had without them still holds it.
SUPPORT_COLUMNS = ("support_v", "support_h", "support_moment")
_REST = (METHOD, BOUNDARIES, WATER, LOADS)
# Rounding may send a search by another path to the same flat minimum: the factor is surer than the surface.
_FACTOR_REPEATS, _SURFACE_REPEATS = 1e-3, 5e-3


def _on_surface(**given: Any) -> Stability:
    surface = given.get("surface") or (given["xc"], given["yc"], given["r"])
    p = surface_problem(given, surface)
    return p.warned(specified_surface.stability(p.model, surface, p.method, p.limits, given["k_required"]))


def _critical(**given: Any) -> Stability:
    p = search_problem(given)
    return p.warned(critical(p.model, p.method, p.limits, p.shape, given["k_required"]))


def _other_shape(**given: Any) -> tuple[Note, ...]:
    p = search_problem(given)
    return other_shape(p.model, p.method, p.limits, p.shape)


def _map(**given: Any) -> list[tuple[float, float, float, float]]:
    if given["shape"] not in (None, "circle"):
        raise Refusal("circles_only", found=given["shape"])
    p = search_problem(given)
    return factor_map(p.model, p.method, p.limits)


def _setback(**given: Any) -> Setback:
    p = search_problem(given)
    return p.warned(setback(p.model, p.method, p.limits, p.shape, given["k_required"]))


def _drawing(**given: Any) -> list[tuple[str, str, float, float]]:
    return drawing.section_lines(problem(given | {"method": None}, circular=True).model)


def _surface_table(result: Stability) -> Grid:
    return [list(point) for point in result.surface if isinstance(point, tuple)] or [list(result.surface)]


def _slice_table(result: Stability) -> Grid:
    return from_columns(result.columns, SLICE_COLUMNS + SUPPORT_COLUMNS * bool(result.support_forces))


def _support_table(result: Stability) -> Grid:
    names, rows = SupportForce._fields, result.support_forces
    return from_columns({name: [getattr(row, name) for row in rows] for name in names}, names)


STEPS = (
    Step(
        "direction",
        "",
        "+1 if the mass slides toward +x, −1 if toward −x",
        "+1, если сдвиг направлен к +x, −1, если к −x",
    ),
    Step("x_entry", "m", "x of the upper end, or of the crack", "x верхнего конца или трещины"),
    Step("y_entry", "m", "y of the surface there", "y поверхности скольжения в этой точке"),
    Step("x_exit", "m", "x of the lower end", "x нижнего конца"),
    Step("y_exit", "m", "y of the lower end", "y нижнего конца"),
    Step("depth", "m", "height of the tallest slice", "высота наибольшего отсека"),
    Step(
        "slice_count",
        "",
        "slices, after the cuts at kinks and crossings",
        "число отсеков с учётом изломов и пересечений",
    ),
    Step("weight", "kN/m", "ΣW, the weight of the soil", "ΣW, вес грунта"),
    Step("driving", "kN/m", "the sum of the column driving in GEO_SLICES", "сумма столбца driving в GEO_SLICES"),
    Step(
        "resisting",
        "kN/m",
        "the sum of the column resisting: c·l + (N − u·l)·tan φ, as the method weights it",
        "сумма столбца resisting: c·l + (N − u·l)·tg φ с весами метода",
    ),
    Step(
        "beta", "deg", "Spencer's tilt β of the forces between slices", "угол β наклона сил между отсеками по Спенсеру"
    ),
    Step("scale", "", "λ in tan β = λ·f(x)", "λ в формуле tg β = λ·f(x)"),
    Step(
        "k_beta",
        "",
        "kβ, the multiplier in the deficit method's rule for β",
        "kβ, множитель в законе для β метода дефицита",
    ),
    Step("f0", "", "Janbu's correction, 1 + b1·[d/L − 1.4·(d/L)²]", "поправка Янбу, 1 + b1·[d/L − 1,4·(d/L)²]"),
    Step("k_corrected", "", "f0·K; the result is the uncorrected K", "f0·K; результатом служит K без поправки"),
    Step(
        "thrust",
        "kN/m",
        "landslide thrust at the exit: Σ(k_required·driving − resisting)",
        "оползневое давление на выходе: Σ(k_required·driving − resisting)",
    ),
)
CIRCLE_STEPS = tuple(Step(field.name, "m", *field.help) for field in (XC, YC, RADIUS))
POLYLINE_STEPS = (
    Step(
        "polyline_method",
        "",
        "the method on the polyline that took the circle's place",
        "метод для ломаной, принятой вместо окружности",
    ),
    Step("k_circle", "", "the factor of the best circle, xc, yc, r", "коэффициент худшей окружности xc, yc, r"),
)
_FORMULA = Text("K = resisting/driving", "K = resisting/driving (удерживающие к сдвигающим)")

_HEADER = ["name", "gamma", "phi", "c"]
_FREDLUND = ([[0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]], [_HEADER, ["clay", 18.85, 20, 28.73]])
_ACADS = ([[0, 25], [30, 25], [50, 35], [90, 35]], [_HEADER, ["fill", 20, 19.6, 3]])
_BAKER = ([[-3, 0], [0, 0], [2.5, 10], [20, 10]], [_HEADER, ["clay", 20, 30, 30]], [[0, 0], [8.5, 10]])
_NAIL = [["kind", "x1", "y1", "x2", "y2", "t_max", "bond", "spacing"], ["nail", 1.25, 5, 8.75, 5, 120, 10, 1.5]]

CIRCLE = Function(
    name="GEO_KST_CIRCLE",
    mechanics=Mechanics("higher", "mirror split strength water support load continuity"),
    summary=Text(
        "Factor of safety of a slope on a given circle.", "Коэффициент устойчивости откоса по заданной окружности."
    ),
    arguments=(GROUND, SOILS, XC, YC, RADIUS, *_REST),
    options=OPTIONS,
    after_options=(SUPPORTS,),
    solve=_on_surface,
    steps=STEPS,
    formula=_FORMULA,
    example=Example((*_FREDLUND, 36.576, 27.432, 24.384, "bishop"), 2.080, "Fredlund & Krahn 1977", tolerance=0.005),
)
POLYLINE = replace(
    CIRCLE,
    name="GEO_KST_POLYLINE",
    mechanics=Mechanics("higher", "mirror split strength water support load continuity"),
    summary=Text(
        "Factor of safety of a slope on a given plane or broken surface.",
        "Коэффициент устойчивости откоса по заданной плоской или ломаной поверхности.",
    ),
    arguments=(GROUND, SOILS, SURFACE, *_REST),
    example=Example(_BAKER, 1.352, "Baker 2001; Slide2 verification problem 43", tolerance=0.005),
)
SLICES_TABLE = replace(
    POLYLINE,
    name="GEO_SLICES",
    mechanics=Mechanics(view_of="GEO_KST_POLYLINE"),
    summary=Text(
        "The slices on a given surface, one a row, with the method's forces.",
        "Таблица отсеков по заданной поверхности с силами выбранного метода.",
    ),
    table=_slice_table,
    example=Example(_BAKER, 49.635, "closed form: the plane's angle", at=(1, 5)),
)
SUPPORT_FORCES = replace(
    POLYLINE,
    name="GEO_SUPPORT_FORCES",
    mechanics=Mechanics(view_of="GEO_KST_POLYLINE"),
    summary=Text(
        "The supports on a given surface, one a row: where each is crossed, its force per metre, and what limits it.",
        "Крепления на заданной поверхности: место пересечения, усилие на погонный метр и чем оно ограничено.",
    ),
    table=_support_table,
    example=Example(_BAKER, 30, "closed form: the pull-out of the 4.5 m behind the plane", at=(1, 7), after=(_NAIL,)),
)
MINIMUM = replace(
    CIRCLE,
    name="GEO_KST_MIN",
    mechanics=Mechanics("higher", "mirror split strength water support load continuity"),
    summary=Text(
        "The least factor of safety of a slope, by a search that needs no starting guess.",
        "Наименьший коэффициент устойчивости откоса; поиск не требует начального приближения.",
    ),
    arguments=(GROUND, SOILS, *_REST),
    solve=_critical,
    doubts=_other_shape,
    steps=(*CIRCLE_STEPS, *POLYLINE_STEPS, *STEPS),
    example=Example((*_ACADS, "bishop"), 0.987, "ACADS 1(a); Slide2 verification problem 1", "base=20", 0.01),
    repeatability=_FACTOR_REPEATS,
    working_repeatability=_SURFACE_REPEATS,
)
CRITICAL = replace(
    MINIMUM,
    name="GEO_CRITICAL_SURFACE",
    mechanics=Mechanics(view_of="GEO_KST_MIN"),
    summary=Text(
        "The surface of GEO_KST_MIN, with no header, ready to pass as surface.",
        "Поверхность функции GEO_KST_MIN без заголовка, готовая для аргумента surface.",
    ),
    table=_surface_table,
    example=Example(
        MINIMUM.example.arguments, 30, "second opinion: xc by an independent dense scan of ACADS 1(a)", "base=20", 0.02
    ),
)
MAP = replace(
    MINIMUM,
    name="GEO_KST_MAP",
    mechanics=Mechanics(view_of="GEO_KST_MIN"),
    summary=Text(
        "The least factor about each centre of an 11 × 11 grid around the critical one.",
        "Наименьший коэффициент для каждого центра сетки 11 × 11 вокруг критического.",
    ),
    solve=_map,
    table=lambda rows: [["xc", "yc", "r", "kst"], *map(list, rows)],
    example=replace(MINIMUM.example, at=(61, 3)),
)
SETBACK = Function(
    name="GEO_SETBACK",
    mechanics=Mechanics("nearer zero", "mirror split strength water support load"),
    summary=Text(
        "x of the farthest point behind the crest that a surface with a factor below k_required reaches.",
        "Координата x самой дальней за бровкой точки, которой достигает поверхность с коэффициентом ниже k_required.",
    ),
    arguments=(GROUND, SOILS, K_REQUIRED, *_REST),
    options=tuple(option for option in OPTIONS if option.name != "k_required"),
    after_options=(SUPPORTS,),
    solve=_setback,
    doubts=_other_shape,
    unit="m",
    steps=(
        Step("k_min", "", "the least factor of the slope", "наименьший коэффициент устойчивости откоса"),
        *CIRCLE_STEPS,
        POLYLINE_STEPS[0],
        Step("x_crest", "m", "x of the crest", "координата x бровки"),
        Step("distance", "m", "the result's distance behind the crest", "расстояние от бровки до найденной точки"),
    ),
    example=Example(
        (*_ACADS, 1.3, "bishop"), 62.26, "second opinion: an independent dense scan of ACADS 1(a)", "base=20"
    ),
    repeatability=_FACTOR_REPEATS,
    working_repeatability=_SURFACE_REPEATS,
)

SECTION = Function(
    name="GEO_SECTION",
    mechanics=Mechanics(),
    summary=Text(
        "The section as it was understood, as lines to plot: ground, soil tops, "
        "water, loads, supports, and a place for each soil's name.",
        "Разрез, как он понят, в виде линий для графика: рельеф, кровли грунтов, "
        "вода, нагрузки, крепления и места для названий грунтов.",
    ),
    arguments=(GROUND, SOILS, BOUNDARIES, WATER, LOADS),
    options=OPTIONS,
    after_options=(SUPPORTS,),
    solve=_drawing,
    table=lambda rows: [["line", "soil", "x", "y"], *map(list, rows)],
    example=Example(_ACADS, 35, "the level of the crest", at=(3, 3)),
)

FUNCTIONS = (CIRCLE, POLYLINE, SLICES_TABLE, SUPPORT_FORCES, MINIMUM, CRITICAL, MAP, SETBACK, SECTION)
