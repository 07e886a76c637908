"""Write every generated file again: python -m tools.regenerate, from the top of a checkout."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from xlgeo.addin.excel import vba
from xlgeo.functions import reference
from xlgeo.language import LANGUAGES
from xlgeo.templates.catalog import build
from xlgeo.templates.names import TEMPLATES, file_name

ROOT = Path(__file__).parents[1]


def texts() -> Iterator[tuple[str, str]]:
    """Each generated text, by its path."""
    yield f"vba/{vba.FUNCTIONS}.bas", vba.functions_module()
    yield f"vba/{vba.HELP}.bas", vba.help_module("en")
    yield "docs/functions.md", reference.manual()
    yield "docs/verification.md", import_module("tests.verification").page()


def main() -> None:
    for path, text in texts():
        (ROOT / path).write_text(text, "utf-8", newline="\n")
    for name in TEMPLATES:
        for lang in LANGUAGES:
            (ROOT / "templates" / file_name(name, lang)).write_bytes(build(name, lang))


if __name__ == "__main__":
    main()
