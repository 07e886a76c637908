"""A footing in service: stress, settlement, tilt and contact pressure."""

from dataclasses import replace

from xlgeo.functions.catalog.common import CLOSED_FORM, PROTOTYPE, WATER_DEPTH, B, D, non_negative, number
from xlgeo.functions.catalog.footing_inputs import E_B, E_L, F_V, LENGTH, PIT, PRESSURE
from xlgeo.functions.catalog.profile_inputs import MODULUS, NEIGHBOURS, POISSON, PROFILE
from xlgeo.functions.declaration import FORCE, GAMMA_W, Example, Function, Mechanics, Step
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing import elastic
from xlgeo.solver.foundation import contact, settlement

SETTLEMENT = Function(
    name="GEO_SETTLEMENT",
    mechanics=Mechanics("lower", "sides mirror split strength water load continuity"),
    summary=Text(
        "Settlement of a footing's centre by layer summation, SP 22.13330 clause 5.6.31.",
        "Осадка центра фундамента методом послойного суммирования, СП 22.13330, п. 5.6.31.",
    ),
    arguments=(B, LENGTH, D, PRESSURE, PROFILE),
    options=(
        WATER_DEPTH,
        *PIT,
        non_negative(
            "surcharge",
            "kPa",
            "a new load over a wide area, felt at every depth",
            "новая сплошная нагрузка на поверхности",
        ).optional(),
        GAMMA_W,
    ),
    after_options=(NEIGHBOURS,),
    solve=settlement.settlement,
    unit="m",
    steps=(
        Step(
            "sigma_zg0",
            "kPa",
            "σzg0, the soil's effective weight at the base",
            "σzg0, эффективное природное напряжение в уровне подошвы",
        ),
        Step("depth_half", "m", "z below the base at which σzp = 0.5·σzg", "глубина z от подошвы, где σzp = 0,5·σzg"),
        Step(
            "depth_least",
            "m",
            "b/2 up to b = 10 m, then 4 + 0.1·b, at most 10 m",
            "b/2 при b до 10 м, далее 4 + 0,1·b, не более 10 м",
        ),
        Step(
            "depth",
            "m",
            "Hc, the compressible depth below the base, clause 5.6.41",
            "Hc, сжимаемая толща от подошвы, п. 5.6.41",
        ),
        Step(
            "depth_rule",
            "",
            "what sets Hc: half, least, or soft: a layer with E ≤ 7 MPa, to its bottom or to σzp = 0.2·σzg",
            "что определяет Hc: half, least или soft — слой с E ≤ 7 МПа, до его подошвы или до σzp = 0,2·σzg",
        ),
        Step(
            "sublayers",
            "",
            "their number; GEO_SETTLEMENT_LAYERS lists them",
            "число элементарных слоёв; их выводит GEO_SETTLEMENT_LAYERS",
        ),
        Step("s_primary", "m", "0.8·Σ max(σzp − σzγ, 0)·h/E", "0,8·Σ max(σzp − σzγ; 0)·h/E"),
        Step(
            "s_reload",
            "m",
            "0.8·Σ min(σzγ, σzp)·h/Ee; Ee = 5·E unless given",
            "0,8·Σ min(σzγ; σzp)·h/Ee; по умолчанию Ee = 5·E",
        ),
    ),
    formula=Text("s = s_primary + s_reload, formula 5.16", "s = s_primary + s_reload, формула 5.16"),
    example=Example((2, 3, 1.5, 250, [[3, 18, 12000], [10, 19, 20000]]), 0.02563, PROTOTYPE),
)

LAYERS = replace(
    SETTLEMENT,
    name="GEO_SETTLEMENT_LAYERS",
    mechanics=Mechanics(view_of="GEO_SETTLEMENT"),
    summary=Text(
        "The sublayers of GEO_SETTLEMENT, with z down from the base. The columns from alpha to sigma_zgamma are means "
        "over h: σzp = alpha·p + sigma_added, σzγ = alpha_pit·σzg0. The shares s, in m, sum to the settlement.",
        "Элементарные слои функции GEO_SETTLEMENT; z отсчитана от подошвы. Столбцы от alpha до sigma_zgamma — средние "
        "по h: σzp = alpha·p + sigma_added, σzγ = alpha_pit·σzg0. Сумма долей s, в метрах, равна осадке.",
    ),
    table=lambda result: [list(settlement.Sublayer._fields), *map(list, result.rows)],
    example=Example(SETTLEMENT.example.arguments, 27, CLOSED_FORM, at=(1, 6)),
)

SIGMA_Z = Function(
    name="GEO_SIGMA_Z",
    mechanics=Mechanics("lower", "sides mirror load continuity"),
    summary=Text(
        "Vertical elastic stress at any point below a uniformly loaded rectangle or strip.",
        "Вертикальное напряжение в любой точке основания от равномерно загруженного прямоугольника или полосы.",
    ),
    arguments=(
        B,
        LENGTH,
        number("p", "kPa", "pressure on the loaded area", "давление на загруженной площади"),
        non_negative("z", "m", "depth below the loaded area", "глубина от загруженной площади"),
        number("x", "m", "distance from the centre along b", "расстояние от центра вдоль b").optional(),
        number("y", "m", "distance from the centre along the length", "расстояние от центра вдоль длины").optional(),
    ),
    solve=elastic.vertical_stress,
    unit="kPa",
    steps=(
        Step(
            "alpha",
            "",
            "α by the corner method; table 5.8 under the centre",
            "α по методу угловых точек; под центром — таблица 5.8",
        ),
    ),
    formula=Text("σz = α·p", "σz = α·p"),
    example=Example((2, 2, 100, 2), 33.6, "SP 22.13330.2016, table 5.8"),
)

TILT = Function(
    name="GEO_TILT",
    mechanics=Mechanics("nearer zero", "mirror strength load continuity"),
    summary=Text(
        "Tilt of a rigid footing along b on uniform ground, SP 22.13330 clause 5.6.44, as a slope.",
        "Крен жёсткого фундамента вдоль b на однородном основании, СП 22.13330, п. 5.6.44.",
    ),
    arguments=(
        B.called("b", "the side along which the moment acts", "сторона, вдоль которой действует момент"),
        LENGTH,
        F_V.measured_in(FORCE),
        number("e_b", "m", "eccentricity along b", "эксцентриситет вдоль b"),
        MODULUS,
        POISSON,
    ),
    solve=settlement.tilt,
    steps=(
        Step("moment", "kN·m", "N·e; per metre for a strip", "N·e; для ленты на 1 м"),
        Step(
            "k_e", "", "ke, table 5.9, linear in the ratio of the sides", "ke, таблица 5.9, линейно по отношению сторон"
        ),
    ),
    formula=Text(
        "i = (1 − ν²)/E·ke·N·e/(b/2)³; for a strip, (1 − ν²)/E·16·N·e/(π·b²)",
        "i = (1 − ν²)/E·ke·N·e/(b/2)³; для ленты (1 − ν²)/E·16·N·e/(π·b²)",
    ),
    example=Example((2, 2, 1000, 0.1, 10000, 0.3), 0.00455, CLOSED_FORM),
)

P_EDGE = Function(
    name="GEO_P_EDGE",
    mechanics=Mechanics("lower", "sides mirror load continuity"),
    summary=Text(
        "Greatest contact pressure under a rigid base, with no tension: at an edge, or at a corner if both "
        "eccentricities are given.",
        "Наибольшее давление под жёсткой подошвой с учётом отрыва: краевое или, при двух эксцентриситетах, угловое.",
    ),
    arguments=(
        B,
        LENGTH,
        F_V.called(
            "f_v",
            "vertical force at the base, with the footing's weight",
            "вертикальная сила в уровне подошвы, с весом фундамента",
        ).measured_in(FORCE),
        E_B.called("e_b", "eccentricity along b", "эксцентриситет вдоль b"),
        E_L,
    ),
    solve=contact.contact_pressure,
    unit="kPa",
    steps=(
        Step("p_mean", "kPa", "the mean pressure, N/A", "среднее давление, N/A"),
        Step("p_min", "kPa", "the least pressure; 0 with lift-off", "наименьшее давление; 0 при отрыве"),
        Step("lifted", "", "the share of the base that lifts off", "доля площади подошвы с отрывом"),
        Step(
            "slope_b",
            "kPa/m",
            "fall of the pressure along b from the most loaded corner",
            "убывание давления вдоль b от наиболее нагруженного угла",
        ),
        Step("slope_l", "kPa/m", "the same along the length", "то же вдоль длины"),
    ),
    formula=Text(
        "N/A·(1 + 6·eb/b + 6·el/l); with lift-off, the peak of the plane that balances N and both moments",
        "N/A·(1 + 6·eb/b + 6·el/l); при отрыве — вершина плоской эпюры, уравновешивающей N и оба момента",
    ),
    example=Example((2, 3, 600, 0.5), 266.67, CLOSED_FORM),
)

FUNCTIONS = (SETTLEMENT, LAYERS, SIGMA_Z, TILT, P_EDGE)
