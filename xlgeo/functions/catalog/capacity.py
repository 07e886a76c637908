"""The ultimate force of a footing on one soil."""

from xlgeo.functions.catalog.common import (
    CLOSED_FORM,
    GAMMA_SAT,
    PHI,
    PROTOTYPE,
    WATER_DEPTH,
    B,
    C,
    D,
    factor,
    non_negative,
    positive,
)
from xlgeo.functions.catalog.footing_inputs import (
    B_EFF,
    DELTA,
    E_B,
    E_L,
    F_H,
    F_V,
    FACTORS,
    GAMMA_ABOVE,
    GAMMA_BELOW,
    L_EFF,
    LENGTH,
    METHOD,
    PHI_TABLE,
    SURCHARGE,
)
from xlgeo.functions.declaration import FORCE, GAMMA_W, Example, Function, Mechanics, Step
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing import eurocode, factors, frictionless, two_sided, ultimate

NU = Function(
    name="GEO_NU",
    mechanics=Mechanics("higher", "sides mirror strength weight water support load continuity"),
    summary=Text(
        "Ultimate vertical force on a footing, SP 22.13330 clause 5.7.11. Unfactored. The code's Nγ is 1.5 to 2 times "
        "the exact one, so on sand Nu can exceed the true collapse load: compare with GEO_PU_LIMIT.",
        "Вертикальная составляющая силы предельного сопротивления основания, СП 22.13330, п. "
        "5.7.11. Без коэффициентов надёжности. Nγ по СП в 1,5–2 раза выше точного, и на песке Nu бывает завышена: "
        "сравните с GEO_PU_LIMIT.",
    ),
    arguments=(B, LENGTH, D, GAMMA_BELOW, GAMMA_ABOVE, PHI_TABLE, C, DELTA, E_B, E_L),
    options=(WATER_DEPTH, GAMMA_SAT, FACTORS, GAMMA_W),
    solve=ultimate.ultimate_force,
    batch=ultimate.ultimate_forces,
    unit=FORCE,
    steps=(
        B_EFF,
        L_EFF,
        Step("nu_b", FORCE, "Nu for failure along b, with δ", "Nu при выпоре вдоль b, с учётом δ"),
        Step("nu_l", FORCE, "Nu for failure along l, with δ = 0", "Nu при выпоре вдоль l, при δ = 0"),
        Step(
            "along",
            "",
            "the direction that governs; the rows below are for it",
            "расчётное направление; строки ниже относятся к нему",
        ),
        Step("width", "m", "the effective side in that direction", "приведённая сторона в этом направлении"),
        Step(
            "eta", "", "η = the other side over that one, at least 1", "η = отношение другой стороны к этой, не менее 1"
        ),
        Step("xi_gamma", "", "ξγ = 1 − 0.25/η; 1 if η > 5", "ξγ = 1 − 0,25/η; 1 при η > 5"),
        Step("xi_q", "", "ξq = 1 + 1.5/η; 1 if η > 5", "ξq = 1 + 1,5/η; 1 при η > 5"),
        Step(
            "xi_c",
            "",
            "ξc = 1 + 0.3/η; 1 + 0.1/η for φ = 0, clause 5.7.14 b, and linear in φ up to 1°; 1 if η > 5",
            "ξc = 1 + 0,3/η; 1 + 0,1/η при φ = 0, п. 5.7.14 б, и линейно по φ до 1°; 1 при η > 5",
        ),
        Step("n_gamma", "", "Nγ, table 5.12", "Nγ, таблица 5.12"),
        Step("n_q", "", "Nq, table 5.12 or its closed form", "Nq, таблица 5.12 или точная формула"),
        Step("n_c", "", "Nc, table 5.12 or its closed form", "Nc, таблица 5.12 или точная формула"),
        Step(
            "gamma_eff",
            "kN/m³",
            "γ averaged over one width below the base, buoyant under water",
            "γ, осреднённый на глубину, равную ширине, со взвешиванием под водой",
        ),
        Step("q_eff", "kPa", "γ′·d, buoyant under water", "γ′·d, со взвешиванием под водой"),
        Step("term_gamma", "kPa", "Nγ·ξγ·b′·γ", "Nγ·ξγ·b′·γ"),
        Step("term_q", "kPa", "Nq·ξq·γ′·d", "Nq·ξq·γ′·d"),
        Step("term_c", "kPa", "Nc·ξc·c", "Nc·ξc·c"),
        Step("p_ult", "kPa", "pu, the sum of the three terms", "pu, сумма трёх слагаемых"),
    ),
    formula=Text("Nu = b′·l′·pu, clause 5.7.11; unfactored", "Nu = b′·l′·pu, п. 5.7.11; без коэффициентов надёжности"),
    example=Example((2, 3, 1.5, 18, 17, 30, 5), 8945.6, PROTOTYPE),
)

N_FACTORS = Function(
    name="GEO_N_FACTORS",
    mechanics=Mechanics("higher", "strength load continuity"),
    summary=Text(
        "A row of the bearing factors Nγ, Nq, Nc, SP 22.13330 table 5.12.",
        "Строка коэффициентов несущей способности Nγ, Nq, Nc, СП 22.13330, таблица 5.12.",
    ),
    arguments=(PHI_TABLE, DELTA),
    options=(FACTORS,),
    solve=factors.n_factors,
    table=lambda n: [[n.gamma, n.q, n.c]],
    example=Example((30, 10), 12.94, "SP 22.13330.2016, table 5.12", at=(0, 1)),
)

ROCK = Function(
    name="GEO_NU_ROCK",
    mechanics=Mechanics("higher", "sides mirror strength load continuity"),
    summary=Text(
        "Ultimate vertical force on rock. Unfactored.",
        "Сила предельного сопротивления скального основания. Без коэффициентов надёжности.",
    ),
    arguments=(
        B,
        LENGTH,
        non_negative("rc", "kPa", "uniaxial strength of the rock", "прочность скального грунта на одноосное сжатие"),
        E_B,
        E_L,
    ),
    solve=frictionless.on_rock,
    unit=FORCE,
    steps=(B_EFF, L_EFF),
    formula=Text("Nu = Rc·b′·l′; unfactored", "Nu = Rc·b′·l′; без коэффициентов надёжности"),
    example=Example((2, 3, 5000, 0.25), 22500, CLOSED_FORM),
)

UNDRAINED = Function(
    name="GEO_NU_UNDRAINED",
    mechanics=Mechanics("higher", "mirror strength support load continuity"),
    summary=Text(
        "Ultimate vertical force of a strip on undrained clay, per metre. Unfactored.",
        "Сила предельного сопротивления недренированного основания ленточного фундамента, на 1 м. "
        "Без коэффициентов надёжности.",
    ),
    arguments=(
        B,
        SURCHARGE.called("q", "total overburden at the level of the base", "полная пригрузка в уровне подошвы"),
        positive("cu", "kPa", "undrained strength", "сопротивление недренированному сдвигу"),
        F_H.measured_in("kN/m").optional(),
        E_B,
    ),
    solve=frictionless.undrained_strip,
    unit="kN/m",
    steps=(
        B_EFF,
        Step("angle", "deg", "a = asin[Fh/(b′·cu)]", "a = arcsin[Fh/(b′·cu)]"),
        Step("n_c", "", "1 + π − a + cos a", "1 + π − a + cos a"),
    ),
    formula=Text("Nu = b′·(q + n_c·cu); unfactored", "Nu = b′·(q + n_c·cu); без коэффициентов надёжности"),
    example=Example((2, 0, 60), 617, "Smith & Gilbert 2011, table 3"),
)

EC7 = Function(
    name="GEO_NU_EC7",
    mechanics=Mechanics("higher", "sides mirror strength weight support load continuity"),
    summary=Text(
        "Bearing resistance by EN 1997-1 Annex D; undrained when phi is 0. "
        "Characteristic, unless the options give partial factors.",
        "Несущая способность по EN 1997-1, приложение D; при phi = 0 недренированная. "
        "Нормативная, если в параметрах нет частных коэффициентов.",
    ),
    arguments=(
        B,
        LENGTH,
        SURCHARGE.called(
            "q",
            "overburden at the base: effective if drained, total if not",
            "пригрузка в уровне подошвы: эффективная при дренировании, иначе полная",
        ),
        GAMMA_BELOW.called("gamma", "effective unit weight below the base", "эффективный удельный вес ниже подошвы"),
        PHI.called("phi", "characteristic φ′; 0 for undrained", "нормативный φ′; 0 без дренирования"),
        C.called("c", "characteristic c′, or cu", "нормативное c′ или cu"),
        F_V.measured_in(FORCE).optional(),
        F_H.measured_in(FORCE).optional(),
        E_B,
        E_L,
    ),
    options=(
        factor("gamma_phi", "partial factor on tan φ′", "частный коэффициент к tg φ′"),
        factor("gamma_c", "partial factor on c′ or cu", "частный коэффициент к c′ или cu"),
        factor("gamma_r", "partial factor on the resistance", "частный коэффициент к сопротивлению"),
        Choice(
            "h_along",
            Text(
                "the side along which the horizontal force acts", "сторона, вдоль которой действует горизонтальная сила"
            ),
            {"b": (), "l": ("length",)},
            default="b",
        ),
        F_H.called(
            "f_h_other",
            "a horizontal force along the other side as well; H is the resultant of the two",
            "вторая горизонтальная сила, вдоль другой стороны; H — равнодействующая двух сил",
        )
        .measured_in(FORCE)
        .optional(),
    ),
    solve=eurocode.annex_d,
    unit=FORCE,
    steps=(
        Step(
            "basis",
            "",
            "design if any partial factor is not 1, else characteristic",
            "значение расчётное, если есть частный коэффициент не 1, иначе нормативное",
        ),
        Step("phi_d", "deg", "atan(tan φ′/γφ)", "arctg(tg φ′/γφ)"),
        Step("c_d", "kPa", "c/γc", "c/γc"),
        B_EFF,
        L_EFF,
        Step(
            "width",
            "m",
            "B′, the shorter effective side; L′ is the longer",
            "B′, меньшая приведённая сторона; L′ — большая",
        ),
        Step("area", "m²", "A′ = B′·L′; per metre for a strip", "A′ = B′·L′; для ленты на 1 м"),
        Step("n_q", "", "Nq = exp(π·tan φ)·tan²(45° + φ/2), D.4", "Nq = exp(π·tg φ)·tg²(45° + φ/2), D.4"),
        Step("n_c", "", "Nc = (Nq − 1)·cot φ, D.4; π + 2, D.3", "Nc = (Nq − 1)·ctg φ, D.4; π + 2, D.3"),
        Step("n_gamma", "", "Nγ = 2·(Nq − 1)·tan φ, D.4", "Nγ = 2·(Nq − 1)·tg φ, D.4"),
        Step("s_q", "", "sq = 1 + (B′/L′)·sin φ, D.4", "sq = 1 + (B′/L′)·sin φ, D.4"),
        Step(
            "s_c",
            "",
            "sc = (sq·Nq − 1)/(Nq − 1), D.4; 1 + 0.2·B′/L′, D.3",
            "sc = (sq·Nq − 1)/(Nq − 1), D.4; 1 + 0,2·B′/L′, D.3",
        ),
        Step("s_gamma", "", "sγ = 1 − 0.3·B′/L′, D.4", "sγ = 1 − 0,3·B′/L′, D.4"),
        Step(
            "m",
            "",
            "m = (2 + r)/(1 + r); r = B′/L′ for H along B′, else L′/B′; mL·cos²θ + mB·sin²θ for H at θ to L′, D.4",
            "m = (2 + r)/(1 + r); r = B′/L′ при H вдоль B′, иначе L′/B′; под углом θ к L′: mL·cos²θ + mB·sin²θ, D.4",
        ),
        Step("i_q", "", "iq = [1 − H/(V + A′·c·cot φ)]^m, D.4", "iq = [1 − H/(V + A′·c·ctg φ)]^m, D.4"),
        Step(
            "i_c",
            "",
            "ic = iq − (1 − iq)/(Nc·tan φ), D.4; ½·[1 + √(1 − H/(A′·cu))], D.3",
            "ic = iq − (1 − iq)/(Nc·tg φ), D.4; ½·[1 + √(1 − H/(A′·cu))], D.3",
        ),
        Step("i_gamma", "", "iγ = [1 − H/(V + A′·c·cot φ)]^(m + 1), D.4", "iγ = [1 − H/(V + A′·c·ctg φ)]^(m + 1), D.4"),
        Step(
            "q_ult",
            "kPa",
            "c·Nc·sc·ic + q·Nq·sq·iq + ½·γ·B′·Nγ·sγ·iγ, D.4; cu·Nc·sc·ic + q, D.3",
            "c·Nc·sc·ic + q·Nq·sq·iq + ½·γ·B′·Nγ·sγ·iγ, D.4; cu·Nc·sc·ic + q, D.3",
        ),
    ),
    formula=Text(
        "R = (that pressure)·A′/γR, on the basis stated above", "R = (это давление)·A′/γR; вид значения указан выше"
    ),
    example=Example((1.5, 2.5, 9, 18, 35, 0), 3388.1, "Bond & Harris 2008, example 10.1: 903.5 kPa on 3.75 m²"),
)

_K_MEANINGS = (
    ("Nq at +δ", "Nq при +δ"),
    ("Nc at +δ", "Nc при +δ"),
    ("gradient of the limit pressure over γ at +δ", "градиент предельного давления в долях γ при +δ"),
    ("Nq at −δ", "Nq при −δ"),
    ("Nc at −δ", "Nc при −δ"),
    ("gradient of the limit pressure over γ at −δ", "градиент предельного давления в долях γ при −δ"),
)

TWO_SIDED = Function(
    name="GEO_NU_TWOSIDED",
    mechanics=Mechanics("higher", "mirror strength weight support load continuity"),
    summary=Text(
        "Ultimate vertical force of a strip from the two-sided limit diagram, per metre. Unfactored.",
        "Несущая способность ленточного фундамента по двусторонней предельной эпюре, на 1 м. "
        "Без коэффициентов надёжности.",
    ),
    arguments=(
        B,
        GAMMA_BELOW,
        PHI,
        C,
        SURCHARGE.called(
            "q_front", "surcharge on the side the load leans toward", "пригрузка со стороны, куда наклонена нагрузка"
        ),
        SURCHARGE.called("q_back", "surcharge on the other side", "пригрузка с другой стороны"),
        DELTA,
        E_B,
    ),
    options=(
        *(non_negative(f"k{n}", "", *meaning).optional(None) for n, meaning in enumerate(_K_MEANINGS, 1)),
        METHOD,
    ),
    solve=two_sided.two_sided_force,
    unit="kN/m",
    steps=(
        Step(
            "leading",
            "",
            "the edge that x runs from: the one on the load's side of the centroid",
            "край, от которого отсчитан x: тот, к которому нагрузка смещена от центра тяжести эпюры",
        ),
        Step(
            "p_front",
            "kPa",
            "the diagram at x = 0. It is the lesser of two lines, one from each edge: Nq·q + Nc·c, growing by "
            "gradient·γ a metre",
            "ордината при x = 0. Эпюра — меньшая из двух прямых от краёв: Nq·q + Nc·c с ростом градиент·γ на метр",
        ),
        Step("x_peak", "m", "where the two lines cross", "точка пересечения двух прямых"),
        Step("p_peak", "kPa", "the diagram there", "ордината в ней"),
        Step("p_back", "kPa", "the diagram at x = b", "ордината при x = b"),
        Step("resultant", "kN/m", "Φ′, the diagram's area", "Φ′, площадь эпюры"),
        Step(
            "e",
            "m",
            "its centroid's offset, positive away from the leading edge",
            "эксцентриситет эпюры, плюс от переднего края",
        ),
        Step("e1", "m", "the load's offset, in the same sense", "эксцентриситет нагрузки с тем же правилом знаков"),
        Step(
            "alpha",
            "",
            "α = f(e1/b)/f(e/b) if e1 < e, else 1; f(u) = 0.91 + 0.93u − 2.34u²",
            "α = f(e1/b)/f(e/b) при e1 < e, иначе 1; f(u) = 0,91 + 0,93u − 2,34u²",
        ),
        Step(
            "bound",
            "kN/m",
            "least force on a log spiral, with c·(π + 2)/5.52, which makes it exact on clay",
            "наименьшая сила по логарифмической спирали при c·(π + 2)/5,52, что делает её точной для глины",
        ),
    ),
    formula=Text(
        "Φ = α·Φ′, at most the spiral's force if the method is corrected; unfactored",
        "Φ = α·Φ′, в методе с поправками не более силы по спирали; без коэффициентов надёжности",
    ),
    example=Example((4, 18, 30, 0, 27, 27, 10, 0.4375), 1984, PROTOTYPE, tolerance=0.005),
)

FUNCTIONS = (NU, N_FACTORS, ROCK, UNDRAINED, EC7, TWO_SIDED)
