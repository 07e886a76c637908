"""The plastic zones under a footing as lines to plot: their outline, the slip line, and depth against pressure."""

import math
from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.outcome import Floats, Refusal
from xlgeo.solver.stress import tracing
from xlgeo.solver.stress.arctangent import fit_arctangent
from xlgeo.solver.stress.footing import ElasticGround, closure, shared, under_pressure

CURVE_POINTS = 41
SLIP_POINTS = 60
# The curve runs to this multiple of the net pressure at closure.
_CURVE_REACH = 2.5
# A slip line that does not come up within the region is given for this many footing widths.
_SLIP_REACH = 5.0


@dataclass(frozen=True)
class Growth:
    """Depth against pressure, and the least-squares fit z = a·atan(b·p − c) + d."""

    p: Floats
    z: Floats
    slope: Floats
    bend: Floats
    fitted: Floats
    fit: tuple[float, ...]


def zone_outline(ground: ElasticGround, p: float) -> list[Floats]:
    """One closed line of (x, z) for each zone; none before first yield."""
    ground, net = under_pressure(ground, p)
    if net <= ground.first.net:
        return []
    b, depth = ground.b, float(ground.depths(np.array([net]))[0])
    levels = np.linspace(ground.top, max(depth, ground.nearest), 81)
    yielding = (ground.field.yield_load(*np.meshgrid(ground.across, levels)) <= net).any(axis=0)
    span = ground.across[
        np.clip(np.append(np.flatnonzero(yielding), np.searchsorted(ground.across, ground.first.x)), 1, None)
    ]
    first, last = np.searchsorted(ground.across, [span.min(), span.max()])
    x = np.linspace(ground.across[max(first - 2, 0)], ground.across[min(last + 1, len(ground.across) - 1)], 90)
    x = np.unique(np.concatenate([x, -x, [0, -b / 2, b / 2, ground.first.x, -ground.first.x]]))
    z = np.union1d(np.linspace(0, 1.02 * levels[-1], 103), np.linspace(ground.top, 0, 41))
    field = ground.field

    def unit(x: Floats, z: Floats) -> Floats:
        """Next to the footing's edge, where the field is not read, it is that of the nearest point where it is."""
        run, z = np.abs(x) - b / 2, np.where(z == 0, 1e-9 * b, z)
        stretch = np.maximum(ground.nearest / np.hypot(run, z), 1)
        return field.unit(
            np.where(stretch > 1, np.sign(x) * (b / 2 + run * stretch), x), np.maximum(z * stretch, ground.top)
        )

    rings = tracing.outlines(replace(field, unit=unit), net, x, z, lambda x, z: (np.abs(x) < b / 2) & (z < 0))
    for ring in rings:
        # Zones that have met are level at the axis, so how far from it they cross a grid line is the field's noise.
        ring[np.abs(ring[:, 0]) < ground.nearest / 50, 0] = 0
    return rings


def footing_slip_line(ground: ElasticGround, p: float) -> tuple[list[tuple[float, float, float, float]], bool]:
    """The line from the footing's edge at −b/2, and whether it comes up to the top of the field."""
    ground, net = under_pressure(ground, p)
    if ground.sign < 0 or not net:
        raise Refusal("no_net_pressure", found=p, limit=ground.overburden)
    b, offset = ground.b, max(1.01 * ground.nearest, 1e-3 * ground.b)

    def step(x: float, z: float) -> float:
        return max(0.05 * math.hypot(abs(x) - b / 2, z), offset / 4)

    rows = tracing.slip_line(ground.field, net, (-b / 2, offset), step, ground.top, ground.region)
    if not (surfaces := rows[-1][1] <= ground.top):
        rows = [row for row in rows if math.hypot(row[0] + b / 2, row[1]) <= _SLIP_REACH * b]
    along = np.append(0, np.cumsum(np.hypot(*np.diff(np.array(rows)[:, :2], axis=0).T)))
    kept = np.unique(np.searchsorted(along, along[-1] * np.linspace(0, 1, SLIP_POINTS) ** 1.5))
    return [rows[index] for index in kept], surfaces


def growth(ground: ElasticGround) -> Growth:
    ground = shared(ground)
    start, end = ground.first.net, min(_CURVE_REACH * closure(ground).net, 0.98 * ground.unbounded)
    if end <= start:
        raise Refusal("zone_unbounded", limit=ground.overburden + ground.unbounded, depth=ground.region)
    share = np.linspace(0, 1, CURVE_POINTS)
    p = ground.overburden + start + (end - start) * share
    z = ground.depths(start * (1 + 1e-6) + (end - start) * share)
    slope = np.gradient(z, p)
    fit = fit_arctangent(share, z)
    b = fit.rate / (end - start)
    return Growth(p, z, slope, np.gradient(slope, p), fit.fitted, (fit.a, b, fit.shift + b * p[0], fit.d))
