"""The soil profile, and the stress from its own weight."""

from collections.abc import Sequence
from typing import Any

from xlgeo.functions.catalog.common import GAMMA, GAMMA_SAT, THICKNESS, WATER_DEPTH
from xlgeo.functions.catalog.profile_inputs import MODULUS
from xlgeo.functions.declaration import GAMMA_W
from xlgeo.functions.wording import Text
from xlgeo.solver.foundation.settlement import LEAST_MODULUS
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import Column, Working
from xlgeo.templates.settlement.sheets import name_columns
from xlgeo.workbook.files.addresses import Area

LAYERS = 10
# A depth that nothing reaches, and the difference below which two depths are one.
DEEP, HAIR = "1000000000", "0.000000001"
# A greater modulus, in MPa, is taken for one in kPa, which would make the settlement vanish.
_STIFFEST = 500
_IN_MPA = MODULUS.measured_in("MPa").within(LEAST_MODULUS / 1000, _STIFFEST)
NAME, H, WEIGHT, WET = Column("name"), Column("h", THICKNESS), Column("gamma", GAMMA), Column("gamma_sat", GAMMA_SAT)
MODULI = Column("modulus", _IN_MPA, "E"), Column("reload", _IN_MPA, "Ee")
HOW_TO_FILL = Text(
    "Layers run from the ground down; leave the last h blank if that soil goes on. A blank Ee is 5·E.",
    "Слои идут от поверхности вниз; последнюю h можно оставить пустой. Пустой Ee равен 5·E.",
)


def water(page: Page, depth: float) -> None:
    label = Text("Depth of the water table; blank if none", "Глубина до воды; пусто, если её нет")
    page.input("water_depth", label, "dw", depth, WATER_DEPTH)


def profile(page: Page, columns: Sequence[Column], rows: Sequence[Sequence[Any]]) -> Area:
    """The input table `profile`, with the name soil_KEY for each column, and soil_top for the layers' depths."""
    table = page.table("profile", Text("Soil profile", "Геологический разрез"), columns, rows, LAYERS)
    areas = name_columns(page, "soil", [column.key for column in columns], table)
    weights, thicknesses, top = areas["gamma"], areas["h"], page.row
    upper, lower = (Area.at((weights.top + n, weights.left), LAYERS - 1) for n in (0, 1))
    page.row = table.bottom + 1
    page.require(
        f"AND(COUNT(soil_gamma)>0,SUMPRODUCT(ISBLANK({upper})*ISNUMBER({lower}))=0)",
        Text(
            "Soil profile: give each layer its γ, and leave no blank row between layers",
            "Разрез: задайте γ каждого слоя и не оставляйте пустых строк между слоями",
        ),
    )
    page.require(
        f"MAX(soil_modulus,soil_reload)<={_STIFFEST}",
        Text(
            f"Soil profile: E and Ee are in MPa, and at most {_STIFFEST}; give that for rock",
            f"Разрез: E и Ee задаются в МПа и не более {_STIFFEST}; для скалы задайте столько",
        ),
    )
    page.row = top

    helper = page.book.helper_page
    helper.heading(Text("Water, and the top of each layer", "Вода и кровля каждого слоя"))
    helper.named_value("gamma_w", str(GAMMA_W.default))
    helper.named_value("water_level", f"IF(ISBLANK(water_depth),{DEEP},MAX(N(water_depth),0))")
    above = (page.reference(Area.at(thicknesses[:2], count)) for count in range(1, LAYERS))
    tops = (f"=IF(COUNT(soil_gamma)>{count},SUM({cells}),{DEEP})" for count, cells in enumerate(above, 1))
    helper.named_rows("soil_top", [[formula] for formula in ("=0", *tops, f"={DEEP}")])
    return table


def layer_at(depth: str) -> str:
    """The number of the layer just under a depth."""
    return f"SUMPRODUCT(--(soil_top<={depth}+{HAIR}))"


def stress(depth: str, state: str = "") -> str:
    """σzg at any depth below the ground, from the table of `natural_stress`."""
    at = f"LOOKUP({depth},ground_top"
    return f"({at},ground_stress{state})+{at},ground_gamma{state})*({depth}-{at})))"


def mean_weight(top: str, span: str, state: str = "") -> str:
    return f"({stress(f'{top}+{span}', state)}-{stress(top, state)})/({span})"


def weight_columns(state: str = "", mark: str = "") -> list[Working]:
    """The effective unit weight, from the column soil_gamma with `state` after its name, and σzg."""
    dry, wet = f"INDEX(soil_gamma{state},{{layer}})", "INDEX(soil_gamma_sat,{layer})"
    buoyant = f"IF({{top}}+{HAIR}<water_level,{dry},MIN(IF(ISBLANK({wet}),{dry},{wet})-gamma_w,{dry}))"
    summed = f"{{stress{state}_above}}+{{gamma{state}_above}}*({{top}}-{{top_above}})"
    return [
        Working(f"gamma{state}", f"γ{mark}", "kN/m³", buoyant),
        Working(f"stress{state}", f"σzg {mark}".strip(), "kPa", summed, "0.0", first="0"),
    ]


def natural_stress(page: Page, columns: Sequence[Working]) -> None:
    """The profile cut at the water table. Each column gets the name ground_KEY."""
    page.heading(
        Text(
            f"Natural stress at the top of each layer; γ is buoyant under water, γw = {GAMMA_W.default} kN/m³",
            f"Природное напряжение на кровле слоёв; под водой γ взвешенный, γw = {GAMMA_W.default} кН/м³".replace(
                ".", ","
            ),
        )
    )
    start = "N({bottom_above})"
    end = f"MIN(INDEX(soil_top,{{layer}}+1),IF({{top}}+{HAIR}<water_level,water_level,{DEEP}))"
    pieces = [
        Working("name", Text("soil", "грунт"), "", f'INDEX(soil_name,{layer_at(start)})&" "'),
        Working("layer", Text("layer", "слой"), "", layer_at(start), "0"),
        Working("top", Text("top", "кровля"), "m", start),
        Working("bottom", Text("bottom", "низ"), "m", f'IF({end}<{DEEP},{end},"–")'),
        *columns,
    ]
    sources = [{"first": str(int(not n))} for n in range(LAYERS + 1)]
    for key, area in page.working(pieces, sources, f"AND({page.guard},{{first}}+{start}>0)").items():
        page.book.name(f"ground_{key}", page.reference(area))
