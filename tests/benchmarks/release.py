"""Beside earlier releases, from the git history: searches, and the commands, each on its own slope template."""

import json
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from tests.benchmarks.measure import paired, row
from tests.benchmarks.sections import ANY_SHAPE, SEARCHES
from tests.helpers import ROOT

FIRST_RELEASE, SECOND_RELEASE = "65c5fb0", "b8b6899"
TARGETS = {"new slope -o new.xlsx --force": 0.1, "calc slope.xlsx": 0.7, "check slope.xlsx": 0.5}


def _unpacked(commit, folder):
    code = subprocess.run(["git", "archive", commit, "xlgeo", "vba"], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "-x", "-C", folder], input=code.stdout, check=True)
    return folder


def _installed(folder):
    """The first release's code and its evaluator, in a folder of their own."""
    _unpacked(FIRST_RELEASE, folder)
    install = ["install", "-q", "--no-deps", "--target", folder, "formualizer==0.13.0"]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True, capture_output=True)
    return folder


def _python(code, work, *words):
    environment = {"PYTHONPATH": str(code), "HOME": str(Path.home())}
    return subprocess.run([sys.executable, *words], cwd=work, env=environment, check=True, capture_output=True).stdout


def _seconds(code, work, words):
    start = time.perf_counter()
    _python(code, work, "-m", "xlgeo", *words.split())
    return time.perf_counter() - start


def _search(code, work, name, factors):
    taken, factors[code] = json.loads(_python(code, work, Path(__file__).with_name("sections.py"), name))
    return taken


def _against(both, name, work, most):
    """One search by today's code and by a release's, whose factor it must match."""
    factors = {}
    ours, theirs = paired(*(partial(_search, *one, name, factors) for one in both))
    assert factors[ROOT] < 1.0005 * factors[both[1][0]]
    row(work, f"{ours:.3f} s", f"{theirs:.3f} s", ours / theirs, most=most)


def second_release():
    print("\n| work | time | release 0.2 | times that | target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as work:
        for name in ANY_SHAPE:
            _against(((ROOT, work), (_unpacked(SECOND_RELEASE, old), work)), name, name, 0.4)


def release():
    print("\n| work | time | first release | times that | target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as a, tempfile.TemporaryDirectory() as b:
        both = ((ROOT, a), (_installed(old), b))
        for code, work in both:
            _seconds(code, work, "new slope")
        for words, most in TARGETS.items():
            ours, theirs = paired(*(partial(_seconds, *one, words) for one in both))
            row(f"xlgeo {words.split()[0]}", f"{ours:.2f} s", f"{theirs:.2f} s", ours / theirs, most=most)
        for name in SEARCHES:
            _against(both, name, f"Bishop search, {name}", 0.5)
