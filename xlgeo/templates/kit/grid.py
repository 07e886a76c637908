"""One sheet of a template, filled from the top down."""

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xlgeo.functions.reading.fields import Number
from xlgeo.functions.wording import Text, say, unit_name
from xlgeo.templates.kit import faults, style, usual
from xlgeo.templates.kit.faults import Rule
from xlgeo.templates.kit.scope import Scope, Words
from xlgeo.workbook.files.addresses import Area, absolute, address, on_sheet
from xlgeo.workbook.recalculation.storing import PRINT_IF_USED

GRID = (17.0, *(7.1,) * 11)
LINE = 12.5
# In a line of working: the first column of the description, the formula, the value and the unit, and the end.
_STOPS = (1, 5, 10, 12, 13)
_SYMBOLS: dict[str, Words] = {
    "name": Text("soil", "грунт"),
    "soil": Text("soil", "грунт"),
    "top": Text("top", "кровля"),
    "angle": Text("angle", "угол"),
    "gamma": "γ",
    "gamma_sat": "γsat",
    "phi": "φ",
    "delta": "δ",
    "epsilon": "ε",
}


@dataclass(frozen=True)
class Column:
    """A column of an input table. The functions must read its `title` as `key`. `choices` give it a drop-down."""

    key: str
    number: Number | None = None
    title: Words | None = None
    choices: Sequence[Words] = ()

    @property
    def header(self) -> Words:
        return self.title or _SYMBOLS.get(self.key, self.key)


@dataclass(frozen=True)
class Working:
    """A column of ordinary formulas. In `formula`, {key} is that column in the same row, and {key_above} one up."""

    key: str
    title: Words
    unit: str
    formula: str
    format: str = "0.00"
    first: str | None = None
    total: str | None = None


class Grid:
    """`guard` names a cell: while it is FALSE, the working that is added shows nothing rather than errors."""

    def __init__(self, book: Scope, sheet: Worksheet, widths: Sequence[float], *, landscape: bool = False) -> None:
        self.book, self.sheet, self.widths = book, sheet, widths
        self.row, self.guard = 1, "inputs_ok"
        # With no print area, a sheet prints as far as it is filled.
        self.open_ended = False
        # openpyxl is slow to look a style up. Each entry keeps its parts alive, so that their ids stay theirs.
        self._styles: dict[tuple[object, ...], tuple[Any, dict[str, Any]]] = {}
        for index, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(index)].width = width
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize, sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 9, 1, 0
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        margins = sheet.page_margins
        margins.left, margins.right, margins.top, margins.bottom, margins.footer = 0.6, 0.4, 0.5, 0.65, 0.3
        assert sheet.oddFooter is not None
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&F · &A", "&P / &N"
        sheet.oddFooter.left.size = sheet.oddFooter.right.size = 8

    def reference(self, area: Area) -> str:
        return on_sheet(self.sheet.title, absolute(area))

    def put(
        self, column: int, value: Any, span: int = 1, *, row: int | None = None, lines: int = 1, **look: Any
    ) -> Area:
        """One cell, merged over `span` columns. Its row grows to hold the text, or `lines` of a formula's."""
        row, value = row or self.row, self.book.say(value) if isinstance(value, Text) else value
        look = {"font": style.font(), "alignment": style.align()} | look
        for index in range(column, column + span):
            self._dress(self.sheet.cell(row, index), look)
        self.sheet.cell(row, column).value = value
        if span > 1:
            self.sheet.merge_cells(start_row=row, start_column=column, end_row=row, end_column=column + span - 1)
        if isinstance(value, str) and not value.startswith("=") and look["alignment"].wrap_text:
            room = (
                sum(self.widths[column - 1 : column - 1 + span])
                * (1.06 if self.book.lang == "ru" else 1.16)
                * 9
                / look["font"].sz
            )
            lines = max(lines, sum(math.ceil(len(part) / room) for part in value.split("\n")))
        size = self.sheet.row_dimensions[row]
        size.height = max(size.height or 0, lines * (look["font"].sz + 2.5) + 1)
        return Area.at((row, column))

    def _dress(self, cell: Any, look: dict[str, Any]) -> None:
        key = (*(cell._style or ()), *((name, own if isinstance(own, str) else id(own)) for name, own in look.items()))
        if key not in self._styles:
            for name, setting in look.items():
                setattr(cell, name, setting)
            self._styles[key] = copy.copy(cell._style), look
        cell._style = copy.copy(self._styles[key][0])

    def page_break(self) -> None:
        self.sheet.row_breaks.append(Break(id=self.row - 1))

    def print_if_used(self, rows: Area) -> None:
        """End the sheet above these cells of a column. `xlgeo calc` prints on to the last that is not blank."""
        self.book.name(f"{PRINT_IF_USED}{self.book.workbook.index(self.sheet)}", self.reference(rows))
        self.row = rows.top

    def keep_together(self, rows: int, rows_a_page: int) -> None:
        """Starts a new page unless the next `rows` fit on this one."""
        used = self.row - 1 - max((mark.id or 0 for mark in self.sheet.row_breaks.brk), default=0)
        if used > rows_a_page // 4 and used + rows > rows_a_page:
            self.page_break()

    def heading(self, text: Words, left: int = 1) -> None:
        if self.row > 1:
            self.sheet.row_dimensions[self.row].height = 6
            self.row += 1
        self.put(left, text, len(self.widths) + 1 - left, font=style.font(10, bold=True), fill=style.BAND)
        self.row += 1

    def note(self, text: Words, *, lines: int = 1, color: str = style.GREY, name: str | None = None) -> None:
        area = self.put(1, text, len(self.widths), font=style.font(8, color), lines=lines)
        if name:
            self.book.name(name, self.reference(area))
        self.row += 1

    def named_rows(self, name: str, rows: Sequence[Sequence[str]]) -> None:
        """A small helper table under its own name."""
        self.book.name(name, self.reference(Area.at((self.row, 1), len(rows), len(rows[0]))))
        for row in rows:
            for column, value in enumerate(row, 1):
                self.put(column, value, font=style.font(8), alignment=style.align("right"))
            self.row += 1

    def named_value(self, name: str, formula: str, lines: int = 1) -> None:
        """A helper cell under its own name, on a sheet of two or more columns."""
        self.put(1, name, font=style.font(8), alignment=style.align(wrap=False))
        side = style.align("left" if lines > 1 else "right")
        cell = self.put(
            2, "=" + formula, len(self.widths) - 1 if lines > 1 else 1, font=style.font(8), alignment=side, lines=lines
        )
        self.book.name(name, self.reference(cell))
        self.row += 1

    def _line(
        self, name: str, label: Words, symbol: Words, value: Any, unit: str, *, wide: bool = False, **look: Any
    ) -> Area:
        spans = [end - start for start, end in pairwise(_STOPS)]
        self.put(_STOPS[0], label, spans[0], border=style.UNDERLINE)
        if wide:
            area = self.put(_STOPS[1], value, sum(spans[1:]), **look)
        else:
            self.put(_STOPS[1], symbol, spans[1], border=style.UNDERLINE, font=style.font(8, style.GREY))
            area = self.put(_STOPS[2], value, spans[2], **look)
            self.put(
                _STOPS[3], self.book.unit(unit), border=style.UNDERLINE, alignment=style.align("center", wrap=False)
            )
        self.book.name(name, self.reference(area))
        self.row += 1
        return area

    def term(
        self,
        name: str,
        label: Words,
        symbol: Words,
        formula: str,
        unit: str = "",
        digits: int = 2,
        *,
        guarded: bool = True,
    ) -> None:
        """A line of working, named so that later formulas read like the method."""
        value = f'=IF({self.guard},{formula},"")' if guarded else f"={formula}"
        look: dict[str, Any] = {"alignment": style.align("right", wrap=False), "number_format": f"{0:.{digits}f}"}
        self._line(name, label, symbol, value, unit, border=style.UNDERLINE, **look)

    def feed(
        self,
        name: str,
        label: Words,
        symbol: Words,
        formula: str,
        unit: str = "",
        digits: int = 2,
        when: str = "typed_ok",
    ) -> None:
        """A term that a GEO_ function reads. On bad input it is #N/A, as a blank would be read as a default."""
        self.term(name, label, symbol, f"IF({when},{formula},NA())", unit, digits, guarded=False)

    def _validate(self, area: Area, field: Number) -> None:
        rule = DataValidation(
            type="whole" if field.whole else "decimal", formula1=str(field.low), formula2=str(field.high)
        )
        rule.allow_blank, rule.showErrorMessage, rule.error = True, True, say(field.allowed(), self.book.lang)
        rule.add(str(area))
        self.sheet.add_data_validation(rule)

    def complain(self, row: int, *rules: Rule) -> None:
        """Beside an input, off the printed page: what is wrong with it."""
        column = len(self.widths) + 1
        while self.sheet.cell(row, column).value:
            column += 1
        cell = self.sheet.cell(row, column, "=" + faults.first_broken(rules))
        cell.font = style.font(8, style.RED)
        self.book.complaints.append(self.reference(Area.at((row, column))))

    def drop_down(self, area: Area, choices: Sequence[Words] | str) -> None:
        words = "" if isinstance(choices, str) else ",".join(map(self.book.say, choices))
        rule = DataValidation(type="list", formula1=f'"{words}"' if words else choices, showErrorMessage=True)
        rule.allow_blank = True
        rule.add(str(area))
        self.sheet.add_data_validation(rule)

    def input(
        self, name: str, label: Words, symbol: Words, value: float | None, field: Number, unit: str | None = None
    ) -> None:
        unit = field.unit if unit is None else unit
        area = self._line(name, label, symbol, value, unit, alignment=style.align("right", wrap=False), **style.INPUT)
        self._validate(area, field)
        self.complain(area.top, *faults.of_input(self.book, name, label, field, unit, address((area.top, _STOPS[3]))))

    def choice(
        self, name: str, label: Words, value: Words, choices: Sequence[Words] | str, *, strict: bool = True
    ) -> None:
        """A drop-down of words, or of the range with that name. Unless `strict`, a function judges what is typed."""
        area = self._line(
            name, label, "", value, "", wide=True, alignment=style.align("right", wrap=False), **style.INPUT
        )
        self.drop_down(area, choices)
        if strict:
            complaint = f"{self.book.say(label)}: {self.book.say(Text('choose from the list', 'выберите из списка'))}"
            self.complain(area.top, Rule(f"ISNUMBER({self.book.position(name, choices)})", f'"{complaint}"'))

    def require(self, condition: str, words: Text) -> None:
        """A condition on several inputs, reported beside the line that was just added."""
        row = self.row - 1
        while self.sheet.cell(row, len(self.widths) + 1).value:
            row -= 1
        self.complain(row, Rule(condition, self.book.quoted(words)))

    def expect(self, condition: str, words: Text) -> None:
        """The same for a condition that the user may overrule, by saying that the input is meant."""
        both = Text(*(own + advice for own, advice in zip(words, usual.IF_MEANT, strict=True)))
        self.require(faults.unless_meant(condition), both)

    def table(
        self,
        name: str,
        title: Words,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Any]],
        height: int,
        left: int = 1,
        span: int = 0,
        *,
        by_row: bool = False,
    ) -> Area:
        """An input table at the current row, which stays: tables can stand side by side. Its name includes its header.

        No cell in it is merged, so that data can be pasted in. If its rows are judged `by_row`, a fault in one of them
        is not the whole table's.
        """
        self.put(left, title, span or len(columns), font=style.font(bold=True), alignment=style.align(wrap=False))
        top = self.row + 1
        headers: dict[str, str] = {}
        rules: list[Rule] = []
        for index, column in enumerate(columns):
            at = left + index
            unit = self.book.say(unit_name(column.number.unit)) if column.number else ""
            centred = style.align("center", wrap=False)
            self.put(at, column.header, row=top, fill=style.BAND, alignment=centred, font=style.font(8, bold=True))
            self.put(at, unit or "–", row=top + 1, fill=style.BAND, alignment=centred, font=style.font(8))
            for number in range(height):
                value = rows[number][index] if number < len(rows) and index < len(rows[number]) else None
                side = style.align("right" if column.number else "left", wrap=False)
                self.put(at, value, row=top + 2 + number, alignment=side, **style.INPUT)
            if column.number:
                self._validate(cells := Area.at((top + 2, at), height), column.number)
                headers |= {address((top, at)): self.book.say(column.header), address((top + 1, at)): unit or "–"}
                rules += faults.of_column(self.book, name, title, column.key, column.number.unit, cells)
            elif column.choices:
                self.drop_down(Area.at((top + 2, at), height), column.choices)
        if headers:
            self.complain(top, faults.of_header(self.book, title, headers), *(() if by_row else rules))
        area = Area(top, left, top + 1 + height, left + len(columns) - 1)
        self.book.name(name, self.reference(area))
        return area

    def array(self, area: Area, formula: str, **look: Any) -> None:
        """A table function in an array formula of fixed size."""
        look = {"font": style.font(8), "alignment": style.align("right", wrap=False)} | look
        for row, column in area.positions():
            self.put(column, None, row=row, **look)
        self.sheet.cell(area.top, area.left).value = ArrayFormula(str(area), "=" + formula)

    def working(self, columns: Sequence[Working], sources: Sequence[dict[str, str]], used: str) -> dict[str, Area]:
        """A table of formulas, a row for each of `sources`, which fill further {fields}. Rows not `used` stay blank.

        The sums stand above the rows, where they are found however many rows are used.
        """
        top = self.row + 2 + any(column.total for column in columns)
        areas = {column.key: Area.at((top, index), len(sources)) for index, column in enumerate(columns, 1)}
        centred, right = style.align("center"), style.align("right", wrap=False)
        for index, column in enumerate(columns, 1):
            self.put(index, column.title, fill=style.BAND, alignment=centred, font=style.font(8, bold=True))
            self.put(
                index,
                self.book.unit(column.unit),
                row=self.row + 1,
                fill=style.BAND,
                alignment=style.align("center", wrap=False),
                font=style.font(8),
            )
            if top > self.row + 2:
                total = f"=SUM({areas[column.key]})" if column.total else "Σ" if index == 1 else None
                look: dict[str, Any] = {
                    "font": style.font(8, bold=True),
                    "border": style.BOX,
                    "number_format": column.format,
                }
                cell = self.put(index, total, row=top - 1, alignment=right, **look)
                if column.total:
                    self.book.name(column.total, self.reference(cell))
            for row, source in enumerate(sources, top):
                fields = source | {key: address((row, area.left)) for key, area in areas.items()}
                fields |= {f"{key}_above": address((row - 1, area.left)) for key, area in areas.items()}
                formula = column.first if row == top and column.first else column.formula
                condition = used if index == 1 else f'{{{columns[0].key}}}<>""'
                text = f'=IF({condition},{formula},"")'.format(**fields)
                self.put(index, text, row=row, alignment=right, font=style.font(8), number_format=column.format)
        rule = FormulaRule(formula=[f'$A{top}<>""'], border=style.UNDERLINE)
        self.sheet.conditional_formatting.add(str(Area(top, 1, top + len(sources) - 1, len(columns))), rule)
        self.row = top + len(sources)
        return areas
