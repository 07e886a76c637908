"""The words by which a table's texts are understood, as patterns for text in lower case.

What each column is called is in `quantities.py`, and the units are in `units.py`.
"""

import re


def _any(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


# Limit states. Beside "I" and "II" there are a normative value, and a design value for no stated state.
NORMATIVE, DESIGN = "n", "d"
_GROUP = r"(?:-?[а-я]{1,2})? (?:групп\w*|гр\b|предельн\w+ состояни\w+|пс\b)(?: предельн\w+ состояни\w+| пс\b)?"
_CONFIDENCE = r"(?:(?<![а-яa-z])[αaаp] ?= ?|α ?)?(?<![\d.,])0[.,]"
STATES = {
    "II": _any(
        rf"{_CONFIDENCE}(?:85|90?)(?!\d)|по деформаци\w+|\bsls\b|serviceability|\b(?:ii|2|втор\w+){_GROUP}",
        r"(?:limit state|группа|пс) (?:ii|2)\b",
    ),
    "I": _any(
        rf"{_CONFIDENCE}9[58](?!\d)|по несущей способности|по прочности|\buls\b|\b(?:i|1|перв\w+){_GROUP}",
        r"(?:limit state|группа|пс) (?:i|1)\b",
    ),
    NORMATIVE: _any(r"\b(?:норм(?:ат\w*)?|normative|characteristic)\b"),
    DESIGN: _any(r"\b(?:расч(?:ет\w*)?|design)\b"),
}
# The same as the last letters of a symbol.
STATE_SUFFIXES = {"ii": "II", "2": "II", "11": "II", "ll": "II", "іі": "II", "i": "I", "1": "I", "і": "I"}
STATE_SUFFIXES |= dict.fromkeys(("н", "n", "k", "норм"), NORMATIVE)
STATE_HEADER = _any(r"\bг?пс\b|предельн\w+ состоян|^(?:limit )?state$|^ls$|^α$|доверит|confidence")

# In a header: what speaks of saturated soil, and what adds nothing to a name.
WET = _any(r"\b(?:(?:в|при) )?(?:полном )?(?:(?:водо)?насыщ\w*|saturated)(?: состояни\w+)?|(?<=\w )(?:sat|нас)\b")
FILLERS = _any(
    r"\b(?:(?:природн|естественн)\w+(?: (?:влажност|сложени|состояни)\w+)?|грунт(?:а|ов)|сло(?:я|ев)|игэ|залегания"
    r"|значени\w+|характеристик\w*|доверительн\w+|вероятност\w+|координат\w*|размеры|прочностные|все|при|для|по|в"
    r"|(?:of )?(?:the )?(?:soil|layer|stratum)|values?|natural|bulk|total|moist|confidence(?: level)?"
    r"|coordinates|dimensions|strength|parameters|units|all|are|in|at)\b"
)
# Cyrillic letters that pass for Latin ones. A name is compared with these replaced, and with no spaces.
LOOKALIKES = str.maketrans("сху", "cxy")
# What tables hold and most functions leave unread. Such a name is no misspelling, and its unit is its own.
OTHER = _any(
    *(
        pattern.translate(LOOKALIKES)
        for pattern in (
            "^(?:e|е|w|wl|wp|wn|ll|pl|pi|il|ip|n|n60|sr|r0|ro|rc|qc|fs|cu|su|ocr|ψ|[γρ][dsw]|γdry|[γρ]ск)$",
            "сух|частиц|скелет|взвеш|модуль|порист|влажно|текуч|пластич|глубин|фильтрац|дилатан|зондир|весводы",
            "dry|particle|buoyant|submerged|modulus|void|moisture|content|index|depth|effectiveunit|waterunit",
            "spt|cpt|blow|permeab|poros|dilat|plastic|liquid|undrained|consolid|compress",
            "образ|проб|категор|sample|specimen|categor",
        )
    )
)
# What changes no result in any table, and what the coordinates of loads and supports already give.
BOOKKEEPING = _any(r"^(?:no|nr|id|ref|#|stage|этап)\b|\bno\.?$|номер|п/п|cost|price|стоимост|цена")
GEOMETRY = _any(
    r"^(?:row|ряд|ярус|l|b|ø|α|θ|β)\b|length|width|inclin|angle|level|elevation|diam|\bdia\b|resultant|total",
    "длин|ширин|наклон|угол|отметк|диаметр|равнодейств|суммарн",
)

# The first words of a note, a caption among the soils, and a soil's name.
NOTE = _any(
    r"прим(?:еч|\.|:)|notes?\b|nb\b|remarks?\b|source\b|источник|где\b|where\b|\*|составил|проверил",
    r"values\b|значения\b",
)
CAPTION = _any("отложения|образования|комплекс|deposits|продолжение|окончание|continued")
SOIL = _any(r"пес[ок]|глин|супес|торф|насып|грав|щеб|\bил\b|sand|clay|silt|loam|peat|gravel|fill|rock")
# A row that sums others up. Among soils, so does a mean or an extreme.
TOTAL = _any(r"(?:итого?|всего|сумма|суммарн\w+|σ|totals?|sum|resultant|равнодействующая)\b")
SUMMARY = _any(
    r"(итого?|всего|сумма|σ|totals?|sum|overall|средневзв\w*|[оу]средненн\w+|в среднем|ср|сред|средн(ее|ие|яя)?"
    r"|ср взв\w*|(weighted )?(mean|average|avg)|median|min(imum)?|max(imum)?|мин(имум|имальное)?|макс(имум|имальное)?"
    r"|общая|суммарная|ко?эф\w* вариации|станд\w* отклонение|standard deviation|std( dev)?)"
    r"( (знач\w*|взвеш\w+|арифм\w*|мощность|values?|thickness|depth|weighted|м|m|total|mean|среднее"
    r"|average|характеристики|показатели|величины|properties|parameters))*"
    r"( (по|для|of|for|over|all|across) .*)?"
)
# What a table may hold several of, one under another, where a calculation takes one.
ALTERNATIVE = _any(
    r"(?:№|номер|no\b|load|design|расчетн\w+|cross)?\W*"
    r"(?:(?:bore ?hole|boring|hole|loca_id|trial pit|section|case|comb(?:ination)?|scenario|situation|option|variant)\b"
    r"|скваж|шурф|выработк|сечени|разрез|створ|сочетани|комбинац|вариант|случай|ситуаци|(?:bh|tp|lc|скв)(?![^\W\d]))"
)

# In a header, title or note: depths, levels, and that a unit weight is that under water.
DEPTH = _any(r"depth|глубин|\bm? ?bgl\b|below (?:the )?(?:ground|surface|gl)|от поверхности")
LEVEL = _any(r"(?<!ground )(?<!water )level|elev|\b(?:rl|m? ?aod)\b|отм")
DEPTHS_MEANT = _any(
    r"^(?:all )?depths?\b|(?:are|as|is|the) depths?\b|depths? (?:below|from|to)|bgl\b|глубин(?:[аы]|ах)?\b",
    r"(?:\bm|metres|meters|measured) below|\b[yz]\b.{0,20}\b(?:down|вниз)",
)
BUOYANT = _any("γ ?['′’]|γ ?(?:sb|взв)|buoyant|submerged|effective (?:unit )?weight|(?<!средне)взвеш")

# Units in words, with their symbols, in the order of replacing.
_METRE = r"(?:met(?:er|re)s?|метр(?:ы|а|е|ах|ов)?)"
UNIT_WORDS = {
    rf"\b(?:milli|милли){_METRE}\b": "mm",
    rf"\b(?:centi|санти){_METRE}\b": "cm",
    rf"\b(?:deci|деци){_METRE}\b": "dm",
    rf"\b{_METRE}\b": "m",
    r"\bfeet\b|\bфут(?:ы|ах|ов)\b|(?<=square )foot\b|(?<=cubic )foot\b": "ft",
    r"\bдюйм(?:ы|ах|ов)\b": "inch",
    r"\b(?:megapascal|мегапаскал)\w*": "mpa",
    r"\b(?:kilopascal|килопаскал)\w*": "kpa",
    r"\b(?:pascal|паскал)\w*": "pa",
    r"\b(?:meganewton|меганьютон)\w*": "mn",
    r"\b(?:kilonewton|килоньютон)\w*": "kn",
    r"\b(?:tonnes?|тонн(?:ы|а|ах)?)(?:[ -](?:force|сил\w*))?\b": "tf",
    r"\b(?:kilograms?|килограмм\w*)(?:[ -](?:force|сил\w*))?\b": "kgf",
    r"\bpounds?\b|\bфунт\w*": "lbf",
    r"\bрадианах\b": "rad",
    r"\b(?:square |sq\.? ?|квадратн\w+ |кв\.? ?)(mm|cm|m|ft|см|м)\b": r"\g<1>2",
    r"\b(?:cubic |cu\. ?|кубическ\w+ |куб\.? ?)(mm|cm|m|ft|см|м)\b": r"\g<1>3",
    r" (?:per|на|/) (?=(?:mm|cm|m|ft|см|м)[23]?\b)": "/",
}
# Symbols of units that are words or initials too, so that they count only at the end of a clause.
ALSO_WORDS = frozenset({"in", "foot", "bar", "t", "т", "n", "н", "g", "г", "гр", "o", "tc", "кh"})
# Words for a whole system of units, or for a unit whose size depends on the country.
OTHER_UNITS = _any(r"\b(?:imperial|(?:us )?customary|english units|us units|(?<!\d )tons|мкгсс)\b")
# How wet a soil is, which a report may give under the header "water".
MOISTURE = re.compile(r"^[<>~≈ ]*\d|dry|damp|moist|wet|satur|yes|^no$|сух|влаж|насыщ|^да$")
