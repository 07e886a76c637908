"""Slopes at their limit: closed forms and Sokolovsky's solutions."""

from xlgeo.functions.catalog.common import CLOSED_FORM, GAMMA, PHI, PROTOTYPE, C, Q, factor, non_negative, number
from xlgeo.functions.declaration import GAMMA_W, Example, Function, Mechanics, Step
from xlgeo.functions.limits import SMALLEST
from xlgeo.functions.wording import Text
from xlgeo.solver.characteristics import slopes
from xlgeo.solver.slope import closed_forms

_K = factor("k", "factor that divides c and tan φ", "коэффициент, на который делятся c и tg φ")
_PHI_D = Step("phi_d", "deg", "atan(tan φ/k)", "arctg(tg φ/k)")
_C_D = Step("c_d", "kPa", "c/k", "c/k")
_MESH_ERROR = Step(
    "mesh_error", "", "relative error, estimated from three meshes", "относительная погрешность по трём сеткам"
)

ANGLE = Function(
    name="GEO_SLOPE_ANGLE",
    mechanics=Mechanics("higher", "strength water continuity"),
    summary=Text(
        "Steepest angle of a sand slope, dry or seeping. Unfactored unless k is given.",
        "Предельный угол песчаного откоса, сухого или фильтрующего. Без запаса, если не задан k.",
    ),
    arguments=(
        PHI,
        GAMMA.called(
            "gamma_sb",
            "buoyant unit weight of a seeping slope; leave out if dry",
            "удельный вес со взвешиванием при фильтрации; для сухого откоса не задаётся",
        )
        .within(SMALLEST)
        .optional(None),
        number("porosity", "", "porosity n; the safer n = 1 if left out", "пористость n; по умолчанию n = 1, в запас")
        .within(SMALLEST, 1)
        .optional(None),
        _K,
    ),
    options=(GAMMA_W,),
    solve=closed_forms.sand_angle,
    unit="deg",
    steps=(_PHI_D, Step("seepage", "kN/m³", "n·γw", "n·γw")),
    formula=Text(
        "α = φ if dry, else tan α = γsb·tan φ/(γsb + n·γw)",
        "α = φ для сухого откоса, иначе tg α = γsb·tg φ/(γsb + n·γw)",
    ),
    example=Example((45, 9.81), 26.565, CLOSED_FORM),
)

CUT = Function(
    name="GEO_HCR",
    mechanics=Mechanics("higher", "strength load continuity"),
    summary=Text(
        "Height of an unsupported vertical cut. Unfactored unless k is given.",
        "Предельная высота вертикального откоса без крепления. Без запаса, если не задан k.",
    ),
    arguments=(GAMMA.within(SMALLEST), PHI, C, Q.optional(), _K),
    solve=closed_forms.cut_height,
    unit="m",
    steps=(_PHI_D, _C_D),
    formula=Text("h = 2c·cos φ/[γ·(1 − sin φ)] − q/γ, not below 0", "h = 2c·cos φ/[γ·(1 − sin φ)] − q/γ, не менее 0"),
    example=Example((20, 30, 10), 1.73205, CLOSED_FORM),
)

CREST = Function(
    name="GEO_CREST_PU",
    mechanics=Mechanics("higher", "strength continuity"),
    summary=Text(
        "Limit pressure behind the crest of a slope, by characteristics. Unfactored unless k is given.",
        "Предельное давление за бровкой откоса по методу характеристик. Без запаса, если не задан k.",
    ),
    arguments=(
        non_negative("x", "m", "distance behind the crest", "расстояние от бровки"),
        number("alpha", "deg", "angle of the slope", "угол откоса").within(0, 90),
        GAMMA,
        PHI,
        C,
        _K,
    ),
    solve=slopes.crest_pressure,
    unit="kPa",
    steps=(
        _PHI_D,
        _C_D,
        Step("reduced_in", "", "γ·x/c", "γ·x/c"),
        Step("reduced_out", "", "p/c, from the net of characteristics", "p/c по сетке характеристик"),
        _MESH_ERROR,
    ),
    formula=Text("p = reduced_out·c; self-similar if c = 0", "p = reduced_out·c; при c = 0 автомодельное решение"),
    example=Example((2, 20, 20, 30, 20), 734, "Sokolovsky's table: p/c = 36.7", tolerance=0.02),
)

EQUAL = Function(
    name="GEO_EQUAL_SLOPE",
    mechanics=Mechanics("lower", "strength continuity"),
    summary=Text(
        "Horizontal offset of the equally stable slope at a depth below its crest. Unfactored unless k is given.",
        "Заложение равноустойчивого откоса на заданной глубине от бровки. Без запаса, если не задан k.",
    ),
    arguments=(
        non_negative("z", "m", "depth below the crest", "глубина от бровки"),
        GAMMA.within(SMALLEST),
        PHI,
        C,
        _K,
    ),
    solve=slopes.equal_slope,
    unit="m",
    steps=(
        _PHI_D,
        _C_D,
        Step(
            "load",
            "kPa",
            "the load that the slope carries: 2c·cos φ/(1 − sin φ)",
            "нагрузка, которую несёт откос: 2c·cos φ/(1 − sin φ)",
        ),
        Step("reduced_in", "", "γ·z/c", "γ·z/c"),
        Step("reduced_out", "", "γ·x/c, from the net of characteristics", "γ·x/c по сетке характеристик"),
        _MESH_ERROR,
    ),
    formula=Text("x = reduced_out·c/γ; z·cot φ if c = 0", "x = reduced_out·c/γ; z·ctg φ при c = 0"),
    example=Example((6, 20, 20, 20), 3.596, PROTOTYPE),
)

FUNCTIONS = (ANGLE, CUT, CREST, EQUAL)
