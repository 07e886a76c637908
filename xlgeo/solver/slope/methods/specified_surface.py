"""The factor of safety on a surface that the user gives."""

from dataclasses import dataclass, replace

import numpy as np

from xlgeo.solver.ground.model import Model
from xlgeo.solver.ground.section import Section, sections
from xlgeo.solver.outcome import Bools, Floats, Note, Point, Refusal
from xlgeo.solver.slope.methods import simplified
from xlgeo.solver.slope.methods.composite import Composites
from xlgeo.solver.slope.methods.report import Stability, report
from xlgeo.solver.slope.methods.slicing import Slices, fill, outline
from xlgeo.solver.slope.methods.solution import as_solved, solve
from xlgeo.solver.slope.methods.support_forces import supported
from xlgeo.solver.slope.methods.support_table import support_doubts, support_forces
from xlgeo.solver.slope.methods.surfaces import Circles, Polylines, Surfaces
from xlgeo.solver.slope.model import CIRCLE_ONLY, Circle, Limits, Method
from xlgeo.solver.slope.search.bounds import local_bounds

# A polyline whose end is this share of its width short of the ground has only been rounded.
_ROUNDED_END = 1e-3
# So has a circle that dips below the base by this share of its width.
_ROUNDED_DIP = 1e-4


@dataclass(frozen=True)
class Mass:
    """One sliding mass over a surface, in the direction it is driven."""

    section: Section
    slices: Slices
    drive: float
    preferred: bool
    surface: Surfaces
    open_crack: bool


def _on_base(section: Section, circle: Circles, base: float | None) -> Circles:
    floor = -np.inf if base is None else base - section.y0
    if circle.yc[0] - circle.r[0] > floor - 100 * section.tolerance:
        return circle
    if circle.yc[0] <= floor:
        raise Refusal("centre_below_base", found=float(circle.yc[0] + section.y0), limit=base)
    return Composites(**vars(circle), floor=np.array([floor]))


def _local_surface(section: Section, surface: Circle | tuple[Point, ...], limits: Limits) -> tuple[Surfaces, Floats]:
    """The whole surface within the section, and the level that it rises to vertically at each of its ends."""
    if not isinstance(surface[0], tuple):
        xc, yc, r = np.array(surface, dtype=float)[:, None]
        xc, yc = section.sign * (xc - section.x0), yc - section.y0
        circle = Circles(np.maximum(xc - r, 0), np.minimum(xc + r, section.width), xc, yc, r)
        return _on_base(section, circle, limits.base) if limits.composite else circle, np.full(2, -np.inf)
    points = section.local(surface)
    risers = points[[0, -1], 1]
    sloping = np.flatnonzero(np.diff(points[:, 0]) > section.tolerance)
    if not len(sloping) or len(sloping) != sloping[-1] - sloping[0] + 1:
        raise Refusal("surface_vertical")
    x, y = points[sloping[0] : sloping[-1] + 2].T
    return Polylines(np.maximum(x[:1], 0), np.minimum(x[-1:], section.width), x[None], y[None]), risers


def _stretches(section: Section, whole: Surfaces, risers: Floats) -> list[tuple[float, float, bool, bool]]:
    """The stretches of a surface that lie under the ground, and whether each begins and ends at a crack."""
    start, end, near = float(whole.start[0]), float(whole.end[0]), 100 * section.tolerance
    if end - start <= near:
        return []
    cuts = whole.cuts(section.ground_segments)[0]
    # An arc that is nearly upright where it meets the ground still has some length of air beyond, in next to no width.
    start, end = cuts[cuts <= start + near].max(initial=start), cuts[cuts >= end - near].min(initial=end)
    x = np.concatenate([section.breaks, cuts])
    x = np.unique(x[(x > start + near) & (x < end - near)])
    x = np.concatenate([[start], x[np.diff(x, prepend=start) > near], [end]])
    middle = (x[:-1] + x[1:]) / 2
    under = section.tops[0].at(section.interval(middle), middle) - whole.level(middle[None])[0] > near
    # At a vertical step, the ground is as low as the step's foot.
    index = np.clip(np.searchsorted(section.breaks, x - near), 0, len(section.breaks) - 1)
    foot = np.minimum(section.ground_left, section.ground_right)[index]
    ground = np.where(np.abs(section.breaks[index] - x) <= near, foot, section.tops[0].at(section.interval(x), x))
    cover = ground - whole.level(x[None])[0]
    circular = isinstance(whole, Circles)
    slack = (1e-4 if circular else _ROUNDED_END) * (end - start)
    # A surface that only touches the ground from below, as a toe circle does, comes out there.
    joined = under[:-1] & under[1:] & (cover[1:-1] > 10 * near)
    firsts = np.flatnonzero(under & ~np.append(False, joined))
    lasts = np.flatnonzero(under & ~np.append(joined, False)) + 1
    closed, highest_closed, open_ends = [], -np.inf, []
    in_section = (x > near) & (x < section.width - near)
    for first, last in zip(firsts, lasts, strict=True):
        top = ground[first : last + 1].max()
        deep = [cover[first] > slack, cover[last] > slack]
        buried_ends = [
            end for end, riser, d in zip((first, last), risers, deep, strict=True) if d and riser < ground[end] - slack
        ]
        stretch = float(x[first]), float(x[last]), bool(deep[0]), bool(deep[1])
        if buried_ends:
            open_ends.append((top, buried_ends, stretch))
        else:
            closed.append(stretch)
            highest_closed = max(highest_closed, top)
    # The far side of a toe circle may run off the section, but the mass that holds the slope may not.
    if open_ends and max(open_ends)[0] >= highest_closed:
        _, buried_ends, stretch = max(open_ends)
        at = float(section.user_x(x[buried_ends[0]]))
        if not in_section[buried_ends[0]]:
            raise Refusal("surface_leaves_section", name=_name(whole), x=at)
        if not circular or len(buried_ends) > 1:
            raise Refusal("circle_overhangs" if circular else "surface_ends_buried", name=_name(whole), x=at)
        # An arc that is still underground at its centre's level goes on up as a vertical crack.
        closed.append(stretch)
    return closed


def _name(whole: Surfaces) -> str:
    return "xc, yc, r" if isinstance(whole, Circles) else "surface"


def _within_limits(section: Section, surface: Surfaces, s: Slices, limits: Limits) -> bool:
    """Whether a search could have chosen this mass. A slice's height is at its middle, and so short of the depth."""
    bounds = local_bounds(section, limits)
    near = 1e4 * section.tolerance
    x = np.concatenate([surface.start, surface.end])
    y = surface.level(x[None])[0]
    # An arc that is nearly upright magnifies the rounding of x.
    slack = max(near, _ROUNDED_DIP * (x[1] - x[0]))
    ends_fit = bounds.entry.holds(x[0], y[0], slack) and bounds.exit.holds(x[1], y[1], slack)
    size = min(s.h.max(), np.ptp(s.x))
    return bool(ends_fit and size >= 0.9 * bounds.min_depth and s.y.min() >= bounds.base - near)


def sliding_masses(model: Model, surface: Circle | tuple[Point, ...], method: Method, limits: Limits) -> list[Mass]:
    forward, backward = sections(model)
    whole, risers = _local_surface(forward, surface, limits)
    mirrored, _ = _local_surface(backward, surface, limits)
    stretches = _stretches(forward, whole, risers)
    if not stretches:
        raise Refusal("surface_misses_ground", name=_name(whole))
    masses = []
    in_rigid = False
    for start, end, crack_first, crack_last in stretches:
        ways = []
        for section, base, ends, cracked, blocked in (
            (forward, whole, (start, end), crack_first, crack_last),
            (backward, mirrored, (forward.width - end, forward.width - start), crack_last, crack_first),
        ):
            if blocked:
                continue
            part = replace(base, start=np.array(ends[:1]), end=np.array(ends[1:]))
            shape, _, opened = outline(section, part, method.slices, cracked)
            s = fill(section, part, shape, np.array([True]), opened)
            if not s.buried[0]:
                in_rigid = True
                continue
            driving = simplified.turning_forces(s) if isinstance(base, Circles) else simplified.pushing_forces(s)
            preferred = _within_limits(section, part, s, limits)
            if (drive := float(simplified.net(s, driving)[0])) > 0:
                ways.append(Mass(section, supported(section, part, s), drive, preferred, part, cracked))
        # A crack or an earthquake can drive a mass either way. The weaker push matters only if it is comparable.
        masses += [way for way in ways if way.drive >= 0.5 * max(other.drive for other in ways)]
    if not masses:
        raise Refusal("surface_in_rigid" if in_rigid else "nothing_drives", name=_name(whole))
    return [mass for mass in masses if mass.preferred] or masses


def undriven(s: Slices, method: Method) -> Bools:
    """Whether nothing is left for the soil to resist, as the method sums the driving forces and the active supports."""
    if method.name == "shakhunyants":
        driving = simplified.shakhunyants_forces(s)[0]
    elif method.name == "janbu" or np.isinf(s.radius[0]):
        driving = simplified.pushing_forces(s)
    else:
        driving = simplified.turning_forces(s)
    return np.asarray(driving.sum(axis=1) <= 1e-9 * np.abs(s.f_v).sum(axis=1))


def _dips(mass: Mass, base: float | None) -> list[Note]:
    s, lowest = mass.slices, float(mass.slices.y.min() + mass.section.y0)
    if base is None or np.isinf(s.radius[0]) or lowest > base - _ROUNDED_DIP * np.ptp(s.x):
        return []
    return [Note("dips_below_base", found=lowest, limit=base)]


def stability(
    model: Model,
    surface: Circle | tuple[Point, ...],
    method: Method,
    limits: Limits = Limits(),  # noqa: B008 (frozen)
    k_required: float = 1.0,
) -> Stability:
    """The factor on a circle (xc, yc, r) or a polyline.

    A surface that dips under the ground more than once carries several masses. The least factor counts, among
    those within `limits` if there are any.
    """
    if method.name in CIRCLE_ONLY and isinstance(surface[0], tuple):
        raise Refusal("method_needs_circle", method=method.name)
    with np.errstate(all="ignore"):
        masses = sliding_masses(model, surface, method, limits)
        solved, unsolved = [], []
        for mass in (replace(mass, slices=as_solved(mass.slices, method)) for mass in masses):
            found = solve(mass.slices, method)
            k, tilt, name = found.k, found.tilt, str(found.method[0])
            used = method if name == method.name else Method(name, method.slices)
            if not np.isnan(k[0]):
                solved.append((float(k[0]), float(tilt[0]), used, mass))
            elif not (mass.slices.active and undriven(mass.slices, method)[0]):
                unsolved.append(float(simplified.fellenius(mass.slices)[0]))
        if not solved and not unsolved:
            raise Refusal("held_by_supports")
        if not solved or any(rough < min(entry[0] for entry in solved) for rough in unsolved):
            raise Refusal("no_strength" if min(unsolved) <= 0 else "not_converged", method=method.name)
        factor, angle, used, mass = min(solved, key=lambda entry: entry[0])
        result = report(mass.section, mass.slices, surface, used, factor, angle, k_required)
        forces = support_forces(mass.section, mass.surface, mass.slices, factor)
    code = {"bishop": "counts_as_bishop", "janbu": "counts_as_janbu"}.get(used.name, "outvoted")
    notes = [Note(code, method=method.name, used=used.name)] * (used.name != method.name)
    if len({round(float(other.slices.weight.sum()), 6) for other in masses}) > 1 and not model.crack_depth:
        notes.append(Note("several_masses", x_entry=result.x_entry, x_exit=result.x_exit))
    notes += _dips(mass, limits.base) + support_doubts(forces)
    return replace(result, support_forces=forces, warnings=(*result.warnings, *notes))
