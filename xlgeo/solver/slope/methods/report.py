"""One solved surface in the user's coordinates: its factor, the forces on each slice, and what looks wrong."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Floats, Note, Point, Result
from xlgeo.solver.slope.methods import interslice, simplified
from xlgeo.solver.slope.methods.rigorous import Balance
from xlgeo.solver.slope.methods.slicing import Slices
from xlgeo.solver.slope.methods.support_forces import mobilised
from xlgeo.solver.slope.methods.support_table import SupportForce
from xlgeo.solver.slope.model import CIRCLE_ONLY, RIGOROUS, Circle, Method

SMALL_M_ALPHA = 0.2
# Forces below this share of the mass's weight are not worth a warning.
_NOTICEABLE = 1e-3
_SUPPORT = {"v": "f_v", "h": "f_h", "moment": "moment"}


@dataclass(frozen=True, kw_only=True)
class Stability(Result):
    """`columns` holds the slice table by ascending x, with NaN where the method has no such force.

    Horizontal forces are positive in the direction of sliding, and moments in the direction of turning.
    """

    method: str
    interslice: str | None
    surface: Circle | tuple[Point, ...]
    direction: int
    x_entry: float
    y_entry: float
    x_exit: float
    y_exit: float
    depth: float
    slice_count: int
    weight: float
    driving: float
    resisting: float
    beta: float | None = None
    scale: float | None = None
    k_beta: float | None = None
    f0: float | None = None
    k_corrected: float | None = None
    thrust: float | None = None
    columns: dict[str, Any]
    xc: float | None = None
    yc: float | None = None
    r: float | None = None
    # What a search with no stated shape came to. Where that is a polyline, xc, yc and r are the best circle's.
    shape: str = "circle"
    polyline_method: str | None = None
    k_circle: float | None = None
    support_forces: tuple[SupportForce, ...] = ()


def _janbu_correction(s: Slices) -> float:
    """f0 = 1 + b1·[d/L − 1.4·(d/L)²], the usual fit to Janbu's chart."""
    run, rise = s.x[0] - s.x[0, 0], s.y[0] - s.y[0, 0]
    ratio = np.abs(run * rise[-1] - rise * run[-1]).max() / (run[-1] ** 2 + rise[-1] ** 2)
    b1 = 0.69 if not s.tan_phi.any() else 0.5 if s.c.any() else 0.31
    # The chart ends before the parabola turns down.
    ratio = min(ratio, 1 / 2.8)
    return float(1 + b1 * (ratio - 1.4 * ratio**2))


def _forces(sliced: Slices, method: Method, k: float, tilt: float, k_required: float) -> dict[str, Floats]:
    """The forces on each slice from entry to exit; `e`, `t` and `y_thrust` are at the slices' sides."""
    s = mobilised(sliced, k)
    driving, strength = (force[0] for force in simplified.base_forces(s))
    sin, cos, tan_phi = s.sin[0], s.cos[0], s.tan_phi[0]
    m_alpha = cos + sin * tan_phi / k
    blank, e, t = np.full(len(sin) + 1, np.nan), np.zeros(len(sin) + 1), np.zeros(len(sin) + 1)
    y_thrust, thrust = blank, blank[1:]
    if method.name in RIGOROUS:
        e[1:], t[1:] = (force[0] for force in Balance.of(s, method).side_forces(np.array([k]), np.array([tilt])))
        # Each slice's moments about the middle of its base carry the line of thrust on to its next side.
        y_mid = (s.y[0, :-1] + s.y[0, 1:]) / 2 - s.y[0, -1]
        turn = np.append(0, np.cumsum(y_mid * np.diff(e) - s.b[0] / 2 * (t[:-1] + t[1:]) - s.moment[0]))
        y_thrust = np.where(np.abs(e) > 1e-9 * np.abs(s.f_v).sum(), turn / e + s.y[0, -1], s.y[0])
    elif method.name in ("bishop", "janbu"):
        e[1:] = np.cumsum((driving - strength / k) / m_alpha)
    normal = (s.f_v[0] - np.diff(t)) * cos - (s.f_h[0] - np.diff(e)) * sin
    resisting = s.c[0] * s.l[0] + (normal - s.u[0] * s.l[0]) * tan_phi
    shear = resisting / k
    if method.name in CIRCLE_ONLY:
        driving, resisting = simplified.turning_forces(s)[0], simplified.levered(s, resisting[None])[0]
    elif method.name == "janbu":
        driving, resisting = simplified.pushing_forces(s)[0], resisting / cos
    elif method.name == "shakhunyants":
        driving, resisting = (force[0] for force in simplified.shakhunyants_forces(s))
        pushing, holding = simplified.shakhunyants_forces(mobilised(sliced, k_required))
        thrust = np.cumsum(k_required * pushing - holding)
    else:
        driving = (s.f_v[0] - np.diff(t)) * sin + (s.f_h[0] - np.diff(e)) * cos
    forces = {"normal": normal, "shear": shear, "m_alpha": m_alpha, "driving": driving, "resisting": resisting}
    return forces | {"thrust": thrust, "e": e, "t": t, "y_thrust": y_thrust}


def _doubts(section: Section, s: Slices, method: Method, forces: dict[str, Floats]) -> list[Note]:
    notes, weight = [], np.abs(s.f_v).sum()
    if (lifted := forces["normal"] - s.u[0] * s.l[0] < -1e-9 * weight).any():
        notes.append(Note("negative_normal", count=int(lifted.sum())))
    if method.name in (*RIGOROUS, "janbu") and forces["e"].min() < -_NOTICEABLE * weight:
        notes.append(Note("tension_between_slices", force=float(-forces["e"].min())))
    rubbing = forces["m_alpha"][s.tan_phi[0] > 0]
    if method.name not in ("fellenius", "shakhunyants") and rubbing.min(initial=1) < SMALL_M_ALPHA:
        notes.append(Note("small_m_alpha", found=float(rubbing.min())))
    if section.model.crack_depth and not s.cracked[0]:
        notes.append(Note("crack_not_reached"))
    return notes


def report(
    section: Section,
    s: Slices,
    surface: Circle | tuple[Point, ...],
    method: Method,
    k: float,
    tilt: float,
    k_required: float,
) -> Stability:
    """`s` is a batch of one."""
    forces = _forces(s, method, k, tilt, k_required)
    s = mobilised(s, k)
    notes = _doubts(section, s, method, forces)
    soils = [section.model.soils[index] for index in s.soil[0]]
    sides = {"x": section.user_x(s.x[0]), "y": s.y[0] + section.y0, "e": forces.pop("e"), "t": forces.pop("t")}
    sides["y_thrust"] = forces.pop("y_thrust") + section.y0
    own = {name: getattr(s, name)[0] for name in ("b", "h", "l", "c", "weight", "load", "u", "f_v", "f_h", "moment")}
    own["alpha"] = np.degrees(np.arctan2(s.sin[0], s.cos[0]))
    own["phi"] = np.degrees(np.arctan(s.tan_phi[0])).round(12)
    own |= {f"support_{name}": getattr(s.active, key)[0] if s.active else 0 * s.b[0] for name, key in _SUPPORT.items()}
    own["gamma"] = s.weight[0] / np.maximum(s.b[0] * s.h[0], 1e-300)
    # The ground may step at a slice's side, so each slice has its own two top corners.
    top = section.tops[0].at(section.interval((s.x[0, :-1] + s.x[0, 1:]) / 2), np.stack([s.x[0, :-1], s.x[0, 1:]]))
    own["top_left"], own["top_right"] = top[:: section.sign] + section.y0
    own["soil"] = [soil.name for soil in soils]
    columns = {name: column[:: section.sign] for name, column in (own | forces).items()}
    for name, column in sides.items():
        columns[f"{name}_left"], columns[f"{name}_right"] = column[:: section.sign][:-1], column[:: section.sign][1:]
    columns["n"] = range(1, len(soils) + 1)
    extras: dict[str, Any] = {}
    if method.name == "janbu":
        extras = {"f0": (f0 := _janbu_correction(s)), "k_corrected": f0 * k}
    elif method.name == "shakhunyants":
        extras = {"thrust": float(forces["thrust"][-1])}
    elif method.name in RIGOROUS:
        named = {"spencer": ("beta", math.degrees(tilt)), "morgenstern_price": ("scale", math.tan(tilt))}
        extras = dict([named.get(method.name, ("k_beta", tilt))])
    if not isinstance(surface[0], tuple):
        extras |= zip(("xc", "yc", "r"), surface, strict=True)
    return Stability(
        value=k,
        method=method.name,
        interslice=interslice.rule_name(method) if method.name in RIGOROUS else None,
        surface=surface,
        direction=section.sign,
        x_entry=float(sides["x"][0]),
        y_entry=float(sides["y"][0]),
        x_exit=float(sides["x"][-1]),
        y_exit=float(sides["y"][-1]),
        depth=float(s.h.max()),
        slice_count=len(soils),
        weight=float(s.weight.sum()),
        driving=float(forces["driving"].sum()),
        resisting=float(forces["resisting"].sum()),
        columns=columns,
        warnings=tuple(notes),
        **extras,
    )
