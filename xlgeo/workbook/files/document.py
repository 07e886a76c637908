"""What a workbook holds: sheets, cells, formulas and names, each still tied to its place in the XML."""

import contextlib
import datetime
import math
import re
from dataclasses import dataclass, field

from xlgeo.errors import CellError
from xlgeo.functions.limits import ROUNDING
from xlgeo.language import language, say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, Position, address, column_number
from xlgeo.workbook.files.package import CONTENT_TYPES, RELATION, Element, Package, Unusable, damaged, tag
from xlgeo.workbook.files.tables import ExcelTable

MAX_WORKBOOK_CELLS = 500_000

Scalar = float | str | bool | None
Table = list[list[Scalar]]
# A file can hold only Excel's seven old errors without further parts.
_STORABLE = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}
_DATE_FORMATS = {*range(14, 23), 45, 46, 47}
_NO_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]')
_YES = ("1", "true")
_FILTER = f"{tag('autoFilter')}/{tag('filterColumn')}/*"
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_CELL_TAG = re.compile(rb"[<:]c[\s>/]")
_ROW, _CELL, _FORMULA, _VALUE, _TEXT = map(tag, ("row", "c", "f", "v", "t"))


def storable(value: Scalar) -> Scalar:
    return CellError("#VALUE!") if isinstance(value, CellError) and value not in _STORABLE else value


def same(found: Scalar, expected: Scalar) -> bool:
    """Whether a stored value is this one. Some programs store empty text as no value, and a truth as a number."""
    if isinstance(found, float) and isinstance(expected, float | bool):
        return math.isclose(found, expected, rel_tol=ROUNDING, abs_tol=1e-8)
    return ("" if found is None else found) == expected


def escaped(text: str) -> str:
    """Text with what XML cannot hold written in Excel's way."""
    return _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _rich_text(element: Element) -> str:
    return _unescaped("".join(t.text or "" for t in (*element.findall(_TEXT), *element.findall(f"{tag('r')}/{_TEXT}"))))


@dataclass
class Formula:
    """`area` is set for an array formula; a `dynamic` one takes the size of its result."""

    text: str
    area: Area | None = None
    dynamic: bool = False
    data_table: bool = False

    def covers(self, position: Position) -> Area:
        return self.area or Area.at(position)


@dataclass
class Sheet:
    name: str
    part: str
    root: Element
    values: dict[Position, Scalar] = field(default_factory=dict)
    formulas: dict[Position, Formula] = field(default_factory=dict)
    dates: set[Position] = field(default_factory=set)
    elements: dict[Position, Element] = field(default_factory=dict)
    rows: dict[int, Element] = field(default_factory=dict)
    filtered: bool = False

    def covered(self, position: Position) -> Area:
        """The cells that the formula at a position fills."""
        return self.formulas[position].covers(position)


class Document:
    def __init__(self, package: Package) -> None:
        self.package = package
        # That of the GEO_ calls that name none.
        self.language = language()
        try:
            self._load()
        except (ValueError, IndexError, KeyError, OverflowError):
            raise damaged() from None

    def _load(self) -> None:
        package = self.package
        self.part = dict(package.relations("").values())["officeDocument"]
        self.root = package.xml(self.part)
        if self.root.tag != tag("workbook"):
            raise Unusable(say("this is not an ordinary Excel workbook; save it as .xlsx, and not as Strict Open XML"))
        relations = package.relations(self.part)
        related = dict(relations.values())
        self._strings = (
            [_rich_text(item) for item in package.xml(related["sharedStrings"])]
            if related.get("sharedStrings") in package.parts
            else []
        )
        self._date_styles: set[str] = set()
        self.unlocked_styles: set[str] = set()
        self.is_russian = False
        if "styles" in related:
            self._read_styles(related["styles"])
        settings = self.root.find(tag("workbookPr"))
        mac = settings is not None and settings.get("date1904") in _YES
        self.epoch = datetime.datetime(1904, 1, 1) if mac else datetime.datetime(1899, 12, 30)
        calculation = dict(found.attrib) if (found := self.root.find(tag("calcPr"))) is not None else {}
        self.iterates = calculation.get("iterate") in _YES
        self.precision_as_displayed = calculation.get("fullPrecision", "1") not in _YES
        # Its writer has left the calculation to Excel.
        self.unfinished = calculation.get("fullCalcOnLoad") in _YES
        listed = self.root.findall(f"{tag('sheets')}/{tag('sheet')}")
        self.sheet_names = [entry.get("name", "") for entry in listed]
        self.sheets: dict[str, Sheet] = {}
        self.tables: dict[str, ExcelTable] = {}
        self._cells = 0
        for name, entry in zip(self.sheet_names, listed, strict=True):
            kind, part = relations[entry.get(f"{{{RELATION}}}id", "")]
            if kind == "worksheet":
                # Counted before the sheet is parsed, so that a refusal is quick.
                self.count_cells(sum(1 for _ in _CELL_TAG.finditer(package.parts[part])))
                self.sheets[name] = sheet = Sheet(name, part, package.xml(part))
                self._read_cells(sheet)
                self._read_tables(sheet)
        self.name_elements = self.root.findall(f"{tag('definedNames')}/{tag('definedName')}")
        # By the sheet that a name is local to, or "", and the name in lower case.
        self.names = {(self.scope(name), name.get("name", "").lower()): name.text or "" for name in self.name_elements}

    @property
    def suffix(self) -> str:
        """The ending that a file of this kind must have for Excel to open it."""
        types = self.package.parts.get(CONTENT_TYPES, b"")
        endings = {
            b"sheet.macroEnabled.main": ".xlsm",
            b"template.macroEnabled.main": ".xltm",
            b"template.main": ".xltx",
        }
        return next((ending for kind, ending in endings.items() if kind in types), ".xlsx")

    def scope(self, name: Element) -> str:
        return self.sheet_names[int(local)] if (local := name.get("localSheetId")) else ""

    def _read_styles(self, part: str) -> None:
        styles = self.package.xml(part)
        dates = set(_DATE_FORMATS)
        for own in styles.iter(tag("numFmt")):
            is_date = re.search("[dmhysDMHYS]", _NO_CODE.sub("", own.get("formatCode", "")).split(";")[0])
            (dates.add if is_date else dates.discard)(int(own.get("numFmtId", 0)))
        # A Russian Excel names the normal style in Russian.
        self.is_russian = any(style.get("name") == "Обычный" for style in styles.iter(tag("cellStyle")))
        for index, xf in enumerate(styles.findall(f"{tag('cellXfs')}/{tag('xf')}")):
            if int(xf.get("numFmtId", 0)) in dates:
                self._date_styles.add(str(index))
            if xf.find(f"{tag('protection')}[@locked='0']") is not None:
                self.unlocked_styles.add(str(index))

    def _read_tables(self, sheet: Sheet) -> None:
        sheet.filtered = sheet.root.find(_FILTER) is not None
        if sheet.root.find(tag("tableParts")) is not None:
            for kind, part in self.package.relations(sheet.part).values():
                if kind == "table":
                    root = self.package.xml(part)
                    sheet.filtered |= root.find(_FILTER) is not None
                    self.tables[root.get("displayName", "").lower()] = ExcelTable.read(sheet.name, root)

    def count_cells(self, count: int) -> None:
        self._cells += count
        if self._cells > MAX_WORKBOOK_CELLS:
            raise Unusable(
                say(
                    "the workbook has more than the limit of {max_workbook_cells:,} cells; split it",
                    max_workbook_cells=MAX_WORKBOOK_CELLS,
                )
            )

    def _read_cells(self, sheet: Sheet) -> None:
        shared: dict[str, tuple[list[str], Position]] = {}
        row = 0
        for line in sheet.root.iter(_ROW):
            row, column = int(line.get("r", row + 1)), 0
            sheet.rows[row] = line
            line.set("r", str(row))
            for cell in line.iter(_CELL):
                reference = cell.get("r")
                column = column_number(reference.rstrip("0123456789")) if reference else column + 1
                position = row, column
                if not reference:
                    cell.set("r", address(position))
                sheet.elements[position] = cell
                # Looking a child up by its tag costs several times as much as this.
                if not (children := {child.tag: child for child in cell[:]}):
                    continue
                if (value := self._value(cell, children.get(_VALUE))) is not None:
                    sheet.values[position] = value
                    if isinstance(value, float) and (cell.get("s") in self._date_styles or cell.get("t") == "d"):
                        sheet.dates.add(position)
                if (formula := children.get(_FORMULA)) is None:
                    continue
                text, kind, index = formula.text or "", formula.get("t"), formula.get("si", "")
                if kind == "shared" and text:
                    shared[index] = formulas.tokens(text), position
                elif kind == "shared":
                    parts, (first_row, first_column) = shared[index]
                    text = formulas.moved(parts, row - first_row, column - first_column)
                area = Area.parse(formula.get("ref") or address(position)) if kind in ("array", "dataTable") else None
                if area:
                    self.count_cells(area.size)
                if text or area:
                    sheet.formulas[position] = Formula(
                        text.removeprefix("="), area, "cm" in cell.attrib, kind == "dataTable"
                    )

    def _value(self, cell: Element, stored: Element | None) -> Scalar:
        kind, text = cell.get("t", "n"), None if stored is None else stored.text or ""
        if kind == "inlineStr":
            return "".join(map(_rich_text, cell.findall(tag("is"))))
        if kind == "str":
            return None if text is None else _unescaped(text)
        if not text:
            return None
        if kind == "s":
            return self._strings[int(text)]
        if kind == "d":
            moment = datetime.datetime.fromisoformat(text if "-" in text else f"{self.epoch.date()}T{text.lstrip('T')}")
            return (moment.replace(tzinfo=None) - self.epoch) / datetime.timedelta(1)
        if kind == "e":
            return CellError(text)
        if kind == "b":
            return text in _YES
        return number if math.isfinite(number := float(text)) else CellError("#NUM!")

    def typed_errors(self) -> dict[Key, CellError]:
        """The errors that no formula gave."""
        found = {
            (name, position): CellError(value, say("the cell holds this error as its value"))
            for name, sheet in self.sheets.items()
            for position, value in sheet.values.items()
            if isinstance(value, CellError)
        }
        for name, sheet in self.sheets.items() if found else ():
            for position in (position for anchor in sheet.formulas for position in sheet.covered(anchor).positions()):
                found.pop((name, position), None)
        return found

    def sheet_named(self, written: str) -> str | None:
        """The sheet that a formula means by this, which may be quoted and in any case."""
        name = (written[1:-1].replace("''", "'") if written.startswith("'") else written).lower()
        return next((own for own in self.sheet_names if own.lower() == name), None)

    def places(self, prefix: str, cells: str, sheet: str) -> list[tuple[str, Area]]:
        """What a reference covers. Its `prefix` is "", a sheet with its "!", or a run of sheets as in "Jan:Dec!"."""
        if not prefix and sheet in self.sheets:
            with contextlib.suppress(ValueError):
                return [(sheet, Area.parse(cells))]
        quote, names = "'" * prefix.startswith("'"), self.sheet_names
        ends = [self.sheet_named(quote + end + quote) for end in prefix[len(quote) : -1 - len(quote)].split(":")]
        try:
            numbers, area = [names.index(end or "") for end in (ends if prefix else [sheet])], Area.parse(cells)
        except ValueError:
            return []
        return [(name, area) for name in names[min(numbers) : max(numbers) + 1] if name in self.sheets]

    def resolve(self, reference: str, sheet: str) -> tuple[Sheet, Area] | None:
        """The cells that a plain reference or a name for one stands for, as seen from a sheet."""
        reference = reference.strip()
        reference = self.names.get((sheet, reference.lower())) or self.names.get(("", reference.lower())) or reference
        owner, mark, cells = reference.rpartition("!")
        found = self.places(owner + mark, cells, sheet)
        return (self.sheets[found[0][0]], found[0][1]) if len(found) == 1 else None
