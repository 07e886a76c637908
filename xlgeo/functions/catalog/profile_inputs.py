"""The tables that a footing in service takes: the soil profile and the neighbours."""

from collections.abc import Sequence
from dataclasses import fields

from xlgeo.functions.catalog.common import GAMMA, GAMMA_SAT, PHI, THICKNESS, B, C, echo_rows, number, positive
from xlgeo.functions.catalog.footing_inputs import LENGTH, PRESSURE
from xlgeo.functions.limits import MAX_LOADS, MAX_SOILS, SMALLEST
from xlgeo.functions.reading.cells import Grid, Unreadable
from xlgeo.functions.reading.fields import Label, Range
from xlgeo.functions.reading.rows import cell_place
from xlgeo.functions.reading.tables import read_table
from xlgeo.functions.wording import Text
from xlgeo.solver.foundation.checks import Profiles
from xlgeo.solver.foundation.settlement import Neighbour
from xlgeo.solver.ground.profile import Stratum
from xlgeo.solver.outcome import Note

MODULUS = positive("modulus", "kPa", "deformation modulus E", "модуль деформации E")
POISSON = number("nu", "", "Poisson's ratio", "коэффициент Пуассона").within(0, 0.5)
# Reports give no modulus or strength for topsoil and fill, so the solver asks for them only where it needs them.
_COLUMNS = (
    THICKNESS.optional(None),
    GAMMA.within(SMALLEST),
    MODULUS.optional(None),
    Label("name", required=False),
    GAMMA_SAT,
    MODULUS.called("modulus_reload", "modulus on reloading", "модуль по ветви вторичного нагружения").optional(None),
    POISSON.optional(None),
    PHI.optional(None),
    C.optional(None),
)
EXAMPLE_PROFILE = [["h", "gamma", "modulus", "phi", "c"], [3, 18, 12000, 20, 15], [10, 19, 20000, 30, 2]]


def _read_profile(
    grid: Grid, place: str, warnings: list[Note], limit_state: int, spare: Sequence[str] = ("nu", "phi", "c")
) -> list[Stratum]:
    rows = read_table(grid, place, warnings, _COLUMNS, MAX_SOILS, positional=3, limit_state=limit_state, spare=spare)
    for row in rows[:-1]:
        if row["h"] is None:
            raise Unreadable("blank", place=cell_place(place, row.row, "h"), allowed=THICKNESS.allowed())
    return [Stratum(**{field.name: row[field.name] for field in fields(Stratum)}) for row in rows]


def _read_both(grid: Grid, place: str, warnings: list[Note]) -> Profiles | None:
    ultimate, service = (_read_profile(grid, place, warnings, state, ("nu",)) for state in (1, 2))
    if [stratum.h for stratum in ultimate] != [stratum.h for stratum in service]:
        raise Unreadable("states_differ", table=place)
    return Profiles(ultimate, service) if service else None


def _echo_both(profiles: Profiles) -> list[str]:
    if profiles.ultimate == profiles.service:
        return echo_rows(profiles.service)
    return [f"{state}: {line}" for state, rows in zip(("I", "II"), profiles, strict=True) for line in echo_rows(rows)]


def _read_neighbours(grid: Grid, place: str, warnings: list[Note]) -> list[Neighbour]:
    columns = (number("x", "m", "x", "x"), number("y", "m", "y", "y"), B, LENGTH, PRESSURE)
    return [Neighbour(**row.values) for row in read_table(grid, place, warnings, columns, MAX_LOADS, positional=5)]


PROFILE = Range(
    "profile",
    Text(
        "rows of h, gamma, modulus from the ground down, and under a header also name, gamma_sat, modulus_reload",
        "строки h, gamma, modulus от поверхности вниз, с заголовком также name, gamma_sat, modulus_reload",
    ),
    _read_profile,
    echo_rows,
    limit_state=2,
)
FULL_PROFILE = Range(
    "profile",
    Text(
        "a header, then rows of h, gamma, modulus, phi, c from the ground down; optionally name, gamma_sat, "
        "modulus_reload, and columns for limit states I and II",
        "заголовок и строки h, gamma, modulus, phi, c от поверхности вниз; возможны name, gamma_sat, modulus_reload "
        "и столбцы для I и II групп предельных состояний",
    ),
    _read_both,
    _echo_both,
)
NEIGHBOURS = Range(
    "neighbours",
    Text(
        "other footings at the same level: rows of x (along b), y (along the length), b, length, p, centre to centre",
        "соседние фундаменты на той же отметке: строки x (вдоль b), y (вдоль длины), b, length, p; между центрами",
    ),
    _read_neighbours,
    echo_rows,
    required=False,
)
