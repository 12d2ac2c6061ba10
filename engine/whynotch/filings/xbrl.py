"""Read an XBRL instance with no taxonomy, no network and no entities."""

from collections.abc import Container, Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple, cast

from lxml import etree

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.text import unreadable

_XBRL = "{http://www.xbrl.org/2003/instance}"
_SEC = (b"xbrl.sec.gov", b"fasb.org/us-gaap", b"<SEC-DOCUMENT>")
_HEAD_BYTES = 100_000
_DECLARES = "This XML declares a document type or entities, which no filing does. Use the file as it was filed."


class Context(NamedTuple):
    start: str  # empty for a balance at a date
    end: str
    row: tuple[str, ...]  # its dimensions and their members; empty for a fixed line of the form


class Tagged(NamedTuple):
    tag: str
    context: Context
    text: str
    unit: str  # such as USD; empty for text
    line: int | None


def read_instance(path: Path, tags: Container[str]) -> list[Tagged]:
    """Only the facts with these tags are kept, so a large filing takes little memory."""
    try:
        if path.stat().st_size > limits.FILING_BYTES:
            raise CaseError(f"The filing is past the limit of {limits.FILING_BYTES:,} bytes.", Place(str(path)))
        with path.open("rb") as stream:
            _refuse_other_files(stream.read(_HEAD_BYTES), Place(str(path)))
            stream.seek(0)
            return _facts(_top_elements(stream, Place(str(path))), tags, str(path))
    except OSError as error:
        raise unreadable(path, error) from None
    except etree.XMLSyntaxError as error:
        cause = f"This is not XML, or it is damaged: {error.msg[:200]}. Download the filing's XBRL file again."
        raise CaseError(cause, Place(str(path), error.lineno or None)) from None


def _refuse_other_files(head: bytes, place: Place) -> None:
    head = head.replace(b"\0", b"")  # so that UTF-16 reads alike
    if head.startswith(b"PK\x03\x04"):
        raise CaseError("This is a zip archive. Unpack it, and name the filings in it.", place)
    if any(mark in head for mark in _SEC):
        why = "Their standard tags too often give the wrong debt, or none"
        raise CaseError(f"This is an SEC filing, and those are not imported. {why}. Use a FERC filing.", place)
    if b"<!ENTITY" in head:
        raise CaseError(_DECLARES, place)


def _top_elements(stream: BinaryIO, place: Place) -> Iterator[etree._Element]:
    """Each child of the root, which is then let go."""
    root = None
    parser = etree.iterparse(stream, resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    for count, (_, element) in enumerate(parser):
        if root is None:
            root = element.getroottree().getroot()
            if root.tag != f"{_XBRL}xbrl":
                raise CaseError("This is not an XBRL instance. Use the filing's .xbrl or .xml file.", place)
            if element.getroottree().docinfo.doctype:
                raise CaseError(_DECLARES, place)
        if count > limits.FILING_ELEMENTS:
            raise CaseError(f"The filing is past the limit of {limits.FILING_ELEMENTS:,} XML elements.", place)
        if element.getparent() is root:
            yield element
            element.clear()
            while element.getprevious() is not None:
                del root[0]


def _facts(elements: Iterator[etree._Element], tags: Container[str], file: str) -> list[Tagged]:
    """A fact may come before its context and its unit."""
    contexts: dict[str | None, Context] = {}
    units: dict[str | None, str] = {None: ""}
    found = []
    for element in elements:
        tag = element.tag.rpartition("}")[2]
        if element.tag == f"{_XBRL}context":
            contexts[element.get("id")] = _context(element)
        elif element.tag == f"{_XBRL}unit":
            units[element.get("id")] = "/".join(_text(each).rpartition(":")[2] for each in element.iter("{*}measure"))
        elif tag in tags and (text := _text(element)):
            found.append((tag, element.get("contextRef"), text, element.get("unitRef"), cast(int, element.sourceline)))
    for tag, context, _, unit, line in found:
        if context not in contexts or unit not in units:
            cause = f"The filing is damaged: {tag} names a period or a unit that it does not define. Download it again."
            raise CaseError(cause, Place(file, line))
    return [Tagged(tag, contexts[context], text, units[unit], line) for tag, context, text, unit, line in found]


def _context(element: etree._Element) -> Context:
    start, end, row = "", "", []
    for each in element.iter():
        if each.tag == f"{_XBRL}startDate":
            start = _text(each)[:10]
        elif each.tag in (f"{_XBRL}endDate", f"{_XBRL}instant"):
            end = _text(each)[:10]
        elif dimension := each.get("dimension"):
            row += [dimension, _text(each)]
    return Context(start, end, tuple(row))


def _text(element: etree._Element) -> str:
    return " ".join("".join(map(str, element.itertext())).split()) if len(element) else (element.text or "").strip()
