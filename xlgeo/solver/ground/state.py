"""What the ground is like at any points of a section: their soil, the weight above them, pore pressure and strength.

Every solver of a section asks here, so each of these is worked out in one place.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from xlgeo.solver.ground.levels import Levels, Places
from xlgeo.solver.ground.material import Materials, with_tangents
from xlgeo.solver.ground.section import Section
from xlgeo.solver.ground.strata import Strata
from xlgeo.solver.ground.strength import Stresses
from xlgeo.solver.outcome import Floats, Ints, Values


class Column(NamedTuple):
    """Over a unit area at some points: the soil's weight, its moment about the point, and a pond's weight."""

    weight: Floats
    moment: Floats
    pond: Values


class State(NamedTuple):
    """At some points: the material, u, σv′ without loads, and the tangent of the strength at that σv′."""

    soil: Ints
    u: Floats
    effective: Floats
    c: Floats
    tan_phi: Floats

    @property
    def strength(self) -> Floats:
        """On a level plane."""
        return self.c + np.maximum(self.effective, 0) * self.tan_phi


class Ground:
    """A section with its materials. A point's `layer` is the number of the top that it lies under."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.materials = Materials(section.model.soils)
        self._layers = layers = section.model.layers
        self._soil_of_layer = np.array(section.model.stack) if section.model.stack else None
        self._tops = np.stack([top.sides for top in section.tops])
        self._strata = Strata(self._tops, np.array([soil.gamma for soil in layers]))
        # For each layer, the water line below which it is saturated, and whether that gives its pore pressure.
        self._line_of_layer = np.array([section.line_number(soil.water) for soil in layers])
        self._has_head = np.array([soil.water not in ("ru", "none") for soil in layers])
        self._has_ru_alone = np.array([soil.water == "ru" for soil in layers])
        # For each water line, what its soils gain in weight below it, as strata of their own.
        soaking = np.array([(soil.gamma_sat or soil.gamma) - soil.gamma for soil in layers])
        self._soaked = [
            (line, Strata(np.minimum(self._tops, line.sides), gains))
            for number, line in enumerate(section.water_lines)
            if (gains := soaking * (self._line_of_layer == number)).any()
        ]
        self._thickness_of: dict[int, Strata] = {}

    def layer_at(self, at: Places, lift: float = 0.0) -> Ints:
        """The layer that lies `lift` above each place."""
        return self._strata.layer(at.interval, at.fraction, at.y + lift)

    def is_near_top(self, layer: Ints, at: Places, near: float) -> bool:
        """Whether any place lies so near under the layer above its own."""
        return len(self._layers) > 1 and bool(((self._top_levels.of(layer, at) <= at.y + near) & (layer > 0)).any())

    @cached_property
    def _top_levels(self) -> Levels:
        return Levels(self._tops, self.section.breaks)

    def soil_of(self, layer: Ints) -> Ints:
        return layer if self._soil_of_layer is None else np.asarray(self._soil_of_layer.take(layer))

    def _only(self, soil: int, tops: Floats) -> Strata:
        """Strata in which this soil weighs 1 and the others nothing."""
        own = self.soil_of(np.arange(len(self._layers))) == soil
        return Strata(tops, own.astype(float))

    def _thickness(self, soil: int, layer: Ints, at: Places, *, moment: bool) -> tuple[Floats, Floats]:
        """Of one soil above each place, and if asked for its moment about the place."""
        if soil not in self._thickness_of:
            self._thickness_of[soil] = self._only(soil, self._tops)
        return self._thickness_of[soil].weight(layer, at, moment=moment)

    def column(self, layer: Ints, at: Places, materials: Materials | None = None, *, moment: bool = False) -> Column:
        """`materials` may be samples of the section's own. The moment is worked out only if asked for."""
        section = self.section
        weight, turning = self._strata.weight(layer, at, moment=moment)
        for soil, gamma in (materials or self.materials).sampled_weights.items():
            excess = gamma - section.model.soils[soil].gamma
            thickness, lever = self._thickness(soil, layer, at, moment=moment)
            weight = weight + excess * thickness
            turning = turning + excess * lever
        for line, strata in self._soaked:
            submerged = line.at(at.interval, at.x) > at.y
            gain, lever = strata.weight(layer, at, moment=moment)
            weight = weight + gain * submerged
            turning = turning + lever * submerged
        pond = 0.0 if section.pond is None else section.model.gamma_w * section.pond.at(at.interval, at.x)
        return Column(np.maximum(weight, 0), turning, pond)

    @cached_property
    def _water_lines(self) -> Levels:
        return Levels(np.stack([line.sides for line in self.section.water_lines]), self.section.breaks)

    def _head(self, layer: Ints, at: Places) -> tuple[Floats, Ints]:
        """The height of each point's own water line above it, and that line's piece there."""
        piece = at.interval
        if len(self.section.water_lines) > 1:
            piece = piece + self._line_of_layer.take(layer) * (len(self.section.breaks) - 1)
        return np.maximum(self._water_lines.at(piece, at.x) - at.y, 0), piece

    def unit_weight(self, layer: Ints, at: Places) -> Floats:
        dry, saturated = np.array([(soil.gamma, soil.gamma_sat or soil.gamma) for soil in self._layers]).T
        if not self.section.water_lines:
            return np.asarray(dry[layer])
        submerged = (self._head(layer, at)[0] > 0) & (self._line_of_layer[layer] >= 0)
        return np.asarray(np.where(submerged, saturated[layer], dry[layer]))

    def pore_pressure(self, layer: Ints, at: Places, column: Column, materials: Materials) -> Floats:
        """u = the greater of γw·h and ru·σv (Bishop and Morgenstern 1960).

        h is the height of the soil's water line above the point, times cos² of its slope if it is `phreatic`. A soil
        with `ru` alone has a pond's pressure in place of γw·h.
        """
        model = self.section.model
        u: Floats = np.zeros(at.y.shape)
        if self.section.water_lines:
            head, piece = self._head(layer, at)
            u = model.gamma_w * head
            if model.phreatic:
                u = u / (1 + self._water_lines.slope.take(piece) ** 2)
            if not (has_head := self._has_head & (self._line_of_layer >= 0)).all():
                u = np.where(has_head.take(layer), u, column.pond * self._has_ru_alone.take(layer))
        if materials.ru:
            u = np.maximum(u, materials.ru.of(self.soil_of(layer)) * (column.weight + column.pond))
        return u

    @cached_property
    def _gain_levels(self) -> Levels:
        """For each layer its soil's `c_level`, or else its own top as it really lies, under the ground."""
        given = np.array([np.nan if soil.c_level is None else soil.c_level - self.section.y0 for soil in self._layers])
        return Levels(np.where(np.isnan(given)[:, None, None], self._tops, given[:, None, None]), self.section.breaks)

    def _effective_weight(self, soil: int, gamma: Values, layer: Ints, at: Places) -> Floats:
        """Of one soil above each place. Below the water table it weighs γsat − γw."""
        section = self.section
        material = section.model.soils[soil]
        weight = gamma * self._thickness(soil, layer, at, moment=False)[0]
        if not section.water:
            return weight
        buoyancy = section.model.gamma_w + material.gamma - (material.gamma_sat or material.gamma)
        submerged = self._only(soil, np.minimum(self._tops, section.water.sides))
        thickness = submerged.weight(layer, at, moment=False)[0] * (section.water.at(at.interval, at.x) > at.y)
        return np.asarray(weight - buoyancy * thickness)

    def _stresses(self, layer: Ints, at: Places, effective: Floats, materials: Materials) -> Stresses:
        consolidation = effective
        for number, soil in enumerate(self.section.model.soils):
            if soil.is_new:
                gamma = materials.sampled_weights.get(number, soil.gamma)
                consolidation = consolidation - self._effective_weight(number, gamma, layer, at)
        depth = np.maximum(self._gain_levels.of(layer, at) - at.y, 0)
        return Stresses(effective, np.maximum(consolidation, 0), depth)

    def state(self, layer: Ints, at: Places, column: Column, materials: Materials | None = None) -> State:
        materials = materials or self.materials
        soil = self.soil_of(layer)
        u = self.pore_pressure(layer, at, column, materials)
        effective = column.weight + column.pond - u
        c, tan_phi = materials.constants(soil)
        if materials.varying:
            stresses = self._stresses(layer, at, effective, materials)
            c, tan_phi = with_tangents(materials.varying, soil, stresses, c, tan_phi)
        return State(soil, u, effective, c, tan_phi)

    def state_at(self, x: Floats, y: Floats, materials: Materials | None = None) -> State:
        at = self.section.places(x, y)
        layer = self.layer_at(at)
        return self.state(layer, at, self.column(layer, at, materials), materials)


@lru_cache(maxsize=64)
def ground_of(section: Section) -> Ground:
    return Ground(section)
