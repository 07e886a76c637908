"""A stand-in workbook for the VBA interpreter, which records how each cell's formula is entered."""

from pyopenvba.interpreter import VBAObject
from pyopenvba.interpreter._values import error


class Stand(VBAObject):
    def __init__(self, items=(), **members):
        self.items, self.members = items, {name.lower(): value for name, value in members.items()}

    def vba_get(self, name, *_):
        if name.lower() not in self.members:
            raise error(438)
        return self.members[name.lower()]

    def vba_iterate(self):
        return iter(self.items)


class Cell(Stand):
    def __init__(self, formula, *, dynamic=True, array=False, locked=False):
        members = {"Formula2": formula} if dynamic else {}
        super().__init__(
            Formula=formula, HasFormula=True, HasArray=array, Address="$A$1", CurrentArray=self, Cells=self, **members
        )
        self.locked, self.entered = locked, []

    def vba_set(self, name, value, *_, **__):
        if self.locked:
            raise error(1004)
        self.entered.append((name, value))


class Book(Stand):
    def __init__(self, cells):
        used = Stand(SpecialCells=Stand(Cells=Stand(cells)))
        super().__init__(Worksheets=Stand([Stand(ProtectContents=False, UsedRange=used)]), Names=Stand())
