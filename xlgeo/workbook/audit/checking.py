"""Comparing what a workbook stores with what its formulas give.

Every formula is recomputed from the stored GEO_ values. So a processor's noise stays in the GEO_ cell where it arose,
which has its function's repeatability as room, and an ordinary formula needs none.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from xlgeo.errors import NAME, CellError
from xlgeo.functions.repeatability import Tolerance, is_number, tolerances, typical
from xlgeo.language import LANGUAGES, say
from xlgeo.workbook.audit import saved_steps
from xlgeo.workbook.files.addresses import Key, label
from xlgeo.workbook.files.document import Document, Scalar, same, storable
from xlgeo.workbook.recalculation.evaluation import Evaluation, evaluate
from xlgeo.workbook.recalculation.geo_calls import Outcome

# The kind of what is worth an auditor's eye, but is no fault of the workbook.
NOTE = "note"
# The kinds that stand for many cells at once. What is `expected` of them is a sentence.
LAYOUT, UNCALCULATED = "layout", "uncalculated"
_CYRILLIC = re.compile("[а-я]")


@dataclass(frozen=True)
class Difference:
    """`kind` is "value", "formula", "name", "unchecked", or one of those above."""

    cell: str
    kind: str
    found: Scalar
    expected: Scalar


def _room(outcome: Outcome) -> list[list[Tolerance]]:
    """The tolerance of each cell of a GEO_ formula.

    What a call gave keeps its own, as a whole table or as a number picked from one. Whatever the formula worked out
    from it has the loosest of the calls', on the scale of their single numbers, which may have cancelled.
    """
    result, calls = outcome.table, [(answer.entry, answer.table) for answer in outcome.answers]
    for entry, answer in calls:
        if answer == result:
            return tolerances(entry, answer)
    given: dict[Scalar, Tolerance] = {}
    for entry, answer in calls:
        for cells, own in zip(answer, tolerances(entry, answer), strict=True):
            given |= {c: max(t, given.get(c, t)) for c, t in zip(cells, own, strict=True) if is_number(c)}
    singles = [answer[0][0] for _, answer in calls if len(answer) == len(answer[0]) == 1]
    derived = Tolerance(max(given.values(), default=Tolerance()).share, typical(singles))
    return [[given.get(cell, derived) for cell in row] for row in result]


def _geo_differences(
    document: Document, done: Evaluation, key: Key, earlier_steps: Mapping[str, set[str]]
) -> Iterator[Difference]:
    sheet, area, result = document.sheets[key[0]], done.areas[key], done.geo[key].table
    rows, columns = area.shape
    room, spills = _room(done.geo[key]), sheet.formulas[key[1]].dynamic
    stored = [[sheet.values.get((area.top + r, area.left + c)) for c in range(columns)] for r in range(rows)]

    def cell(row: int, column: int) -> str:
        return label((key[0], (area.top + row, area.left + column)))

    twin = next((one.entry.function for one in done.geo[key].answers if one.entry.twin and one.table == result), None)
    if twin and twin.name in earlier_steps and stored[0][:2] == result[0][:2]:
        for fault in saved_steps.faults(stored, result, room, earlier_steps[twin.name], whole=spills):
            yield Difference(cell(*fault.place), NOTE if fault.wording else "value", fault.found, fault.expected)
        return
    for r, row in enumerate(stored):
        for c, found in enumerate(row):
            expected = done.values[key[0], (area.top + r, area.left + c)]
            tolerance = room[min(r, len(room) - 1)][min(c, len(room[0]) - 1)]
            agrees = same if isinstance(expected, bool) else tolerance.admits
            if not agrees("" if found is None else found, storable(expected)):
                yield Difference(cell(r, c), "value", found, expected)
    if spills:
        yield from (Difference(cell(r, 0), "value", None, result[r][0]) for r in range(rows, len(result)))


def stale_values(document: Document, earlier_steps: Mapping[str, set[str]]) -> list[Difference]:
    """Each formula cell whose stored value is not its recomputed one, or that cannot be recomputed.

    `earlier_steps` has the functions whose steps an earlier release may have stored, with the keys that they had then.
    A call that names no language was stored in that of its author's installation, whichever the checker's is.
    """
    found = []
    for lang in LANGUAGES:
        document.language = lang
        done = evaluate(document, from_stored=True)
        found.append(_differences(document, done, earlier_steps))
        worded = (one for one in found[-1] if isinstance(one.found, str) and _CYRILLIC.search(one.found))
        if not any(one.expected is None or not _CYRILLIC.search(str(one.expected)) for one in worded):
            break
    return min(found, key=len)


def _differences(document: Document, done: Evaluation, earlier_steps: Mapping[str, set[str]]) -> list[Difference]:
    stored = {key: document.sheets[key[0]].values.get(key[1]) for key in done.areas}
    unknown = [key for key in stored if key in done.geo and stored[key] == NAME and done.values[key] != NAME]
    if unknown or (stored and all(value is None for value in stored.values())):
        cause, key = say("without the xlgeo add-in") if unknown else say("with no values"), (unknown or list(stored))[0]
        return [
            Difference(
                label(key),
                UNCALCULATED,
                stored[key],
                say("it was saved {cause}; recalculate it with xlgeo calc", cause=cause),
            )
        ]
    differences: list[Difference] = []
    for key, area in done.areas.items():
        if key in done.geo and key not in done.unsupported:
            differences += _geo_differences(document, done, key, earlier_steps)
            continue
        for position in area.positions():
            found, expected = document.sheets[key[0]].values.get(position), done.values[key[0], position]
            if (key in done.unsupported or key in done.kept) and isinstance(
                why := done.kept.get(key, expected), CellError
            ):
                differences.append(Difference(label((key[0], position)), "unchecked", found, why.reason))
            elif not same(found, storable(expected)):
                differences.append(Difference(label((key[0], position)), "value", found, expected))
    return differences
