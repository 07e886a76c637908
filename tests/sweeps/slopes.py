"""Every search against every other, on seeded sections: python -m tests.sweeps.slopes [count] [first seed]

This finds false roots and refusals. Searches that agree may all be wrong: circles.py and polylines.py referee them.
From seed 10,000 on, the sections have supports, and their clays gain strength with depth.
"""

import sys
from dataclasses import dataclass

from tests.helpers import METHODS
from tests.sweeps.sections import KINDS, section
from xlgeo import InputError
from xlgeo import udfs as u

RIGOROUS = ("spencer", "morgenstern_price", "deficit")
SHAPES = {"circle": METHODS, "polyline": METHODS[2:]}
# The most by which a search may lie above its own method on another's surface, below both other rigorous methods on
# its own, and above their searches.
ALLOWED = {"missed": 0.01, "false root": 0.1, "refused": 0, "apart": 0.2}


@dataclass(frozen=True, order=True)
class Finding:
    size: float
    kind: str
    where: str

    @property
    def fault(self):
        return self.size > ALLOWED[self.kind]


def _factor(given, surface, method):
    try:
        return u.GEO_KST_POLYLINE(**given, surface=surface, method=method)
    except InputError:
        return None


def findings(name, stated, shapes=SHAPES):
    for shape, methods in shapes.items():
        given = stated | {"options": stated["options"] | {"shape": shape}}
        place, least, surfaces = f"{name}, {shape}", {}, {}
        for method in methods:
            try:
                least[method] = u.GEO_KST_MIN(**given, method=method)
                surfaces[method] = u.GEO_CRITICAL_SURFACE(**given, method=method)
            except InputError as refusal:
                yield Finding(1, "refused", f"{place}, {method}: {refusal}")
        on = {finder: {m: _factor(given, surface, m) for m in least} for finder, surface in surfaces.items()}
        for method, k in least.items():
            if method in RIGOROUS:
                lowest = min(least.get(other, k) for other in RIGOROUS)
                yield Finding(k / lowest - 1, "apart", f"{place}, {method}: {k:.4f}, another search {lowest:.4f}")
            best, finder = min((row[method], finder) for finder, row in on.items() if row[method])
            yield Finding(k / best - 1, "missed", f"{place}, {method}: {k:.4f}, but {best:.4f} on {finder}'s")
            others = [on[method].get(other) for other in RIGOROUS if other != method]
            if method in RIGOROUS and all(others):
                yield Finding(
                    1 - k / min(others), "false root", f"{place}, {method}: {k:.4f}, others {min(others):.4f}"
                )


def main(count=300, first=0):
    found = []
    for seed in range(first, first + count):
        found += (own := list(findings(f"seed {seed} ({KINDS[seed % len(KINDS)]})", section(seed))))
        for finding in own:
            if finding.fault:
                print(f"{finding.kind} by {finding.size:.2%}: {finding.where}", flush=True)
    for kind in ALLOWED:
        print(f"\nThe worst of {count} sections, {kind}:")
        for finding in sorted((f for f in found if f.kind == kind), reverse=True)[:6]:
            print(f"  {finding.size:.2%}  {finding.where}")
    return any(finding.fault for finding in found)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
