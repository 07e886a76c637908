"""The collapse loads of a rough strip on each of two soils and on both, as upper bounds on coarse meshes.

They start from one mesh and are refined alike, so most of their error cancels in a ratio of them.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from xlgeo.solver.bearing.spiral import Footing, Layer
from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.strength import MohrCoulomb
from xlgeo.solver.limit import footing as strips
from xlgeo.solver.limit.adaptive import both
from xlgeo.solver.limit.pressed import GroundUnderFooting
from xlgeo.solver.limit.trial import attempt
from xlgeo.solver.limit.upper import upper_statics
from xlgeo.solver.mesh.mesh import Mesh
from xlgeo.solver.mesh.refinement import refined, worst
from xlgeo.solver.outcome import Refusal

# The thinnest and the thickest upper layer that is meshed, in widths of the part that bears.
THINNEST, THICKEST = 1 / 256, 64.0
# Deeper than this, in widths, the boundary between the soils leaves the fans at the footing's edges as they are.
_CLEAR_OF_FANS = 0.5
# A cohesion this many times the upper soil's capacity is as good as rigid, and more would spoil the scaling.
_RIGID = 200
# Any soil with friction gets the finer fans.
_FOR_MESHING = Material("", 1.0, MohrCoulomb(30.0, 1.0))


@dataclass(frozen=True)
class _Stage:
    """An upper bound, NaN unless certified, with the mesh and the guess at the load for the next."""

    bound: float
    mesh: Mesh
    guess: float


def _size(strip: strips.Strip, phi: float) -> tuple[float, float]:
    """The half-width and depth to mesh. They go in powers of 2, so that a small change of input keeps the mesh."""
    depth = 2.0 ** math.ceil(math.log2(max(16, 4 * strip.depths[0], 4 * prandtl_depth(phi))))
    return 2 * depth, depth


@lru_cache(maxsize=256)
def _stage(strip: strips.Strip, size: tuple[float, float], level: int) -> _Stage:
    """After `level` refinements, each of the triangles that hold half the dissipation."""
    problem, _, guess = strips.setting(strip, size)
    if level:
        before = _stage(strip, size, level - 1)
        mesh, guess = before.mesh, before.guess
    else:
        mesh = strips.setting(replace(strip, soils=(_FOR_MESHING,) * 2), size)[1]
    ground = GroundUnderFooting(problem, mesh, guess)
    statics = upper_statics(ground)
    trial = attempt(ground, statics, load=guess)
    # A guess far from the load spoils the scaling.
    if trial.estimate > 0 and not (trial.bound > 0 and 0.05 < trial.bound / guess < 20):
        trial = attempt(ground, statics, load=float(trial.estimate))
    certified = trial.bound > 0
    return _Stage(
        trial.bound if certified else math.nan,
        refined(mesh, worst(trial.dissipation, 0.5)),
        trial.bound if certified else guess,
    )


def _bound(strip: strips.Strip, size: tuple[float, float], level: int) -> float:
    """The bound at this level, or failing that at the next."""
    strips.check(strip)
    for own in (level, level + 1):
        if (bound := _stage(strip, size, own).bound) > 0:
            return bound
    raise Refusal("share_not_certified")


def _rounded(number: float) -> float:
    """So that the last bits of the input cannot choose the mesh."""
    return float(f"{number:.9g}")


def pressing_part(footing: Footing) -> Footing:
    """The part of the base that bears, so that the fans lie at the edges of the contact.

    With no fan there, a coarse bound on sand is a third too high. The part is SP 22's effective base, with the load at
    its middle. Only a load that leans back toward the middle keeps more: it may stay tan δ off centre, within the kern.

    >>> pressing_part(Footing(2, 10, 0, -0.25))
    Footing(b=1.5, q=10, delta=0, e_b=0.0, heave=0)
    """
    to_edge = footing.b / 2 - abs(footing.e_b)
    kept = min(math.tan(math.radians(footing.delta)), 1 / 6) if footing.e_b < 0 else 0.0
    b = min(to_edge / (0.5 - kept), footing.b)
    return replace(footing, b=b, e_b=to_edge - b / 2)


def prandtl_depth(phi: float) -> float:
    """How deep Prandtl's mechanism reaches, in widths. Weight and inclination both make one shallower.

    >>> round(prandtl_depth(0), 3), round(prandtl_depth(30), 3)
    (0.707, 1.585)
    """
    angle = math.radians(phi)
    wedge = math.pi / 4 + angle / 2
    return math.cos(angle) / (2 * math.cos(wedge)) * math.exp(wedge * math.tan(angle))


def _net_pressure(soil: Layer, b: float, q: float, weight: float) -> float:
    """What one soil carries over the surcharge q, with Nγ·2 = weight·(Nq − 1)·tan φ."""
    tan = max(math.tan(math.radians(soil.phi)), 1e-9)
    gain = math.expm1(math.pi * tan + 2 * math.asinh(tan))
    return gain * (q + soil.c / tan + weight / 2 * soil.gamma * b * tan)


def out_of_reach(footing: Footing, upper: Layer, lower: Layer) -> bool:
    """Whether the lower soil surely plays no part.

    It must lie below Prandtl's mechanism in the upper soil. Then it is either no weaker, or carries the upper soil's
    whole capacity, generously reckoned and spread at only 1 in 2 from that depth down.
    """
    b, q = pressing_part(footing).b, footing.q
    below = upper.h - b * prandtl_depth(upper.phi)
    if below < 0:
        return False
    if lower.phi >= upper.phi and lower.c >= upper.c:
        return True
    spread = _net_pressure(upper, b, q, 2.2) * b / (b + below)
    return spread <= _net_pressure(lower, b, q + upper.gamma * upper.h, 1.3)


class PlasticLoads:
    """Vertical forces per metre. A layer outside the thicknesses that are meshed is taken at the nearer of them."""

    def __init__(self, footing: Footing, upper: Layer, lower: Layer) -> None:
        footing = pressing_part(footing)
        # Lengths are in its widths.
        self._b = b = footing.b
        first, second = (
            Material("", _rounded(soil.gamma * b), MohrCoulomb(_rounded(soil.phi), _rounded(soil.c)))
            for soil in (upper, lower)
        )
        depth = _rounded(min(max(upper.h / b, THINNEST), THICKEST))
        load = _rounded(footing.delta), _rounded(footing.e_b / b)
        rigid = _rounded(_RIGID * (footing.q + _net_pressure(upper, b, footing.q, 2)))
        soils = first, second.changed("c", min(second.straight.c, rigid))
        self._layered = strips.Strip(1.0, _rounded(footing.q), soils, (depth,), *load)
        self._upper = replace(self._layered, soils=(first, first))
        # Every deeper boundary shares one result on the lower soil.
        self._lower = replace(self._layered, soils=(second, second), depths=(min(depth, _CLEAR_OF_FANS),))
        self._phi = max(first.straight.phi, second.straight.phi)

    def _at(self, strip: strips.Strip, level: int) -> float:
        return self._b * _bound(strip, _size(strip, self._phi), level)

    def without_lower(self, level: int) -> tuple[float, float]:
        """P1 and Pl after this many refinements."""
        return both(lambda: self._at(self._upper, level), lambda: self._at(self._layered, level))

    def on_rigid_base(self, level: int, most: float) -> float:
        """Pr, of the upper layer on a base that does not yield until the force is far above `most`.

        The base is a clay whose cohesion is that whole pressure. A stronger one would spoil the scaling. The cohesion
        goes in powers of 2, so that a small change of input keeps the mesh.
        """
        upper = self._layered.soils[0]
        base = replace(upper, strength=MohrCoulomb(0.0, 2.0 ** math.ceil(math.log2(most / self._b))))
        return self._at(replace(self._layered, soils=(upper, base)), level)

    def all_three(self, level: int) -> tuple[float, float, float]:
        """P1, P2 and Pl."""
        found = both(lambda: [self._at(self._lower, level)], lambda: [*self.without_lower(level)])
        (p2,), (p1, pl) = found
        return p1, p2, pl
