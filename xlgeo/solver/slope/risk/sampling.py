"""Soils drawn at random by Latin hypercube."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from xlgeo.solver.ground.material import Material, Materials
from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Floats, Values

# What may vary, and the range that a sample is held in. The order is part of what a seed means.
RANGES = {"c": (0, math.inf), "phi": (0, 60), "gamma": (1e-6, math.inf), "ru": (0, 1), "c_gain": (0, math.inf)}
RANGES |= dict.fromkeys(("cu", "cu_gain", "su_ratio"), (0, math.inf))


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


def _changed(model: Model, variables: Sequence[Variable], values: Iterable[Values]) -> tuple[Material, ...]:
    soils = list(model.soils)
    for variable, value in zip(variables, values, strict=True):
        soils[variable.soil] = soils[variable.soil].changed(variable.name, value)
    return tuple(soils)


def samples(model: Model, variables: Sequence[Variable], scores: Floats) -> Materials:
    """The soils at every row of scores."""
    columns = (variable.at(score[:, None]) for variable, score in zip(variables, scores.T, strict=True))
    return Materials(_changed(model, variables, columns))


def one_sample(model: Model, variables: Sequence[Variable], scores: Floats) -> Model:
    """The model at one row of scores."""
    values = (float(variable.at(score)) for variable, score in zip(variables, scores, strict=True))
    return replace(model, soils=_changed(model, variables, values))
