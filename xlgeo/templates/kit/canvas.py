"""A drawing of points that are scaled already, with painted bands under its lines.

No scatter chart can paint, and LibreOffice cannot join one with an area chart. So there are two, one over the other.
"""

from collections.abc import Sequence
from typing import Any

from openpyxl.chart import AreaChart, LineChart, Reference, Series
from openpyxl.chart.data_source import NumDataSource, NumRef, StrRef
from openpyxl.chart.error_bar import ErrorBars
from openpyxl.chart.label import DataLabel, DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.marker import DataPoint, Marker
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties

from xlgeo.templates.kit import charts
from xlgeo.templates.kit.book import Page
from xlgeo.workbook.files.addresses import Area, address

# The margins around the frame, in cm.
_LEFT, _RIGHT, _TOP, _BOTTOM = 1.3, 0.5, 0.3, 0.7
_UNSHOWN = dict.fromkeys(("showVal", "showCatName", "showLegendKey", "showPercent", "showBubbleSize"), False)


def _clear() -> GraphicalProperties:
    return GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))


class Canvas:
    """A frame of `width` × `height` units at the page's current row. Every area is on the sheet of plotted values."""

    def __init__(self, page: Page, width: int, height: int) -> None:
        self._page, self._plot = page, page.book.plot_page
        unit = (charts.WIDTH - _LEFT - _RIGHT) / width
        tall = height * unit + _TOP + _BOTTOM
        self._areas: Any = AreaChart(grouping="stacked", varyColors=False)
        # openpyxl drops an area chart's axes on reading it. It keeps those of a line chart that it is a part of.
        self._under: Any = LineChart(varyColors=False)
        self._under += self._areas
        page.sheet.add_chart(self._under, address((page.row, 1)))
        self._lines = charts.scatter(page, tall)
        inner = {
            "x": _LEFT / charts.WIDTH,
            "y": _TOP / tall,
            "w": width * unit / charts.WIDTH,
            "h": height * unit / tall,
        }
        for chart in (self._under, self._lines):
            chart.width, chart.height, chart.roundedCorners, chart.legend = charts.WIDTH, tall, False, None
            chart.layout = Layout(ManualLayout(layoutTarget="inner", xMode="edge", yMode="edge", **inner))  # type: ignore[arg-type]
            chart.graphical_properties, chart.plot_area.graphicalProperties = _clear(), _clear()
            chart.y_axis.scaling.min, chart.y_axis.scaling.max = 0, height
            for axis in (chart.x_axis, chart.y_axis):
                axis.delete, axis.majorGridlines, axis.majorTickMark, axis.number_format = (
                    chart is self._under,
                    None,
                    None,
                    ";;;",
                )
                axis.numFmt.sourceLinked = False
        self._under.y_axis.crossBetween = "midCat"
        self._lines.x_axis.scaling.min, self._lines.x_axis.scaling.max = 0, width

    def bands(self, bands: Sequence[tuple[Area, str]]) -> None:
        """From the bottom up: each band's thickness at even steps across the frame, and its colour."""
        for area, color in bands:
            series = Series(Reference(self._plot.sheet, area.left, area.top, area.right, area.bottom))
            series.graphicalProperties = GraphicalProperties(solidFill=color, ln=LineProperties(noFill=True))
            self._areas.series.append(series)
        unseen = Series(Reference(self._plot.sheet, area.left, area.top, area.right, area.bottom))
        unseen.graphicalProperties, unseen.marker = _clear(), Marker("none")
        self._under.series.append(unseen)

    def point(self, x: Area, y: Area) -> Any:
        series = charts.series_of(self._page, self._lines, x, y, "")
        series.graphicalProperties = _clear()
        return series

    def line(self, x: Area, y: Area, color: str, width: float, dash: str = "solid") -> Any:
        series = self.point(x, y)
        series.graphicalProperties = charts.stroke(color, width, dash)
        return series

    def uprights(self, series: Any, heights: Area, color: str) -> None:
        """A hairline up from each point, which to the chart is its error bar."""
        plus, look = NumDataSource(NumRef(self._plot.reference(heights))), charts.stroke(color, 0.25)
        series.errBars = ErrorBars("y", "plus", "cust", noEndCap=True, plus=plus, minus=plus, spPr=look)
        # openpyxl writes minus before plus, which the schema forbids.
        vars(series.errBars)["__elements__"] = (
            "errDir",
            "errBarType",
            "errValType",
            "noEndCap",
            "plus",
            "minus",
            "spPr",
        )

    def marker(self, series: Any, color: str, point: int | None = None) -> None:
        """A dot at every point, or at one."""
        dot = Marker("circle", 3 if point is None else 5, GraphicalProperties(solidFill=color))
        if point is None:
            series.marker = dot
        else:
            series.dPt = [DataPoint(point, marker=dot, spPr=series.graphicalProperties)]

    def label(self, series: Any, text: Area, side: str, color: str, *, point: int = 0, size: float = 8) -> None:
        """The words of a cell at one point. They are the series' name, which any Excel can take from a cell."""
        series.tx = SeriesLabel(strRef=StrRef(self._plot.reference(text)))
        look: dict[str, Any] = {"dLblPos": side, "txPr": charts.lettering(size, color), **_UNSHOWN}
        series.dLbls = DataLabelList([DataLabel(point, showSerName=True, **look)], showSerName=False, **look)
