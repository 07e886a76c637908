"""The checks of a footing beside its ultimate force."""

from dataclasses import replace

from xlgeo.functions.catalog.common import (
    CLOSED_FORM,
    GAMMA,
    PHI,
    PROTOTYPE,
    SLICES,
    B,
    C,
    D,
    echo_rows,
    from_columns,
    non_negative,
    number,
    positive,
)
from xlgeo.functions.catalog.footing_inputs import (
    F_H,
    F_V,
    FACTORS,
    GAMMA_ABOVE,
    GAMMA_BELOW,
    LENGTH,
    PIT,
    PRESSURE,
    WORKING,
)
from xlgeo.functions.declaration import Example, Function, Mechanics, Step
from xlgeo.functions.limits import MAX_LOADS
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Range
from xlgeo.functions.reading.rows import cell_place
from xlgeo.functions.reading.tables import read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing import factors, resistance, stability
from xlgeo.solver.outcome import Note

_M_Q = Step(
    "m_q", "", "Mq = 1 + s, s = π/(cot φ + φ − π/2); table 5.5", "Mq = 1 + s, s = π/(ctg φ + φ − π/2); таблица 5.5"
)
_M_C = Step("m_c", "", "Mc = s·cot φ; table 5.5", "Mc = s·ctg φ; таблица 5.5")
_TERM_C = Step("term_c", "kPa", "Mc·c", "Mc·c")
_RATIO = Text("K = resisting/driving", "K = удерживающие/сдвигающие")

M_FACTORS = Function(
    name="GEO_M_FACTORS",
    mechanics=Mechanics("higher", "strength continuity"),
    summary=Text(
        "A row of the factors Mγ, Mq, Mc, SP 22.13330 table 5.5.",
        "Строка коэффициентов Mγ, Mq, Mc, СП 22.13330, таблица 5.5.",
    ),
    arguments=(PHI,),
    options=(FACTORS,),
    solve=factors.m_factors,
    table=lambda m: [[m.gamma, m.q, m.c]],
    example=Example((20,), 3.06, "SP 22.13330.2016, table 5.5", at=(0, 1)),
)

PCR = Function(
    name="GEO_PCR",
    mechanics=Mechanics("higher", "strength weight support continuity"),
    summary=Text(
        "First critical pressure: the soil starts to yield at the footing's edge. Unfactored.",
        "Начальное критическое давление: у края подошвы зарождается зона сдвига. Без коэффициентов.",
    ),
    arguments=(D, GAMMA_ABOVE, PHI, C),
    options=(replace(FACTORS, default="exact"),),
    solve=resistance.first_critical_pressure,
    unit="kPa",
    steps=(_M_Q, _M_C, Step("term_q", "kPa", "Mq·γ′·d", "Mq·γ′·d"), _TERM_C),
    formula=Text("Mq·γ′·d + Mc·c", "Mq·γ′·d + Mc·c"),
    example=Example((1.5, 18, 20, 15), 167.45, PROTOTYPE),
)

R = Function(
    name="GEO_R",
    mechanics=Mechanics("higher", "strength weight support continuity"),
    summary=Text(
        "Design resistance R of the ground, SP 22.13330 clause 5.6.7, with the factors given.",
        "Расчётное сопротивление грунта R, СП 22.13330, п. 5.6.7, с заданными коэффициентами.",
    ),
    arguments=(
        B,
        D.called(
            "d1",
            "depth of the base, or its reduced depth under a basement floor",
            "глубина заложения или приведённая глубина от пола подвала",
        ),
        GAMMA_BELOW,
        GAMMA_ABOVE,
        PHI,
        C,
        *WORKING,
        non_negative(
            "db", "m", "depth of the basement; at most 2 m counts", "глубина подвала; учитывается не более 2 м"
        ).optional(),
    ),
    options=(FACTORS,),
    solve=resistance.design_resistance,
    unit="kPa",
    steps=(
        Step("m_gamma", "", "Mγ = s/4; table 5.5", "Mγ = s/4; таблица 5.5"),
        _M_Q,
        _M_C,
        Step("kz", "", "kz = 1 for b < 10 m, else 8/b + 0.2", "kz = 1 при b < 10 м, иначе 8/b + 0,2"),
        Step("term_gamma", "kPa", "Mγ·kz·b·γ", "Mγ·kz·b·γ"),
        Step("term_q", "kPa", "Mq·d1·γ′", "Mq·d1·γ′"),
        Step("term_basement", "kPa", "(Mq − 1)·db·γ′", "(Mq − 1)·db·γ′"),
        _TERM_C,
    ),
    formula=Text("R = γc1·γc2/k·(the sum of the terms), clause 5.6.7", "R = γc1·γc2/k·(сумма слагаемых), п. 5.6.7"),
    example=Example((2, 1.8, 18.5, 17.5, 16, 18, 1.2), 215.62, "the geotech-surok project's worked check"),
)

WEAK_LAYER = Function(
    name="GEO_WEAK_LAYER",
    mechanics=Mechanics("lower", "sides strength weight load continuity"),
    summary=Text(
        "σz/Rz on a weak layer under a footing, SP 22.13330 clause 5.6.25; at most 1 passes.",
        "Отношение σz/Rz на кровле слабого слоя, СП 22.13330, п. 5.6.25; допустимо не более 1.",
    ),
    arguments=(
        B,
        LENGTH,
        D,
        PRESSURE,
        non_negative("z", "m", "depth of the weak layer below the base", "глубина кровли слабого слоя от подошвы"),
        GAMMA.called("gamma_above", "mean unit weight above the weak layer", "средний удельный вес выше слабого слоя"),
        GAMMA.called("gamma", "unit weight of the weak layer", "удельный вес слабого слоя"),
        PHI.called("phi", "angle of friction of the weak layer", "угол внутреннего трения слабого слоя"),
        C.called("c", "cohesion of the weak layer", "сцепление слабого слоя"),
    ),
    options=(*WORKING, FACTORS, *PIT),
    solve=resistance.weak_layer,
    steps=(
        Step(
            "alpha",
            "",
            "α, the elastic stress under the centre over the pressure",
            "α, коэффициент затухания напряжений под центром",
        ),
        Step("alpha_pit", "", "α for the pit, which σzγ then takes", "α для котлована; с ним вычисляется σzγ"),
        Step("sigma_zp", "kPa", "σzp = α·p", "σzp = α·p"),
        Step("sigma_zgamma", "kPa", "σzγ = α·γ′·d", "σzγ = α·γ′·d"),
        Step("sigma_zg", "kPa", "σzg = γ′·(d + z)", "σzg = γ′·(d + z)"),
        Step("sigma_z", "kPa", "σz = σzp − σzγ + σzg", "σz = σzp − σzγ + σzg"),
        Step("a_z", "m²", "Az = N/σzp; per metre for a strip", "Az = N/σzp; для ленты на 1 м"),
        Step(
            "b_z",
            "m",
            "bz = √(Az + a²) − a, a = |l − b|/2; Az for a strip",
            "bz = √(Az + a²) − a, a = |l − b|/2; для ленты Az",
        ),
        Step(
            "r_z",
            "kPa",
            "Rz, clause 5.6.7 for the width bz at the depth d + z",
            "Rz по п. 5.6.7 при ширине bz и глубине d + z",
        ),
    ),
    formula=Text("σz/Rz, clause 5.6.25", "σz/Rz, п. 5.6.25"),
    example=Example((2, 0, 1, 200, 1, 18, 18, 0, 40), 1.1444, CLOSED_FORM),
)

SLIDING = Function(
    name="GEO_KST_SLIDING",
    mechanics=Mechanics("higher", "strength water support load continuity"),
    summary=Text(
        "Factor against sliding on the base: resisting over driving force.",
        "Коэффициент устойчивости против сдвига по подошве: удерживающие силы к сдвигающим.",
    ),
    arguments=(
        F_V,
        F_H,
        non_negative("area", "m²", "area of the base", "площадь подошвы"),
        PHI,
        C,
        non_negative("e_a", "kN", "active thrust", "активное давление грунта").optional(),
        non_negative("e_p", "kN", "passive thrust", "пассивное давление грунта").optional(),
        non_negative("uplift", "kN", "force of water on the base", "взвешивающая сила воды").optional(),
    ),
    solve=stability.sliding,
    steps=(
        Step("resisting", "kN", "(Fv − uplift)·tan φ + A·c + Ep", "(Fv − взвешивание)·tg φ + A·c + Ep"),
        Step("driving", "kN", "Fh + Ea", "Fh + Ea"),
    ),
    formula=_RATIO,
    example=Example((492.1, 100, 3.3, 21, 5, 0, 17.22), 2.2264, "a basement wall worked to SNiP: 222.64 kN resists"),
)

_FORCE_COLUMNS = (
    F_V.within(F_H.low),
    F_H,
    number("x", "m", "x", "x"),
    number("y", "m", "y", "y"),
)


def _read_forces(grid: Grid, place: str, warnings: list[Note]) -> list[stability.Force]:
    """A blank part of a force is 0, and then needs no lever arm."""
    forces = []
    for row in read_table(grid, place, warnings, _FORCE_COLUMNS, MAX_LOADS, positional=4, with_gaps=True):
        needed = ["x"] * bool(row["f_v"]) + ["y"] * bool(row["f_h"]) + ["f_v"] * (row["f_h"] is None)
        for column in _FORCE_COLUMNS:
            if column.name in needed and row[column.name] is None:
                raise Unreadable("blank", place=cell_place(place, row.row, column.name), allowed=column.allowed())
        forces.append(stability.Force(**{name: value or 0.0 for name, value in row.values.items()}))
    return forces


OVERTURNING = Function(
    name="GEO_KST_OVERTURNING",
    mechanics=Mechanics("higher", "load continuity"),
    summary=Text(
        "Factor against overturning about a toe: resisting over overturning moment.",
        "Коэффициент устойчивости против опрокидывания: удерживающий момент к опрокидывающему.",
    ),
    arguments=(
        Range(
            "forces",
            Text(
                "rows of f_v (down), f_h (toward the toe), x (from toe to heel), y",
                "строки f_v (вниз), f_h (к носку), x (от носка к пяте), y",
            ),
            _read_forces,
            echo_rows,
        ),
        number("x0", "m", "x of the toe", "координата x носка"),
        number("y0", "m", "y of the toe", "координата y носка"),
    ),
    solve=stability.overturning,
    steps=(
        Step(
            "resisting",
            "kN·m",
            "the sum of those moments Fv·(x − x0) and Fh·(y0 − y) that are positive",
            "сумма положительных моментов Fv·(x − x0) и Fh·(y0 − y)",
        ),
        Step("driving", "kN·m", "the sum of those that are negative", "сумма отрицательных моментов"),
    ),
    formula=_RATIO,
    example=Example(([["f_v", "f_h", "x", "y"], [300, 0, 1.5, 0], [0, 90, 0, 2]], 0, 0), 2.5, CLOSED_FORM),
)

DEEP = Function(
    name="GEO_KST_DEEP",
    mechanics=Mechanics("higher", "mirror strength weight load continuity"),
    summary=Text(
        "Factor of a strip footing against deep rotation about the floor over its worse edge. "
        "One circle is tried, and the least may be lower by 20% and more: check GEO_NU too.",
        "Коэффициент устойчивости ленточного фундамента против глубинного сдвига с поворотом у худшего края. "
        "Окружность одна, наименьший коэффициент может быть ниже на 20% и более: проверьте также GEO_NU.",
    ),
    arguments=(
        B,
        D.called("d", "depth of the base under the floor on the low side", "глубина подошвы от пола с низовой стороны"),
        GAMMA,
        PHI,
        C,
        F_V.measured_in("kN/m"),
        number("a", "m", "arm of the vertical force from the low edge", "плечо вертикальной силы от низового края"),
        non_negative("weight", "kN/m", "weight of the footing", "вес фундамента").optional(),
        positive("a0", "m", "arm of that weight; b/2 if left out", "плечо веса фундамента; по умолчанию b/2").optional(
            None
        ),
        non_negative("e_a", "kN/m", "active thrust", "активное давление грунта").optional(),
        number(
            "l_a",
            "m",
            "its arm about the centre, positive where it adds to the turning",
            "его плечо относительно центра, плюс — если оно усиливает поворот",
        ).optional(),
    ),
    options=(SLICES,),
    solve=stability.deep_rotation,
    steps=(
        Step("r", "m", "r = √(b² + d²)", "r = √(b² + d²)"),
        Step("p", "kPa", "p = (Fv + G)/b", "p = (Fv + G)/b"),
        Step(
            "edge",
            "",
            "low or high: the edge about which the loads have the greater moment",
            "низовой или верховой: край, относительно которого момент нагрузок больше",
        ),
        Step(
            "m_loads",
            "kN·m/m",
            "low: Ea·la + max[Fv·a + G·a0, (Fv + G)·b/2]; high: Fv·(b − a) + G·(b − a0) − Ea·la",
            "низовой: Ea·la + max[Fv·a + G·a0; (Fv + G)·b/2]; верховой: Fv·(b − a) + G·(b − a0) − Ea·la",
        ),
        Step("m_soil", "kN·m/m", "r·Σ b·γ·h·sin α", "r·Σ b·γ·h·sin α"),
        Step("resisting", "kN·m/m", "r·Σ[b·(p + γ·h)·cos α·tan φ + c·l]", "r·Σ[b·(p + γ·h)·cos α·tg φ + c·l]"),
        Step("driving", "kN·m/m", "the moment of the loads + r·Σ b·γ·h·sin α", "момент нагрузок + r·Σ b·γ·h·sin α"),
    ),
    formula=_RATIO,
    example=Example((2, 0.8, 18, 20, 15, 300, 1, 40, 1, 60, 1.2), 1.265, PROTOTYPE),
)

DEEP_SLICES = replace(
    DEEP,
    name="GEO_DEEP_SLICES",
    mechanics=Mechanics(view_of="GEO_KST_DEEP"),
    summary=Text(
        "The slice table of GEO_KST_DEEP; x runs from the centre of rotation toward the footing.",
        "Таблица отсеков функции GEO_KST_DEEP; x направлен от центра вращения к фундаменту.",
    ),
    table=lambda result: from_columns(result.columns, result.columns),
    example=Example(DEEP.example.arguments, -2.15407, CLOSED_FORM, at=(1, 1)),
)

FUNCTIONS = (M_FACTORS, PCR, R, WEAK_LAYER, SLIDING, OVERTURNING, DEEP, DEEP_SLICES)
