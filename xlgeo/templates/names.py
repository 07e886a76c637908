"""The templates' names and built files, apart from their code so that the command starts quickly."""

from collections.abc import Mapping
from pathlib import Path

# The working's version. Once `python -m tools.freeze_format` has recorded it, any change needs the next number.
FORMAT = 3
MARKER = "xlgeo_template"

SELF_TEST = "self-test"
TEMPLATES = ("slope", "bearing", "two-layer", "wall", "plastic-zones", "settlement", "footings")
NAMES = (*TEMPLATES, SELF_TEST)


def file_name(name: str, lang: str) -> str:
    """What a built template is called in the repository."""
    return f"{name}.xlsx" if lang == "en" else f"{name}.{lang}.xlsx"


def ready_made(name: str, lang: str) -> bytes:
    """A template as `python -m tools.regenerate` built it: from the package, or from the top of a checkout."""
    folder = Path(__file__).with_name("built")
    return (
        (folder if folder.is_dir() else Path(__file__).parents[2] / "templates") / file_name(name, lang)
    ).read_bytes()


def is_outdated(names: Mapping[tuple[str, str], str]) -> bool:
    """Whether a workbook with these defined names is a template of an earlier format."""
    return names.get(("", MARKER), "").strip('"').rpartition(" ")[2] in map(str, range(1, FORMAT))
