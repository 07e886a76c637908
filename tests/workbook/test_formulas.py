"""Ordinary formulas give Excel's value, keep their stored one, or are reported."""

import pytest

from tests.helpers import data, differences, values, xlgeo
from xlgeo import udfs as u
from xlgeo.errors import CellError
from xlgeo.workbook.files import formulas
from xlgeo.workbook.recalculation import trust

KNOWN = data("formulas")
BY_FUNCTION = KNOWN["by_libreoffice"] | KNOWN["by_rule"]
COLUMN = {"A1": 20, "A2": 30, "A3": 40}


def agrees(found, expected, share):
    return found == expected or (not isinstance(expected, str) and found == pytest.approx(expected, rel=share))


@pytest.mark.parametrize("case", KNOWN["cases"], ids=lambda case: case["cause"][:40])
def test_a_formula_that_evaluators_get_wrong(case, calc):
    def prepare(book):
        for row in case.get("hidden_rows", ()):
            book["S"].row_dimensions[row].hidden = True
        for place, look in case.get("formats", {}).items():
            book["S"][place].number_format = look

    stored = dict.fromkeys(case["cells"], case["excel"]) if case.get("stored") else {}
    settings = case.get("calcPr", {})
    found, printed, _ = calc(
        case["cells"], stored=stored, names=case.get("names", {}), settings=settings, prepare=prepare
    )
    if "fullPrecision" in settings:
        assert found[case["target"]] == "#N/A" and "precision as displayed" in printed
    else:
        assert agrees(found[case["target"]], case["excel"], 1e-12)


def test_each_trusted_function_agrees_with_an_independent_value(calc):
    assert {formulas.called(token) for text in BY_FUNCTION for token in formulas.tokens(text.strip("{}"))} == {
        "",
        *trust.FUNCTIONS,
    }
    found, _, _ = calc(KNOWN["cells"] | {f"K{row}": text for row, text in enumerate(BY_FUNCTION, 1)})
    assert [
        (text, found[f"K{row}"], expected)
        for row, (text, expected) in enumerate(BY_FUNCTION.items(), 1)
        if not agrees(found[f"K{row}"], expected, 1e-7)
    ] == []


@pytest.mark.parametrize(
    "formula", ["=IFERROR(MYSTERY(1),5)", "=IFERROR([2]Other!A1,5)", "=A1+1", "=1+", '=INDIRECT("A1")', "=GEO_KA(A1)"]
)
def test_what_cannot_be_evaluated_is_reported_with_all_that_depends_on_it(calc, formula):
    readers = {"B1": "=IFERROR(A1,7)", "B2": "=ISERROR(B1)", "B3": "=IFERROR(OFFSET(C1,0,-2),7)", "B4": "=COUNT(first)"}
    others = {"C1": 10, "C2": "=C1+1", "C3": "=OFFSET(C1,1,0)", "C4": "=INDIRECT(\"'T 1'!A1\")", "T 1!A1": 4}
    found, printed, status = calc({"A1": formula} | readers | others, names={"first": "INDEX(S!$A:$A,1)"})
    assert status == 1 and all(str(found[cell]).startswith("#") for cell in ("A1", *readers))
    assert [found[cell] for cell in ("C2", "C3", "C4")] == [11, 11, 4]
    assert "S!A1 #" in printed and "and so 4 more cells: S!B1" in printed


def test_a_stored_value_is_kept_while_what_it_reads_stands(calc, tmp_path, capsys):
    cells = {"A1": 3, "A2": "=A1*10", "B1": "=myPhi(A2)", "C1": "=GEO_KA(B1)*3", "D1": "=[1]Data!A1"}
    found, printed, status = calc(cells, stored={"A2": 30, "B1": 30, "C1": 9, "D1": "sand"})
    assert (status, found["B1"], found["C1"], found["D1"]) == (0, 30, pytest.approx(1), "sand")
    assert "Kept the stored values of 2 formulas: S!B1, S!D1" in printed
    assert [(d["cell"], d["kind"]) for d in differences(tmp_path / "a.xlsx", capsys)] == [
        ("S!B1", "unchecked"),
        ("S!D1", "unchecked"),
    ]
    found, printed, status = calc(cells | {"A1": 2}, stored={"A2": 30, "B1": 30, "C1": 1, "D1": "sand"})
    assert (status, found["B1"], found["C1"], found["D1"]) == (1, "#NAME?", "#N/A", "sand")
    assert "out of date, as S!A2 has changed" in printed


def test_a_reported_cell_is_not_kept_by_the_next_run(calc, tmp_path):
    calc({"A1": "=[1]Data!A1", "B1": "=IFERROR(A1,7)"})
    assert xlgeo("calc", tmp_path / "a.xlsx", "-o", tmp_path / "a.xlsx") == 1
    assert values(tmp_path / "a.xlsx")["S"]["B1"].value == "#N/A"


def test_a_circle_keeps_its_values_only_if_excel_iterated(calc):
    cells, stored = {"A1": "=B1/2+1", "B1": "=A1", "C1": "=A1*3"}, {"A1": 2, "B1": 2, "C1": 0}
    assert calc(cells, stored=stored, settings={"iterate": True})[0]["C1"] == 6
    assert "circular" in calc(cells, stored=stored)[1]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=GEO_KA(0)*A1:A3", 30),
        ("=GEO_KA(angles+0)*3", 1),
        ("=SUM(GEO_KA(A2:A2))*3", 1),
        ("=SUMPRODUCT(GEO_KA(A1:A3*0),A1:A3)", 90),
        ("=_xlfn.LET(_xlpm.phi,A2,_xlpm.k,GEO_KA(_xlpm.phi),_xlpm.k*_xlpm.phi)", 10),
        ("=3*active", 1),
        ("=SUM(both)*GEO_KA(0)", 60),
        ("=GEO_KA(0)*COLUMN()*A7:C7", 10),
        ("=3*GEO_KA(T!A2+0)", 1),
        ("=3*GEO_KA(beside)", 1),
        ('=3*GEO_KA(INDIRECT("C9"))', 1),
        ("=IF(GEO_KA(30)>0.5,GEO_KA(95),GEO_KA(0))", 1),
        ("=CHOOSE(2,GEO_KA(95),7)+IFERROR(GEO_KA(95),1)", 8),
        ("=ERROR.TYPE(GEO_KA(IF(TRUE,A7)))", 3),
        ('=LEN(GEO_KA(0)&"GEO_KA(")', 8),
    ],
)
def test_a_geo_call_anywhere_in_a_formula(calc, formula, expected):
    names = {"angles": "S!$A$1:$A$3", "active": "GEO_KA(S!$A$2)", "beside": "S!XFD1", "both": "S!$A$1,S!$A$3"}
    cells = COLUMN | {"B2": formula, "C9": "=D9", "D9": "=30*GEO_KA(0)", "B7": 5, "T!A1": 15, "T!A2": "=A1*2"}
    assert calc(cells, names=names, stored={"B2": 0})[0]["B2"] == pytest.approx(expected)


def test_a_branch_that_is_not_taken_costs_nothing_and_warns_of_nothing(calc):
    _, printed, status = calc({"A1": "=IF(FALSE,GEO_HCR(1.8,20,10),1)"})
    assert status == 0 and "warning" not in printed


def test_a_long_chain_of_calls_and_a_random_input(calc):
    chain = {f"A{row}": f"=GEO_KA(B{row})" for row in range(1, 1201)}
    chain |= {f"B{row}": f"=90*A{row + 1}" for row in range(1, 1200)} | {"B1200": 30}
    found, _, _ = calc(chain | {"C1": "=20+RAND()", "C2": "=GEO_KA(C1)"})
    assert found["A1"] == pytest.approx(1 / 3) and found["C2"] == u.GEO_KA(found["C1"])


def test_a_new_table_feeds_another_call(calc):
    found, _, _ = calc({"A1": "=GEO_KA(F1)", "E1": "=GEO_N_FACTORS(30)", "A2": "=SUM(_xlfn.ANCHORARRAY(E1))"})
    assert (found["A1"], found["A2"]) == (u.GEO_KA(18.4), pytest.approx(60.93))


def test_a_filter_and_a_russian_excel(calc):
    def prepare(book):
        book["S"].auto_filter.ref = "A1:A3"
        book["S"].auto_filter.add_filter_column(0, ["40"])
        book["S"].row_dimensions[2].hidden = True
        book._named_styles["Normal"].name = "Обычный"

    found, _, _ = calc(COLUMN | {"B5": "=SUBTOTAL(9,A1:A3)", "B6": '=TEXT(A1/8,"0,00")&" "&A1/8'}, prepare=prepare)
    assert (found["B5"], found["B6"]) == (60, "2,50 2,5")


def test_calc_prints_named_results_warnings_and_first_causes(calc):
    cells = {"A1": "Height of a cut", "B1": "=GEO_HCR(1.8,0,18)", "C1": "m", "B2": "=GEO_EA(6,18,30,0)", "B3": "=B1/2"}
    cells |= {"D1": "=1/0", "D2": "=D1", "D3": "=D2*2", "D4": "=GEO_KA(D3)"}
    _, printed, _ = calc(cells, names={"height": "S!$B$1", "half": "S!$B$3"})
    lines = printed.splitlines()
    assert "half = 10" in lines and "height = 20 m  (Height of a cut)" in lines and "S!B2 = 108 kN/m  (GEO_EA)" in lines
    assert any(line.startswith("warning: S!B1: gamma") for line in lines)
    assert lines[-3:-1] == ["S!D1 #DIV/0! division by zero", "  and so 3 more cells: S!D2, S!D3, S!D4"]


@pytest.mark.parametrize(
    "formula",
    [
        '=COUNTIF(C1:C5,"гл*")',
        '=IFERROR(VLOOKUP("су"&"*",C:C,1,FALSE),"none")',
        '=COUNTIF(D1:D3,"#N/A")',
        "=_xlfn.MAXIFS(D1:D3,A1:A3,1)",
        "=SUMPRODUCT(LOOKUP(A1:A2,A1:A5,B1:B5))",
        "=SUM(VLOOKUP(2,A1:B5,{1,2}))",
        "=SUM(MMULT(D3:E3,A1:A2))",
        "=SUBTOTAL(109,A1:INDEX(A1:A5,3))",
        "=VLOOKUP(0,F1:G5,2,FALSE)",
        "=_xlfn.XLOOKUP(,C:C,A:A,,1,2)",
        '=TEXT(45000,"ДД.ММ.ГГГГ")',
    ],
)
def test_a_form_that_the_engine_gets_wrong_is_kept_or_reported(calc, formula):
    cells = KNOWN["cells"] | {"D1": '="#N/A"', "D2": "=NA()", "D3": True, "E3": 1, "K1": formula}
    assert "xlgeo cannot be sure of Excel's value" in calc(cells)[1]
    assert calc(cells, stored={"D1": "#N/A", "D2": CellError("#N/A"), "K1": 77})[0]["K1"] == 77
