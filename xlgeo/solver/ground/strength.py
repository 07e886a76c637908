"""The laws of shear strength. Each gives its tangent, τ = c + σn′·tan φ, at any points of a soil.

A law's fields have the names of the columns that state it. A straight law's fields may also be columns of samples.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from xlgeo.solver.outcome import Floats, Values

# In kPa. A curved envelope may be vertical at no stress, so its tangent is taken at this stress or more.
LEAST_STRESS = 0.1


class Stresses(NamedTuple):
    """What a law may ask of some points.

    `normal` is σn′ on the slip surface. `consolidation` is the σv′ under which the soil has consolidated. `depth` is
    measured below the level from which the soil gains strength, and is 0 above it.
    """

    normal: Floats
    consolidation: Floats
    depth: Floats


class Strength(ABC):
    # Whether the tangent depends on σn′, so that a method of slices has to iterate.
    is_curved: ClassVar[bool] = False

    @abstractmethod
    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        """c and tan φ."""

    @property
    def gain(self) -> float:
        """The strength that a metre of depth adds, in kPa."""
        return 0.0

    @property
    def straight(self) -> "MohrCoulomb | None":
        """The same law as Mohr and Coulomb's, if it is one."""
        return None


@dataclass(frozen=True)
class MohrCoulomb(Strength):
    """τ = c + c_gain·z + σn′·tan φ, with φ in degrees."""

    phi: float
    c: float
    c_gain: float = 0.0

    @property
    def tan_phi(self) -> Values:
        return np.asarray(np.tan(np.radians(self.phi)))

    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        return self.c + self.c_gain * at.depth, self.tan_phi

    @property
    def gain(self) -> float:
        return self.c_gain

    @property
    def straight(self) -> "MohrCoulomb":
        return self


@dataclass(frozen=True)
class Undrained(Strength):
    """τ = the greater of cu + cu_gain·z and su_ratio·OCR^0.8·σv′ (Ladd and Foott 1974).

    >>> Undrained(cu=8, su_ratio=0.25).tangent(Stresses(normal=0, consolidation=100, depth=5))[0].item()
    25.0
    """

    cu: float = 0.0
    cu_gain: float = 0.0
    su_ratio: float = 0.0
    ocr: float = 1.0

    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        by_depth = self.cu + self.cu_gain * at.depth
        by_stress = self.su_ratio * self.ocr**0.8 * at.consolidation
        return np.maximum(by_depth, by_stress), 0.0

    @property
    def gain(self) -> float:
        return self.cu_gain

    @property
    def straight(self) -> MohrCoulomb | None:
        return None if np.any(self.su_ratio) else MohrCoulomb(0.0, self.cu, self.cu_gain)


@dataclass(frozen=True)
class PowerLaw(Strength):
    """τ = a·(σn′ + shift)^b, in kPa (Charles and Soares 1984; Baker 2003).

    >>> c, tan_phi = PowerLaw(2, 0.5).tangent(Stresses(normal=100, consolidation=0, depth=0))
    >>> c.item(), tan_phi.item()
    (10.0, 0.1)
    """

    is_curved: ClassVar[bool] = True
    power_a: float
    power_b: float
    power_shift: float = 0.0

    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        normal = np.maximum(at.normal, LEAST_STRESS)
        tau = self.power_a * (normal + self.power_shift) ** self.power_b
        tan_phi = self.power_b * tau / (normal + self.power_shift)
        return tau - normal * tan_phi, tan_phi


@dataclass(frozen=True)
class HoekBrown(Strength):
    """A rock mass: σ1 = σ3 + σci·(mb·σ3/σci + s)^a (Hoek, Carranza-Torres and Corkum 2002), with σci in kPa.

        mb = mi·exp[(GSI − 100)/(28 − 14·D)],   s = exp[(GSI − 100)/(9 − 3·D)],
        a = ½ + [exp(−GSI/15) − exp(−20/3)]/6.

    With Δ = σ1 − σ3 and g = dσ1/dσ3, the envelope is σn′ = σ3 + Δ/(g + 1), τ = Δ·√g/(g + 1) (Balmer 1952).

    >>> c, tan_phi = HoekBrown(1000, 100, 6).tangent(Stresses(normal=200, consolidation=0, depth=0))
    >>> round(c.item()), round(tan_phi.item(), 2)  # σ3 = 0, where g = 4
    (250, 0.75)
    """

    is_curved: ClassVar[bool] = True
    sigma_ci: float
    gsi: float
    mi: float
    disturbance: float = 0.0

    @cached_property
    def _envelope(self) -> tuple[Floats, Floats, Floats]:
        """σn′, c and tan φ, from the tensile strength to far beyond any slope's stress."""
        m_b = self.mi * math.exp((self.gsi - 100) / (28 - 14 * self.disturbance))
        s = math.exp((self.gsi - 100) / (9 - 3 * self.disturbance))
        a = 0.5 + (math.exp(-self.gsi / 15) - math.exp(-20 / 3)) / 6
        base = np.geomspace(1e-3 * s, s + m_b * 1e6 / self.sigma_ci, 1000)
        sigma_3 = (base - s) * self.sigma_ci / m_b
        deviator = self.sigma_ci * base**a
        g = 1 + a * m_b * base ** (a - 1)
        normal = sigma_3 + deviator / (g + 1)
        tau = deviator * np.sqrt(g) / (g + 1)
        tan_phi = (g - 1) / (2 * np.sqrt(g))
        return normal, tau - normal * tan_phi, tan_phi

    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        normals, c, tan_phi = self._envelope
        normal = np.maximum(at.normal, LEAST_STRESS)
        return np.interp(normal, normals, c), np.interp(normal, normals, tan_phi)


@dataclass(frozen=True)
class Rigid(Strength):
    """Bedrock, which no slip surface enters. Its cohesion, in kPa, only has to exceed every soil's strength."""

    COHESION: ClassVar[float] = 1e12

    def tangent(self, at: Stresses) -> tuple[Values, Values]:
        return self.COHESION, 0.0


def reduced(phi: float, c: float, k: float) -> tuple[float, float]:
    """φ and c after the factor k divides c and tan φ."""
    return (phi if k == 1 else math.degrees(math.atan(math.tan(math.radians(phi)) / k))), c / k
