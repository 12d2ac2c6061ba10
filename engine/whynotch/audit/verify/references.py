"""Whether what a record says of its previous review and its peers is what their own records say."""

from collections.abc import Mapping

from whynotch.audit.verify.edits import difference, leaves
from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.replay import release_of
from whynotch.audit.verify.results import Check
from whynotch.record.schema import RELEASE
from whynotch.record.summary import Summary, peers_of, previous_of
from whynotch.record.view import View

_HEADLINES = ("issuer", "methodology", "as_of", "outcome", "forward", "rating", "outlook", "date")


def references_of(view: View) -> list[Summary]:
    return [*filter(None, [previous_of(view)]), *peers_of(view)]


def references_check(view: View, at_hand: Mapping[str, Summary]) -> Check:
    """`at_hand` has the summaries of those whose records were found, by digest."""
    findings, lacking = [], []
    for kept in references_of(view):
        if (own := at_hand.get(kept["digest"])) is None:
            lacking.append(kept["issuer"])
        else:
            own = own if kept is previous_of(view) else own | {"stated": []}
            findings += misstatements(kept, own, release_of(view.record))
    if findings:
        return Check("failed", "misstated", findings=findings)
    return Check("not compared", "not-found", "; ".join(lacking)) if lacking else Check("passed", "same")


def misstatements(kept: Summary, own: Summary, release: str) -> list[Finding]:
    """`release` wrote `kept`. Another than this one may have worded the details otherwise."""
    was, now = (
        {key: dict(side).get(key) for key in (own if release == RELEASE else _HEADLINES)} for side in (kept, own)
    )
    return [
        difference(".".join(path), f"{own['issuer']}, {' > '.join(path)}", stated, found)
        for path, stated, found in leaves(was, now)
    ]
