"""What `xlgeo calc` says of a recalculated workbook."""

from xlgeo.errors import CellError
from xlgeo.workbook.addresses import on_sheet
from xlgeo.workbook.document import Document, Scalar
from xlgeo.workbook.evaluation import Evaluation, label
from xlgeo.workbook.preparation import Key

_HEADLINES = ("result", "checks_ok", "verdict")


def shown(value: Scalar) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.10g}"
    return "no value" if value is None else value if isinstance(value, CellError) else f'"{value}"'


def errors(document: Document, done: Evaluation) -> list[tuple[Key, CellError]]:
    """Every error cell: those that formulas gave, then those that were typed."""
    found = [(key, value) for key, value in done.values.items() if isinstance(value, CellError)]
    for name, sheet in document.sheets.items():
        filled = {position for anchor in sheet.formulas for position in sheet.covered(anchor).positions()}
        typed = ((position, value) for position, value in sheet.values.items() if position not in filled)
        found += [
            ((name, p), CellError(v, "the cell holds this error as its value"))
            for p, v in typed
            if isinstance(v, CellError)
        ]
    return found


def results(document: Document, done: Evaluation) -> list[str]:
    """A line for each GEO_ formula, each row `warning` or `error` of a steps table, and a template's headlines."""
    lines = []
    for key, area in done.areas.items():
        if key not in done.geo or (area.size == 1 and isinstance(done.values[key], CellError)):
            continue
        cells = [done.values[key[0], position] for position in area.positions()]
        if area.size <= 12:
            lines.append(f"{on_sheet(key[0], area)} = {', '.join(map(shown, cells))}")
        else:
            lines.append(f"{on_sheet(key[0], area)} = a table of {area.shape[0]} rows and {area.shape[1]} columns")
        if cells[:2] == ["key", "value"]:
            width = area.shape[1]
            rows = zip(cells[::width], cells[1::width], strict=True)
            lines += [f"  {kind}: {shown(text)}" for kind, text in rows if kind in ("result", "warning", "error")]
    lines += [f"{label(key)} warning: {text}" for key, text in done.warnings]
    for name in _HEADLINES:
        if ("", name) in document.names and (found := document.resolve(name, "")):
            position = found[1].top, found[1].left
            lines.append(f"{name} = {shown(done.values.get((found[0].name, position), found[0].values.get(position)))}")
    return lines
