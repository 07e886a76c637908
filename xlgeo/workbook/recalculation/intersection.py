"""Where a plain formula takes one cell of a range, which Excel shows as @, and where it takes a whole array.

The engine marks a plain formula as Excel would, except in the arguments below and before an array that is no range.
"""

import re

from xlgeo.errors import NA
from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.formulas import Call, Expression
from xlgeo.workbook.recalculation import trust
from xlgeo.workbook.recalculation.translation import Translated, Unsupported

# Excel saves a formula that works on arrays inside one of these as an array formula, so no plain one is known.
_OF_DYNAMIC_EXCEL = {
    "XLOOKUP": (1, 2),
    "XMATCH": (1,),
    "FILTER": (0, 1),
    "SORT": (0,),
    "SORTBY": (0, 1),
    "UNIQUE": (0,),
}
_GIVE_ARRAYS = frozenset({"FREQUENCY", "LINEST", "LOGEST", "TREND", "GROWTH", "MMULT", "MINVERSE", "MUNIT"})
# Given an array in place of one value, these take only its first cell.
_TAKE_THE_FIRST = frozenset({"INDEX", "VLOOKUP", "HLOOKUP", "OFFSET", "INDIRECT"})
_WATCHED = (trust.ARRAY_ARGUMENTS.keys() - {"INDEX", "SUMPRODUCT"}) | _OF_DYNAMIC_EXCEL.keys() | _GIVE_ARRAYS
_INDEX_OF_AN_ARRAY = re.compile(rf"\bINDEX\((?!{formulas.REFERENCE.pattern},)", re.IGNORECASE)


def may_be_mismarked(one: Translated) -> bool:
    return one.ranged and bool(one.functions & _WATCHED or "{" in one.text or _INDEX_OF_AN_ARRAY.search(one.text))


def _is_marked(expression: Expression) -> bool:
    return "@" in formulas.tokens(formulas.spelled(expression))


def _call(call: Call, *, in_array: bool) -> Call:
    arguments = []
    for number, argument in enumerate(call.arguments):
        whole = in_array or number in trust.ARRAY_ARGUMENTS.get(call.name, ())
        arguments.append(own := _mended(argument, in_array=whole, first_only=call.name in _TAKE_THE_FIRST))
        if number in _OF_DYNAMIC_EXCEL.get(call.name, ()) and _is_marked(own):
            raise Unsupported(
                NA,
                say("xlgeo cannot be sure of Excel's value for {name} of an array in a plain formula", name=call.name),
            )
    return Call(call.name, call.opening, arguments)


def _mended(expression: Expression, *, in_array: bool, first_only: bool = False) -> Expression:
    mended: Expression = []
    for part, after in zip(expression, [*expression[1:], ""], strict=False):
        before_an_array = isinstance(after, Call) and (after.opening == "{" or after.name in _GIVE_ARRAYS)
        if part != "@" or not (in_array or (before_an_array and not first_only)):
            mended.append(_call(part, in_array=in_array) if isinstance(part, Call) else part)
    return mended


def mended(marked: str) -> str:
    """A formula as the engine has marked it, with only the marks that Excel has. Raises Unsupported.

    >>> mended("LOOKUP(@A1:A9,1/(@B1:B9>0))+SUM(COUNTIF(C:C,@{3,6}))")
    'LOOKUP(@A1:A9,1/(B1:B9>0))+SUM(COUNTIF(C:C,{3,6}))'
    """
    try:
        return formulas.spelled(_mended(formulas.parsed(formulas.tokens(marked)), in_array=False))
    except ValueError:
        return marked
