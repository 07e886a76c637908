"""Every example in the docs runs, and nothing generated is stale."""

import doctest
import re
import shlex

import pytest

from tests.helpers import ROOT, values, workbook, xlgeo
from tools import plastic_study, regenerate
from xlgeo.functions import limits
from xlgeo.functions.registry import ENTRIES
from xlgeo.solver.ground.section import MAX_BREAKS
from xlgeo.workbook.files import document, package

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def formulas_hold(block, russian):
    for line in block.splitlines():
        formula, expected = (part.strip() for part in line.split("→"))
        if russian:
            formula, expected = formula.replace(",", ".").replace(";", ","), re.sub(r"^(\d+),", r"\1.", expected)
        assert xlgeo("calc", workbook("example.xlsx", {"A1": formula}), "-o", "example.xlsx") == 0
        found = values("example.xlsx").active["A1"].value
        assert (found if isinstance(found, str) else f"{found:.{len(expected.partition('.')[2])}f}") == expected


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_examples_run_and_its_links_lead_somewhere(page, tmp_path, monkeypatch):
    """.ci/run runs the README's shell commands, and the self-test runs the reference's examples."""
    monkeypatch.chdir(tmp_path)
    text = page.read_text("utf-8")
    for kind, block in re.findall(r"```([\w-]+)\n(.*?)```", text, re.DOTALL):
        if kind.startswith("excel"):
            formulas_hold(block, kind == "excel-ru")
        elif kind == "console":
            assert [xlgeo(*shlex.split(line)[1:]) for line in block.splitlines()] == [0] * len(block.splitlines())
        elif kind == "python":
            exec(block, {})
        else:
            assert kind in ("pycon", "sh", "bat")
    assert not doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)).failed
    assert set(re.findall(r"\bGEO_[A-Z0-9_]*[A-Z0-9]", text)) <= set(ENTRIES)
    for target, anchor in re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)', text):
        linked = page.parent / (target or page.name)
        assert linked.exists()
        assert not anchor or anchor in [
            h.lower().replace(" ", "-") for h in re.findall(r"(?m)^#+ (.*)", linked.read_text("utf-8"))
        ]


def test_no_generated_text_is_stale():
    """Run `python -m tools.regenerate` if one is."""
    for path, text in regenerate.texts():
        committed = (ROOT / path).read_text("utf-8")
        if path.endswith("verification.md"):
            # A search's last digit may differ from one processor to another; test_cases holds the values themselves.
            committed, text = (
                re.sub(r"\| [-\d.e]+ \| [-+][\d.]+%? \||difference is \S+", "", page) for page in (committed, text)
            )
        assert committed == text, path


def test_the_studys_table_is_todays():
    page = (ROOT / "docs" / "plastic-zones.md").read_text("utf-8")
    assert all(plastic_study.table_row(phi) in page for phi in plastic_study.ANGLES)


def test_the_stated_limits_are_the_real_ones():
    page = (ROOT / "docs" / "limits.md").read_text("utf-8")
    stated = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    stated += [MAX_BREAKS, package.MAX_PARTS, package.MAX_TAGS, package.MAX_UNPACKED >> 20, document.MAX_WORKBOOK_CELLS]
    assert all(f"| {value:,} " in page for value in stated)


def test_the_command_describes_functions(capsys):
    assert xlgeo("functions") == xlgeo("functions", "ka_steps") == 0 and xlgeo("functions", "GEO_NUU") == 2
    printed = capsys.readouterr()
    assert (
        "GEO_TWOLAYER_PU" in printed.out
        and "GEO_KA_STEPS(phi, [delta]" in printed.out
        and "did you mean GEO_NU" in printed.err
    )
