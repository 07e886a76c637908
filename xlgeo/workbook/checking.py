"""Comparing what a workbook stores with what its formulas give."""

import math
from dataclasses import dataclass

from xlgeo.errors import CellError
from xlgeo.workbook.document import Document, Scalar
from xlgeo.workbook.evaluation import evaluate, label
from xlgeo.workbook.writing import storable

# Room for another program's rounding and for 15 stored digits, and none for a changed figure.
_RELATIVE, _ABSOLUTE = 1e-7, 1e-8


@dataclass(frozen=True)
class Difference:
    """`kind` is "value", "formula", "name" or "unchecked"."""

    cell: str
    kind: str
    found: Scalar
    expected: Scalar


def same(found: Scalar, expected: Scalar) -> bool:
    if isinstance(found, float) and isinstance(expected, float | bool):
        return math.isclose(found, expected, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    # Some programs store empty text as no value.
    return ("" if found is None else found) == expected


def stale_values(document: Document) -> list[Difference]:
    """Each formula cell whose stored value is not its recomputed one, or that cannot be recomputed."""
    done = evaluate(document)
    unchecked = {
        (name, position) for name, anchor in done.unsupported for position in done.areas[name, anchor].positions()
    }
    differences = []
    for key, expected in done.values.items():
        found = document.sheets[key[0]].values.get(key[1])
        if key in unchecked and isinstance(expected, CellError):
            differences.append(Difference(label(key), "unchecked", found, expected.reason))
        elif not same(found, storable(expected)):
            differences.append(Difference(label(key), "value", found, expected))
    return differences
