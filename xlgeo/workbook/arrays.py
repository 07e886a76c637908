"""Functions of one value that are given a range, as in SUMPRODUCT(W*SIN(RADIANS(alpha))).

Excel applies them to each cell. The engine refuses, or silently uses the first cell. So the common ones are applied
here, and a range that reaches any other makes its formula one that is reported.
"""

import math
from collections.abc import Callable
from typing import Any

from xlgeo.errors import NA, NUM, VALUE, CellError


def _of_number(function: Callable[[float], Any]) -> Callable[[Any], Any]:
    def applied(cell: Any) -> Any:
        if isinstance(cell, CellError):
            return cell
        try:
            number = float(cell if cell is not None else 0)
        except (TypeError, ValueError):
            return CellError(VALUE)
        try:
            return function(number)
        except (ValueError, OverflowError):
            return CellError(NUM)

    return applied


_NUMERIC: dict[str, Callable[[float], Any]] = {
    **{name.upper(): getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "exp")},
    **{"RADIANS": math.radians, "DEGREES": math.degrees, "LN": math.log, "LOG10": math.log10, "ABS": abs},
    **{"INT": lambda x: float(math.floor(x)), "SIGN": lambda x: float((x > 0) - (x < 0)), "NOT": lambda x: not x},
}
EACH_CELL: dict[str, Callable[[Any], Any]] = {name: _of_number(function) for name, function in _NUMERIC.items()} | {
    "ISNUMBER": lambda cell: cell is not None and not isinstance(cell, str | bool),
    "ISTEXT": lambda cell: isinstance(cell, str) and not isinstance(cell, CellError),
    "ISBLANK": lambda cell: cell is None,
    "ISERROR": lambda cell: isinstance(cell, CellError),
    "ISERR": lambda cell: isinstance(cell, CellError) and cell != NA,
    "ISNA": lambda cell: isinstance(cell, CellError) and cell == NA,
}

_ALL_SINGLE = (
    "LEN LEFT RIGHT MID TRIM UPPER LOWER PROPER EXACT FIND SEARCH SUBSTITUTE REPLACE REPT TEXT FIXED VALUE NUMBERVALUE "
    "CONCATENATE CHAR CODE CLEAN T N ISLOGICAL ISNONTEXT ISEVEN ISODD ERROR.TYPE ROUND ROUNDUP ROUNDDOWN TRUNC MOD "
    "POWER LOG CEILING FLOOR MROUND SINH COSH TANH DATE YEAR MONTH DAY WEEKDAY"
)
# The arguments, by position, that must be single values.
SINGLE_ARGUMENTS: dict[str, range] = (
    dict.fromkeys(_ALL_SINGLE.split(), range(255))
    | dict.fromkeys(("MATCH", "XMATCH", "LOOKUP", "XLOOKUP", "CHOOSE", "SWITCH", "FORECAST", "RANK"), range(1))
    | dict.fromkeys(("VLOOKUP", "HLOOKUP"), range(0, 3, 2))
    | dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF", "LARGE", "SMALL", "PERCENTILE"), range(1, 2))
    | dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), range(2, 255, 2))
    | {"COUNTIFS": range(1, 255, 2), "INDEX": range(1, 3), "OFFSET": range(1, 5)}
)
