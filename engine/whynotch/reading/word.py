"""The record inside a Word file. It is found without an XML parser, so no entity is ever expanded."""

import re
import zipfile
import zlib
from html import escape, unescape
from io import BytesIO

from whynotch import limits
from whynotch.problems import CaseError, Place

RECORD_NAMESPACE = "urn:whynotch:record"
_MOST_UNPACKED = 2 * limits.RECORD_BYTES  # the record, and the text that is written from it
_ITEM = re.compile(r"customXml/item[0-9]+\.xml", re.IGNORECASE)
_OPENING = re.compile(f"""<record xmlns=["']{RECORD_NAMESPACE}["']>""")


def record_element(record_json: str) -> bytes:
    return f'<record xmlns="{RECORD_NAMESPACE}">{escape(record_json, quote=False)}</record>'.encode()


def record_in_word(data: bytes, file: str = "") -> str:
    """Its JSON, not yet checked."""
    found = []
    for raw in files_in_word(data, file, _ITEM).values():
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8", "replace")
        if opening := _OPENING.search(text):
            found.append(unescape(text[opening.end() :].partition("<")[0]))
    if len(found) != 1:
        said = "more than one record" if found else "no record"
        raise CaseError(f"This Word file has {said} in it. Use a paper as whynotch wrote it.", Place(file))
    return found[0]


def files_in_word(data: bytes, file: str = "", wanted: re.Pattern[str] | None = None) -> dict[str, bytes]:
    """Unpacked, by name. A name that occurs twice is refused, since programs differ on which they would show."""
    parts, room = dict[str, bytes](), _MOST_UNPACKED
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            members = archive.infolist()
            odd = any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members)
            if odd or len({each.filename.lower() for each in members}) < len(members):
                raise zipfile.BadZipFile
            for member in (each for each in members if wanted is None or wanted.fullmatch(each.filename)):
                with archive.open(member) as stream:
                    parts[member.filename] = stream.read(max(room, 0) + 1)
                if (room := room - len(parts[member.filename])) < 0:
                    break
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise CaseError(
            "This is not a Word file, or it is damaged or locked. Use an intact copy.", Place(file)
        ) from None
    if room < 0:
        raise CaseError(f"Unpacked, this Word file is past the limit of {_MOST_UNPACKED:,} bytes.", Place(file))
    return parts
