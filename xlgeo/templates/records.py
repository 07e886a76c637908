"""The records in `formats/` of what each released format was. They are written once, and never changed.

A format's folder has a file for each template and language: its names, then each sheet's cells under the sheet's title
in brackets. A line is a place and what it holds, with a tab between: a number, =formula, or {=formula} for an array
formula over the place. Any other range is a column of like cells, where ‹5+1› is 5 in the first and then goes up by 1.
`steps.txt` has the release, and the keys that each function's steps table had in it. `labels.txt` has a digest of
each text on a template's sheets, which tells it from a user's own note.
"""

import re
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from xlgeo.templates.working import Cells, Working
from xlgeo.workbook.files.addresses import Area
from xlgeo.workbook.files.document import Document, Formula

FOLDER = Path(__file__).with_name("formats")
STEPS, LABELS = "steps.txt", "labels.txt"
_WHOLE_NUMBER = re.compile(r"(?<![\d.])([1-9]\d*|0)(?![\d.])")
_SERIES = re.compile(r"‹(\d+)([-+]\d+)›")


def formats() -> list[int]:
    return sorted(int(path.parent.name) for path in FOLDER.glob(f"*/{STEPS}"))


def templates() -> list[tuple[str, str, int]]:
    """The name, language and format of each recorded template."""
    return [(path.name.split(".")[0], path.suffixes[0][1:], int(path.parent.name)) for path in FOLDER.glob("*/*.*.txt")]


def path_of(name: str, lang: str, number: int) -> Path:
    return FOLDER / str(number) / f"{name}.{lang}.txt"


def working(name: str, lang: str, number: int) -> Working:
    return read_working(path_of(name, lang, number).read_text("utf-8"))


def steps(number: int) -> tuple[str, dict[str, set[str]]]:
    """A format's release, and the keys by function."""
    release, *lines = (FOLDER / str(number) / STEPS).read_text("utf-8").splitlines()
    return release, {name: set(keys) for name, *keys in map(str.split, lines)}


def steps_text(release: str, keys: Mapping[str, list[str]]) -> str:
    lines = [f"{function}\t{' '.join(own)}" for function, own in keys.items()]
    return "\n".join([release, *lines, ""])


def digest(text: str) -> int:
    return zlib.crc32(" ".join(text.split()).encode(errors="replace"))


def labels(name: str, lang: str, number: int) -> set[int]:
    lines = map(str.split, (FOLDER / str(number) / LABELS).read_text("utf-8").splitlines())
    return {int(own, 16) for words in lines if words[:2] == [name, lang] for own in words[2:]}


def labels_line(name: str, lang: str, template: Document) -> str:
    texts = (
        value
        for sheet in template.sheets.values()
        for position, value in sheet.values.items()
        if isinstance(value, str) and sheet.elements[position].get("t") in ("s", "inlineStr")
    )
    return " ".join([name, lang, *sorted({f"{digest(text):x}" for text in texts})]) + "\n"


def read_working(text: str) -> Working:
    found, cells = Working({}, {}), None
    for line in text.splitlines():
        place, _, content = line.partition("\t")
        if not content:
            cells = found.sheets.setdefault(place[1:-1], {})
        elif cells is None:
            found.names[place] = content
        elif content.startswith("{"):
            area = Area.parse(place)
            cells[area.top, area.left] = Formula(content[2:-1], area)
        else:
            for row, position in enumerate(Area.parse(place).positions()):
                own = _in_row(content, row)
                cells[position] = Formula(own[1:]) if own.startswith("=") else float(own)
    return found


def _in_row(content: str, row: int) -> str:
    return _SERIES.sub(lambda series: str(int(series[1]) + row * int(series[2])), content)


def working_text(working: Working) -> str:
    lines = [f"{name}\t{target}" for name, target in sorted(working.names.items())]
    for title, cells in working.sheets.items():
        lines += [f"[{title}]", *(f"{area}\t{content}" for area, content in sorted(_lines(cells)))]
    return "\n".join([*lines, ""])


@dataclass
class _Run:
    """Cells down a column that differ only in whole numbers, each of which goes up by its own step."""

    area: Area
    first: str
    content: str

    def takes(self, area: Area, content: str) -> bool:
        """Add a cell if it is the next of the run. The second sets the steps."""
        if (area.top, area.left) != (self.area.bottom + 1, self.area.left):
            return False
        series, pieces, others = self.content, _WHOLE_NUMBER.split(self.first), _WHOLE_NUMBER.split(content)
        if self.area.size == 1 and pieces[::2] == others[::2]:
            series = "".join(a if a == b else f"‹{a}{int(b) - int(a):+}›" for a, b in zip(pieces, others, strict=True))
        if _in_row(series, self.area.size) != content:
            return False
        self.area, self.content = self.area._replace(bottom=area.top), series
        return True


def _lines(cells: Cells) -> Iterator[tuple[Area, str]]:
    runs: list[_Run] = []
    for position in sorted(cells, key=lambda position: position[::-1]):
        cell, area = cells[position], Area.at(position)
        if isinstance(cell, Formula) and cell.area:
            yield cell.area, f"{{={cell.text}}}"
            continue
        content = "=" + cell.text if isinstance(cell, Formula) else repr(cell).removesuffix(".0")
        if not (runs and runs[-1].takes(area, content)):
            runs.append(_Run(area, content, content))
    yield from ((run.area, run.content) for run in runs)
