"""Strength divided by a factor of safety."""

import math


def reduced(phi: float, c: float, k: float) -> tuple[float, float]:
    """φ and c after the factor k divides c and tan φ."""
    return (phi if k == 1 else math.degrees(math.atan(math.tan(math.radians(phi)) / k))), c / k
