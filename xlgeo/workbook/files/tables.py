"""Excel's tables, whose structured references such as Soils[#All] the engine does not read from a file."""

import re
from dataclasses import dataclass

from xlgeo.workbook.files.addresses import Area
from xlgeo.workbook.files.package import Element, tag

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


@dataclass(frozen=True)
class ExcelTable:
    sheet: str
    area: Area
    columns: tuple[str, ...]
    headers: int
    totals: int

    @classmethod
    def read(cls, sheet: str, root: Element) -> "ExcelTable":
        columns = tuple(column.get("name", "").lower() for column in root.iter(tag("tableColumn")))
        counts = int(root.get("headerRowCount", 1)), int(root.get("totalsRowCount", 0))
        return cls(sheet, Area.parse(root.get("ref", "")), columns, *counts)

    def select(self, brackets: str, row: int) -> Area | None:
        """The cells that the brackets after the table's name stand for, as seen from a row."""
        top, left, bottom, right = self.area
        data = top + self.headers, bottom - self.totals
        parts = {"#all": (top, bottom), "#data": data, "#headers": (top, data[0] - 1), "#totals": (data[1] + 1, bottom)}
        parts |= {"#this row": (row, row)} if data[0] <= row <= data[1] else {}
        rows: list[int] = []
        columns: list[int] = []
        for item in filter(None, _ITEM.findall(brackets.lower())):
            if item in parts:
                rows += parts[item]
            elif (name := re.sub("'(.)", r"\1", item)) in self.columns:
                columns.append(left + self.columns.index(name))
            else:
                return None
        rows, columns = rows or list(data), columns or [left, right]
        area = Area(min(rows[::2]), min(columns), max(rows[1::2]), max(columns))
        return area if area.top <= area.bottom else None
