"""The self-similar field in a wedge of cohesionless soil between a free surface and a rough face.

ψ is a ray's angle from the downward vertical, toward the soil, and ω = θ − ψ. With σ = γ·r·s(ψ) and k = sin φ, the
relations along the two characteristics give

    (cos 2ω − k)·s′ = s·sin 2ω − sin(θ + ω)
    (cos 2ω − k)·θ′ = [cos ψ − k·cos(θ + ω) − s·cos²φ]/(2·k·s).

Rankine's field lies under the surface. It joins the face's field along a characteristic ray where θ has to fall
toward the face (a fan), and across a stress discontinuity where it has to rise. Negative φ and δ give the passive
state. Angles are in radians.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from xlgeo.solver.characteristics.stepping import Rates, State, integrate
from xlgeo.solver.outcome import Refusal

TOLERANCE = 1e-6
# Below this φ, in radians, the soil is a liquid to within the tolerance's reach.
_LIQUID = 1e-5
# Weight smooths a small negative fan out. A discontinuity within this share of the way from the characteristic ray
# to the surface is too weak to tell from none.
_WEAK = 2e-3


def _half_turn(obliquity: float, phi: float) -> float:
    """ω on a ray whose stress leans by `obliquity`."""
    return (obliquity - math.asin(max(min(math.sin(obliquity) / math.sin(phi), 1), -1))) / 2


@dataclass(frozen=True)
class Wedge:
    """The face is the ray ψ = `face`, and the surface rises at `rho`."""

    phi: float
    delta: float
    face: float
    rho: float

    @cached_property
    def _rankine(self) -> tuple[float, float]:
        """θ under the surface, and σ there over γ times the distance from the surface."""
        # At ρ = −φ Rankine's field has no width left to start from, so the slope is eased by a hair.
        theta = _half_turn(self.phi * max(self.rho / self.phi, -1 + 1e-7), self.phi)
        return theta, math.cos(self.rho) / (1 + math.sin(self.phi) * math.cos(2 * (theta - self.rho)))

    @cached_property
    def _omega(self) -> float:
        return _half_turn(self.delta, self.phi)

    @property
    def fan(self) -> float:
        """How far θ falls from the surface to the face. A negative fan is a stress discontinuity."""
        return 0.0 if abs(self.phi) < _LIQUID else self._rankine[0] - self.face - self._omega

    def _normal(self, omega: float) -> float:
        """The normal stress on a ray, over σ."""
        return 1 - math.sin(self.phi) * math.cos(2 * omega)

    def _jump(self, turn: float) -> float:
        """σ after a discontinuity across which θ rises by `turn`, over σ before it."""
        total = -math.acos(math.sin(self.phi) * math.cos(turn))
        return self._normal((total - turn) / 2) / self._normal((total + turn) / 2)

    def _rates(self, sign: int) -> Rates:
        """The equations for (ψ, θ, ln s), in a variable that removes their singularity on a characteristic ray."""
        k, cos2, sin, cos, exp = math.sin(self.phi), math.cos(self.phi) ** 2, math.sin, math.cos, math.exp

        def rates(psi: float, theta: float, log_s: float) -> State:
            twice, both, inverse = 2 * (theta - psi), 2 * theta - psi, exp(-log_s)
            turn = ((cos(psi) - k * cos(both)) * inverse - cos2) / (2 * k)
            # Where s is small the equations are fast; this keeps the steps of one size throughout.
            pace = sign / (1 + inverse)
            return (cos(twice) - k) * pace, turn * pace, (sin(twice) - sin(both) * inverse) * pace

        return rates

    def _through_fan(self, tolerance: float) -> float:
        """s on the face: shoot from it so that the first characteristic ray is the one that bounds Rankine's field."""
        mu, rates = math.pi / 4 - self.phi / 2, self._rates(+1)

        def miss(log_s: float) -> float:
            start = self.face, self.face + self._omega, log_s
            end = integrate(rates, start, lambda state: mu - abs(state[1] - state[0]), tolerance)
            # A shot that turns onto the other family of characteristics has gone far past.
            return (end[0] if end[1] < end[0] else math.pi) - self._rankine[0] - mu

        guess = math.log(self._rankine[1]) - 2 * math.tan(self.phi) * self.fan
        # A larger stress on the face reaches farther in the passive state, and less far in the active.
        outward = math.copysign(0.25, -self.phi) * (1 if (first := miss(guess)) < 0 else -1)
        for _ in range(60):
            if (second := miss(guess + outward)) * first <= 0:
                return math.exp(_root(miss, {guess: first, guess + outward: second}, 10 * tolerance))
            guess, first = guess + outward, second
        raise ArithmeticError("no stress on the face closes the fan")

    def _across_discontinuity(self, tolerance: float) -> float:
        """s on the face: place the discontinuity so that the field beyond it meets the face at the right angle."""
        (theta, scale), k, rates = self._rankine, math.sin(self.phi), self._rates(-1)
        mu, surface = math.pi / 4 - self.phi / 2, math.pi / 2 + self.rho

        def shoot(ray: float) -> State:
            before = theta - ray
            after = math.atan2((1 - k) * math.cos(before), (1 + k) * math.sin(before))
            after = (after + math.pi / 2) % math.pi - math.pi / 2
            s = scale * math.sin(surface - ray) * self._normal(before) / self._normal(after)
            start = ray, ray + after, math.log(s)
            if ray <= self.face:
                return start
            return integrate(rates, start, lambda y: min(y[0] - self.face, mu - abs(y[1] - y[0])), tolerance)

        def miss(ray: float) -> float:
            psi, turned, _ = shoot(ray)
            return turned - psi - self._omega + math.copysign(psi - self.face, turned - psi)

        low = max(self.face, theta + mu + _WEAK * (surface - theta - mu))
        first = miss(low)
        if first >= 0 and self.face < theta + mu:
            return self._through_fan(tolerance)
        if first > 100 * tolerance and low == self.face:
            omega = theta - self.face
            limit = math.atan2(-abs(k) * math.sin(2 * omega), self._normal(omega))
            raise Refusal("soil_rides_on_wall", limit=math.degrees(limit))
        if first >= 0:
            return math.exp(shoot(low)[2])
        for _ in range(20):
            high = low + (surface - low) / 3
            if (second := miss(high)) >= 0:
                return math.exp(shoot(_root(miss, {low: first, high: second}, tolerance / 100))[2])
            low, first = high, second
        raise ArithmeticError("no discontinuity meets the face")

    def weight_stress(self, tolerance: float = TOLERANCE) -> float:
        """The normal stress on the face, over γ times the distance from the corner."""
        if abs(self.phi) < _LIQUID:
            return max(math.cos(self.face), 0.0)
        if abs(self.fan) < 1e-5:
            s = self._rankine[1] * math.cos(self.face - self.rho)
        else:
            s = self._through_fan(tolerance) if self.fan > 0 else self._across_discontinuity(tolerance)
        return s * self._normal(self._omega)

    def surcharge_stress(self) -> float:
        """The normal stress on the face in weightless soil, over a load per unit of the surface's length."""
        if abs(self.phi) < _LIQUID:
            return 1.0
        change = math.exp(-2 * math.tan(self.phi) * self.fan) if self.fan >= 0 else self._jump(-self.fan)
        return self._rankine[1] * change * self._normal(self._omega)


def _root(miss: Callable[[float], float], known: dict[float, float], tolerance: float) -> float:
    """The root between two points whose values are already known."""
    from scipy.optimize import brentq

    low, high = known
    return float(brentq(lambda x: known[x] if x in known else miss(x), low, high, xtol=tolerance, disp=False))


@lru_cache(maxsize=1024)
def face_stress(wedge: Wedge) -> float:
    """`Wedge.weight_stress`, solved at two tolerances that must agree."""
    try:
        fine = wedge.weight_stress()
        if abs(fine - wedge.weight_stress(30 * TOLERANCE)) <= 2e-3 * fine + 1e-6:
            return fine
        finer = wedge.weight_stress(TOLERANCE / 30)
        if abs(finer - fine) <= 1e-3 * finer + 1e-6:
            return finer
    except ArithmeticError:
        pass
    raise Refusal("no_limit_field")


def footing_slope(phi: float, delta: float, slope: float = 0.0) -> float:
    """The limit pressure under a level base, over γ times the distance from its edge, for c = q = 0.

    In degrees: the load leans toward that edge by `delta`, and the ground beyond it falls at `slope`.

    >>> round(footing_slope(30, 0), 1)
    15.3
    """
    return face_stress(Wedge(-math.radians(phi), math.radians(delta), -math.pi / 2, -math.radians(slope)))
