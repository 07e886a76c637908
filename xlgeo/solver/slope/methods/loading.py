"""Line loads and the horizontal push of free water, shared out among slices."""

from dataclasses import dataclass

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats, Ints


@dataclass(frozen=True)
class Geometry:
    """The outline of a batch's slices. Across a slice the base rises by `dy` and the ground by `rise`."""

    x: Floats
    y: Floats
    b: Floats
    dy: Floats
    x_mid: Floats
    y_mid: Floats
    interval: Ints
    ground: Floats
    rise: Floats
    curved: bool

    def touching(self, x: float, tolerance: float) -> tuple[Bools, Bools]:
        """The slices whose left side is at x, and those whose right side is."""
        near, live = np.abs(self.x - x) <= 8 * tolerance, self.b > 0
        return near[:, :-1] & live, near[:, 1:] & live


def add_line_loads(section: Section, shape: Geometry, load: Floats, f_h: Floats, moment: Floats) -> None:
    """A line load stands on a cut: the slices on either side share it, each with its true lever arm."""
    for x, down, along in section.line_loads:
        left, right = shape.touching(x, section.tolerance)
        share = (left | right) / np.maximum((left | right).sum(axis=1, keepdims=True), 1)
        top = shape.ground + np.where(left, -0.5, 0.5) * shape.rise
        load += down * share
        f_h += along * share
        moment -= share * (down * (x - shape.x_mid) + along * (top - shape.y_mid))


def _push(level: Floats, low: Floats, high: Floats) -> Floats:
    """The force of unit-weight water on a vertical face, and its moment about y = 0."""
    deep, shallow = np.maximum(level - low, 0), np.maximum(level - np.maximum(high, low), 0)
    force = (deep**2 - shallow**2) / 2
    return np.stack([force, level * force - (deep**3 - shallow**3) / 3])


def add_pond_thrust(section: Section, shape: Geometry, water: Floats | None, f_h: Floats, moment: Floats) -> Floats:
    """The push of ponds on sloping ground. Returns a column of the still water's level, below all if there is none.

    Where a pond stands on the sliding mass, still water up to the lowest water level over it also presses on the
    sides of the slices. That adds nothing to the whole mass, but it takes the water out of the forces between
    slices, about which the methods make assumptions. So every method gives a submerged slope its buoyant answer.
    """
    still = np.full((len(shape.b), 1), shape.y.min() - 1)
    if water is None or section.water is None:
        return still
    half, live = np.abs(section.water.slope.take(shape.interval) * shape.b) / 2, shape.b > 0
    beyond = section.interval(shape.x[:, -1] + 8 * section.tolerance)
    at_exit = section.water.at(beyond, shape.x[:, -1]) - shape.y[:, -1]
    ponded = np.maximum(np.where(live, water - shape.ground, 0).max(axis=1), at_exit) > 1000 * section.tolerance
    if ponded.any():
        still = np.where(ponded[:, None], np.where(live, water - half, np.inf).min(axis=1, keepdims=True), still)
        push = section.model.gamma_w * np.maximum(water - np.maximum(shape.ground, still), 0) * shape.rise
        f_h += push + section.model.gamma_w * np.maximum(still - shape.y_mid, 0) * shape.dy
        moment -= push * (shape.ground - shape.y_mid)
    return still


def add_face_thrust(
    section: Section, shape: Geometry, still: Floats, cracked: Bools, f_h: Floats, moment: Floats
) -> None:
    """The push of water in a crack and on vertical steps, beyond that of the still water."""
    model = section.model
    if section.water:
        _on_steps(section, shape, still, f_h, moment)
    if cracked.any():
        x, foot = shape.x[:, 0], shape.y[:, 0]
        top = shape.ground[:, 0] - shape.rise[:, 0] / 2
        level = foot + model.crack_fill * (top - foot)
        if section.water:
            level = np.maximum(level, section.water.at(shape.interval[:, 0], x))
        force, lever = model.gamma_w * cracked * (_push(level, foot, top) - _push(still[:, 0], foot, top))
        f_h[:, 0] += force
        moment[:, 0] -= lever - force * shape.y_mid[:, 0]


def _on_steps(section: Section, shape: Geometry, still: Floats, f_h: Floats, moment: Floats) -> None:
    assert section.water
    # The water line may step with the ground, as at a seepage face. What presses on a step is the water before it.
    starts, ends = section.water.sides
    rises = section.ground_left < section.ground_right
    levels = np.where(rises, np.append(starts[0], ends), np.append(starts, ends[-1]))
    low, high = np.sort([section.ground_left, section.ground_right], axis=0)
    for index in np.flatnonzero((high - low > section.tolerance) & (np.maximum(levels, still.max()) > low)):
        left, right = shape.touching(section.breaks[index], section.tolerance)
        faces_left = rises[index]
        foot = np.maximum(low[index], shape.y[:, :-1] if faces_left else shape.y[:, 1:])
        push = _push(levels[index], foot, high[index]) - _push(still, foot, high[index])
        force, lever = section.model.gamma_w * push * (left if faces_left else -1.0 * right)
        f_h += force
        moment -= lever - force * shape.y_mid
