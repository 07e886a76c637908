"""A slope's factor, slip line and plastic zones from its elastic stress field."""

from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog.common import PROTOTYPE, number, positive
from xlgeo.functions.catalog.section_inputs import BOUNDARIES, GROUND, LOADS, SURFACE, WATER
from xlgeo.functions.catalog.section_model import section_model
from xlgeo.functions.catalog.soil_inputs import SOILS
from xlgeo.functions.catalog.strength_laws import DRAINAGE
from xlgeo.functions.declaration import GAMMA_W, LOOSEST, Example, Function, Mechanics, Step
from xlgeo.functions.reading.fields import Choice
from xlgeo.functions.wording import Text
from xlgeo.solver.outcome import Floats, Line
from xlgeo.solver.slope.model import Circle, Limits
from xlgeo.solver.stress import slope_factor, slope_zones

# One range of options serves all three functions.
_OPTIONS = (
    number(
        "xi0",
        "",
        "ratio of horizontal to vertical effective stress under level ground",
        "коэффициент бокового давления (в эффективных напряжениях) при горизонтальной поверхности",
    )
    .within(0.01, 1)
    .optional(0.75),
    number(
        "base",
        "m",
        "level of the fixed base; well below the slope if left out",
        "отметка жёсткого основания; по умолчанию намного ниже откоса",
    ).optional(None),
    positive(
        "min_depth",
        "m",
        "least depth of the slip line; 5% of the section's height if left out",
        "наименьшая глубина линии скольжения; по умолчанию 5% высоты разреза",
    ).optional(None),
    Choice(
        "method",
        Text(
            "checked refuses a factor over 15% above that by slices; source gives it, with a warning",
            "checked отклоняет коэффициент, который выше найденного по отсекам более чем на 15%; "
            "source выдаёт его с предупреждением",
        ),
        {"checked": ("с проверкой",), "source": ("источник",)},
        default="checked",
    ),
    GAMMA_W,
    DRAINAGE,
)
_SLOPE = ([[-30, 0], [0, 0], [15, 10], [50, 10]], [["name", "gamma", "phi", "c"], ["loam", 19, 20, 25]])


def _factor(
    xi0: float,
    base: float | None,
    min_depth: float | None,
    method: str,
    surface: Circle | Line | None = None,
    **given: Any,
) -> slope_factor.StressFactor:
    model, warnings = section_model(given)
    if surface:
        found = slope_factor.on_surface(model, surface, base, xi0, method == "checked")
    else:
        found = slope_factor.on_slip_line(model, Limits(base, min_depth), xi0, method == "checked")
    # The ground runs on level past its ends, so a load there counts.
    return replace(found, warnings=(*(note for note in warnings if note.code != "load_off_section"), *found.warnings))


def _zones(xi0: float, base: float | None, **given: Any) -> list[Floats]:
    return slope_zones.zone_outlines(section_model(given)[0], base, xi0)


FACTOR = Function(
    name="GEO_KST_STRESS",
    mechanics=Mechanics("higher", "mirror split strength water continuity"),
    summary=Text(
        "Factor of safety of a slope from its elastic stress field, along a given surface or else the most probable "
        "slip line. Usually above Bishop's. No supports or earthquake.",
        "Коэффициент устойчивости откоса по упругому полю напряжений, вдоль заданной поверхности или наиболее "
        "вероятной линии скольжения. Обычно выше, чем по Бишопу. Без креплений и сейсмики.",
    ),
    arguments=(GROUND, SOILS, replace(SURFACE, required=False), BOUNDARIES, WATER, LOADS),
    options=_OPTIONS,
    solve=_factor,
    steps=(
        Step("nu", "", "Poisson's ratio ξ0/(1 + ξ0), at most 0.49", "коэффициент Пуассона ξ0/(1 + ξ0), не более 0,49"),
        Step("base", "m", "level of the fixed base", "отметка жёсткого основания"),
        Step("elements", "", "triangles in the mesh", "число треугольников в сетке"),
        Step("x_entry", "m", "x of the line's upper end", "x верхнего конца линии"),
        Step("y_entry", "m", "y of its upper end", "y её верхнего конца"),
        Step("x_exit", "m", "x of its lower end", "x её нижнего конца"),
        Step("y_exit", "m", "y of its lower end", "y её нижнего конца"),
        Step("depth", "m", "its greatest depth", "её наибольшая глубина"),
        Step("resisting", "kN/m", "∫(σn·tan φ + c)ds, σn effective", "∫(σn·tg φ + c)ds, σn эффективное"),
        Step("driving", "kN/m", "∫|τn|ds", "∫|τn|ds"),
        Step(
            "k_slices",
            "",
            "the check by slices: on the given surface, or else searched for",
            "проверка по отсекам: на заданной поверхности, иначе поиском",
        ),
        Step("slices_method", "", "the method of that check", "метод этой проверки"),
    ),
    formula=Text("resisting/driving", "resisting/driving"),
    example=Example((*_SLOPE, [[3, 16, 16.5]]), 1.786, PROTOTYPE, "base=-15; xi0=0.43", 0.01),
    repeatability=1e-3,
    working_repeatability=LOOSEST,
)
SLIP_LINE = replace(
    FACTOR,
    name="GEO_SLOPE_SLIP_LINE",
    mechanics=Mechanics(view_of="GEO_KST_STRESS"),
    summary=Text(
        "The most probable slip line of GEO_KST_STRESS, from its upper end, with Kt at each point and the factor of "
        "the line so far.",
        "Наиболее вероятная линия скольжения функции GEO_KST_STRESS от верхнего конца, с Kt в каждой точке и "
        "коэффициентом пройденной части.",
    ),
    arguments=(GROUND, SOILS, BOUNDARIES, WATER, LOADS),
    table=lambda found: [["x", "y", "kt", "kst"], *found.rows.tolist()],
    example=Example(_SLOPE, 10, "it starts behind the crest", "base=0", at=(1, 1)),
)
ZONE = replace(
    SLIP_LINE,
    name="GEO_SLOPE_ZONE",
    mechanics=Mechanics(),
    summary=Text(
        "The closed outline of each zone of a slope where Kt ≤ 1 in the elastic stress field.",
        "Замкнутый контур каждой области откоса, где в упругом поле напряжений Kt ≤ 1.",
    ),
    solve=_zones,
    table=lambda rings: [
        ["x", "y", "zone"],
        *([x, y, number] for number, ring in enumerate(rings, 1) for x, y in ring.tolist()),
    ],
    example=Example(
        ([[0, 0], [40, 0]], [["name", "gamma", "phi", "c"], ["clay", 20, 0, 30]]),
        -6,
        "closed form: level clay yields below the depth 2c/[γ·(1 − ξ0)]",
        "base=-10; xi0=0.5",
        at=(1, 1),
    ),
)

FUNCTIONS = (FACTOR, SLIP_LINE, ZONE)
