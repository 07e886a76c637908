"""A formula as the engine must have it, and what kind of formula it is."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, Context
from functools import cached_property

from xlgeo.errors import NA, NAME, CellError
from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, on_sheet
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.formulas import is_geo
from xlgeo.workbook.recalculation import trust

_MAX_NESTING, _MAX_TOKENS = 64, 100_000
_DIGITS = Context(15, ROUND_DOWN)
_LONG_NUMBER = re.compile(r"[\d.]{17,}(?:[Ee][+-]?\d+)?")
_WORD = re.compile(r"(?:.*!)?(?:[^\W\d]|\\)[\w.\\?]*\(?")
_SPILL_OF = re.compile(r"(?:_xlfn\.)?ANCHORARRAY\(([^()]*)\)", re.IGNORECASE)
# A name of several areas has bare commas.
_AREAS = re.compile(r"[^(){}\"]*,[^(){}\"]*")
# Excel rounds to 15 digits before it takes a whole part, so that INT(1.2/0.4) is 3. The engine's INT does not.
_IN_PLACE_OF = {"INT": "_xlfn.FLOOR.MATH("}
_TRUTHS = ("TRUE", "FALSE")
_EXTERNAL = say("it refers to another workbook, which is not opened")


class Unsupported(Exception):
    """A formula that is not evaluated."""

    def __init__(self, code: str, reason: str) -> None:
        self.error = CellError(code, reason)


@dataclass(frozen=True)
class Translated:
    """`functions` has all that it calls, through defined names too, and `undefined` the names that it lacks."""

    text: str
    functions: frozenset[str] = frozenset()
    undefined: frozenset[str] = frozenset()
    # The references to the sheet that it stands on.
    nearby: tuple[Area, ...] = ()
    # Whether it may come by a range, of which a plain formula takes one cell.
    ranged: bool = False
    # The references to more than one cell, with their sheets.
    ranges: tuple[tuple[str, Area], ...] = ()

    @property
    def is_geo(self) -> bool:
        return any(map(is_geo, self.functions))


def _exact(number: str) -> str:
    """The engine reads 15 digits of a number, where Excel reads all that a file has.

    >>> _exact("2.7388464183100383")
    '(2.73884641831003+8.43769498715119e-15)'
    """
    head = float(_DIGITS.create_decimal(number))
    return f"({head!r}+{float(number) - head:.15g})"


class Translator:
    """Names of cells and table references become plain references, which the engine loads twice as fast."""

    def __init__(self, document: Document) -> None:
        self.document = document
        # The tokens that mean the same anywhere on their sheet.
        self._known: dict[str, dict[str, Translated]] = {name: {} for name in ("", *document.sheet_names)}
        self._open_names: list[str] = []

    def formula(self, key: Key) -> Translated:
        formula = self.document.sheets[key[0]].formulas[key[1]]
        if formula.data_table:
            raise Unsupported(NA, say("a what-if data table cannot be evaluated outside Excel"))
        if self.document.precision_as_displayed:
            raise Unsupported(NA, say("the workbook is set to precision as displayed, which xlgeo does not follow"))
        found = self.text(formula.text, key)
        if found.is_geo or found.functions & trust.RANDOM or found.functions & trust.INDIRECT:
            _check_calls(self.expanded(found.text, key))
        return found

    def text(self, text: str, key: Key) -> Translated:
        known, pieces, braces, ranged = self._known[key[0]], [], 0, ":" in text
        functions: set[str] = set()
        undefined: set[str] = set()
        nearby: list[Area] = []
        ranges: list[tuple[str, Area]] = []
        for token in formulas.tokens(_SPILL_OF.sub(r"\1#", text) if "RRAY(" in text else text):
            if len(token) == 1 and not token.isalpha():
                braces += (token == "{") - (token == "}")
            elif not braces:
                found = known.get(token) or self._token(token, key)
                token = found.text
                functions |= found.functions
                undefined |= found.undefined
                nearby += found.nearby
                ranges += found.ranges
                ranged |= found.ranged
            pieces.append(token)
        return Translated(
            "".join(pieces), frozenset(functions), frozenset(undefined), tuple(nearby), ranged, tuple(ranges)
        )

    @cached_property
    def names(self) -> dict[tuple[str, str], Translated]:
        """The defined names that are formulas, as seen from A1. The others are put in their place."""
        names = {}
        for (scope, name), text in self.document.names.items():
            with contextlib.suppress(Unsupported):
                if text and not (formulas.REFERENCE.fullmatch(text) or name.startswith("_xl")):
                    names[scope, name] = self.text(text, (scope, (1, 1)))
        return names

    def geo_names(self) -> set[str]:
        return {name for (_, name), one in self.names.items() if one.is_geo}

    def references(self, text: str, key: Key) -> Iterator[str]:
        """Those of any formula, however much of it cannot be evaluated."""
        for token in formulas.tokens(text):
            with contextlib.suppress(Unsupported):
                yield from filter(formulas.REFERENCE.fullmatch, self.expanded(self.text(token, key).text, key))

    def definition(self, token: str, key: Key) -> str | None:
        """What a defined name stands for in this cell, or None if the token is no such name."""
        owner, _, name = token.lower().removesuffix("(").rpartition("!")
        sheet = self.document.sheet_named(owner) if owner else key[0]
        found = self.document.names.get((sheet or "", name), self.document.names.get(("", name)))
        return found and formulas.moved(formulas.tokens(found), key[1][0] - 1, key[1][1] - 1)

    def expanded(self, text: str, key: Key, *, only_geo: bool = False) -> list[str]:
        """The tokens of a translated formula, with each name that is left replaced by its own formula."""
        parts = []
        for token in formulas.tokens(text):
            meaning = _WORD.fullmatch(token) and self.definition(token, key)
            if meaning and token not in self._open_names and ((own := self.text(meaning, key)).is_geo or not only_geo):
                self._open_names.append(token)
                try:
                    parts += ["(", *self.expanded(own.text, key, only_geo=only_geo), ")", *["("] * token.endswith("(")]
                finally:
                    self._open_names.pop()
            else:
                parts.append(token)
            if len(parts) > _MAX_TOKENS:
                raise Unsupported(NA, say("its defined names make the formula too long"))
        return parts

    def _token(self, token: str, key: Key) -> Translated:
        found, anywhere = Translated(token), True
        name, bracket, rest = token.partition("[")
        if token[0] == '"':
            pass
        elif reference := formulas.REFERENCE.fullmatch(token):
            found = self._reference(reference, key)
        elif formulas.is_external(token):
            raise Unsupported("#REF!", _EXTERNAL)
        elif table := self.document.tables.get(name.lower()):
            area = table.select(bracket + rest, key[1][0])
            found, anywhere = self.text(on_sheet(table.sheet, area) if area else "#REF!", key), False
        elif _LONG_NUMBER.fullmatch(token):
            found = Translated(_exact(token))
        elif (function := formulas.called(token)) in trust.FUNCTIONS or is_geo(function):
            found = Translated(
                _IN_PLACE_OF.get(function, token), frozenset([function]), ranged=function in trust.INDIRECT
            )
        elif _WORD.fullmatch(token) and (meaning := self.definition(token, key)):
            found, anywhere = self._name(token, meaning, key), meaning == self.definition(token, (key[0], (9**6, 9**4)))
        elif function and not function.startswith("_XLPM."):
            raise Unsupported(
                NAME, say("the function {function} is not one that xlgeo can evaluate", function=function)
            )
        elif _WORD.fullmatch(token) and token.upper() not in _TRUTHS and not token.lower().startswith("_xl"):
            found = Translated(token, undefined=frozenset([token]))
        if anywhere:
            self._known[key[0]][token] = found
        return found

    def _reference(self, reference: re.Match[str], key: Key) -> Translated:
        if "[" in reference[0]:
            raise Unsupported("#REF!", _EXTERNAL)
        # An array formula that holds a GEO_ call is plain values to the engine, which then knows no A1# of it.
        if reference["spill"] and (found := self.document.resolve(reference[0][:-1], key[0])):
            formula = found[0].formulas.get(found[1][:2])
            if formula and formula.area and not formula.dynamic:
                return self.text(on_sheet(found[0].name, formula.area), key)
        places = self.document.places(reference["sheet"] or "", reference["cells"], key[0])
        # The engine takes D1:D1 for a column, and looks in it for the formula's own row.
        single = places and places[0][1].size == 1 and ":" in reference["cells"]
        text = reference[0].rpartition(":")[0] if single else reference[0]
        return Translated(
            text,
            nearby=tuple(area for name, area in places if name == key[0]),
            ranged=bool(reference["spill"]),
            ranges=tuple(place for place in places if len(places) == 1 and place[1].size > 1),
        )

    def _name(self, token: str, meaning: str, key: Key) -> Translated:
        """A name's own formula is always an array formula, so it stays a name. A lambda may call itself."""
        if token in self._open_names:
            return Translated(token)
        if len(self._open_names) > _MAX_NESTING:
            raise Unsupported(NA, say("its defined names are nested too deeply"))
        self._open_names.append(token)
        try:
            own = self.text(meaning, key)
        finally:
            self._open_names.pop()
        if _AREAS.fullmatch(own.text):
            return replace(own, text=f"({own.text})")
        return own if formulas.REFERENCE.fullmatch(own.text) else replace(own, text=token, ranged=True)


def _check_calls(parts: list[str]) -> None:
    depth = 0
    for token in parts:
        if (depth := depth + (token.endswith("(") and token[0] != '"') - (token == ")")) > 2 * _MAX_NESTING:
            raise Unsupported(NAME, say("the formula is nested too deeply"))
    try:
        calls = list(formulas.calls(formulas.parsed(parts)))
    except ValueError:
        raise Unsupported(NAME, say("the formula cannot be parsed")) from None
    for call in calls:
        if call.name == "INDIRECT" and len(call.arguments) > 1 and any(is_geo(other.name) for other in calls):
            raise Unsupported(NA, say("INDIRECT with a second argument cannot share a formula with a GEO_ function"))
        if call.name == "LAMBDA" and any(is_geo(inner.name) for inner in formulas.calls([call])):
            raise Unsupported(
                NA, say("a GEO_ function inside LAMBDA cannot be evaluated; give it the whole range instead")
            )
