"""The cleaned copy of a workbook that the engine is given.

The engine ignores an array formula's size, passes 0 for a skipped argument, does not know an add-in's prefix, and lets
IFERROR hide a function that it lacks. So every formula is checked first and rewritten to call back into Python:
XLGEO_CELL receives its whole result, XLGEO_AT hands out an array's other cells, and XLGEO_CALL is any GEO_ function.
XLGEO_EACH and XLGEO_ONE watch over the ranges described in `arrays`.
"""

import copy
from dataclasses import dataclass
from functools import cache
from xml.sax.saxutils import escape

import formualizer
from lxml import etree

from xlgeo.errors import NA, NAME, VALUE, CellError
from xlgeo.functions.declaration import Entry
from xlgeo.functions.help import signature
from xlgeo.functions.limits import MAX_CELLS
from xlgeo.functions.reading.fields import nearest
from xlgeo.functions.registry import ENTRIES
from xlgeo.workbook import formulas
from xlgeo.workbook.addresses import LAST_ROW, Area, Position, address, on_sheet
from xlgeo.workbook.arrays import EACH_CELL, SINGLE_ARGUMENTS
from xlgeo.workbook.document import Document, Scalar, Sheet, escaped
from xlgeo.workbook.package import MAIN, pack, tag

Key = tuple[str, Position]
_MAX_NESTING = 64


@dataclass(frozen=True)
class Site:
    """One call of a GEO_ function: the formula that holds it, and the cells that each argument plainly refers to."""

    owner: int
    entry: Entry
    sources: tuple[tuple[Sheet, Area] | None, ...]


class Unsupported(Exception):
    """A formula that is reported instead of evaluated."""

    def __init__(self, code: str, reason: str) -> None:
        self.error = CellError(code, reason)


@cache
def _engine_knows(name: str) -> bool:
    probe = formualizer.Workbook()
    probe.add_sheet("S")
    try:
        probe.set_formula("S", 1, 1, f"={name}(1)")
        return bool(probe.evaluate_cell("S", 1, 1) != {"type": "Error", "kind": "Name"})
    except (formualizer.ExcelEvaluationError, formualizer.ParserError, formualizer.FormualizerHostError, RuntimeError):
        return True


def _cell_xml(position: Position, value: Scalar) -> str:
    if isinstance(value, CellError):
        return f'<c r="{address(position)}" t="e"><v>{escape(value)}</v></c>'
    if isinstance(value, str):
        return (
            f'<c r="{address(position)}" t="inlineStr"><is><t xml:space="preserve">'
            f"{escape(escaped(value))}</t></is></c>"
        )
    if isinstance(value, bool):
        return f'<c r="{address(position)}" t="b"><v>{int(value)}</v></c>'
    return f'<c r="{address(position)}"><v>{value!r}</v></c>'


class Preparation:
    """`areas` gives the cells that each formula fills in this pass. A formula's number is its index in `keys`."""

    def __init__(self, document: Document, areas: dict[Key, Area]) -> None:
        self.document, self.areas = document, areas
        self.keys = list(areas)
        self.sites: list[Site] = []
        self.unsupported: dict[Key, CellError] = {}
        self.geo: set[Key] = set()
        # Names whose own formula calls a GEO_ function, and names that cannot be evaluated.
        self.geo_names: set[str] = set()
        self._bad_names: dict[str, Unsupported] = {}
        parts = {document.part: self._workbook_xml()}
        cells: dict[str, dict[Position, str]] = {name: {} for name in document.sheets}
        for number, (key, area) in enumerate(areas.items()):
            name, anchor = key
            for row, column in area.positions():
                text = f"XLGEO_AT({number},{row - area.top},{column - area.left},{address(anchor)})"
                if (row, column) == anchor:
                    text = escape(self._cell_formula(number, key))
                cells[name][row, column] = f'<c r="{address((row, column))}"><f>{text}</f></c>'
        for name, sheet in document.sheets.items():
            parts[sheet.part] = self._sheet_xml(sheet, cells[name])
        light = {name: part for name, part in document.package.parts.items() if name.endswith((".xml", ".rels"))}
        self.data = pack(light | parts, level=0)

    def _workbook_xml(self) -> bytes:
        root = copy.deepcopy(self.document.root)
        names = list(root.iter(tag("definedName")))
        # Twice over, for names that use later names.
        for _ in range(2):
            for element, original in zip(names, self.document.name_elements, strict=True):
                name, before = element.get("name", "").lower(), len(self.sites)
                try:
                    element.text, uses_geo = self._translate(original.text or "", self.document.scope(original), -1)
                except Unsupported as fault:
                    element.text, uses_geo, self._bad_names[name] = "#N/A", False, fault
                if uses_geo or len(self.sites) > before:
                    self.geo_names.add(name)
        return etree.tostring(root, encoding="UTF-8", xml_declaration=True)

    def _sheet_xml(self, sheet: Sheet, cells: dict[Position, str]) -> bytes:
        stale = {position for anchor in sheet.formulas for position in sheet.covered(anchor).positions()}
        rows: dict[int, list[str]] = {}
        for position in sorted(cells.keys() | (sheet.values.keys() - stale)):
            rows.setdefault(position[0], []).append(cells.get(position) or _cell_xml(position, sheet.values[position]))
        hidden = {number for number, row in sheet.rows.items() if row.get("hidden") in ("1", "true")}
        data = "".join(f'<row r="{n}" hidden="{int(n in hidden)}">{"".join(row)}</row>' for n, row in rows.items())
        return f'<worksheet xmlns="{MAIN}"><sheetData>{data}</sheetData></worksheet>'.encode()

    def _cell_formula(self, number: int, key: Key) -> str:
        formula = self.document.sheets[key[0]].formulas[key[1]]
        try:
            if formula.data_table:
                raise Unsupported(NA, "a what-if data table cannot be evaluated outside Excel")
            text, uses_geo = self._translate(formula.text, key[0], number, in_array=formula.area is not None)
            if uses_geo:
                self.geo.add(key)
            return f"XLGEO_CELL({number},({text}))"
        except Unsupported as fault:
            self.unsupported[key] = fault.error
            return f"XLGEO_CELL({number},NA())"

    def _spill(self, reference: str, sheet: str) -> str:
        found = self.document.resolve(reference, sheet)
        area = found and self.areas.get((found[0].name, (found[1].top, found[1].left)))
        return on_sheet(found[0].name, area) if found and area else "#REF!"

    def _translate(self, text: str, sheet: str, owner: int, *, in_array: bool = True) -> tuple[str, bool]:
        """A formula as the engine must have it, and whether it calls a GEO_ function."""
        parts, before, uses_name = formulas.tokens(text), len(self.sites), False
        in_array = in_array or "SUMPRODUCT" in map(formulas.called, parts)
        for index, token in enumerate(parts):
            if formulas.is_external(token):
                raise Unsupported("#REF!", "it refers to another workbook, which is not opened")
            if token.lower() in self._bad_names:
                raise self._bad_names[token.lower()]
            uses_name = uses_name or token.lower() in self.geo_names
            if len(token) > 1 and token.endswith("#") and token[0] != '"':
                parts[index] = self._spill(token[:-1], sheet)
            name, bracket, rest = token.partition("[")
            if table := self.document.tables.get(name.lower()):
                area = table.select(bracket + rest, self.keys[owner][1][0] if owner >= 0 else 0)
                parts[index] = on_sheet(table.sheet, area) if area else "#REF!"

        def change(name: str, arguments: list[str]) -> str | None:
            if name.startswith("GEO_"):
                return self._geo_call(name, arguments, sheet, owner)
            if name == "ANCHORARRAY":
                return self._spill(arguments[0], sheet)
            if name == "SINGLE" and arguments[0].startswith("XLGEO_CALL("):
                return f"INDEX({arguments[0]},1,1)"
            if not name.startswith("_XLPM.") and not _engine_knows(name):
                raise Unsupported(NAME, f"the function {name} is not one that xlgeo can evaluate")
            if name in ("ROW", "COLUMN") and in_array and self._may_be_range(arguments[0], sheet):
                raise Unsupported(NA, f"{name} of a range is not something that xlgeo can evaluate")
            return self._for_ranges(name, arguments, sheet, owner)

        try:
            if text.count("(") > _MAX_NESTING and _depth(parts) > _MAX_NESTING:
                raise ValueError("nested too deeply")
            translated = formulas.rewrite(parts, change)
            formualizer.parse("=" + translated)
        except (ValueError, formualizer.ParserError, formualizer.TokenizerError):
            raise Unsupported(NAME, "the formula cannot be parsed") from None
        return translated, uses_name or len(self.sites) > before

    def _may_be_range(self, argument: str, sheet: str) -> bool:
        for token in formulas.tokens(argument):
            if token[0] != '"' and (":" in token or token in ("{", "XLGEO_CALL(", "OFFSET(", "INDIRECT(")):
                return True
            if (sheet, token.lower()) in self.document.names or ("", token.lower()) in self.document.names:
                found = self.document.resolve(token, sheet)
                if not found or found[1].size > 1:
                    return True
        return False

    def _for_ranges(self, name: str, arguments: list[str], sheet: str, owner: int) -> str | None:
        """A call of a function of single values, made safe for the ranges that it may be given."""
        if name in EACH_CELL and len(arguments) == 1 and self._may_be_range(arguments[0], sheet):
            return f'XLGEO_EACH("{name}",{arguments[0]})'
        watched = [
            n for n in SINGLE_ARGUMENTS.get(name, ()) if n < len(arguments) and self._may_be_range(arguments[n], sheet)
        ]
        passed = (
            f"XLGEO_ONE({owner},{argument})" if n in watched else argument for n, argument in enumerate(arguments)
        )
        return f"{name}({','.join(passed)})" if watched else None

    def _geo_call(self, name: str, arguments: list[str], sheet: str, owner: int) -> str:
        if name not in ENTRIES:
            raise Unsupported(NAME, f"there is no function {name}; did you mean {nearest(name, ENTRIES)}?")
        if len(arguments) > len(ENTRIES[name].parameters):
            raise Unsupported(VALUE, f"too many arguments for {signature(ENTRIES[name])}")
        sources = tuple(self.document.resolve(argument, sheet) for argument in arguments)
        for source in filter(None, sources):
            if source[1].size > MAX_CELLS and (source[1].shape[0] < LAST_ROW or source[1].shape[1] > 200):
                raise Unsupported(VALUE, f"{source[1]} has more than the limit of {MAX_CELLS:,} cells")
        self.sites.append(Site(owner, ENTRIES[name], sources))
        passed = ",".join(argument.strip() or '""' for argument in arguments)
        return f"XLGEO_CALL({len(self.sites) - 1},{passed})"


def _depth(parts: list[str]) -> int:
    depth = deepest = 0
    for token in parts:
        depth += (token.endswith("(") and token[0] != '"') - (token == ")")
        deepest = max(deepest, depth)
    return deepest
