"""The factors of many samples on one surface. A batch holds that surface in every row, each with soils of its own."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlgeo.solver.ground.material import Materials
from xlgeo.solver.ground.model import Support
from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.methods import simplified
from xlgeo.solver.slope.methods.engine import CHUNK
from xlgeo.solver.slope.methods.slicing import Slices, fill, outline
from xlgeo.solver.slope.methods.solution import solve
from xlgeo.solver.slope.methods.specified_surface import Mass, undriven
from xlgeo.solver.slope.methods.support_forces import pulls, supported
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.risk.sampling import Variable, samples
from xlgeo.solver.slope.supports.capacity import PIVOTS, supports_of
from xlgeo.solver.slope.supports.piles import Pressures, pressures, socket_limit


@dataclass(frozen=True)
class Factors(Rows):
    """For each sample: K, and whether the method had none, so that a simpler one's stands in."""

    k: Floats
    stood_in: Bools


def _pile_force(
    section: Section, pile: Support, crossing: Floats, foot: Floats, top: Floats, soils: Materials | None, rows: int
) -> Floats:
    """The force of one pile in each of so many rows of soils."""
    middles = (np.arange(PIVOTS) + 0.5) / PIVOTS

    def along(end: Floats) -> Pressures:
        x, y = crossing[:, None] + np.outer(end - crossing, middles)
        return pressures(section, pile, np.tile(x, (rows, 1)), np.tile(y, (rows, 1)), soils)

    height = np.full(rows, top[1] - crossing[1])
    socket = np.full(rows, crossing[1] - foot[1])
    above = along(top).push * height[0] / PIVOTS
    below = along(foot).resistance * socket[0] / PIVOTS
    own = above.sum(axis=1) if pile.t_max is None else pile.t_max
    return np.asarray(np.minimum(own, socket_limit(pile, above, below, height, socket)))


def _force_ratios(mass: Mass, sampled: Materials, rows: int) -> Floats:
    """For each sample and support, its force over that at the means: a pile's varies with the soil."""
    section = mass.section
    supports = supports_of(section)
    crossed = pulls(section, mass.surface, mass.slices)
    ratios = np.ones((rows, len(supports.length)))
    for index, x, y in zip(crossed.support, crossed.x, crossed.y, strict=True):
        if (pile := section.model.holding[index]).kind == "pile":
            place = pile, np.array([x, y]), *supports.foot_and_top(index)
            ratios[:, index] = _pile_force(section, *place, sampled, rows) / (
                _pile_force(section, *place, None, 1)[0] or 1
            )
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
    count, size = len(scores), max(CHUNK // mass.slices.b.size, 16)
    for start in range(0, count, size):
        rows = min(size, count - start)
        if not start or rows < size:
            surfaces = mass.surface.take(np.zeros(rows, int))
            shape, _, cracked = outline(section, surfaces, method.slices, mass.open_crack)
        sampled = samples(section.model, variables, scores[start : start + rows])
        s = fill(section, surfaces, shape, np.ones(rows, bool), cracked, sampled)
        if section.supported:
            s = supported(section, surfaces, s, _force_ratios(mass, sampled, rows))
        parts.append(_solved(s, method))
    return Factors.join(*parts)
