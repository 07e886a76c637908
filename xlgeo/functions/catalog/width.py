"""All the checks of a footing together: its least width, and the utilisations at a given one."""

from dataclasses import replace

from xlgeo.functions.catalog.common import CLOSED_FORM, GAMMA, WATER_DEPTH, B, D, factor, non_negative, number, positive
from xlgeo.functions.catalog.footing_inputs import F_H, FACTORS, WORKING
from xlgeo.functions.catalog.profile_inputs import EXAMPLE_PROFILE, FULL_PROFILE
from xlgeo.functions.declaration import FORCE, GAMMA_W, Example, Function, Mechanics, Step
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.foundation import width

_ARGUMENTS = (
    positive(
        "f_v",
        FORCE,
        "service load at the footing's top",
        "вертикальная нагрузка на обрезе для II группы предельных состояний",
    ),
    non_negative(
        "ratio", "", "length over b; 0 or blank for a strip", "отношение длины к b; 0 или пусто для ленты"
    ).optional(),
    D,
    FULL_PROFILE,
    number(
        "m_b", "kN·m", "service moment at the top, acting along b", "момент на обрезе, действующий вдоль b"
    ).optional(),
    number("m_l", "kN·m", "the same along the length", "то же вдоль длины").optional(),
    F_H.called(
        "f_h",
        "service horizontal force at the top, along b; its moment always adds to m_b",
        "горизонтальная сила на обрезе вдоль b; её момент всегда складывается с m_b",
    )
    .measured_in(FORCE)
    .optional(),
)
_OPTIONS = (
    positive("s_max", "m", "the greatest settlement allowed", "предельная осадка").within(1e-3, 1).optional(0.1),
    GAMMA.called(
        "gamma_mean",
        "mean unit weight of the footing and its backfill",
        "средний удельный вес фундамента и грунта на его уступах",
    ).optional(20.0),
    factor("load_factor", "design loads over service loads", "осреднённый коэффициент надёжности по нагрузке").optional(
        1.15
    ),
    WATER_DEPTH,
    non_negative(
        "arm", "m", "height of f_h above the base; d if left out", "высота силы f_h над подошвой; по умолчанию d"
    ).optional(None),
    Choice(
        "cranes",
        Text(
            "sets the greatest e/side, clause 5.6.27: none 1/4, light 1/6, heavy 0.1, which is also for towers",
            "задаёт наибольшее e/сторона, п. 5.6.27: none (без кранов) 1/4, light 1/6, heavy (и башни) 0,1",
        ),
        {"none": ("no", "нет"), "light": ("лёгкие",), "heavy": ("тяжёлые",)},
        default="none",
    ),
    *WORKING,
    positive(
        "gamma_c_weak",
        "",
        "γc1·γc2 of a lower layer with a lesser φ or c; if left out, that of the base but at most 1.1",
        "γc1·γc2 подстилающего слоя с меньшим φ или c; по умолчанию как под подошвой, но не более 1,1",
    ).optional(None),
    factor(
        "gamma_c", "working-condition factor γc on Nu and sliding", "коэффициент условий работы γc для Nu и сдвига"
    ).optional(0.9),
    factor("gamma_n", "reliability factor γn on Nu and sliding", "коэффициент надёжности γn для Nu и сдвига").optional(
        1.15
    ),
    FACTORS,
    GAMMA_W,
)
_UTILISATIONS = (
    Step("u_pressure", "", "p/R, clause 5.6.7", "p/R, п. 5.6.7"),
    Step("u_edge", "", "p_edge/(1.2·R), clause 5.6.26", "p_edge/(1,2·R), п. 5.6.26"),
    Step("u_corner", "", "p_corner/(1.5·R), clause 5.6.26", "p_corner/(1,5·R), п. 5.6.26"),
    Step("u_lift_off", "", "e_relative/e_limit, clause 5.6.27", "e_relative/e_limit, п. 5.6.27"),
    Step(
        "u_weak_layer",
        "",
        "GEO_WEAK_LAYER on the worst lower layer; 0 with none",
        "GEO_WEAK_LAYER для худшего подстилающего слоя; 0, если его нет",
    ),
    Step("u_nu", "", "nu_load·γn/(γc·nu)", "nu_load·γn/(γc·nu)"),
    Step("u_sliding", "", "γn/(γc·k_sliding); 0 with no f_h", "γn/(γc·k_sliding); 0 без f_h"),
    Step("u_settlement", "", "settlement/s_max", "settlement/s_max"),
)
_UNITS = {"gamma": "kN/m³", "gamma_above": "kN/m³", "phi": "deg", "delta": "deg", "c": "kPa", "area": "m²"}


def _inputs(prefix: str, function: str, state: str, names: str) -> list[Step]:
    """The steps that hold what a single function needs to repeat a check."""
    return [
        Step(
            f"{prefix}_{name}",
            _UNITS.get(name, "m"),
            f"{name} for {function}, limit state {state}" + "; buoyant under water" * name.startswith("gamma"),
            f"{name} для {function}, {state} группа" + "; со взвешиванием под водой" * name.startswith("gamma"),
        )
        for name in names.split()
    ]


WIDTH = Function(
    name="GEO_WIDTH",
    mechanics=Mechanics("lower", "mirror split strength water load"),
    summary=Text(
        "Least width of a footing that passes SP 22.13330: R, edge pressures, lift-off, weak layers, Nu, sliding and "
        "settlement. Tilt and differential settlement are not checked.",
        "Наименьшая ширина подошвы по СП 22.13330: R, краевые давления, отрыв, слабые слои, Nu, сдвиг и осадка. "
        "Крен и разность осадок не проверяются.",
    ),
    arguments=_ARGUMENTS,
    options=(
        positive("step", "m", "the width is a multiple of this", "шаг подбора ширины").within(0.01, 5).optional(0.1),
        positive("b_max", "m", "the greatest width to try", "наибольшая ширина при подборе")
        .within(0.1, 60)
        .optional(20.0),
        *_OPTIONS,
    ),
    solve=width.least_width,
    unit="m",
    steps=(
        Step(
            "governs",
            "",
            "the check that fails most one step narrower: pressure, edge, corner, lift_off, weak_layer, nu, "
            "sliding or settlement",
            "проверка, сильнее всех нарушенная при ширине на шаг меньше: pressure (R), edge (край), corner (угол), "
            "lift_off (отрыв), weak_layer (слабый слой), nu, sliding (сдвиг) или settlement (осадка)",
        ),
        Step(
            "utilisation",
            "",
            "the greatest of those below; at most 1 passes",
            "наибольший из коэффициентов использования; допустимо не более 1",
        ),
        *_UTILISATIONS,
        Step("length", "m", "ratio·b", "ratio·b"),
        Step("weight", FORCE, "G = gamma_mean·d·A", "G = gamma_mean·d·A"),
        Step(
            "uplift",
            FORCE,
            "the water's force on the base; it counts only where it harms",
            "взвешивающая сила воды; учтена только там, где она не в запас",
        ),
        Step("f_base", FORCE, "N = f_v + G", "N = f_v + G"),
        Step("p", "kPa", "N/A", "N/A"),
        Step("e_b", "m", "(|m_b| + |f_h|·arm)/N", "(|m_b| + |f_h|·arm)/N"),
        Step("e_l", "m", "|m_l|/N", "|m_l|/N"),
        *_inputs("r", "GEO_R", "II", "gamma gamma_above phi c"),
        Step(
            "r",
            "kPa",
            "GEO_R for the shorter side: the lesser on the soil under the base and on the mean soil down to b/2",
            "GEO_R для меньшей стороны: меньшее из значений для грунта под подошвой и осреднённого на глубину b/2",
        ),
        Step(
            "p_edge",
            "kPa",
            "GEO_P_EDGE with e_b alone or e_l alone, the greater",
            "большее из GEO_P_EDGE с одним e_b и с одним e_l",
        ),
        Step("p_corner", "kPa", "GEO_P_EDGE with both", "GEO_P_EDGE с обоими эксцентриситетами"),
        Step("e_relative", "", "(e_b/b + e_l/l)·N/(N − uplift)", "(e_b/b + e_l/l)·N/(N − uplift)"),
        Step("e_limit", "", "as cranes sets it; 0.1 if R < 150 kPa", "по параметру cranes; 0,1 при R < 150 кПа"),
        Step("weak_layer", "", "number of the worst lower layer", "номер худшего подстилающего слоя"),
        Step(
            "weak_p",
            "kPa",
            "p for GEO_WEAK_LAYER, raised where its γ′·d would unload the layer by more than the soil dug out",
            "p для GEO_WEAK_LAYER; увеличено, если γ′·d разгружало бы слой больше, чем вынутый грунт",
        ),
        *_inputs("weak", "GEO_WEAK_LAYER", "II", "z gamma_above gamma phi c"),
        Step("weak_factor", "", "its γc1·γc2", "его γc1·γc2"),
        Step("nu_layer", "", "number of the layer that is worst for Nu", "номер слоя, худшего по Nu"),
        Step(
            "nu_load",
            FORCE,
            "load_factor·N, or load_factor·(N − uplift) if that is worse",
            "load_factor·N или, если это хуже, load_factor·(N − uplift)",
        ),
        *_inputs("nu", "GEO_NU", "I", "gamma gamma_above phi c delta e_b e_l"),
        Step(
            "nu_formula",
            "",
            "GEO_NU; past its limit of δ, l′ times GEO_NU_UNDRAINED with q = γ′·d, cu = c, f_h = nu_load·tan δ/l′",
            "GEO_NU; при δ больше предельного — l′·GEO_NU_UNDRAINED при q = γ′·d, cu = c, f_h = nu_load·tg δ/l′",
        ),
        Step(
            "nu_alone",
            FORCE,
            "its value with that layer right under the base",
            "её значение, если этот слой лежит прямо под подошвой",
        ),
        Step(
            "nu_gain",
            FORCE,
            "the soil above a lower layer adds T·(1 − δ/90°)² + A′·(Nq − 1)·Δσzg; "
            "T = perimeter′·∫(0.75·c + σzg·tan φ)dz, or less if that crust bends first",
            "вклад грунта над подстилающим слоем: T·(1 − δ/90°)² + A′·(Nq − 1)·Δσzg; "
            "T = периметр′·∫(0,75·c + σzg·tg φ)dz или меньше, если эта корка раньше ломается от изгиба",
        ),
        Step("nu", FORCE, "nu_alone + nu_gain", "nu_alone + nu_gain"),
        *_inputs("sliding", "GEO_KST_SLIDING", "I", "area phi c"),
        Step(
            "k_sliding",
            "",
            "GEO_KST_SLIDING with N, load_factor·f_h and the uplift",
            "GEO_KST_SLIDING при N, load_factor·f_h и uplift",
        ),
        Step("settlement", "m", "GEO_SETTLEMENT under p", "GEO_SETTLEMENT при давлении p"),
        Step("depth", "m", "its compressible depth", "сжимаемая толща"),
    ),
    formula=Text(
        "the least multiple of step that passes every check",
        "наименьшая кратная step ширина, при которой выполнены все проверки",
    ),
    example=Example((900, 1, 1.5, EXAMPLE_PROFILE), 2.4, "by hand: p/R is 1.06 at 2.3 m and 0.98 at 2.4 m"),
)

_SHOWN = (
    "utilisation",
    "governs",
    *(step.key for step in _UTILISATIONS),
    "p",
    "r",
    "p_edge",
    "p_corner",
    "settlement",
    "depth",
    "weak_layer",
    "nu_layer",
    "nu_load",
)

FOOTING_CHECKS = replace(
    WIDTH,
    name="GEO_FOOTING_CHECKS",
    mechanics=Mechanics("lower", "sides mirror split strength water load continuity"),
    summary=Text(
        "The checks of GEO_WIDTH at a given width, a row for each footing in its ranges. A utilisation of at most 1 "
        "passes, and 999 means no resistance. The column problem explains a row's error.",
        "Проверки функции GEO_WIDTH при заданной ширине, по строке на каждый фундамент. Допустим коэффициент "
        "использования не более 1; 999 — сопротивления нет. Столбец problem объясняет ошибку в строке.",
    ),
    arguments=(B, *_ARGUMENTS),
    options=_OPTIONS,
    solve=width.check_footing,
    steps=(),
    columns=(*_SHOWN, "problem"),
    table=lambda verdict: [[*("" if (cell := getattr(verdict, key)) is None else cell for key in _SHOWN), ""]],
    example=Example((2, *WIDTH.example.arguments), 1.37194, CLOSED_FORM, at=(1, 2)),
)

FUNCTIONS = (WIDTH, FOOTING_CHECKS)
