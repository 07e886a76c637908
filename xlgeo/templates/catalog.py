"""The templates by name, and comparing a workbook's working with its template's."""

from functools import cache
from importlib import import_module

from xlgeo.functions.wording import LANGUAGES
from xlgeo.templates.kit.book import FORMAT, MARKER, Book
from xlgeo.templates.names import NAMES, SELF_TEST
from xlgeo.workbook.checking import Difference, same
from xlgeo.workbook.document import Document
from xlgeo.workbook.evaluation import evaluate, label
from xlgeo.workbook.formulas import canonical
from xlgeo.workbook.package import Package
from xlgeo.workbook.writing import to_bytes, write_values


@cache
def blank(name: str, lang: str) -> bytes:
    """A template with its formulas and no values."""
    module = import_module(f"xlgeo.templates.{name.replace('-', '_')}")
    return bytes(module.build(Book(name, lang)))


def build(name: str, lang: str = "en") -> bytes:
    """A template with its values. The self-test gets none: a stored PASS would prove nothing."""
    if name == SELF_TEST:
        return blank(name, lang)
    document = Document(Package(blank(name, lang)))
    write_values(document, evaluate(document))
    return to_bytes(document)


def template_of(document: Document) -> str | None:
    """What a workbook's marker says it is: the template's name, language and format."""
    return document.names.get(("", MARKER), "").strip('"') or None


def changed_working(document: Document) -> list[Difference]:
    """Each formula, fixed number and defined name of the template that the workbook no longer has as it was."""
    if not (marker := template_of(document)):
        return []
    known = {f"{name} {lang} {FORMAT}": (name, lang) for name in NAMES for lang in LANGUAGES}
    if marker not in known:
        return [Difference(MARKER, "unchecked", marker, "a template that this version of xlgeo knows")]
    original = Document(Package(blank(*known[marker])))
    found = []
    for (scope, name), target in original.names.items():
        if not scope and canonical(own := document.names.get((scope, name), "")) != canonical(target):
            found.append(Difference(name, "name", own or None, target))
    for (scope, name), target in document.names.items():
        if scope and ("", name) in original.names:
            found.append(Difference(f"{scope}!{name}", "name", target, "no such local name"))
    for title, sheet in original.sheets.items():
        if (own_sheet := document.sheets.get(title)) is None:
            found.append(Difference(title, "formula", None, "a sheet of this name"))
            continue
        for position, formula in sheet.formulas.items():
            own_formula = own_sheet.formulas.get(position)
            if not own_formula:
                found.append(
                    Difference(label((title, position)), "formula", own_sheet.values.get(position), "=" + formula.text)
                )
            elif canonical(own_formula.text) != canonical(formula.text) or own_sheet.covered(position) != sheet.covered(
                position
            ):
                found.append(
                    Difference(label((title, position)), "formula", "=" + own_formula.text, "=" + formula.text)
                )
        # Inputs are the cells that are not locked; every other number is part of the working.
        for position, value in sheet.values.items():
            fixed = isinstance(value, float) and sheet.elements[position].get("s") not in original.unlocked_styles
            if fixed and not same(own_sheet.values.get(position), value):
                found.append(Difference(label((title, position)), "formula", own_sheet.values.get(position), value))
    return found
