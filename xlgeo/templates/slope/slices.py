"""The slope template's slices: what xlgeo supplies, and every force worked out again in ordinary formulas.

A column is one array formula: a formula for each cell would take ten times as long to load.
"""

from collections.abc import Sequence
from typing import Any

from openpyxl.formatting.rule import FormulaRule

from xlgeo.functions.catalog.slopes import SLICE_COLUMNS, SUPPORT_COLUMNS
from xlgeo.functions.wording import Text
from xlgeo.templates.kit import style
from xlgeo.templates.kit.book import Book, Page
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.steps import Steps
from xlgeo.workbook.files.addresses import Area, address

ROWS = 250
# Two pages hold this many, and are always printed.
_PRINTED = 80
_SOIL = Text("soil", "грунт")
# The first columns of GEO_SLICES, with their symbols and units.
_SUPPLIED: dict[str, tuple[Text | str, str]] = {
    "n": ("№", ""),
    "x_left": ("x1", "m"),
    "x_right": ("x2", "m"),
    "b": ("b", "m"),
    "h": ("h", "m"),
    "alpha": ("α", "deg"),
    "l": ("l", "m"),
    "soil": (_SOIL, ""),
    "phi": ("φ", "deg"),
    "c": ("c", "kPa"),
    "weight": ("W", "kN/m"),
    "load": ("Q", "kN/m"),
    "u": ("u", "kPa"),
    "y_left": ("y1", "m"),
    "y_right": ("y2", "m"),
    "top_left": ("z1", "m"),
    "top_right": ("z2", "m"),
    "gamma": ("γ", "kN/m³"),
    "f_v": ("V", "kN/m"),
    "f_h": ("H", "kN/m"),
    "moment": ("M", "kN·m/m"),
}
# Later columns, in kN/m: their symbols, and the flag without which they do not count.
_FURTHER = {
    "t_left": ("X1", "rigorous"),
    "t_right": ("X2", "rigorous"),
    "support_v": ("Sv", "supported"),
    "support_h": ("Sh", "supported"),
}
_SYMBOLS = Text(
    "1 and 2 are a slice's left and right sides; y is the level of its base and z that of the ground. Q is the load on "
    "it, X the shear on a side, Sv and Sh the supports' force. V, H and M sum up all but the base and the neighbours.",
    "1 и 2 — левая и правая грани отсека; y — отметка подошвы, z — поверхности. Q — нагрузка, X — касательная сила на "
    "грани, Sv и Sh — сила креплений. V, H и M — суммы всех сил, кроме сил от подошвы и соседей.",
)
_TAN = "TAN(RADIANS(slice_phi))"
_WEIGHT = f"({{cos}}+{{sin}}*{_TAN})"

_COLUMNS = (
    Working("n", "№", "", "slice_n", "0"),
    Working("b", "b", "m", "slice_x_right-slice_x_left"),
    Working("h", "h", "m", "(slice_top_left+slice_top_right-slice_y_left-slice_y_right)/2"),
    Working("l", "l", "m", "SQRT({b}^2+(slice_y_left-slice_y_right)^2)", total="slip_length"),
    Working("sin", "sin α", "", "direction*(slice_y_left-slice_y_right)/{l}", "0.000"),
    Working("cos", "cos α", "", "{b}/{l}", "0.000"),
    Working("w", "W", "kN/m", "slice_gamma*{b}*{h}", total="sum_weight"),
    Working("v", "V", "kN/m", "{w}*(1-kv)+slice_load+IF(supported,slice_support_v,0)", total="sum_vertical"),
    Working("push", "H", "kN/m", "kh*{w}+(slice_f_h-kh*slice_weight)"),
    Working("t", "T", "kN/m", "{v}*{sin}+{push}*{cos}"),
    Working(
        "own_t",
        "T0",
        "kN/m",
        "{t}-IF(supported,slice_support_v*{sin}+slice_support_h*{cos},0)",
    ),
    Working(
        "r0",
        "R0",
        "kN/m",
        f"slice_c*{{l}}+({{v}}*{{cos}}-{{push}}*{{sin}}-slice_u*{{l}})*{_TAN}",
        total="sum_plain_strength",
    ),
    Working("turn", "T + M/r", "kN/m", "IF(circular,{t}+slice_moment/used_r,0)", total="sum_turning"),
    Working("dx", "ΔX", "kN/m", "IF(rigorous,direction*(slice_t_left-slice_t_right),0)"),
    Working(
        "normal",
        "N",
        "kN/m",
        "IF(outright,{v}*{cos}-{push}*{sin},"
        f"({{v}}+{{dx}}-(slice_c-slice_u*{_TAN})*{{l}}*{{sin}}/k_solved)/({{cos}}+{{sin}}*{_TAN}/k_solved))",
    ),
    Working("r", "R", "kN/m", f"slice_c*{{l}}+({{normal}}-slice_u*{{l}})*{_TAN}"),
    Working(
        "resisting",
        Text("resists", "удерж."),
        "kN/m",
        f"IF(by_moments,{{r}},IF(outright,({{r}}-{{own_t}}*({{own_t}}<0))/{_WEIGHT},{{r}}*{{cos}}))",
        total="sum_resisting",
    ),
    Working(
        "driving",
        Text("drives", "сдвиг."),
        "kN/m",
        f"IF(by_moments,{{turn}},IF(outright,({{t}}-{{own_t}}*({{own_t}}<0))/{_WEIGHT},{{normal}}*{{sin}}+{{push}}))",
        total="sum_driving",
    ),
    Working(
        "moment",
        Text("moment", "момент"),
        "kN·m/m",
        "IF(rigorous,slice_moment+direction*(slice_x_left+{b}/2-x_exit)*({normal}*{cos}+{r}/k_solved*{sin}-{v})"
        "-((slice_y_left+slice_y_right)/2-y_exit)*({normal}*{sin}-{r}/k_solved*{cos}+{push}),0)",
        total="sum_moment",
    ),
)
_FORMULAS = Text(
    "W = γ·b·h; V = W·(1 − kv) + Q + Sv; H = kh·W + water, tilted loads and Sh; M is their moment about the base; "
    "T = V·sin α + H·cos α, and T0 is T without the supports; R0 = c·l + (V·cos α − H·sin α − u·l)·tan φ; "
    "ΔX is the net shear from the neighbours; N = [V + ΔX − (c − u·tan φ)·l·sin α/K]/(cos α + sin α·tan φ/K), or V·cos "
    "α − H·sin α for Fellenius and Shakhunyants; R = c·l + (N − u·l)·tan φ. "
    "Resists and drives are R and T + M/r for Fellenius and Bishop; R and T, less any negative T0, weighted by "
    "cos φ/cos(α − φ) for Shakhunyants; R·cos α and N·sin α + H for the rest. The moment is about the exit.",
    "W = γ·b·h; V = W·(1 − kv) + Q + Sv; H = kh·W + вода, наклонные нагрузки и Sh; M — их момент относительно подошвы; "
    "T = V·sin α + H·cos α, T0 — то же без креплений; R0 = c·l + (V·cos α − H·sin α − u·l)·tg φ; "
    "ΔX — разность касательных сил от соседних отсеков; "
    "N = [V + ΔX − (c − u·tg φ)·l·sin α/K]/(cos α + sin α·tg φ/K), у Феллениуса и Шахунянца V·cos α − H·sin α; "
    "R = c·l + (N − u·l)·tg φ. Удерживающие и сдвигающие: R и T + M/r у Феллениуса и Бишопа; R и T за вычетом "
    "отрицательного T0, с весом cos φ/cos(α − φ), у Шахунянца; R·cos α и N·sin α + H у остальных. "
    "Момент взят относительно точки выхода.",
)
_CUT_SHORT = Text(
    " slices. If the print ends before the last, extend the print area or run xlgeo calc.",
    " — число отсеков. Если печать обрывается раньше, расширьте область печати или выполните xlgeo calc.",
)


def pages(book: Book) -> tuple[Page, Page]:
    """The sheet of working and the sheet of what xlgeo supplies."""
    widths = [4.5 if column.key == "n" else 6.5 if column.unit in ("m", "") else 9 for column in _COLUMNS]
    working = book.page(Text("Slices", "Отсеки"), widths, landscape=True)
    widths = [4 if key == "n" else 11 if key == "soil" else 6.3 for key in (*_SUPPLIED, *_FURTHER)]
    return working, book.page(Text("Slice data", "Данные отсеков"), widths, landscape=True)


def _header(page: Page, titles: Sequence[tuple[Text | str, str]]) -> None:
    """Symbols and units, which stay in view and head each printed page."""
    count = "COUNT(slice_n)"
    page.note(f'=IF({count}>{_PRINTED},{count}&{page.book.quoted(_CUT_SHORT)},"")', color=style.AMBER)
    centred = style.align("center", wrap=False)
    for column, (symbol, unit) in enumerate(titles, 1):
        page.put(column, symbol, fill=style.BAND, alignment=centred, font=style.font(8, bold=True))
        page.put(column, page.book.unit(unit), row=page.row + 1, fill=style.BAND, alignment=centred, font=style.font(8))
    page.sheet.print_title_rows, page.sheet.freeze_panes = f"{page.row}:{page.row + 1}", address((page.row + 3, 2))
    page.row += 2


def _rule_rows(page: Page, top: int) -> None:
    rule = FormulaRule(formula=[f'$A{top}<>""'], border=style.UNDERLINE)
    page.sheet.conditional_formatting.add(str(Area.at((top, 1), ROWS, len(page.widths))), rule)
    page.print_if_used(Area(top + _PRINTED, 1, top + ROWS - 1, 1))


def supplied(page: Page, call: str) -> None:
    """Show GEO_SLICES, with its own header hidden. Each column gets the name slice_KEY."""
    book = page.book
    page.heading(Text("The slices, as xlgeo cuts them", "Отсеки по данным xlgeo"))
    page.note(_SYMBOLS)
    _header(page, [*_SUPPLIED.values(), *((symbol, "kN/m") for symbol, _ in _FURTHER.values())])
    area = Area.at((page.row, 1), ROWS + 1, len(_SUPPLIED))
    page.array(area, f'IFERROR({call},"")', number_format="0.00")
    for column, (key, (_, flag)) in enumerate(_FURTHER.items(), area.right + 1):
        picked = f"INDEX({call},0,{(SLICE_COLUMNS + SUPPORT_COLUMNS).index(key) + 1})"
        page.array(Area.at((area.top, column), ROWS + 1), f'IF({flag},IFERROR({picked},""),"")', number_format="0.00")
    for row in range(area.top, area.bottom + 1):
        page.sheet.cell(row, 1).number_format = "0"
    page.sheet.row_dimensions[area.top].hidden = True
    _rule_rows(page, area.top + 1)
    book.name("slice_table", page.reference(area))
    for column, key in enumerate((*_SUPPLIED, *_FURTHER), 1):
        book.name(f"slice_{key}", page.reference(Area.at((area.top + 1, column), ROWS)))
    crowded = Text(
        f"The surface needs more than {ROWS} slices: lower their least number, or leave out some points.",
        f"Поверхности нужно более {ROWS} отсеков: уменьшите их наименьшее число или уберите часть точек.",
    )
    book.reasons.append(f'IF(ISNUMBER(INDEX(slice_table,2,1)),"",{book.quoted(crowded)})')


def _forces(page: Page) -> None:
    """The sums stand above the rows, where they are found however many rows are used."""
    page.heading(Text("Forces on the slices", "Силы в отсеках"))
    page.note(_FORMULAS)
    _header(page, [(column.title, column.unit) for column in _COLUMNS])
    areas = {column.key: Area.at((page.row + 1, index), ROWS) for index, column in enumerate(_COLUMNS, 1)}
    look: dict[str, Any] = {
        "font": style.font(8, bold=True),
        "border": style.BOX,
        "alignment": style.align("right", wrap=False),
    }
    for column in _COLUMNS:
        area, first = areas[column.key], column.key == "n"
        total = f"=SUM({area})" if column.total else "Σ" if first else None
        cell = page.put(area.left, total, number_format=column.format, **look)
        if column.total:
            page.book.name(column.total, page.reference(cell))
        used = "inputs_ok*ISNUMBER(slice_n)" if first else f'{areas["n"]}<>""'
        page.array(area, f'IF({used},{column.formula.format(**areas)},"")', number_format=column.format)
    _rule_rows(page, page.row + 1)


def working(page: Page, front: Page, steps: Steps) -> None:
    book = page.book
    method = f"IFERROR({steps['polyline_method']},{steps['method']})"
    _forces(page)
    flags = book.helper_page
    flags.heading(Text("What the slice formulas read", "Что используют формулы отсеков"))
    for name, formula in (
        ("k_solved", steps["result"]),
        *((key, steps[key]) for key in ("direction", "x_exit", "y_exit")),
        ("by_moments", f'OR({method}="fellenius",{method}="bishop")'),
        ("outright", f'OR({method}="fellenius",{method}="shakhunyants")'),
        ("rigorous", f"OR({','.join(map(steps.has, ('beta', 'scale', 'k_beta')))})"),
    ):
        flags.named_value(name, f"IF(inputs_ok,{formula},FALSE)")

    front.heading(Text("Working, from the sheet of slices", "Расчёт по листу отсеков"))
    front.term("total_resisting", Text("Resisting forces", "Удерживающие силы"), "Σ", "sum_resisting", "kN/m")
    front.term("total_driving", Text("Driving forces", "Сдвигающие силы"), "Σ", "sum_driving", "kN/m")
    front.term(
        "k_sheet",
        Text("Factor of safety", "Коэффициент устойчивости"),
        Text("resisting/driving", "удерживающие/сдвигающие"),
        "total_resisting/total_driving",
        "",
        3,
    )
    book.check(
        Text("K: the sums balance at the solved factor", "K: суммы уравновешены при найденном K"), "k_sheet", "result"
    )
    book.check(
        Text("Fellenius outright: ΣR0/Σ(T + M/r)", "Феллениус напрямую: ΣR0/Σ(T + M/r)"),
        "sum_plain_strength/sum_turning",
        "k_fellenius",
        when="AND(ISNUMBER(k_fellenius),NOT(supported))",
    )
    book.check(
        Text("Moment left over (full equilibrium)", "Невязка моментов (полное равновесие)"),
        "sum_moment",
        "0",
        when="rigorous",
        scale="sum_vertical*slip_length",
    )
    book.check(Text("Weight of the sliding mass", "Вес сползающего массива"), "sum_weight", steps["weight"])
