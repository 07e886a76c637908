"""Soils drawn at random by Latin hypercube."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Floats

# What may vary, and the range that a sample is held in. A weight stays above 0, and so does ru: at 0 the water line
# would take its place. The order is part of what a seed means.
RANGES = {"c": (0, math.inf), "phi": (0, 60), "gamma": (1e-6, math.inf), "ru": (1e-12, 1), "c_gain": (0, math.inf)}


@dataclass(frozen=True)
class Variable:
    """One property of one soil, independent of all others."""

    soil: int
    name: str
    mean: float
    sd: float
    lognormal: bool = False

    def unbounded(self, score: Floats) -> Floats:
        """The values at standard normal scores z: μ + σ·z, or μ·exp(ζ·z − ζ²/2) with ζ² = ln(1 + σ²/μ²)."""
        if not self.lognormal:
            return self.mean + self.sd * score
        zeta = math.sqrt(math.log1p((self.sd / self.mean) ** 2))
        return np.asarray(self.mean * np.exp(zeta * score - zeta**2 / 2))

    def at(self, score: Floats) -> Floats:
        return np.asarray(np.clip(self.unbounded(score), *RANGES[self.name]))


@lru_cache(maxsize=2)
def _strata(count: int) -> Floats:
    """The normal scores at the middles of `count` equally likely intervals."""
    lower = np.array([*map(NormalDist().inv_cdf, ((np.arange(count // 2) + 0.5) / count).tolist())])
    return np.concatenate([lower, np.zeros(count % 2), -lower[::-1]])


def latin_hypercube(variables: Sequence[Variable], count: int, seed: int) -> Floats:
    """Scores, a row for each sample and a column for each variable.

    numpy promises to keep the raw stream of PCG64, but not its shuffles, so the order comes from sorting that stream.
    Each variable has a stream of its own, which a spread given to another leaves as it was.
    """
    streams = (np.random.PCG64([seed, one.soil, list(RANGES).index(one.name)]) for one in variables)
    return np.column_stack([_strata(count)[stream.random_raw(count).argsort(kind="stable")] for stream in streams])


def properties(model: Model, variables: Sequence[Variable], scores: Floats) -> dict[str, Floats]:
    """Each property as a table of (samples, soils)."""
    tables = {
        name: np.array([[getattr(s, name) for s in model.soils]], float).repeat(len(scores), 0) for name in RANGES
    }
    for variable, score in zip(variables, scores.T, strict=True):
        tables[variable.name][:, variable.soil] = variable.at(score)
    return tables


def one_sample(model: Model, variables: Sequence[Variable], scores: Floats) -> Model:
    """The model at one row of scores. A soil's weight under water moves by as much as its weight above it."""
    tables, soils = properties(model, variables, scores[None]), []
    for index, soil in enumerate(model.soils):
        c, phi, gamma, ru, c_gain = (float(tables[name][0, index]) for name in RANGES)
        gamma_sat = soil.gamma_sat and soil.gamma_sat + (gamma - soil.gamma)
        soils.append(replace(soil, c=c, phi=phi, gamma=gamma, gamma_sat=gamma_sat, ru=ru, c_gain=c_gain))
    return replace(model, soils=tuple(soils))
