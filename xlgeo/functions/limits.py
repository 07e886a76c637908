"""Sizes past which a function refuses. docs/limits.md states them."""

MAX_CELLS = 10_485_760  # in one range: ten whole columns
MAX_POSITIONS = 100_000  # in one array result
MAX_POINTS = 2_000
MAX_SOILS = 50
MAX_ZONES = 100
MAX_LOADS = 200
MAX_SUPPORTS = 200
MAX_SLICES = 2_000
MAX_SAMPLES = 200_000
MAX_ROWS = 20_000
LARGEST = 1e9  # magnitude of any number
SMALLEST = 1e-6  # of a quantity that must be above 0
ROUNDING = 1e-7  # the share left for another program's rounding, and for 15 stored digits
