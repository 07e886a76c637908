"""The ultimate force by the textbook authors."""

from xlgeo.functions.catalog.common import GAMMA, GAMMA_SAT, PHI, WATER_DEPTH, B, C, D
from xlgeo.functions.catalog.footing_inputs import B_EFF, E_B, E_L, F_H, F_V, L_EFF, LENGTH
from xlgeo.functions.declaration import FORCE, GAMMA_W, Example, Function, Mechanics, Step
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing import classic

_KINDS = {
    "n": ("N", "bearing factor", "коэффициент несущей способности"),
    "s": ("s", "shape factor", "коэффициент формы"),
    "d": ("d", "depth factor", "коэффициент заглубления"),
    "i": ("i", "inclination factor", "коэффициент наклона нагрузки"),
}

CLASSIC = Function(
    name="GEO_NU_CLASSIC",
    mechanics=Mechanics("higher", "sides mirror strength weight water support load continuity"),
    summary=Text(
        "Ultimate vertical force by Vesić, Hansen, Meyerhof or Terzaghi, with that author's factors. Unfactored.",
        "Предельная вертикальная сила по Весичу, Хансену, Мейергофу или Терцаги, с коэффициентами этого автора. "
        "Без коэффициентов надёжности.",
    ),
    arguments=(
        B,
        LENGTH,
        D,
        GAMMA,
        PHI.within(0, classic.MAX_PHI),
        C,
        F_V.measured_in(FORCE).optional(),
        F_H.called("f_h", "horizontal force along b", "горизонтальная сила вдоль b").measured_in(FORCE).optional(),
        E_B,
        E_L,
    ),
    options=(
        Choice(
            "method",
            Text("whose factors", "чьи коэффициенты"),
            {
                "vesic": ("vesić", "весич"),
                "hansen": ("brinch hansen", "хансен"),
                "meyerhof": ("мейергоф", "мейерхоф"),
                "terzaghi": ("терцаги",),
            },
            default="vesic",
        ),
        WATER_DEPTH,
        GAMMA_SAT,
        GAMMA_W,
    ),
    solve=classic.classic_force,
    unit=FORCE,
    steps=(
        B_EFF,
        L_EFF,
        Step("width", "m", "B′, the shorter effective side", "B′, меньшая приведённая сторона"),
        Step("area", "m²", "A′ = b′·l′; per metre for a strip", "A′ = b′·l′; для ленты на 1 м"),
        Step("q_eff", "kPa", "q = γ·d, buoyant under water", "q = γ·d, со взвешиванием под водой"),
        Step(
            "gamma_eff",
            "kN/m³",
            "γ averaged over B′ below the base, buoyant under water",
            "γ, осреднённый на глубину B′, со взвешиванием под водой",
        ),
        *(
            Step(f"{kind}_{term}", "", f"{letter}{index}, {en}", f"{letter}{index}, {ru}")
            for kind, (letter, en, ru) in _KINDS.items()
            for term, index in (("c", "c"), ("q", "q"), ("gamma", "γ"))
        ),
        Step(
            "q_ult",
            "kPa",
            "c·Nc·sc·dc·ic + q·Nq·sq·dq·iq + ½·γ·B′·Nγ·sγ·dγ·iγ; by Hansen at φ = 0, c·Nc·(sc + dc + ic − 2) + q",
            "c·Nc·sc·dc·ic + q·Nq·sq·dq·iq + ½·γ·B′·Nγ·sγ·dγ·iγ; по Хансену при φ = 0: c·Nc·(sc + dc + ic − 2) + q",
        ),
    ),
    formula=Text("Nu = q_ult·A′; unfactored", "Nu = q_ult·A′; без коэффициентов надёжности"),
    example=Example((2, 0, 0, 18, 30, 0), 806.4, "Vesić's Nγ of 22.4"),
)

FUNCTIONS = (CLASSIC,)
