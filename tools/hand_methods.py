"""How far the hand methods lie from rigorous bounds: python -m tools.hand_methods rewrites the manual's table.

The bounds take minutes, so they are kept in a file, by their input. Delete it when limit analysis itself changes.
"""

import argparse
import importlib
import json
import math
import statistics
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from xlgeo import InputError, udfs

PAGE = Path(__file__).parents[1] / "docs" / "limit-analysis.md"
START, END = "<!-- hand methods -->\n", "<!-- end of hand methods -->\n"
HEADER = "| method | cases | least | median | greatest | over 10% unsafe |\n|---|---|---|---|---|---|\n"
CASES, GAP, UNSAFE = 25, 0.04, 0.1
Arguments = dict[str, Any]


def _call(name: str, *arguments: Any, **named: Any) -> Any:
    return getattr(udfs, name)(*arguments, **named)


@dataclass(frozen=True)
class Case:
    """The call that bounds one problem, and each hand method's way to the same number."""

    function: str
    given: Arguments
    methods: dict[str, Callable[[], float]]


@dataclass(frozen=True)
class Comparison:
    value: float
    lower: float
    upper: float
    active: bool = False

    @property
    def ratio(self) -> float:
        return 2 * self.value / (self.lower + self.upper)

    @property
    def unsafe(self) -> bool:
        """Too little of an active thrust, or too much of anything else, wherever the truth lies in the bounds."""
        return self.value < (1 - UNSAFE) * self.lower if self.active else self.value > (1 + UNSAFE) * self.upper


def _draw(rng: np.random.Generator, low: float, high: float, share: float = 1.0) -> float:
    """A number as one would type it in this share of the cases, and 0 in the rest."""
    return round(rng.uniform(low, high), 2) * (rng.random() < share)


def _soil(rng: np.random.Generator, kind: int) -> list[float]:
    """γ, φ and c of a sand, a loam or an undrained clay."""
    phi, c = (((28, 40), (0, 2)), ((14, 27), (8, 35)), ((0, 0), (20, 80)))[kind]
    return [_draw(rng, 17, 20), _draw(rng, *phi), _draw(rng, *c)]


def _eurocode(b: float, q: float, soil: list[float], delta: float, e_b: float) -> float:
    """The vertical force that equals its own resistance, with the horizontal force growing in step."""
    from scipy.optimize import brentq

    def spare(f_v: float) -> float:
        return float(_call("GEO_NU_EC7", b, 0, q, *soil, f_v, f_v * math.tan(math.radians(delta)), e_b) - f_v)

    return float(brentq(spare, 0, 1.01 * spare(0))) if delta else spare(0)


def strip(seed: int) -> Case:
    """Two in five are sand and one is clay, on which only Eurocode 7 takes an inclination, so it has none."""
    rng = np.random.default_rng([seed, 1])
    soil, b, d = _soil(rng, (0, 1, 0, 1, 2)[seed % 5]), _draw(rng, 1, 4), _draw(rng, 0.5, 2.5)
    delta, e_b, q = _draw(rng, 0.15 * soil[1], 0.6 * soil[1], 0.5), _draw(rng, -0.08 * b, 0.16 * b, 0.5), 18 * d
    return Case(
        "GEO_PU_LIMIT",
        {"b": b, "q": q, "layers": [[1, *soil]], "delta": delta, "e_b": e_b},
        {
            "`GEO_NU`, SP 22": partial(_call, "GEO_NU", b, 0, d, soil[0], 18, *soil[1:], delta, e_b),
            "`GEO_NU_EC7`": partial(_eurocode, b, q, soil, delta, e_b),
            "`GEO_NU_TWOSIDED`": partial(_call, "GEO_NU_TWOSIDED", b, *soil, q, q, delta, e_b),
        },
    )


def two_layers(seed: int) -> Case:
    """Every order of sand, loam and clay."""
    rng = np.random.default_rng([seed, 2])
    above, below, b = _soil(rng, seed % 3), _soil(rng, seed // 3 % 3), _draw(rng, 1, 3)
    h1, q = _draw(rng, 0.15 * b, 1.5 * b), _draw(rng, 9, 36)
    delta, e_b = _draw(rng, 0, 0.4 * min(above[1], below[1]), 0.4), _draw(rng, 0, 0.15 * b, 0.25)
    return Case(
        "GEO_PU_LIMIT",
        {"b": b, "q": q, "layers": [[h1, *above], [1, *below]], "delta": delta, "e_b": e_b},
        {"`GEO_TWOLAYER_PU`": partial(_call, "GEO_TWOLAYER_PU", b, 0, q, h1, *above, *below, delta, e_b)},
    )


def wall(seed: int, side: str) -> Case:
    """One or two cohesive layers, too weak to stand unsupported, mostly against a rough wall."""
    rng = np.random.default_rng([seed, 3])
    h, count, rough = _draw(rng, 3, 10), int(rng.integers(1, 3)), _draw(rng, 0.33, 0.9, 0.85)
    phis = [_draw(rng, 12, 34) for _ in range(count)]
    rows = [[h / count, _draw(rng, 18, 21), phi, _draw(rng, 0.3 * h, 1.4 * h), round(rough * phi, 2)] for phi in phis]
    given = {
        "layers": [["h", "gamma", "phi", "c", "delta"], *rows],
        "side": side,
        "q": _draw(rng, 5, 30, 0.5),
        "rho": _draw(rng, -0.4 * min(phis), 0.6 * min(phis), 0.5),
    }
    options = {"water_depth": _draw(rng, 0.2 * h, 0.8 * h)} if rng.random() < 0.25 else {}

    def thrust(method: str) -> float:
        return float(_call("GEO_THRUST", **given, options=options | {"method": method}))

    order = ("coulomb", "exact") if side == "active" else ("exact", "coulomb")
    methods: dict[str, Callable[[], float]] = {f"`GEO_THRUST`, {side}, `{way}`": partial(thrust, way) for way in order}
    return Case("GEO_THRUST_LIMIT", given | {"options": options}, methods)


def weak_foot(seed: int) -> Case:
    """A rough passive wall in sand or loam, with soft soil at its foot."""
    rng = np.random.default_rng([seed, 4])
    h, share, rough = _draw(rng, 2, 7), _draw(rng, 0.4, 0.92), _draw(rng, 0.4, 0.8)
    soft = [17, 0, _draw(rng, 10, 45)] if seed % 2 else [18, _draw(rng, 8, 20), _draw(rng, 3, 15)]
    soils = (share * h, _soil(rng, int(seed % 3 == 2))), ((1 - share) * h, soft)
    rows = [[round(thickness, 2), *soil, round(rough * soil[1], 2)] for thickness, soil in soils]
    given = {"layers": [["h", "gamma", "phi", "c", "delta"], *rows], "side": "passive", "q": _draw(rng, 5, 20, 0.3)}
    name = "`GEO_THRUST`, passive, `exact`, soft soil at the foot"
    return Case("GEO_THRUST_LIMIT", given, {name: partial(_call, "GEO_THRUST", **given)})


def slope(seed: int) -> Case:
    """Without the crack and the least depth, which limit analysis does not have."""
    given = importlib.import_module("tests.sweeps.sections").section(seed)
    options = {key: value for key, value in given.pop("options").items() if key in ("base", "kh")}
    search = partial(_call, "GEO_KST_MIN", **given)
    return Case(
        "GEO_KST_LIMIT",
        given | {"options": options},
        {
            "`GEO_KST_MIN`, Bishop's circles": partial(search, method="bishop", options=options | {"shape": "circle"}),
            "`GEO_KST_MIN`, Spencer, `shape=any`": partial(
                search, method="spencer", options=options | {"shape": "any"}
            ),
        },
    )


FAMILIES: dict[str, Callable[[int], Case]] = {
    "strips": strip,
    "layers": two_layers,
    "active": partial(wall, side="active"),
    "passive": partial(wall, side="passive"),
    "weak foot": weak_foot,
    "slopes": slope,
}


def bounds(case: Case, cache: Path) -> tuple[float, float] | str:
    """The lower and upper bound, or why there are none."""
    given = case.given | {"options": case.given.get("options", {}) | {"gap": GAP}}
    known = json.loads(cache.read_text("utf-8")) if cache.exists() else {}
    if (key := json.dumps([case.function, given])) not in known:
        steps = {row[0]: row[1] for row in _call(f"{case.function}_STEPS", **given)}
        known[key] = steps.get("error") or (steps["lower"], steps["upper"])
        cache.write_text(json.dumps(known), "utf-8")
    return known[key] if isinstance(known[key], str) else (known[key][0], known[key][1])


def comparisons(family: str, cache: Path, count: int = CASES) -> Iterator[tuple[str, Comparison]]:
    """Each is printed too. A case that either side refuses is left out."""
    for seed in range(count):
        case = FAMILIES[family](seed)
        if isinstance(found := bounds(case, cache), str):
            print(f"{family} {seed}: no bounds: {found}", flush=True)
            continue
        for name, method in case.methods.items():
            try:
                one = Comparison(method(), *found, active=case.given.get("side") == "active")
            except InputError as refusal:
                print(f"{family} {seed}, {name}: refused: {refusal}", flush=True)
                continue
            verdict = f" UNSAFE: {case.given}" if one.unsafe else ""
            print(f"{family} {seed}, {name}: {one.value:.4g}, bounds {one.lower:.4g} to {one.upper:.4g}{verdict}")
            yield name, one


def table_row(name: str, found: Sequence[Comparison]) -> str:
    ratios = [one.ratio for one in found]
    spread = " | ".join(f"{pick(ratios):.2f}" for pick in (min, statistics.median, max))
    return f"| {name} | {len(found)} | {spread} | {sum(one.unsafe for one in found)} |\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = Path(tempfile.gettempdir()) / "xlgeo-hand-methods.json"
    parser.add_argument("--cache", type=Path, default=default, help="the file that keeps the bounds")
    cache = parser.parse_args().cache
    by_method: dict[str, list[Comparison]] = {}
    for family in FAMILIES:
        for name, one in comparisons(family, cache):
            by_method.setdefault(name, []).append(one)
    table = HEADER + "".join(table_row(name, found) for name, found in by_method.items())
    before, rest = PAGE.read_text("utf-8").split(START)
    PAGE.write_text(f"{before}{START}\n{table}\n{END}{rest.split(END)[1]}", "utf-8", newline="\n")
    print(table)


if __name__ == "__main__":
    main()
