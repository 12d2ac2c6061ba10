"""Whose key is whose: OpenSSH's `allowed_signers` file, read as `ssh-keygen` reads it."""

import re
from base64 import b64decode, b64encode
from collections.abc import Sequence
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Literal, NamedTuple

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.text import read_text
from whynotch.signing.signatures import KEY_TYPE, NAMESPACE

Listing = Literal["listed", "not listed", "expired", "not yet valid", "unconfirmed"]
_LONGEST_NAME = 200
_LINE = re.compile(
    r'(?P<names>"[^"]*"|[^\s"]+)\s+(?:(?P<options>(?:[^\s"]|"[^"]*")+)\s+)??'
    r"(?P<type>(?:ssh|ecdsa|sk)-[^\s=]+)\s+(?P<key>[A-Za-z0-9+/]+={0,2})(?:\s.*)?"
)
_OPTION = re.compile(r'([^=,]+)(?:="([^"]*)")?(?:,|$)')
_TIME = re.compile(r"([0-9]{8}(?:[0-9]{4}(?:[0-9]{2})?)?)(Z|UTC)?", re.IGNORECASE)


class AllowedSigner(NamedTuple):
    names: str  # patterns, between commas
    key: str
    namespaces: str = "*"
    valid_after: datetime | None = None
    valid_before: datetime | None = None


def checked_name(name: str) -> str:
    """A name that an `allowed_signers` file can list, and that reads as what it is."""
    name = " ".join(name.split())
    if not 0 < len(name) <= _LONGEST_NAME or not name.isprintable() or re.search(r'[,"*?!]', name):
        raise CaseError(f"A signer's name has 1 to {_LONGEST_NAME} printable characters, and none of , \" * ? !")
    return name


def signers_line(name: str, key: str) -> str:
    listed = f'"{name}"' if " " in name or name.startswith("#") else name
    return f'{listed} namespaces="{NAMESPACE}" {KEY_TYPE} {key}'


def read_signers(path: Path) -> list[AllowedSigner]:
    """Certificate authorities and keys of other types are left out: no sign-off can have been made with one."""
    lines = enumerate(map(str.strip, read_text(path, limits.DOCUMENT_BYTES).splitlines()), 1)
    found = (_signer(line, Place(str(path), at)) for at, line in lines if line and not line.startswith("#"))
    return [signer for signer in found if signer]


def listing(signers: Sequence[AllowedSigner] | None, name: str, key: str, when: datetime) -> Listing:
    if signers is None:
        return "unconfirmed"
    own = [
        each for each in signers if each.key == key and _fits(name, each.names) and _fits(NAMESPACE, each.namespaces)
    ]
    begun = [each for each in own if not each.valid_after or each.valid_after <= when]
    if any(not each.valid_before or when <= each.valid_before for each in begun):
        return "listed"
    return "expired" if begun else "not yet valid" if own else "not listed"


def _fits(word: str, patterns: str) -> bool:
    """Only * and ? are wild, and ! excludes."""
    each = patterns.replace("[", "[[]").split(",")
    matched = [pattern for pattern in each if fnmatchcase(word, pattern.removeprefix("!"))]
    return bool(matched) and not any(pattern.startswith("!") for pattern in matched)


def _signer(line: str, place: Place) -> AllowedSigner | None:
    found = _LINE.fullmatch(line) if len(line) <= limits.TEXT_CHARACTERS else None
    if found is None or len(found["key"]) % 4:
        advice = f'A line is a name, in quotes if it has a space, and then a public key: "Credit desk" {KEY_TYPE} AAAA…'
        raise CaseError(f"This line does not list a signer. {advice}", place)
    written = found["options"] or ""
    options = {name.lower(): value for name, value in _OPTION.findall(written)}
    if _OPTION.sub("", written) or options.keys() - {"cert-authority", "namespaces", "valid-after", "valid-before"}:
        advice = 'The options are namespaces, valid-after and valid-before, as in valid-before="20270630".'
        raise CaseError(f"Cannot read {written[:80]}. A name that has a space goes in quotes. {advice}", place)
    if "cert-authority" in options or found["type"] != KEY_TYPE:
        return None
    after, before = (_time(options[key], place) if key in options else None for key in ("valid-after", "valid-before"))
    key = b64encode(b64decode(found["key"])).decode()
    return AllowedSigner(found["names"].strip('"'), key, options.get("namespaces", "*"), after, before)


def _time(text: str, place: Place) -> datetime:
    """In the reader's own time zone, unless it ends in Z."""
    try:
        if found := _TIME.fullmatch(text):
            time = datetime.strptime(found[1].ljust(14, "0"), "%Y%m%d%H%M%S")
            return time.replace(tzinfo=UTC) if found[2] else time.astimezone(UTC)
    except (ValueError, OverflowError, OSError):
        pass
    raise CaseError(f"Cannot read the time {text[:40]}. Write it as 20270630 or 202706301700Z.", place)
