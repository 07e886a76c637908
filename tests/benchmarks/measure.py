"""Timing, weighing and printing, for every part of the benchmark."""

import json
import os
import subprocess
import sys
import time
import tracemalloc
import venv
from functools import cache
from pathlib import Path

import numpy as np

from tests.helpers import ROOT, empty_caches

PEERS = ("pyslope==1.4.0", "xslope==1.1.1", "geofound==1.1.4", "gmsh")
missed = []


@cache
def _peers_python():
    folder = ROOT / ".venv-peers"
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(folder, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "-q", *PEERS], check=True, capture_output=True)
    return python


@cache
def peer(name):
    """The figures of one function of peers.py."""
    command = [_peers_python(), Path(__file__).with_name("peers.py"), name]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()[-1])


def seconds(work, repeats=7, pick=min):
    """The best time, unless `pick` chooses another; each with every cache empty."""
    times = []
    for _ in range(repeats):
        empty_caches()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return pick(times)


def paired(ours, theirs, runs=5):
    """Two times, taken by turns so that both see the machine in one state: those of the run with the median ratio."""
    return sorted(((ours(), theirs()) for _ in range(runs)), key=lambda run: run[0] / run[1])[runs // 2]


def pyslope_now():
    """The seconds of one more search by pyslope."""
    return peer.__wrapped__("pyslope_once")["seconds"]


def xslope_now():
    return peer.__wrapped__("xslope_search")["seconds"]


def allocated(work):
    empty_caches()
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def peak_megabytes(code):
    """Of a whole new process, as Linux reports it."""
    probe = f"{code}\nprint([line.split()[1] for line in open('/proc/self/status') if line.startswith('VmHWM')][0])"
    return (
        int(
            subprocess.run([sys.executable, "-c", probe], check=True, capture_output=True, text=True).stdout.split()[-1]
        )
        / 1024
    )


def row(work, ours, against, ratio, *, least=None, most=None):
    target = f"at least {least}" if least else f"at most {most}"
    if not (least or 0) <= ratio <= (most or np.inf):
        missed.append(work)
    print(f"| {work} | {ours} | {against} | {ratio:.3g} | {target} |", flush=True)


def against_pyslope(*rows):
    """A table of work, its seconds, and the most that it may take of pyslope's search."""
    unit = peer("pyslope_search")["seconds"]
    print("\n| work, cache empty | time | unit | times the unit | target |\n|---|---|---|---|---|")
    for work, own, most in rows:
        row(work, f"{own:.3f} s", f"pyslope's search, {unit:.2f} s", own / unit, most=most)
