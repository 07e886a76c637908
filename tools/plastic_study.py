"""The plastic-zone paper's study, rerun: python -m tools.plastic_study draws its curves and prints its table."""

import math
from pathlib import Path

import numpy as np

from xlgeo.solver.stress.footing import ElasticGround, closure
from xlgeo.solver.stress.pictures import Growth, growth

ANGLES = (7, 12, 18, 22, 26)
HEADER = (
    "| φ | first yield, kPa | closure, kPa | fastest growth at p/p_closure "
    "| growth before, at and after closure, mm/kPa | largest error of the fit |\n|---|---|---|---|---|---|"
)


def study(phi: float) -> tuple[ElasticGround, Growth]:
    """d = 1 m, b/d = 0.3, ξ0 = 0.75, γ = 20 kN/m³ and c = γ·d·tan φ."""
    ground = ElasticGround(0.3, 1, 20, phi, 20 * math.tan(math.radians(phi)), 0.75, "embedded")
    return ground, growth(ground)


def table_row(phi: float) -> str:
    ground, curve = study(phi)
    meet, fastest = closure(ground).value, int(curve.slope.argmax())
    rates = np.median(curve.slope[:fastest]), curve.slope[fastest], np.median(curve.slope[fastest:])
    error = np.abs(curve.fitted - curve.z).max() / curve.z.max()
    cells = (
        f"{curve.p[0]:.1f}",
        f"{meet:.1f}",
        f"{curve.p[fastest] / meet:.2f}",
        ", ".join(f"{1000 * r:.0f}" for r in rates),
    )
    return f"| {phi}° | {' | '.join(cells)} | {error:.0%} |"


def main() -> None:
    from matplotlib.figure import Figure

    figure = Figure((10, 3.8), layout="constrained")
    depth, rate = figure.subplots(1, 2)
    for phi in ANGLES:
        ground, curve = study(phi)
        (line,) = depth.plot(curve.p, curve.z, label=f"φ = {phi}°")
        meet, color = closure(ground).value, line.get_color()
        depth.plot(curve.p, curve.fitted, ":", color=color, linewidth=1)
        depth.plot(meet, np.interp(meet, curve.p, curve.z), "o", color=color, markersize=4)
        rate.semilogy(curve.p[curve.slope > 0], 1000 * curve.slope[curve.slope > 0], color=color)
    depth.set(xlabel="pressure, kPa", ylabel="depth of the zones, m", title="Dots: closure. Dotted: the arctangent fit")
    rate.set(xlabel="pressure, kPa", ylabel="dz/dp, mm/kPa", title="Rate of growth")
    depth.legend()
    figure.savefig(Path(__file__).parents[1] / "docs" / "images" / "plastic-study.png", dpi=90)
    print("\n".join([HEADER, *map(table_row, ANGLES)]))


if __name__ == "__main__":
    main()
