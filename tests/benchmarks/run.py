"""Speed and memory against peers in the same run: python -m tests.benchmarks.run [PART...]

The peers are installed from PyPI into .venv-peers on first use. The exit status is 1 if a target is missed.
"""

import contextlib
import io
import os
import platform
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from tests.benchmarks.foundations import foundations
from tests.benchmarks.measure import (
    against_pyslope,
    allocated,
    missed,
    paired,
    peak_megabytes,
    peer,
    pyslope_now,
    row,
    seconds,
    xslope_now,
)
from tests.benchmarks.office import libreoffice
from tests.benchmarks.release import release, second_release
from tests.benchmarks.risk import risk
from tests.benchmarks.searches import searches
from tests.benchmarks.sections import layered, rough
from tests.benchmarks.slope_stress import slope_stress
from tests.benchmarks.supports import NAILS, supports
from tests.benchmarks.workbooks import workbooks
from tests.helpers import GROUND, ROOT, SOILS, data, material, slope_case, steps, workbook, xlgeo
from tests.sweeps import limit as sweep
from xlgeo import udfs as u
from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import sections
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.model import Limits, Method
from xlgeo.solver.slope.search.arcs import Chords
from xlgeo.solver.slope.search.bounds import local_bounds
from xlgeo.solver.slope.search.ends import Terrain

SEAM = slope_case(next(case for case in data("slope_cases")["cases"] if case["id"] == "acads_3a"))
EMBEDDED = (0.3, 1, 20, 18, 6.5, 0.75, "model=embedded")
FINE, SOURCE = "base=20; gap=0.01", "method=source"


def circles_a_second():
    section = sections(Model(tuple(map(tuple, GROUND)), (material("fill", 20, 19.6, 3),)))[1]
    rng, terrain = np.random.default_rng(0), Terrain(section, local_bounds(section, Limits()))
    chords = Chords(terrain, rng.uniform(20, 45, 20_000), rng.uniform(55, 75, 20_000))
    circles = chords.circles(
        np.arange(20_000), chords.least + rng.uniform(0.1, 0.9, 20_000) * (chords.most - chords.least)
    )
    assert np.isfinite(engine.factors(section, circles, Method("bishop"))).all()
    return 20_000 / seconds(lambda: engine.factors(section, circles, Method("bishop")))


def speed():
    print("| work, cache empty | xlgeo | peer | times faster | target |\n|---|---|---|---|---|")
    pyslope, xslope, rate = peer("pyslope_search"), peer("xslope_search"), circles_a_second()
    theirs = pyslope["circles"] / pyslope["seconds"]
    row("Bishop circles a second, slicing included", f"{rate:,.0f}", f"pyslope {theirs:,.0f}", rate / theirs, least=20)
    searches = (
        (
            "Bishop search",
            {"ground": GROUND, "soils": SOILS, "method": "bishop", "options": "base=20"},
            "pyslope",
            pyslope,
            100,
        ),
        (
            "Spencer circle search",
            {"ground": GROUND, "soils": SOILS, "method": "spencer", "options": "base=20"},
            "xslope",
            xslope,
            200,
        ),
        ("Spencer polyline search, ACADS 3(a)", SEAM, "pyslope", pyslope | {"k": None}, 1),
    )
    for work, given, name, other, least in searches:
        k = u.GEO_KST_MIN(**given)
        ours = partial(seconds, partial(u.GEO_KST_MIN, **given), 9, np.median)
        own, theirs = paired(ours, pyslope_now if name == "pyslope" else xslope_now)
        assert given is SEAM or k <= 0.987
        against = f"{name} {theirs:.2f} s" + (f", K {other['k']:.3f}" if other["k"] else "")
        row(work, f"{own:.3f} s, K {k:.3f}", against, theirs / own, least=least)
    rng = np.random.default_rng(0)
    columns = [
        rng.uniform(*span, (10_000, 1)).tolist()
        for span in ((1, 3), (3, 6), (1, 2), (17, 20), (17, 20), (20, 40), (0, 30), (0, 10), (0, 0.2), (0, 0.2))
    ]
    own = seconds(lambda: u.GEO_NU(*columns)) / 10_000
    row(
        "GEO_NU on 10,000 rows, a row",
        f"{own * 1e6:.1f} µs",
        f"geofound {peer('geofound_call') * 1e6:.1f} µs",
        peer("geofound_call") / own,
        least=5,
    )


def limit_analysis():
    cases = (
        [(sweep.footing, seed) for seed in range(12)]
        + [(sweep.slope, seed) for seed in range(7)]
        + [(sweep.wall, seed) for seed in range(2)]
    )
    times = [seconds(lambda call=make(seed): getattr(u, call[0])(**call[1]), 1) for make, seed in cases]  # noqa: B008
    pairs = [
        seconds(lambda case=case: u.GEO_TWOLAYER_PU(*case["arguments"]), 1) for case in data("two_layers")["cases"][:12]
    ]
    with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stdout(io.StringIO()):
        template = seconds(
            lambda: xlgeo("calc", ROOT / "templates" / "two-layer.xlsx", "-o", Path(scratch, "out.xlsx")), 1
        )
    against_pyslope(
        (f"bounds to the default gap, median of {len(times)}", np.median(times), 1),
        ("the slowest of those", max(times), 5),
        (f"GEO_TWOLAYER_PU, median of {len(pairs)}", np.median(pairs), 0.4),
        ("recalculating the two-layer template", template, 3),
    )
    elements = peer("xslope_elements")
    own = seconds(lambda: u.GEO_KST_LIMIT(GROUND, SOILS, options=FINE), 2)
    found = steps("GEO_KST_LIMIT", GROUND, SOILS, options=FINE)
    assert found["gap"] <= 0.01
    ours = f"{own:.2f} s, K {found['lower']:.3f} to {found['upper']:.3f}"
    theirs = f"xslope {elements['seconds']:.0f} s on {elements['elements']} elements, K {elements['k']:.3f}"
    row("ACADS 1(a) to a gap of 1%: times faster", ours, theirs, elements["seconds"] / own, least=30)


def costs():
    unit = seconds(lambda: u.GEO_KST_MIN(GROUND, SOILS, "bishop", options="base=20"), 15)
    print("\n| work, cache empty | time | unit | times the unit | target |\n|---|---|---|---|---|")
    for work, call, most in (
        ("exact passive coefficient", lambda: u.GEO_KP(35, 20, 0, 10), 1),
        ("exact active coefficient, with a discontinuity", lambda: u.GEO_KA(30, 0, 25, 0, "method=exact"), 1),
        (
            "GEO_TWOLAYER_PU by its source",
            lambda: u.GEO_TWOLAYER_PU(1, 0, 10, 1.7, 20, 30, 12, 18, 15, 24, options=SOURCE),
            1,
        ),
        (
            "the same, inclined and eccentric",
            lambda: u.GEO_TWOLAYER_PU(1, 0, 10, 1, 20, 30, 12, 18, 15, 24, 10, 0.1, options=SOURCE),
            1,
        ),
        ("half-plane closure pressure", lambda: u.GEO_P_CLOSURE(2, 1.5, 18, 20, 15), 1),
        ("embedded closure pressure", lambda: u.GEO_P_CLOSURE(*EMBEDDED), 10),
    ):
        own = seconds(call)
        row(work, f"{own * 1e3:.1f} ms", f"Bishop search, {unit * 1e3:.1f} ms", own / unit, most=most)
    one, column = (
        seconds(lambda x=x: u.GEO_CREST_PU(x, 20, 18, 30, 15), 3) for x in (2, [[n / 10] for n in range(100)])
    )
    row(
        "GEO_CREST_PU, 100 values of x",
        f"{column * 1e3:.0f} ms",
        f"one value, {one * 1e3:.0f} ms",
        column / one,
        most=1.5,
    )


def growth():
    scratch = tempfile.TemporaryDirectory()

    def sliced(slices):
        return lambda: u.GEO_KST_MIN(GROUND, SOILS, "bishop", options={"slices": slices})

    def book(cells):
        from xlgeo.workbook.files import document, package, writing
        from xlgeo.workbook.recalculation import evaluation, storing

        def work():
            opened = document.Document(package.Package.open(path))
            storing.write_values(opened, evaluation.evaluate(opened))
            writing.to_bytes(opened)

        path = workbook(
            Path(scratch.name, f"{cells}.xlsx"), {f"A{n}": f"=GEO_KA({20 + n / cells})" for n in range(1, cells + 1)}
        )
        return work

    print("\n| ten times the size | from | to | times as much | target |\n|---|---|---|---|---|")
    for name, make, size in (
        ("ground points", rough, 200),
        ("slices", sliced, 50),
        ("soils", layered, 5),
        ("GEO_ cells", book, 1000),
    ):
        works = make(size), make(10 * size)
        for what, (small, large), form in (
            ("time", paired(*(partial(seconds, work, 1) for work in works)), "{:.2f} s"),
            ("memory", [allocated(work) / 2**20 for work in works], "{:.1f} MB"),
        ):
            row(
                f"{name}, {size} to {10 * size}: {what}", form.format(small), form.format(large), large / small, most=12
            )


def memory():
    print("\n| whole process | | | peak MB | target |\n|---|---|---|---|---|")
    start = "from xlgeo.udfs import *; import numpy as np\n"
    rough = "[[x, float(np.interp(x, [30, 50], [25, 35]) + 0.1 * np.sin(x))] for x in np.linspace(0, 90, 2000)]"
    row("Spencer polyline search", "", "", peak_megabytes(f"{start}GEO_KST_MIN(**{SEAM})"), most=300)
    soils = [[*SOILS[0], "top"], *([f"soil {n}", 19, 25, 3 if n == 9 else 15, 35 - 0.3 * n] for n in range(50))]
    soils[10][2] = 8
    thorough = f"{start}GEO_KST_MIN({GROUND}, {soils}, 'spencer', options='shape=any', supports={NAILS})"
    row("any shape in 50 soils, with a seam and ten nails", "", "", peak_megabytes(thorough), most=300)
    row(
        "Bishop search, 2,000 ground points",
        "",
        "",
        peak_megabytes(f"{start}GEO_KST_MIN({rough}, {SOILS}, 'bishop')"),
        most=300,
    )
    row(
        "bounds on the largest mesh of the default gap",
        "",
        "",
        peak_megabytes(f"{start}GEO_PU_LIMIT(2, 0, [[1, 18, 35, 0]], 15)"),
        most=500,
    )
    row("embedded closure pressure", "", "", peak_megabytes(f"{start}GEO_P_CLOSURE(*{EMBEDDED})"), most=500)


PARTS = {
    part.__name__: part
    for part in (
        speed,
        searches,
        second_release,
        risk,
        supports,
        foundations,
        limit_analysis,
        slope_stress,
        costs,
        growth,
        release,
        *[workbooks, memory, libreoffice] * (sys.platform == "linux"),
    )
}

if __name__ == "__main__":
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, numpy {np.__version__}\n")
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
    sys.exit(f"Missed: {', '.join(missed)}" if missed else 0)
