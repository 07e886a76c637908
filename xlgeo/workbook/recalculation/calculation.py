"""One run of the engine over a workbook.

The engine holds the ordinary formulas. Those that call a GEO_ function, or that cannot be evaluated, are only values to
it: the first are worked out here in order of dependence, and the second have their stored values. Formulas over
long ranges are worked out like the first.
"""

import contextlib
from collections.abc import Iterator, Mapping
from functools import cache, partial
from importlib import import_module
from typing import Any

from xlgeo.errors import NA, CellError
from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import LAST_COLUMN, LAST_ROW, Area, Key, Position
from xlgeo.workbook.files.document import Formula, Scalar, Table, storable
from xlgeo.workbook.files.formulas import Call, Expression
from xlgeo.workbook.recalculation import intersection, trust
from xlgeo.workbook.recalculation.dependencies import Dependencies, Place
from xlgeo.workbook.recalculation.engine import SCRATCH, Engine
from xlgeo.workbook.recalculation.geo_calls import GeoCalls, Outcome
from xlgeo.workbook.recalculation.long_ranges import LongRanges, Plan
from xlgeo.workbook.recalculation.translation import Translated, Translator, Unsupported
from xlgeo.workbook.recalculation.working_copy import working_copy

# A spill or an OFFSET may feed a GEO_ call in a way that shows only once it is calculated.
_PASSES = 20
# One such formula in so many makes a workbook slow to recalculate.
_VOLATILE_SHARE = 20
_EVERYWHERE = Area(1, 1, LAST_ROW, LAST_COLUMN)


def pick(table: Table, row: int, column: int) -> Scalar:
    """A cell of an array formula. As in Excel, a single row or column repeats, and cells past the result are #N/A."""
    row, column = row * (len(table) > 1), column * (len(table[0]) > 1)
    if row < len(table) and column < len(table[0]):
        return table[row][column]
    return CellError(NA, say("the array formula is larger than its result; the option rows pads a GEO_ table"))


class Calculation:
    """`translated` has the formulas to evaluate; any other keeps its stored value. So does a GEO_ one `from_stored`."""

    def __init__(
        self, translator: Translator, translated: Mapping[Key, Translated], *, from_stored: bool, decimal_comma: bool
    ) -> None:
        self.decimal_comma = decimal_comma
        self.document, self._translator, self._translated = translator.document, translator, translated
        self._formulas = {
            (name, at): f for name, sheet in self.document.sheets.items() for at, f in sheet.formulas.items()
        }
        self.areas = {key: formula.covers(key[1]) for key, formula in self._formulas.items()}
        self.own = [key for key, one in translated.items() if one.is_geo or one.functions & trust.RANDOM]
        self.outcomes: dict[Key, Outcome] = {}
        self.refused: dict[Key, CellError] = {}
        self.settled = False
        self._as_stored = self._formulas.keys() - translated.keys()
        self._as_stored |= {key for key in self.own if from_stored and key[1] in self.document.sheets[key[0]].values}
        # A plain GEO_ formula that has never been calculated takes the size of its table.
        fresh = {key for key in self.own if not self._formulas[key].area and key[1] not in self._stored(key[0])}
        self._spilling = {key for key, formula in self._formulas.items() if formula.dynamic} | fresh
        self._cells: dict[str, dict[Position, Scalar | Formula]] = {}
        self._entered: dict[Key, str] = {}
        self._explicit: dict[Key, str] = {}
        self._extent = cache(self._extent_of)
        self.expression = cache(self._expression)
        self.long = self._plan_for_long_ranges()
        self.own += [key for key in translated if key in self.long.keys]

    def _plan_for_long_ranges(self) -> Plan:
        """A formula that may be part of a circle is left to the engine, which can tell."""
        fixed = {key: one for key, one in self._translated.items() if one.ranges and not self._formulas[key].dynamic}
        plan = Plan(fixed, {name: max(sheet.rows, default=0) for name, sheet in self.document.sheets.items()})
        if plan.keys:
            for group, read in Dependencies(self.document, self.areas, self.expression).in_order(sorted(plan.keys)):
                plan.keys.difference_update(group if group[0] in read else ())
        return plan

    def _locate(self, reference: str, sheet: str) -> Place | None:
        found = self.document.resolve(reference, sheet)
        return (found[0].name, found[1]) if found else None

    def _text(self, key: Key) -> str:
        text = self._translated[key].text
        return self.long.mirrored(text, partial(self._locate, sheet=key[0])) if key in self.long.keys else text

    def _stored(self, sheet: str) -> dict[Position, Scalar]:
        return self.document.sheets[sheet].values

    def stored_table(self, key: Key) -> Table:
        """Some programs store empty text as no value."""
        top, left, bottom, right = self._formulas[key].covers(key[1])
        stored = self._stored(key[0])
        return [[stored.get((row, c), "") for c in range(left, right + 1)] for row in range(top, bottom + 1)]

    @contextlib.contextmanager
    def run(self) -> Iterator[None]:
        """While it lasts, the results can be read."""
        names = {name: one.text for name, one in self._translator.names.items()}
        titles = [*self.document.sheet_names, SCRATCH, *self.long.mirrors.values()]
        data = working_copy(self.document, titles, self._first_cells(), names)
        meanwhile = partial(import_module, "xlgeo.functions.call") if len(self.own) > len(self.long.keys) else None
        with Engine.loaded(data, titles, meanwhile, decimal_comma=self.decimal_comma) as self._engine:
            self._calculate()
            yield

    def _first_cells(self) -> dict[str, dict[Position, Scalar | Formula]]:
        own = set(self.own)
        for name in self.document.sheets:
            self._cells[name] = {position: storable(value) for position, value in self._stored(name).items()}
        for key, formula in self._formulas.items():
            cells, in_engine = self._cells[key[0]], key in self._translated and key not in own
            for position in self.areas[key].positions():
                cells.pop(position, None) if in_engine or key in self._spilling else cells.setdefault(position, "")
            if in_engine and not formula.dynamic:
                # With no range in it, a formula means the same as an array formula, which loads more quickly.
                one = self._translated[key]
                cells[key[1]] = Formula(one.text, formula.area if one.ranged else self.areas[key])
                if not formula.area and intersection.may_be_mismarked(one):
                    self._explicit[key] = ""
            elif key in own and not formula.area and self._may_intersect(key):
                cells[key[1]], self._explicit[key] = Formula(self._text(key)), ""
        return self._cells

    def _may_intersect(self, key: Key) -> bool:
        """Whether a plain formula may take one cell of a range. A new one that is just a GEO_ call takes it all."""
        translated = self._translated[key]
        if not translated.ranged:
            return False
        first, *rest = formulas.parsed(formulas.tokens(translated.text))
        return bool(rest) or key not in self._spilling or not (isinstance(first, Call) and formulas.is_geo(first.name))

    def _mark(self, key: Key, *, in_engine: bool) -> None:
        """Settle where a plain formula takes one cell of a range."""
        marked = self._engine.explicit(key)
        try:
            self._explicit[key] = intersection.mended(marked)
        except Unsupported as fault:
            self.refused[key] = fault.error
            return
        if in_engine and self._explicit[key] != marked:
            self._engine.enter(key, f"@({self._explicit[key]})")
        elif key in self.long.keys:
            self._place(key, [[0.0]])

    def _calculate(self) -> None:
        engine, own = self._engine, set(self.own)
        for key in self._explicit:
            self._mark(key, in_engine=key not in own)
        for key in self._as_stored:
            self._place(key, self.stored_table(key))
        for key in self._spilling - own - self._as_stored:
            self._entered[key] = ""
            engine.enter(key, self._translated[key].text)
        geo = GeoCalls(self.document, engine, self._read, self._extent)
        indirect = sum(bool(one.functions & trust.INDIRECT) for one in self._translated.values())
        engine.volatile = indirect * _VOLATILE_SHARE > len(self._translated)
        self._find_spills()
        for _ in range(_PASSES):
            self._graph, changed = Dependencies(self.document, self.areas, self.expression), False
            long = LongRanges(self.long, engine, self._read, self._locate, self._extent)
            for wave in self._graph.in_waves(self.own):
                # A random number is drawn once.
                due = [
                    key for key in wave if not (key in self.outcomes and self._translated[key].functions & trust.RANDOM)
                ]
                self.outcomes |= {key: self._outcome(geo, long, key) for key in due}
                for key in due:
                    changed |= key not in self._as_stored and self._place(key, self.outcomes[key].table)
            self.settled = not (self._find_spills() or (changed and indirect))
            if self.settled:
                return

    def _outcome(self, geo: GeoCalls, long: LongRanges, key: Key) -> Outcome:
        text = self._explicit.get(key) or self._text(key)
        try:
            if key in self.long.keys:
                return Outcome(long.evaluate(key, formulas.parsed(formulas.tokens(text))))
            return geo.evaluate(key, formulas.parsed(self._translator.expanded(text, key, only_geo=True)))
        except Unsupported as fault:
            self.refused[key] = fault.error
            return Outcome([[fault.error]])

    def _place(self, key: Key, table: Table) -> bool:
        """Give the engine a result, and say whether it is new."""
        single = len(table) == len(table[0]) == 1 and not self._formulas[key].dynamic and key not in self._entered
        if key in self._spilling and not single:
            if changed := self._entered.get(key) != repr(table):
                self._entered[key] = repr(table)
                self._engine.enter(key, self._engine.hold(table))
        else:
            cells, area, changed = self._cells[key[0]], self.areas[key], False
            for position in area.positions():
                value, held = pick(table, position[0] - area.top, position[1] - area.left), cells.get(position)
                if value != held or type(value) is not type(held):
                    cells[position], changed = value, True
                    self._engine.put((key[0], position), value)
        return changed

    def _find_spills(self) -> bool:
        found = {key: area for key in self._entered if (area := self._engine.spill(key)) != self.areas[key]}
        self.document.count_cells(sum(area.size - self.areas[key].size for key, area in found.items()))
        self.areas |= found
        self._extent.cache_clear()
        return bool(found)

    def _extent_of(self, sheet: str) -> Area:
        filled = (area for key, area in self.areas.items() if key[0] == sheet)
        return Area.around([Area.at((1, 1)), *map(Area.at, self._stored(sheet)), *filled])

    def _read(self, sheet: str, area: Area) -> Table:
        """The engine is asked only for what it has calculated, as a cell costs far more to read from it."""
        cells, columns = self._cells[sheet], range(area.left, area.right + 1)
        table: list[list[Any]] = [[cells.get((row, c)) for c in columns] for row in range(area.top, area.bottom + 1)]
        for key in set(self._graph.within(sheet, area)):
            if key in self._entered or isinstance(cells.get(key[1]), Formula):
                for row, column in filter(area.holds, self.areas[key].positions()):
                    table[row - area.top][column - area.left] = self._engine.value((sheet, (row, column)))
        return table

    def _table(self, key: Key) -> Table:
        area = self.areas[key]
        if key not in self._translated:
            return self.stored_table(key)
        if key not in self.outcomes:
            return self._engine.read(key[0], area)
        table = self.outcomes[key].table
        if key in self._entered and key not in self._as_stored and (len(table), len(table[0])) != area.shape:
            return [[CellError("#SPILL!", say("other cells are in the way of its table"))]]
        return table

    def values(self) -> dict[Key, Scalar]:
        """Of each cell that a formula fills."""
        return {
            (key[0], (row, column)): pick(table, row - area.top, column - area.left)
            for key, area in self.areas.items()
            for table in [self._table(key)]
            for row, column in area.positions()
        }

    def _expression(self, key: Key) -> Expression:
        """What a formula reads must be known even if it cannot be evaluated."""
        try:
            if one := self._translated.get(key):
                return formulas.parsed(self._translator.expanded(one.text, key))
        except (Unsupported, ValueError):
            pass
        return [*self._translator.references(self._formulas[key].text, key)]

    def evaluate(self, key: Key, text: str) -> Table:
        return self._engine.evaluate(key, text)

    def dependencies(self) -> Dependencies:
        return Dependencies(self.document, self.areas, self.expression, self._reach)

    def _reach(self, key: Key, call: Call) -> list[Place]:
        """Where an OFFSET or INDIRECT points. If that cannot be told, it may be anywhere."""
        if call.name == "INDIRECT" and len(call.arguments) > 1 and "C[" in str(call).upper():
            return [(key[0], _EVERYWHERE)]
        match self._engine.evaluate(key, f'CELL("address",{call})&"|"&ROWS({call})&"|"&COLUMNS({call})'):
            case [[CellError(error)]] if error == "#REF!":
                return []
            case [[str(text)]] if "|" in text:
                corner, rows, columns = text.rsplit("|", 2)
                corner = corner[: corner.find("[")] + corner.partition("]")[2] if "[" in corner else corner
                if found := self.document.resolve(corner, key[0]):
                    return [(found[0].name, Area.at(found[1][:2], int(rows), int(columns)))]
        return [(name, _EVERYWHERE) for name in self.document.sheets]
