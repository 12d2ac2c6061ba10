"""`what_if`: what `--set` and `--scale` ask for, kept in the case so that its record is marked and replays."""

from collections.abc import Mapping
from typing import Any

from whynotch.problems import CaseError
from whynotch.reading.documents import Document


def with_what_if(document: Document, values: Mapping[str, Any], scale: Mapping[str, Any]) -> Document:
    if not ((values or scale) and isinstance(document.data, dict)):
        return document
    earlier = document.data.get("what_if")
    stated = {**(earlier if isinstance(earlier, dict) else {}), **values}
    if both := [key for key in scale if key in stated]:
        raise CaseError(f"The what-if already changes {both[0]}. Either set it or scale it, once.")
    return document.view((), document.data | {"what_if": stated | {key: {"scale": by} for key, by in scale.items()}})


def scaled_in(what_if: Mapping[str, Any]) -> dict[str, Any]:
    return {key: raw["scale"] for key, raw in what_if.items() if isinstance(raw, dict) and raw.keys() == {"scale"}}
