"""Make and open a signer's key: an OpenSSH Ed25519 key, as `ssh-keygen -t ed25519` makes."""

import os
from collections.abc import Callable
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.text import read_text
from whynotch.signing.signatures import KEY_TYPE, public_key_of
from whynotch.signing.signers import checked_name, signers_line
from whynotch.writing import write_new_file


def public_file(path: Path) -> Path:
    return path.with_name(f"{path.name}.pub")


def new_key(name: str, path: Path, passphrase: Callable[[], str]) -> str:
    """Writes the key, and its public half beside it. Returns the line that lists it among the allowed signers.

    An empty passphrase leaves the key unencrypted.
    """
    name, key = checked_name(name), Ed25519PrivateKey.generate()
    for taken in filter(os.path.lexists, (path, public_file(path))):
        raise CaseError("This file exists, and a key is never replaced. Choose another name.", Place(str(taken)))
    write_new_file(path, key_text(key, passphrase()), private=True)
    write_new_file(public_file(path), f"{KEY_TYPE} {public_key_of(key)} {name}\n")
    return signers_line(name, public_key_of(key))


def key_text(key: Ed25519PrivateKey, passphrase: str) -> bytes:
    secret = passphrase.encode(errors="surrogateescape")
    lock = serialization.BestAvailableEncryption(secret) if secret else serialization.NoEncryption()
    return key.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.OpenSSH, lock)


def read_key(path: Path, passphrase: Callable[[], str]) -> Ed25519PrivateKey:
    return key_in(read_text(path, limits.DOCUMENT_BYTES), passphrase, Place(str(path)))


def key_in(text: str, passphrase: Callable[[], str], place: Place) -> Ed25519PrivateKey:
    """The passphrase is asked for only if the key has one."""
    if text.lstrip().startswith(KEY_TYPE):
        raise CaseError("This is the public half of a key. Name the file of the same name without .pub.", place)
    data, key = text.replace("\r\n", "\n").encode(errors="replace"), None
    try:
        key = serialization.load_ssh_private_key(data, None)
    except (TypeError, ValueError, UnsupportedAlgorithm) as error:
        if "password" in str(error):  # the type of this error differs between releases of cryptography
            key = _unlocked(data, passphrase(), place)
    if not isinstance(key, Ed25519PrivateKey):
        raise CaseError("This is not an OpenSSH Ed25519 key. Make one with: whynotch key new NAME -o KEYFILE", place)
    return key


def _unlocked(data: bytes, passphrase: str, place: Place) -> serialization.SSHPrivateKeyTypes:
    try:
        return serialization.load_ssh_private_key(data, passphrase.encode(errors="surrogateescape"))
    except (TypeError, ValueError, UnsupportedAlgorithm):
        raise CaseError("The passphrase does not open this key.", place) from None
