"""Earth pressure on walls."""

import math
from collections.abc import Callable
from dataclasses import fields, replace
from functools import partial
from typing import Any

from xlgeo.functions.catalog.common import (
    C_GAIN,
    CLOSED_FORM,
    GAMMA,
    GAMMA_SAT,
    KH,
    KV,
    PHI,
    THICKNESS,
    WATER_DEPTH,
    C,
    Q,
    echo_rows,
    number,
    positive,
)
from xlgeo.functions.catalog.section_inputs import GROUND, LOADS
from xlgeo.functions.declaration import GAMMA_W, LANG, ROWS, Example, Function, Mechanics, Step
from xlgeo.functions.limits import MAX_SOILS
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Choice, Label, Number, Range
from xlgeo.functions.reading.tables import read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.outcome import Note
from xlgeo.solver.walls import coefficients, diagram, thrust, wedge
from xlgeo.solver.walls.model import Conditions, Fill

PRESSURE_COLUMNS = ("z", "layer", "sigma_v", "k", "k_q", "c", "tilt", "p", "p_h", "u", "total", "theta")

_H = positive("h", "m", "height of the wall", "высота стены")
_DELTA = number("delta", "deg", "angle of wall friction", "угол трения грунта о стену").within(-60, 60).optional()
_EPSILON = (
    number(
        "epsilon",
        "deg",
        "the back's angle to the vertical, positive when soil rests on it",
        "наклон задней грани к вертикали, плюс — грунт лежит на ней",
    )
    .within(-65, 65)
    .optional()
)
RHO = (
    number(
        "rho", "deg", "slope of the fill, positive rising away from the wall", "уклон засыпки, плюс — подъём от стены"
    )
    .within(-60, 60)
    .optional()
)
_NU = number("nu", "", "Poisson's ratio", "коэффициент Пуассона").within(0, 0.5)
_K0 = positive(
    "k0", "", "coefficient at rest, in place of ν/(1 − ν)", "коэффициент давления покоя вместо ν/(1 − ν)"
).optional(None)
_METHOD = Choice(
    "method",
    Text(
        "Coulomb's wedge (default for active; unsafe for passive on a rough wall) "
        "or the exact field (default for passive)",
        "призма Кулона (по умолчанию для активного; пассивное на шероховатой стене завышает) "
        "или точное решение (для пассивного)",
    ),
    {"coulomb": ("Кулон", "Кулона"), "exact": ("sokolovsky", "точный", "точное", "Соколовский", "Соколовского")},
)
_THEORY = (_METHOD, KH, KV)
_WATER = (WATER_DEPTH, GAMMA_SAT, GAMMA_W)
_KH_HEIGHT = (
    number(
        "kh_height",
        "",
        "where the earthquake's share acts, over the wall's height: 0.6, or higher if the wedges put it there",
        "где приложена сейсмическая добавка, в долях высоты стены: 0,6 или выше, если так дают призмы",
    )
    .within(0, 1)
    .optional(None)
)
_CRACK_FILL = (
    number("crack_fill", "", "share of the tension crack that holds water", "доля трещины отрыва, заполненная водой")
    .within(0, 1)
    .optional(None)
)

_K_Q = Step("k_q", "", "Kq, the thrust of a surcharge over q·h", "Kq, давление от пригрузки в долях q·h")
_E_H = Step("e_h", "kN/m", "horizontal part of the soil's thrust", "горизонтальная составляющая давления грунта")
_E_V = Step(
    "e_v", "kN/m", "its vertical part, positive down on the wall", "его вертикальная составляющая, плюс вниз на стену"
)
_HEIGHT = Step("height", "m", "its height above the wall's foot", "высота его приложения над низом стены")
_MOMENT = Step("moment", "kN·m/m", "e_h·height", "e_h·height")
_E_SEISMIC = Step(
    "e_seismic",
    "kN/m",
    "the earthquake's share of e_h, acting at kh_height·h; the static thrust keeps its height",
    "сейсмическая часть e_h, на высоте kh_height·h; статическое давление остаётся на своей высоте",
)
_E_PLANE = Step(
    "e_plane",
    "kN/m",
    "the part of e_h, spread evenly, by which one wedge through all the layers, with level water, exceeds their sum",
    "равномерная часть e_h: насколько одна призма через все слои, при горизонтальном уровне воды, больше их суммы",
)
_CRACK = (
    Step(
        "crack_depth",
        "m",
        "depth of the crack: the thickness of all soil in which σv′ + q < 2c/√Ka",
        "глубина трещины: толщина всего грунта, где σv′ + q < 2c/√Ka",
    ),
    Step("e_crack", "kN/m", "horizontal thrust added by its water", "горизонтальная добавка от воды в ней"),
)
_THRUST_STEPS = (
    Step(
        "k",
        "",
        "K, the thrust of the soil's weight over γ·h²/2, were there no cohesion",
        "K, давление от веса грунта без учёта сцепления, в долях γ·h²/2",
    ),
    _K_Q,
    Step("e_gamma", "kN/m", "(1 − kv)·∫K·σv′·dz, from weight", "(1 − kv)·∫K·σv′·dz, от веса грунта"),
    Step("e_q", "kN/m", "(1 − kv)·∫Kq·q·dz, from the surcharge", "(1 − kv)·∫Kq·q·dz, от пригрузки"),
    Step(
        "e_c",
        "kN/m",
        "what cohesion changes: ∓∫2c·√K·dz without tension on a smooth vertical wall under level fill, "
        "else by plane wedges or the exact field",
        "вклад сцепления: ∓∫2c·√K·dz без растяжения для гладкой вертикальной стены и горизонтальной засыпки, "
        "иначе по плоским призмам или точному решению",
    ),
    Step("tension_depth", "m", "depth of the tension zone at the top", "глубина зоны растяжения сверху"),
    Step("e_soil", "kN/m", "the soil's thrust: e_gamma + e_q + e_c", "давление грунта: e_gamma + e_q + e_c"),
    _E_H,
    _E_V,
    _E_PLANE,
    _E_SEISMIC,
    _HEIGHT,
    _MOMENT,
    *_CRACK,
    Step("e_water", "kN/m", "horizontal thrust of all the water, ∫u·dz", "горизонтальное давление всей воды, ∫u·dz"),
    Step("water_height", "m", "its height above the wall's foot", "высота его приложения над низом стены"),
    Step("total", "kN/m", "e_h + e_water", "e_h + e_water"),
    Step("total_height", "m", "its height above the wall's foot", "высота её приложения над низом стены"),
    Step("total_moment", "kN·m/m", "total·total_height", "total·total_height"),
)


def _one_soil(side: str) -> Callable[..., thrust.Thrust]:
    def solve(**given: Any) -> thrust.Thrust:
        if side == "rest" and given["nu"] is None and given["k0"] is None:
            raise Unreadable("rest_needs_nu")
        # At rest there is no strength to give.
        own: dict[str, Any] = {"phi": 0.0, "c": 0.0}
        own |= {field.name: given.pop(field.name) for field in fields(Fill) if field.name in given}
        return thrust.soil_thrust(Fill(**own), Conditions(side, **given))

    return solve


def _diagram(layers: list[Fill], rows: int, lang: str, **given: Any) -> list[diagram.Ordinate]:
    """The diagram is drawn to fit `rows`, one of which is the header."""
    return diagram.diagram(layers, Conditions(**given), rows - 1 if rows else math.inf)


def _diagram_table(ordinates: list[diagram.Ordinate]) -> Grid:
    rows = ([getattr(row, name) for name in PRESSURE_COLUMNS] for row in ordinates)
    return [list(PRESSURE_COLUMNS), *(["" if cell is None else cell for cell in row] for row in rows)]


def _read_fill(
    grid: Grid, place: str, warnings: list[Note], limit_state: int, more: tuple[Number, ...] = ()
) -> list[Fill]:
    columns = (THICKNESS, GAMMA, PHI, C, Label("name", required=False), GAMMA_SAT, _DELTA, _EPSILON, _NU.optional(None))
    rows = read_table(grid, place, warnings, (*columns, *more), MAX_SOILS, positional=4, limit_state=limit_state)
    return [Fill(**row.values) for row in rows]


LAYERS = Range(
    "layers",
    Text(
        "rows of h, gamma, phi, c from the top down; under a header also name, gamma_sat, delta, epsilon, nu",
        "строки h, gamma, phi, c сверху вниз; с заголовком также name, gamma_sat, delta, epsilon, nu",
    ),
    _read_fill,
    echo_rows,
    limit_state=1,
)
GAINING_LAYERS = replace(
    LAYERS, help=Text(*(f"{text}, c_gain" for text in LAYERS.help)), parse=partial(_read_fill, more=(C_GAIN,))
)
SIDE = Choice(
    "side",
    Text("state of the soil", "состояние грунта"),
    {
        "active": ("активное", "активный"),
        "passive": ("пассивное", "пассивный"),
        "rest": ("at rest", "покой", "покоя"),
    },
    required=True,
)
KA = Function(
    name="GEO_KA",
    mechanics=Mechanics("lower", "strength load continuity"),
    summary=Text(
        "Active coefficient K in E = K·γ·h²/2, with E at delta to the back's normal.",
        "Коэффициент активного давления K в формуле E = K·γ·h²/2; E под углом delta к нормали грани.",
    ),
    arguments=(PHI, _DELTA, _EPSILON, RHO),
    options=_THEORY,
    solve=partial(coefficients.coefficient, "active"),
    steps=(
        Step("theta", "deg", "tilt of gravity, atan[kh/(1 − kv)]", "отклонение силы тяжести, arctg[kh/(1 − kv)]"),
        Step(
            "fan",
            "deg",
            "angle of the fan of characteristics; a stress discontinuity if negative",
            "угол веера характеристик; отрицательный означает разрыв напряжений",
        ),
        Step("k_h", "", "horizontal part of K", "горизонтальная составляющая K"),
        _K_Q,
    ),
    formula=Text(
        "K by the method above, without the factor (1 − kv)", "K по указанному методу, без множителя (1 − kv)"
    ),
    example=Example((30, 5), 0.3189, "Das, table 6.4"),
)
KP = replace(
    KA,
    name="GEO_KP",
    mechanics=Mechanics("higher", "strength load continuity"),
    summary=Text(
        "Passive coefficient K in E = K·γ·h²/2, with E at delta to the back's normal.",
        "Коэффициент пассивного давления K в формуле E = K·γ·h²/2; E под углом delta к нормали грани.",
    ),
    solve=partial(coefficients.coefficient, "passive"),
    example=Example((30, 30), 6.55, "Sokolovsky's table", tolerance=0.005),
)
EA = Function(
    name="GEO_EA",
    mechanics=Mechanics("lower", "strength load continuity"),
    summary=Text(
        "Active thrust of the soil per metre of wall, at delta to the back's normal. "
        "Unfactored. Water in the crack is added; the water table's own thrust is in the steps.",
        "Активное давление грунта на 1 м стены, под углом delta к нормали грани. "
        "Без коэффициентов. Вода в трещине прибавлена; давление грунтовой воды дано в ходе расчёта.",
    ),
    arguments=(_H, GAMMA, PHI, C, Q.optional(), _DELTA, _EPSILON, RHO),
    options=(*_THEORY, *_WATER, _KH_HEIGHT, _CRACK_FILL),
    solve=_one_soil("active"),
    unit="kN/m",
    steps=_THRUST_STEPS,
    formula=Text(
        "e_soil, plus e_crack if any, without the water table's thrust; unfactored",
        "e_soil и e_crack, если есть, без давления грунтовой воды; без коэффициентов надёжности",
    ),
    example=Example((7.62, 19, 32.5, 0, 0, 20, 0, 20), 201, "JRC report EUR 26227, annex A.4", tolerance=0.005),
)
EP = replace(
    EA,
    name="GEO_EP",
    mechanics=Mechanics("higher", "strength water support load continuity"),
    summary=Text(
        "Passive thrust of the soil per metre of wall, at delta to the back's normal. "
        "Unfactored. The water's own thrust is in the steps.",
        "Пассивное давление грунта на 1 м стены, под углом delta к нормали грани. "
        "Без коэффициентов. Давление воды дано в ходе расчёта.",
    ),
    options=(*_THEORY, *_WATER, _KH_HEIGHT),
    solve=_one_soil("passive"),
    steps=tuple(step for step in _THRUST_STEPS if step not in (_E_PLANE, *_CRACK)),
    formula=Text("e_soil, without the water; unfactored", "e_soil, без давления воды; без коэффициентов надёжности"),
    example=Example((2, 18, 30, 0), 108, CLOSED_FORM),
)
E0 = replace(
    EP,
    name="GEO_E0",
    mechanics=Mechanics("lower", "load continuity"),
    summary=Text(
        "Thrust of the soil at rest per metre of wall. Unfactored.",
        "Давление грунта в состоянии покоя на 1 м стены. Без коэффициентов надёжности.",
    ),
    arguments=(
        _H,
        GAMMA,
        _NU.called(
            "nu",
            "Poisson's ratio; may be blank if the option k0 is given",
            "коэффициент Пуассона; не нужен, если задан параметр k0",
        ).optional(None),
        Q.optional(),
    ),
    options=(_K0, *_WATER),
    solve=_one_soil("rest"),
    steps=tuple(step for step in EP.steps if step != _E_SEISMIC),
    example=Example((6, 18, 0.25), 108, CLOSED_FORM),
)
THRUST = replace(
    EA,
    name="GEO_THRUST",
    mechanics=Mechanics("lower", "split strength water support load continuity"),
    summary=Text(
        "Horizontal thrust of layered soil and water together, per metre of wall. Unfactored.",
        "Горизонтальное давление слоистой засыпки и воды вместе, на 1 м стены. Без коэффициентов надёжности.",
    ),
    arguments=(
        LAYERS,
        SIDE,
        Q.optional(),
        RHO,
    ),
    options=(*_THEORY, WATER_DEPTH, _K0, GAMMA_W, _KH_HEIGHT, _CRACK_FILL),
    solve=lambda layers, **given: thrust.thrust(layers, Conditions(**given)),
    formula=Text("total; unfactored", "total; без коэффициентов надёжности"),
    example=Example(
        ([["h", "gamma", "phi", "c"], [4, 130, 37, 0], [26, 102.4, 30, 0]], "active"),
        24610.9,
        "Caltrans Trenching and Shoring Manual, example 7-2 (in feet and pounds)",
        "water_depth=10; gamma_w=62.4",
    ),
)
PRESSURES = replace(
    THRUST,
    name="GEO_PRESSURES",
    mechanics=Mechanics(view_of="GEO_THRUST"),
    summary=Text(
        "The pressure diagram of GEO_THRUST, for each metre of depth, with two rows at each jump. "
        "A curved part is drawn in as many chords as the option rows has room for.",
        "Эпюра давления функции GEO_THRUST на 1 м глубины; на каждом скачке две строки. "
        "Криволинейный участок делится на столько хорд, сколько вмещает параметр rows.",
    ),
    options=(*THRUST.options, LANG, ROWS),
    solve=_diagram,
    table=_diagram_table,
    example=Example(([[6, 18, 30, 0]], "active"), 36, CLOSED_FORM, at=(2, 10)),
)
WEDGE = Function(
    name="GEO_EA_WEDGE",
    mechanics=Mechanics("lower", "strength water load continuity"),
    summary=Text(
        "Active thrust under any ground line and loads, by trial wedges. "
        "The wall's top is at (0, 0), the soil at x > 0. Unfactored.",
        "Активное давление при любой поверхности и нагрузках, перебором призм. "
        "Верх стены в (0, 0), грунт при x > 0. Без коэффициентов.",
    ),
    arguments=(_H, GROUND, GAMMA, PHI, C, _DELTA, _EPSILON, LOADS),
    options=(KH, KV, _KH_HEIGHT, _CRACK_FILL, GAMMA_W),
    solve=wedge.wedge_thrust,
    unit="kN/m",
    steps=(
        Step("theta", "deg", "angle θ of the critical plane", "угол θ наклона критической плоскости"),
        Step("x_end", "m", "x where the wedge ends", "координата x конца призмы"),
        Step("crack", "m", "depth of the tension crack there", "глубина трещины отрыва в этой точке"),
        Step("l", "m", "length L of the plane", "длина L плоскости"),
        Step("weight", "kN/m", "weight W of the wedge", "вес W призмы"),
        Step("load", "kN/m", "vertical load Q on it", "вертикальная нагрузка Q на неё"),
        _E_H,
        _E_V,
        _E_SEISMIC,
        _HEIGHT,
        _MOMENT,
        *_CRACK,
        Step("total", "kN/m", "e_h + e_crack", "e_h + e_crack"),
        Step("total_moment", "kN·m/m", "its moment about the wall's foot", "её момент относительно низа стены"),
    ),
    formula=Text(
        "E = [(1 − kv)·(W + Q)·sin(θ − φ) + (kh·(W + Q) + H)·cos(θ − φ) − c·L·cos φ]/cos(θ − φ − ε − δ) + e_crack",
        "E = [(1 − kv)·(W + Q)·sin(θ − φ) + (kh·(W + Q) + H)·cos(θ − φ) − c·L·cos φ]/cos(θ − φ − ε − δ) + e_crack",
    ),
    example=Example((6, [[0, 0], [20, 0]], 18, 30, 0, 5), 103.32, "Das, table 6.4: K = 0.3189"),
)

FUNCTIONS = (KA, KP, EA, EP, E0, THRUST, PRESSURES, WEDGE)
