"""Which formulas a formula reads, and an order that has each after those."""

import bisect
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping

from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.formulas import Call, Expression
from xlgeo.workbook.recalculation import trust

Place = tuple[str, Area]
# They take a reference as their first argument, and read no value from it.
_PLACE_ONLY = frozenset({"ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET"})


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
        cells: dict[str, dict[int, list[tuple[int, Key]]]] = {name: {} for name in document.sheets}
        for key, area in areas.items():
            for row, column in area.positions():
                cells[key[0]].setdefault(column, []).append((row, key))
        # For each sheet and column: the rows that formulas fill, in order, and those formulas.
        self._columns = {
            name: {column: tuple(zip(*sorted(filled), strict=True)) for column, filled in columns.items()}
            for name, columns in cells.items()
        }

    def within(self, sheet: str, area: Area) -> Iterator[Key]:
        """The formula of each cell of the area that has one."""
        columns = self._columns[sheet]
        for column in columns if area.shape[1] > len(columns) else range(area.left, area.right + 1):
            if area.left <= column <= area.right and column in columns:
                rows, keys = columns[column]
                yield from keys[bisect.bisect_left(rows, area.top) : bisect.bisect_right(rows, area.bottom)]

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

    def in_order(self, wanted: Iterable[Key]) -> Iterator[tuple[list[Key], list[Key]]]:
        """These formulas and all that they rest on, each after what it reads, with that (Tarjan 1972).

        Formulas that read one another come together.
        """
        number: dict[Key, int] = {}
        low: dict[Key, int] = {}
        waiting: list[tuple[Key, list[Key]]] = []
        path: list[tuple[Key | None, Iterator[Key], int]] = [(None, iter(wanted), 0)]
        while path:
            key, unread, place = path[-1]
            for other in unread:
                if other not in number:
                    number[other] = low[other] = len(number)
                    waiting.append((other, self.read_by(other)))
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
        own, depth = set(wanted), dict[Key, int]()
        waves: dict[int, list[Key]] = {}
        for group, read in self.in_order(wanted):
            level = max((depth[key] + (key in own) for key in read if key in depth), default=0)
            depth |= dict.fromkeys(group, level)
            waves.setdefault(level, []).extend(key for key in group if key in own)
        return [waves[level] for level in sorted(waves)]
