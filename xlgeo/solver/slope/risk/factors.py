"""The factors of many samples on one surface. A batch holds that surface in every row, each with soils of its own."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.ground.section import Section
from xlgeo.solver.slope.ground.strata import Strata
from xlgeo.solver.slope.ground.supports import pile_pressure, supports_of
from xlgeo.solver.slope.methods import simplified
from xlgeo.solver.slope.methods.engine import CHUNK
from xlgeo.solver.slope.methods.given import Mass, undriven
from xlgeo.solver.slope.methods.holding import pulls, supported
from xlgeo.solver.slope.methods.slicing import Slices, fill, outline
from xlgeo.solver.slope.methods.solution import solve
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.risk.sampling import Variable, properties

# Where the soil's force on a pile is compared, as shares of its length above the surface.
_ALONG_PILE = (np.arange(40) + 0.5) / 40


@dataclass(frozen=True)
class Factors(Rows):
    """For each sample: K, and whether the method had none, so that a simpler one's stands in."""

    k: Floats
    stood_in: Bools


class _BySample:
    """Stands for a section's array of one property by soil, with a row for each sample."""

    def __init__(self, table: Floats) -> None:
        self._table, self._starts = table, np.arange(len(table))[:, None] * table.shape[1]

    def take(self, soil: Ints) -> Floats:
        return np.asarray(self._table.take(self._starts + soil))

    __getitem__ = take

    def any(self) -> bool:
        return bool(self._table.any())


class _StrataBySample:
    """Stands for a section's strata. `units` weigh one soil each, and `excess` is by how much a sample's is heavier."""

    def __init__(self, mean: Strata, units: Sequence[Strata], excess: Floats) -> None:
        self._mean, self._units, self._excess = mean, units, excess

    def soil(self, interval: Ints, share: Floats, y: Floats) -> Ints:
        return np.broadcast_to(self._mean.soil(interval[:1], share[:1], y[:1]), y.shape)

    def weight(self, soil: Ints, interval: Ints, share: Floats, y: Floats, *, moment: bool) -> tuple[Floats, Floats]:
        place = soil[:1], interval[:1], share[:1], y[:1]
        weight, turning = self._mean.weight(*place, moment=moment)
        for unit, excess in zip(self._units, self._excess.T[:, :, None], strict=True):
            unit_weight, unit_turning = unit.weight(*place, moment=moment)
            weight, turning = weight + excess * unit_weight, turning + excess * unit_turning
        return weight, turning


def _sampled(section: Section, tables: Mapping[str, Floats], units: Mapping[int, Strata]) -> Any:
    """The section as slicing sees it, with these soils. What soil gains under water stays as it is."""
    sampled: Any = copy(section)
    sampled.c, sampled.ru = _BySample(tables["c"]), _BySample(tables["ru"])
    sampled.tan_phi = _BySample(np.tan(np.radians(tables["phi"])))
    sampled.gain = copy(section.gain)
    sampled.gain.rates = _BySample(tables["c_gain"])
    excess = tables["gamma"] - [soil.gamma for soil in section.model.soils]
    sampled.strata = _StrataBySample(section.strata, list(units.values()), excess[:, list(units)])
    return sampled


def _pile_shares(mass: Mass, sampled: Section, rows: int) -> Floats:
    """For each sample and support, t_max over that at the means: the limit force of a pile varies with the soil."""
    section, supports = mass.section, supports_of(mass.section)
    crossed, shares = pulls(section, mass.surface, mass.slices), np.ones((rows, len(supports.length)))
    for index, place in zip(crossed.support, crossed.place, strict=True):
        if (pile := section.model.holding[index]).t_max is None:
            top = supports.length[index] * (supports.unit[index, 1] > 0)
            x, y = supports.point(np.array([index]), place + (top - place) * _ALONG_PILE)
            own = pile_pressure(sampled, pile, np.tile(x, (rows, 1)), np.tile(y, (rows, 1))).sum(axis=1)
            shares[:, index] = own / (pile_pressure(section, pile, x, y).sum() or 1)
    return shares


def _solved(s: Slices, method: Method) -> Factors:
    """K is infinite where nothing drives the mass.

    Where the method has no factor for another reason, the lesser of Fellenius's and Janbu's stands in, or else 0.
    """
    k = solve(s, method).k
    if (lost := np.isnan(k)).any():
        rest = s.take(lost)
        stands = undriven(rest, method)
        k[lost] = np.where(stands, np.inf, np.fmax(np.fmin(simplified.fellenius(rest), simplified.janbu(rest)), 0))
    return Factors(k.astype(np.float32).astype(float), lost & np.isfinite(k))


def sample_factors(mass: Mass, method: Method, variables: Sequence[Variable], scores: Floats) -> Factors:
    """The factor at each row of scores. It is rounded to seven digits, so that every processor counts alike."""
    section, parts = mass.section, []
    levels, identity = np.stack([top.sides for top in section.tops]), np.eye(len(section.tops))
    units = {one.soil: Strata(levels, identity[one.soil]) for one in variables if one.name == "gamma"}
    count, size = len(scores), max(CHUNK // mass.slices.b.size, 16)
    for start in range(0, count, size):
        rows = min(size, count - start)
        if not start or rows < size:
            surfaces = mass.surface.take(np.zeros(rows, int))
            shape, _, cracked = outline(section, surfaces, method.slices, mass.open_crack)
        sampled = _sampled(section, properties(section.model, variables, scores[start : start + rows]), units)
        s = fill(sampled, surfaces, shape, np.ones(rows, bool), cracked)
        if section.supported:
            s = supported(section, surfaces, s, _pile_shares(mass, sampled, rows))
        parts.append(_solved(s, method))
    return Factors.join(*parts)
