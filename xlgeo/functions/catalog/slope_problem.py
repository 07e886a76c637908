"""The options of the slice functions, and the step from their inputs to the solver's problem."""

from dataclasses import dataclass, replace
from typing import Any, TypeVar

from xlgeo.functions.catalog.common import KH, KV, SLICES, non_negative, number, positive
from xlgeo.functions.catalog.section_model import section_model
from xlgeo.functions.catalog.strength_laws import DRAINAGE
from xlgeo.functions.declaration import GAMMA_W
from xlgeo.functions.reading.cells import Unreadable
from xlgeo.functions.reading.fields import Choice, Option
from xlgeo.functions.wording import Text
from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Line, Note, Refusal, Result
from xlgeo.solver.slope.methods.interslice import DEFICIT_RULES, SHAPES
from xlgeo.solver.slope.model import Circle, Limits, Method
from xlgeo.solver.slope.search.critical import method_passed_back
from xlgeo.solver.slope.search.faces import Shape

METHOD = Choice(
    "method",
    Text(
        "method of slices; fellenius on a circle and spencer on a polyline if left out",
        "метод отсеков; по умолчанию fellenius для окружности и spencer для ломаной",
    ),
    {
        "fellenius": ("ordinary", "oms", "Феллениус", "Феллениуса"),
        "bishop": ("bishop simplified", "simplified bishop", "Бишоп", "Бишопа"),
        "janbu": ("janbu simplified", "Янбу", "Ямбу"),
        "spencer": ("Спенсер", "Спенсера"),
        "morgenstern_price": ("mp", "Моргенштерн-Прайс", "Моргенштерна-Прайса", "Моргенстерн-Прайс"),
        "shakhunyants": ("shahunyants", "Шахунянц", "Шахунянца"),
        "deficit": ("дефицит", "дефицита"),
    },
)
K_REQUIRED = positive("k_required", "", "required factor of safety", "требуемый коэффициент устойчивости")
SHAPE = Choice(
    "shape",
    Text(
        "shape that a search looks for; any takes the weaker of circle and polyline. "
        "Left out: the circle, unless a polyline is over 5% weaker in layered or supported ground",
        "форма поверхности при поиске; any — худшая из окружности и ломаной. "
        "По умолчанию окружность, а в слоистом или закреплённом откосе ломаная, если она опаснее более чем на 5%",
    ),
    {"circle": ("окружность", "круг"), "polyline": ("ломаная",), "any": ("любая",)},
)
LIMITS = (
    number("base", "m", "lowest level that a search may reach", "наинизшая отметка при поиске").optional(None),
    positive(
        "min_depth",
        "m",
        "least depth of a searched surface; 1% of the section's height if left out",
        "наименьшая глубина поверхности при поиске; по умолчанию 1% высоты разреза",
    ).optional(None),
    number("entry_min", "m", "least x of the surface's upper end", "наименьший x верхнего конца поверхности").optional(
        None
    ),
    number("entry_max", "m", "greatest x of its upper end", "наибольший x её верхнего конца").optional(None),
    number("exit_min", "m", "least x of its lower end", "наименьший x её нижнего конца").optional(None),
    number("exit_max", "m", "greatest x of its lower end", "наибольший x её нижнего конца").optional(None),
)
LEVEL_LIMITS = (
    number("entry_y_min", "m", "least level of its upper end", "наименьшая отметка её верхнего конца").optional(None),
    number("entry_y_max", "m", "greatest level of its upper end", "наибольшая отметка верхнего конца").optional(None),
    number("exit_y_min", "m", "least level of its lower end", "наименьшая отметка её нижнего конца").optional(None),
    number("exit_y_max", "m", "greatest level of its lower end", "наибольшая отметка нижнего конца").optional(None),
)
_YES_OR_NO = {"yes": ("да", "true", "1"), "no": ("нет", "false")}
# Every slice function takes them all, so that one range of options serves a whole sheet.
OPTIONS: tuple[Option, ...] = (
    SLICES,
    KH,
    KV,
    non_negative("crack_depth", "m", "depth of the tension crack", "глубина трещины отрыва").optional(),
    number("crack_fill", "", "share of the crack that holds water", "доля трещины, заполненная водой")
    .within(0, 1)
    .optional(),
    Choice(
        "interslice",
        Text("rule for the tilt of the forces between slices", "закон наклона сил между отсеками"),
        dict.fromkeys((*SHAPES, *DEFICIT_RULES), ()),
    ),
    K_REQUIRED.called(
        "k_required", "required factor, for the landslide thrust", "требуемый коэффициент для оползневого давления"
    ).optional(1.0),
    SHAPE,
    *LIMITS,
    *LEVEL_LIMITS,
    Choice(
        "composite",
        Text(
            "whether a given circle runs along base where it would dip below it; no if left out",
            "идёт ли заданная окружность по отметке base там, где ушла бы ниже; по умолчанию no",
        ),
        _YES_OR_NO,
    ),
    GAMMA_W,
    DRAINAGE,
    Choice(
        "phreatic",
        Text(
            "whether u is multiplied by cos² of its water line's slope; no if left out",
            "умножать ли u на cos² угла наклона линии воды; по умолчанию no",
        ),
        _YES_OR_NO,
    ),
)
_RULES = {"morgenstern_price": tuple(SHAPES), "deficit": DEFICIT_RULES}

R = TypeVar("R", bound=Result)


@dataclass(frozen=True)
class Problem:
    model: Model
    method: Method
    limits: Limits
    shape: Shape
    warnings: tuple[Note, ...]

    def warned(self, result: R) -> R:
        return replace(result, warnings=(*self.warnings, *result.warnings))


def problem(given: dict[str, Any], *, circular: bool) -> Problem:
    model, warnings = section_model(given)
    name = given["method"] or ("fellenius" if circular else "spencer")
    rule = given["interslice"] if name in _RULES else None
    if rule and rule not in _RULES[name]:
        raise Unreadable("rule_not_for_method", found=rule, method=name, words=", ".join(_RULES[name]))
    stated = {option.name: given[option.name] for option in (*LIMITS, *LEVEL_LIMITS)}
    limits = Limits(**stated, composite=given.get("composite") == "yes")
    if limits.composite and limits.base is None:
        warnings += (Note("composite_without_base"),)
    for end in ("entry", "exit", "entry_y", "exit_y"):
        low, high = given[f"{end}_min"], given[f"{end}_max"]
        if low is not None and high is not None and low > high:
            raise Refusal("limits_crossed", end=end, low=low, high=high)
    return Problem(model, Method(name, given["slices"], rule), limits, given["shape"] or "default", warnings)


def search_problem(given: dict[str, Any]) -> Problem:
    return problem(given, circular=given["shape"] in (None, "circle"))


def surface_problem(given: dict[str, Any], surface: Circle | Line) -> Problem:
    """A surface that a search found keeps the method that found it."""
    if not isinstance(surface[0], tuple):
        return problem(given, circular=given["shape"] != "any")
    p = problem(given, circular=False)
    return replace(p, method=method_passed_back(p.model, p.method, p.limits, surface)) if p.shape == "default" else p
