"""A footing on two or more soils."""

from dataclasses import dataclass, replace

from xlgeo.functions.catalog.common import (
    C_GAIN,
    GAMMA,
    GAMMA_SAT,
    PHI,
    PROTOTYPE,
    THICKNESS,
    B,
    C,
    echo_rows,
    non_negative,
)
from xlgeo.functions.catalog.footing_inputs import DELTA, E_B, E_L, FACTORS, LENGTH, METHOD, SURCHARGE
from xlgeo.functions.declaration import FORCE, LOOSEST, Example, Function, Mechanics, Step
from xlgeo.functions.limits import MAX_SOILS
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Label, Number, Range
from xlgeo.functions.reading.rows import cell_place
from xlgeo.functions.reading.tables import Record, read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing import spiral_search, two_layer
from xlgeo.solver.bearing.spiral import Layer
from xlgeo.solver.outcome import Note

_TWO_SOILS = tuple(
    field.called(f"{field.name}{number}", f"{field.help.en}, {en} layer", f"{field.help.ru}, {ru} слой")
    for number, en, ru in ((1, "upper", "верхний"), (2, "lower", "нижний"))
    for field in (GAMMA, PHI, C)
)
_PUS1 = Step(
    "pus1",
    "kN/m",
    "least inclined load on a spiral in the upper soil alone",
    "наименьшая наклонная нагрузка по спирали в одном верхнем грунте",
)
_PUS2 = Step("pus2", "kN/m", "the same in the lower soil alone", "то же в одном нижнем грунте")
_DEPTH = Step("depth", "m", "depth of the slip line below the base", "глубина линии скольжения от подошвы")
_ALONG = Step(
    "along",
    "",
    "the direction that governs: b, with δ, or l, with none; its strip is as wide as the shorter effective side",
    "расчётное направление: b, с учётом δ, или l, при δ = 0; ширина ленты равна меньшей приведённой стороне",
)
# The least load repeats to 1e-7, but it lies in a flat valley: the line's place is only as sure as the last step.
_LINE_REPEATS = 2e-4

TWO_LAYER = Function(
    name="GEO_TWOLAYER_PU",
    mechanics=Mechanics("higher", "sides mirror split strength support load continuity"),
    summary=Text(
        "Ultimate vertical force on two soil layers: SP 22 for each, blended by log spirals "
        "and held to limit analysis. Unfactored.",
        "Предельная вертикальная нагрузка на двухслойное основание: "
        "СП 22 и метод логарифмической спирали с проверкой предельным анализом. Без коэффициентов надёжности.",
    ),
    arguments=(
        B,
        LENGTH,
        SURCHARGE,
        non_negative("h1", "m", "depth from the base to the lower layer", "расстояние от подошвы до нижнего слоя"),
        *_TWO_SOILS,
        DELTA,
        E_B,
        E_L,
    ),
    options=(FACTORS, METHOD),
    solve=two_layer.two_layer_force,
    unit=FORCE,
    steps=(
        _ALONG,
        _PUS1,
        _PUS2,
        Step("pusl", "kN/m", "the same in the layered ground", "то же в двухслойном основании"),
        _DEPTH,
        Step("kl", "", "kl = (Pusl − Pus2)/(Pus1 − Pus2)", "kl = (Pusl − Pus2)/(Pus1 − Pus2)"),
        Step(
            "pu1",
            FORCE,
            "Nu on the upper soil alone, SP 22 clause 5.7.11",
            "Nu на одном верхнем грунте, СП 22, п. 5.7.11",
        ),
        Step("pu2", FORCE, "Nu on the lower soil alone", "Nu на одном нижнем грунте"),
        Step(
            "ratio",
            "",
            "Pu2/Pus2 if kl < 0, Pu1/Pus1 if kl > 1, the lesser if Pus1 ≈ Pus2",
            "Pu2/Pus2 при kl < 0, Pu1/Pus1 при kl > 1, меньшее из них при Pus1 ≈ Pus2",
        ),
        Step(
            "pu_source",
            FORCE,
            "the source's value: Pu2 + kl·(Pu1 − Pu2), or in proportion to Pusl",
            "значение по источнику: Pu2 + kl·(Pu1 − Pu2) или пропорцией от Pusl",
        ),
        Step(
            "pu_faded",
            FORCE,
            "the same, faded toward the lesser ratio: Pus1 and Pus2 are too close for kl",
            "то же с плавным переходом к меньшему отношению: Pus1 и Pus2 слишком близки для kl",
        ),
        Step(
            "p1",
            "kN/m",
            "vertical force on a strip on the upper soil alone: a coarse upper bound by limit analysis",
            "вертикальная сила для ленты на одном верхнем грунте: грубая верхняя оценка предельного анализа",
        ),
        Step("p2", "kN/m", "the same on the lower soil alone", "то же на одном нижнем грунте"),
        Step(
            "pl",
            "kN/m",
            "the same on the layered ground; GEO_PU_LIMIT gives close bounds",
            "то же на двухслойном основании; близкие оценки даёт GEO_PU_LIMIT",
        ),
        Step(
            "fade",
            "",
            "factor on the plastic share, toward the lesser ratio: P1 and P2 are too close for kl",
            "множитель к пластической доле, переход к меньшему отношению: P1 и P2 слишком близки для kl",
        ),
        Step(
            "p_rigid",
            "kN/m",
            "Pr, as P1 but on a rigid base at h1: the strip's share is at most Pu1·Pr/P1",
            "Pr, как P1, но с жёстким основанием на глубине h1: доля для ленты не более Pu1·Pr/P1",
        ),
        Step(
            "pu_square",
            FORCE,
            "the share by a strip half as wide, which stands for a square; if less, it has the weight b′/l′",
            "доля по ленте половинной ширины, заменяющей квадрат; если она меньше, учитывается с весом b′/l′",
        ),
        Step(
            "pu_plastic",
            FORCE,
            "the plastic share: the same blend by P1, P2 and Pl; one soil's Nu where the other cannot matter",
            "пластическая доля: те же формулы с P1, P2 и Pl; Nu одного грунта, если другой влиять не может",
        ),
        Step(
            "governs",
            "",
            "which gives the result: source, faded or plastic",
            "что определяет результат: спирали по источнику, они же со сглаживанием или пластическая доля",
        ),
    ),
    formula=Text(
        "min(the source's value, faded if need be; 1.02·the plastic share); uncorrected, the source's; unfactored",
        "min(по источнику со сглаживанием; 1,02·пластическая доля); без поправок — по источнику; без коэффициентов",
    ),
    example=Example((1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24), 617.4, PROTOTYPE),
    repeatability=LOOSEST,
)

INFLUENCE = Function(
    name="GEO_TWOLAYER_DEPTH",
    mechanics=Mechanics(laws="mirror continuity"),
    summary=Text(
        "Depth below the base beyond which the lower layer has no effect. A pad's length follows the options.",
        "Глубина от подошвы, ниже которой подстилающий слой не влияет на несущую способность. "
        "Для столбчатого фундамента задайте длину после параметров.",
    ),
    arguments=(B, SURCHARGE, *_TWO_SOILS, DELTA, E_B),
    options=(METHOD,),
    after_options=(LENGTH, E_L),
    solve=two_layer.influence_depth,
    unit="m",
    steps=(
        _ALONG,
        _PUS1,
        _PUS2,
        Step(
            "depth1",
            "m",
            "depth of the slip line in the upper soil alone",
            "глубина линии скольжения в одном верхнем грунте",
        ),
        Step(
            "depth_source",
            "m",
            "the source's value: the least h1 from which on Pusl = Pus1",
            "значение по источнику: наименьшая h1, начиная с которой Pusl = Pus1",
        ),
        Step(
            "governs",
            "",
            "source, or plastic if limit analysis feels the lower layer deeper",
            "source (источник) или plastic, если по предельному анализу нижний слой влияет глубже",
        ),
    ),
    formula=Text(
        "the least h1 from which on Pusl = Pus1 and, unless method=source, Pl is within 0.5% of P1 or above it",
        "наименьшая h1, начиная с которой Pusl = Pus1 и, кроме method=source, Pl ниже P1 не более чем на 0,5%",
    ),
    example=Example((1, 10, 20, 30, 12, 18, 15, 24), 2.32, PROTOTYPE),
    repeatability=LOOSEST,
)


@dataclass(frozen=True)
class WetLayer(Layer):
    gamma_sat: float | None = None
    c_gain: float = 0.0


def _read_layers(grid: Grid, place: str, warnings: list[Note], limit_state: int, *more: Number) -> list[Record]:
    """The last layer has no bottom, so its thickness may be blank."""
    columns: tuple[Number | Label, ...] = (
        THICKNESS.optional(None),
        GAMMA,
        PHI,
        C,
        Label("name", required=False),
        *more,
    )
    rows = read_table(grid, place, warnings, columns, MAX_SOILS, positional=4, limit_state=limit_state)
    for row in rows[:-1]:
        if row["h"] is None:
            raise Unreadable("blank", place=cell_place(place, row.row, "h"), allowed=THICKNESS.allowed())
    return rows


def _read_dry(grid: Grid, place: str, warnings: list[Note], limit_state: int) -> list[Layer]:
    rows = _read_layers(grid, place, warnings, limit_state)
    return [Layer(row["h"] or 0.0, row["gamma"], row["phi"], row["c"]) for row in rows]


def _read_wet(grid: Grid, place: str, warnings: list[Note], limit_state: int) -> list[WetLayer]:
    rows = _read_layers(grid, place, warnings, limit_state, GAMMA_SAT, C_GAIN)
    return [
        WetLayer(row["h"] or 0.0, row["gamma"], row["phi"], row["c"], row["gamma_sat"], row["c_gain"]) for row in rows
    ]


WET_LAYERS = Range(
    "layers",
    Text(
        "rows of h, gamma, phi, c from the base down, and under a header also gamma_sat, c_gain; "
        "the last has no bottom",
        "строки h, gamma, phi, c от подошвы вниз, с заголовком также gamma_sat, c_gain; "
        "последний слой не ограничен снизу",
    ),
    _read_wet,
    echo_rows,
    limit_state=1,
)
SPIRAL = Function(
    name="GEO_SPIRAL_PU",
    mechanics=Mechanics("higher", "mirror split strength support load continuity"),
    summary=Text(
        "Upper bound on the vertical force of a strip on any number of layers, by log spirals. "
        "It overestimates: not a design value.",
        "Верхняя оценка вертикальной нагрузки на слоистое основание по логарифмической спирали. "
        "Завышена: не для проектирования.",
    ),
    arguments=(
        B,
        SURCHARGE,
        Range(
            "layers",
            Text(
                "rows of h, gamma, phi, c from the base down; the last has no bottom",
                "строки h, gamma, phi, c от подошвы вниз; последний слой не ограничен снизу",
            ),
            _read_dry,
            echo_rows,
            limit_state=1,
        ),
        DELTA,
        E_B,
    ),
    solve=spiral_search.spiral_bound,
    unit="kN/m",
    steps=(
        Step(
            "heave",
            "",
            "forward: along the horizontal force; backward: against it",
            "вперёд: выпор по направлению горизонтальной силы; назад: против него",
        ),
        Step("r1", "m", "radius from the pole to the start of the line", "радиус от полюса до начала линии"),
        Step("theta1", "deg", "its angle from the downward vertical", "его угол от вертикали, направленной вниз"),
        _DEPTH,
        Step("heave_length", "m", "from the footing's edge to the exit", "расстояние от края подошвы до выхода линии"),
        Step(
            "m_gamma",
            "kN·m/m",
            "Mγ, the block's weight moment about the pole",
            "Mγ, момент веса призмы относительно полюса",
        ),
        Step("m_c", "kN·m/m", "Mc = Σ c·∫r²dθ", "Mc = Σ c·∫r²dθ"),
        Step("m_q", "kN·m/m", "Mq, the surcharge's moment", "Mq, момент пригрузки"),
        Step("arm", "m", "r1·sin(δ − θ1) + (e − b/2)·cos δ", "r1·sin(δ − θ1) + (e − b/2)·cos δ"),
        Step("load", "kN/m", "P = (Mγ + Mc + Mq)/arm, the inclined force", "P = (Mγ + Mc + Mq)/плечо, наклонная сила"),
    ),
    formula=Text("P·cos δ", "P·cos δ"),
    example=Example((1, 10, [["h", "gamma", "phi", "c"], [1.7, 20, 30, 12], [10, 18, 15, 24]]), 832.0, PROTOTYPE),
    repeatability=_LINE_REPEATS,
)

SPIRAL_LINE = replace(
    SPIRAL,
    name="GEO_SPIRAL_LINE",
    mechanics=Mechanics(view_of="GEO_SPIRAL_PU"),
    summary=Text(
        "The slip line of GEO_SPIRAL_PU: x from the footing's middle along the horizontal force, z down from the base.",
        "Линия скольжения функции GEO_SPIRAL_PU: x от середины подошвы по "
        "направлению горизонтальной силы, z вниз от подошвы.",
    ),
    table=lambda line: [["x", "z", "layer"], *map(list, line.points)],
    example=Example(SPIRAL.example.arguments, -0.5, "the footing's edge", at=(1, 0)),
)

FUNCTIONS = (TWO_LAYER, INFLUENCE, SPIRAL, SPIRAL_LINE)
