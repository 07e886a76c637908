"""Recalculating a workbook: every formula gets Excel's value, keeps its stored one, or is reported."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial

from xlgeo.errors import NA, NAME, NUM, VALUE, CellError
from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, label
from xlgeo.workbook.files.document import Document, Scalar, same, storable
from xlgeo.workbook.files.formulas import Expression
from xlgeo.workbook.files.package import Unusable
from xlgeo.workbook.recalculation import separator, trust
from xlgeo.workbook.recalculation.calculation import Calculation
from xlgeo.workbook.recalculation.dependencies import Columns, Node, Run, formulas_of
from xlgeo.workbook.recalculation.geo_calls import Outcome
from xlgeo.workbook.recalculation.separator import COMMA, POINT
from xlgeo.workbook.recalculation.translation import Translated, Translator, Unsupported

_REASONS = {
    "#DIV/0!": say("division by zero"),
    VALUE: say("a value is of the wrong kind"),
    "#REF!": say("a reference is not valid"),
    NUM: say("a number is out of a function's range"),
    NA: say("a value is not available"),
    "#SPILL!": say("other cells are in the way of its table"),
}
_CIRCULAR = CellError(NA, say("it is part of a circular reference"))
_SEPARATOR = CellError(
    NA, say("its value depends on the decimal separator, and nothing in the workbook shows which it is")
)
_UNPARSED = CellError(NAME, say("the formula cannot be parsed"))


@dataclass
class Evaluation:
    """`values` holds every cell that a formula fills. An error among them carries its reason."""

    areas: dict[Key, Area]
    values: dict[Key, Scalar] = field(default_factory=dict)
    # The formulas and the defined names that call a GEO_ function.
    geo: dict[Key, Outcome] = field(default_factory=dict)
    geo_names: set[str] = field(default_factory=set)
    # The formulas that could not be evaluated: those that keep their stored value, with the reason, and the others.
    kept: dict[Key, CellError] = field(default_factory=dict)
    unsupported: set[Key] = field(default_factory=set)
    # For an error cell that only passes an error on, the cell where that began.
    causes: dict[Key, Key] = field(default_factory=dict)
    # The formulas that rest on a random number or the clock.
    by_chance: set[Key] = field(default_factory=set)

    def cells(self, key: Key) -> Iterable[Key]:
        return ((key[0], position) for position in self.areas[key].positions())

    def errors(self, key: Key) -> dict[Key, CellError]:
        return {cell: value for cell in self.cells(key) if isinstance(value := self.values[cell], CellError)}


class _Review:
    """What a calculation's values are worth."""

    def __init__(self, calculation: Calculation, translated: dict[Key, Translated]) -> None:
        self._document, self._translated, self._graph = calculation.document, translated, calculation.dependencies()
        geo = {key: outcome for key, outcome in calculation.outcomes.items() if translated[key].is_geo}
        self.done = Evaluation(calculation.areas, calculation.values(), geo)
        self._calculation = calculation
        self._values_in = cache(self._cells_of)
        self._cells_with = cache(self._cells_with_error)

    def hidden_faults(self) -> dict[Key, CellError]:
        """What the engine could not do after all. It shows a circle as #REF! or as 0, and bad syntax as #NAME?."""
        done, translated = self.done, self._translated
        found = {
            key: why for key, one in translated.items() if one.functions & trust.WATCHED and (why := self._doubt(key))
        }
        circling = (
            done.geo.keys()
            | self._calculation.long.keys
            | {
                key
                for key, one in translated.items()
                if done.values[key] == "#REF!"
                or (
                    done.values[key] == 0
                    and (one.functions & trust.INDIRECT or any(at.holds(key[1]) for at in one.nearby))
                )
            }
        )
        for group, read in self._graph.in_order(
            key for key in translated if key in circling or done.values[key] == NAME
        ):
            key = group[0]
            if key in read and not circling.isdisjoint(group):
                found |= {member: _CIRCULAR for member in formulas_of(group) if member in translated}
            elif not isinstance(key, Run) and done.values[key] == NAME and key in translated:
                found |= {} if translated[key].undefined or self._source(key, NAME) else {key: _UNPARSED}
        return found | self._calculation.refused

    def _doubt(self, key: Key) -> CellError | None:
        is_plain = not self._document.sheets[key[0]].formulas[key[1]].area
        setting = trust.Setting(
            partial(self._values, key),
            is_plain=is_plain,
            in_array=not is_plain or bool(self._translated[key].functions & trust.OF_ARRAYS),
            is_russian=self._document.is_russian,
        )
        long = self._calculation.long
        for call in formulas.calls(self._calculation.expression(key)):
            by_the_engine = key not in long.keys or (key, call.name) in long.undecided
            if call.name in trust.WATCHED and by_the_engine and (what := trust.doubt(call, setting)):
                return CellError(
                    NA, say("xlgeo cannot be sure of Excel's value for {name} with {what}", name=call.name, what=what)
                )
        return None

    def _values(self, key: Key, argument: Expression) -> list[Scalar]:
        text = formulas.spelled(argument).strip()
        if len(argument) == 1 and text.startswith('"'):
            return [text[1:-1]]
        if text.replace(".", "", 1).isdecimal():
            return [float(text)]
        if text.upper() in ("", "TRUE", "FALSE"):
            return []
        if found := self._document.resolve(text, key[0]):
            return self._values_in(found[0].name, found[1])
        return [cell for row in self._calculation.evaluate(key, text) for cell in row]

    def _cells_of(self, name: str, area: Area) -> list[Scalar]:
        cells = self._document.sheets[name].values
        positions = area.positions() if area.size < len(cells) else filter(area.holds, cells)
        found = {position: cells.get(position) for position in positions}
        for own in set(self._graph.within(name, area)):
            found |= {cell[1]: self.done.values[cell] for cell in self.done.cells(own) if area.holds(cell[1])}
        return [value for value in found.values() if value is not None]

    def _cells_with_error(self, error: str) -> Columns:
        values = self._document.typed_errors() | self.done.values
        return Columns(
            {at: Area.at(at[1]) for at, own in values.items() if isinstance(own, CellError) and own == error}
        )

    def _source(self, key: Key, error: str) -> Key | None:
        """A cell that the formula reads, and that has this error."""
        spoilt = (cell for place in self._graph.places(key) for cell in self._cells_with(error).within(*place))
        return next((cell for cell in spoilt if cell[0] != key[0] or not self.done.areas[key].holds(cell[1])), None)

    def _has_changed(self, key: Key) -> bool:
        stored = self._document.sheets[key[0]].values
        return not all(same(stored.get(cell[1]), storable(self.done.values[cell])) for cell in self.done.cells(key))

    def _lost(self, key: Key, why: CellError) -> CellError | None:
        """The error of a formula that was not evaluated, unless its stored value still stands."""
        stored = self._document.sheets[key[0]].values.get(key[1])
        if stored in (None, NAME) or (isinstance(stored, CellError) and self._document.unfinished):
            return why
        if why is _CIRCULAR and not self._document.iterates:
            return why
        if changed := next(filter(self._has_changed, self._graph.read_by(key)), None):
            return CellError(
                why,
                say(
                    "{reason}; its stored value is out of date, as {cell} has changed",
                    reason=why.reason,
                    cell=label(changed),
                ),
            )
        return None

    def _resting_on(self, keys: Iterable[Key]) -> dict[Key, Key]:
        """These formulas and all that rest on them, each with the one that it rests on."""
        origins: dict[Node, Key] = {key: key for key in keys}
        for group, read in self._graph.in_order(self.done.areas) if origins else ():
            if origin := next((origins[key] for key in (*group, *read) if key in origins), None):
                origins |= {key: origin for key in group if key not in origins}
        return {key: origins[key] for key in formulas_of(origins)}

    def settle(self, unevaluated: dict[Key, CellError]) -> None:
        """Keep what may be kept. All that rests on the others is an error, even through IFERROR."""
        done = self.done
        lost = {key: error for key, why in unevaluated.items() if (error := self._lost(key, why))}
        origins = self._resting_on(lost)
        for key, origin in origins.items():
            error = lost.get(key) or CellError(
                NA, say("it depends on {cell}, which cannot be evaluated", cell=label(origin))
            )
            done.values |= dict.fromkeys(done.cells(key), error)
            done.causes |= {cell: origin for cell in done.cells(key) if cell != origin}
        done.unsupported = set(origins)
        done.by_chance = set(
            self._resting_on(key for key, one in self._translated.items() if one.functions & trust.RANDOM)
        )
        self._cells_with.cache_clear()
        done.kept = {key: why for key, why in unevaluated.items() if key not in origins}

    def explain(self) -> None:
        """Give each error its reason: the cell that it came from, or that of a GEO_ call in its formula."""
        done = self.done
        spoilt = {cell for cell, value in done.values.items() if isinstance(value, CellError)}
        for key in (key for key in done.areas if spoilt and key not in done.unsupported):
            source = cache(partial(self._source, key))
            for cell, error in done.errors(key).items():
                if origin := source(error):
                    done.causes[cell] = origin
                    done.values[cell] = CellError(error, say("it comes from {cell}", cell=label(origin)))
                elif not error.reason:
                    done.values[cell] = CellError(error, self._reason(key, error))

    def _reason(self, key: Key, error: CellError) -> str:
        answers = self.done.geo[key].answers if key in self.done.geo else []
        for cell in (cell for answer in answers for row in answer.table for cell in row):
            if isinstance(cell, CellError) and cell == error:
                return cell.reason
        if key in self.done.kept:
            return say("the workbook stores this error, and ") + self.done.kept[key].reason
        if error == NAME and (undefined := self._translated[key].undefined):
            return say("the name {undefined} is not defined", undefined=min(undefined))
        return _REASONS.get(error, say("the formula gives this error"))


def _evaluate(document: Document, mark: str, left_out: Mapping[Key, CellError], *, from_stored: bool) -> Evaluation:
    """With this decimal separator, and without evaluating the formulas that are `left_out`."""
    translator, translated, unevaluated = Translator(document), {}, dict(left_out)
    keys = ((name, anchor) for name, sheet in document.sheets.items() for anchor in sheet.formulas)
    for key in (key for key in keys if key not in left_out):
        try:
            translated[key] = translator.formula(key)
        except Unsupported as fault:
            unevaluated[key] = fault.error
    while True:
        calculation = Calculation(translator, translated, from_stored=from_stored, decimal_comma=mark == COMMA)
        with calculation.run():
            review = _Review(calculation, translated)
            if not (hidden := review.hidden_faults()):
                if not calculation.settled:
                    raise Unusable(say("the sizes of the workbook's arrays do not settle; give them fixed sizes"))
                review.settle(unevaluated)
                review.explain()
                review.done.geo_names = translator.geo_names()
                return review.done
        unevaluated |= hidden
        translated = {key: one for key, one in translated.items() if key not in hidden}


def evaluate(document: Document, *, from_stored: bool = False) -> Evaluation:
    """With `from_stored`, a GEO_ formula is recomputed too, but what reads its cells gets their stored values."""
    run = partial(_evaluate, document, from_stored=from_stored)
    with_point = run(POINT, {})
    if not separator.may_be_comma(document, with_point.values):
        return with_point
    done = {POINT: with_point, COMMA: run(COMMA, {})}
    differing = [
        key
        for key in with_point.areas.keys() - with_point.by_chance
        if not all(same(with_point.values[at], done[COMMA].values.get(at)) for at in with_point.cells(key))
    ]
    cells = (cell for key in differing for cell in with_point.cells(key))
    if mark := separator.in_use(document, {mark: own.values for mark, own in done.items()}, cells):
        return done[mark]
    return run(COMMA, dict.fromkeys(sorted(differing), _SEPARATOR)) if differing else done[COMMA]
