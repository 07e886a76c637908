"""Columns of formulas over one long range give what the engine alone gives."""

import random

import pytest

from xlgeo.workbook.recalculation import long_ranges

ROWS = 70
FORMULAS = (
    "=VLOOKUP(A{r},A:B,2,FALSE)",
    '=IFERROR(VLOOKUP(D{r},$C$1:$E${n},3,0),"none")&""',
    "=VLOOKUP(D{r},$C$1:$E${n},3,)",
    "=VLOOKUP(D{r},A:E,5)",
    "=VLOOKUP(D{r},C:E,2,TRUE)",
    "=VLOOKUP(A{r}+1,T!A:B,2,FALSE)*2",
    "=INDEX(E:E,MATCH(D{r},C:C,0))",
    "=INDEX($A$1:$E${n},MATCH(A{r}*1.5,$B$1:$B${n}),5)",
    "=ROW(INDEX($B$3:$B${n},A{r}))",
    "=LOOKUP(D{r},$A$1:$A${n},$E$1:$E${n})",
    '=_xlfn.XLOOKUP(D{r},C:C,B:B,"none")',
    "=SUM(B$1:B{r})",
    "=SUM(A$1:C{r})/COUNT(C$1:E{r})",
    "=MAX(C$1:C{r})-MIN(C$1:C{r})+AVERAGE(B:B)",
    "=SUM(E$1:E{r})",
    "=SUM(B{r}:B${n})",
    "=COUNTIF(C:C,D{r})+SUMIF($C$1:$C${n},D{r},$B$1:$B${n})",
    "=$B$1:$B${n}*2",
    "=LOOKUP(2,1/($A$1:$A${n}<A{r}),$B$1:$B${n})",
    "=SUM($B$1:INDEX(B:B,A{r}))",
)


def sheet():
    draw = random.Random(23).choice
    mixed = (1, 2, 2.5, 40, "sand", "SAND", "Глина", "глина", "sa*", "2", True, '=""')
    cells = {}
    for r in range(1, ROWS + 1):
        cells |= {
            f"A{r}": r,
            f"B{r}": f"=A{r}*2",
            f"C{r}": draw((*mixed, None)),
            f"D{r}": draw((*mixed, 99, "peat", "=NA()")),
        }
        cells |= {
            f"E{r}": "=1/0" if r == 60 else draw((*mixed, None)),
            f"T!A{r}": f"=S!A{r}",
            f"T!B{r}": f"=SUM(A$1:A{r})",
        }
        cells |= {f"{chr(71 + n)}{r}": formula.format(r=r, n=ROWS) for n, formula in enumerate(FORMULAS)}
    return cells


@pytest.fixture
def all_are_long(monkeypatch):
    def lower():
        monkeypatch.setattr(long_ranges, "_MANY_ROWS", 0)
        monkeypatch.setattr(long_ranges, "_LONG", 2)

    return lower


def test_look_ups_and_sums_are_the_engines(calc, all_are_long):
    by_the_engine = calc(sheet())[0]
    all_are_long()
    assert calc(sheet())[0] == pytest.approx(by_the_engine)
    assert (by_the_engine["G9"], by_the_engine["R9"]) == (18, 90)


def test_a_sum_may_feed_its_own_range_below_it_but_not_itself(calc, all_are_long):
    all_are_long()
    doubling = {"A1": 1} | {f"A{r}": f"=SUM(A$1:A{r - 1})" for r in range(2, 51)}
    assert calc(doubling)[0]["A50"] == 2**48
    found, printed, _ = calc(doubling | {"A40": "=SUM(A$1:A45)"})
    assert (found["A39"], found["A50"]) == (2**37, "#N/A") and "circular" in printed


def test_a_geo_call_and_a_long_range_feed_each_other(calc, all_are_long):
    all_are_long()
    cells = {f"A{r}": "=3*GEO_KA(30)" for r in range(1, 31)} | {f"B{r}": f"=SUM(A$1:A{r})" for r in range(1, 31)}
    assert calc(cells | {"C1": "=GEO_KP(B30)"})[0]["C1"] == pytest.approx(3)


def test_neither_0_nor_a_blank_matches_a_blank(calc, all_are_long):
    all_are_long()
    cells = {"A2": 0, "B2": 7, "C1": 0} | {f"D{r}": f'=IFERROR(VLOOKUP(C{r},A:B,2,FALSE),"none")' for r in range(1, 31)}
    found = calc(cells)[0]
    assert (found["D1"], found["D2"]) == (7, "none")
