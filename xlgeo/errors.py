"""The two forms of a refusal: an exception for Python, a value for a cell."""

from typing import Self

VALUE = "#VALUE!"
NUM = "#NUM!"
NA = "#N/A"
NAME = "#NAME?"

# Excel's errors with their numbers in VBA's CVErr.
ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    VALUE: 2015,
    "#REF!": 2023,
    NAME: 2029,
    NUM: 2036,
    NA: 2042,
    "#GETTING_DATA": 2043,
    "#SPILL!": 2045,
    "#CONNECT!": 2046,
    "#BLOCKED!": 2047,
    "#UNKNOWN!": 2048,
    "#FIELD!": 2049,
    "#CALC!": 2050,
    "#BUSY!": 2051,
}


class InputError(ValueError):
    """Input that cannot be read or has no solution. `code` is the Excel error that a cell would show."""

    def __init__(self, message: str, code: str = VALUE) -> None:
        super().__init__(message)
        self.code = code


class CellError(str):
    """An Excel error in one position of an array. It equals its code, such as "#NUM!"; `reason` says why."""

    reason: str

    def __new__(cls, code: str, reason: str = "") -> Self:
        error = super().__new__(cls, code)
        error.reason = reason
        return error
