"""What tables call each column, and what reports do with it. A new column is a new entry here."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from xlgeo.functions.reading import words
from xlgeo.functions.reading.cells import Place
from xlgeo.solver.foundation.settlement import LEAST_MODULUS
from xlgeo.solver.outcome import Note, Refusal


@dataclass(frozen=True)
class Quantity:
    """`spellings` are separated by bars, and leave out the `FILLERS` of words.py, such as "of soil".

    `graded`: reports give it for limit states I and II.
    `forms`: other quantities that give it, where the table has no column of its own for it. An entry such as
    "water y" has the names that go before all others in the table `water`.
    `dash`: what a dash stands for, if not for a blank.
    `bare`: looks at the greatest value of a column with no certain unit, and may warn or refuse.
    `bare_least`: it looks at the least value instead.
    `prefixed`: without its first letter the name is a word of its own, as "level" is, and no misspelling.
    `exact`: its name is so short that a header one letter away is another quantity, as Gs is beside GSI.
    `never`: a pattern for words over the column that make it another quantity, whatever its symbol.
    `is_level`: it is measured upward, so that depths in its place give a wrong result.

    Where a table lacks an optional quantity, the rest say which unread cells may hold it after all:

    `hints`: a pattern for words that speak of it, in a header or beside a number in a note.
    `usual`: the values that make a column suspect if its header is not known.
    `matters_with`: the inputs without which it changes no result, if there are such.
    """

    spellings: str = ""
    graded: bool = False
    forms: tuple[str, ...] = ()
    dash: float | None = None
    bare: Callable[[Place, float], Note | None] | None = None
    bare_least: bool = False
    prefixed: bool = False
    exact: bool = False
    never: str = ""
    is_level: bool = False
    hints: str = ""
    usual: tuple[float, float] | None = None
    matters_with: tuple[str, ...] = ()


def _doubt_megapascals(place: Place, greatest: float) -> Note | None:
    return Note("doubt_megapascals", place=place, found=greatest) if 0 < greatest < 0.5 else None


def _refuse_megapascals(place: Place, least: float) -> None:
    if least < LEAST_MODULUS:
        raise Refusal("modulus_in_megapascals", place=place, found=least, limit=LEAST_MODULUS)


def _each(firsts: str, seconds: str) -> str:
    """Each pair of words, in both orders."""
    return "|".join(f"{a} {b}|{b} {a}" for a in firsts.split("|") for b in seconds.split("|"))


def _spread(names: str) -> Quantity:
    """A standard deviation. σ is not among its spellings: σc is a strength in compression."""
    spread = "sd|sd of|std|std dev|stdev|standard deviation|standard deviation of|ско|стандартное отклонение"
    symbols = "|".join(re.escape(name) for name in names.split("|"))
    either = rf"(?:\bcov|\bcv|\bv|variation|вариаци\w+)\W*(?:of )?(?:{symbols})\b|\b(?:{symbols})\W+(?:cov|cv)\b"
    return Quantity(_each(f"{spread}|среднеквадратическое отклонение", names), hints=either, matters_with=("samples",))


_TOP, _BOTTOM = "top|кровля|кровли|верх|верха|from|от", "bottom|base|подошва|подошвы|низ|низа|to|до"
_DEPTH = "depth|depths|depth to|depth of|глубина|глубины|глубина до|интервал|интервал глубин|depth range|depth interval"
_LEVEL = "level|elevation|elev|rl|level of|elevation of|отметка|отметки|отм|абс отметка|абс отметки|абс отм"
_LEVEL += "|абсолютная отметка|абсолютные отметки"
_HEAD, _TIP = "head|оголовка|головы|начала", "tip|конца|острия"
_WATER_TABLE = "water|water table|groundwater|groundwater level|gwl|gwt|wl|piezometric|phreatic|угв|упв|вода"
_WEIGHT = "unit weight|unit wt|weight density|specific weight|удельный вес|уд вес|объемный вес"
_MODULUS = "deformation modulus|modulus of deformation|young's modulus|elastic modulus|modulus of elasticity|модуль"
_MODULUS += "|модуль деформации|модуль общей деформации|модуль деф|модуль общ деформации|модуль общих деформаций"
# In Latin and Cyrillic. With no unit of pressure, this letter alone is the void ratio.
MODULUS_LETTERS = ("e", "е")
WATER = ("water", "water_depth")
_NO_WEIGHT = "dry|particle|solids|grain|of water|сух|частиц|скелет|воды"
_NO_LEVEL = words.DEPTH.pattern
_ANY = (0.0, math.inf)

QUANTITIES = {
    "gamma": Quantity(
        f"γ|ɣ|гамма|γt|γbulk|γunsat|gamma unsat|unsaturated unit weight|{_WEIGHT}|удельный вес g",
        graded=True,
        forms=("density",),
        never=_NO_WEIGHT,
    ),
    "gamma_sat": Quantity(
        "γsat|γнас|гамма нас|" + _each(f"{_WEIGHT}|γ|гамма", "γsat|γнас|gamma_sat"),
        graded=True,
        forms=("density_sat",),
        hints=r"(?:[γρ]|gamma)[ _]?(?:sat|нас)|(?:saturated|wet) (?:unit )?(?:weight|density)",
        usual=(14, 25),
        matters_with=WATER,
    ),
    "density": Quantity(
        "ρ|rho|p|y|р|ро|ρb|mass density|плотность|объемная масса|плотность γ|density γ", graded=True, never=_NO_WEIGHT
    ),
    "density_sat": Quantity("ρsat|ρнас|" + _each("density|плотность", "ρsat|ρнас"), graded=True),
    "phi": Quantity(
        "φ|ф|ø|fi|φef|friction angle|angle of friction|angle of internal friction|internal friction angle"
        "|effective friction angle|effective angle of friction|effective angle of internal friction"
        "|drained friction angle|угол внутреннего трения j|угол внутреннего трения f"
        "|angle of shearing resistance|фи|угол трения|угол внутреннего трения|угол внутр трения|угол вн трения",
        graded=True,
        never=r"dilat|дилатан|wall friction|о стен|\btan\b|\btg\b|тангенс",
    ),
    "c": Quantity(
        "cohesion|effective cohesion|drained cohesion|cef|cref|уд сцепл"
        "|cohesion intercept|сцепление|удельное сцепление|уд сцепление|удельн сцепление",
        graded=True,
        dash=0.0,
        bare=_doubt_megapascals,
    ),
    "modulus": Quantity(
        f"e|е|e0|е0|eн|ен|en|eii|еii|{_MODULUS}", forms=("modulus_symbol",), bare=_refuse_megapascals, bare_least=True
    ),
    "modulus_symbol": Quantity("es|edef|ed|soil modulus"),
    "modulus_reload": Quantity(
        "ee|ее|eе|еe|eur|reload modulus|reloading modulus|unloading modulus|модуль вторичного нагружения"
        "|модуль повторного нагружения|модуль деформации по ветви вторичного нагружения"
        "|модуль деформации ветви вторичного нагружения|" + _each("modulus|модуль деформации", "ee|ее"),
        bare=_refuse_megapascals,
        bare_least=True,
        hints=r"reload|unload|\be_?ur|разгруз|(?:повторн|вторичн)\w+ (?:на|за)гру",
    ),
    "b": Quantity("width|ширина"),
    "length": Quantity("l|длина"),
    "p": Quantity("pressure|давление"),
    "c_gain": Quantity(
        "Δc|dc/dz|strength gain|cohesion gain|cohesion change|strength gradient|прирост c|прирост сцепления"
        "|прирост прочности|прирост сцепления с глубиной|градиент сцепления",
        dash=0.0,
        prefixed=True,
        hints=r"(?:kpa|кпа)/[mм]\b|\b(?:c|cu|su)[ _,']*inc|(?:strength|cohesion) increas|(?:прирост|рост) сцеплени",
    ),
    "c_level": Quantity("c datum|cohesion datum|отметка начала прироста|начало прироста", prefixed=True),
    "ru": Quantity(
        "pore pressure ratio|коэффициент порового давления", hints=r"\br_?u\b|pore.{0,7}pressure (?:co|r)|поров\w+ давл"
    ),
    "cu": Quantity(
        "su|undrained strength|undrained shear strength|undrained cohesion|недренированная прочность"
        "|сопротивление недренированному сдвигу",
        graded=True,
        exact=True,
        bare=_doubt_megapascals,
    ),
    "cu_gain": Quantity("su_gain|Δcu|Δsu|прирост cu", exact=True),
    "su_ratio": Quantity("cu_ratio|strength ratio|su/σv|cu/σv", exact=True),
    "ocr": Quantity("overconsolidation ratio|коэффициент переуплотнения", exact=True),
    "sigma_ci": Quantity("σci", exact=True),
    "gsi": Quantity(exact=True),
    "mi": Quantity(exact=True),
    "sd_c": _spread("c|cohesion|сцепления"),
    "sd_phi": _spread("phi|φ|friction angle|угла трения|угла внутреннего трения"),
    "sd_gamma": _spread("gamma|γ|unit weight|удельного веса"),
    "sd_ru": _spread("ru"),
    "sd_c_gain": _spread("c_gain|Δc|прироста сцепления"),
    "sd_cu": replace(_spread("cu|su"), exact=True),
    "sd_cu_gain": replace(_spread("cu_gain"), exact=True),
    "sd_su_ratio": _spread("su_ratio"),
    "h": Quantity(
        "thickness|thk|height|hi|толщина|мощность|средняя мощность|вскрытая мощность|высота",
        forms=("depth_top", "depth_bottom", "depth", "top", "bottom", "level_top", "level_bottom"),
        never=r"^depth(?! of)|depth (?:from|to|below)|bgl|глубин|elevation|отметк",
    ),
    "top": Quantity("top level|level of top|кровля|верх|отметка кровли", never=_NO_LEVEL, is_level=True),
    "bottom": Quantity("base|подошва|низ"),
    "level_top": Quantity(_each(_LEVEL, _TOP)),
    "level_bottom": Quantity(_each(_LEVEL, _BOTTOM)),
    "depth_top": Quantity("from|от|" + _each(_DEPTH, _TOP)),
    "depth_bottom": Quantity("to|до|" + _each(_DEPTH, _BOTTOM)),
    "depth": Quantity(f"{_DEPTH}|from to|от до|" + _each(_DEPTH, "from to|от до")),
    "delta": Quantity("δ|wall friction|дельта|трение о стену", hints=r"δ|wall friction|interface|трени\w+ .*стен"),
    "epsilon": Quantity("ε|эпсилон|наклон грани", hints=r"batter|(?:wall|back) inclination|наклон\w* .*(?:стен|гран)"),
    "nu": Quantity("ν|poisson's ratio|poisson ratio|ню|коэффициент пуассона"),
    "x": Quantity("distance|chainage|offset|расстояние|абсцисса", forms=("station",)),
    "station": Quantity("l|s|sta|ch|dist|horizontal distance|расст|горизонтальное расстояние"),
    "y": Quantity("level|elevation|отметка|уровень|ордината", forms=("height",), never=_NO_LEVEL, is_level=True),
    "height": Quantity(
        f"z|h|el|reduced level|высота|высотная отметка|{_LEVEL}|" + _each(_LEVEL, _TOP), never=_NO_LEVEL, is_level=True
    ),
    "ground y": Quantity(
        "gl|ground|surface|черная отметка|" + _each(_LEVEL, "ground|surface|terrain|земли|поверхности|рельефа"),
        is_level=True,
    ),
    "water y": Quantity(
        f"{_WATER_TABLE}|water level|уровень воды|" + _each(_LEVEL, f"{_WATER_TABLE}|воды"),
        never=_NO_LEVEL,
        is_level=True,
    ),
    "x1": Quantity("from|от|" + _each("x", _HEAD), forms=("x_start",)),
    "x2": Quantity("to|до|" + _each("x", _TIP), forms=("x_end",)),
    "x_start": Quantity("start|начало|" + _each("x", "start|from|left|нач|от")),
    "x_end": Quantity("end|конец|" + _each("x", "end|to|right|кон|до")),
    "y1": Quantity(_each("y", _HEAD), never=_NO_LEVEL, is_level=True),
    "y2": Quantity(_each("y", _TIP), never=_NO_LEVEL, is_level=True),
    "q1": Quantity(forms=("q",)),
    "q2": Quantity(forms=("q",)),
    "q": Quantity("p|load|pressure|surcharge|intensity|нагрузка|давление|пригрузка|интенсивность"),
    "t_max": Quantity("capacity|tensile capacity|shear capacity|несущая способность|предельное усилие|прочность"),
    "t_head": Quantity(
        "head capacity|plate capacity|facing capacity|прочность оголовка|усилие оголовка",
        hints=r"(?:head|plate|facing|connection) (?:strength|resist|force|load)",
        usual=_ANY,
    ),
    "bond": Quantity(
        "pull-out|pull-out resistance|сопротивление выдергиванию|выдергивание",
        hints=r"pull.?out|bond (?:strength|stress|resist|capac)|skin friction|выдерг",
        usual=_ANY,
    ),
    "spacing": Quantity(
        "шаг", forms=("spacing_along",), hints=r"spac|\bшаг|c/c|cent(?:re|er)s|pitch|o\.c\.|@|\bчерез", usual=_ANY
    ),
    "spacing_along": Quantity(
        "c/c|centres|centers|"
        + _each("spacing", "horizontal|out of plane|anchor|nail|pile")
        + "|"
        + _each("шаг", "анкеров|нагелей|свай|горизонтальный|горизонтали|ряду|плане")
    ),
    "diameter": Quantity("dia|диаметр", hints=r"pile (?:dia|size|width)|(?:диаметр|сечение) сва"),
    "angle": Quantity("угол|наклон", hints=r"inclin|angle|наклон|угол|horizontal|горизонт|^[αθβδ]", usual=(-90, 90)),
    "applied": Quantity(hints=r"^(?:active|активн\w*)$"),
    "r": Quantity("radius|радиус"),
    "f_v": Quantity("vertical force|вертикальная сила"),
    "f_h": Quantity("horizontal force|горизонтальная сила"),
}
_PLAIN = Quantity()
# Columns that share a unit as a rule, so that a unit over only one of them leaves the others in doubt.
FAMILIES = (
    {"x", "y", "station", "height", "ground y", "water y"},
    {"x1", "y1", "x2", "y2", "x_start", "x_end"},
    {"xc", "yc", "r"},
    {"q1", "q2"},
    {"f_v", "f_h"},
    {"t_max", "t_head"},
    {"b", "length"},
    {"gamma", "gamma_sat"},
    {"depth_top", "depth_bottom"},
)

# Headers of a soil's name, as patterns, the surest first. A table may have several: a number and a description.
_NAMES = (
    "name|soil|soil name|layer|material|грунт|название|наименование|имя|слой|иге|(наименование|название) грунта",
    r"((№|no|n|номер|индекс|код) ?)?(игэ|иге|ргэ|ige|ege|egu|слоя|layer|stratum|(geotechnical|soil) unit)( ?(№|no|id))?"
    r"|.*инженерно.?геологическ\w+ элемент.*",
    r"(краткое )?(наименование|название|описание|вид|тип|разновидность|литолог\w+)( .*)?|грунты"
    r"|((soil|layer|material|stratum) )?(description|type|name)( of .*)?|soils|strata|lithology|formation",
)
LABELS = {"name": (*_NAMES, "№|no|№ п/?п|номер|#|id|unit"), "soil": _NAMES}
LABELS |= {
    "zone": ("zone|polygon|зона|многоугольник",),
    "line": ("line|линия",),
    "water": ("water|water line|piezometric line|вода|линия воды",),
    "rigid": ("rigid|жесткий",),
    "new": ("new|новый",),
    "kind": ("kind|type|support|support type|тип|вид|крепление|(тип|вид) (крепления|элемента)",),
    "applied": (
        "applied|application|force application|приложение|учет|(способ )?(учета?|приложени[ея])( силы| усилия)?",
    ),
}


def quantity(name: str) -> Quantity:
    return QUANTITIES.get(name, _PLAIN)
