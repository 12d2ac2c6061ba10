"""Bytes on disk to text, whatever program saved them."""

import codecs
import stat
from pathlib import Path
from typing import NamedTuple

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.code_pages import assumption, likely_code_page

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_TEXT = {b"PK\x03\x04": "a workbook or an archive", b"\xd0\xcf\x11\xe0": "an Office document", b"%PDF": "a PDF"}
_BINARY = "This is a binary file, not text. Save it as UTF-8 text."
_SAMPLE, _WINDOW = 65_536, 4_000_000


class Decoded(NamedTuple):
    text: str
    doubt: str = ""  # a sentence for the user, if the code page had to be guessed


def checked_size(path: Path, most_bytes: int) -> int:
    """The size of an ordinary file that is within the limit."""
    place = Place(str(path))
    try:
        status = path.stat()
    except FileNotFoundError:
        raise CaseError("There is no such file. Check the name and the folder.", place) from None
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if stat.S_ISDIR(status.st_mode):
        raise CaseError("This is a folder. Name a file in it.", place)
    if not stat.S_ISREG(status.st_mode):
        raise CaseError("This is not an ordinary file. Save the content to a file and name that.", place)
    if status.st_size > most_bytes:
        raise CaseError(f"The file has {status.st_size:,} bytes; the limit is {most_bytes:,}. Split it.", place)
    return status.st_size


def unreadable(path: Path, error: Exception) -> CaseError:
    return CaseError(f"The file cannot be read: {getattr(error, 'strerror', None) or error}.", Place(str(path)))


def read_text(path: Path, most_bytes: int = limits.DOCUMENT_BYTES, most_rows: int | None = None) -> str:
    return read_decoded(path, most_bytes, most_rows).text


def read_decoded(path: Path, most_bytes: int = limits.DOCUMENT_BYTES, most_rows: int | None = None) -> Decoded:
    """The file's text, with no byte-order mark and with `\\n` at the end of each line."""
    return decoded(read_bytes(path, most_bytes), Place(str(path)), most_rows)


def read_bytes(path: Path, most_bytes: int) -> bytes:
    checked_size(path, most_bytes)
    try:
        return path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None


def decoded(content: bytes, place: Place, most_rows: int | None = None) -> Decoded:
    for start, kind in _NOT_TEXT.items():
        if content.startswith(start):
            raise CaseError(f"This is {kind}, not text. Give it its proper ending, or save it as text.", place)
    if most_rows and (content.count(b"\n") or content.count(b"\r")) > most_rows:
        raise CaseError(f"The table is past the limit of {most_rows:,} rows. Split it.", place)
    text, doubt = _decode(content, place)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise CaseError(_BINARY, place)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return Decoded(text, doubt)


def _decode(content: bytes, place: Place) -> Decoded:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    try:
        return Decoded(content.decode(marked or "utf-8"))
    except UnicodeDecodeError as error:
        if marked or _is_mostly_utf8(content[max(error.start - _WINDOW, 0) : error.start + _WINDOW]):
            line = content[: error.start].decode(marked or "utf-8", "replace").count("\n") + 1
            message = "The text is damaged here, or mixes two encodings. Save it again as UTF-8."
            raise CaseError(message, place._replace(line=line)) from None
        start = max(error.start - 100, 0)
    if b"\x00" in content[:_SAMPLE]:
        raise CaseError(_BINARY, place)
    try:
        code_page = likely_code_page(content[start : start + _WINDOW])
        text = content.decode(code_page)
    except ValueError as error:
        fault = "This is not text in any one encoding" if isinstance(error, UnicodeError) else error
        raise CaseError(f"{fault}. Save it as UTF-8; in Excel, as CSV UTF-8.", place) from None
    return Decoded(text, assumption(text, code_page))


def _is_mostly_utf8(content: bytes) -> bool:
    text = content.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - damaged > damaged


def _unmarked_utf16(content: bytes) -> str | None:
    """In UTF-16, every other byte of Latin text and digits is zero."""
    sample = content[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) * 5 < len(sample) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
