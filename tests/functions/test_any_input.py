"""Arbitrary cell values give a finite value or an Excel error with a reason: never an exception or NaN."""

import datetime
import math
import os
import random

import pytest

from xlgeo import CellError
from xlgeo.errors import ERROR_NUMBERS
from xlgeo.functions.call import call
from xlgeo.functions.declaration import Entry
from xlgeo.functions.reading.fields import Choice, Number
from xlgeo.functions.reading.options import option_pairs
from xlgeo.functions.reference import example_cells
from xlgeo.functions.registry import FUNCTIONS
from xlgeo.solver.limit import adaptive, footing, slope, wall

ROUNDS = int(os.environ.get("XLGEO_FUZZ_ROUNDS", 25))
# Each call of these is many solutions.
SLOW = ("GEO_PU_LIMIT", "GEO_TWOLAYER_DEPTH", "GEO_EQUAL_SLOPE")
JUNK = [
    None,
    "",
    " ",
    "x",
    "1,200",
    "=1+1",
    "\x00",
    "#N/A",
    True,
    datetime.date(2020, 1, 1),
    [],
    [[]],
    [[1, "a"], [None]],
    [1, [2]],
    [[[1]]],
]
JUNK += [math.nan, math.inf, 10**30, 1e-320, b"1", 2j, "name", "phi", "m"]
EXTREMES = [0, 1, -1, 1e-9, 1e-6, 1e-3, 0.5, 45, 60, 90, 1e3, 1e6, 1e9, -1e9]


def mutated(rng, value, field=None):
    if isinstance(value, list) and value and rng.random() < 0.85:
        index = rng.randrange(len(value))
        change = rng.choice([[mutated(rng, value[index])]] * 8 + [[], [value[index]] * 2])
        return value[:index] + change + value[index + 1 :]
    if rng.random() < 0.15:
        return rng.choice(JUNK)
    if isinstance(field, Choice):
        return rng.choice(list(field.words))
    if isinstance(field, Number) and not field.whole and rng.random() < 0.4:
        return rng.choice([field.low, field.high, rng.uniform(max(field.low, -50), min(field.high, 100))])
    if field and field.name in ("water", "loads") and value is None:
        return [[rng.uniform(0, 60) for _ in range(2 if field.name == "water" else 4)] for _ in range(2)]
    return rng.choice([*EXTREMES, *[value * rng.uniform(0, 3)] * 6] if isinstance(value, int | float) else EXTREMES)


def sound(cell):
    if isinstance(cell, CellError):
        return cell in ERROR_NUMBERS and len(cell.reason) > 10
    return len(cell) <= 255 if type(cell) is str else type(cell) in (int, float) and math.isfinite(cell)


@pytest.fixture
def first_mesh_only(monkeypatch):
    """Limit analysis would refine for seconds on each absurd input, unless the long run asks for that."""
    if "XLGEO_FUZZ_ROUNDS" not in os.environ:
        monkeypatch.setattr(adaptive, "MAX_LEVELS", 1)
    yield
    for cached in (footing.strip_bracket, slope.section_bracket, wall.wall_bracket):
        cached.cache_clear()


@pytest.mark.usefixtures("first_mesh_only")
@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
def test_any_input(function):
    rng = random.Random(function.name)
    for _ in range(ROUNDS // 3 if function.name in SLOW else ROUNDS):
        arguments, count = example_cells(function), len(function.arguments)
        options = {one.key: one.value for one in option_pairs(arguments.pop(count))}
        for _ in range(rng.randint(1, 3)):
            index = rng.randrange(len(arguments))
            arguments[index] = mutated(rng, arguments[index], function.all_arguments[index])
        for option in rng.sample(function.all_options, rng.choice([0, 0, 1, 2])):
            options[option.name] = mutated(rng, option.default, option)
        cells = [*arguments[:count], options if rng.random() < 0.95 else rng.choice(JUNK), *arguments[count:]]
        value = call(Entry(function, twin=not function.table and rng.random() < 0.5), cells)
        assert all(sound(cell) for row in (value if isinstance(value, list) else [[value]]) for cell in row), cells
