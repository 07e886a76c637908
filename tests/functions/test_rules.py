"""The rules that every function shares."""

import inspect
import math

import numpy as np
import pytest

import xlgeo
from tests.helpers import GROUND, SOILS, steps
from xlgeo import CellError, InputError
from xlgeo import udfs as u
from xlgeo.functions.declaration import Entry
from xlgeo.functions.reference import example_cells
from xlgeo.functions.registry import ENTRIES, FUNCTIONS

NU = (2, 3, 1.5, 18, 17, 30, 5)
REFUSALS = [
    ("GEO_NU", (-2, *NU[1:]), "#NUM!", ("b:", "-2", "above 0")),
    ("GEO_NU", (*NU[:5], 95, 5), "#NUM!", ("phi:", "95", "0 to 45")),
    ("GEO_NU", (*NU[:6], None), "#VALUE!", ("c:", "blank", "at least 0")),
    ("GEO_NU", (*NU, 28), "#NUM!", ("delta:", "28", "26.5", "sliding")),
    ("GEO_NU", ("wide", *NU[1:]), "#VALUE!", ("b:", "wide", "a number")),
    ("GEO_NU", ("#DIV/0!", *NU[1:]), "#DIV/0!", ("b:", "#DIV/0!")),
    ("GEO_EA", (6, 18, 95, 0), "#NUM!", ("phi:", "95", "0 to 60")),
    ("GEO_TWOLAYER_PU", (1, 0, 10, -1, 20, 30, 12, 18, 15, 24), "#NUM!", ("h1:", "-1", "at least 0")),
    ("GEO_KST_CIRCLE", (GROUND, SOILS, 40, 80, 10), "#NUM!", ("xc, yc, r:", "misses the ground", "allowed")),
    (
        "GEO_KST_CIRCLE",
        (GROUND, [SOILS[0], ["fill", 20, 95, 3]], 30, 52, 27),
        "#NUM!",
        ("soils, row 2, column phi", "95"),
    ),
    ("GEO_KST_CIRCLE", ([[0, 25], ["#REF!", 25]], SOILS, 30, 52, 27), "#REF!", ("ground, row 2, column 1",)),
    ("GEO_KST_CIRCLE", (None, SOILS, 30, 52, 27), "#VALUE!", ("ground:", "blank")),
]


@pytest.mark.parametrize(("name", "arguments", "code", "words"), REFUSALS)
def test_bad_input_gives_its_error_and_the_twin_says_why(name, arguments, code, words):
    with pytest.raises(InputError) as refusal:
        getattr(u, name)(*arguments)
    assert refusal.value.code == code and isinstance(refusal.value, ValueError)
    header, (key, reason, _, description) = getattr(u, f"{name}_STEPS")(*arguments)
    assert (header, key, reason) == (["key", "value", "unit", "description"], "error", str(refusal.value))
    assert all(word in reason for word in words) and code in description
    assert any("а" <= letter <= "я" for letter in steps(name, *arguments, options="lang=ru")["error"])


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
def test_each_example_holds(function):
    example, value = function.example, getattr(u, function.name)(*example_cells(function))
    assert (value[example.at[0]][example.at[1]] if function.table else value) == pytest.approx(
        example.expected, rel=example.tolerance
    )


@pytest.mark.parametrize("function", [f for f in FUNCTIONS if not f.table], ids=lambda function: function.name)
def test_a_twin_is_the_same_calculation_with_the_same_keys_in_both_languages(function):
    *arguments, options = example_cells(function)
    english, russian = (
        getattr(u, Entry(function, True).name)(*arguments, f"{options}; lang={lang}") for lang in ("en", "ru")
    )
    keys = [row[0] for row in english if row[0] != "warning"]
    assert (
        keys == [row[0] for row in russian if row[0] != "warning"]
        and len(set(keys)) == len(keys)
        and "".join(keys).isascii()
    )
    assert english[keys.index("result")][1] == getattr(u, function.name)(*arguments, options)
    assert {a.name for a, value in zip(function.arguments, arguments, strict=True) if value is not None} <= set(keys)
    assert all(row[3] for row in english) and [row[3] for row in english] != [row[3] for row in russian]


def test_skipped_blank_and_zero_mean_the_default():
    plain = u.GEO_R(2, 1, 18, 18, 20, 10)
    assert all(u.GEO_R(2, 1, 18, 18, 20, 10, *[skip] * 5) == plain for skip in (None, "", 0, 0.0, [[None]]))
    circle = (GROUND, SOILS, 30, 52, 27)
    assert u.GEO_KST_CIRCLE(*circle, 0, 0, None, 0, 0) == u.GEO_KST_CIRCLE(*circle, "fellenius")
    assert u.GEO_NU(2, None, *NU[2:]) == u.GEO_NU(2, 0, *NU[2:])


def test_a_water_level_of_zero_is_a_level():
    low = ([[x, y - 27] for x, y in GROUND], SOILS, 30, 25, 27)
    assert u.GEO_KST_CIRCLE(*low, water=0) == u.GEO_KST_CIRCLE(*low, water=[[0, 0], [90, 0]]) != u.GEO_KST_CIRCLE(*low)


@pytest.mark.parametrize(
    "options",
    [
        "kh=0.1; kv=0.05",
        " KH = 0,1 ;kv=0,05; ",
        "kh=0.1, kv=0.05",
        [["kh", 0.1], ["kv", "0.05"]],
        [["option", "value"], [None, None], ["kh", 0.1], ["kv", 0.05], ["method", None]],
        [[None, "kh", None, 0.1, "a note"], [None, "kv", None, 0.05, None]],
        [["kh=0.1"], ["kv=0.05"]],
        {"kh": 0.1, "kv": 0.05},
    ],
)
def test_options_in_any_form(options):
    found = steps("GEO_KA", 30, options=options)
    assert (found["kh"], found["kv"]) == (0.1, 0.05)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("kk=1", "did you mean k[hv]"),
        ("metod=exact", "did you mean method"),
        ("kh", "key=value"),
        ("kh=0.1;kh=0.2", "twice"),
        (5, "key=value"),
        ("lang=de", "en, ru"),
    ],
)
def test_a_bad_option_is_an_error(options, words):
    with pytest.raises(InputError, match=words):
        u.GEO_KA(30, options=options)


def test_rows_pads_and_never_cuts():
    table = u.GEO_NU_STEPS(*NU)
    assert u.GEO_NU_STEPS(*NU, options="rows=50") == table + [[""] * 4] * (50 - len(table))
    with pytest.raises(InputError, match="needs 3 rows"):
        u.GEO_PRESSURES([[6, 18, 30, 0]], "active", options="rows=2")
    short = u.GEO_NU_STEPS(*NU, options="rows=5")
    assert len(short) == 5 and short[1][0] == "error" and f"needs {len(table)} rows" in short[1][1]
    assert len(u.GEO_NU_STEPS(*NU, options="rows=40; typo=1")) == 40


def test_ranges_give_their_shape_with_an_error_in_each_bad_position_alone():
    table = u.GEO_NU([[2, -1, None], ["2,5", "#N/A", 3]], 3, [[1.5]], 18, 17, [[30] * 3, [30, 30, 95]], 5)
    assert table == [[u.GEO_NU(*NU), "#NUM!", "#VALUE!"], [u.GEO_NU(2.5, *NU[1:]), "#N/A", "#NUM!"]]
    assert isinstance(table[0][1], CellError) and "above 0" in table[0][1].reason
    assert u.GEO_KA(np.array([[30.0], [0.0]])) == [[pytest.approx(1 / 3)], [1]]
    with pytest.raises(InputError, match="same shape"):
        u.GEO_KA([[30, 20]], [[5], [5]])
    assert "single value" in steps("GEO_KA", [[30, 20]])["error"]


@pytest.mark.parametrize("options", ["", "factors=exact", "water_depth=1.2; gamma_sat=20", "water_depth=2"])
def test_the_array_path_of_nu_is_the_scalar_one(options):
    rng = np.random.default_rng(0)
    spans = ((-0.2, 4), (0, 12), (0, 3), (8, 21), (8, 21), (0, 47), (0, 40), (0, 20), (-0.8, 0.8), (-0.8, 0.8))
    columns = [rng.uniform(*span, (300, 1)) for span in spans]
    columns[1][::3] = 0

    def one(row):
        try:
            return pytest.approx(u.GEO_NU(*(column[row, 0] for column in columns), options), rel=1e-12)
        except InputError as refusal:
            return refusal.code

    assert u.GEO_NU(*(column.tolist() for column in columns), options) == [[one(row)] for row in range(300)]


@pytest.mark.parametrize("bad", [math.nan, math.inf, 1e300, 10**400])
def test_nothing_that_is_not_finite_gets_in(bad):
    with pytest.raises(InputError):
        u.GEO_NU(bad, *NU[1:])
    assert isinstance(u.GEO_NU([[2, bad]], *NU[1:])[0][1], CellError)


def test_python_sees_real_signatures_and_help():
    assert list(inspect.signature(u.GEO_KA).parameters) == ["phi", "delta", "epsilon", "rho", "options"]
    assert "delta: angle of wall friction" in u.GEO_KA.__doc__
    assert u.__all__ == list(ENTRIES) and xlgeo.__all__ == ["CellError", "InputError", "__version__"]
