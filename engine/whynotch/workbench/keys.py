"""Make a key, and list its owner among the folder's signers. No private key is ever written here."""

from datetime import UTC, datetime

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_ssh_public_key
from pydantic import BaseModel, SecretStr
from starlette.responses import JSONResponse, Response

from whynotch.problems import NOWHERE, CaseError
from whynotch.reading.text import read_text
from whynotch.reading.words import fold
from whynotch.report.phrases import phrase
from whynotch.signing.keys import key_in, key_text
from whynotch.signing.signatures import KEY_TYPE, fingerprint, public_key_of
from whynotch.signing.signers import AllowedSigner, checked_name, listing, read_signers, signers_line
from whynotch.workbench.bench import Bench, Call
from whynotch.workbench.folder import stem_for
from whynotch.workbench.listing import SIGNERS, signers_file
from whynotch.writing import write_files


class _NewKey(BaseModel):
    name: str
    passphrase: SecretStr
    again: SecretStr
    listed: bool = False


class _OldKey(BaseModel):
    name: str
    key: SecretStr  # either half
    passphrase: SecretStr


def keys_page(call: Call) -> Response:
    return call.bench.page("keys", signers=_signers_table(call.bench))


def new_key(call: Call) -> Response:
    """A browser does not keep a download from other users, so a passphrase is not optional."""
    sent = call.form(_NewKey)
    name, passphrase, key = checked_name(sent.name), sent.passphrase.get_secret_value(), Ed25519PrivateKey.generate()
    if not passphrase or sent.passphrase != sent.again:
        raise CaseError(phrase("workbench.keys.differ"))
    file = {"name": f"{stem_for(name)}.whynotch-key", "text": key_text(key, passphrase).decode()}
    if sent.listed:
        _add(call.bench, name, public_key_of(key))
    made = call.bench.fill("key-made", file=file["name"], line=signers_line(name, public_key_of(key)))
    return JSONResponse({"file": file, "parts": {"made": made, "signers": _signers_table(call.bench)}})


def list_key(call: Call) -> Response:
    sent = call.form(_OldKey)
    text = sent.key.get_secret_value().strip()
    if text.startswith(KEY_TYPE):
        try:
            load_ssh_public_key(text.encode())
        except (ValueError, UnsupportedAlgorithm):
            raise CaseError(phrase("workbench.keys.damaged")) from None
        public = text.split()[1]
    else:
        public = public_key_of(key_in(text, sent.passphrase.get_secret_value, NOWHERE))
    _add(call.bench, checked_name(sent.name), public)
    return JSONResponse({"parts": {"signers": _signers_table(call.bench)}})


def name_of(bench: Bench, key: Ed25519PrivateKey) -> str:
    """Under which the folder's list has this key."""
    names = {each.names for each in _signers(bench) if each.key == public_key_of(key)}
    if len(names) != 1:
        raise CaseError(phrase("workbench.review.whose"))
    return checked_name(names.pop())


def _signers(bench: Bench) -> list[AllowedSigner]:
    return read_signers(path) if (path := signers_file(bench)) else []


def _add(bench: Bench, name: str, public: str) -> None:
    """A second key for one name, or a second name for one key, is for the list's keeper to allow by hand."""
    signers, path = _signers(bench), bench.folder.path(SIGNERS)
    if listing(signers, name, public, datetime.now(UTC)) == "listed":
        return
    if any(each.key == public or fold(each.names) == fold(name) for each in signers):
        raise CaseError(phrase("workbench.keys.taken", file=SIGNERS))
    lines = read_text(path).splitlines() if path.exists() else []
    write_files({path: "\n".join([*lines, signers_line(name, public), ""])})


def _signers_table(bench: Bench) -> str:
    return bench.fill(
        "signers", signers=[(each.names, fingerprint(each.key)) for each in _signers(bench)], file=SIGNERS
    )
