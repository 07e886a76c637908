"""How near a slope is to failing: the earthquake or the strength that fails it, and the probability that it does."""

from dataclasses import replace
from typing import Any

from xlgeo.functions.catalog.common import CLOSED_FORM, number
from xlgeo.functions.catalog.section_inputs import BOUNDARIES, GROUND, LOADS, SURFACE, WATER
from xlgeo.functions.catalog.slope_problem import K_REQUIRED, METHOD, OPTIONS, Problem, search_problem, surface_problem
from xlgeo.functions.catalog.slopes import CIRCLE_STEPS, POLYLINE_STEPS, STEPS
from xlgeo.functions.catalog.soil_inputs import SOILS, SoilRow, soil_named
from xlgeo.functions.catalog.support_inputs import SUPPORTS
from xlgeo.functions.declaration import LOOSEST, Example, Function, Mechanics, Step
from xlgeo.functions.limits import MAX_SAMPLES
from xlgeo.functions.reading.cells import Grid, Unreadable, quote, single
from xlgeo.functions.reading.fields import Choice, Label, Range
from xlgeo.functions.wording import Text
from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Note, Refusal
from xlgeo.solver.slope.risk.probability import Probability, probability
from xlgeo.solver.slope.risk.sampling import RANGES, Variable
from xlgeo.solver.slope.search import inverse
from xlgeo.solver.slope.search.critical import other_shape


def _read_name(grid: Grid, place: str, warnings: list[Note]) -> str | None:
    return Label(place, required=False).read(single(grid, place), place, warnings)


SOIL = Range(
    "soil",
    Text("name of the soil whose strength is sought", "название грунта, прочность которого ищется"),
    _read_name,
    lambda name: [name],
    zero_is_blank=False,
)
UNKNOWN = Choice(
    "unknown",
    Text("which of its strengths is sought", "какая из его характеристик ищется"),
    {"c": ("с", "cohesion", "сцепление"), "phi": ("φ", "fi", "фи", "friction", "угол трения"), "cu": ("su",)},
    required=True,
)
ANY_SURFACE = replace(
    SURFACE,
    help=Text(
        "one row xc, yc, r, or points x, y; searched for if left out",
        "одна строка xc, yc, r или точки x, y; если не задана, ищется",
    ),
    required=False,
)
SAMPLES = replace(number("samples", "", "number of samples", "число испытаний"), whole=True)
SEED = replace(number("seed", "", "another seed draws other samples", "другое число даёт другую выборку"), whole=True)
DISTRIBUTION = Choice(
    "distribution",
    Text("distribution of every property that has an sd_ column", "распределение всех характеристик со столбцом sd_"),
    {"normal": ("нормальное", "gauss"), "lognormal": ("логнормальное",)},
    default="normal",
)
_REST = (ANY_SURFACE, METHOD, BOUNDARIES, WATER, LOADS)


def _problem(given: dict[str, Any], *unused: str) -> Problem:
    """`unused` names options that a sheet's common range may hold, and that mean nothing here."""
    p = surface_problem(given, given["surface"]) if given["surface"] else search_problem(given)
    set_in_vain = (option.name for option in OPTIONS if option.name in unused and given[option.name] != option.default)
    return replace(p, warnings=(*p.warnings, *(Note("option_unused", name=name) for name in set_in_vain)))


def _invert(given: dict[str, Any], p: Problem, unknown: inverse.Unknown, target: float) -> inverse.Inverse:
    if given["surface"]:
        return p.warned(inverse.on_surface(unknown, given["surface"], p.method, p.limits, target))
    return p.warned(inverse.searched(unknown, p.method, p.limits, p.shape, target))


def _kh_critical(**given: Any) -> inverse.Inverse:
    p = _problem(given, "kh", "k_required")
    return _invert(given, p, inverse.seismic_coefficient(p.model), 1.0)


def _back_analysis(**given: Any) -> inverse.Inverse:
    p, soils = _problem(given), given["soils"]
    if not (soil := soil_named(soils, given["soil"])):
        raise Unreadable("no_such_soil", found=quote(given["soil"]), names=", ".join(soil.name for soil in soils))
    return _invert(given, p, inverse.strength(p.model, soils.index(soil), given["unknown"]), given["k_required"])


def _variables(soils: list[SoilRow], model: Model, *, lognormal: bool) -> tuple[Variable, ...]:
    """A spread that the soil's law cannot take is passed over only if that law has one of its own."""
    variables = []
    for index, (row, soil) in enumerate(zip(soils, model.soils, strict=False)):
        spreads = {name: sd for name in RANGES if (sd := row[f"sd_{name}"])}
        means = {name: mean for name in spreads if (mean := soil.value(name)) is not None}
        if (unused := [name for name in spreads if name not in means]) and not means.keys() - {"gamma", "ru"}:
            raise Refusal("law_lacks_unknown", soil=quote(soil.name), name=unused[0])
        variables += [Variable(index, name, mean, spreads[name], lognormal) for name, mean in means.items()]
    if not variables:
        raise Refusal("nothing_varies", columns=", ".join(f"sd_{name}" for name in RANGES))
    for one in variables:
        if not one.mean:
            raise Refusal("spread_about_zero", soil=quote(soils[one.soil].name), name=one.name)
    return tuple(variables)


def _probability(**given: Any) -> Probability:
    p = _problem(given, "k_required")
    variables = _variables(given["soils"], p.model, lognormal=given["distribution"] == "lognormal")
    sampling = variables, given["samples"], given["seed"]
    return p.warned(probability(p.model, given["surface"], p.method, p.limits, p.shape, *sampling))


def _other_shape(**given: Any) -> tuple[Note, ...]:
    p = _problem(given)
    return () if given["surface"] else other_shape(p.model, p.method, p.limits, p.shape)


_SEARCHES = Step("searches", "", "searches for the critical surface", "число поисков опасной поверхности")
_INVERSE_STEPS = (
    Step("k", "", "the factor at the result", "коэффициент устойчивости при найденном значении"),
    *CIRCLE_STEPS,
    *POLYLINE_STEPS,
    *(step for step in STEPS if step.key in ("direction", "x_entry", "x_exit")),
    _SEARCHES,
)
# A wedge of 1,000 kN/m on a plane at 45°, in a vertical cut 10 m high.
_CUT, _PLANE = [[-5, 0], [0, 0], [0, 10], [20, 10]], [[0, 0], [10, 10]]
_HEADER = ["name", "gamma", "phi", "c"]

KH_CRITICAL = Function(
    name="GEO_KH_CRITICAL",
    mechanics=Mechanics("higher", "mirror split strength water support continuity"),
    summary=Text(
        "The horizontal seismic coefficient at which a slope's factor of safety is 1.",
        "Горизонтальный сейсмический коэффициент, при котором коэффициент устойчивости откоса равен 1.",
    ),
    arguments=(GROUND, SOILS, *_REST),
    options=OPTIONS,
    after_options=(SUPPORTS,),
    solve=_kh_critical,
    steps=(
        Step("k_start", "", "the factor with no earthquake", "коэффициент устойчивости без сейсмики"),
        *_INVERSE_STEPS,
    ),
    example=Example((_CUT, [_HEADER, ["clay", 20, 0, 60]], _PLANE, "janbu"), 0.2, f"{CLOSED_FORM}: a plane wedge"),
    repeatability=LOOSEST,
)
BACK_ANALYSIS = Function(
    name="GEO_BACK_ANALYSIS",
    mechanics=Mechanics("lower", "mirror split strength water support load continuity"),
    summary=Text(
        "The c, phi or cu of one soil at which a slope's factor of safety is k_required, or 1.",
        "Значение c или phi одного грунта, при котором коэффициент устойчивости откоса равен k_required или 1.",
    ),
    arguments=(GROUND, SOILS, SOIL, UNKNOWN, *_REST),
    options=tuple(K_REQUIRED.optional(1.0) if option.name == "k_required" else option for option in OPTIONS),
    after_options=(SUPPORTS,),
    solve=_back_analysis,
    steps=(
        Step("k_start", "", "the factor with the soils as given", "коэффициент устойчивости при заданных грунтах"),
        *_INVERSE_STEPS,
    ),
    example=Example(
        (_CUT, [_HEADER, ["clay", 20, 0, 60]], "clay", "c", _PLANE, "janbu"), 50, f"{CLOSED_FORM}: a plane wedge"
    ),
    repeatability=LOOSEST,
)
PF = Function(
    name="GEO_PF",
    mechanics=Mechanics("lower", "mirror strength water support load continuity"),
    summary=Text(
        "Probability that a slope's factor of safety is below 1, from the soils' columns sd_c, sd_phi, sd_gamma, sd_ru "
        "and their like. Never below 3/samples, the least that the samples can show.",
        "Вероятность того, что коэффициент устойчивости откоса меньше 1, по столбцам грунтов sd_c, sd_phi, sd_gamma, "
        "sd_ru и подобным. Не меньше 3/samples: меньшую выборка показать не может.",
    ),
    arguments=(GROUND, SOILS, *_REST),
    options=(*OPTIONS, SAMPLES.within(100, MAX_SAMPLES).optional(10_000), SEED.within(0).optional(0), DISTRIBUTION),
    after_options=(SUPPORTS,),
    solve=_probability,
    doubts=_other_shape,
    steps=(
        Step("k", "", "the factor at the mean properties", "коэффициент устойчивости при средних характеристиках"),
        Step("mean", "", "μ, the mean of the samples' factors", "μ, среднее коэффициента устойчивости по выборке"),
        Step("sd", "", "σ, their standard deviation", "σ, его стандартное отклонение"),
        Step("k_min", "", "the least of them", "его наименьшее значение"),
        Step("beta", "", "reliability index, (μ − 1)/σ", "индекс надёжности, (μ − 1)/σ"),
        Step(
            "beta_ln",
            "",
            "that of a lognormal factor: ln[μ/√(1 + V²)]/√ln(1 + V²), V = σ/μ",
            "он же для логнормального закона: ln[μ/√(1 + V²)]/√ln(1 + V²), V = σ/μ",
        ),
        Step("failures", "", "samples with a factor below 1", "число испытаний с коэффициентом меньше 1"),
        Step("pf_low", "", "lower end of the 95% confidence interval", "нижняя граница 95% доверительного интервала"),
        Step("pf_high", "", "its upper end", "его верхняя граница"),
        POLYLINE_STEPS[0],
        Step("surfaces", "", "surfaces that each sample was tried on", "число поверхностей в каждом испытании"),
        _SEARCHES,
    ),
    formula=Text("failures/samples, not below 1 − 0.05^(1/samples)", "failures/samples, не менее 1 − 0,05^(1/samples)"),
    example=Example(
        (_CUT, [[*_HEADER, "sd_c"], ["clay", 20, 0, 60, 10]], _PLANE, "janbu"),
        0.1587,
        f"{CLOSED_FORM}: a plane wedge, Φ(−1)",
        "samples=2000",
    ),
    repeatability=LOOSEST,
)

FUNCTIONS = (KH_CRITICAL, BACK_ANALYSIS, PF)
