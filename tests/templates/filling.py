"""Filling a template in through openpyxl, and recalculating it."""

import openpyxl

from tests.helpers import ROOT, named, values, xlgeo
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.recalculation.evaluation import evaluate


def template(name, lang="en"):
    return ROOT / "templates" / f"{name}{'.ru' * (lang == 'ru')}.xlsx"


def fill_in(book, inputs):
    for key, value in inputs.items():
        if isinstance(cells := named(book, key), tuple):
            assert len(value or ()) <= len(cells) - 2
            for index, row in enumerate(cells[2:]):
                given = value[index] if index < len(value or ()) else []
                for cell, entry in zip(row, [*given, *[None] * (len(row) - len(given))], strict=True):
                    cell.value = entry
        else:
            cells.value = value
    return book


class Filled:
    def __init__(self, path, name, inputs):
        fill_in(openpyxl.load_workbook(template(name)), inputs).save(path)
        self.status = xlgeo("calc", path, "-o", path)
        self.book = values(path)

    def __getitem__(self, name):
        return named(self.book, name).value

    @property
    def sound(self):
        assert (self.status, self["checks_ok"], self["problem"]) == (0, True, None)
        return True


class Evaluated:
    """A quicker `Filled`, with no file, which gives only the cells that hold formulas."""

    def __init__(self, name, prepare=None, **inputs):
        self.document = Document(Package.open(template(name)))
        if prepare:
            prepare(self.document)
        for key, value in inputs.items():
            sheet, area = self.document.resolve(key, "")
            top, rows = (area.top + 2, value) if area.size > 1 else (area.top, [[value]])
            given = {(top + r, area.left + c): entry for r, row in enumerate(rows) for c, entry in enumerate(row)}
            for position in area._replace(top=top).positions():
                entry = given.get(position)
                sheet.values.pop(position, None)
                if entry is not None:
                    sheet.values[position] = float(entry) if isinstance(entry, int) else entry
        self.values = evaluate(self.document).values

    def __getitem__(self, name):
        sheet, area = self.document.resolve(name, "")
        return self.values[sheet.name, area[:2]]

    @property
    def sound(self):
        assert (self["checks_ok"], self["problem"]) == (True, "")
        return True
