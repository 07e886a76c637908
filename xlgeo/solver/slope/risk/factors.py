"""The factors of many samples on one surface. A batch holds that surface in every row, each with soils of its own."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.ground.model import Support
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.strata import Strata
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods import simplified
from xlgeo.solver.slope.methods.engine import CHUNK
from xlgeo.solver.slope.methods.slicing import Slices, fill, outline
from xlgeo.solver.slope.methods.solution import solve
from xlgeo.solver.slope.methods.specified_surface import Mass, undriven
from xlgeo.solver.slope.methods.support_forces import pulls, supported
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.risk.sampling import Variable, properties
from xlgeo.solver.slope.supports.capacity import PIVOTS, supports_of
from xlgeo.solver.slope.supports.piles import Pressures, pressures, socket_limit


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


def _pile_force(section: Section, pile: Support, crossing: Floats, foot: Floats, top: Floats, rows: int) -> Floats:
    """The force of one pile in each of so many rows of soils."""
    middles = (np.arange(PIVOTS) + 0.5) / PIVOTS

    def along(end: Floats) -> Pressures:
        x, y = crossing[:, None] + np.outer(end - crossing, middles)
        return pressures(section, pile, np.tile(x, (rows, 1)), np.tile(y, (rows, 1)))

    height = np.full(rows, top[1] - crossing[1])
    socket = np.full(rows, crossing[1] - foot[1])
    above = along(top).push * height[0] / PIVOTS
    below = along(foot).resistance * socket[0] / PIVOTS
    own = above.sum(axis=1) if pile.t_max is None else pile.t_max
    return np.asarray(np.minimum(own, socket_limit(pile, above, below, height, socket)))


def _force_ratios(mass: Mass, sampled: Section, rows: int) -> Floats:
    """For each sample and support, its force over that at the means: a pile's varies with the soil."""
    section = mass.section
    supports = supports_of(section)
    crossed = pulls(section, mass.surface, mass.slices)
    ratios = np.ones((rows, len(supports.length)))
    for index, x, y in zip(crossed.support, crossed.x, crossed.y, strict=True):
        if (pile := section.model.holding[index]).kind == "pile":
            place = pile, np.array([x, y]), *supports.foot_and_top(index)
            ratios[:, index] = _pile_force(sampled, *place, rows) / (_pile_force(section, *place, 1)[0] or 1)
    return ratios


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
            s = supported(section, surfaces, s, _force_ratios(mass, sampled, rows))
        parts.append(_solved(s, method))
    return Factors.join(*parts)
