"""The evaluator, formulon, in this package's terms. It has no custom functions, and counts from 0."""

import contextlib
import math
import re
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

import formulon

from xlgeo.errors import VALUE, CellError
from xlgeo.language import say
from xlgeo.workbook.files.addresses import Area, Key, Position
from xlgeo.workbook.files.document import Scalar, Table
from xlgeo.workbook.files.formulas import REFERENCE
from xlgeo.workbook.files.package import Unusable
from xlgeo.workbook.recalculation import runtime

# A sheet of the engine's copy for what GEO_ calls return. No formula of the workbook reads one whose name begins so.
SCRATCH = "xlgeo_scratch_for_values"
_TRAPPED = 8
_FAR_COLUMN = 12_000
_OWN_COLUMN = re.compile(rf'"[^"]*"|(?P<call>\bCOLUMN\(\s*\))|(?:@|SINGLE\(){REFERENCE.pattern}', re.IGNORECASE)


def _in_column(found: re.Match[str], position: Position) -> str:
    """COLUMN(), or the one column that @ takes of a range, for a formula that will not stand in its own."""
    if found["call"]:
        return str(position[1])
    if (
        not found["cells"]
        or found["spill"]
        or not (area := Area.parse(found["cells"])).left <= position[1] <= area.right
    ):
        return found[0]
    return found[0].removesuffix(found["cells"]) + str(area._replace(left=position[1], right=position[1]))


class Engine:
    """One loaded workbook. Whatever is read from it is up to date."""

    def __init__(self, data: bytes, sheets: list[str], *, decimal_comma: bool) -> None:
        self._book = formulon.Workbook.load(data)
        self._book.set_excel_profile_id("win-365-ru_RU" if decimal_comma else "win-365-en_US")
        self._read, self._set_number = runtime.reader(self._book), runtime.number_writer(self._book)
        self._read_formula = runtime.formula_reader(self._book)
        self._numbers = {name: number for number, name in enumerate(sheets)}
        self._stale, self._scratch_row = True, 1
        # Each recalculation repeats every OFFSET and INDIRECT. With many, it is quicker to recalculate just one cell.
        self.volatile = False

    @classmethod
    @contextlib.contextmanager
    def loaded(
        cls, data: bytes, sheets: list[str], meanwhile: Callable[[], object] | None, *, decimal_comma: bool
    ) -> Iterator["Engine"]:
        """Loading leaves Python's lock free, so other work can be done `meanwhile`."""
        try:
            # Starting takes the lock hundreds of times, and would wait for it each time.
            runtime.start()
            with ThreadPoolExecutor(1) as pool:
                other = pool.submit(meanwhile or int)
                engine = cls(data, sheets, decimal_comma=decimal_comma)
                other.result()
            with engine._book:
                yield engine
        except formulon.FormulonError as error:
            if error.status != _TRAPPED and "Memory" not in error.status_name:
                raise Unusable(
                    say("the workbook cannot be evaluated ({message}); save it again in Excel", message=error.message)
                ) from None
            runtime.discard()
            raise MemoryError from None

    def _at(self, key: Key) -> tuple[int, int, int]:
        return self._numbers[key[0]], key[1][0] - 1, key[1][1] - 1

    def _settle(self) -> None:
        if self._stale:
            self._book.recalc()
            self._stale = False

    def put(self, key: Key, value: Scalar) -> None:
        book, at = self._book, self._at(key)
        self._stale |= not key[0].startswith(SCRATCH)
        if isinstance(value, CellError):
            book.set_error(*at, runtime.ERRORS.index(value if value in runtime.ERRORS else VALUE))
        elif isinstance(value, str):
            book.set_text(*at, value)
        elif isinstance(value, bool):
            book.set_bool(*at, value)
        elif value is None:
            book.set_blank(*at)
        elif math.isfinite(value):
            self._set_number(*at, value)
        else:
            book.set_number(*at, value)

    def hold(self, table: Table) -> str:
        """A reference to new cells that hold the table."""
        area = Area.at((self._scratch_row, 1), len(table), len(table[0]))
        self._scratch_row = area.bottom + 1
        for row, column in area.positions():
            self.put((SCRATCH, (row, column)), table[row - area.top][column - 1])
        return f"{SCRATCH}!{area}"

    def enter(self, key: Key, text: str) -> None:
        """As a formula that spills."""
        self._book.set_formula(*self._at(key), "=" + text)
        self._stale = True

    def explicit(self, key: Key) -> str:
        """A plain formula as today's Excel shows it, with @ wherever it takes one cell of a range."""
        return self._read_formula(*self._at(key))[1:]

    def value(self, key: Key) -> Scalar:
        self._settle()
        return self._read(*self._at(key))

    def read(self, sheet: str, area: Area) -> Table:
        self._settle()
        number, columns = self._numbers[sheet], range(area.left - 1, area.right)
        return [[self._read(number, row, column) for column in columns] for row in range(area.top - 1, area.bottom)]

    def evaluate(self, key: Key, text: str) -> Table:
        """The whole result of a formula that stands in the cell. A blank cell comes back as 0.

        It is entered far along the same row, where it has room to spill. The engine's own way of evaluating without a
        cell reads other sheets' formulas wrongly.
        """
        spare = key[0], (key[1][0], _FAR_COLUMN)
        self._settle()
        sheet, row, column = self._at(spare)
        self._book.set_formula(sheet, row, column, "=" + _OWN_COLUMN.sub(lambda found: _in_column(found, key[1]), text))
        if self.volatile:
            self._book.partial_recalc(sheet, row, row, column, column)
        self._stale = not self.volatile
        table = self.read(key[0], self.spill(spare))
        self._book.set_blank(*self._at(spare))
        return table

    def spill(self, key: Key) -> Area:
        self._settle()
        found = self._book.spill_info(*self._at(key))
        return Area.at(key[1], found.rows, found.cols) if found.engaged else Area.at(key[1])
