"""Record today's template format for good, at its release: python -m tools.freeze_format."""

from pathlib import Path

from xlgeo import __version__
from xlgeo.functions.registry import FUNCTIONS
from xlgeo.language import LANGUAGES
from xlgeo.templates import catalog, records
from xlgeo.templates.names import FORMAT, NAMES, file_name
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Package

FIXTURES = Path(__file__).parents[1] / "tests" / "data"


def main() -> None:
    """Write the record that `xlgeo check` reads, and the workbooks that the tests hold every later release to."""
    if FORMAT in records.formats():
        raise SystemExit(f"Format {FORMAT} is recorded already, and a record never changes.")
    files: dict[Path, bytes] = {}
    labels = ""
    for name in NAMES:
        for lang in LANGUAGES:
            working = catalog.working(name, lang)
            if records.read_working(text := records.working_text(working)) != working:
                raise SystemExit(f"The record cannot hold the template {name}: look for a line break in a formula.")
            files[records.path_of(name, lang, FORMAT)] = text.encode()
            files[FIXTURES / f"format_{FORMAT}" / file_name(name, lang)] = catalog.calculated(name, lang)
            labels += records.labels_line(name, lang, Document(Package(catalog.blank(name, lang))))
    keys = {function.name: function.keys for function in FUNCTIONS if not function.table}
    files[records.FOLDER / str(FORMAT) / records.STEPS] = records.steps_text(__version__, keys).encode()
    files[records.FOLDER / str(FORMAT) / records.LABELS] = labels.encode()
    for path, data in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    print(f"Recorded format {FORMAT}: commit the {len(files)} new files.")


if __name__ == "__main__":
    main()
