"""What one cell of a header says: a name, a limit state and units."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from xlgeo.functions.reading import words
from xlgeo.functions.reading.cells import fold, tidy
from xlgeo.functions.reading.quantities import LABELS, quantity
from xlgeo.functions.reading.units import DASHES, is_unit
from xlgeo.functions.reading.words import DESIGN, NORMATIVE, STATE_SUFFIXES

_LONGEST = 300


class Heading(NamedTuple):
    """A cell of a header, taken apart.

    `key` is what is left to name a column, as it is compared, and `first` is that of the part before a comma or
    bracket. `qualified` tells that words were dropped from it, and `wet` that they speak of saturated soil.
    """

    text: str
    key: str
    first: str
    state: str
    units: tuple[str, ...]
    qualified: bool
    wet: bool


def squeeze(text: str) -> str:
    return re.sub(r"[\s_.,:=*'′’`()\[\]–—\u00ad-]", "", text).translate(words.LOOKALIKES)


def in_symbols(text: str) -> str:
    """Folded text with each unit as its symbol."""
    for pattern, symbol in words.UNIT_WORDS.items():
        text = re.sub(pattern, symbol, text)
    return text


def _with_datum(text: str) -> str:
    """A unit such as "m bgl" also says what is measured, unless the words have."""
    for datum, word, said in (("bgl", "depth", words.DEPTH), ("aod|od|asl", "elevation", words.LEVEL)):
        unit = rf"\b(m|ft) ?(?:{datum})\b"
        text = re.sub(unit, r", \1" if said.search(re.sub(unit, "", text)) else rf" {word}, \1", text)
    return text


def _take_unit(part: str) -> tuple[str, str]:
    """A part's words, and the unit that ends it. After a number, as in "wall 20 ft", a unit tells of no column."""
    pieces = part.split()
    for start in range(max(len(pieces) - 4, 0), len(pieces)):
        tail = " ".join(pieces[start:])
        if is_unit(tail) and tail not in ("н", "n") and not (start and re.fullmatch(r"[\d.]+", pieces[start - 1])):
            return " ".join(pieces[:start]).rstrip("/"), tail
    name, slash, unit = part.partition("/")
    return (name, unit) if slash and is_unit(unit) else (part, "")


@lru_cache(maxsize=4096)
def heading(cell: str) -> Heading:
    """
    >>> heading("Удельное сцепление при α = 0,95, МПа")[3:5]
    ('I', ('мпа',))
    """
    text = re.sub(r"(?<=[а-я])- (?=[а-я])", "", fold(re.sub("(?<!1)[°⁰˚]|°", " °", cell[:_LONGEST])))
    text = _with_datum(in_symbols(text))
    # With a unit of length, the Cyrillic letter is a height and no normative value.
    text = re.sub(r"^н(?=[ ,(]+с?м\b)", "h", text)
    states = []
    for state, pattern in words.STATES.items():
        text, count = pattern.subn(" ", text)
        states += [state] * bool(count)
    keys, units, qualified, wet = [], [], bool(re.search("γ ?['′’]", text)), False
    for part in re.split(r"[,;()\[\]]", text):
        name, unit = _take_unit(part)
        units += [unit] * bool(unit)
        name, soaked = words.WET.subn(" ", re.sub("_(?!sat|нас(?!ыщ))", " ", name))
        name, dropped = words.FILLERS.subn(" ", name)
        qualified, wet = qualified or bool(dropped or soaked), wet or bool(soaked)
        if (key := squeeze(name)) in ("i", "ii", "н", "і", "іі"):
            states.insert(0, STATE_SUFFIXES[key])
        elif key and key not in DASHES:
            keys.append(key)
    # A cell that speaks of both states, or of normative and design values, tells nothing of one column.
    mixed = {"I", "II"} <= set(states) or (NORMATIVE in states and len(set(states)) > 1)
    state = states[0] if states and not mixed else ""
    return Heading(tidy(cell[:_LONGEST]), "".join(keys), "".join(keys[:1]), state, tuple(units), qualified, wet)


@cache
def spellings(name: str) -> frozenset[str]:
    return frozenset(squeeze(fold(word)) for word in (name, *quantity(name).spellings.split("|")) if word)


def _is_spelt(key: str, name: str) -> bool:
    """A name may be followed by its symbol, as in "Cohesion c"."""
    known = spellings(name)
    return key in known or any(key[:n] in known and key[n:] in known for n in range(1, min(len(key), 60)))


@lru_cache(maxsize=4096)
def named(key: str, names: tuple[str, ...]) -> tuple[str, str] | None:
    """Which of these quantities a key names, and the limit state that its last letters give."""
    for name in names:
        if key in spellings(name) or (_is_spelt(key, name) and key != 2 * key[:1]):
            return name, ""
    for name in names:
        for suffix, state in STATE_SUFFIXES.items() if quantity(name).graded else ():
            if key.endswith(suffix) and _is_spelt(key.removesuffix(suffix), name):
                return name, state
        # For a weight, d means dry.
        if name in ("phi", "c") and key.endswith("d") and _is_spelt(key[:-1], name):
            return name, DESIGN
    return None


def is_other(key: str) -> bool:
    return bool(words.OTHER.search(key))


@lru_cache(maxsize=4096)
def label_rank(cell: str, name: str) -> int | None:
    """How surely a cell heads this column of text, from 0; None if it does not."""
    text = " ".join(re.sub(r"[._:'’]", " ", fold(cell[:_LONGEST])).split())
    first = re.split(r"[,;(\[]", text)[0].strip(" -–—")
    for rank, pattern in enumerate(LABELS.get(name, (name,))):
        word = f"(?:{pattern.replace(' ', ' ?')})"
        if re.fullmatch(f"{word}( ?{word})?" if rank == 0 else pattern, first):
            return rank
    return None
