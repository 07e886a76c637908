"""Cell values as they cross COM between Excel and Python."""

from typing import Any

from xlgeo.errors import ERROR_NUMBERS, VALUE

# COM carries an error as an integer, and every number in a cell as a float.
_MISSING = -2147352572
_ERROR_BASE = -2146828288
_ERRORS = {_ERROR_BASE + number: code for code, number in ERROR_NUMBERS.items()}


def from_com(value: Any) -> Any:
    """An argument with its errors and omissions decoded."""
    if isinstance(value, tuple | list):
        return [cell if type(cell) is float else from_com(cell) for cell in value]
    if type(value) is int and value == _MISSING:
        return None
    if type(value) is int and 2000 <= value - _ERROR_BASE < 2100:
        return _ERRORS.get(value, VALUE)
    return value


def error_scode(code: str) -> int:
    return _ERROR_BASE + ERROR_NUMBERS[code]
