"""Whether a file's sign-offs hold, and whether they are the ones required."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Literal, NamedTuple
from unicodedata import normalize

from whynotch.problems import CaseError
from whynotch.signing.sign_offs import ROLES, Role, SignOff, SignOffs, Statement, digest_of_bytes
from whynotch.signing.signers import AllowedSigner, Listing, listing

FaultKind = Literal[
    "unreadable",
    "signature",
    "order",
    "changed file",
    "another record",
    "not listed",
    "expired",
    "not yet valid",
    "unconfirmed",
    "no list",
    "rejected",
    "two roles",
    "missing role",
]


class Signed(NamedTuple):
    statement: Statement
    key: str
    listing: Listing
    stands: bool  # its signer has given no later decision in this role


class Fault(NamedTuple):
    kind: FaultKind
    numbers: tuple[int, ...] = ()  # of the sign-offs concerned, from 1
    role: Role | None = None  # that is missing


class Approval(NamedTuple):
    """`faults` fail the check. `concerns` would, had roles been required."""

    signed: list[Signed]
    faults: list[Fault]
    concerns: list[Fault]
    required: tuple[Role, ...] = ()


def roles_in(names: str | Sequence[str]) -> list[Role]:
    given = [names] if isinstance(names, str) else names
    wanted = [name.strip().lower() for each in given for name in each.split(",")]
    for unknown in (name for name in wanted if name not in ROLES):
        raise CaseError(f"There is no role called “{unknown[:80]}”. Choose from {', '.join(ROLES)}.")
    return [role for role in ROLES if role in wanted]


def approval_of(
    found: SignOffs,
    content: bytes,
    record: str,
    signers: Sequence[AllowedSigner] | None = None,
    required: Sequence[Role] = (),
) -> Approval:
    """`content` is the file as it is now, and `record` its record's digest."""
    signed = [
        Signed(*each, listing(signers, each.statement.signer, each.key, each.statement.time), _stands(at, found.sound))
        for at, each in enumerate(found.sound)
    ]
    faults = [Fault(found.broken, (len(signed) + 1,))] if found.broken else []
    faults += _unsound(signed, digest_of_bytes(content), record)
    concerns = list(_concerns(signed))
    if not required:
        return Approval(signed, faults, concerns)
    if signers is None:
        concerns = [*(each for each in concerns if each.kind != "unconfirmed"), Fault("no list")]
    approved = {each.statement.role for each in signed if each.stands and each.statement.decision == "approved"}
    missing = [Fault("missing role", role=role) for role in required if role not in approved]
    return Approval(signed, faults + concerns + missing, [], tuple(required))


def _stands(at: int, sign_offs: list[SignOff]) -> bool:
    """Only its own signer can take a decision back, and only with the same key: a name alone is anyone's to claim."""
    whose = [(each.key, each.statement.signer, each.statement.role) for each in sign_offs]
    return whose[at] not in whose[at + 1 :]


def _unsound(signed: list[Signed], file: str, record: str) -> Iterator[Fault]:
    numbered = list(enumerate(signed, 1))
    if changed := tuple(number for number, each in numbered if each.statement.file != file):
        yield Fault("changed file", changed)
    elif others := tuple(number for number, each in numbered if each.statement.record != record):
        yield Fault("another record", others)
    for number, each in numbered:
        if each.listing != "listed" and each.listing != "unconfirmed":
            yield Fault(each.listing, (number,))


def _concerns(signed: list[Signed]) -> Iterator[Fault]:
    standing = [(number, each) for number, each in enumerate(signed, 1) if each.stands]
    yield from (Fault("rejected", (number,)) for number, each in standing if each.statement.decision == "rejected")
    for (first, one), (second, other) in combinations(standing, 2):
        if one.statement.role != other.statement.role and (one.key == other.key or _person(one) == _person(other)):
            yield Fault("two roles", (first, second))
    if unconfirmed := tuple(number for number, each in enumerate(signed, 1) if each.listing == "unconfirmed"):
        yield Fault("unconfirmed", unconfirmed)


def _person(signed: Signed) -> str:
    return normalize("NFKC", signed.statement.signer).casefold()
