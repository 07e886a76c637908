"""Another processor, imitated by changing the last bit of the input.

All inputs change at once, up or down at random. With XLGEO_EACH_BIT=1, each also goes up and down alone.
"""

import math
import os
import random
import re
from dataclasses import replace
from functools import cache

import pytest

from tests.sweeps.sections import section
from xlgeo.functions.call import call
from xlgeo.functions.declaration import Entry
from xlgeo.functions.reference import example_cells
from xlgeo.functions.registry import ENTRIES
from xlgeo.functions.repeatability import Tolerance, is_number, tolerances
from xlgeo.templates.catalog import build
from xlgeo.templates.names import TEMPLATES
from xlgeo.workbook.audit.checking import stale_values
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.recalculation import evaluation

EACH_BIT = bool(os.environ.get("XLGEO_EACH_BIT"))


def patterns(count, rounds):
    """For each trial, the way that each input goes: −1, 0 or 1."""
    chance = random.Random(count)
    yield from ([chance.choice((-1, 1)) for _ in range(count)] for _ in range(rounds))
    for chosen in range(count * EACH_BIT):
        yield from ([way * (n == chosen) for n in range(count)] for way in (-1, 1))


def nudged(number, way):
    return math.nextafter(number, way * math.inf) if way else number


def with_numbers(cell, change, field=None):
    """An argument with each of its numbers changed within its range. Counts stay, and so does 0, which means "none"."""
    if isinstance(cell, list):
        return [with_numbers(part, change) for part in cell]
    if not is_number(cell) or not cell or getattr(field, "whole", False):
        return cell
    return min(max(change(cell), getattr(field, "low", -math.inf)), getattr(field, "high", math.inf))


def changed_cells(function, change):
    *arguments, text = example_cells(function)[: len(function.arguments) + 1]
    fields = {option.name: option for option in function.all_options}
    options = [
        [key, with_numbers(float(value), change, fields[key]) if re.fullmatch(r"[-\d.]+", value) else value]
        for key, value in re.findall(r"(\w+)=([^;]+)", text)
    ]
    after = map(with_numbers, function.example.after, [change] * len(function.after_options), function.after_options)
    return [*map(with_numbers, arguments, [change] * len(arguments), function.arguments), options or None, *after]


def table_of(entry, change):
    answer = call(entry, changed_cells(entry.function, change))
    return answer if isinstance(answer, list) else [[answer]]


def assert_repeats(entry, rounds):
    inputs = []
    usual = table_of(entry, lambda number: inputs.append(number) or number)
    assert inputs and any(is_number(cell) for row in usual for cell in row)
    for ways in map(iter, patterns(len(inputs), rounds)):
        other = table_of(entry, lambda number, ways=ways: nudged(number, next(ways)))
        assert len(other) == len(usual), other[-1]
        assert not [
            (row[0], found, expected)
            for row, other_row, room in zip(usual, other, tolerances(entry, usual), strict=True)
            for expected, found, tolerance in zip(row, other_row, room, strict=True)
            if not tolerance.admits(found, expected)
        ]


@pytest.mark.parametrize("name", ENTRIES)
def test_an_example_stays_within_its_declared_repeatability(name):
    assert_repeats(ENTRIES[name], rounds=2)


@pytest.mark.parametrize(
    ("name", "arguments", "model"),
    [
        pytest.param("GEO_P_CLOSURE_STEPS", (1.3, 2.4, 18, 27, 40), "embedded", id="supports found by their place"),
        pytest.param("GEO_P_FIRST_STEPS", (1.2, 1.3, 18, 0, 40, 1), "halfplane", id="self-weight with no shear"),
        pytest.param("GEO_PLASTIC_ZONE", (333, 2.1, 1, 18, 35, 0), "embedded", id="points in line"),
        pytest.param("GEO_PLASTIC_ZONE", (684, 2.8, 2, 18, 27, 15, 1.3), "embedded", id="mirror images"),
        pytest.param("GEO_PLASTIC_ZONE", (1112, 4, 1.1, 18, 35, 40), "embedded", id="level at the axis"),
        pytest.param("GEO_SLIP_LINE", (665, 2, 0.6, 18, 35, 15, 1.3), "embedded", id="almost no shear"),
        pytest.param("GEO_PLASTIC_CURVE", (0.7, 2.5, 18, 6, 18, 0.6), "halfplane", id="a curve that only bends up"),
    ],
)
def test_plastic_zones_repeat_where_rounding_could_decide(name, arguments, model):
    function = ENTRIES[name].function
    example = replace(function.example, arguments=arguments, options=f"model={model}")
    assert_repeats(Entry(replace(function, example=example), ENTRIES[name].twin), rounds=5)


@pytest.mark.parametrize(
    ("seed", "shape", "method"),
    [(2, "polyline", "spencer"), (5, "polyline", "janbu"), (10, "any", "morgenstern_price"), (45, "circle", "deficit")],
)
def test_a_search_repeats_on_a_layered_section(seed, shape, method):
    given, function = section(seed) | {"method": method}, ENTRIES["GEO_KST_MIN"].function
    options = "; ".join(f"{key}={value}" for key, value in (given["options"] | {"shape": shape}).items())
    example = replace(function.example, arguments=tuple(given[a.name] for a in function.arguments), options=options)
    assert_repeats(Entry(replace(function, example=example), twin=True), rounds=1)


@cache
def built(name):
    return build(name)


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_checks_clean_where_every_call_rounds_differently(name, monkeypatch):
    document, chance = Document(Package(built(name))), random.Random(name)

    def elsewhere(entry, cells, heard, lang):
        def change(number):
            return nudged(number, chance.choice((-1, 1)))

        arguments = entry.function.arguments
        return call(entry, [*map(with_numbers, cells, [change] * len(cells), arguments), *cells[len(arguments) :]])

    monkeypatch.setattr("xlgeo.functions.call.call_guarded", elsewhere)
    for _ in range(10 if EACH_BIT else 1):
        assert stale_values(document, {}) == []


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_templates_answer_stays_within_its_declared_repeatability(name):
    document = Document(Package(built(name)))
    keys = {}
    for headline in ("result", "utilisation", "checks_ok", "verdict", "slices"):
        if found := document.resolve(headline, ""):
            keys[headline] = found[0].name, found[1][:2]
    count = keys.pop("slices", None)
    inputs = [
        (sheet.values, position, value)
        for sheet in document.sheets.values()
        for position, value in sheet.values.items()
        if isinstance(value, float) and sheet.elements[position].get("s") in document.unlocked_styles
        if value and (sheet.name, position) != count
    ]
    assert len(inputs) > 5
    for ways in patterns(len(inputs), rounds=1):
        for (values, position, value), way in zip(inputs, ways, strict=True):
            values[position] = nudged(value, way)
        done = evaluation.evaluate(document)
        for headline, (title, position) in keys.items():
            # The utilisation rests on every call, and the result on its own.
            outcomes = [done.geo[title, position]] if (title, position) in done.geo else done.geo.values()
            tolerance = Tolerance(max(one.entry.function.repeatability for own in outcomes for one in own.answers))
            assert tolerance.admits(done.values[title, position], document.sheets[title].values[position]), (
                headline,
                ways,
            )
