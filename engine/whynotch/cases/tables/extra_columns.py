"""A column that no methodology knows is the analyst's own, unless it may be a misspelt fact."""

import re
from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches

from whynotch.cases.tables.addresses import COMMON_KEYS, find_address, squeezed
from whynotch.cases.tables.columns import Layout, addresses
from whynotch.cases.tables.issuers import Issuer
from whynotch.problems import Problem
from whynotch.reading.sheets import cell_fault
from whynotch.reading.tables import HeadedTable
from whynotch.reading.words import fold, quoted
from whynotch.rulebook.model import Rulebook

_MOST_UNKNOWN = 200  # columns; each takes a search of every name
_NEAR, _SHORTEST_STEM = 0.8, 6
_ALSO_MEANS = {"ccy": "currency", "scale": "units", "denomination": "units", "asofdate": "as_of"}
_REMARKS = {"comment", "comments", "note", "notes", "remark", "remarks", "id", "name", "code", "page", "ref", "check"}
_ADDRESS = re.compile(r"\[[0-9]+\]|@|^(?:forward|waivers|considerations|committee|narrative|scenarios|overrides)\.")
_NOTE = re.compile(r" (?:source|reason|override)$")


def set_aside_unknown(
    tables: list[HeadedTable], layout: Layout, books: list[Rulebook], issuers: list[Issuer]
) -> Iterator[tuple[Problem, bool]]:
    """Each column that no methodology knows, and whether it may hide a fact. With no rulebook, none can be judged."""
    unknown = {
        (index, at): heading
        for index, columns in enumerate(layout.tables)
        for at, heading in enumerate(columns.headings)
        if books and heading and at != columns.year and not any(addresses(columns.headings, book)[at] for book in books)
    }
    empty = set(unknown)
    for row in (row for issuer in issuers if empty for row in issuer.rows()):
        empty -= {(index, at) for index, at in empty if index == row.table and row.cells[at]}
    for number, ((index, at), heading) in enumerate(unknown.items()):
        meant, columns = _resembled_name(heading, books) if number < _MOST_UNKNOWN else "", layout.tables[index]
        if meant is None:
            headings = (*columns.headings[:at], "", *columns.headings[at + 1 :])
            layout.tables[index] = replace(columns, headings=headings, extra=(*columns.extra, (at, heading)))
        hint = f" Did you mean {meant}?" if meant else ""
        place = tables[index].sheet.place(tables[index].heading_row, at)
        is_doubtful = meant is not None and (index, at) not in empty
        yield Problem(f"The column {quoted(heading)} is not a known fact.{hint}", place), is_doubtful


def _resembled_name(heading: str, books: list[Rulebook]) -> str | None:
    """The name that the heading may have been meant for; empty if it is a failed formula, or an address of nothing."""
    if cell_fault(heading):
        return ""
    text = fold(heading[:100])
    rules = [rule for book in books for rule in book.members() if not rule.sealed]
    spellings = {squeezed(each): rule.key for rule in rules for each in (rule.label, rule.key)}
    spellings |= {squeezed(key): key for key in COMMON_KEYS}
    bare = squeezed(_NOTE.sub("", re.sub(r" ?[(\[].*[)\]]$", "", text)))
    words = re.findall(r"[^\W_]+", text)
    if words and words[-1] in _REMARKS and "".join(words[:-1]) in spellings:
        return None
    if near := get_close_matches(bare, spellings, n=1, cutoff=_NEAR):
        return spellings[near[0]]
    if bare in _ALSO_MEANS or not _REMARKS.isdisjoint(words):
        return _ALSO_MEANS.get(bare)
    for key in ("currency", "units"):
        if key in words:
            return key
    for rule in (rule for rule in rules if rule.is_input):
        names = (fold(rule.key), fold(rule.label))
        is_stem = len(bare) >= _SHORTEST_STEM and any(squeezed(name).startswith(bare) for name in names)
        if is_stem or any(f" {name} " in f" {' '.join(words)} " for name in names):
            return rule.key
    if text.startswith("forward ") and any(find_address(f"forward.{text[8:]}", book) for book in books):
        return f"forward.{text[8:].replace(' ', '_')}"
    return "" if _ADDRESS.search(text) else None
