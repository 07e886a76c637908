"""Putting calculated values into their workbook."""

import bisect
import posixpath
import re

from lxml import etree

from xlgeo.workbook.files.addresses import Area, Position, address
from xlgeo.workbook.files.document import Document, Scalar, Sheet, escaped
from xlgeo.workbook.files.package import MAIN, PART_TYPE, Element, tag
from xlgeo.workbook.files.writing import put, unshare
from xlgeo.workbook.recalculation.evaluation import Evaluation

# With an older number here, Excel recalculates on opening, and a reader with no add-in loses the values.
_CALCULATION_ID = "191029"
_VALUE = tag("v")
_KEPT_BY = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta"
_SPILLS = (
    f'<metadata xmlns="{MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">'
    '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" '
    + " ".join(f'{edit}="1"' for edit in _KEPT_BY.split())
    + '/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>'
    '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>'
    '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>'
)
# A template's names that begin so hold the spare rows of a table, just below the print area of their sheet.
PRINT_IF_USED = "xlgeo_print_if_used_"


def _element(sheet: Sheet, position: Position) -> Element:
    """A cell's element, made in its place if there is none."""
    if position not in sheet.elements:
        row, column = position
        if row not in sheet.rows:
            sheet.rows[row] = etree.Element(tag("row"), r=str(row))
        line = sheet.rows[row]
        line.attrib.pop("spans", None)
        index = bisect.bisect(list(line.iter(tag("c"))), column, key=lambda cell: Area.parse(cell.get("r", "")).left)
        line.insert(index, sheet.elements.setdefault(position, etree.Element(tag("c"), r=address(position))))
    return sheet.elements[position]


def _holds(cell: Element, value: Scalar) -> bool:
    """Whether `put` would change nothing. Most cells are as they were, and looking is far quicker than writing."""
    if type(value) not in (float, str) or not len(cell) or (last := cell[-1]).tag != _VALUE or cell.get("vm"):
        return False
    kind, text = ("str", escaped(value)) if isinstance(value, str) else (None, repr(value).removesuffix(".0"))
    return cell.get("t") == kind and (last.text or "") == text


def _mark_of_a_spill(document: Document) -> str | None:
    """The record of metadata that lets an array formula grow in Excel 365. Metadata of other kinds are left alone."""
    package = document.package
    part = dict(package.relations(document.part).values()).get("sheetMetadata")
    if not part:
        part = posixpath.join(posixpath.dirname(document.part), "metadata.xml")
        package.parts[part] = _SPILLS.encode()
        package.register(part, PART_TYPE.format("sheetMetadata"), document.part, "rIdSpills", "sheetMetadata")
    root = package.xml(part)
    kinds = {str(number): kind.get("name") for number, kind in enumerate(root.iter(tag("metadataType")), 1)}
    records = root.findall(f"{tag('cellMetadata')}/{tag('bk')}/{tag('rc')}")
    return next((str(n) for n, record in enumerate(records, 1) if kinds.get(record.get("t", "")) == "XLDAPR"), None)


def write_values(document: Document, done: Evaluation) -> None:
    for (name, anchor), area in done.areas.items():
        sheet = document.sheets[name]
        if area != (old := sheet.covered(anchor)):
            for position in old.positions():
                if position in sheet.elements and (name, position) not in done.values:
                    put(sheet.elements[position], None)
            formula = sheet.elements[anchor].find(tag("f"))
            assert formula is not None
            unshare(sheet, formula)
            formula.attrib.update({"t": "array", "ref": str(area)})
            if not sheet.formulas[anchor].area and (mark := _mark_of_a_spill(document)):
                sheet.elements[anchor].set("cm", mark)
    for (name, position), value in done.values.items():
        cell = _element(document.sheets[name], position)
        if not _holds(cell, value):
            put(cell, value)
    for sheet in document.sheets.values():
        _tidy(sheet)
    _fit_print_areas(document, done)
    if (settings := document.root.find(tag("calcPr"))) is not None:
        # What could not be evaluated here is left for Excel to do on opening.
        settings.set("fullCalcOnLoad", "1" if done.unsupported else "0")
        settings.set("calcId", _CALCULATION_ID)


def _fit_print_areas(document: Document, done: Evaluation) -> None:
    """No print area can follow a formula in every program. One that ends elsewhere is the user's own, and stays."""
    spare = (document.resolve(name, "") for _, name in document.names if name.startswith(PRINT_IF_USED))
    printing = {document.scope(name): name for name in document.name_elements if name.get("name") == "_xlnm.Print_Area"}
    for sheet, rows in filter(None, spare):
        name = printing.get(sheet.name)
        if name is None or not (end := re.fullmatch(r"([^,]*\$)(\d+)", name.text or "")):
            continue
        if rows.top - 1 <= int(end[2]) <= rows.bottom:
            used = (at[0] for at in rows.positions() if done.values.get((sheet.name, at)) not in (None, ""))
            name.text = f"{end[1]}{max(used, default=rows.top - 1)}"


def _tidy(sheet: Sheet) -> None:
    """Put new rows in their places, and state the sheet's extent, at which some readers stop."""
    data = sheet.root.find(tag("sheetData"))
    if data is not None and len(data) != len(sheet.rows):
        data[:] = [sheet.rows[number] for number in sorted(sheet.rows)]
    if (extent := sheet.root.find(tag("dimension"))) is not None and sheet.elements:
        rows, columns = zip(*sheet.elements, strict=True)
        extent.set("ref", str(Area(min(rows), min(columns), max(rows), max(columns))))
