"""The table of a section's soils, and the step from its rows to the solver's materials."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from xlgeo.functions.catalog.common import C_GAIN, GAMMA, GAMMA_SAT, PHI, C, non_negative, number
from xlgeo.functions.catalog.strength_laws import CURVED, MOHR_COULOMB, UNDRAINED, Laws, laws_of
from xlgeo.functions.limits import MAX_SOILS, SMALLEST
from xlgeo.functions.reading import words
from xlgeo.functions.reading.cells import Grid, Unreadable, fold, quote
from xlgeo.functions.reading.fields import Choice, Column, Label, Number, Proviso, Range
from xlgeo.functions.reading.headers import heading, named
from xlgeo.functions.reading.rows import MAX_HEADING_ROWS, cell_place
from xlgeo.functions.reading.tables import Record, read_table
from xlgeo.functions.reading.units import DASHES
from xlgeo.functions.wording import Text, show
from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.strength import Rigid
from xlgeo.solver.outcome import Line, Note, Refusal

_RU = number("ru", "", "ru", "ru").within(0, 1).optional()
_TOP = number("top", "m", "top", "top").optional(None)
# What a report adds: levels that serve where neither `top` nor a boundary is given.
_REPORTED = tuple(_TOP.called(name, name, name) for name in ("level_top", "level_bottom", "bottom"))
_FLAGS = ("new", "rigid")
_YES = Choice("", Text("", ""), {"yes": ("да", "true", "1", "y"), "no": ("нет", "false", "0", "n")})
_NO_WATER = ("none", "нет")


def _spreads(*means: Number) -> list[Number]:
    return [non_negative(f"sd_{m.name}", m.unit, "sd", "sd").within(0, m.high).optional(None) for m in means]


def _columns(phi: Number, c: Number, undrained: Sequence[Number]) -> list[Column]:
    return [
        Label("name", unique=True),
        GAMMA.within(SMALLEST),
        phi,
        c,
        GAMMA_SAT,
        _RU,
        _TOP,
        C_GAIN,
        _TOP.called("c_level", "c_level", "c_level"),
        *_spreads(C, PHI, GAMMA, _RU, C_GAIN, *undrained[:3]),
        *undrained,
        *(column for law in CURVED for column in law.columns),
        *(Label(name, required=False) for name in (*_FLAGS, "water")),
        *_REPORTED,
    ]


@dataclass(frozen=True)
class SoilRow:
    """`aliases` are the soil's other names in a report."""

    name: str
    aliases: tuple[str, ...]
    values: Mapping[str, Any]
    laws: Laws

    def __getitem__(self, column: str) -> Any:
        return self.values.get(column)


def _soil(row: Record, place: str, warnings: list[Note]) -> SoilRow:
    values = dict(row.values)
    for flag in _FLAGS:
        typed = None if values[flag] in DASHES else values[flag]
        values[flag] = "yes" if _YES.read(typed, cell_place(place, row.row, flag), warnings) == "yes" else None
    if None not in (row["top"], row["bottom"]) and row["bottom"] > row["top"]:
        at = cell_place(place, row.row, "top")
        raise Unreadable("bottom_over_top", place=at, top=row["top"], bottom=row["bottom"])
    if row["gamma_sat"] and row["gamma_sat"] < row["gamma"]:
        warnings.append(Note("doubt_buoyant", place=cell_place(place, row.row, "gamma_sat"), found=row["gamma_sat"]))
    laws = Laws(Rigid(), None) if values["rigid"] else laws_of(values, place, row.row, warnings)
    return SoilRow(row["name"], row.names, values, laws)


def _soils(grid: Grid, place: str, warnings: list[Note], limit_state: int, columns: list[Column]) -> list[SoilRow]:
    spare = [column.name for column in _REPORTED]
    notes: list[Note] = []
    soils: dict[str, SoilRow] = {}
    for row in read_table(grid, place, notes, columns, MAX_SOILS, limit_state=limit_state, spare=spare):
        if fold(row["name"]) in soils:
            raise Unreadable("soil_twice", place=cell_place(place, row.row, "name"), found=quote(row["name"]))
        soils[fold(row["name"])] = _soil(row, place, notes)
    warnings += notes
    return list(soils.values())


def _read_soils(grid: Grid, place: str, warnings: list[Note], limit_state: int) -> list[SoilRow]:
    """A report's cu or OCR may be unreadable. With φ and c in every row, that matters only if `drainage` is given."""
    phi, c, _ = MOHR_COULOMB.columns
    try:
        return _soils(grid, place, warnings, limit_state, _columns(phi, c, UNDRAINED.columns))
    except Refusal as refusal:
        try:
            soils = _soils(grid, place, warnings, limit_state, _columns(PHI, C, ()))
        except Refusal as plain:
            raise refusal if _names_other_laws(grid) else plain from None
        warnings.append(Proviso(refusal.note, ("drainage",)))
        return soils


def _names_other_laws(grid: Grid) -> bool:
    """If a table does not, its faults are told in terms of φ and c."""
    names = ("rigid", *(column.name for law in (UNDRAINED, *CURVED) for column in law.columns))
    texts = (cell for row in grid[:MAX_HEADING_ROWS] for cell in row if isinstance(cell, str))
    return any(named(heading(text).key, names) for text in texts)


def _echo(soils: list[SoilRow]) -> list[str]:
    """A `c_gain` of 0 goes without saying."""
    hidden = {column.name: None for column in _REPORTED}
    rows = ({**soil.values, **hidden, "c_gain": soil["c_gain"] or None} for soil in soils)
    return ["; ".join(f"{key}={show(value)}" for key, value in row.items() if value is not None) for row in rows]


SOILS = Range(
    "soils",
    Text(
        "a header row, then a soil a row from the top down: name, gamma, phi, c, "
        "and optionally gamma_sat, ru, top, c_gain, c_level, cu, water and other laws",
        "строка заголовков и грунты сверху вниз: name, gamma, phi, c "
        "и, если нужно, gamma_sat, ru, top, c_gain, c_level, cu, water и иные законы",
    ),
    _read_soils,
    _echo,
    limit_state=1,
)


def soil_named(soils: list[SoilRow], name: str) -> SoilRow | None:
    """The one soil that has this name, or else this among its other names."""
    meant = [soil for soil in soils if fold(soil.name) == fold(name)]
    meant = meant or [soil for soil in soils if fold(name) in map(fold, soil.aliases)]
    return meant[0] if len(meant) == 1 else None


def _water_of(soil: SoilRow, lines: Mapping[str, Line]) -> Any:
    """A report's column `water` may hold the water content instead, as a number or a word."""
    word = fold(soil["water"] or "")
    if own := [line for name, line in lines.items() if fold(name) == word]:
        return own[0]
    if word in _NO_WATER and soil["ru"]:
        raise Unreadable("ru_without_water", soil=quote(soil.name))
    if word in (*_NO_WATER, "ru"):
        return "ru" if word == "ru" else "none"
    if not word or word in DASHES or (not lines and words.MOISTURE.search(word)):
        return "table"
    names = ", ".join([*lines, "none", "ru"])
    raise Unreadable("water_line_unknown", soil=quote(soil.name), found=quote(soil["water"]), names=names)


def material(soil: SoilRow, lines: Mapping[str, Line], drainage: str | None) -> Material:
    """`lines` are the named piezometric lines."""
    return Material(
        name=soil.name,
        gamma=soil["gamma"],
        strength=soil.laws.chosen(drainage),
        gamma_sat=soil["gamma_sat"],
        ru=soil["ru"],
        water=_water_of(soil, lines),
        c_level=soil["c_level"],
        is_new=bool(soil["new"]),
    )
