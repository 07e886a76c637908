"""The equilibrium of slices under Spencer's, Morgenstern and Price's and the deficit method.

With strengths divided by K, E the horizontal force between slices and t = tan β its tilt, a slice is in balance when

    Eᵢ·(A + tᵢ·B) = Eᵢ₋₁·(A + tᵢ₋₁·B) + ΔT,   A = cos α + sin α·tan φ/K,   B = sin α − cos α·tan φ/K,

where ΔT, the deficit, is its driving force less its strength. Marching from the entry leaves a force and a moment at
the exit, which vanish at a solution. The passive force of a support is divided by K like the strength, and so the
friction that it adds is divided twice.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from xlgeo.solver.outcome import Floats
from xlgeo.solver.slope.methods.interslice import Rule, Shaped, rule_for
from xlgeo.solver.slope.methods.simplified import base_forces
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.surfaces import Rows
from xlgeo.solver.slope.model import Method

# The step of a finite difference: about the square root of the rounding error.
_NUDGE = 1e-7


@dataclass(frozen=True)
class Balance(Rows):
    """What the recurrence needs of the slices. Forces are over `force`, and lengths over the mass's size.

    `y_mid` and `x_mid` place the middle of each base: above the exit and before it. Methods take `inverse`, which is
    1/K, and the rule's `tilt`, one of each for a surface.
    """

    cos: Floats
    sin: Floats
    cos_tan: Floats
    sin_tan: Floats
    driving: Floats
    strength: Floats
    x_mid: Floats
    y_mid: Floats
    moment: Floats
    force: Floats
    rule: Rule
    passive_friction: Floats | None
    passive_moment: Floats | None

    @classmethod
    def of(cls, s: Slices, method: Method) -> Self:
        size = s.x[:, -1:] - s.x[:, :1] + np.ptp(s.y, axis=1, keepdims=True)
        force = np.abs(s.f_v).sum(axis=1, keepdims=True)
        (driving, strength), passive = base_forces(s), s.passive
        return cls(
            cos=s.cos,
            sin=s.sin,
            cos_tan=s.cos * s.tan_phi * (s.b > 0),
            sin_tan=s.sin * s.tan_phi,
            driving=driving / force,
            strength=(strength - passive.along(s) if passive else strength) / force,
            x_mid=(s.x[:, -1:] - s.x[:, 1:] + s.b / 2) / size,
            y_mid=((s.y[:, :-1] + s.y[:, 1:]) / 2 - s.y[:, -1:]) / size,
            moment=s.moment.sum(axis=1) / (force * size)[:, 0],
            force=force,
            rule=rule_for(s, method, force),
            passive_friction=passive.friction(s) / force if passive else None,
            passive_moment=passive.moment.sum(axis=1) / (force * size)[:, 0] if passive else None,
        )

    def _strength(self, inverse: Floats) -> Floats:
        return self.strength if self.passive_friction is None else self.strength + self.passive_friction * inverse

    def _gains(self, inverse: Floats, tilt: Floats) -> tuple[Floats, Floats, Floats]:
        """What E and X = E·t gain across each slice, and each surface's least A + t·B."""
        inverse = inverse[:, None]
        deficit = self.driving - self._strength(inverse) * inverse
        t = self.rule.tangents(tilt[:, None], inverse, deficit)
        a, b = self.cos + self.sin_tan * inverse, self.sin - self.cos_tan * inverse
        right = a + t * b
        if t.shape[1] == 1:
            push = deficit / right
            return push, push * t, right.min(axis=1)
        left = right.copy()
        left[:, 1:] = a[:, 1:] + t[:, :-1] * b[:, 1:]
        carry = (left / right).cumprod(axis=1)
        shear = t * carry * (deficit / (right * carry)).cumsum(axis=1)
        shear[:, 1:] -= shear[:, :-1].copy()
        return (deficit - b * shear) / a, shear, np.minimum(left, right).min(axis=1)

    def left_over(self, inverse: Floats, tilt: Floats) -> Floats:
        """Rows of the force and the moment left at the exit; NaN where some A + t·B is not positive."""
        push, shear, least = self._gains(inverse, tilt)
        moment = np.einsum("ij,ij->i", self.y_mid, push) - np.einsum("ij,ij->i", self.x_mid, shear) - self.moment
        if self.passive_moment is not None:
            moment -= self.passive_moment * inverse
        return np.where(least > 0, (push.sum(axis=1), moment), np.nan)

    def linearised(self, inverse: Floats, tilt: Floats) -> tuple[Floats, Floats, Floats]:
        """`left_over`, and its rates of change with ln(1/K) and with the tilt."""
        if isinstance(self.rule, Shaped) and self.rule.f.shape[1] == 1:
            return self._linearised_for_one_tilt(inverse, np.tan(tilt))
        left = self.left_over(inverse, tilt)
        by_k = (self.left_over(inverse * (1 + _NUDGE), tilt) - left) / _NUDGE
        by_tilt = (self.left_over(inverse, tilt + _NUDGE) - left) / _NUDGE
        return left, by_k, by_tilt

    def _linearised_for_one_tilt(self, inverse: Floats, tangent: Floats) -> tuple[Floats, Floats, Floats]:
        """Spencer's (1967) case, in closed form: each slice adds ΔE = ΔT/(A + t·B), at the lever arm y − t·x."""
        v = inverse[:, None]
        t = tangent[:, None]
        b = self.sin - self.cos_tan * v
        divisor = self.cos + self.sin_tan * v + t * b
        push = (self.driving - self._strength(v) * v) / divisor
        falls_by_k = (self._strength(2 * v) + push * (self.sin_tan - t * self.cos_tan)) / divisor
        falls_by_t = push * b / divisor
        lever = self.y_mid - t * self.x_mid
        left, by_k, by_t = (
            np.array([np.einsum("ij->i", part), np.einsum("ij,ij->i", part, lever)])
            for part in (push, falls_by_k, falls_by_t)
        )
        left[1] -= self.moment
        by_t[1] += np.einsum("ij,ij->i", push, self.x_mid)
        if self.passive_moment is not None:
            left[1] -= self.passive_moment * inverse
            by_k[1] += self.passive_moment
        if not divisor.min() > 0:
            singular = ~(divisor.min(axis=1) > 0)
            left[:, singular] = by_k[:, singular] = np.nan
        return left, -inverse * by_k, -(1 + tangent**2) * by_t

    def gain_from_shear(self, janbu: Floats) -> Floats:
        """The share by which Janbu's K grows for each radian of one tilt for all sides, with the forces in balance."""
        inverse = 1 / janbu[:, None]
        a, b = self.cos + self.sin_tan * inverse, self.sin - self.cos_tan * inverse
        push = (self.driving - self._strength(inverse) * inverse) / a
        by_strength = inverse * (self._strength(2 * inverse) + push * self.sin_tan) / a
        return np.asarray((push * b / a).sum(axis=1) / by_strength.sum(axis=1))

    def side_forces(self, k: Floats, tilt: Floats) -> tuple[Floats, Floats]:
        """E and X (down on the slice ahead) at each slice's right side."""
        push, shear, _ = self._gains(1 / k, tilt)
        return push.cumsum(axis=1) * self.force, shear.cumsum(axis=1) * self.force
