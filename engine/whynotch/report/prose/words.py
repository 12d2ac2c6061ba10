"""Small pieces of English."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from whynotch.exact import Number, Q
from whynotch.fact_id import COMPUTED, SUPPLIED
from whynotch.language.display import Unit, show
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.phrases import phrase

_SMALL = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_PERCENT, _POINTS = Unit("percent"), Unit("points")


@lru_cache(maxsize=1024)
def lower(label: str) -> str:
    """A label as it stands inside a sentence. One that opens with an abbreviation or a name is left alone."""
    first = label.partition(" ")[0]
    ordinary = first[1:].islower() or first == "A"
    return label[0].lower() + label[1:] if ordinary else label


def upper(text: str) -> str:
    return text[:1].upper() + text[1:]


def stop(text: str) -> str:
    """With a full stop, unless it ends in a name that has one."""
    return text + "." if text and not text.endswith(".") else text


def listed(items: Iterable[str], most: int | None = None, word: str = "and") -> str:
    """`a, b and c`, with semicolons if the items have joints of their own. Past `most`, the rest are counted."""
    found = list(dict.fromkeys(items))
    if most and len(found) > most + 1:
        found[most:] = [counted(len(found) - most, "other") if word == "or" else f"{len(found) - most} more"]
    if len(found) < 2:
        return "".join(found)
    every = "\n".join(found)
    if ", " in every and (len(found) > 2 or (", " in found[0] and found[0][0] != "“")):
        return "; ".join(found[:-1]) + f"; {word} {found[-1]}"
    if f" {word} " in every:
        return ", ".join(found[:-1]) + f", {word} {found[-1]}"
    return ", ".join(found[:-1]) + f" {word} {found[-1]}"


def number(count: int) -> str:
    return _SMALL[count] if count < len(_SMALL) else str(count)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{number(count)} {noun if count == 1 else plural or noun + 's'}"


def notches(count: int) -> str:
    return counted(abs(count), "notch", "notches")


def named(text: str) -> str:
    """A name, within a sentence."""
    return f"“{text}”"


def quoted(text: str) -> str:
    """A user's words, closing a sentence."""
    text = text.strip()
    return f"“{text}”" if text.endswith((".", "!", "?")) else f"“{text}.”"


def percent(share: Number) -> str:
    return show(share, _PERCENT)


def points(score: Number, edges: Iterable[Number] = ()) -> str:
    return show(Q(score), _POINTS, edges)


def span(view: View, years: Sequence[int], part: str = "") -> str:
    """The periods, by the analyst's labels."""
    labels = [view.period(year, part) for year in years]
    if len(years) > 2 and years[-1] - years[0] == len(years) - 1:
        return phrase("words.span", first=labels[0], last=labels[-1])
    return listed(labels)


def gap_in_words(gap: int) -> str:
    """`two notches lower`, for an outcome that is better than another by `gap`."""
    return phrase("words.higher" if gap > 0 else "words.lower", notches=notches(gap)) if gap else phrase("words.same")


def joined(sentences: Iterable[str | None]) -> str:
    return " ".join(filter(None, sentences))


def money_in(part: Part) -> str:
    return part["currency"] if part["units"] == "units" else f"{part['currency']} {part['units']}"


def whose(part: Part) -> str:
    return part["issuer"] + (f", {lower(part['label'])}" if part["role"] == "rescored" else "")


def local_label(view: View, key: str, dated: bool = True) -> str:
    """The fact's label under a heading that has already named the company."""
    fact, variant = view.fact(key), view.id(key).variant
    period = view.period_of(key) if dated else ""
    kind = phrase(f"words.variant-{variant}") if variant in (COMPUTED, SUPPLIED) else ""
    details = ", ".join(filter(None, (fact.get("item"), period, kind)))
    return f"{fact['label']} ({details})" if details else fact["label"]
