"""Native scatter charts that follow the inputs.

A series always has the same number of points. Those it does not need repeat its last one, so that no line runs to
zero and no cell has to hold #N/A.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl.chart import Reference, ScatterChart, Series
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Font, Paragraph, ParagraphProperties

from xlgeo.functions.wording import Text
from xlgeo.templates.kit import style
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import LINE
from xlgeo.templates.kit.scope import Words
from xlgeo.workbook.files.addresses import Area, absolute, address

WIDTH = 17.4  # cm: a little less than the grid, whose width depends on the system's fonts
_POINTS_PER_CM = 72 / 2.54
_EMU_PER_POINT = 12700
# A drawing's margins around its grid, in cm.
_LEFT, _RIGHT, _TOP, _BOTTOM = 1.4, 0.7, 0.3, 0.7
_SQUARES = 12
_ROUND_STEPS = "{1,1.5,2,2.5,3,4,5,6,8,10}"

Pair = tuple[str, str]


@dataclass(frozen=True)
class Run:
    """`size` points from one array formula for x and one for y, which are far quicker to load than one a cell."""

    x: str
    y: str
    size: int


@dataclass(frozen=True)
class Line:
    """Formulas for each point's x and y. While the input is bad, all points are at 0."""

    title: Words
    points: Sequence[Pair | Run]
    color: str
    width: float = 1.5
    dash: str = "solid"


def rows_of(x: str, y: str, count: str, size: int, first: str = "1", otherwise: Pair | None = None) -> list[Pair]:
    """`size` points from the columns x and y: `count` rows from `first` on, or `otherwise` if there are none."""
    points = [(f"INDEX({x},{first}+MIN({n},{count}-1))", f"INDEX({y},{first}+MIN({n},{count}-1))") for n in range(size)]
    if otherwise:
        return [(f"IF({count}>0,{px},{otherwise[0]})", f"IF({count}>0,{py},{otherwise[1]})") for px, py in points]
    return points


def counting(page: Page, size: int) -> str:
    """Cells that hold 0, 1, 2, …: `size` of them."""
    sheet = page.book.plot_page.sheet
    found = [cell.column for cell in sheet[1] if cell.value == "n"]
    column = found[0] if found else plot_column(page, "n", []).left
    for number in range(size):
        sheet.cell(2 + number, column, number)
    return absolute(Area.at((2, column), size))


def picked(page: Page, column: str, rows: str) -> str:
    """The numbers of a column at an array of rows, counted from 0.

    INDEX takes no such array in an older Excel, nor does LOOKUP in the evaluator.
    """
    return f"SUMIF({counting(page, Area.parse(column.rpartition('!')[2]).shape[0])},INT({rows}),{column})"


def run_of(page: Page, x: str, y: str, count: str, size: int, first: str = "1", otherwise: Pair | None = None) -> Run:
    """As `rows_of`, for many points."""
    n = counting(page, size)
    both = [picked(page, column, f"{first}-1+IF({n}<{count},{n},{count}-1)") for column in (x, y)]
    if otherwise:
        both = [f"IF({count}>0,{own},{other})" for own, other in zip(both, otherwise, strict=True)]
    return Run(both[0], both[1], size)


def plot_column(page: Page, title: Words, formulas: Sequence[str]) -> Area:
    """A new column on the hidden sheet of plotted values."""
    sheet = page.book.plot_page.sheet
    column = sheet.max_column + (sheet.cell(1, sheet.max_column).value is not None)
    sheet.cell(1, column, page.book.say(title))
    for row, formula in enumerate(formulas, 2):
        sheet.cell(row, column, "=" + formula)
    return Area.at((2, column), len(formulas))


def plot_value(page: Page, title: str, formula: str) -> str:
    """One helper cell on that sheet, as formulas there refer to it."""
    return absolute(plot_column(page, title, [formula]))


def plot_table(page: Page, name: str, formula: str, rows: int, columns: Sequence[str]) -> dict[str, str]:
    """A table function on that sheet, and each of its columns, header included, as formulas there refer to it."""
    plot = page.book.plot_page
    areas = [plot_column(page, f"{name}: {column}", []) for column in columns]
    plot.array(Area.at((2, areas[0].left), rows, len(columns)), formula)
    return {column: absolute(Area.at((2, area.left), rows)) for column, area in zip(columns, areas, strict=True)}


def named_table(page: Page, name: str, formula: str, rows: int, columns: Sequence[str]) -> dict[str, str]:
    """As `plot_table`, under a defined name for other sheets to read."""
    table = plot_table(page, name, formula, rows, columns)
    page.book.name(name, page.book.plot_page.reference(Area.around(map(Area.parse, table.values()))))
    return table


def lettering(size: float = 8, color: str = style.INK) -> RichText:
    look = CharacterProperties(sz=int(size * 100), b=False, solidFill=color, latin=Font(typeface="Arial"))
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=look), endParaRPr=look)])


def stroke(color: str, width: float, dash: str = "solid") -> GraphicalProperties:
    return GraphicalProperties(ln=LineProperties(solidFill=color, w=int(width * _EMU_PER_POINT), prstDash=dash))  # type: ignore[arg-type]


def series_of(page: Page, chart: ScatterChart, x: Area, y: Area, title: str) -> Any:
    sheet = page.book.plot_page.sheet
    across, up = (Reference(sheet, area.left, area.top, area.right, area.bottom) for area in (x, y))
    series = Series(up, across, title=title)
    series.marker.symbol, series.smooth = "none", False
    chart.series.append(series)
    return series


def scatter(page: Page, height: float) -> Any:
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    chart.width, chart.height, chart.roundedCorners = WIDTH, height, False
    chart.graphical_properties = GraphicalProperties(solidFill="FFFFFF", ln=LineProperties(noFill=True))
    for axis, side in ((chart.x_axis, "b"), (chart.y_axis, "l")):
        axis.delete, axis.axPos, axis.txPr = False, side, lettering()
        axis.majorGridlines = ChartLines(stroke("E4E7EB", 0.5))
        axis.spPr = stroke(style.PALE, 0.75)
    page.sheet.add_chart(chart, address((page.row, 1)))
    for _ in range(math.ceil(height * _POINTS_PER_CM / LINE) + 1):
        page.sheet.row_dimensions[page.row].height = LINE
        page.row += 1
    return chart


def _coordinate(page: Page, line: Line, axis: int) -> Area:
    plot = page.book.plot_page
    column, row = plot_column(page, f"{page.book.say(line.title)} {'xy'[axis]}", []).left, 2
    for point in line.points:
        formula = f"IF(inputs_ok,IFERROR({(point.x, point.y)[axis] if isinstance(point, Run) else point[axis]},0),0)"
        if isinstance(point, Run):
            plot.array(Area.at((row, column), point.size), formula)
        else:
            plot.sheet.cell(row, column, "=" + formula)
        row += point.size if isinstance(point, Run) else 1
    return Area(2, column, row - 1, column)


def _coordinates(page: Page, line: Line) -> tuple[Area, Area]:
    return _coordinate(page, line, 0), _coordinate(page, line, 1)


def graph(
    page: Page, lines: Sequence[Line], x_title: Words, y_title: Words, height: float = 7, *, down: bool = False
) -> None:
    """A chart with axes of its own choosing. With `down`, y grows downward."""
    chart = scatter(page, height)
    for line in lines:
        series = series_of(page, chart, *_coordinates(page, line), page.book.say(line.title))
        series.graphicalProperties = stroke(line.color, line.width, line.dash)
    for axis, title in ((chart.x_axis, x_title), (chart.y_axis, y_title)):
        axis.title, axis.number_format = page.book.say(title), "General"
        axis.title.overlay, axis.title.tx.rich.p[0].pPr = False, lettering().p[0].pPr
    if down:
        chart.y_axis.scaling.orientation = "maxMin"
    assert chart.legend
    chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, lettering()


def _label(page: Page, chart: ScatterChart, text: str, x: str, y: str, position: str, color: str = style.GREY) -> None:
    """Words at a point: a series of one point that shows its name, which any Excel can take from a cell."""
    cells = plot_column(page, "label", [text, x, y])
    name, across, up = (Area.at((cells.top + n, cells.left)) for n in range(3))
    series = series_of(page, chart, across, up, "")
    series.tx = SeriesLabel(strRef=StrRef(page.book.plot_page.reference(name)))
    series.graphicalProperties = GraphicalProperties(ln=LineProperties(noFill=True))
    hidden = dict.fromkeys(("showVal", "showCatName", "showLegendKey", "showPercent", "showBubbleSize"), False)
    series.dLbls = DataLabelList(showSerName=True, dLblPos=position, txPr=lettering(8, color), **hidden)


def drawing(
    page: Page, lines: Sequence[Line], squares: int, labels: Sequence[tuple[str, str, str]] = (), *, down: bool = False
) -> None:
    """A drawing to scale, `squares` of its grid high. Each label is formulas for its text, x and y.

    No formula can set a chart's axes. So they are fixed, the points are scaled to them, and the axes' numbers are
    labels.
    """
    side = (WIDTH - _LEFT - _RIGHT) / _SQUARES
    height = squares * side + _TOP + _BOTTOM
    chart, sign = scatter(page, height), "-" * down
    chart.legend = None
    inner = {"x": _LEFT / WIDTH, "y": _TOP / height, "w": _SQUARES * side / WIDTH, "h": squares * side / height}
    chart.layout = Layout(ManualLayout(layoutTarget="inner", xMode="edge", yMode="edge", **inner))  # type: ignore[arg-type]
    for axis, size in ((chart.x_axis, _SQUARES), (chart.y_axis, squares)):
        axis.scaling.min, axis.scaling.max, axis.majorUnit = 0, size, 1
        axis.number_format, axis.majorTickMark = ";;;", None
        assert axis.numFmt
        axis.numFmt.sourceLinked = False

    plotted = [_coordinates(page, line) for line in lines]
    if labels:
        plotted.append(_coordinates(page, Line("labels", [label[1:] for label in labels], "")))
    xs, ys = (",".join(absolute(pair[n]) for pair in plotted) for n in (0, 1))
    low, high = (f"-MAX({ys})", f"-MIN({ys})") if down else (f"MIN({ys})", f"MAX({ys})")
    need = plot_value(
        page, "least square", f"MAX((MAX({xs})-MIN({xs}))/{_SQUARES - 1},({high}-({low}))/{squares - 1},0.01)"
    )
    decade = plot_value(page, "decade", f"10^INT(LOG10({need}))")
    step = plot_value(
        page, "square", f"{decade}*INDEX({_ROUND_STEPS},1+SUMPRODUCT(--({_ROUND_STEPS}*{decade}<{need})))"
    )
    left = plot_value(page, "left", f"ROUND((MIN({xs})+MAX({xs}))/2/{step}-{_SQUARES / 2},0)")
    bottom = plot_value(page, "bottom", f"ROUND(({low}+({high}))/2/{step}-{squares / 2},0)")

    def scaled(x: str, y: str) -> Pair:
        return f"{x}/{step}-{left}", f"{sign}{y}/{step}-{bottom}"

    for line, (x, y) in zip(lines, plotted, strict=False):
        across, up = (Area.at(plot_column(page, "scaled", [])[:2], x.size) for _ in "xy")
        for area, formula in zip((across, up), scaled(absolute(x), absolute(y)), strict=True):
            page.book.plot_page.array(area, formula)
        series = series_of(page, chart, across, up, page.book.say(line.title))
        series.graphicalProperties = stroke(line.color, line.width, line.dash)
    for row, (text, _, _) in enumerate(labels, 2):
        place = scaled(*(address((row, area.left)) for area in plotted[-1]))
        _label(page, chart, f'IF(inputs_ok,IFERROR({text}," ")," ")', *place, "ctr", style.BROWN)
    for n in range(0, _SQUARES + 1, 2):
        _label(page, chart, f'(ROUND(({left}+{n})*{step},6)+0)&""', str(n), "0", "b")
    for n in range(squares + 1):
        _label(page, chart, f'(ROUND({sign}({bottom}+{n})*{step},6)+0)&""', "0", str(n), "l")


TO_SCALE = Text("To scale; coordinates in metres.", "В масштабе; координаты в метрах.")
