"""Small pieces of English."""

from collections.abc import Iterable, Sequence

from whynotch.exact import Number, Q
from whynotch.language.display import Unit, show
from whynotch.record.schema import Part
from whynotch.record.view import View

_SMALL = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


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
        found[most:] = [f"{len(found) - most} more"]
    if len(found) < 2:
        return "".join(found)
    if any(", " in item for item in found) and (len(found) > 2 or (", " in found[0] and found[0][0] != "“")):
        return "; ".join(found[:-1]) + f"; {word} {found[-1]}"
    if any(f" {word} " in item for item in found):
        return ", ".join(found[:-1]) + f", {word} {found[-1]}"
    return ", ".join(found[:-1]) + f" {word} {found[-1]}"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{_SMALL[count] if count < len(_SMALL) else count} {noun if count == 1 else plural or noun + 's'}"


def notches(count: int) -> str:
    return counted(abs(count), "notch", "notches")


def quoted(text: str) -> str:
    """A user's words, closing a sentence."""
    text = text.strip()
    return f"“{text}”" if text.endswith((".", "!", "?")) else f"“{text}.”"


def in_turn(turn: int, *phrasings: str) -> str:
    """Neighbouring paragraphs take different phrasings, and a given case always takes the same."""
    return phrasings[turn % len(phrasings)]


def percent(share: Number) -> str:
    return show(share, Unit("percent"))


def points(number: Number, edges: Iterable[Number] = ()) -> str:
    return show(Q(number), Unit("points"), edges)


def span(years: Sequence[int]) -> str:
    unbroken = len(years) > 2 and years[-1] - years[0] == len(years) - 1
    return f"{years[0]} to {years[-1]}" if unbroken else listed(map(str, years))


def money_in(part: Part) -> str:
    return part["currency"] if part["units"] == "units" else f"{part['currency']} {part['units']}"


def whose(part: Part) -> str:
    return part["issuer"] + (f", {lower(part['label'])}" if part["role"] == "rescored" else "")


def local_label(view: View, key: str, dated: bool = True) -> str:
    """The fact's label under a heading that has already named the company."""
    fact = view.fact(key)
    variant = {"computed": "as computed", "supplied": "as given"}.get(key.partition("@")[0].rpartition("/")[2])
    details = [str(each) for each in (fact.get("item"), dated and fact.get("year"), variant) if each]
    return fact["label"] + (f" ({', '.join(details)})" if details else "")
