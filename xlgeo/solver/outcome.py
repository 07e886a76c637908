"""What every solver returns or raises. Words are left to the caller: a note is a code and its facts."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Values = float | Floats
Point = tuple[float, float]
# Points in order of x. Beyond its last point a line continues horizontally.
Line = tuple[Point, ...]


class Note:
    """A warning or the reason for a refusal."""

    def __init__(self, code: str, /, **facts: object) -> None:
        self.code = code
        self.facts = facts

    def __repr__(self) -> str:
        return f"Note({self.code!r}, {self.facts})"


class Refusal(Exception):
    """The input is outside the method's range, or has no solution."""

    def __init__(self, code: str, /, **facts: object) -> None:
        self.note = Note(code, **facts)
        super().__init__(self.note)


@dataclass(frozen=True, kw_only=True)
class Result:
    """An answer with its warnings. Subclasses add the intermediate terms."""

    value: float
    warnings: tuple[Note, ...] = ()
