"""A template's working, which is all that its user must not change, and what a workbook has changed of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from xlgeo.language import say
from xlgeo.workbook.audit.checking import Difference
from xlgeo.workbook.files.addresses import Position, label
from xlgeo.workbook.files.document import Document, Formula, Sheet, same
from xlgeo.workbook.files.formulas import canonical

# A sheet's formulas and fixed numbers.
Cells = dict[Position, Formula | float]


@dataclass(frozen=True)
class Working:
    names: dict[str, str]
    sheets: dict[str, Cells]

    @classmethod
    def of(cls, template: Document) -> Self:
        """Inputs are the cells that are not locked; every other number that no formula gave is fixed."""
        sheets: dict[str, Cells] = {}
        for title, sheet in template.sheets.items():
            filled = {position for anchor in sheet.formulas for position in sheet.covered(anchor).positions()}
            sheets[title] = sheet.formulas | {
                position: value
                for position, value in sheet.values.items()
                if isinstance(value, float)
                and position not in filled
                and sheet.elements[position].get("s") not in template.unlocked_styles
            }
        return cls({name: target for (scope, name), target in template.names.items() if not scope}, sheets)

    def changes_in(self, document: Document) -> list[Difference]:
        found = []
        for name, target in self.names.items():
            if canonical(own := document.names.get(("", name), "")) != canonical(target):
                found.append(Difference(name, "name", own or None, target))
        for (scope, name), target in document.names.items():
            if scope and name in self.names:
                found.append(Difference(f"{scope}!{name}", "name", target, say("no such local name")))
        for title, cells in self.sheets.items():
            if title in document.sheets:
                found += _changed_cells(document.sheets[title], cells)
            else:
                found.append(Difference(title, "formula", None, say("a sheet of this name")))
        return found


def _alike(text: str, other: str) -> bool:
    return text == other or canonical(text) == canonical(other)


def _changed_cells(sheet: Sheet, cells: Cells) -> Iterator[Difference]:
    for position in sorted(cells):
        original, own, value = cells[position], sheet.formulas.get(position), sheet.values.get(position)
        if not isinstance(original, Formula):
            if not same(value, original):
                yield Difference(label((sheet.name, position)), "formula", value, original)
        elif not own:
            yield Difference(label((sheet.name, position)), "formula", value, "=" + original.text)
        elif not _alike(own.text, original.text) or own.covers(position) != original.covers(position):
            yield Difference(label((sheet.name, position)), "formula", "=" + own.text, "=" + original.text)
