"""The probability that a slope's factor is below 1."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Floats, Line, Note, Result
from xlgeo.solver.slope.methods.specified_surface import sliding_masses, stability
from xlgeo.solver.slope.methods.surfaces import Polylines
from xlgeo.solver.slope.model import Circle, Limits, Method
from xlgeo.solver.slope.risk.factors import Factors, sample_factors
from xlgeo.solver.slope.risk.mechanisms import Mechanisms
from xlgeo.solver.slope.risk.sampling import Variable, latin_hypercube
from xlgeo.solver.slope.search.critical import critical
from xlgeo.solver.slope.search.faces import Shape, polyline_method

_Z_95 = 1.959964
# A variable is warned of when this share of its samples had to be held within its range.
_OFTEN_HELD = 1e-3
# So is a standard deviation below this share of its mean, which is likely to be in another unit.
_HARDLY_VARIES = 5e-3


@dataclass(frozen=True, kw_only=True)
class Probability(Result):
    """The moments are those of the samples that something drives. With no spread there is no index."""

    k: float
    failures: int
    pf_low: float
    pf_high: float
    k_min: float
    surfaces: int
    searches: int | None
    shape: str
    polyline_method: str | None
    mean: float | None = None
    sd: float | None = None
    beta: float | None = None
    beta_ln: float | None = None


def wilson_interval(failures: int, samples: int) -> tuple[float, float]:
    """The 95% limits of a share: [f + z²/2 ± z·√(f·(n − f)/n + z²/4)]/(n + z²).

    They are those of independent samples. A Latin hypercube is, if anything, closer.

    >>> [round(limit, 4) for limit in wilson_interval(81, 263)]
    [0.2553, 0.3662]
    """
    middle = failures + _Z_95**2 / 2
    half = _Z_95 * math.sqrt(failures * (samples - failures) / samples + _Z_95**2 / 4)
    low, high = ((middle + side * half) / (samples + _Z_95**2) for side in (-1, 1))
    return low if failures else 0.0, high if failures < samples else 1.0


def _moments(k: Floats) -> dict[str, float]:
    """β = (μ − 1)/σ, and for a lognormal factor β = ln[μ/√(1 + V²)]/√ln(1 + V²), with V = σ/μ."""
    if len(k) < 2:
        return {}
    mean, sd = float(k.mean()), float(k.std(ddof=1))
    if sd <= 1e-6 * mean:
        return {"mean": mean, "sd": 0.0}
    variance = math.log1p((sd / mean) ** 2)
    beta_ln = (math.log(mean) - variance / 2) / math.sqrt(variance)
    return {"mean": mean, "sd": sd, "beta": (mean - 1) / sd, "beta_ln": beta_ln}


def _doubts(model: Model, method: Method, variables: Sequence[Variable], scores: Floats, found: Factors) -> list[Note]:
    notes = []
    for one, score in zip(variables, scores.T, strict=True):
        if (held := int((one.at(score) != one.unbounded(score)).sum())) >= _OFTEN_HELD * len(score):
            notes.append(Note("samples_held", count=held, name=one.name, soil=model.soils[one.soil].name))
        if one.sd < _HARDLY_VARIES * one.mean:
            notes.append(Note("doubt_spread", name=one.name, soil=model.soils[one.soil].name, found=one.sd))
    if found.stood_in.any():
        failed = int((found.k[found.stood_in] < 1).sum())
        notes.append(Note("samples_unsolved", count=int(found.stood_in.sum()), method=method.name, failed=failed))
    if undriven := int(np.isinf(found.k).sum()):
        notes.append(Note("samples_undriven", count=undriven))
    return notes


@lru_cache(maxsize=16)
def probability(
    model: Model,
    surface: Circle | Line | None,
    method: Method,
    limits: Limits,
    shape: Shape,
    variables: tuple[Variable, ...],
    samples: int,
    seed: int,
) -> Probability:
    """The share of the samples with K < 1, but no less than 1 − 0.05^(1/n), or about 3/n.

    That is the most that the probability may be, with 95% confidence, when none of n samples fails. A lower figure
    would claim more than the samples can show.
    """
    scores, searches = latin_hypercube(variables, samples, seed), None
    with np.errstate(all="ignore"):
        if surface:
            at_means, tried = stability(model, surface, method, limits), sliding_masses(model, surface, method, limits)
            found = Factors.least(*(sample_factors(mass, method, variables, scores) for mass in tried))
        else:
            at_means = critical(model, method, limits, shape)
            gathered = Mechanisms(model, method, limits, shape, variables, scores)
            found, tried, searches = gathered.factors, gathered.kept, gathered.searches
    failures, least = int((found.k < 1).sum()), -math.expm1(math.log(0.05) / samples)
    notes = _doubts(model, method, variables, scores, found)
    if not failures:
        notes.insert(0, Note("no_failure", samples=samples, limit=least))
    elif failures / samples < least:
        notes.insert(0, Note("few_failures", count=failures, samples=samples, limit=least))
    pf_low, pf_high = wilson_interval(failures, samples)
    unasked = not surface and shape == "default" and any(isinstance(mass.surface, Polylines) for mass in tried)
    return Probability(
        value=max(failures / samples, least),
        k=at_means.value,
        failures=failures,
        pf_low=pf_low,
        pf_high=pf_high,
        k_min=float(found.k.min()),
        surfaces=len(tried),
        searches=searches,
        shape="polyline" if unasked else "circle",
        polyline_method=polyline_method(method).name if unasked else None,
        warnings=(*notes, *at_means.warnings),
        **_moments(found.k[np.isfinite(found.k)]),
    )
