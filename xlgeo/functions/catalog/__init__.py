"""The declarations, one module a subject. A module listed here reaches Python, the add-ins and the reference."""

from functools import cache
from importlib import import_module

from xlgeo.functions.declaration import Entry, Function

MODULES = {
    "Foundations": ("capacity", "classic", "checks", "layered"),
    "Footings in service": ("settlement", "width"),
    "Slopes": ("slopes", "slope_drawing", "slope_risk", "limit_slopes"),
    "Walls": ("walls",),
    "Limit analysis": ("limit_analysis",),
    "Stress and plastic zones": ("stress", "slope_stress"),
}


def functions_of(module: str) -> tuple[Function, ...]:
    return tuple(import_module(f"{__name__}.{module}").FUNCTIONS)


@cache
def entries_of(module: str) -> dict[str, Entry]:
    both = (Entry(function, twin=twin) for function in functions_of(module) for twin in (False, True))
    return {entry.name: entry for entry in both if not (entry.twin and entry.function.table)}


def find(name: str) -> Entry | None:
    """An entry, with no more solvers imported than it takes to come to it. Slopes, the slowest books, come first."""
    modules = (module for subject in ("Slopes", *MODULES) for module in MODULES[subject])
    return next((entries_of(module)[name] for module in modules if name in entries_of(module)), None)
