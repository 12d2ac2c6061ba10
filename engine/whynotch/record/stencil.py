"""A record as text, and its digest. What an outline settles is written out once; a run only fills the gaps."""

import os
import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import chain, count
from json.encoder import encode_basestring_ascii
from typing import Any

from whynotch.record.common import Kept
from whynotch.record.facts import Keys
from whynotch.record.outline import OUTLINES_KEPT, Outline
from whynotch.record.saving import canonical, compact, digest_of_text, indented
from whynotch.record.schema import Record

_GAP = os.urandom(16).hex()  # marks a gap, so no case's text can pass for one. It never reaches a record
_GAPS = re.compile(f'"{_GAP}([0-9]+)"')
_OUTLINED = ("values", "facts", "parts", "firings", "tables")
_SCALARS: dict[type, Callable[[Any], str]] = {
    str: encode_basestring_ascii,
    float: repr,
    int: repr,
    type(None): lambda _: "null",
}


class _Stencil:
    def __init__(self, text: str) -> None:
        self._pieces = _GAPS.split(text)
        self._gaps = list(map(int, self._pieces[1::2]))

    def filled(self, texts: list[str]) -> str:
        pieces = self._pieces.copy()
        pieces[1::2] = map(texts.__getitem__, self._gaps)
        return "".join(pieces)


class _Stencils:
    """The gaps are the open facts' own keys, once for `values` and once for `facts`; each part's issuer; the rest."""

    def __init__(self, outline: Outline, own: tuple[tuple[str, ...], ...], parts: int, keys: tuple[str, ...]) -> None:
        gaps = (f"{_GAP}{number}" for number in count())
        values, facts = (
            lay_out([{key: next(gaps) for key in each} for each in own]) for lay_out in (outline.values, outline.facts)
        )
        made = (values, facts, outline.parts([next(gaps) for _ in range(parts)]), outline.firings, outline.tables)
        laid_out = dict(zip(_OUTLINED, made, strict=True))
        self._keys = keys
        self._record = {key: laid_out[key] if key in laid_out else next(gaps) for key in keys if key != "digest"}
        self.for_digest = _Stencil(canonical(self._record))
        self._record["digest"] = next(gaps)

    @cached_property
    def for_reading(self) -> _Stencil:
        return _Stencil(indented(self._record) + "\n")

    @cached_property
    def for_a_page(self) -> _Stencil:
        return _Stencil(compact({key: self._record[key] for key in self._keys}))


stencils_for = lru_cache(maxsize=OUTLINES_KEPT)(_Stencils)


@lru_cache(maxsize=OUTLINES_KEPT)
def _common(stencils: _Stencils, names: tuple[str, ...]) -> Kept:
    return {}


class Written:
    """A record whose outlined members were made from the outline, `own` and the issuers."""

    def __init__(self, record: Record, outline: Outline, own: list[Keys]) -> None:
        self.record, self._own = record, own
        self._stencils = stencils_for(outline, tuple(map(tuple, own)), len(record["parts"]), tuple(record))
        self._leaves = list(chain.from_iterable(map(dict.values, own)))
        self._members: list[object] = [part["issuer"] for part in record["parts"]]
        self._members += [value for key, value in record.items() if key not in (*_OUTLINED, "digest")]
        self._texts = _as_text(self._leaves, canonical)
        members = _as_text(self._members, canonical)
        record["digest"] = digest_of_text(self._stencils.for_digest.filled(2 * self._texts + members))

    def common(self) -> Kept:
        """For its view to share. A label may name one of a figure's parts, or one of several companies."""
        issuers = [part["issuer"] for part in self.record["parts"]]
        labels = [each["label"] for each in self._own if "label" in each]
        return _common(self._stencils, (*labels, *(issuers if issuers[1:] else ())))

    def on_one_line(self) -> str:
        members = _as_text([*self._members, self.record["digest"]], compact)
        return self._stencils.for_a_page.filled(2 * self._texts + members)

    def to_json(self) -> str:
        in_values = in_facts = self._texts
        every = "".join(self._texts)
        if "\\u" in every or "[" in every:  # escapes and lists are written otherwise for reading
            pairs = zip(self._leaves, self._texts, strict=True)
            in_values = [_nested(value, 2) if "\\u" in text or text[0] == "[" else text for value, text in pairs]
            in_facts = [text.replace("\n", "\n ") for text in in_values]
        members = [_nested(value, 1) for value in (*self._members, self.record["digest"])]
        return self._stencils.for_reading.filled(in_values + in_facts + members)


def _as_text(values: list[Any], otherwise: Callable[[Any], str]) -> list[str]:
    return [_SCALARS.get(type(value), otherwise)(value) for value in values]


def _nested(value: object, depth: int) -> str:
    return indented(value).replace("\n", "\n" + " " * depth)
