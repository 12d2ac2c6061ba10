"""YAML and JSON as plain data that knows its lines.

Every scalar stays the text that was typed, so YAML's guesses (`no`, `1:30`, `010`) never reach a figure.
"""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.composer import Composer, Cut, KeyPath
from whynotch.reading.text import read_decoded

_LONE_DASH = re.compile(r"(?m)^([ \w-]+: +)-(?= *$| +#)")
_PASTED_SPACES = re.compile(r"(?m)^[ \u00a0]+|(?<=:)\u00a0+")
_SURROGATES = re.compile(r"\\\\|\\u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})")
_ADVICE = {
    "mapping values are not allowed": "Check the indentation, and put text that has a colon in quotes.",
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with a sign in quotes.",
    "tab character": "Indent with spaces, not tabs.",
    "expected ':'": "Write each line as name: value, with a space after the colon.",
    "expected ','": "Look for a missing comma or bracket, and put text that has a colon or bracket in quotes.",
    "end of stream": "Close the quote, or restore the end of the file.",
    "nesting depth": f"The limit is {limits.NESTING} levels.",
    "escape": "Use single quotes around text that has a backslash.",
}


class Document:
    """Data made of dicts, lists, text and None, with the place in the file of each key and item."""

    __slots__ = ("_places", "cuts", "data", "doubts", "file")

    def __init__(self, data: Any, file: str = "", places: Mapping[KeyPath, Place] | None = None) -> None:
        self.data = data
        self.file = file
        self._places = {} if places is None else places
        self.cuts: dict[KeyPath, Cut] = {}  # texts that a comment may have cut short
        self.doubts: tuple[str, ...] = ()  # about the file as a whole, each a sentence

    def place(self, path: KeyPath) -> Place:
        """Where the key or item is, or else its nearest parent. List indexes start at 0."""
        for length in range(len(path), -1, -1):
            if (found := self._places.get(path[:length])) is not None:
                return found
        return Place(self.file)

    def view(self, path: KeyPath, data: Any) -> "Document":
        """A document of its own for the data that stands at `path`."""
        inside = {key[len(path) :]: place for key, place in self._places.items() if key[: len(path)] == path}
        found = Document(data, self.file, inside)
        found.cuts = {key[len(path) :]: cut for key, cut in self.cuts.items() if key[: len(path)] == path}
        found.doubts = () if path else self.doubts
        return found


def read_document(path: Path) -> Document:
    text, doubt = read_decoded(path)
    document = parse_document(text, str(path))
    document.doubts += (doubt,) if doubt else ()
    return document


def parse_document(text: str, file: str) -> Document:
    is_json = re.match(r'\s*(?:\[\s*)?\{\s*"', text) is not None
    if is_json:
        text = _SURROGATES.sub(_joined, text.replace("\t", " "))
    if not text.isascii():
        text = _with_plain_spaces(text.lstrip("\ufeff"))
    try:
        try:
            return _compose(text, file, is_json)
        except yaml.scanner.ScannerError:
            return _compose(as_strict_yaml(text), file, is_json)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, file, "JSON" if is_json or file.lower().endswith(".json") else "YAML") from None
    except (yaml.YAMLError, UnicodeError):
        odd = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else None
        raise CaseError("There is a control character here. Type the line again.", Place(file, line)) from None


def as_strict_yaml(text: str) -> str:
    """Of the same length. `debt: -` is not YAML, but it is how tables show a missing figure."""
    return _LONE_DASH.sub(r"\1~", _with_plain_spaces(text))


def _with_plain_spaces(text: str) -> str:
    text = re.sub("[\x85\u2028\u2029]", " ", text)  # YAML would count these as line ends
    return _PASTED_SPACES.sub(lambda found: " " * len(found[0]), text) if "\u00a0" in text else text


def _compose(text: str, file: str, is_json: bool) -> Document:
    composer = Composer(text, file, is_json)
    document = Document(composer.compose(), file, composer.places)
    document.cuts = composer.cuts
    return document


def _joined(pair: re.Match[str]) -> str:
    """JSON writes a rare character as two escapes; YAML wants one."""
    if not pair[1]:
        return pair[0]
    return f"\\U{ord(bytes.fromhex(pair[1] + pair[2]).decode('utf-16-be')):08x}"


def _syntax_error(error: yaml.MarkedYAMLError, file: str, language: str) -> CaseError:
    problem = error.problem or "it cannot be parsed"
    began_earlier = "expected ':'" in problem or "end of stream" in problem
    mark = (began_earlier and error.context_mark) or error.problem_mark
    advice = next((say for sign, say in _ADVICE.items() if sign in problem), "Check the indentation and the quotes.")
    return CaseError(f"This is not valid {language}: {problem}. {advice}", Place(file, mark.line + 1 if mark else None))
