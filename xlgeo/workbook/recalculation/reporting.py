"""What `xlgeo calc` says of a recalculated workbook: its results, its warnings, and its errors by first cause."""

from collections.abc import Container, Iterator, Sequence

from xlgeo.errors import CellError
from xlgeo.functions.declaration import FORCE
from xlgeo.functions.wording import shorten, unit_name
from xlgeo.language import language, say
from xlgeo.workbook.files.addresses import Area, Key, label, on_sheet
from xlgeo.workbook.files.document import Document, Scalar
from xlgeo.workbook.recalculation.evaluation import Evaluation

# A workbook that names its `result` has said what matters in it.
_HEADLINES = ("result", "utilisation", "verdict", "checks_ok", "problem")
_MOST_RESULTS, _MOST_NAMED, _LONGEST_UNIT, _WORDS_WITHIN = 40, 3, 10, 12


def shown(value: Scalar) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.10g}"
    return say("no value") if value is None else value if isinstance(value, CellError) else f'"{value}"'


def counted(count: int, one: str, several: str) -> str:
    return say(one) if count == 1 else say(several, count=count)


def _listed(cells: Sequence[Key]) -> str:
    more = say(" and {count} more", count=len(cells) - _MOST_NAMED) * (len(cells) > _MOST_NAMED)
    return ", ".join(map(label, cells[:_MOST_NAMED])) + more


def named(document: Document, done: Evaluation, name: str) -> Scalar:
    """The calculated value of the cell that has this name."""
    found = document.resolve(name, "")
    return done.values.get((found[0].name, found[1][:2])) if found else None


def _unit(unit: str) -> str:
    return say("kN or kN/m") if unit == FORCE else unit_name(unit).say(language())


def _described(document: Document, done: Evaluation, key: Key, name: str) -> str:
    """A value with the unit that stands to its right and the words to its left, or else its function's."""
    sheet, (row, column), value = document.sheets[key[0]], key[1], done.values[key]

    def text(at: int) -> str:
        cell = None if (key[0], (row, at)) in done.values else sheet.values.get((row, at))
        return " ".join(cell.split()) if isinstance(cell, str) and not isinstance(cell, CellError) else ""

    words: list[str] = []
    for at in range(column - 1, max(column - _WORDS_WITHIN, 0), -1):
        if (key[0], (row, at)) in done.values or isinstance(sheet.values.get((row, at)), float):
            # What follows another value is its unit.
            words = words[len(words) > 1 :]
            break
        words[:0] = filter(None, [text(at)])
    unit = next(filter(None, map(text, range(column + 1, column + 3))), "")
    unit = unit * (len(unit) <= _LONGEST_UNIT and isinstance(value, float) and unit not in ("-", "–"))
    for answer in done.geo[key].answers if key in done.geo else ():
        if answer.table == [[value]]:
            function = answer.entry.function
            words, unit = words or [function.name], unit or _unit(function.unit)
    return " ".join(
        filter(None, (shown(value), unit, f" ({shorten(', '.join(words[-2:]), 90)})" * (words not in ([], [name]))))
    )


def results(document: Document, done: Evaluation) -> Iterator[str]:
    """The calculated cells that have a name, and then the other GEO_ formulas."""
    names: dict[Key, str] = {}
    for element in document.name_elements:
        found = document.resolve(element.text or "", "")
        if found and found[1].size == 1 and (key := (found[0].name, found[1][:2])) in done.values:
            names.setdefault(key, element.get("name", ""))
    if "result" in names.values():
        names = {key: name for headline in _HEADLINES for key, name in names.items() if name == headline}
    else:
        names |= {key: label(key) for key in done.areas if key in done.geo and key not in names}
    good = [key for key in names if done.values[key] != "" and not isinstance(done.values[key], CellError)]
    for key in good[:_MOST_RESULTS]:
        if (area := done.areas.get(key)) and area.size > 1 and names[key] == label(key):
            cells = ", ".join(shown(done.values[cell]) for cell in done.cells(key)) if area.size <= 12 else ""
            rows, columns = area.shape
            yield f"{on_sheet(key[0], area)} = " + (
                cells or say("a table of {rows} rows and {columns} columns", rows=rows, columns=columns)
            )
        else:
            yield f"{names[key]} = {_described(document, done, key, names[key])}"
    if len(good) > _MOST_RESULTS:
        yield counted(len(good) - _MOST_RESULTS, "… and 1 more result", "… and {count} more results")


def warnings(done: Evaluation, cut: Container[tuple[str, Area]] = ()) -> Iterator[str]:
    """Those of every GEO_ call, each once. The arrays in `cut` are meant to show only a part of their tables."""
    found: dict[str, list[Key]] = {}
    for key in (key for key in done.areas if key in done.geo and key not in done.unsupported):
        outcome, area = done.geo[key], done.areas[key]
        texts = [text for answer in outcome.answers for text in answer.warnings]
        rows, columns = len(outcome.table), len(outcome.table[0])
        too_small = rows > area.shape[0] or columns > area.shape[1]
        if too_small and (key[0], area) not in cut and done.values[key] != "#SPILL!":
            texts.append(
                say(
                    "only {area} is shown of a table of {rows} rows and {columns} columns",
                    area=area,
                    rows=rows,
                    columns=columns,
                )
            )
        for text in dict.fromkeys(texts):
            found.setdefault(text, []).append(key)
    yield from (say("warning: {cells}: {text}", cells=_listed(cells), text=text) for text, cells in found.items())
    if done.kept:
        why = next(iter(done.kept.values())).reason
        kept = counted(
            len(done.kept), "Kept the stored values of 1 formula", "Kept the stored values of {count} formulas"
        )
        yield f"{kept}: {_listed(list(done.kept))} ({why})."


def errors(document: Document, done: Evaluation) -> dict[Key, CellError]:
    """Every error cell: those that formulas gave, then those that were typed."""
    return {key: value for key, value in done.values.items() if isinstance(value, CellError)} | document.typed_errors()


def by_cause(done: Evaluation, found: dict[Key, CellError]) -> Iterator[str]:
    """A line for each first cause, and one for the cells that only pass it on."""
    first = {cell: done.causes.get(cell, cell) for cell in found}
    # Each round doubles the length of chain that has been followed.
    for _ in range(len(found).bit_length()):
        first = {cell: first.get(cause, cause) for cell, cause in first.items()}
    groups: dict[str, tuple[list[Key], list[Key]]] = {}
    for cell, cause in first.items():
        groups.setdefault(f"{found[cause]} {found[cause].reason}", ([], []))[cell != cause].append(cell)
    for text, (causes, others) in groups.items():
        yield f"{_listed(causes or others)} {text}"
        if causes and others:
            yield f"  {counted(len(others), 'and so 1 more cell', 'and so {count} more cells')}: {_listed(others)}"
