"""The copy of a workbook that the engine loads: cells and names, and nothing that could mislead or slow it."""

from collections.abc import Mapping
from html import escape

from xlgeo.errors import CellError
from xlgeo.workbook.files.addresses import Position, address
from xlgeo.workbook.files.document import Document, Formula, Scalar, escaped
from xlgeo.workbook.files.package import CONTENT_TYPES, MAIN, PART_TYPE, RELATION, pack

Cells = Mapping[Position, Scalar | Formula]
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
# While any filter is on, Excel takes every hidden row of the sheet as filtered out.
_FILTER = '<autoFilter ref="A1:A1048576"><filterColumn colId="0"><filters blank="1"/></filterColumn></autoFilter>'


def _attribute(text: str) -> str:
    """Importing xml.sax for this would bring urllib with it."""
    return escape(text, False).replace('"', "&quot;")


def _cell(position: Position, held: Scalar | Formula) -> str:
    start = f'<c r="{address(position)}"'
    if isinstance(held, Formula):
        kind = f' t="array" ref="{held.area}"' if held.area else ""
        return f"{start}><f{kind}>{escape(held.text, False)}</f></c>"
    if isinstance(held, CellError):
        return f'{start} t="e"><v>{escape(held)}</v></c>'
    if isinstance(held, str):
        return f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(escaped(held), False)}</t></is></c>'
    if isinstance(held, bool):
        return f'{start} t="b"><v>{int(held)}</v></c>'
    return f"{start}><v>{held!r}</v></c>"


def _sheet(document: Document, name: str, cells: Cells) -> str:
    sheet = document.sheets.get(name)
    hidden = {number for number, row in sheet.rows.items() if row.get("hidden") in ("1", "true")} if sheet else set()
    rows: dict[int, list[str]] = {number: [] for number in hidden}
    for position in sorted(cells):
        rows.setdefault(position[0], []).append(_cell(position, cells[position]))
    data = "".join(f'<row r="{n}" hidden="{int(n in hidden)}">{"".join(rows[n])}</row>' for n in sorted(rows))
    return (
        f'<worksheet xmlns="{MAIN}"><sheetData>{data}</sheetData>{_FILTER * bool(sheet and sheet.filtered)}</worksheet>'
    )


def _relations(*targets: tuple[str, str]) -> str:
    each = (f'<Relationship Id="r{n}" Type="{RELATION}/{kind}" Target="{to}"/>' for n, (kind, to) in enumerate(targets))
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'


def working_copy(
    document: Document, titles: list[str], cells: Mapping[str, Cells], names: Mapping[tuple[str, str], str]
) -> bytes:
    """`titles` are the document's sheets and then any blank ones. `names` are keyed as the document's."""
    parts = {f"xl/s{n}.xml": _sheet(document, title, cells.get(title, {})) for n, title in enumerate(titles)}
    types = {"xl/workbook.xml": "sheet.main"} | dict.fromkeys(parts, "worksheet")
    sheets = "".join(f'<sheet name="{_attribute(t)}" sheetId="{n + 1}" r:id="r{n}"/>' for n, t in enumerate(titles))
    scopes = {"": ""} | {title: f' localSheetId="{n}"' for n, title in enumerate(titles)}
    defined = "".join(
        f'<definedName name="{_attribute(name)}"{scopes[scope]}>{escape(text, False)}</definedName>'
        for (scope, name), text in names.items()
    )
    overrides = "".join(
        f'<Override PartName="/{p}" ContentType="{PART_TYPE.format(kind)}"/>' for p, kind in types.items()
    )
    parts |= {
        "xl/_rels/workbook.xml.rels": _relations(*(("worksheet", f"/{part}") for part in parts)),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATION}">'
        f'<workbookPr date1904="{int(document.epoch.year == 1904)}"/>'
        f"<sheets>{sheets}</sheets><definedNames>{defined}</definedNames></workbook>",
        "_rels/.rels": _relations(("officeDocument", "xl/workbook.xml")),
        CONTENT_TYPES: f'<Types xmlns="{_PACKAGE}/content-types">{overrides}</Types>',
    }
    return pack({name: part.encode() for name, part in parts.items()}, level=0)
