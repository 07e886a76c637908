"""The wall template's sheet of working: the layers, the pressure ordinates and the table of forces."""

from xlgeo.functions.wording import Text
from xlgeo.templates.kit.page import Page, Working, absolute
from xlgeo.templates.kit.steps import Steps
from xlgeo.workbook.addresses import Area

LAYERS = 6
# Each layer has two rows, and may have one where tension ends; the water table adds two more.
ORDINATES = 3 * LAYERS + 2

_LAYER_COLUMNS = (
    Working("name", Text("layer", "слой"), "", 'IF(ISBLANK({in_name}),"–",{in_name}&"")', "General"),
    Working("top", Text("top", "кровля"), "m", "SUM({in_above})"),
    Working("bottom", Text("bottom", "подошва"), "m", "{top}+{in_h}"),
    Working("gamma", "γ", "kN/m³", "{in_gamma}"),
    Working("wet", "γsat", "kN/m³", "IF(N({in_gamma_sat})=0,{gamma},{in_gamma_sat})"),
    Working("over", Text("on the heel", "над пятой"), "m", "MAX(MIN({bottom},height-slab)-{top},0)"),
    Working("dry", Text("of it dry", "из них сухо"), "m", "MAX(MIN({over},height-wet_height-{top}),0)"),
    Working("weight", Text("weight", "вес"), "kPa", "{gamma}*{dry}+{wet}*({over}-{dry})", total="heel_pressure"),
)


def _ordinate_columns(layers: dict[str, Area]) -> tuple[Working, ...]:
    # The layer that lies between this row and the one above.
    index = f"MATCH(({{z}}+{{z_above}})/2,{absolute(layers['top'])},1)"
    gamma = f"IF({{u}}>0,INDEX({absolute(layers['wet'])},{index})-gamma_w,INDEX({absolute(layers['gamma'])},{index}))"
    step = "({z}-{z_above})"
    return (
        Working("layer", Text("layer", "слой"), "", '{geo_layer}&""', "General"),
        Working("z", "z", "m", "{geo_z}"),
        Working("u", "u", "kPa", "gamma_w*MAX({z}-(height-wet_height),0)*(wet_height>0)"),
        Working("sigma", "σv′", "kPa", f"{{sigma_above}}+{step}*{gamma}", first="0"),
        Working("k", "K", "", "{geo_k}", "0.000"),
        Working("c", "c", "kPa", "{geo_c}", "0.0"),
        Working("p_h", "ph", "kPa", "MAX({k}*({sigma}+q)-2*{c}*SQRT({k}),0)*COS(RADIANS({geo_tilt}))"),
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


_FORCES = (
    (Text("base", "плита"), "gamma_wall*b*slab", "0", "b/2", "0"),
    (Text("stem", "стенка"), "gamma_wall*stem_head*(stem_top-slab)", "0", "toe+stem_foot-stem_head/2", "0"),
    (
        Text("its batter", "её скос"),
        "gamma_wall*(stem_foot-stem_head)*(stem_top-slab)/2",
        "0",
        "toe+2*(stem_foot-stem_head)/3",
        "0",
    ),
    (
        Text("fill on the heel", "грунт на пяте"),
        "heel_pressure*heel-wedge",
        "0",
        "b-heel/2+IF(wedge>0,wedge*heel/6/(heel_pressure*heel-wedge),0)",
        "0",
    ),
    (
        Text("soil's thrust", "давление грунта"),
        "soil_down",
        "soil_push",
        "b",
        "IF(soil_push>0,soil_moment/soil_push,0)",
    ),
    (Text("water's thrust", "давление воды"), "0", "gamma_w*wet_height^2/2", "b", "wet_height/3"),
    (Text("uplift", "взвешивание"), "-gamma_w*wet_height*b/2", "0", "2*b/3", "0"),
)
_FORCE_COLUMNS = (
    Working("name", Text("force", "сила"), "", "{label}", "General"),
    Working("v", "V", "kN/m", "{f_v}", total="sum_down"),
    Working("h", "H", "kN/m", "{f_h}", total="sum_push"),
    Working("x", "x", "m", "{arm_x}"),
    Working("y", "y", "m", "{arm_y}"),
    Working("holding", Text("holds", "удерж."), "kN·m/m", "MAX({v}*{x},0)", "0.0", total="sum_holding"),
    Working("turning", Text("turns", "опрокид."), "kN·m/m", "{h}*{y}-MIN({v}*{x},0)", "0.0", total="sum_turning"),
)


def add(page: Page, front: Page, table: Area, supplied: dict[str, str], steps: Steps) -> tuple[Area, dict[str, str]]:
    """Returns the column of the layers' bottoms, and the columns of the pressure diagram."""
    book, first = page.book, table.top + 2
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
        Text("none in front", "спереди воды нет"),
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
    keys = ("name", "h", "gamma", "gamma_sat")
    sources = [
        {f"in_{key}": typed(row, column) for column, key in enumerate(keys, 1)}
        | {"in_above": typed(first - 1, 2, row - first + 1)}
        for row in range(first, first + LAYERS)
    ]
    layers = page.working(_LAYER_COLUMNS, sources, "AND(fill_ok,ISNUMBER({in_h}))")

    page.heading(Text("Pressure ordinates", "Ординаты давления"))
    page.note(
        Text(
            "ph = [K·(σv′ + q) − 2c·√K]·cos δ, not below 0. Eh, Ev and M, about the underside "
            "of the base, are for the stretch above each row.",
            "ph = [K·(σv′ + q) − 2c·√K]·cos δ, не менее 0. Eh, Ev и момент M относительно "
            "низа подошвы даны для участка над строкой.",
        )
    )
    sources = [
        {f"geo_{key}": book.plotted(column, n + 2) for key, column in supplied.items()} for n in range(ORDINATES)
    ]
    diagram = page.working(_ordinate_columns(layers), sources, "AND(fill_ok,ISNUMBER({geo_z}))")

    page.heading(Text("Forces, and their moments about the toe", "Силы и их моменты относительно носка"))
    sources = [
        dict(zip(("label", "f_v", "f_h", "arm_x", "arm_y"), (book.quoted(label), *rest), strict=True))
        for label, *rest in _FORCES
    ]
    forces = page.working(_FORCE_COLUMNS, sources, "fill_ok")
    book.name("forces", page.reference(Area(forces["v"].top, forces["v"].left, forces["y"].bottom, forces["y"].right)))
    page.note(
        Text(
            "Uplift falls straight from the heel to nothing at the toe.",
            "Взвешивающее давление убывает линейно от пяты до нуля у носка.",
        )
    )
    book.helper_page.named_value("pushed", "sum_push>0")
    book.check(Text("Horizontal thrust", "Горизонтальное давление"), "sum_push", "result")
    book.check(
        Text("Its moment about the base", "Его момент относительно подошвы"),
        "soil_moment+gamma_w*wet_height^3/6",
        steps["total_moment"],
    )
    return layers["bottom"], {key: page.reference(area) for key, area in diagram.items()}
