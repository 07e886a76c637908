"""What was released stays: the public names, and saved workbooks."""

import argparse
import io
import re

import pytest

from tests.helpers import ROOT, data, differences, named, values, workbook, xlgeo
from tools import freeze_format
from xlgeo import cli
from xlgeo.functions.reference import header_of
from xlgeo.functions.registry import FUNCTIONS
from xlgeo.templates import catalog, records
from xlgeo.templates.names import FORMAT, file_name
from xlgeo.templates.working import Working
from xlgeo.workbook.audit.freezing import freeze
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package, tag
from xlgeo.workbook.files.writing import to_bytes
from xlgeo.workbook.recalculation.evaluation import Evaluation

DATA = ROOT / "tests" / "data"
RELEASED = sorted(DATA.glob("format_*/*.xlsx"))
# Today's format is the committed templates, which have tests of their own.
EARLIER = [path for path in RELEASED if path.parent.name != f"format_{FORMAT}"]
# The functions whose values in a released workbook were corrected since, as in "format_1/wall": "THRUST PRESSURES".
CORRECTED = {}


def short(path):
    return path.relative_to(DATA).as_posix()


def interface():
    functions = {
        f.name: {
            "arguments": " ".join(a.name if a.required else f"[{a.name}]" for a in f.arguments),
            "options": " ".join(option.name for option in f.all_options),
            "words": " ".join(word for field in (*f.arguments, *f.options) for word in getattr(field, "words", ())),
            "columns" if f.table else "steps": " ".join(header_of(f) if f.table else (step.key for step in f.steps)),
        }
        | ({"after_options": " ".join(a.name for a in f.after_options)} if f.after_options else {})
        for f in FUNCTIONS
    }
    (commands,) = (action for action in cli._parser()._actions if isinstance(action, argparse._SubParsersAction))
    flags = {
        name: " ".join(flag for a in parser._actions for flag in a.option_strings or a.choices or [a.dest])
        for name, parser in commands.choices.items()
    }
    return {"functions": functions, "commands": flags}


def test_the_public_interface_is_the_pinned_one():
    """Add to tests/data/interface.json on purpose; never change or remove what it holds."""
    assert interface() == data("interface")


@pytest.mark.parametrize("path", EARLIER, ids=short)
def test_a_released_workbook_recalculates_and_checks_clean(path, tmp_path):
    assert xlgeo("calc", path, "-o", tmp_path / "now.xlsx") == 0 == xlgeo("check", tmp_path / "now.xlsx")
    before, now = values(path), values(tmp_path / "now.xlsx")
    assert named(now, "checks_ok").value is True
    result = named(before, "result").value
    assert named(now, "result").value == (result if result == "PASS" else pytest.approx(result, rel=1e-3))


@pytest.mark.parametrize("path", RELEASED, ids=short)
def test_a_formats_record_is_the_working_of_its_released_workbooks(path):
    document = Document(Package.open(path))
    name, lang, number = catalog.template_of(document).split()
    assert path.parent.name == f"format_{number}"
    assert records.working(name, lang, int(number)) == Working.of(document)


def test_every_earlier_format_is_recorded_with_its_workbooks():
    assert set(range(1, FORMAT)) <= set(records.formats())
    recorded = {f"format_{number}/{file_name(name, lang)}" for name, lang, number in records.templates()}
    assert recorded == set(map(short, RELEASED))


def audit_copy_as_released(path, target):
    """Frozen with the values that it holds, not today's."""
    document = Document(Package.open(path))
    areas = {(title, at): sheet.covered(at) for title, sheet in document.sheets.items() for at in sheet.formulas}
    stored = {(title, at): value for title, sheet in document.sheets.items() for at, value in sheet.values.items()}
    freeze(document, Evaluation(areas, stored))
    target.write_bytes(to_bytes(document))
    return target


@pytest.fixture
def todays_templates_differ(monkeypatch):
    other = io.BytesIO()
    workbook(other, {"A1": "=1+1"})
    monkeypatch.setattr(catalog, "blank", lambda name, lang: other.getvalue())


@pytest.mark.usefixtures("todays_templates_differ")
@pytest.mark.parametrize("path", EARLIER, ids=short)
def test_an_untouched_released_workbook_and_its_audit_copy_differ_only_where_corrected(path, tmp_path, capsys):
    found = differences(path, capsys)
    if ".ru" in path.name:
        assert differences(audit_copy_as_released(path, tmp_path / "audit.xlsx"), capsys) == found
    document, called = Document(Package.open(path)), set()
    for difference in found:
        sheet, cell = document.resolve(difference["cell"], "")
        (formula,) = (own for at, own in sheet.formulas.items() if sheet.covered(at).holds(cell[:2]))
        names = re.findall(r"GEO_(\w+?)(?:_STEPS)?\(", formula.text)
        assert difference["kind"] == "value" and names
        called.update(names)
    assert called == set(CORRECTED.get(short(path).split(".")[0], "").split())


@pytest.mark.usefixtures("todays_templates_differ")
@pytest.mark.parametrize(("name", "audit"), [("two-layer.xlsx", False), ("two-layer.ru.xlsx", True)])
def test_an_edited_formula_in_a_released_workbook_is_caught(name, audit, tmp_path, capsys):
    path = DATA / "format_1" / name
    document = Document(Package.open(audit_copy_as_released(path, tmp_path / name) if audit else path))
    sheet, area = document.resolve("pu_sheet", "")
    formula = sheet.elements[area[:2]].find(tag("f"))
    original, formula.text = formula.text, f"MAX({formula.text},100)"
    (tmp_path / name).write_bytes(to_bytes(document))
    (found,) = (found for found in differences(tmp_path / name, capsys) if found["kind"] != "value")
    assert (found["kind"], found["found"], found["expected"]) == ("formula", "=" + formula.text, "=" + original)


def test_one_command_records_a_format_and_never_twice(tmp_path, monkeypatch):
    monkeypatch.setattr(records, "FOLDER", tmp_path / "formats")
    monkeypatch.setattr(freeze_format, "FIXTURES", tmp_path)
    monkeypatch.setattr(freeze_format, "NAMES", ["wall"])
    freeze_format.main()
    document = Document(Package.open(tmp_path / f"format_{FORMAT}" / "wall.ru.xlsx"))
    assert records.working("wall", "ru", FORMAT) == Working.of(document)
    # Its steps are compared to the letter by its own release, and by key by any later one.
    assert catalog.earlier_steps(document) == {}
    monkeypatch.setattr(catalog, "__version__", "99")
    assert "water_depth" in catalog.earlier_steps(document)["GEO_THRUST"]
    with pytest.raises(SystemExit, match="recorded already"):
        freeze_format.main()


def test_a_recorded_format_is_not_changed_under_its_number():
    """If this fails, raise FORMAT."""
    changed = [
        (name, lang)
        for name, lang, number in records.templates()
        if number == FORMAT
        if records.working(name, lang, number) != Working.of(Document(Package(catalog.blank(name, lang))))
    ]
    assert max(records.formats()) <= FORMAT and not changed
