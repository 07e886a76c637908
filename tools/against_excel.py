"""Recalculate workbooks that Excel saved, and count how the cells compare: python -m tools.against_excel FILE..."""

import math
import sys
from collections import Counter
from pathlib import Path

from xlgeo.errors import CellError
from xlgeo.workbook.files.addresses import label
from xlgeo.workbook.files.document import Document, Scalar, storable
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.recalculation.evaluation import evaluate

_CLOCK = ("TODAY(", "NOW(", "RAND")


def _agrees(ours: Scalar, excels: Scalar) -> bool:
    if isinstance(ours, float) and isinstance(excels, float):
        return math.isclose(ours, excels, rel_tol=1e-9, abs_tol=1e-14)
    return storable(ours) == ("" if excels is None else excels) and isinstance(ours, bool) == isinstance(excels, bool)


def compare(path: Path, *, stored: bool) -> Counter[str]:
    """With or without the stored values left in."""
    saved, document, counts = Document(Package.open(path)), Document(Package.open(path)), Counter[str]()
    for sheet in document.sheets.values():
        # What reads the clock stays as it was on the day that the file was saved.
        sheet.formulas = {at: own for at, own in sheet.formulas.items() if not any(w in own.text for w in _CLOCK)}
        for anchor in () if stored else sheet.formulas:
            for position in sheet.covered(anchor).positions():
                sheet.values.pop(position, None)
    done = evaluate(document)
    for key in done.areas:
        text = document.sheets[key[0]].formulas[key[1]].text
        for cell in done.cells(key):
            ours, excels = done.values[cell], saved.sheets[cell[0]].values.get(cell[1])
            verdict = "right" if _agrees(ours, excels) else "reported" if isinstance(ours, CellError) else "wrong"
            verdict = "another error" if verdict == "reported" and isinstance(excels, CellError) else verdict
            counts[verdict] += 1
            if verdict != "right":
                why = getattr(ours, "reason", "")
                print(f"{verdict}: {path.name} {label(cell)} ={text[:80]}: {ours!r} {why}, not {excels!r}")
    return counts


if __name__ == "__main__":
    for keep in (False, True):
        total = sum((compare(Path(name), stored=keep) for name in sys.argv[1:]), Counter[str]())
        print(f"With the stored values {'left in' if keep else 'removed'}: {dict(total)}")
