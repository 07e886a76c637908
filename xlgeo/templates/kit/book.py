"""A template as a whole: its title block, its names, its cross-checks and its verdict."""

import datetime
import io
import re
from collections.abc import Sequence
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from xlgeo import __version__
from xlgeo.functions.wording import Text
from xlgeo.templates.kit import steps, style, usual
from xlgeo.templates.kit.grid import GRID, Grid
from xlgeo.templates.kit.scope import Scope, Words
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.names import FORMAT, MARKER
from xlgeo.workbook.audit.freezing import FROZEN
from xlgeo.workbook.files.addresses import Area
from xlgeo.workbook.files.package import Package, pack

PASSES, FAILS = Text("OK", "выполнено"), Text("FAILS", "НЕ ВЫПОЛНЕНО")
NO_VERDICT, NOT_NEEDED = Text("no verdict", "нет вывода"), Text("not needed", "не требуется")
# Each field's name and label, its line, and the columns where its label starts, its cell starts, and it ends.
_TITLE_BLOCK = (
    ("project", Text("Project", "Объект"), 0, 1, 2, 13),
    ("author", Text("Author", "Составил"), 1, 1, 2, 5),
    ("checker", Text("Checker", "Проверил"), 1, 5, 7, 10),
    ("date", Text("Date", "Дата"), 1, 10, 11, 13),
)
# Excel shows a logical value as a word whatever its format; LibreOffice needs this one.
_LOGICAL = Text('"TRUE";;"FALSE"', '"ИСТИНА";;"ЛОЖЬ"')
# Room in each steps table for warnings, and for terms that a later release may add.
_SPARE_STEPS = 5
# The letters of warning that three lines hold.
_FRONT_WARNING = 320
# Where nothing is available, a utilisation would not fit its cell.
_SHARE = '[>9.99]">999%";'
_CREATED = datetime.datetime(2026, 1, 1)


# A label; formulas for the demand and for what is available; and the condition on which the check applies.
Verdict = tuple[Words, str, str, str]


class Page(Grid):
    """A sheet that can reach its whole template."""

    book: "Book"


class Book(Scope):
    def __init__(self, name: str, lang: str) -> None:
        super().__init__(lang)
        self.pages: list[Page] = []
        # Formulas that name a fault that a function found.
        self.reasons: list[str] = []
        self._checks: list[tuple[Words, str, str, str, str]] = []
        self._utilisations: list[str] = []
        self._late: dict[str, Page] = {}
        self._status_row = 0
        self.name(MARKER, f'"{name} {lang} {FORMAT}"')

    def page(self, title: Words, widths: Sequence[float] = GRID, *, landscape: bool = False) -> Page:
        self.pages.append(Page(self, self.workbook.create_sheet(self.say(title)), widths, landscape=landscape))
        return self.pages[-1]

    def _shared_page(self, title: Text, widths: Sequence[float], *, landscape: bool = False) -> Page:
        if title.en not in self._late:
            self._late[title.en] = self.page(title, widths, landscape=landscape)
        return self._late[title.en]

    @property
    def helper_page(self) -> Page:
        """The hidden sheet of options, flags and small tables that the formulas read. It speaks in their names."""
        page = self._shared_page(Text("Helper cells", "Служебные ячейки"), (22, 22, 22, 22))
        page.sheet.sheet_state = "hidden"
        return page

    @property
    def steps_page(self) -> Page:
        return self._shared_page(Text("Steps", "Ход расчёта"), steps.WIDTHS, landscape=True)

    @property
    def plot_page(self) -> Page:
        """The hidden sheet of what the charts plot."""
        page = self._shared_page(Text("Plot data", "Данные графиков"), (12,))
        page.sheet.sheet_state = "hidden"
        return page

    def plotted(self, column: str, row: int) -> str:
        """A cell, from 1, of a column on the hidden sheet."""
        area = Area.parse(column)
        return self.plot_page.reference(Area.at((area.top + row - 1, area.left)))

    def options(self, name: str, rows: int = 0, **formulas: str) -> str:
        """Options for a GEO_ call, as a formula passes them."""
        if not formulas:
            return f'"lang={self.lang}; rows={rows}"'
        return steps.add_options(self.helper_page, name, formulas | {"lang": f'"{self.lang}"', "rows": str(rows)})

    def steps(
        self, name: str, title: Words, formula: str, rows: int, *, essential: bool = True, printed: int = 0
    ) -> Steps:
        """Show a _STEPS table. If it is `essential`, its error is the template's, and withholds every verdict.

        Of the sheet's last table, the rows past the first `printed` may be left unprinted while they are blank.
        """
        page = self.steps_page
        table = steps.add_steps(page, name, title, formula, rows)
        if printed:
            page.print_if_used(Area.at((page.row - rows + printed, 1), rows - printed))
        if essential:
            self.reasons.append(table.reason)
            # With no add-in the table itself is an error.
            self.reasons.append(f'IF(ISERROR(INDEX({name},1,1)),{self.quoted(NO_ADD_IN)},"")')
        return table

    def twin(
        self,
        name: str,
        function: str,
        arguments: str,
        rows: int,
        options: dict[str, str] | None = None,
        *,
        when: str = "",
        essential: bool = True,
        title: Words = "",
        echoes: Sequence[int] = (),
    ) -> tuple[Steps, str]:
        """A function's steps, and the formula of the same call for its value. They are skipped unless `when` holds.

        `echoes` are the steps, from 1, that repeat a helper table in its keys. Their rows are hidden.
        """
        rows += _SPARE_STEPS
        passed = f"{arguments},{self.options(f'{name}_options', rows, **options or {})}"
        call = f"{function}_STEPS({passed})"
        heading = f"{self.say(title)}: {function}" if title else f"{function}: {name}"
        table = self.steps(
            f"{name}_steps", heading, f'IF({when},{call},"")' if when else call, rows, essential=essential
        )
        for number in echoes:
            self.steps_page.sheet.row_dimensions[self.steps_page.row - rows + number].hidden = True
        return table, f"{function}({passed})"

    def front_page(self, tab: Text, title: Text, subtitle: Text) -> Page:
        page = self.page(tab)
        page.put(1, title, 10, font=style.font(14, bold=True))
        page.put(11, f"xlgeo {__version__}", 2, font=style.font(8, style.GREY), alignment=style.align("right"))
        page.row += 1
        page.note(subtitle)
        for name, label, row, column, start, end in _TITLE_BLOCK:
            page.put(column, label, start - column, row=page.row + row, border=style.BOX)
            self.name(name, page.reference(page.put(start, None, end - start, row=page.row + row, **style.INPUT)))
        self._state(page, page.row + 2)
        self._status_row = page.row + 3
        page.row += 6
        return page

    def _state(self, page: Page, row: int) -> None:
        """A line that says whether this is an audit copy, and lets the user say that unusual input is meant."""
        notice = f'=IF(ISNUMBER({FROZEN}),{self.quoted(_AUDIT_COPY)},"")'
        page.put(1, notice, 7, row=row, font=style.font(8, style.AMBER, bold=True))
        page.put(8, usual.LABEL, 3, row=row, alignment=style.align("right"))
        switch = page.put(11, usual.STOPS, 2, row=row, alignment=style.align("right"), **style.INPUT)
        page.drop_down(switch, (usual.STOPS, usual.IS_MEANT))
        self.name("unusual_input", page.reference(switch))

    def check(self, label: Words, own: str, geo: str, *, when: str = "TRUE", scale: str = "") -> None:
        """Compare the sheet's own working with a function, to a millionth of `scale` or of the value."""
        self._checks.append((label, own, geo, when, scale))

    def cross_checks(self, page: Page) -> None:
        page.heading(Text("Cross-checks", "Сверка"))
        _titles(page, ("", Text("this sheet", "по листу"), "xlgeo", Text("agree", "совпадает")), (6, 2, 2, 2))
        top, right = page.row, style.align("right", wrap=False)
        for label, own, geo, when, scale in self._checks:
            page.put(1, label, 6, border=style.UNDERLINE)
            for column, formula in ((7, own), (9, geo)):
                shown = f'=IF(inputs_ok,IF({when},{formula},""),"")'
                page.put(column, shown, 2, border=style.UNDERLINE, alignment=right, number_format="0.0000")
            own_cell, geo_cell = f"G{page.row}", f"I{page.row}"
            close = f"ABS({own_cell}-{geo_cell})<=0.000001*MAX({scale or f'ABS({geo_cell})'},0.001)"
            page.put(
                11,
                f'=IF(inputs_ok,IF({when},IFERROR({close},FALSE),""),FALSE)',
                2,
                border=style.UNDERLINE,
                alignment=right,
                number_format=self.say(_LOGICAL),
            )
            page.row += 1
        label = Text("All cross-checks agree", "Все сверки совпадают")
        page.put(1, label, 10, font=style.font(bold=True))
        cell = page.put(
            11,
            f"=AND(inputs_ok,AND(K{top}:K{page.row - 1}))",
            2,
            font=style.font(bold=True),
            alignment=right,
            number_format=self.say(_LOGICAL),
        )
        self.name("checks_ok", page.reference(cell))
        page.row += 1

    def verdicts(self, page: Page, rows: Sequence[Verdict], *, overall: bool = True) -> None:
        """If `overall`, the rows count toward the verdict on the front page."""
        page.heading(Text("Verdict", "Вывод"))
        titles = (
            "",
            Text("demand", "требуется"),
            Text("available", "имеется"),
            Text("utilisation", "использование"),
            "",
        )
        _titles(page, titles, (4, 2, 2, 2, 2))
        right = style.align("right", wrap=False)
        for label, demand, limit, when in rows:
            row = page.row
            page.put(1, label, 4, border=style.UNDERLINE)
            for column, formula, look in (
                (5, demand, "0.00"),
                (7, limit, "0.00"),
                (9, f"E{row}/MAX(G{row},0.000000001)", _SHARE + "0.0%"),
            ):
                page.put(
                    column,
                    f'=IF(inputs_ok,IF({when},{formula},""),"")',
                    2,
                    border=style.UNDERLINE,
                    alignment=right,
                    number_format=look,
                )
            word = f"IF({when},{self._word(f'I{row}')},{self.quoted(NOT_NEEDED)})"
            cell = page.put(
                11,
                f"=IF(checks_ok,{word},{self.quoted(NO_VERDICT)})",
                2,
                border=style.UNDERLINE,
                alignment=right,
                font=style.font(bold=True),
            )
            self._colour(page, cell)
            self._utilisations += [page.reference(Area.at((row, 9)))] * overall
            page.row += 1

    def count_in_verdict(self, utilisation: str) -> None:
        """A utilisation that counts toward the verdict on the front page, though it is in no table of verdicts."""
        self._utilisations.append(utilisation)

    def _word(self, utilisation: str) -> str:
        return f"IF({utilisation}<=1,{self.quoted(PASSES)},{self.quoted(FAILS)})"

    def _colour(self, page: Page, cell: Area) -> None:
        for test, color in (("=", style.GREEN), ("<>", style.RED)):
            test += self.quoted(PASSES) if test == "=" else self.quoted(NOT_NEEDED)
            rule = FormulaRule([f"{cell}{test}"], font=Font(color="FF" + color), stopIfTrue=True)
            page.sheet.conditional_formatting.add(str(cell), rule)

    def caution(self, name: str, when: str, words: Text) -> tuple[Steps, int]:
        """A source for `warnings` that says `words` while `when` holds."""
        self.helper_page.named_value(name, f'IF(inputs_ok,IF({when},{self.quoted(words)},""),"")', 3)
        return steps.Caution(name), 1

    def warnings(self, page: Page, *sources: tuple[Steps, int], lines: int = 4) -> None:
        """The first few warnings of some steps tables: all in one block, and as many as fit under the verdict.

        If a table has more than its count, the block starts by saying so.
        """
        sources = (self.caution("unusual_caution", usual.MEANT, usual.ACCEPTED), *sources)
        parts = [
            f'{table.warning(n)}&IF({table.warning(n)}="","",". ")'
            for table, count in sources
            for n in range(1, count + 1)
        ]
        rest = "&".join(table.warning(count + 1) for table, count in sources)
        parts.insert(0, f'IF({rest}="","",{self.quoted(_MORE_WARNINGS)})')
        page.heading(Text("Warnings", "Предупреждения"))
        none = self.quoted(Text("None.", "Нет."))
        firsts = "&".join(table.warning(1) for table, _ in sources)
        page.note(f'=IF({firsts}="",{none},{"&".join(parts)})', lines=lines, color=style.INK, name="warnings")
        page.sheet.cell(page.row - 1, 1).alignment = Alignment(vertical="top", wrap_text=True)
        mark, more = (
            self.quoted(Text("Warning: ", "Внимание: ")),
            self.quoted(Text("… (see Warnings)", "… (см. предупреждения)")),
        )
        first = f'LEFT(warnings,{_FRONT_WARNING})&IF(LEN(warnings)>{_FRONT_WARNING},{more},"")'
        shown = f'=IF(warnings={none},"",{mark}&{first})'
        top = Alignment(vertical="top", wrap_text=True)
        self.pages[0].put(
            1, shown, 12, row=self._status_row + 2, lines=3, font=style.font(8, style.AMBER), alignment=top
        )

    def finish(self, label: Text, formula: str, unit: str, digits: int) -> bytes:
        """Add the headline `result` and the overall verdict to the front page, and save, with no values."""
        page, row = self.pages[0], self._status_row
        strong: dict[str, Any] = {"font": style.font(11, bold=True), "fill": style.BAND}
        right = style.align("right", wrap=False)
        page.put(1, label, 3, row=row, fill=style.BAND, font=style.font(9, bold=True))
        self.name(
            "result",
            page.reference(
                page.put(4, "=" + formula, 2, row=row, alignment=right, number_format=f"{0:.{digits}f}", **strong)
            ),
        )
        page.put(6, self.unit(unit), row=row, fill=style.BAND, alignment=style.align("center", wrap=False))
        page.put(7, Text("utilisation", "использование"), 2, row=row, fill=style.BAND, alignment=right)
        worst = f'=IF(checks_ok,MAX({",".join(self._utilisations)}),"")'
        self.name(
            "utilisation",
            page.reference(page.put(9, worst, row=row, alignment=right, number_format=_SHARE + "0%", **strong)),
        )
        cell = page.put(
            10,
            f"=IF(checks_ok,{self._word('utilisation')},{self.quoted(NO_VERDICT)})",
            3,
            row=row,
            alignment=right,
            **strong,
        )
        self.name("verdict", page.reference(cell))
        self._colour(page, cell)
        page.sheet.row_dimensions[row].height = 26
        self._flags(page, row + 1)
        return self.save()

    def _flags(self, front: Page, row: int) -> None:
        """The cells that say whether the input is sound, and the words on the front page if it is not."""
        page = self.helper_page
        page.heading(Text("State of the input", "Состояние исходных данных"))
        page.named_value(usual.MEANT, f"unusual_input={self.quoted(usual.IS_MEANT)}")
        page.put(1, FROZEN, font=style.font(8))
        self.name(FROZEN, page.reference(page.put(2, None, font=style.font(8))))
        page.row += 1
        outdated = f'IF(N({FROZEN})>0,{self.quoted(_FROZEN_INPUT_CHANGED)},"")'
        found = '""'
        for reason in reversed(self.reasons):
            found = f'IF({reason}<>"",{reason},{found})'
        for name, formula in (
            ("typed_fault", "&".join([outdated, *self.complaints])),
            ("typed_ok", 'typed_fault=""'),
            # An audit copy freezes each cell with a GEO_ call, so the calls have one of their own.
            ("refused_fault", f'IF(typed_ok,{found},"")'),
            ("fault", 'IF(typed_ok,refused_fault&"",typed_fault)'),
            ("inputs_ok", 'IFERROR(fault="",FALSE)'),
        ):
            page.named_value(name, formula, 3 if name.endswith("fault") else 1)
        words = f'=IF(inputs_ok,IF(checks_ok,"",{self.quoted(_DISAGREE)}),fault)'
        self.name(
            "problem",
            front.reference(front.put(1, words, 12, row=row, lines=2, font=style.font(8, style.RED, bold=True))),
        )

    def save(self) -> bytes:
        for page in sorted(self._late.values(), key=lambda page: page.sheet.page_setup.orientation != "landscape"):
            self.workbook.move_sheet(page.sheet, len(self.pages))
        for page in self.pages:
            if page.sheet.sheet_state == "visible" and not page.open_ended:
                page.sheet.print_area = f"A1:{get_column_letter(len(page.widths))}{page.row - 1}"
        self.workbook.properties.creator, self.workbook.properties.created = "xlgeo", _CREATED
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        # openpyxl stamps the time of saving; without it, a template is the same bytes every time.
        parts = Package(buffer.getvalue()).parts
        parts["docProps/core.xml"] = re.sub(
            rb"<dcterms:modified.*?</dcterms:modified>", b"", parts["docProps/core.xml"]
        )
        return pack(parts)


NO_ADD_IN = Text(
    "The GEO_ functions did not calculate: install the xlgeo add-in, or run xlgeo calc --freeze on this file for a "
    "copy that needs none.",
    "Функции GEO_ не вычислены: установите надстройку xlgeo или выполните для этого файла xlgeo calc --freeze, чтобы "
    "получить копию, которой она не нужна.",
)
_AUDIT_COPY = Text("Audit copy: the values of xlgeo are frozen", "Копия для проверки: значения xlgeo заморожены")
_FROZEN_INPUT_CHANGED = Text(
    "The input of this audit copy has been changed, and its frozen values do not follow. Undo that, or change the "
    "workbook that it was made from. ",
    "Исходные данные этой копии изменены, а замороженные значения за ними не следуют. Отмените правку или измените "
    "исходную книгу. ",
)
_MORE_WARNINGS = Text(
    "not all fit here: read the rest on the sheet Steps, which may be hidden. ",
    "здесь поместились не все: остальные даны на листе «Ход расчёта», он может быть скрыт. ",
)
_DISAGREE = Text(
    "The working on the sheet and xlgeo disagree: see the cross-checks, and run xlgeo check on this file.",
    "Расчёт на листе расходится с xlgeo: см. сверку и выполните для этого файла xlgeo check.",
)


def _titles(page: Page, titles: Sequence[Words], spans: Sequence[int]) -> None:
    column = 1
    for title, span in zip(titles, spans, strict=True):
        page.put(
            column,
            title or None,
            span,
            font=style.font(8, style.GREY),
            alignment=style.align("right", wrap=False),
            border=style.UNDERLINE,
        )
        column += span
    page.row += 1
