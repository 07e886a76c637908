"""VBA to xlwings' server to the solver and back. test_call_path runs these in a process of their own."""

import io
from types import SimpleNamespace

import pytest
from pyopenvba.interpreter import VBADate, VBAErrorValue
from pyvbaanalysis import ModuleInput, ModuleSymbolKind, analyze_project

from tests.addin import windows
from tests.addin.excel import EMPTY, Excel, Uncalculated, read_back, to_vba
from xlgeo import udfs
from xlgeo.addin.excel import installation, vba
from xlgeo.functions.reference import example_cells
from xlgeo.functions.registry import ENTRIES

BINDING = vba.Binding(r"C:\Python\pythonw.exe", r"C:\Python", "0.37.8")
NU = (2, 3, 1.5, 18, 17, 30, 5)


@pytest.fixture(scope="module")
def modules(tmp_path_factory):
    path = tmp_path_factory.mktemp("add-in") / "xlgeo.xlam"
    path.write_bytes(installation.build(BINDING))
    return read_back(path)


@pytest.fixture(scope="module")
def excel(modules):
    return Excel(modules, windows.server)


def agrees(excel, name):
    cells = [cell or None if isinstance(cell, str) else cell for cell in example_cells(ENTRIES[name].function)]
    return excel.call(name, *cells) == getattr(udfs, name)(*cells)


@pytest.mark.parametrize("name", ENTRIES)
def test_every_wrapper_gives_the_direct_calls_value(excel, name):
    assert agrees(excel, name)


def test_a_broken_wrapper_is_caught(modules):
    source = modules[vba.FUNCTIONS].replace('"GEO_NU", Array(b, length,', '"GEO_NU", Array(d, length,')
    assert source != modules[vba.FUNCTIONS]
    assert not agrees(Excel(modules | {vba.FUNCTIONS: source}, windows.server), "GEO_NU")


def test_omitted_and_blank_arguments(excel):
    strip = udfs.GEO_NU(2, 0, *NU[2:])
    assert excel.call("GEO_NU", 2, None, *NU[2:]) == strip
    assert excel.call("GEO_NU", 2, [[None]], *NU[2:]) == strip
    assert excel.call("GEO_NU", [[None]], *NU[1:]) == ("#VALUE!",)
    assert excel.call("GEO_NU", 2, 3) == ("#VALUE!",)


@pytest.mark.parametrize(("number", "code"), [(2007, "#DIV/0!"), (2042, "#N/A"), (2023, "#REF!"), (2045, "#SPILL!")])
def test_an_error_passes_through_as_a_real_error(excel, number, code):
    assert excel.call("GEO_KA", VBAErrorValue(number)) == (code,)


def test_an_error_cell_in_a_range_spoils_its_own_position(excel):
    assert excel.call("GEO_KA", [[30], [VBAErrorValue(2007)], [95]]) == [
        [udfs.GEO_KA(30)],
        [("#DIV/0!",)],
        [("#NUM!",)],
    ]


def test_rows_stay_rows_and_columns_columns(excel):
    first, second = udfs.GEO_KA(20), udfs.GEO_KA(30)
    assert excel.call("GEO_KA", [[20, 30, 95]]) == [[first, second, ("#NUM!",)]]
    assert excel.call("GEO_KA", [[20], [30]]) == [[first], [second]]
    assert excel.call("GEO_KA", to_vba([20.0, 30.0], base=1)) == [[first, second]]
    assert excel.call("GEO_KA", [[20, 30]], [[5], [10]]) == ("#VALUE!",)


def test_a_date_is_not_a_number(excel):
    assert excel.call("GEO_HCR", 18, 20, [[VBADate(45000.0)]]) == ("#VALUE!",)
    assert "date" in excel.call("GEO_HCR_STEPS", 18, 20, [[VBADate(45000.0)]])[1][1]


def test_cyrillic_text_both_ways(excel):
    ground, soils = [[0, 0], [10, 0], [20, 5], [40, 5]], [["грунт", "γ", "φ", "с"], ["Суглинок", 19, 20, 10]]
    table = excel.call("GEO_SLICES", ground, soils, [[12, 14, 15]], "Бишоп")
    assert table == udfs.GEO_SLICES(ground, soils, [[12, 14, 15]], "bishop")
    assert table[1][7] == "Суглинок"


def test_a_whole_column_or_row_is_cut_to_the_part_in_use(modules):
    excel = Excel(modules, windows.server)
    excel.range([[20, 25], [30, 35]])
    for whole, used in {"A:A": [[20], [30]], "2:2": [[30, 35]], "B2:XFD1048576": 35}.items():
        assert excel.call("GEO_KA", excel.run("Area", whole)) == udfs.GEO_KA(used)


def test_no_workbook_reaches_xlwings(excel):
    excel.call("GEO_KA", 30)
    assert {(script, repr(workbook)) for script, workbook in excel.server.calls} == {("xlgeo.addin.server", "Missing")}


def test_a_failure_to_start_is_told_once(modules):
    excel = Excel(modules, windows.server)
    excel.server.broken = True
    assert [excel.call("GEO_KA", 30) for _ in range(5)] == [("#N/A",)] * 5
    (dialog,) = excel.app.interpreter.dialogs
    assert "xlgeo doctor" in str(dialog) and "Could not activate" in str(dialog)
    assert len(excel.server.calls) == 1
    excel.server.broken = False
    excel.run("XlgeoForgetFailure")
    assert excel.call("GEO_KA", 30) == udfs.GEO_KA(30)


def test_a_python_that_has_answered_is_asked_again(modules):
    excel = Excel(modules, windows.server)
    assert excel.call("GEO_KA", 30) == udfs.GEO_KA(30)
    excel.server.broken = True
    assert excel.call("GEO_KA", 30) == ("#N/A",) and len(excel.server.calls) == 3
    excel.server.broken = False
    assert excel.call("GEO_KA", 30) == udfs.GEO_KA(30) and not excel.app.interpreter.dialogs


def test_a_range_that_is_not_calculated_yet_costs_no_call(modules):
    excel = Excel(modules, windows.server)
    for cells in (Uncalculated([[EMPTY]], [["=B1"]]), Uncalculated([[30.0, EMPTY]], [["30", "=B1"]])):
        assert excel.call("GEO_KA", cells) == ("#N/A",) and not excel.server.calls
    assert excel.call("GEO_KA", Uncalculated([[30.0, EMPTY]], [["=B1", ""]])) == [[udfs.GEO_KA(30), ("#VALUE!",)]]


def test_a_russian_add_in_answers_in_russian(modules):
    excel = Excel(modules | {vba.HELP: vba.help_module("ru")}, windows.server)
    assert "задано 95" in excel.call("GEO_KA_STEPS", 95)[1][1]


def test_only_this_excels_wizard_holds_a_call_back(modules):
    excel = Excel(modules, windows.server)
    # So it is while a workbook opens, here with Replace open and another Excel's wizard as well.
    excel.command.enabled = False
    assert excel.call("GEO_KA", 30) == udfs.GEO_KA(30)
    excel.desktop.open_dialog(boxes=2)
    excel.desktop.open_dialog(boxes=5, thread=2)
    assert excel.call("GEO_KA", 30) == udfs.GEO_KA(30)
    excel.desktop.open_dialog(boxes=5)
    assert excel.call("GEO_KA", 30) == ("#N/A",) and len(excel.server.calls) == 2


def test_xlwings_own_generator_accepts_every_function():
    text = io.StringIO()
    windows.generate_vba_wrapper("xlgeo.udfs", udfs, text, SimpleNamespace(Name="book.xlsm"))
    source = '#Const App = "Microsoft Excel"\n' + text.getvalue()
    assert all(f"Function {name}(" in source for name in ENTRIES)
    assert "Volatile" not in source and "CommandBars" not in source
    modules = [("udfs", source), ("xlwings", "Function XLPy()\nEnd Function\n")]
    found = analyze_project([ModuleInput(name, ModuleSymbolKind.STANDARD, text) for name, text in modules])
    assert not [d for diagnostics in found.values() for d in diagnostics if d.severity.value == "error"]
    assert all(len(a["doc"]) <= 255 and "Positional" not in a["doc"] for a in udfs.GEO_NU.__xlfunc__["args"])


def test_the_stock_route_gives_values_and_real_errors():
    def stock(name, *arguments):
        missing = (-2147352572,) * (len(ENTRIES[name].parameters) - len(arguments))
        return windows.server.CallUDF("xlgeo.udfs", name, arguments + missing)

    assert stock("GEO_NU", *map(float, NU)) == udfs.GEO_NU(*NU)
    assert stock("GEO_N_FACTORS", 30.0) == udfs.GEO_N_FACTORS(30)[0]
    assert stock("GEO_KA", 95.0) == windows.VARIANT(windows.VT_ERROR, -2146826252)
    assert stock("GEO_KA", -2146826281) == windows.VARIANT(windows.VT_ERROR, -2146826281)
