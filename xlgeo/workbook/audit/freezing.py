"""The audit copy: GEO_ cells as values, their formulas listed on a sheet, and no macro or link."""

import posixpath

from lxml import etree

from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import address, on_sheet
from xlgeo.workbook.files.document import Document, Formula, Sheet
from xlgeo.workbook.files.package import CONTENT_TYPES, MAIN, RELATION, damaged, tag
from xlgeo.workbook.files.writing import put
from xlgeo.workbook.recalculation.evaluation import Evaluation

LIST_SHEET = "GEO formulas"
_HEADER = ("sheet", "cells", "formula")
_WIDTHS = (22, 14, 140)
_DROPPED = ("externalLink", "vbaProject", "calcChain")
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"


def freeze(document: Document, done: Evaluation) -> None:
    """Turn a workbook whose values have just been written into its audit copy."""
    listed = []
    for key, area in done.areas.items():
        sheet = document.sheets[key[0]]
        text = sheet.formulas[key[1]].text
        parts = formulas.tokens(text)
        if key in done.geo or any(formulas.is_external(t) or formulas.is_geo(formulas.called(t)) for t in parts):
            listed.append((sheet.name, str(area), "=" + formulas.without_add_in(text)))
            for position in area.positions():
                put(sheet.elements[position], done.values[sheet.name, position], constant=True)
    for name in document.name_elements:
        if name.get("name", "").lower() in done.geo_names or any(
            map(formulas.is_external, formulas.tokens(name.text or ""))
        ):
            listed.append(("", name.get("name", ""), "=" + formulas.without_add_in(name.text or "")))
            name.text = "#N/A"
    _drop_macros_and_links(document)
    _list(document, listed)


def _drop_macros_and_links(document: Document) -> None:
    package = document.package
    relations, types = package.xml(package.relations_of(document.part)), package.xml(CONTENT_TYPES)
    for name in [name for name in package.parts if any(word in name for word in _DROPPED)]:
        del package.parts[name]
    for entry in [*relations, *types, *document.root.findall(tag("externalReferences"))]:
        words = entry.get("Type", "") + entry.get("PartName", "") + entry.get("ContentType", "")
        if (parent := entry.getparent()) is not None and (
            any(word in words for word in _DROPPED) or parent is document.root
        ):
            parent.remove(entry)
        elif ".main+xml" in entry.get("ContentType", ""):
            entry.set("ContentType", _TYPE.format("sheet.main"))
    package.store(package.relations_of(document.part), relations)
    package.store(CONTENT_TYPES, types)


def _add_sheet(document: Document) -> Sheet:
    package = document.package
    part = posixpath.join(posixpath.dirname(document.part), "worksheets", "geo_formulas.xml")
    columns = "".join(f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(_WIDTHS, 1))
    root = etree.fromstring(
        f'<worksheet xmlns="{MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>{columns}</cols><sheetData/>'
        '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'
    )
    for name, kind, attributes in (
        (CONTENT_TYPES, "Override", {"PartName": "/" + part, "ContentType": _TYPE.format("worksheet")}),
        (
            package.relations_of(document.part),
            "Relationship",
            {"Id": "rIdGeo", "Type": f"{RELATION}/worksheet", "Target": "/" + part},
        ),
    ):
        index = package.xml(name)
        etree.SubElement(index, f"{{{etree.QName(index).namespace}}}{kind}", attributes)
        package.store(name, index)
    if (sheets := document.root.find(tag("sheets"))) is None:
        raise damaged()
    number = 1 + max(int(entry.get("sheetId", 0)) for entry in sheets)
    etree.SubElement(sheets, tag("sheet"), {"name": LIST_SHEET, "sheetId": str(number), f"{{{RELATION}}}id": "rIdGeo"})
    return document.sheets.setdefault(LIST_SHEET, Sheet(LIST_SHEET, part, root))


def _list(document: Document, listed: list[tuple[str, str, str]]) -> None:
    sheet = document.sheets.get(LIST_SHEET) or _add_sheet(document)
    (data,) = sheet.root.findall(tag("sheetData"))
    for number, texts in enumerate([_HEADER] * (not sheet.rows) + listed, max(sheet.rows, default=0) + 1):
        row = etree.SubElement(data, tag("row"), r=str(number))
        for column, text in enumerate(texts, 1):
            put(etree.SubElement(row, tag("c"), r=address((number, column))), text, constant=True)


def thaw(document: Document) -> None:
    """Give an audit copy its listed formulas back, in memory, so that its frozen values can be checked."""
    if not (listing := document.sheets.get(LIST_SHEET)):
        return
    for row in listing.rows:
        name, cells, text = (str(listing.values.get((row, column)) or "") for column in (1, 2, 3))
        if not text.startswith("="):
            continue
        if name and (found := document.resolve(on_sheet(name, cells), name)):
            sheet, area = found
            document.count_cells(area.size)
            sheet.formulas.setdefault((area.top, area.left), Formula(text[1:], area))
        for element in () if name else document.name_elements:
            if element.get("name") == cells:
                element.text = text[1:]
