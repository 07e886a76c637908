"""Looking values up in a column, and summing its first rows, in a time that does not grow with its length."""

import bisect
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from xlgeo.errors import CellError
from xlgeo.workbook.files.document import Scalar

_WILDCARDS = frozenset("*?~")


class Undecided(Exception):
    """The case is not a plain one, and is left to the engine."""


def _key(value: Scalar) -> tuple[type, Scalar]:
    """Case does not count in text, and TRUE is not 1."""
    return type(value), value.lower() if isinstance(value, str) else value


class Index:
    """The values of a column. A position in it counts from 0, and is None where Excel gives #N/A."""

    def __init__(self, values: Sequence[Scalar]) -> None:
        self._first = {_key(value): position for position, value in reversed(list(enumerate(values)))}
        numbered = [(value, position) for position, value in enumerate(values) if isinstance(value, float)]
        self._numbers = [value for value, _ in numbered]
        self._positions = [position for _, position in numbered]
        # Words above or below the numbers, such as a header, do not disturb a bisection.
        unbroken = not numbered or self._positions[-1] - self._positions[0] == len(numbered) - 1
        self._sorted = unbroken and self._numbers == sorted(self._numbers)

    def exactly(self, wanted: Scalar) -> int | None:
        """A blank matches nothing."""
        if isinstance(wanted, str) and (isinstance(wanted, CellError) or not wanted or _WILDCARDS & {*wanted}):
            raise Undecided
        return None if wanted is None else self._first.get(_key(wanted))

    def at_most(self, wanted: Scalar) -> int | None:
        """The last number that is no greater."""
        if not (isinstance(wanted, float) and self._sorted):
            raise Undecided
        count = bisect.bisect_right(self._numbers, wanted)
        return self._positions[count - 1] if count else None


class Tally(NamedTuple):
    """Of the numbers in some cells. `error` is the first among them."""

    total: float = 0.0
    numbers: int = 0
    least: float = math.inf
    greatest: float = -math.inf
    error: CellError | None = None

    def with_cells(self, cells: Iterable[Scalar]) -> "Tally":
        total, numbers, least, greatest, error = self
        for cell in cells:
            if isinstance(cell, float):
                total += cell
                numbers += 1
                least = min(least, cell)
                greatest = max(greatest, cell)
            elif isinstance(cell, CellError):
                error = error or CellError(cell)
        return Tally(total, numbers, least, greatest, error)

    def of(self, function: str) -> Scalar:
        if function == "COUNT":
            return float(self.numbers)
        if self.error:
            return self.error
        if not self.numbers or not math.isfinite(self.total):
            raise Undecided
        return {"SUM": self.total, "AVERAGE": self.total / self.numbers, "MIN": self.least, "MAX": self.greatest}[
            function
        ]


TALLIED = frozenset({"SUM", "COUNT", "AVERAGE", "MIN", "MAX"})
