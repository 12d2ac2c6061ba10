"""`history`: each issuer's reviews in order, and where the chain of `previous` breaks."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Literal, NamedTuple

from whynotch.audit.verify.references import misstatements
from whynotch.reading.words import fold
from whynotch.record.summary import Summary
from whynotch.signing.approval import Approval

Break = Literal["unlinked", "missing", "passes-over", "misstated"]


class Copy(NamedTuple):
    """One of the files that a review is saved in."""

    path: Path
    approval: Approval


class Review(NamedTuple):
    summary: Summary
    previous: Summary | None  # as this review's record has it
    release: str
    rulebook: str  # its id, without the edition
    year: int
    symbols: tuple[str, ...]  # of its outcomes, best first
    copies: list[Copy]
    broken: Break | None = None

    @property
    def digest(self) -> str:
        return self.summary["digest"]


class Issuer(NamedTuple):
    name: str
    reviews: list[Review]  # the earliest first


class LeftOut(NamedTuple):
    path: Path
    kind: Literal["damaged", "edited", "what-if", "no-record", "no-file"]
    reason: str = ""  # why a damaged one cannot be read


class History(NamedTuple):
    folder: Path
    issuers: list[Issuer]
    left_out: list[LeftOut]
    confirmed: bool = False  # the signers' names, against a list


def by_issuer(reviews: Iterable[Review]) -> list[Issuer]:
    grouped: dict[str, dict[str, Review]] = {}
    for review in sorted(reviews, key=_when):
        grouped.setdefault(fold(review.summary["issuer"]), {})[review.digest] = review
    chains = (list(_linked(_in_order(own))) for _, own in sorted(grouped.items()))
    return [Issuer(chain[-1].summary["issuer"], chain) for chain in chains]


def _when(review: Review) -> tuple[str, str, int, str]:
    as_of, met = review.summary["as_of"], review.summary["date"]
    return as_of or met or f"{review.year:04}-12-31", met or "", review.year, review.digest


def _in_order(reviews: Mapping[str, Review]) -> list[Review]:
    """As they are, except that none comes before the one that it names."""
    placed: dict[str, Review] = {}
    for review in reviews.values():
        line: dict[str, Review] = {}
        at: Review | None = review
        while at and at.digest not in placed and at.digest not in line:
            line[at.digest] = at
            at = reviews.get(at.previous["digest"]) if at.previous else None
        placed |= reversed(line.items())
    return list(placed.values())


def _linked(reviews: list[Review]) -> Iterator[Review]:
    """Papers under two methodologies may run side by side, each with its own chain."""
    by_digest = {each.digest: each for each in reviews}
    latest: dict[str, Review] = {}
    for review in reviews:
        broken: Break | None = None
        if review.previous is None:
            broken = "unlinked" if review.rulebook in latest else None
        elif (named := by_digest.get(review.previous["digest"])) is None:
            broken = "missing"
        elif misstatements(review.previous, named.summary, review.release):
            broken = "misstated"
        elif latest.get(named.rulebook) is not named:
            broken = "passes-over"
        latest[review.rulebook] = review
        yield review._replace(broken=broken)
