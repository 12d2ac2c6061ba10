"""What can be settled only once all of a case is in: its year, its decimal mark and so its values, its waivers."""

from collections.abc import Mapping

from whynotch.cases.model import ABSENT, Case, Entry
from whynotch.cases.values import NOT_NUMERIC, reader_for
from whynotch.problems import did_you_mean
from whynotch.reading.numbers import MarkConflictError, currency_sign, decide_mark

_SIGN_OF = {"€": "EUR", "£": "GBP", "₹": "INR", "₩": "KRW", "US$": "USD", "R$": "BRL", "S$": "SGD"}
_SIGN_OF |= {"C$": "CAD", "CA$": "CAD", "A$": "AUD", "AU$": "AUD", "NZ$": "NZD", "HK$": "HKD", "MX$": "MXN"}
_NEVER = {"$": ("EUR", "GBP", "JPY", "CNY", "CHF", "INR", "KRW"), "¥": ("USD", "EUR", "GBP", "CAD", "AUD")}


def settle_year(case: Case, stated: int, holder_year: int) -> None:
    """A year with nothing in it is not one of the case's years."""
    case.years = tuple(sorted({entry.year for entry in case.entries.values() if entry.year}))
    case.year = stated or holder_year or max(case.years, default=0)
    if stated and holder_year and stated != holder_year:
        case.complain(
            f"This case scores {stated} and its holder scores {holder_year}. Use one year for both.", ("year",)
        )
    elif case.years and case.year not in case.years:
        whose = "The holder scores" if holder_year else "The year to score is"
        given = ", ".join(map(str, case.years))
        case.complain(f"{whose} {case.year}, but this case gives only {given}. Add that year, or set year.", ("year",))
        case.year = case.year if holder_year else case.years[-1]
        case.excused.add(f"@{case.year}" if holder_year else "")


def read_values(case: Case, stated_mark: str | None) -> None:
    """Replace each raw value with the exact one."""
    texts = {text: entry for entry in case.entries.values() for text in _numeric_texts(entry)}
    mark = stated_mark or "."
    if texts and not stated_mark:
        try:
            mark = decide_mark(texts, presume_point=True)
        except MarkConflictError as conflict:
            case.complain(f"{conflict}.", texts[conflict.with_comma].path)
            mark = ""
    for text, entry in texts.items():
        if entry.rule.unit.kind == "money" and is_foreign(text, case.currency):
            case.complain(
                f"{text} is not in the case's currency, {case.currency}. Set currency, or convert it.", entry.path
            )
    case.decimal_mark = mark
    for key, entry in case.entries.items():
        if entry.rule.kind == "value":
            try:
                # A what-if is typed on the command line, where the file's decimal comma does not apply.
                value = reader_for(entry.rule, case.book)(entry.value, "." if entry.path[0] == "what_if" else mark)
            except ValueError as error:
                case.complain(f"{key}: {error}.", entry.path)
                value = ABSENT
            case.entries[key] = entry._replace(value=value)


def is_foreign(text: str, currency: str) -> bool:
    """Whether a number is written with the sign of another currency."""
    sign = currency_sign(text)
    return _SIGN_OF.get(sign, currency) != currency or currency in _NEVER.get(sign, ())


def _numeric_texts(entry: Entry) -> list[str]:
    if entry.rule.unit.kind in NOT_NUMERIC or entry.path[0] == "what_if":
        return []
    raw = entry.value if isinstance(entry.value, list | tuple) else [entry.value]
    return [each for each in raw if isinstance(each, str)]


def read_waivers(case: Case, waivers: Mapping[str, str | None]) -> None:
    for key, reason in waivers.items():
        tests = {rule.name: rule for rule in case.book.rules.values() if rule.kind == "scope"}
        if key not in tests:
            case.complain(f"{key} is not a scope test of this methodology.{did_you_mean(key, tests)}", ("waivers", key))
        elif tests[key].basis.basis != "typical":
            case.complain(f"{key} cannot be waived: only a typical test can. Remove the waiver.", ("waivers", key))
        elif not reason:
            case.complain(f"The waiver of {key} needs a reason. Write {key}: and then why.", ("waivers", key))
        else:
            case.waivers[key] = reason
