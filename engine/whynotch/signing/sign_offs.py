"""FILE.signoff: for each sign-off, a statement on one line of JSON, and then OpenSSH's signature of that line."""

import hashlib
import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, Literal, NamedTuple, get_args

from pydantic import AwareDatetime, BaseModel, ValidationError

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.text import unreadable
from whynotch.signing.signatures import BEGIN, END, key_that_signed, signature_of
from whynotch.signing.signers import checked_name
from whynotch.writing import sign_off_file

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

Role = Literal["analyst", "reviewer", "chair"]
ROLES: tuple[Role, ...] = get_args(Role)
_ENTRY = re.compile(rf"(?P<statement>\{{[^\n]*\n)(?P<signature>{BEGIN}\n[A-Za-z0-9+/=\n]*{END}\n)")


class Statement(BaseModel, frozen=True, extra="forbid", strict=True):
    """Sign-offs in people's files have these keys. Other keys take a new `format`, and these stay."""

    format: Literal[1]
    signer: str
    role: Role
    decision: Literal["approved", "rejected"]
    comment: str
    time: AwareDatetime
    file: str  # the digest of its bytes
    record: str  # the digest that the record gives
    earlier: str  # the digest of the sign-offs before this one


class SignOff(NamedTuple):
    statement: Statement
    key: str


class SignOffs(NamedTuple):
    """Nothing after a broken one can be trusted, so nothing after it is read."""

    sound: list[SignOff]
    broken: Literal["unreadable", "signature", "order"] | None = None  # what is wrong with the next


def digest_of_bytes(data: bytes) -> str:
    return "sha256:" + hashlib.sha256(data).hexdigest()


def read_sign_offs(signed: Path) -> SignOffs:
    path = sign_off_file(signed)
    try:
        with path.open("rb") as stream:
            return sign_offs_in(_text_of(stream, path))
    except FileNotFoundError:
        return SignOffs([])
    except OSError as error:
        raise unreadable(path, error) from None


def sign_offs_in(text: str) -> SignOffs:
    sound: list[SignOff] = []
    at = 0
    while at < len(text):
        if (entry := _ENTRY.match(text, at)) is None or (statement := _statement(entry["statement"])) is None:
            return SignOffs(sound, "unreadable")
        if (key := key_that_signed(entry["statement"].encode(), entry["signature"])) is None:
            return SignOffs(sound, "signature")
        if statement.earlier != digest_of_bytes(text[:at].encode()):
            return SignOffs(sound, "order")
        sound.append(SignOff(statement, key))
        at = entry.end()
    return SignOffs(sound)


def add_sign_off(
    signed: Path,
    content: bytes,
    record: str,
    key: "Ed25519PrivateKey",
    signer: str,
    role: Role,
    reject: bool = False,
    comment: str = "",
) -> Statement:
    """`content` is the file as the caller checked it, and `record` its record's digest."""
    path, signer = sign_off_file(signed), checked_name(signer)
    if len(comment) > limits.TEXT_CHARACTERS:
        raise CaseError(f"The comment is past the limit of {limits.TEXT_CHARACTERS:,} characters.")
    with _held(path) as stream:
        text = _text_of(stream, path)
        _refuse_to_extend(sign_offs_in(text), digest_of_bytes(content), signed)
        statement = Statement(
            format=1,
            signer=signer,
            role=role,
            decision="rejected" if reject else "approved",
            comment=comment.encode(errors="replace").decode(),
            time=datetime.now(UTC).replace(microsecond=0),
            file=digest_of_bytes(content),
            record=record,
            earlier=digest_of_bytes(text.encode()),
        )
        line = json.dumps(statement.model_dump(mode="json")) + "\n"
        _append(stream, line + signature_of(line.encode(), key), path)
    return statement


def _statement(line: str) -> Statement | None:
    """A key given twice could read one way to an auditor and another way here."""
    try:
        statement = Statement.model_validate_json(line)
        once_each = len(json.loads(line, object_pairs_hook=list)) == len(Statement.model_fields)
        statement.time.astimezone(UTC)  # at either end of the calendar, there may be no such time
        return statement if once_each and statement.signer == checked_name(statement.signer) else None
    except (ValidationError, CaseError, OverflowError):
        return None


def _refuse_to_extend(earlier: SignOffs, digest: str, signed: Path) -> None:
    if earlier.broken:
        advice = "Restore it from an intact copy, or sign a copy of the paper under another name."
        raise CaseError(f"Sign-off {len(earlier.sound) + 1} is damaged. {advice}", Place(str(sign_off_file(signed))))
    if any(each.statement.file != digest for each in earlier.sound):
        advice = "Restore it, or save the new paper under another name and sign that."
        raise CaseError(f"This file has changed since it was signed. {advice}", Place(str(signed)))


def _text_of(stream: BinaryIO, path: Path) -> str:
    """Mail, editors and version control may change how lines end, or add a byte-order mark. Neither is an edit."""
    stream.seek(0)
    if len(data := stream.read(limits.DOCUMENT_BYTES + 1)) > limits.DOCUMENT_BYTES:
        raise CaseError(f"The sign-offs are past the limit of {limits.DOCUMENT_BYTES:,} bytes.", Place(str(path)))
    lines = (line.rstrip(" \t") for line in re.split("\r\n|\r|\n", data.decode("utf-8-sig", "replace")))
    return "".join(f"{line}\n" for line in lines if line.strip())


def _append(stream: BinaryIO, entry: str, path: Path) -> None:
    size = stream.seek(0, os.SEEK_END)
    if size + len(entry) >= limits.DOCUMENT_BYTES:
        raise CaseError(f"The sign-offs would pass the limit of {limits.DOCUMENT_BYTES:,} bytes.", Place(str(path)))
    data = (f"\n{entry}" if size else entry).encode()
    try:
        if stream.write(data) != len(data):
            raise OSError(0, "the disk is full")
        os.fsync(stream.fileno())
    except BaseException:
        stream.truncate(size)
        raise


@contextmanager
def _held(path: Path) -> Iterator[BinaryIO]:
    """Whoever signs at the same moment waits. The system lets go when the file is closed or the process dies."""
    try:
        with path.open("a+b", buffering=0) as stream:
            if sys.platform == "win32":
                import msvcrt

                stream.seek(2 * limits.DOCUMENT_BYTES)  # a locked byte cannot be read, so it is one past any content
                msvcrt.locking(stream.fileno(), msvcrt.LK_LOCK, 1)
            else:
                import fcntl

                fcntl.flock(stream, fcntl.LOCK_EX)
            yield stream
    except OSError as error:
        raise CaseError(f"Cannot write the sign-off: {error.strerror}.", Place(str(path))) from None
