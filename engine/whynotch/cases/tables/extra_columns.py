"""A column that no methodology knows is the analyst's own, unless it may be a misspelt fact."""

import re
from difflib import get_close_matches

from whynotch.cases.tables.addresses import COMMON_KEYS, find_address, squeezed
from whynotch.reading.sheets import cell_fault
from whynotch.reading.words import fold
from whynotch.rulebook.model import Rulebook

_NEAR, _SHORTEST_STEM = 0.8, 6
_ALSO_MEANS = {"ccy": "currency", "scale": "units", "denomination": "units", "asofdate": "as_of"}
_REMARKS = {"comment", "comments", "note", "notes", "remark", "remarks", "id", "name", "code", "page", "ref", "check"}
_ADDRESS = re.compile(r"\[[0-9]+\]|@|^(?:forward|waivers|considerations|committee|narrative|scenarios|overrides)\.")
_NOTE = re.compile(r" (?:source|reason|override)$")


def resembled_name(heading: str, books: list[Rulebook]) -> str | None:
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
