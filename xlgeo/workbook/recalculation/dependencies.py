"""Which formulas a formula reads, and an order that has each after those."""

import bisect
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.formulas import Call, Expression
from xlgeo.workbook.recalculation import trust

Place = tuple[str, Area]
# They take a reference as their first argument, and read no value from it.
_PLACE_ONLY = frozenset({"ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET"})
# A run of so many formulas is not worth sharing.
_SHORTEST_RUN = 32


class Run(NamedTuple):
    """Some formulas of a column, by their order in it. Ranges share such runs, so that a long one has few links."""

    sheet: str
    column: int
    start: int
    stop: int


Node = Key | Run


def formulas_of(nodes: Iterable[Node]) -> list[Key]:
    return [node for node in nodes if not isinstance(node, Run)]


class Columns:
    """Which of some areas, each known by a key, lie where."""

    def __init__(self, areas: Mapping[Key, Area]) -> None:
        cells: dict[str, dict[int, list[tuple[int, Key]]]] = {}
        for key, area in areas.items():
            for row, column in area.positions():
                cells.setdefault(key[0], {}).setdefault(column, []).append((row, key))
        # For each sheet and column: the rows that are filled, in order, and their keys.
        self._columns = {
            name: {column: tuple(zip(*sorted(filled), strict=True)) for column, filled in columns.items()}
            for name, columns in cells.items()
        }

    def runs(self, sheet: str, area: Area) -> Iterator[Run]:
        columns = self._columns.get(sheet, {})
        for column in columns if area.shape[1] > len(columns) else range(area.left, area.right + 1):
            if area.left <= column <= area.right and column in columns:
                rows = columns[column][0]
                yield Run(sheet, column, bisect.bisect_left(rows, area.top), bisect.bisect_right(rows, area.bottom))

    def keys(self, run: Run) -> Sequence[Key]:
        keys: Sequence[Key] = self._columns[run.sheet][run.column][1]
        return keys[run.start : run.stop]

    def within(self, sheet: str, area: Area) -> Iterator[Key]:
        """The key of each cell of the area that has one."""
        for run in self.runs(sheet, area):
            keys = self._columns[sheet][run.column][1]
            yield from map(keys.__getitem__, range(run.start, run.stop))

    def shared(self, run: Run) -> Iterator[Node]:
        """A short run as its keys, and a long one as runs that start at a multiple of their length, a power of two."""
        if run.stop - run.start <= _SHORTEST_RUN:
            yield from dict.fromkeys(self.keys(run))
            return
        start = run.start
        while start < run.stop:
            fits = 1 << (min(run.stop - start, run.stop - run.start - 1).bit_length() - 1)
            length = min(start & -start or fits, fits)
            yield run._replace(start=start, stop=start + length)
            start += length


class Dependencies:
    """`expression` gives a formula with its names expanded. `reach` finds where an OFFSET or INDIRECT points."""

    def __init__(
        self,
        document: Document,
        areas: Mapping[Key, Area],
        expression: Callable[[Key], Expression],
        reach: Callable[[Key, Call], list[Place]] | None = None,
    ) -> None:
        self._document, self._expression, self._reach = document, expression, reach
        self._columns = Columns(areas)
        self.within = self._columns.within

    def _places(self, key: Key, expression: Expression, *, read: bool = True) -> list[Place]:
        """Unless the expression is `read`, only what it takes to find the reference that it is."""
        places: list[Place] = []
        for part in expression:
            if isinstance(part, Call):
                for number, argument in enumerate(part.arguments):
                    place_only = not number and part.name in _PLACE_ONLY and len(argument) == 1
                    places += self._places(key, argument, read=not place_only)
                places += self._reach(key, part) if read and self._reach and part.name in trust.INDIRECT else ()
            elif read and len(part) > 1 and (reference := formulas.REFERENCE.fullmatch(part)):
                places += self._document.places(reference["sheet"] or "", reference["cells"], key[0])
        if ":" in expression:
            # As in A1:INDEX(C:C,n), which reads all that lies between.
            return [(name, Area.around(area for own, area in places if own == name)) for name in dict(places)]
        return places

    def places(self, key: Key) -> list[Place]:
        return self._places(key, self._expression(key))

    def read_by(self, key: Key) -> list[Key]:
        return list(dict.fromkeys(itertools.chain.from_iterable(itertools.starmap(self.within, self.places(key)))))

    def _links(self, node: Node) -> list[Node]:
        runs = [node] if isinstance(node, Run) else [run for at in self.places(node) for run in self._columns.runs(*at)]
        return list(dict.fromkeys(link for run in runs for link in self._columns.shared(run)))

    def in_order(self, wanted: Iterable[Key]) -> Iterator[tuple[list[Node], list[Node]]]:
        """These formulas and all that they rest on, each after what it reads, with that (Tarjan 1972).

        Formulas that read one another come together. A long range is read by way of its runs.
        """
        number: dict[Node, int] = {}
        low: dict[Node, int] = {}
        waiting: list[tuple[Node, list[Node]]] = []
        path: list[tuple[Node | None, Iterator[Node], int]] = [(None, iter(wanted), 0)]
        while path:
            key, unread, place = path[-1]
            for other in unread:
                if other not in number:
                    number[other] = low[other] = len(number)
                    waiting.append((other, self._links(other)))
                    path.append((other, iter(waiting[-1][1]), len(waiting) - 1))
                    break
                if key and other in low:
                    low[key] = min(low[key], number[other])
            else:
                path.pop()
                if key and low[key] == number[key]:
                    group, waiting[place:] = waiting[place:], []
                    for member, _ in group:
                        del low[member]
                    yield [member for member, _ in group], [source for _, read in group for source in read]
                elif key and (parent := path[-1][0]):
                    low[parent] = min(low[parent], low[key])

    def in_waves(self, wanted: list[Key]) -> list[list[Key]]:
        """These formulas in as few groups as can be, each resting only on those before it."""
        own, depth = set(wanted), dict[Node, int]()
        waves: dict[int, list[Key]] = {}
        for group, read in self.in_order(wanted):
            level = max((depth[key] + (key in own) for key in read if key in depth), default=0)
            depth |= dict.fromkeys(group, level)
            waves.setdefault(level, []).extend(key for key in formulas_of(group) if key in own)
        return [waves[level] for level in sorted(waves)]
