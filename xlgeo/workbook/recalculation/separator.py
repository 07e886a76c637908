"""Whether a workbook's spreadsheet writes 2.5 or 2,5, which decides how its formulas turn numbers into text and back.

A file does not say. Its stored values are the best evidence, and after them the numbers that its formulas quote.
"""

import re
from collections.abc import Iterable, Mapping

from xlgeo.workbook.files.addresses import Key
from xlgeo.workbook.files.document import Document, Scalar, same

POINT, COMMA = ".", ","
Values = Mapping[Key, Scalar]
# A criterion such as ">1.5", the text of VALUE, or a format such as "0.00". Three digits after it may be thousands.
_QUOTED_NUMBER = re.compile(r'(?:"[<>=]+-?\d+|\bVALUE\("-?\d+|,"[# ]*0)([.,])(?:\d{1,2}|\d{4,})[%"]', re.IGNORECASE)


def _stored(document: Document, cell: Key) -> Scalar:
    return document.sheets[cell[0]].values.get(cell[1])


def quoted(document: Document) -> set[str]:
    """The separators of the numbers that formulas hold as text."""
    texts = {formula.text for sheet in document.sheets.values() for formula in sheet.formulas.values()}
    return {found for text in texts if '"' in text for found in _QUOTED_NUMBER.findall(text)}


def may_be_comma(document: Document, with_point: Values) -> bool:
    """Whether anything speaks of a comma: a Russian Excel, a quoted number, or a text stored with one for our point."""
    if document.is_russian or COMMA in quoted(document):
        return True
    texts = ((value, _stored(document, cell)) for cell, value in with_point.items() if isinstance(value, str))
    return any(
        value != stored and str(stored).replace(COMMA, POINT) == value.replace(COMMA, POINT)
        for value, stored in texts
        if POINT in value
    )


def in_use(document: Document, values: Mapping[str, Values], differing: Iterable[Key]) -> str | None:
    """The separator that the evidence is for. With none it is a point, unless the file is a Russian Excel's.

    `values` are those with each separator, which differ in the cells `differing`.
    """
    stored = {cell: value for cell in differing if (value := _stored(document, cell)) is not None}
    votes = {mark: sum(same(value, own.get(cell)) for cell, value in stored.items()) for mark, own in values.items()}
    if votes[POINT] != votes[COMMA]:
        return max(votes, key=votes.__getitem__)
    marks = quoted(document)
    return marks.pop() if len(marks) == 1 else None if document.is_russian else POINT
