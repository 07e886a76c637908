"""Rigorous bounds by finite-element limit analysis."""

import itertools
from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog import layered, walls
from xlgeo.functions.catalog.common import CLOSED_FORM, KH, KV, B, Q, non_negative, number, positive
from xlgeo.functions.catalog.footing_inputs import DELTA, E_B, SURCHARGE
from xlgeo.functions.catalog.section_inputs import BOUNDARIES, GROUND, LOADS, WATER
from xlgeo.functions.catalog.section_model import section_model
from xlgeo.functions.catalog.soil_inputs import SOILS
from xlgeo.functions.catalog.strength_laws import DRAINAGE
from xlgeo.functions.declaration import GAMMA_W, LOOSEST, Example, Function, Mechanics, Step
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.strength import MohrCoulomb
from xlgeo.solver.limit import footing, mechanism, slope, wall
from xlgeo.solver.limit.bounds import Bounds, bounds
from xlgeo.solver.outcome import Refusal

_BOUND = Choice(
    "bound",
    Text("which bound to return", "какую оценку вернуть"),
    {"safe": ("в запас", "безопасная"), "lower": ("нижняя",), "upper": ("верхняя",)},
    default="safe",
)
_GAP = number("gap", "", "relative gap between the bounds to aim for", "желаемое относительное расхождение оценок")
_AIM = (_BOUND, _GAP.within(0.001, 0.5).optional(0.03))
_STEPS = (
    Step("elements", "", "triangles in the last mesh", "число треугольников в последней сетке"),
    Step("gap", "", "the gap reached: (upper − lower)/lower", "достигнутое расхождение: (upper − lower)/lower"),
)
_FORMULA = Text(
    "the bound asked for; associated flow, unfactored",
    "запрошенная оценка; ассоциированный закон течения, без коэффициентов",
)


def _steps(unit: str) -> tuple[Step, ...]:
    return (
        Step("lower", unit, "the true value is not below this", "точное значение не ниже этого"),
        Step("upper", unit, "nor above this", "и не выше этого"),
        *_STEPS,
    )


def _water_depth(en: str, ru: str) -> Any:
    return non_negative(
        "water_depth", "m", f"depth of the water table below {en}", f"глубина уровня воды от {ru}"
    ).optional(None)


def _afloat(layers: list[Any], water_depth: float | None, gamma_w: float) -> None:
    """The last layer has no bottom, so any water reaches it."""
    bottoms = [*itertools.accumulate(layer.h for layer in layers[:-1]), float("inf")]
    for layer, bottom in zip(layers, bottoms, strict=True):
        if water_depth is not None and bottom > water_depth and (layer.gamma_sat or layer.gamma) < gamma_w:
            raise Refusal("no_buoyant_weight", found=layer.gamma_sat or layer.gamma, gamma_w=gamma_w)


def _strip(layers: list[layered.WetLayer], bound: str, gap: float, **given: Any) -> Bounds:
    if bool(given["slope_height"]) != bool(given["slope_angle"]) or (given["setback"] and not given["slope_height"]):
        raise Unreadable("slope_needs_angle")
    layers = [layer for layer in layers if layer.h > 0 or layer is layers[-1]]
    _afloat(layers, given["water_depth"], given["gamma_w"])
    given |= {"rough": given.pop("footing") == "rough", "slope_angle": given["slope_angle"] or 90.0}
    soils = tuple(Material("", one.gamma, MohrCoulomb(one.phi, one.c, one.c_gain), one.gamma_sat) for one in layers)
    strip = footing.Strip(soils=soils, depths=tuple(itertools.accumulate(layer.h for layer in layers[:-1])), **given)
    return bounds(footing.strip_bracket(strip, gap), bound, gap)


def _section(bound: str, gap: float, base: float | None, **given: Any) -> Bounds:
    model, warnings = section_model(given)
    found = bounds(slope.section_bracket(model, base, gap), bound, gap)
    return replace(found, warnings=(*(note for note in warnings if note.code != "load_off_section"), *found.warnings))


def _thrust(layers: list[Any], side: str, bound: str, gap: float, **given: Any) -> Bounds:
    _afloat(layers, given["water_depth"], given["gamma_w"])
    return bounds(
        wall.wall_bracket(tuple(layers), side == "active", gap=gap, **given), bound, gap, active=side == "active"
    )


def _outline(result: Bounds) -> Grid:
    return [["x", "y"], *map(list, mechanism.outline(result.mechanism))]


PU = Function(
    name="GEO_PU_LIMIT",
    mechanics=Mechanics("higher", "mirror split strength water support load continuity"),
    summary=Text(
        "Rigorous bound on the vertical force at collapse of a rigid strip on any layers, by limit analysis. "
        "The lower bound, unless asked otherwise. Unfactored.",
        "Строгая оценка предельной вертикальной нагрузки на жёсткий ленточный фундамент на слоистом основании "
        "(предельный анализ). По умолчанию нижняя. Без коэффициентов надёжности.",
    ),
    arguments=(B, SURCHARGE, layered.WET_LAYERS, DELTA, E_B),
    options=(
        *_AIM,
        Choice(
            "footing",
            Text("whether the base grips the soil", "сцепляется ли подошва с грунтом"),
            {"rough": ("шероховатый", "шероховатая"), "smooth": ("гладкий", "гладкая")},
            default="rough",
        ),
        _water_depth("the base", "подошвы"),
        non_negative(
            "slope_height",
            "m",
            "height of a slope that falls from the level of the base, on the side that the load leans to",
            "высота откоса, падающего от уровня подошвы, со стороны наклона нагрузки",
        ).optional(),
        positive("slope_angle", "deg", "its angle", "его крутизна").within(1, 90).optional(None),
        non_negative(
            "setback", "m", "from the footing's edge to the crest", "расстояние от края подошвы до бровки"
        ).optional(),
        GAMMA_W,
    ),
    solve=_strip,
    unit="kN/m",
    steps=_steps("kN/m"),
    formula=_FORMULA,
    example=Example((2, 0, [[1, 18, 0, 50]]), 514.16, f"{CLOSED_FORM}: Prandtl's (2 + π)·c·b", tolerance=0.03),
    repeatability=LOOSEST,
)
KST = Function(
    name="GEO_KST_LIMIT",
    mechanics=Mechanics("higher", "mirror split strength water load continuity"),
    summary=Text(
        "Rigorous bound on a slope's factor of safety, by limit analysis with no assumed surface. "
        "The lower bound, unless asked otherwise. It takes no supports.",
        "Строгая оценка коэффициента устойчивости откоса без заданной поверхности скольжения (предельный анализ). "
        "По умолчанию нижняя. Крепления не учитываются.",
    ),
    arguments=(GROUND, SOILS, BOUNDARIES, WATER, LOADS),
    options=(
        *_AIM,
        number(
            "base",
            "m",
            "level of a rigid base; without it the ground has no bottom",
            "отметка жёсткого основания; без неё массив не ограничен снизу",
        ).optional(None),
        KH,
        KV,
        GAMMA_W,
        DRAINAGE,
    ),
    solve=_section,
    steps=_steps(""),
    formula=_FORMULA,
    example=Example(
        ([[-10, 0], [0, 0], [0, 10], [25, 10]], [["name", "gamma", "phi", "c"], ["clay", 20, 0, 50]]),
        0.944,
        "a vertical cut in clay, whose γ·h/c is 3.776 by published bounds",
        "base=-10",
        0.03,
    ),
    repeatability=LOOSEST,
)
THRUST = Function(
    name="GEO_THRUST_LIMIT",
    mechanics=Mechanics("lower", "split strength water support load continuity"),
    summary=Text(
        "Rigorous bound on the horizontal thrust of soil and water on a vertical wall, by limit analysis: "
        "by default the upper if active, the lower if passive. No tension crack. Unfactored.",
        "Строгая оценка горизонтального давления грунта и воды на вертикальную стену (предельный анализ): "
        "по умолчанию верхняя для активного и нижняя для пассивного. Без трещины отрыва и коэффициентов.",
    ),
    arguments=(
        walls.GAINING_LAYERS,
        replace(walls.SIDE, words={side: walls.SIDE.words[side] for side in ("active", "passive")}),
        Q.optional(),
        walls.RHO,
    ),
    options=(*_AIM, _water_depth("the wall's top", "верха стены"), GAMMA_W),
    solve=_thrust,
    unit="kN/m",
    steps=_steps("kN/m"),
    formula=_FORMULA,
    example=Example(([[6, 18, 30, 0]], "active"), 108, f"{CLOSED_FORM}: Rankine's", tolerance=0.03),
    repeatability=LOOSEST,
)
PU_MECHANISM = replace(
    PU,
    name="GEO_PU_MECHANISM",
    mechanics=Mechanics(view_of="GEO_PU_LIMIT"),
    summary=Text(
        "The outline of the mass that moves in GEO_PU_LIMIT, ready to chart: "
        "x from the footing's middle, y up from the base.",
        "Контур сдвигаемого массива функции GEO_PU_LIMIT для графика: x от середины подошвы, y вверх от подошвы.",
    ),
    table=_outline,
    example=Example(
        PU.example.arguments, -3, "Prandtl's mechanism ends one width from the edge", tolerance=0.15, at=(1, 0)
    ),
)
KST_MECHANISM = replace(
    KST,
    name="GEO_KST_MECHANISM",
    mechanics=Mechanics(view_of="GEO_KST_LIMIT"),
    summary=Text(
        "The outline of the mass that moves in GEO_KST_LIMIT, ready to chart.",
        "Контур сдвигаемого массива функции GEO_KST_LIMIT для графика.",
    ),
    table=_outline,
    example=replace(KST.example, expected=10, source="the crest is part of it", at=(-2, 1)),
)

FUNCTIONS = (PU, PU_MECHANISM, KST, KST_MECHANISM, THRUST)
