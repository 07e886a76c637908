"""From a section's ranges, as they were read, to the solver's model of the ground."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from xlgeo.functions.catalog.section_inputs import GROUND, Boundaries, Waters
from xlgeo.functions.catalog.soil_inputs import SoilRow, material, soil_named
from xlgeo.functions.catalog.support_inputs import doubt_supports
from xlgeo.functions.limits import SMALLEST
from xlgeo.functions.reading.cells import Unreadable, fold, quote
from xlgeo.solver.ground.material import Material
from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.strength import Rigid
from xlgeo.solver.ground.zones import Layer, Zone, overlaid, tiled
from xlgeo.solver.outcome import Line, Note, Refusal

# In metres. A soil no thicker than the first is a slip of the pen, if elsewhere it is thicker than the second.
_HAIR, _LENS = 0.02, 0.1
# What lies outside zones that tile a section. No slice holds any, so its weight does not matter.
_OUTSIDE = Material("–", 20.0, Rigid())


def _number_of(soils: list[SoilRow], name: str) -> int:
    if not (meant := soil_named(soils, name)):
        raise Unreadable("soil_unknown", found=quote(name), names=", ".join(soil.name for soil in soils))
    return soils.index(meant)


def _refuse_depths_as_tops(soils: list[SoilRow], ground: Line) -> None:
    """Tops that all rise down the table are depths: as levels, each soil would hide those above it.

    The first soil's top is not read, so it counts as evidence only where all lie below the ground.
    """
    tops = [soil["top"] for soil in soils[1:] if soil["top"] is not None]
    if tops and soils[0]["top"] is not None and max(tops) < min(y for _, y in ground):
        tops.insert(0, soils[0]["top"])
    if len(tops) > 1 and all(upper < lower for upper, lower in pairwise(tops)):
        raise Unreadable("tops_rise", upper=tops[0], lower=tops[1])


def _layers(ground: Line, soils: list[SoilRow], tops: Mapping[str, Line], zones: Sequence[Zone]) -> tuple[Layer, ...]:
    """The soils that have a top. The first starts at the ground, and one that lies in zones needs none."""
    lines: dict[int, Line] = {}
    for name, line in tops.items():
        if (number := _number_of(soils, name)) in lines:
            raise Unreadable("soil_twice", place="boundaries", found=quote(name))
        lines[number] = line
    layers = [Layer(0, ground)]
    for number, (above, soil) in enumerate(pairwise(soils), 1):
        if number in lines and soil["top"] is not None:
            raise Unreadable("top_twice", found=quote(soil.name))
        in_zones = any(zone.soil == number for zone in zones)
        levels = (soil["top"],) if in_zones else (soil["top"], soil["level_top"], above["level_bottom"])
        if top := lines.get(number) or tuple((0.0, y) for y in levels if y is not None)[:1]:
            layers.append(Layer(number, top))
        elif not in_zones:
            raise Unreadable("top_missing", found=quote(soil.name))
    return tuple(layers)


def _refuse_open_lenses(soils: list[SoilRow], layers: Sequence[Layer]) -> None:
    """A lens is drawn as two tops that meet. If their ends only just miss, it goes on as a seam without end."""
    ground, *tops = (layer.top for layer in layers)

    def thickness(index: int, x: float) -> float:
        levels = [float(np.interp(x, *np.transpose(top))) for top in tops[index:]]
        return levels[0] - max(levels[1:])

    for index, top in enumerate(tops[:-1]):
        for (end, _), edge in ((top[0], ground[0][0]), (top[-1], ground[-1][0])):
            if len(top) == 1 or not ground[0][0] < end < ground[-1][0]:
                continue
            gap = thickness(index, edge)
            if SMALLEST < gap <= _HAIR and thickness(index, end) <= _HAIR:
                within = (x for line in tops[index:] for x, _ in line if top[0][0] <= x <= top[-1][0])
                if any(thickness(index, x) > _LENS for x in within):
                    name = soils[layers[index + 1].soil].name
                    raise Refusal("lens_left_open", found=quote(name), x=end, gap=round(gap, 6))


def _stack(
    ground: Line | None, soils: list[SoilRow], tops: Mapping[str, Line], zones: tuple[Zone, ...]
) -> tuple[Layer, ...]:
    """The section's layers, from the ground down. Under zones that tile it lies one soil more than the table has."""
    if not ground:
        if not zones or tops or any(soil["top"] is not None for soil in soils[1:]):
            raise Unreadable("blank", place=GROUND.name, allowed=GROUND.help)
        return tiled(zones, len(soils))
    _refuse_depths_as_tops(soils, ground)
    layers = _layers(ground, soils, tops, zones)
    _refuse_open_lenses(soils, layers)
    return overlaid(layers, zones) if zones else layers


def _waters(waters: Waters, soils: list[SoilRow]) -> Waters:
    """A lone line that no soil names is the water table, whatever it is called. Any other must be some soil's."""
    named = {fold(soil["water"] or "") for soil in soils}
    if not (unused := [name for name in waters.lines if fold(name) not in named]):
        return waters
    if len(waters.lines) > 1 or waters.table:
        raise Unreadable("water_line_unused", found=quote(unused[0]))
    return Waters(waters.lines[unused[0]], {})


def _check_soils(model: Model) -> None:
    for soil in model.soils:
        if model.water_lines and soil.gamma_sat and soil.gamma_sat <= model.gamma_w < soil.gamma:
            raise Refusal("no_buoyant_weight", found=soil.gamma_sat, gamma_w=model.gamma_w)
        if model.stack and soil.strength.gain and soil.c_level is None:
            raise Unreadable("gain_needs_level", soil=quote(soil.name))


def _doubts(model: Model, first: SoilRow, tops: Mapping[str, Line]) -> list[Note]:
    notes, ground = [], model.ground
    lines = {fold(name): line for name, line in tops.items()}
    own_top = [first["top"]] if first["top"] is not None else [y for _, y in lines.get(fold(first.name), ())]
    if own_top and max(own_top) < max(y for _, y in ground):
        notes.append(Note("first_top_ignored", found=quote(first.name)))
    if any(load.x1 < ground[0][0] or load.x2 > ground[-1][0] for load in model.loads):
        notes.append(Note("load_off_section"))
    if model.crack_fill and not model.crack_depth:
        notes.append(Note("fill_without_crack"))
    return notes + doubt_supports(model)


def section_model(given: dict[str, Any]) -> tuple[Model, tuple[Note, ...]]:
    """The section, and what is doubtful about it. `given` holds a function's arguments and options, as read."""
    soils = given["soils"]
    tops, polygons = given["boundaries"] or Boundaries({}, {})
    zones = tuple(Zone(quote(name), _number_of(soils, soil), points) for (soil, name), points in polygons.items())
    layers = _stack(given["ground"], soils, tops, zones)
    table, lines = _waters(given["water"] or Waters(None, {}), soils)
    materials = tuple(material(soil, lines, given.get("drainage")) for soil in soils)
    model = Model(
        ground=given["ground"] or layers[0].top,
        soils=materials if given["ground"] else (*materials, _OUTSIDE),
        tops=tuple(layer.top for layer in layers[1:]),
        stack=tuple(layer.soil for layer in layers) if zones else (),
        water=table,
        phreatic=given.get("phreatic") == "yes",
        loads=given["loads"] or (),
        supports=given.get("supports") or (),
        **{name: given[name] for name in ("gamma_w", "kh", "kv", "crack_depth", "crack_fill") if name in given},
    )
    _check_soils(model)
    return model, tuple(_doubts(model, soils[0], tops))
