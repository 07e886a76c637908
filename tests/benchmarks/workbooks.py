"""`xlgeo calc` on columns of formulas that each read a long range of formulas."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measure import row
from tests.helpers import workbook

_COLUMNS = {
    "VLOOKUP": "=VLOOKUP(A{r},A:B,2,FALSE)",
    "INDEX and MATCH": "=INDEX(B:B,MATCH(A{r},A:A,0))",
    "a running SUM": "=SUM(B$1:B{r})",
}
_CALC = """import sys
from xlgeo.cli import main
assert main(["calc", sys.argv[1]]) == 0
print([line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")][0])"""


def _cost(formula, rows):
    """The seconds and the peak megabytes of the whole command."""
    cells = {}
    for r in range(1, rows + 1):
        cells |= {f"A{r}": r, f"B{r}": f"=A{r}*2", f"C{r}": formula.format(r=r)}
    with tempfile.TemporaryDirectory() as scratch:
        path = workbook(Path(scratch, "rows.xlsx"), cells)
        start = time.perf_counter()
        run = subprocess.run([sys.executable, "-c", _CALC, path], check=True, capture_output=True, text=True)
        return time.perf_counter() - start, int(run.stdout.split()[-1]) / 1024


def workbooks():
    print("\n| 1,000 to 10,000 rows | from | to | times as much | target |\n|---|---|---|---|---|")
    for name, formula in _COLUMNS.items():
        (short, light), (long, heavy) = _cost(formula, 1000), _cost(formula, 10_000)
        row(f"{name}: time", f"{short:.2f} s", f"{long:.2f} s", long / short, most=12)
        row(f"{name}: memory", f"{light:.0f} MB", f"{heavy:.0f} MB", heavy / light, most=12)
        row(f"{name}: MB for 10,000 rows", "", "", heavy, most=1000)
