"""Putting a template's sheets into a workbook in place of others. All else in the workbook stays as it is."""

import copy
import posixpath
from collections.abc import Collection, Iterator

from lxml import etree

from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import CONTENT_TYPES, RELATION, Element, Package, damaged, tag
from xlgeo.workbook.files.writing import put

_ID = f"{{{RELATION}}}id"
# The lists of a style sheet, in the order that a file must have them.
_STYLE_LISTS = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
_FIRST_OWN_FORMAT = 164


def parts_under(package: Package, part: str) -> Iterator[tuple[str, str]]:
    """The kind and name of each part that this one leads to."""
    waiting, seen = [part], {part}
    while waiting:
        source = waiting.pop()
        for kind, target in package.relations(source).values() if package.relations_of(source) in package.parts else ():
            if target in package.parts and target not in seen:
                seen.add(target)
                waiting.append(target)
                yield kind, target


def _list(styles: Element, name: str) -> Element:
    if (found := styles.find(tag(name))) is None:
        before = [own for own in styles if etree.QName(own).localname in _STYLE_LISTS[: _STYLE_LISTS.index(name)]]
        styles.insert(len(before), found := etree.Element(tag(name)))
    return found


def _add_styles(host: Document, template: Document) -> dict[str, int]:
    """Append the template's styles to the host's, and return where each list of them starts."""
    parts = [dict(own.package.relations(own.part).values()).get("styles", "") for own in (host, template)]
    styles, added = host.package.xml(parts[0]), template.package.xml(parts[1])
    starts = {name: len(_list(styles, name)) for name in _STYLE_LISTS}
    free = max((int(own.get("numFmtId", 0)) for own in styles.iter(tag("numFmt"))), default=0)
    for element in added.iter(tag("numFmt"), tag("xf")):
        if (number := int(element.get("numFmtId", 0))) >= _FIRST_OWN_FORMAT:
            element.set("numFmtId", str(number + free))
        for name in ("font", "fill", "border") if element.tag == tag("xf") else ():
            element.set(f"{name}Id", str(int(element.get(f"{name}Id", 0)) + starts[f"{name}s"]))
    for name in ("numFmts", "fonts", "fills", "borders", "cellXfs", "dxfs"):
        (own := _list(styles, name)).extend(list(_list(added, name)))
        own.set("count", str(len(own)))
    host.package.store(parts[0], styles)
    return starts


def _restyle(template: Document, starts: dict[str, int]) -> None:
    for sheet in template.sheets.values():
        for position, cell in sheet.elements.items():
            cell.set("s", str(int(cell.get("s", 0)) + starts["cellXfs"]))
            if cell.get("t") == "s":
                put(cell, sheet.values.get(position), constant=True)
        for rule in sheet.root.iter(tag("cfRule")):
            rule.set("dxfId", str(int(rule.get("dxfId", 0)) + starts["dxfs"]))
        template.package.store(sheet.part, sheet.root)


def _copy_parts(host: Package, template: Document, types: Element) -> dict[str, str]:
    """Copy the template's sheets with their drawings, and return the name that each part has got."""
    source = template.package
    wanted = [sheet.part for sheet in template.sheets.values()]
    wanted += [part for sheet in list(wanted) for _, part in parts_under(source, sheet)]
    prefix = "xlgeo"
    while any(posixpath.basename(part).startswith(prefix) for part in host.parts):
        prefix += "x"
    names = {part: posixpath.join(posixpath.dirname(part), f"{prefix}_{posixpath.basename(part)}") for part in wanted}
    for part, name in names.items():
        host.parts[name] = source.parts[part]
        if (links := source.relations_of(part)) in source.parts:
            targets, root = source.relations(part), source.xml(links)
            for link in root:
                link.set("Target", "/" + names[targets[link.get("Id", "")][1]])
            host.store(host.relations_of(name), root)
    for entry in list(source.xml(CONTENT_TYPES)):
        if (part := entry.get("PartName", "")[1:]) in names:
            entry.set("PartName", "/" + names[part])
            types.append(entry)
    return names


def _drop_parts(host: Document, titles: Collection[str], types: Element, links: Element) -> None:
    package, targets = host.package, host.package.relations(host.part)
    roots = {host.sheets[title].part for title in titles} | {
        part for kind, part in targets.values() if kind == "calcChain"
    }
    others = {own for _, part in targets.values() if part not in roots for _, own in parts_under(package, part)}
    gone = roots | {own for part in roots for _, own in parts_under(package, part)} - others
    for part in gone:
        package.parts.pop(part, None)
        package.parts.pop(package.relations_of(part), None)
    types[:] = [entry for entry in types if entry.get("PartName", "")[1:] not in gone]
    links[:] = [link for link in links if targets[link.get("Id", "")][1] not in gone]


def graft(host: Document, titles: Collection[str], names: Collection[str], template: Document) -> Package:
    """The host without these sheets and these names of its own, and with the template's first. Both are used up."""
    package, sheets, defined = host.package, host.root.find(tag("sheets")), host.root.find(tag("definedNames"))
    if sheets is None or defined is None:
        raise damaged()
    types, links = package.xml(CONTENT_TYPES), package.xml(package.relations_of(host.part))
    _drop_parts(host, titles, types, links)
    _restyle(template, _add_styles(host, template))
    parts = _copy_parts(package, template, types)

    last, added = max(int(entry.get("sheetId", 0)) for entry in sheets), []
    for number, entry in enumerate(copy.deepcopy(list(template.root.iter(tag("sheet")))), last + 1):
        link = {"Id": f"rIdTemplate{number}", "Type": f"{RELATION}/worksheet"}
        link["Target"] = "/" + parts[template.sheets[entry.get("name", "")].part]
        etree.SubElement(links, f"{{{etree.QName(links).namespace}}}Relationship", link)
        entry.attrib.update({"sheetId": str(number), _ID: link["Id"]})
        added.append(entry)
    kept = [number for number, title in enumerate(host.sheet_names) if title not in titles]
    sheets[:] = [*added, *(sheets[number] for number in kept)]

    own = [
        e for e in defined if host.scope(e) not in titles and (host.scope(e) or e.get("name", "").lower() not in names)
    ]
    for element in own:
        if local := element.get("localSheetId"):
            element.set("localSheetId", str(len(added) + kept.index(int(local))))
    defined[:] = [*template.name_elements, *own]
    for view in host.root.iter(tag("workbookView")):
        view.attrib.update({"activeTab": "0", "firstSheet": "0"})
    for title in host.sheets.keys() - titles:
        for view in host.sheets[title].root.iter(tag("sheetView")):
            view.attrib.pop("tabSelected", None)
        package.store(host.sheets[title].part, host.sheets[title].root)
    for name, root in ((host.part, host.root), (CONTENT_TYPES, types), (package.relations_of(host.part), links)):
        package.store(name, root)
    return package
