"""What today's rules would give, and the rules that account for a difference."""

from collections.abc import Iterator, Sequence

from whynotch.audit.verify.results import Today
from whynotch.fact_id import table_name
from whynotch.record.view import View
from whynotch.report.answers.answer import Data, bullets
from whynotch.report.answers.checks import is_own
from whynotch.report.answers.rule_changes import between_rulebooks, rule_blocks
from whynotch.report.blocks import Block, Items, Paragraph
from whynotch.report.markup import code, legible, plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.rulebook.model import Rulebook

_MOST = 5
_LONGEST_FORMULA = 400


def outcome_differs(saved: View, today: Today) -> bool:
    return today.view is not None and today.view.record["outcome"] != saved.record["outcome"]


def is_news(saved: View, today: Today) -> bool:
    """Whether it must come first: the outcome differs, or with no outcome the results do, or there is none at all."""
    return (
        today.view is None or outcome_differs(saved, today) or bool(today.corrections and not saved.record["outcome"])
    )


def today_data(saved: View, today: Today) -> Data:
    new = today.view
    return {
        "outcome": new and new.record["outcome"],
        "score": new and new.record["score"],
        "outcome_changed": outcome_differs(saved, today),
        "refused": list(today.refusal),
        "say": plain(_headline(legible(saved), today)),
        "corrections": [
            {"fact": key, "rule": new.firings[key]["rule"] if key in new.firings else None}
            | {"before": saved.facts[key]["value"], "after": new.facts[key]["value"]}
            | {"say": plain(_correction(legible(saved), legible(new), key))}
            for key in today.corrections[:_MOST]
        ]
        if new
        else [],
    }


def today_blocks(saved: View, today: Today, books: Sequence[Rulebook]) -> Iterator[Block]:
    """`books` are those that made the record."""
    old = legible(saved)
    yield Paragraph(_headline(old, today), "notice" if is_news(saved, today) else "")
    if today.view is None:
        yield Items([spelt_out(each) for each in today.refusal[:_MOST]])
    elif today.corrections:
        new, keys = legible(today.view), today.corrections[:_MOST]
        yield from bullets(phrase("verify.today.corrections"), (_correction(old, new, key) for key in keys))
        if len(today.corrections) > _MOST:
            yield Paragraph(phrase("verify.more", count=len(today.corrections) - _MOST))
        if is_news(saved, today):
            named = {name for key in keys for name in _unexplained(old, new, key)}
            pairs = ((was, now) for was in books for now in today.books if was.manifest.id == now.manifest.id)
            yield from rule_blocks([each for pair in pairs for each in between_rulebooks(*pair) if each.rule in named])
        yield Paragraph(phrase("verify.today.see"), "note")
    if today.view:
        yield from bullets(phrase("verify.today.doubts"), dict.fromkeys(_new_doubts(old, legible(today.view))))


def _new_doubts(old: View, new: View) -> Iterator[str]:
    def warned(view: View) -> list[str]:
        return [key for key, fact in view.facts.items() if fact["kind"] == "warn" and fact["value"] is True]

    yield from (new.say(new.firings[key]) or new.label(key) for key in warned(new) if key not in warned(old))
    known = {each["say"] for each in old.cautions}
    yield from (
        each["say"] for each in new.cautions if each["kind"] in ("reading", "digits") and each["say"] not in known
    )


def _unexplained(old: View, new: View, key: str) -> list[str]:
    """Where the formula is the same, the change is in the rule's grid, in a table that it reads, or in a default."""
    if _step(old, key) != _step(new, key):
        return []
    tables = new.formula(new.firings[key]).found("table") if key in new.firings else []
    return [new.facts[key]["name"], *map(table_name, tables)]


def _step(view: View, key: str) -> tuple[str, str] | None:
    firing = view.firings.get(key)
    return firing and (firing["rule"], firing["formula"])


def _headline(old: View, today: Today) -> str:
    own = listed(spelt_out(str(book.folder)) for book in today.books if is_own(book))
    rules = phrase("verify.today.own-rules", folder=own) if own else phrase("verify.today.rules")
    if today.view is None:
        return phrase("verify.today.refused", rules=rules)
    was, now = old.record["outcome"], legible(today.view).record["outcome"]
    if was != now:
        fall, none = today.view.scale.known_gap(was, now) or 0, phrase("verify.today.none")
        way = "lower" if fall > 0 else "higher" if fall else "other"
        return phrase(f"verify.today.outcome-{way}", was=was or none, now=now or none, rules=rules, count=abs(fall))
    if today.view.record["digest"] == old.record["digest"]:
        return phrase("verify.today.same", rules=rules)
    if was:
        return phrase("verify.today.same-outcome", rules=rules, outcome=was)
    return phrase("verify.today.other-figures" if today.corrections else "verify.today.same-figures", rules=rules)


def _correction(old: View, new: View, key: str) -> str:
    said = [phrase("verify.today.correction", label=new.label(key), fact=key, was=old.show(key), now=new.show(key))]
    if now := new.firings.get(key):
        citation = new.citation(now) or now["basis"]
        said.append(phrase("verify.today.rule", rule=code(now["rule"]), citation=citation, formula=_formula(new, key)))
    else:
        said.append(phrase("verify.today.stated"))
    if (was := old.firings.get(key)) and _step(old, key) != _step(new, key):
        said.append(phrase("verify.today.rule-was", rule=code(was["rule"]), formula=_formula(old, key)))
    return " ".join(said)


def _formula(view: View, key: str) -> str:
    firing = view.firings[key]
    text = (view.say(firing) or view.in_words(firing)).rstrip(".")
    return text if len(text) <= _LONGEST_FORMULA else f"{text[:_LONGEST_FORMULA]}…"
