"""The Python end of the add-in: the process that Excel starts, and the one function that it calls."""

import os
import sys

import xlwings as xw

from xlgeo.errors import ERROR_NUMBERS, NAME, CellError
from xlgeo.functions.call import call_guarded
from xlgeo.functions.com import from_com
from xlgeo.functions.registry import ENTRIES


def _for_vba(cell: object) -> object:
    """The bridge reads an integer as an error's number, so no other integer may reach it."""
    if isinstance(cell, CellError):
        return ERROR_NUMBERS[cell]
    return float(cell) if isinstance(cell, int) else cell


# xlwings would read annotations as converters.
def _dispatch(name, arguments, lang="en"):  # type: ignore[no-untyped-def]
    value = call_guarded(ENTRIES[name], from_com(arguments), lang=lang) if name in ENTRIES else CellError(NAME)
    return [[_for_vba(cell) for cell in row] for row in (value if isinstance(value, list) else [[value]])]


dispatch = xw.ret("raw")(xw.arg("name", "raw")(xw.arg("arguments", "raw")(xw.func(_dispatch))))

if __name__ == "__main__":
    # Excel's working folder may be a workbook's, and Windows looks there for libraries.
    os.chdir(sys.prefix)
    xw.serve(sys.argv[1])
