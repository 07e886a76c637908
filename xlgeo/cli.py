"""The `xlgeo` command. Each subcommand imports what it needs when it runs, so that the others start quickly."""

import argparse
import atexit
import contextlib
import errno
import gc
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from typing import Any

from xlgeo import __version__
from xlgeo.addin.findings import FAILED
from xlgeo.language import LANGUAGES, language, remember, say
from xlgeo.templates.names import MARKER, NAMES, SELF_TEST, is_outdated, ready_made
from xlgeo.workbook.files.package import Package, Unusable, write_whole

CLEAN, FOUND, UNUSABLE = 0, 1, 2
# Windows can wait for no more processes than this.
_MOST_WORKERS = 60
_LONGEST_PATH = 200
# In a template whose input is sound and whose cross-checks fail, these are TRUE and FALSE.
_SOUND = ("inputs_ok", "checks_ok")
_OUT_OF_MEMORY = say("out of memory; split the workbook")


def _target(arguments: argparse.Namespace, word: str, suffix: str) -> Path:
    target: Path = arguments.output or arguments.file.with_name(f"{arguments.file.stem}-{word}{suffix}")
    if target.suffix.lower() != suffix:
        raise Unusable(
            say(
                "the output is of the kind {suffix}, which Excel will not open as {name}; end its name in {suffix}",
                suffix=suffix,
                name=target.name,
            )
        )
    return target


def _calc(arguments: argparse.Namespace) -> int:
    package = Package.open(arguments.file)

    from xlgeo.workbook.audit import freezing
    from xlgeo.workbook.files import writing
    from xlgeo.workbook.files.document import Document
    from xlgeo.workbook.recalculation import evaluation, storing

    document = Document(package)
    target = _target(arguments, *(("audit", ".xlsx") if arguments.freeze else ("calculated", document.suffix)))
    replaces = target.exists() and not target.samefile(arguments.file)
    if arguments.freeze:
        freezing.announce(document)
    done = evaluation.evaluate(document)

    from xlgeo.workbook.recalculation import reporting

    errors = reporting.errors(document, done)
    storing.write_values(document, done)
    if arguments.freeze:
        freezing.freeze(document, done)
    write_whole(target, writing.to_bytes(document))
    # A template names each table of which it takes only a part.
    named = (document.resolve(name, "") for _, name in document.names if ("", MARKER) in document.names)
    cut = {(sheet.name, area) for sheet, area in filter(None, named)}
    for line in (*reporting.results(document, done), *reporting.warnings(done, cut), *reporting.by_cause(done, errors)):
        print(line)
    if is_outdated(document.names) and [reporting.named(document, done, name) for name in _SOUND] == [True, False]:
        print(say('This template predates a correction of xlgeo. Run: xlgeo upgrade "{file}"', file=arguments.file))
    if replaces and arguments.output:
        print(say("{target} was there already, and has been replaced.", target=target))
    print(
        say(
            "Wrote {target}: {count} formulas, {errors} error cells.",
            target=target,
            count=len(done.areas),
            errors=len(errors),
        )
    )
    return FOUND if errors else CLEAN


def _upgrade(arguments: argparse.Namespace) -> int:
    package = Package.open(arguments.file)

    from xlgeo.templates.upgrade import upgrade
    from xlgeo.workbook.files import writing
    from xlgeo.workbook.recalculation import reporting

    made = upgrade(package)
    target = _target(arguments, "upgraded", made.document.suffix)
    if target.exists() and target.samefile(arguments.file):
        raise Unusable(say("the original is always kept; name another file with -o"))
    if target.exists() and not arguments.force:
        raise Unusable(
            say("{target} exists and may hold your work; name another file with -o, or add --force", target=target)
        )
    write_whole(target, writing.to_bytes(made.document))
    errors = reporting.errors(made.document, made.done)
    lost = [say("Not carried over as it was:"), *(f"  {line}" for line in made.lost)] if made.lost else []
    lost += [say("Your own cells whose values have changed:"), *(f"  {line}" for line in made.differing)] * bool(
        made.differing
    )
    problem = reporting.named(made.document, made.done, "problem")
    for line in filter(None, (*made.changes, problem, *lost, *reporting.by_cause(made.done, errors))):
        print(line)
    print(say("Wrote {target}. The original is unchanged.", target=target))
    return FOUND if lost or errors or problem else CLEAN


def _check_one(path: Path) -> dict[str, Any]:
    report: dict[str, Any] = {"file": str(path), "status": "unusable", "template": None, "differences": [], "notes": []}
    try:
        package = Package.open(path)

        from xlgeo.templates import catalog
        from xlgeo.workbook.audit import checking, freezing
        from xlgeo.workbook.files.document import Document

        document = Document(package)
        freezing.thaw(document)
        findings = catalog.changed_working(document) + checking.stale_values(document, catalog.earlier_steps(document))
    except Unusable as fault:
        return report | {"reason": str(fault)}
    except MemoryError:
        return report | {"reason": _OUT_OF_MEMORY}
    for finding in findings:
        report["notes" if finding.kind == checking.NOTE else "differences"].append(asdict(finding))
    return report | {
        "status": "differences" if report["differences"] else "clean",
        "template": catalog.template_of(document),
    }


def _describe(report: dict[str, Any]) -> str:
    if "reason" in report:
        return f"{report['file']}: {report['reason']}"

    from xlgeo.workbook.audit.checking import LAYOUT, UNCALCULATED
    from xlgeo.workbook.recalculation.reporting import counted, shown

    def told(d: dict[str, Any]) -> str:
        whole = d["kind"] in (LAYOUT, UNCALCULATED)
        return (
            str(d["expected"])
            if whole
            else say("found {found}, expected {expected}", found=shown(d["found"]), expected=shown(d["expected"]))
        )

    lines = [
        f"{report['file']}: {d['cell']}: {say(d['kind'])}: {told(d)}" for d in report["differences"] + report["notes"]
    ]
    verdict = (
        counted(count, "1 difference", "{count} differences") if (count := len(report["differences"])) else say("clean")
    )
    compared = (
        say("values and the working of the template {template}", template=report["template"].split()[0])
        if report["template"]
        else say("values only, as it is no template")
    )
    return "\n".join([*lines, f"{report['file']}: {verdict} ({compared})"])


def _workbooks(given: Sequence[Path]) -> list[Path]:
    """Windows' shells leave wildcards to the program. Whoever expands one, it takes in the lock files of open books."""

    def unlocked(paths: Iterable[Path]) -> list[Path]:
        return [path for path in paths if not path.name.startswith(("~$", ".~lock."))]

    paths = [
        found
        for path in given
        for found in (not path.exists() and unlocked(sorted(path.parent.glob(path.name or ".")))) or [path]
    ]
    return unlocked(paths) or paths


def _reports(paths: list[Path]) -> Iterator[dict[str, Any]]:
    """In order. A worker takes a second to start, so a few files get none."""
    workers = min(os.cpu_count() or 1, len(paths) // 2, _MOST_WORKERS)
    if workers < 2:
        yield from map(_check_one, paths)
        return

    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, get_context("spawn"))
    try:
        yield from pool.map(_check_one, paths)
    except BrokenProcessPool:
        raise Unusable(say("a check was stopped, probably for want of memory; check fewer files at once")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _check(arguments: argparse.Namespace) -> int:
    paths = _workbooks(arguments.files)
    coming, write, reports = _reports(paths), print, []
    if len(paths) > 1:
        tqdm = import_module("tqdm").tqdm
        coming, write = tqdm(coming, total=len(paths), unit="file", leave=False, disable=None), tqdm.write
    for report in coming:
        reports.append(report)
        if not arguments.json:
            write(_describe(report))
    if arguments.json:
        print(json.dumps(reports, indent=1))
    return max({"clean": CLEAN, "differences": FOUND, "unusable": UNUSABLE}[report["status"]] for report in reports)


def _new(arguments: argparse.Namespace) -> int:
    target: Path = arguments.output or Path(f"{arguments.name}.xlsx")
    if target.suffix.lower() != ".xlsx":
        raise Unusable(
            say(
                "a template is an .xlsx file, which Excel will not open as {name}; end its name in .xlsx",
                name=target.name,
            )
        )
    make = import_module("xlgeo.templates.catalog").build if arguments.name == SELF_TEST else ready_made
    data = make(arguments.name, arguments.lang)
    if target.is_file() and not arguments.force and target.stat().st_size and target.read_bytes() != data:
        raise Unusable(
            say("{target} exists and may hold your work; name another file with -o, or add --force", target=target)
        )
    write_whole(target, data)
    print(say("Wrote {target}.", target=target))
    return CLEAN


def _functions(arguments: argparse.Namespace) -> int:
    from xlgeo.functions import reference

    try:
        print(
            reference.entry_page(arguments.name, arguments.lang) if arguments.name else reference.index(arguments.lang)
        )
    except LookupError as fault:
        raise Unusable(str(fault)) from None
    return CLEAN


def _host(arguments: argparse.Namespace) -> str:
    return str(arguments.host or ("excel" if sys.platform == "win32" or arguments.dir else "libreoffice"))


def _install(arguments: argparse.Namespace) -> int:
    if not arguments.dir:
        remember(arguments.lang)
    print(import_module(f"xlgeo.addin.{_host(arguments)}.installation").install(arguments.dir, arguments.lang))
    return CLEAN


def _uninstall(arguments: argparse.Namespace) -> int:
    print(import_module(f"xlgeo.addin.{_host(arguments)}.installation").uninstall(arguments.dir))
    if not arguments.dir:
        remember("en")
    return CLEAN


def _doctor(arguments: argparse.Namespace) -> int:
    from xlgeo.addin.excel import doctor as excel
    from xlgeo.addin.libreoffice import doctor as libreoffice

    if _host(arguments) == "excel":
        findings = excel.examine(excel.this_machine(), arguments.dir, arguments.files)
    else:
        findings = libreoffice.examine(arguments.dir, asked=bool(arguments.host))
        findings += [excel.links(file, None) for file in arguments.files]
    print("\n".join(map(str, findings)))
    return FOUND if any(finding.status == FAILED for finding in findings) else CLEAN


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="xlgeo", description=say("Geotechnical calculations as Excel functions."))
    parser.add_argument("--version", action="version", version=f"xlgeo {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(
        name: str, run: Any, summary: str, *, lang: bool = False, folder: bool = False
    ) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(run=run)
        if lang:
            added.add_argument(
                "--lang",
                choices=LANGUAGES,
                default=language(),
                help=say("language (default: that of the installation, or en)"),
            )
        if folder:
            hosts = say("default: Excel on Windows or with --dir, otherwise LibreOffice")
            added.add_argument("--host", choices=("excel", "libreoffice"), help=hosts)
            places = say("the folder for Excel's add-in (default: XLSTART), or LibreOffice's profile")
            added.add_argument("--dir", type=Path, metavar="FOLDER", help=places)
        return added

    new = command("new", _new, say("write a template, or the installation's self-test"), lang=True)
    new.add_argument("name", choices=NAMES)
    new.add_argument("-o", "--output", type=Path, metavar="FILE", help=say("default: {name}", name="NAME.xlsx"))
    new.add_argument("--force", action="store_true", help=say("replace a file that differs from the template"))
    calc = command("calc", _calc, say("recalculate a workbook without Excel; exit 0 clean, 1 error cells, 2 unusable"))
    calc.add_argument("file", type=Path)
    calc.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help=say("default: NAME-calculated.xlsx, or NAME-audit.xlsx")
    )
    calc.add_argument("--freeze", action="store_true", help=say("write an audit copy, with GEO_ cells as values"))
    check = command("check", _check, "list what differs from a recalculation; exit 0 clean, 1 differences, 2 unusable")
    check.add_argument("files", type=Path, nargs="+", metavar="FILE")
    check.add_argument("--json", action="store_true", help=say("report as JSON"))
    upgrade = command(
        "upgrade", _upgrade, say("bring a filled template to today's format; exit 1 if anything needs a look")
    )
    upgrade.add_argument("file", type=Path)
    upgrade.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help=say("default: {name}", name="NAME-upgraded.xlsx")
    )
    upgrade.add_argument("--force", action="store_true", help=say("replace the output if it exists"))
    command("functions", _functions, say("list the functions, or describe one"), lang=True).add_argument(
        "name", nargs="?"
    )
    command("install", _install, say("add the functions to Excel or LibreOffice"), lang=True, folder=True)
    command("uninstall", _uninstall, say("remove them again"), folder=True)
    doctor = command("doctor", _doctor, say("look for what keeps the functions from working"), folder=True)
    doctor.add_argument(
        "files", type=Path, nargs="*", metavar="FILE", help=say("workbooks to check for links to another add-in")
    )
    return parser


def _run(arguments: argparse.Namespace) -> int:
    about = f"{arguments.file}: " if "file" in arguments else ""
    try:
        return int(arguments.run(arguments))
    except Unusable as fault:
        print(f"xlgeo: {about}{fault}", file=sys.stderr)
    except OSError as error:
        if not error.filename:
            raise
        print(
            say(
                "xlgeo: cannot use {filename} ({strerror}); name another file",
                filename=str(error.filename)[:_LONGEST_PATH],
                strerror=error.strerror,
            ),
            file=sys.stderr,
        )
    except MemoryError:
        print(f"xlgeo: {about}{_OUT_OF_MEMORY}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return UNUSABLE


def main(argv: Sequence[str] | None = None) -> int:
    # A workbook is very many small objects, and none of them is garbage.
    gc.set_threshold(1_000_000)
    # Nor is it worth looking for any as Python ends. No matrix here is large enough to repay starting BLAS's threads.
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file its legacy code page, which has no ³ or φ.
            chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if chosen else "utf-8", errors="backslashreplace")
    try:
        try:
            return _run(_parser().parse_args(argv))
        finally:
            print(end="", flush=True)
    except OSError as error:
        # Whoever has closed a pipe wants no more. Windows reports that as an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            with contextlib.suppress(OSError):
                print(
                    say(
                        "xlgeo: cannot go on ({strerror}); check the disk and where the output goes",
                        strerror=error.strerror,
                    ),
                    file=sys.stderr,
                )
        # Python flushes once more as it ends, and would exit with 120.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNUSABLE
