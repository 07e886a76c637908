"""A seeded sweep of every capacity function over realistic footings: python -m tests.sweeps.footings [count]

No capacity may rise as a soil weakens, as a central load leans or as a vertical one moves off centre. None may jump,
depend on which way round the footing is given, or move with the last bit of its input. A change that breaks one of
these rules is a fault unless it has an excuse: a jump of the code that the steps warn of, a reason in mechanics, or a
limit of the two-layer blend that docs/methods.md states. Function names after the count narrow the sweep.
"""

import math
import sys
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from tests.helpers import steps
from xlgeo import InputError
from xlgeo import udfs as u


@dataclass(frozen=True)
class Case:
    """A footing and its ground. `lean` is a share of the inclination at which it slides, `off_` a share of a side."""

    b: float
    length: float
    d: float
    gamma: float
    phi: float
    c: float
    h1: float
    gamma2: float
    phi2: float
    c2: float
    d_back: float
    water: float
    pressure: float
    delta: float = 0.0
    off_b: float = 0.0
    off_l: float = 0.0

    @property
    def q(self):
        return 17 * self.d

    @property
    def offsets(self):
        return self.off_b * self.b, self.off_l * self.length

    @property
    def forces(self):
        f_v = self.pressure * self.b * (self.length or 1)
        return f_v, f_v * math.tan(math.radians(self.delta))

    @property
    def soils(self):
        return self.gamma, self.phi, self.c, self.gamma2, self.phi2, self.c2

    @property
    def eta(self):
        sides = self.b * (1 - 2 * abs(self.off_b)), (self.length or math.inf) * (1 - 2 * abs(self.off_l))
        return max(sides) / min(sides)


def _soil(rng):
    """Undrained clay, soft clay, loam or sand."""
    phi, c = [((0, 0), (15, 150)), ((0, 10), (5, 50)), ((10, 28), (5, 60)), ((26, 43), (-3, 5))][rng.integers(4)]
    return rng.uniform(16, 21), rng.uniform(*phi), max(rng.uniform(*c), 0.0)


def draw(rng):
    b, d = math.exp(rng.uniform(math.log(0.6), math.log(12))), max(rng.uniform(-0.5, 3), 0.0)
    ratio = rng.choice([0, 1, rng.uniform(0.5, 3), rng.uniform(3.5, 7)])
    d_back, water = rng.choice([d, d, rng.uniform(0, 3)]), rng.uniform(-0.5, d + 2 * b)
    ground = *_soil(rng), b * rng.uniform(0.05, 2), *_soil(rng)
    return Case(*map(float, (b, ratio * b, d, *ground, d_back, water, rng.uniform(60, 400))))


def _nu(c):
    return c.b, c.length, c.d, c.gamma, 17, c.phi, c.c, c.delta, *c.offsets


def _two_layers(c):
    return c.b, c.length, c.q, c.h1, *c.soils, c.delta, *c.offsets


def _deep(c, thrust=0.0):
    f_v, f_h = replace(c, length=0).forces
    return c.b, c.d, c.gamma, c.phi, c.c, f_v, c.b / 2 + c.offsets[0], 0, 0, f_h + thrust * f_v, c.d


@dataclass(frozen=True)
class Subject:
    """A function, its arguments for a case, and which of the case's fields it reads.

    `sense` is −1 for a result that grows as things get worse. `every` thins out the cases for a slow function.
    `costly` marks one that takes a second a call, which the short sweep leaves out.
    """

    function: str
    arguments: Callable[[Case], tuple]
    reads: str
    variant: str = ""
    off_limit: float = 0.3
    symmetric: bool = True
    sense: int = 1
    noise: float = 1e-9
    every: int = 1
    costly: bool = False

    def __call__(self, case):
        try:
            return getattr(u, self.function)(*self.arguments(case))
        except InputError:
            return math.nan

    def steps(self, case):
        return steps(self.function, *self.arguments(case))

    def among(self, names):
        return [name for name in names.split() if name in self.reads.split()]


_PAD = "gamma phi c delta off_b off_l"
_TWO_SOILS = "phi c phi2 c2 h1 delta off_b off_l"
# What a change of mesh may do to a coarse upper bound, and to the plastic share.
_MESH_NOISE, _MESH_JUMP = 0.01, 0.03
# What a change of direction may do to the spirals' value under an eccentric load.
_TURNING_JUMP = 0.02
SUBJECTS = (
    Subject("GEO_NU", _nu, _PAD, "table"),
    Subject("GEO_NU", lambda c: (*_nu(c), "factors=exact"), _PAD, "exact"),
    Subject("GEO_NU", lambda c: (*_nu(c), {"water_depth": c.water, "gamma_sat": 21}), f"{_PAD} water", "water"),
    Subject("GEO_NU_EC7", lambda c: (c.b, c.length, c.q, c.gamma, c.phi, c.c, *c.forces, *c.offsets), _PAD),
    Subject("GEO_NU_ROCK", lambda c: (c.b, c.length, 100 * c.c, *c.offsets), "c off_b off_l"),
    Subject(
        "GEO_NU_UNDRAINED", lambda c: (c.b, c.q, c.c, replace(c, length=0).forces[1], c.offsets[0]), "c delta off_b"
    ),
    Subject("GEO_R", lambda c: (c.b, c.d, c.gamma, 17, c.phi, c.c), "gamma phi c"),
    Subject("GEO_PCR", lambda c: (c.d, c.gamma, c.phi, c.c), "gamma phi c"),
    Subject(
        "GEO_WEAK_LAYER",
        lambda c: (c.b, c.length, c.d, c.pressure, c.h1, 17, c.gamma, c.phi, c.c),
        "gamma phi c h1",
        sense=-1,
    ),
    Subject("GEO_KST_SLIDING", lambda c: (*c.forces, c.b * (c.length or 1), c.phi, c.c, 10), "phi c delta"),
    Subject("GEO_KST_DEEP", _deep, "gamma phi c delta off_b"),
    Subject("GEO_KST_DEEP", lambda c: _deep(c, 0.2), "gamma phi c delta off_b", "under a thrust", symmetric=False),
    Subject(
        "GEO_NU_TWOSIDED",
        lambda c: (c.b, c.gamma, c.phi, c.c, c.q, 17 * c.d_back, c.delta, c.offsets[0]),
        "gamma phi c delta off_b",
        off_limit=1 / 6,
        noise=2e-5,
        every=8,
    ),
    Subject(
        "GEO_SPIRAL_PU",
        lambda c: (c.b, c.q, [[c.h1, *c.soils[:3]], [None, *c.soils[3:]]], c.delta, c.offsets[0]),
        "phi c phi2 c2 h1 delta off_b",
        noise=2e-5,
        every=8,
    ),
    Subject(
        "GEO_TWOLAYER_PU",
        lambda c: (*_two_layers(c), "method=source"),
        _TWO_SOILS,
        "source",
        noise=2e-5,
        every=8,
    ),
    Subject("GEO_TWOLAYER_PU", _two_layers, _TWO_SOILS, noise=2e-5, every=40, costly=True),
)


@dataclass(frozen=True)
class Finding:
    """A rule that is broken by `size`, a share, between two cases."""

    subject: Subject
    rule: str
    size: float
    before: Case
    after: Case

    @cached_property
    def excuse(self):
        """Why this is no fault, or nothing."""
        function, rule, before, after = self.subject.function, self.rule, self.before, self.after
        first, second = self.subject.steps(before), self.subject.steps(after)
        warnings, rises = first["warning"] + second["warning"], rule in ("weaker soil", "lean", "off centre")
        crosses_five = function in ("GEO_NU", "GEO_TWOLAYER_PU") and (before.eta > 5) != (after.eta > 5)
        if crosses_five and (rule == "jump" or "across 5" in warnings):
            return "SP 22's jump at η = 5"
        if function == "GEO_NU_EC7" and after.phi == 0 < before.phi and "D.3" in warnings:
            return "Annex D's jump at φ = 0"
        if function == "GEO_NU_TWOSIDED" and rule in ("lean", "off centre"):
            higher_ahead = (before.d - before.d_back) * (1 if rule == "lean" else after.off_b) > 0
            return "the load turns toward the higher surcharge, away from the side that heaves" * higher_ahead
        if "governs" in first:
            return self._corrected_blend(first, second, rises)
        if rule == "jump" and after.h1 == 0 < before.h1 and before.delta and before.phi > before.phi2:
            return "a rigid block cannot rise through a layer, however thin, at less than its φ"
        if function == "GEO_TWOLAYER_PU" and "spiral load" in warnings and (rises or rule == "jump"):
            return "kl is ill defined between soils whose spirals are close, and the steps warn"
        if function == "GEO_TWOLAYER_PU" and rises:
            parts = [key for key in ("pus1", "pus2", "pusl", "pu1", "pu2") if key in first and key in second]
            parts_fall = all(second[key] <= first[key] * (1 + self.subject.noise) for key in parts)
            return "the thesis's share kl shifts toward the stronger soil, while all it is made of falls" * parts_fall
        return ""

    def _corrected_blend(self, first, second, rises):
        plastic = "plastic" in (first["governs"], second["governs"])
        noises = dict.fromkeys(("pu1", "pu2"), self.subject.noise)
        noises |= (
            dict.fromkeys(("p1", "p2", "pl"), _MESH_NOISE)
            if first["governs"] == "plastic"
            else dict.fromkeys(("pus1", "pus2", "pusl"), self.subject.noise)
        )
        if self.rule == "jump" and first.get("along") != second.get("along") and self.size <= _TURNING_JUMP:
            return "the spirals see the part of the base that lifts off, which differs between a pad's two sides"
        if self.rule == "jump":
            return "the plastic share moves with its mesh and its allowance" * (plastic and self.size <= _MESH_JUMP)
        if not rises or any(
            second[k] > first[k] * (1 + noise) for k, noise in noises.items() if k in first and k in second
        ):
            return ""
        if "fade" in first or "pu_faded" in first:
            return "the blend comes out of its fade to the lesser ratio, while all it is made of falls"
        return "the share kl shifts toward the stronger soil, while all it is made of falls"


def _loaded(subject, case, rng):
    """The case under a load that may lean and stand off centre."""
    loads = {"delta": _lean(case, rng)} | {key: rng.uniform(-1, 1) * subject.off_limit for key in ("off_b", "off_l")}
    return replace(case, **{key: loads[key] for key in subject.among("delta off_b off_l") if rng.random() < 0.5})


def _lean(case, rng):
    return rng.uniform(0, 0.9 * case.phi or 8)


def _share(rng):
    """How much of a quantity is left: none, some, or nearly all."""
    return float(rng.choice([0, rng.uniform(0.3, 1), rng.uniform(0.95, 1)], p=[0.15, 0.45, 0.4]))


def _worsenings(subject, case, rng):
    """Each rule's name, a case, and that case made worse."""
    loaded = _loaded(subject, case, rng)
    for key in subject.among("gamma phi c phi2 c2 water"):
        weaker = replace(loaded, **{key: getattr(loaded, key) * max(_share(rng), 0.5 * (key == "gamma"))})
        if (weaker.phi or weaker.c) and (weaker.phi2 or weaker.c2):
            yield "weaker soil", loaded, weaker
    if subject.among("delta"):
        delta = _lean(case, rng)
        yield "lean", replace(case, delta=delta * _share(rng)), replace(case, delta=delta)
    for key in subject.among("off_b off_l"):
        off = rng.uniform(-1, 1) * subject.off_limit
        vertical = replace(loaded, delta=0.0)
        yield "off centre", replace(vertical, **{key: off * _share(rng)}), replace(vertical, **{key: off})


def _likenesses(subject, case, rng):
    """Each rule's name, and two cases that must give the same."""
    loaded = _loaded(subject, case, rng)
    vertical = replace(loaded, delta=0.0)
    if subject.symmetric and subject.among("off_b"):
        mirrored = replace(vertical, off_b=-vertical.off_b, off_l=-vertical.off_l)
        swaps = subject.function == "GEO_NU_TWOSIDED"
        yield "symmetry", vertical, replace(mirrored, d=case.d_back, d_back=case.d) if swaps else mirrored
    if case.length and subject.among("off_l") and subject.variant != "source":
        turned = replace(vertical, b=case.length, length=case.b, off_b=vertical.off_l, off_l=vertical.off_b)
        yield "symmetry", vertical, turned
    for key in subject.among("phi phi2 h1 delta off_b"):
        start = vertical if key.startswith("phi") else loaded
        if {"phi": case.c, "phi2": case.c2}.get(key, True):
            yield "jump", replace(start, **{key: 1e-9}), replace(start, **{key: 0.0})


def _steepest(subject, case, rng):
    """Two cases a hair apart, found by halving toward the largest change along one input."""
    loaded, key = _loaded(subject, case, rng), str(rng.choice(subject.reads.split()))
    span = subject.off_limit if key.startswith("off") else _lean(case, rng) if key == "delta" else getattr(loaded, key)
    ends = [replace(loaded, **{key: span * share}) for share in (-1 if key.startswith("off") else 0.4, 1)]
    values = [subject(end) for end in ends]
    for _ in range(24):
        middle = replace(loaded, **{key: (getattr(ends[0], key) + getattr(ends[1], key)) / 2})
        value = subject(middle)
        dropped = int(abs(value - values[0]) > abs(value - values[1]))
        ends[dropped], values[dropped] = middle, value
    return ends


def _last_bit(subject, case, rng):
    loaded = _loaded(subject, case, rng)
    return loaded, Case(*(value * (1 + rng.choice([-1, 1]) * 2.0**-52) for value in vars(loaded).values()))


def _findings(subject, case, rng):
    """Every comparison that the subject answers on both sides, with its size and what is allowed."""

    def change(before, after):
        first, second = subject(before), subject(after)
        return subject.sense * (second - first) / max(abs(first), 1e-9)

    for rule, before, after in _worsenings(subject, case, rng):
        yield Finding(subject, rule, change(before, after), before, after), subject.noise
    for rule, before, after in (*_likenesses(subject, case, rng), ("jump", *_steepest(subject, case, rng))):
        yield (
            Finding(subject, rule, abs(change(before, after)), before, after),
            1e-3 if rule == "jump" else subject.noise,
        )
    pair = _last_bit(subject, case, rng)
    yield Finding(subject, "last bit", abs(change(*pair)), *pair), 1e-7
    if subject.function == "GEO_NU_TWOSIDED":
        c = _loaded(subject, case, rng)
        bound = u.GEO_SPIRAL_PU(c.b, 17 * max(c.d, c.d_back), [[1, *c.soils[:3]]], c.delta, c.offsets[0])
        yield Finding(subject, "above the spiral", subject(c) / bound - 1, c, c), subject.noise


@dataclass
class Report:
    comparisons: int = 0
    findings: list[Finding] = field(default_factory=list)

    @property
    def faults(self):
        return [finding for finding in self.findings if not finding.excuse]


def sweep(count, subjects=SUBJECTS):
    """A function that is named alone meets every case, however slow it is."""
    report = Report()
    alone = len({subject.function for subject in subjects}) == 1
    for seed in range(count):
        for subject in (subject for subject in subjects if seed % subject.every == 0 or alone):
            rng = np.random.default_rng(seed)
            for finding, allowed in _findings(subject, draw(rng), rng):
                report.comparisons += not math.isnan(finding.size)
                if finding.size > allowed:
                    report.findings.append(finding)
    return report


def _call(subject, case):
    arguments = ", ".join(f"{a:.6g}" if isinstance(a, float) else repr(a) for a in subject.arguments(case))
    return f"{subject.function}({arguments}) = {subject(case):.6g}"


def main(count=400, *functions):
    report = sweep(int(count), [subject for subject in SUBJECTS if subject.function in functions or not functions])
    groups = defaultdict(list)
    for finding in report.findings:
        groups[finding.subject.function, finding.rule, finding.excuse or "FAULT"].append(finding)
    for (function, rule, excuse), findings in sorted(groups.items()):
        worst = max(findings, key=lambda finding: finding.size)
        print(f"{function}, {rule}: {len(findings)}, up to {100 * worst.size:.3g}%. {excuse}")
        print(*(f"    {_call(worst.subject, case)}" for case in (worst.before, worst.after)), sep="\n")
    print(f"{count} footings, {report.comparisons} comparisons, {len(report.faults)} faults")
    return bool(report.faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
