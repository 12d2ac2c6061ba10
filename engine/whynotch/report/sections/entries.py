"""One fact of the audit trail: where it was given, or how its rule worked it out."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice

from whynotch.record.common import Memo
from whynotch.record.meaning import RATIOS
from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.blocks import Entries, Entry
from whynotch.report.markup import figure, is_test, mark_of, tagged
from whynotch.report.phrases import by_outline_and_style, phrase
from whynotch.report.prose.measures import no_meaning
from whynotch.report.prose.remarks import found_nothing, is_analysts, sentence
from whynotch.report.prose.scales import placing
from whynotch.report.prose.scoring import departs
from whynotch.report.prose.words import listed, local_label, named

Lines = Iterator[tuple[str, str]]
_GAP, _OPERAND = "\x11", "\x12"  # like every mark, they cannot come from a user's text


@dataclass(frozen=True, eq=False)
class _Form:
    """What an entry says whatever the figures are. In a line, every second piece is a gap for a figure."""

    key: str
    needs: tuple[str, ...]
    label: str
    before: tuple[tuple[str, tuple[str, ...]], ...]
    after: tuple[tuple[str, tuple[str, ...]], ...]
    gaps: tuple[str, ...]
    complete: bool  # no line goes between those before and after


_shared_form = lru_cache(maxsize=2048)(_Form)  # outlines differ in few of them


def entries(view: View, keys: list[str], whole: bool = False) -> Entries:
    """Their labels are `whole` where no heading names their company."""
    found, forms, filling = [], _forms(view, whole), _fillings(view).__getitem__
    for key in keys:
        form, fact = forms.get(key) or forms.setdefault(key, _form(view, key, whole)), view.fact(key)
        label, own = form.label, () if form.complete else tuple(_own_lines(view, key))
        if type(fact["value"]) is list and (unit := " ".join(filter(None, (fact.get("prefix"), fact.get("suffix"))))):
            label = phrase("trail.in-unit", label=label, unit=unit)  # a series is shown bare
        found.append(_filled(form, label, filling(key), own, *map(filling, form.gaps)))
    return Entries(found)


@by_outline_and_style
def _forms(view: View, whole: bool) -> dict[str, _Form]:
    return {}


def _form(view: View, key: str, whole: bool) -> _Form:
    fact, firing = view.fact(key), view.firings.get(key)
    varies = not {"source", "reason", "computed"}.isdisjoint(fact)
    if firing:
        varies = varies or "say" in firing or fact["unit"] in RATIOS or view.grid(key) is not None
        working = zip((_lead(fact["kind"]), _lead("that-is")), _working(view, firing), strict=False)
        lines = (list(working), list(_grounds(view, firing)))
    else:
        lines = ([], [] if varies else list(_statement(view, fact)))
    before, after = (tuple((lead, tuple(text.split(_GAP))) for lead, text in each) for each in lines)
    gaps = tuple(gap for _, pieces in (*before, *after) for gap in pieces[1::2])
    label, needs = view.label(key) if whole else local_label(view, key), rests_on(view, key)
    return _shared_form(
        mark_of(view, key), tuple(mark_of(view, each) for each in needs), label, before, after, gaps, not varies
    )


def _gap(key: str, kind: str = "") -> str:
    return _GAP + kind + key + _GAP


def _fillings(view: View) -> Memo[str, str]:
    mark = partial(tagged, view)
    return Memo(lambda gap: view.operand(gap[1:], mark) if gap[0] == _OPERAND else figure(view, gap))


@lru_cache(maxsize=2048)  # an entry for a category or its points recurs from one issuer to the next
def _filled(form: _Form, label: str, value: str, own: tuple[tuple[str, str], ...], *figures: str) -> Entry:
    lines, rest = [], iter(figures)
    for lead, pieces in (*form.before, *form.after):
        filled = list(pieces)
        filled[1::2] = islice(rest, len(pieces) // 2)
        lines.append((lead, "".join(filled)))
    lines[len(form.before) : len(form.before)] = own
    return Entry(form.key, label, value, tuple(lines), form.needs)


def _own_lines(view: View, key: str) -> Lines:
    fact, firing = view.fact(key), view.firings.get(key)
    return _remarks(view, fact, firing) if firing else _statement(view, fact)


def rests_on(view: View, key: str) -> list[str]:
    """What the fact read, and what was read to choose its branch."""
    found = []
    for each in view.needs(key) or filter(None, [view.fact(key).get("computed")]):
        found += rests_on(view, each) if is_test(view.fact(each)) else [each]
    return list(dict.fromkeys(found))


def _lead(name: str) -> str:
    return phrase(f"trail.leads.{name}")


def _statement(view: View, fact: Fact) -> Lines:
    if "computed" in fact:
        yield _lead("override"), phrase("trail.rule-gives", value=figure(view, fact["computed"]))
    elif fact["origin"] != "given":
        yield "" if fact["origin"] == "shape" else _lead(fact["origin"]), phrase(f"trail.origin-{fact['origin']}")
    if "source" in fact:
        yield _lead("source"), fact["source"]
    if "reason" in fact:
        yield _lead("interpretation" if fact.get("basis") == "interpretation" else "reason"), fact["reason"]
    elif is_analysts(fact) and fact.get("judgement"):
        yield "", phrase("words.no-reason")
    elif is_analysts(fact) and "exact" in fact and "source" not in fact:
        yield "", phrase("trail.no-source")
    if citation := view.citation(fact):
        yield _lead("cited"), citation


def _remarks(view: View, fact: Fact, firing: Firing) -> Lines:
    if where := placing(view, firing["fact"]):
        yield "", where
    if why := no_meaning(view, firing["fact"]):
        yield "", phrase("trail.no-meaning", why=why)
    if "source" in fact:
        yield _lead("source"), fact["source"]
    if "say" in firing and not found_nothing(fact):
        yield _lead("exception") if departs(firing) else "", sentence(view, firing)


def _grounds(view: View, firing: Firing) -> Lines:
    if not found_nothing(view.fact(firing["fact"])):
        yield from _conditions(view, firing)
        if firing["basis"] == "interpretation":
            yield _lead("interpretation"), firing.get("reason", "")
    name = "trail.cited-typical" if firing["basis"] == "typical" else "trail.cited"
    yield _lead("cited"), phrase(name, citation=view.citation(firing), rule=firing["rule"])


def _working(view: View, firing: Firing) -> list[str]:
    """The formula in words and then in numbers; or both at once, for a test or where there is one figure to put in."""
    simple = len(firing["inputs"]) < 2 or view.fact(firing["fact"])["unit"] == "yes/no"
    if simple and not view.formula_of(firing).averages:
        return [view.in_words(firing, lambda key, label: f"{label} [{_gap(key)}]")]
    return [view.in_words(firing), view.in_numbers(firing, partial(_gap, kind=_OPERAND))]


def _conditions(view: View, firing: Firing) -> Lines:
    """Why this branch of the rule was taken, and each exception that was passed over."""
    given, absent = [], []
    for key, truth in firing["conditions"].items():
        fact, test = view.fact(key), view.firings.get(key)
        if fact.get("role") == "given" and not truth:
            absent.append(named(fact["subject"]) if fact.get("subject") else phrase("trail.year-before"))
        elif fact["kind"] != "condition" or test is None:
            given.append(fact["label"] if truth and is_test(fact) else f"{fact['label']} [{_gap(key)}]")
        elif truth:
            given.append(_passed(view, test))
        else:
            yield _lead("not-applied"), _passed_over(view, test)
    if absent:
        given.append(phrase("trail.absent", names=listed(absent, word="or")))
    if any(given):
        yield _lead("because"), "; ".join(filter(None, given))


def _passed(view: View, test: Firing) -> str:
    """A test that a fact is what it is need not say so twice."""
    formula = view.formula(test)
    if formula.value == "==" and [arg.kind for arg in formula.args] == ["fact", "const"]:
        key = formula.args[0].value
        return f"{view.label(key, test['fact'])} [{_gap(key)}]"
    return " → ".join(_working(view, test)) if test["inputs"] else ""


def _passed_over(view: View, test: Firing) -> str:
    """A test that the case's layout settles is recorded only as far as the part that failed."""
    name, read = view.step_name(test["fact"]), [view.fact(each) for each in test["inputs"]]
    if all(each["kind"] == "condition" for each in read):
        return name
    working = " → ".join(_working(view, test))
    return phrase("trail.only-if" if all(map(is_test, read)) else "trail.would-if", name=name, test=working)
