"""What a user has put into a template: the input, which is carried over, and all else, which is listed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from lxml import etree

from xlgeo.functions.reading.cells import fold
from xlgeo.functions.reading.units import is_unit
from xlgeo.functions.wording import Text
from xlgeo.language import say
from xlgeo.templates import records
from xlgeo.templates.layout import Layout
from xlgeo.templates.upgrade.graft import parts_under
from xlgeo.templates.upgrade.references import Gone, Repointing
from xlgeo.templates.working import Working
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, label
from xlgeo.workbook.files.document import Document, escaped
from xlgeo.workbook.files.package import tag
from xlgeo.workbook.files.writing import put
from xlgeo.workbook.recalculation.reporting import shown

# By input: the words that its drop-down had, with today's.
Formerly = Mapping[str, Mapping[str, Text]]
# From an input to its unit: over the first row of a table, or after the two cells of a value on a line.
_TO_A_UNIT = ((-1, 0), (0, 2))
_ATTACHED = {
    "comments": say("comments"),
    "threadedComment": say("comments"),
    "image": say("a picture"),
    "table": say("an Excel table"),
}


@dataclass(frozen=True)
class Places:
    """`inputs` has each cell of input in the new template, with its name. `cells` takes old cells to new ones."""

    inputs: dict[Key, str]
    cells: dict[Key, Key]


def places(old: Document, template: Working, layout: Layout, new: Document) -> Places:
    """A name stays with its input or its term. A table keeps its columns in order, and gains others after them."""
    inputs: dict[Key, str] = {}
    cells: dict[Key, Key] = {}
    for name in (name for scope, name in new.names if not scope):
        if not (found := new.resolve(name, "")):
            continue
        sheet, area = found
        own = [
            at for at in area.positions() if at in sheet.elements and sheet.elements[at].get("s") in new.unlocked_styles
        ]
        inputs |= {(sheet.name, at): name for at in own}
        if name not in template.names or not (before := old.resolve(name, "")):
            continue
        if area.size == before[1].size == 1:
            cells[before[0].name, before[1][:2]] = sheet.name, area[:2]
        elif own and (recorded := formulas.REFERENCE.fullmatch(template.names[name])):
            title = next(title for title, now in layout.titles.items() if now == before[0].name)
            was = Area.parse(recorded["cells"])
            columns = [layout.position(title, (1, column))[1] for column in range(was.left, was.right + 1)]
            for row, column in Area.at((0, 0), min(area.shape[0], before[1].shape[0]), len(columns)).positions():
                cells[before[0].name, (before[1].top + row, columns[column])] = (
                    sheet.name,
                    (area.top + row, area.left + column),
                )
    return Places(inputs, cells)


def carry(
    old: Document, new: Document, where: Places, moved: Repointing, formerly: Formerly, lang: str
) -> Iterator[str]:
    """Fill in the new template. An input that the old one lacked is left blank, which changes nothing."""
    sources = {target: source for source, target in where.cells.items()}
    for key, name in where.inputs.items():
        cell = new.sheets[key[0]].elements[key[1]]
        if not (source := sources.get(key)):
            put(cell, None, constant=True)
            continue
        sheet, position = old.sheets[source[0]], source[1]
        value = sheet.values.get(position)
        word = formerly.get(name, {}).get(value.strip().lower()) if isinstance(value, str) else None
        put(cell, word.say(lang) if word else value, constant=True)
        if position in sheet.dates:
            cell.set("s", sheet.elements[position].get("s", "0"))
        if formula := sheet.formulas.get(position):
            try:
                if formula.area and formula.area.size > 1:
                    raise Gone
                element = etree.Element(tag("f"), {"t": "array", "ref": cell.get("r", "")} if formula.area else {})
                element.text = escaped(moved.text(formula.text, sheet.name))
                put(cell, value)
                cell.insert(0, element)
            except Gone:
                yield say(
                    "{cell}: ={text} cannot be moved; {other_cell} has its value",
                    cell=label(source),
                    text=formula.text,
                    other_cell=label(key),
                )


def retyped_units(old: Document, new: Document, where: Places) -> Iterator[str]:
    """Carry over each unit that the user has retyped, so that no value passes for one in the template's unit."""
    for source, target in ((source, target) for source, target in where.cells.items() if target in where.inputs):
        before, after = old.sheets[source[0]], new.sheets[target[0]]
        for down, across in _TO_A_UNIT:
            was, now = ((row + down, column + across) for row, column in (source[1], target[1]))
            typed, own = before.values.get(was), after.values.get(now)
            if not (isinstance(typed, str) and isinstance(own, str) and is_unit(own)) or was in before.formulas:
                continue
            if (target[0], now) not in where.inputs and fold(typed) != fold(own):
                put(after.elements[now], typed, constant=True)
                yield say(
                    "{cell}: the unit {typed} is not the template's; convert the value to {own}",
                    cell=label((source[0], was)),
                    typed=typed,
                    own=own,
                )


def left_behind(old: Document, working: Working, labels: set[int], where: Places) -> Iterator[str]:
    """What has been added to the template's own sheets. `working` is the template's as it stands in this workbook."""
    carried = {source for source, target in where.cells.items() if target in where.inputs}
    hidden = {entry.get("name", "") for entry in old.root.iter(tag("sheet")) if entry.get("state") == "hidden"}
    for title in filter(old.sheets.__contains__, working.sheets):
        sheet, own = old.sheets[title], working.sheets[title]
        filled = {at for anchor in sheet.formulas.keys() & own.keys() for at in sheet.covered(anchor).positions()}
        for position in sorted((sheet.values.keys() | sheet.formulas.keys()) - own.keys() - filled):
            value, formula = sheet.values.get(position), sheet.formulas.get(position)
            is_label = not formula and isinstance(value, str) and (not value or records.digest(value) in labels)
            if (title, position) not in carried and not is_label:
                yield f"{label((title, position))}: {'=' + formula.text if formula else shown(value)}"
        for kind, part in parts_under(old.package, sheet.part):
            if kind in _ATTACHED:
                yield f"{title}: {_ATTACHED[kind]}"
            elif kind == "chart" and not _plots(old, part) & set(working.sheets) & hidden:
                yield f"{title}: {say('a chart')}"


def _plots(document: Document, chart: str) -> set[str]:
    """The sheets that a chart reads. A template's own read its hidden one."""
    found = (document.resolve(series.text or "", "") for series in document.package.xml(chart).iter("{*}f"))
    return {sheet.name for sheet, _ in filter(None, found)}
