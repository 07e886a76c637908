"""The surfaces on which samples fail, when none is given.

A search for every sample would take minutes. So a few searches gather surfaces: at the means, with each soil weak in
turn, and at samples that are close to failing. Every sample then takes its least factor over them.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Floats, Ints, Line, Refusal
from xlgeo.solver.slope.methods.specified_surface import Mass, sliding_masses
from xlgeo.solver.slope.methods.surfaces import Polylines
from xlgeo.solver.slope.model import RIGOROUS, Circle, Limits, Method
from xlgeo.solver.slope.risk.factors import Factors, sample_factors
from xlgeo.solver.slope.risk.sampling import Variable, one_sample
from xlgeo.solver.slope.search.circles import search_circles
from xlgeo.solver.slope.search.ends import Terrain
from xlgeo.solver.slope.search.faces import Shape, polyline_method, terrains, user_circle, weakest

# How far from the means a weak soil lies, in standard deviations.
_WEAK = 3.0
# The properties that weaken a slope as they grow. The others are strengths.
_HARMFUL = ("ru", "gamma")
# Surfaces are compared on this many samples. One is kept if it lowers the factor of some by this share.
_PILOT, _WORTH_KEEPING = 120, 2e-3
# Samples close to failing are searched, until a few in a row lower no such sample's factor by this share.
_MOST_CHECKS, _QUIET_CHECKS, _CLOSE, _NEWS = 10, 3, 60, 5e-3


def _weak_states(variables: Sequence[Variable]) -> Iterator[Floats]:
    """Scores with one soil weak all round; and in c, gain or φ alone, since their ratios set a surface's depth."""
    for soil in sorted({one.soil for one in variables}):
        own = [index for index, one in enumerate(variables) if one.soil == soil]
        strengths = [index for index in own if variables[index].name not in _HARMFUL]
        for group in [own, *([index] for index in strengths if len(strengths) > 1)]:
            scores = np.zeros(len(variables))
            scores[group] = [1 if variables[index].name in _HARMFUL else -1 for index in group]
            scores *= _WEAK / math.sqrt(len(group))
            yield scores


def _circles(terrain: Terrain, method: Method) -> list[Circle | Line]:
    circles = search_circles(terrain, method).circles(terrain)
    return [user_circle(terrain.section, circles, row) for row in range(len(circles.r))]


def _minima(faces: Sequence[Terrain], method: Method, shape: Shape, *, quickly: bool = False) -> list[Circle | Line]:
    """A search's surface, and the other local minima in its direction of sliding.

    `quickly` lets a simpler method, whose critical surfaces are close to a rigorous one's, find them.
    """
    if shape == "default":
        least = weakest(faces, method, shape)
        polylines = [least.surface] if least and least.is_polyline else []
        return polylines + _minima(faces, method, "circle", quickly=quickly)
    if quickly and method.name in RIGOROUS:
        method = Method("bishop" if shape == "circle" else "spencer", method.slices)
    if not (least := weakest(faces, method, shape)):
        return []
    return [least.surface, *(_circles(least.terrain, method) if shape != "polyline" else ())]


def _floor(scores: Floats, rows: Ints, k: Floats) -> Floats:
    """What each sample's factor on a surface can hardly be below, from the factors `k` of these rows.

    It is a fit by a parabola in each score, less twice the fit's largest error. It saves solving the samples that are
    known to be weaker on another surface.
    """
    terms = np.hstack([np.ones((len(scores), 1)), scores, scores**2])
    if not np.isfinite(k).all() or len(rows) < 2 * terms.shape[1]:
        return np.zeros(len(scores))
    fit = terms @ np.linalg.lstsq(terms[rows], k)[0]
    return np.asarray(fit - 2 * np.abs(fit[rows] - k).max())


class Mechanisms:
    """The masses kept so far, and each sample's least factor over them."""

    def __init__(
        self, model: Model, method: Method, limits: Limits, shape: Shape, variables: Sequence[Variable], scores: Floats
    ) -> None:
        self._model, self._method, self._limits, self._shape = model, method, limits, shape
        self._variables, self._scores = variables, scores
        self._seen: set[Circle | Line] = set()
        self.kept: list[Mass] = []
        self.factors = Factors(np.full(len(scores), np.inf), np.zeros(len(scores), bool))
        self.searches = 1
        surfaces = _minima(terrains(model, limits), method, shape)
        for face in terrains(model, limits):
            surfaces += _minima([face], method, shape, quickly=True)
        for state in _weak_states(variables):
            surfaces += _minima(terrains(self._sample(state), limits), method, shape, quickly=True)
        # The rows are in random order, so the first are typical. The ends of each variable's range join them.
        typical = np.arange(min(_PILOT + 4 * len(variables), len(scores)))
        self._pilot = np.union1d(typical, [scores.argmin(axis=0), scores.argmax(axis=0)])
        self._keep_best(surfaces, self._pilot)
        self._check()

    def _sample(self, scores: Floats) -> Model:
        self.searches += 1
        return one_sample(self._model, self._variables, scores)

    def _factors(self, mass: Mass, rows: Ints) -> Factors:
        method = polyline_method(self._method) if isinstance(mass.surface, Polylines) else self._method
        return sample_factors(mass, method, self._variables, self._scores[rows])

    def _keep_best(self, surfaces: Sequence[Circle | Line], rows: Ints) -> None:
        """Keep the surfaces that lower these samples' factors, the most useful first."""
        fresh: list[Mass] = []
        for surface in surfaces:
            if surface not in self._seen:
                self._seen.add(surface)
                with suppress(Refusal):
                    fresh += sliding_masses(self._model, surface, self._method, self._limits)
        table = np.reshape([self._factors(mass, rows).k for mass in fresh], (len(fresh), len(rows)))
        while (useful := (table < (1 - _WORTH_KEEPING) * self.factors.k[rows]).any(axis=1)).any():
            left = np.minimum(np.minimum(table, self.factors.k[rows]), 1e3).sum(axis=1)
            best = int(np.where(useful, left, np.inf).argmin())
            self.kept.append(fresh[best])
            open_rows = np.union1d(rows, np.flatnonzero(_floor(self._scores, rows, table[best]) < self.factors.k))
            lesser = Factors.least(self.factors.take(open_rows), self._factors(fresh[best], open_rows))
            self.factors.k[open_rows], self.factors.stood_in[open_rows] = lesser.k, lesser.stood_in
            table[best] = np.inf

    def _check(self) -> None:
        """Search the samples that only just stand, each as unlike those before it as can be."""
        checked, quiet = [np.zeros(len(self._variables))], 0
        for _ in range(_MOST_CHECKS):
            standing = np.flatnonzero(self.factors.k >= 1)
            close = standing[np.argsort(self.factors.k[standing], kind="stable")[:_CLOSE]]
            if not len(close) or quiet == min(_QUIET_CHECKS, len(self._variables)):
                return
            apart = np.linalg.norm(self._scores[close, None] - checked, axis=2).min(axis=1)
            checked.append(self._scores[close[apart.round(9).argmax()]])
            before = self.factors.k[close]
            faces = terrains(self._sample(checked[-1]), self._limits)
            self._keep_best(_minima(faces, self._method, self._shape), np.union1d(self._pilot, close))
            quiet = 0 if (self.factors.k[close] < (1 - _NEWS) * before).any() else quiet + 1
