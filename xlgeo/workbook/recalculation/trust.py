"""What the engine is trusted with: a function only if a test shows that it agrees with Excel, and not in every form."""

import fnmatch
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from xlgeo.errors import ERROR_NUMBERS, CellError
from xlgeo.language import say
from xlgeo.workbook.files.document import Scalar
from xlgeo.workbook.files.formulas import REFERENCE, Call, Expression, calls, spelled

# Each has a case in tests/data/formulas.json.
FUNCTIONS = frozenset(
    """
    ABS ACOS ACOSH ACOT ACOTH ADDRESS AGGREGATE AND ARABIC AREAS ASIN ASINH ATAN ATAN2 ATANH AVEDEV AVERAGE AVERAGEA
    AVERAGEIF AVERAGEIFS BASE BESSELI BESSELJ BESSELK BESSELY BETA.DIST BETA.INV BETADIST BETAINV BIN2DEC BINOM.DIST
    BINOMDIST BITAND BITOR BYCOL BYROW CEILING CEILING.MATH CEILING.PRECISE CHAR CHIDIST CHIINV CHISQ.DIST
    CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHOOSE CHOOSECOLS CHOOSEROWS CLEAN CODE COLUMN COLUMNS COMBIN COMBINA COMPLEX
    CONCAT CONCATENATE CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T CONVERT CORREL COS COSH COT COTH COUNT COUNTA
    COUNTBLANK COUNTIF COUNTIFS COVAR COVARIANCE.P COVARIANCE.S CSC CSCH DATE DATEDIF DATEVALUE DAVERAGE DAY DAYS
    DAYS360 DCOUNT DCOUNTA DEC2BIN DEC2HEX DECIMAL DEGREES DELTA DEVSQ DGET DMAX DMIN DROP DSUM EDATE EOMONTH ERF
    ERF.PRECISE ERFC ERFC.PRECISE ERROR.TYPE EVEN EXACT EXP EXPAND EXPON.DIST EXPONDIST F.DIST F.DIST.RT F.INV
    F.INV.RT F.TEST FACT FACTDOUBLE FALSE FDIST FILTER FIND FINV FISHER FISHERINV FIXED FLOOR FLOOR.MATH FLOOR.PRECISE
    FORECAST FORECAST.LINEAR FREQUENCY FTEST FV GAMMA GAMMA.DIST GAMMA.INV GAMMADIST GAMMAINV GAMMALN GAUSS GCD
    GEOMEAN GESTEP GROWTH HARMEAN HEX2DEC HLOOKUP HOUR HSTACK HYPERLINK IF IFERROR IFNA IFS IMABS IMAGINARY IMARGUMENT
    IMDIV IMPRODUCT IMREAL IMSQRT IMSUB IMSUM INDEX INDIRECT INT INTERCEPT IPMT IRR ISBLANK ISERR ISERROR ISEVEN
    ISLOGICAL ISNA ISNONTEXT ISNUMBER ISO.CEILING ISODD ISOMITTED ISOWEEKNUM ISREF ISTEXT KURT LAMBDA LARGE LCM LEFT
    LEN LET LINEST LN LOG LOG10 LOGEST LOGINV LOGNORM.DIST LOGNORM.INV LOGNORMDIST LOOKUP LOWER MAKEARRAY MAP MATCH
    MAX MAXA MAXIFS MDETERM MEDIAN MID MIN MINA MINIFS MINUTE MINVERSE MMULT MOD MODE MODE.SNGL MONTH MROUND
    MULTINOMIAL MUNIT N NA NETWORKDAYS NETWORKDAYS.INTL NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV
    NORMSDIST NORMSINV NOT NOW NPER NPV NUMBERVALUE ODD OFFSET OR PEARSON PERCENTILE PERCENTILE.EXC PERCENTILE.INC
    PERCENTRANK PERCENTRANK.INC PERMUT PHI PI PMT POISSON POISSON.DIST POWER PPMT PRODUCT PROPER PV QUARTILE
    QUARTILE.EXC QUARTILE.INC QUOTIENT RADIANS RAND RANDARRAY RANDBETWEEN RANK RANK.AVG RANK.EQ RATE REDUCE REPLACE
    REPT RIGHT ROMAN ROUND ROUNDDOWN ROUNDUP ROW ROWS RSQ SCAN SEARCH SEC SECH SECOND SEQUENCE SERIESSUM SHEET SIGN
    SIN SINGLE SINH SKEW SKEW.P SLN SLOPE SMALL SORT SORTBY SQRT SQRTPI STANDARDIZE STDEV STDEV.P STDEV.S STDEVA
    STDEVP STDEVPA STEYX SUBSTITUTE SUBTOTAL SUM SUMIF SUMIFS SUMPRODUCT SUMSQ SUMX2MY2 SUMX2PY2 SUMXMY2 SWITCH T
    T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TAN TANH TDIST TEXT TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT
    TIME TIMEVALUE TINV TOCOL TODAY TOROW TRANSPOSE TREND TRIM TRIMMEAN TRUE TRUNC TTEST TYPE UNICHAR UNICODE UNIQUE
    UPPER VALUE VAR VAR.P VAR.S VARA VARP VARPA VLOOKUP VSTACK WEEKDAY WEEKNUM WEIBULL WEIBULL.DIST WORKDAY
    WORKDAY.INTL WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR YEAR YEARFRAC
    """.split()  # noqa: SIM905
)
# Each evaluation gives another value, so a formula with one of these is evaluated once and then held.
RANDOM = frozenset({"RAND", "RANDBETWEEN", "RANDARRAY", "NOW"})
# The arguments that are worked out as arrays, even in a plain formula.
ARRAY_ARGUMENTS = {"SUMPRODUCT": range(255), "LOOKUP": range(1, 3), "INDEX": range(1), "AGGREGATE": range(2, 3)}
ARRAY_ARGUMENTS |= dict.fromkeys(("MMULT", "FREQUENCY", "LINEST", "LOGEST"), range(2))
ARRAY_ARGUMENTS |= dict.fromkeys(("TREND", "GROWTH"), range(3))
# They are often given whole calls as arrays.
OF_ARRAYS = frozenset({"SUMPRODUCT", "MMULT", "AGGREGATE", "FREQUENCY"})
# They read cells that the formula does not name.
INDIRECT = frozenset({"OFFSET", "INDIRECT"})

# The values that an argument has, without the blanks.
Values = Callable[[Expression], list[Scalar]]
# The arguments that are matched against a range, and may have wildcards.
_PATTERNS = (
    dict.fromkeys(("MATCH", "XMATCH", "VLOOKUP", "HLOOKUP", "XLOOKUP"), slice(1))
    | dict.fromkeys(("COUNTIF", "COUNTIFS"), slice(1, None, 2))
    | dict.fromkeys(("SUMIF", "AVERAGEIF"), slice(1, 2))
    | dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), slice(2, None, 2))
    | dict.fromkeys(("DSUM", "DAVERAGE", "DCOUNT", "DCOUNTA", "DMAX", "DMIN", "DGET"), slice(2, 3))
)
_MATRICES = ("MMULT", "MINVERSE", "MDETERM", "TREND", "GROWTH", "LINEST", "LOGEST")
# The arguments for which Excel takes an array, and answers for each of its cells, but the engine does not.
_SINGLE = (
    dict.fromkeys(("LOOKUP", "SUBTOTAL", "CODE", "N", "T", "NPV", "TEXTSPLIT"), (0,))
    | dict.fromkeys(("AGGREGATE", "WEEKNUM", "NETWORKDAYS", "WORKDAY"), (0, 1))
    | dict.fromkeys(("SERIESSUM", "NETWORKDAYS.INTL", "WORKDAY.INTL"), (0, 1, 2))
    | dict.fromkeys(("RANK", "RANK.EQ", "RANK.AVG"), (0, 2))
    | dict.fromkeys(("VLOOKUP", "HLOOKUP", "MATCH", "XMATCH", "TTEST", "T.TEST"), (2, 3))
    | dict.fromkeys(("TEXTJOIN", *(name for name in _PATTERNS if name.startswith("D"))), (1,))
    | dict.fromkeys(("TEXTAFTER", "TEXTBEFORE"), (1,))
    | {"XLOOKUP": (4, 5)}
)
# Those of the former Analysis ToolPak take an array, but give #VALUE! for a range of several cells.
_NO_RANGE = frozenset(
    """
    BESSELI BESSELJ BESSELK BESSELY BIN2DEC COMPLEX CONVERT DEC2BIN DEC2HEX DELTA EDATE EOMONTH ERF ERFC FACTDOUBLE
    GESTEP HEX2DEC IMABS IMAGINARY IMARGUMENT IMDIV IMREAL IMSQRT IMSUB ISEVEN ISODD MROUND QUOTIENT SQRTPI YEARFRAC
    """.split()  # noqa: SIM905
)
# In a plain formula, these take one cell of their first argument even within an array.
_CHOICES = ("IF", "IFERROR", "IFNA", "CHOOSE")
_WITH_A_DOUBT = ("TEXT", "CHAR", "DEVSQ", "EVEN", "ODD")
WATCHED = frozenset((*_PATTERNS, *_MATRICES, *_SINGLE, *_NO_RANGE, *ARRAY_ARGUMENTS, *_WITH_A_DOUBT))
# In a number's format: a point with no digit before or after it, or a section for text among those for numbers.
_ODD_FORMAT = re.compile(r"(?<![#0?,s])\.[#0?]|[#0?]\.(?![#0?])|^[^;]*;(?:[^;]*;)?[^;]*@")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_RUSSIAN_DATE = re.compile("дд|ммм|гг|чч|мм[.:]", re.IGNORECASE)


class Setting(NamedTuple):
    """Where a call stands. Unless it is `in_array`, a range gives it one cell."""

    values: Values
    is_plain: bool
    in_array: bool
    is_russian: bool


def _texts(call: Call, values: Values) -> Iterator[str]:
    found = (value for argument in call.arguments for value in values(argument))
    return (value for value in found if isinstance(value, str) and not isinstance(value, CellError))


def _matching(call: Call, values: Values) -> str | None:
    for pattern in (value for argument in call.arguments[_PATTERNS[call.name]] for value in values(argument)):
        if not isinstance(pattern, str):
            continue
        if re.fullmatch("[<>]=?(TRUE|FALSE)", pattern.upper()):
            return say("TRUE or FALSE as a bound")
        pattern = pattern.lstrip("<>=")
        if pattern in ERROR_NUMBERS and any(text in ERROR_NUMBERS for text in _texts(call, values)):
            return say("an error's name as text")
        # A database function takes every criterion as the beginning of a word.
        pattern = pattern.replace("[", "[[]") + "*" * call.name.startswith("D")
        if not pattern.isascii() and ("*" in pattern or "?" in pattern):
            texts = (text for text in _texts(call, values) if fnmatch.fnmatchcase(text.lower(), pattern.lower()))
            if not all(fnmatch.fnmatchcase(text, pattern) for text in texts):
                return say("a wildcard that must ignore the case of letters other than Latin")
    return None


def _of_arrays(call: Call, setting: Setting) -> str | None:
    name, arguments, values = call.name, call.arguments, setting.values
    singles = (arguments[number] for number in _SINGLE.get(name, ()) if number < len(arguments))
    if any(_may_be_array(own, in_array=setting.in_array) and len(values(own)) > 1 for own in singles):
        return say("an array in place of one value")
    if name in _NO_RANGE and any(":" in spelled(own) and REFERENCE.fullmatch(spelled(own)) for own in arguments):
        return say("a range in place of one value")
    for argument in (own for n, own in enumerate(arguments) if setting.is_plain and n in ARRAY_ARGUMENTS.get(name, ())):
        for choice in (inner for inner in calls(argument) if inner.name in _CHOICES):
            if ":" in spelled(choice.arguments[0]) and len(values(choice.arguments[0])) > 1:
                return say("{name} of a range, unless it is entered as an array formula", name=choice.name)
    return None


def _of_numbers(call: Call, values: Values) -> str | None:
    name, (first, *rest) = call.name, call.arguments
    if name == "FREQUENCY" and rest and (bins := _numbers(values(rest[0]))) != sorted(set(bins)):
        return say("bins that do not rise")
    if name == "DEVSQ" and not any(_numbers(values(own)) for own in call.arguments):
        return say("no number")
    if name in ("EVEN", "ODD") or (name == "QUOTIENT" and rest):
        numbers = _numbers(values(["(", *first, ")/(", *rest[0], ")"] if rest else first))
        if any(0 < abs(number - round(number)) < 1e-14 * abs(number) for number in numbers):
            return say("a number that only rounding keeps from being whole")
    return None


def _takes_a_blank_for_zero(call: Call, values: Values) -> bool:
    """Looking for exactly 0 or for a blank, the engine stops at a blank cell, which Excel passes."""
    wanted, cells, *rest = [*call.arguments, Expression(), Expression()]
    line = {"VLOOKUP": "INDEX({},0,1)", "HLOOKUP": "INDEX({},1,0)", "XLOOKUP": "{}", "XMATCH": "{}"}.get(call.name)
    if not line or not (
        0 in _numbers(sought := values(wanted)) or (not sought and REFERENCE.fullmatch(spelled(wanted)))
    ):
        return False
    if call.name[0] != "X" and (len(call.arguments) < 4 or spelled(rest[1]).strip().upper() in ("1", "TRUE")):
        return False
    line = line.format(spelled(cells))
    return values([f"IFERROR(MATCH(TRUE,ISBLANK({line}),0),9E9)<IFERROR(MATCH(0,{line},0),9E9)"]) == [True]


def _numbers(values: list[Scalar]) -> list[float]:
    return [value for value in values if isinstance(value, float)]


def doubt(call: Call, setting: Setting) -> str | None:
    """What a call has that the engine is known to get wrong."""
    name, (first, *rest), values = call.name, call.arguments, setting.values
    if found := _of_arrays(call, setting) or _of_numbers(call, values):
        return found
    mode = {"XLOOKUP": rest[3:4], "XMATCH": rest[1:2]}.get(name)
    if mode is not None and not (first and (values(first) or not any(any(values(own)) for own in mode))):
        return say("nothing to look for")
    if _takes_a_blank_for_zero(call, values):
        return say("0 or a blank to look for among blank cells")
    if name in ("MAXIFS", "MINIFS") and any(isinstance(value, CellError) for value in values(first)):
        return say("an error among its values")
    if name in _MATRICES and any(isinstance(value, bool) for own in call.arguments[:2] for value in values(own)):
        return say("TRUE or FALSE among its numbers")
    if name in ("SUBTOTAL", "AGGREGATE") and any(map(_is_composed, rest)):
        return say("a range whose ends are worked out")
    if name == "TEXT" and rest and any(_RUSSIAN_DATE.search(str(look)) for look in values(rest[0])):
        return say("a date's format in Russian")
    if name == "TEXT" and rest and any(_ODD_FORMAT.search(_LITERAL.sub("", str(look))) for look in values(rest[0])):
        return say("an unusual format")
    if name in ("CHAR", "CODE") and setting.is_russian and not all(map(_is_ascii, values(first))):
        return say("a character of the Russian code page")
    return _matching(call, values) if name in _PATTERNS else None


def _may_be_array(expression: Expression, *, in_array: bool) -> bool:
    return any(isinstance(part, Call) or (in_array and part[0] != '"' and ":" in part) for part in expression)


def _is_composed(expression: Expression) -> bool:
    brackets = (part.arguments[0] for part in expression if isinstance(part, Call) and not part.name)
    return ":" in expression or any(map(_is_composed, brackets))


def _is_ascii(value: Scalar) -> bool:
    return value < 128 if isinstance(value, float) else str(value)[:1].isascii()
