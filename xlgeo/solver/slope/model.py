"""What a calculation by slices is asked: the method, and where its surface may lie."""

from dataclasses import dataclass

Circle = tuple[float, float, float]

CIRCLE_ONLY = ("fellenius", "bishop")
RIGOROUS = ("spencer", "morgenstern_price", "deficit")


@dataclass(frozen=True)
class Method:
    name: str
    slices: int = 50
    interslice: str | None = None


@dataclass(frozen=True)
class Limits:
    """Where a search may look. The entry is a surface's upper end, and the exit the end it slides toward.

    `entry_min` and its like are values of x, and `entry_y_min` and its like are levels.
    With `composite`, a given circle runs along `base` where it would dip below it.
    """

    base: float | None = None
    min_depth: float | None = None
    entry_min: float | None = None
    entry_max: float | None = None
    exit_min: float | None = None
    exit_max: float | None = None
    entry_y_min: float | None = None
    entry_y_max: float | None = None
    exit_y_min: float | None = None
    exit_y_max: float | None = None
    composite: bool = False
