"""A cross-section as the user states it. Everything is hashable, so that a search can be cached."""

from dataclasses import dataclass, replace

from xlgeo.solver.ground.material import Material
from xlgeo.solver.outcome import Line


@dataclass(frozen=True)
class Load:
    """Pressure per horizontal metre from x1 to x2, or the line load q1 if they are equal.

    `angle` tilts it from the vertical toward +x.
    """

    x1: float
    x2: float
    q1: float
    q2: float
    angle: float = 0.0


@dataclass(frozen=True)
class Support:
    """A row of anchors, nails, geosynthetics or piles, from the head x1, y1 to the tip x2, y2.

    `t_max`, `t_head` and `bond` are those of one element, and None is no limit. A pile with no `t_max` takes what the
    soil can press on it. A force that is `applied` as passive is divided by K, and an active one is not.
    """

    kind: str
    x1: float
    y1: float
    x2: float
    y2: float
    t_max: float | None = None
    t_head: float | None = None
    bond: float | None = None
    spacing: float = 1.0
    diameter: float | None = None
    applied: str = "passive"

    @property
    def holds(self) -> bool:
        return self.t_max != 0 and self.bond != 0


@dataclass(frozen=True)
class Model:
    """The ground is a stack of layers, and `tops` holds the top of each after the first. A layer hides those before it.

    The layers are the `soils` in their order, unless `stack` gives the number of each layer's soil. `water` is the
    water table, which is a pond where it lies above the ground. With `phreatic`, water lines are flow lines.
    """

    ground: Line
    soils: tuple[Material, ...]
    tops: tuple[Line, ...] = ()
    water: Line | None = None
    loads: tuple[Load, ...] = ()
    gamma_w: float = 9.81
    kh: float = 0.0
    kv: float = 0.0
    crack_depth: float = 0.0
    crack_fill: float = 0.0
    supports: tuple[Support, ...] = ()
    stack: tuple[int, ...] = ()
    phreatic: bool = False

    @property
    def layers(self) -> tuple[Material, ...]:
        return tuple(self.soils[soil] for soil in self.stack) or self.soils

    @property
    def water_lines(self) -> tuple[Line, ...]:
        """The water table, if there is one, and then the soils' own piezometric lines."""
        lines = (self.water, *(soil.water for soil in self.soils))
        return tuple(dict.fromkeys(line for line in lines if isinstance(line, tuple)))

    @property
    def holding(self) -> tuple[Support, ...]:
        """The supports that have any strength."""
        return tuple(support for support in self.supports if support.holds)

    @property
    def is_uniform(self) -> bool:
        """Whether the ground is one unsupported soil, however many layers it is typed as."""
        first, *others = (replace(soil, name="") for soil in self.layers)
        gains_from_own_top = first.strength.gain and first.c_level is None
        return not self.holding and all(soil == first and not gains_from_own_top for soil in others)
