import subprocess
import sys
from pathlib import Path

from xlgeo.functions.registry import ENTRIES


def test_the_call_path_from_vba():
    """In a process of its own, as it swaps pywin32 in before xlgeo's functions are declared to xlwings."""
    file = Path(__file__).with_name("call_path.py")
    command = [sys.executable, "-m", "pytest", "-q", "-n0", "-p", "no:cacheprovider", str(file)]
    run = subprocess.run(command, capture_output=True, text=True, cwd=file.parents[2])
    assert run.returncode == 0, run.stdout[-6000:] + run.stderr[-2000:]
    assert int(run.stdout.splitlines()[-1].split()[0]) > len(ENTRIES)
