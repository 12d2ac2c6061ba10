"""The record inside a Word file. It is found without an XML parser, so no entity is ever expanded."""

import re
import zipfile
import zlib
from html import escape, unescape
from io import BytesIO

from whynotch import limits
from whynotch.problems import CaseError, Place

RECORD_NAMESPACE = "urn:whynotch:record"
_ITEM = re.compile(r"customXml/item[0-9]+\.xml", re.IGNORECASE)
_OPENING = re.compile(f"""<record xmlns=["']{RECORD_NAMESPACE}["']>""")


def record_element(record_json: str) -> bytes:
    return f'<record xmlns="{RECORD_NAMESPACE}">{escape(record_json, quote=False)}</record>'.encode()


def record_in_word(data: bytes, file: str = "") -> str:
    """Its JSON, not yet checked."""
    found, room = [], limits.RECORD_BYTES
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            for member in (each for each in archive.infolist() if _ITEM.fullmatch(each.filename)):
                with archive.open(member) as stream:
                    raw = stream.read(room + 1)
                if (room := room - len(raw)) < 0:
                    raise CaseError(f"The record is past the limit of {limits.RECORD_BYTES:,} bytes.", Place(file))
                text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8", "replace")
                if opening := _OPENING.search(text):
                    found.append(unescape(text[opening.end() :].partition("<")[0]))
    except CaseError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise CaseError(
            "This is not a Word file, or it is damaged or locked. Use an intact copy.", Place(file)
        ) from None
    if len(found) != 1:
        said = "more than one record" if found else "no record"
        raise CaseError(f"This Word file has {said} in it. Use a paper as whynotch wrote it.", Place(file))
    return found[0]
