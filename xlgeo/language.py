"""The language of the commands: that of the last installation, or of the variable XLGEO_LANG.

A command's sentences are written in English where they are used. `commands.ru.toml` has each in Russian.
"""

import contextlib
import os
import sys
import tomllib
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "ru")


def _setting() -> Path:
    folder = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME")
    return Path(folder or os.path.expanduser("~/.config"), "xlgeo", "language")


@cache
def language() -> str:
    chosen = os.environ.get("XLGEO_LANG", "")
    with contextlib.suppress(OSError, ValueError):
        chosen = chosen or _setting().read_text("ascii").strip()
    return chosen if chosen in LANGUAGES else LANGUAGES[0]


def remember(lang: str) -> None:
    """English needs no file. Where none can be written, the commands stay as they are."""
    with contextlib.suppress(OSError):
        if lang == LANGUAGES[0]:
            _setting().unlink()
            _setting().parent.rmdir()
        else:
            _setting().parent.mkdir(parents=True, exist_ok=True)
            _setting().write_text(lang, "ascii")
    language.cache_clear()


@cache
def russian() -> dict[str, str]:
    return tomllib.loads(Path(__file__).with_name("commands.ru.toml").read_text("utf-8"))


def say(sentence: str, /, **facts: object) -> str:
    """An English sentence in the user's language, with its facts put in."""
    return (russian()[sentence] if language() == "ru" else sentence).format(**facts)
