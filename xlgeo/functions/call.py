"""The rules for all functions: from cells in to cells out."""

import contextlib
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from xlgeo.errors import CellError
from xlgeo.functions.declaration import LANG, LIMIT_STATE, Entry, Function
from xlgeo.functions.limits import MAX_POSITIONS
from xlgeo.functions.reading.cells import Grid, Unreadable, excel_error, is_blank, is_range, single, to_grid
from xlgeo.functions.reading.fields import Argument, Number, Range, Remark, settle_provisos
from xlgeo.functions.reading.options import option_pairs, read_options
from xlgeo.functions.steps import error_table, steps_table
from xlgeo.functions.wording import say
from xlgeo.solver.outcome import Floats, Note, Refusal

Value = float | CellError | Grid


def call(entry: Entry, cells: Sequence[object], heard: list[str] | None = None, lang: str = "en") -> Value:
    """What a formula returns. `cells` holds the parameters in order, options and all; any may be left off the end.

    `heard`, if given, receives the warnings that a twin would show. `lang` is the language unless the options name one.
    """
    function = entry.function
    given: list[object] = [*cells, *[None] * (len(function.all_arguments) + 1 - len(cells))]
    raw_options = given.pop(len(function.arguments))
    warnings: list[Note] = []
    lang, rows = _presentation(function, raw_options, lang)
    try:
        options = read_options(raw_options, function.all_options, warnings) | {LANG.name: lang}
        if function.columns:
            return _pad(_row_each(function, given, options, None if heard is None else warnings), rows)
        if not entry.twin and function.table is None:
            return _numbers(function, given, options, None if heard is None else warnings)
        pairs = zip(function.all_arguments, given, strict=True)
        values = {argument.name: _read(argument, raw, warnings, options) for argument, raw in pairs}
        settle_provisos(warnings, values | options)
        result = _solve(function, values, options)
        if entry.twin or heard is not None:
            warnings += _warnings(function, values, options, result)
        table = function.table(result) if function.table else steps_table(function, values, options, result, warnings)
        return _pad([[_plain(cell) for cell in row] for row in table], rows)
    except Refusal as refusal:
        if not entry.twin:
            return _error(refusal, lang)
        return _pad(error_table(refusal, lang), max(rows, 2))
    finally:
        if heard is not None:
            heard += dict.fromkeys(say(note, lang) for note in warnings if not isinstance(note, Remark))


def call_guarded(entry: Entry, cells: Sequence[object], heard: list[str] | None = None, lang: str = "en") -> Value:
    """`call` for a host with other cells to calculate: a fault in xlgeo itself becomes this cell's error."""
    try:
        return call(entry, cells, heard, lang)
    except Exception as fault:
        refusal = Unreadable("internal_fault", fault=repr(fault))
        return error_table(refusal, lang) if entry.twin else _error(refusal, lang)


def _presentation(function: Function, raw_options: object, lang: str) -> tuple[str, int]:
    """The language and the height, as far as they can be read: a fault in another option is reported in them."""
    found: dict[str, Any] = {"lang": lang, "rows": 0}
    known = {option.name: option for option in function.all_options}
    with contextlib.suppress(Refusal):
        for key, cell, _ in option_pairs(raw_options):
            if key in found and not is_blank(cell):
                found[key] = known[key].read(cell, key, [])
    return found["lang"], found["rows"]


def _error(refusal: Refusal, lang: str) -> CellError:
    return CellError(excel_error(refusal), say(refusal.note, lang))


def _read(argument: Argument, raw: object, warnings: list[Note], options: dict[str, Any]) -> Any:
    if isinstance(argument, Range):
        return argument.read(raw, argument.name, warnings, int(options.get(LIMIT_STATE.name) or 0))
    return argument.read(single(raw, argument.name) if is_range(raw) else raw, argument.name, warnings)


def _own_options(function: Function, options: dict[str, Any]) -> dict[str, Any]:
    return {option.name: options[option.name] for option in function.options}


def _solve(function: Function, values: dict[str, Any], options: dict[str, Any]) -> Any:
    try:
        with np.errstate(all="ignore"):
            return function.solve(**values, **_own_options(function, options))
    except ArithmeticError:
        raise Refusal("not_finite") from None


def _warnings(function: Function, values: dict[str, Any], options: dict[str, Any], result: Any) -> list[Note]:
    doubts = function.doubts(**values, **_own_options(function, options)) if function.doubts else ()
    return [*doubts, *getattr(result, "warnings", ())]


def _plain(cell: Any) -> Any:
    """A result as a built-in number or text. Nothing that is not finite gets past."""
    if isinstance(cell, str):
        return cell
    if not math.isfinite(cell):
        raise Refusal("not_finite")
    return int(cell) if isinstance(cell, int | np.integer) else float(cell) + 0.0


def _pad(table: Grid, rows: int) -> Grid:
    if 0 < rows < len(table):
        raise Unreadable("rows_too_few", found=rows, needed=len(table))
    return table + [[""] * len(table[0]) for _ in range(rows - len(table))]


def _split(
    function: Function, given: list[object], options: dict[str, Any], notes: list[Note]
) -> tuple[dict[str, Any], dict[Number, list[Any]], tuple[int, int]]:
    """The arguments with one value, read; the cells of those that hold a range of numbers; and that range's shape."""
    fixed: dict[str, Any] = {}
    spread: dict[Number, list[Any]] = {}
    shape, first = (1, 1), ""
    for argument, raw in zip(function.all_arguments, given, strict=True):
        if isinstance(argument, Number) and is_range(raw):
            grid = to_grid(raw, argument.name)
            own = (len(grid), len(grid[0]))
            if own != (1, 1):
                if spread and own != shape:
                    sizes = {"shape": "{}×{}".format(*own), "other_shape": "{}×{}".format(*shape)}
                    raise Unreadable("shapes_differ", place=argument.name, other=first, **sizes)
                if own[0] * own[1] > MAX_POSITIONS:
                    raise Refusal("too_many", place=argument.name, found=own[0] * own[1], limit=MAX_POSITIONS)
                shape, first = own, first or argument.name
                spread[argument] = [cell for row in grid for cell in row]
                continue
        fixed[argument.name] = _read(argument, raw, notes, options)
    settle_provisos(notes, fixed | options)
    return fixed, spread, shape


def _row_each(function: Function, given: list[object], options: dict[str, Any], warnings: list[Note] | None) -> Grid:
    """A row for each position. A blank position gives empty text; a bad one its error, with the reason at the end."""
    notes = [] if warnings is None else warnings
    fixed, spread, shape = _split(function, given, options, notes)

    def row(position: int) -> list[Any]:
        if spread and all(is_blank(column[position]) for column in spread.values()):
            return [""] * len(function.columns)
        try:
            values = fixed | {a.name: a.read(column[position], a.name, notes) for a, column in spread.items()}
            result = _solve(function, values, options)
            notes.extend(_warnings(function, values, options, result))
            return [_plain(cell) for cell in function.table(result)[0]] if function.table else []
        except Refusal as refusal:
            error = _error(refusal, options["lang"])
            return [*[error] * (len(function.columns) - 1), error.reason]

    return [list(function.columns), *map(row, range(shape[0] * shape[1]))]


def _numbers(function: Function, given: list[object], options: dict[str, Any], warnings: list[Note] | None) -> Value:
    """One number, or an array of them when a number argument holds a range. It is quicker if no one wants warnings."""
    notes = [] if warnings is None else warnings
    fixed, spread, shape = _split(function, given, options, notes)

    def at(position: int) -> float | CellError:
        try:
            values = fixed | {a.name: a.read(column[position], a.name, notes) for a, column in spread.items()}
            result = _solve(function, values, options)
            if warnings is not None:
                warnings.extend(_warnings(function, values, options, result))
            return float(_plain(result.value))
        except Refusal as refusal:
            return _error(refusal, options["lang"])

    if not spread:
        return at(0)
    answers = np.full(shape[0] * shape[1], np.nan)
    if function.batch and warnings is None:
        arrays = {argument.name: _valid_numbers(argument, column) for argument, column in spread.items()}
        valid = np.logical_and.reduce([np.isfinite(array) for array in arrays.values()])
        chosen = {name: array[valid] for name, array in arrays.items()}
        with np.errstate(all="ignore"):
            answers[valid] = function.batch(**fixed, **chosen, **_own_options(function, options))
    table: Grid = answers.reshape(shape).tolist()
    for position in np.flatnonzero(~np.isfinite(answers)).tolist():
        table[position // shape[1]][position % shape[1]] = at(position)
    return table


def _valid_numbers(argument: Number, cells: list[Any]) -> Floats:
    """The cells that plainly are valid numbers, with NaN for each that needs a closer look."""
    if not set(map(type, cells)) <= {float}:
        blank = math.nan if argument.default is None else argument.default
        cells = [
            blank if cell is None else cell if type(cell) in (float, int) and abs(cell) < 1e300 else math.nan
            for cell in cells
        ]
    array = np.array(cells, dtype=float)
    return np.where((array >= argument.low) & (array <= argument.high), array, np.nan)
