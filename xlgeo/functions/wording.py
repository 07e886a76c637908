"""English and Russian wording: texts, units, and the messages in `messages/`."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from xlgeo.solver.outcome import Note

# Older Excel versions reject a function's whole array result if one text in it is longer.
MAX_TEXT = 255

# A word that may be a key. The user's own text in quotes, a list of words to choose from and key=value are passed over.
_KEY = re.compile(r'"[^"]*"|одно из значений .*|\w+=\w*|\w+')

_RUSSIAN_UNITS = {
    "m": "м",
    "m²": "м²",
    "kN": "кН",
    "kN/m": "кН/м",
    "kN·m/m": "кН·м/м",
    "kN·m": "кН·м",
    "kN, kN/m": "кН, кН/м",
    "kPa, kN/m": "кПа, кН/м",
    "kPa": "кПа",
    "kPa/m": "кПа/м",
    "MPa": "МПа",
    "mm": "мм",
    "kPa²": "кПа²",
    "kN/m³": "кН/м³",
    "deg": "град",
}


class Text(NamedTuple):
    """One phrase in both languages."""

    en: str
    ru: str

    def say(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en


def unit_name(unit: str) -> Text:
    return Text(unit, _RUSSIAN_UNITS.get(unit, unit))


@cache
def messages() -> dict[str, Text]:
    """Every message by its code."""
    found: dict[str, Text] = {}
    for file in (files(__package__) / "messages").iterdir():
        found |= {code: Text(**pair) for code, pair in tomllib.loads(file.read_text("utf-8")).items()}
    return found


def shorten(text: str, limit: int = MAX_TEXT) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def show(fact: object, lang: str = "en") -> str:
    """A fact as it reads inside a sentence."""
    if isinstance(fact, Text):
        return fact.say(lang)
    if isinstance(fact, Note):
        return _sentence(fact, lang)
    if isinstance(fact, float):
        return f"{fact + 0.0:.10g}" if abs(fact) >= 1e4 else f"{fact + 0.0:.6g}"
    return str(fact)


@cache
def _russian_keys() -> dict[str, str]:
    return tomllib.loads((files(__package__) / "keys.ru.toml").read_text("utf-8"))


def _sentence(note: Note, lang: str) -> str:
    facts = {name: show(fact, lang) for name, fact in note.facts.items()}
    return messages()[note.code].say(lang).format(**facts)


def say(note: Note, lang: str) -> str:
    """In Russian, the templates' words stand in place of keys, unless the note is about what to type as an option."""
    sentence = _sentence(note, lang)
    if lang == "ru" and not note.code.startswith("option_"):
        sentence = _KEY.sub(lambda found: _russian_keys().get(found[0], found[0]), sentence)
    return shorten(sentence)
