"""The net of characteristics in cohesive soil, in units where γ = c = 1.

Under a straight face with a uniform load the field is known in closed form, as far as the characteristic from the
corner. A line of the other family leaves each node of that one, crosses a fan at the corner, and ends on a second
face, of which either θ or σ is known.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from xlgeo.solver.outcome import Floats

_ITERATIONS = 5


@dataclass(frozen=True)
class Soil:
    """Nodes are arrays with the rows x, z, θ and σ. `side` is +1 or −1 for the two families."""

    phi: float

    def radius(self, sigma: Floats) -> Floats:
        return np.asarray(math.cos(self.phi) + sigma * math.sin(self.phi))

    def stiffness(self, first: Floats, second: Floats) -> Floats:
        """2R/cos φ over a step. R's logarithmic mean makes the step exact in a weightless fan."""
        start = self.radius(first)
        growth = np.maximum((second - first) * math.sin(self.phi) / start, -0.99) + 1e-300
        return np.asarray(2 / math.cos(self.phi) * start * growth / np.log1p(growth))

    def heading(self, start: Floats, theta: Floats, side: int) -> tuple[Floats, Floats]:
        angle = (start[2] + theta) / 2 + side * (math.pi / 4 - self.phi / 2)
        return np.sin(angle), np.cos(angle)

    def weight(self, start: Floats, x: Floats, z: Floats, side: int) -> Floats:
        """σ at the start of a step, plus what the soil's weight adds over it."""
        return np.asarray(start[3] + z - start[1] - side * math.tan(self.phi) * (x - start[0]))

    def meet(self, along: Floats, across: Floats, side: int) -> Floats:
        """Where the line of the family `side` from `along` meets the other family's from `across`."""
        theta, sigma = (along[2:] + across[2:]) / 2
        for _ in range(_ITERATIONS):
            (x1, z1), (x2, z2) = self.heading(along, theta, side), self.heading(across, theta, -side)
            run = ((across[0] - along[0]) * z2 - (across[1] - along[1]) * x2) / (x1 * z2 - z1 * x2)
            x, z = along[0] + run * x1, along[1] + run * z1
            first, second = self.stiffness(along[3], sigma), self.stiffness(across[3], sigma)
            own, other = self.weight(along, x, z, side), self.weight(across, x, z, -side)
            theta = (side * (own - other) + first * along[2] + second * across[2]) / (first + second)
            sigma = own - side * first * (theta - along[2])
        # A step backward means that lines of one family have crossed: past that the field is not continuous.
        onward = np.minimum(side * run, (x - across[0]) * x2 + (z - across[1]) * z2) > -1e-9
        return np.where(onward, np.stack([x, z, theta, sigma]), np.nan)

    def onto_level_face(self, along: Floats, _previous: Floats, side: int) -> Floats:
        """The end of a line on the level z = 0, under a vertical load: θ = 0."""
        zero, sigma = np.zeros_like(along[0]), along[3]
        run, fall = self.heading(along, zero, side)
        x = along[0] - along[1] * run / fall
        for _ in range(_ITERATIONS):
            sigma = self.weight(along, x, zero, side) + side * self.stiffness(along[3], sigma) * along[2]
        return np.stack([x, zero, zero, sigma])

    def onto_free_face(self, along: Floats, previous: Floats, side: int) -> Floats:
        """The end of a line on a contour that carries nothing, and so runs along σ1."""
        theta, sigma = previous[2:]
        for _ in range(_ITERATIONS):
            (x1, z1), (x2, z2) = self.heading(along, theta, side), self.heading(previous, theta, 0)
            run = ((previous[0] - along[0]) * z2 - (previous[1] - along[1]) * x2) / (x1 * z2 - z1 * x2)
            x, z = along[0] + run * x1, along[1] + run * z1
            theta = along[2] + side * (self.weight(along, x, z, side) - sigma) / self.stiffness(along[3], sigma)
        return np.stack([x, z, theta, sigma])


def march(
    soil: Soil, known: Floats, side: int, fan: float, rays: int, land: Callable[[Floats, Floats, int], Floats]
) -> Floats:
    """The nodes of the second face, one for each node of the `known` characteristic, which starts at the corner.

    All lines advance together, a node at a time; `front` holds the last node of each.
    """
    front, ends = known.copy(), np.empty_like(known)
    count, corner = known.shape[1], known[:, 0]
    ends[:, 0] = corner
    for step in range(1, 2 * count + rays - 1):
        # Line i sets off after step i, and lands at step 2·i + rays.
        first, lands = max((step - rays) // 2 + 1, 1), step > rays and (step - rays) % 2 == 0
        last = max(min(step, count), first)
        inner = soil.meet(front[:, first:last], front[:, first - 1 : last - 1], side)
        if lands:
            line = slice(first - 1, first)
            front[:, line] = ends[:, line] = land(front[:, line], ends[:, first - 2 : first - 1], side)
        front[:, first:last] = inner
        if step <= rays:
            turn = fan * step / rays
            growth = -2 * side * turn * math.tan(soil.phi)
            gain = -2 * side * turn / math.cos(soil.phi) * (math.expm1(growth) / growth if growth else 1)
            front[:, 0] = ends[:, 0] = corner + np.array([0, 0, turn, gain * float(soil.radius(corner[3]))])
    return ends
