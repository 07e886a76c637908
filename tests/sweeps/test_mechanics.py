"""A short run of the sweep of mechanics, and that it can fail."""

from collections import Counter
from dataclasses import MISSING, fields, replace

import pytest

from tests.helpers import ROOT
from tests.sweeps.mechanics import __main__ as command
from tests.sweeps.mechanics import accuracy, exceptions
from tests.sweeps.mechanics.call import Call
from tests.sweeps.mechanics.laws import LAWS
from tests.sweeps.mechanics.sites import draw
from tests.sweeps.mechanics.sweep import Comparison, ask, pairs_of, sweep
from xlgeo import udfs
from xlgeo.functions.declaration import Function
from xlgeo.functions.registry import ENTRIES, FUNCTIONS

ASKED = [function for function in FUNCTIONS if function.mechanics.laws]
each_function = pytest.mark.parametrize("function", ASKED, ids=lambda function: function.name)
# A closed form takes a millisecond. These take ten or more, and so meet fewer seeds.
SEEDS = dict.fromkeys(("GEO_EA_WEDGE", "GEO_KH_CRITICAL", "GEO_BACK_ANALYSIS", "GEO_PF", "GEO_PLASTIC_DEPTH"), 2)
SEEDS |= dict.fromkeys(("GEO_NU_TWOSIDED", "GEO_SPIRAL_PU", "GEO_TWOLAYER_PU", "GEO_P_FIRST"), 4)
SEEDS |= dict.fromkeys(("GEO_KST_CIRCLE", "GEO_KST_POLYLINE", "GEO_EA", "GEO_EP", "GEO_THRUST"), 8)


def seeds_of(function):
    return range(SEEDS.get(function.name, 16))


def test_no_function_can_be_declared_without_its_mechanics():
    """`replace` would hand on another function's unasked, so no two may share one."""
    assert next(field for field in fields(Function) if field.name == "mechanics").default is MISSING
    uses = Counter(id(function.mechanics) for function in FUNCTIONS)
    assert [function.name for function in FUNCTIONS if uses[id(function.mechanics)] > 1] == []


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
def test_a_declarations_mechanics_make_sense(function):
    mechanics = function.mechanics
    laws = set(mechanics.laws.split())
    assert laws <= LAWS.keys()
    assert mechanics.safer or laws <= {"sides", "mirror", "split", "continuity"}
    if mechanics.view_of:
        assert function.table and not laws and ENTRIES[mechanics.view_of].function.mechanics.laws


@each_function
def test_each_declared_law_finds_something_to_change(function):
    waiting = set(function.mechanics.laws.split()) - {"continuity"}
    for seed in range(40):
        call = draw(function, seed)
        waiting -= {law for law in waiting if pairs_of(call, seed, law)}
        if not waiting:
            break
    assert not waiting


@pytest.mark.parametrize(
    "function",
    [f for f in ASKED if not all(accuracy.is_slow(draw(f, seed)) for seed in seeds_of(f))],
    ids=lambda function: function.name,
)
def test_a_short_sweep_finds_no_fault(function):
    comparisons = list(sweep(function, seeds_of(function), slow_calls=0))
    assert comparisons
    assert [str(comparison) for comparison in comparisons if comparison.is_fault] == []


@pytest.mark.parametrize(
    ("name", "law", "choices"),
    [
        ("GEO_KST_MIN", "mirror", {"method": "bishop", "shape": None}),
        ("GEO_KST_MIN", "strength", {"method": "bishop", "shape": "circle"}),
        ("GEO_KST_MIN", "split", {"method": "janbu", "shape": "any"}),
        ("GEO_KST_STRESS", "mirror", {"method": "source"}),
        ("GEO_TWOLAYER_PU", "sides", {"method": None, "b": 6.0, "length": 1.5, "h1": 1.0, "e_b": 0.0, "e_l": 0.0}),
        ("GEO_PU_LIMIT", "strength", {}),
        ("GEO_KST_LIMIT", "mirror", {}),
        ("GEO_THRUST_LIMIT", "split", {}),
        ("GEO_CREST_PU", "strength", {}),
    ],
)
def test_one_comparison_of_a_slow_call_finds_no_fault(name, law, choices):
    calls = (draw(ENTRIES[name].function, seed).with_(**choices) for seed in range(10))
    comparison = next(found for call in calls for found in ask(call, 0, [law]))
    assert not comparison.is_fault, str(comparison)


@pytest.mark.parametrize("seed", range(12))
def test_the_two_sided_force_is_not_above_the_spirals_upper_bound(seed):
    call = draw(ENTRIES["GEO_NU_TWOSIDED"].function, seed)
    b, gamma, phi, c = map(call.get, ("b", "gamma", "phi", "c"))
    delta = min(call.get("delta"), phi / 2)
    e_b = call.get("e_b") / 2
    q = max(call.get("q_front"), call.get("q_back"))
    bound = udfs.GEO_SPIRAL_PU(b, q, [[1, gamma, phi, c]], delta, e_b)
    assert udfs.GEO_NU_TWOSIDED(b, gamma, phi, c, call.get("q_front"), call.get("q_back"), delta, e_b) <= bound * (
        1 + accuracy.SPIRAL
    )


@pytest.mark.parametrize(
    ("name", "law", "error"),
    [
        ("GEO_NU", "sides", lambda given: 1e-6 * given["b"]),
        ("GEO_NU", "mirror", lambda given: 1e-6 * given["e_b"]),
        ("GEO_NU", "weight", lambda given: 20 / given["gamma"]),
        ("GEO_NU", "load", lambda given: 5 * abs(given["e_b"])),
        ("GEO_NU", "continuity", lambda given: 0.01 * (given["delta"] > 0)),
        ("GEO_PCR", "continuity", lambda given: 0.01 * (given["gamma_above"] > 15)),
        ("GEO_R", "strength", lambda given: 100 / (1 + given["phi"])),
        ("GEO_KST_SLIDING", "water", lambda given: 10.0 * (given["uplift"] > 0)),
        ("GEO_SETTLEMENT", "split", lambda given: 0.01 * len(given["profile"])),
        ("GEO_KST_CIRCLE", "mirror", lambda given: 1e-3 * (given["xc"] > 0)),
        ("GEO_KST_CIRCLE", "support", lambda given: 1 / (1 + len(given["supports"] or ()))),
    ],
)
def test_each_law_catches_a_planted_error(name, law, error, monkeypatch):
    sound = getattr(udfs, name)
    monkeypatch.setattr(udfs, name, lambda **given: sound(**given) * (1 + error(given)))
    function = ENTRIES[name].function
    assert any(found.is_fault for seed in range(40) for found in ask(draw(function, seed), seed, [law]))


def test_an_exception_holds_only_with_its_cause_and_up_to_its_size():
    """At η = 5, SP 22 gives this footing on sand with no weight 1 + 1.5/5 times what a longer one has."""
    given = {"b": 1.0, "length": 5.0, "d": 1.0, "gamma": 0.0, "gamma_above": 18.0, "phi": 30.0, "c": 0.0}
    pad = Call(ENTRIES["GEO_NU"].function, "footing", given | {"e_b": 0.0, "e_l": 0.0})
    jump = Comparison("continuity", "length", pad, pad.with_(length=5.000001))
    assert jump.size == pytest.approx(0.3, rel=1e-5) and jump.is_broken and not jump.is_fault
    assert replace(jump, after=jump.after.with_(gamma_above=17.0)).is_fault
    assert replace(jump, after=pad.with_(gamma_above=17.0)).is_fault


def test_the_command_prints_a_fault_with_its_calls(monkeypatch, capsys):
    assert command.main("3", "7", "GEO_NU_ROCK") == 0
    monkeypatch.setattr(udfs, "GEO_NU_ROCK", lambda **given: given["b"] - given["rc"])
    assert command.main("3", "7", "GEO_NU_ROCK") == 1
    printed = capsys.readouterr().out
    assert "FAULT, strength (rc)" in printed and "GEO_NU_ROCK(b=" in printed


def test_the_manual_lists_the_exceptions():
    """`python -m tests.sweeps.mechanics.exceptions` prints the table."""
    assert exceptions.table() + "\n\n" in (ROOT / "docs" / "mechanics.md").read_text("utf-8")
