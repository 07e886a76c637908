"""Arrays inside plain formulas, and the decimal separator."""

import pytest
from openpyxl.utils import get_column_letter

from tests.helpers import data, differences

PLAIN = data("plain_formulas")


def russian(book):
    book._named_styles["Normal"].name = "Обычный"


@pytest.mark.parametrize("row", [2, 40], ids=["beside the data", "below it"])
def test_a_plain_formula_is_right_or_reported(calc, row):
    places = {f"{get_column_letter(8 + n)}{row}": case for n, case in enumerate(PLAIN["cases"])}
    found, _, _ = calc(PLAIN["cells"] | {place: case["formula"] for place, case in places.items()})
    assert [
        (case["formula"], found[place])
        for place, case in places.items()
        if found[place] != pytest.approx(case["excel"]) and not (case.get("or_reported") and found[place] == "#N/A")
    ] == []


def test_a_choice_over_a_range_needs_an_array_formula(calc):
    formula = "=SUMPRODUCT(IF(A1:A4>2,B1:B4,0))"
    found, printed, _ = calc(PLAIN["cells"] | {"H1": formula, "H2": f"{{{formula}}}"})
    assert (found["H1"], found["H2"]) == ("#N/A", pytest.approx(59)) and "entered as an array formula" in printed


@pytest.mark.parametrize("case", PLAIN["russian_excel"], ids=lambda case: case["formula"][:9])
def test_a_russian_excel_may_have_a_decimal_point(calc, case):
    cells = PLAIN["cells"] | {"H1": case["formula"]}
    found, printed, _ = calc(cells, prepare=russian)
    assert found["H1"] == pytest.approx(case["excel"]) or "depends on the decimal separator" in printed
    with_evidence = calc(cells | {"H2": '=A1&""'}, stored={"H2": "1.5"}, prepare=russian)[0]
    assert with_evidence["H1"] == pytest.approx(case["excel"])


@pytest.mark.parametrize("prepare", [None, russian])
def test_a_stored_text_shows_a_decimal_comma(calc, prepare, tmp_path, capsys):
    cells = {"A1": 0.962, "B1": '="K = "&FIXED(A1,3)', "B2": '=A1*2&" m"', "B3": "=RAND()"}
    assert calc(cells, stored={"B1": "K = 0,962"}, prepare=prepare)[0]["B2"] == "1,924 m"
    assert [found["cell"] for found in differences(tmp_path / "a.xlsx", capsys)] == ["S!B3"]


def test_with_no_evidence_only_what_depends_on_the_separator_is_reported(calc):
    found, _, status = calc({"A1": 0.5, "B1": '=A1&""', "B2": '=A1*2&""', "B3": "=RAND()*0+1"}, prepare=russian)
    assert (status, found["B1"], found["B2"], found["B3"]) == (1, "#N/A", "1", 1)
