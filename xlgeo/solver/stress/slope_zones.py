"""The plastic zones of a slope: where Kt ≤ 1 in its elastic stress."""

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.mesh.lines import cross
from xlgeo.solver.outcome import Floats
from xlgeo.solver.stress.slope_field import SlopeField, slope_field
from xlgeo.solver.stress.slope_lines import mohr
from xlgeo.solver.stress.tracing import rings_within

_COLUMNS, _ROWS, _LEAST_ROWS = 160, 120, 4
# A zone that is thinner than this share of the section's height is the mesh's noise.
_THINNEST = 1e-3


def _grid(field: SlopeField, model: Model) -> tuple[Floats, Floats]:
    """Columns as close as the mesh's points, and rows that follow each soil: so a thin layer is not missed."""
    section, inset = field.section, 5 * field.region.tolerance
    first, last = sorted(section.local_x(x) for x, _ in (model.ground[0], model.ground[-1]))
    x = np.quantile(field.mesh.centres[:, 0], np.linspace(0, 1, _COLUMNS))
    x = np.concatenate([x, np.linspace(first, last, _COLUMNS // 4), section.breaks - inset, section.breaks + inset])
    x = np.unique(np.clip(x, first, last))
    tops = [np.maximum(top.at(section.interval(x), x), field.region.bottom) for top in section.tops]
    floors = [*tops[1:], np.full(len(x), field.region.bottom)]
    shares = np.linspace(1e-5, 1 - 1e-5, max(_ROWS // len(tops), _LEAST_ROWS))[:, None]
    # Closer at both faces of a soil, where zones begin.
    shares = (shares + shares**2 * (3 - 2 * shares)) / 2
    y = np.concatenate([top + shares * (floor - top) for top, floor in zip(tops, floors, strict=True)])
    return np.broadcast_to(x, y.shape), y


def zone_outlines(model: Model, base: float | None, xi0: float) -> list[Floats]:
    """A closed line of the user's x and y around each zone, between the ends of the ground line."""
    field = slope_field(model, base, xi0, 0.0, 0)
    x, y = _grid(field, model)
    points = np.column_stack([x.ravel(), y.ravel()])
    soil = y[0].ravel() > field.region.bottom + field.region.tolerance
    present = np.broadcast_to(soil, y.shape).ravel()
    (centre, radius, _), (tan_phi, c) = mohr(field.stress(points[present])), field.strength(points[present])
    # Kt ≤ 1 where Mohr's circle reaches the strength line. Unlike Kt, the gap between them is smooth.
    gap = np.full(len(points), np.inf)
    gap[present] = (centre * tan_phi + c) / np.hypot(1, tan_phi) - radius
    ratio = 1 + np.clip(gap / (radius.max() + c.max()), -1, 1).reshape(y.shape)
    rings = [
        field.in_user_terms(ring)
        for ring in rings_within(x, y, ratio)
        if abs(cross(ring[:-1], ring[1:]).sum()) > _THINNEST * field.scale * np.hypot(*np.diff(ring, axis=0).T).sum()
    ]
    return rings[:: field.section.sign]
