"""The wall template's working for the static thrust: the layers, the pressure ordinates and the wedges."""

from typing import NamedTuple

from xlgeo.functions.catalog.walls import PRESSURE_COLUMNS
from xlgeo.functions.wording import Text
from xlgeo.templates.kit import charts
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.parts.inputs import passed_on
from xlgeo.workbook.files.addresses import Area, absolute, address

LAYERS = 6
# A curved diagram needs three rows a layer, and one more where tension ends; the water table adds three.
ORDINATES = 4 * LAYERS + 3


class Pressure(NamedTuple):
    """For formulas on any sheet: the layers' columns, and the fields of each ordinate."""

    layers: dict[str, str]
    rows: list[dict[str, str]]


_CURVED = "AND({geo_c}>0,OR({geo_tilt}<>0,N(rho)<>0))"

_LAYER_COLUMNS = (
    Working("name", Text("layer", "слой"), "", 'IF(ISBLANK({in_name}),"–",{in_name}&"")', "General"),
    Working("top", Text("top", "кровля"), "m", "SUM({in_above})"),
    Working("bottom", Text("bottom", "подошва"), "m", "{top}+{in_h}"),
    Working("gamma", "γ", "kN/m³", "{in_gamma}"),
    Working("wet", "γsat", "kN/m³", "IF(N({in_gamma_sat})=0,{gamma},{in_gamma_sat})"),
    Working("over", Text("on the heel", "над пятой"), "m", "MAX(MIN({bottom},height-slab)-{top},0)"),
    Working("dry", Text("of it dry", "из них сухо"), "m", "MAX(MIN({over},height-wet_height-{top}),0)"),
    Working("weight", Text("weight", "вес"), "kPa", "{gamma}*{dry}+{wet}*({over}-{dry})", total="heel_pressure"),
    Working("phi", "φ", "deg", "{in_phi}", "0.0"),
    Working(
        "moment",
        Text("weight·y", "вес·y"),
        "kN/m",
        "{weight}*(height-{top})-({gamma}*{dry}^2+{wet}*({over}^2-{dry}^2))/2",
        "0.0",
        total="heel_moment",
    ),
)


def _ordinate_columns(layers: dict[str, Area]) -> tuple[Working, ...]:
    # The layer that lies between this row and the one above.
    index = f"MATCH(({{z}}+{{z_above}})/2,{absolute(layers['top'])},1)"
    gamma = f"IF({{u}}>0,INDEX({absolute(layers['wet'])},{index})-gamma_w,INDEX({absolute(layers['gamma'])},{index}))"
    step = "({z}-{z_above})"
    # Rounding must not put the row at the water table under water: u > 0 makes the stretch above it buoyant.
    head = "({z}-(height-wet_height))*(wet_height>0)"
    straight = "MAX({k}*({sigma}+q)-2*{c}*SQRT({k}),0)*COS(RADIANS({geo_tilt}))+plane_extra/height"
    return (
        Working("layer", Text("layer", "слой"), "", '{geo_layer}&""', "General"),
        Working("z", "z", "m", "{geo_z}"),
        Working("u", "u", "kPa", f"IF({head}>0.000000001,gamma_w*{head},0)"),
        Working("sigma", "σv′", "kPa", f"{{sigma_above}}+{step}*{gamma}", first="0"),
        Working("k", "K", "", "{geo_k}", "0.000"),
        Working("c", "c", "kPa", "{geo_c}", "0.0"),
        Working("p_h", "ph", "kPa", f"IF({_CURVED},{{geo_p_h}},{straight})"),
        Working("total", "ph + u", "kPa", "{p_h}+{u}"),
        Working("force", "Eh", "kN/m", f"{step}*({{p_h}}+{{p_h_above}})/2", first="0", total="soil_push"),
        Working("down", "Ev", "kN/m", "{force}*TAN(RADIANS({geo_tilt}))", total="soil_down"),
        Working(
            "moment",
            "M",
            "kN·m/m",
            f"{{force}}*(height-{{z}})+{step}^2*(2*{{p_h_above}}+{{p_h}})/6",
            first="0",
            total="soil_moment",
        ),
    )


def _wedge_columns(layers: dict[str, Area]) -> tuple[Working, ...]:
    """The thrust between two ordinates, from the wedges that are critical at each."""
    # The layer between this row and the one above, or below them if they are at one depth.
    index = f"MATCH(({{z}}+{{z_above}})/2+0.000000001,{absolute(layers['top'])},1)"
    strength = "{geo_c}*COS(RADIANS({phi}))/COS(RADIANS({theta}))"
    slip = "RADIANS({theta}-{phi})"
    lean = "(TAN(RADIANS({theta}))-TAN(RADIANS(N(rho))))*COS(RADIANS({theta}-{phi}-{geo_tilt}))"
    step = "({z}-{z_above})"
    growth = "(({thrust}-N({thrust_above}))/({foot}-{foot_above})*COS(RADIANS({geo_tilt}))+plane_extra/height)"

    def of_wedge(formula: str) -> str:
        return f'IF(ISNUMBER({{geo_theta}}),{formula},"–")'

    return (
        Working("layer", Text("layer", "слой"), "", '{geo_layer}&""', "General"),
        Working("z", "z", "m", "{geo_z}"),
        Working(
            "phi",
            "φ",
            "deg",
            f"INDEX({absolute(layers['phi'])},{index})",
            "0.0",
            first=f"INDEX({absolute(layers['phi'])},MATCH(0,{absolute(layers['top'])},1))",
        ),
        Working("theta", "θ", "deg", of_wedge("{geo_theta}")),
        Working("foot", "S", "kPa", "{own_sigma}+q"),
        Working("strength", "C", "kPa", of_wedge(strength)),
        Working("crack", "St", "kPa", of_wedge(f"MIN(MAX({{strength}}/SIN({slip}),q),{{foot}})")),
        Working(
            "thrust",
            "γ·E",
            "kPa²",
            of_wedge(f"({{foot}}-{{crack}})*(SIN({slip})*({{foot}}+{{crack}})/2-{{strength}})/({lean})"),
            "0.0",
        ),
        Working(
            "force",
            "Eh",
            "kN/m",
            f"IF(AND(ISNUMBER({{theta}}),{{foot}}>{{foot_above}}),{step}*{growth},{{own_force}})",
            first="0",
            total="wedge_push",
        ),
    )


def _wedges(page: Page, layers: dict[str, Area], diagram: dict[str, Area], sources: list[dict[str, str]]) -> None:
    page.heading(Text("Plane wedges", "Плоские призмы обрушения"))
    page.note(
        Text(
            "For cohesive fill with δ or ρ; other rows repeat Eh from above. xlgeo finds the critical plane θ. "
            "S = σv′ + q; C = c·cos φ/cos θ; at the crack's foot St = C/sin(θ − φ), from q to S. "
            "γ·E = (S − St)·[sin(θ − φ)·(S + St)/2 − C]/[(tan θ − tan ρ)·cos(θ − φ − δ)]. "
            "Eh = Δ(γ·E)·cos δ/γ + Δz·Ex/Σh.",
            "Для связной засыпки при δ или ρ; в остальных строках Eh повторено. Критическую плоскость θ находит xlgeo. "
            "S = σv′ + q; C = c·cos φ/cos θ; у низа трещины St = C/sin(θ − φ), от q до S. "
            "γ·E = (S − St)·[sin(θ − φ)·(S + St)/2 − C]/[(tg θ − tg ρ)·cos(θ − φ − δ)]. "
            "Eh = Δ(γ·E)·cos δ/γ + Δz·Ex/Σh.",
        )
    )
    rows = [
        source | {f"own_{key}": address((diagram[key].top + n, diagram[key].left)) for key in ("sigma", "force")}
        for n, source in enumerate(sources)
    ]
    page.working(_wedge_columns(layers), rows, "AND(fill_ok,ISNUMBER({geo_z}))")


def add(page: Page, front: Page, table: Area, steps: Steps) -> Pressure:
    """`steps` are those of the thrust that the wall is checked for. With no earthquake they are the static ones."""
    book, first = page.book, table.top + 2
    water = passed_on("water_depth", "gamma_w")
    calm = Steps(f'GEO_THRUST_STEPS(layers,"active",q,rho,{book.options("static_options", 0, **water)})')
    options = book.options("pressure_options", ORDINATES + 1, **water)
    call = f'IFERROR(GEO_PRESSURES(layers,"active",q,rho,{options}),"")'
    supplied = charts.plot_table(page, "pressures", call, ORDINATES + 1, PRESSURE_COLUMNS)

    book.reasons.append(f'IF(quake,{calm.reason},"")')

    def static(key: str) -> str:
        return f"IF(quake,{calm[key]},{steps[key]})"

    page.guard = "fill_ok"

    def typed(row: int, column: int, rows: int = 1) -> str:
        return front.reference(Area.at((row, column), rows))

    page.heading(Text("Geometry", "Геометрия"))
    page.term(
        "height",
        Text("Height of the vertical through the heel", "Высота вертикали через край пяты"),
        "Σh",
        f"SUM({typed(first, 2, LAYERS)})",
        "m",
    )
    page.term("heel", Text("Length of the heel", "Вылет пяты"), "", "MAX(b-toe-stem_foot,0)", "m")
    page.term(
        "stem_top",
        Text("Height of the wall", "Высота стены"),
        Text("Σh − heel·tan ρ", "Σh − пята·tg ρ"),
        "height-heel*TAN(RADIANS(rho))",
        "m",
    )
    page.term(
        "wet_height",
        Text("Height of water behind it", "Высота воды за стеной"),
        Text("hw; none in front", "hw; спереди воды нет"),
        "IF(ISBLANK(water_depth),0,MAX(height-water_depth,0))",
        "m",
    )
    page.term(
        "wedge",
        Text("Fill that the slope leaves out over the heel", "Грунт, срезанный уклоном над пятой"),
        Text("γ1·heel²·tan ρ/2", "γ1·пята²·tg ρ/2"),
        f"{typed(first, 3)}*heel*(height-stem_top)/2",
        "kN/m",
    )
    drop = "(b-toe-stem_foot)*TAN(RADIANS(N(rho)))"
    front.require(
        f"SUM({typed(first, 2, LAYERS)})-{drop}>slab",
        Text("The fill must reach above the base slab", "Засыпка должна быть выше плиты"),
    )
    dry_top = f"AND(N({typed(first, 2)})>={drop},IF(ISBLANK(water_depth),TRUE,water_depth>={drop}))"
    front.require(
        dry_top,
        Text(
            "The slope over the heel must lie in the first layer and above the water",
            "Уклон над пятой должен лежать в первом слое и выше воды",
        ),
    )

    page.heading(Text("Layers", "Слои"))
    keys = ("name", "h", "gamma", "gamma_sat", "phi")
    sources = [
        {f"in_{key}": typed(row, column) for column, key in enumerate(keys, 1)}
        | {"in_above": typed(first - 1, 2, row - first + 1)}
        for row in range(first, first + LAYERS)
    ]
    layers = page.working(_LAYER_COLUMNS, sources, "AND(fill_ok,ISNUMBER({in_h}))")
    book.name("layer_bottoms", page.reference(layers["bottom"]))

    page.heading(Text("Static pressure ordinates", "Ординаты статического давления"))
    page.term(
        "plane_extra",
        Text("Added by one wedge through all the layers", "Добавка от одной призмы через все слои"),
        Text("Ex, spread evenly", "Ex, равномерно по высоте"),
        f"IFERROR({static('e_plane')},0)",
        "kN/m",
    )
    page.note(
        Text(
            "ph = [K·(σv′ + q) − 2c·√K]·cos δ, not below 0, plus Ex/Σh. In cohesive fill with δ or ρ, xlgeo "
            "supplies ph from the plane wedges below. Eh, Ev and M, about the underside of the base, are for the "
            "stretch above each row.",
            "ph = [K·(σv′ + q) − 2c·√K]·cos δ, не менее 0, плюс Ex/Σh. В связной засыпке при δ или ρ значения ph даёт "
            "xlgeo по плоским призмам (см. ниже). Eh, Ev и момент M относительно низа подошвы даны для участка над "
            "строкой.",
        )
    )
    ordinates = [
        {f"geo_{key}": book.plotted(column, n + 2) for key, column in supplied.items()} for n in range(ORDINATES)
    ]
    diagram = page.working(_ordinate_columns(layers), ordinates, "AND(fill_ok,ISNUMBER({geo_z}))")

    page.page_break()
    _wedges(page, layers, diagram, ordinates)
    book.check(Text("The soil's static thrust", "Статическое давление грунта"), "soil_push", static("e_h"))
    book.check(Text("The same, by wedges", "То же, по призмам"), "wedge_push", static("e_h"))

    def cell(column: Area, row: int) -> str:
        return page.reference(Area.at((column.top + row, column.left)))

    return Pressure(
        {key: page.reference(column) for key, column in layers.items()},
        [
            source | {f"own_{key}": cell(column, n) for key, column in diagram.items()}
            for n, source in enumerate(ordinates)
        ],
    )
