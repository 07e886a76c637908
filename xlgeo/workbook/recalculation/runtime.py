"""Running formulon's WebAssembly quickly. This alone reaches past its interface and wasmtime's, so both are pinned."""

import contextlib
import ctypes
import struct
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import formulon
import wasmtime
from formulon import _c

from xlgeo.errors import ERROR_NUMBERS, VALUE, CellError
from xlgeo.workbook.files.document import Scalar

# In the order of the engine's codes.
ERRORS = [*list(ERROR_NUMBERS)[:9], "#CALC!"]
_LIBRARY: Any = _c.LIB


def _settings(*, modest: bool) -> wasmtime.Config:
    """Compiling the evaluator takes seconds, so wasmtime keeps it in the user's cache folder, if there is one."""
    config = wasmtime.Config()
    with contextlib.suppress(wasmtime.WasmtimeError):
        config.cache = True
    if modest:
        config.memory_reservation = config.memory_guard_size = 0
        config.memory_reservation_for_growth = 2**26
    return config


@cache
def start() -> None:
    """formulon takes no settings for its runtime. It reserves 4 GB of addresses, which a limit on memory may forbid."""
    for modest in (False, True):
        usual = wasmtime.Engine
        vars(wasmtime)["Engine"] = partial(usual, _settings(modest=modest))
        try:
            with contextlib.suppress(wasmtime.WasmtimeError):
                return formulon.Workbook.create_empty().close()
        finally:
            vars(wasmtime)["Engine"] = usual
    raise MemoryError


def discard() -> None:
    """After a trap the module refuses every call, so the next workbook needs a new one."""
    _LIBRARY.__init__()
    start.cache_clear()
    _place_for_a_value.cache_clear()


@cache
def _place_for_a_value() -> int:
    return int(_LIBRARY.alloc(_c.fm_value_t_size))


def _unchecked(name: str, kinds: str) -> Callable[..., None]:
    """A function of the engine at a twentieth of its cost, nearly all of which is wasmtime checking each call's types.

    `kinds` has a letter of the module `struct` for each argument.
    """
    ffi: Any = vars(wasmtime)["_ffi"]
    context, function = _LIBRARY.store._context(), ctypes.byref(_LIBRARY._exports[name]._func)
    arguments, trap = (ffi.wasmtime_val_raw_t * len(kinds))(), ctypes.POINTER(ffi.wasm_trap_t)()
    size, call, trapped = ctypes.sizeof(ffi.wasmtime_val_raw_t), ffi.wasmtime_func_call_unchecked, ctypes.byref(trap)
    write = struct.Struct("<" + "".join(f"{kind}{size - struct.calcsize(kind)}x" for kind in kinds)).pack_into

    def run(*given: float) -> None:
        write(arguments, 0, *given)
        if call(context, function, arguments, len(kinds), trapped) or trap or arguments[0].i32:
            discard()
            raise MemoryError

    return run


def number_writer(book: Any) -> Callable[[int, int, int, float], None]:
    """A quicker `book.set_number`."""
    return partial(_unchecked("fm_workbook_set_number", "IIIId"), book._handle)


def _memory() -> Callable[[], int]:
    """The address of the engine's memory, which moves as it grows."""
    ffi: Any = vars(wasmtime)["_ffi"]
    context, memory = _LIBRARY.store._context(), ctypes.byref(_LIBRARY.memory._memory)
    return lambda: ctypes.addressof(ffi.wasmtime_memory_data(context, memory).contents)


def formula_reader(book: Any) -> Callable[[int, int, int], str]:
    """A quicker `book.get_formula`."""
    get_formula, place, memory = _unchecked("fm_workbook_get_formula", "IIIII"), _place_for_a_value(), _memory()

    def read(sheet: int, row: int, column: int) -> str:
        get_formula(book._handle, sheet, row, column, place)
        (text,) = struct.unpack("<I", ctypes.string_at(memory() + place, 4))
        return ctypes.string_at(memory() + text).decode(errors="replace") if text else ""

    return read


def reader(book: Any) -> Callable[[int, int, int], Scalar]:
    """A quicker `book.get_value`."""
    get_value, place, memory = _unchecked("fm_workbook_get_value", "IIIII"), _place_for_a_value(), _memory()
    kinds = formulon.ValueKind

    def read(sheet: int, row: int, column: int) -> Scalar:
        get_value(book._handle, sheet, row, column, place)
        base = memory()
        kind, whole = struct.unpack("<I4xI4x", data := ctypes.string_at(base + place, _c.fm_value_t_size))
        if kind == kinds.NUMBER:
            return float(struct.unpack_from("<d", data, 8)[0])
        if kind == kinds.TEXT:
            return ctypes.string_at(base + whole).decode(errors="replace") if whole else ""
        if kind == kinds.ERROR:
            return CellError(ERRORS[whole] if whole < len(ERRORS) else VALUE)
        return bool(whole) if kind == kinds.BOOL else None if kind == kinds.BLANK else CellError("#CALC!")

    return read
