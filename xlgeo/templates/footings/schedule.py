"""The schedule: a row of input and of results for each footing, by array formulas over whole columns.

The functions read only the names fed_KEY, in which a row that was typed wrongly is blank. They answer in found_KEY.
"""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font

from xlgeo.functions.catalog.common import B, D, non_negative, number, positive
from xlgeo.functions.catalog.footing_inputs import LENGTH
from xlgeo.functions.catalog.width import FOOTING_CHECKS
from xlgeo.functions.wording import Text, unit_name
from xlgeo.templates.kit import charts, style, usual
from xlgeo.templates.kit.book import FAILS, NO_VERDICT, PASSES, Book, Page
from xlgeo.templates.kit.grid import Column
from xlgeo.templates.kit.scope import Words
from xlgeo.templates.settlement.sheets import fold, name_columns
from xlgeo.workbook.files.addresses import Area, address

ROWS, _ROWS_A_PAGE = 200, 40
# For each check: its name, the heading of its column, and its condition.
CHECKS: dict[str, tuple[Text, Words, Words]] = {
    "pressure": (Text("mean pressure", "среднее давление"), "p/R", "p ≤ R"),
    "edge": (Text("edge pressure", "краевое давление"), Text("edge", "край"), Text("pmax ≤ 1.2·R", "pmax ≤ 1,2·R")),
    "corner": (Text("corner pressure", "угловое давление"), Text("corner", "угол"), Text("pc ≤ 1.5·R", "pc ≤ 1,5·R")),
    "lift_off": (Text("lift-off", "отрыв подошвы"), Text("lift-off", "отрыв"), "eb/b + el/l ≤ εu"),
    "weak_layer": (Text("lower layer", "подстилающий слой"), "σz/Rz", "σz ≤ Rz"),
    "nu": (Text("bearing capacity", "несущая способность"), "Nu", "F ≤ γc·Nu/γn"),
    "sliding": (Text("sliding", "сдвиг по подошве"), Text("sliding", "сдвиг"), "Fsa ≤ γc·Fsr/γn"),
    "settlement": (Text("settlement", "осадка"), "s/su", "s ≤ su"),
}
# A check with no resistance at all shows as ∞, and one that does not apply as a dash.
SHARE = '[>=999]"∞";[=0]"–";0.00'
LOADS = ("d", "f_v", "m_b", "m_l", "f_h")
_MOMENT = number("", "kN·m", "", "")
_COLUMNS = (
    Column("mark", title=Text("mark", "марка")),
    Column("b", B),
    Column("length", LENGTH, "l"),
    Column("ratio", non_negative("", "", "", ""), "l/b"),
    Column("d", D),
    Column("f_v", positive("", "kN", "", ""), "Fv"),
    Column("m_b", _MOMENT, "Mb"),
    Column("m_l", _MOMENT, "Ml"),
    Column("f_h", number("", "kN", "", ""), "Fh"),
)
_CASE = (
    (2.4, 2.4, None, 1.8, 1500),
    (2.7, 2.7, None, 1.8, 2000, 60, 40),
    (3, 2.4, None, 1.8, 1500, 420, None, 45),
    (3.3, 2.7, None, 1.8, 2050, 520, 140, 60),
    (1.8, 1.8, None, 1.8, 780, 30),
    (2.7, 2.1, None, 1.8, 420, 260, None, 50),
    (2.1, 2.1, None, 2.4, 1250, 40, 40, 15),
    (3.3, 3.3, None, 2.4, 3000),
    (1.2, 0, None, 1.5, 290),
    (1.6, 0, None, 1.5, 340, 18, None, 12),
    (None, None, 1, 1.8, 920, 75, None, 20),
    (None, 0, None, 1.5, 170),
)
_UNUSUAL = "+".join(usual.outside(f"{{{key}}}", *usual.SIZES[key]) for key in ("b", "length", "d", "f_v"))
# What can be wrong with a row before any function reads it. Its number in this list, or 0, is the row's state.
_FAULTS: tuple[tuple[str, Text], ...] = (
    ("COUNTA({b}:{f_h})>COUNT({b}:{f_h})", Text("text stands in place of a number", "вместо числа стоит текст")),
    ("COUNT({d}:{f_v})<2", Text("enter d and Fv", "введите d и Fv")),
    ("MIN({b},{f_v})<=0", Text("b and Fv must be above 0", "b и Fv должны быть больше 0")),
    ("MIN({length}:{d})<0", Text("l, l/b and d cannot be negative", "l, l/b и d не могут быть меньше 0")),
    ('{fed}=""', Text("enter b and l, or l/b; l = 0 is a strip", "введите b и l или l/b; для ленты l = 0")),
    ("AND(COUNT({b})=0,N({length})>0)", Text("l needs b; or give l/b alone", "для l нужна b; или задайте только l/b")),
    ("({fed}=0)*{m_l}<>0", Text("a strip takes no Ml", "у ленты не может быть Ml")),
    (
        f"AND(NOT({usual.MEANT}),{_UNUSUAL}>0)",
        Text("unusual b, l, d or Fv: check the unit", "необычные b, l, d или Fv: проверьте единицы"),
    ),
)
_RATIO = 'IF(COUNT({b},{length})=2,IFERROR({length}/{b},0),IF({length}&""="0",0,IF(ISNUMBER({ratio}),{ratio},"")))'
_WIDTHS = (4, 8, 5, 5, 5, 5, 6.5, 6, 6, 5.5, 5.5, 5.5, 5, 5, 5.5, *[6] * len(CHECKS), 13, 29)
_NOTES = (
    Text(
        "Service loads at the footing's top. For a strip, l = 0 and loads are per metre. Mb and Fh act along b, and "
        "always add up.",
        "Нагрузки на обрезе для II группы. Для ленты l = 0, нагрузки на 1 м. Mb и Fh действуют вдоль b и всегда "
        "складываются.",
    ),
    Text(
        "With b blank, give l/b: the row is checked at its least width. Where b and l are given, l/b is not read.",
        "Если b пусто, задайте l/b: строка проверяется при наименьшей ширине. Если заданы b и l, l/b не читается.",
    ),
    Text(
        f"{ROWS} rows. Click + in the left margin to unfold more: folded rows are checked, but not printed.",
        f"Всего {ROWS} строк. Кнопка + слева разворачивает следующие; свёрнутые проверяются, но не печатаются.",
    ),
)


def _hidden(page: Page, name: str, formula: str) -> None:
    """A named array formula on the hidden sheet, with a cell for each footing."""
    plot = page.book.plot_page
    area = Area.at(charts.plot_column(page, name, [])[:2], ROWS)
    plot.array(area, formula)
    page.book.name(name, plot.reference(area))


def _screen(page: Page, areas: dict[str, Area]) -> None:
    """Two columns off the printed page: each row's l/b, and its state, which is blank if the row is."""
    ratio_column, state_column = len(page.widths) + 12, len(page.widths) + 13
    for row in range(areas["b"].top, areas["b"].bottom + 1):
        cells = {key: address((row, area.left)) for key, area in areas.items()} | {"fed": address((row, ratio_column))}
        state = "0"
        for number_, (condition, _) in reversed(list(enumerate(_FAULTS, 1))):
            state = f"IF({condition},{number_},{state})"
        for column, formula in (
            (ratio_column, f'IFERROR({_RATIO},"")'),
            (state_column, f'IF(COUNTA({{mark}}:{{f_h}})=0,"",{state})'),
        ):
            page.sheet.cell(row, column, "=" + formula.format(**cells)).font = style.font(8, style.GREY)
    for name, title, column in (
        ("row_ratio", "l/b", ratio_column),
        ("row_state", Text("fault", "ошибка"), state_column),
    ):
        page.put(
            column,
            title,
            row=areas["b"].top - 2,
            font=style.font(8, style.GREY),
            alignment=style.align("right", wrap=False),
        )
        page.book.name(name, page.reference(Area.at((areas["b"].top, column), ROWS)))


def _words(page: Page) -> None:
    """The column row_words: the name of the check that governs each row, or what was typed wrongly in it."""
    helper = page.book.helper_page
    helper.heading(Text("Words for the schedule", "Слова для ведомости"))
    words = [(0, "–"), *enumerate((text for _, text in _FAULTS), 1), *((key, CHECKS[key][0]) for key in CHECKS)]
    page.book.name("schedule_words", helper.reference(Area.at((helper.row, 1), len(words), 2)))
    for key, text in words:
        helper.put(1, key, font=style.font(8))
        helper.put(2, text, 3, font=style.font(8))
        helper.row += 1
    # Inside an IF, LibreOffice looks up only the first cell of an array.
    _hidden(page, "row_key", 'IF(row_done,found_governs,IF(row_state="",0,row_state))')
    _hidden(page, "row_words", "VLOOKUP(row_key,schedule_words,2,FALSE)")


def _calls(page: Page, options: dict[str, str]) -> None:
    book = page.book
    for key in LOADS:
        _hidden(page, f"fed_{key}", f'IF(row_state=0,each_{key},"")')
    _hidden(page, "fed_ratio", 'IF(row_state=0,row_ratio,"")')
    given = "fed_f_v,fed_ratio,fed_d,profile,fed_m_b,fed_m_l,fed_f_h"
    search = book.options("width_options", 0, step="step", b_max="b_max", **options)
    _hidden(page, "found_width", f'IFERROR(GEO_WIDTH({given},{search}),"")')
    _hidden(page, "fed_b", 'IF(row_state=0,IF(ISNUMBER(each_b),each_b,IF(ISNUMBER(found_width),found_width,b_max)),"")')
    call = f'IFERROR(GEO_FOOTING_CHECKS(fed_b,{given},{book.options("checks_options", 0, **options)}),"")'
    for key, column in charts.plot_table(page, "checks", call, ROWS + 1, FOOTING_CHECKS.columns).items():
        area = Area.parse(column)
        book.name(f"found_{key}", book.plot_page.reference(area._replace(top=area.top + 1)))
    book.helper_page.named_value("shared_ok", f'AND(typed_ok,{book.plotted(column, 1)}="problem")')
    _hidden(page, "row_done", "ISNUMBER(found_utilisation)*shared_ok")


def _results(book: Book) -> list[tuple[str, Words, str, str, str]]:
    """For each column: its name, title, unit, array formula and format."""

    def done(formula: str) -> str:
        return f'IF(row_done,{formula},"")'

    none = book.quoted(Text("none", "нет"))
    unsized = f'IF(ISNUMBER(each_b)+ISNUMBER(found_width),"",{book.quoted(Text("at bmax: ", "при bmax: "))})'
    passes = f"IF(ROUND(found_utilisation,10)<=1,{book.quoted(PASSES)},{book.quoted(FAILS)})"
    return [
        ("width", "b min", "m", done(f"IF(ISNUMBER(found_width),found_width,{none})"), "0.00"),
        ("least_length", "l min", "m", done("IF(ISNUMBER(found_width),found_width*fed_ratio,0)"), '0.00;;"–"'),
        ("p", "p", "kPa", done("found_p"), "0"),
        ("r", "R", "kPa", done("found_r"), "0"),
        ("s", "s", "mm", done("1000*found_settlement"), "0.0"),
        *((f"u_{key}", title, "", done(f"ROUND(found_u_{key},10)"), SHARE) for key, (_, title, _) in CHECKS.items()),
        (
            "verdict",
            Text("verdict", "вывод"),
            "",
            f'IF(row_done,{passes},IF(row_state="","",{book.quoted(NO_VERDICT)}))',
            "General",
        ),
        (
            "governs",
            Text("governs, or what is wrong", "определяющая проверка или ошибка"),
            "",
            f'IF(row_done,{unsized}&row_words,IF(row_state="","",IF(row_state=0,found_problem&"",row_words)))',
            "General",
        ),
    ]


def colour(page: Page, area: Area, condition: str, color: str = style.RED) -> None:
    """In `condition`, {} is the cell."""
    rule = FormulaRule([condition.format(address(area[:2]))], font=Font(color="FF" + color, bold=True), stopIfTrue=True)
    page.sheet.conditional_formatting.add(str(area), rule)


def _show(page: Page, table: Area) -> None:
    book, top, areas = page.book, table.top + 2, {}
    for column, (name, title, unit, formula, look) in enumerate(_results(book), table.right + 1):
        side = style.align("center", wrap=False)
        if name == "governs":
            # Neither wrapped nor shrunk, so that a long reason runs on to the right.
            side = Alignment(horizontal="left", vertical="center")
        page.put(column, title, row=table.top, fill=style.BAND, alignment=side, font=style.font(8, bold=True))
        page.put(column, unit_name(unit or "–"), row=table.top + 1, fill=style.BAND, alignment=side, font=style.font(8))
        areas[name] = Area.at((top, column), ROWS)
        page.array(areas[name], formula, font=style.font(), alignment=side, number_format=look, border=style.UNDERLINE)
        book.name(f"each_{name}", page.reference(areas[name]))
    for name, title in (
        ("width", Text("Results", "Результаты")),
        ("u_pressure", Text("Utilisation; at most 1 passes", "Использование; допустимо не более 1")),
    ):
        page.put(areas[name].left, title, 5 if name == "width" else 8, font=style.font(bold=True))
    colour(page, areas["u_pressure"]._replace(right=areas["u_settlement"].right), "N({})>1")
    colour(page, areas["verdict"], f"{{}}={book.quoted(PASSES)}", style.GREEN)
    colour(page, areas["verdict"], '{}<>""')
    colour(page, areas["governs"], f"{address(areas['verdict'][:2])}={book.quoted(NO_VERDICT)}")
    page.put(1, "№", row=table.top, fill=style.BAND, alignment=style.align("center"), font=style.font(8, bold=True))
    page.put(1, None, row=table.top + 1, fill=style.BAND)
    for row in range(ROWS):
        page.put(1, row + 1, row=top + row, font=style.font(8, style.GREY), alignment=style.align("center"))
    book.name("each_number", page.reference(Area.at((top, 1), ROWS)))


def add(book: Book, options: dict[str, str]) -> None:
    """The sheet, with the name each_KEY for every column. `options` are those that both functions take."""
    page = book.page(Text("Schedule", "Ведомость"), _WIDTHS, landscape=True)
    page.heading(Text("Schedule of footings", "Ведомость фундаментов"))
    for words in _NOTES:
        page.note(words)
    case = [(Text(f"F-{n}", f"Ф-{n}"), *row) for n, row in enumerate(_CASE, 1)]
    table = page.table("schedule", Text("Input", "Исходные данные"), _COLUMNS, case, ROWS, left=2, by_row=True)
    areas = name_columns(page, "each", [column.key for column in _COLUMNS], table)
    _screen(page, areas)
    _calls(page, options)
    _words(page)
    _show(page, table)
    _hidden(page, "row_utilisation", 'IF(row_done,ROUND(found_utilisation,10),"")')
    # At η = 5 the shape factors raise Nu by at most 1.3.
    along = "(fed_ratio>5)*(each_m_l<>0)+(fed_ratio>0)*(fed_ratio<0.2)*((each_m_b<>0)+(each_f_h<>0))"
    _hidden(page, "row_slender", f"IF(row_done,({along})*(found_u_nu>1/1.3),0)")
    fold(page, areas["b"], _ROWS_A_PAGE)
    page.sheet.freeze_panes = address((table.top + 2, 3))
    page.row = table.bottom + 1
