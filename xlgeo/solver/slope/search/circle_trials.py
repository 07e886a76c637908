"""Trial circles: their factors, the bulges at which they touch things, and how unlike they are."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods import engine
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.surfaces import Circles, Rows, best_apart
from xlgeo.solver.slope.model import Method
from xlgeo.solver.slope.search.arcs import Chords
from xlgeo.solver.slope.search.ends import Terrain


@dataclass(frozen=True)
class Trials(Rows):
    """Circles by their ends and their bulge, a share of the fullest; with their factors."""

    entry: Floats
    exit: Floats
    bulge: Floats
    k: Floats

    def circles(self, terrain: Terrain) -> Circles:
        chords = Chords(terrain, self.entry, self.exit)
        return chords.circles(np.arange(len(self.k)), self.bulge * chords.fullest)


def factors(terrain: Terrain, circles: Circles, method: Method) -> Floats:
    """A chord is known to be wide enough, but a crack may leave only a sliver of its mass."""

    def wide_enough(s: Slices, _k: Floats) -> Bools:
        return np.asarray(s.x[:, -1] - s.x[:, 0] >= terrain.bounds.min_depth)

    return engine.factors(terrain.section, circles, method, wide_enough if terrain.section.model.crack_depth else None)


def try_bulges(terrain: Terrain, chords: Chords, bulges: Floats, method: Method) -> tuple[Floats, Floats]:
    """The factors for a table of bulges, a row for each chord, and those bulges held within the chord's range."""
    fullest = chords.fullest[:, None]
    omega = np.minimum(np.maximum(bulges * fullest, chords.least[:, None]), chords.most[:, None])
    omega.sort(axis=1)
    fresh = chords.valid[:, None] & (omega > 0)
    fresh[:, 1:] &= omega[:, 1:] - omega[:, :-1] > 1e-9
    rows, columns = fresh.nonzero()
    k = np.full(omega.shape, np.inf)
    k[rows, columns] = factors(terrain, chords.circles(rows, omega[rows, columns]), method)
    return k, omega / fullest


def touching_bulges(terrain: Terrain, chords: Chords) -> Floats:
    """The bulges at which each arc just clears each boundary or support; or else NaN.

    So too where it just opens the crack, and where the mass before the crack is just wide enough.
    """
    section = terrain.section
    omega = [*chords.touch_each(section.boundaries) * (1 - 1e-7)] if section.boundaries else []
    if depth := section.model.crack_depth:
        omega.append(chords.touch(section.ground_segments - (0, 0, depth, 0)) * (1 + 1e-6))
        narrowest = chords.x2 - terrain.bounds.min_depth
        omega.append(chords.through(narrowest, section.ground_level(narrowest) - depth) * (1 + 1e-6))
    if terrain.support_knots:
        omega += [*chords.passing(terrain.support_knots.points, terrain.support_knots.segments)]
    bulges = np.reshape(omega, (len(omega), len(chords.fullest))).T / chords.fullest[:, None]
    return np.where((bulges > 0) & (bulges <= 1), bulges, np.nan)


def is_kinked(terrain: Terrain) -> bool:
    return bool(terrain.section.boundaries or terrain.section.model.crack_depth)


def grid_of(terrain: Terrain, method: Method, entry: Floats, exit_: Floats, bulges: Floats) -> Trials:
    chords = Chords(terrain, entry, exit_)
    touching = touching_bulges(terrain, chords)
    if terrain.support_knots:
        touching = terrain.support_knots.thinned(touching, bulges)
    bulges = np.hstack([np.tile(bulges, (len(entry), 1)), touching])
    k, bulges = try_bulges(terrain, chords, bulges, method)
    rows, columns = np.nonzero(np.isfinite(k))
    return Trials(entry[rows], exit_[rows], bulges[rows, columns], k[rows, columns])


def apart(trials: Trials, other: Trials) -> Floats:
    """How unlike trials are, in shares of their length and of the fullest bulge."""
    length = np.minimum(trials.exit - trials.entry, other.exit - other.entry)
    ends = np.maximum(np.abs(trials.entry - other.entry), np.abs(trials.exit - other.exit))
    return np.asarray(np.maximum(ends / length, np.abs(trials.bulge - other.bulge)))


def distinct(trials: Trials, count: int, reach: float) -> Ints:
    """The best trials, skipping each that is within `reach` of a better one that was taken."""
    return best_apart(trials.k, count, lambda index: apart(trials, trials.take(index)) < reach)
