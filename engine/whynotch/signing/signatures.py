"""Ed25519 signatures in the form that `ssh-keygen -Y sign` writes and `ssh-keygen -Y verify` checks."""

import hashlib
from base64 import b64decode, b64encode
from textwrap import wrap
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

NAMESPACE = "whynotch"  # so that a signature made for another purpose cannot pass for a sign-off
KEY_TYPE = "ssh-ed25519"
BEGIN, END = "-----BEGIN SSH SIGNATURE-----", "-----END SSH SIGNATURE-----"
_MAGIC, _VERSION = b"SSHSIG", (1).to_bytes(4)
_HASHES = (b"sha512", b"sha256")


def public_key_of(key: "Ed25519PrivateKey") -> str:
    """In base64, as the second word of a .pub file."""
    return b64encode(_packed(KEY_TYPE.encode(), key.public_key().public_bytes_raw())).decode()


def fingerprint(public_key: str) -> str:
    """As `ssh-keygen -l` prints it."""
    return "SHA256:" + b64encode(hashlib.sha256(b64decode(public_key)).digest()).decode().rstrip("=")


def signature_of(message: bytes, key: "Ed25519PrivateKey") -> str:
    signature = _packed(KEY_TYPE.encode(), key.sign(_signed_data(message, _HASHES[0])))
    fields = _packed(b64decode(public_key_of(key)), NAMESPACE.encode(), b"", _HASHES[0], signature)
    return "\n".join([BEGIN, *wrap(b64encode(_MAGIC + _VERSION + fields).decode(), 70), END, ""])


def key_that_signed(message: bytes, armoured: str) -> str | None:
    """None unless this is a sound Ed25519 signature of the message."""
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    try:
        blob = b64decode("".join(armoured.strip().removeprefix(BEGIN).removesuffix(END).split()), validate=True)
        if not blob.startswith(_MAGIC + _VERSION):
            return None
        public_key, namespace, _, hash_name, signature = _unpacked(blob[len(_MAGIC + _VERSION) :])
        (key_type, raw_key), (signature_type, raw_signature) = _unpacked(public_key), _unpacked(signature)
        kinds = (namespace.decode(), key_type.decode(), signature_type.decode())
        if kinds != (NAMESPACE, KEY_TYPE, KEY_TYPE) or hash_name not in _HASHES:
            return None
        Ed25519PublicKey.from_public_bytes(raw_key).verify(raw_signature, _signed_data(message, hash_name))
    except (ValueError, InvalidSignature):
        return None
    return b64encode(public_key).decode()


def _signed_data(message: bytes, hash_name: bytes) -> bytes:
    return _MAGIC + _packed(NAMESPACE.encode(), b"", hash_name, hashlib.new(hash_name.decode(), message).digest())


def _packed(*fields: bytes) -> bytes:
    return b"".join(len(field).to_bytes(4) + field for field in fields)


def _unpacked(data: bytes) -> list[bytes]:
    fields, at = [], 0
    while at < len(data):
        start, at = at + 4, at + 4 + int.from_bytes(data[at : at + 4])
        if at > len(data):
            raise ValueError("a field is cut short")
        fields.append(data[start:at])
    return fields
