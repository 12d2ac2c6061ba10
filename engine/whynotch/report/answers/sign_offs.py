"""Who signed a file, and whether that holds."""

from collections.abc import Iterator
from datetime import UTC

from whynotch.audit.verify.results import Signing
from whynotch.report.answers.answer import Data, bullets
from whynotch.report.blocks import Block, Items, Paragraph, Row, Table
from whynotch.report.markup import plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.signing.approval import Approval, Fault, Signed
from whynotch.signing.signatures import fingerprint
from whynotch.writing import sign_off_file


def sign_offs_data(approval: Approval) -> Data:
    def fault_data(fault: Fault) -> Data:
        about = {"kind": fault.kind, "sign_offs": list(fault.numbers), "role": fault.role}
        return {**about, "say": plain(fault_in_words(approval, fault))}

    return {
        "ok": not approval.faults,
        "required": list(approval.required),
        "signed": [
            each.statement.model_dump(mode="json", exclude={"format", "earlier"})
            | {"key": fingerprint(each.key), "listing": each.listing, "stands": each.stands}
            for each in approval.signed
        ],
        "faults": list(map(fault_data, approval.faults)),
        "concerns": list(map(fault_data, approval.concerns)),
    }


def sign_off_blocks(approval: Approval) -> Iterator[Block]:
    numbered = list(enumerate(approval.signed, 1))
    if numbered:
        heads = [phrase(f"sign-offs.heads.{each}") for each in ("number", "signer", "role", "decision", "time")]
        yield Table(phrase("sign-offs.title"), heads, "lllll", [_row(*each) for each in numbered])
        yield Items([_details(*each) for each in numbered])
    elif not any(fault.numbers for fault in approval.faults):
        yield Paragraph(phrase("sign-offs.unsigned"))
    yield from bullets(phrase("sign-offs.faults"), (fault_in_words(approval, each) for each in approval.faults))
    yield from bullets(phrase("sign-offs.concerns"), (fault_in_words(approval, each) for each in approval.concerns))
    if numbered:
        yield Paragraph(phrase("sign-offs.limits"), "note")


def state_in_words(approval: Approval) -> str:
    """Short enough for a cell of a table."""
    kinds = {fault.kind for fault in approval.faults}
    if kinds & {"unreadable", "signature", "order"}:
        return phrase("sign-offs.state.damaged")
    if kinds & {"changed file", "another record"}:
        return phrase("sign-offs.state.changed")
    standing = (
        phrase(f"sign-offs.state.{each.statement.decision}", role=_role(each), name=_name(each))
        for each in approval.signed
        if each.stands
    )
    return "; ".join(standing) or phrase("sign-offs.state.unsigned")


def signed_blocks(signing: Signing) -> Iterator[Block]:
    statement, approval = signing.statement, signing.verification.approval
    file, kept = (spelt_out(str(path)) for path in (signing.path, sign_off_file(signing.path)))
    role = phrase(f"sign-offs.role.{statement.role}")
    done = phrase(f"sign-offs.signed.{statement.decision}", signer=statement.signer, file=file, role=role)
    yield Paragraph(f"{done} {phrase('sign-offs.signed.kept', file=kept)}")
    if approval:
        concerns = (each for each in approval.concerns if each.kind != "unconfirmed")
        yield from bullets(phrase("sign-offs.concerns"), (fault_in_words(approval, each) for each in concerns))


def fault_in_words(approval: Approval, fault: Fault) -> str:
    first = next((approval.signed[at - 1].statement for at in fault.numbers if at <= len(approval.signed)), None)
    role = fault.role or (first and first.role)
    return phrase(
        f"sign-offs.fault.{fault.kind}",
        numbers=listed(map(str, fault.numbers)),
        signer=first and first.signer,
        role=role and phrase(f"sign-offs.role.{role}"),
    )


def _row(number: int, signed: Signed) -> Row:
    decision = phrase(f"sign-offs.decision.{signed.statement.decision}")
    decision = decision if signed.stands else phrase("sign-offs.superseded", decision=decision)
    time = f"{signed.statement.time.astimezone(UTC):%Y-%m-%d %H:%M}"
    return Row([str(number), _name(signed), _role(signed), decision, time])


def _details(number: int, signed: Signed) -> str:
    comment = spelt_out(signed.statement.comment)
    return phrase(
        "sign-offs.comment" if comment else "sign-offs.key", number=number, key=fingerprint(signed.key), comment=comment
    )


def _name(signed: Signed) -> str:
    return phrase(f"sign-offs.name.{signed.listing}", name=signed.statement.signer)


def _role(signed: Signed) -> str:
    return phrase(f"sign-offs.role.{signed.statement.role}")
