"""Recognising a table's headers and units."""

import re
from collections.abc import Sequence

from xlgeo.functions.reading.cells import fold
from xlgeo.functions.reading.fields import Column

_NAMES = (
    "name|soil|soil name|layer|material|грунт|название|наименование|имя|слой|иге|наименование грунта|название грунта"
)
_SPELLINGS = {
    "name": _NAMES,
    "soil": _NAMES,
    "gamma": "γ|unit weight|bulk unit weight|гамма|удельный вес|уд вес|объемный вес|удельный вес грунта",
    "gamma_sat": "γsat|γнас|saturated unit weight|гамма нас|удельный вес насыщенного грунта"
    "|удельный вес водонасыщенного грунта|насыщенный удельный вес",
    "phi": "φ|ф|fi|friction angle|angle of friction|angle of internal friction|фи|угол трения|угол внутреннего трения",
    "c": "cohesion|сцепление|удельное сцепление",
    "ru": "pore pressure ratio|коэффициент порового давления",
    "top": "top level|level of top|кровля|верх|отметка кровли",
    "h": "thickness|height|толщина|мощность|высота",
    "delta": "δ|wall friction|дельта|трение о стену",
    "epsilon": "ε|эпсилон|наклон грани",
    "nu": "ν|poisson's ratio|poisson ratio|ню|коэффициент пуассона",
    "x": "distance|chainage|offset|расстояние|абсцисса",
    "y": "level|elevation|отметка|уровень|ордината",
    "x1": "from|от",
    "x2": "to|до",
    "angle": "угол|наклон",
    "r": "radius|радиус",
    "f_v": "vertical force|вертикальная сила",
    "f_h": "horizontal force|горизонтальная сила",
}
_NO_UNIT = {"", "-", "–", "—"}
_FORCES = {"kn", "кн", "kn/m", "кн/м"}
_PRESSURES = {"kpa", "кпа", "kn/m2", "кн/м2"}
_UNITS = {
    "m": {"m", "м", "metres", "meters", "метры"},
    "kN/m³": {"kn/m3", "кн/м3", "knm-3"},
    "deg": {"deg", "degree", "degrees", "°", "o", "град", "градусы", "градус", "градусов", "гр"},
    "kPa": _PRESSURES,
    "kN": _FORCES,
    "kPa, kN/m": _PRESSURES | _FORCES | {"kpaorkn/m", "кпаиликн/м"},
    "": {"де", "долиед"},
}
_FOREIGN_UNIT = re.compile(
    r"[mмgг]?(pa|па)|(t|tf|т|тс|kg|kgf|кг|кгс|g|г|mg|n|н|mn|мн|lb|lbs|kip)(/\w+)?|[pk][cs][fi]|ft|in|[cсmм][mм]"
    r"|rad|radians?|рад|радианы?|%|bar|бар"
)
_LOOKALIKES = str.maketrans("сху", "cxy")


def _key(text: str) -> str:
    return re.sub(r"[\s_.,'′’()\[\]]", "", text).translate(_LOOKALIKES)


def _unit(text: str) -> str:
    return re.sub(r"[\s^.·()\[\]]", "", fold(text)).replace("−", "-")


def is_unit(text: str) -> bool:
    """Whether text is some unit, ours or not."""
    unit = _unit(text)
    return any(unit in units for units in _UNITS.values()) or bool(_FOREIGN_UNIT.fullmatch(unit))


def are_units(cells: Sequence[str]) -> bool:
    """Whether a row of text holds a unit, or only dashes."""
    return any(map(is_unit, cells)) or all(_unit(cell) in _NO_UNIT for cell in cells)


def unit_fits(text: str, column: Column) -> bool:
    unit = _unit(text)
    return unit in _NO_UNIT or unit in _UNITS[column.unit]


def spellings(column: Column) -> set[str]:
    return {_key(fold(name)) for name in (column.name, *_SPELLINGS.get(column.name, "").split("|")) if name}


def bare_name(text: str) -> str:
    """A header without its unit, as it is compared."""
    return _key(re.split(r"[,(\[]", fold(text))[0])


def match_header(text: str, columns: Sequence[Column]) -> tuple[Column, list[str]] | None:
    """The column that a header names, and whatever follows the name: its units."""
    header = fold(text).replace("°", " °")[:100]
    parts = [part.strip() for part in re.split(r"[,;()\[\]]", header) if part.strip()]
    if not parts:
        return None
    *words, last = parts[0].split()
    if words and is_unit(last):
        parts[:1] = [" ".join(words), last]
    for count in range(len(parts), 0, -1):
        name = _key("".join(parts[:count]))
        for column in columns:
            known = spellings(column)
            # A name may be followed by its symbol, as in "Cohesion c".
            if name in known or any(name == first + second for first in known for second in known - {first}):
                return column, parts[count:]
    return None
