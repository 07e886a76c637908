"""Bisection on a yes-or-no question, where a smooth root finder does not apply."""

from collections.abc import Callable


def bisect(holds: Callable[[float], bool], low: float, high: float, rounds: int = 60, *, upper: bool = False) -> float:
    """Where `holds`, true at `low` and false at `high`, changes. With `upper`, a point where it is surely false."""
    for _ in range(rounds):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return high if upper else (low + high) / 2
