"""Layer summation in plain formulas, for the footing with the names b, length, d and p."""

from dataclasses import dataclass

from xlgeo.functions.wording import Text
from xlgeo.solver.foundation.settlement import BETA, RELOAD_RATIO, Sublayer
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import Book, Page
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.settlement import ground
from xlgeo.templates.settlement.sheets import fold
from xlgeo.workbook.files.addresses import Area

# The most that GEO_SETTLEMENT_LAYERS gives, with a cut at each boundary and at the water.
ROWS = 80 + ground.LAYERS
_ROWS_A_PAGE = 36
# Half the length of a strip, in metres: past this, α changes by less than rounding.
LONG = "1000000"
_MIDDLE = "({z}-{h}/2)"
_RULES = (
    Text("σzp = 0.5·σzg", "σzp = 0,5·σzg"),
    Text("the least depth", "минимум"),
    Text("a soft layer", "слабый слой"),
)


def corner(x: str, y: str, z: str) -> str:
    """2π times α under the corner of an x by y rectangle, at a depth z above 0."""
    slant = f"{x}*{y}/SQRT({x}^2+{y}^2+{z}^2)"
    return f"(ATAN({slant}/{z})+{slant}*{z}*(1/({x}^2+{z}^2)+1/({y}^2+{z}^2)))"


def alpha(z: str, of: str = "half") -> str:
    """α under the centre of the rectangle whose half sides have the names OF_b and OF_l."""
    return f"2/PI()*{corner(f'{of}_b', f'{of}_l', z)}"


def half_sides(page: Page, name: str, b: str, length: str) -> None:
    helper = page.book.helper_page
    helper.named_value(f"{name}_b", f"N({b})/2")
    helper.named_value(f"{name}_l", f"IF(N({length})=0,{LONG},N({length})/2)")


def _simpson(key: str, symbol: str, unit: str, at: tuple[str, str], top: str, look: str) -> list[Working]:
    """A quantity at a sublayer's middle and bottom, and its mean. `top` is its value at the base."""
    rest = f"+4*{{{key}_middle}}+{{{key}}})/6"
    return [
        Working(f"{key}_middle", Text(f"{symbol} middle", f"{symbol} центр"), unit, at[0], look),
        Working(key, Text(f"{symbol} bottom", f"{symbol} низ"), unit, at[1], look),
        Working(
            f"{key}_mean",
            Text(f"{symbol} mean", f"{symbol} среднее"),
            unit,
            f"({{{key}_above}}{rest}",
            look,
            f"({top}{rest}",
        ),
    ]


def _columns(*, surroundings: bool) -> list[Working]:
    layer, depths = "{layer}", (_MIDDLE, "{z}")
    stresses = _simpson("alpha", "α", "", (alpha(_MIDDLE), alpha("{z}")), "1", "0.000")
    if surroundings:
        pit, added = (
            [alpha(z, "half_pit") for z in depths],
            [f"N(surcharge)+SUMPRODUCT(corner_p*{corner('corner_x', 'corner_y', z)})/2/PI()" for z in depths],
        )
        stresses += _simpson("pit", "αk", "", (pit[0], pit[1]), "1", "0.000")
        stresses += _simpson("added", "σad", "kPa", (added[0], added[1]), "N(surcharge)", "0.0")
    reload, again = f"INDEX(soil_reload,{layer})", "MIN({zp_mean},{zgamma})"
    return [
        Working("n", "№", "", "{number}", "0"),
        Working("layer", Text("layer", "слой"), "", f"LOOKUP(d+{_MIDDLE},ground_top,ground_layer)", "0"),
        Working("z", Text("z bottom", "z низ"), "m", "{cut}", "0.000"),
        Working("h", "h", "m", "{z}-{z_above}", "0.000", first="{z}"),
        Working("gamma", "γ", "kN/m³", f"LOOKUP(d+{_MIDDLE},ground_top,ground_gamma)"),
        Working("zg", Text("σzg bottom", "σzg низ"), "kPa", "{zg_above}+{gamma}*{h}", "0.0", "sigma_zg0+{gamma}*{h}"),
        *stresses,
        Working("zp", Text("σzp bottom", "σzp низ"), "kPa", "{alpha}*p" + "+{added}" * surroundings, "0.0"),
        Working(
            "zp_mean", Text("σzp mean", "σzp среднее"), "kPa", "{alpha_mean}*p" + "+{added_mean}" * surroundings, "0.0"
        ),
        Working(
            "zgamma",
            Text("σzγ mean", "σzγ среднее"),
            "kPa",
            f"{{{'pit' if surroundings else 'alpha'}_mean}}*sigma_zg0",
            "0.0",
        ),
        Working("modulus", "E", "MPa", f"INDEX(soil_modulus,{layer})", "0.0"),
        Working("reload", "Ee", "MPa", f"IF(ISBLANK({reload}),{RELOAD_RATIO:g}*{{modulus}},{reload})", "0.0"),
        Working("s", "s", "mm", f"{BETA}*{{h}}*(({{zp_mean}}-{again})/{{modulus}}+{again}/{{reload}})", total="s_sum"),
    ]


@dataclass(frozen=True)
class Sublayers:
    """References to the table's columns. The name `sublayers` holds how many rows are used."""

    z: str
    zg: str
    zp: str
    # From the column of numbers to that of σzp.
    whole: str

    def at(self, numbers: str, column: str) -> str:
        """One of these columns in the sublayers with an array of numbers."""
        return f"VLOOKUP({numbers},{self.whole},{Area.parse(column.rpartition('!')[2]).left},FALSE)"


def table(book: Book, arguments: str, after: str, guard: str, *, surroundings: bool, **options: str) -> Sublayers:
    """The sheet of sublayers. With `surroundings` it has the pit and σad, from the names that `_columns` reads."""
    columns = _columns(surroundings=surroundings)
    page = book.page(
        Text("Sublayers", "Элементарные слои"),
        (4.5, 5.5, *[128 / (len(columns) - 2)] * (len(columns) - 2)),
        landscape=True,
    )
    call = f"GEO_SETTLEMENT_LAYERS({arguments},{book.options('layers_options', ROWS + 1, **options)}{after})"
    found = charts.plot_table(page, "sublayers", f'IF({guard},{call},"")', ROWS + 1, Sublayer._fields)
    helper = book.helper_page
    helper.heading(Text("Sublayers, and half sides for α", "Элементарные слои и полустороны для α"))
    helper.named_value("sublayers", f"COUNT({book.plot_page.reference(Area.parse(found['n']))})")
    half_sides(page, "half", "b", "length")

    page.heading(Text("Sublayers, formula 5.16", "Элементарные слои, формула 5.16"))
    pit = "αk" if surroundings else "α"
    terms = f"σzp = α·p{' + σad' * surroundings}; σzγ = {pit}·σzg0"
    page.note(
        Text(
            f"z runs down from the base. {terms}; s = 0.8·h·[(σzp − σzγ)/E + σzγ/Ee], with σzγ counted only up to σzp. "
            "α is Boussinesq's, as in table 5.8. A mean is (top + 4·middle + bottom)/6."
            + " αk is the pit's α; σad is from the surcharge and the neighbours."
            * surroundings,
            f"z отсчитана от подошвы. {terms}; s = 0,8·h·[(σzp − σzγ)/E + σzγ/Ee], причём σzγ не более σzp. "
            "α — по Буссинеску, как в таблице 5.8. Среднее равно (верх + 4·центр + низ)/6."
            + " αk — это α котлована; σad — от сплошной нагрузки и соседних фундаментов."
            * surroundings,
        )
    )
    folded = Text(
        f"The sum includes the rows past {_ROWS_A_PAGE}. Click + in the left margin to see and print them.",
        f"В сумму входят и строки после {_ROWS_A_PAGE}-й. Нажмите + слева, чтобы увидеть и напечатать их.",
    )
    page.note(f'=IF(sublayers>{_ROWS_A_PAGE},{book.quoted(folded)},"")', color=style.AMBER)
    page.sheet.row_dimensions[page.row].height = 23
    sources = [{"number": str(n), "cut": book.plotted(found["z_bottom"], n + 1)} for n in range(1, ROWS + 1)]
    areas = page.working(columns, sources, "{number}<=sublayers")
    fold(page, areas["n"], _ROWS_A_PAGE)
    page.sheet.freeze_panes = f"A{areas['n'].top}"
    return Sublayers(*map(page.reference, (areas["z"], areas["zg"], areas["zp"], areas["zp"]._replace(left=1))))


def overburden(page: Page) -> None:
    label = Text("Natural stress at the base", "Природное напряжение на подошве")
    page.term("sigma_zg0", label, "σzg0", ground.stress("d"), "kPa", 1)


def least_depth(width: str) -> str:
    return f"MIN({width}/2,4+0.1*{width},10)"


def summary(page: Page, rows: Sublayers, steps: Steps) -> None:
    """The compressible depth, with what sets it, and the sum."""
    book = page.book
    page.term(
        "depth_least",
        Text("Least compressible depth", "Наименьшая сжимаемая толща"),
        Text("b/2; 4 + 0.1·b if b > 10 m; at most 10 m", "b/2; 4 + 0,1·b при b > 10 м; не более 10 м"),
        least_depth("2*MIN(half_b,half_l)"),
        "m",
    )
    page.term(
        "depth",
        Text("Compressible depth, clause 5.6.41", "Сжимаемая толща, п. 5.6.41"),
        "Hc",
        f"INDEX({rows.z},sublayers)",
        "m",
    )
    rule = f'INDEX({{{",".join(map(book.quoted, _RULES))}}},MATCH({steps["depth_rule"]},{{"half","least","soft"}},0))'
    page.term(
        "depth_rule",
        Text("What sets it", "Чем она определена"),
        Text("if E ≤ 7 MPa, as far as σzp = 0.2·σzg", "при E ≤ 7 МПа — вплоть до σzp = 0,2·σzg"),
        rule,
    )
    page.term(
        "zp_at_depth",
        Text("Added stress at that depth", "Напряжение от нагрузки на этой глубине"),
        "σzp",
        f"INDEX({rows.zp},sublayers)",
        "kPa",
        1,
    )
    page.term(
        "zg_at_depth",
        Text("Natural stress at that depth", "Природное напряжение на этой глубине"),
        "σzg",
        f"INDEX({rows.zg},sublayers)",
        "kPa",
        1,
    )
    page.term(
        "s_sheet",
        Text("Settlement, from the sheet Sublayers", "Осадка, с листа «Элементарные слои»"),
        "s = Σ si",
        "s_sum",
        "mm",
        1,
    )
    half, least = (f"depth_rule={book.quoted(words)}" for words in _RULES[:2])
    book.check(
        Text("σzp and 0.5·σzg at Hc", "σzp и 0,5·σzg на глубине Hc"), "zp_at_depth", "0.5*zg_at_depth", when=half
    )
    book.check(
        Text("Least compressible depth", "Наименьшая сжимаемая толща"), "depth_least", steps["depth"], when=least
    )
