"""The _STEPS tables that a template shows, their options, and the way to each of their terms."""

from dataclasses import dataclass

from openpyxl.formatting.rule import FormulaRule, Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from xlgeo.functions.wording import Text
from xlgeo.templates.kit import style
from xlgeo.templates.kit.grid import Grid
from xlgeo.workbook.files.addresses import Area

WIDTHS = (15, 58, 9, 86)
_ROWS_A_PAGE = 44
# The words that a step may hold, by its key. The cell keeps them for formulas, and shows them in the sheet's language.
_WORDS = {
    "model": {"halfplane": Text("half-plane", "полуплоскость"), "embedded": Text("embedded", "заглублённый")},
    "side": {"active": Text("active", "активное")},
    "factors": {"table": Text("from the tables", "по таблицам")},
    "edge": {"low": Text("low", "низовой"), "high": Text("high", "верховой")},
    "leading": {"front": Text("front", "передний"), "back": Text("back", "задний")},
    "basis": {"design": Text("design", "расчётное"), "characteristic": Text("characteristic", "нормативное")},
    "heave": {"forward": Text("forward", "вперёд"), "backward": Text("backward", "назад")},
    "method": {"coulomb": Text("Coulomb", "Кулон"), "corrected": Text("corrected", "с поправками")},
    "governs": {
        "source": Text("spirals", "спирали"),
        "faded": Text("spirals, faded", "спирали со сглаживанием"),
        "plastic": Text("plastic share", "пластическая доля"),
    },
}
# The first number that is free for a format of our own, well past those of the cells.
_FIRST_FORMAT = 300


@dataclass(frozen=True)
class Steps:
    """Formulas that read one _STEPS table, which has the defined name `name`."""

    name: str

    def _row(self, key: str) -> str:
        return f'MATCH("{key}",{self.name}_keys,0)'

    def __getitem__(self, key: str) -> str:
        return f'VLOOKUP("{key}",{self.name},2,FALSE)'

    def has(self, key: str) -> str:
        return f"ISNUMBER({self._row(key)})"

    @property
    def ok(self) -> str:
        return self.has("result")

    @property
    def reason(self) -> str:
        return f'IFERROR({self["error"]},"")'

    def warning(self, number: int) -> str:
        return f'IFERROR(INDEX({self.name},{self._row("result")}+{number},2)&"","")'


@dataclass(frozen=True)
class Caution(Steps):
    """A warning that a template gives of its own, which stands in the cell `name`."""

    def warning(self, number: int) -> str:
        return self.name if number == 1 else '""'


def add_options(page: Grid, name: str, options: dict[str, str]) -> str:
    """A two-column range of options, whose values are formulas; returns its name.

    Text would do for constants, but a number joined into text takes the decimal mark of whoever opens the file.
    """
    page.heading(Text(f"Options: {name}", f"Параметры: {name}"))
    top = page.row
    for key, formula in options.items():
        page.put(1, key, font=style.font(8))
        page.put(2, "=" + formula, font=style.font(8), alignment=style.align("right", wrap=False))
        page.row += 1
    page.book.name(name, page.reference(Area(top, 1, page.row - 1, 2)))
    return name


def _show_words(page: Grid, area: Area) -> None:
    words = [(key, word, shown) for key, own in _WORDS.items() for word, shown in own.items()]
    for number, (key, word, shown) in enumerate(words, _FIRST_FORMAT):
        code = NumberFormat(number, f"General;General;General;{page.book.quoted(shown)}")
        look = DifferentialStyle(numFmt=code, border=style.UNDERLINE)
        test = f'AND($A{area.top}="{key}",A{area.top}="{word}")'
        page.sheet.conditional_formatting.add(str(area), Rule("expression", formula=[test], dxf=look))


def add_steps(page: Grid, name: str, title: Text | str, formula: str, rows: int) -> Steps:
    page.keep_together(rows + 2, _ROWS_A_PAGE)
    page.heading(title, 2)
    area = Area.at((page.row, 1), rows, 4)
    page.array(area, formula, alignment=style.align())
    for row in range(area.top, area.bottom + 1):
        page.sheet.cell(row, 2).alignment = style.align("right")
        page.sheet.cell(row, 2).number_format = "0.0000"
        page.sheet.cell(row, 3).alignment = style.align("center")
        # Left to grow with its text.
        page.sheet.row_dimensions[row].height = None
    # The keys are for formulas to find a row by; a reader has the description.
    page.sheet.column_dimensions["A"].hidden = page.sheet.row_dimensions[area.top].hidden = True
    _show_words(page, area)
    headline = f'OR($A{area.top}="key",$A{area.top}="result")'
    page.sheet.conditional_formatting.add(
        str(area), FormulaRule([headline], font=Font(bold=True), border=style.UNDERLINE)
    )
    page.sheet.conditional_formatting.add(str(area), FormulaRule([f'$A{area.top}<>""'], border=style.UNDERLINE))
    page.book.name(name, page.reference(area))
    page.book.name(f"{name}_keys", page.reference(Area.at((area.top, 1), rows)))
    page.row += rows
    return Steps(name)
