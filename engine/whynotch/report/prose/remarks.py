"""What the rules say of themselves, and which of it a result relies on."""

from whynotch.cases.entries import COMMITTEE
from whynotch.chaining.sentences import fill
from whynotch.record.common import by_outline
from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.markup import plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import measure
from whynotch.report.prose.words import listed, lower


def sentence(view: View, firing: Firing) -> str:
    """What the rule says of itself, with its figures."""
    return fill(firing.get("say", ""), lambda key: measure(view, key) if key in view.facts else phrase("words.absent"))


def with_period(view: View, key: str, remark: str) -> str:
    """Led by the fact's period, unless it names that itself."""
    period = view.period_of(key)
    return phrase("factors.in-period", period=period, remark=remark) if period not in plain(remark) else remark


def stands_in(view: View, firing: Firing) -> bool:
    """Whether an exception holds because the case lacks a figure."""
    read = (each for test, held in firing["conditions"].items() if held for each in view.needs(test))
    return firing["exception"] and any(view.role(each) == "given" and not view.value(each) for each in read)


def found_nothing(fact: Fact) -> bool:
    """A check that has nothing to say plays no part in the result."""
    return fact["kind"] != "value" and not (fact["kind"] in ("note", "warn") and fact["value"] is True)


def relied_on(view: View, firing: Firing) -> bool:
    return firing["fact"] in view.bearing and not found_nothing(view.fact(firing["fact"]))


def is_committees(fact: Fact) -> bool:
    return fact["name"].startswith(COMMITTEE)


def is_analysts(fact: Fact) -> bool:
    """Stated in the case, and about the issuer."""
    return fact["origin"] in ("given", "supplied") and not is_committees(fact)


@by_outline
def interpretations(view: View) -> list[tuple[str, str]]:
    """Each one that is relied on: the results that rest on it, and its reason. A check reads nothing into a source."""
    uses: dict[str, dict[str, list[str]]] = {}
    rows = (row for part in view.parts.values() for each in part["reconciliations"] for row in each["rows"])
    effects = ((view.firings.get(key), row) for row in rows for key in row["cells"].values())
    # All the effects of one adjustment go by its name.
    adjustments = {(view.fact(f["fact"])["section"], f.get("reason")): row["label"] for f, row in effects if f}
    for key, fact in view.facts.items():
        firing = view.firings.get(key)
        ground = firing or fact
        if (
            ground.get("basis") != "interpretation"
            or fact["kind"] == "warn"
            or (firing and not relied_on(view, firing))
        ):
            continue
        company, reason = view.parts[fact["part"]]["issuer"] if fact["part"] else "", ground.get("reason", "")
        label = adjustments.get((fact["section"], reason), fact["label"])
        uses.setdefault(reason, {}).setdefault(company, []).append(lower(label))
    return [(listed(_of(*each) for each in by_company.items()), reason) for reason, by_company in uses.items()]


def _of(company: str, labels: list[str]) -> str:
    return f"{listed(labels, 2)} ({company})" if company else listed(labels, 2)
