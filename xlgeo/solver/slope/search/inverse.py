"""The seismic coefficient, or a soil's strength, at which a slope has a stated factor.

On one surface that is a root of K(x). With a search, the root on the surfaces found so far gives the next x to search
at. The least factor hardly changes when its surface moves a little, so three or four searches are usually enough.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from xlgeo.solver.ground.model import Model
from xlgeo.solver.outcome import Line, Note, Refusal, Result
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.methods.specified_surface import stability
from xlgeo.solver.slope.model import Circle, Limits, Method
from xlgeo.solver.slope.search.critical import critical
from xlgeo.solver.slope.search.faces import Shape, polyline_method

# Shares of the factor: what a root is solved to, what a search aims for, and what is promised.
_ON_SURFACE, _AIM, _PROMISED = 1e-9, 3e-4, 2e-3
# A search is good to this share. Within it, a known surface that is weaker than the search's is not held against it.
_SEARCH_ERROR = 0.01
_MOST_SEARCHES, _MOST_STEPS = 10, 60
# Refusals that tell what the factor is.
_FACTORS = dict.fromkeys(("nothing_drives", "no_surface", "held_by_supports"), math.inf)
_FACTORS |= {"no_strength": 0.0, "not_converged": math.nan}
_OF_THE_SURFACE = ("method", "direction", "x_entry", "x_exit", "xc", "yc", "r", "shape", "polyline_method", "k_circle")
_STRONGEST = {"c": 1e5, "cu": 1e5, "phi": 60.0}


@dataclass(frozen=True)
class Unknown:
    """What is sought. The slope is weakest at `weak` and strongest at `strong`; `model` is the slope at a value."""

    name: str
    start: float
    weak: float
    strong: float
    first_step: float
    model: Callable[[float], Model]


@dataclass(frozen=True, kw_only=True)
class Inverse(Result):
    k: float
    k_start: float | None
    searches: int | None
    method: str
    direction: int
    x_entry: float
    x_exit: float
    xc: float | None
    yc: float | None
    r: float | None
    shape: str
    polyline_method: str | None
    k_circle: float | None


@dataclass(frozen=True)
class _Trial:
    """The factor at one value: infinite where nothing drives, 0 with no strength, NaN where the method has none."""

    x: float
    k: float
    found: Stability | None = None

    def miss(self, target: float) -> float:
        """1 − target/K: positive on the safe side, and nearly straight in kh."""
        return 1 - target / max(self.k, 1e-3 * target) if self.k == self.k else math.nan


def seismic_coefficient(model: Model) -> Unknown:
    return Unknown("kh", 0.0, 1.0, 0.0, 0.1, lambda kh: replace(model, kh=kh))


def strength(model: Model, index: int, name: str) -> Unknown:
    """The `c`, `phi` or `cu` of one soil."""
    soil = model.soils[index]
    if (start := soil.value(name)) is None:
        raise Refusal("law_lacks_unknown", soil=soil.name, name=name)

    def at(x: float) -> Model:
        return replace(model, soils=(*model.soils[:index], soil.changed(name, x), *model.soils[index + 1 :]))

    return Unknown(name, start, 0.0, _STRONGEST[name], max(start / 4, 2.0), at)


def _trial(x: float, solve: Callable[[], Stability]) -> _Trial:
    try:
        found = solve()
    except Refusal as refusal:
        if refusal.note.code not in _FACTORS:
            raise
        return _Trial(x, _FACTORS[refusal.note.code])
    return _Trial(x, found.value, found)


def _between(safe: _Trial, unsafe: _Trial, target: float, weights: tuple[float, float] = (1, 1)) -> float:
    above, below = weights[0] * safe.miss(target), -weights[1] * unsafe.miss(target)
    share = above / (above + below) if safe.found and unsafe.found else 0.5
    return safe.x + (unsafe.x - safe.x) * share


def _close_in(factor: Callable[[float], _Trial], safe: _Trial, unsafe: _Trial, target: float) -> tuple[_Trial, _Trial]:
    """False position, with the Illinois rule. Where the method has no factor, the slope is not taken to be safe."""
    weights, was_safe, precision = (1.0, 1.0), None, 1e-9 * max(safe.x, unsafe.x)
    for _ in range(_MOST_STEPS):
        if any(abs(end.miss(target)) <= _ON_SURFACE for end in (safe, unsafe)) or abs(safe.x - unsafe.x) <= precision:
            break
        trial = factor(_between(safe, unsafe, target, weights))
        if trial.k >= target:
            safe, weights, was_safe = trial, (1, weights[1] / (1 + (was_safe is True))), True
        else:
            unsafe, weights, was_safe = trial, (weights[0] / (1 + (was_safe is False)), 1), False
    return safe, unsafe


def _root(factor: Callable[[float], _Trial], unknown: Unknown, start: _Trial, target: float) -> tuple[_Trial, ...]:
    """The trials on both sides of the root nearest to the start; with no root, the one at the end of the range."""
    here, step, safe = start, unknown.first_step, start.k >= target
    end = unknown.weak if safe else unknown.strong
    while here.x != end:
        there = factor(end if abs(end - here.x) <= step else here.x + math.copysign(step, end - here.x))
        if (there.k >= target) != safe:
            return _close_in(factor, *((here, there) if safe else (there, here)), target)
        here, step = there, 2 * step
    return (here,)


def _nearest(trials: tuple[_Trial, ...] | list[_Trial], target: float) -> tuple[_Trial, float]:
    """The trial whose factor is nearest to the target, and the share by which it is off."""
    gaps = [abs(trial.k / target - 1) if trial.found else math.inf for trial in trials]
    return trials[gaps.index(min(gaps))], min(gaps)


def _no_value(unknown: Unknown, ends: tuple[_Trial, ...], target: float, method: Method) -> Refusal:
    """Why no value gives the factor. `ends` is as `_root` returns it."""
    first, last = ends[0], ends[-1]
    if math.isnan(last.k):
        return Refusal("inverse_unsolved", name=unknown.name, x=last.x, method=method.name, target=target)
    first_k, last_k = (Note("factor_is", k=end.k) if end.k < math.inf else Note("not_driven") for end in (first, last))
    if len(ends) == 2:
        return Refusal("factor_jumps", name=unknown.name, x=last.x, safe=first_k, unsafe=last_k, target=target)
    state = "still_stands" if last.k >= target else "still_fails"
    side = Note("lies_below" if last.x == 0 else "lies_above", x=last.x)
    return Refusal(state, name=unknown.name, x=last.x, found=last_k, target=target, side=side)


def _result(trial: _Trial, start: _Trial, searches: int | None, *notes: Note) -> Inverse:
    found = trial.found
    assert found
    return Inverse(
        value=trial.x,
        k=found.value,
        k_start=start.found.value if start.found else None,
        searches=searches,
        warnings=(*notes, *found.warnings),
        **{name: getattr(found, name) for name in _OF_THE_SURFACE},
    )


def on_surface(unknown: Unknown, surface: Circle | Line, method: Method, limits: Limits, target: float) -> Inverse:
    """The value at which the factor on this surface is `target`."""

    def factor(x: float) -> _Trial:
        return _trial(x, lambda: stability(unknown.model(x), surface, method, limits))

    start = factor(unknown.start)
    ends = _root(factor, unknown, start, target)
    best, gap = _nearest(ends, target)
    if gap <= _PROMISED:
        return _result(best, start, None)
    if len(ends) == 1 and best.x != start.x and best.found and best.k == start.k:
        side = Note("lies_below" if best.k < target else "above_target", x=target)
        raise Refusal("soil_not_crossed", name=unknown.name, k=best.k, side=side)
    raise _no_value(unknown, ends, target, method)


def searched(unknown: Unknown, method: Method, limits: Limits, shape: Shape, target: float) -> Inverse:
    """The value at which the least factor is `target`.

    Once a polyline has taken a circle's place in a default search, it counts at every value, however slight its lead.
    """
    surfaces: list[Circle | Line] = []
    searches: list[_Trial] = []

    def solved(model: Model, surface: Circle | Line) -> Stability:
        return stability(model, surface, polyline_method(method) if isinstance(surface[0], tuple) else method, limits)

    def known(x: float) -> _Trial:
        """The least factor of the surfaces found so far, which the slope's can only be below."""
        model = unknown.model(x)
        trials = [_trial(x, partial(solved, model, surface)) for surface in surfaces]
        return min((trial for trial in trials if trial.k == trial.k), key=lambda t: t.k, default=_Trial(x, math.inf))

    x = unknown.start
    while len(searches) < _MOST_SEARCHES:
        searches.append(trial := _trial(x, partial(critical, unknown.model(x), method, limits, shape)))
        if trial.found and trial.found.polyline_method:
            shape = "either"
        if abs(trial.k / target - 1) <= _AIM and known(x).k >= (1 - _SEARCH_ERROR) * target:
            return _result(trial, searches[0], len(searches))
        if trial.found and trial.found.surface not in surfaces:
            surfaces.append(trial.found.surface)
        here = known(x)
        # Aim off by as much as this search fell short of a known surface, so that the next one meets the target.
        aim = target * here.k / trial.k if trial.found and here.k >= (1 - _SEARCH_ERROR) * trial.k else target
        ends = _root(known, unknown, here, aim)
        x = ends[-1].x if _nearest(ends, aim)[1] > _PROMISED else _nearest(ends, aim)[0].x
        if any(abs(x - done.x) <= 1e-7 * x for done in searches):
            break
    sound = [trial for trial in searches if known(trial.x).k >= (1 - _SEARCH_ERROR) * trial.k]
    if sound and (nearest := _nearest(sound, target))[1] <= _PROMISED:
        return _result(nearest[0], searches[0], len(searches))
    ends = _root(known, unknown, known(x), target)
    best, gap = _nearest(ends, target)
    if gap > _PROMISED:
        raise _no_value(unknown, ends, target, method)
    return _result(best, searches[0], len(searches), Note("search_unsteady", name=unknown.name))
