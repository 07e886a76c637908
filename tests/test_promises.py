"""What was released stays: the public names, and saved workbooks."""

import argparse

import pytest

from tests.helpers import ROOT, data, named, values, xlgeo
from xlgeo import cli
from xlgeo.functions.reference import header_of
from xlgeo.functions.registry import FUNCTIONS


def interface():
    functions = {
        f.name: {
            "arguments": " ".join(a.name if a.required else f"[{a.name}]" for a in f.arguments),
            "options": " ".join(option.name for option in f.all_options),
            "words": " ".join(word for field in (*f.arguments, *f.options) for word in getattr(field, "words", ())),
            "columns" if f.table else "steps": " ".join(header_of(f) if f.table else (step.key for step in f.steps)),
        }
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


@pytest.mark.parametrize("path", sorted((ROOT / "tests" / "data").glob("format_*/*.xlsx")), ids=lambda path: path.name)
def test_a_released_workbook_recalculates_and_checks_clean(path, tmp_path):
    assert xlgeo("calc", path, "-o", tmp_path / "now.xlsx") == 0 == xlgeo("check", tmp_path / "now.xlsx")
    before, now = values(path), values(tmp_path / "now.xlsx")
    assert named(now, "checks_ok").value is True
    assert named(now, "result").value == pytest.approx(named(before, "result").value, rel=1e-3)
