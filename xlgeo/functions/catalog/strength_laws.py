"""The columns of `soils` that state each law of strength, and the choice among those that a row has filled."""

from collections.abc import Mapping
from dataclasses import MISSING, fields
from typing import Any, NamedTuple

from xlgeo.functions.catalog.common import C_GAIN, PHI, C, non_negative, positive
from xlgeo.functions.limits import SMALLEST
from xlgeo.functions.reading.cells import Unreadable
from xlgeo.functions.reading.fields import Choice, Number
from xlgeo.functions.reading.rows import cell_place
from xlgeo.functions.wording import Text
from xlgeo.solver.ground.strength import HoekBrown, MohrCoulomb, PowerLaw, Strength, Undrained
from xlgeo.solver.outcome import Note

DRAINAGE = Choice(
    "drainage",
    Text(
        "undrained takes cu or su_ratio wherever a soil has one; drained, the default, only where it has no other law",
        "undrained берёт cu или su_ratio везде, где они заданы; drained (по умолчанию) — только у грунтов без иной "
        "прочности",
    ),
    {"drained": ("дренированное", "дренированный"), "undrained": ("недренированное", "недренированный")},
)


class Law(NamedTuple):
    """A class of `solver/ground/strength.py`, and a column for each of its fields."""

    kind: Any
    columns: tuple[Number, ...]

    def filled(self, row: Mapping[str, Any]) -> dict[str, float]:
        return {column.name: row[column.name] for column in self.columns if row.get(column.name) is not None}

    def lacking(self, row: Mapping[str, Any]) -> list[Number]:
        needed = {field.name for field in fields(self.kind) if field.default is MISSING}
        return [column for column in self.columns if column.name in needed - self.filled(row).keys()]


def _positive(name: str, unit: str) -> Number:
    return positive(name, unit, name, name).optional(None)


def _non_negative(name: str, unit: str) -> Number:
    return non_negative(name, unit, name, name).optional(None)


MOHR_COULOMB = Law(MohrCoulomb, (PHI.optional(None), C.optional(None), C_GAIN))
UNDRAINED = Law(
    Undrained,
    (
        _positive("cu", "kPa"),
        _positive("cu_gain", "kPa/m"),
        _positive("su_ratio", "").within(SMALLEST, 2),
        _positive("ocr", "").within(1, 100),
    ),
)
CURVED = (
    Law(
        PowerLaw,
        (_positive("power_a", ""), _positive("power_b", "").within(0.1, 1), _non_negative("power_shift", "kPa")),
    ),
    Law(
        HoekBrown,
        (
            # No rock is weaker, so a smaller number is in MPa.
            _positive("sigma_ci", "kPa").within(250),
            _positive("gsi", "").within(1, 100),
            _positive("mi", "").within(1, 50),
            _non_negative("disturbance", "").within(0, 1),
        ),
    ),
)


class Laws(NamedTuple):
    drained: Strength | None
    undrained: Strength | None

    def chosen(self, drainage: str | None) -> Strength:
        first, second = (self.undrained, self.drained) if drainage == "undrained" else self
        law = first or second
        assert law
        return law


def laws_of(row: Mapping[str, Any], table: str, number: int, warnings: list[Note]) -> Laws:
    """The laws of one row. Beside another law, a φ and c of 0 mean that there are none.

    A report may hold one column of a curved law, such as GSI, beside φ and c. That states no law.
    """
    undrained = UNDRAINED.filled(row)
    has_undrained = bool(undrained.keys() - {"ocr"})
    has_straight = bool(row["phi"] or row["c"] or row["c_gain"])
    stated = []
    for law in CURVED:
        filled = law.filled(row)
        if len(filled) == 1 and (has_straight or has_undrained):
            warnings.append(Note("column_ignored", table=table, found=next(iter(filled))))
        elif any(filled.values()):
            stated.append(law)
    if has_straight or not (stated or has_undrained):
        stated.insert(0, MOHR_COULOMB)
    if len(stated) > 1:
        first, second = (", ".join(name for name, value in law.filled(row).items() if value) for law in stated[:2])
        raise Unreadable("two_laws", table=table, row=number, first=first, second=second)
    for column in (column for law in stated for column in law.lacking(row)):
        raise Unreadable("blank", place=cell_place(table, number, column.name), allowed=column.allowed())
    drained = stated[0].kind(**stated[0].filled(row)) if stated else None
    return Laws(drained, Undrained(**undrained) if has_undrained else None)
