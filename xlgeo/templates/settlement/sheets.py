"""What the templates of a footing in service add to the kit."""

from collections.abc import Sequence
from dataclasses import dataclass

from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import Outline

from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.steps import Steps
from xlgeo.workbook.files.addresses import Area


@dataclass(frozen=True)
class Warned(Steps):
    """Steps whose notes on how the input was read are not taken for warnings."""

    def warning(self, number: int) -> str:
        row = f"{self._row('result')}+{number}"
        return f'IFERROR(IF(INDEX({self.name},{row},1)="warning",INDEX({self.name},{row},2),""),"")'


def name_columns(page: Page, prefix: str, keys: Sequence[str], table: Area) -> dict[str, Area]:
    """Gives each column of an input table, without its two header rows, the name PREFIX_KEY."""
    areas = {key: Area(table.top + 2, at, table.bottom, at) for at, key in enumerate(keys, table.left)}
    for key, area in areas.items():
        page.book.name(f"{prefix}_{key}", page.reference(area))
    return areas


def fold(page: Page, rows: Area, rows_a_page: int) -> None:
    """Folds away all of a table but its first page. The outline's button n shows, and so prints, n pages."""
    sheet = page.sheet
    sheet.sheet_properties.outlinePr = Outline(summaryBelow=False)
    sheet.sheet_format.outlineLevelRow = (rows.shape[0] - 1) // rows_a_page
    sheet.print_title_rows = f"1:{rows.top - 1}"
    for row in range(rows.top + rows_a_page, rows.bottom + 1):
        level, place = divmod(row - rows.top, rows_a_page)
        sheet.row_dimensions[row].outlineLevel, sheet.row_dimensions[row].hidden = level, True
        if not place:
            sheet.row_dimensions[row - 1].collapsed = True
            sheet.row_breaks.append(Break(id=row - 1))
