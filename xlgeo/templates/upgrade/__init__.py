"""A filled template of an earlier format, in today's.

A template's module may have `FORMERLY`, the words that its drop-downs had, and `NEWS`, what it checks that it did not.
"""

from dataclasses import dataclass

from xlgeo.language import language, say
from xlgeo.templates import catalog, records
from xlgeo.templates.layout import in_place
from xlgeo.templates.names import FORMAT, SELF_TEST, ready_made
from xlgeo.templates.upgrade import carrying
from xlgeo.templates.upgrade.changes import changes, users_cells
from xlgeo.templates.upgrade.graft import graft
from xlgeo.templates.upgrade.references import Repointing
from xlgeo.workbook.audit import freezing
from xlgeo.workbook.files import writing
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package, Unusable, pack
from xlgeo.workbook.recalculation import storing
from xlgeo.workbook.recalculation.evaluation import Evaluation, evaluate
from xlgeo.workbook.recalculation.reporting import shown


@dataclass(frozen=True)
class Upgraded:
    """`changes` says how the results compare; `lost` lists what was not carried over as it was.

    `differing` lists the cells of the user's own formulas whose values have changed.
    """

    document: Document
    done: Evaluation
    changes: list[str]
    lost: list[str]
    differing: list[str]


def _which(document: Document) -> tuple[str, str, int]:
    if not (found := catalog.identify(document)):
        raise Unusable(say("this is no template that this version of xlgeo knows; any other workbook needs no upgrade"))
    if found[0] == SELF_TEST:
        raise Unusable(say("a self-test holds no input; write a new one with: xlgeo new self-test"))
    if found[2] == FORMAT:
        raise Unusable(say("it is of today's format, {format}, already; xlgeo calc recalculates it", format=FORMAT))
    if freezing.LIST_SHEET in document.sheets:
        raise Unusable(say("this is an audit copy; upgrade the workbook that it was made from"))
    return found


def upgrade(package: Package) -> Upgraded:
    data = pack(package.parts, level=0)
    old, host = Document(Package(data)), Document(Package(data))
    name, lang, number = _which(old)
    module, template = catalog.module_of(name), records.working(name, lang, number)
    layout, edits = in_place(old, template)
    working, new = layout.moved(template), Document(Package(ready_made(name, lang)))
    titles, names = working.sheets.keys() & old.sheets.keys(), set(template.names)

    where = carrying.places(old, template, layout, new)
    moved = Repointing(host, new, where.cells, titles, names)
    lost = [
        say("{cell}: {found} stood in place of the template's own", cell=edit.cell, found=shown(edit.found))
        for edit in edits
    ]
    lost += carrying.left_behind(old, working, records.labels(name, lang, number), where)
    lost += moved.apply(names)
    whole = Document(graft(host, titles, names, new))
    lost += carrying.carry(old, whole, where, moved, getattr(module, "FORMERLY", {}), lang)
    lost += carrying.retyped_units(old, whole, where)

    whole = Document(Package(writing.to_bytes(whole)))
    storing.write_values(whole, done := evaluate(whole))
    own = {
        (title, anchor): (moved.sheets.get(title, title), anchor)
        for title in old.sheets
        if title not in titles
        for anchor in old.sheets[title].formulas
    }
    own |= {key: to for key, to in where.cells.items() if to in where.inputs and key[1] in old.sheets[key[0]].formulas}
    news = getattr(module, "NEWS", None)
    differing = list(users_cells(old, done, own))
    return Upgraded(whole, done, list(changes(old, whole, done, news.say(language()) if news else "")), lost, differing)
