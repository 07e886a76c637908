"""The collapse load of a rough circle on two soils: a referee for pads, which shares only its meshes with xlgeo.

This is kinematic limit analysis in axial symmetry, on triangles with a quadratic velocity. With the principal strain
rates ε1, ε2 and εθ, and t ≥ |ε1| + |ε2| + |εθ|, Mohr–Coulomb's flow rule is ε1 + ε2 + εθ = t·sin φ, and the
dissipation is t·c·cos φ. The rule is held at three points of each triangle, so the load is an estimate, not a bound.
"""

import math
from dataclasses import replace

import clarabel
import numpy as np
from scipy import sparse

from tests.helpers import material
from xlgeo.solver.limit import footing as strips
from xlgeo.solver.mesh.refinement import refined, worst

# Area coordinates of the three points, and the corners at the ends of each side.
_POINTS = np.full((3, 3), 1 / 6) + np.eye(3) / 2
_SIDES = np.array([(0, 1), (1, 2), (2, 0)])
_NEAR = 1e-7


def _nodes(corners):
    """The places of all nodes, and each triangle's six: its corners, then the middles of its sides."""
    places = np.concatenate([corners, corners[:, _SIDES].mean(axis=2)], axis=1).reshape(-1, 2)
    _, first, numbers = np.unique(places.round(9), axis=0, return_index=True, return_inverse=True)
    return places[first], numbers.reshape(-1, 6)


def _interpolation(corners, numbers):
    """Matrices from the nodes to the points, for a value and its slopes along r and y; and each point's r and area."""
    frames = np.concatenate([np.ones((len(corners), 3, 1)), corners], axis=2)
    gradients = np.linalg.inv(frames)[:, 1:]
    start, end = _SIDES.T
    values = np.hstack([_POINTS * (2 * _POINTS - 1), 4 * _POINTS[:, start] * _POINTS[:, end]])
    slopes = np.zeros((3, 6, 3))
    slopes[:, range(3), range(3)] = 4 * _POINTS - 1
    slopes[:, range(3, 6), start] = 4 * _POINTS[:, end]
    slopes[:, range(3, 6), end] = 4 * _POINTS[:, start]
    rows = np.repeat(np.arange(3 * len(corners)), 6)
    columns = np.repeat(numbers, 3, axis=0).ravel()
    weights = np.tile(values, (len(corners), 1)), *np.einsum("pnc,tdc->dtpn", slopes, gradients)
    matrices = [sparse.csr_array((weight.ravel(), (rows, columns))) for weight in weights]
    return *matrices, (corners[..., 0] @ _POINTS).ravel(), np.repeat(np.abs(np.linalg.det(frames)) / 6, 3)


def _solve(corners, q, h1, upper, lower):
    """The pressure under a circle of diameter 1, and each triangle's share of the shearing."""
    places, numbers = _nodes(corners)
    value, by_r, by_y, radius, area = _interpolation(corners, numbers)
    in_upper = np.repeat(corners[..., 1].mean(axis=1) > -h1, 3)
    gamma, phi, c = np.where(in_upper[:, None], upper, lower).T
    phi = np.radians(phi)
    volume = 8 * radius * area
    # Strain rates are scaled by the size of their triangle.
    size = np.sqrt(area)
    scaled = sparse.diags_array(size)
    none = sparse.csr_array(value.shape)
    radial = scaled @ sparse.hstack([by_r, none])
    axial = scaled @ sparse.hstack([none, by_y])
    shear = scaled @ sparse.hstack([by_y, by_r])
    hoop = scaled @ sparse.hstack([sparse.diags_array(1 / radius) @ value, none])

    r, y = places.T
    under_base = (y > -_NEAR) & (r < 0.5 + _NEAR)
    held = under_base | (r > r.max() - _NEAR) | (y < y.min() + _NEAR)
    free = np.flatnonzero(~np.concatenate([held | (r < _NEAR), held]))
    known = np.concatenate([np.zeros(len(r)), -1.0 * under_base])
    # By the divergence theorem, the surcharge's work is q on the base plus q times the growth in volume.
    lifting = (gamma * volume) @ sparse.hstack([none, value]) + (q * volume / size) @ (radial + axial + hoop)
    dissipating = c * np.cos(phi) * volume / size

    # After the velocities come the unknowns |ε1| + |ε2| and |εθ|. Each block of rows is an affine function of them.
    one = sparse.eye_array(len(radius))
    sine = sparse.diags_array(np.sin(phi))
    blocks = [
        [radial + axial + hoop, -sine, -sine],
        *([sign * (radial + axial), one, None] for sign in (1, -1)),
        *([sign * hoop, None, one] for sign in (1, -1)),
        [None, one, None],
        [radial - axial, None, None],
        [shear, None, None],
    ]
    count = len(radius)
    order = np.concatenate([np.arange(5 * count), 5 * count + np.arange(3 * count).reshape(3, -1).T.ravel()])
    whole = sparse.block_array(blocks, format="csr")[order].tocsc()
    unknown = np.concatenate([free, len(known) + np.arange(2 * count)])
    cost = np.concatenate([lifting[free], dissipating, dissipating])
    cones = [clarabel.ZeroConeT(count), clarabel.NonnegativeConeT(4 * count), *[clarabel.SecondOrderConeT(3)] * count]
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.direct_solve_method = "qdldl"
    settings.iterative_refinement_enable = False
    settings.tol_gap_rel = settings.tol_gap_abs = 1e-4
    settings.tol_feas = 1e-9
    flat = sparse.csc_matrix((len(cost), len(cost)))
    matrix = sparse.csc_matrix(-whole[:, unknown])
    found = clarabel.DefaultSolver(flat, cost, matrix, whole[:, : len(known)] @ known, cones, settings).solve()
    shearing = np.array(found.x)[len(free) :].reshape(2, -1).sum(axis=0)
    # The multipliers of |ε1| + |ε2| add up to the radius of Mohr's circle, times the volume.
    multipliers = np.array(found.z)
    strength = multipliers[count : 3 * count].reshape(2, -1).sum(axis=0) + multipliers[5 * count :: 3]
    pressure = q + lifting @ known + found.obj_val if "Solved" in str(found.status) else math.nan
    return pressure, np.abs(shearing * strength).reshape(-1, 3).sum(axis=1)


def collapse_pressure(diameter, q, h1, upper, lower, triangles=900):
    """Each soil is γ, φ and c. The mesh is refined where the soil shears most, until it has this many triangles."""
    soils = [(gamma * diameter, phi, c) for gamma, phi, c in (upper, lower)]
    depth = h1 / diameter
    meshed = strips.Strip(1.0, q, (material("", 1.0, 30.0, 1.0),) * 2, (depth,))
    mesh = strips.setting(meshed, (12 + 4 * depth, 6 + 2 * depth))[1]
    # The velocity is continuous, so the edge needs ever smaller triangles, not a fan of ever narrower ones.
    mesh = replace(mesh, hubs=np.zeros_like(mesh.hubs))
    while True:
        pressure, shearing = _solve(mesh.corners, q, depth, *soils)
        if len(mesh.triangles) >= triangles:
            return pressure
        mesh = refined(mesh, worst(shearing, 0.6))
