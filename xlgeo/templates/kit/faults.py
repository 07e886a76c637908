"""What can be wrong with an input or a table of input, as formulas: its kind, its unit and its size."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlgeo.functions.reading.fields import Number
from xlgeo.functions.wording import Text, say, unit_name
from xlgeo.templates.kit import usual
from xlgeo.templates.kit.scope import Scope, Words
from xlgeo.workbook.files.addresses import Area, absolute

_TEXT_FOR_NUMBER = Text(
    "text stands in place of a number; type it again", "вместо числа стоит текст; введите его заново"
)
_RETYPED = Text(
    "the unit has been retyped, but the sheet does not convert; put it back, and convert the value",
    "единица изменена, а лист её не переводит; верните прежнюю и пересчитайте значение",
)
_HEADER_RETYPED = Text(
    "a header or a unit has been retyped, but the sheet does not convert; put it back, and convert the values",
    "заголовок или единица изменены, а лист их не переводит; верните прежние и пересчитайте значения",
)


class Rule(NamedTuple):
    """Two formulas: what must hold, and the words if it does not."""

    holds: str
    words: str


def first_broken(rules: Sequence[Rule]) -> str:
    """A formula for the words of the first rule that is broken, or empty text."""
    formula = '""'
    for rule in reversed(rules):
        formula = f'IF(IFERROR({rule.holds},FALSE),{formula},{rule.words}&". ")'
    return formula


def unless_meant(holds: str) -> str:
    return f"IF({usual.MEANT},TRUE,{holds})"


def of_input(book: Scope, name: str, label: Words, field: Number, unit: str, unit_cell: str) -> list[Rule]:
    called = f'"{book.say(label)}: "&'
    bounds = f"{name}>={field.low:.10G},{name}<={field.high:.10G}"
    valid = f"AND(ISNUMBER({name}),{bounds})"
    enter = book.quoted(f"{book.say(Text('enter', 'введите'))} {say(field.allowed(), book.lang)}")
    rules = [
        Rule(
            valid if field.required else f"IF(ISBLANK({name}),TRUE,{valid})",
            f"{called}IF(ISTEXT({name}),{book.quoted(_TEXT_FOR_NUMBER)},{enter})",
        )
    ]
    own = book.unit(unit)
    rules.append(
        Rule(f'{unit_cell}&""={own[1:] if own.startswith("=") else book.quoted(own)}', called + book.quoted(_RETYPED))
    )
    if sizes := usual.sizes(name, unit):
        words = usual.words(name, *sizes, unit_name(unit.split(",")[0]))
        rules.append(Rule(unless_meant(f"{usual.outside(name, *sizes)}=0"), called + book.quoted(words)))
    return rules


def _none_of(book: Scope, title: Words, cells: Area, found: str, words: Text) -> Rule:
    """`found` is a formula that is 1 for each cell of a column that is at fault. The words name the last such cell."""
    place = f"ADDRESS(SUMPRODUCT(MAX({found}*ROW({absolute(cells)}))),{cells.left},4)"
    return Rule(f"SUMPRODUCT({found})=0", f'"{book.say(title)}, "&{place}&": "&{book.quoted(words)}')


def of_header(book: Scope, title: Words, headers: Mapping[str, str]) -> Rule:
    """`headers` has the text that each cell over a column of numbers must keep, by its address."""
    kept = ",".join(f"{place}={book.quoted(text)}" for place, text in headers.items())
    return Rule(f"AND({kept})", f'"{book.say(title)}: "&{book.quoted(_HEADER_RETYPED)}')


def of_column(book: Scope, table: str, title: Words, key: str, unit: str, area: Area) -> list[Rule]:
    cells = absolute(area)
    # In LibreOffice, COUNTIF's wildcards match numbers too.
    rules = [_none_of(book, title, area, f'ISTEXT({cells})*({cells}<>"")', _TEXT_FOR_NUMBER)]
    if sizes := usual.sizes(key, unit, table):
        rule = _none_of(book, title, area, usual.outside(cells, *sizes), usual.words(key, *sizes, unit_name(unit)))
        rules.append(rule._replace(holds=unless_meant(rule.holds)))
    return rules
