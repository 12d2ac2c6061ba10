"""The seal at the end of an HTML rationale, and the search for edits.

The seal holds two digests for each stretch of the page between headings: one of its wording and one of every
character. It needs no template, so it serves pages of any release and any house style. It is not a signature: whoever
edits a page can seal it again. So each figure that names its fact is also compared with the embedded record.
"""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from html import unescape
from itertools import pairwise
from typing import Any

from whynotch.audit.verify.findings import Finding
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.exact import Q, round_half_up
from whynotch.language.printing import constant_text
from whynotch.problems import CaseError
from whynotch.record.contents import exact_number
from whynotch.report.markup import qualified
from whynotch.report.phrases import phrase

# Pages in people's files depend on all of these. A new scheme takes a new number, and this one stays.
_SEAL = re.compile(r"<!-- whynotch-seal 1((?: [0-9a-f]{12}:[0-9a-f]{20})+) -->")
_BREAK = re.compile(rb'<(?=h[1-4][ >]|script type="application/json" id="whynotch-record">)')
_TAG = re.compile(rb"<[\x00-;=?-\xff]*+>")  # any bytes but the brackets; `[^<>]` takes a third longer
_FIGURE = re.compile(r' data-fact="([^"<>]*)"[^<>]*>([^<]*)(<.?)')
_NUMBER = re.compile(r"(?P<whole>[0-9][0-9,]{0,400})(?:\.(?P<part>[0-9]{1,400}))?")
_MOST_FIGURES = 20


def sealed(page: bytes) -> bytes:
    """The page is in UTF-8. Most are just what `_encoded` would make of them."""
    is_tidy = page.startswith(b"<") and page.endswith(b">") and b"\r" not in page
    stretches = _cut(page) if is_tidy else _stretches(page.decode())
    marks = "".join([" " + ":".join(_digests(stretch)) for stretch in stretches])
    return page + f"\n<!-- whynotch-seal 1{marks} -->\n".encode()


def page_faults(html: str) -> list[Finding]:
    """Empty if the page is as it was sealed; otherwise each place where it is not."""
    seals = _SEAL.findall(html)
    marks = [tuple(mark.split(":")) for seal in seals for mark in seal.split()]
    broken = _changes(_SEAL.sub("", html), marks) if len(seals) == 1 else [Finding("no-seal", "page")]
    return [*broken, *list(dict.fromkeys(_false_figures(html)))[:_MOST_FIGURES]]


def page_differences(html: str, original: str) -> list[Finding]:
    """Each place where a page is not as another, their seals aside."""
    return list(_changes(_SEAL.sub("", html), list(map(_digests, _stretches(_SEAL.sub("", original))))))


def _stretches(page: str) -> list[bytes]:
    return _cut(_encoded(page))


def _encoded(page: str) -> bytes:
    """Mail and version control may change line endings or add a byte-order mark. Neither is an edit."""
    text = page.replace("\r\n", "\n").replace("\r", "\n") if "\r" in page else page
    return text.lstrip("\ufeff").strip().encode(errors="replace")


def _cut(page: bytes) -> list[bytes]:
    cuts = [0, *(found.start() for found in _BREAK.finditer(page)), len(page)]
    return [page[start:end] for start, end in pairwise(cuts)]


def _digests(stretch: bytes) -> tuple[str, str]:
    wording = b"".join(_TAG.split(stretch))
    return hashlib.sha256(wording).hexdigest()[:12], hashlib.sha256(stretch).hexdigest()[:20]


def _changes(html: str, written: Sequence[tuple[str, ...]]) -> Iterator[Finding]:
    stretches = _stretches(html)
    found = [_digests(stretch) for stretch in stretches]
    if found == written:
        return
    known, wordings = set(written), {wording for wording, _ in written}
    changed = [(where, marks) for where, marks in zip(_places(stretches), found, strict=True) if marks not in known]
    for where, (wording, _) in changed:
        yield Finding("markup" if wording in wordings else "text", "page", where)
    if not changed or len(found) < len(written):
        yield Finding("moved", "page")


def _places(stretches: list[bytes]) -> Iterator[str]:
    """A lesser heading may come in several sections, so it is named with its own."""
    section = ""
    for stretch in stretches:
        if not re.match(b"<h[1-4]", stretch):
            yield phrase("verify.place.record" if stretch.startswith(b"<script") else "verify.place.top")
            continue
        words = _TAG.sub(b"", stretch.partition(b"</h")[0].partition(b"<small>")[0])
        heading = " ".join(unescape(words.decode()).split())[:80]
        section = heading if stretch.startswith(b"<h2") else section
        lesser = section and re.match(b"<h[34]", stretch)
        yield phrase("verify.place.subheading" if lesser else "verify.place.heading", heading=heading, section=section)


def _false_figures(html: str) -> Iterator[Finding]:
    embedded = EMBEDDED_RECORD.search(html)
    try:
        facts = _marked_facts(json.loads(embedded[1])) if embedded else None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        facts = None
    if facts is None:
        yield Finding("no-record", "page")
        return
    stretches = _stretches(html)
    for stretch, where in zip(stretches, _places(stretches), strict=True):
        for key, text, after in ((unescape(a), unescape(b), c) for a, b, c in _FIGURE.findall(stretch.decode())):
            if after != "</" or not _stands_for(text, facts.get(key)):
                yield Finding("figure", "page", where, text[:40], key[:80])


def _marked_facts(record: Any) -> dict[str, Any]:
    facts = dict(record["facts"])
    for name, each in record.get("alternatives", {}).items():
        facts |= {qualified(name, key): fact for key, fact in (record["facts"] | each["facts"]).items()}
    return facts


def _stands_for(text: str, fact: Any) -> bool:
    """Any rounding of the value will do, so a release that prints more or fewer decimals is not accused."""
    try:
        if fact["unit"] == "text":
            return True  # spacing and unseen characters are tidied for display, so only the seal covers free text
        if (
            fact["unit"] in ("percent", "times", "number")
            and fact.get("origin") == "derived"
            and not _NUMBER.search(text)
        ):
            return True  # a ratio with no meaning, in whatever words the house style has for one
        if "exact" not in fact:
            values = fact["value"] if isinstance(fact["value"], list) else [fact["value"]]
            names = fact.get("names", {})
            return text == ("; ".join(names.get(v) or constant_text(v).replace("_", " ") for v in values) or "none")
        exacts = [fact["exact"]] if isinstance(fact["exact"], str) else fact["exact"]
        return all(_rounds_to(each, exact, fact) for each, exact in zip(text.split("; "), exacts, strict=True))
    except (LookupError, TypeError, ValueError, AttributeError, CaseError):
        return False


def _rounds_to(text: str, exact: str, fact: Any) -> bool:
    digits = text.removeprefix("−").removeprefix(fact.get("prefix", "")).removesuffix(fact.get("suffix", "")).strip()
    number = _NUMBER.fullmatch(re.sub(r"(%|x| notch| notches)$", "", digits))
    if number is None:
        return False
    part = number["part"] or ""
    shown = Q(int(number["whole"].replace(",", "") + part), 10 ** len(part)) * (-1 if text.startswith("−") else 1)
    return bool(shown == round_half_up(exact_number(exact) * (100 if fact["unit"] == "percent" else 1), len(part)))
