"""A section's lines as the engine sees them, for plotting."""

import numpy as np

from xlgeo.solver.ground.levels import Levels
from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section, sections
from xlgeo.solver.outcome import Floats

# The heaviest load is drawn this share of the section's width high.
_LOAD_HEIGHT = 0.025


def _loads(section: Section) -> Floats:
    """The ground with each strip load as a block on it, and each line load as a stroke."""
    height, sides = _LOAD_HEIGHT * section.width, section.tops[0].sides
    if section.pressures:
        pressure = np.hypot(*(part.sides for part in section.pressures))
        sides = sides + height * pressure / (pressure.max() or 1)
    points = section.points(Levels(sides, section.breaks))
    for x, _, _ in section.line_loads:
        if 0 <= x <= section.width:
            y = float(np.interp(x, *points.T))
            points = np.insert(
                points, np.searchsorted(points[:, 0], x), [(x, y), (x, y + 1.5 * height), (x, y)], axis=0
            )
    edges = [section.local_x(x) for load in section.model.loads for x in (load.x1, load.x2)]
    return points[(points[:, 0] >= min(edges) - section.tolerance) & (points[:, 0] <= max(edges) + section.tolerance)]


def _label_place(section: Section, index: int, floor: float) -> Floats | None:
    """The middle of a soil where it is thickest, away from the section's ends; None if the soil is nowhere."""
    x = np.linspace(0.1, 0.9, 33) * section.width
    top, *below = (profile.at(section.interval(x), x) for profile in section.tops[index : index + 2])
    bottom = below[0] if below else np.minimum(top, floor) - 0.06 * section.width
    best = int(np.round(top - bottom, 6).argmax())
    return np.array([[x[best], (top + bottom)[best] / 2]]) if (top - bottom)[best] > section.tolerance else None


def section_lines(model: Model) -> list[tuple[str, str, float, float]]:
    """Rows of the kind of line, its soil, x and y. Soil tops run to and fro, so that one line draws them all.

    Supports come last, each as its head and its tip, with its kind and number in place of a soil.
    """
    section, names = sections(model)[0], [soil.name for soil in model.layers]
    lines = [("ground", "", section.ground)]
    lines += [("top", names[n], section.points(top)[:: (-1) ** n]) for n, top in enumerate(section.tops) if n]
    for line, levels in zip(model.water_lines, section.water_lines, strict=True):
        users = ", ".join(soil.name for soil in model.soils if soil.water == line)
        lines.append(
            ("water", "", section.points(levels))
            if line == model.water
            else ("piezometric", users, section.points(levels))
        )
    if model.loads:
        lines.append(("load", "", _loads(section)))
    floor = float(section.tops[-1].sides.min())
    places = ((name, _label_place(section, index, floor)) for index, name in enumerate(names))
    lines += [("label", name, place) for name, place in places if place is not None]
    rows = [(kind, soil, x + section.x0, y + section.y0) for kind, soil, points in lines for x, y in points.tolist()]
    for n, one in enumerate(model.supports, 1):
        rows += [("support", f"{one.kind} {n}", x, y) for x, y in ((one.x1, one.y1), (one.x2, one.y2))]
    return rows
