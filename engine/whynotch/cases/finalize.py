"""Read a case's raw values, once all are in: only then is its decimal mark known."""

from whynotch.cases.keys.parts import summed
from whynotch.cases.keys.ratings import aside, is_rating, undress
from whynotch.cases.model import ABSENT, Case, Entry, KeyPath
from whynotch.cases.values import NOT_NUMERIC, reader_for
from whynotch.reading.numbers import MarkConflictError, currency_sign, decide_mark

_SIGN_OF = {"€": "EUR", "£": "GBP", "₹": "INR", "₩": "KRW", "US$": "USD", "R$": "BRL", "S$": "SGD"}
_SIGN_OF |= {"C$": "CAD", "CA$": "CAD", "A$": "AUD", "AU$": "AUD", "NZ$": "NZD", "HK$": "HKD", "MX$": "MXN"}
_NEVER = {"$": ("EUR", "GBP", "JPY", "CNY", "CHF", "INR", "KRW"), "¥": ("USD", "EUR", "GBP", "CAD", "AUD")}


def read_values(case: Case, stated_mark: str | None) -> None:
    """Replace each raw value, the forecasts' too, with the exact one."""
    homes = case.homes
    texts = [(*found, entry) for home in homes for entry in home.entries.values() for found in _numeric_texts(entry)]
    mark = stated_mark or "."
    if texts and not stated_mark:
        paths = {text: path for text, path, _ in texts}
        try:
            mark = decide_mark(paths, presume_point=True)
        except MarkConflictError as conflict:
            case.complain(f"{conflict}.", paths[conflict.with_comma])
            mark = ""
    for text, path, entry in texts:
        if entry.rule.unit.kind == "money" and is_foreign(text, case.currency) and "currency" not in case.excused:
            case.complain(f"{text} is not in the case's currency, {case.currency}. Set currency, or convert it.", path)
    case.decimal_mark = mark
    for home in homes:
        for key, entry in home.entries.items():
            if entry.rule.kind == "value":
                try:
                    # A what-if is typed on the command line, where the file's decimal comma does not apply.
                    home.entries[key] = _read(case, key, entry, "." if entry.path[0] == "what_if" else mark)
                except ValueError as error:
                    case.complain(f"{key}: {error}.", entry.path)
                    home.entries[key] = entry._replace(value=ABSENT, parts=())


def _read(case: Case, key: str, entry: Entry, mark: str) -> Entry:
    if entry.parts:
        return summed(case, key, entry, mark)
    rule = entry.rule
    dressed = undress(entry.value, rule) if rule.scale and is_rating(rule, case.book) else None
    value = reader_for(rule, case.book)(dressed.symbol if dressed else entry.value, mark)
    if dressed:
        case.points_for_review += aside(f"“{rule.label}” ({key})", entry.value, value, dressed)
    return entry if value is entry.value else entry._replace(value=value)


def is_foreign(text: str, currency: str) -> bool:
    """Whether a number is written with the sign of another currency."""
    sign = currency_sign(text)
    return _SIGN_OF.get(sign, currency) != currency or currency in _NEVER.get(sign, ())


def _numeric_texts(entry: Entry) -> list[tuple[str, KeyPath]]:
    if type(entry.value) in (float, int) and not entry.parts:
        return []
    if entry.rule.unit.kind in NOT_NUMERIC or entry.path[0] == "what_if":
        return []
    raw = entry.value if isinstance(entry.value, list | tuple) else [entry.value]
    found = [*((each, entry.path) for each in raw), *((part.value, part.path) for part in entry.parts)]
    return [(each, path) for each, path in found if isinstance(each, str)]
