"""Evaluating a formula that calls GEO_ functions. The engine works out their arguments, and all that is around them."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from xlgeo.errors import NA, NAME, VALUE, CellError
from xlgeo.functions.limits import MAX_CELLS
from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import LAST_COLUMN, LAST_ROW, Area, Key, label, on_sheet
from xlgeo.workbook.files.document import Document, Sheet, Table
from xlgeo.workbook.files.formulas import Call, Expression, is_geo, spelled
from xlgeo.workbook.recalculation.engine import Engine
from xlgeo.workbook.recalculation.translation import Unsupported

if TYPE_CHECKING:
    from xlgeo.functions.declaration import Entry

_LAST_DAY, _MOST_NAMED = 2e6, 3
_ROW_OF_A_TABLE = re.compile(r", (?:row|строка) (\d+)")


@dataclass(frozen=True)
class Answer:
    entry: "Entry"
    table: Table
    warnings: tuple[str, ...] = ()


@dataclass
class Outcome:
    """A formula's whole result, and what each of its calls gave."""

    table: Table = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)


def _answer(name: str, cells: list[Any], lang: str) -> Answer:
    """The functions are imported late, so that the engine can load a workbook meanwhile."""
    from xlgeo.functions.call import call_guarded
    from xlgeo.functions.catalog import find
    from xlgeo.functions.help import signature
    from xlgeo.functions.reading.fields import nearest

    if not (entry := find(name)):
        from xlgeo.functions.registry import ENTRIES

        raise Unsupported(
            NAME, say("there is no function {name}; did you mean {nearest}?", name=name, nearest=nearest(name, ENTRIES))
        )
    if len(cells) > len(entry.parameters):
        raise Unsupported(VALUE, say("too many arguments for {signature}", signature=signature(entry)))
    warnings: list[str] = []
    value = call_guarded(entry, cells, warnings, lang)
    rows = value if isinstance(value, list) else [[value]]
    return Answer(entry, [[float(c) if isinstance(c, int) else c for c in row] for row in rows], tuple(warnings))


def _has_geo(expression: Expression) -> bool:
    return any(is_geo(call.name) for call in formulas.calls(expression))


def _sole(expression: Expression) -> str | Call | None:
    parts = [part for part in expression if isinstance(part, Call) or not part.isspace()]
    return parts[0] if len(parts) == 1 else None


def _bound(expression: Expression, name: str, value: Expression) -> Expression:
    """With a variable of LET replaced by its value."""
    return [
        Call(part.name, part.opening, [_bound(argument, name, value) for argument in part.arguments])
        if isinstance(part, Call)
        else Call("", "(", [value])
        if part.lower() == name
        else part
        for part in expression
    ]


class GeoCalls:
    """`read` gives the values of cells, with None or "" for a blank. `extent` is the part of a sheet that is in use."""

    def __init__(
        self, document: Document, engine: Engine, read: Callable[[str, Area], Table], extent: Callable[[str], Area]
    ) -> None:
        self._document, self._engine, self._read, self._extent = document, engine, read, extent
        self._answers: dict[tuple[str, str], Answer] = {}

    def evaluate(self, key: Key, expression: Expression) -> Outcome:
        self._key, self._outcome = key, Outcome()
        self._outcome.table = self._value(expression)
        return self._outcome

    def _value(self, expression: Expression) -> Table:
        if isinstance(call := _sole(expression), Call) and _has_geo([call]):
            return self._of_call(call)
        return [[""]] if call == '""' else self._engine.evaluate(self._key, self._text(expression))

    def _branch(self, part: str | Call | None) -> Expression | None:
        """What an IF takes, where it only asks a cell that holds TRUE or FALSE: the engine is slow to be asked."""
        if isinstance(part, Call) and part.name == "IF" and len(part.arguments) == 3 and all(part.arguments):
            flag = _sole(part.arguments[0])
            found = self._document.resolve(flag, self._key[0]) if isinstance(flag, str) else None
            if found and found[1].size == 1 and isinstance(held := self._read(found[0].name, found[1])[0][0], bool):
                return part.arguments[1 if held else 2]
        return None

    def _text(self, expression: Expression) -> str:
        """With the cells that hold its value in place of each GEO_ call, and of each choice that has one."""
        return "".join(map(self._piece, expression))

    def _piece(self, part: str | Call) -> str:
        if isinstance(part, str) or not _has_geo([part]):
            return str(part)
        if is_geo(part.name) or part.name in ("IF", "IFERROR", "IFNA", "CHOOSE", "LET", "SINGLE"):
            return self._engine.hold(self._of_call(part))
        return self._in_full(part)

    def _in_full(self, call: Call) -> str:
        return f"{call.opening}{','.join(map(self._text, call.arguments))})"

    def _of_call(self, call: Call) -> Table:
        """As in Excel, a branch that is not taken is not calculated."""
        first, *rest = call.arguments
        if is_geo(call.name):
            return self._geo(call.name, call.arguments)
        if branch := self._branch(call):
            return self._value(branch)
        if call.name == "LET" and len(rest) > 1:
            inner = [_bound(argument, spelled(first).strip().lower(), rest[0]) for argument in rest[1:]]
            return self._value(inner[0] if len(inner) == 1 else [Call("LET", call.opening, inner)])
        if call.name in ("", "SINGLE") and not rest:
            return [self._value(first)[0][:1]] if call.name else self._value(first)
        if call.name == "INDEX" and len(rest) == 2 and rest[0] == ["0"] and spelled(rest[1]).isdecimal():
            # A whole column is far quicker to take here than to hand the table to the engine.
            table, column = self._value(first), int(spelled(rest[1]))
            if _has_geo(first) and 0 < column <= len(table[0]):
                return [[row[column - 1]] for row in table]
        elif call.name in ("IFERROR", "IFNA") and rest:
            table = self._value(first)
            if not any(
                isinstance(cell, CellError) and (call.name != "IFNA" or cell == NA) for row in table for cell in row
            ):
                return table
        elif call.name in ("IF", "CHOOSE") and rest:
            # The same choice among 1, 2, … says which branch is taken.
            numbers = ",".join(map(str, range(1, len(rest) + 1)))
            match self._engine.evaluate(self._key, f"{call.name}({self._text(first)},{numbers})"):
                case [[float(taken)]]:
                    return self._value(rest[int(taken) - 1] or ["0"])
                case [[other]]:
                    return [[other]]
        return self._engine.evaluate(self._key, self._in_full(call))

    def _geo(self, name: str, arguments: list[Expression]) -> Table:
        tables = [self._argument(argument) for argument in arguments]
        cells = [table if len(table) * len(table[0]) > 1 else table[0][0] for table in tables]
        if (asked := (name, repr(cells))) not in self._answers:
            self._answers[asked] = _answer(name, cells, self._document.language)
        if (answer := self._answers[asked]) not in self._outcome.answers:
            self._outcome.answers.append(answer)
        if len(answer.table) == len(answer.table[0]) == 1 and isinstance(error := answer.table[0][0], CellError):
            return [[self._with_address(error, arguments, tables)]]
        return answer.table

    def _with_address(self, error: CellError, arguments: list[Expression], tables: list[list[list[Any]]]) -> CellError:
        """A function knows no addresses. Where its reason quotes a cell of an argument, add that cell's."""
        row = _ROW_OF_A_TABLE.search(error.reason)
        cells = [
            label((found[0].name, (found[1].top + down, found[1].left + across)))
            for argument, table in zip(arguments, tables, strict=True)
            if (found := self._document.resolve(spelled(argument), self._key[0]))
            for down, line in enumerate(table)
            for across, cell in enumerate(line if not row or down + 1 == int(row[1]) else ())
            if isinstance(cell, str) and cell.strip() and f'"{cell.strip()}"' in error.reason
        ]
        return CellError(error, f"{error.reason} ({', '.join(cells[:_MOST_NAMED])})") if cells else error

    def _argument(self, expression: Expression) -> list[list[Any]]:
        sole = _sole(expression)
        if not (text := spelled(expression).strip()):
            return [[None]]
        if branch := self._branch(sole):
            return self._argument(branch)
        if isinstance(sole, Call) and sole.opening == "(" and len(sole.arguments) == 1:
            return self._argument(sole.arguments[0])
        if isinstance(sole, Call) and _has_geo([sole]):
            return self._value(expression)
        if isinstance(sole, str) and sole[0] == '"':
            return [[sole[1:-1].replace('""', '"')]]
        if isinstance(sole, str) and (found := self._document.resolve(text, self._key[0])):
            return self._cells(*found)
        if text.isascii() and text.removeprefix("-").replace(".", "", 1).isdigit():
            return [[float(text)]]
        text = "".join(map(self._in_use, formulas.tokens(self._text(expression))))
        return self._engine.evaluate(self._key, f'IF(ISBLANK({text}),"",{text})')

    def _used(self, sheet: Sheet, area: Area) -> Area:
        """Whole rows or columns, cut to those in use."""
        used = self._extent(sheet.name)
        bottom = max(used.bottom, area.top) if area.bottom == LAST_ROW else area.bottom
        return area._replace(
            bottom=bottom, right=max(used.right, area.left) if area.right == LAST_COLUMN else area.right
        )

    def _in_use(self, token: str) -> str:
        found = self._document.resolve(token, self._key[0]) if ":" in token and token[0] != '"' else None
        return on_sheet(found[0].name, self._used(*found)) if found else token

    def _cells(self, sheet: Sheet, area: Area) -> list[list[Any]]:
        area = self._used(sheet, area)
        if area.size > MAX_CELLS:
            return [
                [
                    CellError(
                        VALUE,
                        say("{area} has more than the limit of {max_cells:,} cells", area=area, max_cells=MAX_CELLS),
                    )
                ]
            ]
        table: list[list[Any]] = self._read(sheet.name, area)
        # A date is kept as its serial number; the cell's format tells.
        dates = (
            sheet.dates.intersection(area.positions())
            if area.size < len(sheet.dates)
            else filter(area.holds, sheet.dates)
        )
        for row, column in dates:
            if isinstance(serial := table[row - area.top][column - area.left], float):
                day = self._document.epoch.date() + datetime.timedelta(min(max(serial, 0), _LAST_DAY))
                table[row - area.top][column - area.left] = day
        return table
