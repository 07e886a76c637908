"""Straight segments in a plane. An array of them is shaped (segments, 2 ends, x and y)."""

import math

import numpy as np

from xlgeo.solver.outcome import Bools, Floats, Ints

# Pairs of things compared at a time.
_CHUNK = 200_000


def cross(a: Floats, b: Floats) -> Floats:
    return np.asarray(a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])


def chain(points: Floats) -> Floats:
    """The segments from each point to the next."""
    return np.stack([points[:-1], points[1:]], axis=1)


def _parts(rows: Floats, against: int) -> list[Floats]:
    return np.array_split(rows, len(rows) * against // _CHUNK + 1)


def nearest(points: Floats, segments: Floats) -> tuple[Floats, Floats]:
    """For each point and segment: the distance between them, and the nearest place as a share of the segment."""
    offset, run = points[:, None] - segments[:, 0], segments[:, 1] - segments[:, 0]
    share = np.clip((offset * run).sum(axis=2) / (run**2).sum(axis=1), 0, 1)
    return np.linalg.norm(offset - share[..., None] * run, axis=2), share


def distance(points: Floats, segments: Floats) -> Floats:
    """From each point to the nearest of the segments."""
    parts = _parts(points, len(segments))
    return np.concatenate([nearest(part, segments)[0].min(axis=1, initial=np.inf) for part in parts])


def widest_view(points: Floats, segments: Floats) -> tuple[Floats, Ints]:
    """For each segment: the widest angle that it subtends at any of the points, and that point."""
    angles = []
    viewers = []
    for part in _parts(segments, len(points)):
        to_start = part[:, None, 0] - points
        to_end = part[:, None, 1] - points
        # Rounded, so that the last bits do not choose between two points. Adding 0 turns −0, which reads as π, into 0.
        angle = np.arctan2(np.abs(cross(to_start, to_end)), (to_start * to_end).sum(axis=2) + 0.0).round(9)
        angles.append(angle.max(axis=1))
        viewers.append(angle.argmax(axis=1))
    return np.concatenate(angles), np.concatenate(viewers)


def sectors(rays: Floats, sector: float) -> Floats:
    """The directions of the rays from one point, with more between them, each about `sector` from the next."""
    edges = np.sort(np.arctan2(rays[:, 1], rays[:, 0]))
    return np.concatenate(
        [
            np.linspace(first, last, math.ceil((last - first) / sector - 0.2) or 1, endpoint=False)
            for first, last in zip(edges, [*edges[1:], edges[0] + 2 * math.pi], strict=True)
        ]
    )


def split(points: Floats, pairs: Ints, chosen: Bools, places: Floats) -> tuple[Floats, Ints]:
    """The points and pairs with each chosen pair cut in two, at its row of `places`."""
    fresh = len(points) + np.arange(len(places))
    halves = [np.column_stack([pairs[chosen, end], fresh]) for end in (0, 1)]
    return np.concatenate([points, places]), np.concatenate([pairs[~chosen], *halves])


def joined(points: Floats, pairs: Ints, start: int, places: Floats) -> tuple[Floats, Ints]:
    """The points and pairs with a new line from the point `start` to each of the places."""
    fresh = np.column_stack([np.full(len(places), start), len(points) + np.arange(len(places))])
    return np.concatenate([points, places]), np.concatenate([pairs, fresh])


def _crossings(some: Floats, segments: Floats) -> Floats:
    run, other = (some[:, 1] - some[:, 0])[:, None], segments[:, 1] - segments[:, 0]
    offset, turn = segments[:, 0] - some[:, None, 0], cross(run, other)
    parallel = np.abs(turn) <= 1e-9 * np.linalg.norm(run, axis=2) * np.linalg.norm(other, axis=1)
    own, theirs = (cross(offset, along) / np.where(parallel, np.nan, turn) for along in (other, run))
    return np.asarray((some[:, None, 0] + own[..., None] * run)[(own > 0) & (own < 1) & (theirs > 0) & (theirs < 1)])


def node(segments: Floats, tolerance: float) -> tuple[Floats, Ints]:
    """The same lines as points and pairs of their indices, cut so that two pieces meet only at their ends."""
    from scipy.spatial import KDTree

    segments = segments[np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1) > tolerance]
    crossings = (_crossings(part, segments) for part in _parts(segments, len(segments)))
    points = np.concatenate([segments.reshape(-1, 2), *crossings])
    points = np.delete(points, KDTree(points).query_pairs(tolerance, output_type="ndarray")[:, 1], axis=0)
    pairs = []
    for part in _parts(segments, len(points)):
        gap, share = nearest(points, part)
        point, segment = np.nonzero(gap <= 1.5 * tolerance)
        order = np.lexsort((share[point, segment], segment))
        point, segment = point[order], segment[order]
        pairs.append(np.column_stack([point[:-1], point[1:]])[segment[:-1] == segment[1:]])
    return points, np.unique(np.sort(np.concatenate(pairs), axis=1), axis=0)
