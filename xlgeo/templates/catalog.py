"""The templates by name, and which of them, in which format, a workbook is."""

from functools import cache
from importlib import import_module
from types import ModuleType

from xlgeo import __version__
from xlgeo.language import LANGUAGES, say
from xlgeo.templates import records
from xlgeo.templates.layout import in_place
from xlgeo.templates.names import FORMAT, MARKER, NAMES, SELF_TEST, ready_made
from xlgeo.templates.working import Working
from xlgeo.workbook.audit.checking import Difference
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.files.writing import to_bytes
from xlgeo.workbook.recalculation.evaluation import evaluate
from xlgeo.workbook.recalculation.storing import write_values


def module_of(name: str) -> ModuleType:
    return import_module(f"xlgeo.templates.{name.replace('-', '_')}")


@cache
def blank(name: str, lang: str) -> bytes:
    """A template with its formulas and no values."""
    from xlgeo.templates.kit.book import Book

    return bytes(module_of(name).build(Book(name, lang)))


def calculated(name: str, lang: str) -> bytes:
    document = Document(Package(blank(name, lang)))
    write_values(document, evaluate(document))
    return to_bytes(document)


def build(name: str, lang: str = "en") -> bytes:
    """A template with its values. The self-test gets none: a stored PASS would prove nothing."""
    return blank(name, lang) if name == SELF_TEST else calculated(name, lang)


def template_of(document: Document) -> str | None:
    """What a workbook's marker says it is: the template's name, language and format."""
    return document.names.get(("", MARKER), "").strip('"') or None


def working(name: str, lang: str, number: int = FORMAT) -> Working:
    """A format's working is its record. Only today's format may have none yet."""
    if number in records.formats():
        return records.working(name, lang, number)
    return Working.of(Document(Package(blank(name, lang) if name == SELF_TEST else ready_made(name, lang))))


def _known() -> dict[str, tuple[str, str, int]]:
    """The name, language and format for each marker that any release has written."""
    todays = [(name, lang, FORMAT) for name in NAMES for lang in LANGUAGES]
    return {"{} {} {}".format(*template): template for template in (*records.templates(), *todays)}


def identify(document: Document) -> tuple[str, str, int] | None:
    return _known().get(template_of(document) or "")


def changed_working(document: Document) -> list[Difference]:
    """Each formula, fixed number and defined name of the template that the workbook no longer has as it was."""
    if not (marker := template_of(document)):
        return []
    if not (known := identify(document)):
        return [Difference(MARKER, "unchecked", marker, say("a template that this version of xlgeo knows"))]
    layout, edits = in_place(document, working(*known))
    return [*layout.differences(), *edits]


def earlier_steps(document: Document) -> dict[str, set[str]]:
    """For each function whose steps an earlier release may have stored in the workbook, the keys that it had then.

    A template is no older than its format. Any other workbook may be as old as the first.
    """
    _, _, oldest = identify(document) or ("", "", 1)
    keys: dict[str, set[str]] = {}
    for number in reversed(records.formats()):
        release, steps = records.steps(number)
        if number >= oldest and (number, release) != (FORMAT, __version__):
            keys |= steps
    return keys
