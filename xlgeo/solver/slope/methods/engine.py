"""From a batch of surfaces to their factors of safety, a cache-sized chunk at a time."""

from collections.abc import Callable

import numpy as np

from xlgeo.solver.ground.section import Section
from xlgeo.solver.outcome import Bools, Floats, Ints
from xlgeo.solver.slope.methods.slicing import MANY_BREAKS, Slices, cut
from xlgeo.solver.slope.methods.solution import solve
from xlgeo.solver.slope.methods.surfaces import Polylines, Surfaces, groups
from xlgeo.solver.slope.model import Method

Admit = Callable[[Slices, Floats], Bools]

# Array elements in a chunk: small enough that a chunk's working arrays stay in the processor's cache.
CHUNK = 14_000
# glibc hands freed memory back to the system after every chunk, and faults it in again for the next, at up to a fifth
# of a search's time. Once it has seen a block of this size freed, it keeps twice as much.
np.empty(8 << 20, np.uint8)


def _alike(section: Section, surfaces: Surfaces, method: Method) -> list[Ints | slice]:
    """The rows of each chunk. Over many breaks, surfaces of like width go together, so that few slices are padding."""
    lines = len(section.buried) + len(section.ground_segments) * bool(section.model.crack_depth)
    own = method.slices + lines * (surfaces.x.shape[1] // 4 + 1 if isinstance(surfaces, Polylines) else 1)
    count = len(surfaces.start)
    if len(section.breaks) > MANY_BREAKS:
        return [*groups(own + section.interval(surfaces.end) - section.interval(surfaces.start), CHUNK)]
    parts = -(-count // max(CHUNK // (own + len(section.breaks)), 16))
    return [slice(count * part // parts, count * (part + 1) // parts) for part in range(parts)]


def factors(
    section: Section, surfaces: Surfaces, method: Method, admit: Admit | None = None, ceiling: Floats | None = None
) -> Floats:
    """Each surface's factor; infinite where it has none, or where `admit` rejects it.

    The factors are rounded to seven digits, so that a search makes the same choices on every processor. One that
    lies above its surface's `ceiling` may be only an estimate.
    """
    found = np.empty(len(surfaces.start), np.float32)
    with np.errstate(all="ignore"):
        for rows in _alike(section, surfaces, method):
            s = cut(section, surfaces.take(rows), method.slices)
            k = solve(s, method, np.inf if ceiling is None else ceiling[rows]).k
            found[rows] = np.where((k > 0) & (admit is None or admit(s, k)), k, np.inf)
    return found.astype(float)
