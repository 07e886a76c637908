"""The add-in's VBA in an interpreter, with the COM hop to xlwings' server replaced and nothing else."""

import datetime
import re

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    NULL,
    VBAArray,
    VBADate,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    member,
    method,
)
from pyopenvba.interpreter._values import error

from xlgeo.errors import ERROR_NUMBERS

CODES = {number: code for code, number in ERROR_NUMBERS.items()}

# Stands in for the one module that talks to the DLL.
SERVER = """
Public Served As Object
Public Function XLPy() As Object
    Set XLPy = Served
End Function
Public Sub Serve(ByVal server As Object)
    Set Served = server
End Sub
"""

# Stands in for the Windows calls that the wizard's guard declares.
WINDOWS = """
Public Desktop As Object
Public Sub ShowWindows(ByVal windows As Object)
    Set Desktop = windows
End Sub
Public Function FindWindowExA(ByVal owner As Long, ByVal previous As Long, className, title)
    FindWindowExA = Desktop.Following(owner, previous, className)
End Function
Public Function GetWindowThreadProcessId(handle, process)
    GetWindowThreadProcessId = Desktop.Thread(handle)
End Function
Public Function GetCurrentThreadId()
    GetCurrentThreadId = 1
End Function
"""


def _rows(array, convert):
    spans = [range(low, high + 1) for low, high in array.bounds]
    if len(spans) == 1:
        return tuple(convert(array.get([i])) for i in spans[0])
    return tuple(tuple(convert(array.get([i, j])) for j in spans[1]) for i in spans[0])


def to_com(value):
    """A VBA value as pywin32 delivers it."""
    if isinstance(value, VBAArray):
        return _rows(value, to_com)
    if isinstance(value, VBAErrorValue):
        return -2146828288 + value.number
    if isinstance(value, VBADate):
        return datetime.datetime(1899, 12, 30) + datetime.timedelta(value.serial)
    if isinstance(value, VBAInt):
        return int(value)
    assert not isinstance(value, VBAObject), "an object would cost a COM call for each of its properties"
    return -2147352572 if value is MISSING else None if value is EMPTY else value


def to_vba(value, base=0):
    """A Python value as pywin32 hands it to VBA."""
    if isinstance(value, list | tuple):
        if not isinstance(value[0], list | tuple):
            return VBAArray([(base, len(value) - 1 + base)], items=[to_vba(cell) for cell in value])
        bounds = [(base, len(value) - 1 + base), (base, len(value[0]) - 1 + base)]
        return VBAArray(bounds, items=[to_vba(cell) for column in zip(*value, strict=True) for cell in column])
    assert type(value) in (int, float, str), f"COM cannot carry {value!r}"
    return VBAInt(value, "Long") if type(value) is int else value


def in_cells(value):
    """A wrapper's result as rows of what the cells would hold, with a real error as (code,)."""

    def cell(one):
        return (CODES[one.number],) if isinstance(one, VBAErrorValue) else one

    if not isinstance(value, VBAArray):
        return cell(value)
    rows = _rows(value, cell)
    return [list(row) for row in (rows if value.dimensions == 2 else [rows])]


class Server(VBAObject):
    def __init__(self, real):
        self.real, self.calls, self.broken = real, [], False

    @method
    def CallUDF(self, script, name, arguments, workbook=MISSING, caller=MISSING):
        self.calls.append((script, workbook))
        if self.broken:
            raise error(1000, "Could not activate Python COM server")
        return to_vba(self.real.CallUDF(script, name, to_com(arguments)))


class Command(VBAObject):
    """The interpreter has no command bars. This is the bar, and the one command whose state the bridge reads."""

    enabled = True

    @method
    def Controls(self, index):
        return self

    @member
    def Enabled(self):
        return self.enabled


class Uncalculated(VBAObject):
    """A row of cells as Excel may pass it before it has calculated their formulas. It is its own areas and rows too."""

    def __init__(self, values, formulas):
        self.values, self.formulas = values, formulas

    def _held(self, rows):
        return VBAArray([(1, 1), (1, len(rows[0]))], items=rows[0]) if len(rows[0]) > 1 else rows[0][0]

    def vba_get(self, name, *rest):
        values, with_formula = self._held(self.values), {text.startswith("=") for text in self.formulas[0]}
        held = {"Value": values, "Value2": values, "Formula": self._held(self.formulas), "Count": VBAInt(1, "Long")}
        return (held | {"HasFormula": with_formula.pop() if len(with_formula) == 1 else NULL}).get(name, self)


class Desktop(VBAObject):
    """Windows as (parent, class, thread). A handle is a place in the list, from 1."""

    def __init__(self):
        self.windows = []

    def open_dialog(self, boxes, thread=1):
        self.windows.append((0, "bosa_sdm_XL9", thread))
        self.windows += [(len(self.windows), "EDTBX", thread)] * boxes

    @method
    def Following(self, parent, previous, kind):
        found = [at for at, window in enumerate(self.windows, 1) if at > previous and window[:2] == (parent, kind)]
        return VBAInt(found[0] if found else 0, "Long")

    @method
    def Thread(self, handle):
        return VBAInt(self.windows[handle - 1][2], "Long")


def read_back(path):
    with ExcelFile(path) as file:
        return file.vba_modules()


class Excel:
    def __init__(self, modules, real_server=None):
        self.app, self.server, self._row = ExcelApplication(), Server(real_server), 1
        self.app.add_workbook()
        self.command, application = Command(), self.app.application
        own = application.vba_get
        application.vba_get = lambda name, *rest: self.command if name == "CommandBars" else own(name, *rest)
        for name, source in (modules | {"XlgeoServer": SERVER, "XlgeoWindows": WINDOWS}).items():
            if name.startswith("Xlgeo"):
                plain = re.sub(r"(?m)^(Attribute|Private Declare) .*\n", "", source).replace("LongPtr", "Long")
                self.app.add_module(plain, name=name)
        self.app.add_module(
            "Function Area(ByVal at As String) As Object\nSet Area = ActiveSheet.Range(at)\nEnd Function\n"
            "Sub Put2(ByVal i As Long, ByVal j As Long, ByVal v)\nActiveSheet.Cells(i, j).Value = v\nEnd Sub",
            name="Helpers",
        )
        self.desktop = Desktop()
        self.run("Serve", self.server)
        self.run("ShowWindows", self.desktop)

    def run(self, name, *arguments):
        return self.app.interpreter.run(name, arguments)

    def range(self, rows):
        """New cells that hold these values."""
        top = self._row
        for i, row in enumerate(rows, top):
            for j, value in enumerate(row, 1):
                if value is not None:
                    self.run("Put2", i, j, value)
        self._row += len(rows) + 1
        return self.run("Area", f"A{top}:{chr(64 + len(rows[0]))}{top + len(rows) - 1}")

    def call(self, name, *arguments):
        """A function as a cell calls it: a list is a range, None is left out, and a number is a Double."""
        passed = [
            self.range(a) if isinstance(a, list) else MISSING if a is None else float(a) if type(a) is int else a
            for a in arguments
        ]
        return in_cells(self.run(name, *passed))
