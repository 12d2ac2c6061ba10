"""`sign`: check a file, and add a sign-off of the very bytes that were checked."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from whynotch.audit.verify.results import Signing
from whynotch.papers.opening import open_paper
from whynotch.papers.verifying import paper_verified
from whynotch.problems import CaseError, Place
from whynotch.report.answers.checks import first_failure
from whynotch.report.forms.house import Templates
from whynotch.rulebook.library import Folders
from whynotch.signing.approval import approval_of
from whynotch.signing.sign_offs import Role, add_sign_off, digest_of_bytes, read_sign_offs
from whynotch.signing.signers import checked_name

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey


def sign(
    path: Path,
    key: "Ed25519PrivateKey | Callable[[], Ed25519PrivateKey]",
    signer: str,
    role: Role,
    reject: bool = False,
    comment: str = "",
    rules: Folders = None,
    templates: Templates = None,
    seen: str = "",
) -> Signing:
    """`seen` is the digest of the bytes that the signer was shown, if known.

    A `key` that is a function is called only once the file has passed, so no passphrase is asked for in vain.
    """
    signer, paper, place = checked_name(signer), open_paper(path), Place(str(path))
    if seen and seen != digest_of_bytes(paper.content):
        raise CaseError("This file has changed since it was shown. Read it again before you sign.", place)
    found = paper_verified(paper, rules, templates)
    if found.what_if:
        raise CaseError("A what-if cannot be signed. Put its changes in the case, and rate that.", place)
    if not found.sound:
        raise CaseError(f"This file fails verify, so it cannot be signed. {first_failure(found)}", place)
    key = key() if callable(key) else key
    statement = add_sign_off(path, paper.content, paper.digest, key, signer, role, reject, comment)
    return Signing(
        path, statement, found._replace(approval=approval_of(read_sign_offs(path), paper.content, paper.digest))
    )
