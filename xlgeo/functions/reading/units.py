"""The units that a table may state, by the unit of ours that they convert to."""

import math
import re

from xlgeo.functions.reading.cells import fold

# A density becomes a unit weight with the g of the default gamma_w; the other factors are definitions.
G, _KGF, _FOOT, _POUND = 9.81, 9.80665e-3, 0.3048, 4.4482216152605e-3


def _spelt(*units: tuple[str, float]) -> dict[str, float]:
    return {spelling: size for spellings, size in units for spelling in spellings.split()}


def _per(forces: dict[str, float], power: int) -> dict[str, float]:
    """Each force over each length to this power, as in kN/m2 and kNm-2."""
    ends = [(f"/{name}{power if power > 1 else ''}", f"{name}-{power}", size) for name, size in _LENGTHS.items()]
    return {f + end: force / size**power for f, force in forces.items() for *forms, size in ends for end in forms}


_LENGTHS = _spelt(
    ("m м metres meters metre meter метры метр метрах", 1),
    ("cm см", 0.01),
    ("mm мм", 0.001),
    ("dm дм", 0.1),
    ("ft feet foot фут футы", _FOOT),
    ("in inch inches", _FOOT / 12),
)
_FORCES = _spelt(
    ("kn кн kн кh", 1),
    ("n н", 0.001),
    ("mn мн", 1000),
    ("tf тс t т tc тc", 1000 * _KGF),
    ("kgf кгс kg кг кгc", _KGF),
    ("gf гс", _KGF / 1000),
    ("lb lbs lbf", _POUND),
    ("kip kips", 1000 * _POUND),
)
_PRESSURES = _per(_FORCES, 2) | _spelt(
    ("kpa кпа kпа кпa", 1),
    ("pa па", 0.001),
    ("mpa мпа mпа мпa mпa мра", 1e3),
    ("gpa гпа", 1e6),
    ("bar бар 105па 105pa", 100),
    ("psf", _POUND / _FOOT**2),
    ("ksf", 1000 * _POUND / _FOOT**2),
    ("tsf", 2000 * _POUND / _FOOT**2),
    ("psi", 144 * _POUND / _FOOT**2),
    ("ksi", 144_000 * _POUND / _FOOT**2),
)
_MASSES = _spelt(("t т mg", G), ("kg кг", G / 1e3), ("g г гр", G / 1e6))
_LINE_LOADS = _per(_FORCES, 1) | _spelt(("plf", _POUND / _FOOT), ("klf", 1000 * _POUND / _FOOT))
_WEIGHTS = _spelt(("pcf", _POUND / _FOOT**3), ("kcf", 1000 * _POUND / _FOOT**3), ("g/cc", G))

# For each unit of ours: the size in it of every unit of the same kind.
SIZES: dict[str, dict[str, float]] = {
    "m": _LENGTHS,
    "kPa": _PRESSURES,
    "kN/m³": _per(_FORCES, 3) | _per(_MASSES, 3) | _WEIGHTS,
    "deg": _spelt(("deg degree degrees ° o град градусы градус градусов градусах гр", 1))
    | _spelt(("rad radian radians рад радиан радианы", 180 / math.pi)),
    "kN": _FORCES | _LINE_LOADS,
    "kN/m": _LINE_LOADS,
    "kPa/m": {f"{name}/{per}": p / size for name, p in _PRESSURES.items() for per, size in _LENGTHS.items()},
    "kPa, kN/m": _PRESSURES | _FORCES | _LINE_LOADS | _spelt(("kpaorkn/m кпаиликн/м", 1)),
    "": _spelt(("де долиед дед долиединицы", 1), ("%", 0.01)),
}
_ALL = frozenset().union(*SIZES.values())
DASHES = frozenset("-–—−‒‑")


def _key(text: str) -> str:
    key = re.sub(r"[\s^.·*()\[\]]", "", fold(text)).replace("−", "-").replace("˚", "°")
    return re.sub(r"куб(с?м)|(с?м)куб", r"\1\g<2>3", re.sub(r"кв(с?м)|(с?м)кв", r"\1\g<2>2", key))


def is_unit(text: str) -> bool:
    return _key(text) in _ALL


def is_force(text: str) -> bool:
    return _key(text) in _FORCES


def size(text: str, unit: str) -> float | None:
    """The size of a stated unit in ours, or None if it is of another kind.

    >>> size("МПа", "kPa"), size("ft", "kPa")
    (1000.0, None)
    """
    return SIZES[unit].get(_key(text))
