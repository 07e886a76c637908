"""Sokolovsky's two slope problems: the limit pressure behind a crest, and the equally stable slope.

Each is solved once for its angles, in units where γ = c = 1, on three meshes. Richardson's extrapolation of the finer
pair is the answer, and its distance from that of the coarser pair is the error estimate.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlgeo.solver.characteristics.net import Soil, march
from xlgeo.solver.characteristics.similar import footing_slope
from xlgeo.solver.ground.strength import reduced
from xlgeo.solver.outcome import Floats, Refusal, Result

LINES = 48
ACCURACY = 1e-3
# Depth and lines. The field changes fast under a free contour at any depth, so a deeper mesh needs more lines.
CONTOUR_MESHES = ((12.0, 48), (60.0, 192))
# The depth that is meshed, and the depth below which the mesh stops being geometric.
_FAR, _NEAR = 2000.0, 0.05


@dataclass(frozen=True, kw_only=True)
class Scaled(Result):
    """The dimensionless terms are None in soil with no cohesion."""

    phi_d: float
    c_d: float
    reduced_in: float | None = None
    reduced_out: float | None = None
    mesh_error: float | None = None
    load: float | None = None


@dataclass(frozen=True)
class Curve:
    """A solution up to `reach`, past which the meshes disagree or the field ceases to exist."""

    at: Callable[[float], Floats]
    error: Callable[[float], Floats]
    reach: float


def _extrapolate(solve: Callable[[int], Floats], lines: int) -> Curve:
    """`solve` gives the rows (argument, value) at the nodes of a mesh with that many lines."""
    from scipy.interpolate import CubicSpline

    with np.errstate(all="ignore"):
        coarse, middle, fine = (solve(lines * times) for times in (1, 2, 4))

    def extrapolated(wide: Floats, narrow: Floats) -> Floats:
        """As far as the nodes exist and run forward."""
        nodes: Floats = narrow[:, ::2] + (narrow[:, ::2] - wide) / 3
        sound = np.isfinite(nodes).all(axis=0) & (np.diff(nodes[0], prepend=-1) > 0)
        return nodes[:, : np.append(sound, False).argmin()]

    rough, best = extrapolated(coarse, middle), extrapolated(middle, fine)
    if min(rough.shape[1], best.shape[1]) < 4:
        raise Refusal("no_limit_field")
    spline = CubicSpline(*best)
    rough = rough[:, rough[0] <= best[0, -1]]
    # The scheme is of at least third order once extrapolated, so the finer pair is at least this much closer.
    error = np.abs(spline(rough[0]) - rough[1]) / np.maximum(np.abs(rough[1]), 1e-4) / 7
    reach = rough[0, max(int(np.append(error <= ACCURACY, False).argmin()) - 1, 0)]
    return Curve(spline, lambda x: np.asarray(np.interp(x, rough[0], error)), float(reach))


def _spacing(lines: int, far: float, near: float) -> Floats:
    return near * np.expm1(np.linspace(0, math.log1p(far / near), lines + 1))


def _under_free_face(soil: Soil, alpha: float, depth: Floats) -> Floats:
    """The characteristic from the crest that bounds the field of an endless slope, at distances from its face."""
    sin, cos = math.sin(soil.phi), math.cos(soil.phi)

    def stress(distance: Floats) -> tuple[Floats, Floats]:
        """The angle of σ1 to the face, and σ."""
        normal, shear = distance * math.cos(alpha), distance * math.sin(alpha)
        sigma = (normal + sin * cos + np.sqrt((normal * sin + cos) ** 2 - (shear * cos) ** 2)) / cos**2
        return np.arctan2(shear, sigma - normal) / 2, sigma

    nodes, weights = np.polynomial.legendre.leggauss(4)
    half = np.diff(depth)[:, None] / 2
    lean = stress(depth[:-1, None] + half * (1 + nodes))[0] + math.pi / 4 - soil.phi / 2
    down = np.append(0, np.cumsum((half / np.tan(lean)) @ weights))
    turn, sigma = stress(depth)
    x, z = depth * math.sin(alpha) - down * math.cos(alpha), depth * math.cos(alpha) + down * math.sin(alpha)
    return np.stack([x, z, alpha - math.pi / 2 + turn, sigma])


@lru_cache(maxsize=256)
def crest_curve(phi: float, alpha: float, lines: int = LINES) -> Curve:
    """p/c against γx/c. In radians."""
    soil = Soil(phi)
    # A face steeper than φ stands only to the depth at which the plane parallel to it slips.
    limit = math.cos(phi) / math.sin(alpha - phi) if alpha > phi else 1e9
    far = min(_FAR / (1 - math.sin(phi)) ** 2, 1.5 * limit)

    def solve(count: int) -> Floats:
        depth = limit * np.sin(_spacing(count, far, min(_NEAR, far)) / limit)
        known = _under_free_face(soil, alpha, depth)
        x, _, _, sigma = march(soil, known, -1, math.pi / 2 - alpha, count // 2, soil.onto_level_face)
        return np.stack([x, sigma + soil.radius(sigma)])

    return _extrapolate(solve, lines)


@lru_cache(maxsize=256)
def contour_curve(phi: float, far: float, lines: int) -> Curve:
    """γx/c against γz/c, from a mesh of the depth `far`. In radians."""
    soil, free = Soil(phi), math.cos(phi) / (1 - math.sin(phi))

    def solve(count: int) -> Floats:
        depth = far * np.linspace(0, 1, count + 1) ** 2
        known = np.stack(
            [-depth * math.tan(math.pi / 4 - phi / 2), depth, 0 * depth, free + depth / (1 + math.sin(phi))]
        )
        x, z, _, _ = march(soil, known, +1, 0, 0, soil.onto_free_face)
        return np.stack([z, x])

    return _extrapolate(solve, lines)


def crest_pressure(x: float, alpha: float, gamma: float, phi: float, c: float, k: float = 1.0) -> Scaled:
    """The limit pressure at x behind the crest of a slope at α. At the crest it is Prandtl's c·Nc.

    >>> round(crest_pressure(0, 0, 18, 20, 1).value, 2)
    14.83
    """
    phi, c = reduced(phi, c, k)
    if c == 0:
        if alpha > phi:
            raise Refusal("slope_steeper_than_phi", name="alpha", found=alpha, limit=phi)
        return Scaled(value=gamma * x * footing_slope(phi, 0, alpha), phi_d=phi, c_d=c)
    curve, far = crest_curve(math.radians(phi), math.radians(alpha)), gamma * x / c
    near = min(far, curve.reach)
    pressure = float(curve.at(near))
    if far > near:
        if alpha > phi or near < _FAR / 100:
            raise Refusal("past_the_field", name="x", found=x, limit=near * c / gamma)
        # The gradient falls toward that of soil with no cohesion, so going on at the latter errs low.
        pressure += (far - near) * footing_slope(phi, 0, alpha)
    if pressure < 0:
        raise Refusal("slope_cannot_stand", found=x)
    error = float(curve.error(near))
    return Scaled(value=pressure * c, phi_d=phi, c_d=c, reduced_in=far, reduced_out=pressure, mesh_error=error)


def equal_slope(z: float, gamma: float, phi: float, c: float, k: float = 1.0) -> Scaled:
    """The offset at depth z of the contour that is at its limit everywhere under the load 2c·cos φ/(1 − sin φ).

    >>> round(equal_slope(4, 1, 20, 1).value, 2)
    1.69
    """
    phi, c = reduced(phi, c, k)
    angle = math.radians(phi)
    if c == 0:
        return Scaled(value=z / math.tan(angle), phi_d=phi, c_d=c, load=0.0)
    depth, reach = gamma * z / c, 0.0
    for far, lines in CONTOUR_MESHES:
        curve = contour_curve(angle, far, lines)
        if depth <= curve.reach:
            break
        reach = max(reach, curve.reach)
    else:
        raise Refusal("past_the_field", name="z", found=z, limit=reach * c / gamma)
    offset, load = max(float(curve.at(depth)), 0.0), 2 * c * math.cos(angle) / (1 - math.sin(angle))
    error = float(curve.error(depth))
    return Scaled(
        value=offset * c / gamma, phi_d=phi, c_d=c, reduced_in=depth, reduced_out=offset, mesh_error=error, load=load
    )
