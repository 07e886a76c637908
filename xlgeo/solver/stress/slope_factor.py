"""A slope's factor from its elastic stress: K = ∫(σn·tan φ + c)ds/∫|τn|ds, with σn effective and not below 0.

Elastic stress is not redistributed, so a weak layer carries no more shear than its neighbours, and the planes of least
Kt need not lead to it. Every factor is therefore held against a method of slices.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import sections
from xlgeo.solver.outcome import Floats, Line, Note, Refusal, Result
from xlgeo.solver.slope.methods.report import Stability
from xlgeo.solver.slope.methods.specified_surface import stability
from xlgeo.solver.slope.model import Circle, Limits, Method
from xlgeo.solver.slope.search.critical import critical
from xlgeo.solver.slope.search.faces import terrains, weakest
from xlgeo.solver.stress.point import weakest_planes
from xlgeo.solver.stress.slope_field import SlopeField, scale_of, slope_field
from xlgeo.solver.stress.slope_lines import forces, mohr, weakest_line
from xlgeo.solver.stress.tracing import thinned

# K over the factor by slices: above the first it is warned of, and above the second refused.
NOTABLY_HIGHER, UNSAFE = 1.05, 1.15
_PIECES = 600
# Of a traced line, over the height. A smaller one would only measure the singular stress at a corner.
_LEAST_DEPTH = 0.05
_NEAR_LEAST_DEPTH = 1.5
_BISHOP, _SPENCER = Method("bishop"), Method("spencer")
# It only finds the polyline, which Spencer's method then judges.
_SCOUT = Method("janbu", 12)


@dataclass(frozen=True, kw_only=True)
class StressFactor(Result):
    """`rows` holds x, y, Kt and the factor so far, from entry to exit. `k_slices` is by the method `slices_method`."""

    nu: float
    base: float
    elements: int
    x_entry: float
    y_entry: float
    x_exit: float
    y_exit: float
    depth: float
    resisting: float
    driving: float
    rows: Floats
    k_slices: float | None = None
    slices_method: str | None = None


def _along(field: SlopeField, points: Floats) -> StressFactor:
    """On a line of local points, from its entry to its exit."""
    parts = math.ceil(_PIECES / (len(points) - 1))
    fine = np.linspace(points[:-1], points[1:], parts, endpoint=False, axis=1).reshape(-1, 2)
    tails, heads = fine, np.concatenate([fine[1:], points[-1:]])
    middles = (tails + heads) / 2
    stress = field.stress(middles)
    resisting, driving = (part.cumsum()[parts - 1 :: parts] for part in forces(field, tails, heads, stress))
    # Kt of a point is read just past it, as the point itself may lie on the ground or on a boundary.
    beside = np.append(np.arange(0, len(middles), parts), -1)
    centre, radius, _ = mohr(stress[:, beside])
    kt = weakest_planes(centre, radius, *field.strength(middles[beside]))[0]
    so_far = np.append(kt[0], resisting / np.maximum(driving, 1e-12))
    shown = field.in_user_terms(points)
    (x_entry, y_entry), (x_exit, y_exit) = shown[[0, -1]].tolist()
    return StressFactor(
        value=float(so_far[-1]),
        nu=field.nu,
        base=field.region.bottom + field.section.y0,
        elements=len(field.mesh.triangles),
        x_entry=x_entry,
        y_entry=y_entry,
        x_exit=x_exit,
        y_exit=y_exit,
        depth=float((field.section.ground_level(middles[:, 0]) - middles[:, 1]).max()),
        resisting=float(resisting[-1]),
        driving=float(driving[-1]),
        rows=np.column_stack([shown, kt, so_far]),
    )


def _held_against(found: StressFactor, peers: list[Stability], where: str, refuse: bool) -> StressFactor:
    """`where` is the code of the note that says why K may be too high. Janbu's factor counts with its correction."""
    if not peers:
        return found
    k, method = min((peer.k_corrected or peer.value, peer.method) for peer in peers)
    facts = {"found": round(found.value, 3), "limit": round(k, 3), "method": method}
    notes: tuple[Note, ...] = ()
    if found.value > UNSAFE * k:
        if refuse:
            raise Refusal(where, **facts)
        notes = (Note(where, **facts),)
    elif found.value > NOTABLY_HIGHER * k:
        notes = (Note("stress_above_slices", **facts),)
    return replace(found, k_slices=k, slices_method=method, warnings=(*found.warnings, *notes))


def on_surface(
    model: Model, surface: Circle | Line, base: float | None, xi0: float, refuse: bool = True, halvings: int = 0
) -> StressFactor:
    """On the part of a circle or a polyline that the methods of slices take as the slip surface."""
    circular = not isinstance(surface[0], tuple)
    cut = stability(model, surface, Method("fellenius" if circular else "shakhunyants", _PIECES // 2))
    x, y = (np.append(cut.columns[f"{axis}_left"], cut.columns[f"{axis}_right"][-1]) for axis in "xy")
    section = sections(model)[0]
    if base is not None and base <= section.y0 and y.min() < base - 1e-4 * np.ptp(x):
        raise Refusal("surface_under_base", found=float(y.min()), limit=base)
    # Surfaces of an ordinary depth share one field.
    reach = section.y0 - float(y.min())
    field = slope_field(model, base, xi0, reach if base is None and reach > scale_of(section) else 0.0, halvings)
    points = field.section.local(tuple(zip(x, y, strict=True)))[:: cut.direction * field.section.sign]
    found = replace(_along(field, points), warnings=tuple(n for n in cut.warnings if n.code == "several_masses"))
    peers = []
    with suppress(Refusal):
        peers.append(stability(model, surface, _BISHOP if circular else _SPENCER))
    return _held_against(found, peers or [cut], "stress_surface_unsafe", refuse)


def _searched(model: Model, limits: Limits, k: float) -> list[Stability]:
    """Bishop's critical circle and, in layered ground unless that refutes `k`, a polyline by Spencer's method."""
    found = [critical(model, _BISHOP, limits)]
    undecided = len(model.layers) > 1 and k <= UNSAFE * found[0].value
    if undecided and (polyline := weakest(terrains(model, limits), _SCOUT, "polyline", k / NOTABLY_HIGHER)):
        with suppress(Refusal):
            found.append(stability(model, polyline.surface, _SPENCER, limits))
    return found


@lru_cache(maxsize=16)
def traced(model: Model, limits: Limits, xi0: float, halvings: int = 0) -> StressFactor:
    """On the most probable slip line, not yet held against slices."""
    field = slope_field(model, limits.base, xi0, 0.0, halvings)
    min_depth = limits.min_depth or _LEAST_DEPTH * field.scale
    if (line := weakest_line(field, min_depth)) is None:
        raise Refusal("no_line_ground_to_ground")
    found = _along(field, thinned(line))
    shallow = found.depth < _NEAR_LEAST_DEPTH * min_depth
    return replace(found, warnings=(Note("on_limit", name="min_depth"),) * shallow)


@lru_cache(maxsize=16)
def on_slip_line(model: Model, limits: Limits, xi0: float, refuse: bool = True) -> StressFactor:
    """On the weakest of the lines that follow the planes of least Kt from ground to ground."""
    found = traced(model, limits, xi0)
    return _held_against(found, _searched(model, limits, found.value), "stress_line_unsafe", refuse)
