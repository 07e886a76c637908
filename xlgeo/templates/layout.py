"""How a workbook's sheets, rows and columns have moved from its template's. A spreadsheet moves every formula along."""

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from xlgeo.language import say
from xlgeo.templates.working import Cells, Working
from xlgeo.workbook.audit.checking import LAYOUT, Difference
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import LAST_COLUMN, LAST_ROW, Area, Position, column_letters, on_sheet
from xlgeo.workbook.files.document import Document, Formula

_MOST_PAIRS = 2_000_000
_CELL = re.compile(r"(\$?)([A-Za-z]+)(\$?)(\d+)")

# For one or several, inserted or deleted.
_SHIFTED = {
    "row": (
        (
            "a row has been inserted before the template's row {place}",
            "{count} rows have been inserted before the template's row {place}",
        ),
        (
            "a row has been deleted at the template's row {place}",
            "{count} rows have been deleted at the template's row {place}",
        ),
    ),
    "column": (
        (
            "a column has been inserted before the template's column {place}",
            "{count} columns have been inserted before the template's column {place}",
        ),
        (
            "a column has been deleted at the template's column {place}",
            "{count} columns have been deleted at the template's column {place}",
        ),
    ),
}


@dataclass(frozen=True)
class Shift:
    """Of rows or of columns: those of the template before which one was inserted, and those that were deleted."""

    inserted: tuple[int, ...] = ()
    deleted: tuple[int, ...] = ()

    def __call__(self, number: int) -> int:
        return number + sum(at <= number for at in self.inserted) - sum(at < number for at in self.deleted)

    @classmethod
    def between(cls, old: Sequence[Hashable], new: Sequence[Hashable]) -> Self:
        """The fewest insertions, deletions and changes that make one of the other (Wagner and Fischer 1974)."""
        start = sum(1 for _ in itertools.takewhile(lambda pair: pair[0] == pair[1], zip(old, new, strict=False)))
        old, new = list(old[start:]), list(new[start:])
        while old and new and old[-1] == new[-1]:
            del old[-1], new[-1]
        if len(old) * len(new) > _MOST_PAIRS:
            return cls()
        cost = [list(range(len(new) + 1))]
        for i, one in enumerate(old, 1):
            cost.append([i])
            for j, other in enumerate(new, 1):
                cost[i].append(min(cost[i - 1][j - 1] + (one != other), cost[i - 1][j] + 1, cost[i][j - 1] + 1))
        inserted, deleted, i, j = [], [], len(old), len(new)
        while i or j:
            if i and j and cost[i][j] == cost[i - 1][j - 1] + (old[i - 1] != new[j - 1]):
                i, j = i - 1, j - 1
            elif j and cost[i][j] == cost[i][j - 1] + 1:
                inserted.append(start + i + 1)
                j -= 1
            else:
                deleted.append(start + i)
                i -= 1
        return cls(tuple(sorted(inserted)), tuple(sorted(deleted)))


def _title(prefix: str) -> str:
    return prefix[1:-2].replace("''", "'") if prefix.startswith("'") else prefix[:-1]


def _references(text: str, sheet: str) -> Iterator[tuple[str, Area]]:
    for found in filter(None, map(formulas.REFERENCE.fullmatch, formulas.tokens(text))):
        area = Area.parse(found["cells"])
        if area.bottom < LAST_ROW and area.right < LAST_COLUMN:
            yield _title(found["sheet"]) if found["sheet"] else sheet, area


def _marks(working: Working) -> dict[str, dict[Position, list[str]]]:
    """What can be told of each cell wherever it moves: its formula's shape, its names, and that it is referred to."""
    marks: dict[str, dict[Position, list[str]]] = defaultdict(lambda: defaultdict(list))
    for name, target in working.names.items():
        for title, area in _references(target, ""):
            marks[title][area[:2]].append(name)
            marks[title][area[2:]].append(name)
    for title, cells in working.sheets.items():
        for position, cell in cells.items():
            if isinstance(cell, Formula):
                parts = (part for part in formulas.tokens(cell.text) if not formulas.REFERENCE.fullmatch(part))
                marks[title][position].append(formulas.canonical("".join(parts)))
                for other, area in _references(cell.text, title):
                    marks[other][area[:2]].append("")
                    marks[other][area[2:]].append("")
    return marks


def _lines(marks: dict[Position, list[str]], axis: int) -> list[frozenset[str]]:
    """The marks of each row, or of each column."""
    lines: dict[int, set[str]] = defaultdict(set)
    for position, own in marks.items():
        lines[position[axis]].update(own)
    return [frozenset(lines[number]) for number in range(1, max(lines, default=0) + 1)]


def _titles(template: Working, own: Working) -> dict[str, str]:
    """A sheet that is gone is the one that now has its names, or else the one that has taken its place."""
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for name, target in template.names.items():
        for (old, _), (new, _) in zip(_references(target, ""), _references(own.names.get(name, ""), ""), strict=False):
            votes[old][new] += 1
    titles = {old: votes[old].most_common(1)[0][0] if votes[old] else old for old in template.sheets}
    spare = [title for title in own.sheets if title not in titles.values()]
    for old, cells in template.sheets.items():
        if titles[old] not in own.sheets and spare:
            best = max(spare, key=lambda title: len(own.sheets[title].keys() & cells.keys()))
            titles[old] = best if 2 * len(own.sheets[best].keys() & cells.keys()) > len(cells) else old
    return titles


@dataclass(frozen=True)
class Layout:
    """By the template's sheets: each one's title now, and the shift of its rows and of its columns."""

    titles: dict[str, str]
    shifts: dict[str, tuple[Shift, Shift]]

    @classmethod
    def of(cls, document: Document, template: Working) -> Self:
        own = Working.of(document)
        titles, kept = _titles(template, own), set(template.sheets)
        # The user's own names and sheets say nothing of the template.
        names = {name: target for name, target in own.names.items() if name in template.names}
        own = Working(names, {title: cells for title, cells in own.sheets.items() if title in titles.values()})
        old, new, shifts = _marks(template), _marks(own), {}
        for title in kept:
            lines = [(_lines(old[title], axis), _lines(new[titles[title]], axis)) for axis in (0, 1)]
            rows, columns = (Shift.between(*pair) if titles[title] in own.sheets else Shift() for pair in lines)
            # What lies past the template's last line has moved nothing.
            rows, columns = (
                replace(shift, inserted=tuple(at for at in shift.inserted if at <= len(pair[0])))
                for shift, pair in zip((rows, columns), lines, strict=True)
            )
            shifts[title] = rows, columns
        return cls(titles, shifts)

    def position(self, title: str, position: Position) -> Position:
        rows, columns = self.shifts[title]
        return rows(position[0]), columns(position[1])

    def _area(self, title: str, area: Area) -> Area:
        """Where its last line is deleted, it ends at the one before."""
        last = (own(end) - (end in own.deleted) for own, end in zip(self.shifts[title], area[2:], strict=True))
        return Area(*self.position(title, area[:2]), *last)

    def _token(self, token: str, sheet: str) -> str:
        found = formulas.REFERENCE.fullmatch(token)
        if not found or (title := _title(found["sheet"]) if found["sheet"] else sheet) not in self.titles:
            return token
        area = self._area(title, Area.parse(found["cells"]))
        ends = iter((area[:2], area[2:]))

        def end(old: re.Match[str]) -> str:
            row, column = next(ends)
            return f"{old[1]}{column_letters(column)}{old[3]}{row}"

        cells = _CELL.sub(end, found["cells"])
        return on_sheet(self.titles[title], cells) if found["sheet"] else cells

    def _text(self, text: str, sheet: str) -> str:
        return "".join(self._token(token, sheet) for token in formulas.tokens(text))

    def _cells(self, title: str, cells: Cells) -> Cells:
        rows, columns = self.shifts[title]
        return {
            self.position(title, position): Formula(
                self._text(cell.text, title), cell.area and self._area(title, cell.area)
            )
            if isinstance(cell, Formula)
            else cell
            for position, cell in cells.items()
            if position[0] not in rows.deleted and position[1] not in columns.deleted
        }

    def moved(self, template: Working) -> Working:
        """The working as it would stand in the workbook."""
        names = {name: self._text(target, "") for name, target in template.names.items()}
        return Working(names, {self.titles[title]: self._cells(title, own) for title, own in template.sheets.items()})

    def differences(self) -> Iterator[Difference]:
        for old, title in self.titles.items():
            if title != old:
                yield Difference(title, LAYOUT, title, say("the sheet {old} has been renamed", old=old))
            for shift, noun in zip(self.shifts[old], ("row", "column"), strict=True):
                for sentences, numbers in zip(_SHIFTED[noun], (shift.inserted, shift.deleted), strict=True):
                    # Deleted lines that follow one another, and inserted ones that stand together, are one change.
                    runs = Counter(at - index * (numbers is shift.deleted) for index, at in enumerate(numbers))
                    for first, count in zip(
                        itertools.accumulate(runs.values(), initial=0), runs.values(), strict=False
                    ):
                        place = numbers[first] if noun == "row" else column_letters(numbers[first])
                        yield Difference(title, LAYOUT, None, say(sentences[count > 1], count=count, place=place))


def in_place(document: Document, template: Working) -> tuple[Layout, list[Difference]]:
    """The layout that best explains a workbook, and what has been changed besides."""
    still = Layout({title: title for title in template.sheets}, dict.fromkeys(template.sheets, (Shift(), Shift())))
    if not (plain := template.changes_in(document)):
        return still, []
    layout = Layout.of(document, template)
    options = [(still, plain)]
    for tried in (replace(layout, shifts=still.shifts), layout):
        if tried not in (own for own, _ in options):
            options.append((tried, tried.moved(template).changes_in(document)))
    return min(options, key=lambda option: len(option[1]) + len([*option[0].differences()]))
