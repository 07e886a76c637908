"""What the user of the slope template types."""

from collections.abc import Sequence
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, PatternFill
from openpyxl.utils import get_column_letter

from xlgeo.functions.catalog.common import C_GAIN, GAMMA, GAMMA_SAT, KH, KV, PHI, SLICES, C, number
from xlgeo.functions.catalog.section_inputs import RADIUS, XC, YC, X, Y
from xlgeo.functions.catalog.slope_problem import K_REQUIRED, LEVEL_LIMITS, LIMITS, OPTIONS
from xlgeo.functions.reading.fields import Number
from xlgeo.functions.wording import Text
from xlgeo.solver.slope import picture
from xlgeo.templates.kit import style
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.faults import Rule
from xlgeo.templates.kit.grid import Column
from xlgeo.templates.slope.drawing import SOIL_COLORS
from xlgeo.workbook.files.addresses import Area, absolute, address

POINTS, BOUNDARY_POINTS, VERTICES = 120, 240, 40
MODES = (
    Text("search for a circle", "поиск окружности"),
    Text("search for a polyline", "поиск ломаной"),
    Text("search for any shape", "поиск любой формы"),
    Text("given circle", "заданная окружность"),
    Text("given polyline", "заданная ломаная"),
)
METHODS = {
    "fellenius": Text("Fellenius", "Феллениус"),
    "bishop": Text("Bishop", "Бишоп"),
    "janbu": Text("Janbu", "Янбу"),
    "spencer": Text("Spencer", "Спенсер"),
    "morgenstern_price": Text("Morgenstern-Price", "Моргенштерн-Прайс"),
    "shakhunyants": Text("Shakhunyants", "Шахунянц"),
    "deficit": Text("Deficit", "Дефицит"),
}
_LIMITS = {
    "base": (Text("Search: lowest level", "Поиск: наинизшая отметка"), "y"),
    "min_depth": (Text("Search: least depth and width", "Поиск: наименьшая глубина и ширина"), "h"),
    "entry_min": (Text("Search: upper end, from", "Поиск: верхний конец, от"), "x"),
    "entry_max": (Text("Search: upper end, to", "Поиск: верхний конец, до"), "x"),
    "exit_min": (Text("Search: lower end, from", "Поиск: нижний конец, от"), "x"),
    "exit_max": (Text("Search: lower end, to", "Поиск: нижний конец, до"), "x"),
    "entry_y_min": (Text("Search: upper end, from level", "Поиск: верхний конец, от отметки"), "y"),
    "entry_y_max": (Text("Search: upper end, to level", "Поиск: верхний конец, до отметки"), "y"),
    "exit_y_min": (Text("Search: lower end, from level", "Поиск: нижний конец, от отметки"), "y"),
    "exit_y_max": (Text("Search: lower end, to level", "Поиск: нижний конец, до отметки"), "y"),
}
OPTION_NAMES = ("slices", "kh", "kv", "crack_depth", "crack_fill", "gamma_w", "k_required", *_LIMITS)
# In metres. With less, the edge of a load on sand governs, on a slide a few centimetres deep.
_LEAST_DEPTH = 0.5
_LOAM = Text("loam", "суглинок")
_SOILS = Text(
    f"Type in shaded cells; a table grows as it is filled, here to {picture.SOILS} rows. Each soil after the first "
    "needs a top here, or points on the sheet Section. c grows by Δc a metre below c datum, or else below the top.",
    f"Заполняйте цветные ячейки; таблица растёт до {picture.SOILS} строк. Каждому грунту после первого нужна кровля "
    "здесь или точки на листе «Разрез». c растёт на Δc на метр ниже начала прироста, а без него — ниже кровли.",
)


def _paint(color: str) -> PatternFill:
    """A conditional format takes its colour from the fill's background."""
    return PatternFill("solid", bgColor="FF" + color)


def long_table(
    page: Page,
    name: str,
    title: Text,
    columns: Sequence[Column],
    rows: Sequence[Sequence[Any]],
    height: int,
    left: int = 1,
    span: int = 0,
    colors: Sequence[str] = (),
) -> Area:
    """An input table that shows only its filled rows and the next one. Returns the rows to fill.

    The first cell of its n-th filled row has the n-th of `colors`.
    """
    whole = page.table(name, title, columns, rows, height, left, span)
    area, rules = whole._replace(top=whole.top + 2), page.sheet.conditional_formatting
    for column in range(area.left, area.right + 1):
        page.sheet.cell(whole.top, column).alignment = style.align("center")
    if any(" " in page.book.say(column.header) for column in columns):
        page.sheet.row_dimensions[whole.top].height = 23
    for position in area.positions():
        cell = page.sheet.cell(*position)
        cell.fill, cell.border = PatternFill(), Border()
    first, last = get_column_letter(area.left), get_column_letter(area.right)
    for count, color in enumerate(colors, 1):
        test = f'AND(${first}{area.top}<>"",COUNTA(${first}${area.top}:${first}{area.top})={count})'
        rule = FormulaRule([test], fill=_paint(color), border=style.BOX, stopIfTrue=True)
        rules.add(str(area._replace(right=area.left)), rule)
    shown = FormulaRule(
        [f"COUNTA(${first}{area.top - 1}:${last}{area.top})>0"], fill=_paint("FFF8DC"), border=style.BOX
    )
    rules.add(str(area._replace(right=area.left)), shown)
    rest = FormulaRule(shown.formula, fill=_paint("FFF8DC"), border=style.BOX)
    rules.add(str(area._replace(left=area.left + 1)), rest)
    # A pasted list that is too long must not lose its end unseen.
    below = absolute(area._replace(top=area.bottom + 1, bottom=area.bottom + 1))
    words = Text(f"{title.en}: there is room for {height} rows", f"{title.ru}: помещается не более {height} строк")
    page.complain(whole.top + 1, Rule(f"COUNT({below})=0", page.book.quoted(words)))
    return area


def soils(page: Page) -> None:
    """The table is the drawing's key too."""
    columns = [Column("name"), Column("gamma", GAMMA), Column("phi", PHI), Column("c", C)]
    columns += [Column("gamma_sat", GAMMA_SAT), Column("ru", number("ru", "", "", "").within(0, 1)), Column("top", Y)]
    columns += [Column("c_gain", C_GAIN, "Δc"), Column("c_level", Y, Text("c datum", "начало прироста"))]
    fill, clay = Text("fill", "насыпь"), Text("stiff clay", "глина")
    rows = [(fill, 19, 28, 8, 20), (_LOAM, 18.5, 18, 20, 19.5), (clay, 20, 22, 45, None, None, -4)]
    title = Text("Soils from the top down, in the drawing's colours", "Грунты сверху вниз, в цветах чертежа")
    area = long_table(page, "soils", title, columns, rows, picture.SOILS, colors=SOIL_COLORS)
    page.sheet.merge_cells(str(Area(page.row, area.right + 1, area.top + 10, len(page.widths))))
    beside = page.sheet.cell(page.row, area.right + 1, page.book.say(_SOILS))
    beside.font, beside.alignment = style.font(8, style.GREY), Alignment("left", "top", wrap_text=True, indent=1)
    # All of them fit on the first page.
    for row in range(area.top, area.bottom + 1):
        page.sheet.row_dimensions[row].height = 11.5
    page.row = area.bottom + 1


def lines(page: Page) -> None:
    """A sheet of tables side by side, which prints as far down as they are filled."""
    page.heading(Text("Lines of the section", "Линии разреза"))
    page.note(
        Text(
            f"Type or paste up to {BOUNDARY_POINTS} points of the soils' tops, {POINTS} of the ground, {POINTS} of "
            f"the water line and {VERTICES} of a given slip surface.",
            f"Введите или вставьте до {BOUNDARY_POINTS} точек кровель, {POINTS} точек рельефа, {POINTS} точек уровня "
            f"воды и {VERTICES} точек заданной поверхности скольжения.",
        )
    )
    xy = [Column("x", X), Column("y", Y)]
    tops = [(_LOAM, 0, 4), (_LOAM, 30, 2.5), (_LOAM, 55, 1)]
    long_table(
        page, "boundaries", Text("Tops of soils", "Кровли грунтов"), [Column("soil"), *xy], tops, BOUNDARY_POINTS
    )
    ground = [(0, 10), (18, 10), (28, 5), (31, 5), (41, 0), (55, 0)]
    long_table(page, "ground", Text("Ground", "Рельеф"), xy, ground, POINTS, 5)
    water = [(0, 5), (25, 3), (41, -0.5), (55, -0.5)]
    long_table(page, "water", Text("Water line", "Уровень воды"), xy, water, POINTS, 8)
    surface = [(13, 10), (22, 1), (36, -1.5), (43, 0)]
    area = long_table(page, "surface", Text("Given polyline", "Заданная ломаная"), xy, surface, VERTICES, 11)
    page.book.name("given_points", page.reference(area))
    page.sheet.print_title_rows, page.sheet.freeze_panes = f"{page.row}:{page.row + 2}", address((area.top, 1))
    page.open_ended = True
    # The front page repeats what they say, and here they would be printed.
    for column in range(len(page.widths) + 1, page.sheet.max_column + 1):
        page.sheet.column_dimensions[get_column_letter(column)].hidden = True


def loads(page: Page) -> None:
    page.heading(Text("On the ground", "На поверхности"))
    pressure = number("q", "kPa", "", "")
    columns = [Column("x1", X), Column("x2", X), Column("q1", pressure), Column("q2", pressure)]
    columns.append(Column("angle", PHI.within(-90, 90)))
    title = Text("Loads; if x1 = x2, q1 is a line load in kN/m", "Нагрузки; при x1 = x2 q1 — линейная, в кН/м")
    page.row = long_table(page, "loads", title, columns, [(6, 16, 20, 20)], picture.LOADS, span=6).bottom + 1


def settings(page: Page) -> None:
    fields = {option.name: option for option in OPTIONS if isinstance(option, Number)}
    page.choice("surface_mode", Text("Slip surface", "Поверхность скольжения"), MODES[2], MODES)
    page.choice("method", Text("Method", "Метод"), METHODS["spencer"], list(METHODS.values()), strict=False)
    centre = Text("Given circle: centre", "Заданная окружность: центр")
    for name, label, symbol, value, field in (
        ("k_required", Text("Required factor of safety", "Требуемый коэффициент устойчивости"), "", 1.3, K_REQUIRED),
        ("xc", centre, "xc", 35, XC.optional()),
        ("yc", centre, "yc", 24, YC.optional()),
        ("radius", Text("Given circle: radius", "Заданная окружность: радиус"), "r", 27, RADIUS.optional()),
        ("kh", Text("Earthquake, horizontal", "Сейсмика, горизонтальная"), "kh", 0, KH),
        ("kv", Text("Earthquake, vertical (up)", "Сейсмика, вертикальная (вверх)"), "kv", 0, KV),
        ("crack_depth", Text("Depth of the tension crack", "Глубина трещины отрыва"), "hc", 0, fields["crack_depth"]),
        ("crack_fill", Text("Share of it under water", "Доля её заполнения водой"), "hw/hc", 0, fields["crack_fill"]),
        ("gamma_w", Text("Unit weight of water", "Удельный вес воды"), "γw", 9.81, fields["gamma_w"]),
        ("slices", Text("Least number of slices", "Наименьшее число отсеков"), "n", 50, SLICES.within(3, 200)),
    ):
        page.input(name, label, symbol, value, field)
    for limit in (*LIMITS, *LEVEL_LIMITS):
        page.input(limit.name, *_LIMITS[limit.name], _LEAST_DEPTH if limit.name == "min_depth" else None, limit)
