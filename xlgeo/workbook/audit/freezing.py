"""The audit copy: GEO_ cells as values, their formulas listed on a sheet, and no macro or link."""

import posixpath
from collections.abc import Iterable, Sequence

from lxml import etree

from xlgeo.language import say
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, address, on_sheet
from xlgeo.workbook.files.document import Document, Formula, Scalar, Sheet
from xlgeo.workbook.files.package import CONTENT_TYPES, MAIN, PART_TYPE, RELATION, Element, damaged, tag
from xlgeo.workbook.files.writing import put
from xlgeo.workbook.recalculation.evaluation import Evaluation

LIST_SHEET = "GEO formulas"
_HEADER = ("sheet", "cells", "formula")
_WIDTHS = (22, 14, 140)
_DROPPED = ("externalLink", "vbaProject", "calcChain")
# A template has a blank cell of this name. In its audit copy, that counts the inputs that have changed since.
FROZEN = "xlgeo_frozen"
_INPUT_SHEET = "GEO input"
# The parts of a sheet that the schema puts after its header and footer.
_AFTER_THE_HEADER = frozenset(
    """rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF
    drawingHF picture oleObjects controls AlternateContent webPublishItems tableParts extLst""".split()  # noqa: SIM905
)
# A checker may still sign an audit copy.
_TITLE_BLOCK = ("project", "author", "checker", "date")


def announce(document: Document) -> None:
    """Before a template is calculated for its audit copy: let its formulas see that it is one."""
    if counter := document.resolve(FROZEN, ""):
        counter[0].values.setdefault(counter[1][:2], 0.0)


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
    if not (counter := document.resolve(FROZEN, "")):
        _head_first_page(document)
    elif _INPUT_SHEET not in document.sheets and counter[1][:2] in counter[0].elements:
        _watch_inputs(document, done, counter[0].elements[counter[1][:2]])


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
            entry.set("ContentType", PART_TYPE.format("sheet.main"))
    package.store(package.relations_of(document.part), relations)
    package.store(CONTENT_TYPES, types)


def _add_sheet(document: Document, title: str, **state: str) -> Sheet:
    file = title.lower().replace(" ", "_")
    part = posixpath.join(posixpath.dirname(document.part), "worksheets", f"{file}.xml")
    columns = "".join(f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(_WIDTHS, 1))
    root = etree.fromstring(
        f'<worksheet xmlns="{MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>{columns}</cols><sheetData/>'
        '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'
    )
    document.package.register(part, PART_TYPE.format("worksheet"), document.part, f"rId_{file}", "worksheet")
    if (sheets := document.root.find(tag("sheets"))) is None:
        raise damaged()
    number = 1 + max(int(entry.get("sheetId", 0)) for entry in sheets)
    entry = {"name": title, "sheetId": str(number), **state, f"{{{RELATION}}}id": f"rId_{file}"}
    etree.SubElement(sheets, tag("sheet"), entry)
    document.sheet_names.append(title)
    return document.sheets.setdefault(title, Sheet(title, part, root))


def _append(sheet: Sheet, rows: Iterable[Sequence[Scalar]]) -> Area:
    """Add rows of constants below the last, and return where they stand."""
    (data,) = sheet.root.findall(tag("sheetData"))
    top, width = max(sheet.rows, default=0) + 1, 1
    for number, values in enumerate(rows, top):
        sheet.rows[number] = row = etree.SubElement(data, tag("row"), r=str(number))
        width = len(values)
        for column, value in ((column, value) for column, value in enumerate(values, 1) if value is not None):
            put(etree.SubElement(row, tag("c"), r=address((number, column))), value, constant=True)
    return Area(top, 1, max(sheet.rows), width)


def _list(document: Document, listed: list[tuple[str, str, str]]) -> None:
    sheet = document.sheets.get(LIST_SHEET) or _add_sheet(document, LIST_SHEET)
    _append(sheet, [_HEADER] * (not sheet.rows) + listed)


def _inputs(document: Document) -> list[tuple[Sheet, Area]]:
    """The named ranges that end in a cell for input, without those that lie in others."""
    named = (document.resolve(name, "") for scope, name in document.names if not scope and name not in _TITLE_BLOCK)
    found: list[tuple[Sheet, Area]] = []
    for sheet, area in sorted(filter(None, named), key=lambda place: -place[1].size):
        last = sheet.elements.get(area[2:])
        is_input = last is not None and last.get("s") in document.unlocked_styles
        if is_input and not any(own is sheet and at.holds(area[:2]) and at.holds(area[2:]) for own, at in found):
            found.append((sheet, area))
    return found


def _watch_inputs(document: Document, done: Evaluation, counter: Element) -> None:
    """Keep the input on a hidden sheet, and count what differs from it. The frozen values do not follow a change."""
    copies, counts = _add_sheet(document, _INPUT_SHEET, state="hidden"), []
    for sheet, area in _inputs(document):
        rows = (area._replace(top=row, bottom=row).positions() for row in range(area.top, area.bottom + 1))
        copy = _append(
            copies, ([done.values.get((sheet.name, at), sheet.values.get(at)) for at in row] for row in rows)
        )
        counts.append(f'SUMPRODUCT(--({on_sheet(sheet.name, area)}&""<>{on_sheet(_INPUT_SHEET, copy)}&""))')
    put(counter, 0.0)
    counter.insert(0, formula := etree.Element(tag("f")))
    formula.text = "+".join(counts)


def _head_first_page(document: Document) -> None:
    """Any other workbook says in the printed header of its first sheet that it is frozen, unless it has its own."""
    root = next(iter(document.sheets.values())).root
    if (texts := root.find(tag("headerFooter"))) is None:
        later = [index for index, child in enumerate(root) if etree.QName(child).localname in _AFTER_THE_HEADER]
        root.insert(min(later, default=len(root)), texts := etree.Element(tag("headerFooter")))
    if (header := texts.find(tag("oddHeader"))) is None:
        texts.insert(0, header := etree.Element(tag("oddHeader")))
    header.text = header.text or "&C&8" + say("Audit copy: its GEO_ values are frozen, and do not follow the input")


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
