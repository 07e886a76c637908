import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula

from tests.helpers import values, xlgeo
from xlgeo.workbook.files.addresses import Area
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package
from xlgeo.workbook.files.writing import put, to_bytes


@pytest.fixture
def calc(tmp_path, capsys):
    """The first sheet's values, what was printed, and the exit status."""

    def run(cells, *, stored=(), names=(), settings=(), prepare=None):
        book, path = openpyxl.Workbook(), tmp_path / "a.xlsx"
        book.active.title, book.calculation.fullCalcOnLoad = "S", False
        for place, value in cells.items():
            title, _, place = place.rpartition("!")
            sheet = book[title or "S"] if title in ("", *book.sheetnames) else book.create_sheet(title)
            sheet[place.split(":")[0]] = ArrayFormula(place, value[1:-1]) if str(value).startswith("{=") else value
        for name, text in dict(names).items():
            book.defined_names[name] = DefinedName(name, attr_text=text)
        vars(book.calculation).update(settings)
        if prepare:
            prepare(book)
        book.save(path)
        document = Document(Package.open(path))
        for place, value in dict(stored).items():
            put(document.sheets["S"].elements[Area.parse(place)[:2]], value if isinstance(value, str) else float(value))
        path.write_bytes(to_bytes(document))
        status = xlgeo("calc", path, "-o", path)
        found = {cell.coordinate: cell.value for row in values(path)["S"] for cell in row}
        return found, capsys.readouterr().out, status

    return run
