"""Changing cells in a workbook's own XML, so that all else in it stays as it is."""

from lxml import etree

from xlgeo.errors import CellError
from xlgeo.workbook.files.document import Document, Scalar, Sheet, escaped, storable
from xlgeo.workbook.files.package import Element, pack, tag


def put(cell: Element, value: Scalar, *, constant: bool = False) -> None:
    """Set a cell's value. As a `constant` it loses its formula, and text is stored as text whatever it looks like."""
    for child in list(cell):
        if child.tag in (tag("v"), tag("is")) or (constant and child.tag == tag("f")):
            cell.remove(child)
    for name in ("t", "vm", *["cm"] * constant):
        cell.attrib.pop(name, None)
    value = storable(value)
    if value is None:
        return
    if isinstance(value, str) and not isinstance(value, CellError) and constant:
        cell.set("t", "inlineStr")
        text = etree.SubElement(etree.SubElement(cell, tag("is")), tag("t"))
        text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        text.text = escaped(value)
        return
    stored = etree.SubElement(cell, tag("v"))
    if isinstance(value, str):
        cell.set("t", "e" if isinstance(value, CellError) else "str")
        # Empty text is written as it would be after reading, so that a second run gives the same bytes.
        stored.text = escaped(value) or None
    elif isinstance(value, bool):
        cell.set("t", "b")
        stored.text = str(int(value))
    else:
        stored.text = repr(value).removesuffix(".0")


def unshare(sheet: Sheet, formula: Element) -> None:
    """Write out in full every formula that is shared with this one."""
    if formula.get("t") == "shared":
        index = formula.get("si")
        for position, own in sheet.formulas.items():
            other = sheet.elements[position].find(tag("f"))
            if other is not None and other.get("si") == index:
                other.attrib.clear()
                other.text = own.text


def to_bytes(document: Document) -> bytes:
    package = document.package
    package.store(document.part, document.root)
    for sheet in document.sheets.values():
        package.store(sheet.part, sheet.root)
    return pack(package.parts)
