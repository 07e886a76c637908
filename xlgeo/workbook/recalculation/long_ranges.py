"""Many formulas over one long range, as in a column of look-ups or a running sum.

The engine ties each such formula to every formula in its range, and reads the whole range for each: its time and memory
grow as the square of the rows. So these formulas are worked out one by one, after what they read. A plain look-up or
sum comes from an index. Anything else reads a mirror: a sheet with the range's values at the same addresses.
"""

import contextlib
import re
from collections import Counter
from collections.abc import Callable, Mapping

from xlgeo.errors import NA, CellError
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, on_sheet
from xlgeo.workbook.files.document import Scalar, Table
from xlgeo.workbook.files.formulas import Call, Expression, spelled
from xlgeo.workbook.recalculation import trust
from xlgeo.workbook.recalculation.dependencies import Place
from xlgeo.workbook.recalculation.engine import SCRATCH, Engine
from xlgeo.workbook.recalculation.lookups import TALLIED, Index, Tally, Undecided
from xlgeo.workbook.recalculation.translation import Translated

# The engine is quick enough until the formulas that read some columns have this many rows between them.
_MANY_ROWS = 100_000
# A range is long from this many rows, and worth an index if so many formulas read from its top.
_LONG, _SHARED = 64, 20
# These care where a range lies or which of its rows are hidden. An operator between ranges joins or intersects them.
_NEED_THE_ORIGINAL = trust.INDIRECT | trust.RANDOM | {"SUBTOTAL", "AGGREGATE", "SHEET", "LAMBDA"}
_JOINS_RANGES = re.compile(r"\):|:[A-Za-z_.]+\(|[\w)] +[\w$'(]")
_TEXT_OR_SHEET = re.compile(r'"[^"]*"|\'[^\']*\'')


def _top(place: Place) -> tuple[str, int, int, int]:
    return place[0], place[1].top, place[1].left, place[1].right


def _rows(place: Place, last_rows: Mapping[str, int]) -> int:
    return min(place[1].bottom, last_rows[place[0]]) - place[1].top + 1


def _may_be_mirrored(one: Translated) -> bool:
    """SUMIF stretches its last range to the shape of its first, and so may read beyond it."""
    stretches = one.functions & {"SUMIF", "AVERAGEIF"} and len({area.shape for _, area in one.ranges}) > 1
    joins = _JOINS_RANGES.search(_TEXT_OR_SHEET.sub("_", one.text))
    unbalanced = one.text.count("(") != one.text.count(")")
    return not (one.is_geo or unbalanced or one.undefined or one.functions & _NEED_THE_ORIGINAL or stretches or joins)


class Plan:
    """The formulas to work out so, with their `long` ranges, and the name of each sheet's mirror."""

    def __init__(self, candidates: Mapping[Key, Translated], last_rows: Mapping[str, int]) -> None:
        places = [place for one in candidates.values() for place in one.ranges if _rows(place, last_rows) >= _LONG]
        rows = Counter[tuple[str, int, int]]()
        for sheet, area in places:
            rows[sheet, area.left, area.right] += _rows((sheet, area), last_rows)
        self.long = {(sheet, area) for sheet, area in places if rows[sheet, area.left, area.right] > _MANY_ROWS}
        self.keys = {
            key for key, one in candidates.items() if not self.long.isdisjoint(one.ranges) and _may_be_mirrored(one)
        }
        # Each formula with each function of it that was left to the engine after all.
        self.undecided: set[tuple[Key, str]] = set()
        self.readers = Counter(places)
        self.readers_from_top = Counter(map(_top, places))
        self.mirrors = {sheet: f"{SCRATCH}{n}" for n, sheet in enumerate(sorted({sheet for sheet, _ in self.long}))}

    def mirrored(self, text: str, resolve: Callable[[str], Place | None]) -> str:
        """A formula with its long ranges on the mirrors."""

        def moved(token: str) -> str:
            place = resolve(token) if ":" in token and token[0] != '"' else None
            return f"{self.mirrors[place[0]]}!{token.rpartition('!')[2]}" if place and place in self.long else token

        return "".join(map(moved, formulas.tokens(text)))


class LongRanges:
    """For one pass over the formulas of a plan. `read` gives the values of cells, and `locate` those of a reference."""

    def __init__(
        self,
        plan: Plan,
        engine: Engine,
        read: Callable[[str, Area], Table],
        locate: Callable[[str, str], Place | None],
        extent: Callable[[str], Area],
    ) -> None:
        self._plan = plan
        self._engine = engine
        self._read = read
        self._locate = locate
        self._extent = extent
        self._originals = {mirror: sheet for sheet, mirror in plan.mirrors.items()}
        self._indexes: dict[Place, Index] = {}
        self._tallies: dict[tuple[str, int, int, int], list[Tally]] = {}
        # For each sheet and column, a run of rows that its mirror holds.
        self._copied: dict[tuple[str, int], range] = {}

    def evaluate(self, key: Key, expression: Expression) -> Table:
        self._key = key
        # A single value needs no @.
        if expression[:-1] in ([], ["@"]) and isinstance(call := expression[-1], Call):
            with contextlib.suppress(Undecided):
                value = self._answer(call)
                return [[0.0 if value is None else value]]
        return self._engine.evaluate(key, self._text(expression))

    def _long(self, expression: Expression) -> Place | None:
        """The original of a reference to a mirror."""
        mirror, _, cells = spelled(expression).strip().rpartition("!")
        is_one = mirror in self._originals and formulas.REFERENCE.fullmatch(cells)
        return (self._originals[mirror], Area.parse(cells)) if is_one else None

    def _in_use(self, place: Place) -> Area:
        used = self._extent(place[0])
        area = place[1]
        return area._replace(bottom=min(area.bottom, used.bottom), right=min(area.right, used.right))

    def _text(self, expression: Expression) -> str:
        """For the engine: with a cell in place of each call that is answered here, and the mirrors filled."""
        pieces = []
        for part in expression:
            if isinstance(part, Call) and part.opening != "{":
                try:
                    found = on_sheet(*self._cell(part)) if part.name == "INDEX" else None
                    pieces.append(found or self._engine.hold([[self._answer(part)]]))
                except Undecided:
                    self._plan.undecided.add((self._key, part.name))
                    pieces.append(f"{part.opening}{','.join(map(self._text, part.arguments))})")
                continue
            if place := self._long([part]):
                self._copy(place)
            pieces.append(str(part))
        return "".join(pieces)

    def _copy(self, place: Place) -> None:
        sheet, area = place[0], self._in_use(place)
        for column in range(area.left, area.right + 1):
            held = self._copied.get((sheet, column), range(0))
            if held.start > area.bottom + 1 or held.stop < area.top or not held:
                held = range(area.top, area.top)
            for rows in filter(None, (range(area.top, held.start), range(held.stop, area.bottom + 1))):
                for row, (value,) in zip(rows, self._read(sheet, Area(rows[0], column, rows[-1], column)), strict=True):
                    if value is not None:
                        self._engine.put((self._plan.mirrors[sheet], (row, column)), value)
            self._copied[sheet, column] = range(min(held.start, area.top), max(held.stop, area.bottom + 1))

    def _value(self, expression: Expression) -> Scalar:
        """Of an argument that must be one value."""
        text = spelled(expression).strip()
        if text.isascii() and text.isdecimal():
            return float(text)
        if text.upper() in ("TRUE", "FALSE"):
            return text.upper() == "TRUE"
        if not text:
            raise Undecided
        if len(expression) == 1 and isinstance(call := expression[0], Call):
            with contextlib.suppress(Undecided):
                return self._answer(call)
        place = self._locate(text, self._key[0])
        table = (
            self._read(*place)
            if place and place[1].size == 1
            else self._engine.evaluate(self._key, self._text(expression))
        )
        if len(table) > 1 or len(table[0]) > 1:
            raise Undecided
        return table[0][0]

    def _column(self, expression: Expression, *, only: bool = True) -> Place:
        """A long range that many formulas share. If it must be the `only` column, any other is left undecided."""
        place = self._long(expression)
        if not place or self._plan.readers[place] < _SHARED or (only and place[1].shape[1] > 1):
            raise Undecided
        return place

    def _position(self, wanted: Expression, place: Place, *, exact: bool) -> int | None:
        if place not in self._indexes:
            first_column = self._in_use(place)._replace(right=place[1].left)
            self._indexes[place] = Index([value for (value,) in self._read(place[0], first_column)])
        index, value = self._indexes[place], self._value(wanted)
        return index.exactly(value) if exact else index.at_most(value)

    def _found(self, place: Place, position: int | None, column: int = 0) -> Scalar:
        if position is None:
            return CellError(NA)
        value = self._read(place[0], Area.at((place[1].top + position, place[1].left + column)))[0][0]
        return CellError(value) if isinstance(value, CellError) else value

    def _mode(self, given: list[Expression], default: float) -> float:
        """A last argument that says how to match. Left empty, it is 0."""
        mode = default if not given else self._value(given[0]) if given[0] else 0.0
        if not isinstance(mode, float | bool) or mode not in (0, 1):
            raise Undecided
        return mode

    def _cell(self, call: Call) -> Place:
        """The one cell that INDEX gives of a long range."""
        place = self._long(call.arguments[0])
        if not place or len(call.arguments) not in (3, 2 + (place[1].shape[1] > 1)):
            raise Undecided
        at = []
        for number, size, first in zip(
            [*map(self._value, call.arguments[1:]), 1.0], place[1].shape, place[1], strict=False
        ):
            if not (isinstance(number, float) and number.is_integer() and 1 <= number <= size):
                raise Undecided
            at.append(first + int(number) - 1)
        return place[0], Area.at((at[0], at[1]))

    def _tally(self, place: Place) -> Tally:
        if self._plan.readers_from_top[_top(place)] < _SHARED:
            raise Undecided
        tallies, area = self._tallies.setdefault(_top(place), [Tally()]), self._in_use(place)
        if (next_row := area.top + len(tallies) - 1) <= area.bottom:
            for row in self._read(place[0], area._replace(top=next_row)):
                tallies.append(tallies[-1].with_cells(row))
        return tallies[area.shape[0]]

    def _answer(self, call: Call) -> Scalar:
        """Raises Undecided."""
        match call.name, call.arguments:
            case name, [cells] if name in TALLIED and (place := self._long(cells)):
                return self._tally(place).of(name)
            case "INDEX", _:
                return self._found(self._cell(call), 0)
            case "MATCH", [wanted, cells, *mode] if len(mode) < 2:
                position = self._position(wanted, self._column(cells), exact=not self._mode(mode, 1.0))
                return CellError(NA) if position is None else position + 1.0
            case "VLOOKUP", [wanted, cells, number, *mode] if len(mode) < 2:
                place, column = self._column(cells, only=False), self._value(number)
                if isinstance(column, float) and column.is_integer() and 1 <= column <= place[1].shape[1]:
                    position = self._position(wanted, place, exact=not self._mode(mode, 1.0))
                    return self._found(place, position, int(column) - 1)
            case "LOOKUP", [wanted, cells, results]:
                among, place = self._column(cells), self._column(results)
                if among[1].shape == place[1].shape:
                    return self._found(place, self._position(wanted, among, exact=False))
            case "XLOOKUP", [wanted, cells, results, *otherwise] if len(otherwise) < 2:
                among, place = self._column(cells), self._column(results)
                position = self._position(wanted, among, exact=True)
                if among[1].shape == place[1].shape and not (position is None and otherwise):
                    return self._found(place, position)
        raise Undecided
