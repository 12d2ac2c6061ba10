"""What `verify` concludes. `templates/phrases/verify.yaml` has the words for each kind."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from whynotch.audit.subject import Live
from whynotch.audit.verify.findings import Finding
from whynotch.record.view import View
from whynotch.rulebook.model import Rulebook
from whynotch.signing.approval import Approval
from whynotch.signing.sign_offs import Statement

CheckName = Literal["digest", "steps", "rulebook", "references", "page"]
Status = Literal["passed", "not compared", "changed", "not run", "failed"]


class Check(NamedTuple):
    status: Status
    kind: str
    subject: str = ""  # the rulebooks, release or file that it names
    findings: Sequence[Finding] = ()

    @property
    def ok(self) -> bool:
        return self.status in ("passed", "not compared")


class Today(NamedTuple):
    """What the record's case gives under today's rules: a record, or else why it is refused."""

    view: View | None
    books: Sequence[Rulebook] = ()
    refusal: Sequence[str] = ()
    corrections: Sequence[str] = ()  # the facts at which the two records first part


class Replay(NamedTuple):
    """A record's case, run again."""

    check: Check
    books: Sequence[Rulebook] = ()
    engines: Sequence[str] = ()
    rulebook_changed: bool = False
    fresh: Live | None = None


class Verification(NamedTuple):
    digest: str  # as the file states it
    checks: dict[CheckName, Check]
    view: View | None = None  # None if the record is damaged, or is not at hand
    replay: Replay | None = None
    today: Today | None = None
    beside: Path | None = None  # the file that holds the record, for a paper that holds none
    what_if: bool = False
    approval: Approval | None = None  # None if the record is not in a file

    @property
    def sound(self) -> bool:
        return all(check.ok for check in self.checks.values())

    @property
    def ok(self) -> bool:
        return self.sound and not (self.approval and self.approval.faults)


class Signing(NamedTuple):
    path: Path
    statement: Statement
    verification: Verification  # of the file as it was signed
