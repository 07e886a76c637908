import ast
import string

from tests.helpers import ROOT
from xlgeo.functions.help import parameter_help
from xlgeo.functions.registry import ENTRIES
from xlgeo.functions.wording import messages


def fields(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def notes():
    """Each code that the source can raise or warn with, and the facts that it passes."""
    for path in (ROOT / "xlgeo").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Note", "Refusal", "Unreadable"):
                first = node.args[0]
                for code in [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]:
                    if isinstance(code, ast.Constant):
                        yield code.value, {keyword.arg for keyword in node.keywords}


def test_every_note_has_its_words_and_gives_them_their_facts():
    for code, facts in notes():
        assert fields(messages()[code].en) == fields(messages()[code].ru), code
        assert None in facts or fields(messages()[code].en) <= facts, code


def test_no_message_is_left_unused():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "xlgeo").rglob("*.py"))
    assert [code for code in messages() if f'"{code}"' not in source] == []


def test_excel_cuts_no_help_short():
    for entry in ENTRIES.values():
        for lang in ("en", "ru"):
            assert len(entry.summary.say(lang)) <= 255
            assert not [text for text in parameter_help(entry, lang) if text.endswith("…")], entry.name
