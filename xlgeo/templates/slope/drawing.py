"""The slope's drawing: a chart of stacked areas paints the soils, and a clear one over it has the lines and labels."""

from itertools import accumulate

from xlgeo.solver.slope import picture
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.canvas import Canvas
from xlgeo.workbook.files.addresses import Area

# Light enough to write on. Neighbours differ in lightness too, for a printer without colour.
SOIL_COLORS = (
    *("F6E7B4", "D2B48C", "C5D5C0", "E0A88F", "EDE3D6", "B3B884", "F3D0C8", "B5A8C4", "FBF3A8", "A9BDB5"),
    *("E8D5E8", "D9B65C", "DDE8B8", "C49A9A", "E4E4E4", "9FC49A", "FAD7A8", "ABA79B", "D4EDE0", "D6A4C0"),
)
_POND, _VIOLET = "CFE5F7", "7B3FA0"


def draw(page: Page, call: str) -> None:
    """`call` is that of GEO_DRAWING. If it fails, every point lies outside the frame."""
    table = charts.named_table(
        page, "drawing", f"IFERROR({call},{picture.OUTSIDE:g})", picture.ROWS + 1, picture.COLUMNS
    )
    starts = dict(zip(picture.MARKS, accumulate(picture.MARKS.values(), initial=0), strict=False))

    def cells(column: str, first: int = 0, size: int = picture.ROWS) -> Area:
        whole = Area.parse(table[column])
        return Area.at((whole.top + 1 + first, whole.left), size)

    def points(line: str, first: int = 0, size: int = picture.ROWS) -> tuple[Area, Area]:
        return cells(f"{line}_x", first, size), cells(f"{line}_y", first, size)

    def mark(kind: str, number: int = 0, size: int = 1) -> tuple[Area, Area]:
        return points("mark", starts[kind] + number, size)

    def text(kind: str, number: int = 0) -> Area:
        return cells("mark", starts[kind] + number, 1)

    canvas = Canvas(page, picture.WIDTH, picture.HEIGHT)
    soils = [(cells(f"soil_{number}"), color) for number, color in enumerate(SOIL_COLORS, 1)]
    canvas.bands([*reversed(soils), (cells("pond"), _POND)])
    canvas.line(*points("water"), style.BLUE, 1.25, "dash")
    canvas.line(*points("ground"), style.INK, 1.5)
    canvas.line(*points("outline"), _VIOLET, 1.25, "sysDash")
    canvas.uprights(canvas.line(*points("surface"), style.RED, 1.75), cells("side"), style.GREY)
    canvas.marker(canvas.line(*mark("radii", 0, 3), style.RED, 0.5, "dash"), style.RED, point=1)
    factor = charts.plot_column(page, "factor", [f'"K = "&FIXED(N({text("factor")}),3)'])
    canvas.label(canvas.point(*mark("factor")), factor, "t", style.RED, size=10)
    for n in range(picture.SUPPORTS):
        support = canvas.line(*mark("support", 2 * n, 2), style.GREEN, 1.5)
        canvas.label(support, text("support", 2 * n), "l", style.GREEN, point=1, size=7)
    for n in range(picture.LOADS):
        load = canvas.line(*points("load", n * picture.LOAD_POINTS, picture.LOAD_POINTS), style.AMBER, 0.75)
        canvas.label(load, text("load", n), "t", style.AMBER, point=picture.LOAD_TOP)
    for n in range(picture.SOILS):
        canvas.label(canvas.point(*mark("soil", n)), text("soil", n), "ctr", style.INK, size=7)
    for axis, side in (("x", "b"), ("y", "l")):
        for n in range(picture.MARKS[axis]):
            tick = canvas.point(*mark(axis, n))
            canvas.marker(tick, style.GREY)
            canvas.label(tick, text(axis, n), side, style.GREY)
