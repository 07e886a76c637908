"""Every cell of a table is accounted for: what could change the result is read, or else refused."""

import pytest

from tests.functions.table_forms import CLEAN, REFUSED, SAME, forms, result
from tests.helpers import data, steps
from xlgeo import InputError
from xlgeo import udfs as u

TYPED = data("typed_tables")
FORMS = [(*form, CLEAN) for form in forms()]
FORMS += [(case["form"], case["argument"], case["rows"], case["expect"], TYPED["clean"]) for case in TYPED["cases"]]


@pytest.mark.parametrize(("form", "argument", "rows", "expect", "clean"), FORMS, ids=[f"{f[1]}: {f[0]}" for f in FORMS])
def test_a_form_is_read_or_refused(form, argument, rows, expect, clean):
    try:
        found = result(argument, rows)
    except InputError as refusal:
        found = refusal
    if isinstance(found, InputError):
        assert expect != SAME, found
    else:
        assert expect != REFUSED and found == pytest.approx(result(argument, clean[argument]), rel=1e-3)


def test_a_buoyant_weight_is_refused_only_with_water():
    rows = [["Soil", "h", "γ' (kN/m3)", "phi", "c"], ["sand", 6, 10.5, 35, 0]]
    assert "gives a buoyant unit weight" in steps("GEO_THRUST", rows, "active", options="water_depth=0")["error"]
    assert u.GEO_THRUST(rows, "active") == u.GEO_EA(6, 10.5, 35, 0)
    # In SP 22, γ′ is a total weight: 18·(10.19·tan² 27.5° + 9.81).
    rows[1][2] = 20
    assert u.GEO_THRUST(rows, "active", options="water_depth=0") == pytest.approx(226.3, abs=0.1)


def test_bottoms_above_their_tops_are_depths():
    soils = [["Stratum", "Unit weight", "phi", "c", "Top (m)", "Base (m)"], ["fill", 19, 34, 5, 0, 2]]
    with pytest.raises(InputError, match=r"row 2, column top: .* these are depths"):
        u.GEO_KST_MIN([[0, 100], [10, 100], [22, 106], [45, 106]], [*soils, ["clay", 18, 20, 5, 2, 15]])


def test_a_scatter_by_another_name_matters_only_to_a_probability():
    soils = [["name", "gamma", "phi", "c", "sd_c", "COV φ"], ["loam", 19, 20, 10, 2, 0.1]]
    assert u.GEO_KST_CIRCLE(CLEAN["ground"], soils, 34, 50, 27) > 0
    with pytest.raises(InputError, match=r'"COV φ" .* may be sd_phi'):
        u.GEO_PF(CLEAN["ground"], soils, [[34, 50, 27]])


def test_a_unit_beside_an_option_is_ours_or_refused():
    def thrust(*row):
        return u.GEO_EA(6, 18, 30, 0, options=[["water_depth", *row]])

    assert thrust(2, "m") == thrust(2, "from the log") == thrust(2)
    with pytest.raises(InputError, match='water_depth has the unit "ft"'):
        thrust(2, "ft")
