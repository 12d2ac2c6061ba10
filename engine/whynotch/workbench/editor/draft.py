"""A case as it is being edited: the text that was opened, and the edits since."""

import json
import os
from contextlib import suppress
from copy import deepcopy
from functools import lru_cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from whynotch import limits
from whynotch.blank.inputs import Blank
from whynotch.blank.text import blank_yaml
from whynotch.cases.as_given import json_copy, key_spelt
from whynotch.cases.files import open_document
from whynotch.cases.model import KeyPath
from whynotch.cases.reader import read_case
from whynotch.problems import CaseError, Place
from whynotch.reading.documents import Document, parse_document
from whynotch.reading.text import read_bytes, read_text
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library
from whynotch.signing.sign_offs import digest_of_bytes
from whynotch.workbench.editor.edits import TRIAL, Data, Edit, Editing
from whynotch.workbench.editor.spots import Spot
from whynotch.workbench.editor.yaml_words import entry_lines


class Draft(BaseModel):
    file: str
    version: str  # of the file when it was opened
    base: str  # its text; or, if it is not YAML, that of its YAML copy
    edits: list[Edit] = []

    @property
    def opened(self) -> Data:
        """Shared, so never to be changed."""
        return _data_in(self.base, self.file)

    def edited(self) -> Data:
        """With the what-if that is being tried, if there is one."""
        editing = Editing(deepcopy(self.opened))
        for edit in self.edits:
            editing.apply(edit)
        return editing.data


class Typed(Document):
    """It has no lines. The place of each value is its path, so that a problem can be put beside its field."""

    __slots__ = ("_within",)

    def __init__(self, data: Any, file: str, within: KeyPath = ()) -> None:
        super().__init__(data, file)
        self._within = within

    def place(self, path: KeyPath) -> Place:
        return Place(self.file, cell=json.dumps([*self._within, *path]))

    def view(self, path: KeyPath, data: Any) -> Document:
        return Typed(data, self.file, (*self._within, *path))


def path_at(place: Place, file: Path) -> KeyPath | None:
    """None unless the place is in the case that is being typed."""
    return tuple(json.loads(place.cell)) if place.file == str(file) and place.cell and place.cell[0] == "[" else None


def without_trial(data: Data) -> Data:
    return {key: value for key, value in data.items() if key != TRIAL}


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def version_of(path: Path) -> str:
    """Empty if the file has gone."""
    return digest_of_bytes(read_bytes(path, limits.TABLE_BYTES)) if path.exists() else ""


def store_key(path: Path) -> str:
    """Under which the browser keeps unsaved work on this file."""
    return digest_of_bytes(os.fsencode(path))


def open_draft(path: Path, name: str, library: Library) -> Draft:
    version = version_of(path)  # first, so that a change while it is read is noticed later
    base = read_text(path) if is_yaml(path) else _as_yaml(open_document(path, library)[0], library)
    _data_in(base, name)
    return Draft(file=name, version=version, base=base)


@lru_cache(maxsize=16)
def _data_in(text: str, name: str) -> Data:
    return _checked(parse_document(text, name))


def _checked(document: Document) -> Data:
    if not isinstance(document.data, dict):
        raise CaseError(phrase("workbench.edit.no-case"), Place(document.file))
    return document.data


def _as_yaml(document: Document, library: Library) -> str:
    mark = Spot((), _checked(document)).at("decimal_mark").text()
    with suppress(CaseError):
        mark = read_case(document, library).decimal_mark
    data = json_copy(document.data, mark, Place(document.file))
    if mark == ",":
        data[key_spelt(data, "decimal_mark")] = mark
    if document.doubts:
        points = Spot((), data).at("points_for_review")
        data[points.key] = [*filter(None, points.text("\0").split("\0")), *document.doubts]
    try:
        return blank_yaml(Blank(library, Spot((), data).at("methodology").text(), data=data))
    except CaseError:  # it has a fault that leaves the commented layout no place for something
        return "\n".join(entry_lines(data, 0, False)) + "\n"
